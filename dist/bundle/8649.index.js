export const id = 8649;
export const ids = [8649];
export const modules = {

/***/ 58649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  takeSnapshot: () => (/* binding */ takeSnapshot)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/languages/typescript/shipped-compiler.ts + 1 modules
var shipped_compiler = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/languages/typescript/api/types.ts
var types = __webpack_require__(35649);
// EXTERNAL MODULE: ./src/languages/typescript/listing/lines.ts + 1 modules
var lines = __webpack_require__(13200);
// EXTERNAL MODULE: ./src/languages/typescript/packages/entry-points.ts
var entry_points = __webpack_require__(69877);
// EXTERNAL MODULE: ./src/languages/typescript/packages/manifest.ts
var packages_manifest = __webpack_require__(72144);
// EXTERNAL MODULE: ./src/languages/typescript/extract/configs.ts
var configs = __webpack_require__(83638);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: ./src/languages/typescript/extract/internals.ts
var internals = __webpack_require__(96151);
// EXTERNAL MODULE: ./src/languages/typescript/extract/program.ts
var extract_program = __webpack_require__(63637);
// EXTERNAL MODULE: ./src/languages/typescript/extract/resolver.ts
var extract_resolver = __webpack_require__(88779);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
;// CONCATENATED MODULE: ./src/languages/typescript/extract/surface.ts

function scopeMatcher({ excludeScopes }) {
    const scopes = excludeScopes.flatMap((scope) => (scope.startsWith(".") ? [scope] : [scope, `./${scope}`]));
    return (0,support_text/* wildcardMatcher */.pn)(scopes.flatMap((scope) => (scope === "." ? [scope] : [scope, `${scope}/*`])));
}
function exportMatcher(surface) {
    const isExcludedScope = scopeMatcher(surface);
    const isExcludedName = (0,support_text/* wildcardMatcher */.pn)(surface.excludeTypes.flatMap((name) => [name, `${name}.*`, `*.${name}`]));
    return ({ scope, name }) => isExcludedScope(scope) || isExcludedName(name);
}

// EXTERNAL MODULE: ./src/languages/typescript/extract/view.ts + 10 modules
var extract_view = __webpack_require__(32511);
;// CONCATENATED MODULE: ./src/languages/typescript/extract/job.ts











const parsedFiles = new WeakMap();
const testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;
const causesIn = ({ view }) => (0,collections/* unique */.Am)(Object.values(view.unresolved).flat());
const isWhole = (attempt) => causesIn(attempt).length === 0;
const moduleOf = (cause) => /import\("([^"]+)"\)/.exec(cause)?.[1];
function isOfNode(cause) {
    const module = moduleOf(cause);
    return module ? (0,external_node_module_.isBuiltin)(module) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(cause);
}
/** Only spares a reading that would come up short. */
function plainlyUsesDom(program) {
    const names = [
        "HTMLElement",
        "XMLHttpRequest",
        "AbortSignal",
        "RequestInit",
        "URLSearchParams",
        "FormData",
        "EventTarget",
    ];
    return program
        .getSourceFiles()
        .some((file) => !program.isSourceFileDefaultLibrary(file) && names.some((name) => (0,internals/* hasIdentifier */.eo)(file, name)));
}
/** The packages that would mend an attempt; undefined where it could be any of those imported. */
function packagesFor(attempt) {
    const causes = causesIn(attempt).filter((cause) => !isOfNode(cause) || cause.startsWith("a type inferred"));
    const names = causes.flatMap((cause) => (0,packages_manifest/* packageNameOf */.dG)(moduleOf(cause) ?? "") ?? []);
    return attempt.hasInferredAny || names.length < causes.length ? undefined : [...names, ...names.map(extract_resolver/* typesPackageOf */.tz)];
}
/**
 * Reads with as little as will do: the DOM's declarations, Node's and each installed package cost more than most APIs.
 * Sources get the first two at once, since what the compiler infers changes with them unnoticed.
 */
async function readWithWhatItNeeds(job, files, conditions) {
    const { side, manifest } = job;
    const { options, ambient } = side.packageOf(manifest);
    const isDeclared = [...files.values()].every(packages_manifest/* isDeclarationFile */.BA);
    const extraRoots = isDeclared ? [] : ambient.filter((file) => ![...files.values()].includes(file));
    const parsed = parsedFiles.get(job.context) ?? new Map();
    parsedFiles.set(job.context, parsed);
    const load = (dom, types, provided = new Map()) => {
        const resolver = new extract_resolver/* Resolver */.xR(side, manifest, provided);
        const roots = [...files.values(), ...extraRoots];
        const program = (0,extract_program/* createProgram */.r)({
            roots,
            folder: side.absolute(manifest.folder),
            options,
            dom,
            types,
            resolver,
            parsed,
        });
        return { program, wanted: resolver.wanted, read: () => read(job, program, files, conditions, extraRoots) };
    };
    const provide = async (withNode, packages) => {
        const types = (0,collections/* unique */.Am)([
            ...(withNode ? ["node"] : []),
            ...(options.types ?? []).filter((name) => !testTypes.test(name)),
        ]);
        const bare = load(true, types);
        const isWorthInstalling = (name) => name === "@types/node" || (packages?.includes(name) ?? true);
        const provision = await job.dependencies.provide(bare.wanted, isWorthInstalling);
        return { ...provision, ...(provision.folders.size > 0 ? load(true, types, provision.folders) : bare).read() };
    };
    const declaresNode = side.repository
        .above((0,packages_manifest/* inFolder */._z)(manifest.folder, "index.ts"))
        .some((it) => it.dependencies.has("@types/node"));
    const readDeclared = () => {
        const lean = load(false, []);
        const first = plainlyUsesDom(lean.program) ? undefined : lean.read();
        const lacksOnlyGlobals = (it) => causesIn(it).every((cause) => !moduleOf(cause) && !isOfNode(cause));
        return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : load(true, []).read();
    };
    let attempt = isDeclared ? readDeclared() : await provide(declaresNode, []);
    if (isWhole(attempt) && (isDeclared || !attempt.hasInferredAny))
        return { ...attempt, trouble: undefined };
    const withNode = (declaresNode && !isDeclared) || causesIn(attempt).some(isOfNode);
    const packages = isDeclared ? undefined : packagesFor(attempt);
    attempt = await provide(withNode, packages);
    const needsNode = causesIn(attempt).some(isOfNode);
    if (!isWhole(attempt) && ((needsNode && !withNode) || (packages && !attempt.trouble)))
        attempt = await provide(withNode || needsNode, undefined);
    if (isWhole(attempt))
        return { ...attempt, trouble: undefined };
    if (job.isKept && attempt.isPassing) {
        throw new errors/* BreakwaterError */.VP(`${job.shownAs}: ${attempt.trouble} Check the network and npm's settings, or install the dependencies first.`);
    }
    return attempt;
}
function read(job, program, files, conditions, ambient) {
    const { side, manifest, context } = job;
    const ownPath = (0,collections/* memoize */.Bj)((file) => file.fileName.startsWith(`${extract_program/* libraryFolder */.U}/lib.`) ? undefined : side.ownPath(file.fileName));
    const pathOf = (0,collections/* memoize */.Bj)((file) => external_node_path_.posix.relative(`/${job.base}`, `/${ownPath(file)}`));
    const packageOf = (0,collections/* memoize */.Bj)((file) => ownPath(file) === undefined ? dependencyOf(file.fileName) : undefined);
    for (const file of program
        .getSourceFiles()
        .filter((it) => ownPath(it) !== undefined && !ambient.includes(it.fileName))) {
        const [fault] = program.getSyntacticDiagnostics(file);
        if (!fault)
            continue;
        const line = file.getLineAndCharacterOfPosition(fault.start).line + 1;
        const cause = shipped_compiler/* default */.A.flattenDiagnosticMessageText(fault.messageText, " ");
        throw new errors/* BreakwaterError */.VP(`${pathOf(file)}:${line} cannot be parsed: ${cause} Mend the file.`);
    }
    const isShipped = (file) => {
        const path = ownPath(file);
        if (path === undefined || ambient.includes(file.fileName))
            return false;
        const owner = side.repository
            .above(path)
            .find(({ folder }) => folder === manifest.folder || side.repository.membership(folder));
        return owner === manifest;
    };
    const { surface } = context;
    const settings = {
        packageName: manifest.name ?? "",
        internals: surface.internals,
        isExcluded: exportMatcher(surface),
    };
    const isPinned = (name) => name in (0,packages_manifest/* objectAt */.lJ)(manifest.fields.dependencies) && !(name in (0,packages_manifest/* objectAt */.lJ)(manifest.fields.peerDependencies));
    let hasInferredAny = false;
    const onInferredAny = () => (hasInferredAny = true);
    const view = (0,extract_view/* readView */.M)(program, {
        ...settings,
        isPinned,
        conditions,
        files,
        packageOf,
        pathOf,
        isShipped,
        onInferredAny,
    });
    return { view, hasInferredAny };
}
/** Node's globals and the standard library's count as one, since both declare names such as `URL`. */
function dependencyOf(path) {
    const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
    if (!name || name === "@types/node" || path.startsWith(`${extract_program/* libraryFolder */.U}/lib.`))
        return "lib";
    return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/snapshot.ts











/** Conditions that lead to the same API share a view, so a package has one snapshot. */
async function takeSnapshot(job) {
    const { side, manifest } = job;
    const entries = entriesOf(job);
    const conditions = (0,collections/* unique */.Am)(["import", "require", ...entries.flatMap(({ files }) => [...files.keys()])]);
    const filesFor = (condition) => entries.flatMap(({ subpath, files }) => {
        const file = files.get(condition) ?? files.get("import");
        return file ? [[subpath, side.absolute(manifest.folder, file)]] : [];
    });
    const views = [];
    let trouble;
    for (const group of (0,collections/* groupBy */.$z)(conditions, (condition) => JSON.stringify(filesFor(condition))).values()) {
        const result = await readWithWhatItNeeds(job, new Map(filesFor(group[0])), group);
        views.push(withoutVersionStamps(result.view, manifest.version));
        trouble ??= result.trouble;
    }
    const text = (0,configs/* readSource */.o)(side.absolute(manifest.folder, "package.json")) ?? "";
    const path = external_node_path_.posix.relative(`/${job.base}`, `/${(0,packages_manifest/* inFolder */._z)(manifest.folder, "package.json")}`);
    const entryPoints = entries.map(({ subpath, conditions, pattern }) => {
        const before = text.slice(0, Math.max(text.indexOf(`"${pattern ?? subpath}":`), 0));
        return { subpath, conditions, pattern, at: { path, line: before.split("\n").length, column: 1 } };
    });
    const name = manifest.name ?? external_node_path_.posix.basename(side.absolute(manifest.folder));
    const api = { entryPoints, open: (0,types/* flag */.Jt)(!(0,entry_points/* publishedFields */.W)(manifest).exports), views: mergeEqual(views), trouble };
    const release = manifest.name === undefined ? undefined : { name, version: manifest.version };
    return { language: "typescript", project: name, target: "default", release, api };
}
/** A constant that holds the package's own version changes with every release, and is no API change. */
function withoutVersionStamps(view, version) {
    const entries = Object.entries(view.declarations).map(([ref, declaration]) => {
        const { form, body } = declaration;
        const isStamp = form === "const" && body.kind === "literal" && body.text === JSON.stringify(version);
        return [ref, isStamp ? { ...declaration, body: (0,types/* keyword */.Si)("string") } : declaration];
    });
    return { ...view, declarations: Object.fromEntries(entries) };
}
function mergeEqual(views) {
    const listingOf = (view) => views.length > 1
        ? (0,lines/* linesOf */.D)(view)
            .map(({ text }) => text)
            .join("\n")
        : "";
    const [first, ...rest] = [...(0,collections/* groupBy */.$z)(views, listingOf).values()].map((group) => ({
        ...group[0],
        conditions: group.flatMap((view) => view.conditions),
    }));
    if (!first)
        throw new Error("There is always a view for import.");
    return [first, ...rest];
}
function entriesOf({ side, manifest, entryPoints = {}, context, shownAs }) {
    const entries = new Map(side.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
    for (const [key, path] of Object.entries(entryPoints)) {
        const subpath = (0,packages_manifest/* inFolder */._z)("", key) ? `./${(0,packages_manifest/* inFolder */._z)("", key)}` : ".";
        const file = [path, external_node_path_.posix.relative(`/${manifest.folder}`, `/${path}`)].find((it) => shipped_compiler/* default */.A.sys.fileExists(side.absolute(manifest.folder, it)));
        const known = entries.get(subpath);
        // The config may be ahead of this side, or behind it.
        if (!file && known?.lost.length)
            throw new errors/* BreakwaterError */.VP(`${path}, the entry point for "${key}", does not exist. Mend "entry-points" in the config.`);
        if (file)
            entries.set(subpath, {
                subpath,
                conditions: known?.conditions ?? ["import", "require"],
                files: new Map([["import", file]]),
                lost: [],
            });
    }
    const isExcluded = scopeMatcher(context.surface);
    const kept = [...entries.values()].filter(({ subpath }) => !isExcluded(subpath));
    const lost = kept.find((entry) => entry.lost.length > 0);
    if (!lost)
        return kept;
    throw new errors/* BreakwaterError */.VP(`${shownAs}: the entry point "${lost.subpath}" leads to ${lost.lost.slice(0, 3).join(", ")}, but no such file or source for it was found. ` +
        `Mend the manifest, name the source under "entry-points" in the config, or give a "build" command there.`);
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


/***/ })

};
