import { commitSide } from "../../git/side.js";
import type { HarmlessEdit } from "../../model/language.js";
import type { Project, SkippedProject } from "../../model/project.js";
import type { Pair } from "../../support/collections.js";
import type { RunContext } from "../../support/context.js";
import { findConfig } from "../config/config.js";
import type { Settings } from "../config/settings.js";
import { affectedProjects, hasSameBaselines } from "../discover/affected.js";
import { noProjectError } from "../discover/discovery.js";
import { findHarmlessEdit } from "../discover/harmless-edits.js";
import { type Plan, planProjects } from "../discover/plan.js";
import type { BaselineSides } from "../listing/baselines.js";
import type { ProjectApi } from "../model/project-api.js";
import type { CheckRequest } from "../model/request.js";
import { pairWithReleases, type Revision, revisionNamedBy } from "./releases.js";
import { snapshotBothSides, snapshotHead } from "./sides.js";
import { fillVersionsFromTags } from "./tag-versions.js";

/** What a check compares. */
export interface ComparisonInputs {
  plan: Plan;
  pairs: Pair<ProjectApi>[];
  headApis: ProjectApi[];
  /** The planned projects that need no snapshots: their inputs are the same on both sides, or were edited harmlessly. */
  unchanged: (Project & Partial<Pick<HarmlessEdit, "isRead">>)[];
  /** The planned projects that turned out to have nothing to compare. */
  skipped: SkippedProject[];
  notes: string[];
}

export async function gatherAgainstBase(
  request: CheckRequest,
  settings: Settings,
  baselines: BaselineSides,
  context: RunContext,
): Promise<ComparisonInputs> {
  const plan = await planProjects(request.base, request.head, settings, request);
  const touched = await affectedProjects(plan.selected, request, baselines);
  const harmless = new Map<Pair<Project>, HarmlessEdit>();
  for (const pair of touched) {
    const edit = (await hasSameBaselines(pair, request, baselines)) && (await findHarmlessEdit(pair, request, context));
    if (edit) harmless.set(pair, edit);
  }
  const affected = touched.filter((pair) => !harmless.has(pair));
  const unchanged = plan.selected
    .filter((pair) => !affected.includes(pair))
    .flatMap((pair) => (pair.new ? { ...pair.new, isRead: harmless.get(pair)?.isRead } : []));
  const notes = [...harmless.values()].flatMap((edit) => edit.notes ?? []);
  const { pairs, skipped } = await snapshotBothSides(affected, plan, request, context);
  if (affected.length === plan.share.all.length) requireSome(pairs, plan, skipped);
  const apis = pairs.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
  await fillVersionsFromTags(apis, async () => [...(await request.repository.tags()).keys()]);
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), unchanged, skipped, notes };
}

export async function gatherAgainstRelease(
  against: string,
  request: CheckRequest,
  settings: Settings,
  context: RunContext,
): Promise<ComparisonInputs> {
  const revision = await revisionNamedBy(against, request.repository, context.cwd);
  const gathered = revision
    ? await gatherAgainstRevision(revision, request, settings, context)
    : await gatherAgainstPublished(against, request, settings, context);
  if (gathered.plan.selected.length === gathered.plan.share.all.length) {
    requireSome([...gathered.pairs, ...gathered.headApis], gathered.plan, gathered.skipped);
  }
  // A project that states no version is at the one that its commit is tagged with.
  await fillVersionsFromTags(gathered.headApis, () => tagsAt("HEAD", request));
  return gathered;
}

async function gatherAgainstRevision(
  revision: Revision,
  request: CheckRequest,
  settings: Settings,
  context: RunContext,
) {
  const base = await commitSide(request.repository, revision.commit, request.working, context);
  const { projects } = (await findConfig(base, request.config).catch(() => undefined)) ?? {};
  const plan = await planProjects(base, request.head, { ...settings, base: { ...settings.base, projects } }, request);
  const { pairs, skipped } = await snapshotBothSides(plan.selected, plan, { ...request, base }, context);
  await fillVersionsFromTags(
    pairs.flatMap((pair) => pair.old ?? []),
    () => tagsAt(revision.commit, request),
  );
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), unchanged: [], skipped, notes: [] };
}

async function gatherAgainstPublished(against: string, request: CheckRequest, settings: Settings, context: RunContext) {
  const plan = await planProjects(request.base, request.head, settings, request);
  const { apis: headApis, skipped } = await snapshotHead(plan.selected, plan, request, context);
  const { pairs, unreleased } = await pairWithReleases(
    against,
    headApis.filter(({ error }) => !error),
    request.repository.root,
    context,
  );
  const failed = headApis.filter(({ error }) => error).map((api) => ({ new: api }));
  for (const { api, cause } of unreleased) {
    if (api.project) skipped.push({ ...api.project, name: api.name, reason: `It ${cause}.` });
  }
  const notes = unreleased.map(({ api, cause }) => `${api.label} was not compared: it ${cause}.`);
  return { plan, pairs: [...pairs, ...failed], headApis, unchanged: [], skipped, notes };
}

async function tagsAt(ref: string, { repository }: CheckRequest): Promise<string[]> {
  const commit = await repository.commitOf(ref);
  return [...(await repository.tags())].filter(([, tagged]) => tagged === commit).map(([name]) => name);
}

/** Every candidate may have proved to be no library. */
function requireSome(found: readonly unknown[], plan: Plan, skipped: readonly SkippedProject[]): void {
  if (found.length === 0 && plan.problems.length === 0) throw noProjectError([...plan.skipped, ...skipped]);
}
