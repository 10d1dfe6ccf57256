import { type AffectedSymbol, type Finding, isMoreSevere } from "../../../model/change.js";
import { groupBy, unique } from "../../../support/collections.js";
import { andMore } from "../../../support/text.js";
import type { Draft } from "./context.js";
import { editOf } from "./merging.js";

/** A finding in the API that some export conditions lead to. */
export interface ConditionalFinding {
  finding: Finding;
  draft: Draft;
  conditions: string[];
}

/** Reports an edit once, even if each condition exposes it through another symbol. */
export function mergeConditions(found: ConditionalFinding[], all: string[]): Finding[] {
  const bySymbol = groupBy(found, ({ finding }) => `${finding.rule} ${finding.id} ${finding.subject}`);
  const byEdit = groupBy([...bySymbol.values()], ([{ draft, finding }]) => editOf(draft) ?? declarationEditOf(finding));
  return [...byEdit.values()].map((groups) => asOneFinding(groups.flat(), all));
}

/** A declaration is the same under whichever subpath it is exported. */
function declarationEditOf({ rule, id, symbol, subject, location }: Finding): string {
  return JSON.stringify([rule, location ?? id, symbol, subject]);
}

function asOneFinding(group: ConditionalFinding[], all: string[]): Finding {
  const { finding, draft } = group.reduce((left, right) => (speaksBetter(right.draft, left.draft) ? right : left));
  const under = unique(group.flatMap((it) => (it.draft.severity === draft.severity ? it.conditions : [])));
  const limit = `This applies only under the ${under.length > 1 ? "conditions" : "condition"} ${andMore(under)}.`;
  const nameOf = ({ scope, symbol }: AffectedSymbol) => `${scope}:${symbol}`;
  const places = groupBy(
    group.flatMap(({ finding: { scope, symbol, alsoAffects = [] } }) => [{ scope, symbol }, ...alsoAffects]),
    nameOf,
  );
  places.delete(nameOf(finding));
  return {
    ...finding,
    message: under.length < all.length ? `${finding.message} ${limit}` : finding.message,
    alsoAffects: places.size > 0 ? [...places.values()].map(([place]) => place) : undefined,
    oldLines: unique(group.flatMap((it) => it.finding.oldLines)),
    newLines: unique(group.flatMap((it) => it.finding.newLines)),
  };
}

/** It is more severe, or as severe and nearer to the edit. */
function speaksBetter(one: Draft, other: Draft): boolean {
  return one.severity === other.severity
    ? one.target.steps.length < other.target.steps.length
    : isMoreSevere(one.severity, other.severity);
}
