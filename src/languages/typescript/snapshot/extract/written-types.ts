import ts from "typescript";
import type { Parameter, Type } from "../../model/api.js";
import { flag, keyword, operation, thisType, unionOf } from "../../model/types.js";
import { isComputingAlias, readType, resolveIfPossible, withResolved } from "./inferred-types.js";
import { unresolvedName } from "./missing.js";
import { readOperation, symbolOf } from "./operations.js";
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
  const lookup = ts.isIndexedAccessTypeNode(node) && readNestedLookup(reader, node);
  if (lookup) return lookup;
  const written = readOperation(reader, node);
  const workOut = () => reader.checker.getTypeFromTypeNode(node);
  return written ? resolveIfPossible(reader, written, workOut) : readType(reader, workOut());
}

/** In `A["b"]["c"]`, an `A["b"]` with more properties than this is not expanded only to select one of them. */
const largestExpandedGroup = 20;
/** The entries of a larger group refer to each other so often that each one is stored once, in the group. */
const largestInlinedGroup = 100;

/** Reads a type such as `components["schemas"]["user"]`, which is how generated SDKs name every type. */
function readNestedLookup(reader: Reader, node: ts.IndexedAccessTypeNode): Type | undefined {
  const { checker } = reader;
  const { objectType, indexType } = node;
  if (!ts.isIndexedAccessTypeNode(objectType) || ![indexType, objectType.indexType].every(ts.isLiteralTypeNode))
    return undefined;
  const root = objectType.objectType;
  if (!ts.isTypeReferenceNode(root) || root.typeArguments) return undefined;
  const group = checker.getTypeFromTypeNode(objectType);
  const size = group.symbol?.flags & ts.SymbolFlags.TypeLiteral ? checker.getPropertiesOfType(group).length : 0;
  const path = size > largestExpandedGroup && !group.aliasSymbol && readOperation(reader, objectType);
  if (!path) return undefined;
  const written = operation("index", [path, readNode(reader, indexType)]);
  return size > largestInlinedGroup ? written : withResolved(reader, written, checker.getTypeFromTypeNode(node));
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
