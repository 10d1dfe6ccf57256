import type { Severity } from "../../../model/change.js";

export const no = 0;
export const maybe = 1;
export const yes = 2;
export type Answer = typeof no | typeof maybe | typeof yes;

export const answer = (condition: boolean): Answer => (condition ? yes : no);
export const least = (left: Answer, right: Answer): Answer => (left < right ? left : right);
export const most = (left: Answer, right: Answer): Answer => (left > right ? left : right);

export function every<Item>(items: readonly Item[], test: (item: Item, index: number) => Answer): Answer {
  return items.reduce<Answer>((result, item, index) => (result === no ? no : least(result, test(item, index))), yes);
}

export function some<Item>(items: readonly Item[], test: (item: Item) => Answer): Answer {
  return items.reduce<Answer>((result, item) => (result === yes ? yes : most(result, test(item))), no);
}

/** Which way the values of a type pass between a package and its consumers. */
export interface Flow {
  /** Consumers supply them. */
  in: Answer;
  /** Consumers receive them. */
  out: Answer;
  /** Only its members pass, one at a time, as those of an event map do. Nobody writes a whole value. */
  piecemeal?: boolean;
}

export const unused: Flow = { in: no, out: no };
export const input: Flow = { in: yes, out: no };
export const output: Flow = { in: no, out: yes };
export const bothWays: Flow = { in: yes, out: yes };
export const unsettled: Flow = { in: maybe, out: maybe };

export const flip = (flow: Flow): Flow => ({ ...flow, in: flow.out, out: flow.in });
export const inPieces = (flow: Flow): Flow => ({ ...flow, piecemeal: true });
export const asWhole = (flow: Flow): Flow => ({ in: flow.in, out: flow.out });
const isUnused = (flow: Flow) => flow.in === no && flow.out === no;
export const join = (left: Flow, right: Flow): Flow => ({
  in: most(left.in, right.in),
  out: most(left.out, right.out),
  piecemeal: [left, right].every((flow) => flow.piecemeal === true || isUnused(flow)),
});
export const sameFlow = (left: Flow, right: Flow) =>
  left.in === right.in && left.out === right.out && (isUnused(left) || !left.piecemeal === !right.piecemeal);

/** The flow of a type argument, given that of the whole and how the parameter is used in an output. */
export function through(whole: Flow, variance: Flow): Flow {
  const scaled = (flow: Flow, limit: Answer) => ({ in: least(flow.in, limit), out: least(flow.out, limit) });
  return { ...join(scaled(whole, variance.out), scaled(flip(whole), variance.in)), piecemeal: variance.piecemeal };
}

/** The grade of a change, given whether there are consumers of the kind that it harms. */
export function gradeFor(harmed: Answer): Severity {
  return harmed === yes ? "breaking" : harmed === maybe ? "review" : "compatible";
}
