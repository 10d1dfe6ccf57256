export const id = 8955;
export const ids = [8955];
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

/***/ 96151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ intrinsicNameOf),
/* harmony export */   IG: () => (/* binding */ madeReadonly),
/* harmony export */   PZ: () => (/* binding */ keySymbolOf),
/* harmony export */   Pj: () => (/* binding */ minimumArguments),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   au: () => (/* binding */ objectFlagsOf),
/* harmony export */   bp: () => (/* binding */ isThisType),
/* harmony export */   c9: () => (/* binding */ hasRestParameter),
/* harmony export */   dR: () => (/* binding */ isAbstractSignature),
/* harmony export */   eo: () => (/* binding */ hasIdentifier),
/* harmony export */   mr: () => (/* binding */ isDerived),
/* harmony export */   tg: () => (/* binding */ isInstantiated),
/* harmony export */   tn: () => (/* binding */ instantiationOf),
/* harmony export */   vu: () => (/* binding */ mappedNodeOf),
/* harmony export */   xg: () => (/* binding */ isErrorType),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var typescript__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6768);

const hidden = (type) => type;
const linksOf = (symbol) => symbol.links;
const checkFlags = { instantiated: 1, synthetic: 2 | 4, readonly: 8, mapped: 1 << 18 };
function objectFlagsOf(type) {
    return type.flags & typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.TypeFlags.Object ? type.objectFlags : typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.ObjectFlags.None;
}
function isErrorType(type) {
    const { intrinsicName } = hidden(type);
    return intrinsicName === "error" || intrinsicName === "unresolved";
}
const intrinsicNameOf = (type) => hidden(type).intrinsicName;
const isThisType = (type) => hidden(type).isThisType === true;
/** A union as it was put together, before the unions in it were flattened. */
const originOf = (type) => hidden(type).origin;
const mappedNodeOf = (type) => hidden(type).declaration;
/** The keys of a mapped type. */
function keysOf(checker, type) {
    checker.getPropertiesOfType(type);
    return hidden(type).constraintType;
}
/** What each outer type parameter of an instantiated conditional or mapped type stands for. */
function instantiationOf(type) {
    const pairsOf = (mapper) => {
        if (!mapper)
            return [];
        const { source, target, sources = [], targets, mapper1, mapper2 } = mapper;
        if (source && target)
            return [[source, target]];
        const listed = sources.flatMap((from, index) => {
            const to = Array.isArray(targets) && targets[index];
            return to && typeof to === "object" ? [[from, to]] : [];
        });
        return [...listed, ...pairsOf(mapper2), ...pairsOf(mapper1)];
    };
    return pairsOf(hidden(type).mapper);
}
/** The symbol's type may differ from that of its declaration. */
function isDerived(symbol) {
    return (symbol.flags & typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.SymbolFlags.Transient) !== 0;
}
/** Whether a property that the compiler made up is read-only; undefined where its declaration tells. */
function madeReadonly(symbol) {
    const flags = linksOf(symbol)?.checkFlags ?? 0;
    if (flags & checkFlags.readonly)
        return true;
    return flags & (checkFlags.mapped | checkFlags.synthetic) ? false : undefined;
}
/** The unique symbol that keys a property. */
function keySymbolOf(symbol) {
    const key = linksOf(symbol)?.nameType;
    return key && key.flags & typescript__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.TypeFlags.UniqueESSymbol ? key.symbol : undefined;
}
function isInstantiated(signature) {
    return signature.mapper !== undefined || signature.compositeKind !== undefined;
}
function minimumArguments(signature) {
    return signature.minArgumentCount ?? 0;
}
function hasRestParameter(signature) {
    return ((signature.flags ?? 0) & 1) !== 0;
}
function isAbstractSignature(signature) {
    return ((signature.flags ?? 0) & 4) !== 0;
}
/** Whether a file's code, as opposed to its comments, has this name. */
function hasIdentifier(file, name) {
    return file.identifiers?.has(name) ?? false;
}


/***/ }),

/***/ 63637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ libraryFolder),
/* harmony export */   r: () => (/* binding */ createProgram)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var typescript__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88020);
/* harmony import */ var _configs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83638);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88779);





const libraryFolder = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.getDefaultLibFilePath({})));
/** The standard library is parsed and bound once, however many programs there are. */
const libraryFiles = new Map();
/** A program to ask about types. It is never checked as a whole. */
function createProgram({ roots, folder, options: own, dom, types, resolver, parsed, }) {
    const isWorker = own.lib?.includes("lib.webworker.d.ts") && !own.lib.includes("lib.dom.d.ts");
    const options = {
        ..._resolver_js__WEBPACK_IMPORTED_MODULE_4__/* .resolutionOptions */ .FZ,
        target: typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.ScriptTarget.ESNext,
        lib: ["lib.esnext.d.ts", ...(dom ? [isWorker ? "lib.webworker.d.ts" : "lib.dom.d.ts"] : [])],
        types,
        strict: true,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: own.noUncheckedIndexedAccess,
        jsx: own.jsx ?? typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.JsxEmit.Preserve,
        jsxImportSource: own.jsxImportSource,
        libReplacement: false,
        noEmit: true,
    };
    const host = {
        ...typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.createCompilerHost(options),
        jsDocParsingMode: typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.JSDocParsingMode.ParseForTypeErrors,
        getCurrentDirectory: () => folder,
        getSourceFile(path, settings) {
            const files = path.startsWith(`${libraryFolder}/lib.`) ? libraryFiles : parsed;
            if (!files.has(path))
                files.set(path, parse(path, settings));
            return files.get(path);
        },
        resolveModuleNameLiterals: (literals, importer, _redirect, _options, file) => literals.map((literal) => ({
            resolvedModule: resolver.module(literal.text, importer, typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.getModeForUsageLocation(file, literal, options)),
        })),
        resolveTypeReferenceDirectiveReferences: (references, importer) => references.map((reference) => ({
            resolvedTypeReferenceDirective: resolver.types(typeof reference === "string" ? reference : reference.fileName, importer),
        })),
    };
    const program = typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.createProgram(roots, options, host);
    if (!program.getSourceFile(`${libraryFolder}/lib.es5.d.ts`)) {
        throw new Error(`TypeScript's standard library is missing from ${libraryFolder}.`);
    }
    return program;
}
function parse(path, settings) {
    const text = (0,_configs_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o)(path);
    return text === undefined ? undefined : typescript__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.createSourceFile(path, text, settings);
}


/***/ }),

/***/ 88779:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ resolutionOptions),
/* harmony export */   tz: () => (/* binding */ typesPackageOf),
/* harmony export */   xR: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var typescript__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6768);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58658);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88020);
/* harmony import */ var _packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72144);






const resolutionOptions = {
    module: typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.ModuleKind.Preserve,
    moduleResolution: typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.ModuleResolutionKind.Bundler,
    allowJs: true,
    resolveJsonModule: true,
    jsx: typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.JsxEmit.Preserve,
};
const typesPackageOf = (name) => `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;
/** Resolves imports for one side: its workspace's packages to their own files, and others to wherever they were put. */
class Resolver {
    side;
    subject;
    provided;
    /** The packages that were not found, each with a file that imports it. */
    wanted = new Map();
    constructor(side, subject, provided) {
        this.side = side;
        this.subject = subject;
        this.provided = provided;
    }
    module(specifier, importer, mode) {
        const path = this.side.ownPath(importer);
        const owner = path === undefined ? undefined : this.side.repository.above(path).find(({ name }) => name);
        const { options, cache } = this.#settingsFor(path === undefined ? undefined : (owner ?? this.subject));
        const resolve = (from) => typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.resolveModuleName(specifier, from, options, typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys, cache, undefined, mode).resolvedModule;
        const name = (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .packageNameOf */ .dG)(specifier);
        const sibling = path !== undefined && name ? this.#sibling(name, specifier, mode, owner) : undefined;
        const direct = sibling && !options.paths ? undefined : resolve(importer);
        const isOwn = direct && this.side.ownPath(direct.resolvedFileName) !== undefined;
        if (isOwn && !(sibling && (direct.isExternalLibraryImport || name === owner?.name)))
            return { ...direct, isExternalLibraryImport: false, packageId: undefined };
        if (sibling || !name || (direct && (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(direct.resolvedFileName)))
            return sibling ?? direct;
        const names = (0,node_module__WEBPACK_IMPORTED_MODULE_0__.isBuiltin)(specifier) ? [] : [name, typesPackageOf(name)];
        const found = names
            .flatMap((it) => this.#lookFrom(it) ?? [])
            .map(resolve)
            .find((it) => it && (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(it.resolvedFileName));
        if (!found && path !== undefined)
            for (const it of direct ? names.slice(1) : names)
                this.wanted.set(it, path);
        return found;
    }
    /** For `/// <reference types>` and the `types` option. */
    types(name, importer) {
        const resolve = (from) => typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.resolveTypeReferenceDirective(name, from, { ...resolutionOptions, typeRoots: [] }, typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys)
            .resolvedTypeReferenceDirective;
        const path = this.side.ownPath(importer);
        const owner = (0,_packages_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .packageNameOf */ .dG)(name);
        const names = owner ? [typesPackageOf(owner), ...(owner === "node" ? [] : [owner])] : [];
        // All must get the same copy of Node's globals.
        const home = name === "node" ? [this.side.absolute(this.subject.folder, "index.ts")] : [];
        const found = [...home, ...names.flatMap((it) => this.#lookFrom(it) ?? []), importer].map(resolve).find(Boolean);
        if (!found)
            for (const it of names)
                this.wanted.set(it, path ?? `${this.subject.folder}/index.ts`);
        return found;
    }
    #lookFrom(name) {
        const folder = this.provided.get(name);
        return folder && (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .forwardSlashes */ .R$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "index.ts"));
    }
    #sibling(name, specifier, mode, owner) {
        const range = owner?.dependencies.get(name) ?? "";
        const alias = /^workspace:(.[^@]*)@/.exec(range)?.[1];
        const manifest = name === owner?.name ? owner : this.side.repository.byName.get(alias ?? name);
        if (!manifest || range.startsWith("npm:"))
            return undefined;
        const subpath = `.${specifier.slice(name.length)}`;
        const { files } = this.side.packageOf(manifest).entries.find((entry) => entry.subpath === subpath) ?? {};
        const file = files?.get(mode === typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.ModuleKind.CommonJS ? "require" : "import");
        const from = this.side.absolute(manifest.folder, "package.json");
        const tries = file
            ? [`./${file}`]
            : [subpath, subpath.replace(/^\.\/(dist|lib|build)(\/(esm?|cjs|types))?\//, "./src/")];
        const found = tries
            .map((path) => typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.resolveModuleName(path, from, resolutionOptions, typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.sys).resolvedModule)
            .find(Boolean);
        return found && { ...found, isExternalLibraryImport: false, packageId: undefined, resolvedUsingTsExtension: false };
    }
    #settingsFor = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((manifest) => {
        const own = manifest ? this.side.packageOf(manifest).options : {};
        const { paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath } = own;
        const options = {
            ...resolutionOptions,
            ...{ paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath },
            customConditions: ["node", ...(own.customConditions ?? [])],
        };
        return { options, cache: typescript__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A.createModuleResolutionCache(this.side.root, (file) => file, options) };
    });
}


/***/ }),

/***/ 32511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ readView)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/languages/typescript/api/table.ts
var api_table = __webpack_require__(54068);
// EXTERNAL MODULE: ./src/languages/typescript/api/types.ts
var api_types = __webpack_require__(35649);
// EXTERNAL MODULE: ./src/languages/typescript/shipped-compiler.ts + 1 modules
var shipped_compiler = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/languages/typescript/extract/internals.ts
var internals = __webpack_require__(96151);
;// CONCATENATED MODULE: ./src/languages/typescript/extract/missing.ts

/** Names a type that could not be resolved by its module and the name that it has there, whatever it is imported as. */
function unresolvedName(reader, node, name) {
    const path = name ? name.getText().replace(/\s/g, "").split(".") : [];
    if (shipped_compiler/* default */.A.isImportTypeNode(node))
        return [`import(${node.argument.getText().replaceAll("'", '"')})`, ...path].join(".");
    const [first = "", ...rest] = path;
    const symbol = reader.checker.resolveName(first, node, shipped_compiler/* default */.A.SymbolFlags.Alias, true);
    return [(symbol && missingOrigin(reader, symbol)) ?? first, ...rest].join(".");
}
/** The last import or re-export on the way from an alias to its missing target. */
function missingOrigin(reader, alias) {
    let origin;
    const seen = new Set();
    for (let link = alias; link && link.flags & shipped_compiler/* default */.A.SymbolFlags.Alias && !seen.has(link);) {
        seen.add(link);
        origin = link.declarations?.map(importedName).find(Boolean) ?? origin;
        link = reader.checker.getImmediateAliasedSymbol(link);
    }
    return origin;
}
function importedName(node) {
    const statement = shipped_compiler/* default */.A.findAncestor(node, (it) => shipped_compiler/* default */.A.isImportDeclaration(it) || shipped_compiler/* default */.A.isExportDeclaration(it));
    const isRequire = shipped_compiler/* default */.A.isImportEqualsDeclaration(node) && shipped_compiler/* default */.A.isExternalModuleReference(node.moduleReference);
    const specifier = isRequire ? node.moduleReference.expression : statement?.moduleSpecifier;
    if (!specifier || !shipped_compiler/* default */.A.isStringLiteralLike(specifier))
        return undefined;
    const module = `import(${JSON.stringify(specifier.text)})`;
    if (shipped_compiler/* default */.A.isImportSpecifier(node) || shipped_compiler/* default */.A.isExportSpecifier(node))
        return `${module}.${(node.propertyName ?? node.name).text}`;
    return shipped_compiler/* default */.A.isImportClause(node) ? `${module}.default` : module;
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/written-types.ts





/**
 * Reads a type as it is written, which keeps the names that the compiler would dissolve, and keeps one missing import
 * from turning all around it into `any`.
 */
function readNode(reader, node) {
    const read = (child) => readNode(reader, child);
    if (shipped_compiler/* default */.A.isTypeReferenceNode(node))
        return readReference(reader, node, node.typeName, "type");
    if (shipped_compiler/* default */.A.isExpressionWithTypeArguments(node))
        return readReference(reader, node, node.expression, "type");
    if (shipped_compiler/* default */.A.isImportTypeNode(node))
        return readReference(reader, node, node.qualifier, node.isTypeOf ? "value" : "type");
    if (shipped_compiler/* default */.A.isTypeQueryNode(node))
        return readReference(reader, node, node.exprName, "value");
    if (shipped_compiler/* default */.A.isParenthesizedTypeNode(node) || shipped_compiler/* default */.A.isJSDocTypeExpression(node))
        return read(node.type);
    if (shipped_compiler/* default */.A.isUnionTypeNode(node))
        return (0,api_types/* unionOf */.Z6)(node.types.map(read));
    if (shipped_compiler/* default */.A.isIntersectionTypeNode(node))
        return { kind: "intersection", types: node.types.map(read) };
    if (shipped_compiler/* default */.A.isArrayTypeNode(node))
        return { kind: "array", element: read(node.elementType) };
    if (shipped_compiler/* default */.A.isTupleTypeNode(node))
        return { kind: "tuple", elements: node.elements.map((e) => readElement(reader, e)) };
    if (shipped_compiler/* default */.A.isThisTypeNode(node))
        return api_types/* thisType */.$j;
    if (shipped_compiler/* default */.A.isTypeLiteralNode(node) || shipped_compiler/* default */.A.isFunctionOrConstructorTypeNode(node)) {
        return readShape(reader, reader.checker.getTypeFromTypeNode(node));
    }
    if (shipped_compiler/* default */.A.isTypeOperatorNode(node) && node.operator !== shipped_compiler/* default */.A.SyntaxKind.KeyOfKeyword) {
        if (node.operator === shipped_compiler/* default */.A.SyntaxKind.UniqueKeyword)
            return (0,api_types/* keyword */.Si)("unique symbol");
        const list = read(node.type);
        return list.kind === "array" || list.kind === "tuple" ? { ...list, readonly: true } : list;
    }
    if (shipped_compiler/* default */.A.isInferTypeNode(node)) {
        return (0,api_types/* operation */.MQ)("infer", [{ kind: "variable", ...reader.variableOf(symbolOf(reader, node.typeParameter)) }]);
    }
    const written = readOperation(reader, node);
    const workOut = () => reader.checker.getTypeFromTypeNode(node);
    return written ? resolveIfPossible(reader, written, workOut) : readType(reader, workOut());
}
/** The written form of a type that the compiler works out from others. */
function readOperation(reader, node) {
    const read = (child) => readNode(reader, child);
    if (shipped_compiler/* default */.A.isTypeOperatorNode(node))
        return (0,api_types/* operation */.MQ)("keyof", [read(node.type)]);
    if (shipped_compiler/* default */.A.isIndexedAccessTypeNode(node))
        return (0,api_types/* operation */.MQ)("index", [node.objectType, node.indexType].map(read));
    if (shipped_compiler/* default */.A.isTemplateLiteralTypeNode(node)) {
        const texts = [node.head.text, ...node.templateSpans.map((span) => span.literal.text)];
        const holes = node.templateSpans.map((span) => read(span.type));
        return (0,api_types/* operation */.MQ)("template", holes, { texts });
    }
    if (shipped_compiler/* default */.A.isConditionalTypeNode(node)) {
        const binds = inferredIn(node.extendsType).map((parameter) => readTypeParameter(reader, parameter));
        return (0,api_types/* operation */.MQ)("conditional", [node.checkType, node.extendsType, node.trueType, node.falseType].map(read), {
            binds,
        });
    }
    if (!shipped_compiler/* default */.A.isMappedTypeNode(node))
        return undefined;
    const operands = [node.type ? read(node.type) : (0,api_types/* keyword */.Si)("any"), ...(node.nameType ? [read(node.nameType)] : [])];
    return (0,api_types/* operation */.MQ)("mapped", operands, {
        binds: [readTypeParameter(reader, node.typeParameter)],
        texts: [modifier(node.readonlyToken, "readonly "), modifier(node.questionToken, "?")],
    });
}
function modifier(token, text) {
    if (!token)
        return "";
    return token.kind === shipped_compiler/* default */.A.SyntaxKind.MinusToken ? `-${text}` : text;
}
function inferredIn(node) {
    if (shipped_compiler/* default */.A.isInferTypeNode(node))
        return [node.typeParameter];
    const found = [];
    node.forEachChild((child) => {
        if (!shipped_compiler/* default */.A.isConditionalTypeNode(node) || child !== node.extendsType)
            found.push(...inferredIn(child));
    });
    return found.filter(({ name }, index) => found.findIndex((other) => other.name.text === name.text) === index);
}
function symbolOf(reader, parameter) {
    return reader.checker.getSymbolAtLocation(parameter.name) ?? reader.checker.getTypeAtLocation(parameter).symbol;
}
function readTypeParameter(reader, node) {
    const constraint = shipped_compiler/* default */.A.getEffectiveConstraintOfTypeParameter(node);
    const bound = constraint && readNode(reader, constraint);
    const isUnbounded = bound?.kind === "keyword" && (bound.name === "unknown" || bound.name === "any");
    return {
        ...reader.variableOf(symbolOf(reader, node)),
        constraint: isUnbounded && !shipped_compiler/* default */.A.isMappedTypeNode(node.parent) ? undefined : bound,
        default: node.default && readNode(reader, node.default),
    };
}
function readElement(reader, node) {
    if (shipped_compiler/* default */.A.isNamedTupleMember(node)) {
        const type = readNode(reader, node.type);
        return { name: node.name.text, type, optional: (0,api_types/* flag */.Jt)(node.questionToken), rest: (0,api_types/* flag */.Jt)(node.dotDotDotToken) };
    }
    if (shipped_compiler/* default */.A.isOptionalTypeNode(node))
        return { name: "", type: readNode(reader, node.type), optional: true };
    if (shipped_compiler/* default */.A.isRestTypeNode(node))
        return { name: "", type: readNode(reader, node.type), rest: true };
    return { name: "", type: readNode(reader, node) };
}
const nameable = {
    type: shipped_compiler/* default */.A.SymbolFlags.Type,
    value: shipped_compiler/* default */.A.SymbolFlags.Class | shipped_compiler/* default */.A.SymbolFlags.Function | shipped_compiler/* default */.A.SymbolFlags.BlockScopedVariable | shipped_compiler/* default */.A.SymbolFlags.Enum,
};
function readReference(reader, node, name, meaning) {
    const { checker } = reader;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && reader.target(found);
    const readArguments = () => (node.typeArguments ?? []).map((argument) => readNode(reader, argument));
    const isJavaScript = node.flags & shipped_compiler/* default */.A.NodeFlags.JavaScriptFile;
    if (!symbol?.declarations?.length ||
        !(symbol.flags & nameable[meaning]) ||
        (isJavaScript && isRespelledInJsDoc(node))) {
        const type = readType(reader, checker.getTypeFromTypeNode(node));
        if (type.kind !== "unresolved")
            return type;
        const prefix = meaning === "value" ? "typeof " : "";
        return { kind: "unresolved", name: prefix + unresolvedName(reader, node, name), args: readArguments() };
    }
    if (symbol.flags & shipped_compiler/* default */.A.SymbolFlags.TypeParameter) {
        return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
    }
    if (meaning === "value" && node.typeArguments)
        return readType(reader, checker.getTypeFromTypeNode(node));
    const written = reader.reference(symbol, meaning, readArguments());
    const isComputed = meaning === "type" && node.typeArguments && isComputingAlias(reader, symbol);
    return isComputed ? resolveIfPossible(reader, written, () => checker.getTypeFromTypeNode(node)) : written;
}
/** In JSDoc, `String` means `string`, `Object<K, V>` a record, a bare `Array` one of `any`, and so on. */
function isRespelledInJsDoc(node) {
    if (!shipped_compiler/* default */.A.isTypeReferenceNode(node))
        return false;
    const name = node.typeName.getText();
    return (/^(String|Number|Boolean|BigInt|Object)$/.test(name) || (!node.typeArguments && /^(Array|Promise)$/.test(name)));
}
/** An alias such as `Partial`, whose result only the compiler can work out. */
function isComputingAlias(reader, symbol) {
    if (!(symbol.flags & shipped_compiler/* default */.A.SymbolFlags.TypeAlias))
        return false;
    const node = symbol.declarations?.find(shipped_compiler/* default */.A.isTypeAliasDeclaration)?.type;
    if (node && (shipped_compiler/* default */.A.isMappedTypeNode(node) || shipped_compiler/* default */.A.isConditionalTypeNode(node) || shipped_compiler/* default */.A.isIndexedAccessTypeNode(node)))
        return true;
    if (node?.kind === shipped_compiler/* default */.A.SyntaxKind.IntrinsicKeyword)
        return true;
    const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
    return (type.isUnionOrIntersection() ? type.types : [type]).some((part) => isDeferred(reader, part));
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/signatures.ts






function readSignatures(reader, signatures) {
    return signatures
        .filter(({ declaration }) => !(modifiersOf(declaration) & shipped_compiler/* default */.A.ModifierFlags.Private))
        .filter(({ declaration }) => !reader.isInternal(documented(declaration)))
        .map((signature) => readSignature(reader, signature));
}
function modifiersOf(declaration) {
    return declaration && shipped_compiler/* default */.A.isConstructorDeclaration(declaration) ? shipped_compiler/* default */.A.getCombinedModifierFlags(declaration) : 0;
}
/** A function type or expression has no comment of its own. */
function documented(declaration) {
    return declaration && !shipped_compiler/* default */.A.isTypeNode(declaration) && !shipped_compiler/* default */.A.isExpression(declaration) ? [declaration] : [];
}
function readSignature(reader, signature) {
    const { declaration, thisParameter, typeParameters = [] } = signature;
    const guard = readGuard(reader, signature);
    return {
        typeParameters: typeParameters.map((parameter) => readGenericParameter(reader, parameter)),
        this: thisParameter && readTypeOfSymbol(reader, thisParameter),
        parameters: signature.parameters.map((parameter, index) => readParameter(reader, signature, parameter, index)),
        returns: guard ? (0,api_types/* keyword */.Si)(guard.asserts ? "void" : "boolean") : readReturnType(reader, signature),
        guard,
        protected: (0,api_types/* flag */.Jt)(modifiersOf(declaration) & shipped_compiler/* default */.A.ModifierFlags.Protected),
        abstract: (0,api_types/* flag */.Jt)((0,internals/* isAbstractSignature */.dR)(signature)),
        ...reader.notesOf(documented(declaration)),
    };
}
function readGenericParameter(reader, parameter) {
    const { checker } = reader;
    const nodes = parameter.symbol.declarations?.filter(shipped_compiler/* default */.A.isTypeParameterDeclaration) ?? [];
    const node = nodes.find((candidate) => candidate.constraint ?? candidate.default) ?? nodes[0];
    if (node && checker.getDeclaredTypeOfSymbol(parameter.symbol) === parameter)
        return readTypeParameter(reader, node);
    // An instantiated signature has copies of its type parameters. Asking for a bound makes the compiler note it.
    const [bound, fallback] = [parameter.getConstraint(), parameter.getDefault()];
    const constraint = parameter.constraint ?? bound;
    return {
        ...reader.variableOf(parameter.symbol),
        constraint: node?.constraint && constraint && readPreferringText(reader, node.constraint, constraint),
        default: fallback && readPreferringText(reader, node?.default, fallback),
    };
}
function readParameter(reader, signature, symbol, index) {
    const node = symbol.valueDeclaration && shipped_compiler/* default */.A.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : undefined;
    const rest = (0,internals/* hasRestParameter */.c9)(signature) && index === signature.parameters.length - 1;
    const optional = !rest && index >= (0,internals/* minimumArguments */.Pj)(signature);
    const type = readTypeOfSymbol(reader, symbol);
    return {
        name: node && !shipped_compiler/* default */.A.isIdentifier(node.name) ? "options" : symbol.name,
        // A default before a required parameter is asked for with `undefined`.
        type: optional ? (0,api_types/* withoutUndefined */.r$)(type) : node?.initializer ? (0,api_types/* unionOf */.Z6)([type, api_types/* undefinedType */.LY]) : type,
        optional: (0,api_types/* flag */.Jt)(optional),
        rest: (0,api_types/* flag */.Jt)(rest),
    };
}
function returnNodeOf({ declaration }) {
    if (!declaration || shipped_compiler/* default */.A.isJSDocSignature(declaration))
        return undefined;
    return declaration.flags & shipped_compiler/* default */.A.NodeFlags.JavaScriptFile ? shipped_compiler/* default */.A.getJSDocReturnType(declaration) : declaration.type;
}
function readReturnType(reader, signature) {
    const node = returnNodeOf(signature);
    if (node && !(0,internals/* isInstantiated */.tg)(signature))
        return readNode(reader, node);
    return readPreferringText(reader, node, signature.getReturnType());
}
function readGuard(reader, signature) {
    const node = returnNodeOf(signature);
    if (node && !shipped_compiler/* default */.A.isTypePredicateNode(node))
        return undefined;
    const predicate = reader.checker.getTypePredicateOfSignature(signature);
    if (!predicate)
        return undefined;
    const { kind, parameterIndex = -1, type } = predicate;
    return {
        parameter: parameterIndex,
        asserts: (0,api_types/* flag */.Jt)(kind === shipped_compiler/* default */.A.TypePredicateKind.AssertsThis || kind === shipped_compiler/* default */.A.TypePredicateKind.AssertsIdentifier),
        type: type && (node ? readPreferringText(reader, node.type, type) : readType(reader, type)),
    };
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/shapes.ts







function partsOf({ checker }, type) {
    return {
        properties: checker.getPropertiesOfType(type),
        calls: type.getCallSignatures(),
        constructs: type.getConstructSignatures(),
        indexes: checker.getIndexInfosOfType(type),
    };
}
function readShape(reader, type) {
    return readParts(reader, partsOf(reader, type));
}
function readParts(reader, { properties, calls, constructs, indexes }) {
    const members = properties
        .filter((property) => !isPrivate(property) && !reader.isInternal(property.declarations))
        .map((property) => readMember(reader, property));
    members.push(...indexes.map((index) => readIndex(reader, index)));
    return (0,api_types/* objectOf */.Xy)({
        members: numberRepeats(members).sort((left, right) => (0,support_text/* compareText */.n6)(left.name, right.name)),
        calls: readSignatures(reader, calls),
        constructs: readSignatures(reader, constructs),
    });
}
function shapes_modifiersOf({ declarations = [] }) {
    const declaration = declarations.find(shipped_compiler/* default */.A.isGetAccessor) ?? declarations[0];
    return declaration ? shipped_compiler/* default */.A.getCombinedModifierFlags(declaration) : shipped_compiler/* default */.A.ModifierFlags.None;
}
function isPrivate(property) {
    if (property.flags & shipped_compiler/* default */.A.SymbolFlags.Prototype || String(property.escapedName).startsWith("__#"))
        return true;
    return (shapes_modifiersOf(property) & shipped_compiler/* default */.A.ModifierFlags.Private) !== 0;
}
const hiddenKey = "[unique symbol]";
/** A key that consumers cannot name goes without its name, which is then free to change. */
function memberName(reader, property) {
    const key = (0,internals/* keySymbolOf */.PZ)(property);
    if (!key)
        return /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(property.name)
            ? property.name
            : JSON.stringify(property.name);
    if (key.flags & shipped_compiler/* default */.A.SymbolFlags.Property)
        return `[${reader.packageOf(key) || isOnSymbol(key) ? "Symbol." : ""}${key.name}]`;
    return reader.exported.has(key) || reader.packageOf(key) ? `[${key.name}]` : hiddenKey;
}
function isOnSymbol({ valueDeclaration }) {
    const owner = valueDeclaration?.parent;
    return owner !== undefined && shipped_compiler/* default */.A.isInterfaceDeclaration(owner) && owner.name.text === "SymbolConstructor";
}
function numberRepeats(members) {
    let count = 0;
    return members.map((member) => member.name === hiddenKey && ++count > 1 ? { ...member, name: `[unique symbol ${count}]` } : member);
}
function readMember(reader, property) {
    const modifiers = shapes_modifiersOf(property);
    const isGetOnly = (property.flags & shipped_compiler/* default */.A.SymbolFlags.Accessor) === Number(shipped_compiler/* default */.A.SymbolFlags.GetAccessor);
    const isConstant = isGetOnly || property.flags & shipped_compiler/* default */.A.SymbolFlags.EnumMember;
    const type = readTypeOfSymbol(reader, property);
    const notes = reader.notesOf(property.declarations);
    return {
        name: memberName(reader, property),
        type: property.flags & shipped_compiler/* default */.A.SymbolFlags.Method ? withoutSharedNotes(type, notes) : type,
        accepts: readSetterType(reader, property),
        optional: (0,api_types/* flag */.Jt)(property.flags & shipped_compiler/* default */.A.SymbolFlags.Optional),
        readonly: (0,api_types/* flag */.Jt)((0,internals/* madeReadonly */.IG)(property) ?? (modifiers & shipped_compiler/* default */.A.ModifierFlags.Readonly || isConstant)),
        method: (0,api_types/* flag */.Jt)(property.flags & shipped_compiler/* default */.A.SymbolFlags.Method),
        protected: (0,api_types/* flag */.Jt)(modifiers & shipped_compiler/* default */.A.ModifierFlags.Protected),
        abstract: (0,api_types/* flag */.Jt)(modifiers & shipped_compiler/* default */.A.ModifierFlags.Abstract),
        ...notes,
    };
}
/** A tag on every overload is told once, for the function. */
function withoutSharedNotes(type, notes) {
    if (type.kind !== "object")
        return type;
    const strip = (signature) => ({
        ...signature,
        deprecated: notes.deprecated ? undefined : signature.deprecated,
        unstable: notes.unstable ? undefined : signature.unstable,
    });
    return { ...type, calls: type.calls.map(strip) };
}
function readSetterType(reader, { declarations = [] }) {
    const got = declarations.find(shipped_compiler/* default */.A.isGetAccessor)?.type;
    const taken = declarations.find(shipped_compiler/* default */.A.isSetAccessor)?.parameters[0]?.type;
    if (!got || !taken || reader.checker.getTypeFromTypeNode(got) === reader.checker.getTypeFromTypeNode(taken))
        return undefined;
    return got.getText() === taken.getText() ? undefined : readNode(reader, taken);
}
function readIndex(reader, { keyType, type, isReadonly, declaration }) {
    return {
        name: `[key: ${reader.checker.typeToString(keyType)}]`,
        type: readPreferringText(reader, declaration?.type, type),
        index: true,
        readonly: (0,api_types/* flag */.Jt)(isReadonly),
        ...reader.notesOf(declaration && [declaration]),
    };
}
/** Reads the annotation where it still says what the type is, and the compiler's type where it does not. */
function readPreferringText(reader, node, type) {
    if (node && reader.checker.getTypeFromTypeNode(node) === type)
        return readNode(reader, node);
    const inferred = readType(reader, type);
    if (!node)
        (0,api_types/* visit */.YR)(inferred, (part) => (0,api_types/* isKeyword */.wb)(part, "any", "unknown") && reader.options.onInferredAny?.());
    return inferred;
}
/** The type of a variable, a parameter or a property, without the `undefined` that being optional implies. */
function readTypeOfSymbol(reader, symbol) {
    const { checker } = reader;
    const node = annotationOf(symbol);
    if (node && !(0,internals/* isDerived */.mr)(symbol))
        return readNode(reader, node);
    const type = checker.getTypeOfSymbol(symbol);
    if (symbol.flags & shipped_compiler/* default */.A.SymbolFlags.Method && !(0,internals/* isDerived */.mr)(symbol))
        return readShape(reader, checker.getNonNullableType(type));
    if (!(symbol.flags & shipped_compiler/* default */.A.SymbolFlags.Optional) || !type.isUnion())
        return readPreferringText(reader, node, type);
    const { types } = type;
    const written = node && checker.getTypeFromTypeNode(node);
    const writtenParts = written?.isUnion() ? written.types : [written];
    const isAsWritten = types.every((part) => part.flags & shipped_compiler/* default */.A.TypeFlags.Undefined || writtenParts.includes(part));
    if (node && isAsWritten && types.length >= writtenParts.length)
        return readNode(reader, node);
    const defined = (0,api_types/* withoutUndefined */.r$)(readType(reader, type));
    return types.includes(checker.getUndefinedType()) ? (0,api_types/* unionOf */.Z6)([defined, api_types/* undefinedType */.LY]) : defined;
}
function annotationOf({ declarations = [], valueDeclaration = declarations[0] }) {
    const node = declarations.find(shipped_compiler/* default */.A.isGetAccessor) ?? valueDeclaration;
    if (!node)
        return undefined;
    if (shipped_compiler/* default */.A.isSetAccessor(node))
        return node.parameters[0]?.type;
    const isAnnotatable = shipped_compiler/* default */.A.isPropertySignature(node) ||
        shipped_compiler/* default */.A.isPropertyDeclaration(node) ||
        shipped_compiler/* default */.A.isParameter(node) ||
        shipped_compiler/* default */.A.isVariableDeclaration(node) ||
        shipped_compiler/* default */.A.isGetAccessor(node);
    if (shipped_compiler/* default */.A.isJSDocPropertyLikeTag(node))
        return plainJsDocType(node.typeExpression?.type);
    if (!isAnnotatable)
        return undefined;
    const isRest = shipped_compiler/* default */.A.isParameter(node) && node.dotDotDotToken;
    return node.flags & shipped_compiler/* default */.A.NodeFlags.JavaScriptFile && !isRest ? plainJsDocType(shipped_compiler/* default */.A.getJSDocType(node)) : node.type;
}
function plainJsDocType(node) {
    return node && (shipped_compiler/* default */.A.isJSDocVariadicType(node) || shipped_compiler/* default */.A.isJSDocTypeLiteral(node)) ? undefined : node;
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/inferred-types.ts





const { TypeFlags, ObjectFlags, SymbolFlags } = shipped_compiler/* default */.A;
/** How many of the compiler's types a computed type may unfold to before its written form is kept instead. */
const computedBudget = 1500;
/** A computed type with more of a dependency's properties than this, such as an element's props, stays as written. */
const mostForeignProperties = 40;
const deepest = 24;
const tooLarge = { kind: "unresolved", name: "a type too large to spell out", args: [] };
/** The type cannot be worked out until its type parameters are known. */
function isDeferred(reader, type) {
    if (type.flags & TypeFlags.TypeParameter)
        return false;
    if (type.flags & TypeFlags.Instantiable)
        return true;
    const keys = internals/* objectFlagsOf */.au(type) & ObjectFlags.Mapped && internals/* keysOf */.YD(reader.checker, type);
    return Boolean(keys && isGeneric(keys));
}
function isGeneric(type) {
    if (type.isUnionOrIntersection())
        return type.types.some(isGeneric);
    if (type.flags & TypeFlags.TemplateLiteral)
        return type.types.some(isGeneric);
    return (type.flags & TypeFlags.Instantiable) !== 0;
}
/** Joins a written type such as `Pick<Options, "port">` with what the compiler makes of it. */
function resolveIfPossible(reader, written, workOut) {
    if (waitsOnVariable(written))
        return written;
    const type = workOut();
    let isMissing = false;
    (0,api_types/* visit */.YR)(written, (part) => (isMissing ||= part.kind === "unresolved"));
    const parts = type.isUnionOrIntersection() ? type.types : [type];
    const staysWritten = (part) => isDeferred(reader, part) || isMostlyForeign(reader, part);
    if (isMissing || reader.bindings.size > 0 || reader.open.includes(type) || parts.some(staysWritten))
        return written;
    const { budget } = reader;
    const granted = Math.min(budget, computedBudget);
    reader.budget = granted;
    const resolved = readStructure(reader, type);
    const isSpent = reader.budget < 0;
    // A failure is charged to an enclosing attempt, which ends the retrying of ever smaller parts.
    reader.budget = reader.open.length > 0 ? budget - (granted - reader.budget) : budget;
    return isSpent || resolved.kind === "unresolved" ? written : { kind: "computed", written, resolved };
}
/** Asking the compiler about such a type gains nothing, and can set off a check of whole class hierarchies. */
function waitsOnVariable(type) {
    if (type?.kind === "variable")
        return true;
    if (type?.kind === "intersection")
        return type.types.some(isOpen);
    if (type?.kind === "named")
        return isOpen(type.args[0]);
    if (type?.kind !== "operation")
        return false;
    return type.operator === "mapped" ? isOpen(type.binds[0]?.constraint) : isOpen(type.operands[0]);
}
/** An operation that was left as written is one that waits. */
function isOpen(type) {
    return type?.kind === "operation" || (type?.kind !== "named" && waitsOnVariable(type));
}
function isMostlyForeign(reader, type) {
    if (!(internals/* objectFlagsOf */.au(type) & ObjectFlags.Mapped))
        return false;
    const isForeign = ({ declarations }) => declarations?.some((node) => !reader.isOwn(node));
    return reader.checker.getPropertiesOfType(type).filter(isForeign).length > mostForeignProperties;
}
/** Reads one of the compiler's types, by its alias where it has one. */
function readType(reader, type) {
    if (internals/* isErrorType */.xg(type))
        return { kind: "unresolved", name: "a type inferred from a missing one", args: [] };
    const { aliasSymbol, aliasTypeArguments = [] } = type;
    if (!aliasSymbol?.declarations || isLocal(aliasSymbol) || type.flags & TypeFlags.EnumLike) {
        return readStructure(reader, type);
    }
    if (reader.budget-- < 0)
        return tooLarge;
    const args = aliasTypeArguments.map((argument) => readType(reader, argument));
    const written = reader.reference(aliasSymbol, "type", args);
    return args.length > 0 && isComputingAlias(reader, aliasSymbol)
        ? resolveIfPossible(reader, written, () => type)
        : written;
}
/** Declared inside a function, so that it may use the function's type parameters. */
function isLocal(symbol) {
    return symbol.declarations?.some((node) => shipped_compiler/* default */.A.findAncestor(node.parent, shipped_compiler/* default */.A.isFunctionLike)) ?? false;
}
/** Reads what one of the compiler's types is made of. */
function readStructure(reader, type) {
    const simple = readSimple(reader, type);
    if (simple)
        return simple;
    if (reader.open.includes(type) && !(internals/* objectFlagsOf */.au(type) & ObjectFlags.Reference))
        return (0,api_types/* keyword */.Si)("circular");
    if (reader.budget-- < 0)
        return tooLarge;
    if (reader.open.length > deepest) {
        reader.budget = -1;
        return tooLarge;
    }
    reader.open.push(type);
    const result = readCompound(reader, type);
    reader.open.pop();
    return result;
}
function readSimple(reader, type) {
    const { flags, symbol } = type;
    if (internals/* isErrorType */.xg(type))
        return readType(reader, type);
    if (flags & TypeFlags.EnumLike && symbol)
        return reader.reference(symbol, "type");
    if (type.isStringLiteral() || type.isNumberLiteral())
        return (0,api_types/* literal */.eu)(JSON.stringify(type.value));
    if (flags & (TypeFlags.BigIntLiteral | TypeFlags.BooleanLiteral))
        return (0,api_types/* literal */.eu)(reader.checker.typeToString(type));
    if (flags & TypeFlags.Boolean)
        return (0,api_types/* keyword */.Si)("boolean");
    if (flags & TypeFlags.UniqueESSymbol)
        return reader.reference(symbol, "value");
    if (internals/* isThisType */.bp(type))
        return api_types/* thisType */.$j;
    if (flags & TypeFlags.TypeParameter) {
        return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
    }
    const name = internals/* intrinsicNameOf */.AC(type);
    return name === undefined ? undefined : (0,api_types/* keyword */.Si)(name);
}
function readCompound(reader, type) {
    const read = (part) => readType(reader, part);
    if (type.isUnion()) {
        const origin = internals/* originOf */.yv(type);
        const { types } = origin?.isUnion() ? origin : type;
        return (0,api_types/* unionOf */.Z6)(types.map(read));
    }
    if (type.isIntersection())
        return { kind: "intersection", types: type.types.map(read) };
    if (type.isIndexType())
        return (0,api_types/* operation */.MQ)("keyof", [read(type.type)]);
    if (type.flags & TypeFlags.Substitution)
        return read(type.baseType);
    if (type.flags & TypeFlags.Conditional)
        return readInstantiated(reader, type, type.root.node);
    if (type.flags & TypeFlags.StringMapping) {
        return reader.reference(type.symbol, "type", [read(type.type)]);
    }
    if (type.flags & TypeFlags.IndexedAccess) {
        const { objectType, indexType } = type;
        return (0,api_types/* operation */.MQ)("index", [objectType, indexType].map(read));
    }
    if (type.flags & TypeFlags.TemplateLiteral) {
        const { types, texts } = type;
        return (0,api_types/* operation */.MQ)("template", types.map(read), { texts: [...texts] });
    }
    return readObject(reader, type);
}
function readObject(reader, type) {
    const { checker } = reader;
    const { symbol } = type;
    const flags = internals/* objectFlagsOf */.au(type);
    const mappedNode = internals/* mappedNodeOf */.vu(type);
    if (mappedNode && isDeferred(reader, type))
        return readInstantiated(reader, type, mappedNode);
    if (checker.isTupleType(type))
        return readTuple(reader, type);
    if (symbol && isLocal(symbol))
        return readShape(reader, type);
    if (flags & ObjectFlags.Reference) {
        const { length } = type.target.typeParameters ?? [];
        const args = checker.getTypeArguments(type).slice(0, length);
        return reader.reference(symbol, "type", args.map((argument) => readType(reader, argument)));
    }
    if (flags & ObjectFlags.ClassOrInterface)
        return reader.reference(symbol, "type");
    const isNamedValue = symbol?.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule) ||
        (symbol?.flags & SymbolFlags.Function && reader.exported.has(symbol));
    return isNamedValue && !(flags & ObjectFlags.Instantiated)
        ? reader.reference(symbol, "value")
        : readShape(reader, type);
}
function readTuple(reader, type) {
    const { elementFlags, readonly, labeledElementDeclarations } = type.target;
    const args = reader.checker.getTypeArguments(type).slice(0, elementFlags.length);
    const elements = args.map((argument, index) => {
        const flags = elementFlags[index] ?? shipped_compiler/* default */.A.ElementFlags.Required;
        const element = readType(reader, argument);
        return {
            name: labeledElementDeclarations?.[index]?.name.getText() ?? "",
            type: flags & shipped_compiler/* default */.A.ElementFlags.Rest ? { kind: "array", element } : element,
            optional: (0,api_types/* flag */.Jt)(flags & shipped_compiler/* default */.A.ElementFlags.Optional),
            rest: (0,api_types/* flag */.Jt)(flags & shipped_compiler/* default */.A.ElementFlags.Variable),
        };
    });
    return { kind: "tuple", elements, readonly: (0,api_types/* flag */.Jt)(readonly) };
}
/** The compiler keeps a deferred type as its text and the arguments to read that text with. */
function readInstantiated(reader, type, node) {
    const within = (bindings, read) => {
        const before = reader.bindings;
        reader.bindings = bindings;
        const result = read();
        reader.bindings = before;
        return result;
    };
    const outer = reader.bindings;
    const bindings = internals/* instantiationOf */.tn(type)
        .filter(([from, to]) => from.symbol !== to.symbol && !internals/* isThisType */.bp(from))
        .map(([from, to]) => [from.symbol, () => within(outer, () => readType(reader, to))]);
    return within(new Map([...outer, ...bindings]), () => readOperation(reader, node)) ?? tooLarge;
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/declarations.ts







const { SymbolFlags: declarations_SymbolFlags, ModifierFlags } = shipped_compiler/* default */.A;
const declarationBudget = 100_000;
function readDeclaration(reader, source, shallow) {
    const { symbol, meaning, name, augments } = source;
    reader.budget = declarationBudget;
    const from = augments ? undefined : reader.packageOf(symbol);
    const nodes = (symbol.declarations ?? []).filter((node) => declares(node, meaning) && (!augments || reader.isOwn(node)));
    const notes = from ? {} : reader.notesOf(nodes);
    const content = meaning === "value" ? readValue(reader, symbol, shallow) : readNamedType(reader, source, shallow);
    const body = content.form === "function" ? withoutSharedNotes(content.body, notes) : content.body;
    return {
        name: from ? qualifiedName(symbol, name) : name,
        from,
        shallow: (0,api_types/* flag */.Jt)(shallow),
        typeParameters: [],
        bases: [],
        ...notes,
        ...content,
        body,
    };
}
function declares(node, meaning) {
    if (shipped_compiler/* default */.A.isModuleDeclaration(node))
        return false;
    if (shipped_compiler/* default */.A.isClassLike(node) || shipped_compiler/* default */.A.isEnumDeclaration(node))
        return true;
    const isType = shipped_compiler/* default */.A.isInterfaceDeclaration(node) || shipped_compiler/* default */.A.isTypeAliasDeclaration(node) || node.flags & shipped_compiler/* default */.A.NodeFlags.JSDoc;
    return Boolean(isType) === (meaning === "type");
}
/** With the namespaces around it, as in `NodeJS.Timeout`. */
function qualifiedName(symbol, name) {
    const names = [name];
    for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
        const isNamespace = shipped_compiler/* default */.A.isModuleDeclaration(node) && !(node.flags & shipped_compiler/* default */.A.NodeFlags.GlobalAugmentation);
        if (isNamespace && shipped_compiler/* default */.A.isModuleDeclaration(node) && shipped_compiler/* default */.A.isIdentifier(node.name))
            names.unshift(node.name.text);
    }
    return names.join(".");
}
function readNamedType(reader, source, shallow) {
    const { symbol } = source;
    if (symbol.flags & declarations_SymbolFlags.Enum)
        return readEnum(reader, symbol);
    const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
    if (!(symbol.flags & declarations_SymbolFlags.TypeAlias) && type.isClassOrInterface())
        return declarations_readObject(reader, source, type, shallow);
    const node = symbol.declarations?.find((it) => shipped_compiler/* default */.A.isTypeAliasDeclaration(it) || shipped_compiler/* default */.A.isJSDocTypedefTag(it) || shipped_compiler/* default */.A.isJSDocCallbackTag(it));
    const parameters = node ? shipped_compiler/* default */.A.getEffectiveTypeParameterDeclarations(node) : [];
    const typeParameters = parameters.map((parameter) => readTypeParameter(reader, parameter));
    const isFixed = parameters.length === 0 && reader.packageOf(symbol) === "lib";
    if (shallow && !isFixed && isComputingAlias(reader, symbol))
        return { form: "alias", typeParameters, body: api_types/* unread */.gy };
    const text = node && (shipped_compiler/* default */.A.isTypeAliasDeclaration(node) ? node.type : node.typeExpression);
    const isPlain = text && !shipped_compiler/* default */.A.isJSDocTypeLiteral(text) && !shipped_compiler/* default */.A.isJSDocSignature(text);
    return { form: "alias", typeParameters, body: isPlain ? readNode(reader, text) : readStructure(reader, type) };
}
function readEnum(reader, symbol) {
    const members = [...(symbol.exports?.values() ?? [])].flatMap((member) => {
        const node = member.valueDeclaration;
        if (!node || !shipped_compiler/* default */.A.isEnumMember(node) || reader.isInternal([node]))
            return [];
        const value = reader.checker.getConstantValue(node);
        const type = value === undefined ? (0,api_types/* keyword */.Si)("number") : (0,api_types/* literal */.eu)(JSON.stringify(value));
        return [{ name: member.name, type, ...reader.notesOf([node]) }];
    });
    return { form: "enum", body: (0,api_types/* objectOf */.Xy)({ members }), constEnum: (0,api_types/* flag */.Jt)(symbol.flags & declarations_SymbolFlags.ConstEnum) };
}
function declarations_readObject(reader, { symbol, augments }, type, shallow) {
    // Resolving the properties is what fills in the declared ones.
    const all = reader.checker.getPropertiesOfType(type);
    const declared = type;
    const isWanted = (node) => !augments || (node !== undefined && reader.isOwn(node));
    const properties = declared.declaredProperties.filter(({ declarations, flags }) => flags & declarations_SymbolFlags.Value && declarations?.some(isWanted));
    const parts = {
        properties: shallow ? [] : properties,
        calls: declared.declaredCallSignatures.filter(({ declaration }) => isWanted(declaration)),
        constructs: declared.declaredConstructSignatures.filter(({ declaration }) => isWanted(declaration)),
        indexes: declared.declaredIndexInfos.filter(({ declaration }) => isWanted(declaration)),
    };
    const body = readParts(reader, parts);
    if (shallow && body.kind === "object")
        body.members.push(...namesOnly(reader, properties));
    const nodes = (symbol.declarations ?? []).filter(isWanted);
    return {
        form: symbol.flags & declarations_SymbolFlags.Class ? "class" : "interface",
        typeParameters: (type.localTypeParameters ?? []).map((parameter) => readGenericParameter(reader, parameter)),
        bases: nodes.flatMap((node) => readBases(reader, node, type)),
        body,
        nominal: (0,api_types/* flag */.Jt)(all.some((property) => isPrivate(property) || shapes_modifiersOf(property) & ModifierFlags.Protected)),
        abstract: (0,api_types/* flag */.Jt)(nodes.some((node) => shipped_compiler/* default */.A.getCombinedModifierFlags(node) & ModifierFlags.Abstract)),
    };
}
function namesOnly(reader, properties) {
    return properties
        .filter((property) => !isPrivate(property))
        .map((property) => ({
        name: memberName(reader, property),
        type: api_types/* unread */.gy,
        optional: (0,api_types/* flag */.Jt)(property.flags & declarations_SymbolFlags.Optional),
    }));
}
function readBases(reader, node, type) {
    if (!shipped_compiler/* default */.A.isClassLike(node) && !shipped_compiler/* default */.A.isInterfaceDeclaration(node))
        return [];
    const clause = node.heritageClauses?.find(({ token }) => token === shipped_compiler/* default */.A.SyntaxKind.ExtendsKeyword);
    return (clause?.types ?? []).map((base) => {
        const [resolved] = shipped_compiler/* default */.A.isClassLike(node) ? reader.checker.getBaseTypes(type) : [];
        const written = reader.checker.getSymbolAtLocation(base.expression);
        // A class may extend any expression, such as a call of a mixin, and JSDoc gives type arguments elsewhere.
        const isByName = written && reader.target(written) === resolved?.symbol && !(node.flags & shipped_compiler/* default */.A.NodeFlags.JavaScriptFile);
        return resolved && !isByName ? readType(reader, resolved) : readNode(reader, base);
    });
}
function readValue(reader, symbol, shallow) {
    const type = reader.checker.getTypeOfSymbol(symbol);
    if (type.flags & shipped_compiler/* default */.A.TypeFlags.UniqueESSymbol && type.symbol === symbol)
        return { form: "const", body: (0,api_types/* keyword */.Si)("unique symbol") };
    if (shallow)
        return { form: "const", body: api_types/* unread */.gy };
    const isOwnObject = (0,internals/* objectFlagsOf */.au)(type) & shipped_compiler/* default */.A.ObjectFlags.Anonymous && type.symbol === symbol;
    if (!isOwnObject && !(symbol.flags & declarations_SymbolFlags.Class))
        return { form: "const", body: readTypeOfSymbol(reader, symbol) };
    const parts = partsOf(reader, type);
    if (!(symbol.flags & (declarations_SymbolFlags.Class | declarations_SymbolFlags.Function | declarations_SymbolFlags.Method))) {
        return { form: "members", body: readParts(reader, { ...parts, indexes: [] }) };
    }
    // What a merged namespace adds is exported by name, and a dependency's statics are its own affair.
    const isListed = reader.exported.has(symbol);
    const isOwn = symbol.declarations?.some((node) => reader.isOwn(node));
    const properties = parts.properties.filter(({ flags, declarations = [] }) => (!isListed || flags & declarations_SymbolFlags.ClassMember) && (!isOwn || declarations.some((node) => reader.isOwn(node))));
    return {
        form: symbol.flags & declarations_SymbolFlags.Class ? "statics" : "function",
        body: readParts(reader, { ...parts, properties }),
    };
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/notes.ts

/** A tag starts a line or a sentence, follows another tag, or ends the comment. Elsewhere it is prose. */
const tag = /(?<=(?:^|\/\*|\/\/)[ \t*]*|[.!][ \t]+|@\w+[ \t]+)@(\w+)(?![\w/-])|(?<=\s)@(\w+)(?=[ \t]*\*\/)/gm;
const unstableTags = ["alpha", "beta", "experimental"];
/** Reads tags from the text, which spares the compiler the parsing of every documentation comment. */
function tagsOf(declaration) {
    const holders = shipped_compiler/* default */.A.isExportSpecifier(declaration) ? [declaration, declaration.parent.parent] : [declaration];
    const names = holders
        .flatMap(commentsOf)
        .flatMap((comment) => comment.includes("@") ? [...comment.matchAll(tag)].map(([, first, last]) => first ?? last) : []);
    return {
        internal: names.includes("internal") || names.includes("private"),
        deprecated: names.includes("deprecated"),
        unstable: unstableTags.find((name) => names.includes(name)),
    };
}
function commentsOf(declaration) {
    if (shipped_compiler/* default */.A.isSourceFile(declaration))
        return [];
    const { text } = declaration.getSourceFile();
    if (shipped_compiler/* default */.A.isJSDocTypedefTag(declaration) || shipped_compiler/* default */.A.isJSDocCallbackTag(declaration)) {
        return [text.slice(declaration.parent.pos, declaration.parent.end)];
    }
    const { pos } = commentHolder(declaration);
    // The compiler counts a comment on the line of the previous token as trailing that token.
    const onSameLine = (shipped_compiler/* default */.A.getTrailingCommentRanges(text, pos) ?? []).filter((range) => !range.hasTrailingNewLine);
    const comments = [...onSameLine, ...(shipped_compiler/* default */.A.getLeadingCommentRanges(text, pos) ?? [])]
        .filter(({ kind, end }) => kind === shipped_compiler/* default */.A.SyntaxKind.MultiLineCommentTrivia || !/^\r?\n\s*\n/.test(text.slice(end, end + 40)))
        .map((range) => text.slice(range.pos, range.end));
    // Documentation before the last block is about something else, such as the file.
    const lastBlock = comments.findLastIndex((comment) => comment.startsWith("/**"));
    return comments
        .filter((comment, index) => index >= lastBlock || /^\/\*\*?\s*@\w+\s*\*\/$/.test(comment))
        .filter((comment) => !/@(packageDocumentation|module|file|fileoverview|typedef|callback)\b/.test(comment));
}
function commentHolder(node) {
    if (shipped_compiler/* default */.A.isVariableDeclaration(node))
        return node.parent.parent;
    if (shipped_compiler/* default */.A.isNamespaceExport(node))
        return node.parent;
    return node;
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/stars.ts


function followStars(reader, start) {
    const stars = { missing: [], marks: new Map() };
    const weightOf = ({ internal, unstable }) => (internal ? 2 : unstable ? 1 : 0);
    // Of several ways to a module or a name, the most public counts.
    const improves = (marks, known) => !known || weightOf(marks) < weightOf(known);
    const seen = new Map();
    const follow = (module, marks) => {
        if (!improves(marks, seen.get(module)))
            return;
        seen.set(module, marks);
        for (const name of module.exports?.keys() ?? [])
            if (improves(marks, stars.marks.get(name)))
                stars.marks.set(name, marks);
        for (const node of module.exports?.get(shipped_compiler/* default */.A.InternalSymbolName.ExportStar)?.declarations ?? []) {
            const specifier = shipped_compiler/* default */.A.isExportDeclaration(node) && node.moduleSpecifier;
            if (!specifier || !shipped_compiler/* default */.A.isStringLiteral(specifier))
                continue;
            const target = reader.checker.getSymbolAtLocation(specifier);
            const internal = marks.internal === true || reader.isInternal([node]);
            if (target)
                follow(target, { internal, unstable: marks.unstable ?? tagsOf(node).unstable });
            else if (!internal)
                stars.missing.push(JSON.stringify(specifier.text));
        }
    };
    follow(start, {});
    return stars;
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/exports.ts




const { SymbolFlags: exports_SymbolFlags } = shipped_compiler/* default */.A;
/** The names that importing `file` gives. */
function readEntryPoint(reader, scope, file, specifier) {
    const { checker } = reader;
    const module = checker.getSymbolAtLocation(file) ??
        file.symbol ??
        checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
    return module ? readModule(reader, scope, module) : readScript(reader, file);
}
function readModule(reader, scope, module) {
    const { checker } = reader;
    const position = { scope, prefix: "", around: [] };
    const assigned = checker.getMergedSymbol(module).exports?.get(shipped_compiler/* default */.A.InternalSymbolName.ExportEquals);
    if (!assigned)
        return readNamespace(reader, module, position);
    const target = reader.target(assigned);
    const type = checker.getTypeOfSymbol(target);
    const isPlainObject = type.flags & shipped_compiler/* default */.A.TypeFlags.Object && type.getCallSignatures().length + type.getConstructSignatures().length === 0;
    // Consumers import the properties of an assigned object by name, as they would any export.
    const properties = isPlainObject ? checker.getPropertiesOfType(type) : [];
    const members = checker.getExportsOfModule(module).filter(isModuleMember);
    const names = new Map([...properties, ...members].map((symbol) => [symbol.name, symbol]));
    return [
        ...(isPlainObject ? [] : readName(reader, assigned, "export=", { ...position, around: [target] })),
        ...[...names].flatMap(([name, symbol]) => readName(reader, shorthandTarget(reader, symbol), name, position)),
    ];
}
function isModuleMember({ flags, name }) {
    return !(flags & (exports_SymbolFlags.ClassMember | exports_SymbolFlags.EnumMember | exports_SymbolFlags.Prototype)) && name !== "export=";
}
function shorthandTarget({ checker }, symbol) {
    const node = symbol.valueDeclaration;
    return (node && shipped_compiler/* default */.A.isShorthandPropertyAssignment(node) && checker.getShorthandAssignmentValueSymbol(node)) || symbol;
}
function readNamespace(reader, module, position) {
    const { checker } = reader;
    const isFile = module.declarations?.some(shipped_compiler/* default */.A.isSourceFile);
    const members = checker.getExportsOfModule(module).filter((symbol) => isFile || isModuleMember(symbol));
    // Only the module's own type tells that a name came through `export type *`.
    const values = isFile ? checker.getTypeOfSymbol(module) : undefined;
    const inner = { ...position, around: [...position.around, module] };
    const stars = followStars(reader, module);
    const names = members.flatMap((symbol) => {
        const marks = stars.marks.get(symbol.escapedName);
        if (marks?.internal)
            return [];
        const unstable = marks?.unstable ?? position.unstable;
        const isErased = values && !checker.getPropertyOfType(values, symbol.name);
        return readName(reader, symbol, symbol.name, { ...inner, unstable, typeOnly: position.typeOnly || isErased });
    });
    return [
        ...names,
        ...stars.missing.map((from) => ({
            scope: position.scope,
            name: `${position.prefix}* from ${from}`,
            missing: `import(${from})`,
        })),
    ];
}
function readName(reader, symbol, localName, position) {
    const { scope, prefix, around } = position;
    const name = prefix + localName;
    const target = reader.target(symbol);
    if (reader.isInternal(symbol.declarations) || reader.isInternal(target.declarations))
        return [];
    if (reader.checker.isUnknownSymbol(target)) {
        return [{ scope, name, missing: missingOrigin(reader, symbol) ?? name, ...reader.notesOf(symbol.declarations) }];
    }
    reader.exported.add(target);
    const isNamespace = target.flags & exports_SymbolFlags.Module && !around.includes(target);
    const own = reader.notesOf(symbol.declarations);
    const isAliasOrNamespace = symbol !== target || !(target.flags & ~(exports_SymbolFlags.Module | exports_SymbolFlags.Transient));
    const unstable = (isAliasOrNamespace ? own.unstable : undefined) ?? position.unstable;
    // A name such as a constant's may be passed on beside a type of the same name that is declared here.
    const valued = symbol.flags & exports_SymbolFlags.Alias ? reader.target(reader.checker.getAliasedSymbol(symbol)) : target;
    const holder = target.flags & exports_SymbolFlags.Value ? target : valued;
    const hasValue = holder.flags & exports_SymbolFlags.Value & ~exports_SymbolFlags.ValueModule && !reader.checker.isUnknownSymbol(holder);
    if (hasValue)
        reader.exported.add(holder);
    const item = {
        scope,
        name,
        type: target.flags & exports_SymbolFlags.Type ? { ref: reader.refOf(target, "type") } : undefined,
        value: hasValue && !position.typeOnly ? { ref: reader.refOf(holder, "value") } : undefined,
        namespace: (0,api_types/* flag */.Jt)(target.flags & exports_SymbolFlags.Module && localName !== "export="),
        deprecated: isAliasOrNamespace ? own.deprecated : undefined,
        unstable,
        at: reader.notesOf(target.declarations).at ?? own.at,
    };
    // `export type { f }` still serves `typeof f`.
    if (hasValue && !item.type && !item.value)
        item.type = { ref: reader.refOf(holder, "value") };
    return [item, ...(isNamespace ? readNamespace(reader, target, { ...position, prefix: `${name}.`, unstable }) : [])];
}
/** A file that is no module declares globals. */
function readScript(reader, file) {
    return file.isDeclarationFile ? readAugmentation(reader, "global", "", file.statements) : [];
}
/** What a file adds to the global scope and to modules other than the entry points, which `specifiers` name. */
function readAugmentations(reader, file, specifiers) {
    const isScript = file.isDeclarationFile && !shipped_compiler/* default */.A.isExternalModule(file);
    const added = file.statements.flatMap((node) => {
        if (shipped_compiler/* default */.A.isNamespaceExportDeclaration(node))
            return [{ scope: "global", name: node.name.text, namespace: true, at: reader.notesOf([node]).at }];
        if (!shipped_compiler/* default */.A.isModuleDeclaration(node) || !node.body || !shipped_compiler/* default */.A.isModuleBlock(node.body) || reader.isInternal([node]))
            return [];
        if (node.flags & shipped_compiler/* default */.A.NodeFlags.GlobalAugmentation)
            return readAugmentation(reader, "global", "", node.body.statements);
        if (!shipped_compiler/* default */.A.isStringLiteral(node.name) || node.name.text.startsWith("."))
            return [];
        const scope = `module "${node.name.text}"`;
        if (shipped_compiler/* default */.A.isExternalModule(file))
            return readAugmentation(reader, scope, "", node.body.statements);
        const module = isScript && !specifiers.includes(node.name.text) && reader.checker.getSymbolAtLocation(node.name);
        return module ? readModule(reader, scope, module) : [];
    });
    return isScript ? [...readScript(reader, file), ...added] : added;
}
function readAugmentation(reader, scope, prefix, statements) {
    return statements
        .flatMap((node) => (shipped_compiler/* default */.A.isVariableStatement(node) ? node.declarationList.declarations : [node]))
        .flatMap((node) => {
        const identifier = shipped_compiler/* default */.A.getNameOfDeclaration(node);
        const symbol = identifier && shipped_compiler/* default */.A.isIdentifier(identifier) && reader.checker.getSymbolAtLocation(identifier);
        if (!symbol || symbol.flags & exports_SymbolFlags.Alias || reader.isInternal([node]))
            return [];
        const name = prefix + symbol.name;
        const { at } = reader.notesOf([node]);
        if (shipped_compiler/* default */.A.isModuleDeclaration(node) && node.body) {
            const inner = shipped_compiler/* default */.A.isModuleBlock(node.body) ? node.body.statements : [node.body];
            return [{ scope, name, namespace: true, at }, ...readAugmentation(reader, scope, `${name}.`, inner)];
        }
        const isForeign = reader.packageOf(symbol) !== undefined;
        if (!isForeign)
            reader.exported.add(symbol);
        const declared = (meaning) => ({
            ref: isForeign ? reader.register({ symbol, meaning, name, augments: true }) : reader.refOf(symbol, meaning),
        });
        const isOnlyType = shipped_compiler/* default */.A.isInterfaceDeclaration(node) || shipped_compiler/* default */.A.isTypeAliasDeclaration(node);
        const isOnlyValue = shipped_compiler/* default */.A.isVariableDeclaration(node) || shipped_compiler/* default */.A.isFunctionDeclaration(node);
        return [
            {
                scope,
                name,
                at,
                ...(!isOnlyValue && { type: declared("type") }),
                ...(!isOnlyType && { value: declared("value") }),
            },
        ];
    });
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/reader.ts



/** The state that the parts of the extraction share. */
class Reader {
    program;
    options;
    checker;
    sources = new Map();
    exported = new Set();
    /** The compiler's types that are being read, outermost first. */
    open = [];
    /** What type parameters stand for while the text of an instantiated type is read. */
    bindings = new Map();
    /** How many more of the compiler's types may be spelled out for the declaration at hand. */
    budget = 0;
    #refs = { type: new Map(), value: new Map() };
    #variables = new Map();
    constructor(program, options) {
        this.program = program;
        this.options = options;
        this.checker = program.getTypeChecker();
    }
    /** Follows imports and re-exports to the declared symbol. */
    target(symbol) {
        const isOnlyAlias = symbol.flags & shipped_compiler/* default */.A.SymbolFlags.Alias && !(symbol.flags & shipped_compiler/* default */.A.SymbolFlags.Type);
        const declared = isOnlyAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
        return this.checker.getExportSymbolOfSymbol(declared);
    }
    refOf(symbol, meaning) {
        const ref = this.#refs[meaning].get(symbol) ?? this.register({ symbol, meaning, name: this.#nameOf(symbol) });
        this.#refs[meaning].set(symbol, ref);
        return ref;
    }
    register(source) {
        const stem = source.meaning === "type" ? `type ${source.name}` : `value ${source.name}`;
        let ref = stem;
        for (let count = 2; this.sources.has(ref); count++)
            ref = `${stem} ${count}`;
        this.sources.set(ref, source);
        return ref;
    }
    reference(symbol, meaning, args = []) {
        const [declaration] = symbol.declarations ?? [];
        const owner = declaration && shipped_compiler/* default */.A.isEnumMember(declaration) && this.checker.getSymbolAtLocation(declaration.parent.name);
        if (owner)
            return { ...(0,api_types/* named */.KT)(this.refOf(owner, "type")), member: symbol.name };
        const [element] = args;
        if (element && /^(Readonly)?Array$/.test(symbol.name) && this.packageOf(symbol) === "lib") {
            return { kind: "array", element, readonly: (0,api_types/* flag */.Jt)(symbol.name !== "Array") };
        }
        return (0,api_types/* named */.KT)(this.refOf(symbol, meaning), args);
    }
    variableOf(symbol) {
        const id = this.#variables.get(symbol) ?? this.#variables.size + 1;
        this.#variables.set(symbol, id);
        return { id, name: symbol.name };
    }
    /** The dependency that declares a symbol, unless this package exports it as its own. */
    packageOf(symbol) {
        if (this.exported.has(symbol))
            return undefined;
        const owners = (symbol.declarations ?? []).map((node) => this.options.packageOf(node.getSourceFile()));
        return owners.includes("lib") ? "lib" : owners.find((owner) => owner !== undefined);
    }
    isOwn(node) {
        return this.options.packageOf(node.getSourceFile()) === undefined;
    }
    isInternal(declarations = []) {
        return !this.options.internals && declarations.length > 0 && declarations.every((node) => tagsOf(node).internal);
    }
    /** A tag counts where every declaration has it: one deprecated overload leaves the function current. */
    notesOf(declarations = []) {
        const [first] = declarations;
        if (!first)
            return {};
        const tags = declarations.filter((node) => !this.#isImplementation(node)).map(tagsOf);
        const holds = declarations.some(shipped_compiler/* default */.A.isAccessor) ? "some" : "every";
        return {
            deprecated: (0,api_types/* flag */.Jt)(tags[holds](({ deprecated }) => deprecated)),
            unstable: tags[holds](({ unstable }) => unstable) ? tags.find(({ unstable }) => unstable)?.unstable : undefined,
            at: this.#placeOf(first),
        };
    }
    #isImplementation(node) {
        return shipped_compiler/* default */.A.isFunctionLike(node) && this.checker.isImplementationOfOverload(node) === true;
    }
    #placeOf(node) {
        if (!this.isOwn(node) || node.pos < 0)
            return undefined;
        const file = node.getSourceFile();
        const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
        return { path: this.options.pathOf(file), line: line + 1, column: character + 1 };
    }
    #nameOf(symbol) {
        const [declaration] = symbol.declarations ?? [];
        if (declaration && shipped_compiler/* default */.A.isSourceFile(declaration))
            return "module";
        const written = declaration && shipped_compiler/* default */.A.getNameOfDeclaration(declaration);
        const name = written && shipped_compiler/* default */.A.isIdentifier(written) ? written.text : symbol.name;
        // Bundlers number the names that clash.
        return name.replace(/\$\d+$/, "");
    }
}

;// CONCATENATED MODULE: ./src/languages/typescript/extract/view.ts







function readView(program, request) {
    const reader = new Reader(program, request);
    const specifierOf = (subpath) => request.packageName + subpath.slice(1);
    const found = [...request.files].flatMap(([subpath, path]) => {
        const file = program.getSourceFile(path);
        return file ? readEntryPoint(reader, subpath, file, specifierOf(subpath)) : [];
    });
    const specifiers = [...request.files.keys()].map(specifierOf);
    for (const file of program.getSourceFiles().filter(request.isShipped))
        found.push(...readAugmentations(reader, file, specifiers));
    const exports = mergeRepeats(found.filter((item) => !request.isExcluded(item))).sort(byProminence(reader));
    const declarations = readDeclarations(reader, exports, found.filter(request.isExcluded), request);
    const view = { conditions: request.conditions, exports, declarations, unresolved: {} };
    return { ...view, unresolved: unresolvedByExport(view) };
}
/** How many steps into a dependency its types are read in full. */
const dependencyDepth = 2;
function readDeclarations(reader, exports, excluded, request) {
    const declarations = {};
    const leftOut = new Set(excluded.flatMap(refsOf));
    let wanted = new Set(exports.flatMap(refsOf));
    for (const ref of wanted)
        leftOut.delete(ref);
    for (let depth = 0; wanted.size > 0; depth++) {
        const further = new Set();
        for (const ref of wanted) {
            const source = reader.sources.get(ref);
            if (!source || declarations[ref])
                continue;
            // What the settings leave out is known by its name, as a peer's type is.
            const from = leftOut.has(ref)
                ? request.packageName
                : source.augments
                    ? undefined
                    : reader.packageOf(source.symbol);
            if (from !== undefined && depth === 0) {
                further.add(ref);
                continue;
            }
            const shallow = from !== undefined && (depth > dependencyDepth || !request.isPinned(from));
            const declaration = (declarations[ref] = { ...readDeclaration(reader, source, shallow), from });
            for (const next of (0,api_types/* refsIn */.A5)((0,api_types/* typesIn */.XT)(declaration)))
                (depth === 0 ? wanted : further).add(next);
        }
        wanted = further;
    }
    return declarations;
}
function refsOf({ type, value }) {
    return [type?.ref ?? [], value?.ref ?? []].flat();
}
/** A global may be declared in several places. */
function mergeRepeats(exports) {
    return [...(0,collections/* groupBy */.$z)(exports, ({ scope, name }) => `${scope} ${name}`).values()].map((group) => group.reduce((first, next) => ({ ...next, ...first })));
}
/** A declaration is listed under its first export: the nearest to the root, and by its own name if it can be. */
function byProminence(reader) {
    const rank = (item) => {
        const isRenamed = refsOf(item).some((ref) => reader.sources.get(ref)?.name !== item.name.split(".").at(-1));
        const depth = item.scope.startsWith(".") ? item.scope.split("/").length : 99;
        return depth * 1000 + item.name.split(".").length * 4 + (item.name === "default" ? 2 : Number(isRenamed));
    };
    const ranks = new Map();
    const rankOf = (item) => ranks.get(item) ?? ranks.set(item, rank(item)).get(item) ?? 0;
    return (left, right) => rankOf(left) - rankOf(right) || (0,support_text/* compareText */.n6)(left.scope, right.scope) || (0,support_text/* compareText */.n6)(left.name, right.name);
}
function unresolvedByExport(view) {
    const missing = new Map();
    for (const [ref, declaration] of Object.entries(view.declarations)) {
        const names = [];
        for (const type of (0,api_types/* typesIn */.XT)(declaration))
            (0,api_types/* visit */.YR)(type, (part) => part.kind === "unresolved" && names.push(part.name));
        if (names.length > 0)
            missing.set(ref, names);
    }
    const table = new api_table/* Table */.X(view);
    const entries = view.exports.map((item) => {
        const own = missing.size > 0 ? refsOf(item).filter((ref) => table.home(ref) === item) : [];
        const reached = [...table.reach(own, (ref) => own.includes(ref) || table.isHidden(ref))];
        const names = reached.flatMap((ref) => (own.includes(ref) || table.isHidden(ref) ? (missing.get(ref) ?? []) : []));
        const symbol = item.scope === "." ? item.name : `${item.scope}:${item.name}`;
        return [symbol, item.missing ? [item.missing] : [...new Set(names)].sort()];
    });
    return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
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
