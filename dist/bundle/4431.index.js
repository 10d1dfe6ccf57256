export const id = 4431;
export const ids = [4431];
export const modules = {

/***/ 98521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ librariesOf),
/* harmony export */   Mq: () => (/* binding */ noProjectMessage),
/* harmony export */   P: () => (/* binding */ anyLanguage),
/* harmony export */   k4: () => (/* binding */ discover),
/* harmony export */   kV: () => (/* binding */ projectMatcher)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _languages_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42255);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15240);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5268);





const noProjectMessage = 'No library project was found: no packable .csproj, .fsproj or .vbproj, no go.mod with an importable package, and no publishable package.json. Name one under "projects" in .github/breakwater.yml.';
/** The tree's libraries, or exactly the `named` ones. No toolchain starts. */
async function discover(tree, named) {
    const entries = named?.map((entry) => ({ ...entry, path: spelledAsIn(tree, entry.path) }));
    const discovery = { projects: [], failures: new Map() };
    for (const { id, projectFile } of _languages_index_js__WEBPACK_IMPORTED_MODULE_1__/* .registrations */ .P) {
        const isPresent = tree.files.some((file) => projectFile.test(file)) || entries?.some((entry) => entry.assemblies);
        if (!isPresent)
            continue;
        try {
            discovery.projects.push(...(await (await (0,_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .loadLanguage */ .rI)(id)).findProjects(tree, entries)));
        }
        catch (error) {
            discovery.failures.set(id, (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
    }
    const unclaimed = entries?.find(({ path }) => !discovery.projects.some((project) => isNamedBy(project, path)));
    if (unclaimed && discovery.failures.size === 0) {
        const message = `The config names the project "${unclaimed.path}", but no project file, go.mod or package.json is there. Correct "projects".`;
        discovery.failures.set(anyLanguage, message);
    }
    return discovery;
}
/** The key of a failure that belongs to no one language. */
const anyLanguage = "*";
/** The libraries that a config takes in, for work that needs all of them or none. */
async function librariesOf(tree, config) {
    const { projects, failures } = await discover(tree, config.projects);
    const [failure] = failures.values();
    if (failure)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(failure);
    const isExcluded = projectMatcher(config.policy.excludeProjects);
    return projects.filter((project) => !isExcluded(project));
}
function isNamedBy(project, path) {
    return [project.settings?.path, project.path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(project.path)].includes(path);
}
/** A config written on Windows or macOS may have a path in the wrong letter case. */
function spelledAsIn({ files }, path) {
    const isAt = (file, wanted) => file === wanted || file.startsWith(`${wanted}/`);
    if (files.some((file) => isAt(file, path)))
        return path;
    return files.find((file) => isAt(file.toLowerCase(), path.toLowerCase()))?.slice(0, path.length) ?? path;
}
/** Tests projects against patterns for their name, their path or a folder above them. */
function projectMatcher(patterns) {
    const plain = patterns.map((pattern) => pattern.toLowerCase().replace(/^\.\/|\/$/g, ""));
    const matches = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .wildcardMatcher */ .pn)(plain.flatMap((pattern) => [pattern, pattern.replace(/^\*\*\//, "")]));
    return ({ name, path }) => {
        const segments = path.split("/");
        const places = segments.map((_, index) => segments.slice(0, index + 1).join("/"));
        return [name, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), ...places].some((text) => matches(text.toLowerCase()));
    };
}


/***/ }),

/***/ 75994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ snapshotSide)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88020);
/* harmony import */ var _support_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93199);
/* harmony import */ var _workspace_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53869);
/* harmony import */ var _workspace_missing_content_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70461);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5268);









const cacheFile = "snapshots.json";
/** The wanted projects' APIs, from the cache where it has them. Projects that prove to be no library are left out. */
async function snapshotSide(request, context) {
    const namesakes = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(request.all, ({ language, name }) => `${language} ${name}`);
    const byLanguage = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(request.wanted, ({ language }) => language)];
    const results = await Promise.all(byLanguage.map(([id, projects]) => snapshotLanguage(id, projects, request, context)));
    return results.flat().flatMap(([project, result]) => {
        const { language, path } = project;
        const snapshots = "snapshots" in result ? result.snapshots : [];
        const isAmbiguous = namesakes.get(`${language} ${project.name}`)?.[1] !== undefined;
        const sources = () => Promise.resolve({ tree: request.side, project });
        const api = (name) => ({
            language,
            name,
            label: isAmbiguous ? `${name} in ${path}` : name,
            project,
            sources,
        });
        if ("error" in result)
            return [{ ...api(project.name), snapshots, error: (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(result.error) }];
        // Globs of built files can give one project several names.
        return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(snapshots, (snapshot) => snapshot.project)].map(([name, own]) => ({
            ...api(name),
            snapshots: own,
        }));
    });
}
async function snapshotLanguage(id, projects, { side, working }, context) {
    const results = new Map();
    try {
        const language = await (0,_languages_js__WEBPACK_IMPORTED_MODULE_6__/* .loadLanguage */ .rI)(id);
        const workspace = await working.checkout();
        const digestOf = (0,_workspace_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .inputDigests */ .m)(side);
        // The same commit has another API where part of it is not checked out.
        const absent = (0,_workspace_missing_content_js__WEBPACK_IMPORTED_MODULE_5__/* .absentSubmodules */ .Hk)(workspace.root, side.entries);
        const keys = new Map();
        await Promise.all(projects
            .filter((project) => !project.volatile)
            .map(async (project) => {
            const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace.root, project.path));
            const toolchain = await language.toolchain((await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(folder)) ? folder : workspace.root);
            const content = await digestOf(project);
            const key = JSON.stringify([
                (0,_support_version_js__WEBPACK_IMPORTED_MODULE_3__/* .currentBuild */ .o)().id,
                process.platform,
                toolchain,
                context.surface,
                absent,
                content,
            ]);
            const snapshots = await readCached(key, context);
            if (snapshots)
                results.set(project, { snapshots });
            else
                keys.set(project, key);
        }));
        const missing = projects.filter((project) => !results.has(project));
        const built = missing[0] ? await language.snapshotProjects(missing, await side.checkout(), workspace, context) : [];
        await Promise.all(missing.map(async (project, index) => {
            const [result, key] = [built[index], keys.get(project)];
            if (result)
                results.set(project, result);
            if (!key || !result || "error" in result)
                return;
            // What could not be resolved today, for want of a download, may be tomorrow.
            const isWhole = result.snapshots.every((snapshot) => !language.uncheckedIn?.(snapshot).length);
            if (isWhole)
                await writeCached(key, result.snapshots, context);
        }));
        return inOrder(new Error("No result came back for the project."));
    }
    catch (error) {
        return inOrder(new Error((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)));
    }
    function inOrder(error) {
        return projects.map((project) => [project, results.get(project) ?? { error }]);
    }
}
async function readCached(key, { cache }) {
    try {
        const folder = await cache.find(key);
        return folder ? JSON.parse(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, cacheFile), "utf8")) : undefined;
    }
    catch {
        return undefined;
    }
}
async function writeCached(key, snapshots, { cache }) {
    // A full disk costs the next run a build, and this one nothing.
    await cache.store(key, (folder) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, cacheFile), JSON.stringify(snapshots))).catch(() => { });
}


/***/ }),

/***/ 98030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XC: () => (/* binding */ runBuildCommand),
/* harmony export */   ci: () => (/* binding */ outputTail),
/* harmony export */   eF: () => (/* binding */ run)
/* harmony export */ });
/* unused harmony export childEnvironment */
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** The runner's tokens, and the files through which a step commands the runner. */
const withheld = /^(INPUT_.*|ACTIONS_.*(TOKEN|URL)|(GITHUB|GH)_(ENTERPRISE_)?TOKEN|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY))$/i;
/** The environment for a child process: ours, less what a build must not have. */
function childEnvironment(extra = {}) {
    const token = process.env.INPUT_TOKEN;
    const inherited = Object.entries(process.env).filter(([name, value]) => !withheld.test(name) && !(token && value === token));
    return { ...Object.fromEntries(inherited), ...extra };
}
/** Runs a program to its end. A failing status is the caller's to judge; only a failure to start throws. */
function run(command, args, options) {
    const { cwd, env, input, log, shell, encoding = "utf8", ifMissing = "Install it and put it on PATH." } = options;
    return new Promise((resolve, reject) => {
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(command, args, { cwd, env: childEnvironment(env), shell, windowsHide: true });
        const output = { stdout: "", stderr: "" };
        for (const name of ["stdout", "stderr"]) {
            child[name]?.setEncoding(encoding).on("data", (text) => {
                output[name] += text;
                log?.(text);
            });
        }
        child.on("error", (error) => {
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === "ENOENT" ? "was not found" : `could not be started (${error.message})`;
            reject(new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The program "${command}" ${cause}. ${ifMissing}`));
        });
        child.on("close", (status) => resolve({ status: status ?? -1, ...output }));
        // A program may exit without reading its input; its status tells the rest.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** The end of a tool's output, where it says what went wrong. */
function outputTail({ stdout, stderr }, lines = 15) {
    return `${stdout}\n${stderr}`
        .split(/\r?\n/)
        .filter((line) => line.trim())
        .slice(-lines)
        .join("\n");
}
/** Runs the `build` command of a project's settings. */
async function runBuildCommand(command, root, log) {
    const result = await run(command, [], { cwd: root, shell: true, log });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BreakwaterError */ .VP(`The build command "${command}" ended with status ${result.status}. Mend the build, or "build" in the config.\n${outputTail(result)}`);
    }
}


/***/ }),

/***/ 53869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ inputDigests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22119);
/* harmony import */ var _tree_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63536);



/** Gives each project a digest of all that can affect its API on one side. */
function inputDigests(side) {
    const links = (0,_tree_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOfKind */ .i)(side.entries, "link");
    // Languages cannot see into submodules, so any of them may hold an input.
    const submodules = (0,_tree_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOfKind */ .i)(side.entries, "submodule");
    const digestOf = async (paths) => {
        const lines = [];
        for (const path of [...paths].sort()) {
            const id = side.entries.get(path)?.id ?? (await side.contentId(path));
            if (id)
                lines.push(`${id} ${path}`);
        }
        return (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(lines.join("\0"));
    };
    let wholeTree;
    return async ({ language, path, inputs, settings }) => {
        const content = inputs === side.files
            ? (wholeTree ??= digestOf(inputs))
            : digestOf(await withLinked(new Set([path, ...inputs, ...submodules]), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), links, side));
        return (0,_support_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(JSON.stringify([language, path, settings, await content]));
    };
}
/** Adds what the links among the inputs, or in the project's folder, lead to. */
async function withLinked(inputs, folder, links, side) {
    const followed = new Set(links.filter((link) => inputs.has(link) || isWithin(link, folder)));
    for (const link of followed) {
        inputs.add(link);
        const target = await side.linkTarget(link);
        for (const file of side.files) {
            // The second case is a link on the way to the target.
            if (!isWithin(file, target) && !isWithin(target, file))
                continue;
            inputs.add(file);
            if (side.entries.get(file)?.kind === "link")
                followed.add(file);
        }
    }
    return inputs;
}
function isWithin(path, folder) {
    return folder === "." || path === folder || path.startsWith(`${folder}/`);
}


/***/ }),

/***/ 70461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ lfsPointers),
/* harmony export */   DB: () => (/* binding */ submoduleMend),
/* harmony export */   Hk: () => (/* binding */ absentSubmodules),
/* harmony export */   KQ: () => (/* binding */ missingContent),
/* harmony export */   yg: () => (/* binding */ isSubmodulePresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _tree_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63536);





const largestPointer = 1024;
const submoduleMend = 'Give actions/checkout "submodules: recursive", or run "git submodule update --init".';
function isSubmodulePresent(root, path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path, ".git"));
}
function absentSubmodules(root, entries) {
    return (0,_tree_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsOfKind */ .i)(entries, "submodule").filter((path) => !isSubmodulePresent(root, path));
}
/** The files that Git LFS has left as pointers. */
async function lfsPointers(repository) {
    const { stdout } = await repository.attempt(["ls-files", "-z", ":(attr:filter=lfs)"]);
    const pointers = [];
    for (const path of stdout.split("\0").filter(Boolean)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository.root, path);
        const size = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(file).catch(() => undefined))?.size ?? Infinity;
        if (size <= largestPointer && (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(file))?.startsWith("version https://git-lfs"))
            pointers.push(path);
    }
    return pointers;
}
/** What the checkout lacks that may explain a failed build, each with its mend. */
async function missingContent(repository, entries) {
    const some = (paths) => paths.slice(0, 3).join(", ") + (paths.length > 3 ? " and more" : "");
    const submodules = absentSubmodules(repository.root, entries);
    const pointers = await lfsPointers(repository);
    const hints = [];
    if (submodules.length > 0)
        hints.push(`Submodules are not checked out (${some(submodules)}). ${submoduleMend}`);
    if (pointers.length > 0) {
        hints.push(`Files are Git LFS pointers (${some(pointers)}). Give actions/checkout "lfs: true", or run "git lfs pull".`);
    }
    return hints;
}


/***/ }),

/***/ 34969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _support_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98030);




/** A git repository. Nothing here moves HEAD, a branch or the index. */
class Repository {
    root;
    credentials;
    #authorisation;
    constructor(root, credentials) {
        this.root = root;
        this.credentials = credentials;
    }
    static async open(folder, credentials) {
        const result = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)
            ? await new Repository(folder, credentials).attempt(["rev-parse", "--show-toplevel"])
            : undefined;
        if (result?.status === 0)
            return new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(result.stdout.trim()), credentials);
        const mend = credentials ? "Run actions/checkout before this step, with git installed." : "Run this inside one.";
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(`${folder} is not in a git repository. ${mend}\n${result ? (0,_support_process_js__WEBPACK_IMPORTED_MODULE_2__/* .outputTail */ .ci)(result) : ""}`.trim());
    }
    attempt(args, options = {}) {
        // In a container job the runner's checkout belongs to another user.
        const trust = this.credentials ? ["-c", `safe.directory=${this.root}`] : [];
        return (0,_support_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)("git", ["--no-optional-locks", "-c", "core.longpaths=true", ...trust, ...args], {
            ...options,
            cwd: this.root,
            env: { GIT_TERMINAL_PROMPT: "0", ...options.env },
        });
    }
    async git(args, options) {
        const result = await this.attempt(args, options);
        if (result.status === 0)
            return result.stdout;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(`"git ${args.join(" ")}" failed in ${this.root}.\n${(0,_support_process_js__WEBPACK_IMPORTED_MODULE_2__/* .outputTail */ .ci)({ ...result, stdout: "" })}`);
    }
    async commitOf(ref) {
        const { status, stdout } = await this.attempt([
            "rev-parse",
            "-q",
            "--verify",
            "--end-of-options",
            `${ref}^{commit}`,
        ]);
        return status === 0 ? stdout.trim() : undefined;
    }
    /** Read from the commit itself, since in a shallow clone git hides them everywhere else. */
    async parentsOf(commit) {
        const [headers = ""] = (await this.git(["cat-file", "commit", commit])).split("\n\n", 1);
        return headers.match(/(?<=^parent )\w+$/gm) ?? [];
    }
    async isShallow() {
        return (await this.git(["rev-parse", "--is-shallow-repository"])).trim() === "true";
    }
    /** A sparse checkout lacks files that its commit has, so its API cannot be trusted. */
    async isSparse() {
        return (await this.attempt(["config", "--bool", "core.sparseCheckout"])).stdout.trim() === "true";
    }
    async objectFolder() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, (await this.git(["rev-parse", "--git-path", "objects"])).trim());
    }
    /** Makes sure that a commit is here. */
    async fetch(commit) {
        if (await this.commitOf(commit))
            return;
        // A depth would cut the history of a full clone.
        const depth = (await this.isShallow()) ? ["--depth=1"] : [];
        const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-auto-gc"];
        const args = ["fetch", ...quiet, ...depth, "--end-of-options", "origin", commit];
        const env = await this.authorisation();
        let result = await this.attempt(args, { env });
        if (result.status !== 0)
            result = await this.attempt(args, { env });
        if (result.status !== 0) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .BreakwaterError */ .VP(`Commit ${commit} could not be fetched from origin. Check that it still exists, and in a workflow that the token has "contents: read".\n${(0,_support_process_js__WEBPACK_IMPORTED_MODULE_2__/* .outputTail */ .ci)(result)}`);
        }
    }
    /** The commit of each tag. A shallow clone has few tags or none, so there origin is asked too. */
    async tags() {
        const listings = [await this.attempt(["show-ref", "--tags", "--dereference"])];
        if (await this.isShallow()) {
            listings.push(await this.attempt(["ls-remote", "--tags", "origin"], { env: await this.authorisation() }));
        }
        const tags = new Map();
        for (const { stdout } of listings) {
            // An annotated tag is listed twice, the second time with its commit.
            for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\srefs\/tags\/([^^\s]+)/gm))
                tags.set(name, id);
        }
        return tags;
    }
    /** The environment in which git may contact origin. */
    authorisation() {
        return (this.#authorisation ??= this.#authorise());
    }
    async #authorise() {
        if (!this.credentials?.token)
            return {};
        const server = `${new URL(this.credentials.server).origin}/`;
        // GitHub refuses a request with two Authorization headers.
        const persisted = await this.attempt(["config", "--get-urlmatch", "http.extraheader", server]);
        if (/authorization/i.test(persisted.stdout))
            return {};
        const slot = Number(process.env.GIT_CONFIG_COUNT ?? 0);
        const basic = Buffer.from(`x-access-token:${this.credentials.token}`).toString("base64");
        return {
            GIT_CONFIG_COUNT: String(slot + 1),
            [`GIT_CONFIG_KEY_${slot}`]: `http.${server}.extraheader`,
            [`GIT_CONFIG_VALUE_${slot}`]: `Authorization: basic ${basic}`,
        };
    }
}


/***/ }),

/***/ 53604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ commitSide),
  N: () => (/* binding */ workingSide)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/support/hash.ts
var hash = __webpack_require__(22119);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/workspace/missing-content.ts
var missing_content = __webpack_require__(70461);
// EXTERNAL MODULE: ./src/workspace/repository.ts
var repository = __webpack_require__(34969);
// EXTERNAL MODULE: ./src/workspace/tree-entries.ts
var tree_entries = __webpack_require__(63536);
;// CONCATENATED MODULE: ./src/workspace/export.ts






/** Writes a commit to a new folder outside the user's checkout, and returns that folder. */
async function exportCommit(repository, commit, context) {
    // A project at the root may take its name from the folder's.
    const root = (0,external_node_path_.join)(await context.temporaryFolder(), (0,external_node_path_.basename)(repository.root) || "repository");
    await exportInto(root, repository, commit);
    return root;
}
/**
 * The copy is a repository of its own that borrows the user's objects, since builds ask git about HEAD, and a linked
 * worktree would be registered in the user's repository. The user's git writes the files, with its filters and remotes.
 */
async function exportInto(root, source, commit) {
    await (0,promises_.mkdir)(root, { recursive: true });
    const gitFolder = (0,external_node_path_.join)(root, ".git");
    const [objects, pointers, authorisation] = await Promise.all([
        source.objectFolder(),
        (0,missing_content/* lfsPointers */.Ac)(source),
        source.authorisation(),
        new repository/* Repository */.L(root).git([
            "init",
            "--quiet",
            "--template=",
            ...(commit.length === 64 ? ["--object-format=sha256"] : []),
        ]),
    ]);
    await (0,promises_.writeFile)((0,external_node_path_.join)(gitFolder, "objects", "info", "alternates"), `${(0,files/* forwardSlashes */.R$)(objects)}\n`);
    for (const file of ["HEAD", "shallow"])
        await (0,promises_.writeFile)((0,external_node_path_.join)(gitFolder, file), `${commit}\n`);
    const plain = ["sparseCheckout", "splitIndex", "fsmonitor"].flatMap((setting) => ["-c", `core.${setting}=false`]);
    await source.git([...plain, `--work-tree=${root}`, "read-tree", "-u", "--reset", "--no-recurse-submodules", commit], {
        // Both sides get what the checkout has: large files, or their pointers.
        env: { ...authorisation, GIT_INDEX_FILE: (0,external_node_path_.join)(gitFolder, "index"), GIT_LFS_SKIP_SMUDGE: pointers[0] && "1" },
    });
    for (const [path, { kind, id }] of (0,tree_entries/* parseEntries */.K)(await source.git(["ls-tree", "-r", "-z", commit]))) {
        if (kind !== "submodule" || !id || !(0,missing_content/* isSubmodulePresent */.yg)(source.root, path))
            continue;
        const submodule = new repository/* Repository */.L((0,external_node_path_.join)(source.root, path), source.credentials);
        await submodule.fetch(id);
        await exportInto((0,external_node_path_.join)(root, path), submodule, id);
    }
}

;// CONCATENATED MODULE: ./src/workspace/side.ts










/** The user's checkout as it stands: tracked files, and untracked ones that are not ignored. */
async function workingSide(repository) {
    const { root } = repository;
    const [staged, status] = await Promise.all([
        repository.git(["ls-files", "-z", "--stage"]),
        repository.git(["status", "-z", "--porcelain", "--no-renames", "--untracked-files=all"]),
    ]);
    const entries = (0,tree_entries/* parseEntries */.K)(staged);
    const edited = status
        .split("\0")
        .filter((line) => line && line[1] !== " " && !/^\?\? (.*\/)?node_modules\//.test(line));
    await Promise.all(edited.map(async (line) => {
        const path = line.slice(3);
        const stats = await (0,promises_.lstat)((0,external_node_path_.join)(root, path)).catch(() => undefined);
        if (stats?.isFile())
            entries.set(path, { kind: "file" });
        else if (stats?.isSymbolicLink())
            entries.set(path, { kind: "link" });
        else if (stats && entries.get(path)?.kind === "submodule")
            entries.set(path, { kind: "submodule", id: (0,external_node_crypto_.randomUUID)() });
        else
            entries.delete(path);
    }));
    const linkTarget = async (path) => 
    // Where git cannot make links it writes the target as the file's text.
    resolveLink(path, await (0,promises_.readlink)((0,external_node_path_.join)(root, path)).catch(() => (0,promises_.readFile)((0,external_node_path_.join)(root, path), "utf8")));
    const checkout = {
        root,
        files: [...entries.keys()].sort(),
        read: (0,collections/* memoize */.Bj)((path) => (0,files/* readText */.yR)((0,external_node_path_.join)(root, path))),
    };
    return {
        ...checkout,
        entries,
        linkTarget,
        contentId: (0,collections/* memoize */.Bj)(async (path) => {
            const entry = entries.get(path);
            if (!entry || entry.id)
                return entry?.id;
            return (0,hash/* sha256 */.s)(entry.kind === "link" ? await linkTarget(path) : await (0,promises_.readFile)((0,external_node_path_.join)(root, path)));
        }),
        checkout: () => Promise.resolve(checkout),
    };
}
const linkDepthLimit = 8;
/** A commit, fetched if need be. Files that it shares with `working` are read from disk, which spares a process each. */
async function commitSide(repository, commit, working, context) {
    await repository.fetch(commit);
    const entries = (0,tree_entries/* parseEntries */.K)(await repository.git(["ls-tree", "-r", "-z", "--full-tree", commit]));
    const limit = (0,p_limit/* default */.A)(8);
    const readBlob = (0,collections/* memoize */.Bj)((id) => limit(async () => {
        const env = await repository.authorisation();
        return (0,support_text/* decodeText */.g7)(Buffer.from(await repository.git(["cat-file", "blob", id], { encoding: "latin1", env }), "latin1"));
    }));
    const linkTarget = async (path) => resolveLink(path, await readBlob(entries.get(path)?.id ?? ""));
    const read = async (path, depth = 0) => {
        const { kind, id } = entries.get(external_node_path_.posix.normalize(path)) ?? {};
        if (kind === "link" && depth < linkDepthLimit)
            return read(await linkTarget(path), depth + 1);
        if (kind !== "file" || !id)
            return undefined;
        return (working.entries.get(path)?.id === id ? await working.read(path) : undefined) ?? readBlob(id);
    };
    const tree = { files: [...entries.keys()].sort(), read: (path) => read(path) };
    let checkout;
    return {
        ...tree,
        entries,
        linkTarget,
        contentId: (path) => Promise.resolve(entries.get(path)?.id),
        checkout: () => (checkout ??= context.step(`Check out ${commit.slice(0, 7)}`, async () => {
            const root = await exportCommit(repository, commit, context);
            return { root, files: tree.files, read: (0,collections/* memoize */.Bj)((path) => (0,files/* readText */.yR)((0,external_node_path_.join)(root, path))) };
        })),
    };
}
function resolveLink(path, target) {
    return external_node_path_.posix.join(external_node_path_.posix.dirname(path), (0,files/* forwardSlashes */.R$)(target)).replace(/\/$/, "");
}


/***/ }),

/***/ 63536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ parseEntries),
/* harmony export */   i: () => (/* binding */ pathsOfKind)
/* harmony export */ });
const kindsByMode = { "120000": "link", "160000": "submodule" };
/** Reads the output of `git ls-tree -r -z` or `git ls-files -z --stage`. */
function parseEntries(output) {
    const entries = new Map();
    for (const [, mode = "", id, path = ""] of output.matchAll(/(\d{6}) (?:blob |commit )?(\w+)(?: \d)?\t([^\0]+)/g)) {
        entries.set(path, { kind: kindsByMode[mode] ?? "file", id });
    }
    return entries;
}
function pathsOfKind(entries, kind) {
    return [...entries].filter(([, entry]) => entry.kind === kind).map(([path]) => path);
}


/***/ })

};
