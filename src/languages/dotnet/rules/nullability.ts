import { unique } from "../../../support/collections.js";
import { compatible, mayBreakSource } from "../../kit/rule.js";
import type { TypeParameter } from "../model/api.js";
import type { Both, MemberPair, TypeIn } from "../model/cases.js";
import { canOverride } from "../model/extensibility.js";
import { ownTypeParameters } from "../model/type-parameters.js";
import { constraintEffects, type Effect, effects, effectsAt } from "./null-states.js";
import { positionsInAncestors, positionsOf } from "./positions.js";
import { oncePerPair, type Rule } from "./rule.js";
import { inWords } from "./words.js";

type Places = { place: string; found: Effect[] }[];

function inConstraints(pairs: Both<TypeParameter>[], overridden = false): Places {
  return pairs.map((pair) => ({
    place: `the type parameter ${pair.new.name}`,
    found: constraintEffects(pair, overridden),
  }));
}

const inMember = oncePerPair((pair: MemberPair): Places => {
  const overridden = canOverride(pair.old);
  return [
    ...positionsOf(pair).map((position) => ({
      place: position.place,
      found: effectsAt(pair.new.library, position, overridden),
    })),
    ...inConstraints(ownTypeParameters(pair), overridden),
  ];
});

const inType = oncePerPair((pair: Both<TypeIn>): Places => {
  const inAncestors = positionsInAncestors(pair).map((position) => ({
    place: position.place,
    found: effectsAt(pair.new.library, position, false),
  }));
  return [...inAncestors, ...inConstraints(ownTypeParameters(pair))];
});

/** A declaration gets one finding, from the rule for its most severe effect. */
function reporting(effect: Effect, words: string): Pick<Rule, "type" | "member"> {
  const result = (places: Places): string | undefined => {
    if (effects.find((each) => places.some(({ found }) => found.includes(each))) !== effect) return undefined;
    const names = unique(places.filter(({ found }) => found.includes(effect)).map(({ place }) => place));
    return `the nullability of ${inWords(names)} ${words}`;
  };
  return { type: (pair) => result(inType(pair)), member: (pair) => result(inMember(pair)) };
}

export const nullabilityWarns: Rule = {
  id: "dotnet/nullability-warns",
  ...mayBreakSource,
  reason:
    "Consumers get new warnings where they may now receive null, or may no longer pass it. For overrides, the direction is reversed.",
  advice: "If the code also handles null differently, the change is breaking. Add a new member for the new behavior.",
  listingPart: "nullability",
  ...reporting("warns", "changed in a way that causes new warnings"),
};

export const nullabilityAnnotated: Rule = {
  id: "dotnet/nullability-annotated",
  ...mayBreakSource,
  reason:
    "The declaration had no nullable annotations before. Consumers that enable nullable reference types may get new warnings.",
  advice:
    "Check that the annotations match the code's behavior. Turn this rule off while you annotate a whole library.",
  listingPart: "nullability",
  ...reporting("annotated", "is now declared, which may cause new warnings"),
};

export const nullabilityChanged: Rule = {
  id: "dotnet/nullability-changed",
  ...compatible,
  reason: "The declaration accepts null in more places, or returns it in fewer, so no consumer gets a new warning.",
  advice: "Check that the code's behavior matches the new annotations.",
  listingPart: "nullability",
  ...reporting("harmless", "changed without new warnings"),
};
