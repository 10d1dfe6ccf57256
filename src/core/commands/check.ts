import { asSkipped, mergeCoverage } from "../../gate/coverage.js";
import { applySuppressions, staleSuppressions } from "../../gate/suppressions.js";
import { judge } from "../../gate/verdict.js";
import { absentSubmodules, missingContent } from "../../git/missing-content.js";
import type { Change } from "../../model/change.js";
import type { Suppression } from "../../model/config.js";
import type { Changesets } from "../../model/declaration.js";
import type { Surface } from "../../model/project.js";
import type { Problem, ProjectCoverage, Report, Share } from "../../model/report.js";
import { type Pair, unique } from "../../support/collections.js";
import type { RunContext } from "../../support/context.js";
import { messageOf } from "../../support/errors.js";
import { acknowledgeByBaselines } from "../acknowledge/baselines.js";
import { acknowledgeByExternalTools, externalToolFilesIn } from "../acknowledge/interop.js";
import { aboutCompared, staleNote } from "../acknowledge/stale-suppressions.js";
import { editedSettings, unreadIn, unreadSubmodules } from "../compare/blind-spots.js";
import { compareWithBrokenBase } from "../compare/broken-base.js";
import { compareProjects, hasFindings, newDisagreements, type TargetComparison } from "../compare/compare.js";
import { coverageOf, readingNotes } from "../compare/coverage.js";
import { grade } from "../compare/grade.js";
import { locate } from "../compare/locate.js";
import { mergeSharedEdits } from "../compare/shared-edits.js";
import { versionViolations } from "../compare/versions.js";
import { readChangesets } from "../config/changesets.js";
import { readSuppressions } from "../config/config.js";
import { readSettings } from "../config/settings.js";
import { Baselines, type OutdatedBaseline } from "../listing/baselines.js";
import { isExtraTarget, type ProjectApi } from "../model/project-api.js";
import type { CheckRequest } from "../model/request.js";
import { type ComparisonInputs, gatherAgainstBase, gatherAgainstRelease } from "../snapshot/gather.js";

export interface CheckResult {
  report: Report;
  share: Pick<Share, "checked" | "all">;
  /** What `update` would write for the projects that were built. */
  outdatedBaselines(): Promise<OutdatedBaseline[]>;
  changesets: () => Promise<Changesets>;
  suppressions: { path: string; stale: Suppression[] };
}

/** Compares a repository's head with its base, or with a release, and applies every acknowledgement but the label. */
export async function check(request: CheckRequest, runContext: RunContext): Promise<CheckResult> {
  const { base, head, against } = request;
  const settings = await readSettings(base, head, request.config);
  const { policy } = settings.base;
  const context = { ...runContext, surface: policy.surface };
  const baselines = {
    base: new Baselines(base, settings.base.baselines),
    head: new Baselines(head, settings.head.baselines),
  };
  const { suppressions: path } = settings.head;
  const entries = await readSuppressions(await head.read(path), path);

  const gathered = against
    ? await gatherAgainstRelease(against, request, settings, context)
    : await gatherAgainstBase(request, settings, baselines, context);
  const outcomes: TargetComparison[] = [];
  const problems = [...gathered.plan.problems];
  for (const pair of gathered.pairs) {
    const compared = await comparePair(pair, request, baselines.base, policy.strict);
    outcomes.push(...compared.outcomes);
    problems.push(...compared.problems);
  }
  const unseen = unreadSubmodules(changedAbsentSubmodules(request), gathered.headApis);
  outcomes.push(...unseen.outcomes);
  await acknowledgeByExternalTools(outcomes.filter(hasFindings), externalToolFilesIn(base, head));
  await acknowledgeByBaselines(outcomes, gathered.headApis, baselines);
  const graded = await grade(outcomes, policy.rules);
  const changes = applySuppressions(await mergeSharedEdits(graded.changes, outcomes), entries, path);

  const { share } = gathered.plan;
  const isWhole = share.checked.length === share.all.length && problems.length === 0;
  const stale = against ? staleSuppressions(changes, isWhole ? entries : aboutCompared(entries, outcomes)) : [];
  const versions = await versionViolations(request.checkVersion ? gathered.pairs : [], graded.bumpByProject);
  const outdatedBaselines = () => baselines.head.outdated(baselineOwners(gathered), false);
  const notes = [
    ...settings.notes,
    ...gathered.notes,
    ...readingNotes(gathered.pairs),
    ...versions.notes,
    ...stale.map((entry) => staleNote(entry, path)),
    ...(baselines.head.paths().length > 0
      ? [...driftNotes(await outdatedBaselines()), ...extraTargetNotes(changes, gathered.headApis)]
      : []),
  ];
  const report = judge({
    failOn: request.failOn,
    bump: graded.bump,
    changes,
    problems: [...problems, ...graded.problems, ...unseen.problems],
    violations: versions.violations,
    notes: unique([...notes, ...(problems.length > 0 ? await missingContent(request.repository, head.entries) : [])]),
    projects: projectsOf(gathered, problems, policy.surface),
  });
  const changesets = () => readChangesets(base, head, report);
  return { report, share, outdatedBaselines, changesets, suppressions: { path, stale } };
}

/** A failure affects only its own project. */
async function comparePair(
  pair: Pair<ProjectApi>,
  { against }: CheckRequest,
  baselines: Baselines,
  strict: boolean,
): Promise<{ outcomes: TargetComparison[]; problems: Problem[] }> {
  const { old, new: next } = pair;
  const failed = (message: string) => ({
    outcomes: [],
    problems: [{ project: (next ?? old).label, kind: "failed" as const, message }],
  });
  const failure = next?.error ?? (against ? old?.error : undefined);
  if (failure) return failed(failure);
  if (old?.error && next) {
    const { outcomes, problem } = await compareWithBrokenBase(next, old.error, baselines);
    return { outcomes, problems: [problem, ...unreadIn({ new: next }).problems] };
  }
  try {
    const found = [...(await compareProjects(pair)), ...(next ? await newDisagreements(old, next, strict) : [])];
    await locate(found);
    const unread = unreadIn(pair);
    // Between releases the settings follow the code, and each edit was reviewed in its own pull request.
    const edited = old && next && !against ? editedSettings(old, next) : [];
    return { outcomes: [...found, ...unread.outcomes, ...edited], problems: unread.problems };
  } catch (error) {
    return failed(`The API of ${(next ?? old).project?.path} could not be compared: ${messageOf(error)}`);
  }
}

function projectsOf(gathered: ComparisonInputs, problems: readonly Problem[], surface: Surface): ProjectCoverage[] {
  return mergeCoverage([
    ...gathered.pairs.map((pair) => coverageOf(pair, problems, surface)),
    ...gathered.unchanged.map(({ name, path, language, isRead }) => ({
      name,
      path,
      language,
      status: isRead ? ("compared" as const) : ("unchanged" as const),
      reason: null,
    })),
    ...[...gathered.skipped, ...gathered.plan.skipped].map(asSkipped),
  ]);
}

/** The projects as they are now, and with no targets those that are gone or have another name. */
function baselineOwners({ pairs }: ComparisonInputs): ProjectApi[] {
  return pairs
    .filter((pair) => !pair.new?.error)
    .flatMap(({ old, new: next }) =>
      [next ?? [], old && old.label !== next?.label ? { ...old, snapshots: [] } : []].flat(),
    );
}

function driftNotes(outdated: readonly OutdatedBaseline[]): string[] {
  return outdated
    .filter(({ exists, isValid }) => exists && !isValid)
    .map(({ path }) => `The baseline ${path} does not match the API at the head. Run "breakwater update" to fix it.`);
}

function extraTargetNotes(changes: readonly Change[], apis: readonly ProjectApi[]): string[] {
  return apis.flatMap((api) => {
    const pending = changes.filter(({ project, acknowledgedBy }) => project === api.label && !acknowledgedBy);
    const unlisted = pending.filter(({ targets }) => targets.every((target) => isExtraTarget(api, target)));
    return unique(unlisted.flatMap(({ targets }) => targets)).map(
      (target) =>
        `${api.label} has no baseline for ${target}. Acknowledge its changes with the label, or add it to "targets" in the config.`,
    );
  });
}

function changedAbsentSubmodules({ repository, base, head }: CheckRequest): string[] {
  return absentSubmodules(repository.root, head.entries).filter(
    (path) => base.entries.get(path)?.id !== head.entries.get(path)?.id,
  );
}
