import { groupBy } from "../../support/collections.js";
import { BreakwaterError } from "../../support/errors.js";
import { folderCheckout } from "../../support/files.js";
import type { RunContext } from "../../support/context.js";
import { Repository } from "../../git/repository.js";
import { commitSide, workingSide } from "../../git/side.js";
import { readConfig } from "../config/config.js";
import { librariesOf, noProjectError } from "../discover/discovery.js";
import { loadLanguage } from "../languages.js";
import { apisOf, type ProjectApi } from "../model/project-api.js";
import { snapshotSide } from "./snapshots.js";

/** The libraries anywhere below a folder. */
export async function readProjectsBelow(root: string, context: RunContext): Promise<ProjectApi[]> {
  const repository = await Repository.open(root).catch(() => undefined);
  if (repository?.root === root) await repository.refuseSparse();
  const checkout = await (repository?.root === root
    ? (await workingSide(repository)).checkout()
    : folderCheckout(root));
  const apis: ProjectApi[] = [];
  const libraries = await librariesOf(checkout, await readConfig(checkout));
  for (const [id, projects] of groupBy(libraries.projects, ({ language }) => language)) {
    const results = await (await loadLanguage(id)).snapshotProjects(projects, checkout, checkout, context);
    for (const [index, project] of projects.entries()) {
      const result = results[index] ?? { snapshots: [] };
      if ("error" in result) throw result.error;
      if ("skipped" in result) continue;
      const sources = () => Promise.resolve({ tree: checkout, project });
      apis.push(...apisOf(result.snapshots).map((api) => ({ ...api, project, sources })));
    }
  }
  return apis;
}

/** The libraries at a revision of the repository that the user stands in; undefined when there is no such revision. */
export async function readRevision(ref: string, context: RunContext): Promise<ProjectApi[] | undefined> {
  const repository = await Repository.open(context.cwd).catch(() => undefined);
  const commit = await repository?.commitOf(ref);
  if (!repository || !commit) return undefined;
  const working = await workingSide(repository);
  const side = await commitSide(repository, commit, working, context);
  const { projects: all, skipped: others } = await librariesOf(side, await readConfig(side));
  const { apis, skipped } = await snapshotSide({ side, working, all, wanted: all }, context);
  const failure = apis.find(({ error }) => error)?.error;
  if (failure) throw new BreakwaterError(`At ${ref}: ${failure}`);
  if (apis.length === 0) throw noProjectError([...others, ...skipped], `At ${ref}: `);
  return apis;
}
