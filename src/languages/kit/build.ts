import pLimit from "p-limit";
import type { Context, ProjectResult } from "../../model/language.js";
import type { Checkout, Project } from "../../model/project.js";
import { memoize } from "../../support/collections.js";
import { messageOf } from "../../support/errors.js";
import { runShellCommand } from "../../support/shell.js";

export interface SnapshotJob<Api> {
  checkout: Checkout;
  context: Context;
  /** How many projects `snapshot` may read at once. Default: 1. */
  concurrency?: number;
  snapshot: (project: Project) => Promise<ProjectResult<Api>>;
}

/** Runs the projects' `build` commands and then snapshots each project. A failure affects only its own project. */
export async function buildAndSnapshot<Api>(
  projects: readonly Project[],
  { checkout, context, concurrency = 1, snapshot }: SnapshotJob<Api>,
): Promise<ProjectResult<Api>[]> {
  const build = builderFor(checkout, context);
  const builds = projects.map(({ settings }) => (settings?.build ? build(settings.build) : Promise.resolve()));
  await Promise.allSettled(builds);
  return pLimit(concurrency).map(projects, async (project, index) => {
    try {
      await builds[index];
      return await snapshot(project);
    } catch (error) {
      return { error: error instanceof Error ? error : new Error(messageOf(error)) };
    }
  });
}

const builders = new WeakMap<Checkout, (command: string) => Promise<void>>();

/** Commands write to the checkout, so each runs once and they run one at a time, whichever language asks. */
function builderFor(checkout: Checkout, context: Context): (command: string) => Promise<void> {
  const inTurn = pLimit(1);
  const build =
    builders.get(checkout) ??
    memoize((command: string) =>
      inTurn(() => context.step(`Run ${command}`, (log) => runShellCommand(command, checkout.root, log))),
    );
  builders.set(checkout, build);
  return build;
}
