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
  TooDeepError: () => TooDeepError,
  createProgram: () => createProgram,
  hasIdentifier: () => hasIdentifier,
  hasSyntaxErrors: () => hasSyntaxErrors,
  inferredFromMissing: () => inferredFromMissing,
  libraryFolder: () => libraryFolder,
  readView: () => readView
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_node_path = require("node:path");
var libraryFolder = (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.dirname)(import_chunk_H4ZS6WEX.shipped_compiler_default.getDefaultLibFilePath({})));
var libraryFiles = /* @__PURE__ */ new Map();
var TooDeepError = class extends Error {
  constructor(path) {
    super(`${path} is nested too deeply.`);
    this.path = path;
  }
  path;
};
function createProgram(request) {
  const { roots, folder, options: own, dom, types, resolver, parsed } = request;
  const isWorker = own.lib?.includes("lib.webworker.d.ts") && !own.lib.includes("lib.dom.d.ts");
  const options = {
    ...import_chunk_AXH3SMLP.resolutionOptions,
    target: import_chunk_H4ZS6WEX.shipped_compiler_default.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts", ...dom ? [isWorker ? "lib.webworker.d.ts" : "lib.dom.d.ts"] : []],
    types,
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: own.noUncheckedIndexedAccess,
    jsx: own.jsx ?? import_chunk_H4ZS6WEX.shipped_compiler_default.JsxEmit.Preserve,
    jsxImportSource: own.jsxImportSource,
    libReplacement: false,
    noEmit: true
  };
  const host = {
    ...import_chunk_H4ZS6WEX.shipped_compiler_default.createCompilerHost(options),
    jsDocParsingMode: import_chunk_H4ZS6WEX.shipped_compiler_default.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    getSourceFile(path, settings) {
      const files = path.startsWith(`${libraryFolder}/lib.`) ? libraryFiles : parsed;
      if (!files.has(path)) files.set(path, parse(path, request.read(path), settings));
      return files.get(path);
    },
    resolveModuleNameLiterals: (literals, importer, _redirect, _options, file) => literals.map((literal2) => ({
      resolvedModule: resolver.module(literal2.text, importer, import_chunk_H4ZS6WEX.shipped_compiler_default.getModeForUsageLocation(file, literal2, options))
    })),
    resolveTypeReferenceDirectiveReferences: (references, importer) => references.map((reference) => ({
      resolvedTypeReferenceDirective: resolver.types(
        typeof reference === "string" ? reference : reference.fileName,
        importer
      )
    }))
  };
  const program = import_chunk_H4ZS6WEX.shipped_compiler_default.createProgram(roots, options, host);
  if (roots.length > 0 && !program.getSourceFile(`${libraryFolder}/lib.es5.d.ts`)) {
    throw new Error(`TypeScript's standard library is missing from ${libraryFolder}.`);
  }
  return program;
}
function parse(path, text, settings) {
  try {
    return text === void 0 ? void 0 : import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile(path, text, settings);
  } catch (error) {
    import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile("empty.ts", "", settings);
    throw error instanceof RangeError ? new TooDeepError(path) : error;
  }
}
var hidden = (type) => type;
var linksOf = (symbol) => symbol.links;
var checkFlags = { instantiated: 1, synthetic: 2 | 4, readonly: 8, mapped: 1 << 18 };
function objectFlagsOf(type) {
  return type.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.TypeFlags.Object ? type.objectFlags : import_chunk_H4ZS6WEX.shipped_compiler_default.ObjectFlags.None;
}
function isErrorType(type) {
  const { intrinsicName } = hidden(type);
  return intrinsicName === "error" || intrinsicName === "unresolved";
}
var intrinsicNameOf = (type) => hidden(type).intrinsicName;
var isThisType = (type) => hidden(type).isThisType === true;
var originOf = (type) => hidden(type).origin;
var mappedNodeOf = (type) => hidden(type).declaration;
function keysOf(checker, type) {
  checker.getPropertiesOfType(type);
  return hidden(type).constraintType;
}
function instantiationOf(type) {
  const pairsOf = (mapper) => {
    if (!mapper) return [];
    const { source, target, sources = [], targets, mapper1, mapper2 } = mapper;
    if (source && target) return [[source, target]];
    const listed = sources.flatMap((from, index) => {
      const to = Array.isArray(targets) && targets[index];
      return to && typeof to === "object" ? [[from, to]] : [];
    });
    return [...listed, ...pairsOf(mapper2), ...pairsOf(mapper1)];
  };
  return pairsOf(hidden(type).mapper);
}
function isDerived(symbol) {
  return (symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Transient) !== 0;
}
function madeReadonly(symbol) {
  const flags = linksOf(symbol)?.checkFlags ?? 0;
  if (flags & checkFlags.readonly) return true;
  return flags & (checkFlags.mapped | checkFlags.synthetic) ? false : void 0;
}
function keySymbolOf(symbol) {
  const key = linksOf(symbol)?.nameType;
  return key && key.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.TypeFlags.UniqueESSymbol ? key.symbol : void 0;
}
function isInstantiated(signature) {
  return signature.mapper !== void 0 || signature.compositeKind !== void 0;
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
function hasIdentifier(file, name) {
  return file.identifiers?.has(name) ?? false;
}
function hasSyntaxErrors(file) {
  return file.parseDiagnostics?.length !== 0;
}
function readOperation(reader, node) {
  const read = (child) => reader.readNode(child);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeOperatorNode(node)) return (0, import_chunk_XJBYQKZY.operation)("keyof", [read(node.type)]);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isIndexedAccessTypeNode(node)) return (0, import_chunk_XJBYQKZY.operation)("index", [node.objectType, node.indexType].map(read));
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTemplateLiteralTypeNode(node)) {
    const texts = [node.head.text, ...node.templateSpans.map((span) => span.literal.text)];
    const holes = node.templateSpans.map((span) => read(span.type));
    return (0, import_chunk_XJBYQKZY.operation)("template", holes, { texts });
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isConditionalTypeNode(node)) {
    const binds = inferredIn(node.extendsType).map((parameter) => readTypeParameter(reader, parameter));
    return (0, import_chunk_XJBYQKZY.operation)("conditional", [node.checkType, node.extendsType, node.trueType, node.falseType].map(read), {
      binds
    });
  }
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isMappedTypeNode(node)) return void 0;
  const operands = [node.type ? read(node.type) : (0, import_chunk_XJBYQKZY.keyword)("any"), ...node.nameType ? [read(node.nameType)] : []];
  return (0, import_chunk_XJBYQKZY.operation)("mapped", operands, {
    binds: [readTypeParameter(reader, node.typeParameter)],
    texts: [modifier(node.readonlyToken, "readonly "), modifier(node.questionToken, "?")]
  });
}
function modifier(token, text) {
  if (!token) return "";
  return token.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.MinusToken ? `-${text}` : text;
}
function inferredIn(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isInferTypeNode(node)) return [node.typeParameter];
  const found = [];
  node.forEachChild((child) => {
    if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isConditionalTypeNode(node) || child !== node.extendsType) found.push(...inferredIn(child));
  });
  return found.filter(({ name }, index) => found.findIndex((other) => other.name.text === name.text) === index);
}
function symbolOf(reader, parameter) {
  return reader.checker.getSymbolAtLocation(parameter.name) ?? reader.checker.getTypeAtLocation(parameter).symbol;
}
function readTypeParameter(reader, node) {
  const constraint = import_chunk_H4ZS6WEX.shipped_compiler_default.getEffectiveConstraintOfTypeParameter(node);
  const bound = constraint && reader.readNode(constraint);
  const isUnbounded = bound?.kind === "keyword" && (bound.name === "unknown" || bound.name === "any");
  return {
    ...reader.variableOf(symbolOf(reader, node)),
    constraint: isUnbounded && !import_chunk_H4ZS6WEX.shipped_compiler_default.isMappedTypeNode(node.parent) ? void 0 : bound,
    default: node.default && reader.readNode(node.default)
  };
}
function readPreferringText(reader, node, type) {
  if (node && reader.checker.getTypeFromTypeNode(node) === type) return reader.readNode(node);
  const inferred = reader.readType(type);
  if (!node) (0, import_chunk_XJBYQKZY.visit)(inferred, (part) => (0, import_chunk_XJBYQKZY.isKeyword)(part, "any", "unknown") && reader.options.onInferredAny?.());
  return inferred;
}
function readTypeOfSymbol(reader, symbol) {
  const { checker } = reader;
  const node = annotationOf(symbol);
  if (node && !isDerived(symbol)) return reader.readNode(node);
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Method && !isDerived(symbol))
    return reader.readShape(checker.getNonNullableType(type));
  if (!(symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Optional) || !type.isUnion()) return readPreferringText(reader, node, type);
  const { types } = type;
  const written = node && checker.getTypeFromTypeNode(node);
  const writtenParts = written?.isUnion() ? written.types : [written];
  const isAsWritten = types.every((part) => part.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.TypeFlags.Undefined || writtenParts.includes(part));
  if (node && isAsWritten && types.length >= writtenParts.length) return reader.readNode(node);
  const defined = (0, import_chunk_XJBYQKZY.withoutUndefined)(reader.readType(type));
  return types.includes(checker.getUndefinedType()) ? (0, import_chunk_XJBYQKZY.unionOf)([defined, import_chunk_XJBYQKZY.undefinedType]) : defined;
}
function annotationOf({ declarations = [], valueDeclaration = declarations[0] }) {
  const node = declarations.find(import_chunk_H4ZS6WEX.shipped_compiler_default.isGetAccessor) ?? valueDeclaration;
  if (!node) return void 0;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isSetAccessor(node)) return node.parameters[0]?.type;
  const isAnnotatable = import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertySignature(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isPropertyDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isParameter(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isGetAccessor(node);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocPropertyLikeTag(node)) return plainJsDocType(node.typeExpression?.type);
  if (!isAnnotatable) return void 0;
  const isRest = import_chunk_H4ZS6WEX.shipped_compiler_default.isParameter(node) && node.dotDotDotToken;
  return node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile && !isRest ? plainJsDocType(import_chunk_H4ZS6WEX.shipped_compiler_default.getJSDocType(node)) : node.type;
}
function plainJsDocType(node) {
  return node && (import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocVariadicType(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocTypeLiteral(node)) ? void 0 : node;
}
function readSignatures(reader, signatures) {
  return signatures.filter(({ declaration }) => !(modifiersOf(declaration) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Private)).filter(({ declaration }) => !reader.isInternal(documented(declaration))).map((signature) => readSignature(reader, signature));
}
function modifiersOf(declaration) {
  return declaration && import_chunk_H4ZS6WEX.shipped_compiler_default.isConstructorDeclaration(declaration) ? import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(declaration) : 0;
}
function documented(declaration) {
  return declaration && !import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeNode(declaration) && !import_chunk_H4ZS6WEX.shipped_compiler_default.isExpression(declaration) ? [declaration] : [];
}
function readSignature(reader, signature) {
  const { declaration, thisParameter, typeParameters = [] } = signature;
  const guard = readGuard(reader, signature);
  return {
    typeParameters: typeParameters.map((parameter) => readGenericParameter(reader, parameter)),
    this: thisParameter && readTypeOfSymbol(reader, thisParameter),
    parameters: signature.parameters.map((parameter, index) => readParameter(reader, signature, parameter, index)),
    returns: guard ? (0, import_chunk_XJBYQKZY.keyword)(guard.asserts ? "void" : "boolean") : readReturnType(reader, signature),
    guard,
    protected: (0, import_chunk_XJBYQKZY.flag)(modifiersOf(declaration) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Protected),
    abstract: (0, import_chunk_XJBYQKZY.flag)(isAbstractSignature(signature)),
    ...reader.notesOf(documented(declaration))
  };
}
function readGenericParameter(reader, parameter) {
  const { checker } = reader;
  const nodes = parameter.symbol.declarations?.filter(import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeParameterDeclaration) ?? [];
  const node = nodes.find((candidate) => candidate.constraint ?? candidate.default) ?? nodes[0];
  if (node && checker.getDeclaredTypeOfSymbol(parameter.symbol) === parameter) return readTypeParameter(reader, node);
  const [bound, fallback] = [parameter.getConstraint(), parameter.getDefault()];
  const constraint = parameter.constraint ?? bound;
  return {
    ...reader.variableOf(parameter.symbol),
    constraint: node?.constraint && constraint && readPreferringText(reader, node.constraint, constraint),
    default: fallback && readPreferringText(reader, node?.default, fallback)
  };
}
function readParameter(reader, signature, symbol, index) {
  const node = symbol.valueDeclaration && import_chunk_H4ZS6WEX.shipped_compiler_default.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : void 0;
  const rest = hasRestParameter(signature) && index === signature.parameters.length - 1;
  const optional = !rest && index >= minimumArguments(signature);
  const type = readTypeOfSymbol(reader, symbol);
  return {
    name: node && !import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node.name) ? "options" : symbol.name,
    // A default before a required parameter is asked for with `undefined`.
    type: optional ? (0, import_chunk_XJBYQKZY.withoutUndefined)(type) : node?.initializer ? (0, import_chunk_XJBYQKZY.unionOf)([type, import_chunk_XJBYQKZY.undefinedType]) : type,
    optional: (0, import_chunk_XJBYQKZY.flag)(optional),
    rest: (0, import_chunk_XJBYQKZY.flag)(rest)
  };
}
function returnNodeOf({ declaration }) {
  if (!declaration || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocSignature(declaration)) return void 0;
  return declaration.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile ? import_chunk_H4ZS6WEX.shipped_compiler_default.getJSDocReturnType(declaration) : declaration.type;
}
function readReturnType(reader, signature) {
  const node = returnNodeOf(signature);
  if (node && !isInstantiated(signature)) return reader.readNode(node);
  return readPreferringText(reader, node, signature.getReturnType());
}
function readGuard(reader, signature) {
  const node = returnNodeOf(signature);
  if (node && !import_chunk_H4ZS6WEX.shipped_compiler_default.isTypePredicateNode(node)) return void 0;
  const predicate = reader.checker.getTypePredicateOfSignature(signature);
  if (!predicate) return void 0;
  const { kind, parameterIndex = -1, type } = predicate;
  return {
    parameter: parameterIndex,
    asserts: (0, import_chunk_XJBYQKZY.flag)(kind === import_chunk_H4ZS6WEX.shipped_compiler_default.TypePredicateKind.AssertsThis || kind === import_chunk_H4ZS6WEX.shipped_compiler_default.TypePredicateKind.AssertsIdentifier),
    type: type && (node ? readPreferringText(reader, node.type, type) : reader.readType(type))
  };
}
function partsOf({ checker }, type) {
  return {
    properties: checker.getPropertiesOfType(type),
    calls: type.getCallSignatures(),
    constructs: type.getConstructSignatures(),
    indexes: checker.getIndexInfosOfType(type)
  };
}
function readShape(reader, type) {
  return readParts(reader, partsOf(reader, type));
}
function readParts(reader, { properties, calls, constructs, indexes }) {
  const members = properties.filter((property) => !isPrivate(property) && !reader.isInternal(property.declarations)).map((property) => readMember(reader, property));
  members.push(...indexes.map((index) => readIndex(reader, index)));
  return (0, import_chunk_XJBYQKZY.objectOf)({
    members: numberRepeats(members).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.name, right.name)),
    calls: readSignatures(reader, calls),
    constructs: readSignatures(reader, constructs)
  });
}
function modifiersOf2({ declarations = [] }) {
  const declaration = declarations.find(import_chunk_H4ZS6WEX.shipped_compiler_default.isGetAccessor) ?? declarations[0];
  return declaration ? import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(declaration) : import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.None;
}
function isPrivate(property) {
  if (property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Prototype || String(property.escapedName).startsWith("__#")) return true;
  return (modifiersOf2(property) & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Private) !== 0;
}
var hiddenKey = "[unique symbol]";
function memberName(reader, property) {
  const key = keySymbolOf(property);
  if (!key)
    return /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(property.name) ? property.name : JSON.stringify(property.name);
  if (key.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Property)
    return `[${reader.packageOf(key) || isOnSymbol(key) ? "Symbol." : ""}${key.name}]`;
  return reader.exported.has(key) || reader.packageOf(key) ? `[${key.name}]` : hiddenKey;
}
function isOnSymbol({ valueDeclaration }) {
  const owner = valueDeclaration?.parent;
  return owner !== void 0 && import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(owner) && owner.name.text === "SymbolConstructor";
}
function numberRepeats(members) {
  let count = 0;
  return members.map(
    (member) => member.name === hiddenKey && ++count > 1 ? { ...member, name: `[unique symbol ${count}]` } : member
  );
}
function readMember(reader, property) {
  const modifiers = modifiersOf2(property);
  const isGetOnly = (property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Accessor) === Number(import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.GetAccessor);
  const isConstant = isGetOnly || property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.EnumMember;
  const type = readTypeOfSymbol(reader, property);
  const notes = reader.notesOf(property.declarations);
  return {
    name: memberName(reader, property),
    type: property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Method ? withoutSharedNotes(type, notes) : type,
    accepts: readSetterType(reader, property),
    optional: (0, import_chunk_XJBYQKZY.flag)(property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Optional),
    readonly: (0, import_chunk_XJBYQKZY.flag)(madeReadonly(property) ?? (modifiers & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Readonly || isConstant)),
    writeonly: (0, import_chunk_XJBYQKZY.flag)((property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Accessor) === Number(import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.SetAccessor)),
    method: (0, import_chunk_XJBYQKZY.flag)(property.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Method),
    protected: (0, import_chunk_XJBYQKZY.flag)(modifiers & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Protected),
    abstract: (0, import_chunk_XJBYQKZY.flag)(modifiers & import_chunk_H4ZS6WEX.shipped_compiler_default.ModifierFlags.Abstract),
    ...notes
  };
}
function withoutSharedNotes(type, notes) {
  if (type.kind !== "object") return type;
  const strip = (signature) => ({
    ...signature,
    deprecated: notes.deprecated ? void 0 : signature.deprecated,
    unstable: notes.unstable ? void 0 : signature.unstable
  });
  return { ...type, calls: type.calls.map(strip) };
}
function readSetterType(reader, { declarations = [] }) {
  const got = declarations.find(import_chunk_H4ZS6WEX.shipped_compiler_default.isGetAccessor)?.type;
  const taken = declarations.find(import_chunk_H4ZS6WEX.shipped_compiler_default.isSetAccessor)?.parameters[0]?.type;
  if (!got || !taken || reader.checker.getTypeFromTypeNode(got) === reader.checker.getTypeFromTypeNode(taken))
    return void 0;
  return got.getText() === taken.getText() ? void 0 : reader.readNode(taken);
}
function readIndex(reader, { keyType, type, isReadonly, declaration }) {
  return {
    name: `[key: ${reader.checker.typeToString(keyType)}]`,
    type: readPreferringText(reader, declaration?.type, type),
    index: true,
    readonly: (0, import_chunk_XJBYQKZY.flag)(isReadonly),
    ...reader.notesOf(declaration && [declaration])
  };
}
var { TypeFlags, ObjectFlags, SymbolFlags } = import_chunk_H4ZS6WEX.shipped_compiler_default;
var computedBudget = 1500;
var mostForeignProperties = 40;
var deepest = 24;
var inferredFromMissing = "a type inferred from a missing one";
var tooLarge = { kind: "unresolved", name: "a type too large to spell out", args: [] };
function isDeferred(reader, type) {
  if (type.flags & TypeFlags.TypeParameter) return false;
  if (type.flags & TypeFlags.Instantiable) return true;
  const keys = objectFlagsOf(type) & ObjectFlags.Mapped && keysOf(reader.checker, type);
  return Boolean(keys && isGeneric(keys));
}
function isGeneric(type) {
  if (type.isUnionOrIntersection()) return type.types.some(isGeneric);
  if (type.flags & TypeFlags.TemplateLiteral) return type.types.some(isGeneric);
  return (type.flags & TypeFlags.Instantiable) !== 0;
}
function resolveIfPossible(reader, written, workOut) {
  return waitsOnVariable(written) ? written : withResolved(reader, written, workOut());
}
function withResolved(reader, written, type) {
  let isMissing = false;
  (0, import_chunk_XJBYQKZY.visit)(written, (part) => isMissing ||= part.kind === "unresolved");
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  const staysWritten = (part) => isDeferred(reader, part) || isMostlyForeign(reader, part);
  if (isMissing || reader.bindings.size > 0 || reader.open.includes(type) || parts.some(staysWritten)) return written;
  const { budget } = reader;
  const granted = Math.min(budget, computedBudget);
  reader.budget = granted;
  const resolved = readStructure(reader, type);
  const isSpent = reader.budget < 0;
  reader.budget = reader.open.length > 0 ? budget - (granted - reader.budget) : budget;
  return isSpent || resolved.kind === "unresolved" ? written : { kind: "computed", written, resolved };
}
function waitsOnVariable(type) {
  if (type?.kind === "variable") return true;
  if (type?.kind === "intersection") return type.types.some(isOpen);
  if (type?.kind === "named") return isOpen(type.args[0]);
  if (type?.kind !== "operation") return false;
  return type.operator === "mapped" ? isOpen(type.binds[0]?.constraint) : isOpen(type.operands[0]);
}
function isOpen(type) {
  return type?.kind === "operation" || type?.kind !== "named" && waitsOnVariable(type);
}
function isMostlyForeign(reader, type) {
  if (!(objectFlagsOf(type) & ObjectFlags.Mapped)) return false;
  const isForeign = ({ declarations }) => declarations?.some((node) => !reader.isOwn(node));
  return reader.checker.getPropertiesOfType(type).filter(isForeign).length > mostForeignProperties;
}
function readType(reader, type) {
  if (isErrorType(type)) return { kind: "unresolved", name: inferredFromMissing, args: [] };
  const { aliasSymbol, aliasTypeArguments = [] } = type;
  if (!aliasSymbol?.declarations || isLocal(aliasSymbol) || type.flags & TypeFlags.EnumLike) {
    return readStructure(reader, type);
  }
  if (reader.budget-- < 0) return tooLarge;
  const args = aliasTypeArguments.map((argument) => readType(reader, argument));
  const written = reader.reference(aliasSymbol, "type", args);
  return args.length > 0 && isComputingAlias(reader, aliasSymbol) ? resolveIfPossible(reader, written, () => type) : written;
}
function isLocal(symbol) {
  return symbol.declarations?.some((node) => import_chunk_H4ZS6WEX.shipped_compiler_default.findAncestor(node.parent, import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionLike)) ?? false;
}
function readStructure(reader, type) {
  const simple = readSimple(reader, type);
  if (simple) return simple;
  if (reader.open.includes(type) && !(objectFlagsOf(type) & ObjectFlags.Reference))
    return (0, import_chunk_XJBYQKZY.keyword)("circular");
  if (reader.budget-- < 0) return tooLarge;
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
  if (isErrorType(type)) return readType(reader, type);
  if (flags & TypeFlags.EnumLike && symbol) return reader.reference(symbol, "type");
  if (type.isStringLiteral() || type.isNumberLiteral()) return (0, import_chunk_XJBYQKZY.literal)(JSON.stringify(type.value));
  if (flags & (TypeFlags.BigIntLiteral | TypeFlags.BooleanLiteral)) return (0, import_chunk_XJBYQKZY.literal)(reader.checker.typeToString(type));
  if (flags & TypeFlags.Boolean) return (0, import_chunk_XJBYQKZY.keyword)("boolean");
  if (flags & TypeFlags.UniqueESSymbol) return reader.reference(symbol, "value");
  if (isThisType(type)) return import_chunk_XJBYQKZY.thisType;
  if (flags & TypeFlags.TypeParameter) {
    return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
  }
  const name = intrinsicNameOf(type);
  return name === void 0 ? void 0 : (0, import_chunk_XJBYQKZY.keyword)(name);
}
function readCompound(reader, type) {
  const read = (part) => readType(reader, part);
  if (type.isUnion()) {
    const origin = originOf(type);
    const { types } = origin?.isUnion() ? origin : type;
    return (0, import_chunk_XJBYQKZY.unionOf)(types.map(read));
  }
  if (type.isIntersection()) return { kind: "intersection", types: type.types.map(read) };
  if (type.isIndexType()) return (0, import_chunk_XJBYQKZY.operation)("keyof", [read(type.type)]);
  if (type.flags & TypeFlags.Substitution) return read(type.baseType);
  if (type.flags & TypeFlags.Conditional) return readInstantiated(reader, type, type.root.node);
  if (type.flags & TypeFlags.StringMapping) {
    return reader.reference(type.symbol, "type", [read(type.type)]);
  }
  if (type.flags & TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type;
    return (0, import_chunk_XJBYQKZY.operation)("index", [objectType, indexType].map(read));
  }
  if (type.flags & TypeFlags.TemplateLiteral) {
    const { types, texts } = type;
    return (0, import_chunk_XJBYQKZY.operation)("template", types.map(read), { texts: [...texts] });
  }
  return readObject(reader, type);
}
function readObject(reader, type) {
  const { checker } = reader;
  const { symbol } = type;
  const flags = objectFlagsOf(type);
  const mappedNode = mappedNodeOf(type);
  if (mappedNode && isDeferred(reader, type)) return readInstantiated(reader, type, mappedNode);
  if (checker.isTupleType(type)) return readTuple(reader, type);
  if (symbol && isLocal(symbol)) return readShape(reader, type);
  if (flags & ObjectFlags.Reference) {
    const { length } = type.target.typeParameters ?? [];
    const args = checker.getTypeArguments(type).slice(0, length);
    return reader.reference(
      symbol,
      "type",
      args.map((argument) => readType(reader, argument))
    );
  }
  if (flags & ObjectFlags.ClassOrInterface) return reader.reference(symbol, "type");
  const isNamedValue = symbol?.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule) || symbol?.flags & SymbolFlags.Function && reader.exported.has(symbol);
  return isNamedValue && !(flags & ObjectFlags.Instantiated) ? reader.reference(symbol, "value") : readShape(reader, type);
}
function readTuple(reader, type) {
  const { elementFlags, readonly, labeledElementDeclarations } = type.target;
  const args = reader.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const elements = args.map((argument, index) => {
    const flags = elementFlags[index] ?? import_chunk_H4ZS6WEX.shipped_compiler_default.ElementFlags.Required;
    const element = readType(reader, argument);
    return {
      name: labeledElementDeclarations?.[index]?.name.getText() ?? "",
      type: flags & import_chunk_H4ZS6WEX.shipped_compiler_default.ElementFlags.Rest ? { kind: "array", element } : element,
      optional: (0, import_chunk_XJBYQKZY.flag)(flags & import_chunk_H4ZS6WEX.shipped_compiler_default.ElementFlags.Optional),
      rest: (0, import_chunk_XJBYQKZY.flag)(flags & import_chunk_H4ZS6WEX.shipped_compiler_default.ElementFlags.Variable)
    };
  });
  return { kind: "tuple", elements, readonly: (0, import_chunk_XJBYQKZY.flag)(readonly) };
}
function readInstantiated(reader, type, node) {
  const within = (bindings2, read) => {
    const before = reader.bindings;
    reader.bindings = bindings2;
    const result = read();
    reader.bindings = before;
    return result;
  };
  const outer = reader.bindings;
  const bindings = instantiationOf(type).filter(([from, to]) => from.symbol !== to.symbol && !isThisType(from)).map(([from, to]) => [from.symbol, () => within(outer, () => readType(reader, to))]);
  return within(new Map([...outer, ...bindings]), () => readOperation(reader, node)) ?? tooLarge;
}
function isComputingAlias(reader, symbol) {
  if (!(symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.TypeAlias)) return false;
  const node = symbol.declarations?.find(import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration)?.type;
  if (node && (import_chunk_H4ZS6WEX.shipped_compiler_default.isMappedTypeNode(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isConditionalTypeNode(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isIndexedAccessTypeNode(node)))
    return true;
  if (node?.kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.IntrinsicKeyword) return true;
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  return (type.isUnionOrIntersection() ? type.types : [type]).some((part) => isDeferred(reader, part));
}
function unresolvedName(reader, node, name) {
  const path = name ? name.getText().replace(/\s/g, "").split(".") : [];
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportTypeNode(node)) return [`import(${node.argument.getText().replaceAll("'", '"')})`, ...path].join(".");
  const [first = "", ...rest] = path;
  const symbol = reader.checker.resolveName(first, node, import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Alias, true);
  return [(symbol && missingOrigin(reader, symbol)) ?? first, ...rest].join(".");
}
function missingOrigin(reader, alias) {
  let origin;
  const seen = /* @__PURE__ */ new Set();
  for (let link = alias; link && link.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Alias && !seen.has(link); ) {
    seen.add(link);
    origin = link.declarations?.map(importedName).find(Boolean) ?? origin;
    link = reader.checker.getImmediateAliasedSymbol(link);
  }
  return origin;
}
function importedName(node) {
  const statement = import_chunk_H4ZS6WEX.shipped_compiler_default.findAncestor(node, (it) => import_chunk_H4ZS6WEX.shipped_compiler_default.isImportDeclaration(it) || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(it));
  const isRequire = import_chunk_H4ZS6WEX.shipped_compiler_default.isImportEqualsDeclaration(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModuleReference(node.moduleReference);
  const specifier = isRequire ? node.moduleReference.expression : statement?.moduleSpecifier;
  if (!specifier || !import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteralLike(specifier)) return void 0;
  const module2 = `import(${JSON.stringify(specifier.text)})`;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportSpecifier(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isExportSpecifier(node))
    return `${module2}.${(node.propertyName ?? node.name).text}`;
  return import_chunk_H4ZS6WEX.shipped_compiler_default.isImportClause(node) ? `${module2}.default` : module2;
}
function readNode(reader, node) {
  const read = (child) => readNode(reader, child);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeReferenceNode(node)) return readReference(reader, node, node.typeName, "type");
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isExpressionWithTypeArguments(node)) return readReference(reader, node, node.expression, "type");
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isImportTypeNode(node)) return readReference(reader, node, node.qualifier, node.isTypeOf ? "value" : "type");
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeQueryNode(node)) return readReference(reader, node, node.exprName, "value");
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isParenthesizedTypeNode(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocTypeExpression(node)) return read(node.type);
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isUnionTypeNode(node)) return (0, import_chunk_XJBYQKZY.unionOf)(node.types.map(read));
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isIntersectionTypeNode(node)) return { kind: "intersection", types: node.types.map(read) };
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isArrayTypeNode(node)) return { kind: "array", element: read(node.elementType) };
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTupleTypeNode(node)) return { kind: "tuple", elements: node.elements.map((e) => readElement(reader, e)) };
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isThisTypeNode(node)) return import_chunk_XJBYQKZY.thisType;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeLiteralNode(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionOrConstructorTypeNode(node)) {
    return readShape(reader, reader.checker.getTypeFromTypeNode(node));
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeOperatorNode(node) && node.operator !== import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.KeyOfKeyword) {
    if (node.operator === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.UniqueKeyword) return (0, import_chunk_XJBYQKZY.keyword)("unique symbol");
    const list = read(node.type);
    return list.kind === "array" || list.kind === "tuple" ? { ...list, readonly: true } : list;
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isInferTypeNode(node)) {
    return (0, import_chunk_XJBYQKZY.operation)("infer", [{ kind: "variable", ...reader.variableOf(symbolOf(reader, node.typeParameter)) }]);
  }
  const lookup = import_chunk_H4ZS6WEX.shipped_compiler_default.isIndexedAccessTypeNode(node) && readNestedLookup(reader, node);
  if (lookup) return lookup;
  const written = readOperation(reader, node);
  const workOut = () => reader.checker.getTypeFromTypeNode(node);
  return written ? resolveIfPossible(reader, written, workOut) : readType(reader, workOut());
}
var largestExpandedGroup = 20;
var largestInlinedGroup = 100;
function readNestedLookup(reader, node) {
  const { checker } = reader;
  const { objectType, indexType } = node;
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isIndexedAccessTypeNode(objectType) || ![indexType, objectType.indexType].every(import_chunk_H4ZS6WEX.shipped_compiler_default.isLiteralTypeNode))
    return void 0;
  const root = objectType.objectType;
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeReferenceNode(root) || root.typeArguments) return void 0;
  const group = checker.getTypeFromTypeNode(objectType);
  const size = group.symbol?.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.TypeLiteral ? checker.getPropertiesOfType(group).length : 0;
  const path = size > largestExpandedGroup && !group.aliasSymbol && readOperation(reader, objectType);
  if (!path) return void 0;
  const written = (0, import_chunk_XJBYQKZY.operation)("index", [path, readNode(reader, indexType)]);
  return size > largestInlinedGroup ? written : withResolved(reader, written, checker.getTypeFromTypeNode(node));
}
function readElement(reader, node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isNamedTupleMember(node)) {
    const type = readNode(reader, node.type);
    return { name: node.name.text, type, optional: (0, import_chunk_XJBYQKZY.flag)(node.questionToken), rest: (0, import_chunk_XJBYQKZY.flag)(node.dotDotDotToken) };
  }
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isOptionalTypeNode(node)) return { name: "", type: readNode(reader, node.type), optional: true };
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isRestTypeNode(node)) return { name: "", type: readNode(reader, node.type), rest: true };
  return { name: "", type: readNode(reader, node) };
}
var nameable = {
  type: import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Type,
  value: import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Class | import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Function | import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.BlockScopedVariable | import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Enum
};
function readReference(reader, node, name, meaning) {
  const { checker } = reader;
  const found = name && checker.getSymbolAtLocation(name);
  const symbol = found && reader.target(found);
  const readArguments = () => (node.typeArguments ?? []).map((argument) => readNode(reader, argument));
  const isJavaScript = node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile;
  if (!symbol?.declarations?.length || !(symbol.flags & nameable[meaning]) || isJavaScript && isRespelledInJsDoc(node)) {
    const type = readType(reader, checker.getTypeFromTypeNode(node));
    if (type.kind !== "unresolved") return type;
    const prefix = meaning === "value" ? "typeof " : "";
    return { kind: "unresolved", name: prefix + unresolvedName(reader, node, name), args: readArguments() };
  }
  if (symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.TypeParameter) {
    return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
  }
  if (meaning === "value" && node.typeArguments) return readType(reader, checker.getTypeFromTypeNode(node));
  const written = reader.reference(symbol, meaning, readArguments());
  const isComputed = meaning === "type" && node.typeArguments && isComputingAlias(reader, symbol);
  return isComputed ? resolveIfPossible(reader, written, () => checker.getTypeFromTypeNode(node)) : written;
}
function isRespelledInJsDoc(node) {
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeReferenceNode(node)) return false;
  const name = node.typeName.getText();
  return /^(String|Number|Boolean|BigInt|Object)$/.test(name) || !node.typeArguments && /^(Array|Promise)$/.test(name);
}
var { SymbolFlags: SymbolFlags2, ModifierFlags } = import_chunk_H4ZS6WEX.shipped_compiler_default;
var declarationBudget = 1e5;
function readDeclaration(reader, source, shallow) {
  const { symbol, meaning, name, augments } = source;
  reader.budget = declarationBudget;
  const from = augments ? void 0 : reader.packageOf(symbol);
  const nodes = (symbol.declarations ?? []).filter(
    (node) => declares(node, meaning) && (!augments || reader.isOwn(node))
  );
  const notes = from ? {} : reader.notesOf(nodes);
  const content = meaning === "value" ? readValue(reader, symbol, shallow) : readNamedType(reader, source, shallow);
  const body = content.form === "function" ? withoutSharedNotes(content.body, notes) : content.body;
  return {
    name: from ? qualifiedName(symbol, name) : name,
    from,
    augments: (0, import_chunk_XJBYQKZY.flag)(augments),
    shallow: (0, import_chunk_XJBYQKZY.flag)(shallow),
    typeParameters: [],
    bases: [],
    ...notes,
    ...content,
    body
  };
}
function declares(node, meaning) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node)) return false;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isClassLike(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isEnumDeclaration(node)) return true;
  const isType = import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node) || node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JSDoc;
  return Boolean(isType) === (meaning === "type");
}
function qualifiedName(symbol, name) {
  const names = [name];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
    const isNamespace = import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) && !(node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.GlobalAugmentation);
    if (isNamespace && import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) && import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(node.name)) names.unshift(node.name.text);
  }
  return names.join(".");
}
function readNamedType(reader, source, shallow) {
  const { symbol } = source;
  if (symbol.flags & SymbolFlags2.Enum) return readEnum(reader, symbol);
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & SymbolFlags2.TypeAlias) && type.isClassOrInterface())
    return readObject2(reader, source, type, shallow);
  const node = symbol.declarations?.find(
    (it) => import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(it) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocTypedefTag(it) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocCallbackTag(it)
  );
  const parameters = node ? import_chunk_H4ZS6WEX.shipped_compiler_default.getEffectiveTypeParameterDeclarations(node) : [];
  const typeParameters = parameters.map((parameter) => readTypeParameter(reader, parameter));
  const isFixed = parameters.length === 0 && reader.packageOf(symbol) === "lib";
  if (shallow && !isFixed && isComputingAlias(reader, symbol)) return { form: "alias", typeParameters, body: import_chunk_XJBYQKZY.unread };
  const text = node && (import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node) ? node.type : node.typeExpression);
  const isPlain = text && !import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocTypeLiteral(text) && !import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocSignature(text);
  return { form: "alias", typeParameters, body: isPlain ? readNode(reader, text) : readStructure(reader, type) };
}
function readEnum(reader, symbol) {
  const members = [...symbol.exports?.values() ?? []].flatMap((member) => {
    const node = member.valueDeclaration;
    if (!node || !import_chunk_H4ZS6WEX.shipped_compiler_default.isEnumMember(node) || reader.isInternal([node])) return [];
    const value = reader.checker.getConstantValue(node);
    const type = value === void 0 ? (0, import_chunk_XJBYQKZY.keyword)("number") : (0, import_chunk_XJBYQKZY.literal)(JSON.stringify(value));
    return [{ name: member.name, type, ...reader.notesOf([node]) }];
  });
  return { form: "enum", body: (0, import_chunk_XJBYQKZY.objectOf)({ members }), constEnum: (0, import_chunk_XJBYQKZY.flag)(symbol.flags & SymbolFlags2.ConstEnum) };
}
function readObject2(reader, { symbol, augments }, type, shallow) {
  const all = reader.checker.getPropertiesOfType(type);
  const declared = type;
  const isWanted = (node) => !augments || node !== void 0 && reader.isOwn(node);
  const properties = declared.declaredProperties.filter(
    ({ declarations, flags }) => flags & SymbolFlags2.Value && declarations?.some(isWanted)
  );
  const parts = {
    properties: shallow ? [] : properties,
    calls: declared.declaredCallSignatures.filter(({ declaration }) => isWanted(declaration)),
    constructs: declared.declaredConstructSignatures.filter(({ declaration }) => isWanted(declaration)),
    indexes: declared.declaredIndexInfos.filter(({ declaration }) => isWanted(declaration))
  };
  const body = readParts(reader, parts);
  if (shallow && body.kind === "object") body.members.push(...namesOnly(reader, properties));
  const nodes = (symbol.declarations ?? []).filter(isWanted);
  return {
    form: symbol.flags & SymbolFlags2.Class ? "class" : "interface",
    typeParameters: (type.localTypeParameters ?? []).map((parameter) => readGenericParameter(reader, parameter)),
    bases: nodes.flatMap((node) => readBases(reader, node, type)),
    body,
    nominal: (0, import_chunk_XJBYQKZY.flag)(all.some((property) => isPrivate(property) || modifiersOf2(property) & ModifierFlags.Protected)),
    abstract: (0, import_chunk_XJBYQKZY.flag)(nodes.some((node) => import_chunk_H4ZS6WEX.shipped_compiler_default.getCombinedModifierFlags(node) & ModifierFlags.Abstract))
  };
}
function namesOnly(reader, properties) {
  return properties.filter((property) => !isPrivate(property)).map((property) => ({
    name: memberName(reader, property),
    type: import_chunk_XJBYQKZY.unread,
    optional: (0, import_chunk_XJBYQKZY.flag)(property.flags & SymbolFlags2.Optional)
  }));
}
function readBases(reader, node, type) {
  if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isClassLike(node) && !import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node)) return [];
  const clause = node.heritageClauses?.find(({ token }) => token === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.ExtendsKeyword);
  return (clause?.types ?? []).map((base) => {
    const [resolved] = import_chunk_H4ZS6WEX.shipped_compiler_default.isClassLike(node) ? reader.checker.getBaseTypes(type) : [];
    const written = reader.checker.getSymbolAtLocation(base.expression);
    const isByName = written && reader.target(written) === resolved?.symbol && !(node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.JavaScriptFile);
    return resolved && !isByName ? readType(reader, resolved) : readNode(reader, base);
  });
}
function readValue(reader, symbol, shallow) {
  const type = reader.checker.getTypeOfSymbol(symbol);
  if (type.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.TypeFlags.UniqueESSymbol && type.symbol === symbol)
    return { form: "const", body: (0, import_chunk_XJBYQKZY.keyword)("unique symbol") };
  if (shallow) return { form: "const", body: import_chunk_XJBYQKZY.unread };
  const isOwnObject = objectFlagsOf(type) & import_chunk_H4ZS6WEX.shipped_compiler_default.ObjectFlags.Anonymous && type.symbol === symbol;
  if (!isOwnObject && !(symbol.flags & SymbolFlags2.Class))
    return { form: "const", body: readTypeOfSymbol(reader, symbol) };
  const parts = partsOf(reader, type);
  if (!(symbol.flags & (SymbolFlags2.Class | SymbolFlags2.Function | SymbolFlags2.Method))) {
    return { form: "members", body: readParts(reader, { ...parts, indexes: [] }) };
  }
  const isListed = reader.exported.has(symbol);
  const isOwn = symbol.declarations?.some((node) => reader.isOwn(node));
  const properties = parts.properties.filter(
    ({ flags, declarations = [] }) => (!isListed || flags & SymbolFlags2.ClassMember) && (!isOwn || declarations.some((node) => reader.isOwn(node)))
  );
  return {
    form: symbol.flags & SymbolFlags2.Class ? "statics" : "function",
    body: readParts(reader, { ...parts, properties })
  };
}
var tag = /(?<=(?:^|\/\*|\/\/)[ \t*]*|[.!][ \t]+|@\w+[ \t]+)@(\w+)(?![\w/-])|(?<=\s)@(\w+)(?=[ \t]*\*\/)/gm;
var unstableTags = ["alpha", "beta", "experimental"];
var known = /* @__PURE__ */ new WeakMap();
function tagsOf(declaration) {
  const tags = known.get(declaration) ?? readTags(declaration);
  known.set(declaration, tags);
  return tags;
}
function readTags(declaration) {
  const holders = import_chunk_H4ZS6WEX.shipped_compiler_default.isExportSpecifier(declaration) ? [declaration, declaration.parent.parent] : [declaration];
  const names = holders.flatMap(commentsOf).flatMap(
    (comment) => comment.includes("@") ? [...comment.matchAll(tag)].map(([, first, last]) => first ?? last) : []
  );
  return {
    internal: names.includes("internal") || names.includes("private"),
    deprecated: names.includes("deprecated"),
    unstable: unstableTags.find((name) => names.includes(name))
  };
}
function commentsOf(declaration) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isSourceFile(declaration)) return [];
  const { text } = declaration.getSourceFile();
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocTypedefTag(declaration) || import_chunk_H4ZS6WEX.shipped_compiler_default.isJSDocCallbackTag(declaration)) {
    return [text.slice(declaration.parent.pos, declaration.parent.end)];
  }
  const { pos } = commentHolder(declaration);
  const onSameLine = (import_chunk_H4ZS6WEX.shipped_compiler_default.getTrailingCommentRanges(text, pos) ?? []).filter((range) => !range.hasTrailingNewLine);
  const comments = [...onSameLine, ...import_chunk_H4ZS6WEX.shipped_compiler_default.getLeadingCommentRanges(text, pos) ?? []].filter(
    ({ kind, end }) => kind === import_chunk_H4ZS6WEX.shipped_compiler_default.SyntaxKind.MultiLineCommentTrivia || !/^\r?\n\s*\n/.test(text.slice(end, end + 40))
  ).map((range) => text.slice(range.pos, range.end));
  const lastBlock = comments.findLastIndex((comment) => comment.startsWith("/**"));
  return comments.filter((comment, index) => index >= lastBlock || /^\/\*\*?\s*@\w+\s*\*\/$/.test(comment)).filter((comment) => !/@(packageDocumentation|module|file|fileoverview|typedef|callback)\b/.test(comment));
}
function commentHolder(node) {
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableDeclaration(node)) return node.parent.parent;
  if (import_chunk_H4ZS6WEX.shipped_compiler_default.isNamespaceExport(node)) return node.parent;
  return node;
}
function followStars(reader, start) {
  const stars = { missing: [], tags: /* @__PURE__ */ new Map() };
  const weightOf = ({ internal, unstable }) => internal ? 2 : unstable ? 1 : 0;
  const improves = (tags, known2) => !known2 || weightOf(tags) < weightOf(known2);
  const seen = /* @__PURE__ */ new Map();
  const follow = (module2, tags) => {
    if (!improves(tags, seen.get(module2))) return;
    seen.set(module2, tags);
    for (const name of module2.exports?.keys() ?? [])
      if (improves(tags, stars.tags.get(name))) stars.tags.set(name, tags);
    for (const node of module2.exports?.get(import_chunk_H4ZS6WEX.shipped_compiler_default.InternalSymbolName.ExportStar)?.declarations ?? []) {
      const specifier = import_chunk_H4ZS6WEX.shipped_compiler_default.isExportDeclaration(node) && node.moduleSpecifier;
      if (!specifier || !import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(specifier)) continue;
      const target = reader.checker.getSymbolAtLocation(specifier);
      const internal = tags.internal === true || reader.isInternal([node]);
      if (target) follow(target, { internal, unstable: tags.unstable ?? tagsOf(node).unstable });
      else if (!internal) stars.missing.push(JSON.stringify(specifier.text));
    }
  };
  follow(start, {});
  return stars;
}
var { SymbolFlags: SymbolFlags3 } = import_chunk_H4ZS6WEX.shipped_compiler_default;
function readEntryPoint(reader, scope, file, specifier) {
  const { checker } = reader;
  const module2 = checker.getSymbolAtLocation(file) ?? file.symbol ?? checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
  return module2 ? readModule(reader, scope, module2) : readScript(reader, file);
}
function readModule(reader, scope, module2) {
  const { checker } = reader;
  const position = { scope, prefix: "", around: [] };
  const assigned = checker.getMergedSymbol(module2).exports?.get(import_chunk_H4ZS6WEX.shipped_compiler_default.InternalSymbolName.ExportEquals);
  if (!assigned) return readNamespace(reader, module2, position);
  const target = reader.target(assigned);
  const type = checker.getTypeOfSymbol(target);
  const isPlainObject = type.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.TypeFlags.Object && type.getCallSignatures().length + type.getConstructSignatures().length === 0;
  const properties = isPlainObject ? checker.getPropertiesOfType(type) : [];
  const members = checker.getExportsOfModule(module2).filter(isModuleMember);
  const names = new Map([...properties, ...members].map((symbol) => [symbol.name, symbol]));
  return [
    ...isPlainObject ? [] : readName(reader, assigned, "export=", { ...position, around: [target] }),
    ...[...names].flatMap(([name, symbol]) => readName(reader, shorthandTarget(reader, symbol), name, position))
  ];
}
function isModuleMember({ flags, name }) {
  return !(flags & (SymbolFlags3.ClassMember | SymbolFlags3.EnumMember | SymbolFlags3.Prototype)) && name !== "export=";
}
function shorthandTarget({ checker }, symbol) {
  const node = symbol.valueDeclaration;
  return node && import_chunk_H4ZS6WEX.shipped_compiler_default.isShorthandPropertyAssignment(node) && checker.getShorthandAssignmentValueSymbol(node) || symbol;
}
function readNamespace(reader, module2, position) {
  const { checker } = reader;
  const isFile = module2.declarations?.some(import_chunk_H4ZS6WEX.shipped_compiler_default.isSourceFile);
  const members = checker.getExportsOfModule(module2).filter((symbol) => isFile || isModuleMember(symbol));
  const values = isFile ? checker.getTypeOfSymbol(module2) : void 0;
  const { scope, prefix, typeOnly } = position;
  const around = [...position.around, module2];
  const stars = followStars(reader, module2);
  const names = members.flatMap((symbol) => {
    const tags = stars.tags.get(symbol.escapedName);
    if (tags?.internal) return [];
    const unstable = tags?.unstable ?? position.unstable;
    const isErased = values && !checker.getPropertyOfType(values, symbol.name);
    return readName(reader, symbol, symbol.name, { scope, prefix, around, unstable, typeOnly: typeOnly || isErased });
  });
  return [
    ...names,
    ...stars.missing.map((from) => ({ scope, name: `${prefix}* from ${from}`, missing: `import(${from})` }))
  ];
}
function readName(reader, symbol, localName, position) {
  const { scope, prefix, around } = position;
  const name = prefix + localName;
  const target = reader.target(symbol);
  if (reader.isInternal(symbol.declarations) || reader.isInternal(target.declarations)) return [];
  if (reader.checker.isUnknownSymbol(target)) {
    return [{ scope, name, missing: missingOrigin(reader, symbol) ?? name, ...reader.notesOf(symbol.declarations) }];
  }
  reader.exported.add(target);
  const isNamespace = target.flags & SymbolFlags3.Module && !around.includes(target);
  const own = reader.notesOf(symbol.declarations);
  const isAliasOrNamespace = symbol !== target || !(target.flags & ~(SymbolFlags3.Module | SymbolFlags3.Transient));
  const unstable = (isAliasOrNamespace ? own.unstable : void 0) ?? position.unstable;
  const valued = symbol.flags & SymbolFlags3.Alias ? reader.target(reader.checker.getAliasedSymbol(symbol)) : target;
  const holder = target.flags & SymbolFlags3.Value ? target : valued;
  const hasValue = holder.flags & SymbolFlags3.Value & ~SymbolFlags3.ValueModule && !reader.checker.isUnknownSymbol(holder);
  if (hasValue) reader.exported.add(holder);
  const item = {
    scope,
    name,
    type: target.flags & SymbolFlags3.Type ? { ref: reader.refOf(target, "type") } : void 0,
    value: hasValue && !position.typeOnly ? { ref: reader.refOf(holder, "value") } : void 0,
    namespace: (0, import_chunk_XJBYQKZY.flag)(target.flags & SymbolFlags3.Module && localName !== "export="),
    component: (0, import_chunk_XJBYQKZY.flag)(reader.options.isComponent(holder)),
    deprecated: isAliasOrNamespace ? own.deprecated : void 0,
    unstable,
    at: reader.notesOf(target.declarations).at ?? own.at
  };
  if (hasValue && !item.type && !item.value) item.type = { ref: reader.refOf(holder, "value") };
  return [item, ...isNamespace ? readNamespace(reader, target, { ...position, prefix: `${name}.`, unstable }) : []];
}
function readScript(reader, file) {
  return file.isDeclarationFile ? readAugmentation(reader, "global", "", file.statements) : [];
}
function readAugmentations(reader, file, specifiers) {
  const isScript = file.isDeclarationFile && !import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModule(file);
  const added = file.statements.flatMap((node) => {
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isNamespaceExportDeclaration(node))
      return [{ scope: "global", name: node.name.text, namespace: true, at: reader.notesOf([node]).at }];
    if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) || !node.body || !import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleBlock(node.body) || reader.isInternal([node]))
      return [];
    if (node.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.NodeFlags.GlobalAugmentation)
      return readAugmentation(reader, "global", "", node.body.statements);
    if (!import_chunk_H4ZS6WEX.shipped_compiler_default.isStringLiteral(node.name) || node.name.text.startsWith(".")) return [];
    const scope = `module "${node.name.text}"`;
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModule(file)) return readAugmentation(reader, scope, "", node.body.statements);
    const module2 = isScript && !specifiers.includes(node.name.text) && reader.checker.getSymbolAtLocation(node.name);
    return module2 ? readModule(reader, scope, module2) : [];
  });
  return isScript ? [...readScript(reader, file), ...added] : added;
}
function readAugmentation(reader, scope, prefix, statements) {
  return statements.flatMap((node) => import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableStatement(node) ? node.declarationList.declarations : [node]).flatMap((node) => {
    const identifier = import_chunk_H4ZS6WEX.shipped_compiler_default.getNameOfDeclaration(node);
    const symbol = identifier && import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(identifier) && reader.checker.getSymbolAtLocation(identifier);
    if (!symbol || symbol.flags & SymbolFlags3.Alias || reader.isInternal([node])) return [];
    const name = prefix + symbol.name;
    const { at } = reader.notesOf([node]);
    if (import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleDeclaration(node) && node.body) {
      const inner = import_chunk_H4ZS6WEX.shipped_compiler_default.isModuleBlock(node.body) ? node.body.statements : [node.body];
      return [{ scope, name, namespace: true, at }, ...readAugmentation(reader, scope, `${name}.`, inner)];
    }
    const isForeign = reader.packageOf(symbol) !== void 0;
    if (!isForeign) reader.exported.add(symbol);
    const declared = (meaning) => ({
      ref: isForeign ? reader.register({ symbol, meaning, name, augments: true }) : reader.refOf(symbol, meaning)
    });
    const isOnlyType = import_chunk_H4ZS6WEX.shipped_compiler_default.isInterfaceDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isTypeAliasDeclaration(node);
    const isOnlyValue = import_chunk_H4ZS6WEX.shipped_compiler_default.isVariableDeclaration(node) || import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionDeclaration(node);
    return [
      {
        scope,
        name,
        at,
        ...!isOnlyValue && { type: declared("type") },
        ...!isOnlyType && { value: declared("value") }
      }
    ];
  });
}
var Reader = class {
  constructor(program, options) {
    this.program = program;
    this.options = options;
    this.checker = program.getTypeChecker();
  }
  program;
  options;
  checker;
  sources = /* @__PURE__ */ new Map();
  exported = /* @__PURE__ */ new Set();
  /** The compiler's types that are being read, outermost first. */
  open = [];
  /** What type parameters stand for while the text of an instantiated type is read. */
  bindings = /* @__PURE__ */ new Map();
  /** How many more of the compiler's types may be spelled out for the declaration at hand. */
  budget = 0;
  #refs = { type: /* @__PURE__ */ new Map(), value: /* @__PURE__ */ new Map() };
  #places = /* @__PURE__ */ new Map();
  #variables = /* @__PURE__ */ new Map();
  /** Follows imports and re-exports to the declared symbol. */
  target(symbol) {
    const isOnlyAlias = symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Alias && !(symbol.flags & import_chunk_H4ZS6WEX.shipped_compiler_default.SymbolFlags.Type);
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
    for (let count = 2; this.sources.has(ref); count++) ref = `${stem} ${count}`;
    this.sources.set(ref, source);
    return ref;
  }
  reference(symbol, meaning, args = []) {
    const [declaration] = symbol.declarations ?? [];
    const owner = declaration && import_chunk_H4ZS6WEX.shipped_compiler_default.isEnumMember(declaration) && this.checker.getSymbolAtLocation(declaration.parent.name);
    if (owner) return { ...(0, import_chunk_XJBYQKZY.named)(this.refOf(owner, "type")), member: symbol.name };
    const [element] = args;
    if (element && /^(Readonly)?Array$/.test(symbol.name) && this.packageOf(symbol) === "lib") {
      return { kind: "array", element, readonly: (0, import_chunk_XJBYQKZY.flag)(symbol.name !== "Array") };
    }
    return (0, import_chunk_XJBYQKZY.named)(this.refOf(symbol, meaning), args);
  }
  variableOf(symbol) {
    const id = this.#variables.get(symbol) ?? this.#variables.size + 1;
    this.#variables.set(symbol, id);
    return { id, name: symbol.name };
  }
  /** The dependency that declares a symbol, unless this package exports it as its own. */
  packageOf(symbol) {
    if (this.exported.has(symbol)) return void 0;
    const owners = (symbol.declarations ?? []).map((node) => this.options.packageOf(node.getSourceFile()));
    return owners.includes("lib") ? "lib" : owners.find((owner) => owner !== void 0);
  }
  isOwn(node) {
    return this.options.packageOf(node.getSourceFile()) === void 0;
  }
  isInternal(declarations = []) {
    return !this.options.internals && declarations.length > 0 && declarations.every((node) => tagsOf(node).internal);
  }
  /** A tag counts where every declaration has it: one deprecated overload leaves the function current. */
  notesOf(declarations = []) {
    const [first] = declarations;
    if (!first) return {};
    const tags = declarations.filter((node) => !this.#isImplementation(node)).map(tagsOf);
    const holds = declarations.some(import_chunk_H4ZS6WEX.shipped_compiler_default.isAccessor) ? "some" : "every";
    return {
      deprecated: (0, import_chunk_XJBYQKZY.flag)(tags[holds](({ deprecated }) => deprecated)),
      unstable: tags[holds](({ unstable }) => unstable) ? tags.find(({ unstable }) => unstable)?.unstable : void 0,
      at: this.#places.get(first) ?? this.#placeOf(first)
    };
  }
  #isImplementation(node) {
    return import_chunk_H4ZS6WEX.shipped_compiler_default.isFunctionLike(node) && this.checker.isImplementationOfOverload(node) === true;
  }
  #placeOf(node) {
    if (!this.isOwn(node) || node.pos < 0) return void 0;
    const file = node.getSourceFile();
    const place = this.options.placeOf(file, node.getStart(file));
    this.#places.set(node, place);
    return place;
  }
  #nameOf(symbol) {
    const [declaration] = symbol.declarations ?? [];
    if (declaration && import_chunk_H4ZS6WEX.shipped_compiler_default.isSourceFile(declaration)) return "module";
    const written = declaration && import_chunk_H4ZS6WEX.shipped_compiler_default.getNameOfDeclaration(declaration);
    const name = written && import_chunk_H4ZS6WEX.shipped_compiler_default.isIdentifier(written) ? written.text : symbol.name;
    return name.replace(/\$\d+$/, "");
  }
};
var TypeReader = class extends Reader {
  readNode = (node) => readNode(this, node);
  readType = (type) => readType(this, type);
  readShape = (type) => readShape(this, type);
};
function readView(program, request) {
  const reader = new TypeReader(program, request);
  const specifierOf = (subpath) => request.packageName + subpath.slice(1);
  const byFile = /* @__PURE__ */ new Map();
  const found = [...request.files].flatMap(([subpath, path]) => {
    const known2 = byFile.get(path);
    if (known2) return known2.map((item) => ({ ...item, scope: subpath }));
    const file = program.getSourceFile(path);
    const names = file ? readEntryPoint(reader, subpath, file, specifierOf(subpath)) : [];
    if (file && import_chunk_H4ZS6WEX.shipped_compiler_default.isExternalModule(file)) byFile.set(path, names);
    return names;
  });
  const specifiers = [...request.files.keys()].map(specifierOf);
  for (const file of program.getSourceFiles().filter(request.isShipped))
    found.push(...readAugmentations(reader, file, specifiers));
  const exports = byProminence(reader, mergeRepeats(found.filter((item) => !request.isExcluded(item))));
  const declarations = readDeclarations(reader, exports, found.filter(request.isExcluded), request);
  const view = { conditions: request.conditions, exports, declarations, unresolved: {} };
  return { view: { ...view, unresolved: unresolvedByExport(view) }, reader };
}
var dependencyDepth = 2;
function readDeclarations(reader, exports, excluded, request) {
  const declarations = {};
  const leftOut = new Set(excluded.flatMap(refsOf));
  const operands = /* @__PURE__ */ new Set();
  let wanted = new Set(exports.flatMap(refsOf));
  for (const ref of wanted) leftOut.delete(ref);
  for (let depth = 0; wanted.size > 0; depth++) {
    const further = /* @__PURE__ */ new Set();
    for (const ref of wanted) {
      const source = reader.sources.get(ref);
      if (!source || declarations[ref]) continue;
      const from = leftOut.has(ref) ? request.packageName : source.augments ? void 0 : reader.packageOf(source.symbol);
      if (from !== void 0 && depth === 0) {
        further.add(ref);
        continue;
      }
      const shallow = from !== void 0 && (depth > dependencyDepth || !request.isPinned(from));
      const declaration = declarations[ref] = { ...readDeclaration(reader, source, shallow), from };
      const types = (0, import_chunk_XJBYQKZY.typesIn)(declaration);
      if (depth === 0 && request.onUnresolved) unresolvedIn(declaration).forEach(request.onUnresolved);
      for (const next of (0, import_chunk_XJBYQKZY.refsIn)(types)) {
        if (isGlobalObject(reader, next) && !types.some((type) => shows(type, next))) operands.add(next);
        else (depth === 0 ? wanted : further).add(next);
      }
    }
    wanted = further;
  }
  for (const ref of operands) declarations[ref] ??= unreadGlobalObject;
  return declarations;
}
var unreadGlobalObject = {
  name: "globalThis",
  form: "const",
  typeParameters: [],
  bases: [],
  body: import_chunk_XJBYQKZY.unread
};
function isGlobalObject({ sources }, ref) {
  const symbol = sources.get(ref)?.symbol;
  return symbol?.name === unreadGlobalObject.name && !symbol.declarations?.length;
}
function shows(type, ref) {
  if (type.kind === "computed") return shows(type.resolved, ref);
  return type.kind === "named" && type.ref === ref || (0, import_chunk_XJBYQKZY.childrenOf)(type).some((child) => shows(child, ref));
}
function unresolvedIn(declaration) {
  const names = [];
  for (const type of (0, import_chunk_XJBYQKZY.typesIn)(declaration)) (0, import_chunk_XJBYQKZY.visit)(type, (part) => part.kind === "unresolved" && names.push(part.name));
  return names;
}
function refsOf({ type, value }) {
  return type ? value ? [type.ref, value.ref] : [type.ref] : value ? [value.ref] : [];
}
function mergeRepeats(exports) {
  const mayRepeat = ({ scope, missing }) => missing !== void 0 || !scope.startsWith(".");
  const merged = [...(0, import_chunk_ZK5EV5ZG.groupBy)(exports.filter(mayRepeat), ({ scope, name }) => `${scope} ${name}`).values()].map(
    (group) => group.reduce((first, next) => ({ ...next, ...first }))
  );
  return [...exports.filter((item) => !mayRepeat(item)), ...merged];
}
function byProminence(reader, exports) {
  const depthOf = (0, import_chunk_ZK5EV5ZG.memoize)((scope) => scope.startsWith(".") ? scope.split("/").length : 99);
  const partsOf2 = (0, import_chunk_ZK5EV5ZG.memoize)((name) => name.split("."));
  const rank = (item) => {
    const names = partsOf2(item.name);
    const isRenamed = refsOf(item).some((ref) => reader.sources.get(ref)?.name !== names.at(-1));
    return depthOf(item.scope) * 1e3 + names.length * 4 + (item.name === "default" ? 2 : Number(isRenamed));
  };
  const byName = (left, right) => left.scope === right.scope ? (0, import_chunk_WZGND2K7.compareText)(left.name, right.name) : (0, import_chunk_WZGND2K7.compareText)(left.scope, right.scope);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(exports, rank)].sort(([left], [right]) => left - right).flatMap(([, items]) => items.sort(byName));
}
function unresolvedByExport(view) {
  const missing = /* @__PURE__ */ new Map();
  for (const [ref, declaration] of Object.entries(view.declarations)) {
    const names = unresolvedIn(declaration);
    if (names.length > 0) missing.set(ref, names);
  }
  const table = new import_chunk_XJBYQKZY.Table(view);
  const homes = new Set(missing.size > 0 ? table.homes() : []);
  const entries = view.exports.filter((item) => item.missing ?? homes.has(item)).map((item) => {
    const own = refsOf(item).filter((ref) => table.home(ref) === item);
    const reached = [...table.reach(own, (ref) => own.includes(ref) || table.isHidden(ref))];
    const names = reached.flatMap(
      (ref) => own.includes(ref) || table.isHidden(ref) ? missing.get(ref) ?? [] : []
    );
    const symbol = item.scope === "." ? item.name : `${item.scope}:${item.name}`;
    return [symbol, item.missing ? [item.missing] : [...new Set(names)].sort()];
  });
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
}
