import type { Context, ProjectResult } from "../../../model/language.js";
import type { Checkout, Project } from "../../../model/project.js";
import { unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { folderCheckout } from "../../../support/files.js";
import { runShellCommand } from "../../../support/shell.js";
import { realpath } from "node:fs/promises";
import type { Api } from "../model/api.js";
import { Side } from "./package-tree.js";
import { takeSnapshot } from "./package.js";
import { Dependencies } from "./dependencies.js";
import { folderOf } from "../discover/manifest.js";
import { Repository } from "../discover/workspace.js";

export async function snapshotProjects(
  projects: readonly Project[],
  checkout: Checkout,
  workspace: Checkout,
  context: Context,
): Promise<ProjectResult<Api>[]> {
  const builds = new Map<string | undefined, Promise<void>>();
  for (const command of unique(projects.flatMap(({ settings }) => settings?.build ?? []))) {
    const build = context.step(`Running ${command}`, (log) => runShellCommand(command, checkout.root, log));
    builds.set(command, build);
    await Promise.allSettled([build]);
  }
  const root = await realpath(checkout.root);
  const open = async (tree: Checkout, prefersSource: boolean) => {
    const repository = await Repository.read(tree);
    const side = new Side(root, repository, () => prefersSource);
    return { side, dependencies: new Dependencies(repository, workspace, context) };
  };
  const asWritten = await open(checkout, true);
  // A build's output is on disk, but not among the checkout's files.
  const asBuilt = builds.size > 0 ? await open(await folderCheckout(root), false) : asWritten;

  const snapshot = async ({ name, path, settings }: Project) => {
    await builds.get(settings?.build);
    const { side, dependencies } = settings?.build ? asBuilt : asWritten;
    const { byFolder, faults } = side.repository;
    const manifest = byFolder.get(folderOf(path));
    if (!manifest)
      throw faults.get(folderOf(path)) ?? new BreakwaterError(`${path} does not exist. Mend "projects" in the config.`);
    const job = {
      side,
      manifest,
      dependencies,
      context,
      entryPoints: settings?.entryPoints,
      base: "",
      shownAs: path,
      isKept: true,
    };
    return context.step(`Reading ${name}`, () => takeSnapshot(job));
  };
  const results: ProjectResult<Api>[] = [];
  for (const project of projects) {
    results.push(
      await snapshot(project).then(
        (it) => ({ snapshots: [it] }),
        (error: Error) => ({ error }),
      ),
    );
  }
  return results;
}
