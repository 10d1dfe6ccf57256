export const id = 5158;
export const ids = [5158];
export const modules = {

/***/ 68011:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const Range = __webpack_require__(96782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 64737:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const Range = __webpack_require__(96782)
const validRange = (range, options) => {
  try {
    // Return '*' instead of '' so that truthiness works.
    // This will throw if it's invalid anyway
    return new Range(range, options).range || '*'
  } catch (er) {
    return null
  }
}
module.exports = validRange


/***/ }),

/***/ 988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Dependencies)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(68011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(88020);
// EXTERNAL MODULE: ./src/languages/typescript/packages/manifest.ts
var manifest = __webpack_require__(72144);
;// CONCATENATED MODULE: ./src/languages/typescript/packages/lockfiles.ts


const readers = {
    "pnpm-lock.yaml": readPnpm,
    "yarn.lock": readYarn,
    "npm-shrinkwrap.json": readNpm,
    "package-lock.json": readNpm,
    "bun.lock": readBun,
};
/** The path of the lockfile that governs a folder. */
function lockfilePath(tree, folder) {
    return (0,manifest/* upwardsFrom */.vO)(folder)
        .flatMap((above) => Object.keys(readers).map((name) => (0,manifest/* inFolder */._z)(above, name)))
        .find((path) => tree.files.includes(path));
}
async function readLockfile(tree, path) {
    const text = (await tree.read(path)) ?? "";
    const rootLength = path.lastIndexOf("/") + 1;
    try {
        const lookup = await readers[path.slice(rootLength)]?.(text);
        return { path, text, versionOf: (folder, name, range) => lookup?.(folder.slice(rootLength), name, range) };
    }
    catch (error) {
        throw new errors/* BreakwaterError */.VP(`${path} cannot be read (${(0,errors/* messageOf */.bD)(error).split("\n")[0]}). Have the package manager write it anew.`);
    }
}
function readNpm(text) {
    const { packages, dependencies } = (0,manifest/* objectAt */.lJ)(JSON.parse(text));
    return (folder, name) => {
        const places = (0,manifest/* upwardsFrom */.vO)(folder).map((above) => (0,manifest/* objectAt */.lJ)(packages)[(0,manifest/* inFolder */._z)(above, `node_modules/${name}`)]);
        const entry = (0,manifest/* objectAt */.lJ)(places.find(Boolean) ?? (0,manifest/* objectAt */.lJ)(dependencies)[name]);
        const [version, realName] = [(0,manifest/* textAt */.$6)(entry.version), (0,manifest/* textAt */.$6)(entry.name)];
        return version && realName ? `npm:${realName}@${version}` : version;
    };
}
async function readPnpm(text) {
    const { parse } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    // The list of packages is nearly all of the file, and is not needed.
    const head = text
        .split(/^---$/m)
        .at(-1)
        ?.split(/^packages:/m)[0] ?? "";
    const lock = (0,manifest/* objectAt */.lJ)(parse(head, { logLevel: "error" }));
    return (folder, name) => {
        const importer = (0,manifest/* objectAt */.lJ)((0,manifest/* objectAt */.lJ)(lock.importers)[folder || "."] ?? lock);
        const kinds = [importer.dependencies, importer.devDependencies, importer.optionalDependencies];
        const entry = kinds.map((kind) => (0,manifest/* objectAt */.lJ)(kind)[name]).find(Boolean);
        const version = ((0,manifest/* textAt */.$6)(entry) ?? (0,manifest/* textAt */.$6)((0,manifest/* objectAt */.lJ)(entry).version))?.replace(/\(.*|(?<=^\d.*)_.*/, "");
        return version && /^\/?[^:]+@\d/.test(version) ? `npm:${version.replace(/^\//, "")}` : version;
    };
}
function readYarn(text) {
    const versions = new Map();
    for (const [, keys = "", version = ""] of text.matchAll(/^(\S.*):\n {2}version:? "?([^"\n]+)/gm)) {
        for (const key of keys.split(", "))
            versions.set(key.replaceAll('"', ""), version);
    }
    return (_folder, name, range) => {
        const version = versions.get(`${name}@${range}`) ?? versions.get(`${name}@npm:${range}`);
        return version && range.startsWith("npm:") ? `${range.replace(/(?<!:)@[^@]*$/, "")}@${version}` : version;
    };
}
function readBun(text) {
    const entries = [...text.matchAll(/^ {4}"([^"]+)": \["([^"]+)"/gm)].map(([, name, spec]) => [name, spec]);
    const specs = new Map(entries);
    return (_folder, name) => specs.get(name)?.startsWith(`${name}@`) ? specs.get(name)?.slice(name.length + 1) : undefined;
}

// EXTERNAL MODULE: ./src/languages/typescript/packages/npm.ts
var npm = __webpack_require__(93476);
;// CONCATENATED MODULE: ./src/languages/typescript/packages/dependencies.ts








/** Packages use Node's types without saying so. */
const impliedRanges = new Map([["@types/node", "^22"]]);
/** Gets the dependencies that a side lacks: from the user's checkout where they are the right ones, or else from npm. */
class Dependencies {
    repository;
    workspace;
    context;
    constructor(repository, workspace, context) {
        this.repository = repository;
        this.workspace = workspace;
        this.context = context;
    }
    /** `wanted` gives, for each package, a file that imports it. Those that are not worth installing are only borrowed. */
    async provide(wanted, isWorthInstalling) {
        const folders = new Map();
        const versions = new Map();
        for (const [name, importer] of wanted) {
            const manifests = this.repository.above(importer);
            const folder = manifests[0]?.folder ?? "";
            const version = await this.#versionOf(name, manifests);
            const borrowed = await this.#borrow(name, folder, version);
            if (borrowed)
                folders.set(name, borrowed);
            else if (version && isWorthInstalling(name) && (0,npm/* isInstallable */.qS)(name, version))
                versions.set(name, version);
        }
        return versions.size > 0 ? this.#install(versions, folders) : { folders };
    }
    async #install(versions, folders) {
        try {
            const folder = await (0,npm/* install */.ai)(versions, (0,external_node_path_.join)(this.workspace?.root ?? this.context.cwd, ".npmrc"), this.context);
            for (const name of versions.keys())
                folders.set(name, folder);
            return { folders };
        }
        catch (error) {
            const isPassing = !(error instanceof npm/* RefusedError */.fk);
            if (isPassing || versions.size === 1)
                return { folders, trouble: (0,errors/* messageOf */.bD)(error), isPassing };
            // One private package should not cost the others.
            const results = [];
            for (const entry of versions)
                results.push(await this.#install(new Map([entry]), folders));
            const trouble = results.flatMap((result) => result.trouble ?? []).join(" ");
            return { folders, trouble: trouble || undefined, isPassing: results.some((result) => result.isPassing) };
        }
    }
    #lockfile = (0,collections/* memoize */.Bj)((path) => readLockfile(this.repository.tree, path));
    async #versionOf(name, manifests) {
        const declaring = manifests.find(({ dependencies }) => dependencies.has(name));
        const folder = (declaring ?? manifests[0])?.folder ?? "";
        const range = declaring?.dependencies.get(name);
        const path = lockfilePath(this.repository.tree, folder);
        const locked = path && (await this.#lockfile(path)).versionOf(folder, name, range ?? "");
        return locked ?? range ?? impliedRanges.get(name);
    }
    async #borrow(name, folder, version) {
        const { workspace } = this;
        if (!workspace)
            return undefined;
        const lockfile = lockfilePath(this.repository.tree, folder);
        for (const above of (0,manifest/* upwardsFrom */.vO)(folder)) {
            const path = (0,manifest/* inFolder */._z)(above, `node_modules/${name}/package.json`);
            const text = await (0,files/* readText */.yR)((0,external_node_path_.join)(workspace.root, path));
            if (text === undefined)
                continue;
            const isRight = version === undefined ||
                satisfies_default()((0,manifest/* parseManifest */.Ng)(text, path).version ?? "", version.replace(/^npm:.+@/, "")) ||
                (lockfile ? await this.#isUnchanged(lockfile) : !(0,npm/* isInstallable */.qS)(name, version));
            return isRight ? (0,external_node_path_.join)(workspace.root, above) : undefined;
        }
        return undefined;
    }
    #isUnchanged = (0,collections/* memoize */.Bj)(async (path) => (await this.#lockfile(path)).text === (await this.workspace?.read(path)));
}


/***/ }),

/***/ 93476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ download),
/* harmony export */   ai: () => (/* binding */ install),
/* harmony export */   fk: () => (/* binding */ RefusedError),
/* harmony export */   qS: () => (/* binding */ isInstallable)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _support_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98030);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72144);







/** The registry answered, and will answer the same next time. */
class RefusedError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP {
}
function npm(args, cwd, log) {
    const env = {
        npm_config_update_notifier: "false",
        // npm waits over a minute, by default, before it gives up on a registry.
        npm_config_fetch_retry_mintimeout: "300",
        npm_config_fetch_retry_maxtimeout: "1500",
    };
    return (0,_support_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)("npm", [...args, "--ignore-scripts"], { cwd, env, log, ifMissing: "Install Node.js with npm." });
}
const codeOf = ({ stderr }) => /npm (?:error|ERR!) code (\w+)/.exec(stderr)?.[1];
/** Downloads `name@version` with the user's npm settings, and gives the archive's path. */
async function download(spec, context) {
    const [, name = "", version = "latest"] = /^(.[^@]*)(?:@(.+))?$/.exec(spec) ?? [];
    if ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .packageNameOf */ .dG)(name) !== name || !(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(version) ?? /^[a-z][\w-]*$/i.test(version))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP(`"npm:${spec}" does not name a release. Write it as npm:name@1.2.3 or npm:name@latest.`);
    }
    const folder = await context.temporaryFolder();
    const args = ["pack", `${name}@${version}`, "--pack-destination", folder, "--workspaces=false", "--loglevel=error"];
    const result = await context.step(`Downloading ${name}@${version}`, (log) => npm(args, context.cwd, log));
    const [archive] = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder);
    if (result.status === 0 && archive)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, archive);
    const code = codeOf(result);
    if (code === "ETARGET")
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP(`${name} has no version ${version}. "npm view ${name} versions" lists those it has.`);
    if (code === "ENOVERSIONS" || (code === "E404" && !/\.tgz\b/.test(result.stderr))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .NotPublishedError */ .mn(`The registry has no package ${name}. Check the name, and npm's login if it is private.`);
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP(`npm could not download ${name}@${version}. Check the network, and the registry and login in npm's settings.\n${(0,_support_process_js__WEBPACK_IMPORTED_MODULE_4__/* .outputTail */ .ci)(result, 5)}`);
}
/** Only a registry's releases are installed: npm would build anything else, scripts included. */
function isInstallable(name, version) {
    const [, alias = name, range = version] = /^npm:(.[^@]*)@(.+)$/.exec(version) ?? [];
    return ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .packageNameOf */ .dG)(name) === name &&
        (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .packageNameOf */ .dG)(alias) === alias &&
        (semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(range) !== null || /^[a-z]+$/.test(range)));
}
/** Installs packages, without their scripts, in a folder of the cache. `settings` is the `.npmrc` to go by. */
function install(versions, settings, context) {
    const dependencies = Object.fromEntries([...versions].sort());
    const names = Object.keys(dependencies).join(", ");
    const fill = async (folder) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.copyFile)(settings, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".npmrc")).catch(() => { });
        const flags = [
            "--legacy-peer-deps",
            "--omit=optional",
            "--no-bin-links",
            "--no-audit",
            "--no-fund",
            "--no-package-lock",
        ];
        const args = [
            "install",
            ...flags,
            "--engine-strict=false",
            "--global=false",
            "--git=breakwater-runs-no-git",
            "--loglevel=error",
        ];
        const result = await context.step(`Installing ${names}`, (log) => npm(args, folder, log));
        // It may hold a token, and the folder is kept.
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".npmrc"), { force: true });
        if (result.status === 0)
            return;
        const code = codeOf(result) ?? `status ${result.status}`;
        const isRefusal = /^E(40[134]|TARGET|NOVERSIONS|UNSUPPORTEDPROTOCOL|BADPLATFORM|NOENT|NOGIT)$/.test(code);
        throw new (isRefusal ? RefusedError : _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP)(`npm could not install ${names} (${code}).`);
    };
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(settings).then((text = "") => {
        const registries = [
            ...text.split("\n").filter((line) => /^[^/]*registry\s*=/.test(line)),
            process.env.npm_config_registry,
        ];
        return context.keptFolder(`npm ${JSON.stringify([dependencies, registries])}`, fill);
    });
}


/***/ }),

/***/ 85158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   snapshotInput: () => (/* binding */ snapshotInput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _packages_dependencies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(988);
/* harmony import */ var _packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72144);
/* harmony import */ var _packages_npm_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93476);
/* harmony import */ var _packages_projects_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97713);
/* harmony import */ var _packages_repository_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86257);










async function snapshotInput(input, context) {
    const opening = open(input, context);
    // The compiler loads while npm downloads.
    const [{ tree, folder, isWorkInProgress }, { Side }, { takeSnapshot }] = await Promise.all([
        opening,
        __webpack_require__.e(/* import() */ 4554).then(__webpack_require__.bind(__webpack_require__, 4554)),
        Promise.all(/* import() */[__webpack_require__.e(8955), __webpack_require__.e(8649)]).then(__webpack_require__.bind(__webpack_require__, 58649)),
    ]);
    const shownAs = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(input) === "package.json" ? input : `package.json of ${input}`;
    const path = folder ? `${folder}/package.json` : "package.json";
    const text = await tree.read(path);
    if (text === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .BreakwaterError */ .VP(`${input} has no package.json. Give a package's folder, or what "npm pack" makes.`);
    (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .parseManifest */ .Ng)(text, path, shownAs);
    const repository = await _packages_repository_js__WEBPACK_IMPORTED_MODULE_8__/* .Repository */ .L.read(tree);
    const side = new Side(tree.root, repository, (manifest) => isWorkInProgress && !isFreshlyUnpacked(tree, manifest));
    const dependencies = new _packages_dependencies_js__WEBPACK_IMPORTED_MODULE_4__/* .Dependencies */ .i(repository, isWorkInProgress ? tree : undefined, context);
    const snapshots = [];
    for (const manifest of await packagesAt(repository, folder)) {
        snapshots.push(await takeSnapshot({ side, manifest, dependencies, context, base: folder, shownAs, isKept: false }));
    }
    return snapshots;
}
/** The package in the folder or, for the private root of a workspace, its libraries. */
async function packagesAt(repository, folder) {
    const { byFolder, tree } = repository;
    const own = byFolder.get(folder);
    const isRoot = own?.fields.private && !own.fields.exports && [...byFolder.keys()].some((it) => repository.membership(it));
    const paths = isRoot && !folder ? (await (0,_packages_projects_js__WEBPACK_IMPORTED_MODULE_7__/* .findProjects */ .O)(tree)).map(({ path }) => path) : [];
    const members = paths.flatMap((path) => repository.above(path)[0] ?? []);
    return members.length > 0 ? members : own ? [own] : [];
}
async function open(input, context) {
    if (input.startsWith("npm:"))
        return openArchive(await (0,_packages_npm_js__WEBPACK_IMPORTED_MODULE_6__/* .download */ .RG)(input.slice(4), context), input, context);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(context.cwd, input);
    const kind = await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path);
    if (!kind)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .BreakwaterError */ .VP(`${input} does not exist. Check the path.`);
    if (kind === "file" && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path) !== "package.json")
        return openArchive(path, input, context);
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(kind === "file" ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) : path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "package.json"))) {
        const archives = (await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .folderCheckout */ .BS)(folder)).files.filter((file) => /^[^/]+\.(tgz|tar\.gz)$/i.test(file));
        if (archives.length === 1)
            return openArchive((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ...archives), input, context);
    }
    const isInstalled = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(folder).includes("/node_modules/");
    const root = (!isInstalled && (await workspaceAround(folder))) || folder;
    return {
        tree: await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .folderCheckout */ .BS)(root),
        folder: (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, folder)),
        isWorkInProgress: !isInstalled,
    };
}
async function openArchive(path, shownAs, context) {
    const { unpack } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(2075)]).then(__webpack_require__.bind(__webpack_require__, 42075));
    const root = await context.temporaryFolder();
    const files = await unpack(path, root, shownAs);
    return { tree: { root, files, read: (file) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, file)) }, folder: "", isWorkInProgress: false };
}
/** The root of the npm, pnpm or Yarn workspace that the folder lies in. */
async function workspaceAround(folder) {
    const above = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder);
    if (above === folder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")))
        return undefined;
    const isRoot = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(above, "pnpm-workspace.yaml")) ||
        /"workspaces"\s*:/.test((await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(above, "package.json"))) ?? "");
    return isRoot ? above : workspaceAround(above);
}
/** An unpacked release may hold sources too, but none is newer than its declarations, and no repository is around. */
function isFreshlyUnpacked({ root, files }, { folder }) {
    for (let above = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, folder); above !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(above); above = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(above)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(above, ".git")))
            return false;
    }
    const typed = (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .filesBelow */ .DR)(folder, files).filter(_packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isTyped */ .xN);
    const newest = (paths) => paths.reduce((time, path) => Math.max(time, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0), 0);
    const sources = typed.filter((path) => !(0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isDeclarationFile */ .BA)(path));
    const copyingTime = 2000;
    return sources.length === 0 || newest(sources) <= newest(typed.filter(_packages_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isDeclarationFile */ .BA)) + copyingTime;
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


/***/ })

};
