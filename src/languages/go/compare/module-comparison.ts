import type { Both } from "../../../support/collections.js";
import type { Module } from "../model/module.js";
import type { Same } from "../model/type-sets.js";
import type { FindingTarget } from "./findings.js";
import { Matcher } from "./matcher.js";
import { obtainableTypes } from "../model/obtainable-types.js";

/** Two versions of a module, and what is known of how their types correspond. */
export class ModuleComparison {
  readonly old: Module;
  readonly new: Module;
  readonly matcher: Matcher;
  #obtainable: Set<string> | undefined;

  constructor(modules: Both<Module>, namesakes: ReadonlySet<string>) {
    [this.old, this.new] = [modules.old, modules.new];
    this.matcher = new Matcher(modules.old, modules.new, namesakes);
  }

  sameAt(target: FindingTarget): Same {
    return (oldType, newType) => this.matcher.same(oldType, newType, target);
  }

  wasUnobtainable(id: string): boolean {
    if (!this.old.isNameless(id)) return false;
    this.#obtainable ??= obtainableTypes(this.old);
    return !this.#obtainable.has(id);
  }
}
