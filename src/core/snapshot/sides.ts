import type { Project, SkippedProject } from "../../model/project.js";
import type { Pair } from "../../support/collections.js";
import type { RunContext } from "../../support/context.js";
import { withExtraTargets } from "../discover/affected.js";
import type { Plan } from "../discover/plan.js";
import { pairProjects, type ProjectApi } from "../model/project-api.js";
import type { Sides } from "../model/request.js";
import { snapshotSide } from "./snapshots.js";

export function snapshotHead(pairs: readonly Pair<Project>[], plan: Plan, sides: Sides, context: RunContext) {
  const wanted = pairs.flatMap((pair) => pair.new ?? []);
  return snapshotSide({ side: sides.head, working: sides.working, all: plan.head, wanted }, context);
}

/** Snapshots both sides at once, and pairs the results by their true names. */
export async function snapshotBothSides(
  planned: readonly Pair<Project>[],
  plan: Plan,
  sides: Sides,
  context: RunContext,
): Promise<{ pairs: Pair<ProjectApi>[]; skipped: SkippedProject[] }> {
  const projects = await Promise.all(planned.map((pair) => withExtraTargets(pair, sides)));
  const wanted = projects.flatMap((pair) => pair.old ?? []);
  const [base, head] = await Promise.all([
    snapshotSide({ side: sides.base, working: sides.working, all: plan.base, wanted }, context),
    snapshotHead(projects, plan, sides, context),
  ]);
  const pairs = pairProjects(base.apis, head.apis, (api) => api.project?.path).map((pair) => {
    const error = pair.old ? undefined : plan.baseFailure(pair.new.language);
    return error && pair.new ? { old: { ...pair.new, snapshots: [], error }, new: pair.new } : pair;
  });
  return { pairs, skipped: [...head.skipped, ...base.skipped] };
}
