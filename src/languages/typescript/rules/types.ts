import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import { gradeFor, maybe, no, yes } from "../model/flow.js";
import { type TypePair, type TypeScriptRule } from "./rule.js";

/** Who is harmed, and how surely. */
function harm({ flow, takesOld, fitsOld, any }: TypePair) {
  const isUsed = flow.in !== no || flow.out !== no;
  return {
    suppliers: takesOld === no ? flow.in : no,
    receivers: fitsOld === no ? flow.out : no,
    isUnrelated: isUsed && any !== "went" && takesOld === no && fitsOld === no,
  };
}

/** Only the first rule that applies is reported. */
export const typeRules: TypeScriptRule[] = [
  {
    id: "ts/constant-value-changed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason: "The value is part of a constant's type. Only code that spells the old value out is affected.",
    advice: "If the value is expected to change, annotate the constant with `string` or `number`.",
    type: ({ isNewValue, change, what }) => isNewValue && `${what} ${change}.`,
  },
  {
    id: "ts/type-changed",
    ...breaksSource,
    reason: "Neither type takes in the other, so code that supplies or receives such values no longer compiles.",
    advice: "Accept both types as input, or add a new member or overload beside the old.",
    topic: "type",
    type: (pair) => harm(pair).isUnrelated && `${pair.what} ${pair.change}.`,
  },
  {
    id: "ts/input-narrowed",
    ...breaksSource,
    reason: "Consumers supply values of this type, and some of those are no longer accepted.",
    advice: "Go on accepting the old values, with a union or an overload.",
    topic: "type",
    type: (pair) =>
      harm(pair).suppliers !== no && {
        message: `${pair.what} ${pair.change}.`,
        severity: gradeFor(harm(pair).suppliers),
      },
  },
  {
    id: "ts/output-widened",
    ...breaksSource,
    reason: "Consumers receive values of this type, and their code does not allow for the new ones.",
    advice: "Keep to the old type, and offer the new values through a new member or overload.",
    topic: "type",
    type: (pair) =>
      harm(pair).receivers !== no && {
        message: `${pair.what} ${pair.change}.`,
        severity: gradeFor(harm(pair).receivers),
      },
  },
  {
    id: "ts/type-undecided",
    ...mayBreakSource,
    reason: "Whether one type takes in the other depends on type arguments, or on types that are not known in full.",
    advice: "Compile typical uses against both versions, or keep the old type.",
    coversWholeStep: true,
    type: ({ flow, takesOld, fitsOld, change, what }) =>
      ((flow.in !== no && takesOld === maybe) || (flow.out !== no && fitsOld === maybe)) && `${what} ${change}.`,
  },
  {
    id: "ts/output-now-any",
    ...mayBreakSource,
    reason:
      "Most code still compiles, but unchecked, and callbacks that relied on the type now have implicit `any` parameters.",
    advice: "Annotate the type; an `any` often slips in through inference.",
    type: ({ flow, any, change, what }) => any === "came" && flow.out !== no && flow.in !== yes && `${what} ${change}.`,
  },
  {
    id: "ts/input-widened",
    ...compatible,
    reason: "Consumers only supply values of this type, and all that was accepted still is.",
    advice: "Check that the implementation handles every value that is now accepted.",
    topic: "type",
    type: ({ flow, takesOld, fitsOld, any, change, what }) =>
      takesOld === yes &&
      (fitsOld !== yes || any !== undefined) &&
      (flow.out === no || any === "came") &&
      `${what} ${change}.`,
  },
  {
    id: "ts/output-narrowed",
    ...compatible,
    reason: "Consumers only receive values of this type, and each of the new ones was possible before.",
    advice: "Check that the implementation can no longer produce the values that the type now excludes.",
    topic: "type",
    type: ({ takesOld, any, change, what }) => (takesOld !== yes || any !== undefined) && `${what} ${change}.`,
  },
];
