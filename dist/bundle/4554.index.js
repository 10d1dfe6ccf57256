export const id = 4554;
export const ids = [4554];
export const modules = {

/***/ 83638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ readConfigs),
/* harmony export */   o: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var typescript__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6768);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87700);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15240);
/* harmony import */ var _packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72144);







const preferred = ["tsconfig.build.json", "tsconfig.lib.json", "tsconfig.src.json", "tsconfig.json", "jsconfig.json"];
function readSource(path) {
    try {
        return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    }
    catch {
        return undefined;
    }
}
function readConfigs(repository, root, folder, files) {
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder);
    const own = [...files].filter((file) => /^[jt]sconfig[^/]*\.json$/.test(file)).map((file) => (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .inFolder */ ._z)(folder, file));
    const main = [...preferred.map((name) => (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .inFolder */ ._z)(folder, name)), ...own].find((path) => own.includes(path)) ??
        (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .upwardsFrom */ .vO)(folder)
            .map((above) => (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .inFolder */ ._z)(above, "tsconfig.json"))
            .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
    const chosen = main === undefined ? undefined : parse(repository, root, main, true);
    const others = own.filter((path) => path !== main).map((path) => parse(repository, root, path, false));
    const within = (path) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(home, path));
    const outputs = [chosen, ...others].flatMap((config) => {
        const { outDir, declarationDir, rootDir } = config?.options ?? {};
        const sources = rootDir ? [within(rootDir)] : ["src", ""];
        return [declarationDir ?? [], outDir ?? []]
            .flat()
            .flatMap((output) => sources.map((source) => [within(output), source]));
    });
    const isOutput = (path) => /^(dist|build|out)\//.test(path) || outputs.some(([it]) => it && path.startsWith(`${it}/`));
    const isInPlace = (path) => path.startsWith("../")
        ? repository.above((0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .inFolder */ ._z)(folder, path))[0]?.folder === ""
        : files.has(path) && !isOutput(path);
    const ambient = (chosen?.fileNames ?? []).filter((path) => (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isDeclarationFile */ .BA)(path) && isInPlace(within(path)));
    return { options: chosen?.options ?? {}, ambient, outputs };
}
function parse(repository, root, path, isMain) {
    // A config extends a workspace's package on its own side. One from the registry says nothing that matters here, and
    // reading it only where it happens to be installed would set the sides apart.
    const locate = (file) => {
        const [, name = "", rest = ""] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)$/.exec((0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(`/${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, file)}`)) ?? [];
        const sibling = repository.byName.get(name);
        return name ? sibling && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, sibling.folder, rest) : file;
    };
    const host = {
        useCaseSensitiveFileNames: typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys.useCaseSensitiveFileNames,
        readDirectory: (...args) => (isMain ? typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys.readDirectory(...args) : []),
        fileExists: (file) => typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys.fileExists(locate(file) ?? ""),
        readFile: (file) => readSource(locate(file) ?? ""),
        realpath: (file) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)(locate(file) ?? file),
    };
    const file = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    const json = typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.parseConfigFileTextToJson(file, readSource(file) ?? "");
    if (!json.error)
        return typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.parseJsonConfigFileContent(json.config, host, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(file, ".."), undefined, file);
    if (!isMain)
        return undefined;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .BreakwaterError */ .VP(`${path} is not valid JSON (${typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.flattenDiagnosticMessageText(json.error.messageText, " ")}) Mend the file.`);
}


/***/ }),

/***/ 4554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Side: () => (/* binding */ Side)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58658);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88020);
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69877);
/* harmony import */ var _packages_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72144);
/* harmony import */ var _packages_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11719);
/* harmony import */ var _configs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83638);







/** One side of a comparison on disk: a checkout, a folder or an unpacked archive. */
class Side {
    root;
    repository;
    prefersSource;
    constructor(root, repository, 
    /** Whether a package's sources are read in place of its built output. */
    prefersSource) {
        this.root = root;
        this.repository = repository;
        this.prefersSource = prefersSource;
    }
    absolute(...paths) {
        return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.root, ...paths));
    }
    /** The path within the side; undefined for a dependency's file. */
    ownPath(file) {
        const path = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(this.root, file));
        return /(^|\/)node_modules\//.test(path) || (path.startsWith("..") && file.includes("/node_modules/"))
            ? undefined
            : path;
    }
    packageOf = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((manifest) => {
        const { folder, name = "" } = manifest;
        const { tree, byFolder } = this.repository;
        const files = new Set((0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(folder, tree.files));
        const prefersSource = this.prefersSource(manifest);
        const nested = new Map();
        for (const inner of (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(folder, [...byFolder.keys()])) {
            const stub = byFolder.get(folder ? `${folder}/${inner}` : inner);
            const isStub = stub?.name === undefined || stub.name === `${name}/${inner}`;
            if (inner && stub && isStub && !inner.includes("/"))
                nested.set(inner, stub.fields);
        }
        const find = (configs, bundled) => {
            const layout = { files, prefersSource, outputs: configs.outputs, bundled: new Map(bundled), packageName: name };
            return { ...configs, manifest, entries: (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_2__/* .findEntries */ .I)(manifest, layout, nested) };
        };
        const asBuilt = prefersSource ? undefined : find({ options: {}, ambient: [], outputs: [] }, []);
        if (asBuilt?.entries.every(isSettled))
            return asBuilt;
        const settings = [...files].filter((file) => _packages_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .bundlerConfig */ .hn.test(file));
        const bundled = settings.flatMap((file) => (0,_packages_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .bundledEntries */ .L9)((0,_configs_js__WEBPACK_IMPORTED_MODULE_5__/* .readSource */ .o)(this.absolute(folder, file)) ?? ""));
        return find((0,_configs_js__WEBPACK_IMPORTED_MODULE_5__/* .readConfigs */ .c)(this.repository, this.root, folder, files), bundled);
    });
}
/** Its declarations were found, so that no tsconfig is needed. */
function isSettled({ files, lost }) {
    return lost.length === 0 && [...files.values()].every((file) => /\.d\.[cm]?ts$/.test(file));
}


/***/ }),

/***/ 69877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findEntries),
/* harmony export */   W: () => (/* binding */ publishedFields)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58658);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15240);
/* harmony import */ var _exports_map_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30093);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72144);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11719);





const formats = ["import", "require"];
const platforms = [
    "browser",
    "react-native",
    "react-server",
    "worker",
    "workerd",
    "edge-light",
    "deno",
    "bun",
    "electron",
];
/** The fields as they are published: pnpm and Yarn put those of `publishConfig` in place. */
function publishedFields({ fields }) {
    return { ...fields, ...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(fields.publishConfig) };
}
/** `nested` are the manifests in the package's folders, which make those folders importable where `exports` is absent. */
function findEntries(manifest, layout, nested) {
    const fields = publishedFields(manifest);
    const exports = exportsOf(fields, nested);
    const keys = Object.keys(exports);
    const development = exportsOf(manifest.fields, nested);
    const entries = keys
        .flatMap((key) => {
        const hints = layout.prefersSource ? sourceHints(manifest.fields, key, development[key]) : [];
        const finder = new EntryFinder(layout, exports[key], hints, fields.type === "module");
        if (!key.includes("*"))
            return finder.entry(key, key);
        // Where the pattern has no extension, the importer writes one.
        const ending = finder.targets().every(({ path }) => path.endsWith("*")) ? ".js" : "";
        return finder
            .stars(key, ending)
            .map((star) => [_exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .fillStar */ .Sk(key, star), star])
            .filter(([subpath]) => _exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .keyFor */ .bm(subpath, keys) === key)
            .flatMap(([subpath, star]) => finder.entry(subpath, key, star));
    })
        .sort((left, right) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(left.subpath, right.subpath));
    // Where a package ships declarations, a subpath without them has no types for its consumers either.
    const has = ({ files }, test) => [...files.values()].some(test);
    const isDeclared = entries.some((entry) => entry.subpath === "." && has(entry, _manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeclarationFile */ .BA));
    return entries.map((entry) => (isDeclared && !has(entry, _manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTyped */ .xN) ? { ...entry, files: new Map() } : entry));
}
function exportsOf(fields, nested) {
    if (fields.exports !== undefined && fields.exports !== null) {
        return Object.fromEntries(Object.entries(_exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .subpathsOf */ .aP(fields.exports)).filter(([key]) => !key.endsWith("/")));
    }
    const folders = [...nested].flatMap(([folder, inner]) => {
        const [types, main] = [inner.typings ?? inner.types, inner.main].map((path) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(path) && `${folder}/${(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(path)}`);
        return (types ?? main) ? [[`./${folder}`, { types: types ?? main, default: main ?? types }]] : [];
    });
    return { ...Object.fromEntries(folders), ..._exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .impliedExports */ .og(fields) };
}
/** Sources that the manifest names for the repository's own tools. */
function sourceHints(fields, key, development) {
    const listed = [development, (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(fields.tshy).exports)[key], key === "." ? fields.source : undefined];
    return _exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .targetsOf */ .QR(listed, (condition) => !platforms.includes(condition))
        .map(({ path }) => path)
        .filter((path) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTyped */ .xN)(path) && !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeclarationFile */ .BA)(path));
}
class EntryFinder {
    layout;
    value;
    hints;
    isModule;
    constructor(layout, value, hints, isModule) {
        this.layout = layout;
        this.value = value;
        this.hints = hints;
        this.isModule = isModule;
    }
    /** Under the given conditions, or under any. */
    targets(...conditions) {
        const holds = (name) => _exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .isTypesCondition */ .hr(name) || conditions.includes(name);
        return _exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .targetsOf */ .QR(this.value, conditions.length > 0 ? holds : (name) => !name.startsWith("types@") || holds(name));
    }
    stars(key, ending) {
        const paths = this.targets()
            .map(({ path }) => path + ending)
            .filter(_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m);
        if (paths.length === 0)
            return this.targets().length > 0 ? ["*"] : [];
        const candidates = [...this.hints.map((hint) => [hint]), ...(0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .candidatesFor */ ._j)(this.layout, key, paths)];
        return (0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .findStars */ .dj)(this.layout, candidates).map((star) => star + ending);
    }
    entry(subpath, key, star = "") {
        const present = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(_exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionsIn */ .AV(this.value));
        const any = [...this.targets("import", "node"), ...this.targets("require", "node"), ...this.targets()];
        if (any.length === 0)
            return [];
        const pathsOf = (targets) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(targets.map(({ path }) => _exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .fillStar */ .Sk(path, star))).filter((path) => !isAsset(path));
        const hints = this.hints.map((hint) => [_exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .fillStar */ .Sk(hint, star)]);
        const find = (targets) => {
            const paths = pathsOf(targets);
            return paths.length > 0
                ? ((0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .findFile */ .qE)(this.layout, hints) ?? (0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .findFile */ .qE)(this.layout, (0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .candidatesFor */ ._j)(this.layout, subpath, paths)))
                : undefined;
        };
        const fallback = find(any);
        const files = new Map();
        for (const condition of [...formats, ...platforms.filter((name) => present.includes(name))]) {
            const file = find(formats.includes(condition) ? this.targets(condition, "node") : this.targets(condition, "import"));
            const chosen = file && ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTyped */ .xN)(file) || !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTyped */ .xN)(fallback ?? "")) ? file : fallback;
            if (chosen)
                files.set(condition, chosen);
        }
        const conditions = formats.filter((format) => this.#serves(format));
        const lost = fallback ? [] : pathsOf(any);
        return [{ subpath, conditions, pattern: key === subpath ? undefined : key, files, lost }];
    }
    /** `require` is served where it is named, or where it falls to a file that is no ES module. */
    #serves(format) {
        const all = [...this.targets(format, "node"), ...this.targets(format, ...platforms)];
        const isForTypes = ({ conditions }) => conditions.some(_exports_map_js__WEBPACK_IMPORTED_MODULE_0__/* .isTypesCondition */ .hr);
        const hasRuntime = !this.targets().every(isForTypes);
        const target = all.find((candidate) => !hasRuntime || !isForTypes(candidate));
        if (!target || format === "import")
            return target !== undefined;
        const isEsModule = /\.m[jt]s$/.test(target.path) || (this.isModule && /\.[jt]sx?$/.test(target.path));
        return target.conditions.includes("require") || !isEsModule;
    }
}
function isAsset(path) {
    return /\.(jsonc?|[sp]?css|sass|less|wasm|node|svg|png|html|md|txt|ya?ml|vue|svelte|astro|woff2?|map|graphql|proto)$|\*$/.test(path);
}


/***/ }),

/***/ 30093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ conditionsIn),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   Sk: () => (/* binding */ fillStar),
/* harmony export */   WB: () => (/* binding */ matchStar),
/* harmony export */   aP: () => (/* binding */ subpathsOf),
/* harmony export */   bm: () => (/* binding */ keyFor),
/* harmony export */   hr: () => (/* binding */ isTypesCondition),
/* harmony export */   og: () => (/* binding */ impliedExports)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56055);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72144);



/** `exports` by subpath, whichever of its short forms is used. */
function subpathsOf(exports) {
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(exports) && Object.keys(exports).some((key) => key.startsWith(".")) ? exports : { ".": exports };
}
/** The targets whose conditions all hold, in the order that they are tried. A `null` ends the search. */
function targetsOf(value, holds) {
    const targets = [];
    const walk = (node, conditions) => {
        if (typeof node === "string")
            targets.push({ path: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .inFolder */ ._z)("", node), conditions });
        if (Array.isArray(node))
            return node.every((item) => walk(item, conditions));
        const branches = Object.entries((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(node)).filter(([key]) => key === "default" || holds(key));
        return node !== null && branches.every(([key, branch]) => walk(branch, [...conditions, key]));
    };
    walk(value, []);
    return targets;
}
function conditionsIn(value) {
    if (Array.isArray(value))
        return value.flatMap(conditionsIn);
    return Object.entries((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(value)).flatMap(([key, branch]) => [key, ...conditionsIn(branch)]);
}
function isTypesCondition(condition) {
    return condition === "types" || (condition.startsWith("types@") && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compilerVersion */ .g, condition.slice(6)));
}
/** What `*` stands for in `text`; undefined when it does not match. */
function matchStar(pattern, text) {
    const [before = "", after = ""] = pattern.split("*");
    const star = text.slice(before.length, text.length - after.length);
    return star && fillStar(pattern, star) === text ? star : undefined;
}
function fillStar(pattern, star) {
    return pattern.replaceAll("*", () => star);
}
/** The key of an `exports` map that serves a subpath: the exact one, or else the most specific pattern. */
function keyFor(subpath, keys) {
    if (keys.includes(subpath))
        return subpath;
    return keys
        .filter((key) => key.includes("*") && matchStar(key, subpath) !== undefined)
        .sort((left, right) => right.indexOf("*") - left.indexOf("*") || right.length - left.length)[0];
}
/** The `exports` map that says what the older fields of a manifest say. */
function impliedExports(fields) {
    const versions = Object.entries((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(fields.typesVersions));
    const rewrites = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(versions.find(([range]) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compilerVersion */ .g, range))?.[1]);
    const rewrite = (path) => {
        const key = keyFor(path, Object.keys(rewrites)) ?? "";
        return [...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textsAt */ .i1)(rewrites[key]).map((target) => fillStar(target, matchStar(key, path) ?? "")), path];
    };
    const main = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .inFolder */ ._z)("", (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields.main) ?? (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields.module) ?? "index.js");
    const types = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields.typings) ?? (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields.types);
    const typed = [...rewrite(types ? (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .inFolder */ ._z)("", types) : main.replace(/(\.js)?$/, ".d.ts")), main];
    const isDeep = (key) => !/^(\*|\.|index(\.d\.ts)?)$/.test(key) && !key.endsWith(".d.ts") && !typed.includes(key);
    const subpaths = Object.entries(rewrites).filter(([key]) => isDeep(key) && !(types && matchStar(key, (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .inFolder */ ._z)("", types))));
    return {
        ".": { types: [...typed, "index.d.ts"], default: main },
        ...Object.fromEntries(subpaths.map(([key, targets]) => [`./${(0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .inFolder */ ._z)("", key)}`, { types: targets }])),
    };
}


/***/ }),

/***/ 11719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L9: () => (/* binding */ bundledEntries),
/* harmony export */   _j: () => (/* binding */ candidatesFor),
/* harmony export */   dj: () => (/* binding */ findStars),
/* harmony export */   hn: () => (/* binding */ bundlerConfig),
/* harmony export */   qE: () => (/* binding */ findFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58658);
/* harmony import */ var _exports_map_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30093);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72144);




const sourceFolders = ["src", "source", "lib", ""];
const outputFolder = /^[._]?(dist|build|out|output|lib|es|esm|cjs|umd|pkg|release|distribution|compiled)([-_.]\w+)?$/;
const formatFolder = /^_?(dist|lib|src|source|es\d*|f?esm\d*|[cm]js|js|umd|commonjs|module|esnext|dts|types?|typings|declarations|ts[\d.]*|modern|legacy|node|browser|default|import|require|prod(uction)?|dev(elopment)?)$/;
const formatSuffix = /([.-](esm?|[cm]js|umd|min|module|modern|bundle|bundler|prod(uction)?|dev(elopment)?|node|browser))+$/;
const testFile = /\.(test|spec|test-d|stories|bench)\.\w+$|(^|\/)(__\w+__|tests?|node_modules)\//;
const typedEndings = [".ts", ".tsx", ".mts", ".cts", ".d.ts"];
const plainEndings = [".js", ".jsx", ".mjs", ".cjs"];
const stemOf = (path) => path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, "");
const withEndings = (stems, endings) => stems.map((stem) => endings.map((ending) => stem + ending));
/**
 * The files that may hold the API of a manifest's targets, best first. Each group holds spellings of one idea, so that a
 * pattern takes the matches of a whole group.
 */
function* candidatesFor(layout, subpath, targets) {
    const guessed = (paths) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(paths.flatMap((target) => sourceStems(layout, target)));
    const declared = targets.map(declarationsFor);
    const built = targets.filter((target) => isBuilt(layout, target));
    const own = targets.filter((target) => !built.includes(target));
    const plain = (paths) => paths.map((path) => ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(path) ? [path] : [`${path}.js`, (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(path, "index.js")]));
    // The first candidates nearly always exist, and the guesses are costly for a package of many entry points.
    if (layout.prefersSource) {
        yield* own.map(declarationsFor);
        yield* withEndings(guessed(built), typedEndings);
    }
    yield* declared;
    const byName = built.length > 0 || !targets.some((it) => layout.files.has(it)) ? subpathStems(layout, subpath) : [];
    const stems = guessed(targets);
    yield* withEndings(stems, typedEndings);
    yield* withEndings(byName, typedEndings);
    yield* plain(layout.prefersSource ? own : targets);
    yield* withEndings([...stems, ...byName], plainEndings);
    if (layout.prefersSource)
        yield* plain(built);
}
/** The first candidate that exists. */
function findFile(layout, candidates) {
    for (const group of candidates) {
        const found = group.find((path) => layout.files.has(path));
        if (found !== undefined)
            return found;
    }
    return undefined;
}
/** What `*` can stand for, by the first group that has matches. */
function findStars(layout, candidates) {
    const files = [...layout.files].filter((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(file) && !testFile.test(file));
    for (const group of candidates) {
        const stars = group
            .filter((pattern) => pattern.includes("*"))
            .flatMap((pattern) => files.flatMap((file) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isDeclarationFile */ .BA)(file) === (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isDeclarationFile */ .BA)(pattern) ? ((0,_exports_map_js__WEBPACK_IMPORTED_MODULE_1__/* .matchStar */ .WB)(pattern, file) ?? []) : []));
        if (stars.length > 0)
            return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(stars);
    }
    return [];
}
/** What the compiler takes for a target: its declarations, or the TypeScript beside it. */
function declarationsFor(target) {
    if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(target))
        return [".d.ts", ".ts", ".tsx", "/index.d.ts", "/index.ts"].map((end) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)("", `./${target}${end}`));
    if ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isTyped */ .xN)(target) && !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isDeclarationFile */ .BA)(target))
        return [target];
    const format = /\.([cm])[jt]s$/.exec(target)?.[1] ?? "";
    const stem = stemOf(target);
    return [`${stem}.${format}ts`, `${stem}.tsx`, `${stem}.d.${format}ts`];
}
function isBuilt({ outputs }, target) {
    const [first = ""] = target.split("/");
    return outputFolder.test(first) || outputs.some(([output]) => output && target.startsWith(`${output}/`));
}
function sourceStems(layout, target) {
    const stem = stemOf(target);
    const configured = layout.outputs
        .filter(([output]) => stem.startsWith(output && `${output}/`))
        .map(([output, source]) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(source, stem.slice(output.length)));
    const names = stem.split("/");
    const rests = isBuilt(layout, target) ? [] : [stem];
    for (let start = 1; start < names.length; start++) {
        const dropped = names[start - 1] ?? "";
        if (!formatFolder.test(dropped) && !(start === 1 && isBuilt(layout, target)))
            break;
        rests.push(names.slice(start).join("/"));
    }
    const spellings = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rests.flatMap((rest) => [rest, rest.replace(formatSuffix, "")]));
    const bundled = spellings.flatMap((rest) => layout.bundled.get(rest) ?? []).map(stemOf);
    const conventional = spellings.flatMap((rest) => inSourceFolders(rest));
    return [...configured, ...bundled, ...conventional].filter((candidate) => candidate !== stem);
}
function subpathStems({ packageName, bundled }, subpath) {
    if (subpath !== ".")
        return inSourceFolders(stemOf(subpath.slice(2)));
    const only = new Set(bundled.values()).size === 1 ? [...bundled.values()].map(stemOf) : [];
    const names = ["index", "main", "mod", "public-api", "public_api", node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(packageName)];
    return [...only, ...sourceFolders.flatMap((folder) => names.map((name) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(folder, name)))];
}
function inSourceFolders(rest) {
    const flat = rest.replace(/\/index$/, "");
    return sourceFolders.flatMap((folder) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([rest, flat, `${flat}/index`]).map((stem) => (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(folder, stem)));
}
const bundlerConfig = /^((tsup|tsdown|rollup|rolldown|vite|build|bunup|rslib|webpack)\.config\.\w+|package\.json)$/;
/** Reads entries such as `client: "src/browser/main.ts"` from the text of a bundler's settings, without running them. */
function bundledEntries(text) {
    const entry = /(?:["']?([\w./-]+)["']?\s*:\s*(?:[\w.]+\([\w.]+,\s*)?)?["'](?:\.\/)?((?:src|source)\/[\w./-]+\.(?:[cm]?[jt]s|[jt]sx)|lib\/[\w/-]+\.[cm]?tsx?)["']/g;
    return [...text.matchAll(entry)].map(([, key, source = ""]) => {
        const isName = key && !/^(entry|input|source|entryPoints|main|types|module|import|require|default|\..*)$/.test(key);
        return [isName ? key : stemOf(source).replace(/^\w+\//, ""), source];
    });
}


/***/ }),

/***/ 6768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ shipped_compiler)
});

// EXTERNAL MODULE: ./src/support/assets.ts
var assets = __webpack_require__(53230);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/support/cache-root.ts
var cache_root = __webpack_require__(96682);
;// CONCATENATED MODULE: ./src/support/code-cache.ts







const checksumBytes = 4;
/**
 * Loads a large CommonJS file, keeping what V8 compiled of it for the next process. Node's own compile cache does not
 * exist in version 20, and is a setting for the whole process, which a library must not make.
 */
function requireWithCodeCache(path) {
    const source = (0,external_node_fs_.readFileSync)(path);
    const file = (0,external_node_path_.join)((0,cache_root/* cacheRoot */.P)(), `code-${(0,external_node_v8_.cachedDataVersionTag)().toString(16)}-${(0,external_node_zlib_.crc32)(source).toString(16)}`);
    const cachedData = readIntact(file);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new external_node_vm_.Script(wrapped, { filename: path, cachedData });
    // At exit the data also holds the functions that were compiled on first call.
    if (!cachedData || script.cachedDataRejected)
        process.once("exit", () => store(file, script));
    const module = { exports: {} };
    const run = script.runInThisContext();
    run(module.exports, (0,external_node_module_.createRequire)(path), module, path, (0,external_node_path_.dirname)(path));
    return module.exports;
}
/** V8 does not check the data that it is given, and would crash on damage. */
function readIntact(file) {
    try {
        const content = (0,external_node_fs_.readFileSync)(file);
        const data = content.subarray(checksumBytes);
        return content.readUInt32BE() === (0,external_node_zlib_.crc32)(data) ? data : undefined;
    }
    catch {
        return undefined;
    }
}
function store(file, script) {
    try {
        const data = script.createCachedData();
        const checksum = Buffer.alloc(checksumBytes);
        checksum.writeUInt32BE((0,external_node_zlib_.crc32)(data));
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${file}.${process.pid}`, Buffer.concat([checksum, data]));
        (0,external_node_fs_.renameSync)(`${file}.${process.pid}`, file);
    }
    catch {
        // The next process compiles again.
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/shipped-compiler.ts
// What `import ts from "typescript"` means in the bundle: the copy beside it, loaded when a chunk first needs it.


/* harmony default export */ const shipped_compiler = (requireWithCodeCache((0,assets/* assetPath */.Q)("typescript", "typescript.cjs")));


/***/ })

};
