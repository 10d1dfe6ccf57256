import type { Type } from "../model/api.js";
import { childrenOf, named, variable } from "../model/types.js";
import type { ComparisonContext } from "./context.js";
import type { Walk } from "./walk.js";

/** Queues the unexported types that both mention under one name. */
export function noteNamesakes(
  { table, pairing, namesakes, strict }: Walk,
  oldType: Type,
  newType: Type,
  user: ComparisonContext,
): void {
  const mentioned = (type: Type): string[] =>
    type.kind === "computed"
      ? mentioned(type.resolved)
      : [...(type.kind === "named" ? [type.ref] : []), ...childrenOf(type).flatMap(mentioned)];
  const [ours, theirs] = [new Set(mentioned(oldType)), new Set(mentioned(newType))];
  const partnersOf = (ref: string, others: Set<string>) =>
    [...others].filter((other) => pairing.areNamesakes(ref, other));
  // One without a partner was renamed or written out, and may hold others that have one.
  for (const [refs, others] of [
    [ours, theirs],
    [theirs, ours],
  ] as const) {
    for (const ref of refs) {
      const { body, bases } = table.get(ref);
      if (pairing.isUnpaired(ref) && partnersOf(ref, others).length === 0)
        for (const inner of [body, ...bases].flatMap(mentioned)) refs.add(inner);
    }
  }
  for (const ref of ours) {
    const partners = partnersOf(ref, theirs);
    const open = (it: string) => named(it, table.get(ref).typeParameters.map(variable));
    const partner = partners.find((it) => it.endsWith(ref)) ?? partners[0];
    if (!partner || partners.some((it) => strict.same(open(ref), open(it)))) continue;
    const key = `${ref}\n${partner}\n${user.unstable === undefined}`;
    if (!namesakes.has(key)) namesakes.set(key, { old: ref, new: partner, user });
  }
}
