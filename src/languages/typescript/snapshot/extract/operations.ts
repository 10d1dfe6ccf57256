import ts from "typescript";
import type { Type, TypeParameter } from "../../model/api.js";
import { keyword, operation } from "../../model/types.js";
import type { Reader } from "./reader.js";

/** The written form of a type that the compiler works out from others. */
export function readOperation(reader: Reader, node: ts.TypeNode): Type | undefined {
  const read = (child: ts.TypeNode) => reader.readNode(child);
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

export function symbolOf(reader: Reader, parameter: ts.TypeParameterDeclaration): ts.Symbol {
  return reader.checker.getSymbolAtLocation(parameter.name) ?? reader.checker.getTypeAtLocation(parameter).symbol;
}

export function readTypeParameter(reader: Reader, node: ts.TypeParameterDeclaration): TypeParameter {
  const constraint = ts.getEffectiveConstraintOfTypeParameter(node);
  const bound = constraint && reader.readNode(constraint);
  const isUnbounded = bound?.kind === "keyword" && (bound.name === "unknown" || bound.name === "any");
  return {
    ...reader.variableOf(symbolOf(reader, node)),
    constraint: isUnbounded && !ts.isMappedTypeNode(node.parent) ? undefined : bound,
    default: node.default && reader.readNode(node.default),
  };
}
