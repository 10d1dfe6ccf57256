import { isMoreSevere, mostSevere, type Severity } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import type { Draft } from "./context.js";

/** Leaves one draft for each edit of the source, with the drafts on other symbols that show the same edit. */
export function mergeDrafts(drafts: readonly Draft[]): { draft: Draft; others: Draft[] }[] {
  const reported = new Map<string, Severity | undefined>();
  for (const { target, ifStable, severity } of drafts.filter(({ target }) => !target.follows)) {
    const told = (target.exports && ifStable) ?? severity;
    for (const ref of [target.refs.old ?? [], target.refs.new ?? []].flat())
      reported.set(ref, mostSevere([reported.get(ref) ?? told, told]));
  }
  // A computed type follows its sources without a finding of its own, unless the change is more severe there.
  const isOwnChange = ({ target, severity }: Draft) =>
    [...(target.follows ?? [])].map((ref) => reported.get(ref)).every((told) => !told || isMoreSevere(severity, told));
  return [...groupBy(drafts.filter(isOwnChange), (draft) => editOf(draft) ?? draft).values()].map((group) => {
    const worst = group.reduce((left, right) => (isMoreSevere(right.severity, left.severity) ? right : left));
    const distance = ({ target }: Draft) =>
      (target.steps.length + (target.follows ? 100 : 0)) * 1e7 + (target.linesFromOwner ?? 0);
    const nearest = group.reduce((left, right) => (distance(right) < distance(left) ? right : left));
    const draft = nearest.rule === worst.rule ? { ...nearest, severity: worst.severity } : worst;
    return { draft, others: group.filter(({ target }) => target !== draft.target) };
  });
}

function editOf({ rule, target: { origin, steps } }: Draft): string | undefined {
  const below = steps.slice(origin?.depth).slice(0, rule.coversWholeStep ? 1 : undefined);
  return origin && [rule.topic ?? rule.id, origin.key, ...below].join("\n");
}
