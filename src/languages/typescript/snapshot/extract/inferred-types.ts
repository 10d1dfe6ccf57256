import ts from "typescript";
import type { Type } from "../../model/api.js";
import { flag, keyword, literal, operation, thisType, unionOf, visit } from "../../model/types.js";
import * as internals from "./internals.js";
import { readOperation } from "./operations.js";
import type { Reader } from "./reader.js";
import { readShape } from "./shapes.js";

const { TypeFlags, ObjectFlags, SymbolFlags } = ts;

/** How many of the compiler's types a computed type may unfold to before its written form is kept instead. */
const computedBudget = 1500;
/** A computed type with more of a dependency's properties than this, such as an element's props, stays as written. */
const mostForeignProperties = 40;
const deepest = 24;
export const inferredFromMissing = "a type inferred from a missing one";
const tooLarge: Type = { kind: "unresolved", name: "a type too large to spell out", args: [] };

/** The type cannot be worked out until its type parameters are known. */
function isDeferred(reader: Reader, type: ts.Type): boolean {
  if (type.flags & TypeFlags.TypeParameter) return false;
  if (type.flags & TypeFlags.Instantiable) return true;
  const keys = internals.objectFlagsOf(type) & ObjectFlags.Mapped && internals.keysOf(reader.checker, type);
  return Boolean(keys && isGeneric(keys));
}

function isGeneric(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isGeneric);
  if (type.flags & TypeFlags.TemplateLiteral) return (type as ts.TemplateLiteralType).types.some(isGeneric);
  return (type.flags & TypeFlags.Instantiable) !== 0;
}

/** Joins a written type such as `Pick<Options, "port">` with what the compiler makes of it. */
export function resolveIfPossible(reader: Reader, written: Type, workOut: () => ts.Type): Type {
  return waitsOnVariable(written) ? written : withResolved(reader, written, workOut());
}

export function withResolved(reader: Reader, written: Type, type: ts.Type): Type {
  let isMissing = false;
  visit(written, (part) => (isMissing ||= part.kind === "unresolved"));
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  const staysWritten = (part: ts.Type) => isDeferred(reader, part) || isMostlyForeign(reader, part);
  if (isMissing || reader.bindings.size > 0 || reader.open.includes(type) || parts.some(staysWritten)) return written;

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
function waitsOnVariable(type: Type | undefined): boolean {
  if (type?.kind === "variable") return true;
  if (type?.kind === "intersection") return type.types.some(isOpen);
  if (type?.kind === "named") return isOpen(type.args[0]);
  if (type?.kind !== "operation") return false;
  return type.operator === "mapped" ? isOpen(type.binds[0]?.constraint) : isOpen(type.operands[0]);
}

/** An operation that was left as written is one that waits. */
function isOpen(type: Type | undefined): boolean {
  return type?.kind === "operation" || (type?.kind !== "named" && waitsOnVariable(type));
}

function isMostlyForeign(reader: Reader, type: ts.Type): boolean {
  if (!(internals.objectFlagsOf(type) & ObjectFlags.Mapped)) return false;
  const isForeign = ({ declarations }: ts.Symbol) => declarations?.some((node) => !reader.isOwn(node));
  return reader.checker.getPropertiesOfType(type).filter(isForeign).length > mostForeignProperties;
}

/** Reads one of the compiler's types, by its alias where it has one. */
export function readType(reader: Reader, type: ts.Type): Type {
  if (internals.isErrorType(type)) return { kind: "unresolved", name: inferredFromMissing, args: [] };
  const { aliasSymbol, aliasTypeArguments = [] } = type;
  if (!aliasSymbol?.declarations || isLocal(aliasSymbol) || type.flags & TypeFlags.EnumLike) {
    return readStructure(reader, type);
  }
  if (reader.budget-- < 0) return tooLarge;
  const args = aliasTypeArguments.map((argument) => readType(reader, argument));
  const written = reader.reference(aliasSymbol, "type", args);
  return args.length > 0 && isComputingAlias(reader, aliasSymbol)
    ? resolveIfPossible(reader, written, () => type)
    : written;
}

/** Declared inside a function, so that it may use the function's type parameters. */
function isLocal(symbol: ts.Symbol): boolean {
  return symbol.declarations?.some((node) => ts.findAncestor(node.parent, ts.isFunctionLike)) ?? false;
}

/** Reads what one of the compiler's types is made of. */
export function readStructure(reader: Reader, type: ts.Type): Type {
  const simple = readSimple(reader, type);
  if (simple) return simple;
  if (reader.open.includes(type) && !(internals.objectFlagsOf(type) & ObjectFlags.Reference))
    return keyword("circular");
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

function readSimple(reader: Reader, type: ts.Type): Type | undefined {
  const { flags, symbol } = type;
  if (internals.isErrorType(type)) return readType(reader, type);
  if (flags & TypeFlags.EnumLike && symbol) return reader.reference(symbol, "type");
  if (type.isStringLiteral() || type.isNumberLiteral()) return literal(JSON.stringify(type.value));
  if (flags & (TypeFlags.BigIntLiteral | TypeFlags.BooleanLiteral)) return literal(reader.checker.typeToString(type));
  if (flags & TypeFlags.Boolean) return keyword("boolean");
  if (flags & TypeFlags.UniqueESSymbol) return reader.reference(symbol, "value");
  if (internals.isThisType(type)) return thisType;
  if (flags & TypeFlags.TypeParameter) {
    return reader.bindings.get(symbol)?.() ?? { kind: "variable", ...reader.variableOf(symbol) };
  }
  const name = internals.intrinsicNameOf(type);
  return name === undefined ? undefined : keyword(name);
}

function readCompound(reader: Reader, type: ts.Type): Type {
  const read = (part: ts.Type) => readType(reader, part);
  if (type.isUnion()) {
    const origin = internals.originOf(type);
    const { types } = origin?.isUnion() ? origin : type;
    return unionOf(types.map(read));
  }
  if (type.isIntersection()) return { kind: "intersection", types: type.types.map(read) };
  if (type.isIndexType()) return operation("keyof", [read(type.type)]);
  if (type.flags & TypeFlags.Substitution) return read((type as ts.SubstitutionType).baseType);
  if (type.flags & TypeFlags.Conditional) return readInstantiated(reader, type, (type as ts.ConditionalType).root.node);
  if (type.flags & TypeFlags.StringMapping) {
    return reader.reference(type.symbol, "type", [read((type as ts.StringMappingType).type)]);
  }
  if (type.flags & TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    return operation("index", [objectType, indexType].map(read));
  }
  if (type.flags & TypeFlags.TemplateLiteral) {
    const { types, texts } = type as ts.TemplateLiteralType;
    return operation("template", types.map(read), { texts: [...texts] });
  }
  return readObject(reader, type);
}

function readObject(reader: Reader, type: ts.Type): Type {
  const { checker } = reader;
  const { symbol } = type;
  const flags = internals.objectFlagsOf(type);
  const mappedNode = internals.mappedNodeOf(type);
  if (mappedNode && isDeferred(reader, type)) return readInstantiated(reader, type, mappedNode);
  if (checker.isTupleType(type)) return readTuple(reader, type as ts.TupleTypeReference);
  if (symbol && isLocal(symbol)) return readShape(reader, type);
  if (flags & ObjectFlags.Reference) {
    const { length } = (type as ts.TypeReference).target.typeParameters ?? [];
    const args = checker.getTypeArguments(type as ts.TypeReference).slice(0, length);
    return reader.reference(
      symbol,
      "type",
      args.map((argument) => readType(reader, argument)),
    );
  }
  if (flags & ObjectFlags.ClassOrInterface) return reader.reference(symbol, "type");
  const isNamedValue =
    symbol?.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule) ||
    (symbol?.flags & SymbolFlags.Function && reader.exported.has(symbol));
  return isNamedValue && !(flags & ObjectFlags.Instantiated)
    ? reader.reference(symbol, "value")
    : readShape(reader, type);
}

function readTuple(reader: Reader, type: ts.TupleTypeReference): Type {
  const { elementFlags, readonly, labeledElementDeclarations } = type.target;
  const args = reader.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const elements = args.map((argument, index) => {
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const element = readType(reader, argument);
    return {
      name: labeledElementDeclarations?.[index]?.name.getText() ?? "",
      type: flags & ts.ElementFlags.Rest ? ({ kind: "array", element } as const) : element,
      optional: flag(flags & ts.ElementFlags.Optional),
      rest: flag(flags & ts.ElementFlags.Variable),
    };
  });
  return { kind: "tuple", elements, readonly: flag(readonly) };
}

/** The compiler keeps a deferred type as its text and the arguments to read that text with. */
function readInstantiated(reader: Reader, type: ts.Type, node: ts.TypeNode): Type {
  const within = <Result>(bindings: Reader["bindings"], read: () => Result): Result => {
    const before = reader.bindings;
    reader.bindings = bindings;
    const result = read();
    reader.bindings = before;
    return result;
  };
  const outer = reader.bindings;
  const bindings = internals
    .instantiationOf(type)
    .filter(([from, to]) => from.symbol !== to.symbol && !internals.isThisType(from))
    .map(([from, to]) => [from.symbol, () => within(outer, () => readType(reader, to))] as const);
  return within(new Map([...outer, ...bindings]), () => readOperation(reader, node)) ?? tooLarge;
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
