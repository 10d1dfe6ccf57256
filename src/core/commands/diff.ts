import { resolve } from "node:path";
import { mergeCoverage } from "../../gate/coverage.js";
import { applySuppressions, staleSuppressions } from "../../gate/suppressions.js";
import { judge } from "../../gate/verdict.js";
import type { Policy, Suppression } from "../../model/config.js";
import type { ExternalToolFile } from "../../model/language.js";
import type { FailOn, Report } from "../../model/report.js";
import type { Pair } from "../../support/collections.js";
import { BreakwaterError } from "../../support/errors.js";
import { forwardSlashes, readText } from "../../support/files.js";
import { acknowledgeByExternalTools } from "../acknowledge/interop.js";
import { aboutCompared, staleNote } from "../acknowledge/stale-suppressions.js";
import { unreadIn } from "../compare/blind-spots.js";
import { compareProjects, type TargetComparison } from "../compare/compare.js";
import { coverageOf, readingNotes } from "../compare/coverage.js";
import { grade } from "../compare/grade.js";
import { locate } from "../compare/locate.js";
import { mergeSharedEdits } from "../compare/shared-edits.js";
import { versionViolations } from "../compare/versions.js";
import { readSuppressions } from "../config/config.js";
import { pairProjects, type ProjectApi } from "../model/project-api.js";

export interface DiffOptions {
  policy: Policy;
  failOn: FailOn;
  /** Suppression files, ours or other tools', relative to `cwd`. */
  suppressions: readonly string[];
  cwd: string;
  checkVersion?: boolean;
}

/** Compares two inputs. */
export async function diffApis(olds: ProjectApi[], news: ProjectApi[], options: DiffOptions): Promise<Report> {
  const pairs = pairInputs(olds, news);
  const outcomes = (
    await Promise.all(pairs.map((pair) => compareProjects(pair, isLoose(pair.old) || isLoose(pair.new))))
  ).flat();
  await locate(outcomes);
  return conclude(outcomes, pairs, options);
}

/** A file out of its package, such as one assembly, tells nothing of the package's other targets. */
function isLoose(api: ProjectApi | undefined): boolean {
  return api?.snapshots.length === 1 && !api.project && !api.snapshots[0]?.release;
}

function pairInputs(olds: ProjectApi[], news: ProjectApi[]): Pair<ProjectApi>[] {
  const [old, next] = [olds[0], news[0]];
  if (old && next && !olds.some(({ language }) => news.some((api) => api.language === language))) {
    throw new BreakwaterError(
      `A ${old.language} library cannot be compared with a ${next.language} one. Check the two inputs.`,
    );
  }
  // Two single libraries are meant as a pair, whatever their names.
  if (old && next && olds.length === 1 && news.length === 1) return [{ old, new: next }];
  return pairProjects(olds, news, (api) => api.project?.path);
}

/** Grades the comparisons of `pairs`, and applies the suppressions. */
export async function conclude(
  compared: TargetComparison[],
  pairs: Pair<ProjectApi>[],
  options: DiffOptions,
): Promise<Report> {
  const unread = pairs.map(unreadIn);
  const outcomes = [...compared, ...unread.flatMap((spots) => spots.outcomes)];
  const { own, others } = await readSuppressionFiles(options);
  await acknowledgeByExternalTools(outcomes, () => Promise.resolve(others));
  const graded = await grade(outcomes, options.policy.rules);
  let changes = await mergeSharedEdits(graded.changes, outcomes);
  const { violations, notes } = await versionViolations(options.checkVersion ? pairs : [], graded.bumpByProject);
  for (const [path, entries] of own) {
    changes = applySuppressions(changes, entries, path);
    notes.push(...staleSuppressions(changes, aboutCompared(entries, outcomes)).map((entry) => staleNote(entry, path)));
  }
  const problems = [...unread.flatMap((spots) => spots.problems), ...graded.problems];
  return judge({
    failOn: options.failOn,
    bump: graded.bump,
    changes,
    problems,
    violations,
    notes: [...readingNotes(pairs), ...notes],
    projects: mergeCoverage(pairs.map((pair) => coverageOf(pair, problems, options.policy.surface))),
  });
}

async function readSuppressionFiles({ suppressions, cwd }: DiffOptions) {
  const own = new Map<string, Suppression[]>();
  const others: ExternalToolFile[] = [];
  for (const path of suppressions.map(forwardSlashes)) {
    const text = await readText(resolve(cwd, path));
    if (text === undefined) throw new BreakwaterError(`The suppression file ${path} does not exist. Correct its path.`);
    if (/\.ya?ml$/i.test(path)) own.set(path, await readSuppressions(text, path));
    else others.push({ path, before: text, after: text });
  }
  return { own, others };
}
