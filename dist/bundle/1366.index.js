export const id = 1366;
export const ids = [1366];
export const modules = {

/***/ 11366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./src/gate/verdict.ts
var verdict = __webpack_require__(15950);
// EXTERNAL MODULE: ./src/model/config.ts
var config = __webpack_require__(14663);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var markdown = __webpack_require__(28616);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/support/deadline.ts
/** Rejects once `seconds` have passed. The work itself is not stopped. */
function within(seconds, work) {
    return new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`no answer in ${seconds} s`)), seconds * 1000);
        work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 1 modules
var utils = __webpack_require__(22032);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(86856);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 1 modules
var dist_src = __webpack_require__(11303);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(63251);
var light_default = /*#__PURE__*/__webpack_require__.n(light);
;// CONCATENATED MODULE: ./src/github/client.ts







const requestTimeoutMs = 30_000;
/** For all the requests of one run together. */
const rateLimitBudgetSeconds = 120;
const retriesPerRequest = 3;
/** A client for the server that the runner names, which retries faults and rate limits within a bounded time. */
function connect(token, repo) {
    let waited = 0;
    const mayWait = (seconds, _options, _octokit, retries) => {
        if (retries >= retriesPerRequest || waited + seconds > rateLimitBudgetSeconds)
            return false;
        waited += seconds;
        return true;
    };
    const send = utils/* defaults */.NT.request?.fetch;
    // The plugin spaces writes seconds apart, for programs that make many. A run makes a few, one after the other.
    const unspaced = new (light_default()).Group({ maxConcurrent: 1 });
    const silent = () => { };
    const octokit = new (dist_src/* Octokit */.E.plugin(dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A))({
        auth: token || undefined,
        baseUrl: utils/* defaults */.NT.baseUrl,
        userAgent: "breakwater",
        log: { debug: silent, info: silent, warn: silent, error: silent },
        request: {
            fetch: (url, init) => send(url, { ...init, signal: AbortSignal.timeout(requestTimeoutMs) }),
        },
        retry: { retries: retriesPerRequest, retryAfterBaseValue: 500 },
        throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait, write: unspaced, notifications: unspaced },
    });
    return { octokit, repo };
}
/** GitHub refused or failed a request. */
class GitHubError extends errors/* BreakwaterError */.VP {
    status;
    isForbidden;
    constructor(message, status, 
    /** The token lacks a permission. */
    isForbidden) {
        super(message);
        this.status = status;
        this.isForbidden = isForbidden;
    }
}
function statusOf(error) {
    return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}
/** Runs requests, and words a failure: what could not be done, why, and the permission that it needs. */
async function ask(toDo, permission, requests) {
    try {
        return await requests();
    }
    catch (error) {
        if (error instanceof errors/* BreakwaterError */.VP)
            throw error;
        const status = statusOf(error);
        const isLimited = status === 429 || /rate limit/i.test((0,errors/* messageOf */.bD)(error));
        const isForbidden = status === 403 && !isLimited;
        let mend = "Run the job again later.";
        if (isForbidden || status === 404)
            mend = `The token needs the permission "${permission}".`;
        if (status === 401)
            mend = 'Check the "token" input.';
        const cause = `${status ?? "no answer"}: ${(0,errors/* messageOf */.bD)(error)
            .replace(/ - https?:\S+$/, "")
            .slice(0, 200)}`;
        throw new GitHubError(`Could not ${toDo} (${cause}). ${mend}`, status, isForbidden);
    }
}
/**
 * Creates something once. A POST that failed may have landed, so it is never repeated blindly: `find` looks first.
 * `post` must pass on the options that it is given.
 */
async function createOnce(post, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await post({ request: { retries: 0 } });
        }
        catch (error) {
            const status = statusOf(error) ?? 500;
            if (status < 500 && status !== 429)
                throw error;
            await (0,promises_.setTimeout)(attempt * 1000);
            const landed = await find();
            if (landed)
                return landed;
            if (attempt === retriesPerRequest)
                throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/github/artifacts.ts




const uploadSeconds = 90;
function hasArtifactService() {
    return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}
/** Attaches one file to the current run. */
async function uploadArtifact(name, file) {
    try {
        // The client would try in vain, and slowly.
        if (!hasArtifactService())
            throw new Error("the runner offers no artifact service");
        const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(8059)]).then(__webpack_require__.bind(__webpack_require__, 48059));
        await within(uploadSeconds, new DefaultArtifactClient().uploadArtifact(name, [file], (0,external_node_path_.dirname)(file)));
    }
    catch (error) {
        throw new errors/* BreakwaterError */.VP(`Could not attach the artifact ${name} (${(0,errors/* messageOf */.bD)(error).split("\n", 1)[0]}).`);
    }
}
/** A run's artifacts, oldest first. */
async function listArtifacts({ octokit, repo }, run) {
    const artifacts = await ask("list the run's artifacts", "actions: read", () => octokit.paginate(octokit.rest.actions.listWorkflowRunArtifacts, { ...repo, run_id: run, per_page: 100 }));
    return artifacts.filter(({ expired }) => !expired).sort((left, right) => left.id - right.id);
}
/** One file of an artifact that anyone may have made. It is read in memory, and only up to `maxBytes`. */
async function readArtifactFile({ octokit, repo }, artifact, file, maxBytes) {
    const refuse = (cause) => new errors/* BreakwaterError */.VP(`The artifact ${artifact.name} ${cause}. Run the check again.`);
    const tooLarge = `is over the limit of ${maxBytes / 2 ** 20} MiB`;
    if (artifact.size_in_bytes > maxBytes)
        throw refuse(tooLarge);
    const { data } = await ask("download the report", "actions: read", () => octokit.rest.actions.downloadArtifact({ ...repo, artifact_id: artifact.id, archive_format: "zip" }));
    const { unzipSync } = await __webpack_require__.e(/* import() */ 1306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let size;
    let content;
    try {
        // The buffer has the declared size and does not grow, so an entry that lies about it comes out cut short.
        const filter = (entry) => entry.name === file && size === undefined && (size = entry.originalSize) <= maxBytes;
        content = unzipSync(new Uint8Array(data), { filter })[file];
    }
    catch (error) {
        throw refuse(`is not a whole zip file (${(0,errors/* messageOf */.bD)(error)})`);
    }
    if (!content)
        throw refuse(size === undefined ? `holds no ${file}` : tooLarge);
    return content;
}

;// CONCATENATED MODULE: ./src/github/check-run.ts

const maxSummaryBytes = 65_000;
/** What one request takes. Adding more would need requests that cannot be repeated safely. */
const mostAnnotations = 50;
async function createCheckRun({ octokit, repo }, run) {
    const annotations = run.annotations.slice(0, mostAnnotations).map(({ level, path, line, title, message }) => ({
        annotation_level: level,
        path,
        start_line: line,
        end_line: line,
        title,
        message,
    }));
    const fields = {
        ...repo,
        name: run.name,
        head_sha: run.commit,
        external_id: run.externalId,
        status: "completed",
        conclusion: run.passes ? "success" : "failure",
        output: { title: run.title, summary: run.render(maxSummaryBytes), annotations },
    };
    await ask("create the check run", "checks: write", () => createOnce(async (options) => (await octokit.rest.checks.create({ ...fields, ...options })).data.id, async () => {
        const { data } = await octokit.rest.checks.listForRef({
            ...repo,
            ref: run.commit,
            check_name: run.name,
            filter: "all",
            per_page: 100,
        });
        return data.check_runs.find(({ external_id }) => external_id === run.externalId)?.id;
    }));
}

// EXTERNAL MODULE: ./src/support/hash.ts
var hash = __webpack_require__(22119);
;// CONCATENATED MODULE: ./src/action/annotations.ts


const levels = { breaking: "failure", review: "warning", compatible: "notice" };
const commands = { failure: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** The runner shows ten of each level for a step. The verdict and our own warnings need some of those. */
const roomInLog = { failure: 9, warning: 7, notice: 10 };
/** Annotates through the log, which needs no permission, and returns those for which it has no room. */
function annotate({ changes }) {
    const room = { ...roomInLog };
    const left = [];
    for (const annotation of changes.flatMap(annotationOf)) {
        const { level, path, line, title, message } = annotation;
        if (room[level]-- > 0)
            commands[level](message, { title, file: path, startLine: line });
        else
            left.push(annotation);
    }
    return left;
}
function annotationOf(change) {
    const { location, severity, symbol, before, after, acknowledgedBy } = change;
    if (!location || acknowledgedBy)
        return [];
    const lines = [
        `${(0,wording/* explanation */.Qb)(change)} ${(0,wording/* breaksPhrase */.Gg)(change)}`.trim(),
        before !== null && `- ${before}`,
        after !== null && `+ ${after}`,
        severity !== "compatible" && change.advice,
    ];
    const message = lines.flatMap((line) => (line ? (0,wording/* printable */.g$)(line).slice(0, 1000) : [])).join("\n");
    const title = (0,wording/* printable */.g$)(`${wording/* severityTitles */.nd[severity]}: ${symbol}`).slice(0, 255);
    return [{ level: levels[severity], path: location.path, line: Math.max(1, location.line), title, message }];
}

// EXTERNAL MODULE: ./src/core/discovery.ts
var discovery = __webpack_require__(98521);
// EXTERNAL MODULE: ./src/gate/order.ts
var order = __webpack_require__(55095);
// EXTERNAL MODULE: ./src/gate/version.ts
var version = __webpack_require__(42355);
;// CONCATENATED MODULE: ./src/gate/merge.ts



/** Of several attempts at one share, the last. */
function latestShares(reports) {
    return distinct(reports, ({ share }) => share?.key);
}
/** One report from the shares of a matrix. A project that `isExpected` and that no share checked is a failure. */
function mergeShares(shares, failOn, isExpected) {
    const changes = shares.flatMap((report) => report.changes);
    // Where two shares saw one change, the one that has not acknowledged it wins.
    changes.sort((left, right) => Number(!left.acknowledgedBy) - Number(!right.acknowledgedBy));
    return (0,verdict/* judge */.S4)({
        failOn,
        bump: (0,version/* greatestBump */.g6)(shares.map(({ bump }) => bump)),
        changes: distinct(changes, ({ fingerprint }) => fingerprint).sort(order/* gravestFirst */.L),
        problems: distinct([...missingShares(shares, isExpected), ...shares.flatMap(({ problems }) => problems)]),
        violations: distinct(shares.flatMap(({ violations }) => violations)),
        notes: distinct(shares.flatMap(({ notes }) => notes)),
    });
}
function missingShares(reports, isExpected) {
    const shares = reports.flatMap(({ share }) => share ?? []);
    const missing = (project, what) => ({
        project,
        kind: "failed",
        message: `${what} Check that every job of the matrix ran to its end, and that this job needs them all.`,
    });
    if (shares.length === 0)
        return [missing(null, "No share has reported.")];
    const checked = new Set(shares.flatMap((share) => share.checked.map(({ path }) => path)));
    const unchecked = shares
        .flatMap(({ all }) => all)
        .filter((project) => isExpected(project) && !checked.has(project.path));
    const reported = new Set(shares.map(({ shard }) => `${shard?.index}/${shard?.count}`));
    const expected = shares.flatMap(({ shard }) => Array.from({ length: shard?.count ?? 0 }, (_, index) => `${index + 1}/${shard?.count}`));
    return [
        ...expected
            .filter((shard) => !reported.has(shard))
            .map((shard) => missing(null, `Shard ${shard} has not reported.`)),
        ...unchecked.map(({ name }) => missing(name, "No share checked this project.")),
    ];
}
/** Keeps the last item of each key. */
function distinct(items, keyOf = (item) => JSON.stringify(item)) {
    return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./src/workspace/patch.ts


/** The bytes, as latin1, of a patch that gives files of a commit new text. The repository itself is only read. */
async function patchFor(repository, commit, files, context) {
    const scratch = await context.temporaryFolder();
    await (0,external_node_fs_promises_.mkdir)((0,external_node_path_.join)(scratch, "objects"));
    const env = {
        GIT_INDEX_FILE: (0,external_node_path_.join)(scratch, "index"),
        GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(scratch, "objects"),
        GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(await repository.objectFolder()),
    };
    const plain = ["-c", "core.splitIndex=false"];
    await repository.git([...plain, "read-tree", commit], { env });
    const entries = [];
    for (const { path, text } of files) {
        const id = await repository.git(["hash-object", "-w", "--stdin"], { env, input: text });
        entries.push(`100644 ${id.trim()}\t${path}\0`);
    }
    await repository.git([...plain, "update-index", "-z", "--index-info"], { env, input: entries.join("") });
    return repository.git(["diff-index", "--cached", "--patch", "--binary", commit], { env, encoding: "latin1" });
}

// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
;// CONCATENATED MODULE: ./src/github/pull-request.ts

function toPullRequest({ number, merged_at, head, base, labels = [] }) {
    return {
        number,
        isMerged: Boolean(merged_at),
        head: { sha: head.sha, ref: head.ref, repositoryId: head.repo?.id },
        base: { sha: base.sha, ref: base.ref },
        isFork: head.repo === null || head.repo?.id !== base.repo?.id,
        labels: labels.map(({ name }) => name.toLowerCase()),
    };
}
/** The pull request as it is now. An event shows it as it was, however late the run. */
function readPullRequest({ octokit, repo }, number) {
    return ask("read the pull request and its labels", "pull-requests: read", async () => toPullRequest((await octokit.rest.pulls.get({ ...repo, pull_number: number })).data));
}
/** Where `head` left the pull request's base branch. */
function readMergeBase({ octokit, repo }, { base, isMerged }, head) {
    const from = async (start) => {
        const { data } = await octokit.rest.repos.compareCommitsWithBasehead({
            ...repo,
            basehead: `${start}...${head}`,
            per_page: 1,
        });
        return data.merge_base_commit.sha;
    };
    // `base.sha` can lag behind the branch, so it serves only once the branch is gone or holds the head itself.
    return ask("find the merge base", "contents: read", () => from(isMerged ? base.sha : base.ref).catch((error) => {
        if (statusOf(error) === 404)
            return from(base.sha);
        throw error;
    }));
}
/** The open pull requests whose head is the one that a workflow ran on. */
async function pullRequestsAt({ octokit, repo }, run) {
    const head = `${run.head_repository?.owner?.login}:${run.head_branch}`;
    const open = await ask("list the pull requests", "pull-requests: read", () => octokit.paginate(octokit.rest.pulls.list, { ...repo, state: "open", head, per_page: 100 }));
    return open
        .map(toPullRequest)
        .filter(({ head }) => head.sha === run.head_sha && head.ref === run.head_branch && head.repositoryId === run.head_repository?.id);
}

;// CONCATENATED MODULE: ./src/action/event.ts



function readEvent() {
    const { pull_request, merge_group, workflow_run, action, label, sender, changes, deleted } = github/* context */._.payload;
    if (workflow_run)
        return { kind: "workflow-run", run: workflow_run };
    if (merge_group) {
        const number = /\/gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/.exec(`/${merge_group.head_ref}`)?.[1];
        if (!number)
            throw new errors/* BreakwaterError */.VP(`The merge queue's branch ${merge_group.head_ref} names no pull request, so its approval cannot be read.`);
        return { kind: "merge-queue", number: Number(number), base: merge_group.base_sha, head: merge_group.head_sha };
    }
    if (!pull_request) {
        if (github/* context */._.eventName?.startsWith("pull_request") || github/* context */._.eventName === "merge_group") {
            throw new errors/* BreakwaterError */.VP(`The ${github/* context */._.eventName} event names no pull request. Check GITHUB_EVENT_PATH.`);
        }
        return { kind: "branch", isDeletion: deleted === true };
    }
    // A re-run has the first attempt's event, which may be long out of date.
    const isOwnLabelling = action === "labeled" && label && sender && runAttempt() === 1;
    const time = pull_request.updated_at ? Date.parse(pull_request.updated_at) : undefined;
    return {
        kind: "pull-request",
        pullRequest: toPullRequest(pull_request),
        isPrivileged: github/* context */._.eventName === "pull_request_target",
        baseChanged: changes?.base !== undefined,
        labelling: isOwnLabelling ? { label: label.name, sender: sender.login, time } : undefined,
    };
}
function runAttempt() {
    return github/* context */._.runAttempt || 1;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/github/remote-cache.ts

const transferSeconds = 20;
/** The Actions cache, where the runner offers one. After one fault or time-out it is left alone for the rest of the run. */
function actionsCache() {
    const { ACTIONS_CACHE_SERVICE_V2, ACTIONS_RESULTS_URL, ACTIONS_CACHE_URL } = process.env;
    if (!(ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL))
        return undefined;
    let isUsable = true;
    const transfer = (verb) => async (folder, key) => {
        if (!isUsable)
            return;
        try {
            const cache = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(7163), __webpack_require__.e(1084), __webpack_require__.e(3548), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091));
            await within(transferSeconds, cache[verb]([folder], `breakwater-${key}`));
        }
        catch {
            isUsable = false;
        }
    };
    return { restore: transfer("restoreCache"), save: transfer("saveCache") };
}

// EXTERNAL MODULE: ./src/workspace/context.ts + 1 modules
var context = __webpack_require__(56597);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/action/inputs.ts





const modes = ["check", "share", "merge", "publish"];
function readInputs() {
    const against = optional("against");
    const [projects, shard, name] = [list("projects"), readShard(), readName()];
    const checkVersion = flag("check-version", false);
    if (checkVersion && !against)
        throw invalid("check-version", 'It needs a release to count from: set "against" too.');
    const approvers = list("approvers").flatMap((entry) => entry.split(/\s+/));
    if (approvers.some((entry) => entry.includes("/"))) {
        throw invalid("approvers", "A workflow's token cannot read teams: name their members, or a role such as role:maintain.");
    }
    return {
        token: (0,core/* getInput */.V4)("token"),
        label: optional("label") ?? config/* defaultLabel */.AB,
        failOn: choice("fail-on", report/* failOnChoices */.Q, against ? "breaking" : "any"),
        config: optional("config"),
        labelScope: choice("label-scope", ["changes", "pull-request"], "changes"),
        approvers,
        against,
        checkVersion,
        mode: choice("mode", modes, shard || (projects.length > 0 && !name) ? "share" : "check"),
        projects,
        shard,
        name,
        reports: optional("reports"),
        workingDirectory: optional("working-directory") ?? ".",
        comment: flag("comment", true),
        checkRun: flag("check-run", true),
        cache: flag("cache", true),
    };
}
function invalid(name, mend) {
    return new errors/* BreakwaterError */.VP(`The input "${name}" cannot be "${(0,core/* getInput */.V4)(name)}". ${mend}`);
}
function optional(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
function list(name) {
    return (0,core/* getInput */.V4)(name)
        .split(/[,\r\n]/)
        .map((item) => item.trim())
        .filter(Boolean);
}
function choice(name, choices, usual) {
    const value = optional(name)?.toLowerCase() ?? usual;
    const chosen = choices.find((candidate) => candidate === value);
    if (!chosen)
        throw invalid(name, `Give one of ${choices.join(", ")}.${(0,suggest.didYouMean)(value, choices)}`);
    return chosen;
}
function flag(name, usual) {
    return choice(name, ["true", "false"], usual ? "true" : "false") === "true";
}
function readShard() {
    const value = optional("shard");
    if (!value)
        return undefined;
    const [index = 0, count = 0] = /^(\d{1,3})\s*\/\s*(\d{1,3})$/.exec(value)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw invalid("shard", "Give this job's number, from 1, and the number of jobs, such as 2/4.");
    return { index, count };
}
/** The name goes into the comment's marker, artifact names and a shell command. */
function readName() {
    const name = (0,core/* getInput */.V4)("name");
    if (!/^[\w .-]{0,60}$/.test(name))
        throw invalid("name", "Use up to 60 letters, digits, spaces, dots, hyphens and underscores.");
    return name;
}

;// CONCATENATED MODULE: ./src/action/log.ts




/** Logs text that comes from a repository or its build. The runner obeys no command inside it. */
function logUntrusted(text) {
    const token = (0,external_node_crypto_.randomUUID)();
    // One write, so that nothing of ours lands between the two.
    process.stdout.write(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::\n`);
}
/** Steps run side by side, so each one's output is held back and shown as one group when it ends. */
const logStep = async (title, work) => {
    const start = performance.now();
    const output = [];
    logUntrusted(`${(0,wording/* printable */.g$)(title)}…`);
    try {
        return await work((text) => void output.push(text));
    }
    finally {
        core/* startGroup */.Oh(`${(0,wording/* printable */.g$)(title)}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
        if (output.length > 0)
            logUntrusted(output.join(""));
        core/* endGroup */.N4();
    }
};
/** For work whose failure must leave the verdict alone. */
async function orWarn(work) {
    try {
        return await work();
    }
    catch (error) {
        core/* warning */.$e((0,errors/* messageOf */.bD)(error));
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/action/job.ts









function startJob() {
    const inputs = readInputs();
    return {
        inputs,
        github: connect(inputs.token, github/* context */._.repo),
        context: (0,context/* createContext */.q)({
            cwd: (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? ".", inputs.workingDirectory),
            temporaryRoot: process.env.RUNNER_TEMP,
            remoteCache: inputs.cache ? actionsCache() : undefined,
            step: logStep,
        }),
        runId: github/* context */._.runId || 0,
        serverUrl: github/* context */._.serverUrl,
    };
}
/** A path for a file that later steps may read. The runner removes it with the job. */
function outputPath(name) {
    return (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), "breakwater-output-")), name);
}

;// CONCATENATED MODULE: ./src/action/transfer.ts








const reportFile = "report.json";
const patchFile = "breakwater-baselines.patch";
const maxReportBytes = 64 * 2 ** 20;
function baseName({ inputs }, kind) {
    return `breakwater-${kind}${inputs.name && `.${inputs.name}`}`;
}
/** Attaches a file to the run, and returns the artifact's name. `key` tells apart the jobs of a matrix. */
async function attach(job, kind, content, key) {
    // Artifacts of earlier attempts stay with the run.
    const name = [baseName(job, kind), key, runAttempt() > 1 && runAttempt()].filter(Boolean).join("+");
    const file = outputPath(kind === "baselines" ? patchFile : reportFile);
    await (0,external_node_fs_promises_.writeFile)(file, content, kind === "baselines" ? "latin1" : "utf8");
    await uploadArtifact(name, file);
    return name;
}
/** This use's artifacts of a kind on a run, oldest first. */
async function attached(job, kind, run) {
    const isOurs = ({ name }) => name.replace(/(\+[0-9a-f]+){1,2}$/, "") === baseName(job, kind);
    return (await listArtifacts(job.github, run)).filter(isOurs);
}
/** The reports that other jobs left, oldest first: in the `reports` folder where one is given, and else on the run. */
async function receiveReports(job, kind, run) {
    const { parseReport } = await Promise.all(/* import() */[__webpack_require__.e(2164), __webpack_require__.e(4343), __webpack_require__.e(2279)]).then(__webpack_require__.bind(__webpack_require__, 92279));
    const reports = [];
    if (job.inputs.reports) {
        for (const file of await reportFilesIn((0,external_node_path_.resolve)(job.context.cwd, job.inputs.reports))) {
            if ((await (0,external_node_fs_promises_.stat)(file)).size > maxReportBytes)
                throw new errors/* BreakwaterError */.VP(`${file} is over the limit of 64 MiB. Exclude some of the API.`);
            reports.push(parseReport((0,support_text/* decodeText */.g7)(await (0,external_node_fs_promises_.readFile)(file)), file));
        }
        return reports;
    }
    // A run has one whole report that counts, its last; a fork could attach hundreds.
    for (const artifact of (await attached(job, kind, run)).slice(kind === "report" ? -1 : 0)) {
        const bytes = await readArtifactFile(job.github, artifact, reportFile, maxReportBytes);
        reports.push(parseReport((0,support_text/* decodeText */.g7)(bytes), `The artifact ${artifact.name}`));
    }
    return reports;
}
async function reportFilesIn(folder) {
    if ((await (0,files/* kindOfPath */.Bs)(folder)) !== "folder")
        return [];
    return (await (0,files/* folderCheckout */.BS)(folder)).files
        .filter((file) => file.endsWith(".json"))
        .map((file) => (0,external_node_path_.join)(folder, file));
}

// EXTERNAL MODULE: ./src/core/check.ts + 6 modules
var check = __webpack_require__(19544);
// EXTERNAL MODULE: ./src/core/verify.ts
var verify = __webpack_require__(7190);
// EXTERNAL MODULE: ./src/workspace/repository.ts
var workspace_repository = __webpack_require__(34969);
// EXTERNAL MODULE: ./src/workspace/side.ts + 1 modules
var side = __webpack_require__(53604);
;// CONCATENATED MODULE: ./src/action/workspace.ts






/** The job's checkout, and checks of commits from it. */
class Workspace {
    job;
    repository;
    working;
    checkedOut;
    isSparse;
    constructor(job, repository, working, checkedOut, isSparse) {
        this.job = job;
        this.repository = repository;
        this.working = working;
        this.checkedOut = checkedOut;
        this.isSparse = isSparse;
    }
    static async open(job) {
        const repository = await workspace_repository/* Repository */.L.open(job.context.cwd, { server: job.serverUrl, token: job.inputs.token });
        const [working, checkedOut, isSparse] = await Promise.all([
            (0,side/* workingSide */.N)(repository),
            repository.commitOf("HEAD"),
            repository.isSparse(),
        ]);
        if (!checkedOut)
            throw new errors/* BreakwaterError */.VP(`${repository.root} has no commit. Run actions/checkout before this step.`);
        return new Workspace(job, repository, working, checkedOut, isSparse);
    }
    /**
     * Two commits that differ by the pull request's own changes alone: GitHub's test merge and its first parent, where
     * that is what was checked out, and otherwise the head and its merge base.
     */
    async commitsOf({ pullRequest, baseChanged }) {
        const [first, second] = await this.repository.parentsOf(this.checkedOut);
        // Just after a change of base the test merge may still be that of the old one.
        const isTestMerge = first && second === pullRequest.head.sha && !baseChanged;
        return isTestMerge ? { base: first, head: this.checkedOut } : this.commitsAt(pullRequest.head.sha, pullRequest);
    }
    async commitsAt(head, pullRequest) {
        return { base: await readMergeBase(this.job.github, pullRequest, head), head };
    }
    async check(commits) {
        const { repository, working, job } = this;
        // One after the other: two fetches would fight over the repository's lock.
        const [base, head] = [await this.#side(commits.base), await this.#side(commits.head)];
        return (0,check/* check */.z)({ ...job.inputs, repository, working, base, head }, job.context);
    }
    async verify() {
        const { repository, working, job } = this;
        const head = await this.#side(this.checkedOut);
        return (0,verify/* verifyBaselines */.M)({ ...job.inputs, repository, working, head, requireAll: false }, job.context);
    }
    async #side(commit) {
        return commit === this.checkedOut && !this.isSparse
            ? this.working
            : (0,side/* commitSide */.t)(this.repository, commit, this.working, this.job.context);
    }
}

;// CONCATENATED MODULE: ./src/action/assess.ts







async function assess(job, event) {
    try {
        return await (job.inputs.mode === "merge" ? assessShares(job) : assessCheckout(job, event));
    }
    catch (error) {
        return { report: (0,verdict/* couldNotCheck */.Hj)((0,errors/* messageOf */.bD)(error), job.inputs.failOn) };
    }
}
async function assessCheckout(job, event) {
    if (event.kind === "workflow-run") {
        throw new errors/* BreakwaterError */.VP('Under workflow_run, which has secrets, Breakwater builds nothing. Check on pull_request, and use "mode: publish" here.');
    }
    if (event.kind === "pull-request" && event.isPrivileged && event.pullRequest.isFork) {
        throw new errors/* BreakwaterError */.VP("Under pull_request_target, building a fork's code would hand it this repository's secrets. Run on pull_request instead.");
    }
    const workspace = await Workspace.open(job);
    const { repository, checkedOut } = workspace;
    const patchOf = (commit, files) => patchFor(repository, commit, files, job.context);
    if (event.kind === "branch" && !job.inputs.against) {
        const { report, coverage, outdated } = await workspace.verify();
        const titles = { pass: "No baseline is out of date", fail: "Baselines are out of date", incomplete: undefined };
        return { report, coverage, title: titles[report.verdict], patch: () => patchOf(checkedOut, outdated) };
    }
    let commits = { base: checkedOut, head: checkedOut };
    if (event.kind === "merge-queue")
        commits = event;
    if (event.kind === "pull-request")
        commits = await workspace.commitsOf(event);
    const result = await workspace.check(commits);
    return {
        report: result.report,
        coverage: result.coverage,
        patch: async () => patchOf(commits.head, await result.outdatedBaselines()),
        changesAt: (commit, pullRequest) => changesAt(workspace, commit, pullRequest),
    };
}
async function changesAt(workspace, commit, pullRequest) {
    const { report } = await workspace.check(await workspace.commitsAt(commit, pullRequest));
    const failure = report.problems.find(({ kind }) => kind === "failed");
    if (failure)
        throw new errors/* BreakwaterError */.VP(failure.message);
    return report.changes.map(({ fingerprint }) => fingerprint);
}
async function assessShares(job) {
    const { projects, failOn } = job.inputs;
    const shares = latestShares(await receiveReports(job, "share", job.runId));
    const isExpected = projects.length > 0 ? (0,discovery/* projectMatcher */.kV)(projects) : () => true;
    return {
        report: mergeShares(shares, failOn, isExpected),
        // This machine may be unable to build the projects, and each share has done that work for its own.
        changesAt: (commit) => Promise.resolve(approvedIn(shares, commit)),
    };
}
/** What reports say that the label approved at a commit. */
function approvedIn(reports, commit) {
    return reports
        .filter(({ approval }) => approval?.commit === commit)
        .flatMap(({ changes }) => changes.filter(({ acknowledgedBy }) => acknowledgedBy === "label"))
        .map(({ fingerprint }) => fingerprint);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/formats/comment-state.ts

const formatVersion = 1;
const fingerprintDigits = 24;
/** They take 16 characters each of the comment's 65,536. */
const mostFingerprints = 1500;
function recordOf(event, commit, fingerprints) {
    const sorted = [...new Set(fingerprints)].sort();
    const packed = sorted.length <= mostFingerprints ? Buffer.from(sorted.join(""), "hex").toString("base64") : undefined;
    return { event, commit, digest: (0,hash/* sha256 */.s)(sorted.join("")).slice(0, fingerprintDigits), fingerprints: packed };
}
/** The fingerprints that a record approves; undefined when it is too large to tell of any set but its own. */
function recordedFingerprints(record, current) {
    if (recordOf(record.event, record.commit, current).digest === record.digest)
        return [...current];
    if (record.fingerprints === undefined)
        return undefined;
    return (Buffer.from(record.fingerprints, "base64")
        .toString("hex")
        .match(new RegExp(`.{${fingerprintDigits}}`, "g")) ?? []);
}
/** Only a comment that starts with this is ours, so the same text further down means nothing. */
function markerFor(name) {
    return `<!-- breakwater${name && `:${name}`} -->`;
}
function formatComment(name, state, text) {
    return `${markerFor(name)}<!-- ${JSON.stringify({ version: formatVersion, ...state })} -->\n${text}`;
}
/** A state that is damaged, or of a later format, reads as none: it is all worked out again. */
function parseComment(body) {
    // An edit in the browser changes the line ends.
    const [first = "", ...rest] = body.split(/\r?\n/);
    return { state: stateIn(/<!-- (\{.*\}) -->/.exec(first)?.[1] ?? "") ?? { run: 0 }, text: rest.join("\n") };
}
function stateIn(json) {
    try {
        const { version, run, approval } = JSON.parse(json);
        if (version !== formatVersion || typeof run !== "number")
            return undefined;
        const isWhole = typeof approval?.event === "number" &&
            /^[0-9a-f]{40,64}$/.test(approval.commit) &&
            typeof approval.digest === "string" &&
            typeof (approval.fingerprints ?? "") === "string";
        return { run, approval: isWhole ? approval : undefined };
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/github/comment.ts



const maxCommentBytes = 65_000;
/** Our one comment on a pull request. */
class StickyComment {
    github;
    pullRequest;
    name;
    #author;
    constructor(github, pullRequest, name) {
        this.github = github;
        this.pullRequest = pullRequest;
        this.name = name;
    }
    async readState() {
        return (await this.#list())[0]?.state;
    }
    /**
     * Edits the comment in place, unless a later run has written it. Posts it only when `isWorthPosting`.
     * `render` gives its text within a number of bytes.
     */
    async write(state, render, isWorthPosting) {
        const { octokit, repo } = this.github;
        const text = render(maxCommentBytes - Buffer.byteLength(formatComment(this.name, state, "")));
        const body = formatComment(this.name, state, text);
        let comments = await this.#list();
        await ask("write the comment", "pull-requests: write", async () => {
            if (comments.length === 0 && isWorthPosting) {
                await createOnce(async (options) => (await octokit.rest.issues.createComment({ ...repo, issue_number: this.pullRequest, body, ...options }))
                    .data.id, async () => (await this.#list())[0]?.id);
                // Two runs may each have posted the first comment.
                comments = await this.#list();
            }
            const [oldest, ...doubles] = comments;
            if (!oldest)
                return;
            const newest = comments.reduce((latest, other) => (other.state.run > latest.state.run ? other : latest));
            const wanted = newest.state.run > state.run ? newest : { state, text };
            if (!saysTheSame(oldest, wanted)) {
                await octokit.rest.issues.updateComment({
                    ...repo,
                    comment_id: oldest.id,
                    body: formatComment(this.name, wanted.state, wanted.text),
                });
            }
            // The other run may be deleting it too.
            for (const { id } of doubles)
                await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(() => { });
        });
    }
    #list() {
        const { octokit, repo } = this.github;
        return ask("read the comments", "pull-requests: read", async () => {
            const all = await octokit.paginate(octokit.rest.issues.listComments, {
                ...repo,
                issue_number: this.pullRequest,
                per_page: 100,
            });
            const marked = all.filter(({ body }) => body?.startsWith(markerFor(this.name)));
            // Anyone can post the marker.
            const author = marked.length > 0 ? await (this.#author ??= this.#askAuthor()) : undefined;
            return marked
                .filter(({ user }) => user && (user.login === author || user.login === `${author}[bot]`))
                .map(({ id, body = "" }) => ({ id, ...parseComment(body) }));
        });
    }
    /** GraphQL answers for every kind of token, and REST for personal ones. The workflow's token always has one name. */
    #askAuthor() {
        const { octokit } = this.github;
        return octokit
            .graphql("query { viewer { login } }")
            .then(({ viewer }) => viewer.login)
            .catch(async () => (await octokit.rest.users.getAuthenticated()).data.login)
            .catch(() => "github-actions[bot]");
    }
}
function saysTheSame(left, right) {
    const essence = ({ state, text }) => [JSON.stringify(state.approval), text.trim()];
    return (0,external_node_util_.isDeepStrictEqual)(essence(left), essence(right));
}

// EXTERNAL MODULE: ./src/support/assets.ts
var assets = __webpack_require__(53230);
;// CONCATENATED MODULE: ./src/action/presentation.ts






/** The Markdown of the comment, the summary and the check run, within a size. */
function markdownOf(job, { report, title, patch }) {
    const { inputs, github, serverUrl } = job;
    const guidance = {
        label: inputs.label,
        updateCommand: updateCommand(job),
        patchCommand: patch && `gh run download ${patch.run} -n ${quoted(patch.name)} && git apply ${patchFile}`,
    };
    const files = report.pullRequest &&
        `${serverUrl}/${github.repo.owner}/${github.repo.repo}/pull/${report.pullRequest.number}/files`;
    // Unlike a link to a commit, this one stays the same from push to push.
    const linkTo = ({ location, kind }) => files && location
        ? `${files}#diff-${(0,hash/* sha256 */.s)(location.path)}${kind === "removed" ? "L" : "R"}${location.line}`
        : undefined;
    return (maxBytes) => (0,markdown/* renderMarkdown */.G)(report, { guidance, name: inputs.name, title, linkTo, maxBytes });
}
/** Runs this very version of Breakwater, on a machine that has only Node.js and git. */
function updateCommand({ inputs, serverUrl, context }) {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
    const inCheckout = (0,external_node_path_.relative)(context.cwd, (0,assets/* assetPath */.Q)("cli.js"));
    let program = "breakwater";
    if (repository)
        program = `npx --yes ${quoted(`git+${serverUrl}/${repository}.git${ref ? `#${ref}` : ""}`)}`;
    else if (!inCheckout.startsWith("..") && !(0,external_node_path_.isAbsolute)(inCheckout))
        program = `node ${quoted((0,files/* forwardSlashes */.R$)(inCheckout))}`;
    const config = inputs.config ? ["--config", quoted(inputs.config)] : [];
    return [program, "update", ...config, ...inputs.projects.flatMap((pattern) => ["--project", quoted(pattern)])].join(" ");
}
function quoted(word) {
    return /^[\w@:/.+#=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

;// CONCATENATED MODULE: ./src/action/commenting.ts


/** A pull request that never changed the API gets no comment; one that did is told when the changes are gone. */
async function writeComment(job, pullRequest, state, presented) {
    const { changes, verdict } = presented.report;
    const isWorthPosting = changes.length > 0 || verdict !== "pass";
    const markdown = markdownOf(job, presented);
    const gone = "\nWhat this comment reported earlier is gone from the pull request.\n";
    const render = isWorthPosting ? markdown : (maxBytes) => markdown(maxBytes - gone.length) + gone;
    await new StickyComment(job.github, pullRequest, job.inputs.name).write(state, render, isWorthPosting);
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
;// CONCATENATED MODULE: ./src/github/approvers.ts

/** Lowest first. */
const roles = ["triage", "write", "maintain", "admin"];
/** `approvers` holds logins, and `role:<role>` for everyone with that role or a higher one. Empty lets anyone approve. */
async function mayApprove({ octokit, repo }, login, approvers) {
    const entries = approvers.map((entry) => entry.toLowerCase().replace(/^@/, ""));
    if (entries.length === 0 || entries.includes(login.toLowerCase()))
        return true;
    const wanted = entries.filter((entry) => entry.startsWith("role:")).map((entry) => entry.slice("role:".length));
    if (wanted.length === 0)
        return false;
    const { data } = await ask(`read the role of ${login}`, "metadata: read", () => octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username: login }));
    // A custom role has a name of its own, and the permission of the role that it extends.
    const rank = Math.max(roles.indexOf(data.role_name), roles.indexOf(data.permission));
    return wanted.some((role) => role === data.role_name.toLowerCase() || (roles.includes(role) && rank >= roles.indexOf(role)));
}

;// CONCATENATED MODULE: ./src/github/label-history.ts


/** Both records can lag a little behind what they record. */
const lagPausesMs = [1000, 2000];
const baseChanges = ["base_ref_changed", "automatic_base_change_succeeded"];
async function allowingForLag(read, isCurrent) {
    let value = await read();
    for (const milliseconds of lagPausesMs) {
        if (isCurrent(value))
            break;
        await (0,promises_.setTimeout)(milliseconds);
        value = await read();
    }
    return value;
}
/** The label is known to be on the pull request, applied no earlier than `notBefore`, so anything else is asked again. */
function latestLabelling(github, number, label, notBefore) {
    const isCurrent = (labelling) => labelling !== undefined && labelling.time >= notBefore;
    return allowingForLag(() => readLabelling(github, number, label), isCurrent);
}
async function readLabelling({ octokit, repo }, number, label) {
    const events = await ask("read the pull request's events", "pull-requests: read", () => octokit.paginate(octokit.rest.issues.listEvents, { ...repo, issue_number: number, per_page: 100 }));
    events.sort((left, right) => Date.parse(left.created_at) - Date.parse(right.created_at) || left.id - right.id);
    const position = events.findLastIndex((event) => "label" in event && event.label.name.toLowerCase() === label.toLowerCase());
    const latest = events[position];
    if (latest?.event !== "labeled" || !latest.actor)
        return undefined;
    return {
        id: latest.id,
        actor: { id: latest.actor.id, login: latest.actor.login },
        time: Date.parse(latest.created_at),
        baseChangedSince: events.slice(position).some(({ event }) => baseChanges.includes(event)),
    };
}
const earliestRunMs = -2000;
const latestRunMs = 5 * 60_000;
const mostUnfilteredPages = 10;
/**
 * The head at which the label was applied. No event says so, but GitHub's record of the run that the label started does.
 */
function headWhenLabelled({ octokit, repo }, { head }, { actor, time }) {
    const [from, to] = [time + earliestRunMs, time + latestRunMs];
    const stamp = (milliseconds) => new Date(milliseconds).toISOString().replace(/\.\d+Z$/, "Z");
    const list = octokit.rest.actions.listWorkflowRunsForRepo;
    const earliestOf = (runs) => runs
        .filter((run) => /^pull_request(_target)?$/.test(run.event) && run.actor?.id === actor.id)
        .filter((run) => run.head_branch === head.ref && run.head_repository?.id === head.repositoryId)
        .map((run) => ({ id: run.id, sha: run.head_sha, created: Date.parse(run.created_at) }))
        .filter(({ created }) => created >= from && created <= to)
        .sort((left, right) => left.created - right.created || left.id - right.id)[0]?.sha;
    return ask("read the workflow runs, to tell which commit the label approved", "actions: read", async () => {
        const filtered = async () => earliestOf(await octokit.paginate(list, { ...repo, created: `${stamp(from)}..${stamp(to)}`, per_page: 100 }));
        const found = await allowingForLag(filtered, Boolean);
        if (found)
            return found;
        // The filter is served from a search index, which can be stale for longer. The plain list is newest first.
        let pages = 0;
        const recent = await octokit.paginate(list, { ...repo, per_page: 100 }, ({ data }, done) => {
            if (++pages === mostUnfilteredPages || data.some((run) => Date.parse(run.created_at) < from))
                done();
            return data;
        });
        return earliestOf(recent);
    });
}

;// CONCATENATED MODULE: ./src/action/approval.ts





/** An event's time and that of its entry in the history differ by this at most. */
const clockSlackMs = 5000;
/** Applies the label to a report. Whatever goes wrong here approves nothing, and says why. */
async function applyLabel(job, request) {
    const { report, pullRequest } = request;
    if (!pullRequest.labels.includes(job.inputs.label.toLowerCase()))
        return { report: (0,verdict/* withLabel */.nH)(report, undefined, new Set()) };
    const { approval, fingerprints, record } = await decide(job, request).catch((error) => ({
        approval: { refusal: (0,errors/* messageOf */.bD)(error) },
        fingerprints: [],
        record: request.record,
    }));
    return { report: (0,verdict/* withLabel */.nH)(report, approval, new Set(fingerprints)), record };
}
async function decide({ inputs, github }, request) {
    const { report, pullRequest, head, ownLabelling } = request;
    const { label, approvers, labelScope } = inputs;
    const current = fingerprintsOf(report);
    const own = ownLabelling?.label.toLowerCase() === label.toLowerCase() ? ownLabelling : undefined;
    const notBefore = own?.time ? own.time - clockSlackMs : 0;
    const history = latestLabelling(github, pullRequest.number, label, notBefore);
    if (labelScope === "pull-request" && approvers.length === 0) {
        // Only the comment wants to know who it was.
        return { approval: { by: (await history.catch(() => undefined))?.actor.login }, fingerprints: current };
    }
    const labelling = await history;
    // Where the history lags, the event that started this run is proof enough of itself.
    const proof = own && (!labelling || labelling.time < notBefore) ? own : undefined;
    const by = proof?.sender ?? labelling?.actor.login;
    if (!by)
        throw new errors/* BreakwaterError */.VP("The pull request's history does not show who applied it, or when.");
    if (!(await mayApprove(github, by, approvers))) {
        throw new errors/* BreakwaterError */.VP(`It was applied by ${by}, who is not among the approvers (${approvers.join(", ")}).`);
    }
    if (labelScope === "pull-request")
        return { approval: { by }, fingerprints: current };
    if (proof || !labelling)
        return approveHead(request, by, labelling);
    if (labelling.baseChangedSince)
        throw new errors/* BreakwaterError */.VP("The base branch has changed since it was applied.");
    const record = request.record?.event === labelling.id ? request.record : undefined;
    const known = record?.commit ?? (own?.sender === by ? head : undefined);
    // Where nothing waits for the label, it is not worth a search.
    if (!known && (0,verdict/* pendingChanges */.Pn)(report).length === 0)
        return { fingerprints: [] };
    const commit = known ?? (await searchForHead(github, pullRequest, labelling));
    return commit === head
        ? approveHead({ ...request, record }, by, labelling)
        : approveEarlier({ ...request, record }, labelling, commit);
}
function fingerprintsOf({ changes }) {
    return changes.map(({ fingerprint }) => fingerprint);
}
function approveHead({ report, head, record }, by, labelling) {
    const fingerprints = fingerprintsOf(report);
    // A failed build hides changes that the label covers, so such a run adds no record.
    const isRecordable = labelling && !(0,verdict/* hasFailure */.F3)(report);
    return {
        approval: { by, commit: head },
        fingerprints,
        record: isRecordable ? recordOf(labelling.id, head, fingerprints) : record,
    };
}
async function approveEarlier(request, labelling, commit) {
    const { report, record } = request;
    const approval = { by: labelling.actor.login, commit };
    const recorded = record && recordedFingerprints(record, fingerprintsOf(report));
    if (recorded || (0,verdict/* pendingChanges */.Pn)(report).length === 0)
        return { approval, fingerprints: recorded ?? [], record };
    const fingerprints = await request.changesAt(commit).catch((error) => {
        throw new errors/* BreakwaterError */.VP(`It was applied at commit ${commit.slice(0, 7)}, which could not be checked. ${(0,errors/* messageOf */.bD)(error).split("\n", 1)[0]}`);
    });
    return { approval, fingerprints, record: recordOf(labelling.id, commit, fingerprints) };
}
async function searchForHead(github, pullRequest, labelling) {
    const commit = await headWhenLabelled(github, pullRequest, labelling);
    if (commit)
        return commit;
    throw new errors/* BreakwaterError */.VP("No workflow run shows which commit it was applied at. That happens when a workflow applied it, when the pull request had a conflict then, or when the run was deleted.");
}

;// CONCATENATED MODULE: ./src/action/gate.ts







/** The verdict of a pull request, by its labels as they are now. `event` is absent in a merge queue. */
async function gatePullRequest(job, number, assessment, event) {
    const seen = event?.pullRequest;
    const identity = seen && { number, head: seen.head.sha, base: seen.base.ref };
    const report = (0,verdict/* withLabel */.nH)({ ...assessment.report, pullRequest: identity }, undefined, new Set());
    const failed = (message) => (0,verdict/* judge */.S4)({ ...report, problems: [{ project: null, kind: "failed", message }, ...report.problems] });
    const comment = new StickyComment(job.github, number, job.inputs.name);
    let pullRequest;
    let hasBuilt = false;
    const changesAt = (0,collections/* memoize */.Bj)((commit) => {
        hasBuilt = true;
        return assessment.changesAt?.(commit, pullRequest) ?? Promise.resolve([]);
    });
    const decide = async (workedOut) => {
        pullRequest = await readPullRequest(job.github, number);
        if (seen && seen.base.ref !== pullRequest.base.ref) {
            // This run is on the same commit as the one for the new base, so a pass here would hide a failure there.
            return {
                report: failed(`The base branch is no longer ${seen.base.ref}, for which this run was started. See the newer run, or push again.`),
                isCurrent: false,
            };
        }
        const head = (seen ?? pullRequest).head.sha;
        const isLabelled = pullRequest.labels.includes(job.inputs.label.toLowerCase());
        const record = workedOut ?? (isLabelled ? (await orWarn(() => comment.readState()))?.approval : undefined);
        const request = { report, pullRequest, head, record, ownLabelling: event?.labelling, changesAt };
        return { ...(await applyLabel(job, request)), isCurrent: head === pullRequest.head.sha };
    };
    try {
        const gated = await decide();
        // A build takes long enough for the label to have come off meanwhile.
        return hasBuilt ? await decide(gated.record) : gated;
    }
    catch (error) {
        const isNeeded = (0,verdict/* pendingChanges */.Pn)(report).length > 0;
        return {
            report: isNeeded ? failed((0,errors/* messageOf */.bD)(error)) : { ...report, notes: [...report.notes, (0,errors/* messageOf */.bD)(error)] },
            isCurrent: false,
        };
    }
}

// EXTERNAL MODULE: ./src/report/index.ts + 1 modules
var src_report = __webpack_require__(95848);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/action/results.ts









const results_maxSummaryBytes = 1_000_000;
const changesInLog = 200;
/** The outputs, the log and the job summary: all that needs no token. */
async function writeResults(report, markdown, title) {
    const { changes } = report;
    const path = outputPath(reportFile);
    await (0,external_node_fs_promises_.writeFile)(path, (0,src_report/* renderReport */.B)(report, { format: "json" }));
    core/* setOutput */.uH("verdict", report.verdict);
    core/* setOutput */.uH("changed", changes.length > 0);
    core/* setOutput */.uH("breaking", changes.some(({ severity }) => severity === "breaking"));
    core/* setOutput */.uH("acknowledged", changes.length > 0 && changes.every(({ acknowledgedBy }) => acknowledgedBy));
    core/* setOutput */.uH("bump", report.bump);
    core/* setOutput */.uH("report", path);
    logUntrusted((0,report_text/* renderText */.S)(report, { title, mostChanges: changesInLog }));
    await orWarn(() => core/* summary */.z.addRaw(markdown(results_maxSummaryBytes)).write());
}
/** The job's exit status is the gate. */
function failUnlessPassed(report, label, title = (0,wording/* headline */.Pl)(report)) {
    if (report.verdict === "pass")
        return;
    const cause = report.problems.find(({ kind }) => kind !== "unchecked") ?? report.violations[0];
    const byLabel = report.approval ? `Apply the label "${label}" again` : `Add the label "${label}"`;
    const mend = report.verdict === "fail" && (0,verdict/* pendingChanges */.Pn)(report).length > 0
        ? `${report.approval?.refusal ?? ""} ${report.pullRequest ? byLabel : "Approve the pull request's changes"}, or commit updated baselines.`
        : (cause?.message.split("\n", 1)[0] ?? "");
    core/* setFailed */.C1((0,wording/* printable */.g$)(`${title}. ${mend.trim()}`));
}

;// CONCATENATED MODULE: ./src/action/check-mode.ts
















/** The modes `check`, `share` and `merge`: find the changes, apply the label, tell everyone, and pass or fail. */
async function runCheck(job, event) {
    if (event.kind === "branch" && event.isDeletion)
        return core/* info */.pq("The branch was deleted, so there is nothing to check.");
    const { mode, label } = job.inputs;
    const assessment = await assess(job, event);
    const gated = await gate(job, event, assessment);
    const report = mode === "share" ? asShare(job, gated.report, assessment) : gated.report;
    const presented = { report, title: assessment.title, patch: await attachPatch(job, report, assessment) };
    await writeResults(report, markdownOf(job, presented), presented.title);
    // The shares have annotated their own changes.
    const leftOver = mode === "merge" ? [] : annotate(report);
    if (report.share) {
        const { key } = report.share;
        core/* info */.pq('This job checked one share. A job with "mode: merge" writes the comment.');
        await orWarn(() => attach(job, "share", JSON.stringify(report), key));
    }
    else if (event.kind === "pull-request") {
        await tellPullRequest(job, event, gated, presented, leftOver);
    }
    failUnlessPassed(report, label, presented.title);
}
async function gate(job, event, assessment) {
    if (event.kind === "pull-request")
        return gatePullRequest(job, event.pullRequest.number, assessment, event);
    if (event.kind === "merge-queue")
        return gatePullRequest(job, event.number, assessment);
    return { report: assessment.report, isCurrent: false };
}
function asShare({ inputs }, report, { coverage = { checked: [], all: [] } }) {
    const { shard, projects, config, workingDirectory } = inputs;
    const key = (0,hash/* sha256 */.s)(JSON.stringify([shard, projects, config, workingDirectory, process.platform])).slice(0, 12);
    return { ...report, share: { key, shard, ...coverage } };
}
async function attachPatch(job, report, { patch }) {
    if (!patch || report.verdict !== "fail" || !hasArtifactService())
        return undefined;
    try {
        const content = await patch();
        return content ? { run: job.runId, name: await attach(job, "baselines", content, report.share?.key) } : undefined;
    }
    catch (error) {
        // The patch is a convenience: the comment gives a command that does the same.
        logUntrusted((0,errors/* messageOf */.bD)(error));
        return undefined;
    }
}
async function tellPullRequest(job, { pullRequest }, gated, presented, annotations) {
    const { inputs, github } = job;
    const { report } = presented;
    let isReadOnly = false;
    if (inputs.comment && gated.isCurrent) {
        try {
            await writeComment(job, pullRequest.number, { run: job.runId, approval: gated.record }, presented);
        }
        catch (error) {
            isReadOnly = error instanceof GitHubError && error.isForbidden;
            const forForks = ' A run for a fork or for Dependabot has a read-only token; a workflow with "mode: publish" can comment for it.';
            core/* warning */.$e((0,errors/* messageOf */.bD)(error) + (isReadOnly ? forForks : ""));
        }
        // Even without changes, the comment may have to say that they are gone.
        if (isReadOnly || pullRequest.isFork)
            await orWarn(() => attach(job, "report", JSON.stringify(report)));
    }
    if (!inputs.checkRun || isReadOnly)
        return;
    const run = {
        name: inputs.name ? `Breakwater (${inputs.name})` : "Breakwater",
        commit: pullRequest.head.sha,
        externalId: (0,external_node_crypto_.randomUUID)(),
        passes: report.verdict === "pass",
        title: (0,wording/* headline */.Pl)(report),
        render: markdownOf(job, presented),
        annotations,
    };
    await createCheckRun(github, run).catch((error) => {
        const isExpected = pullRequest.isFork && error instanceof GitHubError && error.isForbidden;
        if (!isExpected)
            core/* warning */.$e((0,errors/* messageOf */.bD)(error));
    });
}

;// CONCATENATED MODULE: ./src/action/publish-mode.ts











/** Comments for a run whose token could not. Its report is a fork's word: it is shown as text, and decides nothing. */
async function runPublish(job, event) {
    if (event.kind !== "workflow-run")
        throw new errors/* BreakwaterError */.VP('"mode: publish" runs on the workflow_run event only. Move it to a workflow of its own.');
    const { run } = event;
    if (run.event !== "pull_request")
        return core/* info */.pq("The run was not for a pull request, so there is nothing to publish.");
    const claimed = (await receiveReports(job, "report", run.id)).at(-1);
    if (!claimed)
        return core/* info */.pq("The run attached no report, as when it could comment itself.");
    // The report may only choose among the pull requests that GitHub ties to the run.
    const { number, head, base } = claimed.pullRequest ?? {};
    const pullRequest = (await pullRequestsAt(job.github, run)).find((candidate) => candidate.number === number && candidate.head.sha === head && candidate.base.ref === base);
    if (!pullRequest)
        return core/* info */.pq("No open pull request is at the head that the report is about, so it is not published.");
    const { report } = await applyLabel(job, {
        report: (0,verdict/* withLabel */.nH)({ ...claimed, changes: claimed.changes.sort(order/* gravestFirst */.L), share: undefined }, undefined, new Set()),
        pullRequest,
        head: pullRequest.head.sha,
        changesAt: (commit) => Promise.resolve(approvedIn([claimed], commit)),
    });
    const patch = job.inputs.reports ? undefined : (await attached(job, "baselines", run.id)).at(-1);
    const presented = { report, patch: patch && { run: run.id, name: patch.name } };
    await writeResults(report, markdownOf(job, presented));
    // No record of approval is kept: later runs would trust it.
    await writeComment(job, pullRequest.number, { run: run.id }, presented);
}

;// CONCATENATED MODULE: ./src/action/main.ts










async function runAction() {
    let job;
    try {
        job = startJob();
        await (job.inputs.mode === "publish" ? runPublish : runCheck)(job, readEvent());
    }
    catch (error) {
        const report = (0,verdict/* couldNotCheck */.Hj)((0,errors/* messageOf */.bD)(error), job?.inputs.failOn ?? "any");
        failUnlessPassed(report, config/* defaultLabel */.AB);
        await writeResults(report, (maxBytes) => (0,markdown/* renderMarkdown */.G)(report, { title: (0,wording/* headline */.Pl)(report), maxBytes })).catch(() => { });
    }
    await job?.context.dispose();
    // A transfer that was given up on would keep the process alive.
    process.stdout.write("", () => process.exit());
}


/***/ }),

/***/ 55235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ failOnChoices)
/* harmony export */ });
const failOnChoices = ["any", "breaking", "never"];


/***/ }),

/***/ 89281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   didYouMean: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** ` Did you mean "…"?` for the choice nearest to a mistyped word; empty when none is near. */
function didYouMean(word, choices) {
    if (choices.length === 0)
        return "";
    const typed = word.toLowerCase();
    const nearest = choices.find((choice) => choice.endsWith(`/${typed}`)) ?? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, choices);
    const isNear = nearest.includes(typed) || (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, typed.length / 3);
    return isNear ? ` Did you mean "${nearest}"?` : "";
}


/***/ })

};
