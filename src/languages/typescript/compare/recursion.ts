import type { Type } from "../model/api.js";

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
  #assumed = new Set<string>();
  #steps = 0;

  constructor(
    private readonly holds: Result,
    private readonly tooHard: Result,
  ) {}

  ask(left: Type, right: Type, tag: string, work: () => Result): Result {
    if (left.kind !== "named" && right.kind !== "named") return work();
    const key = `${tag}${this.#idOf(left)} ${this.#idOf(right)}`;
    const known = this.#assumed.has(key) ? this.holds : this.#settled.get(key);
    if (known !== undefined) return known;
    const family = left.kind === "named" && right.kind === "named" ? `${tag}${left.ref}\n${right.ref}` : key;
    const kin = this.#open.filter((question) => question.family === family);
    if (kin.length >= mostRepeats || kin.some((question) => question.key === key)) return this.holds;
    if (this.#open.length > deepest || ++this.#steps > budget) return this.tooHard;

    const mark = this.#assumed.size;
    this.#open.push({ key, family });
    const result = work();
    this.#open.pop();
    if (result === this.holds) {
      this.#assumed.add(key);
    } else {
      this.#settled.set(key, result);
      if (this.#assumed.size > mark) this.#assumed = new Set([...this.#assumed].slice(0, mark));
    }
    if (this.#open.length === 0) this.#settle();
    return result;
  }

  #settle(): void {
    for (const key of this.#assumed) this.#settled.set(key, this.holds);
    this.#assumed = new Set();
    this.#steps = 0;
  }

  readonly #ids = new WeakMap<Type, number>();
  readonly #idsByText = new Map<string, number>();

  /** Equal types get one number. */
  #idOf(type: Type): number {
    let id = this.#ids.get(type);
    if (id === undefined) {
      const text = JSON.stringify(type);
      id = this.#idsByText.get(text) ?? this.#idsByText.size;
      this.#idsByText.set(text, id);
      this.#ids.set(type, id);
    }
    return id;
  }
}
