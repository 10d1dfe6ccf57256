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
    reason: "Code that uses the constant, variable, function, or type no longer compiles.",
    advice:
      'Keep the declaration, and add a "Deprecated:" comment. If you moved or renamed a type, keep the old name as an alias.',
    presence: (found) => found.kind === "removed" && !found.owner && sentence(found),
  },
  {
    id: "go/symbol-added",
    ...compatible,
    reason: "Existing code is unaffected. Removing or changing the declaration later will be a breaking change.",
    advice: "If the declaration is not intended for other modules, start its name with a lowercase letter.",
    presence: (found) => found.kind === "added" && !found.owner && sentence(found),
  },
  {
    id: "go/field-removed",
    ...breaksSource,
    reason:
      "Code that reads or sets the field no longer compiles. A promoted field also counts as removed when it is shadowed or becomes ambiguous.",
    advice: 'Keep the field, and add a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "field" && sentence(found),
  },
  {
    id: "go/field-added",
    ...compatible,
    reason:
      "Only struct literals without field names are affected, and the Go 1 compatibility promise does not cover them.",
    advice:
      "Make sure that the field's zero value keeps the old behavior, because existing struct literals do not set it.",
    presence: (found) => found.kind === "added" && found.declaration.kind === "field" && sentence(found),
  },
  {
    id: "go/method-removed",
    ...breaksSource,
    reason:
      "Calls no longer compile, and the type no longer satisfies interfaces that require the method. A promoted method also counts as removed when it is shadowed or becomes ambiguous.",
    advice: 'Keep the method, and add a "Deprecated:" comment.',
    presence: (found) => found.kind === "removed" && found.declaration.kind === "method" && sentence(found),
  },
  {
    id: "go/method-added",
    ...compatible,
    reason: "It is safe to add a method to a concrete type, or to an interface that other packages cannot implement.",
    advice: "Check that the method does not accidentally make the type satisfy an interface such as fmt.Stringer.",
    presence: (found) =>
      found.kind === "added" && found.declaration.kind === "method" && !implementers(found.owner) && sentence(found),
  },
  {
    id: "go/interface-method-added",
    ...breaksSource,
    reason:
      "Types in other modules that implement the interface do not have the new method, so they no longer implement it.",
    advice: "Declare the method in a new interface, and check for that interface with a type assertion.",
    presence: ({ kind, symbol, owner }) =>
      kind === "added" &&
      implementers(owner) === "anyone" &&
      `The method ${symbol} was added to an interface that callers can implement.`,
  },
  {
    id: "go/guarded-interface-method-added",
    ...mayBreakSource,
    reason:
      "Another method of the interface uses a type that callers cannot name, so they can implement the interface only by embedding one of your types. Their code breaks if the embedded type does not have the new method.",
    advice:
      "Check that all of your own implementations have the new method. To prevent other implementations, add an unexported method to the interface.",
    presence: ({ kind, symbol, owner }) =>
      kind === "added" &&
      implementers(owner) === "embedders" &&
      `The method ${symbol} was added to an interface that callers can implement only by embedding.`,
  },
];
