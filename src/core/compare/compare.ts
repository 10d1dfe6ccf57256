import type { Acknowledgement, Finding } from "../../model/change.js";
import * as rules from "../../model/core-rules.js";
import type { Comparison, Differences, Language } from "../../model/language.js";
import type { Snapshot } from "../../model/snapshot.js";
import type { Pair } from "../../support/collections.js";
import { loadLanguage } from "../languages.js";
import { listingOf, type ProjectApi, unreadTargets } from "../model/project-api.js";

/** What differs in one target of one project, before grading. */
export interface TargetComparison extends Differences {
  /** The project at the head; at the base where it is gone. */
  api: ProjectApi;
  /** The project that `old` belongs to, where that is another. */
  oldApi?: ProjectApi;
  target: string;
  /** The target that code was built for, where two targets of one version are compared. */
  builtFor?: string;
  old?: Snapshot;
  new?: Snapshot;
  acknowledged: Map<Finding, Acknowledgement>;
}

export function targetComparison(
  fields: Pick<TargetComparison, "api" | "target" | "findings"> & Partial<TargetComparison>,
): TargetComparison {
  return { unchecked: [], acknowledged: new Map(), ...fields };
}

/** Whether a language made the outcome, so that it can be handed back to it. */
export function isComparison(outcome: TargetComparison): outcome is TargetComparison & Comparison {
  return Boolean(outcome.old && outcome.new && !rules.findCoreRule(outcome.findings[0]?.rule));
}

export function hasFindings({ findings }: TargetComparison): boolean {
  return findings.length > 0;
}

/** With `isPartial`, a side may hold only some of its project's targets, so that none counts as added or gone. */
export async function compareProjects(
  { old, new: next }: Pair<ProjectApi>,
  isPartial = false,
): Promise<TargetComparison[]> {
  if (!old)
    return wholeTargets(next, next.snapshots, "new", rules.projectAdded, () => ["is a new library.", next.name]);
  if (!next && old.error) {
    const finding = rules.coreFinding(rules.projectRemoved, {
      symbol: old.name,
      message: `${old.name} was removed.`,
      before: old.name,
    });
    return [targetComparison({ api: old, target: "unknown", findings: [finding] })];
  }
  if (!next)
    return wholeTargets(old, old.snapshots, "old", rules.projectRemoved, () => ["is no longer a library.", old.name]);

  const language = await loadLanguage(next.language);
  const outcomes: TargetComparison[] = [];
  const named = (api: ProjectApi, target: string | undefined) => api.snapshots.find((item) => item.target === target);
  const hasUnknownTarget = ({ target }: Snapshot) => language.isUnknownTarget?.(target) ?? false;
  const knowsTargets = !isPartial && ![...old.snapshots, ...next.snapshots].some(hasUnknownTarget);
  // A target that one side could not read is neither new nor gone.
  const unread = [...unreadTargets(old), ...unreadTargets(next)];
  const isRead = ({ target }: Snapshot) => !unread.includes(target);
  const added = next.snapshots.filter(isRead).filter(({ target }) => !named(old, target));
  const dropped: Snapshot[] = [];

  for (const before of old.snapshots.filter(isRead)) {
    const { target } = before;
    const served = named(next, target) ?? named(next, servingTarget(language, target, next));
    if (!served) dropped.push(before);
    // Where a target gives way to one that does not serve it, the API changes that came along must still show.
    const after = served ?? added[0] ?? (knowsTargets ? undefined : next.snapshots[0]);
    if (!after) continue;
    const sides = { api: next, oldApi: old, target, old: before, new: after };
    const { findings, unchecked } = language.compare(before, after);
    outcomes.push(targetComparison({ ...sides, findings, unchecked }));
    const renamed = renamings(old, next, target, knowsTargets ? served?.target : undefined);
    if (renamed.length > 0) outcomes.push(targetComparison({ ...sides, findings: renamed }));
  }
  if (!knowsTargets) return outcomes;
  return [
    ...outcomes,
    ...(await wholeTargets(old, dropped, "old", rules.targetRemoved, (target) => ["is no longer a target.", target])),
    ...(await wholeTargets(next, added, "new", rules.targetAdded, (target) => ["is a new target.", target])),
  ];
}

function servingTarget(language: Language, target: string, { snapshots }: ProjectApi): string | undefined {
  const available = snapshots.map((snapshot) => snapshot.target);
  return language.servingTarget?.(target, available);
}

function renamings(old: ProjectApi, next: ProjectApi, target: string, serving: string | undefined): Finding[] {
  const changed = (rule: rules.CoreRule, before: string, after: string | undefined, verb: string) =>
    after === undefined || after === before
      ? []
      : [rules.coreFinding(rule, { symbol: before, message: `${before} is now ${verb} ${after}.`, before, after })];
  return [
    ...changed(rules.projectRenamed, old.name, next.name, "named"),
    ...changed(rules.targetReplaced, target, serving, "served by"),
  ];
}

/** One finding for each snapshot that only one side has. */
function wholeTargets(
  api: ProjectApi,
  snapshots: readonly Snapshot[],
  side: "old" | "new",
  rule: rules.CoreRule,
  describe: (target: string) => [predicate: string, symbol: string],
): Promise<TargetComparison[]> {
  return Promise.all(
    snapshots.map(async (snapshot) => {
      const [predicate, symbol] = describe(snapshot.target);
      const lines = [...(await listingOf(snapshot)).canonical];
      const finding = rules.coreFinding(rule, {
        symbol,
        message: `${symbol} ${predicate}`,
        location: api.project && { path: api.project.path, line: 1 },
        ...(side === "old" ? { before: symbol, oldLines: lines } : { after: symbol, newLines: lines }),
      });
      return targetComparison({ api, target: snapshot.target, [side]: snapshot, findings: [finding] });
    }),
  );
}

/** A comparison of two targets or assets of one version. */
export function betweenTargets(api: ProjectApi, comparison: Comparison): TargetComparison {
  return targetComparison({ ...comparison, api, target: comparison.new.target, builtFor: comparison.old.target });
}

/** Where the targets of `next` disagree with each other in ways that those of `old` did not. */
export async function newDisagreements(
  old: ProjectApi | undefined,
  next: ProjectApi,
  strict: boolean,
): Promise<TargetComparison[]> {
  const language = await loadLanguage(next.language);
  const disagreements = async (api: ProjectApi | undefined) =>
    api && api.snapshots.length > 1 ? ((await language.compareTargets?.(api.snapshots, { strict })) ?? []) : [];
  // What a target disagreed about at the base is not known if it could not be read there.
  const unread = unreadTargets(old);
  const current = (await disagreements(next)).filter(
    (found) => found.findings.length > 0 && !unread.includes(found.old.target) && !unread.includes(found.new.target),
  );
  if (current.length === 0) return [];

  // Without the targets' names in the key, moving from net8.0 to net10.0 does not make old faults new.
  const isKnownTarget = (target: string) => old?.snapshots.some((snapshot) => snapshot.target === target);
  const keyOf = (pair: string, { rule, id, subject }: Finding) => JSON.stringify([pair, rule, id, subject]);
  const known = new Set<string>();
  for (const comparison of await disagreements(old)) {
    const pair = `${comparison.old.target} ${comparison.new.target}`;
    for (const finding of comparison.findings) known.add(keyOf(pair, finding)).add(keyOf("", finding));
  }
  return current.map((comparison) => {
    const targets = [comparison.old.target, comparison.new.target];
    const pair = targets.every(isKnownTarget) ? targets.join(" ") : "";
    const findings = comparison.findings.filter((finding) => !known.has(keyOf(pair, finding)));
    return betweenTargets(next, { ...comparison, findings });
  });
}
