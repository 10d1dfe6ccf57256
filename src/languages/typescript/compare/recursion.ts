import type { Type } from "../api/model.js";

/** A pair of generic types met this often inside itself keeps growing, and will show nothing new. */
const mostRepeats = 5;
const deepest = 100;
/** How many pairs one question may lead to. */
const budget = 20_000;

/** Answers questions about recursive types: a question met again while it is open counts as holding. */
export class Recursion<Result> {
  readonly #results = new Map<string, Result>();
  readonly #repeats = new Map<string, number>();
  /** The results that rest on a question which is still open. */
  readonly #trail: string[] = [];
  #depth = 0;
  #steps = 0;

  constructor(
    private readonly holds: Result,
    private readonly tooHard: Result,
  ) {}

  ask(left: Type, right: Type, tag: string, work: () => Result): Result {
    if (left.kind !== "named" && right.kind !== "named") return work();
    const key = tag + JSON.stringify([left, right]);
    const known = this.#results.get(key);
    if (known !== undefined) return known;
    const family = left.kind === "named" && right.kind === "named" ? `${tag}${left.ref}\n${right.ref}` : key;
    const repeats = this.#repeats.get(family) ?? 0;
    if (repeats >= mostRepeats) return this.holds;
    if (this.#depth === 0) this.#steps = this.#trail.length = 0;
    if (this.#depth > deepest || ++this.#steps > budget) return this.tooHard;

    const mark = this.#trail.length;
    this.#results.set(key, this.holds);
    this.#repeats.set(family, repeats + 1);
    this.#depth++;
    const result = work();
    this.#depth--;
    this.#repeats.set(family, repeats);
    if (result === this.holds) this.#trail.push(key);
    else for (const assumed of this.#trail.splice(mark)) this.#results.delete(assumed);
    this.#results.set(key, result);
    return result;
  }
}
