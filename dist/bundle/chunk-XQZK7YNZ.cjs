"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  ProgramLoader: () => ProgramLoader,
  Resolver: () => Resolver,
  deepImportNote: () => deepImportNote,
  entriesOf: () => entriesOf,
  isAugmentation: () => isAugmentation,
  isScriptOrJavaScript: () => isScriptOrJavaScript,
  readPackaging: () => readPackaging,
  takeSnapshot: () => takeSnapshot,
  typesPackageOf: () => typesPackageOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GQDDY5MX = require("./chunk-GQDDY5MX.cjs");
var import_chunk_4KTMRQI3 = require("./chunk-4KTMRQI3.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_GS7FDTON = require("./chunk-GS7FDTON.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_node_module = require("node:module");
var import_node_module2 = require("node:module");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_module3 = require("node:module");
var import_node_module4 = require("node:module");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
function isAugmentation(node) {
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node)) return import_chunk_H4ZS6WEX.shipped_compiler_default.isNamespaceExportDeclaration(node);
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(node.name) || (node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.GlobalAugmentation) !== 0;
}
function isScriptOrJavaScript(file) {
  return (file.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile) !== 0 || !import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModule(file);
}
function affectsOtherFiles(file) {
  return isScriptOrJavaScript(file) || file.statements.some(isAugmentation);
}
function canStandIn(larger, program) {
  const files = program.getSourceFiles();
  if (!files.every((file) => larger.getSourceFile(file.fileName) === file)) return false;
  const [ours, theirs] = [files.filter(affectsOtherFiles), larger.getSourceFiles().filter(affectsOtherFiles)];
  return ours.length === theirs.length && ours.every((file, index) => file === theirs[index]);
}
var typesPackageOf = (name) => `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;
var Resolver = class {
  constructor(packages, subject, provided, components) {
    this.packages = packages;
    this.subject = subject;
    this.provided = provided;
    this.components = components;
  }
  packages;
  subject;
  provided;
  components;
  /** The packages that were not found, each with a file that imports it. */
  wanted = /* @__PURE__ */ new Map();
  /** The imports that were not resolved, each with a file that has it. */
  missing = /* @__PURE__ */ new Map();
  module(specifier, importer, mode) {
    const found = this.#module(specifier, importer, mode);
    const path = found ? void 0 : this.packages.ownPath(importer);
    if (path !== void 0 && !this.missing.has(specifier)) this.missing.set(specifier, path);
    return found;
  }
  #module(specifier, importer, mode) {
    const path = this.packages.ownPath(importer);
    const owner = path === void 0 ? void 0 : this.packages.workspace.ownerOf(path);
    const { options, cache } = this.packages.resolutionFor(path === void 0 ? void 0 : owner ?? this.subject);
    const resolve = (from) => import_chunk_H4ZS6WEX.shipped_compiler_default.resolveModuleName(specifier, from, options, this.components.host, cache, void 0, mode).resolvedModule;
    const name = (0, import_chunk_K5VJ7SBQ.packageNameOf)(specifier);
    const sibling = path !== void 0 && name ? this.#sibling(name, specifier, mode, owner) : void 0;
    const direct = sibling && !options.paths ? void 0 : resolve(importer);
    const isOwn = direct && this.packages.ownPath(direct.resolvedFileName) !== void 0;
    if (isOwn && !(sibling && (direct.isExternalLibraryImport || name === owner?.name)))
      return { ...direct, isExternalLibraryImport: false, packageId: void 0 };
    if (sibling || !name || direct && (0, import_chunk_K5VJ7SBQ.isTyped)(direct.resolvedFileName)) return sibling ?? direct;
    const names = (0, import_node_module2.isBuiltin)(specifier) ? [] : [name, typesPackageOf(name)];
    const found = names.flatMap((it) => this.#lookFrom(it) ?? []).map(resolve).find((it) => it && (0, import_chunk_K5VJ7SBQ.isTyped)(it.resolvedFileName));
    if (!found) for (const it of direct ? names.slice(1) : names) this.#want(it, path);
    return found;
  }
  /** For `/// <reference types>` and the `types` option. */
  types(name, importer) {
    const resolve = (from) => import_chunk_H4ZS6WEX.shipped_compiler_default.resolveTypeReferenceDirective(name, from, { ...import_chunk_AXH3SMLP.resolutionOptions, typeRoots: [] }, import_chunk_H4ZS6WEX.shipped_compiler_default.sys).resolvedTypeReferenceDirective;
    const path = this.packages.ownPath(importer);
    const owner = (0, import_chunk_K5VJ7SBQ.packageNameOf)(name);
    const names = owner ? [typesPackageOf(owner), ...owner === "node" ? [] : [owner]] : [];
    const home = name === "node" ? [this.packages.absolute(this.subject.folder, "index.ts")] : [];
    const found = [...home, ...names.flatMap((it) => this.#lookFrom(it) ?? []), importer].map(resolve).find(Boolean);
    if (!found) for (const it of names) this.#want(it, path);
    return found;
  }
  /** What a dependency imports and lacks is a peer, which the package itself may declare. */
  #want(name, importer) {
    if (importer !== void 0 || !this.wanted.has(name))
      this.wanted.set(name, importer ?? (0, import_chunk_K5VJ7SBQ.inFolder)(this.subject.folder, "index.ts"));
  }
  #lookFrom(name) {
    const folder = this.provided.get(name);
    return folder && (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path2.join)(folder, "index.ts"));
  }
  #sibling(name, specifier, mode, owner) {
    const range = owner?.dependencies.get(name) ?? "";
    const alias = /^workspace:(.[^@]*)@/.exec(range)?.[1];
    const manifest = name === owner?.name ? owner : this.packages.workspace.byName.get(alias ?? name);
    if (!manifest || range.startsWith("npm:")) return void 0;
    const subpath = `.${specifier.slice(name.length)}`;
    const { files } = this.packages.packageOf(manifest).entries.find((entry) => entry.subpath === subpath) ?? {};
    const file = files?.get(mode === import_chunk_H4ZS6WEX.shipped_compiler_default.ModuleKind.CommonJS ? "require" : "import");
    const from = this.packages.absolute(manifest.folder, "package.json");
    const tries = file ? [`./${file}`] : [subpath, subpath.replace(/^\.\/(dist|lib|build)(\/(esm?|cjs|types))?\//, "./src/")];
    const found = tries.map((path) => import_chunk_H4ZS6WEX.shipped_compiler_default.resolveModuleName(path, from, import_chunk_AXH3SMLP.resolutionOptions, this.components.host).resolvedModule).find(Boolean);
    return found && { ...found, isExternalLibraryImport: false, packageId: void 0, resolvedUsingTsExtension: false };
  }
};
var testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;
var programsOf = /* @__PURE__ */ new WeakMap();
var ProgramLoader = class {
  constructor(source, components, roots) {
    this.source = source;
    this.components = components;
    this.roots = roots;
  }
  source;
  components;
  roots;
  /** A later attempt often finds nothing more to install, and gets the same program. */
  #loaded = /* @__PURE__ */ new Map();
  get declaresNode() {
    const { packages, manifest } = this.source;
    const manifests = packages.workspace.above((0, import_chunk_K5VJ7SBQ.inFolder)(manifest.folder, "index.ts"));
    return manifests.some(({ dependencies }) => dependencies.has("@types/node"));
  }
  load(dom, types = [], provided = /* @__PURE__ */ new Map()) {
    const key = JSON.stringify([dom, types, [...provided].sort()]);
    const loaded = this.#loaded.get(key) ?? this.#share(key, this.#create(dom, types, provided));
    this.#loaded.set(key, loaded);
    return loaded;
  }
  /** Installs the packages in `needed`, or without it all that are imported. The others are only borrowed. */
  async provide(withNode, needed) {
    const { packages, manifest, dependencies } = this.source;
    const named = (packages.packageOf(manifest).options.types ?? []).filter((name) => !testTypes.test(name));
    const types = (0, import_chunk_ZK5EV5ZG.unique)([...withNode ? ["node"] : [], ...named]);
    const bare = this.load(true, types);
    const isWorthInstalling = (name) => name === "@types/node" || (needed?.includes(name) ?? true);
    const provision = await dependencies.provide(bare.wanted, isWorthInstalling);
    const loaded = this.load(true, types, provision.folders);
    const withPeers = async () => {
      const peers = new Map([...loaded.wanted].filter(([name]) => !bare.wanted.has(name)));
      const whole = (0, import_chunk_GQDDY5MX.joinProvisions)([provision, await dependencies.provide(peers, () => true)]);
      return { loaded: this.load(true, types, whole.folders), provision: whole };
    };
    return { loaded, provision, withPeers };
  }
  #share(key, loaded) {
    const programs = programsOf.get(this.source) ?? /* @__PURE__ */ new Map();
    programsOf.set(this.source, programs);
    const earlier = programs.get(key);
    if (earlier && canStandIn(earlier, loaded.program)) return { ...loaded, program: earlier };
    programs.set(key, loaded.program);
    return loaded;
  }
  #create(dom, types, provided) {
    const { packages, manifest, parsed } = this.source;
    const resolver = new Resolver(packages, manifest, provided, this.components);
    const program = (0, import_chunk_4KTMRQI3.createProgram)({
      roots: this.roots,
      folder: packages.absolute(manifest.folder),
      options: packages.packageOf(manifest).options,
      dom,
      types,
      resolver,
      parsed,
      read: this.components.read
    });
    return { program, wanted: resolver.wanted, missing: resolver.missing };
  }
};
function ownDeclarations(reader, view) {
  return Object.entries(view.declarations).flatMap(([ref, declaration]) => {
    const nodes = (reader.sources.get(ref)?.symbol.declarations ?? []).filter((node) => reader.isOwn(node));
    return nodes.length > 0 ? [{ declaration, nodes }] : [];
  });
}
function strippedDeclarations(reader, view) {
  const isStripped = (node) => !node.getSourceFile().isDeclarationFile && import_chunk_H4ZS6WEX.shipped_compiler_default.isInternalDeclaration(node);
  return ownDeclarations(reader, view).filter(({ nodes }) => reader.isInternal(nodes) && nodes.every(isStripped)).map(({ declaration: { name, at } }) => ({ kind: "stripped declaration", scope: ".", subject: name, at }));
}
function blindInferences(reader, view) {
  const printer = import_chunk_H4ZS6WEX.shipped_compiler_default.createPrinter({ removeComments: true });
  return ownDeclarations(reader, view).flatMap(({ declaration, nodes }) => {
    let isBlind = false;
    for (const type of (0, import_chunk_XJBYQKZY.typesIn)(declaration))
      (0, import_chunk_XJBYQKZY.visit)(type, (part) => isBlind ||= part.kind === "unresolved" && part.name === import_chunk_4KTMRQI3.inferredFromMissing);
    if (!isBlind || !declaration.at) return [];
    const stamp = nodes.map((node) => printer.printNode(import_chunk_H4ZS6WEX.shipped_compiler_default.EmitHint.Unspecified, node, node.getSourceFile())).join("\n");
    const { path } = declaration.at;
    const message = `The type of ${declaration.name} in ${path} is inferred from something that could not be resolved. Annotate it, or install the dependencies first.`;
    return [{ kind: "file", name: path, message, stamp }];
  });
}
function apiImports(reader, view, files, isSuspect) {
  const { checker } = reader;
  const inApi = new Set(Object.keys(view.declarations).map((ref) => reader.sources.get(ref)?.symbol));
  const unresolved = new Set(Object.values(view.unresolved).flat().map(import_chunk_JVIGJGL4.moduleOf));
  const withApi = new Set(ownDeclarations(reader, view).flatMap(({ nodes }) => nodes.map((it) => it.getSourceFile())));
  return files.flatMap(
    (file) => file.statements.flatMap((node) => {
      const isImport = import_chunk_H4ZS6WEX.shipped_compiler_default.isImportDeclaration(node);
      const specifier = (isImport || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node)) && node.moduleSpecifier;
      if (!specifier || !import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(specifier) || (0, import_node_module3.isBuiltin)(specifier.text)) return [];
      const name = (0, import_chunk_K5VJ7SBQ.packageNameOf)(specifier.text);
      if (!name || !isSuspect(name) || isImport && (!node.importClause || !(file.isDeclarationFile || withApi.has(file))))
        return [];
      const module2 = checker.getSymbolAtLocation(specifier);
      const members = module2 ? checker.getExportsOfModule(module2).map((it) => reader.target(it)) : [];
      const isUsed = file.isDeclarationFile || unresolved.has(specifier.text) || members.some((it) => inApi.has(it));
      return isUsed ? [{ name, file: module2?.declarations?.[0]?.getSourceFile(), at: reader.notesOf([node]).at }] : [];
    })
  );
}
function scopeMatcher({ excludeScopes }) {
  const scopes = excludeScopes.flatMap((scope) => scope.startsWith(".") ? [scope] : [scope, `./${scope}`]);
  return (0, import_chunk_WZGND2K7.wildcardMatcher)(scopes.flatMap((scope) => scope === "." ? [scope] : [scope, `${scope}/*`]));
}
function exportMatcher(surface) {
  const isExcludedScope = scopeMatcher(surface);
  const isExcludedName = (0, import_chunk_WZGND2K7.wildcardMatcher)(surface.excludeTypes.flatMap((name) => [name, `${name}.*`, `*.${name}`]));
  return ({ scope, name }) => isExcludedScope(scope) || isExcludedName(name);
}
function readProgram(subject, program, { files, conditions, ambient, components, onInferredAny, onUnresolved }) {
  const { packages, manifest, context } = subject;
  const ownPath = (0, import_chunk_ZK5EV5ZG.memoize)(
    (file) => file.fileName.startsWith(`${import_chunk_4KTMRQI3.libraryFolder}/lib.`) ? void 0 : packages.ownPath(file.fileName)
  );
  const pathOf = (0, import_chunk_ZK5EV5ZG.memoize)(
    (file) => shownPath(subject, components.at(file.fileName)?.path ?? file.fileName)
  );
  const placeOf = (file, position) => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return { path: pathOf(file), line: components.at(file.fileName)?.lines[line] ?? line + 1, column: character + 1 };
  };
  const packageOf = (0, import_chunk_ZK5EV5ZG.memoize)(
    (file) => ownPath(file) === void 0 ? dependencyOf(file.fileName) : void 0
  );
  const own = program.getSourceFiles().filter((it) => ownPath(it) !== void 0 && !ambient.includes(it.fileName));
  for (const file of own) {
    const [fault] = program.getSyntacticDiagnostics(file);
    if (!fault) continue;
    const { path, line } = placeOf(file, fault.start);
    const cause = import_chunk_H4ZS6WEX.shipped_compiler_default.flattenDiagnosticMessageText(fault.messageText, " ");
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path}:${line} cannot be parsed: ${cause} Fix the file.`);
  }
  const isShipped = (file) => {
    const path = ownPath(file);
    if (path === void 0 || ambient.includes(file.fileName)) return false;
    const owner = packages.workspace.above(path).find(({ folder }) => folder === manifest.folder || packages.workspace.membership(folder));
    return owner === manifest;
  };
  const componentOf = ({ valueDeclaration: node, name }) => {
    const component = node && components.at(node.getSourceFile().fileName);
    return component?.name === name ? component : void 0;
  };
  let hasInferredAny = false;
  const { view, reader } = (0, import_chunk_4KTMRQI3.readView)(program, {
    packageName: manifest.name ?? "",
    internals: context.surface.internals,
    isExcluded: exportMatcher(context.surface),
    isPinned: (name) => name in (0, import_chunk_K5VJ7SBQ.objectAt)(manifest.fields.dependencies) && !(name in (0, import_chunk_K5VJ7SBQ.objectAt)(manifest.fields.peerDependencies)),
    isComponent: (symbol) => componentOf(symbol) !== void 0,
    onInferredAny() {
      hasInferredAny = true;
      onInferredAny?.();
    },
    ...{ conditions, files, packageOf, placeOf, isShipped, onUnresolved }
  });
  const gaps = Object.keys(view.declarations).flatMap((ref) => {
    const symbol = reader.sources.get(ref)?.symbol;
    const component = symbol && componentOf(symbol);
    return (component?.gaps ?? []).map(({ cause, text }) => {
      const name = shownPath(subject, component?.path ?? "");
      const message = `${name} was not read in full: ${cause}. Set a "build" command in the config to compare its declarations.`;
      return { kind: "file", name, message, stamp: text };
    });
  });
  const defects = [
    ...packages.packageOf(manifest).options.stripInternal ? strippedDeclarations(reader, view) : [],
    ...undeclaredDependencies(subject, reader, view, own.filter(isShipped), isShipped)
  ];
  return { view, defects, unread: [...gaps, ...blindInferences(reader, view)], hasInferredAny };
}
function shownPath({ packages, base }, file) {
  return import_node_path3.posix.relative(`/${base}`, `/${packages.ownPath(file) ?? import_node_path3.posix.basename(file)}`);
}
function undeclaredDependencies({ packages, manifest }, reader, view, files, isShipped) {
  const { build, prefersSource } = packages.packageOf(manifest).layout;
  if (prefersSource && build.bundlesTypes) return [];
  const isAmong = (name, ...kinds) => kinds.some((kind) => name in (0, import_chunk_K5VJ7SBQ.objectAt)(manifest.fields[kind]));
  const isInstalled = (name) => isAmong(name, "dependencies", "peerDependencies", "optionalDependencies");
  const manifests = packages.workspace.above(`${manifest.folder}/package.json`.replace(/^\//, ""));
  const isKnown = (name) => manifests.some(({ dependencies }) => dependencies.has(name));
  const isSuspect = (name) => name !== manifest.name && !isAmong(name, "peerDependencies") && !isInstalled(typesPackageOf(name)) && (isKnown(typesPackageOf(name)) || !isInstalled(name));
  return apiImports(reader, view, files, isSuspect).flatMap(({ name, file, at }) => {
    const isFromTypes = file ? file.fileName.includes("/node_modules/@types/") : isKnown(typesPackageOf(name));
    const needed = isFromTypes ? typesPackageOf(name) : name;
    const isPackage = isKnown(needed) || packages.workspace.byName.has(needed);
    if (isInstalled(needed) || !isPackage || file && isShipped(file)) return [];
    return [{ kind: "undeclared dependency", scope: ".", subject: needed, at }];
  });
}
function dependencyOf(path) {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (!name || name === "@types/node" || path.startsWith(`${import_chunk_4KTMRQI3.libraryFolder}/lib.`)) return "lib";
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
async function withDepthGuard(subject, parsed, work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof import_chunk_4KTMRQI3.TooDeepError) && !(error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    const files = [...parsed.values()].flatMap(
      (file) => file?.fileName.startsWith(subject.packages.absolute()) ? file : []
    );
    const depths = new Map(files.map((file) => [file.fileName, depthOf(file)]));
    const [deepest] = [...depths].sort((left, right) => right[1] - left[1]).filter(([, depth]) => depth > 100);
    const path = error instanceof import_chunk_4KTMRQI3.TooDeepError ? error.path : deepest?.[0];
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path ? shownPath(subject, path) : subject.shownAs} has code that is nested too deeply for the compiler. Split it into named parts.`
    );
  }
}
function depthOf(file) {
  let depth = 0;
  for (let level = [file]; level.length > 0; depth++) {
    const next = [];
    for (const node of level) node.forEachChild((child) => void next.push(child));
    level = next;
  }
  return depth;
}
async function unreadImports({ view, missing, failures, hasBlindInference }, dependencies) {
  const named = Object.values(view.unresolved).flatMap((causes) => causes.flatMap((cause) => (0, import_chunk_JVIGJGL4.moduleOf)(cause) ?? []));
  const starred = view.exports.filter(import_chunk_JVIGJGL4.isUnresolvedStar).map((item) => (0, import_chunk_JVIGJGL4.moduleOf)(item.missing));
  const failed = [...missing.keys()].filter((it) => hasBlindInference && failures.has((0, import_chunk_K5VJ7SBQ.packageNameOf)(it) ?? ""));
  const parts = [];
  for (const specifier of (0, import_chunk_ZK5EV5ZG.unique)([...named, ...failed]).filter((it) => !(0, import_node_module4.isBuiltin)(it) && !(0, import_chunk_4USZIU57.isAsset)(it))) {
    const importer = missing.get(specifier);
    const name = (0, import_chunk_K5VJ7SBQ.packageNameOf)(specifier);
    if (specifier.startsWith(".")) {
      const path = import_node_path4.posix.join(import_node_path4.posix.dirname(importer ?? ""), specifier);
      const message = `${path} is imported, but does not exist. If it is generated, set "build" in the config to the command that generates it.`;
      if (importer !== void 0) parts.push({ kind: "file", name: path, message });
      continue;
    }
    const names = name && importer !== void 0 ? [name, typesPackageOf(name)] : [];
    const stamps = await Promise.all(names.map((it) => dependencies.stampOf(it, importer ?? "")));
    const stamp = stamps.some(Boolean) ? stamps.join(" ") : void 0;
    if (!stamp && !starred.includes(specifier)) continue;
    const cause = names.flatMap((it) => failures.get(it) ?? [])[0] ?? 'Install it first, or set "build" in the config to a command that installs it.';
    parts.push({
      kind: "dependency",
      name: name ?? specifier,
      message: `The types of ${name ?? specifier} could not be read. ${cause}`,
      stamp
    });
  }
  return parts;
}
function mergeUnread(parts) {
  const merged = [...(0, import_chunk_ZK5EV5ZG.groupBy)(parts, ({ kind, name }) => `${kind} ${name}`).values()].map((group) => {
    const stamps = (0, import_chunk_ZK5EV5ZG.unique)(group.map(({ stamp }) => stamp)).sort();
    return { ...group[0], stamp: stamps.includes(void 0) ? void 0 : (0, import_chunk_LGX3UKHF.sha256)(stamps.join("\n")) };
  });
  return merged.length > 0 ? merged : void 0;
}
var needsOf = /* @__PURE__ */ new WeakMap();
var NeedsAllPackages = class extends Error {
  constructor(withNode) {
    super();
    this.withNode = withNode;
  }
  withNode;
};
var causesIn = ({ view }) => (0, import_chunk_ZK5EV5ZG.unique)(Object.values(view.unresolved).flat());
var isWhole = (attempt) => causesIn(attempt).length === 0;
function isOfNode(cause) {
  const module2 = (0, import_chunk_JVIGJGL4.moduleOf)(cause);
  return module2 ? (0, import_node_module.isBuiltin)(module2) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(cause);
}
function plainlyUsesDom(program) {
  const names = "HTMLElement XMLHttpRequest AbortSignal RequestInit URLSearchParams FormData EventTarget".split(" ");
  return program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && names.some((name) => (0, import_chunk_4KTMRQI3.hasIdentifier)(file, name)));
}
function packagesFor(attempt) {
  const causes = causesIn(attempt).filter((cause) => !isOfNode(cause) || cause.startsWith("a type inferred"));
  const names = causes.flatMap((cause) => (0, import_chunk_K5VJ7SBQ.packageNameOf)((0, import_chunk_JVIGJGL4.moduleOf)(cause) ?? "") ?? []);
  return attempt.hasInferredAny || names.length < causes.length ? void 0 : [...names, ...names.map(typesPackageOf)];
}
async function readWithWhatItNeeds(job, files, conditions) {
  const attempt = await withDepthGuard(job, job.parsed, () => bestAttempt(job, files, conditions));
  const { view, defects, missing, failures = /* @__PURE__ */ new Map() } = attempt;
  const hasBlindInference = causesIn(attempt).some((cause) => !(0, import_chunk_JVIGJGL4.moduleOf)(cause));
  const imports = await unreadImports({ view, missing, failures, hasBlindInference }, job.dependencies);
  const trouble = isWhole(attempt) ? void 0 : (0, import_chunk_ZK5EV5ZG.unique)(failures.values()).join(" ") || void 0;
  return { view, defects, unread: [...imports, ...attempt.unread], trouble };
}
async function bestAttempt(job, entryFiles, conditions) {
  const { packages, manifest } = job;
  const components = await packages.components();
  const files = new Map([...entryFiles].map(([subpath, file]) => [subpath, components.scriptPathOf(file)]));
  const isDeclared = [...files.values()].every(import_chunk_K5VJ7SBQ.isDeclarationFile);
  const ambient = isDeclared ? [] : packages.packageOf(manifest).ambient.filter((it) => ![...files.values()].includes(it));
  const loader = new ProgramLoader(job, components, [...files.values(), ...ambient]);
  const { declaresNode } = loader;
  const readings = /* @__PURE__ */ new Map();
  const read = (loaded, listeners) => {
    const request = { files, conditions, ambient, components, ...listeners };
    const reading = readings.get(loaded) ?? { ...readProgram(job, loaded.program, request), missing: loaded.missing };
    readings.set(loaded, reading);
    return reading;
  };
  const provide = async (withNode2, needed2) => {
    const { loaded, provision, withPeers } = await loader.provide(withNode2, needed2);
    const attempt2 = { ...provision, ...read(loaded) };
    if (needed2 || isWhole(attempt2)) return attempt2;
    const more = await withPeers();
    return { ...more.provision, ...read(more.loaded) };
  };
  const readWithoutPackages = (loaded) => {
    const mayNeedNode = loaded.wanted.has("@types/node") || [...loaded.missing.keys()].some(import_node_module.isBuiltin);
    return read(loaded, {
      onUnresolved(cause) {
        if (isOfNode(cause) || (0, import_chunk_JVIGJGL4.moduleOf)(cause) && !mayNeedNode) throw new NeedsAllPackages(isOfNode(cause));
      }
    });
  };
  const readDeclared = () => {
    const lean = loader.load(false);
    const first = plainlyUsesDom(lean.program) ? void 0 : readWithoutPackages(lean);
    const lacksOnlyGlobals = (it) => causesIn(it).every((cause) => !(0, import_chunk_JVIGJGL4.moduleOf)(cause) && !isOfNode(cause));
    return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : readWithoutPackages(loader.load(true));
  };
  const readSources = async () => {
    const { loaded, provision } = await loader.provide(declaresNode, []);
    const onInferredAny = () => {
      if (declaresNode && loaded.wanted.size > 0) throw new NeedsAllPackages(true);
    };
    return { ...provision, ...read(loaded, { onInferredAny }) };
  };
  const known = needsOf.get(job);
  if (known) return provide(known.withNode, void 0);
  let withNode;
  let needed;
  try {
    const first = isDeclared ? readDeclared() : await readSources();
    if (isWhole(first) && (isDeclared || !first.hasInferredAny)) return first;
    withNode = declaresNode && !isDeclared || causesIn(first).some(isOfNode);
    needed = isDeclared ? void 0 : packagesFor(first);
  } catch (error) {
    if (!(error instanceof NeedsAllPackages)) throw error;
    withNode = error.withNode;
  }
  let attempt = await provide(withNode, needed);
  const needsNode = causesIn(attempt).some(isOfNode);
  const needsMore = !isWhole(attempt) && (needsNode && !withNode || needed && !attempt.failures?.size);
  if (needsMore) attempt = await provide(withNode || needsNode, void 0);
  if (!needed || needsMore) needsOf.set(job, { withNode: withNode || needsNode });
  return attempt;
}
var import_picomatch = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_6SHMXXV7.require_picomatch)(), 1);
function readPackaging(subject, entries, placeOf) {
  const { manifest, layout } = subject;
  const fields = (0, import_chunk_GS7FDTON.publishedFields)(manifest);
  const named = fields.exports ? (0, import_chunk_GS7FDTON.subpathsOf)(fields.exports) : { ".": olderFields(fields) };
  const isPacked = packingTest(subject, fields);
  const packaging = {
    isBuilt: (0, import_chunk_XJBYQKZY.flag)(!layout.prefersSource),
    defects: [],
    typings: [],
    assets: [],
    unread: entries.filter(({ lost }) => lost.length > 0).map(({ subpath }) => subpath),
    unbuilt: subject.unbuilt.length > 0 ? subject.unbuilt : void 0
  };
  for (const [scope, group] of (0, import_chunk_ZK5EV5ZG.groupBy)(entries, ({ pattern, subpath }) => pattern ?? subpath)) {
    const at = placeOf(scope);
    const stars = group.map(({ star = "" }) => star);
    for (const path of (0, import_chunk_ZK5EV5ZG.unique)(
      (0, import_chunk_GS7FDTON.allTargets)(named[scope]).filter(isPublic).map((target) => target.path)
    )) {
      packaging.assets.push(...assetsAt(subject, scope, path));
      const files = stars.map((star) => (0, import_chunk_GS7FDTON.fillStar)(path, star)).filter((file) => !file.includes("*"));
      if (files.length === 0) continue;
      if (!files.some((file) => isAccountedFor(subject, file))) {
        packaging.defects.push({
          kind: "missing file",
          scope,
          subject: path,
          isCertain: (0, import_chunk_XJBYQKZY.flag)(isOutputKnown(subject, path)),
          isDeclared: (0, import_chunk_XJBYQKZY.flag)(files.flatMap(import_chunk_GS7FDTON.declarationsFor).some((file) => layout.files.has(file))),
          at
        });
      } else if (!files.some(isPacked)) {
        packaging.defects.push({
          kind: "unpacked file",
          scope,
          subject: path,
          isCertain: (0, import_chunk_XJBYQKZY.flag)(layout.build.kind !== "other"),
          at
        });
      }
    }
    for (const format of import_chunk_GS7FDTON.formats.filter((it) => group[0].conditions.includes(it))) {
      const typing = typingOf(subject, named[scope], format, stars[0] ?? "");
      if (typing) packaging.typings.push({ scope, format, ...typing, at });
    }
  }
  return packaging;
}
function isPublic({ conditions }) {
  return conditions.every((name) => !/source|^@|^(dev|development|ts|typescript)$/.test(name));
}
function olderFields({ typings, types, main, module: module2 }) {
  return { types: (0, import_chunk_K5VJ7SBQ.textAt)(typings) ?? (0, import_chunk_K5VJ7SBQ.textAt)(types), default: (0, import_chunk_K5VJ7SBQ.textAt)(main), module: (0, import_chunk_K5VJ7SBQ.textAt)(module2) };
}
function isAccountedFor(subject, target) {
  const { layout, manifest } = subject;
  const { files, build, prefersSource } = layout;
  const spellings = [
    target,
    `${target}.js`,
    `${target}.d.ts`,
    (0, import_chunk_K5VJ7SBQ.inFolder)(target, "index.js"),
    (0, import_chunk_K5VJ7SBQ.inFolder)(target, "index.d.ts")
  ];
  if (spellings.some((path) => files.has(path)) || target.startsWith("../")) return true;
  if (!prefersSource) return false;
  const name = (0, import_chunk_K5VJ7SBQ.bareNameOf)(target);
  if ((0, import_chunk_4USZIU57.isAsset)(target))
    return build.kind === "other" && [...files].some((file) => (0, import_chunk_4USZIU57.isAsset)(file) && (0, import_chunk_K5VJ7SBQ.bareNameOf)(file) === name);
  if (isEmittedElsewhere(subject, target)) return false;
  const canYield = (file) => !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(file) || (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(target);
  for (const group of (0, import_chunk_GS7FDTON.candidatesFor)(layout, void 0, [target]))
    if (group.some((file) => files.has(file) && canYield(file))) return true;
  if (build.kind !== "other")
    return build.kind === "tsc" && (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(target) && files.has(`${(0, import_chunk_K5VJ7SBQ.stemOf)(target)}.js`);
  const packageName = manifest.name?.replace(/^@/, "").replace("/", "-") ?? "";
  const words = /* @__PURE__ */ new Set(["index", packageName, import_node_path5.posix.basename(manifest.name ?? ""), ...build.text.split(/[^\w-]+/)]);
  return ((0, import_chunk_GS7FDTON.isBuilt)(layout, target) || (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(target)) && words.has(name);
}
function isEmitted({ emits }, target) {
  return emits.some(({ code, types = code }) => (0, import_chunk_44RMVWSJ.isWithin)(target, code) || (0, import_chunk_44RMVWSJ.isWithin)(target, types));
}
function isEmittedElsewhere(subject, target) {
  const { layout, emits } = subject;
  const followsConfigs = layout.build.kind === "tsc" && !/--(out|declarationDir)/i.test(layout.build.text);
  return followsConfigs && emits.length > 0 && (0, import_chunk_GS7FDTON.isBuilt)(layout, target) && !isEmitted(subject, target);
}
function isOutputKnown(subject, target) {
  const { layout } = subject;
  return !layout.prefersSource || layout.build.kind !== "other" && (isEmitted(subject, target) || !(0, import_chunk_GS7FDTON.isBuilt)(layout, target));
}
function packingTest({ manifest, layout }, fields) {
  const isCopied = fields.directory !== void 0 || manifest.generated !== void 0 || (0, import_chunk_GGFCVN2Q.isPublishedFromCopy)(manifest);
  if (!Array.isArray(fields.files) || isCopied || !layout.prefersSource) return () => true;
  const patterns = (0, import_chunk_K5VJ7SBQ.textsAt)(fields.files).map((pattern) => {
    const path = (0, import_chunk_K5VJ7SBQ.inFolder)("", pattern.replace(/^!?\/?/, "")) || "**";
    const globs = [path, `${path}/**`, ...path.includes("/") || !path.includes("*") ? [] : [`**/${path}`]];
    return { excludes: pattern.startsWith("!"), matches: (0, import_picomatch.default)(globs, { dot: true }) };
  });
  const always = ["package.json", (0, import_chunk_K5VJ7SBQ.inFolder)("", (0, import_chunk_K5VJ7SBQ.textAt)(fields.main) ?? "")];
  const isListed = (file) => patterns.findLast(({ matches }) => matches(file))?.excludes === false;
  return (file) => always.includes(file) || [file, ...(0, import_chunk_K5VJ7SBQ.isCode)(file) ? [] : [`${file}.js`, `${file}.d.ts`]].some(isListed);
}
function assetsAt({ layout }, pattern, target) {
  if (!target.includes("*") || !(0, import_chunk_K5VJ7SBQ.folderOf)(target.replace(/\*.*/, "")) || (0, import_chunk_K5VJ7SBQ.isCode)(target) || (0, import_chunk_GS7FDTON.isBuilt)(layout, target))
    return [];
  return [...layout.files].flatMap((file) => {
    const star = (0, import_chunk_4USZIU57.isAsset)(file) && !/\.(md|txt|map)$|(^|\/)tsconfig/.test(file) && (0, import_chunk_GS7FDTON.matchStar)(target, file);
    return star ? [{ subpath: (0, import_chunk_GS7FDTON.fillStar)(pattern, star), pattern }] : [];
  });
}
function typingOf({ layout, emits }, value, format, star) {
  const paths = (0, import_chunk_GS7FDTON.targetsOf)(value, (name) => name === format || name === "node" || (0, import_chunk_GS7FDTON.isTypesCondition)(name));
  const target = paths.find(
    ({ path, conditions }) => !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(path) && !conditions.some(import_chunk_GS7FDTON.isTypesCondition)
  )?.path;
  if (!target || (0, import_chunk_4USZIU57.isAsset)(target) || (0, import_chunk_K5VJ7SBQ.isComponent)(target) || target.endsWith("*")) return void 0;
  const beside = (0, import_chunk_GS7FDTON.declarationsFor)(target);
  const named = paths.find(({ path, conditions }) => (0, import_chunk_K5VJ7SBQ.isTyped)(path) || conditions.some(import_chunk_GS7FDTON.isTypesCondition))?.path;
  if (named && !beside.includes(named)) return { target, place: "apart" };
  if (beside.some((path) => layout.files.has((0, import_chunk_GS7FDTON.fillStar)(path, star)))) return { target, place: "beside" };
  const { kind, text } = layout.build;
  const emitters = emits.filter(({ code }) => (0, import_chunk_44RMVWSJ.isWithin)(target, code));
  if (emitters.some(({ code, types }) => code === types)) return { target, place: "beside" };
  const isKnown = emitters.length > 0 ? kind !== "other" && emitters.every((it) => it.isKnown) && !/ (-d|--declaration\w*|--emitDeclarationOnly)\b/.test(text) : kind === "none" && layout.files.has((0, import_chunk_GS7FDTON.fillStar)(target, star));
  return { target, place: !layout.prefersSource || isKnown && !named ? "none" : "unnamed" };
}
function uniqueDefects(defects) {
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(defects, ({ kind, scope, subject }) => `${kind} ${scope} ${subject}`).values()].map(
    ([first]) => first
  );
}
async function takeSnapshot(job) {
  const { packages, manifest } = job;
  const entries = entriesOf(job);
  const filesFor = (condition) => entries.flatMap(({ subpath, files }) => {
    const file = files.get(condition) ?? files.get("import");
    return file ? [[subpath, packages.absolute(manifest.folder, file)]] : [];
  });
  const views = [];
  const defects = [];
  const unread = entries.filter(({ lost }) => lost.length > 0).map((entry) => unreadEntry(job, entry));
  let trouble;
  for (const group of (0, import_chunk_ZK5EV5ZG.groupBy)(conditionsOf(job, entries), (it) => JSON.stringify(filesFor(it))).values()) {
    const result = await readWithWhatItNeeds(job, new Map(filesFor(group[0])), group);
    views.push(withoutVersionStamps(result.view, manifest.version));
    defects.push(...result.defects);
    unread.push(...result.unread);
    trouble ??= result.trouble;
  }
  const text = packages.disk.readFile(packages.absolute(manifest.folder, "package.json")) ?? "";
  const path = import_node_path.posix.relative(`/${job.base}`, `/${(0, import_chunk_K5VJ7SBQ.inFolder)(manifest.folder, "package.json")}`);
  const placeOf = (key) => {
    const before = text.slice(0, Math.max(text.indexOf(`"${key}":`), 0));
    return { path, line: before.split("\n").length, column: 1 };
  };
  const packaging = readPackaging(packages.packageOf(manifest), entries, placeOf);
  const name = manifest.name ?? import_node_path.posix.basename(packages.absolute(manifest.folder));
  const api = {
    entryPoints: entries.map(({ subpath, conditions, pattern }) => ({
      subpath,
      conditions,
      pattern,
      at: placeOf(pattern ?? subpath)
    })),
    open: (0, import_chunk_XJBYQKZY.flag)(!(0, import_chunk_GS7FDTON.publishedFields)(manifest).exports),
    views: mergeEqual(views),
    trouble,
    packaging: { ...packaging, defects: uniqueDefects([...packaging.defects, ...defects]) }
  };
  const release = manifest.name === void 0 ? void 0 : { name, version: manifest.version };
  const notes = deepImportNote(job, name, entries);
  return { language: "typescript", project: name, target: "default", release, unread: mergeUnread(unread), notes, api };
}
function conditionsOf({ manifest, targets, refusesUnknownTargets, shownAs }, entries) {
  const found = (0, import_chunk_ZK5EV5ZG.unique)([...import_chunk_GS7FDTON.formats, ...entries.flatMap(({ files }) => [...files.keys()])]);
  const usual = [...found.filter((it) => it !== import_chunk_JVIGJGL4.withoutNode), ...found.filter((it) => it === import_chunk_JVIGJGL4.withoutNode)];
  const present = (0, import_chunk_GS7FDTON.conditionsIn)((0, import_chunk_GS7FDTON.publishedFields)(manifest).exports).filter((it) => !it.startsWith("."));
  const known = (0, import_chunk_ZK5EV5ZG.unique)([...import_chunk_GS7FDTON.formats, "default", ...present]);
  const unknown = targets?.find((target) => !known.includes(target));
  if (unknown !== void 0 && refusesUnknownTargets) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${shownAs} has no condition "${unknown}". Under "targets" in the config, specify one or more of: ${known.join(", ")}.`
    );
  }
  const named = targets?.filter((target) => known.includes(target)) ?? [];
  return named.length === 0 || named.includes("default") ? usual : named;
}
function unreadEntry({ shownAs }, { subpath, lost }) {
  const message = `${shownAs}: the entry point "${subpath}" leads to ${lost.slice(0, 3).join(", ")}, but no such file or source for it was found. Fix package.json, set "entry-points" or "build" in the config, or exclude "${subpath}".`;
  return { kind: "entry point", name: subpath, message };
}
function deepImportNote({ packages, manifest }, name, entries) {
  const { files, build, prefersSource } = packages.packageOf(manifest).layout;
  const read = entries.flatMap((entry) => [...entry.files.values()]);
  if ((0, import_chunk_GS7FDTON.publishedFields)(manifest).exports || build.isBundled || !prefersSource || read[0] === void 0) return void 0;
  const home = (0, import_chunk_K5VJ7SBQ.folderOf)(read[0]);
  const isOther = (file) => (0, import_chunk_K5VJ7SBQ.isCode)(file) && (0, import_chunk_K5VJ7SBQ.folderOf)(file) === home && !read.map(import_chunk_K5VJ7SBQ.stemOf).includes((0, import_chunk_K5VJ7SBQ.stemOf)(file)) && !/(^|\/)\.|\b(test|spec|config)\b/.test(file);
  const others = [...files].filter(isOther);
  if (others.length === 0) return void 0;
  return [
    `${name} has no exports map, so other files can be imported by path, such as ${(0, import_chunk_WZGND2K7.andMore)(others, 2)}. They are compared only if "entry-points" in the config names them.`
  ];
}
function withoutVersionStamps(view, version) {
  const entries = Object.entries(view.declarations).map(([ref, declaration]) => {
    const { form, body } = declaration;
    const isStamp = form === "const" && body.kind === "literal" && body.text === JSON.stringify(version);
    return [ref, isStamp ? { ...declaration, body: (0, import_chunk_XJBYQKZY.keyword)("string") } : declaration];
  });
  return { ...view, declarations: Object.fromEntries(entries) };
}
function mergeEqual(views) {
  const areEqual = (one, other) => (0, import_chunk_7LIIFBW3.isSameView)(one, other) || import_chunk_7LIIFBW3.ViewLines.of(one).isSameAs(import_chunk_7LIIFBW3.ViewLines.of(other));
  const merged = [];
  for (const view of views) {
    const equal = merged.find((other) => areEqual(other, view));
    if (equal) equal.conditions = [...equal.conditions, ...view.conditions];
    else merged.push({ ...view });
  }
  const [first, ...rest] = merged;
  if (!first) throw new Error("There is always a view for import.");
  return [first, ...rest];
}
function entriesOf(job) {
  const { packages, manifest, entryPoints = {}, context } = job;
  const entries = new Map(packages.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
  for (const [key, path] of Object.entries(entryPoints)) {
    const subpath = (0, import_chunk_K5VJ7SBQ.inFolder)("", key) ? `./${(0, import_chunk_K5VJ7SBQ.inFolder)("", key)}` : ".";
    const file = [path, import_node_path.posix.relative(`/${manifest.folder}`, `/${path}`)].find(
      (it) => packages.disk.fileExists(packages.absolute(manifest.folder, it))
    );
    const known = entries.get(subpath);
    if (!file && known?.lost.length)
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `${path}, the entry point for "${key}", does not exist. Fix "entry-points" in the config.`
      );
    if (file)
      entries.set(subpath, {
        subpath,
        conditions: known?.conditions ?? ["import", "require"],
        files: /* @__PURE__ */ new Map([["import", file]]),
        lost: []
      });
  }
  const isExcluded = scopeMatcher(context.surface);
  const kept = [...entries.values()].filter(({ subpath }) => !isExcluded(subpath));
  const lost = kept.find((entry) => entry.lost.length > 0);
  if (lost && kept.every(({ files }) => files.size === 0)) throw new import_chunk_NHTSUELF.BreakwaterError(unreadEntry(job, lost).message);
  return kept;
}
