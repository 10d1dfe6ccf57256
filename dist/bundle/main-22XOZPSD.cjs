"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runAction: () => runAction
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FNITVCYH = require("./chunk-FNITVCYH.cjs");
var import_chunk_WC6NXK2B = require("./chunk-WC6NXK2B.cjs");
var import_chunk_ND4RHZQ7 = require("./chunk-ND4RHZQ7.cjs");
var import_chunk_BLXG5OWJ = require("./chunk-BLXG5OWJ.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_ES3TZGYT = require("./chunk-ES3TZGYT.cjs");
var import_chunk_ZPQORMXB = require("./chunk-ZPQORMXB.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_crypto = require("node:crypto");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_promises2 = require("node:fs/promises");
var import_node_path2 = require("node:path");
var import_promises3 = require("node:fs/promises");
var import_node_path3 = require("node:path");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path4 = require("node:path");
var import_node_async_hooks = require("node:async_hooks");
var import_node_crypto2 = require("node:crypto");
var import_promises4 = require("node:fs/promises");
var import_node_path5 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path6 = require("node:path");
var import_node_util = require("node:util");
var import_node_path7 = require("node:path");
var import_promises5 = require("node:timers/promises");
var import_promises6 = require("node:fs/promises");
function within(seconds, work) {
  return new Promise((resolve3, reject) => {
    const timer = setTimeout(() => reject(new Error(`no response within ${seconds} seconds`)), seconds * 1e3);
    work.then(resolve3, reject).finally(() => clearTimeout(timer));
  });
}
var import_light = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_FNITVCYH.require_light)(), 1);
var VERSION = "0.0.0-development";
var noop = () => Promise.resolve();
function wrapRequest(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error2) => error2.type === "RATE_LIMITED")) {
      const error2 = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error2;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];
function routeMatcher(paths) {
  const regexes = paths.map(
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck2, common) {
  groups.global = new Bottleneck2.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck2.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck2.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck2.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck2.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck: Bottleneck2 = import_light.default,
    id = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck2, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck2();
    const events = {};
    const emitter = new Bottleneck2.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error2, info2) {
      const [state2, request, options] = info2.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error2.status !== 401;
      if (!(shouldRetryGraphQL || error2.status === 403 || error2.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error2.message)) {
          const retryAfter2 = Number(error2.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error2.response.headers != null && error2.response.headers["x-ratelimit-remaining"] === "0" || (error2.response.data?.errors ?? []).some(
          (error22) => error22.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error2.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION;
throttling.triggersNotification = triggersNotification;
var VERSION2 = "22.0.1";
var Octokit2 = import_chunk_FNITVCYH.Octokit.plugin(import_chunk_FNITVCYH.requestLog, import_chunk_FNITVCYH.legacyRestEndpointMethods, import_chunk_FNITVCYH.paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION2}`
  }
);
var import_light2 = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_FNITVCYH.require_light)(), 1);
var requestTimeoutMs = 3e4;
var rateLimitBudgetSeconds = 120;
var retriesPerRequest = 3;
function connect(token, repo) {
  let waited = 0;
  const mayWait = (seconds, _options, _octokit, retries) => {
    if (retries >= retriesPerRequest || waited + seconds > rateLimitBudgetSeconds) return false;
    waited += seconds;
    return true;
  };
  const send = import_chunk_FNITVCYH.defaults.request?.fetch;
  const unspaced = new import_light2.default.Group({ maxConcurrent: 1 });
  const silent = () => {
  };
  const octokit = new (Octokit2.plugin(import_chunk_FNITVCYH.retry, throttling))({
    auth: token || void 0,
    baseUrl: import_chunk_FNITVCYH.defaults.baseUrl,
    userAgent: "breakwater",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: {
      fetch: (url, init) => send(url, { ...init, signal: AbortSignal.timeout(requestTimeoutMs) })
    },
    retry: { retries: retriesPerRequest, retryAfterBaseValue: 500 },
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait, write: unspaced, notifications: unspaced }
  });
  return { octokit, repo };
}
var GitHubError = class extends import_chunk_NHTSUELF.BreakwaterError {
  constructor(message, status, isForbidden) {
    super(message);
    this.status = status;
    this.isForbidden = isForbidden;
  }
  status;
  isForbidden;
};
function statusOf(error2) {
  return error2 instanceof Error && "status" in error2 && typeof error2.status === "number" ? error2.status : void 0;
}
async function ask(toDo, permission, requests) {
  try {
    return await requests();
  } catch (error2) {
    if (error2 instanceof import_chunk_NHTSUELF.BreakwaterError) throw error2;
    const status = statusOf(error2);
    const isLimited = status === 429 || /rate limit/i.test((0, import_chunk_NHTSUELF.messageOf)(error2));
    const isForbidden = status === 403 && !isLimited;
    let hint = "Run the job again later.";
    if (isForbidden || status === 404) hint = `The token needs the permission "${permission}".`;
    if (status === 401) hint = 'Check the "token" input.';
    const cause = `${status ?? "no answer"}: ${(0, import_chunk_NHTSUELF.messageOf)(error2).replace(/ - https?:\S+$/, "").slice(0, 200)}`;
    throw new GitHubError(`Could not ${toDo} (${cause}). ${hint}`, status, isForbidden);
  }
}
async function createOnce(post, find) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await post({ request: { retries: 0 } });
    } catch (error2) {
      const status = statusOf(error2) ?? 500;
      if (status < 500 && status !== 429) throw error2;
      await (0, import_promises.setTimeout)(attempt * 1e3);
      const landed = await find();
      if (landed) return landed;
      if (attempt === retriesPerRequest) throw error2;
    }
  }
}
var uploadSeconds = 90;
function hasArtifactService() {
  return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}
async function uploadArtifact(name, file) {
  try {
    if (!hasArtifactService()) throw new Error("the runner has no artifact service");
    const { DefaultArtifactClient } = await Promise.resolve().then(() => __toESM(require("./artifact-KWVEI2IM.cjs")));
    await within(uploadSeconds, new DefaultArtifactClient().uploadArtifact(name, [file], (0, import_node_path.dirname)(file)));
  } catch (error2) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`Could not attach the artifact ${name} (${(0, import_chunk_WZGND2K7.firstLine)((0, import_chunk_NHTSUELF.messageOf)(error2))}).`);
  }
}
async function listArtifacts({ octokit, repo }, run) {
  const artifacts = await ask(
    "list the run's artifacts",
    "actions: read",
    () => octokit.paginate(octokit.rest.actions.listWorkflowRunArtifacts, { ...repo, run_id: run, per_page: 100 })
  );
  const timeOf = ({ created_at }) => Date.parse(created_at ?? "") || 0;
  return artifacts.filter(({ expired }) => !expired).sort((left, right) => timeOf(left) - timeOf(right) || left.id - right.id);
}
async function readArtifactFile({ octokit, repo }, artifact, file, maxBytes) {
  const refuse = (cause) => new import_chunk_NHTSUELF.BreakwaterError(`The artifact ${artifact.name} ${cause}. Run the check again.`);
  const tooLarge = `is over the limit of ${maxBytes / 2 ** 20} MiB`;
  if (artifact.size_in_bytes > maxBytes) throw refuse(tooLarge);
  const { data } = await ask(
    "download the report",
    "actions: read",
    () => octokit.rest.actions.downloadArtifact({ ...repo, artifact_id: artifact.id, archive_format: "zip" })
  );
  const { unzipSync } = await Promise.resolve().then(() => __toESM(require("./esm-SAYCYZT2.cjs")));
  let size;
  let content;
  try {
    const filter = (entry) => entry.name === file && size === void 0 && (size = entry.originalSize) <= maxBytes;
    content = unzipSync(new Uint8Array(data), { filter })[file];
  } catch (error2) {
    throw refuse(`is not a valid zip file (${(0, import_chunk_NHTSUELF.messageOf)(error2)})`);
  }
  if (!content) throw refuse(size === void 0 ? `contains no ${file}` : tooLarge);
  return content;
}
var maxSummaryBytes = 65e3;
var mostAnnotations = 50;
async function createCheckRun({ octokit, repo }, run) {
  const annotations = run.annotations.slice(0, mostAnnotations).map(({ level, path, line, title, message }) => ({
    annotation_level: level,
    path,
    start_line: line,
    end_line: line,
    title,
    message
  }));
  const fields = {
    ...repo,
    name: run.name,
    head_sha: run.commit,
    external_id: run.externalId,
    status: "completed",
    conclusion: run.passes ? "success" : "failure",
    output: { title: run.title, summary: run.render(maxSummaryBytes), annotations }
  };
  await ask(
    "create the check run",
    "checks: write",
    () => createOnce(
      async (options) => (await octokit.rest.checks.create({ ...fields, ...options })).data.id,
      async () => {
        const { data } = await octokit.rest.checks.listForRef({
          ...repo,
          ref: run.commit,
          check_name: run.name,
          filter: "all",
          per_page: 100
        });
        return data.check_runs.find(({ external_id }) => external_id === run.externalId)?.id;
      }
    )
  );
}
function toPullRequest(data) {
  const { number, title = "", body, merged_at, head, base, labels = [] } = data;
  return {
    number,
    title,
    body: body ?? "",
    isMerged: Boolean(merged_at),
    head: { sha: head.sha, ref: head.ref, repositoryId: head.repo?.id },
    base: { sha: base.sha, ref: base.ref },
    isFork: head.repo === null || head.repo?.id !== base.repo?.id,
    labels: labels.map(({ name }) => name.toLowerCase())
  };
}
function readPullRequest({ octokit, repo }, number) {
  return ask(
    "read the pull request and its labels",
    "pull-requests: read",
    async () => toPullRequest((await octokit.rest.pulls.get({ ...repo, pull_number: number })).data)
  );
}
async function readCommitMessages({ octokit, repo }, number) {
  const commits = await ask(
    "list the pull request's commits",
    "pull-requests: read",
    () => octokit.paginate(octokit.rest.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 })
  );
  return commits.map(({ commit }) => commit.message);
}
async function mergeBaseOf({ octokit, repo }, start, end) {
  const { data } = await octokit.rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${start}...${end}`,
    per_page: 1
  });
  return data.merge_base_commit.sha;
}
async function isAncestor(github, ancestor, commit) {
  return await ask("find the merge base", "contents: read", () => mergeBaseOf(github, ancestor, commit)) === ancestor;
}
function readMergeBase(github, { base, isMerged }, head) {
  const from = (start) => mergeBaseOf(github, start, head);
  return ask(
    "find the merge base",
    "contents: read",
    () => from(isMerged ? base.sha : base.ref).catch((error2) => {
      if (statusOf(error2) === 404) return from(base.sha);
      throw error2;
    })
  );
}
async function pullRequestsAt({ octokit, repo }, run) {
  const head = `${run.head_repository?.owner?.login}:${run.head_branch}`;
  const open = await ask(
    "list the pull requests",
    "pull-requests: read",
    () => octokit.paginate(octokit.rest.pulls.list, { ...repo, state: "open", head, per_page: 100 })
  );
  return open.map(toPullRequest).filter(
    ({ head: head2 }) => head2.sha === run.head_sha && head2.ref === run.head_branch && head2.repositoryId === run.head_repository?.id
  );
}
var levels = { breaking: "failure", review: "warning", compatible: "notice" };
var commands = { failure: import_chunk_WC6NXK2B.error, warning: import_chunk_WC6NXK2B.warning, notice: import_chunk_WC6NXK2B.notice };
var roomInLog = { failure: 9, warning: 7, notice: 10 };
function annotate({ changes }) {
  const room = { ...roomInLog };
  const left = [];
  for (const annotation of changes.flatMap(annotationOf)) {
    const { level, path, line, title, message } = annotation;
    if (room[level]-- > 0) commands[level](message, { title, file: path, startLine: line });
    else left.push(annotation);
  }
  return left;
}
function annotationOf(change) {
  const { location, severity, symbol, before, after, acknowledgedBy } = change;
  if (!location || acknowledgedBy) return [];
  const lines = [
    `${(0, import_chunk_XPPNQGNP.explanation)(change)} ${(0, import_chunk_XPPNQGNP.breaksPhrase)(change)}`.trim(),
    before !== null && `- ${before}`,
    after !== null && `+ ${after}`,
    severity !== "compatible" && change.advice
  ];
  const message = lines.flatMap((line) => line ? (0, import_chunk_XPPNQGNP.printable)(line).slice(0, 1e3) : []).join("\n");
  const title = (0, import_chunk_XPPNQGNP.printable)(`${import_chunk_XPPNQGNP.severityTitles[severity]}: ${symbol}`).slice(0, 255);
  return [{ level: levels[severity], path: location.path, line: Math.max(1, location.line), title, message }];
}
function latestShares(reports) {
  const attemptOf = ({ share }) => share?.attempt ?? 1;
  const inOrder = reports.toSorted((left, right) => attemptOf(left) - attemptOf(right));
  return distinct(inOrder, ({ share }) => share?.key);
}
function mergeShares(shares, failOn, isExpected) {
  const changes = shares.flatMap((report) => report.changes);
  changes.sort((left, right) => Number(!left.acknowledgedBy) - Number(!right.acknowledgedBy));
  return (0, import_chunk_XPPNQGNP.judge)({
    failOn,
    bump: (0, import_chunk_XPPNQGNP.greatestBump)(shares.map(({ bump }) => bump)),
    changes: distinct(changes, ({ fingerprint }) => fingerprint).sort(import_chunk_XPPNQGNP.mostSevereFirst),
    problems: distinct([...missingShares(shares, isExpected), ...shares.flatMap(({ problems }) => problems)]),
    violations: distinct(shares.flatMap(({ violations }) => violations)),
    notes: distinct(shares.flatMap(({ notes }) => notes)),
    projects: (0, import_chunk_7TR6RK4Z.mergeCoverage)(shares.flatMap(({ projects }) => projects))
  });
}
function missingShares(reports, isExpected) {
  const shares = reports.flatMap(({ share }) => share ?? []);
  const missing = (project, what) => ({
    project,
    kind: "failed",
    message: `${what} Check that every job of the matrix completed, and that this job needs all of them.`
  });
  if (shares.length === 0) return [missing(null, "No share has reported.")];
  const checked = new Set(shares.flatMap((share) => share.checked.map(({ path }) => path)));
  const unchecked = shares.flatMap(({ all }) => all).filter((project) => isExpected(project) && !checked.has(project.path));
  const reported = new Set(shares.map(({ shard }) => `${shard?.index}/${shard?.count}`));
  const expected = shares.flatMap(
    ({ shard }) => Array.from({ length: shard?.count ?? 0 }, (_, index) => `${index + 1}/${shard?.count}`)
  );
  return [
    ...expected.filter((shard) => !reported.has(shard)).map((shard) => missing(null, `Shard ${shard} has not reported.`)),
    ...unchecked.map(({ name }) => missing(name, "No share checked this project."))
  ];
}
function distinct(items, keyOf = (item) => JSON.stringify(item)) {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
async function patchFor(repository, commit, files, context2) {
  const scratch = await context2.temporaryFolder();
  await (0, import_promises2.mkdir)((0, import_node_path2.join)(scratch, "objects"));
  const env = {
    GIT_INDEX_FILE: (0, import_node_path2.join)(scratch, "index"),
    GIT_OBJECT_DIRECTORY: (0, import_node_path2.join)(scratch, "objects"),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(await repository.gitPath("objects"))
  };
  const plain = ["-c", "core.splitIndex=false"];
  await repository.git([...plain, "read-tree", commit], { env });
  const entries = [];
  for (const { path, text } of files) {
    const id = await repository.git(["hash-object", "-w", "--stdin"], { env, input: text });
    entries.push(`100644 ${id.trim()}	${path}\0`);
  }
  await repository.git([...plain, "update-index", "-z", "--index-info"], { env, input: entries.join("") });
  return repository.git(["diff-index", "--cached", "--patch", "--binary", commit], { env, encoding: "latin1" });
}
function readEvent() {
  const { pull_request, merge_group, workflow_run, action, label, sender, changes, deleted } = import_chunk_FNITVCYH.context.payload;
  if (workflow_run) return { kind: "workflow-run", run: workflow_run };
  if (merge_group) {
    const number = /\/gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/.exec(`/${merge_group.head_ref}`)?.[1];
    if (!number)
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `The merge queue's branch ${merge_group.head_ref} does not name a pull request, so its approval cannot be read.`
      );
    return { kind: "merge-queue", number: Number(number), base: merge_group.base_sha, head: merge_group.head_sha };
  }
  if (!pull_request) {
    if (import_chunk_FNITVCYH.context.eventName?.startsWith("pull_request") || import_chunk_FNITVCYH.context.eventName === "merge_group") {
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `The ${import_chunk_FNITVCYH.context.eventName} event does not name a pull request. Check GITHUB_EVENT_PATH.`
      );
    }
    return { kind: "branch", isDeletion: deleted === true };
  }
  const isOwnLabelling = action === "labeled" && label && sender && runAttempt() === 1;
  const time = pull_request.updated_at ? Date.parse(pull_request.updated_at) : void 0;
  return {
    kind: "pull-request",
    pullRequest: toPullRequest(pull_request),
    isPrivileged: import_chunk_FNITVCYH.context.eventName === "pull_request_target",
    baseChanged: changes?.base !== void 0,
    labelling: isOwnLabelling ? { label: label.name, sender: sender.login, time } : void 0
  };
}
function runAttempt() {
  return import_chunk_FNITVCYH.context.runAttempt || 1;
}
var transferSeconds = 20;
function actionsCache(log) {
  const { ACTIONS_CACHE_SERVICE_V2, ACTIONS_RESULTS_URL, ACTIONS_CACHE_URL } = process.env;
  if (!(ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL)) return void 0;
  const usable = /* @__PURE__ */ new Set(["restoreCache", "saveCache"]);
  const attempt = async (verb, folder, key) => {
    if (!usable.has(verb)) return;
    const fault = await faultOf(verb, folder, `breakwater-${key}`);
    if (fault === void 0 || !usable.delete(verb)) return;
    usable.delete("saveCache");
    log(`The Actions cache is not ${verb === "saveCache" ? "written" : "used"} for the rest of this run: ${fault}`);
  };
  const transfer = (verb) => {
    let first;
    return (folder, key) => first?.then(() => attempt(verb, folder, key)) ?? (first = attempt(verb, folder, key));
  };
  return { restore: transfer("restoreCache"), save: transfer("saveCache") };
}
async function faultOf(verb, folder, key) {
  const printed = [];
  try {
    const cache = await Promise.resolve().then(() => __toESM(require("./cache-5QEPYJTC.cjs")));
    await capturingOutput(printed, () => within(transferSeconds, cache[verb]([folder], key)));
  } catch (error2) {
    return (0, import_chunk_NHTSUELF.messageOf)(error2);
  }
  return /^(?:::warning::|::error::|Failed to save: )(.*)/m.exec(printed.join(""))?.[1];
}
var capture;
function capturingOutput(printed, work) {
  if (!capture) {
    const storage = capture = new import_node_async_hooks.AsyncLocalStorage();
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => Boolean(storage.getStore()?.push(String(args[0]))) || write(...args);
  }
  return capture.run(printed, work);
}
var modes = ["check", "share", "merge", "publish"];
function readInputs() {
  const against = optional("against");
  const [projects, shard, name] = [list("projects"), readShard(), readName()];
  const checkVersion = flag("check-version", false);
  if (checkVersion && !against)
    throw invalid("check-version", 'It needs a release to compare with. Also set "against".');
  const declaredBump = choice("declared-bump", import_chunk_ASDLLZKY.declaredBumpModes, "note");
  if (declaredBump === "require" && against)
    throw invalid("declared-bump", 'With "against", use "check-version" instead.');
  const approvers = list("approvers").flatMap((entry) => entry.split(/\s+/));
  if (approvers.some((entry) => entry.includes("/"))) {
    throw invalid(
      "approvers",
      "A workflow's token cannot read teams. List their members, or a role such as role:maintain."
    );
  }
  return {
    token: (0, import_chunk_WC6NXK2B.getInput)("token"),
    label: optional("label") ?? import_chunk_GZWKAWJI.defaultLabel,
    failOn: choice("fail-on", import_chunk_ND4RHZQ7.failOnChoices, against ? "breaking" : "any"),
    config: optional("config"),
    labelScope: choice("label-scope", ["changes", "pull-request"], "changes"),
    approvers,
    against,
    checkVersion,
    // The changes since a release are not all this pull request's.
    declaredBump: against ? "off" : declaredBump,
    mode: choice("mode", modes, shard || projects.length > 0 && !name ? "share" : "check"),
    projects,
    shard,
    name,
    reports: optional("reports"),
    workingDirectory: optional("working-directory") ?? ".",
    comment: flag("comment", true),
    checkRun: flag("check-run", true),
    cache: flag("cache", true)
  };
}
function invalid(name, hint) {
  return new import_chunk_NHTSUELF.BreakwaterError(`The input "${name}" cannot be "${(0, import_chunk_WC6NXK2B.getInput)(name)}". ${hint}`);
}
function optional(name) {
  return (0, import_chunk_WC6NXK2B.getInput)(name) || void 0;
}
function list(name) {
  return (0, import_chunk_WC6NXK2B.getInput)(name).split(/[,\r\n]/).map((item) => item.trim()).filter(Boolean);
}
function choice(name, choices, usual) {
  const value = optional(name)?.toLowerCase() ?? usual;
  const chosen = choices.find((candidate) => candidate === value);
  if (!chosen) throw invalid(name, `Use one of ${choices.join(", ")}.${(0, import_chunk_ES3TZGYT.didYouMean)(value, choices)}`);
  return chosen;
}
function flag(name, usual) {
  return choice(name, ["true", "false"], usual ? "true" : "false") === "true";
}
function readShard() {
  const value = optional("shard");
  if (!value) return void 0;
  const [index = 0, count = 0] = /^(\d{1,3})\s*\/\s*(\d{1,3})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw invalid("shard", "Use this job's number, starting at 1, and the total number of jobs, such as 2/4.");
  return { index, count };
}
function readName() {
  const name = (0, import_chunk_WC6NXK2B.getInput)("name");
  if (!/^[\w .-]{0,60}$/.test(name))
    throw invalid("name", "Use up to 60 letters, digits, spaces, dots, hyphens and underscores.");
  return name;
}
var wordJoiner = "\u2060";
function logUntrusted(text) {
  const token = (0, import_node_crypto2.randomUUID)();
  process.stdout.write(`::stop-commands::${token}
${hiddenFromMatchers(text.trimEnd())}
::${token}::
`);
}
function logLine(text) {
  (0, import_chunk_WC6NXK2B.info)(hiddenFromMatchers((0, import_chunk_XPPNQGNP.printable)(text)).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${wordJoiner}`));
}
function hiddenFromMatchers(text) {
  return text.replace(/(?<=\s)(?=(error|warning|info)[\s:])|(?<=\.go)(?=:[\d\s])/gi, wordJoiner);
}
var logStep = async (title, work) => {
  const start = performance.now();
  const output = [];
  logLine(`${title}\u2026`);
  try {
    return await work((text) => void output.push(text));
  } finally {
    (0, import_chunk_WC6NXK2B.startGroup)(`${(0, import_chunk_XPPNQGNP.printable)(title)}: ${((performance.now() - start) / 1e3).toFixed(1)} s`);
    if (output.length > 0) logUntrusted(output.join(""));
    (0, import_chunk_WC6NXK2B.endGroup)();
  }
};
async function orWarn(work) {
  try {
    return await work();
  } catch (error2) {
    (0, import_chunk_WC6NXK2B.warning)((0, import_chunk_NHTSUELF.messageOf)(error2));
    return void 0;
  }
}
var secretName = /token|secret|passw|passphrase|credential|auth|(^|_)(pat|pass|pwd|key)s?(_|$)|(api|access|private|signing)key/i;
var publicName = /^(GITHUB_|RUNNER_|INPUT_|npm_|LC_|XDG_|Image(OS|Version)$|GIT_(AUTHOR|COMMITTER)_|(PATH|PATHEXT|PSModulePath|HOME|PWD|OLDPWD|USER|USERNAME|LOGNAME|SHELL|LANG|LANGUAGE|TERM|OS|CI|DEBIAN_FRONTEND)$)/i;
var shortestNamedSecret = 4;
var shortestOtherSecret = 8;
var keyword = /^(true|false|none|null)$/i;
var shortWord = /^[a-z]{1,10}$/i;
var urlCredentials = /(?<=:\/\/)(?!git@)[^\s/"'`<>{}]{1,2000}(?=@[\w[])/g;
var urlParameters = /(?<=[?&][\w.-]{0,40}(?:token|key|secret|password|sig|signature|auth)=)[^\s&"'`<>{}]+/gi;
function redactor(kind, env = process.env) {
  const secrets = Object.entries(env).flatMap(([name, value = ""]) => secretsIn(name, value, kind).flatMap(encodings));
  const longestFirst = [...new Set(secrets)].sort((left, right) => right.length - left.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "***"), text).replace(urlCredentials, "***").replace(urlParameters, "***");
}
function secretsIn(name, value, kind) {
  if ((0, import_node_path6.isAbsolute)(value) && (0, import_node_fs2.existsSync)(value)) return [];
  const isNamed = secretName.test(name) && !/^(GIT_AUTHOR_|GIT_CONFIG_KEY_|PWD$)/i.test(name);
  if (!isNamed && publicName.test(name)) return [];
  const passwords = value.match(/(?<=:\/\/[^\s/:]*:)[^\s/]+(?=@)|(?<=(?:password|pwd|key|token)"?\s*[=:]\s*"?)[^\s;"]+/gi) ?? [];
  const lines = value.split(/\r?\n/).map((line) => line.trim());
  return [
    ...[...passwords, ...isNamed ? lines : []].filter(
      (text) => text.length >= shortestNamedSecret && !(kind === "api" ? shortWord : keyword).test(text)
    ),
    ...lines.filter((line) => line.length >= shortestOtherSecret && (kind === "output" || looksGenerated(line)))
  ];
}
function looksGenerated(text) {
  return /^\S{12,}$/.test(text) && /\d/.test(text) && /[a-z]/i.test(text);
}
function encodings(secret) {
  const bytes = Buffer.from(secret);
  const base64 = [0, 1, 2].map((offset) => {
    const aligned = bytes.subarray(offset);
    return aligned.subarray(0, aligned.length - aligned.length % 3).toString("base64");
  });
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    ...base64.filter(({ length }) => length >= shortestOtherSecret)
  ];
}
var diagnostic = /(^|[:-]\s+)(error|warning)( [A-Z]+\d+| ?):|^\s*\S+\.(go|mod|work):\d+(:\d+)?: |^npm (error|ERR!) code \w+$/;
function forPublishing(report) {
  const [inOutput, inApi] = [redactor("output"), redactor("api")];
  const inMessage = (message) => {
    const [ours = "", ...output] = message.split("\n");
    const kept = output.filter((line) => diagnostic.test(line)).map(inOutput);
    return [inApi(ours) + (kept.length < output.length ? " The job's log has the full output." : ""), ...kept].join(
      "\n"
    );
  };
  const { approval } = report;
  return {
    ...report,
    changes: report.changes.map((change) => redactedChange(change, inApi)),
    problems: report.problems.map((problem) => ({
      ...problem,
      message: inMessage(problem.message),
      symbols: problem.symbols?.map(inApi)
    })),
    violations: report.violations.map((violation) => ({ ...violation, message: inApi(violation.message) })),
    notes: report.notes.map(inMessage),
    projects: report.projects.map((project) => ({ ...project, reason: project.reason && inMessage(project.reason) })),
    approval: approval?.refusal ? { ...approval, refusal: inMessage(approval.refusal) } : approval
  };
}
function redactedChange(change, redact) {
  const redacted = { ...change, members: change.members?.map(redact) };
  for (const field of ["scope", "symbol", "id", "subject", "message", "advice", "before", "after"]) {
    const text = change[field];
    if (text) redacted[field] = redact(text);
  }
  return redacted;
}
function holdsSecret(content) {
  const text = content.toString();
  return redactor("api")(text) !== text;
}
function withoutSecretEntries(cache) {
  return {
    restore: (folder, key) => cache.restore(folder, key),
    async save(folder, key) {
      for (const file of (await (0, import_chunk_EJVVVQ6N.folderCheckout)(folder)).files) {
        if (holdsSecret(await (0, import_promises4.readFile)((0, import_node_path5.join)(folder, file)))) return;
      }
      await cache.save(folder, key);
    }
  };
}
function startJob() {
  const inputs = readInputs();
  const cache = inputs.cache ? actionsCache(logLine) : void 0;
  return {
    inputs,
    github: connect(inputs.token, import_chunk_FNITVCYH.context.repo),
    context: (0, import_chunk_XPPNQGNP.createContext)({
      cwd: (0, import_node_path4.resolve)(process.env.GITHUB_WORKSPACE ?? ".", inputs.workingDirectory),
      temporaryRoot: process.env.RUNNER_TEMP,
      remoteCache: cache && withoutSecretEntries(cache),
      step: logStep
    }),
    runId: import_chunk_FNITVCYH.context.runId || 0,
    serverUrl: import_chunk_FNITVCYH.context.serverUrl
  };
}
function outputPath(name) {
  return (0, import_node_path4.join)((0, import_node_fs.mkdtempSync)((0, import_node_path4.join)(process.env.RUNNER_TEMP ?? (0, import_node_os.tmpdir)(), "breakwater-output-")), name);
}
var reportFile = "report.json";
var patchFile = "breakwater-baselines.patch";
var maxReportBytes = 64 * 2 ** 20;
function baseName({ inputs }, kind) {
  return `breakwater-${kind}${inputs.name && `.${inputs.name}`}`;
}
async function attach(job, kind, content, key) {
  const name = [baseName(job, kind), key, runAttempt() > 1 && runAttempt()].filter(Boolean).join("+");
  const file = outputPath(kind === "baselines" ? patchFile : reportFile);
  await (0, import_promises3.writeFile)(file, content, kind === "baselines" ? "latin1" : "utf8");
  await uploadArtifact(name, file);
  return name;
}
async function attached(job, kind, run) {
  const isOurs = ({ name }) => name.replace(/(\+[0-9a-f]+){1,2}$/, "") === baseName(job, kind);
  return byAttempt((await listArtifacts(job.github, run)).filter(isOurs), ({ name }) => name);
}
function byAttempt(items, nameOf) {
  const attemptOf = (item) => Number(/\+(\d{1,4})$/.exec(nameOf(item))?.[1] ?? 1);
  return items.toSorted((left, right) => attemptOf(left) - attemptOf(right));
}
async function receiveReports(job, kind, run) {
  const { parseReport } = await Promise.resolve().then(() => __toESM(require("./report-file-KQMFKXSH.cjs")));
  const reports = [];
  if (job.inputs.reports) {
    for (const file of await reportFilesIn((0, import_node_path3.resolve)(job.context.cwd, job.inputs.reports))) {
      if ((await (0, import_promises3.stat)(file)).size > maxReportBytes)
        throw new import_chunk_NHTSUELF.BreakwaterError(`${file} is over the limit of 64 MiB. Exclude some of the API.`);
      reports.push(parseReport((0, import_chunk_WZGND2K7.decodeText)(await (0, import_promises3.readFile)(file)), file));
    }
    return reports;
  }
  for (const artifact of (await attached(job, kind, run)).slice(kind === "report" ? -1 : 0)) {
    const bytes = await readArtifactFile(job.github, artifact, reportFile, maxReportBytes);
    reports.push(parseReport((0, import_chunk_WZGND2K7.decodeText)(bytes), `The artifact ${artifact.name}`));
  }
  return reports;
}
async function reportFilesIn(folder) {
  if (await (0, import_chunk_EJVVVQ6N.kindOfPath)(folder) !== "folder") return [];
  const files = (await (0, import_chunk_EJVVVQ6N.folderCheckout)(folder)).files.filter((file) => file.endsWith(".json"));
  return byAttempt(files, import_node_path3.dirname).map((file) => (0, import_node_path3.join)(folder, file));
}
var Workspace = class _Workspace {
  constructor(job, repository, working, checkedOut, isSparse) {
    this.job = job;
    this.repository = repository;
    this.working = working;
    this.checkedOut = checkedOut;
    this.isSparse = isSparse;
  }
  job;
  repository;
  working;
  checkedOut;
  isSparse;
  static async open(job) {
    const repository = await import_chunk_HPOV26QA.Repository.open(job.context.cwd, { server: job.serverUrl, token: job.inputs.token });
    const [working, checkedOut, isSparse] = await Promise.all([
      (0, import_chunk_HPOV26QA.workingSide)(repository),
      repository.commitOf("HEAD"),
      repository.isSparse()
    ]);
    if (!checkedOut)
      throw new import_chunk_NHTSUELF.BreakwaterError(`${repository.root} has no commit. Run actions/checkout before this step.`);
    return new _Workspace(job, repository, working, checkedOut, isSparse);
  }
  /**
   * Two commits that differ by the pull request's own changes alone: GitHub's test merge and its first parent, where
   * that is what was checked out, and otherwise the head and its merge base.
   */
  async commitsOf({ pullRequest, baseChanged }) {
    const [first, second] = await this.repository.parentsOf(this.checkedOut);
    const isTestMerge = first && second === pullRequest.head.sha && !baseChanged && await this.#isOnBase(first, pullRequest);
    return isTestMerge ? { base: first, head: this.checkedOut } : this.commitsAt(pullRequest.head.sha, pullRequest);
  }
  /** After a change of base, GitHub may keep the test merge with the old base for hours. */
  async #isOnBase(commit, pullRequest) {
    const { github } = this.job;
    if (commit === pullRequest.base.sha) return true;
    if (await readMergeBase(github, pullRequest, commit) !== commit) return false;
    const branchPoint = await readMergeBase(github, pullRequest, pullRequest.head.sha);
    return branchPoint === commit || isAncestor(github, branchPoint, commit);
  }
  async commitsAt(head, pullRequest) {
    return { base: await readMergeBase(this.job.github, pullRequest, head), head };
  }
  async check(commits) {
    const { repository, working, job } = this;
    const [base, head] = [await this.#side(commits.base), await this.#side(commits.head)];
    return (0, import_chunk_BLXG5OWJ.check)({ ...job.inputs, repository, working, base, head }, job.context);
  }
  async verify() {
    const { repository, working, job } = this;
    const head = await this.#side(this.checkedOut);
    return (0, import_chunk_BLXG5OWJ.verifyBaselines)({ ...job.inputs, repository, working, head, requireAll: false }, job.context);
  }
  async #side(commit) {
    return commit === this.checkedOut && !this.isSparse ? this.working : (0, import_chunk_HPOV26QA.commitSide)(this.repository, commit, this.working, this.job.context);
  }
};
async function assess(job, event) {
  try {
    if (job.inputs.mode === "merge") return await assessShares(job);
    const assessment = await assessCheckout(job, event);
    assessment.report.notes.push(...withheldNotes(assessment.report));
    return assessment;
  } catch (error2) {
    return { report: (0, import_chunk_XPPNQGNP.couldNotCheck)(error2, job.inputs.failOn) };
  }
}
function withheldNotes({ problems }) {
  const names = (0, import_chunk_3E6XEU64.withheldLogins)();
  if (problems.length === 0 || names.length === 0) return [];
  return [
    `Breakwater passes ${names.join(", ")} only to its own package downloads, and does not pass a GitHub token to builds. If a build needs credentials, use a different token in a different variable.`
  ];
}
async function assessCheckout(job, event) {
  if (event.kind === "workflow-run") {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      'Breakwater does not build code under workflow_run, because that event has access to secrets. Run the check on pull_request, and use "mode: publish" here.'
    );
  }
  if (event.kind === "pull-request" && event.isPrivileged && event.pullRequest.isFork) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      "Under pull_request_target, building a fork's code would give it access to this repository's secrets. Run on pull_request instead."
    );
  }
  const workspace = await Workspace.open(job);
  const { repository, checkedOut } = workspace;
  const patchOf = (commit, files) => patchFor(
    repository,
    commit,
    files.filter(({ isValid }) => !isValid),
    job.context
  );
  if (event.kind === "branch" && !job.inputs.against) {
    const { report, share, outdated } = await workspace.verify();
    const titles = { pass: "No baseline is out of date", fail: "The baselines are out of date", incomplete: void 0 };
    return { report, share, title: titles[report.verdict], patch: () => patchOf(checkedOut, outdated) };
  }
  let commits = { base: checkedOut, head: checkedOut };
  if (event.kind === "merge-queue") commits = event;
  if (event.kind === "pull-request") commits = await workspace.commitsOf(event);
  const result = await workspace.check(commits);
  return {
    report: result.report,
    share: result.share,
    changesets: result.changesets,
    patch: async () => patchOf(commits.head, await result.outdatedBaselines()),
    changesAt: (commit, pullRequest) => changesAt(workspace, commit, pullRequest)
  };
}
async function changesAt(workspace, commit, pullRequest) {
  const { report } = await workspace.check(await workspace.commitsAt(commit, pullRequest));
  const failure = report.problems.find(({ kind }) => kind === "failed");
  if (failure) throw new import_chunk_NHTSUELF.BreakwaterError(failure.message);
  return report.changes.map(({ fingerprint }) => fingerprint);
}
async function assessShares(job) {
  const { projects, failOn } = job.inputs;
  const shares = latestShares(await receiveReports(job, "share", job.runId));
  const isExpected = projects.length > 0 ? (0, import_chunk_HPOV26QA.projectMatcher)(projects) : () => true;
  const changesets = shares.flatMap(({ share }) => share?.changesets ?? []);
  return {
    report: mergeShares(shares, failOn, isExpected),
    changesets: () => Promise.resolve({
      projects: changesets.flatMap((each) => each.projects),
      errors: (0, import_chunk_ZK5EV5ZG.unique)(changesets.flatMap(({ errors }) => errors))
    }),
    // This machine may be unable to build the projects, and each share has done that work for its own.
    changesAt: (commit) => Promise.resolve(approvedIn(shares, commit))
  };
}
function approvedIn(reports, commit) {
  return reports.filter(({ approval }) => approval?.commit === commit).flatMap(({ changes }) => changes.filter(({ acknowledgedBy }) => acknowledgedBy === "label")).map(({ fingerprint }) => fingerprint);
}
var formatVersion = 1;
var fingerprintDigits = 24;
var mostFingerprints = 1500;
function recordOf(event, commit, fingerprints) {
  const sorted = [...new Set(fingerprints)].sort();
  const packed = sorted.length <= mostFingerprints ? Buffer.from(sorted.join(""), "hex").toString("base64") : void 0;
  return { event, commit, digest: (0, import_chunk_LGX3UKHF.sha256)(sorted.join("")).slice(0, fingerprintDigits), fingerprints: packed };
}
function recordedFingerprints(record, current) {
  if (recordOf(record.event, record.commit, current).digest === record.digest) return [...current];
  if (record.fingerprints === void 0) return void 0;
  return Buffer.from(record.fingerprints, "base64").toString("hex").match(new RegExp(`.{${fingerprintDigits}}`, "g")) ?? [];
}
function markerFor(name) {
  return `<!-- breakwater${name && `:${name}`} -->`;
}
function formatComment(name, state, text) {
  return `${markerFor(name)}<!-- ${JSON.stringify({ version: formatVersion, ...state })} -->
${text}`;
}
function parseComment(body) {
  const [first = "", ...rest] = body.split(/\r?\n/);
  return { state: stateIn(/<!-- (\{.*\}) -->/.exec(first)?.[1] ?? "") ?? { run: 0 }, text: rest.join("\n") };
}
function stateIn(json) {
  try {
    const { version, run, approval } = JSON.parse(json);
    if (version !== formatVersion || typeof run !== "number") return void 0;
    const isWhole = typeof approval?.event === "number" && /^[0-9a-f]{40,64}$/.test(approval.commit) && typeof approval.digest === "string" && typeof (approval.fingerprints ?? "") === "string";
    return { run, approval: isWhole ? approval : void 0 };
  } catch {
    return void 0;
  }
}
var maxCommentBytes = 65e3;
var StickyComment = class {
  constructor(github, pullRequest, name) {
    this.github = github;
    this.pullRequest = pullRequest;
    this.name = name;
  }
  github;
  pullRequest;
  name;
  #author;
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
        await createOnce(
          async (options) => (await octokit.rest.issues.createComment({ ...repo, issue_number: this.pullRequest, body, ...options })).data.id,
          async () => (await this.#list())[0]?.id
        );
        comments = await this.#list();
      }
      const [oldest, ...doubles] = comments;
      if (!oldest) return;
      const newest = comments.reduce((latest, other) => other.state.run > latest.state.run ? other : latest);
      const wanted = newest.state.run > state.run ? newest : { state, text };
      if (!saysTheSame(oldest, wanted)) {
        await octokit.rest.issues.updateComment({
          ...repo,
          comment_id: oldest.id,
          body: formatComment(this.name, wanted.state, wanted.text)
        });
      }
      for (const { id } of doubles)
        await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(() => {
        });
    });
  }
  #list() {
    const { octokit, repo } = this.github;
    return ask("read the comments", "pull-requests: read", async () => {
      const all = await octokit.paginate(octokit.rest.issues.listComments, {
        ...repo,
        issue_number: this.pullRequest,
        per_page: 100
      });
      const marked = all.filter(({ body }) => body?.startsWith(markerFor(this.name)));
      const author = marked.length > 0 ? await (this.#author ??= this.#askAuthor()) : void 0;
      return marked.filter(({ user }) => user && (user.login === author || user.login === `${author}[bot]`)).map(({ id, body = "" }) => ({ id, ...parseComment(body) }));
    });
  }
  /** GraphQL answers for every kind of token, and REST for personal ones. The workflow's token always has one name. */
  #askAuthor() {
    const { octokit } = this.github;
    return octokit.graphql("query { viewer { login } }").then(({ viewer }) => viewer.login).catch(async () => (await octokit.rest.users.getAuthenticated()).data.login).catch(() => "github-actions[bot]");
  }
};
function saysTheSame(left, right) {
  const essence = ({ state, text }) => [JSON.stringify(state.approval), text.trim()];
  return (0, import_node_util.isDeepStrictEqual)(essence(left), essence(right));
}
function markdownOf(job, { report, title, patch }) {
  const { inputs, github, serverUrl } = job;
  const guidance = {
    label: inputs.label,
    updateCommand: updateCommand(job),
    patchCommand: patch && `gh run download ${patch.run} -n ${quoted(patch.name)} && git apply ${patchFile}`
  };
  const files = report.pullRequest && `${serverUrl}/${github.repo.owner}/${github.repo.repo}/pull/${report.pullRequest.number}/files`;
  const linkTo = ({ location, kind }) => files && location ? `${files}#diff-${(0, import_chunk_LGX3UKHF.sha256)(location.path)}${kind === "removed" ? "L" : "R"}${location.line}` : void 0;
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref = "" } = process.env;
  const linkToRule = repository ? (rule) => `${serverUrl}/${repository}/blob/${encodeURIComponent(ref) || "HEAD"}/docs/rules/${rulePage(rule)}` : void 0;
  return (maxBytes) => (0, import_chunk_XPPNQGNP.renderMarkdown)(report, { guidance, name: inputs.name, title, linkTo, linkToRule, maxBytes });
}
function rulePage(rule) {
  const page = import_chunk_ECMKKUT2.registrations.find(({ rulePrefix }) => rule.startsWith(`${rulePrefix}/`))?.id ?? "core";
  return `${page}.md#${rule.replace("/", "")}`;
}
function updateCommand({ inputs, serverUrl, context: context2 }) {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  const inCheckout = (0, import_node_path7.relative)(context2.cwd, (0, import_chunk_LEBEGNF6.assetPath)("cli.js"));
  let program = "breakwater";
  if (repository)
    program = `npx --yes --allow-git=root ${quoted(`git+${serverUrl}/${repository}.git${ref ? `#${ref}` : ""}`)}`;
  else if (!inCheckout.startsWith("..") && !(0, import_node_path7.isAbsolute)(inCheckout))
    program = `node ${quoted((0, import_chunk_EJVVVQ6N.forwardSlashes)(inCheckout))}`;
  const config = inputs.config ? ["--config", quoted(inputs.config)] : [];
  return [program, "update", ...config, ...inputs.projects.flatMap((pattern) => ["--project", quoted(pattern)])].join(
    " "
  );
}
function quoted(word) {
  return /^[\w@:/.+#=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
async function writeComment(job, pullRequest, state, presented) {
  const { changes, verdict } = presented.report;
  const isWorthPosting = changes.length > 0 || verdict !== "pass";
  const markdown = markdownOf(job, presented);
  const gone = "\nThe pull request no longer has the changes that this comment reported earlier.\n";
  const render = isWorthPosting ? markdown : (maxBytes) => markdown(maxBytes - gone.length) + gone;
  await new StickyComment(job.github, pullRequest, job.inputs.name).write(state, render, isWorthPosting);
}
var roles = ["triage", "write", "maintain", "admin"];
async function mayApprove({ octokit, repo }, login, approvers) {
  const entries = approvers.map((entry) => entry.toLowerCase().replace(/^@/, ""));
  if (entries.length === 0 || entries.includes(login.toLowerCase())) return true;
  const wanted = entries.filter((entry) => entry.startsWith("role:")).map((entry) => entry.slice("role:".length));
  if (wanted.length === 0) return false;
  const { data } = await ask(
    `read the role of ${login}`,
    "metadata: read",
    () => octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username: login })
  );
  const rank = Math.max(roles.indexOf(data.role_name), roles.indexOf(data.permission));
  return wanted.some(
    (role) => role === data.role_name.toLowerCase() || roles.includes(role) && rank >= roles.indexOf(role)
  );
}
var lagPausesMs = [1e3, 2e3];
async function allowingForLag(read, isCurrent) {
  let value = await read();
  for (const milliseconds of lagPausesMs) {
    if (isCurrent(value)) break;
    await (0, import_promises5.setTimeout)(milliseconds);
    value = await read();
  }
  return value;
}
function latestLabelling(github, number, label, notBefore) {
  const isCurrent = (labelling) => labelling !== void 0 && labelling.time >= notBefore;
  return allowingForLag(() => readLabelling(github, number, label), isCurrent);
}
async function readLabelling({ octokit, repo }, number, label) {
  const events = await ask(
    "read the pull request's events",
    "pull-requests: read",
    () => octokit.paginate(octokit.rest.issues.listEvents, { ...repo, issue_number: number, per_page: 100 })
  );
  events.sort((left, right) => Date.parse(left.created_at) - Date.parse(right.created_at) || left.id - right.id);
  const position = events.findLastIndex(
    (event) => "label" in event && event.label.name.toLowerCase() === label.toLowerCase()
  );
  const latest = events[position];
  if (latest?.event !== "labeled" || !latest.actor) return void 0;
  const since = events.slice(position).map(({ event }) => event);
  return {
    id: latest.id,
    actor: { id: latest.actor.id, login: latest.actor.login },
    time: Date.parse(latest.created_at),
    baseChangedSince: since.includes("base_ref_changed"),
    retargetedSince: since.includes("automatic_base_change_succeeded")
  };
}
var earliestRunMs = -2e3;
var latestRunMs = 5 * 6e4;
var mostUnfilteredPages = 10;
function headWhenLabelled({ octokit, repo }, { head }, { actor, time }) {
  const [from, to] = [time + earliestRunMs, time + latestRunMs];
  const stamp = (milliseconds) => new Date(milliseconds).toISOString().replace(/\.\d+Z$/, "Z");
  const list2 = octokit.rest.actions.listWorkflowRunsForRepo;
  const onBranch = (runs) => runs.filter((run) => /^pull_request(_target)?$/.test(run.event)).filter((run) => run.head_branch === head.ref && run.head_repository?.id === head.repositoryId).map((run) => ({ id: run.id, sha: run.head_sha, actor: run.actor?.id, created: Date.parse(run.created_at) })).sort((left, right) => left.created - right.created || left.id - right.id);
  const startedByLabel = (runs) => runs.find((run) => run.actor === actor.id && run.created >= from && run.created <= to)?.sha;
  const listUntilLabel = async (filter) => {
    let pages = 0;
    const runs = await octokit.paginate(list2, { ...repo, ...filter, per_page: 100 }, ({ data }, done) => {
      if (++pages === mostUnfilteredPages || data.some((run) => Date.parse(run.created_at) < from)) done();
      return data;
    });
    return onBranch(runs);
  };
  return ask("read the workflow runs, to tell which commit the label approved", "actions: read", async () => {
    const created = `${stamp(from)}..${stamp(to)}`;
    const filtered = async () => startedByLabel(onBranch(await octokit.paginate(list2, { ...repo, created, per_page: 100 })));
    const found = await allowingForLag(filtered, Boolean);
    if (found) return found;
    const recent = await listUntilLabel({});
    const started = startedByLabel(recent);
    if (started) return started;
    const runs = await listUntilLabel({ branch: head.ref });
    const lastBefore = [recent, runs].map((listed) => listed.findLast((run) => run.created < time)).find(Boolean);
    const since = [...recent, ...runs].filter((run) => run.created >= time);
    return lastBefore && [lastBefore, ...since].every(({ sha }) => sha === head.sha) ? head.sha : void 0;
  });
}
var clockSlackMs = 5e3;
async function applyLabel(job, request) {
  const { report, pullRequest } = request;
  if (!pullRequest.labels.includes(job.inputs.label.toLowerCase()))
    return { report: (0, import_chunk_XPPNQGNP.withLabel)(report, void 0, /* @__PURE__ */ new Set()) };
  const { approval, fingerprints, record } = await decide(job, request).catch((error2) => ({
    approval: { refusal: (0, import_chunk_NHTSUELF.messageOf)(error2) },
    fingerprints: [],
    record: request.record
  }));
  return { report: (0, import_chunk_XPPNQGNP.withLabel)(report, approval, new Set(fingerprints)), record };
}
async function decide({ inputs, github }, request) {
  const { report, pullRequest, head, ownLabelling } = request;
  const { label, approvers, labelScope } = inputs;
  const current = fingerprintsOf(report);
  const own = ownLabelling?.label.toLowerCase() === label.toLowerCase() ? ownLabelling : void 0;
  const notBefore = own?.time ? own.time - clockSlackMs : 0;
  const history = latestLabelling(github, pullRequest.number, label, notBefore);
  if (labelScope === "pull-request" && approvers.length === 0) {
    return { approval: { by: (await history.catch(() => void 0))?.actor.login }, fingerprints: current };
  }
  const labelling = await history;
  const proof = own && (!labelling || labelling.time < notBefore) ? own : void 0;
  const by = proof?.sender ?? labelling?.actor.login;
  if (!by) throw new import_chunk_NHTSUELF.BreakwaterError("The pull request's history does not show who added it, or when.");
  if (!await mayApprove(github, by, approvers)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`It was added by ${by}, who is not among the approvers (${approvers.join(", ")}).`);
  }
  if (labelScope === "pull-request") return { approval: { by }, fingerprints: current };
  if (proof || !labelling) return approveHead(request, by, labelling);
  if (labelling.baseChangedSince) throw new import_chunk_NHTSUELF.BreakwaterError("The base branch has changed since it was added.");
  const record = request.record?.event === labelling.id ? request.record : void 0;
  if (labelling.retargetedSince) return approveRecorded(report, by, record);
  const known = record?.commit ?? (own?.sender === by ? head : void 0);
  if (!known && (0, import_chunk_XPPNQGNP.pendingChanges)(report).length === 0) return { fingerprints: [] };
  const commit = known ?? await searchForHead(github, pullRequest, labelling);
  return commit === head ? approveHead({ ...request, record }, by, labelling) : approveEarlier({ ...request, record }, labelling, commit);
}
function fingerprintsOf({ changes }) {
  return changes.map(({ fingerprint }) => fingerprint);
}
function approveHead({ report, head, record }, by, labelling) {
  const fingerprints = fingerprintsOf(report);
  const isRecordable = labelling && !(0, import_chunk_XPPNQGNP.hasFailure)(report);
  return {
    approval: { by, commit: head },
    fingerprints,
    record: isRecordable ? recordOf(labelling.id, head, fingerprints) : record
  };
}
function approveRecorded(report, by, record) {
  const fingerprints = record && recordedFingerprints(record, fingerprintsOf(report));
  if (!record || !fingerprints) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      "The base branch has changed since it was added, and there is no record of what it approved."
    );
  }
  return { approval: { by, commit: record.commit }, fingerprints, record };
}
async function approveEarlier(request, labelling, commit) {
  const { report, record } = request;
  const approval = { by: labelling.actor.login, commit };
  const recorded = record && recordedFingerprints(record, fingerprintsOf(report));
  if (recorded || (0, import_chunk_XPPNQGNP.pendingChanges)(report).length === 0) return { approval, fingerprints: recorded ?? [], record };
  const fingerprints = await request.changesAt(commit).catch((error2) => {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `It was added at commit ${commit.slice(0, 7)}, which could not be checked. ${(0, import_chunk_WZGND2K7.firstLine)((0, import_chunk_NHTSUELF.messageOf)(error2))}`
    );
  });
  return { approval, fingerprints, record: recordOf(labelling.id, commit, fingerprints) };
}
async function searchForHead(github, pullRequest, labelling) {
  const commit = await headWhenLabelled(github, pullRequest, labelling);
  if (commit) return commit;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    "No workflow run shows which commit it was added at. This can happen after a push if the label did not start a run (because a workflow added it, or a ruleset requires this workflow), if the pull request had a merge conflict, or if the run was deleted."
  );
}
async function gatePullRequest(job, number, assessment, event) {
  const seen = event?.pullRequest;
  const identity = seen && { number, head: seen.head.sha, base: seen.base.ref };
  const report = (0, import_chunk_XPPNQGNP.withLabel)({ ...assessment.report, pullRequest: identity }, void 0, /* @__PURE__ */ new Set());
  const failed = (message) => (0, import_chunk_XPPNQGNP.judge)({ ...report, problems: [{ project: null, kind: "failed", message }, ...report.problems] });
  const comment = new StickyComment(job.github, number, job.inputs.name);
  let pullRequest;
  let hasBuilt = false;
  const changesAt2 = (0, import_chunk_ZK5EV5ZG.memoize)((commit) => {
    hasBuilt = true;
    return assessment.changesAt?.(commit, pullRequest) ?? Promise.resolve([]);
  });
  const decide2 = async (workedOut) => {
    pullRequest = await readPullRequest(job.github, number);
    if (seen && seen.base.ref !== pullRequest.base.ref) {
      return {
        report: failed(
          `The base branch is no longer ${seen.base.ref}, for which this run was started. See the newer run, or push again.`
        ),
        isCurrent: false
      };
    }
    const head = (seen ?? pullRequest).head.sha;
    const isLabelled = pullRequest.labels.includes(job.inputs.label.toLowerCase());
    const record = workedOut ?? (isLabelled ? (await orWarn(() => comment.readState()))?.approval : void 0);
    const request = { report, pullRequest, head, record, ownLabelling: event?.labelling, changesAt: changesAt2 };
    return { ...await applyLabel(job, request), pullRequest, isCurrent: head === pullRequest.head.sha };
  };
  try {
    const gated = await decide2();
    return hasBuilt ? await decide2(gated.record) : gated;
  } catch (error2) {
    const isNeeded = (0, import_chunk_XPPNQGNP.pendingChanges)(report).length > 0;
    const remembered = await comment.readState().catch(() => void 0);
    return {
      report: isNeeded ? failed((0, import_chunk_NHTSUELF.messageOf)(error2)) : { ...report, notes: [...report.notes, (0, import_chunk_NHTSUELF.messageOf)(error2)] },
      record: remembered?.approval,
      isCurrent: true
    };
  }
}
var maxSummaryBytes2 = 1e6;
var changesInLog = 200;
function logReport(report, title) {
  logUntrusted((0, import_chunk_XPPNQGNP.renderText)(report, { title, mostChanges: changesInLog }));
}
async function writeResults(report, markdown) {
  const { changes } = report;
  const path = outputPath(reportFile);
  await (0, import_promises6.writeFile)(path, (0, import_chunk_XPPNQGNP.renderReport)(report, { format: "json" }));
  (0, import_chunk_WC6NXK2B.setOutput)("verdict", report.verdict);
  (0, import_chunk_WC6NXK2B.setOutput)("changed", changes.length > 0);
  (0, import_chunk_WC6NXK2B.setOutput)(
    "breaking",
    changes.some(({ severity }) => severity === "breaking")
  );
  (0, import_chunk_WC6NXK2B.setOutput)("acknowledged", changes.length > 0 && changes.every(({ acknowledgedBy }) => acknowledgedBy));
  (0, import_chunk_WC6NXK2B.setOutput)("bump", report.bump);
  (0, import_chunk_WC6NXK2B.setOutput)("report", path);
  await orWarn(() => import_chunk_WC6NXK2B.summary.addRaw(markdown(maxSummaryBytes2)).write());
}
function failUnlessPassed(report, label, title = (0, import_chunk_XPPNQGNP.headline)(report)) {
  if (report.verdict === "pass") return;
  const cause = report.problems.find(({ kind }) => kind !== "unchecked") ?? report.violations[0];
  const byLabel = report.approval ? `Remove the label "${label}" and add it again` : `Add the label "${label}"`;
  const orBaselines = (0, import_chunk_XPPNQGNP.canAcceptWithBaselines)(report) ? ", or commit updated baselines" : "";
  const hint = report.verdict === "fail" && (0, import_chunk_XPPNQGNP.pendingChanges)(report).length > 0 ? `${report.approval?.refusal ?? ""} ${report.pullRequest ? byLabel : "Approve the pull request's changes"}${orBaselines}. ${(0, import_chunk_WZGND2K7.firstLine)(report.violations[0]?.message ?? "")}` : (0, import_chunk_WZGND2K7.firstLine)(cause?.message ?? "");
  (0, import_chunk_WC6NXK2B.setFailed)((0, import_chunk_XPPNQGNP.printable)(`${title}. ${hint.trim()}`));
}
async function runCheck(job, event) {
  if (event.kind === "branch" && event.isDeletion)
    return (0, import_chunk_WC6NXK2B.info)("The branch was deleted, so there is nothing to check.");
  const { mode, label } = job.inputs;
  const assessment = await assess(job, event);
  const gated = await gate(job, event, assessment);
  logReport(gated.report, assessment.title);
  const report = forPublishing(mode === "share" ? await asShare(job, gated.report, assessment) : gated.report);
  const presented = { report, title: assessment.title, patch: await attachPatch(job, report, assessment) };
  await writeResults(report, markdownOf(job, presented));
  const leftOver = mode === "merge" ? [] : annotate(report);
  if (report.share) {
    const { key } = report.share;
    (0, import_chunk_WC6NXK2B.info)('This job checked one share. A job with "mode: merge" writes the comment.');
    await orWarn(() => attach(job, "share", JSON.stringify(report), key));
  } else if (event.kind === "pull-request") {
    await tellPullRequest(job, event, gated, presented, leftOver);
  }
  failUnlessPassed(report, label, presented.title);
}
async function gate(job, event, assessment) {
  if (event.kind !== "pull-request" && event.kind !== "merge-queue")
    return { report: assessment.report, isCurrent: false };
  const [number, own] = event.kind === "merge-queue" ? [event.number] : [event.pullRequest.number, event];
  const gated = await gatePullRequest(job, number, assessment, own);
  const { declaredBump, mode } = job.inputs;
  const report = await (0, import_chunk_BLXG5OWJ.withDeclaredBump)(
    gated.report,
    mode === "share" && declaredBump === "note" ? "off" : declaredBump,
    {
      changesets: assessment.changesets ?? (() => Promise.resolve(import_chunk_ASDLLZKY.noChangesets)),
      description: () => gated.pullRequest ? Promise.resolve(gated.pullRequest) : Promise.reject(new Error("Run the check again.")),
      commitMessages: () => readCommitMessages(job.github, number)
    }
  );
  return { ...gated, report };
}
async function asShare({ inputs }, report, assessment) {
  const { share = { checked: [], all: [] }, changesets } = assessment;
  const { shard, projects, config, workingDirectory } = inputs;
  const key = (0, import_chunk_LGX3UKHF.sha256)(JSON.stringify([shard, projects, config, workingDirectory, process.platform])).slice(0, 12);
  return { ...report, share: { key, shard, attempt: runAttempt(), ...share, changesets: await changesets?.() } };
}
async function attachPatch(job, report, { patch }) {
  if (!patch || report.verdict !== "fail" || !hasArtifactService()) return void 0;
  try {
    const content = await patch();
    if (!content || holdsSecret(Buffer.from(content, "latin1"))) return void 0;
    return { run: job.runId, name: await attach(job, "baselines", content, report.share?.key) };
  } catch (error2) {
    logUntrusted((0, import_chunk_NHTSUELF.messageOf)(error2));
    return void 0;
  }
}
async function tellPullRequest(job, { pullRequest }, gated, presented, annotations) {
  const { inputs, github } = job;
  const { report } = presented;
  let isReadOnly = false;
  if (inputs.comment && gated.isCurrent) {
    try {
      await writeComment(job, pullRequest.number, { run: job.runId, approval: gated.record }, presented);
    } catch (error2) {
      isReadOnly = error2 instanceof GitHubError && error2.isForbidden;
      const forForks = ' A run for a fork or for Dependabot has a read-only token. Add a workflow with "mode: publish" to comment on such pull requests.';
      (0, import_chunk_WC6NXK2B.warning)((0, import_chunk_NHTSUELF.messageOf)(error2) + (isReadOnly ? forForks : ""));
    }
    if (isReadOnly || pullRequest.isFork) await orWarn(() => attach(job, "report", JSON.stringify(report)));
  }
  if (!inputs.checkRun || isReadOnly && pullRequest.isFork) return;
  const run = {
    name: inputs.name ? `Breakwater (${inputs.name})` : "Breakwater",
    commit: pullRequest.head.sha,
    externalId: (0, import_node_crypto.randomUUID)(),
    passes: report.verdict === "pass",
    title: (0, import_chunk_XPPNQGNP.headline)(report),
    render: markdownOf(job, presented),
    annotations
  };
  await createCheckRun(github, run).catch((error2) => {
    const isExpected = (isReadOnly || pullRequest.isFork) && error2 instanceof GitHubError && error2.isForbidden;
    if (!isExpected) (0, import_chunk_WC6NXK2B.warning)((0, import_chunk_NHTSUELF.messageOf)(error2));
  });
}
async function runPublish(job, event) {
  if (event.kind !== "workflow-run")
    throw new import_chunk_NHTSUELF.BreakwaterError('"mode: publish" runs on the workflow_run event only. Move it to a workflow of its own.');
  const { run } = event;
  if (run.event !== "pull_request")
    return (0, import_chunk_WC6NXK2B.info)("The run was not for a pull request, so there is nothing to publish.");
  const claimed = (await receiveReports(job, "report", run.id)).at(-1);
  if (!claimed) return (0, import_chunk_WC6NXK2B.info)("The run uploaded no report, probably because it wrote the comment itself.");
  const { number, head, base } = claimed.pullRequest ?? {};
  const pullRequest = (await pullRequestsAt(job.github, run)).find(
    (candidate) => candidate.number === number && candidate.head.sha === head && candidate.base.ref === base
  );
  if (!pullRequest)
    return (0, import_chunk_WC6NXK2B.info)(
      "No open pull request has the commit that the report describes as its head, so the report is not published."
    );
  const approved = await applyLabel(job, {
    report: (0, import_chunk_XPPNQGNP.withLabel)(
      { ...claimed, changes: claimed.changes.sort(import_chunk_XPPNQGNP.mostSevereFirst), share: void 0 },
      void 0,
      /* @__PURE__ */ new Set()
    ),
    pullRequest,
    head: pullRequest.head.sha,
    changesAt: (commit) => Promise.resolve(approvedIn([claimed], commit))
  });
  logReport(approved.report);
  const report = forPublishing(approved.report);
  const patch = job.inputs.reports ? void 0 : (await attached(job, "baselines", run.id)).at(-1);
  const presented = { report, patch: patch && { run: run.id, name: patch.name } };
  await writeResults(report, markdownOf(job, presented));
  await writeComment(job, pullRequest.number, { run: run.id }, presented);
}
var exitGraceMs = 3e3;
async function runAction() {
  let job;
  try {
    job = startJob();
    await (job.inputs.mode === "publish" ? runPublish : runCheck)(job, readEvent());
  } catch (error2) {
    const failure = (0, import_chunk_XPPNQGNP.couldNotCheck)(error2, job?.inputs.failOn ?? "any");
    const report = forPublishing(failure);
    logReport(failure);
    failUnlessPassed(report, import_chunk_GZWKAWJI.defaultLabel);
    await writeResults(report, (maxBytes) => (0, import_chunk_XPPNQGNP.renderMarkdown)(report, { title: (0, import_chunk_XPPNQGNP.headline)(report), maxBytes })).catch(
      () => {
      }
    );
  }
  await job?.context.dispose();
  setTimeout(() => process.stdout.write("", () => process.exit()), exitGraceMs).unref();
}
