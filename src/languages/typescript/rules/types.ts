import { type Answer, type Flow, gradeFor, maybe, no, yes } from "../model/flow.js";
import { breaking, compatible, review, type Rule } from "./rule.js";

export interface TypePair {
  flow: Flow;
  /** Whether every old value fits the new type. */
  takesOld: Answer;
  /** Whether every new value fits the old type. */
  fitsOld: Answer;
  /** Whether `any` came or went, which is wider and narrower than every type at once. */
  any?: "came" | "went" | "replaced unknown";
  /** A constant has another literal of the same primitive. */
  isNewValue: boolean;
  /** The change in words, as in "changed from string to number". */
  change: string;
}

/** Who is harmed, and how surely. */
function harm({ flow, takesOld, fitsOld, any }: TypePair): {
  suppliers: Answer;
  receivers: Answer;
  isUnrelated: boolean;
} {
  const isUsed = flow.in !== no || flow.out !== no;
  return {
    suppliers: takesOld === no ? flow.in : no,
    receivers: fitsOld === no ? flow.out : no,
    isUnrelated: isUsed && any !== "went" && takesOld === no && fitsOld === no,
  };
}

/** The first that applies is the verdict. */
export const typeRules: Rule<TypePair>[] = [
  review("constant-value-changed", {
    breaks: ["source", "behavior"],
    reason: "The value is part of a constant's type. Only code that spells the old value out is affected.",
    advice: "If the value is expected to change, annotate the constant with `string` or `number`.",
    check: ({ isNewValue, change }, what) => isNewValue && `${what} ${change}.`,
  }),
  breaking("type-changed", {
    reason: "Neither type takes in the other, so code that supplies or receives such values no longer compiles.",
    advice: "Accept both types as input, or add a new member or overload beside the old.",
    check: (pair, what) => harm(pair).isUnrelated && `${what} ${pair.change}.`,
  }),
  breaking("input-narrowed", {
    reason: "Consumers supply values of this type, and some of those are no longer accepted.",
    advice: "Go on accepting the old values, with a union or an overload.",
    check: (pair, what) =>
      harm(pair).suppliers !== no && { message: `${what} ${pair.change}.`, severity: gradeFor(harm(pair).suppliers) },
  }),
  breaking("output-widened", {
    reason: "Consumers receive values of this type, and their code does not allow for the new ones.",
    advice: "Keep to the old type, and offer the new values through a new member or overload.",
    check: (pair, what) =>
      harm(pair).receivers !== no && { message: `${what} ${pair.change}.`, severity: gradeFor(harm(pair).receivers) },
  }),
  review("type-undecided", {
    reason: "Whether one type takes in the other depends on type arguments, or on types that are not known in full.",
    advice: "Compile typical uses against both versions, or keep the old type.",
    check: ({ flow, takesOld, fitsOld, change }, what) =>
      ((flow.in !== no && takesOld === maybe) || (flow.out !== no && fitsOld === maybe)) && `${what} ${change}.`,
  }),
  review("output-now-any", {
    reason:
      "Most code still compiles, but unchecked, and callbacks that relied on the type now have implicit `any` parameters.",
    advice: "Annotate the type; an `any` often slips in through inference.",
    check: ({ flow, any, change }, what) =>
      any === "came" && flow.out !== no && flow.in !== yes && `${what} ${change}.`,
  }),
  compatible("input-widened", {
    reason: "Consumers only supply values of this type, and all that was accepted still is.",
    check: ({ flow, takesOld, fitsOld, any, change }, what) =>
      takesOld === yes &&
      (fitsOld !== yes || any !== undefined) &&
      (flow.out === no || any === "came") &&
      `${what} ${change}.`,
  }),
  compatible("output-narrowed", {
    reason: "Consumers only receive values of this type, and each of the new ones was possible before.",
    check: ({ takesOld, any, change }, what) => (takesOld !== yes || any !== undefined) && `${what} ${change}.`,
  }),
];
