import { unique } from "../../../support/collections.js";
import type { TypeParameter } from "../model/api.js";
import type { MemberPair, Pair, TypeIn } from "../model/cases.js";
import { canOverride } from "../model/extensibility.js";
import { ownTypeParameters } from "../model/type-parameters.js";
import { constraintEffects, effects, effectsAt, type Effect } from "./null-states.js";
import { positionsInAncestors, positionsOf } from "./positions.js";
import { oncePerPair, type Rule, type Verdict } from "./rule.js";
import { inWords } from "./words.js";

type Places = { place: string; found: Effect[] }[];

function inConstraints(pairs: Pair<TypeParameter>[]): Places {
  return pairs.map((pair) => ({ place: `the type parameter ${pair.next.name}`, found: constraintEffects(pair) }));
}

const inMember = oncePerPair((pair: MemberPair): Places => {
  const overridden = canOverride(pair.old);
  return [
    ...positionsOf(pair).map((position) => ({
      place: position.place,
      found: effectsAt(pair.next.library, position, overridden),
    })),
    ...inConstraints(ownTypeParameters(pair)),
  ];
});

const inType = oncePerPair((pair: Pair<TypeIn>): Places => {
  const inAncestors = positionsInAncestors(pair).map((position) => ({
    place: position.place,
    found: effectsAt(pair.next.library, position, false),
  }));
  return [...inAncestors, ...inConstraints(ownTypeParameters(pair))];
});

/** A declaration gets one finding, from the rule for its gravest effect. */
function reporting(effect: Effect, words: string): Pick<Rule, "type" | "member"> {
  const verdict = (places: Places): Verdict | undefined => {
    if (effects.find((each) => places.some(({ found }) => found.includes(each))) !== effect) return undefined;
    const names = unique(places.filter(({ found }) => found.includes(effect)).map(({ place }) => place));
    return { message: `the nullability of ${inWords(names)} ${words}` };
  };
  return { type: (pair) => verdict(inType(pair)), member: (pair) => verdict(inMember(pair)) };
}

export const nullabilityWarns: Rule = {
  id: "dotnet/nullability-warns",
  severity: "review",
  breaks: ["source"],
  reason:
    "Consumers get new warnings where they may now receive null, or may no longer give it. Overrides go the other way.",
  advice: "If the code's handling of null changed too, that is a break: add a new member for it.",
  ...reporting("warns", "changed in a way that brings new warnings"),
};

export const nullabilityAnnotated: Rule = {
  id: "dotnet/nullability-annotated",
  severity: "review",
  breaks: ["source"],
  reason: "The declaration said nothing about null before. Consumers that use nullable types may get new warnings.",
  advice: "Check that the annotations say what the code does. While annotating a whole library, turn this rule off.",
  ...reporting("annotated", "is now declared, which may bring new warnings"),
};

export const nullabilityChanged: Rule = {
  id: "dotnet/nullability-changed",
  severity: "compatible",
  breaks: [],
  reason: "The declaration accepts null in more places, or gives it in fewer, so no consumer gets a new warning.",
  advice: "Check that the code keeps the new promise.",
  ...reporting("harmless", "changed without new warnings"),
};
