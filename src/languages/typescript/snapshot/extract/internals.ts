import ts from "typescript";

// All that we use of the compiler beyond its published API. Its version is pinned, and tests cover each use.

interface Mapper {
  source?: ts.Type;
  target?: ts.Type;
  sources?: ts.Type[];
  targets?: ts.Type[];
  mapper1?: Mapper;
  mapper2?: Mapper;
}

interface HiddenType extends ts.Type {
  intrinsicName?: string;
  isThisType?: boolean;
  origin?: ts.Type;
  mapper?: Mapper;
  declaration?: ts.MappedTypeNode;
  constraintType?: ts.Type;
}

interface HiddenSymbol extends ts.Symbol {
  links?: { checkFlags?: number; nameType?: ts.Type };
}

const hidden = (type: ts.Type): HiddenType => type;
const linksOf = (symbol: HiddenSymbol) => symbol.links;
const checkFlags = { instantiated: 1, synthetic: 2 | 4, readonly: 8, mapped: 1 << 18 };

export function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;
}

export function isErrorType(type: ts.Type): boolean {
  const { intrinsicName } = hidden(type);
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

export const intrinsicNameOf = (type: ts.Type) => hidden(type).intrinsicName;
export const isThisType = (type: ts.Type) => hidden(type).isThisType === true;
/** A union as it was put together, before the unions in it were flattened. */
export const originOf = (type: ts.Type) => hidden(type).origin;
export const mappedNodeOf = (type: ts.Type) => hidden(type).declaration;

/** The keys of a mapped type. */
export function keysOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  checker.getPropertiesOfType(type);
  return hidden(type).constraintType;
}

/** What each outer type parameter of an instantiated conditional or mapped type stands for. */
export function instantiationOf(type: ts.Type): [ts.Type, ts.Type][] {
  const pairsOf = (mapper: Mapper | undefined): [ts.Type, ts.Type][] => {
    if (!mapper) return [];
    const { source, target, sources = [], targets, mapper1, mapper2 } = mapper;
    if (source && target) return [[source, target]];
    const listed = sources.flatMap((from, index): [ts.Type, ts.Type][] => {
      const to = Array.isArray(targets) && targets[index];
      return to && typeof to === "object" ? [[from, to]] : [];
    });
    return [...listed, ...pairsOf(mapper2), ...pairsOf(mapper1)];
  };
  return pairsOf(hidden(type).mapper);
}

/** The symbol's type may differ from that of its declaration. */
export function isDerived(symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Transient) !== 0;
}

/** Whether a property that the compiler made up is read-only; undefined where its declaration tells. */
export function madeReadonly(symbol: ts.Symbol): boolean | undefined {
  const flags = linksOf(symbol)?.checkFlags ?? 0;
  if (flags & checkFlags.readonly) return true;
  return flags & (checkFlags.mapped | checkFlags.synthetic) ? false : undefined;
}

/** The unique symbol that keys a property. */
export function keySymbolOf(symbol: ts.Symbol): ts.Symbol | undefined {
  const key = linksOf(symbol)?.nameType;
  return key && key.flags & ts.TypeFlags.UniqueESSymbol ? key.symbol : undefined;
}

export function isInstantiated(signature: ts.Signature & { mapper?: Mapper; compositeKind?: number }): boolean {
  return signature.mapper !== undefined || signature.compositeKind !== undefined;
}

export function minimumArguments(signature: ts.Signature & { minArgumentCount?: number }): number {
  return signature.minArgumentCount ?? 0;
}

export function hasRestParameter(signature: ts.Signature & { flags?: number }): boolean {
  return ((signature.flags ?? 0) & 1) !== 0;
}

export function isAbstractSignature(signature: ts.Signature & { flags?: number }): boolean {
  return ((signature.flags ?? 0) & 4) !== 0;
}

/** Whether a file's code, as opposed to its comments, has this name. */
export function hasIdentifier(
  file: ts.SourceFile & { identifiers?: ReadonlyMap<string, string> },
  name: string,
): boolean {
  return file.identifiers?.has(name) ?? false;
}

export function hasSyntaxErrors(file: ts.SourceFile & { parseDiagnostics?: unknown[] }): boolean {
  return file.parseDiagnostics?.length !== 0;
}
