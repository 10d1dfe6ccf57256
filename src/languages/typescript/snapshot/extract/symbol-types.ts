import ts from "typescript";
import type { Type } from "../../model/api.js";
import { isKeyword, undefinedType, unionOf, visit, withoutUndefined } from "../../model/types.js";
import { isDerived } from "./internals.js";
import type { Reader } from "./reader.js";

/** Reads the annotation where it still says what the type is, and the compiler's type where it does not. */
export function readPreferringText(reader: Reader, node: ts.TypeNode | undefined, type: ts.Type): Type {
  if (node && reader.checker.getTypeFromTypeNode(node) === type) return reader.readNode(node);
  const inferred = reader.readType(type);
  if (!node) visit(inferred, (part) => isKeyword(part, "any", "unknown") && reader.options.onInferredAny?.());
  return inferred;
}

/** The type of a variable, a parameter or a property, without the `undefined` that being optional implies. */
export function readTypeOfSymbol(reader: Reader, symbol: ts.Symbol): Type {
  const { checker } = reader;
  const node = annotationOf(symbol);
  if (node && !isDerived(symbol)) return reader.readNode(node);
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Method && !isDerived(symbol))
    return reader.readShape(checker.getNonNullableType(type));
  if (!(symbol.flags & ts.SymbolFlags.Optional) || !type.isUnion()) return readPreferringText(reader, node, type);

  const { types } = type;
  const written = node && checker.getTypeFromTypeNode(node);
  const writtenParts = written?.isUnion() ? written.types : [written];
  const isAsWritten = types.every((part) => part.flags & ts.TypeFlags.Undefined || writtenParts.includes(part));
  if (node && isAsWritten && types.length >= writtenParts.length) return reader.readNode(node);
  const defined = withoutUndefined(reader.readType(type));
  return types.includes(checker.getUndefinedType()) ? unionOf([defined, undefinedType]) : defined;
}

function annotationOf({ declarations = [], valueDeclaration = declarations[0] }: ts.Symbol): ts.TypeNode | undefined {
  const node = declarations.find(ts.isGetAccessor) ?? valueDeclaration;
  if (!node) return undefined;
  if (ts.isSetAccessor(node)) return node.parameters[0]?.type;
  const isAnnotatable =
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isGetAccessor(node);
  if (ts.isJSDocPropertyLikeTag(node)) return plainJsDocType(node.typeExpression?.type);
  if (!isAnnotatable) return undefined;
  const isRest = ts.isParameter(node) && node.dotDotDotToken;
  return node.flags & ts.NodeFlags.JavaScriptFile && !isRest ? plainJsDocType(ts.getJSDocType(node)) : node.type;
}

function plainJsDocType(node: ts.TypeNode | undefined): ts.TypeNode | undefined {
  return node && (ts.isJSDocVariadicType(node) || ts.isJSDocTypeLiteral(node)) ? undefined : node;
}
