import type { Type } from "../model/api.js";
import type { TypeIds } from "../model/identity.js";

/** A pair of generic types met this often inside itself keeps growing, and will show nothing new. */
const mostRepeats = 5;
const deepest = 100;
/** How many pairs one question may lead to. */
const budget = 5000;

/** Answers questions about recursive types: a question met again while it is open counts as holding. */
export class Recursion<Result> {
  readonly #settled = new Map<string, Result>();
  /** The open questions, outermost first, each with the pair of declarations that it is about. */
  readonly #open: { key: string; family: string }[] = [];
  /** The questions that hold if the open ones do. */
  readonly #assumed = new Set<string>();
  readonly #assumedInOrder: string[] = [];
  #steps = 0;

  constructor(
    private readonly ids: TypeIds,
    private readonly holds: Result,
    private readonly tooHard: Result,
  ) {}

  ask(left: Type, right: Type, tag: string, work: () => Result): Result {
    if (left.kind !== "named" && right.kind !== "named") return work();
    const key = `${tag}${this.ids.of(left)} ${this.ids.of(right)}`;
    const known = this.#assumed.has(key) ? this.holds : this.#settled.get(key);
    if (known !== undefined) return known;
    const family = left.kind === "named" && right.kind === "named" ? `${tag}${left.ref}\n${right.ref}` : key;
    const kin = this.#open.filter((question) => question.family === family);
    if (kin.length >= mostRepeats || kin.some((question) => question.key === key)) return this.holds;
    if (this.#open.length > deepest || ++this.#steps > budget) return this.tooHard;

    const mark = this.#assumedInOrder.length;
    this.#open.push({ key, family });
    let result: Result | undefined;
    try {
      result = work();
      return result;
    } finally {
      this.#close(key, mark, result);
    }
  }

  /** There is no result if the work was abandoned. */
  #close(key: string, mark: number, result: Result | undefined): void {
    this.#open.pop();
    if (result === this.holds) {
      this.#assumed.add(key);
      this.#assumedInOrder.push(key);
    } else {
      if (result !== undefined) this.#settled.set(key, result);
      for (const withdrawn of this.#assumedInOrder.splice(mark)) this.#assumed.delete(withdrawn);
    }
    if (this.#open.length > 0) return;
    for (const confirmed of this.#assumedInOrder.splice(0)) this.#settled.set(confirmed, this.holds);
    this.#assumed.clear();
    this.#steps = 0;
  }
}
