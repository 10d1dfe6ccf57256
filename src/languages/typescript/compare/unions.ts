import type { Named, Type } from "../model/api.js";
import type { Table } from "../model/table.js";
import { isKeyword, literal, primitiveOf, variantsOf } from "../model/types.js";

/** The part of an equivalence that matching the members of unions needs. */
interface Equivalence {
  readonly table: Table;
  same(left: Type, right: Type): boolean;
  sharedName(left: Type, right: Type): [Named, Named] | undefined;
  sameArguments(left: Named, right: Named): boolean;
  isOneName(left: string, right: string): boolean;
}

/** Aliases nest no deeper, except in code that does not compile. */
const deepest = 50;

/** The members of each union that the other lacks. Aliases are opened only while they have no match. */
export function difference(equivalence: Equivalence, left: Type, right: Type): [Type[], Type[]] {
  const { table } = equivalence;
  let [ours, theirs] = [variantsOf(left), variantsOf(right)];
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
    matched[0].push(...ours.filter((type) => !lacking[0].has(type)));
    matched[1].push(...theirs.filter((type) => !lacking[1].has(type)));
    const rest: [Type[], Type[]] = [[...lacking[0]], [...lacking[1]]];
    if (!rest.flat().some((type) => open(table, type))) return rest;
    [ours, theirs] = [
      rest[0].flatMap((type) => open(table, type) ?? type),
      rest[1].flatMap((type) => open(table, type) ?? type),
    ];
  }
  return [ours, theirs];
}

function open(table: Table, type: Type): Type[] | undefined {
  if (isKeyword(type, "boolean")) return [literal("true"), literal("false")];
  const unfolded = table.unfold(type);
  return unfolded && (table.resolve(unfolded).kind === "union" || !table.shapeOf(unfolded))
    ? variantsOf(unfolded)
    : undefined;
}

function unmatched(equivalence: Equivalence, types: Type[], own: Type[], others: Type[]): Set<Type> {
  const { table } = equivalence;
  const textOf = (type: Type) =>
    type.kind === "literal" ? type.text : type.kind === "keyword" ? type.name : undefined;
  const [ownTexts, otherTexts] = [new Set(own.map(textOf)), new Set(others.map(textOf))];
  const compound = others.filter((type) => textOf(type) === undefined);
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
    if (textOf(type) !== undefined) return otherTexts.has(textOf(type));
    const likely = compound.find(
      (other) => type.kind === "named" && other.kind === "named" && equivalence.isOneName(type.ref, other.ref),
    );
    return (likely !== undefined && matches(type, likely)) || compound.some((other) => matches(type, other));
  };
  return new Set(types.filter((type) => !isAbsorbed(type) && !isMatched(type)));
}
