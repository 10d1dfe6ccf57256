import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import { isSealed, typesIn } from "../model/types.js";
import type { Presence, Rule } from "./rule.js";
import { nouns } from "./wording.js";

function sentence({ kind, symbol, declaration }: Presence): string {
  return `The ${nouns[declaration.kind]} ${symbol} was ${kind}.`;
}

/** Who can implement the type, if it is an interface. No other module can declare a method with a nameless type in it. */
function implementers(owner: Presence["owner"]): "anyone" | "embedders" | undefined {
  if (owner?.underlying.kind !== "interface" || isSealed(owner)) return undefined;
  const types = owner.members.flatMap((method) => typesIn(method.type));
  return types.some((type) => type.kind === "named" && owner.module.isNameless(type.id)) ? "embedders" : "anyone";
}

export const presenceRules: Rule[] = [
  {
    id: "go/symbol-removed",
    ...breaksSource,
    reason: "Code that uses the constant, variable, function or type no longer compiles.",
    advice: 'Keep the name with a "Deprecated:" comment. A type that moved or was renamed can leave an alias behind.',
    presence: (found) => found.kind === "removed" && !found.owner && sentence(found),
  },
  {
    id: "go/symbol-added",
    ...compatible,
    reason: "Existing code is unaffected, but the name is now a promise.",
    advice: "If it is not meant for other modules, start its name with a lowercase letter.",
    presence: (found) => found.kind === "added" && !found.owner && sentence(found),
  },
  {
    id: "go/field-removed",
    ...breaksSource,
    reason:
      "Code that selects or sets the field no longer compiles. A promoted field is also lost when it is shadowed or becomes ambiguous.",
    advice: 'Keep the field with a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "field" && sentence(found),
  },
  {
    id: "go/field-added",
    ...compatible,
    reason: "Only struct literals without field names are affected, and Go's compatibility promise leaves those out.",
    advice: "Give the field a zero value that keeps the old behavior, because existing struct literals do not set it.",
    presence: (found) => found.kind === "added" && found.declaration.kind === "field" && sentence(found),
  },
  {
    id: "go/method-removed",
    ...breaksSource,
    reason:
      "Calls no longer compile, and the type stops satisfying interfaces that have the method. A promoted method is also lost when it is shadowed or becomes ambiguous.",
    advice: 'Keep the method with a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "method" && sentence(found),
  },
  {
    id: "go/method-added",
    ...compatible,
    reason: "A concrete type may gain methods, and so may an interface that no other package can implement.",
    advice: "Check that the method does not make the type satisfy an interface, such as fmt.Stringer, by accident.",
    presence: (found) =>
      found.kind === "added" && found.declaration.kind === "method" && !implementers(found.owner) && sentence(found),
  },
  {
    id: "go/interface-method-added",
    ...breaksSource,
    reason: "Types that implement the interface in other modules lack the new method.",
    advice: "Put the method in a new interface, and look for it with a type assertion.",
    presence: ({ kind, symbol, owner }) =>
      kind === "added" &&
      implementers(owner) === "anyone" &&
      `The method ${symbol} was added to an interface that callers can implement.`,
  },
  {
    id: "go/guarded-interface-method-added",
    ...mayBreakSource,
    reason:
      "Another of the interface's methods has a type that callers cannot write, so they can implement it only by embedding one of your types. That breaks if the embedded type lacks the new method.",
    advice:
      "Check that your own implementations have the method. An unexported method seals an interface beyond doubt.",
    presence: ({ kind, symbol, owner }) =>
      kind === "added" &&
      implementers(owner) === "embedders" &&
      `The method ${symbol} was added to an interface that callers can implement only by embedding.`,
  },
];
