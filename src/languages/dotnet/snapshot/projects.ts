import { realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Context, ProjectResult } from "../../../model/language.js";
import type { Checkout, Project } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { buildAndSnapshot } from "../../kit/build.js";
import type { DotnetApi } from "../model/api.js";
import { projectFile } from "../model/file-names.js";
import { buildProjects } from "./build/msbuild.js";
import type { BuildRequest } from "./build/request.js";
import { findOutputs, isCommitted, snapshotAssemblies } from "./prebuilt.js";
import { snapshotOutputs } from "./read-outputs.js";
import { liftUnmetPins } from "./sdk-pins.js";

export async function snapshotProjects(
  projects: readonly Project[],
  checkout: Checkout,
  workspace: Checkout,
  context: Context,
): Promise<ProjectResult<DotnetApi>[]> {
  await liftUnmetPins(checkout, workspace);
  // The compiler records real paths.
  const root = await realpath(checkout.root);
  const requests = projects.map(({ path, settings }): BuildRequest => ({ file: join(root, path), path, settings }));
  const needsBuild = await Promise.all(
    requests.map(
      async ({ path, settings }) =>
        projectFile.test(path) && !settings?.build && !(await isCommitted(settings?.assemblies, checkout)),
    ),
  );
  const ours = requests.filter((_request, index) => needsBuild[index]);
  const outcomes = await buildProjects(ours, { root, builds: true }, context);

  return buildAndSnapshot(projects, {
    checkout,
    context,
    async snapshot(project) {
      const request = requests[projects.indexOf(project)]!;
      const { build, assemblies } = request.settings ?? {};
      const outcome = outcomes.get(request);
      if (outcome instanceof Error) throw outcome;
      const built = Boolean(build ?? outcome);
      if (assemblies) return { snapshots: await snapshotAssemblies(request, assemblies, { root, built }, context) };
      return {
        snapshots: snapshotOutputs(outcome ?? (await findOutputs(request, root, context)), root, context.surface),
      };
    },
  });
}

/** Builds a project file that is given as an input, be it a library or not. */
export async function snapshotProjectFile(path: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  const file = await realpath(path);
  const root = dirname(file);
  const [outcome = []] = (
    await buildProjects([{ file, path, settings: {} }], { root, builds: true }, context)
  ).values();
  if (outcome instanceof Error) throw outcome;
  return snapshotOutputs(outcome, root, context.surface);
}
