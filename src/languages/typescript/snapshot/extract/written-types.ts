import ts from "typescript";
import type { Parameter, Type, TypeParameter } from "../../model/api.js";
import { flag, keyword, operation, thisType, unionOf } from "../../model/types.js";
import { isDeferred, readType, resolveIfPossible } from "./inferred-types.js";
import { unresolvedName } from "./missing.js";
import type { Meaning, Reader } from "./reader.js";
import { readShape } from "./shapes.js";

/**
 * Reads a type as it is written, which keeps the names that the compiler would dissolve, and keeps one missing import
 * from turning all around it into `any`.
 */
export function readNode(reader: Reader, node: ts.TypeNode): Type {
  const read = (child: ts.TypeNode) => readNode(reader, child);
  if (ts.isTypeReferenceNode(node)) return readReference(reader, node, node.typeName, "type");
  if (ts.isExpressionWithTypeArguments(node)) return readReference(reader, node, node.expression, "type");
  if (ts.isImportTypeNode(node)) return readReference(reader, node, node.qualifier, node.isTypeOf ? "value" : "type");
  if (ts.isTypeQueryNode(node)) return readReference(reader, node, node.exprName, "value");
  if (ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node)) return read(node.type);
  if (ts.isUnionTypeNode(node)) return unionOf(node.types.map(read));
  if (ts.isIntersectionTypeNode(node)) return { kind: "intersection", types: node.types.map(read) };
  if (ts.isArrayTypeNode(node)) return { kind: "array", element: read(node.elementType) };
  if (ts.isTupleTypeNode(node)) return { kind: "tuple", elements: node.elements.map((e) => readElement(reader, e)) };
  if (ts.isThisTypeNode(node)) return thisType;
  if (ts.isTypeLiteralNode(node) || ts.isFunctionOrConstructorTypeNode(node)) {
    return readShape(reader, reader.checker.getTypeFromTypeNode(node));
  }
  if (ts.isTypeOperatorNode(node) && node.operator !== ts.SyntaxKind.KeyOfKeyword) {
    if (node.operator === ts.SyntaxKind.UniqueKeyword) return keyword("unique symbol");
    const list = read(node.type);
    return list.kind === "array" || list.kind === "tuple" ? { ...list, readonly: true } : list;
  }
  if (ts.isInferTypeNode(node)) {
    return operation("infer", [{ kind: "variable", ...reader.variableOf(symbolOf(reader, node.typeParameter)) }]);
  }
  const written = readOperation(reader, node);
  const workOut = () => reader.checker.getTypeFromTypeNode(node);
  return written ? resolveIfPossible(reader, written, workOut) : readType(reader, workOut());
}

/** The written form of a type that the compiler works out from others. */
export function readOperation(reader: Reader, node: ts.TypeNode): Type | undefined {
  const read = (child: ts.TypeNode) => readNode(reader, child);
  if (ts.isTypeOperatorNode(node)) return operation("keyof", [read(node.type)]);
  if (ts.isIndexedAccessTypeNode(node)) return operation("index", [node.objectType, node.indexType].map(read));
  if (ts.isTemplateLiteralTypeNode(node)) {
    const texts = [node.head.text, ...node.templateSpans.map((span) => span.literal.text)];
    const holes = node.templateSpans.map((span) => read(span.type));
    return operation("template", holes, { texts });
  }
  if (ts.isConditionalTypeNode(node)) {
    const binds = inferredIn(node.extendsType).map((parameter) => readTypeParameter(reader, parameter));
    return operation("conditional", [node.checkType, node.extendsType, node.trueType, node.falseType].map(read), {
      binds,
    });
  }
  if (!ts.isMappedTypeNode(node)) return undefined;
  const operands = [node.type ? read(node.type) : keyword("any"), ...(node.nameType ? [read(node.nameType)] : [])];
  return operation("mapped", operands, {
    binds: [readTypeParameter(reader, node.typeParameter)],
    texts: [modifier(node.readonlyToken, "readonly "), modifier(node.questionToken, "?")],
  });
}

function modifier(token: ts.Node | undefined, text: string): string {
  if (!token) return "";
  return token.kind === ts.SyntaxKind.MinusToken ? `-${text}` : text;
}

function inferredIn(node: ts.Node): ts.TypeParameterDeclaration[] {
  if (ts.isInferTypeNode(node)) return [node.typeParameter];
  const found: ts.TypeParameterDeclaration[] = [];
  node.forEachChild((child) => {
    if (!ts.isConditionalTypeNode(node) || child !== node.extendsType) found.push(...inferredIn(child));
  });
  return found.filter(({ name }, index) => found.findIndex((other) => other.name.text === name.text) === index);
}

function symbolOf(reader: Reader, parameter: ts.TypeParameterDeclaration): ts.Symbol {
  return reader.checker.getSymbolAtLocation(parameter.name) ?? reader.checker.getTypeAtLocation(parameter).symbol;
}

export function readTypeParameter(reader: Reader, node: ts.TypeParameterDeclaration): TypeParameter {
  const constraint = ts.getEffectiveConstraintOfTypeParameter(node);
  const bound = constraint && readNode(reader, constraint);
  const isUnbounded = bound?.kind === "keyword" && (bound.name === "unknown" || bound.name === "any");
  return {
    ...reader.variableOf(symbolOf(reader, node)),
    constraint: isUnbounded && !ts.isMappedTypeNode(node.parent) ? undefined : bound,
    default: node.default && readNode(reader, node.default),
  };
}

function readElement(reader: Reader, node: ts.TypeNode): Parameter {
  if (ts.isNamedTupleMember(node)) {
    const type = readNode(reader, node.type);
    return { name: node.name.text, type, optional: flag(node.questionToken), rest: flag(node.dotDotDotToken) };
  }
  if (ts.isOptionalTypeNode(node)) return { name: "", type: readNode(reader, node.type), optional: true };
  if (ts.isRestTypeNode(node)) return { name: "", type: readNode(reader, node.type), rest: true };
  return { name: "", type: readNode(reader, node) };
}

const nameable = {
  type: ts.SymbolFlags.Type,
  value: ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.BlockScopedVariable | ts.SymbolFlags.Enum,
};

function readReference(
  reader: Reader,
  node: ts.NodeWithTypeArguments,
  name: ts.Node | undefined,
  meaning: Meaning,
): Type {
  const { checker } = reader;
  const found = name && checker.getSymbolAtLocation(name);
  const symbol = found && reader.target(found);
  const readArguments = () => (node.typeArguments ?? []).map((argument) => readNode(reader, argument));
  const isJavaScript = node.flags & ts.NodeFlags.JavaScriptFile;
  if (
    !symbol?.declarations?.length ||
    !(symbol.flags & nameable[meaning]) ||
    (isJavaScript && isRespelledInJsDoc(node))
  ) {
    const type = readType(reader, checker.getTypeFromTypeNode(node));
    if (type.kind !== "unresolved") return type;
    const prefix = meaning === "value" ? "typeof " : "";
    return { kind: "unresolved", name: prefix + unresolvedName(reader, node, name), args: readArguments() };
  }
  if (symbol.flags & ts.SymbolFlags.TypeParameter) {
    return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
  }
  if (meaning === "value" && node.typeArguments) return readType(reader, checker.getTypeFromTypeNode(node));
  const written = reader.reference(symbol, meaning, readArguments());
  const isComputed = meaning === "type" && node.typeArguments && isComputingAlias(reader, symbol);
  return isComputed ? resolveIfPossible(reader, written, () => checker.getTypeFromTypeNode(node)) : written;
}

/** In JSDoc, `String` means `string`, `Object<K, V>` a record, a bare `Array` one of `any`, and so on. */
function isRespelledInJsDoc(node: ts.Node): boolean {
  if (!ts.isTypeReferenceNode(node)) return false;
  const name = node.typeName.getText();
  return (
    /^(String|Number|Boolean|BigInt|Object)$/.test(name) || (!node.typeArguments && /^(Array|Promise)$/.test(name))
  );
}

/** An alias such as `Partial`, whose result only the compiler can work out. */
export function isComputingAlias(reader: Reader, symbol: ts.Symbol): boolean {
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias)) return false;
  const node = symbol.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  if (node && (ts.isMappedTypeNode(node) || ts.isConditionalTypeNode(node) || ts.isIndexedAccessTypeNode(node)))
    return true;
  if (node?.kind === ts.SyntaxKind.IntrinsicKeyword) return true;
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  return (type.isUnionOrIntersection() ? type.types : [type]).some((part) => isDeferred(reader, part));
}
