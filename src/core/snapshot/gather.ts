import type { Pair } from "../../support/collections.js";
import { BreakwaterError } from "../../support/errors.js";
import type { RunContext } from "../../support/context.js";
import { commitSide } from "../../git/side.js";
import type { BaselineSides } from "../acknowledge/baselines.js";
import type { CheckRequest } from "../commands/check.js";
import { findConfig } from "../config/config.js";
import { noProjectMessage } from "../discover/discovery.js";
import { affectedProjects, snapshotBothSides, snapshotHead } from "./sides.js";
import { type Plan, planProjects } from "../discover/plan.js";
import type { ProjectApi } from "../model/project-api.js";
import { pairWithReleases, type Revision, revisionNamedBy } from "./releases.js";
import type { Settings } from "../config/settings.js";
import { fillVersionsFromTags } from "./tag-versions.js";

/** What a check compares. */
export interface ComparisonInputs {
  plan: Plan;
  pairs: Pair<ProjectApi>[];
  headApis: ProjectApi[];
  notes: string[];
}

export async function gatherAgainstBase(
  request: CheckRequest,
  settings: Settings,
  baselines: BaselineSides,
  context: RunContext,
): Promise<ComparisonInputs> {
  const plan = await planProjects(request.base, request.head, settings, request);
  const affected = await affectedProjects(plan, request, baselines);
  const pairs = await snapshotBothSides(affected, plan, request, context);
  if (affected.length === plan.coverage.all.length) requireSome(pairs, plan);
  const apis = pairs.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat());
  await fillVersionsFromTags(apis, async () => [...(await request.repository.tags()).keys()]);
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), notes: [] };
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
  if (gathered.plan.selected.length === gathered.plan.coverage.all.length) {
    requireSome([...gathered.pairs, ...gathered.headApis], gathered.plan);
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
  const pairs = await snapshotBothSides(plan.selected, plan, { ...request, base }, context);
  await fillVersionsFromTags(
    pairs.flatMap((pair) => pair.old ?? []),
    () => tagsAt(revision.commit, request),
  );
  return { plan, pairs, headApis: pairs.flatMap((pair) => pair.new ?? []), notes: [] };
}

async function gatherAgainstPublished(against: string, request: CheckRequest, settings: Settings, context: RunContext) {
  const plan = await planProjects(request.base, request.head, settings, request);
  const headApis = await snapshotHead(plan.selected, plan, request, context);
  const { pairs, notes } = await pairWithReleases(
    against,
    headApis.filter(({ error }) => !error),
    request.repository.root,
    context,
  );
  const failed = headApis.filter(({ error }) => error).map((api) => ({ new: api }));
  return { plan, pairs: [...pairs, ...failed], headApis, notes };
}

async function tagsAt(ref: string, { repository }: CheckRequest): Promise<string[]> {
  const commit = await repository.commitOf(ref);
  return [...(await repository.tags())].filter(([, tagged]) => tagged === commit).map(([name]) => name);
}

/** Every candidate may have proved to be no library. */
function requireSome(found: readonly unknown[], plan: Plan): void {
  if (found.length === 0 && plan.problems.length === 0) throw new BreakwaterError(noProjectMessage);
}
