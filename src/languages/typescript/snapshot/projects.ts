import { realpath } from "node:fs/promises";
import type { Context, ProjectResult } from "../../../model/language.js";
import type { Checkout, Project } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { folderCheckout } from "../../../support/files.js";
import { buildAndSnapshot } from "../../kit/build.js";
import { folderOf, type Manifest } from "../discover/manifest.js";
import { NpmWorkspace } from "../discover/workspace.js";
import type { Api } from "../model/api.js";
import { Dependencies } from "./dependencies.js";
import { PackageTree } from "./package-tree.js";
import { takeSnapshot } from "./package.js";
import { type ParsedFiles, withParsedFiles } from "./parsed-files.js";

/** While npm installs the dependencies of one package, the compiler reads another. */
const packagesAtOnce = 3;

export async function snapshotProjects(
  projects: readonly Project[],
  checkout: Checkout,
  userCheckout: Checkout,
  context: Context,
): Promise<ProjectResult<Api>[]> {
  const root = await realpath(checkout.root);
  const open = memoize(async (isBuilt: boolean) => {
    // A build's output is on disk, but not among the checkout's files.
    const workspace = await NpmWorkspace.read(isBuilt ? await folderCheckout(root) : checkout);
    const targetsOf = ({ folder }: Manifest) =>
      projects.find(({ path }) => folderOf(path) === folder)?.settings?.targets ?? [];
    const packages = new PackageTree(root, workspace, () => !isBuilt, targetsOf);
    return { packages, dependencies: new Dependencies(workspace, userCheckout, context) };
  });
  const snapshot = async ({ name, path, settings }: Project, parsed: ParsedFiles) => {
    const { packages, dependencies } = await open(Boolean(settings?.build));
    const { byFolder, faults } = packages.workspace;
    const manifest = byFolder.get(folderOf(path));
    if (!manifest)
      throw faults.get(folderOf(path)) ?? new BreakwaterError(`${path} does not exist. Fix "projects" in the config.`);
    const { entryPoints, targets } = settings ?? {};
    const config = { entryPoints, targets, refusesUnknownTargets: checkout.root === userCheckout.root };
    const job = { packages, manifest, dependencies, parsed, context, base: "", shownAs: path, ...config };
    return { snapshots: [await context.step(`Reading ${name}`, () => takeSnapshot(job))] };
  };
  return withParsedFiles(context, (parsed) =>
    buildAndSnapshot(projects, {
      checkout,
      context,
      concurrency: packagesAtOnce,
      snapshot: (project) => snapshot(project, parsed),
    }),
  );
}
