import { severities } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import type { Hit } from "./context.js";

/** A hit, with those on other symbols that are the same change. */
export interface Row extends Hit {
  others: Hit[];
}

const gravity = ({ severity }: Hit) => severities.length - severities.indexOf(severity);

/** Leaves one row for each change in the source, however many symbols it shows in. */
export function mergeHits(hits: readonly Hit[]): Row[] {
  const gravest = new Map<string, number>();
  for (const hit of hits.filter(({ site }) => !site.follows)) {
    const told = gravity({ ...hit, severity: (hit.site.exports && hit.ifStable) ?? hit.severity });
    for (const ref of [hit.site.refs.old ?? [], hit.site.refs.next ?? []].flat())
      gravest.set(ref, Math.max(gravest.get(ref) ?? 0, told));
  }
  // A computed type follows its sources without a row of its own, unless the change is graver there.
  const isTold = (hit: Hit) => [...(hit.site.follows ?? [])].some((ref) => (gravest.get(ref) ?? 0) >= gravity(hit));
  const keyOf = ({ rule, site }: Hit) =>
    site.origin && [familyOf(rule), site.origin.key, ...stepsOf(rule, site.steps.slice(site.origin.depth))].join("\n");
  const groups = groupBy(
    hits.filter((hit) => !isTold(hit)),
    (hit) => keyOf(hit) ?? hit,
  );
  return [...groups.values()].map((group) => {
    const worst = group.reduce((left, right) => (gravity(right) > gravity(left) ? right : left));
    const distance = ({ site }: Hit) =>
      (site.steps.length + (site.follows ? 100 : 0)) * 1e7 + (site.linesFromOwner ?? 0);
    const nearest = group.reduce((left, right) => (distance(right) < distance(left) ? right : left));
    const row = nearest.rule === worst.rule ? { ...nearest, severity: worst.severity } : worst;
    return { ...row, others: group.filter(({ site }) => site !== row.site) };
  });
}

/** One change may fall under different rules, as its users pass values one way or the other. */
function familyOf(rule: string): string {
  return rule.replace(/required-/, "").replace(/(input|output)-(narrowed|widened)/, "type-changed");
}

/** One undecided part of a parameter or result is enough to send a person to read all of it. */
function stepsOf(rule: string, steps: string[]): string[] {
  return rule === "ts/type-undecided" ? steps.slice(0, 1) : steps;
}
