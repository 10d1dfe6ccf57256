import type { Signature } from "../api/model.js";
import { overlap } from "../api/overlap.js";
import { objectOf } from "../api/types.js";
import type { Sides } from "../rules/rule.js";
import { overloadRules } from "../rules/signatures.js";
import { some, yes } from "./flow.js";
import { compareSignatures } from "./signatures.js";
import { declaredAt, type Site } from "./site.js";
import { noteNamesakes } from "./types.js";
import type { Walk } from "./walk.js";

/** Matches each old signature with a new one, then judges the pairs, those left over, and the order. */
export function compareOverloads(walk: Walk, old: Signature[], next: Signature[], site: Site): void {
  const { subtyping, table } = walk;
  const isOverloaded = old.length > 1 || next.length > 1;
  const siteFor = (signatures: Sides<Signature>): Site => {
    const { showSignatures } = site;
    const place = signatures.old
      ? `overload ${old.indexOf(signatures.old) + 1}`
      : `new overload ${next.findIndex((it) => it === signatures.next) + 1}`;
    const shown = showSignatures ? { ...site, show: () => showSignatures(signatures) } : site;
    const named = isOverloaded
      ? { ...shown, subject: [site.subject ?? [], place].flat().join(", "), noun: "the overload" }
      : shown;
    return declaredAt(named, "signature", signatures.old?.at, signatures.next?.at);
  };
  const partners = match(walk, old, next);
  for (const before of old) {
    const after = partners.get(before);
    const here = siteFor({ old: before, next: after });
    if (after) {
      compareSignatures(walk, before, after, here);
    } else {
      const isServed = some(next, (candidate) => covers(walk, candidate, before));
      noteNamesakes(walk, objectOf({ calls: [before] }), objectOf({ calls: next }), here);
      walk.judge(
        overloadRules,
        { old: before, flow: site.flow, isServed },
        { ...here, unstable: here.unstable ?? before.unstable },
      );
    }
  }
  const origins = new Map([...partners].map(([before, after]) => [after, before]));
  next.forEach((after, index) => {
    const before = origins.get(after);
    const overtaken = next.slice(index + 1).filter((later) => {
      const rival = origins.get(later);
      return rival && (!before || old.indexOf(rival) < old.indexOf(before)) && overlap(table, after, later);
    });
    const shadows = overtaken.some((later) => answersOtherwise(walk, after, later, before !== undefined));
    if (before && !shadows) return;
    const isServed = before ? yes : some(old, (candidate) => subtyping.serves(candidate, after, true));
    walk.judge(
      overloadRules,
      { old: before, next: after, flow: site.flow, isServed, shadows },
      siteFor({ old: before, next: after }),
    );
  });
}

/** A call with more arguments than there are parameters does not compile, although such a function is assignable. */
function covers({ subtyping, table }: Walk, candidate: Signature, old: Signature) {
  const room = (signature: Signature) => {
    const parameters = table.parametersOf(signature);
    return parameters.some(({ rest }) => rest) ? Infinity : parameters.length;
  };
  return room(candidate) >= room(old) ? subtyping.serves(candidate, old, false) : 0;
}

/** Whether calls that `first` takes from `second` may get a result that their code is not ready for. */
function answersOtherwise(
  { subtyping, table, pairing }: Walk,
  first: Signature,
  second: Signature,
  hasMoved: boolean,
): boolean {
  const [theirs, ours] = pairing.alignSignatures(second, first);
  if (subtyping.fits(ours.returns, theirs.returns, false) === yes && !(theirs.guard && !ours.guard)) return false;
  if (hasMoved) return true;
  // Object types overlap in theory all the time, so a new overload counts only where one's arguments suit the other.
  const [left, right] = [table.parametersOf(ours), table.parametersOf(theirs)];
  return left.every((parameter, index) => {
    const rival = right[index];
    if (!rival || parameter.optional) return true;
    const [one, other] = [table.argumentType(parameter), table.argumentType(rival)];
    return table
      .variants(one)
      .some((a) =>
        table.variants(other).some((b) => subtyping.fits(a, b, true) !== 0 || subtyping.fits(b, a, true) !== 0),
      );
  });
}

function match(walk: Walk, old: Signature[], next: Signature[]): Map<Signature, Signature> {
  const partners = new Map<Signature, Signature>();
  const free = new Set(next);
  const pairBy = (scoreOf: (before: Signature, after: Signature) => number) => {
    const open = old.filter((before) => !partners.has(before));
    const scored = open.flatMap((before) =>
      [...free].map((after) => ({ before, after, score: scoreOf(before, after) })),
    );
    for (const { before, after } of scored
      .filter(({ score }) => score > 0)
      .sort((left, right) => right.score - left.score)) {
      if (!partners.has(before) && free.delete(after)) partners.set(before, after);
    }
  };
  if (old.length === 1 && next.length === 1) {
    pairBy(() => 1);
    return partners;
  }
  pairBy((before, after) => Number(walk.byName.sameSignatures(before, after, false)));
  pairBy((before, after) => (covers(walk, after, before) === yes ? 1 + likeness(walk, before, after) : 0));
  const isSpent = (before: Signature) => next.some((after) => covers(walk, after, before) === yes);
  const spent = new Set(old.filter((before) => !partners.has(before) && isSpent(before)));
  const isLastPair = free.size === 1 && old.length - partners.size - spent.size === 1;
  pairBy((before, after) => (spent.has(before) ? 0 : likeness(walk, before, after) - (isLastPair ? 0 : 0.5)));
  return partners;
}

/** From 0 to 1. */
function likeness({ table, byName, pairing }: Walk, first: Signature, second: Signature): number {
  const [old, next] = pairing.alignSignatures(first, second);
  const [ours, theirs] = [table.parametersOf(old), table.parametersOf(next)];
  const byParameters = ours.map((parameter, index) => {
    const partner = theirs[index];
    if (!partner) return 0;
    const isOtherCase = parameter.type.kind === "literal" && partner.type.kind === "literal";
    return byName.same(parameter.type, partner.type)
      ? 1
      : isOtherCase
        ? -ours.length
        : parameter.name === partner.name && parameter.rest === partner.rest
          ? 0.7
          : 0;
  });
  const points = [
    ...byParameters,
    Number(ours.length === theirs.length),
    Number(byName.same(old.returns, next.returns)) / 2,
  ];
  return Math.max(points.reduce((sum, point) => sum + point) / (Math.max(ours.length, theirs.length) + 1.5), 0);
}
