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
    reason: "The value is part of a constant's type. Only code that depends on the exact value is affected.",
    advice: "If the value is expected to change, annotate the constant with `string` or `number`.",
    type: ({ isNewValue, change, what }) => isNewValue && `${what} ${change}.`,
  },
  {
    id: "ts/type-changed",
    ...breaksSource,
    reason:
      "Neither type is assignable to the other, so code that supplies or receives such values no longer compiles.",
    advice: "Accept both types as input, or add a new member or overload and keep the old one.",
    topic: "type",
    type(pair) {
      const { flow, what, change } = pair;
      return harm(pair).isUnrelated && { message: `${what} ${change}.`, harms: flow.in >= flow.out ? "in" : "out" };
    },
  },
  {
    id: "ts/input-narrowed",
    ...breaksSource,
    harms: "in",
    reason: "Consumers supply values of this type, and some of those are no longer accepted.",
    advice: "Continue to accept the old values, with a union or an overload.",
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
    harms: "out",
    reason: "Consumers receive values of this type, and their code does not handle the new ones.",
    advice: "Keep the old type, and provide the new values through a new member or overload.",
    topic: "type",
    type: (pair) =>
      harm(pair).receivers !== no && {
        message: `${pair.what} ${pair.change}.`,
        severity: gradeFor(harm(pair).receivers),
      },
  },
  {
    id: "ts/type-instance-changed",
    ...breaksSource,
    reason: "For the type arguments that the message names, the new type does not fit where the old one did.",
    advice: "Keep the old result for those type arguments, or add a new type with the new behavior.",
    coversWholeStep: true,
    type: ({ counterexample, what }) => counterexample && `${what} changed. ${counterexample}`,
  },
  {
    id: "ts/type-undecided",
    ...mayBreakSource,
    reason: "Whether the types are compatible depends on type arguments, or on types that could not be read in full.",
    advice: "Compile typical uses against both versions, or keep the old type.",
    coversWholeStep: true,
    type: ({ flow, takesOld, fitsOld, change, what }) =>
      ((flow.in !== no && takesOld === maybe) || (flow.out !== no && fitsOld === maybe)) && `${what} ${change}.`,
  },
  {
    id: "ts/type-too-complex",
    ...mayBreakSource,
    reason: "The symbol, or a type that it uses, changed, and the comparison reached its limit on the number of steps.",
    advice: "Review the change manually. Exported names for the parts of a large type make it faster to compare.",
    abandoned: ({ what }) => `${what} is too complex to compare in full.`,
  },
  {
    id: "ts/result-type-not-exported",
    ...mayBreakSource,
    reason: "A consumer that emits declarations must be able to name the type of each value that it exports.",
    advice: "Export the type, or declare it with `type` instead of `interface`.",
    unnamedResult: ({ name, what }) => ({
      message: `${what} now uses ${name}, which is not exported. Libraries that export the result without a type annotation no longer compile.`,
      isUnlisted: true,
    }),
  },
  {
    id: "ts/output-now-any",
    ...mayBreakSource,
    reason:
      "Most code still compiles, but it is no longer type-checked. Callbacks that relied on the type now have implicit `any` parameters.",
    advice: "Add a type annotation. An unintended `any` is often the result of inference.",
    type: ({ flow, any, change, what }) => any === "came" && flow.out !== no && flow.in !== yes && `${what} ${change}.`,
  },
  {
    id: "ts/input-widened",
    ...compatible,
    reason: "Consumers only supply values of this type, and every value that was accepted is still accepted.",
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
