import { memoize } from "../../../support/collections.js";
import type { Parameter, Signature } from "../model/api.js";
import { type Answer, maybe, no, some, yes } from "../model/flow.js";
import { keyword, undefinedType, unionOf } from "../model/types.js";
import type { OverloadPair } from "../rules/rule.js";
import type { Walk } from "./walk.js";

type Fate = Pick<OverloadPair, "isServed" | "isSplit" | "refused">;

const mostCalls = 24;
/** With more overloads than this left over on a side, the list was rewritten, and likeness says nothing. */
const mostGuesses = 3;

/** Finds the new signature that each old one became. */
export class OverloadMatcher {
  readonly partners = new Map<Signature, Signature>();
  readonly #free: Set<Signature>;

  constructor(
    private readonly walk: Walk,
    private readonly old: Signature[],
    private readonly next: Signature[],
  ) {
    this.#free = new Set(next);
    if (old.length === 1 && next.length === 1) {
      this.#pairBy(() => 1);
      return;
    }
    for (const equivalence of [walk.byName, walk.bySpelling])
      this.#pairBy((oldSignature, newSignature) =>
        Number(equivalence.sameSignatures(oldSignature, newSignature, false)),
      );
    this.#pairBy((oldSignature, newSignature) =>
      this.#coverage(oldSignature).get(newSignature) === yes ? 1 + likeness(walk, oldSignature, newSignature) : 0,
    );
    const open = old.filter((oldSignature) => !this.partners.has(oldSignature));
    const lost = open.filter(
      (oldSignature) => this.fateOf(oldSignature).isServed !== yes && !this.fateOf(oldSignature).isSplit,
    );
    // One that surely refuses its calls is not its successor while another may take them.
    const mayBe = (oldSignature: Signature, newSignature: Signature) =>
      lost.includes(oldSignature) &&
      this.#coverage(oldSignature).get(newSignature) === this.fateOf(oldSignature).isServed;
    // Where the list kept its shape, each overload is still where it was.
    if (sameLayouts(open, [...this.#free])) {
      const free = [...this.#free];
      this.#pairBy((oldSignature, newSignature) =>
        Number(
          mayBe(oldSignature, newSignature) &&
            open.indexOf(oldSignature) === free.indexOf(newSignature) &&
            likeness(walk, oldSignature, newSignature) > 0.5,
        ),
      );
    }
    if (lost.length > mostGuesses && lost.length !== this.#free.size) return;
    const threshold = this.#free.size === 1 && lost.length === 1 ? 0 : 0.5;
    this.#pairBy((oldSignature, newSignature) =>
      mayBe(oldSignature, newSignature) ? likeness(walk, oldSignature, newSignature) - threshold : 0,
    );
  }

  #pairBy(scoreOf: (oldSignature: Signature, newSignature: Signature) => number): void {
    const open = this.old.filter((oldSignature) => !this.partners.has(oldSignature));
    const scored = open.flatMap((oldSignature) =>
      [...this.#free].map((newSignature) => ({
        before: oldSignature,
        after: newSignature,
        score: scoreOf(oldSignature, newSignature),
      })),
    );
    for (const { before, after } of scored
      .filter(({ score }) => score > 0)
      .sort((left, right) => right.score - left.score)) {
      if (!this.partners.has(before) && this.#free.delete(after)) this.partners.set(before, after);
    }
  }

  readonly #coverage = memoize(
    (oldSignature: Signature) =>
      new Map(this.next.map((newSignature) => [newSignature, this.#covers(newSignature, oldSignature)])),
  );

  /** A call with more arguments than there are parameters does not compile, although such a function is assignable. */
  #covers(candidate: Signature, call: Signature): Answer {
    const [taken, given] = [this.walk.table.parametersOf(candidate), this.walk.table.parametersOf(call)];
    const room = (parameters: Parameter[]) => (parameters.some(({ rest }) => rest) ? Infinity : parameters.length);
    const required = (parameters: Parameter[]) => parameters.filter(({ optional, rest }) => !optional && !rest).length;
    return room(taken) >= room(given) && required(taken) <= required(given)
      ? this.walk.subtyping.serves(candidate, call, false)
      : no;
  }

  /** What became of the calls of an old signature. */
  readonly fateOf = memoize((oldSignature: Signature): Fate => {
    const byOne = some([...this.#coverage(oldSignature).values()], (it) => it);
    const isServed = byOne !== yes && this.#isServedByLength(oldSignature) ? yes : byOne;
    const calls =
      isServed === yes || this.next.length < 2 || this.old.length > 2 * this.next.length
        ? []
        : this.#callsOf(oldSignature);
    return { isServed, ...this.#splitOf(oldSignature, calls) };
  });

  /** Undefined unless the calls now go to several signatures. */
  #splitOf(oldSignature: Signature, calls: Signature[]): Fate | undefined {
    const answersTo = (call: Signature) => this.next.map((newSignature) => this.#covers(newSignature, call));
    const answers = calls.map((call) => answersTo({ ...call, returns: keyword("void"), guard: undefined }));
    const likeliest = this.#likeliest(oldSignature);
    // Where a new signature takes the same numbers of arguments, only a sure taker shows that calls went elsewhere.
    const countsDoubtful = !likeliest || layoutOf(likeliest) !== layoutOf(oldSignature);
    const takerOf = (row: Answer[]) =>
      this.next[row.includes(yes) || !countsDoubtful ? row.indexOf(yes) : row.indexOf(maybe)];
    const takers = new Set(answers.map(takerOf).filter(Boolean));
    const isSplit = takers.size > 1 || (takers.size === 1 && likeliest !== undefined && !takers.has(likeliest));
    if (!isSplit) return undefined;
    const refused = calls.find((_call, index) => answers[index]?.every((it) => it === no));
    const lost = refused ?? calls.find((call) => answersTo(call).every((it) => it === no));
    const call = lost && this.walk.printer.signature(lost, new Map(), null);
    return {
      isServed: lost ? no : maybe,
      isSplit: true,
      refused: call && (refused ? call : `${call} and gives the old result`),
    };
  }

  /** Whether each number of arguments has an overload that takes all that the optional parameters took. */
  #isServedByLength(oldSignature: Signature): boolean {
    const parameters = this.walk.table.parametersOf(oldSignature);
    const fewest = parameters.findIndex(({ optional }) => optional);
    if (fewest < 0 || this.next.length < 2) return false;
    const passed = parameters.map((it) =>
      it.optional ? { ...it, type: unionOf([it.type, undefinedType]), optional: undefined } : it,
    );
    return [...passed.map((_, length) => passed.slice(0, length)).slice(fewest), passed]
      .map((list) => ({ ...oldSignature, parameters: list }))
      .every((call) => this.next.some((newSignature) => this.#covers(newSignature, call) === yes));
  }

  #likeliest(oldSignature: Signature): Signature | undefined {
    const scored = [...this.#free].map((newSignature) => ({
      after: newSignature,
      score: likeness(this.walk, oldSignature, newSignature),
    }));
    return scored.sort((left, right) => right.score - left.score)[0]?.after;
  }

  /** The signature once for each number of arguments, and for each member of a union. */
  #callsOf(signature: Signature): Signature[] {
    const { table } = this.walk;
    const complete: Parameter[][] = [];
    let partial: Parameter[][] = [[]];
    for (const parameter of table.parametersOf(signature)) {
      if (parameter.optional) complete.push(...partial);
      const variants = table.variants(parameter.type);
      const types =
        parameter.rest || variants.length * partial.length > mostCalls || variants.length === 1
          ? [parameter.type]
          : variants;
      partial = partial.flatMap((list) => types.map((type) => [...list, { ...parameter, type, optional: undefined }]));
    }
    return [...complete, ...partial].map((parameters) => ({ ...signature, parameters }));
  }
}

/** From 0 to 1. */
function likeness({ table, byName, pairing }: Walk, first: Signature, second: Signature): number {
  const [oldSignature, newSignature] = pairing.alignSignatures(first, second);
  const [ours, theirs] = [table.parametersOf(oldSignature), table.parametersOf(newSignature)];
  const byParameters = ours.map((parameter, index) => {
    const partner = theirs[index];
    if (!partner) return 0;
    const isOtherCase = parameter.type.kind === "literal" && partner.type.kind === "literal";
    return byName.same(parameter.type, partner.type) ? 1 : isOtherCase ? -ours.length : byLook(parameter, partner);
  });
  const points = [
    ...byParameters,
    Number(ours.length === theirs.length),
    Number(byName.same(oldSignature.returns, newSignature.returns)) / 2,
  ];
  return Math.max(points.reduce((sum, point) => sum + point) / (Math.max(ours.length, theirs.length) + 1.5), 0);
}

function sameLayouts(oldSignatures: Signature[], newSignatures: Signature[]): boolean {
  return oldSignatures.map(layoutOf).join() === newSignatures.map(layoutOf).join();
}

function layoutOf({ parameters }: Signature): string {
  return parameters.map(({ optional, rest }) => (rest ? "..." : optional ? "?" : "!")).join("");
}

function byLook(oldParameter: Parameter, newParameter: Parameter): number {
  if (oldParameter.name !== newParameter.name || oldParameter.rest !== newParameter.rest) return 0;
  return (oldParameter.type.kind === "keyword") === (newParameter.type.kind === "keyword") ? 0.7 : 0.55;
}
