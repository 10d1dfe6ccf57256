import { realpath } from "node:fs/promises";
import { join, relative } from "node:path";
import type { Context, ProjectResult } from "../../../model/language.js";
import type { Checkout } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { memoize } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { buildAndSnapshot } from "../../kit/build.js";
import { TreeFiles } from "../discover/evaluation/files.js";
import type { DotnetProject } from "../discover/index.js";
import { ProjectGraph } from "../discover/project-graph.js";
import type { DotnetApi } from "../model/api.js";
import { projectFile } from "../model/file-names.js";
import { compilationKeys } from "./build/compilation-keys.js";
import { copyCheckout } from "./build/copy.js";
import { matchImportedNames } from "./build/letter-case.js";
import { type BuildOptions, buildProjects, type BuildResult } from "./build/msbuild.js";
import { referenceOnlyProjects } from "./build/reference-only.js";
import type { BuildRequest } from "./build/request.js";
import { liftUnmetPins } from "./build/sdk-pins.js";
import { findOutputs, isCommitted, snapshotAssemblies } from "./prebuilt.js";
import { sourcesAround } from "./project-sources.js";
import { snapshotOutputs } from "./read-outputs.js";

export async function snapshotProjects(
  projects: readonly DotnetProject[],
  checkout: Checkout,
  workspace: Checkout,
  context: Context,
): Promise<ProjectResult<DotnetApi>[]> {
  const ours: DotnetProject[] = [];
  for (const project of projects) if (await needsOurBuild(project, checkout)) ours.push(project);
  // The compiler records real paths.
  const checkoutRoot = await realpath(checkout.root);
  const isUsers = checkout.root === workspace.root;
  const buildRoot =
    isUsers && ours.length > 0 ? await copyCheckout({ ...checkout, root: checkoutRoot }, context) : checkoutRoot;
  const inCopy = (isUsers ? ours : projects).map(({ path }) => path);
  const notes = await liftUnmetPins(buildRoot, checkout.files, inCopy);
  const results = await build(ours, checkout, buildRoot, context);

  return buildAndSnapshot(projects, {
    checkout,
    context,
    async snapshot(project: DotnetProject) {
      const result = results.get(project);
      if (result instanceof Error) throw result;
      if (result && "skipped" in result) return result;
      const root = result ? buildRoot : checkoutRoot;
      const request = requestFor(project, root);
      const { build, assemblies } = project.settings ?? {};
      const snapshots = assemblies
        ? await snapshotAssemblies(request, assemblies, { root, built: Boolean(build ?? result) }, context)
        : snapshotOutputs(result ?? (await findOutputs(request, root, context)), root, context.surface);
      const packageId = project.packer?.packageId;
      return {
        snapshots: withNote(snapshots, notes.get(project.path)).map((snapshot) =>
          packageId ? { ...snapshot, release: { name: packageId } } : snapshot,
        ),
      };
    },
  });
}

/** Builds a project file that is given as an input, whether or not it is a library. */
export async function snapshotProjectFile(input: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  const original = await realpath(input);
  const sources = await sourcesAround(original);
  const copy = await copyCheckout(sources, context);
  const path = forwardSlashes(relative(sources.root, original));
  const notes = await liftUnmetPins(copy, sources.files, [path]);
  const request = { file: join(copy, path), path: input, required: true };
  const root = join(request.file, "..");
  const result = (await buildProjects([request], { root, builds: true }, context)).get(request);
  if (result instanceof Error) throw result;
  return result && "outputs" in result ? withNote(snapshotOutputs(result, root, context.surface), notes.get(path)) : [];
}

async function needsOurBuild({ path, settings }: DotnetProject, checkout: Checkout): Promise<boolean> {
  return projectFile.test(path) && !settings?.build && !(await isCommitted(settings?.assemblies, checkout));
}

function requestFor({ path, settings, packer }: DotnetProject, root: string): BuildRequest {
  return { file: join(root, path), path, settings, required: Boolean(settings ?? packer) };
}

async function build(
  projects: readonly DotnetProject[],
  checkout: Checkout,
  root: string,
  context: Context,
): Promise<Map<DotnetProject, BuildResult | undefined>> {
  if (projects.length === 0) return new Map();
  const files = new TreeFiles(checkout);
  const graphFor = memoize((key: string) => new ProjectGraph(files, JSON.parse(key) as Record<string, string>));
  const graphOf = (settings: BuildRequest["settings"]) => graphFor(JSON.stringify(settings?.properties ?? {}));
  const inRoot = (path: string) => join(root, path);
  const requests = await Promise.all(
    projects.map(async (project) => {
      const graph = graphOf(project.settings);
      const paths = await graph.withReferences([project.path]);
      await matchImportedNames(root, paths, graph);
      const involves = paths.map(inRoot);
      return { ...requestFor(project, root), involves };
    }),
  );
  const shortcuts: BuildOptions["shortcuts"] = async (batch, assets) => {
    const paths = batch.map(({ path }) => path);
    const graph = graphOf(batch[0]?.settings);
    const assetsOf = (path: string) => assets.get(inRoot(path));
    // Internal API is missing from a reference assembly, and "assemblies" may name what a later step makes of it.
    const needsRealAssemblies = context.surface.internals || batch.some(({ settings }) => settings?.assemblies);
    const referenceOnly = needsRealAssemblies ? [] : await referenceOnlyProjects(paths, graph, assetsOf);
    const keys = await compilationKeys(paths, graph, root, assetsOf);
    return {
      referenceOnly: new Set(referenceOnly.map(inRoot)),
      compilationKeys: new Map([...keys].map(([path, key]) => [inRoot(path), key])),
    };
  };
  const results = await buildProjects(requests, { root, builds: true, shortcuts }, context);
  return new Map(requests.map((request, index) => [projects[index]!, results.get(request)]));
}

function withNote(snapshots: Snapshot<DotnetApi>[], note: string | undefined): Snapshot<DotnetApi>[] {
  return note ? snapshots.map((snapshot) => ({ ...snapshot, notes: [...(snapshot.notes ?? []), note] })) : snapshots;
}
