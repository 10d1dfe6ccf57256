import { existsSync, statSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { Context } from "../../../model/language.js";
import type { Checkout } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { folderCheckout, forwardSlashes, kindOfPath, readText } from "../../../support/files.js";
import {
  filesBelow,
  isComponent,
  isDeclarationFile,
  isTyped,
  type Manifest,
  parseManifest,
} from "../discover/manifest.js";
import { findProjects } from "../discover/projects.js";
import { NpmWorkspace } from "../discover/workspace.js";
import type { Api } from "../model/api.js";
import { download } from "../registry/npm.js";
import { Dependencies } from "./dependencies.js";
import { type ParsedFiles, withParsedFiles } from "./parsed-files.js";

interface Opened {
  tree: Checkout;
  /** The package's folder in the tree. */
  folder: string;
  /** It is a repository's, not a release's. */
  isWorkInProgress: boolean;
}

export function snapshotInput(input: string, context: Context): Promise<Snapshot<Api>[]> {
  return withParsedFiles(context, (parsed) => readInput(input, context, parsed));
}

async function readInput(input: string, context: Context, parsed: ParsedFiles): Promise<Snapshot<Api>[]> {
  const opening = open(input, context);
  // The compiler loads while npm downloads.
  const [{ tree, folder, isWorkInProgress }, { PackageTree }, { takeSnapshot }] = await Promise.all([
    opening,
    import("./package-tree.js"),
    import("./package.js"),
  ]);
  const shownAs = basename(input) === "package.json" ? input : `package.json of ${input}`;
  const path = folder ? `${folder}/package.json` : "package.json";
  const text = await tree.read(path);
  if (text === undefined)
    throw new BreakwaterError(`${input} has no package.json. Specify a package's folder, or a file from "npm pack".`);
  parseManifest(text, path, shownAs);

  const workspace = await NpmWorkspace.read(tree);
  const packages = new PackageTree(
    tree.root,
    workspace,
    (manifest) => isWorkInProgress && !isFreshlyUnpacked(tree, manifest),
    () => context.targets ?? [],
  );
  const dependencies = new Dependencies(workspace, isWorkInProgress ? tree : undefined, context);
  const snapshots: Snapshot<Api>[] = [];
  for (const manifest of await packagesAt(workspace, folder)) {
    snapshots.push(
      await takeSnapshot({
        packages,
        manifest,
        dependencies,
        parsed,
        context,
        base: folder,
        shownAs,
        targets: context.targets,
      }),
    );
  }
  return snapshots;
}

/** The package in the folder or, for the private root of a workspace, its libraries. */
async function packagesAt(workspace: NpmWorkspace, folder: string): Promise<Manifest[]> {
  const { byFolder, tree } = workspace;
  const own = byFolder.get(folder);
  const isRoot =
    own?.fields.private && !own.fields.exports && [...byFolder.keys()].some((it) => workspace.membership(it));
  const paths = isRoot && !folder ? (await findProjects(tree)).projects.map(({ path }) => path) : [];
  const members = paths.flatMap((path) => workspace.above(path)[0] ?? []);
  return members.length > 0 ? members : own ? [own] : [];
}

async function open(input: string, context: Context): Promise<Opened> {
  if (input.startsWith("npm:")) return openArchive(await download(input.slice(4), context), input, context);
  const path = resolve(context.cwd, input);
  const kind = await kindOfPath(path);
  if (!kind) throw new BreakwaterError(`${input} does not exist. Check the path.`);
  if (kind === "file" && basename(path) !== "package.json") return openArchive(path, input, context);
  const folder = await realpath(kind === "file" ? dirname(path) : path);
  if (!existsSync(join(folder, "package.json"))) {
    const archives = (await folderCheckout(folder)).files.filter((file) => /^[^/]+\.(tgz|tar\.gz)$/i.test(file));
    if (archives.length === 1) return openArchive(join(folder, ...archives), input, context);
  }
  const isInstalled = forwardSlashes(folder).includes("/node_modules/");
  const root = (!isInstalled && (await workspaceAround(folder))) || folder;
  return {
    tree: await folderCheckout(root),
    folder: forwardSlashes(relative(root, folder)),
    isWorkInProgress: !isInstalled,
  };
}

async function openArchive(path: string, shownAs: string, context: Context): Promise<Opened> {
  const { unpack } = await import("../registry/archive.js");
  const root = await context.temporaryFolder();
  const files = await unpack(path, root, shownAs);
  return { tree: { root, files, read: (file) => readText(join(root, file)) }, folder: "", isWorkInProgress: false };
}

/** The root of the npm, pnpm or Yarn workspace that the folder lies in. */
async function workspaceAround(folder: string): Promise<string | undefined> {
  const above = dirname(folder);
  if (above === folder || existsSync(join(folder, ".git"))) return undefined;
  const isRoot =
    existsSync(join(above, "pnpm-workspace.yaml")) ||
    /"workspaces"\s*:/.test((await readText(join(above, "package.json"))) ?? "");
  return isRoot ? above : workspaceAround(above);
}

/** An unpacked release may hold sources too, but none is newer than its declarations, and no repository is around. */
function isFreshlyUnpacked({ root, files }: Checkout, { folder }: Manifest): boolean {
  for (let above = join(root, folder); above !== dirname(above); above = dirname(above)) {
    if (existsSync(join(above, ".git"))) return false;
  }
  const typed = filesBelow(folder, files).filter((file) => isTyped(file) || isComponent(file));
  const newest = (paths: string[]) =>
    paths.reduce(
      (time, path) => Math.max(time, statSync(join(root, folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0),
      0,
    );
  const sources = typed.filter((path) => !isDeclarationFile(path));
  const copyingTime = 2000;
  return sources.length === 0 || newest(sources) <= newest(typed.filter(isDeclarationFile)) + copyingTime;
}
