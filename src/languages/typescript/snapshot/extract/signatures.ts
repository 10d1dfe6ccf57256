import ts from "typescript";
import type { Guard, Parameter, Signature, Type, TypeParameter } from "../../model/api.js";
import { flag, keyword, undefinedType, unionOf, withoutUndefined } from "../../model/types.js";
import { hasRestParameter, isAbstractSignature, isInstantiated, minimumArguments } from "./internals.js";
import { readTypeParameter } from "./operations.js";
import type { Reader } from "./reader.js";
import { readPreferringText, readTypeOfSymbol } from "./symbol-types.js";

export function readSignatures(reader: Reader, signatures: readonly ts.Signature[]): Signature[] {
  return signatures
    .filter(({ declaration }) => !(modifiersOf(declaration) & ts.ModifierFlags.Private))
    .filter(({ declaration }) => !reader.isInternal(documented(declaration)))
    .map((signature) => readSignature(reader, signature));
}

function modifiersOf(declaration: ts.Declaration | undefined): ts.ModifierFlags {
  return declaration && ts.isConstructorDeclaration(declaration) ? ts.getCombinedModifierFlags(declaration) : 0;
}

/** A function type or expression has no comment of its own. */
function documented(declaration: ts.Declaration | undefined): ts.Node[] {
  return declaration && !ts.isTypeNode(declaration) && !ts.isExpression(declaration) ? [declaration] : [];
}

function readSignature(reader: Reader, signature: ts.Signature): Signature {
  const { declaration, thisParameter, typeParameters = [] } = signature;
  const guard = readGuard(reader, signature);
  return {
    typeParameters: typeParameters.map((parameter) => readGenericParameter(reader, parameter)),
    this: thisParameter && readTypeOfSymbol(reader, thisParameter),
    parameters: signature.parameters.map((parameter, index) => readParameter(reader, signature, parameter, index)),
    returns: guard ? keyword(guard.asserts ? "void" : "boolean") : readReturnType(reader, signature),
    guard,
    protected: flag(modifiersOf(declaration) & ts.ModifierFlags.Protected),
    abstract: flag(isAbstractSignature(signature)),
    ...reader.notesOf(documented(declaration)),
  };
}

export function readGenericParameter(reader: Reader, parameter: ts.TypeParameter): TypeParameter {
  const { checker } = reader;
  const nodes = parameter.symbol.declarations?.filter(ts.isTypeParameterDeclaration) ?? [];
  const node = nodes.find((candidate) => candidate.constraint ?? candidate.default) ?? nodes[0];
  if (node && checker.getDeclaredTypeOfSymbol(parameter.symbol) === parameter) return readTypeParameter(reader, node);
  // An instantiated signature has copies of its type parameters. Asking for a bound makes the compiler note it.
  const [bound, fallback] = [parameter.getConstraint(), parameter.getDefault()];
  const constraint = (parameter as { constraint?: ts.Type }).constraint ?? bound;
  return {
    ...reader.variableOf(parameter.symbol),
    constraint: node?.constraint && constraint && readPreferringText(reader, node.constraint, constraint),
    default: fallback && readPreferringText(reader, node?.default, fallback),
  };
}

function readParameter(reader: Reader, signature: ts.Signature, symbol: ts.Symbol, index: number): Parameter {
  const node = symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : undefined;
  const rest = hasRestParameter(signature) && index === signature.parameters.length - 1;
  const optional = !rest && index >= minimumArguments(signature);
  const type = readTypeOfSymbol(reader, symbol);
  return {
    name: node && !ts.isIdentifier(node.name) ? "options" : symbol.name,
    // A default before a required parameter is asked for with `undefined`.
    type: optional ? withoutUndefined(type) : node?.initializer ? unionOf([type, undefinedType]) : type,
    optional: flag(optional),
    rest: flag(rest),
  };
}

function returnNodeOf({ declaration }: ts.Signature): ts.TypeNode | undefined {
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  return declaration.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocReturnType(declaration) : declaration.type;
}

function readReturnType(reader: Reader, signature: ts.Signature): Type {
  const node = returnNodeOf(signature);
  if (node && !isInstantiated(signature)) return reader.readNode(node);
  return readPreferringText(reader, node, signature.getReturnType());
}

function readGuard(reader: Reader, signature: ts.Signature): Guard | undefined {
  const node = returnNodeOf(signature);
  if (node && !ts.isTypePredicateNode(node)) return undefined;
  const predicate = reader.checker.getTypePredicateOfSignature(signature);
  if (!predicate) return undefined;
  const { kind, parameterIndex = -1, type } = predicate;
  return {
    parameter: parameterIndex,
    asserts: flag(kind === ts.TypePredicateKind.AssertsThis || kind === ts.TypePredicateKind.AssertsIdentifier),
    type: type && (node ? readPreferringText(reader, node.type, type) : reader.readType(type)),
  };
}
