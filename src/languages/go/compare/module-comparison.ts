import type { Module } from "../model/module.js";
import type { Same } from "../model/type-sets.js";
import type { Place } from "./findings.js";
import { Matcher } from "./matcher.js";
import { obtainableTypes } from "../model/obtainable-types.js";

/** Two versions of a module, and what is known of how their types correspond. */
export class Sides {
  readonly matcher: Matcher<Place>;
  #obtainable: Set<string> | undefined;

  constructor(
    readonly old: Module,
    readonly next: Module,
    namesakes: ReadonlySet<string>,
  ) {
    this.matcher = new Matcher(old, next, namesakes);
  }

  sameAt(place: Place): Same {
    return (old, next) => this.matcher.same(old, next, place);
  }

  wasOutOfReach(id: string): boolean {
    if (!this.old.isNameless(id)) return false;
    this.#obtainable ??= obtainableTypes(this.old);
    return !this.#obtainable.has(id);
  }
}
