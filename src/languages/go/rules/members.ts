import { breaksSource, compatible } from "../../kit/rule.js";
import { hasSameForm } from "./declarations.js";
import type { DeclarationChange, Rule } from "./rule.js";

function gained(change: DeclarationChange, kind: "field" | "method", flag: "promoted" | "pointer"): boolean {
  return change.old.kind === kind && hasSameForm(change) && !change.old[flag] && change.new[flag] === true;
}

function lost(change: DeclarationChange, kind: "field" | "method", flag: "promoted" | "pointer"): boolean {
  return gained({ ...change, old: change.new, new: change.old }, kind, flag);
}

export const memberRules: Rule[] = [
  {
    id: "go/field-now-promoted",
    ...breaksSource,
    reason: "A struct literal can set only the fields that are declared directly in the struct, not promoted fields.",
    advice: "Keep the field declared directly in the struct.",
    declaration: (change) =>
      gained(change, "field", "promoted") && `The field ${change.symbol} moved into an embedded struct.`,
  },
  {
    id: "go/field-now-declared",
    ...compatible,
    reason: "Code that selects the field works as before, and struct literals can now set it.",
    advice: "If the embedded struct still has a field with this name, check that your code uses the right one.",
    declaration: (change) =>
      lost(change, "field", "promoted") &&
      `The field ${change.symbol}, which was promoted, is now declared in the struct itself.`,
  },
  {
    id: "go/receiver-now-pointer",
    ...breaksSource,
    reason:
      "The method is no longer in the method set of the value type. Values no longer satisfy interfaces that require it, and calls need an addressable value.",
    advice: "Keep the value receiver.",
    declaration: (change) =>
      gained(change, "method", "pointer") && `The method ${change.symbol} now needs a pointer receiver.`,
  },
  {
    id: "go/receiver-now-value",
    ...compatible,
    reason: "The method is still available on pointers, and is now also available on values.",
    advice: "Check that the method does not modify its receiver, which is now a copy.",
    declaration: (change) =>
      lost(change, "method", "pointer") && `The method ${change.symbol} no longer needs a pointer receiver.`,
  },
];
