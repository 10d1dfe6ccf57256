import { breaksSource, compatible } from "../../kit/rule.js";
import type { Declaration, Part } from "../model/api.js";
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

export function typeChanged(change: DeclarationChange, ...kinds: Declaration["kind"][]): boolean {
  const { old: oldSymbol, new: newSymbol, same } = change;
  return (
    kinds.includes(oldSymbol.kind) &&
    (hasSameForm(change) || isNowVariable(change)) &&
    !same(oldSymbol.type, newSymbol.type)
  );
}

export function typeSentence(change: DeclarationChange): string {
  return `The type of ${change.symbol} ${changed(change, change.old.type, change.new.type)}.`;
}

function signatureSentence(change: DeclarationChange): string {
  const { symbol, old: oldSymbol, new: newSymbol, same } = change;
  if (oldSymbol.type.kind !== "func" || newSymbol.type.kind !== "func") return typeSentence(change);
  const differences = (noun: string, before: Part[] = [], after: Part[] = []) => {
    if (before.length !== after.length) return [`it now has ${plural(after.length, noun)} instead of ${before.length}`];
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
      "Each kind of declaration supports different uses. For example, a variable can be assigned, a constant can be an array length, and a method can satisfy an interface.",
    advice: "Keep the old declaration, and give the new one a different name.",
    declaration: (change) =>
      change.old.kind !== change.new.kind &&
      !isNowVariable(change) &&
      `${change.symbol} was a ${nouns[change.old.kind]} and is now a ${nouns[change.new.kind]}.`,
  },
  {
    id: "go/function-now-variable",
    ...compatible,
    reason:
      "A variable of the same type can be used wherever the function was used. Changing it back to a function will be a breaking change.",
    advice: "Keep it as a function unless you want callers to be able to replace it.",
    declaration: (change) => isNowVariable(change) && `The function ${change.symbol} is now a variable.`,
  },
  {
    id: "go/signature-changed",
    ...breaksSource,
    reason:
      "Calls may no longer compile. Even if they do, for example after you add a variadic parameter, code breaks if it stores the function in a typed variable or uses the method to satisfy an interface.",
    advice: "Keep the signature, and add a new function or method with a different name.",
    declaration: (change) => typeChanged(change, "func", "method") && signatureSentence(change),
  },
  {
    id: "go/variable-type-changed",
    ...breaksSource,
    reason: "Code that reads the variable, assigns to it, or takes its address depends on its exact type.",
    advice: "Declare the variable with its old type, or add a new variable.",
    declaration: (change) => typeChanged(change, "var") && typeSentence(change),
  },
  {
    id: "go/field-type-changed",
    ...breaksSource,
    reason: "Code that reads the field, sets it, or takes its address depends on its exact type.",
    advice: "Keep the field, and add a new field with the new type.",
    declaration: (change) => typeChanged(change, "field") && typeSentence(change),
  },
  {
    id: "go/alias-target-changed",
    ...breaksSource,
    reason: "Callers could use the alias and its target type interchangeably. They are now different types.",
    advice: "Keep the alias pointing to the same type, and give the new type a different name.",
    declaration: (change) =>
      typeChanged(change, "type") &&
      `${change.symbol} is no longer the same type as ${change.old.print.type(change.old.type)}.`,
  },
];
