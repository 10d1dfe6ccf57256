import type { Pair } from "../../../support/collections.js";
import type { Rule as KitRule } from "../../kit/rule.js";
import type { Printer } from "../listing/printer.js";
import type { Conformance, Declaration, NamedType, Package, Shape, Type } from "../model/api.js";
import type { Module } from "../model/module.js";
import type { Same } from "../model/type-sets.js";

/** The subject of each check that a rule can have. */
export interface Cases {
  package: Pair<Package> & { importPath: string };
  presence: Presence;
  declaration: DeclarationChange;
  type: TypeChange;
  /** A type that joined one that callers already had. */
  merge: { symbol: string; mergedInto: string };
  conformance: ConformanceChange;
}

export interface RuleData {
  /** The rule says nothing about a type of which callers cannot get a value. */
  needsValue?: true;
}

export type Rule = KitRule<Cases, RuleData>;

/** One version of the module, and how it writes types. */
export interface ModuleView {
  module: Module;
  print: Printer;
}

export interface Change<Old extends ModuleView, New extends ModuleView = Old> {
  /** As callers write it, such as `Client.Connect`. */
  symbol: string;
  old: Old;
  new: New;
  /** Takes an old type, then a new one. */
  same: Same;
}

/** A name or a member that both sides have. */
export type DeclarationChange = Change<ModuleView & Declaration>;

/** A defined type and its counterpart. */
export interface TypeChange extends Change<
  ModuleView & Shape & { type: NamedType },
  ModuleView & Shape & { type: Type }
> {
  /** Whether callers could neither name a type of the old module nor get a value of it. */
  wasUnobtainable: (id: string) => boolean;
}

/** A name or a member that one side lacks. */
export interface Presence {
  kind: "added" | "removed";
  symbol: string;
  declaration: Declaration;
  /** The old type, for a member. */
  owner?: Shape & ModuleView;
}

/** An old type's conformance to a sealed interface or a constraint, and what stands for that interface now. */
export interface ConformanceChange extends TypeChange {
  conformance: Conformance;
  counterpart: Type;
}
