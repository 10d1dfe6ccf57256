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
    reason: "A struct literal can name only the fields that the struct itself declares.",
    advice: "Keep the field in the struct itself.",
    declaration: (change) =>
      gained(change, "field", "promoted") && `The field ${change.symbol} moved into an embedded struct.`,
  },
  {
    id: "go/field-now-declared",
    ...compatible,
    reason: "Selectors work as before, and struct literals can now name the field.",
    advice: "If the embedded struct still has a field of this name, check that code means the right one.",
    declaration: (change) =>
      lost(change, "field", "promoted") &&
      `The field ${change.symbol}, which was promoted, is now declared in the struct itself.`,
  },
  {
    id: "go/receiver-now-pointer",
    ...breaksSource,
    reason: "Values of the type lose the method: they stop satisfying interfaces, and calls need an addressable value.",
    advice: "Keep the value receiver.",
    declaration: (change) =>
      gained(change, "method", "pointer") && `The method ${change.symbol} now needs a pointer receiver.`,
  },
  {
    id: "go/receiver-now-value",
    ...compatible,
    reason: "Pointers keep the method, and values gain it.",
    advice: "Check that the method changes nothing in its receiver, which is now a copy.",
    declaration: (change) =>
      lost(change, "method", "pointer") && `The method ${change.symbol} no longer needs a pointer receiver.`,
  },
];
