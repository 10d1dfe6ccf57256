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
  compareSides: () => compareSides
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DKAUBEME = require("./chunk-DKAUBEME.cjs");
var import_chunk_26U6SUKX = require("./chunk-26U6SUKX.cjs");
var import_chunk_YEDVGTFO = require("./chunk-YEDVGTFO.cjs");
var import_chunk_JJ3ZUZXG = require("./chunk-JJ3ZUZXG.cjs");
var import_chunk_AYUFPCAT = require("./chunk-AYUFPCAT.cjs");
var import_chunk_PEO6BOQC = require("./chunk-PEO6BOQC.cjs");
var import_chunk_XQZK7YNZ = require("./chunk-XQZK7YNZ.cjs");
var import_chunk_GQDDY5MX = require("./chunk-GQDDY5MX.cjs");
var import_chunk_HNQ6DDDB = require("./chunk-HNQ6DDDB.cjs");
var import_chunk_4KTMRQI3 = require("./chunk-4KTMRQI3.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_GS7FDTON = require("./chunk-GS7FDTON.cjs");
var import_chunk_ABQ3SOFC = require("./chunk-ABQ3SOFC.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_GVYF4W3P = require("./chunk-GVYF4W3P.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_2CZKXAMF = require("./chunk-2CZKXAMF.cjs");
var import_chunk_NEZN4M2J = require("./chunk-NEZN4M2J.cjs");
var import_chunk_F7ULAN63 = require("./chunk-F7ULAN63.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_node_util = require("node:util");
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path2 = require("node:path");
var import_node_util2 = require("node:util");
var import_node_module2 = require("node:module");
var Undecided = class extends Error {
};
var SideFiles = class {
  constructor(sources) {
    this.sources = sources;
  }
  sources;
  /** The file's path within the side. */
  pathOf(absolute) {
    const { packages, components } = this.sources;
    return packages.ownPath(components.at(absolute)?.path ?? absolute) ?? "";
  }
  open = (0, import_chunk_ZK5EV5ZG.memoize)((absolute) => {
    const { components, files, parse } = this.sources;
    const component = components.at(absolute);
    const path = this.pathOf(absolute);
    const text = components.read(absolute);
    if (text === void 0 || !files.has(path) || isLink(component?.path ?? absolute) || component?.gaps.length)
      throw new Undecided();
    return { path, module: parse(absolute, text) };
  });
  importedBy(importer, specifier) {
    return this.#importedFrom(import_node_path2.posix.dirname(importer))(specifier);
  }
  /** An import leads to the same files from every file of a folder. */
  #importedFrom = (0, import_chunk_ZK5EV5ZG.memoize)(
    (folder) => (0, import_chunk_ZK5EV5ZG.memoize)((specifier) => {
      const modes = specifier.startsWith(".") ? [void 0] : [import_chunk_H4ZS6WEX.shipped_compiler_default.ModuleKind.ESNext, import_chunk_H4ZS6WEX.shipped_compiler_default.ModuleKind.CommonJS];
      const importer = import_node_path2.posix.join(folder, "index.ts");
      return this.#own(modes.map((mode) => this.sources.resolver.module(specifier, importer, mode)?.resolvedFileName));
    })
  );
  /** The files that its `/// <reference>` comments name. */
  referencedBy(importer, { references }) {
    const resolve = ({ kind, name }) => kind === "path" ? import_chunk_H4ZS6WEX.shipped_compiler_default.resolveTripleslashReference(name, importer) : this.sources.resolver.types(name, importer)?.resolvedFileName;
    return this.#own(references.filter(({ kind }) => kind !== "lib").map(resolve));
  }
  /** For an import that leads to none of the side's files: whether a build may generate it, from any file. */
  mayBeGenerated(specifier, importerPath) {
    if ((0, import_node_module.isBuiltin)(specifier) || (0, import_chunk_4USZIU57.isAsset)(specifier)) return false;
    const name = (0, import_chunk_K5VJ7SBQ.packageNameOf)(specifier);
    const ranges = this.sources.packages.workspace.above(importerPath).flatMap(
      ({ dependencies }) => name ? dependencies.get(name) ?? dependencies.get((0, import_chunk_XQZK7YNZ.typesPackageOf)(name)) ?? [] : []
    );
    return ranges.length === 0 || ranges.some((range) => /^(workspace|link|file|portal):/.test(range));
  }
  #own(paths) {
    return (0, import_chunk_ZK5EV5ZG.unique)(paths).flatMap(
      (path) => path !== void 0 && this.sources.packages.ownPath(path) !== void 0 ? path : []
    );
  }
};
function isLink(path) {
  try {
    return (0, import_chunk_EJVVVQ6N.forwardSlashes)(import_node_fs.realpathSync.native(path)) !== path;
  } catch {
    return false;
  }
}
var neverCancelled = { isCancellationRequested: () => false, throwIfCancellationRequested: () => void 0 };
async function emitDeclarations(side, paths, globals) {
  const { packages } = side;
  const components = await packages.components();
  const emitted = /* @__PURE__ */ new Map();
  for (const [manifest, own] of (0, import_chunk_ZK5EV5ZG.groupBy)(paths, (path) => packages.workspace.ownerOf(path))) {
    if (!manifest) throw new Undecided();
    const roots = [...own, ...globals].map((path) => components.scriptPathOf(packages.absolute(path)));
    const loader = new import_chunk_XQZK7YNZ.ProgramLoader({ ...side, manifest }, components, [
      ...roots,
      ...packages.packageOf(manifest).ambient
    ]);
    const emit = ({ loaded, provision }) => {
      if (provision.failures.size > 0) throw new Undecided();
      for (const path of own) emitted.set(path, declarationsOf(loaded, packages.absolute(path)));
    };
    const lean = await loader.provide(loader.declaresNode, []);
    try {
      emit(lean);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      const imported = [...lean.loaded.missing.keys()].flatMap((specifier) => (0, import_chunk_K5VJ7SBQ.packageNameOf)(specifier) ?? []);
      const provided = await loader.provide(loader.declaresNode, [...imported, ...imported.map(import_chunk_XQZK7YNZ.typesPackageOf)]);
      emit(await provided.withPeers());
    }
  }
  return emitted;
}
function declarationsOf({ program, missing }, path) {
  const file = program.getSourceFile(path);
  if (!file) throw new Undecided();
  let text;
  const write = (_path, written) => void (text = written);
  const refuseVagueTypes = (node) => {
    if (isVague(node, program.getTypeChecker(), missing.size > 0)) throw new Undecided();
    const specifier = import_chunk_H4ZS6WEX.shipped_compiler_default.isImportTypeNode(node) && node.argument;
    node.forEachChild((child) => void (child !== specifier && refuseVagueTypes(child)));
    return node;
  };
  const transformers = { afterDeclarations: [() => refuseVagueTypes] };
  const { diagnostics } = program.emit(file, write, neverCancelled, true, transformers, true);
  if (text === void 0 || diagnostics.length > 0) throw new Undecided();
  return text;
}
function isVague(node, checker, lacksImports) {
  const written = import_chunk_H4ZS6WEX.shipped_compiler_default.getOriginalNode(node);
  if (written.pos < 0 || written.kind !== node.kind) {
    const isLiteral = import_chunk_H4ZS6WEX.shipped_compiler_default.isLiteralTypeNode(node) && node.literal.kind !== import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.NullKeyword;
    return isLiteral || node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.AnyKeyword || lacksImports && node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.UnknownKeyword;
  }
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeQueryNode(written)) return false;
  const symbol = checker.getSymbolAtLocation(written.exprName);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  return checker.getTypeAtLocation(written.exprName) !== declared;
}
var CompiledEdit = class {
  constructor(base, head, userCheckout, context) {
    this.base = base;
    this.context = context;
    const dependencies = new import_chunk_GQDDY5MX.Dependencies(head.workspace, userCheckout, context);
    this.#head = { packages: head, dependencies, parsed: (0, import_chunk_JJ3ZUZXG.parsedFilesOf)(context) };
  }
  base;
  context;
  #head;
  /** The declarations of some files, by path. The files in `globals` are compiled with them. */
  declarationsOf(paths, globals) {
    return this.#emit(JSON.stringify([paths, globals]));
  }
  #emit = (0, import_chunk_ZK5EV5ZG.memoize)(
    (request) => this.#onBothSides((side) => emitDeclarations(side, ...JSON.parse(request)))
  );
  /** Whether the package in a folder has the same API, including the internal API that other packages may use. */
  keepsApi = (0, import_chunk_ZK5EV5ZG.memoize)(async (folder) => {
    const context = { ...this.context, surface: { ...import_chunk_4UH26WB2.wholeSurface, internals: true } };
    const { old, next } = await this.#onBothSides((side) => {
      const manifest = side.packages.workspace.byFolder.get(folder);
      if (!manifest) throw new Undecided();
      return (0, import_chunk_XQZK7YNZ.takeSnapshot)({ ...side, manifest, context, base: "", shownAs: (0, import_chunk_K5VJ7SBQ.inFolder)(folder, "package.json") });
    });
    const { findings, unchecked } = (0, import_chunk_DKAUBEME.compare)(old, next);
    return findings.length + unchecked.length === 0 && !old.unread && !next.unread;
  });
  /** The base goes second, and takes over the files that the head parsed and that were not edited. */
  async #onBothSides(work) {
    const next = await work(this.#head);
    const { read } = await this.base.components();
    const unedited = [...this.#head.parsed].filter(
      ([path, file]) => !this.base.ownPath(path) || file?.text === read(path)
    );
    return { old: await work({ ...this.#head, packages: this.base, parsed: new Map(unedited) }), next };
  }
};
function importGraph({ files, roots }) {
  const graph = /* @__PURE__ */ new Map();
  const reached = new Map(roots.map((root) => [root, void 0]));
  try {
    for (const [absolute, foundBy] of reached) {
      const { path, module: module2 } = files.open(absolute);
      if (!module2.possibleImports) return void 0;
      const linkTo = (target, specifier) => {
        const link = { importer: path, specifier, target: files.pathOf(target) };
        if (!reached.has(target)) reached.set(target, link);
        return link;
      };
      const links = files.referencedBy(absolute, module2).map((target) => linkTo(target));
      for (const { specifier, isLikely } of module2.possibleImports) {
        const targets = files.importedBy(absolute, specifier);
        if (targets.length === 0 && isLikely && files.mayBeGenerated(specifier, path)) return void 0;
        links.push(...targets.map((target) => linkTo(target, specifier)));
      }
      graph.set(path, { module: module2, links, foundBy });
    }
  } catch (error) {
    if (error instanceof Undecided) return void 0;
    throw error;
  }
  return graph;
}
function loadAlike(old, next, edited) {
  const describe = (graph) => [...graph].map(([path, { module: module2, links }]) => [path, links, edited.has(path) && module2.setup]);
  const isBroken = (path) => [old.get(path), next.get(path)].some((file) => file && (0, import_chunk_4KTMRQI3.hasSyntaxErrors)(file.module.syntax));
  return (0, import_node_util2.isDeepStrictEqual)(describe(old), describe(next)) && ![...edited].some(isBroken);
}
function bystandersIn(graph, edited) {
  const files = [...graph];
  const linksTo = (0, import_chunk_ZK5EV5ZG.groupBy)(
    files.flatMap(([, { links }]) => links),
    ({ target }) => target
  );
  const involved = new Set(edited);
  for (const path of involved) for (const { importer } of linksTo.get(path) ?? []) involved.add(importer);
  const towardGlobals = new Set(files.filter(([, { module: module2 }]) => module2.hasGlobalEffects).map(([path]) => path));
  for (const path of towardGlobals) {
    const { importer, specifier } = graph.get(path)?.foundBy ?? {};
    if (importer === void 0) continue;
    if (specifier !== void 0 && !graph.get(importer)?.module.imports.includes(specifier)) return /* @__PURE__ */ new Map();
    towardGlobals.add(importer);
  }
  const bystanders = files.filter(([path]) => !involved.has(path) && !towardGlobals.has(path));
  return new Map(bystanders.map(([path, { module: module2 }]) => [path, module2]));
}
function isInert(node) {
  const { parent } = node;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyDeclaration(parent)) return parent.initializer === node && parent.type !== void 0;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isAsExpression(parent)) return parent.expression === node && isOverriddenBy(parent);
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionLike(parent) || !("body" in parent) || parent.body !== node) return false;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isConstructorDeclaration(parent))
    return !parent.parent.members.some((it) => import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyDeclaration(it) && !it.type && !it.initializer);
  if (parent.type || import_chunk_H4ZS6WEX.shipped_compiler_default.isSetAccessor(parent)) return !isCalledAtOnce(parent);
  const isDeclared = import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionDeclaration(parent) || import_chunk_H4ZS6WEX.shipped_compiler_default.isMethodDeclaration(parent) && import_chunk_H4ZS6WEX.shipped_compiler_default.isClassLike(parent.parent);
  return isDeclared && !parent.asteriskToken && !returnsValue(node);
}
function isOverriddenBy({ expression, type, parent }) {
  const isBuilt = import_chunk_H4ZS6WEX.shipped_compiler_default.isCallOrNewExpression(expression) || import_chunk_H4ZS6WEX.shipped_compiler_default.isObjectLiteralExpression(expression);
  if (!isBuilt || import_chunk_H4ZS6WEX.shipped_compiler_default.isConstTypeReference(type)) return false;
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isArrowFunction(parent) ? !isCalledAtOnce(parent) : assignedWithin(expression).size === 0;
}
function isCalledAtOnce(node) {
  const { parent } = node;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isParenthesizedExpression(parent)) return isCalledAtOnce(parent);
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isCallExpression(parent) && parent.expression === node;
}
function returnsValue(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isReturnStatement(node)) return node.expression !== void 0;
  return !import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionLike(node) && !import_chunk_H4ZS6WEX.shipped_compiler_default.isExpression(node) && node.forEachChild(returnsValue) === true;
}
function assignedBy(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.FirstAssignment && kind <= import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.LastAssignment ? namesIn(node.left) : [];
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isPrefixUnaryExpression(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isPostfixUnaryExpression(node)) {
    const isStep = node.operator === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.PlusPlusToken || node.operator === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.MinusMinusToken;
    return isStep ? namesIn(node.operand) : [];
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isDeleteExpression(node)) return namesIn(node.expression);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isForInStatement(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isForOfStatement(node))
    return import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableDeclarationList(node.initializer) ? [] : namesIn(node.initializer);
  const callee = import_chunk_H4ZS6WEX.shipped_compiler_default.isCallExpression(node) && node.expression;
  return callee && import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyAccessExpression(callee) && /^(push|unshift)$/.test(callee.name.text) ? namesIn(callee) : [];
}
function namesIn(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node)) return [node.text];
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyAccessExpression(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isElementAccessExpression(node)) return namesIn(node.expression);
  const names = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}
function forEachNode(root, visit) {
  visit(root);
  root.forEachChild((child) => forEachNode(child, visit));
}
function assignedWithin(root) {
  const names = /* @__PURE__ */ new Set();
  forEachNode(root, (node) => assignedBy(node).forEach((name) => names.add(name)));
  return names;
}
function usesThisInArgument(body) {
  const { parent } = body;
  const mayBeInArgument = import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionExpression(parent) || import_chunk_H4ZS6WEX.shipped_compiler_default.isAsExpression(parent) || import_chunk_H4ZS6WEX.shipped_compiler_default.isObjectLiteralExpression(parent.parent);
  if (!mayBeInArgument) return false;
  const usesThis = (node) => node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ThisKeyword || node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ThisType || import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node) && node.text === "this" || node.forEachChild(usesThis) === true;
  return usesThis(body);
}
var documentingTag = /@(param|returns?|example|see|link\w*|throws|remarks|summary|description|default(Value)?|since|template|typeParam|category|group|author|todo|note|license|copyright|ts-expect-error|ts-ignore|__\w+__|[\w-]+\/)(?!\w*@)/g;
var trivia = /\/\*[^]*?\*\/|\/\/.*|\s+/g;
function significantGap(file, start, end) {
  const text = file.text.slice(start, end);
  const isTagged = text.includes("@") && (file.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile || text.replace(documentingTag, "").includes("@"));
  return isTagged ? `${start === 0 ? "" : ";"}${text}` : text.replace(trivia, "");
}
function significantText(root, replace) {
  const file = root.getSourceFile();
  const parts = [];
  const write = (node) => {
    parts.push(`(${node.kind}`);
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isToken(node)) {
      const start = node.getStart(file);
      parts.push(significantGap(file, node.pos, start), JSON.stringify(file.text.slice(start, node.end)));
    } else {
      let position = node.pos;
      node.forEachChild((child) => {
        parts.push(significantGap(file, position, child.pos));
        const replacement = replace(child);
        if (replacement === void 0) write(child);
        else parts.push(replacement);
        position = child.end;
      });
      parts.push(significantGap(file, position, node.end));
    }
    parts.push(")");
  };
  write(root);
  return parts.join("");
}
var plainText = (node) => significantText(node, () => void 0);
var everything = "*";
var valueOf = (name) => `value of ${name}`;
function importedBy(node) {
  const isCall = import_chunk_H4ZS6WEX.shipped_compiler_default.isCallExpression(node) && node.expression.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ImportKeyword;
  const literal2 = isCall ? node.arguments[0] : import_chunk_H4ZS6WEX.shipped_compiler_default.isImportTypeNode(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isLiteralTypeNode(node.argument) && node.argument.literal;
  return literal2 && import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteralLike(literal2) ? literal2.text : void 0;
}
function codePiece(root, apart = []) {
  const [names, assigned, variables] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const links = [];
  const inert = /* @__PURE__ */ new Set();
  const scan = (node) => {
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isMemberName(node) && !isOnlyName(node)) {
      names.add(node.text);
      if (!namesType(node)) names.add(valueOf(node.text));
    }
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isJsxOpeningLikeElement(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJsxFragment(node)) names.add("React").add("JSX");
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isParameter(node) && isUsedOutsideBody(node))
      for (const name of namesIn(node.name)) variables.add(name);
    for (const name of assignedBy(node)) assigned.add(name);
    const specifier = importedBy(node) ?? requiredBy(node);
    if (specifier !== void 0) links.push({ specifier, name: everything });
    node.forEachChild((child) => {
      if (isInert(child)) inert.add(child);
      else if (!apart.includes(child)) scan(child);
    });
  };
  scan(root);
  const summary = (body) => {
    const outer = [...assignedWithin(body)].filter((name) => variables.has(name)).sort();
    return `{${outer.join()} ${usesThisInArgument(body)}}`;
  };
  const replace = (node) => apart.includes(node) ? "" : inert.has(node) ? summary(node) : void 0;
  return { position: root.pos, names, links, assigned, text: () => significantText(root, replace) };
}
function isOnlyName(node) {
  const { parent } = node;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyAccessExpression(parent)) return parent.name === node && !import_chunk_H4ZS6WEX.shipped_compiler_default.isPrivateIdentifier(node);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isQualifiedName(parent)) return parent.right === node && !node.text.startsWith("#");
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isShorthandPropertyAssignment(parent) || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportSpecifier(parent)) return false;
  return parent.name === node;
}
function namesType({ parent }) {
  const isBase = import_chunk_H4ZS6WEX.shipped_compiler_default.isExpressionWithTypeArguments(parent) && import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(parent.parent.parent);
  return isBase || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeReferenceNode(parent);
}
function isUsedOutsideBody({ parent }) {
  const body = "body" in parent ? parent.body : void 0;
  return body !== void 0 && (!isInert(body) || parent.parameters.some((it) => it.initializer && !it.type));
}
function requiredBy(node) {
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModuleReference(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteralLike(node.expression) ? node.expression.text : void 0;
}
var keyword = String.raw`\b(?:from|import(?:\s*\.\s*defer)?|require|module)`;
var gap = String.raw`(?:[\s(]|/\*(?:[^*]|\*(?!/))*\*/|//.*[\r\n\u2028\u2029])*`;
var literal = String.raw`(?<quote>["'\x60])(?<specifier>[^\\\r\n]*?)(?:\k<quote>|(?<escape>\\))`;
var importLike = new RegExp(`${keyword}(?=${gap}${literal})`, "g");
var commentLine = /(^|\n)[ \t]*(\*|\/[/*])[^\n]*$/;
var exampleImport = /^[ \t]*(?:\*|\/\/)[ \t]+import [\w {},]+ from (["'])[\w@./-]+\1;?$/gm;
function possibleImports(code) {
  const text = code.replace(exampleImport, "//");
  const found = /* @__PURE__ */ new Map();
  for (const { index, groups: { specifier = "", escape } = {} } of text.matchAll(importLike)) {
    if (escape) return void 0;
    const isProse = commentLine.test(text.slice(Math.max(index - 200, 0), index)) || /\s|\$\{/.test(specifier);
    const isLikely = !isProse && (!text.startsWith("module", index) || specifier.startsWith("."));
    found.set(specifier, isLikely || (found.get(specifier) ?? false));
  }
  for (const specifier of jsxRuntimesOf(text)) found.set(specifier, true);
  return [...found].map(([specifier, isLikely]) => ({ specifier, isLikely }));
}
function jsxRuntimesOf(text) {
  return [...text.matchAll(/@jsxImportSource\s+([^\s*]+)/g)].map(([, source]) => `${source}/jsx-runtime`);
}
function referencesIn(text) {
  const comments = [...text.matchAll(/\/\/\/\s*<reference\s.*/gi)];
  return comments.flatMap(
    ([comment]) => [...comment.matchAll(/\s(path|types|lib)\s*=\s*(["'])(.*?)\2/gi)].map(([, kind = "", , name = ""]) => ({
      kind: kind.toLowerCase(),
      name
    }))
  );
}
var Outline = class {
  constructor(file) {
    this.file = file;
    if (isReadWhole(file)) this.effects.push(wholePiece(file));
    else for (const statement of file.statements) this.#add(statement);
  }
  file;
  /** By the name that other code of the file uses. */
  locals = /* @__PURE__ */ new Map();
  exports = /* @__PURE__ */ new Map();
  /** The `export *` statements. */
  stars = [];
  /** Statements that can affect any export. */
  effects = [];
  get pieces() {
    const all = [...this.locals.values(), ...this.exports.values(), this.stars, this.effects].flat();
    return (0, import_chunk_ZK5EV5ZG.unique)(all).sort((left, right) => left.position - right.position);
  }
  #add(node) {
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportDeclaration(node)) this.#addImport(node);
    else if (import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node)) this.#addExport(node);
    else if (import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableStatement(node)) this.#addVariables(node);
    else if (import_chunk_H4ZS6WEX.shipped_compiler_default.isClassDeclaration(node)) this.#addClass(node);
    else if (import_chunk_H4ZS6WEX.shipped_compiler_default.isExportAssignment(node) && !node.isExportEquals) addTo(this.exports, ["default"], this.#code(node));
    else if ((0, import_chunk_XQZK7YNZ.isAugmentation)(node)) this.effects.push(this.#augmentation(node));
    else if (isNamedDeclaration(node)) this.#declare(node, node.name ? [node.name.text] : [], this.#code(node));
    else if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isEmptyStatement(node)) this.effects.push(this.#code(node));
  }
  /** Code that assigns a variable can narrow it for later code. */
  #code(node, apart, extraText = () => "") {
    const code = codePiece(node, apart);
    const piece = { ...code, text: () => code.text() + extraText() };
    addTo(this.locals, code.assigned, piece);
    return piece;
  }
  #declare(node, names, piece) {
    const has = (kind) => import_chunk_H4ZS6WEX.shipped_compiler_default.canHaveModifiers(node) && node.modifiers?.some((it) => it.kind === kind);
    const merging = { ...piece, names: [...piece.names, ...names] };
    addTo(this.locals, names, merging);
    if (has(import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.DefaultKeyword)) addTo(this.exports, ["default"], merging);
    else if (has(import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ExportKeyword)) addTo(this.exports, names, merging);
    if (this.file.isDeclarationFile) this.effects.push(merging);
  }
  /** The value of a variable with a written type matters only to its own file, where it narrows that type. */
  #addVariables(node) {
    const { declarations, flags } = node.declarationList;
    const values = declarations.flatMap(
      ({ name, type, initializer }) => type && initializer && import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(name) ? [{ name: name.text, initializer }] : []
    );
    for (const { name, initializer } of values) addTo(this.locals, [valueOf(name)], this.#code(initializer));
    const names = declarations.flatMap(({ name }) => namesIn(name));
    const isConstant = (flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.Const) !== 0;
    const assigned = () => isConstant ? "" : names.filter((name) => this.#assignedInFunctions().has(name)).join();
    const code = this.#code(
      node,
      values.map(({ initializer }) => initializer),
      assigned
    );
    this.#declare(node, names, code);
  }
  #assigned;
  #assignedInFunctions() {
    if (this.#assigned) return this.#assigned;
    const names = this.#assigned = /* @__PURE__ */ new Set();
    const search = (node) => {
      if (import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionLike(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyDeclaration(node))
        assignedWithin(node).forEach((it) => names.add(it));
      else node.forEachChild(search);
    };
    search(this.file);
    return names;
  }
  /** A `#private` member matters only to the code that uses it, unless it decides which instances fit each other. */
  #addClass(node) {
    const isPrivate = ({ name }) => name && import_chunk_H4ZS6WEX.shipped_compiler_default.isPrivateIdentifier(name);
    const hidden = node.members.filter((member) => isPrivate(member) && !mayUseTypeParameter(member, node));
    for (const member of hidden) addTo(this.locals, [member.name?.getText() ?? ""], this.#code(member));
    const isStatic = (member) => (import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(member) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Static) !== 0;
    const kinds = () => [...new Set(hidden.map(isStatic))].sort().join();
    this.#declare(node, node.name ? [node.name.text] : [], this.#code(node, hidden, kinds));
  }
  #augmentation(node) {
    const code = this.#code(node);
    const target = import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(node.name) ? [node.name.text] : [];
    const specifiers = [...target.filter((name) => name.startsWith(".")), ...staticImportsOf(node)];
    return { ...code, links: [...code.links, ...specifiers.map((specifier) => ({ specifier, name: everything }))] };
  }
  #addImport(node) {
    const { importClause: clause, attributes } = node;
    const [specifier = ""] = staticImportsOf(node);
    const add = (local, name, element) => {
      const tags = () => significantGap(this.file, node.pos, node.getStart());
      const text = () => [tags(), clause?.phaseModifier, plainText(element), specifier, attributes?.getText()].join();
      addTo(this.locals, [local.text], { position: local.pos, names: [], links: [{ specifier, name }], text });
    };
    const bindings = clause?.namedBindings;
    if (clause?.name) add(clause.name, "default", clause.name);
    if (bindings && import_chunk_H4ZS6WEX.shipped_compiler_default.isNamespaceImport(bindings)) add(bindings.name, everything, bindings);
    else for (const it of bindings?.elements ?? []) add(it.name, (it.propertyName ?? it.name).text, it);
  }
  #addExport(node) {
    const { exportClause: clause } = node;
    const [specifier] = staticImportsOf(node);
    let written;
    const pieceOf = (part, name) => ({
      position: part.pos,
      names: specifier === void 0 ? [name] : [],
      links: specifier === void 0 ? [] : [{ specifier, name }],
      text: () => written ??= plainText(node)
    });
    if (!clause) this.stars.push(pieceOf(node, everything));
    else if (import_chunk_H4ZS6WEX.shipped_compiler_default.isNamespaceExport(clause)) addTo(this.exports, [clause.name.text], pieceOf(clause, everything));
    else
      for (const it of clause.elements)
        addTo(this.exports, [it.name.text], pieceOf(it, (it.propertyName ?? it.name).text));
    if (this.file.isDeclarationFile)
      this.effects.push({ ...pieceOf(node, ""), names: [], links: [], position: node.end });
  }
};
function addTo(pieces, names, piece) {
  for (const name of names) pieces.set(name, [...pieces.get(name) ?? [], piece]);
}
function mayUseTypeParameter(member, { typeParameters }) {
  if (!typeParameters) return false;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isAccessor(member) || import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyDeclaration(member) && !member.type && !member.initializer) return true;
  const names = /* @__PURE__ */ new Set(["this", ...typeParameters.map(({ name }) => name.text)]);
  const uses = (node) => node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ThisKeyword || node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ThisType || node.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.SuperKeyword || import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node) && names.has(node.text) || node.forEachChild((child) => !isInert(child) && uses(child)) === true;
  return uses(member);
}
function isNamedDeclaration(node) {
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isEnumDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isImportEqualsDeclaration(node);
}
function isReadWhole(file) {
  return (0, import_chunk_XQZK7YNZ.isScriptOrJavaScript)(file) || file.text.includes("@jsx");
}
function hasGlobalEffects(file) {
  return isReadWhole(file) || file.statements.some(import_chunk_XQZK7YNZ.isAugmentation);
}
function wholePiece(file) {
  const links = importsOf(file).map((specifier) => ({ specifier, name: everything }));
  return { position: 0, names: [], links, text: () => plainText(file) };
}
function staticImportsOf(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) && node.body && import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleBlock(node.body))
    return node.body.statements.flatMap(staticImportsOf);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportEqualsDeclaration(node)) return [requiredBy(node.moduleReference) ?? []].flat();
  const literal2 = (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node)) && node.moduleSpecifier;
  return literal2 && import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(literal2) ? [literal2.text] : [];
}
function importsOf(file) {
  const specifiers = file.statements.flatMap(staticImportsOf);
  if (/\bimport\s*[(/]/.test(file.text))
    forEachNode(file, (node) => specifiers.push(...[importedBy(node) ?? []].flat()));
  if (file.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile)
    specifiers.push(...[...file.text.matchAll(import_chunk_26U6SUKX.importPattern)].map(([, name = ""]) => name));
  return (0, import_chunk_ZK5EV5ZG.unique)([...specifiers, ...jsxRuntimesOf(file.text)]);
}
var moduleStart = /^(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:export\b|import(?:\s+\w+)*\s*[{*"'])/;
var globalWords = /@jsx|\b(?:global|module)\s*[{"'/]|\bas\s*(?:namespace\b|\/)/;
function isPlainModule(path, text) {
  return /\.[cm]?tsx?$/.test(path) && moduleStart.test(text) && !globalWords.test(text);
}
var Module = class {
  constructor(path, text) {
    this.path = path;
    this.text = text;
    const code = path.endsWith(".json") ? "" : text;
    this.possibleImports = possibleImports(code);
    this.references = referencesIn(code);
  }
  path;
  text;
  possibleImports;
  references;
  #syntax;
  #imports;
  #outline;
  get syntax() {
    const settings = { languageVersion: import_chunk_H4ZS6WEX.shipped_compiler_default.ScriptTarget.ESNext, jsDocParsingMode: import_chunk_H4ZS6WEX.shipped_compiler_default.JSDocParsingMode.ParseNone };
    return this.#syntax ??= import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile(this.path, this.text, settings, true);
  }
  get imports() {
    return this.#imports ??= this.path.endsWith(".json") ? [] : importsOf(this.syntax);
  }
  /** What it adds to a program, apart from its own declarations. */
  get setup() {
    return JSON.stringify([this.imports, this.references, this.hasGlobalEffects]);
  }
  /** All of its code that any API can depend on. */
  get code() {
    return this.outline.pieces.map(({ text }) => text());
  }
  get hasGlobalEffects() {
    if (!this.#syntax && isPlainModule(this.path, this.text)) return false;
    return hasGlobalEffects(this.syntax);
  }
  get outline() {
    return this.#outline ??= new Outline(this.syntax);
  }
  /** Whether its emitted declarations can stand for it. */
  get isEmittable() {
    return !this.syntax.isDeclarationFile && !this.hasGlobalEffects;
  }
  /** Its comments that have tags, each with the start of the code that follows. Emitted declarations lack some. */
  get tags() {
    const tags = [];
    forEachNode(this.syntax, (node) => {
      const comments = significantGap(this.syntax, node.pos, node.getStart());
      if (comments) tags.push(comments + /^[^=({\n]*/.exec(node.getText())?.[0]);
    });
    return tags;
  }
  /** Its exported interfaces, type aliases and export statements. */
  get exportedTypes() {
    const isExportedType = (node) => (import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node)) && (import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(node) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Export) !== 0;
    return this.syntax.statements.filter((node) => isExportedType(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node)).map(plainText);
  }
  /** The names of its `private` members, whose types are not emitted. */
  get privateNames() {
    const names = [];
    forEachNode(this.syntax, (node) => {
      const isMember = import_chunk_H4ZS6WEX.shipped_compiler_default.isClassElement(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isParameter(node);
      if (isMember && node.name && import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(node) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Private)
        names.push(node.name.getText());
    });
    return names;
  }
};
var emptyModule = new Module("empty.ts", "export {};");
var Dependence = class {
  constructor(files, bystanders, knowledge) {
    this.files = files;
    this.bystanders = bystanders;
    this.knowledge = knowledge;
  }
  files;
  bystanders;
  knowledge;
  /** In the order in which the compiler would meet them. */
  #reached = /* @__PURE__ */ new Map();
  #work = /* @__PURE__ */ new Set();
  /** The files that the compiler may load, by path. */
  get modules() {
    return new Map([
      ...[...this.#reached.values()].map(({ path, module: module2 }) => [path, module2]),
      ...this.bystanders
    ]);
  }
  /** Takes in every export of some files. */
  follow(roots) {
    for (const root of roots) this.#want(this.#reach(root), everything);
    for (const step of this.#work) step();
    this.#work.clear();
  }
  /** Files that are not `edited` must be equal on both sides. */
  describe(edited) {
    const all = [...this.#reached.values()];
    const packagesOf = ({ module: module2 }) => module2.imports.filter((it) => !it.startsWith(".") && !(0, import_node_module2.isBuiltin)(it));
    const directivesOf = ({ module: module2 }) => module2.references.flatMap(({ kind, name }) => kind === "path" ? [] : `/// ${name}`);
    const linesOf = (file) => [
      packagesOf(file).sort().join(),
      ...[...file.pieces].sort((left, right) => left.position - right.position).map(({ position, links, text }) => {
        const targets = links.flatMap(({ specifier }) => file.targetsOf(specifier).map(({ path }) => path));
        return `${edited.has(file.path) ? text() : position} ${targets.join()}`;
      })
    ];
    return {
      // Any package may declare globals, and the order of declarations decides that of their overloads.
      globals: [
        ...(0, import_chunk_ZK5EV5ZG.unique)(all.flatMap((file) => [...packagesOf(file), ...directivesOf(file)])).sort(),
        ...all.filter(({ module: module2 }) => module2.hasGlobalEffects).map(({ path }) => path)
      ],
      code: new Map(all.filter(({ wanted }) => wanted.size > 0).map((file) => [file.path, linesOf(file)]))
    };
  }
  #reach(absolute) {
    const known = this.#reached.get(absolute);
    if (known) return known;
    const { files, knowledge } = this;
    const path = files.pathOf(absolute);
    const module2 = this.bystanders.has(path) ? emptyModule : files.open(absolute).module;
    if ((0, import_chunk_4KTMRQI3.hasSyntaxErrors)(module2.syntax)) throw new Undecided();
    const targetsOf = (0, import_chunk_ZK5EV5ZG.memoize)(
      (specifier) => files.importedBy(absolute, specifier).map((target) => this.#reach(target))
    );
    const emitted = knowledge.emitted?.get(path);
    const declared = emitted === void 0 ? module2 : files.sources.parse(absolute, emitted);
    const file = { path, module: module2, declared, targetsOf, wanted: /* @__PURE__ */ new Set(), used: /* @__PURE__ */ new Set(), pieces: /* @__PURE__ */ new Set() };
    this.#reached.set(absolute, file);
    for (const target of files.referencedBy(absolute, module2)) this.#reach(target);
    module2.imports.forEach(targetsOf);
    if (module2.hasGlobalEffects) this.#want(file, "");
    return file;
  }
  #want(file, name) {
    if (file.wanted.has(name) || file.wanted.has(everything)) return;
    file.wanted.add(name);
    this.#work.add(() => {
      const { exports, stars, effects } = file.declared.outline;
      const named = name === everything ? [...exports.values()].flat() : exports.get(name) ?? [];
      for (const piece of [...named, ...effects]) this.#keep(file, piece);
      for (const star of name === "" ? [] : stars) {
        file.pieces.add(star);
        for (const { specifier } of star.links) this.#link(file, { specifier, name });
      }
    });
  }
  #keep(file, piece) {
    if (file.pieces.has(piece)) return;
    file.pieces.add(piece);
    for (const link of piece.links) this.#link(file, link);
    for (const name of piece.names) {
      if (file.used.has(name)) continue;
      file.used.add(name);
      for (const local of file.declared.outline.locals.get(name) ?? []) this.#work.add(() => this.#keep(file, local));
    }
  }
  #link(file, { specifier, name }) {
    const targets = file.targetsOf(specifier);
    for (const target of targets) if (!this.#isUnchangedApi(target, file)) this.#want(target, name);
    if (targets.length === 0 && this.files.mayBeGenerated(specifier, file.path)) throw new Undecided();
  }
  #isUnchangedApi(target, importer) {
    const { packages } = this.files.sources;
    const { unchanged } = this.knowledge;
    const owner = unchanged && packages.workspace.ownerOf(target.path);
    if (!owner || !unchanged.includes(owner.folder) || owner === packages.workspace.ownerOf(importer.path))
      return false;
    const isEntry = (file) => file !== void 0 && (0, import_chunk_K5VJ7SBQ.inFolder)(owner.folder, file) === target.path;
    return packages.packageOf(owner).entries.some(({ files }) => isEntry(files.get("import")) || isEntry(files.get("require")));
  }
};
function describeSide({ paths }, side, knowledge = {}) {
  const { files, roots, bystanders = /* @__PURE__ */ new Map() } = side;
  const dependence = new Dependence(files, bystanders, knowledge);
  dependence.follow(roots);
  return { ...dependence.describe(new Set(paths)), modules: dependence.modules };
}
async function openSide(edit, { packages, parse, tree }, context) {
  const { path, name, settings: { entryPoints } = {} } = edit.project;
  const manifest = packages.workspace.byFolder.get((0, import_chunk_K5VJ7SBQ.folderOf)(path));
  if (!manifest) throw new Undecided();
  const subject = packages.packageOf(manifest);
  const source = { packages, manifest, context, entryPoints, shownAs: path };
  const entries = (0, import_chunk_XQZK7YNZ.entriesOf)(source);
  const hasLinkedFolders = subject.layout.files.size > (0, import_chunk_K5VJ7SBQ.filesBelow)(manifest.folder, tree.files).length;
  if (hasLinkedFolders || entries.some(({ lost }) => lost.length > 0)) throw new Undecided();
  const components = await packages.components();
  const resolver = new import_chunk_XQZK7YNZ.Resolver(packages, manifest, /* @__PURE__ */ new Map(), components);
  const home = packages.absolute(manifest.folder, "index.ts");
  const { types = [], jsxImportSource } = subject.options;
  const implied = [
    ...types.map((it) => resolver.types(it, home)),
    jsxImportSource ? resolver.module(`${jsxImportSource}/jsx-runtime`, home, void 0) : void 0
  ].flatMap((it) => it?.resolvedFileName && packages.ownPath(it.resolvedFileName) ? it.resolvedFileName : []);
  const entryFiles = entries.flatMap(
    ({ files: files2 }) => [...files2.values()].map((it) => packages.absolute((0, import_chunk_K5VJ7SBQ.inFolder)(manifest.folder, it)))
  );
  const files = new SideFiles({ packages, components, resolver, files: new Set(tree.files), parse });
  const roots = [...entryFiles.map((it) => components.scriptPathOf(it)), ...subject.ambient, ...implied];
  const setup = JSON.stringify([
    entries.map((entry) => ({ ...entry, files: [...entry.files] })),
    (0, import_chunk_XQZK7YNZ.readPackaging)(subject, entries, () => ({ path, line: 1, column: 1 })),
    [subject.options, subject.ambient, subject.layout.build.bundlesTypes]
  ]);
  return { packages, files, roots, setup, notes: (0, import_chunk_XQZK7YNZ.deepImportNote)(source, name, entries) };
}
var EditComparison = class {
  constructor(context) {
    this.context = context;
  }
  context;
  #disk = (0, import_chunk_PEO6BOQC.rememberingDisk)();
  #versionsOf = (0, import_chunk_ZK5EV5ZG.memoize)((path) => (0, import_chunk_ZK5EV5ZG.memoize)((text) => new Module(path, text)));
  #workspaceOf = (0, import_chunk_ZK5EV5ZG.memoize)((tree) => import_chunk_GGFCVN2Q.NpmWorkspace.read(tree));
  /** A side's packages, by all else that they depend on. */
  #packageTreesOf = (0, import_chunk_ZK5EV5ZG.memoize)(() => /* @__PURE__ */ new Map());
  /** By the head's folder and the files whose code differs. */
  #compiled = /* @__PURE__ */ new Map();
  async compare(edit) {
    const root = await (0, import_promises.realpath)((await edit.checkOutHead()).root);
    const head = await this.#side(edit, edit.head, root, this.#disk);
    const base = await this.#side(edit, edit.base, root, await undone(edit, root, this.#disk));
    if (base.setup !== head.setup) return void 0;
    const loaded = await this.#loadedIfHarmless(edit, { base, head });
    if (!loaded || isGoverned(edit, loaded)) return void 0;
    const own = edit.paths.filter((path) => (0, import_chunk_44RMVWSJ.isWithin)(path, (0, import_chunk_K5VJ7SBQ.folderOf)(edit.project.path)));
    const isBeside = (path) => loaded.some((file) => (0, import_chunk_K5VJ7SBQ.folderOf)(file) === (0, import_chunk_K5VJ7SBQ.folderOf)(path));
    return { isRead: own.some((path) => loaded.includes(path)), notes: own.some(isBeside) ? head.notes : void 0 };
  }
  /** The files that the compiler may load, if the code that the API depends on is the same. */
  async #loadedIfHarmless(edit, { base, head }) {
    const edited = new Set(edit.paths);
    const [old, next] = [importGraph(base), importGraph(head)];
    if (!old || !next || !loadAlike(old, next, edited)) return this.#loadedByEqualCode(edit, { base, head });
    const hasSameCode = (path) => (0, import_node_util.isDeepStrictEqual)(old.get(path)?.module.code, next.get(path)?.module.code);
    if (edit.paths.every(hasSameCode)) return [...next.keys()];
    const bystanders = bystandersIn(next, edited);
    return this.#loadedByEqualCode(edit, { base: { ...base, bystanders }, head: { ...head, bystanders } });
  }
  /** Follows names from the exports, and asks the compiler where that leads to code that differs. */
  async #loadedByEqualCode(edit, sides) {
    const next = describeSide(edit, sides.head);
    const loaded = [...next.modules.keys()];
    if (isGoverned(edit, loaded)) return void 0;
    const old = describeSide(edit, sides.base);
    return isSame(old, next) || await this.#compilesAlike(edit, sides, old, next) ? loaded : void 0;
  }
  async #side(edit, tree, root, disk) {
    const targets = edit.project.settings?.targets ?? [];
    const packageTrees = this.#packageTreesOf(tree);
    const key = JSON.stringify([root, targets, disk === this.#disk || edit.paths]);
    const packages = packageTrees.get(key) ?? new import_chunk_AYUFPCAT.PackageTree(
      root,
      await this.#workspaceOf(tree),
      () => true,
      () => targets,
      disk
    );
    packageTrees.set(key, packages);
    return openSide(edit, { tree, packages, parse: (path, text) => this.#versionsOf(path)(text) }, this.context);
  }
  /** Asks the compiler for the declarations of the edited files, and then for the API of the other edited packages. */
  async #compilesAlike(edit, { base, head }, old, next) {
    const paths = filesToEmit(edit, old, next);
    if (!paths) return false;
    const key = JSON.stringify([head.packages.root, edit.project.settings?.targets, paths]);
    const compiled = this.#compiled.get(key) ?? new CompiledEdit(base.packages, head.packages, await edit.checkOutWorkspace(), this.context);
    this.#compiled.set(key, compiled);
    const homeOf = (path) => head.packages.workspace.ownerOf(path)?.folder ?? "";
    const homes = (0, import_chunk_ZK5EV5ZG.unique)(paths.map(homeOf));
    const globals = [...next.modules].flatMap(
      ([path, { hasGlobalEffects: hasGlobalEffects2 }]) => hasGlobalEffects2 && homes.includes(homeOf(path)) ? path : []
    );
    const emitted = await compiled.declarationsOf(paths, globals);
    const isSameWith = (unchanged) => isSame(
      describeSide(edit, base, { emitted: emitted.old, unchanged }),
      describeSide(edit, head, { emitted: emitted.next, unchanged })
    );
    if (isSameWith()) return true;
    const others = homes.filter((folder) => folder !== (0, import_chunk_K5VJ7SBQ.folderOf)(edit.project.path));
    if (others.length === 0 || !isSameWith(others)) return false;
    for (const folder of others) if (!await compiled.keepsApi(folder)) return false;
    return true;
  }
};
var comparisons = /* @__PURE__ */ new WeakMap();
async function compareSides(edit, context) {
  const comparison = comparisons.get(context) ?? new EditComparison(context);
  comparisons.set(context, comparison);
  return comparison.compare(edit).catch(() => void 0);
}
async function undone({ paths, base }, root, disk) {
  const undo = async (path) => {
    const isRead = !(0, import_chunk_4USZIU57.isAsset)(path) || /\.jsonc?$/.test(path);
    return isRead ? [[(0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.join)(root, path)), await base.read(path)]] : [];
  };
  return (0, import_chunk_PEO6BOQC.diskWith)(disk, new Map((await Promise.all(paths.map(undo))).flat()));
}
var isGoverned = ({ paths }, loaded) => paths.some((path) => loaded.some((file) => (0, import_chunk_26U6SUKX.governs)(path, file)));
var hasSameGlobals = (old, next) => (0, import_node_util.isDeepStrictEqual)(old.globals, next.globals);
var isSame = (old, next) => hasSameGlobals(old, next) && (0, import_node_util.isDeepStrictEqual)(old.code, next.code);
function filesToEmit({ paths }, old, next) {
  if (!hasSameGlobals(old, next)) return void 0;
  const differing = paths.filter(
    (path) => old.code.has(path) && next.code.has(path) && !(0, import_node_util.isDeepStrictEqual)(old.code.get(path), next.code.get(path))
  );
  const texts = (0, import_chunk_ZK5EV5ZG.unique)([...old.modules.values(), ...next.modules.values()]).map(({ text }) => text);
  const isLookedUp = (name) => texts.some((text) => [`"${name}"]`, `'${name}']`].some((it) => text.includes(it)));
  const isCandidate = (path) => {
    const [before, after] = [old.modules.get(path), next.modules.get(path)];
    if ((0, import_chunk_K5VJ7SBQ.isComponent)(path) || !before?.isEmittable || !after?.isEmittable) return false;
    if (!(0, import_node_util.isDeepStrictEqual)(before.exportedTypes, after.exportedTypes)) return false;
    return (0, import_node_util.isDeepStrictEqual)(before.tags, after.tags) && !after.privateNames.some(isLookedUp);
  };
  return differing.length > 0 && differing.every(isCandidate) ? differing : void 0;
}
