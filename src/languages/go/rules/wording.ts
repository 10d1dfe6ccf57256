import type { Type } from "../model/api.js";
import type { Change, ModuleView } from "./rule.js";

export const nouns = {
  const: "constant",
  var: "variable",
  func: "function",
  type: "type",
  field: "field",
  method: "method",
};

const longestTypesInMessage = 160;

/** "changed from A to B", with each side's own names. Long types are left to the finding's before and after. */
export function changed({ old: oldView, new: newView }: Change<ModuleView>, before: Type, after: Type): string {
  const [from, to] = [oldView.print.type(before), newView.print.type(after)];
  if (from.length + to.length > longestTypesInMessage) return "changed";
  return from === to ? `changed to a different type that is also named ${to}` : `changed from ${from} to ${to}`;
}

/** Says how one printed constraint became another. Of a long union it gives only the terms that differ. */
export function termDifference(before: string, after: string): string {
  const [oldTerms, newTerms] = [before.split(" | "), after.split(" | ")];
  const lost = oldTerms.filter((term) => !newTerms.includes(term));
  const gained = newTerms.filter((term) => !oldTerms.includes(term));
  if (lost.length === oldTerms.length || lost.length + gained.length === 0 || /[{}]/.test(before + after))
    return `changed from ${before} to ${after}`;
  return [
    lost.length > 0 && `no longer includes ${lost.join(" | ")}`,
    gained.length > 0 && `now includes ${gained.join(" | ")}`,
  ]
    .filter(Boolean)
    .join(" and ");
}
