import { ListingLines } from "../../formats/listing-lines.js";
import { mostSevereFirst } from "../../gate/order.js";
import { bumpFor, bumpOf } from "../../gate/version.js";
import { type Change, type Finding, isMoreSevere, mostMembers, type RuleInfo } from "../../model/change.js";
import type { Policy } from "../../model/config.js";
import { baseUnreadable } from "../../model/core-rules.js";
import type { Bump, Problem } from "../../model/report.js";
import { groupBy, unique } from "../../support/collections.js";
import { sha256 } from "../../support/hash.js";
import { isComparison, type TargetComparison } from "./compare.js";
import { findRule, loadLanguage } from "../languages.js";
import { isExtraTarget } from "../model/project-api.js";
import { uncheckedProblems } from "./unchecked.js";

export interface Graded {
  changes: Change[];
  problems: Problem[];
  bump: Bump;
  bumpByProject: Map<string, Bump>;
}

interface TargetFinding {
  outcome: TargetComparison;
  finding: Finding;
}

/** Turns findings into changes: one for all the targets that share it, graded by its rule and the config. */
export async function grade(outcomes: readonly TargetComparison[], overrides: Policy["rules"]): Promise<Graded> {
  const targetFindings = outcomes.flatMap((outcome) => outcome.findings.map((finding) => ({ outcome, finding })));
  const changes: Change[] = [];
  for (const [identity, group] of groupBy(targetFindings, identify)) {
    const [{ outcome, finding }] = group;
    const rule = await findRule(finding.rule);
    if (!rule) throw new Error(`The rule ${finding.rule} is not registered.`);
    // Turning this one off would make a pass of "could not check".
    const override = rule.id === baseUnreadable.id ? undefined : overrides[rule.id];
    if (override === "off") continue;

    const change = toChange(identity, group, rule);
    // What a language grades below its rule, such as experimental API, is never raised.
    const isSpared =
      isMoreSevere(rule.severity, change.severity) && override && isMoreSevere(override, change.severity);
    if (override && !isSpared) change.severity = override;
    change.bump = bumpFor(change, (outcome.old ?? outcome.new)?.release?.version);
    change.members = await membersOf(group[0]);
    changes.push(change);
  }
  const bumpByProject = new Map(
    [...groupBy(changes, ({ project }) => project)].map(([name, own]) => [name, bumpOf(own)]),
  );
  changes.sort(mostSevereFirst);
  return { changes, problems: uncheckedProblems(outcomes), bump: bumpOf(changes), bumpByProject };
}

async function membersOf({ outcome, finding }: TargetFinding): Promise<string[] | undefined> {
  const [snapshot, lines] =
    finding.kind === "added" ? [outcome.new, finding.newLines] : [outcome.old, finding.oldLines];
  if (finding.kind === "changed" || lines.length < 2 || !snapshot || !isComparison(outcome)) return undefined;
  const language = await loadLanguage(snapshot.language);
  const shown = lines.slice(0, mostMembers);
  const listing = new ListingLines(shown, language.listsPlaceholders ? language.listWithMarks?.(snapshot, shown) : []);
  return shown.map((line) => listing.readable(line));
}

function identify({ outcome: { api, builtFor, target }, finding }: TargetFinding): string {
  const { rule, id, subject, before, after } = finding;
  return JSON.stringify([api.language, api.label, builtFor && [builtFor, target], rule, id, subject, before, after]);
}

function toChange(identity: string, group: [TargetFinding, ...TargetFinding[]], rule: RuleInfo): Change {
  const severityOf = ({ finding }: TargetFinding) => finding.severity ?? rule.severity;
  const { outcome, finding } = group.reduce((mostSevere, other) =>
    isMoreSevere(severityOf(other), severityOf(mostSevere)) ? other : mostSevere,
  );
  const { api, builtFor, target } = outcome;
  // An extra target has no baseline, so the usual targets speak for a change that they share with it.
  const usual = group.filter((each) => !isExtraTarget(each.outcome.api, each.outcome.target));
  const deciding = usual.length > 0 ? usual : group;
  const acknowledgements = deciding.map((each) => each.outcome.acknowledged.get(each.finding));
  const acknowledgement = acknowledgements.every(Boolean) ? acknowledgements[0] : undefined;
  const content = deciding.map((one) =>
    JSON.stringify([one.outcome.target, one.finding.oldLines, one.finding.newLines]),
  );
  return {
    project: api.label,
    language: api.language,
    targets:
      builtFor === undefined ? unique(group.map((one) => one.outcome.target)).sort() : unique([builtFor, target]),
    between: builtFor === undefined ? undefined : [builtFor, target],
    scope: finding.scope,
    symbol: finding.symbol,
    id: finding.id,
    subject: finding.subject,
    alsoAffects: finding.alsoAffects,
    kind: finding.kind,
    severity: finding.severity ?? rule.severity,
    breaks: finding.breaks ?? rule.breaks,
    rule: rule.id,
    message: finding.message,
    advice: finding.advice ?? rule.advice,
    before: finding.shown?.before ?? finding.before ?? null,
    after: finding.shown?.after ?? finding.after ?? null,
    location: group.find((one) => one.finding.location)?.finding.location ?? null,
    fingerprint: sha256(identity + unique(content).sort().join()).slice(0, 24),
    unlisted: finding.unlisted,
    acknowledgedBy: acknowledgement?.by ?? null,
    acknowledgedIn: acknowledgement?.path,
    reason: acknowledgement?.reason,
  };
}
