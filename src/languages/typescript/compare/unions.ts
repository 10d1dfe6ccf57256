import type { Named, Type } from "../model/api.js";
import type { Table } from "../model/table.js";
import { isKeyword, literal, primitiveOf, undefinedType, unionOf, variantsOf } from "../model/types.js";
import { textOf, UnionIndex } from "./union-index.js";

/** The part of an equivalence that matching the members of unions needs. */
interface Equivalence {
  readonly table: Table;
  same(left: Type, right: Type): boolean;
  areIdentical(left: Type, right: Type): boolean;
  sharedName(left: Type, right: Type): [Named, Named] | undefined;
  sameArguments(left: Named, right: Named): boolean;
  isOneName(left: string, right: string): boolean;
}

/** Aliases nest no deeper, except in code that does not compile. */
const deepest = 50;

const literalSets = new WeakMap<Type, ReadonlySet<string> | undefined>();

/** Undefined unless every member is a literal. */
function literalsOf(type: Type): ReadonlySet<string> | undefined {
  if (!literalSets.has(type)) {
    const texts = variantsOf(type).map((variant) => (variant.kind === "literal" ? variant.text : undefined));
    literalSets.set(type, texts.every((text) => text !== undefined) ? new Set(texts) : undefined);
  }
  return literalSets.get(type);
}

/** The keys of a large interface are asked about once for each of them, so unions of literals are compared as sets. */
export function haveSameMembers(equivalence: Equivalence, left: Type, right: Type): boolean {
  const [ours, theirs] = [literalsOf(left), literalsOf(right)];
  if (ours && theirs) return ours.size === theirs.size && [...ours].every((text) => theirs.has(text));
  return difference(equivalence, left, right).every((only) => only.length === 0);
}

/** The members of each union that the other lacks. Aliases are opened only while they have no match. */
export function difference(equivalence: Equivalence, left: Type, right: Type): [Type[], Type[]] {
  const { table } = equivalence;
  let [ours, theirs] = [[...variantsOf(left)], [...variantsOf(right)]];
  const matched: [Type[], Type[]] = [[], []];
  for (let round = 0; round < deepest; round++) {
    const all: [Type[], Type[]] = [
      [...ours, ...matched[0]],
      [...theirs, ...matched[1]],
    ];
    const lacking = [
      unmatched(equivalence, ours, all[0], all[1]),
      unmatched(equivalence, theirs, all[1], all[0]),
    ] as const;
    for (const type of ours) if (!lacking[0].has(type)) matched[0].push(type);
    for (const type of theirs) if (!lacking[1].has(type)) matched[1].push(type);
    const rest: [Type[], Type[]] = [[...lacking[0]], [...lacking[1]]];
    if (!rest.flat().some((type) => open(table, type))) return rest;
    [ours, theirs] = [
      rest[0].flatMap((type) => open(table, type) ?? type),
      rest[1].flatMap((type) => open(table, type) ?? type),
    ];
  }
  return [ours, theirs];
}

function open(table: Table, type: Type): readonly Type[] | undefined {
  if (isKeyword(type, "boolean")) return [literal("true"), literal("false")];
  const unfolded = table.unfold(type);
  return unfolded && (table.resolve(unfolded).kind === "union" || !table.shapeOf(unfolded))
    ? variantsOf(unfolded)
    : undefined;
}

function unmatched(equivalence: Equivalence, types: Type[], own: Type[], others: Type[]): Set<Type> {
  const { table } = equivalence;
  const ownTexts = new Set(own.map(textOf));
  const index = new UnionIndex(table, others);
  const isAbsorbed = (type: Type) =>
    isKeyword(type, "never") ||
    (ownTexts.has(primitiveOf(type) ?? "any") && !isKeyword(type, "any")) ||
    (ownTexts.has("unknown") && !isKeyword(type, "unknown", "any"));
  const isUnion = (type: Type) => table.resolve(type).kind === "union";
  const matches = (one: Type, other: Type) => {
    if (!isUnion(one) && !isUnion(other)) return equivalence.same(one, other);
    if (one.kind === "computed" && other.kind === "computed") return equivalence.same(one, other);
    const shared = equivalence.sharedName(one, other);
    return shared !== undefined && equivalence.sameArguments(...shared);
  };
  const isMatched = (type: Type) => {
    if (textOf(type) !== undefined) return index.has(type);
    const compound = index.candidatesFor(type);
    if (compound.length === 1 && compound.every((other) => equivalence.areIdentical(type, other))) return true;
    const likely = compound.find(
      (other) => type.kind === "named" && other.kind === "named" && equivalence.isOneName(type.ref, other.ref),
    );
    return (likely !== undefined && matches(type, likely)) || compound.some((other) => matches(type, other));
  };
  return new Set(types.filter((type) => !isAbsorbed(type) && !isMatched(type)));
}

export function includesUndefined(table: Table, type: Type): boolean {
  return table.variants(type).some((variant) => isKeyword(variant, "undefined"));
}

/** For something optional, an `undefined` inside an alias is no difference, so it is added to the side that lacks it. */
export function withEqualUndefined(table: Table, left: Type, right: Type): readonly [Type, Type] {
  if (includesUndefined(table, left) === includesUndefined(table, right)) return [left, right];
  return [unionOf([left, undefinedType]), unionOf([right, undefinedType])];
}
