import { realpath } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename, dirname, join, posix, resolve } from "node:path";
import type { Context, ProjectResult } from "../../../model/language.js";
import type { Checkout, Project } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { readText } from "../../../support/files.js";
import { wildcardMatcher } from "../../../support/text.js";
import { buildAndSnapshot } from "../../kit/build.js";
import type { GoApi } from "../model/api.js";
import { Layout } from "../discover/layout.js";
import { modulePathOf, parseDirectives } from "../discover/modfile.js";
import { targetWithoutConfig } from "../discover/targets.js";
import { parseTarget } from "../model/target.js";
import { parseTargets, requirePackages, snapshotModule } from "./snapshot.js";
import { workFileAbove, workspaceSetting } from "./workspace.js";

export function snapshotProjects(
  projects: readonly Project[],
  checkout: Checkout,
  context: Context,
): Promise<ProjectResult<GoApi>[]> {
  const layout = new Layout(checkout);
  const snapshot = (project: Project) => snapshotProject(project, checkout.root, layout, context);
  return buildAndSnapshot(projects, { checkout, context, concurrency: availableParallelism(), snapshot });
}

async function snapshotProject(
  { path, settings, extraTargets = [] }: Project,
  root: string,
  layout: Layout,
  context: Context,
): Promise<ProjectResult<GoApi>> {
  const folder = posix.dirname(path);
  const targets = settings?.targets?.length
    ? parseTargets(settings.targets)
    : [await targetWithoutConfig(layout, folder)];
  const extra = extraTargets.filter((name) => !targets.some((target) => target.name === name)).map(parseTarget);
  const module = await modulePathIn(join(root, path), path);
  if (wildcardMatcher(context.surface.excludeScopes.flatMap((scope) => [scope, `${scope}/*`]))(module)) {
    return { skipped: "The config excludes all of its packages." };
  }
  const workFile = await layout.workFileOf(folder);
  const home = await realpath(root);
  const workspace = await workspaceSetting(workFile && join(home, workFile), context);
  const cwd = join(home, folder);
  const tracked = settings?.build ? undefined : trackedFolders(layout, folder);
  const source = { module, label: path, cwd, root: cwd, folder, workspace, tracked };
  return { snapshots: requirePackages(await snapshotModule(source, targets, context, extra), path) };
}

/** A package that git ignores is in no commit, so no importer gets it. Like the module's zip, this leaves out submodules. */
function trackedFolders(layout: Layout, module: string): string[] {
  const sources = layout.filesOf(module).filter((file) => file.endsWith(".go"));
  return unique(sources.map((file) => posix.dirname(posix.relative(module, file))));
}

/** `input` is a module's folder or its go.mod. */
export async function snapshotFolder(input: string, context: Context): Promise<Snapshot<GoApi>[]> {
  const path = resolve(context.cwd, input);
  const folder = basename(path) === "go.mod" ? dirname(path) : path;
  const module = await modulePathIn(join(folder, "go.mod"), join(folder, "go.mod"));
  const cwd = await realpath(folder);
  const workspace = await workspaceSetting(await workFileAbove(cwd), context);
  const source = { module, label: input, cwd, root: cwd, folder: ".", workspace };
  return requirePackages(await snapshotModule(source, parseTargets(context.targets), context), input);
}

async function modulePathIn(file: string, label: string): Promise<string> {
  const text = await readText(file);
  if (text === undefined) throw new BreakwaterError(`${label} does not exist. Specify the folder of a Go module.`);
  const module = modulePathOf(parseDirectives(text));
  if (!module)
    throw new BreakwaterError(`${label} has no module directive. Add a line such as "module example.com/name".`);
  return module;
}
