/** Tuple names and `dynamic`, which only the compiler sees. */
import { breaksSource } from "../../kit/rule.js";
import type { Both, MemberPair, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import { canOverride } from "../model/extensibility.js";
import type { TypeNode } from "../model/type-node.js";
import { type Part, partsOf, positionsInAncestors, positionsOf } from "./positions.js";
import type { Result, Rule } from "./rule.js";

const namesOf = (node: TypeNode) => (node.kind === "named" ? node.elementNames : undefined) ?? [];
const isDynamic = (node: TypeNode) => node.kind === "named" && node.name === "dynamic";

type PlacedPart = Part & { place: string };

function changedParts(pair: MemberPair | Both<TypeIn>): PlacedPart[] {
  return ("parameters" in pair ? positionsOf(pair) : positionsInAncestors(pair))
    .filter(({ old, new: next }) => /:|dynamic/.test(old.type + next.type))
    .flatMap((position) =>
      partsOf(pair.new.library, position, position.flow).map((part) => ({ ...part, place: position.place })),
    );
}

/** For the changes that harm nobody. */
export function annotationChanges(pair: MemberPair): string[] {
  const parts = changedParts(pair);
  return [
    ...(parts.some(({ old, new: next }) => !same(namesOf(old), namesOf(next)))
      ? ["has different tuple element names"]
      : []),
    ...(parts.some(({ old, new: next }) => isDynamic(old) !== isDynamic(next))
      ? ["changed between object and dynamic"]
      : []),
  ];
}

export const tupleNamesChanged: Rule = {
  id: "dotnet/tuple-names-changed",
  ...breaksSource,
  reason: "Code reads a tuple's elements by name, and overrides must repeat the names.",
  advice: "Keep the element names, or add a member that returns a record.",
  listingPart: "spelling",
  type: (pair) => renamedElements(changedParts(pair), false),
  member: (pair) => renamedElements(changedParts(pair), canOverride(pair.old) && pair.old.type.kind !== "delegate"),
};

function renamedElements(parts: PlacedPart[], overridden: boolean): Result | undefined {
  const renamed = parts.filter(({ old, new: next }) => !same(namesOf(old), namesOf(next)));
  const lost = renamed.filter(({ old, new: next }) =>
    namesOf(old).some((name, index) => name && name !== namesOf(next)[index]),
  );
  const breaking =
    lost.find(({ flow }) => flow.reads) ?? renamed.find(({ old }) => overridden && namesOf(old).length > 0);
  const part = breaking ?? lost[0];
  return (
    part && { message: `the tuple element names of ${part.place} changed`, severity: breaking ? undefined : "review" }
  );
}

export const dynamicRemoved: Rule = {
  id: "dotnet/dynamic-removed",
  ...breaksSource,
  reason: "Code that uses the value's members without a cast no longer compiles.",
  advice: "Keep `dynamic`.",
  listingPart: "spelling",
  type: lostDynamic,
  member: lostDynamic,
};

function lostDynamic(pair: MemberPair | Both<TypeIn>): string | undefined {
  const part = changedParts(pair).find(({ old, new: next, flow }) => flow.reads && isDynamic(old) && !isDynamic(next));
  return part && `${part?.place} now has object instead of dynamic`;
}
