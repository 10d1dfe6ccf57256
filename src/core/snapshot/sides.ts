import { isDeepStrictEqual } from "node:util";
import type { Project } from "../../model/project.js";
import type { Pair } from "../../support/collections.js";
import type { RunContext } from "../../support/context.js";
import { inputDigests } from "../../git/digest.js";
import type { Side } from "../../git/side.js";
import type { BaselineSides } from "../acknowledge/baselines.js";
import type { Plan } from "../discover/plan.js";
import { pairProjects, type ProjectApi } from "../model/project-api.js";
import { snapshotSide } from "./snapshots.js";

export interface Sides {
  base: Side;
  head: Side;
  /** The user's checkout, which is usually the head. */
  working: Side;
}

/** The planned projects that differ in an input or a baseline. The others cannot have changed, and are not built. */
export async function affectedProjects(
  plan: Plan,
  { base, head }: Sides,
  baselines: BaselineSides,
): Promise<Pair<Project>[]> {
  const [oldDigest, newDigest] = [inputDigests(base), inputDigests(head)];
  const idsOf = (side: Side, paths: string[]) => Promise.all(paths.map((path) => side.contentId(path)));
  const affected: Pair<Project>[] = [];
  for (const pair of plan.selected) {
    const api = { label: (pair.new ?? pair.old).name };
    const isSame =
      pair.old &&
      pair.new &&
      (await oldDigest(pair.old)) === (await newDigest(pair.new)) &&
      isDeepStrictEqual(await idsOf(base, baselines.base.paths(api)), await idsOf(head, baselines.head.paths(api)));
    if (!isSame) affected.push(pair);
  }
  return affected;
}

export function snapshotHead(pairs: readonly Pair<Project>[], plan: Plan, sides: Sides, context: RunContext) {
  const wanted = pairs.flatMap((pair) => pair.new ?? []);
  return snapshotSide({ side: sides.head, working: sides.working, all: plan.head, wanted }, context);
}

/** Snapshots both sides at once, and pairs the results by their true names. */
export async function snapshotBothSides(
  pairs: readonly Pair<Project>[],
  plan: Plan,
  sides: Sides,
  context: RunContext,
): Promise<Pair<ProjectApi>[]> {
  const wanted = pairs.flatMap((pair) => pair.old ?? []);
  const [olds, news] = await Promise.all([
    snapshotSide({ side: sides.base, working: sides.working, all: plan.base, wanted }, context),
    snapshotHead(pairs, plan, sides, context),
  ]);
  return pairProjects(olds, news, (api) => api.project?.path).map((pair) => {
    const error = pair.old ? undefined : plan.baseFailure(pair.new.language);
    return error && pair.new ? { old: { ...pair.new, snapshots: [], error }, new: pair.new } : pair;
  });
}
