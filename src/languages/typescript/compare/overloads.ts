import { groupBy } from "../../../support/collections.js";
import type { Signature } from "../model/api.js";
import { overlap } from "../model/overlap.js";
import { objectOf } from "../model/types.js";
import type { Sides } from "../rules/rule.js";
import { type OverloadPair, overloadRules } from "../rules/signatures.js";
import { some, yes } from "../model/flow.js";
import { OverloadMatcher } from "./overload-matching.js";
import { compareSignatures } from "./signatures.js";
import { declaredAt, type Hit, judge, type Site } from "./context.js";
import { noteNamesakes } from "./types.js";
import type { Walk } from "./walk.js";

/** Matches each old signature with a new one, then judges the pairs, those left over, and the order. */
export function compareOverloads(walk: Walk, old: Signature[], next: Signature[], site: Site): void {
  const siteFor = (signatures: Sides<Signature>) => overloadSite(site, old, next, signatures);
  const matcher = new OverloadMatcher(walk, old, next);
  const leftOver: OverloadPair[] = [];
  const start = walk.hits.length;
  for (const before of old) {
    const after = matcher.partners.get(before);
    if (after) {
      compareSignatures(walk, before, after, siteFor({ old: before, next: after }));
    } else {
      noteNamesakes(walk, objectOf({ calls: [before] }), objectOf({ calls: next }), site);
      leftOver.push({ old: before, flow: site.flow, ...matcher.fateOf(before) });
    }
  }
  const origins = new Map([...matcher.partners].map(([before, after]) => [after, before]));
  next.forEach((after, index) => {
    const before = origins.get(after);
    const shadows = next.slice(index + 1).some((later) => {
      const rival = origins.get(later);
      const wasAhead = rival && (!before || old.indexOf(rival) < old.indexOf(before));
      return (
        wasAhead && overlap(walk.table, after, later) && answersOtherwise(walk, after, later, before !== undefined)
      );
    });
    if (before && !shadows) return;
    const isServed =
      before || !site.flow.in ? yes : some(old, (candidate) => walk.subtyping.serves(candidate, after, true));
    leftOver.push({ old: before, next: after, flow: site.flow, isServed, shadows, isFirst: old.length === 0 });
  });
  const hits = leftOver.flatMap((pair) =>
    judge(overloadRules, pair, { ...siteFor(pair), unstable: site.unstable ?? pair.old?.unstable }),
  );
  walk.hits.push(...oneForEachVerdict([...walk.hits.splice(start), ...hits]));
}

function overloadSite(site: Site, old: Signature[], next: Signature[], signatures: Sides<Signature>): Site {
  const { showSignatures } = site;
  const position = signatures.old
    ? `overload ${old.indexOf(signatures.old) + 1}`
    : `new overload ${next.findIndex((it) => it === signatures.next) + 1}`;
  const shown = showSignatures ? { ...site, show: () => showSignatures(signatures) } : site;
  const subject = [site.subject ?? [], position].flat().join(", ");
  const named = old.length > 1 || next.length > 1 ? { ...shown, subject, noun: "the overload" } : shown;
  return declaredAt(named, "signature", signatures.old?.at, signatures.next?.at);
}

/** What is said of many overloads alike is one row. */
function oneForEachVerdict(hits: Hit[]): Hit[] {
  return [
    ...groupBy(hits, ({ rule, severity, message, site }) => `${rule} ${severity} ${site.symbol} ${message}`).values(),
  ].flatMap((group) => {
    const [first] = group;
    const others = group.length > 2 ? `${group.length - 1} more overloads` : "one more overload";
    // Two whole overloads are worth showing; one edit made to two is not.
    const isRepeat =
      group.length > (first.site.steps.length > 0 ? 1 : 2) && new Set(group.map(({ site }) => site.subject)).size > 1;
    return isRepeat ? { ...first, message: `${first.message} So it is with ${others}.` } : group;
  });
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
