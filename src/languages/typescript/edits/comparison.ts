import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Context, Edit, HarmlessEdit } from "../../../model/language.js";
import type { Tree } from "../../../model/project.js";
import { memoize, unique } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { isWithin } from "../../../support/paths.js";
import { isAsset } from "../discover/assets.js";
import { governs } from "../discover/inputs.js";
import { folderOf, isComponent } from "../discover/manifest.js";
import { NpmWorkspace } from "../discover/workspace.js";
import { type Disk, diskWith, realDisk } from "../snapshot/disk.js";
import { PackageTree } from "../snapshot/package-tree.js";
import { CompiledEdit } from "./compiled-edit.js";
import { Module } from "./module.js";
import { hasGlobalEffects } from "./outline.js";
import { type DescribedSide, describeSide, type EditSide } from "./side.js";

/** Compares the code that an API depends on. The base is the head's folder with the edits undone. */
class EditComparison {
  readonly #versionsOf = memoize((path: string) => memoize((text: string) => new Module(path, text)));
  readonly #workspaceOf = memoize((tree: Tree) => NpmWorkspace.read(tree));
  /** A side's packages, by all else that they depend on. */
  readonly #packageTreesOf = memoize<Tree, Map<string, PackageTree>>(() => new Map());
  /** By the head's folder and the files whose code differs. */
  readonly #compiled = new Map<string, CompiledEdit>();

  constructor(private readonly context: Context) {}

  async compare(edit: Edit): Promise<HarmlessEdit | undefined> {
    const { context } = this;
    const root = await realpath((await edit.checkOutHead()).root);
    const head = await this.#side(edit, edit.head, root, realDisk);
    const next = await describeSide(edit, head, context);
    const loaded = [...next.modules.keys()];
    if (edit.paths.some((path) => loaded.some((file) => governs(path, file)))) return undefined;
    const base = await this.#side(edit, edit.base, root, await undone(edit, root));
    const old = await describeSide(edit, base, context);

    if (!isSame(old, next) && !(await this.#compilesAlike(edit, { base, head }, old, next))) return undefined;
    const own = edit.paths.filter((path) => isWithin(path, folderOf(edit.project.path)));
    const isBeside = (path: string) => loaded.some((file) => folderOf(file) === folderOf(path));
    return { isRead: own.some((path) => next.modules.has(path)), notes: own.some(isBeside) ? next.notes : undefined };
  }

  async #side(edit: Edit, tree: Tree, root: string, disk: Disk): Promise<EditSide> {
    const targets = edit.project.settings?.targets ?? [];
    const packageTrees = this.#packageTreesOf(tree);
    const key = JSON.stringify([root, targets, disk === realDisk || edit.paths]);
    const packages =
      packageTrees.get(key) ??
      new PackageTree(
        root,
        await this.#workspaceOf(tree),
        () => true,
        () => targets,
        disk,
      );
    packageTrees.set(key, packages);
    return { tree, packages, parse: (path, text) => this.#versionsOf(path)(text) };
  }

  /** Asks the compiler for the declarations of the edited files, and then for the API of the other edited packages. */
  async #compilesAlike(
    edit: Edit,
    { base, head }: Record<"base" | "head", EditSide>,
    old: DescribedSide,
    next: DescribedSide,
  ) {
    const paths = filesToEmit(edit, old, next);
    if (!paths) return false;
    const key = JSON.stringify([head.packages.root, edit.project.settings?.targets, paths]);
    const compiled =
      this.#compiled.get(key) ??
      new CompiledEdit(base.packages, head.packages, await edit.checkOutWorkspace(), this.context);
    this.#compiled.set(key, compiled);

    const homeOf = (path: string) => head.packages.workspace.ownerOf(path)?.folder ?? "";
    const homes = unique(paths.map(homeOf));
    const globals = [...next.modules].flatMap(([path, { syntax }]) =>
      homes.includes(homeOf(path)) && hasGlobalEffects(syntax) ? path : [],
    );
    const emitted = await compiled.declarationsOf(paths, globals);
    const isSameWith = async (unchanged?: string[]) =>
      isSame(
        await describeSide(edit, base, this.context, { emitted: emitted.old, unchanged }),
        await describeSide(edit, head, this.context, { emitted: emitted.next, unchanged }),
      );
    if (await isSameWith()) return true;
    const others = homes.filter((folder) => folder !== folderOf(edit.project.path));
    if (others.length === 0 || !(await isSameWith(others))) return false;
    for (const folder of others) if (!(await compiled.keepsApi(folder))) return false;
    return true;
  }
}

// Keyed by a tree, each comparison of a history would keep the previous one in memory.
const comparisons = new WeakMap<Context, EditComparison>();

export async function compareSides(edit: Edit, context: Context): Promise<HarmlessEdit | undefined> {
  const comparison = comparisons.get(context) ?? new EditComparison(context);
  comparisons.set(context, comparison);
  // Whatever is wrong, reading the package in full reports it.
  return comparison.compare(edit).catch(() => undefined);
}

async function undone({ paths, base }: Edit, root: string): Promise<Disk> {
  const undo = async (path: string) => {
    const isRead = !isAsset(path) || /\.jsonc?$/.test(path);
    return isRead ? [[forwardSlashes(join(root, path)), await base.read(path)] as const] : [];
  };
  return diskWith(new Map((await Promise.all(paths.map(undo))).flat()));
}

const hasSameSetup = (old: DescribedSide, next: DescribedSide) =>
  old.setup === next.setup && isDeepStrictEqual(old.globals, next.globals);
const isSame = (old: DescribedSide, next: DescribedSide) =>
  hasSameSetup(old, next) && isDeepStrictEqual(old.code, next.code);

/** The edited files whose emitted declarations may show that the API is the same. Undefined if none can. */
function filesToEmit({ paths }: Edit, old: DescribedSide, next: DescribedSide): string[] | undefined {
  if (!hasSameSetup(old, next)) return undefined;
  const differing = paths.filter(
    (path) => old.code.has(path) && next.code.has(path) && !isDeepStrictEqual(old.code.get(path), next.code.get(path)),
  );
  const texts = unique([...old.modules.values(), ...next.modules.values()]).map(({ syntax }) => syntax.text);
  const isLookedUp = (name: string) =>
    texts.some((text) => [`"${name}"]`, `'${name}']`].some((it) => text.includes(it)));
  const isCandidate = (path: string) => {
    const [before, after] = [old.modules.get(path), next.modules.get(path)];
    if (isComponent(path) || !before?.isEmittable || !after?.isEmittable) return false;
    // An edit of an exported type is likely to change the API, so the emit would only cost time.
    if (!isDeepStrictEqual(before.exportedTypes, after.exportedTypes)) return false;
    return isDeepStrictEqual(before.tags, after.tags) && !after.privateNames.some(isLookedUp);
  };
  return differing.length > 0 && differing.every(isCandidate) ? differing : undefined;
}
