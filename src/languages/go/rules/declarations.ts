import { breaksSource, compatible } from "../../kit/rule.js";
import type { Declaration, Part } from "../model/api.js";
import { shortValue } from "../listing/listing.js";
import { isUnresolved } from "../model/types.js";
import { plural } from "../../../support/text.js";
import type { DeclarationChange, Rule } from "./rule.js";
import { changed, nouns } from "./wording.js";

function isNowVariable({ old: oldSymbol, new: newSymbol }: DeclarationChange): boolean {
  return oldSymbol.kind === "func" && newSymbol.kind === "var" && !oldSymbol.typeParams;
}

/** Whether the two are alike enough for their types to be compared. Any other difference is the only one reported. */
export function hasSameForm({ old: oldSymbol, new: newSymbol }: DeclarationChange): boolean {
  return oldSymbol.kind === newSymbol.kind && oldSymbol.typeParams?.length === newSymbol.typeParams?.length;
}

function typeChanged(change: DeclarationChange, ...kinds: Declaration["kind"][]): boolean {
  const { old: oldSymbol, new: newSymbol, same } = change;
  return (
    kinds.includes(oldSymbol.kind) &&
    (hasSameForm(change) || isNowVariable(change)) &&
    !same(oldSymbol.type, newSymbol.type)
  );
}

/** A constant taken from C has no known type to set against that of one written in Go. */
function crossesIntoC({ old: oldSymbol, new: newSymbol }: DeclarationChange): boolean {
  return (oldSymbol.type.kind === "text") !== (newSymbol.type.kind === "text");
}

function typeSentence(change: DeclarationChange): string {
  return `The type of ${change.symbol} ${changed(change, change.old.type, change.new.type)}.`;
}

function signatureSentence(change: DeclarationChange): string {
  const { symbol, old: oldSymbol, new: newSymbol, same } = change;
  if (oldSymbol.type.kind !== "func" || newSymbol.type.kind !== "func") return typeSentence(change);
  const differences = (noun: string, before: Part[] = [], after: Part[] = []) => {
    if (before.length !== after.length) return [`it has ${plural(after.length, noun)}, not ${before.length}`];
    return before.flatMap(({ name, type }, index) => {
      const now = after[index]?.type ?? type;
      return same(type, now)
        ? []
        : [`${noun} ${name && name !== "_" ? name : index + 1} ${changed(change, type, now)}`];
    });
  };
  const details = [
    ...differences("parameter", oldSymbol.type.params, newSymbol.type.params),
    ...(oldSymbol.type.variadic === newSymbol.type.variadic
      ? []
      : [`it is ${newSymbol.type.variadic ? "now" : "no longer"} variadic`]),
    ...differences("result", oldSymbol.type.results, newSymbol.type.results),
  ];
  return `The signature of ${symbol} changed${details.length > 0 ? ": " : ""}${details.join("; ")}.`;
}

export const declarationRules: Rule[] = [
  {
    id: "go/kind-changed",
    ...breaksSource,
    reason:
      "Each kind of declaration allows uses that the others do not: a variable can be assigned, a constant can size an array, a method can satisfy an interface.",
    advice: "Keep the old declaration, and give the new one another name.",
    declaration: (change) =>
      change.old.kind !== change.new.kind &&
      !isNowVariable(change) &&
      `${change.symbol} was a ${nouns[change.old.kind]} and is now a ${nouns[change.new.kind]}.`,
  },
  {
    id: "go/function-now-variable",
    ...compatible,
    reason: "A variable of the same type can be used wherever the function could. It cannot become a function again.",
    advice: "Keep it a function unless callers are meant to replace it.",
    declaration: (change) => isNowVariable(change) && `The function ${change.symbol} is now a variable.`,
  },
  {
    id: "go/signature-changed",
    ...breaksSource,
    reason:
      "Even where calls still compile, as with a new variadic parameter, code that stores the function in a typed variable, or needs the method for an interface, does not.",
    advice: "Keep the signature, and add a function or method with another name.",
    declaration: (change) => typeChanged(change, "func", "method") && signatureSentence(change),
  },
  {
    id: "go/variable-type-changed",
    ...breaksSource,
    reason: "Code that reads the variable, assigns to it or takes its address depends on its exact type.",
    advice: "Declare the variable with its old type, or add another variable.",
    declaration: (change) => typeChanged(change, "var") && typeSentence(change),
  },
  {
    id: "go/field-type-changed",
    ...breaksSource,
    reason: "Code that reads the field, sets it or takes its address depends on its exact type.",
    advice: "Keep the field, and add another with the new type.",
    declaration: (change) => typeChanged(change, "field") && typeSentence(change),
  },
  {
    id: "go/constant-type-changed",
    ...breaksSource,
    reason:
      "A constant's type decides where it can be used, and what type a variable initialised from it gets. Being untyped counts too.",
    advice: "Keep the constant, and add another with the new type.",
    declaration: (change) => typeChanged(change, "const") && !crossesIntoC(change) && typeSentence(change),
  },
  {
    id: "go/constant-value-changed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason:
      "Values that callers have stored or sent now mean something else, and array lengths and switch cases can stop compiling. A version string or a default may be meant to change.",
    advice: "Keep the value. In an iota list, add new constants at the end.",
    declaration(change) {
      const { symbol, old: oldSymbol, new: newSymbol, same } = change;
      if (oldSymbol.value === undefined || newSymbol.value === undefined || oldSymbol.value === newSymbol.value)
        return false;
      const isComparable =
        ![oldSymbol.type, newSymbol.type].some(isUnresolved) &&
        (crossesIntoC(change) || same(oldSymbol.type, newSymbol.type));
      return (
        isComparable &&
        `The value of ${symbol} changed from ${shortValue(oldSymbol.value)} to ${shortValue(newSymbol.value)}.`
      );
    },
  },
  {
    id: "go/alias-target-changed",
    ...breaksSource,
    reason:
      "Callers could use the name and the type that it stood for in place of each other. They are now different types.",
    advice: "Keep it an alias of the same type, and give the new type another name.",
    declaration: (change) =>
      typeChanged(change, "type") &&
      `${change.symbol} is no longer the same type as ${change.old.print.type(change.old.type)}.`,
  },
];
