import { applySuppressions, staleSuppressions } from "../../gate/suppressions.js";
import { judge } from "../../gate/verdict.js";
import type { Suppression } from "../../model/config.js";
import type { FailOn, Problem, Report, Share } from "../../model/report.js";
import { unique } from "../../support/collections.js";
import type { RunContext } from "../../support/context.js";
import { absentSubmodules, missingContent, submoduleHint } from "../../git/missing-content.js";
import type { Repository } from "../../git/repository.js";
import { acknowledgeByBaselines } from "../acknowledge/baselines.js";
import { Baselines, type OutdatedBaseline } from "../listing/baselines.js";
import { compareWithBrokenBase } from "../compare/broken-base.js";
import { compareProjects, hasFindings, newDisagreements, type TargetComparison } from "../compare/compare.js";
import { readSuppressions } from "../config/config.js";
import type { Sides } from "../snapshot/sides.js";
import { grade } from "../compare/grade.js";
import { locate } from "../compare/locate.js";
import { acknowledgeByExternalTools, externalToolFilesIn } from "../acknowledge/interop.js";
import type { Selection } from "../discover/plan.js";
import type { ProjectApi } from "../model/project-api.js";
import { aboutCompared, staleNote, versionViolations } from "../compare/versions.js";
import { readSettings } from "../config/settings.js";
import { gatherAgainstBase, gatherAgainstRelease, type ComparisonInputs } from "../snapshot/gather.js";

export interface CheckRequest extends Sides, Selection {
  repository: Repository;
  failOn: FailOn;
  config?: string;
  /** A release to compare with, in place of the base. */
  against?: string;
  checkVersion?: boolean;
}

export interface CheckResult {
  report: Report;
  coverage: Pick<Share, "checked" | "all">;
  /** What `update` would write for the projects that were built. */
  outdatedBaselines(): Promise<OutdatedBaseline[]>;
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
  const { outcomes, problems } = await comparePairs(gathered, request, baselines.base, policy.strict);
  await acknowledgeByExternalTools(outcomes.filter(hasFindings), externalToolFilesIn(base, head));
  await acknowledgeByBaselines(outcomes, gathered.headApis, baselines);
  const graded = await grade(outcomes, policy.rules);
  const changes = applySuppressions(graded.changes, entries, path);

  const { coverage } = gathered.plan;
  const isWhole = coverage.checked.length === coverage.all.length && problems.length === 0;
  const stale = against ? staleSuppressions(changes, isWhole ? entries : aboutCompared(entries, outcomes)) : [];
  const versions = await versionViolations(request.checkVersion ? gathered.pairs : [], graded.bumpByProject);
  const outdatedBaselines = () => baselines.head.outdated(baselineOwners(gathered), false);
  const notes = [
    ...settings.notes,
    ...gathered.notes,
    ...versions.notes,
    ...stale.map((entry) => staleNote(entry, path)),
    ...(baselines.head.paths().length > 0 ? driftNotes(await outdatedBaselines()) : []),
  ];
  const report = judge({
    failOn: request.failOn,
    bump: graded.bump,
    changes,
    problems: [...problems, ...graded.problems, ...changedAbsentSubmodules(request)],
    violations: versions.violations,
    notes: unique([...notes, ...(problems.length > 0 ? await missingContent(request.repository, head.entries) : [])]),
  });
  return { report, coverage, outdatedBaselines, suppressions: { path, stale } };
}

async function comparePairs(gathered: ComparisonInputs, request: CheckRequest, baselines: Baselines, strict: boolean) {
  const outcomes: TargetComparison[][] = [];
  const problems: Problem[] = [...gathered.plan.problems];
  for (const pair of gathered.pairs) {
    const { old, new: next } = pair;
    const failure = next?.error ?? (request.against ? old?.error : undefined);
    if (failure) {
      problems.push({ project: (next ?? old).label, kind: "failed", message: failure });
    } else if (old?.error && next) {
      const standIn = await compareWithBrokenBase(next, old.error, baselines);
      outcomes.push(standIn.outcomes);
      problems.push(standIn.problem);
    } else {
      const found = [...(await compareProjects(pair)), ...(next ? await newDisagreements(old, next, strict) : [])];
      await locate(found);
      outcomes.push(found);
    }
  }
  return { outcomes: outcomes.flat(), problems };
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
    .filter(({ exists }) => exists)
    .map(
      ({ path }) => `The baseline ${path} does not agree with the API at the head. "breakwater update" rewrites it.`,
    );
}

function changedAbsentSubmodules({ repository, base, head }: CheckRequest): Problem[] {
  return absentSubmodules(repository.root, head.entries)
    .filter((path) => base.entries.get(path)?.id !== head.entries.get(path)?.id)
    .map((path) => ({
      project: null,
      kind: "unchecked",
      message: `The submodule ${path} changed but is not checked out, so API that comes from it was not compared. ${submoduleHint}`,
    }));
}
