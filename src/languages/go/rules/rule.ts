import type { RuleInfo } from "../../../model/change.js";
import type { Declaration, NamedType, Shape, Type } from "../api.js";
import type { Module } from "../module.js";
import type { Printer } from "../printer.js";
import type { Same } from "../type-sets.js";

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
  owner?: Shape;
}

export const nouns = {
  const: "constant",
  var: "variable",
  func: "function",
  type: "type",
  field: "field",
  method: "method",
};

/** "from A to B", with each side's own names. */
export function fromTo({ old, new: next }: Change<Side>, before: Type, after: Type): string {
  const [from, to] = [old.print.type(before), next.print.type(after)];
  return from === to ? `to another type that is also called ${to}` : `from ${from} to ${to}`;
}
