import { realpath } from "node:fs/promises";
import { join } from "node:path";
import type { Context, Edit, HarmlessEdit } from "../../../model/language.js";
import type { Tree } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { isWithin } from "../../../support/paths.js";
import { isAsset } from "../discover/assets.js";
import { governs } from "../discover/inputs.js";
import { filesBelow, folderOf, inFolder } from "../discover/manifest.js";
import { NpmWorkspace } from "../discover/workspace.js";
import { type Disk, diskWith, realDisk } from "../snapshot/disk.js";
import { PackageTree } from "../snapshot/package-tree.js";
import { deepImportNote, entriesOf } from "../snapshot/package.js";
import { readPackaging } from "../snapshot/packaging.js";
import { Resolver } from "../snapshot/resolver.js";
import { Dependence, Module, Undecided } from "./dependence.js";

/** What the projects of one comparison share. */
interface Shared {
  parse: (path: string, text: string) => Module;
  workspaceOf: (tree: Tree) => Promise<NpmWorkspace>;
  /** A side's packages, by all else that they depend on. */
  packageTreesOf: (tree: Tree) => Map<string, PackageTree>;
}

// Keyed by a tree, each comparison of a history would keep the previous one in memory.
const sharedByContext = new WeakMap<Context, Shared>();

function share(context: Context): Shared {
  const versionsOf = memoize((path: string) => memoize((text: string) => new Module(path, text)));
  const shared = sharedByContext.get(context) ?? {
    parse: (path: string, text: string) => versionsOf(path)(text),
    workspaceOf: memoize((tree: Tree) => NpmWorkspace.read(tree)),
    packageTreesOf: memoize<Tree, Map<string, PackageTree>>(() => new Map()),
  };
  sharedByContext.set(context, shared);
  return shared;
}

/** Compares the code that the API depends on, by parsing alone. The base is the head's folder with the edits undone. */
export async function compareSides(edit: Edit, context: Context): Promise<HarmlessEdit | undefined> {
  const root = await realpath((await edit.checkOutHead()).root);
  const undo = async (path: string) => {
    const isRead = !isAsset(path) || /\.jsonc?$/.test(path);
    return isRead ? [[forwardSlashes(join(root, path)), await edit.base.read(path)] as const] : [];
  };
  const undone = diskWith(new Map((await Promise.all(edit.paths.map(undo))).flat()));
  try {
    const next = await describeSide(edit, edit.head, root, realDisk, context);
    if (edit.paths.some((path) => next.paths.some((file) => governs(path, file)))) return undefined;
    const old = await describeSide(edit, edit.base, root, undone, context);
    if (old.description !== next.description) return undefined;
    const own = edit.paths.filter((path) => isWithin(path, folderOf(edit.project.path)));
    const isBeside = (path: string) => next.paths.some((file) => folderOf(file) === folderOf(path));
    const notes = own.some(isBeside) ? next.notes : undefined;
    return { isRead: own.some((path) => next.paths.includes(path)), notes };
  } catch {
    // Whatever is wrong, reading the package in full reports it.
    return undefined;
  }
}

async function describeSide(edit: Edit, tree: Tree, root: string, disk: Disk, context: Context) {
  const { path, name, settings: { entryPoints, targets = [] } = {} } = edit.project;
  const { parse, workspaceOf, packageTreesOf } = share(context);
  const workspace = await workspaceOf(tree);
  const manifest = workspace.byFolder.get(folderOf(path));
  if (!manifest) throw new Undecided();
  const packageTrees = packageTreesOf(tree);
  const key = JSON.stringify([root, targets, disk === realDisk || edit.paths]);
  const packages =
    packageTrees.get(key) ??
    new PackageTree(
      root,
      workspace,
      () => true,
      () => targets,
      disk,
    );
  packageTrees.set(key, packages);

  const subject = packages.packageOf(manifest);
  const source = { packages, manifest, context, entryPoints, shownAs: path };
  const entries = entriesOf(source);
  const hasLinkedFolders = subject.layout.files.size > filesBelow(manifest.folder, tree.files).length;
  if (hasLinkedFolders || entries.some(({ lost }) => lost.length > 0)) throw new Undecided();

  const components = await packages.components();
  const resolver = new Resolver(packages, manifest, new Map(), components);
  const home = packages.absolute(manifest.folder, "index.ts");
  const { types = [], jsxImportSource } = subject.options;
  const implied = [
    ...types.map((it) => resolver.types(it, home)),
    jsxImportSource ? resolver.module(`${jsxImportSource}/jsx-runtime`, home, undefined) : undefined,
  ].flatMap((it) => (it?.resolvedFileName && packages.ownPath(it.resolvedFileName) ? it.resolvedFileName : []));
  const entryFiles = entries.flatMap(({ files }) =>
    [...files.values()].map((it) => packages.absolute(inFolder(manifest.folder, it))),
  );
  const dependence = new Dependence({ packages, components, resolver, files: new Set(tree.files), parse });
  dependence.follow([...entryFiles.map((it) => components.scriptPathOf(it)), ...subject.ambient, ...implied]);

  const description = JSON.stringify([
    entries.map((entry) => ({ ...entry, files: [...entry.files] })),
    readPackaging(subject, entries, () => ({ path, line: 1, column: 1 })),
    [subject.options, subject.ambient, subject.layout.build.bundlesTypes],
    dependence.describe(new Set(edit.paths)),
  ]);
  return { description, paths: dependence.paths, notes: deepImportNote(source, name, entries) };
}
