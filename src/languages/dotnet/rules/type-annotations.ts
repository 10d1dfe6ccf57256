/** Tuple names and `dynamic`, which only the compiler sees. */
import type { TypeNode } from "../model/type-node.js";
import type { MemberPair, Pair, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import { canOverride } from "../model/extensibility.js";
import { partsOf, positionsInAncestors, positionsOf, type Part } from "./positions.js";
import { when, type Rule, type Verdict } from "./rule.js";

const namesOf = (node: TypeNode) => (node.kind === "named" ? node.elementNames : undefined) ?? [];
const isDynamic = (node: TypeNode) => node.kind === "named" && node.name === "dynamic";

type PlacedPart = Part & { place: string };

function changedParts(pair: MemberPair | Pair<TypeIn>): PlacedPart[] {
  return ("parameters" in pair ? positionsOf(pair) : positionsInAncestors(pair))
    .filter(({ old, next }) => /:|dynamic/.test(old.type + next.type))
    .flatMap((position) =>
      partsOf(pair.next.library, position, position.flow).map((part) => ({ ...part, place: position.place })),
    );
}

/** For the changes that harm nobody. */
export function annotationChanges(pair: MemberPair): string[] {
  const parts = changedParts(pair);
  return [
    ...(parts.some(({ old, next }) => !same(namesOf(old), namesOf(next))) ? ["has other tuple element names"] : []),
    ...(parts.some(({ old, next }) => isDynamic(old) !== isDynamic(next))
      ? ["changed between object and dynamic"]
      : []),
  ];
}

export const tupleNamesChanged: Rule = {
  id: "dotnet/tuple-names-changed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Code reads a tuple's elements by name, and overrides must repeat the names.",
  advice: "Keep the names.",
  type: (pair) => renamedElements(changedParts(pair), false),
  member: (pair) => renamedElements(changedParts(pair), canOverride(pair.old) && pair.old.type.kind !== "delegate"),
};

function renamedElements(parts: PlacedPart[], overridden: boolean): Verdict | undefined {
  const renamed = parts.filter(({ old, next }) => !same(namesOf(old), namesOf(next)));
  const lost = renamed.filter(({ old, next }) =>
    namesOf(old).some((name, index) => name && name !== namesOf(next)[index]),
  );
  const grave = lost.find(({ flow }) => flow.reads) ?? renamed.find(({ old }) => overridden && namesOf(old).length > 0);
  const part = grave ?? lost[0];
  return (
    part && { message: `the tuple element names of ${part.place} changed`, severity: grave ? undefined : "review" }
  );
}

export const dynamicRemoved: Rule = {
  id: "dotnet/dynamic-removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Code that uses the value's members without a cast no longer compiles.",
  advice: "Keep `dynamic`.",
  type: lostDynamic,
  member: lostDynamic,
};

function lostDynamic(pair: MemberPair | Pair<TypeIn>): Verdict | undefined {
  const part = changedParts(pair).find(({ old, next, flow }) => flow.reads && isDynamic(old) && !isDynamic(next));
  return when(part, `${part?.place} now has object in place of dynamic`);
}
