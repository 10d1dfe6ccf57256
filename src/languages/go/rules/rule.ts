import type { RuleInfo } from "../../../model/change.js";
import type { Declaration, NamedType, Shape, Type } from "../model/api.js";
import type { Module } from "../model/module.js";
import type { Printer } from "../listing/printer.js";
import type { Same } from "../model/type-sets.js";

/** `check` returns the finding's message where the rule applies. */
export interface Rule<Case> extends RuleInfo {
  check(found: Case): string | false | undefined;
}

export const breaking: Pick<RuleInfo, "severity" | "breaks"> = { severity: "breaking", breaks: ["source"] };
export const compatible: Pick<RuleInfo, "severity" | "breaks"> = { severity: "compatible", breaks: [] };

/** One side of a change. */
export interface Side {
  module: Module;
  print: Printer;
}

export interface Change<Old extends Side, New extends Side = Old> {
  /** As callers write it, such as `Client.Connect`. */
  symbol: string;
  old: Old;
  new: New;
  /** Takes an old type, then a new one. */
  same: Same;
}

/** A name or a member that both sides have. */
export type DeclarationChange = Change<Side & Declaration>;

/** A defined type and its counterpart. */
export type TypeChange = Change<Side & Shape & { type: NamedType }, Side & Shape & { type: Type }>;

/** A name or a member that one side lacks. */
export interface Presence {
  kind: "added" | "removed";
  symbol: string;
  declaration: Declaration;
  /** The old type, for a member. */
  owner?: Shape & Side;
}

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
export function changed({ old, new: next }: Change<Side>, before: Type, after: Type): string {
  const [from, to] = [old.print.type(before), next.print.type(after)];
  if (from.length + to.length > longestTypesInMessage) return "changed";
  return from === to ? `changed to another type that is also called ${to}` : `changed from ${from} to ${to}`;
}

/** Says how one printed constraint became another. Of a long union it gives only the terms that differ. */
export function termDifference(before: string, after: string): string {
  const [oldTerms, newTerms] = [before.split(" | "), after.split(" | ")];
  const lost = oldTerms.filter((term) => !newTerms.includes(term));
  const gained = newTerms.filter((term) => !oldTerms.includes(term));
  if (lost.length === oldTerms.length || lost.length + gained.length === 0 || /[{}]/.test(before + after))
    return `went from ${before} to ${after}`;
  return [lost.length > 0 && `lost ${lost.join(" | ")}`, gained.length > 0 && `gained ${gained.join(" | ")}`]
    .filter(Boolean)
    .join(" and ");
}
