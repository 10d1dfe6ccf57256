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
  deepImportNote: () => deepImportNote,
  entriesOf: () => entriesOf,
  readPackaging: () => readPackaging,
  takeSnapshot: () => takeSnapshot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_COBCBZ5P = require("./chunk-COBCBZ5P.cjs");
var import_chunk_FUIEL3MQ = require("./chunk-FUIEL3MQ.cjs");
var import_chunk_MDRQUVAQ = require("./chunk-MDRQUVAQ.cjs");
var import_chunk_CX6YAH3B = require("./chunk-CX6YAH3B.cjs");
var import_chunk_2C66N3H5 = require("./chunk-2C66N3H5.cjs");
var import_chunk_4V4U6LHJ = require("./chunk-4V4U6LHJ.cjs");
var import_chunk_TOEXLRH3 = require("./chunk-TOEXLRH3.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_ZDOCIOEU = require("./chunk-ZDOCIOEU.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_4TV3YWWJ = require("./chunk-4TV3YWWJ.cjs");
var import_chunk_HT423Z7D = require("./chunk-HT423Z7D.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_node_module = require("node:module");
var import_node_path2 = require("node:path");
var import_node_module2 = require("node:module");
var import_node_module3 = require("node:module");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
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
    for (const type of (0, import_chunk_CX6YAH3B.typesIn)(declaration))
      (0, import_chunk_CX6YAH3B.visit)(type, (part) => isBlind ||= part.kind === "unresolved" && part.name === import_chunk_COBCBZ5P.inferredFromMissing);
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
  const unresolved = new Set(Object.values(view.unresolved).flat().map(import_chunk_TOEXLRH3.moduleOf));
  const withApi = new Set(ownDeclarations(reader, view).flatMap(({ nodes }) => nodes.map((it) => it.getSourceFile())));
  return files.flatMap(
    (file) => file.statements.flatMap((node) => {
      const isImport = import_chunk_H4ZS6WEX.shipped_compiler_default.isImportDeclaration(node);
      const specifier = (isImport || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node)) && node.moduleSpecifier;
      if (!specifier || !import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(specifier) || (0, import_node_module2.isBuiltin)(specifier.text)) return [];
      const name = (0, import_chunk_ZDOCIOEU.packageNameOf)(specifier.text);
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
  return (0, import_chunk_HT423Z7D.wildcardMatcher)(scopes.flatMap((scope) => scope === "." ? [scope] : [scope, `${scope}/*`]));
}
function exportMatcher(surface) {
  const isExcludedScope = scopeMatcher(surface);
  const isExcludedName = (0, import_chunk_HT423Z7D.wildcardMatcher)(surface.excludeTypes.flatMap((name) => [name, `${name}.*`, `*.${name}`]));
  return ({ scope, name }) => isExcludedScope(scope) || isExcludedName(name);
}
function readProgram(subject, program, { files, conditions, ambient, components }) {
  const { packages, manifest, context } = subject;
  const ownPath = (0, import_chunk_ZK5EV5ZG.memoize)(
    (file) => file.fileName.startsWith(`${import_chunk_COBCBZ5P.libraryFolder}/lib.`) ? void 0 : packages.ownPath(file.fileName)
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
  const { view, reader } = (0, import_chunk_COBCBZ5P.readView)(program, {
    packageName: manifest.name ?? "",
    internals: context.surface.internals,
    isExcluded: exportMatcher(context.surface),
    isPinned: (name) => name in (0, import_chunk_ZDOCIOEU.objectAt)(manifest.fields.dependencies) && !(name in (0, import_chunk_ZDOCIOEU.objectAt)(manifest.fields.peerDependencies)),
    isComponent: (symbol) => componentOf(symbol) !== void 0,
    onInferredAny: () => hasInferredAny = true,
    ...{ conditions, files, packageOf, placeOf, isShipped }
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
  return import_node_path2.posix.relative(`/${base}`, `/${packages.ownPath(file) ?? import_node_path2.posix.basename(file)}`);
}
function undeclaredDependencies({ packages, manifest }, reader, view, files, isShipped) {
  const { build, prefersSource } = packages.packageOf(manifest).layout;
  if (prefersSource && build.bundlesTypes) return [];
  const isAmong = (name, ...kinds) => kinds.some((kind) => name in (0, import_chunk_ZDOCIOEU.objectAt)(manifest.fields[kind]));
  const isInstalled = (name) => isAmong(name, "dependencies", "peerDependencies", "optionalDependencies");
  const manifests = packages.workspace.above(`${manifest.folder}/package.json`.replace(/^\//, ""));
  const isKnown = (name) => manifests.some(({ dependencies }) => dependencies.has(name));
  const isSuspect = (name) => name !== manifest.name && !isAmong(name, "peerDependencies") && !isInstalled((0, import_chunk_COBCBZ5P.typesPackageOf)(name)) && (isKnown((0, import_chunk_COBCBZ5P.typesPackageOf)(name)) || !isInstalled(name));
  return apiImports(reader, view, files, isSuspect).flatMap(({ name, file, at }) => {
    const isFromTypes = file ? file.fileName.includes("/node_modules/@types/") : isKnown((0, import_chunk_COBCBZ5P.typesPackageOf)(name));
    const needed = isFromTypes ? (0, import_chunk_COBCBZ5P.typesPackageOf)(name) : name;
    const isPackage = isKnown(needed) || packages.workspace.byName.has(needed);
    if (isInstalled(needed) || !isPackage || file && isShipped(file)) return [];
    return [{ kind: "undeclared dependency", scope: ".", subject: needed, at }];
  });
}
function dependencyOf(path) {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (!name || name === "@types/node" || path.startsWith(`${import_chunk_COBCBZ5P.libraryFolder}/lib.`)) return "lib";
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
async function withDepthGuard(subject, parsed, work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof import_chunk_COBCBZ5P.TooDeepError) && !(error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    const files = [...parsed.values()].flatMap(
      (file) => file?.fileName.startsWith(subject.packages.absolute()) ? file : []
    );
    const depths = new Map(files.map((file) => [file.fileName, depthOf(file)]));
    const [deepest] = [...depths].sort((left, right) => right[1] - left[1]).filter(([, depth]) => depth > 100);
    const path = error instanceof import_chunk_COBCBZ5P.TooDeepError ? error.path : deepest?.[0];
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
  const named = Object.values(view.unresolved).flatMap((causes) => causes.flatMap((cause) => (0, import_chunk_TOEXLRH3.moduleOf)(cause) ?? []));
  const starred = view.exports.filter(import_chunk_TOEXLRH3.isUnresolvedStar).map((item) => (0, import_chunk_TOEXLRH3.moduleOf)(item.missing));
  const failed = [...missing.keys()].filter((it) => hasBlindInference && failures.has((0, import_chunk_ZDOCIOEU.packageNameOf)(it) ?? ""));
  const parts = [];
  for (const specifier of (0, import_chunk_ZK5EV5ZG.unique)([...named, ...failed]).filter((it) => !(0, import_node_module3.isBuiltin)(it) && !(0, import_chunk_4V4U6LHJ.isAsset)(it))) {
    const importer = missing.get(specifier);
    const name = (0, import_chunk_ZDOCIOEU.packageNameOf)(specifier);
    if (specifier.startsWith(".")) {
      const path = import_node_path3.posix.join(import_node_path3.posix.dirname(importer ?? ""), specifier);
      const message = `${path} is imported, but does not exist. If it is generated, give a "build" command in the config.`;
      if (importer !== void 0) parts.push({ kind: "file", name: path, message });
      continue;
    }
    const names = name && importer !== void 0 ? [name, (0, import_chunk_COBCBZ5P.typesPackageOf)(name)] : [];
    const stamps = await Promise.all(names.map((it) => dependencies.stampOf(it, importer ?? "")));
    const stamp = stamps.some(Boolean) ? stamps.join(" ") : void 0;
    if (!stamp && !starred.includes(specifier)) continue;
    const cause = names.flatMap((it) => failures.get(it) ?? [])[0] ?? 'Install it first, or give a "build" command in the config.';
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
var parsedFiles = /* @__PURE__ */ new WeakMap();
var needsOf = /* @__PURE__ */ new WeakMap();
var testTypes = /^(@types\/)?(jest|mocha|jasmine|chai|vitest|cypress|@testing-library|\*)/;
var causesIn = ({ view }) => (0, import_chunk_ZK5EV5ZG.unique)(Object.values(view.unresolved).flat());
var isWhole = (attempt) => causesIn(attempt).length === 0;
function isOfNode(cause) {
  const module2 = (0, import_chunk_TOEXLRH3.moduleOf)(cause);
  return module2 ? (0, import_node_module.isBuiltin)(module2) : /^(typeof )?(NodeJS\.|Buffer|process|global|a type inferred)/.test(cause);
}
function plainlyUsesDom(program) {
  const names = "HTMLElement XMLHttpRequest AbortSignal RequestInit URLSearchParams FormData EventTarget".split(" ");
  return program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && names.some((name) => (0, import_chunk_COBCBZ5P.hasIdentifier)(file, name)));
}
function packagesFor(attempt) {
  const causes = causesIn(attempt).filter((cause) => !isOfNode(cause) || cause.startsWith("a type inferred"));
  const names = causes.flatMap((cause) => (0, import_chunk_ZDOCIOEU.packageNameOf)((0, import_chunk_TOEXLRH3.moduleOf)(cause) ?? "") ?? []);
  return attempt.hasInferredAny || names.length < causes.length ? void 0 : [...names, ...names.map(import_chunk_COBCBZ5P.typesPackageOf)];
}
async function readWithWhatItNeeds(job, files, conditions) {
  const attempt = await withDepthGuard(job, parsedIn(job.context), () => bestAttempt(job, files, conditions));
  const { view, defects, missing, failures = /* @__PURE__ */ new Map() } = attempt;
  const hasBlindInference = causesIn(attempt).some((cause) => !(0, import_chunk_TOEXLRH3.moduleOf)(cause));
  const imports = await unreadImports({ view, missing, failures, hasBlindInference }, job.dependencies);
  const trouble = isWhole(attempt) ? void 0 : (0, import_chunk_ZK5EV5ZG.unique)(failures.values()).join(" ") || void 0;
  return { view, defects, unread: [...imports, ...attempt.unread], trouble };
}
function parsedIn(context) {
  const parsed = parsedFiles.get(context) ?? /* @__PURE__ */ new Map();
  parsedFiles.set(context, parsed);
  return parsed;
}
async function bestAttempt(job, entryFiles, conditions) {
  const { packages, manifest } = job;
  const components = await packages.components();
  const files = new Map([...entryFiles].map(([subpath, file]) => [subpath, components.scriptPathOf(file)]));
  const { options, ambient } = packages.packageOf(manifest);
  const isDeclared = [...files.values()].every(import_chunk_ZDOCIOEU.isDeclarationFile);
  const extraRoots = isDeclared ? [] : ambient.filter((file) => ![...files.values()].includes(file));
  const parsed = parsedIn(job.context);
  const create = (dom, types, provided) => {
    const resolver = new import_chunk_COBCBZ5P.Resolver(packages, manifest, provided, components);
    const roots = [...files.values(), ...extraRoots];
    const program = (0, import_chunk_COBCBZ5P.createProgram)({
      roots,
      folder: packages.absolute(manifest.folder),
      options,
      dom,
      types,
      resolver,
      parsed,
      read: components.read
    });
    const { wanted, missing } = resolver;
    let reading;
    const read = () => reading ??= { ...readProgram(job, program, { files, conditions, ambient: extraRoots, components }), missing };
    return { program, wanted, read };
  };
  const programs = /* @__PURE__ */ new Map();
  const load = (dom, types, provided = /* @__PURE__ */ new Map()) => {
    const key = JSON.stringify([dom, types, [...provided].sort()]);
    const loaded = programs.get(key) ?? create(dom, types, provided);
    programs.set(key, loaded);
    return loaded;
  };
  const provide = async (withNode2, needed2) => {
    const types = (0, import_chunk_ZK5EV5ZG.unique)([
      ...withNode2 ? ["node"] : [],
      ...(options.types ?? []).filter((name) => !testTypes.test(name))
    ]);
    const bare = load(true, types);
    const isWorthInstalling = (name) => name === "@types/node" || (needed2?.includes(name) ?? true);
    const provision = await job.dependencies.provide(bare.wanted, isWorthInstalling);
    const provided = provision.folders.size > 0 ? load(true, types, provision.folders) : bare;
    const attempt2 = { ...provision, ...provided.read() };
    if (needed2 || isWhole(attempt2)) return attempt2;
    const peers = new Map([...provided.wanted].filter(([name]) => !bare.wanted.has(name)));
    const more = await job.dependencies.provide(peers, () => true);
    const folders = new Map([...provision.folders, ...more.folders]);
    const failures = new Map([...provision.failures, ...more.failures]);
    return { ...attempt2, folders, failures, ...more.folders.size > 0 && load(true, types, folders).read() };
  };
  const declaresNode = packages.workspace.above((0, import_chunk_ZDOCIOEU.inFolder)(manifest.folder, "index.ts")).some((it) => it.dependencies.has("@types/node"));
  const readDeclared = () => {
    const lean = load(false, []);
    const first = plainlyUsesDom(lean.program) ? void 0 : lean.read();
    const lacksOnlyGlobals = (it) => causesIn(it).every((cause) => !(0, import_chunk_TOEXLRH3.moduleOf)(cause) && !isOfNode(cause));
    return first && (isWhole(first) || !lacksOnlyGlobals(first)) ? first : load(true, []).read();
  };
  const needs = isDeclared && needsOf.get(job);
  if (needs) return provide(needs.withNode, void 0);
  let attempt = isDeclared ? readDeclared() : await provide(declaresNode, []);
  if (isWhole(attempt) && (isDeclared || !attempt.hasInferredAny)) return attempt;
  const withNode = declaresNode && !isDeclared || causesIn(attempt).some(isOfNode);
  const needed = isDeclared ? void 0 : packagesFor(attempt);
  attempt = await provide(withNode, needed);
  const needsNode = causesIn(attempt).some(isOfNode);
  if (!isWhole(attempt) && (needsNode && !withNode || needed && !attempt.failures?.size))
    attempt = await provide(withNode || needsNode, void 0);
  if (isDeclared) needsOf.set(job, { withNode: withNode || needsNode });
  return attempt;
}
var import_picomatch = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_6SHMXXV7.require_picomatch)(), 1);
function readPackaging(subject, entries, placeOf) {
  const { manifest, layout } = subject;
  const fields = (0, import_chunk_2C66N3H5.publishedFields)(manifest);
  const named = fields.exports ? (0, import_chunk_2C66N3H5.subpathsOf)(fields.exports) : { ".": olderFields(fields) };
  const isPacked = packingTest(subject, fields);
  const packaging = {
    isBuilt: (0, import_chunk_CX6YAH3B.flag)(!layout.prefersSource),
    defects: [],
    typings: [],
    assets: [],
    unread: entries.filter(({ lost }) => lost.length > 0).map(({ subpath }) => subpath)
  };
  for (const [scope, group] of (0, import_chunk_ZK5EV5ZG.groupBy)(entries, ({ pattern, subpath }) => pattern ?? subpath)) {
    const at = placeOf(scope);
    const stars = group.map(({ star = "" }) => star);
    for (const path of (0, import_chunk_ZK5EV5ZG.unique)(
      (0, import_chunk_2C66N3H5.allTargets)(named[scope]).filter(isPublic).map((target) => target.path)
    )) {
      packaging.assets.push(...assetsAt(subject, scope, path));
      const files = stars.map((star) => (0, import_chunk_2C66N3H5.fillStar)(path, star)).filter((file) => !file.includes("*"));
      if (files.length === 0) continue;
      if (!files.some((file) => isAccountedFor(subject, file))) {
        packaging.defects.push({
          kind: "missing file",
          scope,
          subject: path,
          isCertain: (0, import_chunk_CX6YAH3B.flag)(isOutputKnown(subject, path)),
          isDeclared: (0, import_chunk_CX6YAH3B.flag)(files.flatMap(import_chunk_2C66N3H5.declarationsFor).some((file) => layout.files.has(file))),
          at
        });
      } else if (!files.some(isPacked)) {
        packaging.defects.push({
          kind: "unpacked file",
          scope,
          subject: path,
          isCertain: (0, import_chunk_CX6YAH3B.flag)(layout.build.kind !== "other"),
          at
        });
      }
    }
    for (const format of import_chunk_2C66N3H5.formats.filter((it) => group[0].conditions.includes(it))) {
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
  return { types: (0, import_chunk_ZDOCIOEU.textAt)(typings) ?? (0, import_chunk_ZDOCIOEU.textAt)(types), default: (0, import_chunk_ZDOCIOEU.textAt)(main), module: (0, import_chunk_ZDOCIOEU.textAt)(module2) };
}
function isAccountedFor(subject, target) {
  const { layout, manifest } = subject;
  const { files, build, prefersSource } = layout;
  const spellings = [
    target,
    `${target}.js`,
    `${target}.d.ts`,
    (0, import_chunk_ZDOCIOEU.inFolder)(target, "index.js"),
    (0, import_chunk_ZDOCIOEU.inFolder)(target, "index.d.ts")
  ];
  if (spellings.some((path) => files.has(path)) || target.startsWith("../")) return true;
  if (!prefersSource) return false;
  const name = (0, import_chunk_ZDOCIOEU.bareNameOf)(target);
  if ((0, import_chunk_4V4U6LHJ.isAsset)(target))
    return build.kind === "other" && [...files].some((file) => (0, import_chunk_4V4U6LHJ.isAsset)(file) && (0, import_chunk_ZDOCIOEU.bareNameOf)(file) === name);
  if (isEmittedElsewhere(subject, target)) return false;
  const canYield = (file) => !(0, import_chunk_ZDOCIOEU.isDeclarationFile)(file) || (0, import_chunk_ZDOCIOEU.isDeclarationFile)(target);
  for (const group of (0, import_chunk_2C66N3H5.candidatesFor)(layout, void 0, [target]))
    if (group.some((file) => files.has(file) && canYield(file))) return true;
  if (build.kind !== "other")
    return build.kind === "tsc" && (0, import_chunk_ZDOCIOEU.isDeclarationFile)(target) && files.has(`${(0, import_chunk_ZDOCIOEU.stemOf)(target)}.js`);
  const packageName = manifest.name?.replace(/^@/, "").replace("/", "-") ?? "";
  const words = /* @__PURE__ */ new Set(["index", packageName, import_node_path4.posix.basename(manifest.name ?? ""), ...build.text.split(/[^\w-]+/)]);
  return ((0, import_chunk_2C66N3H5.isBuilt)(layout, target) || (0, import_chunk_ZDOCIOEU.isDeclarationFile)(target)) && words.has(name);
}
function isEmitted({ emits }, target) {
  return emits.some(({ code, types = code }) => (0, import_chunk_4TV3YWWJ.isWithin)(target, code) || (0, import_chunk_4TV3YWWJ.isWithin)(target, types));
}
function isEmittedElsewhere(subject, target) {
  const { layout, emits } = subject;
  const followsConfigs = layout.build.kind === "tsc" && !/--(out|declarationDir)/i.test(layout.build.text);
  return followsConfigs && emits.length > 0 && (0, import_chunk_2C66N3H5.isBuilt)(layout, target) && !isEmitted(subject, target);
}
function isOutputKnown(subject, target) {
  const { layout } = subject;
  return !layout.prefersSource || layout.build.kind !== "other" && (isEmitted(subject, target) || !(0, import_chunk_2C66N3H5.isBuilt)(layout, target));
}
function packingTest({ manifest, layout }, fields) {
  const isCopied = fields.directory !== void 0 || manifest.generated !== void 0 || (0, import_chunk_FUIEL3MQ.isPublishedFromCopy)(manifest);
  if (!Array.isArray(fields.files) || isCopied || !layout.prefersSource) return () => true;
  const patterns = (0, import_chunk_ZDOCIOEU.textsAt)(fields.files).map((pattern) => {
    const path = (0, import_chunk_ZDOCIOEU.inFolder)("", pattern.replace(/^!?\/?/, "")) || "**";
    const globs = [path, `${path}/**`, ...path.includes("/") || !path.includes("*") ? [] : [`**/${path}`]];
    return { excludes: pattern.startsWith("!"), matches: (0, import_picomatch.default)(globs, { dot: true }) };
  });
  const always = ["package.json", (0, import_chunk_ZDOCIOEU.inFolder)("", (0, import_chunk_ZDOCIOEU.textAt)(fields.main) ?? "")];
  const isListed = (file) => patterns.findLast(({ matches }) => matches(file))?.excludes === false;
  return (file) => always.includes(file) || [file, ...(0, import_chunk_ZDOCIOEU.isCode)(file) ? [] : [`${file}.js`, `${file}.d.ts`]].some(isListed);
}
function assetsAt({ layout }, pattern, target) {
  if (!target.includes("*") || !(0, import_chunk_ZDOCIOEU.folderOf)(target.replace(/\*.*/, "")) || (0, import_chunk_ZDOCIOEU.isCode)(target) || (0, import_chunk_2C66N3H5.isBuilt)(layout, target))
    return [];
  return [...layout.files].flatMap((file) => {
    const star = (0, import_chunk_4V4U6LHJ.isAsset)(file) && !/\.(md|txt|map)$|(^|\/)tsconfig/.test(file) && (0, import_chunk_2C66N3H5.matchStar)(target, file);
    return star ? [{ subpath: (0, import_chunk_2C66N3H5.fillStar)(pattern, star), pattern }] : [];
  });
}
function typingOf({ layout, emits }, value, format, star) {
  const paths = (0, import_chunk_2C66N3H5.targetsOf)(value, (name) => name === format || name === "node" || (0, import_chunk_2C66N3H5.isTypesCondition)(name));
  const target = paths.find(
    ({ path, conditions }) => !(0, import_chunk_ZDOCIOEU.isDeclarationFile)(path) && !conditions.some(import_chunk_2C66N3H5.isTypesCondition)
  )?.path;
  if (!target || (0, import_chunk_4V4U6LHJ.isAsset)(target) || (0, import_chunk_ZDOCIOEU.isComponent)(target) || target.endsWith("*")) return void 0;
  const beside = (0, import_chunk_2C66N3H5.declarationsFor)(target);
  const named = paths.find(({ path, conditions }) => (0, import_chunk_ZDOCIOEU.isTyped)(path) || conditions.some(import_chunk_2C66N3H5.isTypesCondition))?.path;
  if (named && !beside.includes(named)) return { target, place: "apart" };
  if (beside.some((path) => layout.files.has((0, import_chunk_2C66N3H5.fillStar)(path, star)))) return { target, place: "beside" };
  const { kind, text } = layout.build;
  const emitters = emits.filter(({ code }) => (0, import_chunk_4TV3YWWJ.isWithin)(target, code));
  if (emitters.some(({ code, types }) => code === types)) return { target, place: "beside" };
  const isKnown = emitters.length > 0 ? kind !== "other" && emitters.every((it) => it.isKnown) && !/ (-d|--declaration\w*|--emitDeclarationOnly)\b/.test(text) : kind === "none" && layout.files.has((0, import_chunk_2C66N3H5.fillStar)(target, star));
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
  const path = import_node_path.posix.relative(`/${job.base}`, `/${(0, import_chunk_ZDOCIOEU.inFolder)(manifest.folder, "package.json")}`);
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
    open: (0, import_chunk_CX6YAH3B.flag)(!(0, import_chunk_2C66N3H5.publishedFields)(manifest).exports),
    views: mergeEqual(views),
    trouble,
    packaging: { ...packaging, defects: uniqueDefects([...packaging.defects, ...defects]) }
  };
  const release = manifest.name === void 0 ? void 0 : { name, version: manifest.version };
  const notes = deepImportNote(job, name, entries);
  return { language: "typescript", project: name, target: "default", release, unread: mergeUnread(unread), notes, api };
}
function conditionsOf({ manifest, targets, refusesUnknownTargets, shownAs }, entries) {
  const found = (0, import_chunk_ZK5EV5ZG.unique)([...import_chunk_2C66N3H5.formats, ...entries.flatMap(({ files }) => [...files.keys()])]);
  const usual = [...found.filter((it) => it !== import_chunk_TOEXLRH3.withoutNode), ...found.filter((it) => it === import_chunk_TOEXLRH3.withoutNode)];
  const present = (0, import_chunk_2C66N3H5.conditionsIn)((0, import_chunk_2C66N3H5.publishedFields)(manifest).exports).filter((it) => !it.startsWith("."));
  const known = (0, import_chunk_ZK5EV5ZG.unique)([...import_chunk_2C66N3H5.formats, "default", ...present]);
  const unknown = targets?.find((target) => !known.includes(target));
  if (unknown !== void 0 && refusesUnknownTargets) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${shownAs} has no condition "${unknown}". Under "targets" in the config, name some of: ${known.join(", ")}.`
    );
  }
  const named = targets?.filter((target) => known.includes(target)) ?? [];
  return named.length === 0 || named.includes("default") ? usual : named;
}
function unreadEntry({ shownAs }, { subpath, lost }) {
  const message = `${shownAs}: the entry point "${subpath}" leads to ${lost.slice(0, 3).join(", ")}, but no such file or source for it was found. Fix the manifest, name the source under "entry-points" in the config, give a "build" command there, or exclude "${subpath}".`;
  return { kind: "entry point", name: subpath, message };
}
function deepImportNote({ packages, manifest }, name, entries) {
  const { files, build, prefersSource } = packages.packageOf(manifest).layout;
  const read = entries.flatMap((entry) => [...entry.files.values()]);
  if ((0, import_chunk_2C66N3H5.publishedFields)(manifest).exports || build.isBundled || !prefersSource || read[0] === void 0) return void 0;
  const home = (0, import_chunk_ZDOCIOEU.folderOf)(read[0]);
  const isOther = (file) => (0, import_chunk_ZDOCIOEU.isCode)(file) && (0, import_chunk_ZDOCIOEU.folderOf)(file) === home && !read.map(import_chunk_ZDOCIOEU.stemOf).includes((0, import_chunk_ZDOCIOEU.stemOf)(file)) && !/(^|\/)\.|\b(test|spec|config)\b/.test(file);
  const others = [...files].filter(isOther);
  if (others.length === 0) return void 0;
  return [
    `${name} has no exports map, so other files can be imported by path, such as ${(0, import_chunk_HT423Z7D.andMore)(others, 2)}. They are compared only if "entry-points" in the config names them.`
  ];
}
function withoutVersionStamps(view, version) {
  const entries = Object.entries(view.declarations).map(([ref, declaration]) => {
    const { form, body } = declaration;
    const isStamp = form === "const" && body.kind === "literal" && body.text === JSON.stringify(version);
    return [ref, isStamp ? { ...declaration, body: (0, import_chunk_CX6YAH3B.keyword)("string") } : declaration];
  });
  return { ...view, declarations: Object.fromEntries(entries) };
}
function mergeEqual(views) {
  const listingOf = (view) => views.length > 1 ? (0, import_chunk_MDRQUVAQ.linesOf)(view).map(({ text }) => text).join("\n") : "";
  const [first, ...rest] = [...(0, import_chunk_ZK5EV5ZG.groupBy)(views, listingOf).values()].map((group) => ({
    ...group[0],
    conditions: group.flatMap((view) => view.conditions)
  }));
  if (!first) throw new Error("There is always a view for import.");
  return [first, ...rest];
}
function entriesOf(job) {
  const { packages, manifest, entryPoints = {}, context } = job;
  const entries = new Map(packages.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
  for (const [key, path] of Object.entries(entryPoints)) {
    const subpath = (0, import_chunk_ZDOCIOEU.inFolder)("", key) ? `./${(0, import_chunk_ZDOCIOEU.inFolder)("", key)}` : ".";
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
