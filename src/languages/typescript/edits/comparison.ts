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
import { type Disk, diskWith, rememberingDisk } from "../snapshot/disk.js";
import { PackageTree } from "../snapshot/package-tree.js";
import { CompiledEdit } from "./compiled-edit.js";
import { bystandersIn, importGraph, loadAlike } from "./import-graph.js";
import { Module } from "./module.js";
import { type DescribedSide, describeSide, type OpenedSide, openSide } from "./side.js";

type Sides = Record<"base" | "head", OpenedSide>;

/** Compares the code that an API depends on. The base is the head's folder with the edits undone. */
class EditComparison {
  readonly #disk = rememberingDisk();
  readonly #versionsOf = memoize((path: string) => memoize((text: string) => new Module(path, text)));
  readonly #workspaceOf = memoize((tree: Tree) => NpmWorkspace.read(tree));
  /** A side's packages, by all else that they depend on. */
  readonly #packageTreesOf = memoize<Tree, Map<string, PackageTree>>(() => new Map());
  /** By the head's folder and the files whose code differs. */
  readonly #compiled = new Map<string, CompiledEdit>();

  constructor(private readonly context: Context) {}

  async compare(edit: Edit): Promise<HarmlessEdit | undefined> {
    const root = await realpath((await edit.checkOutHead()).root);
    const head = await this.#side(edit, edit.head, root, this.#disk);
    const base = await this.#side(edit, edit.base, root, await undone(edit, root, this.#disk));
    if (base.setup !== head.setup) return undefined;
    const loaded = await this.#loadedIfHarmless(edit, { base, head });
    if (!loaded || isGoverned(edit, loaded)) return undefined;

    const own = edit.paths.filter((path) => isWithin(path, folderOf(edit.project.path)));
    const isBeside = (path: string) => loaded.some((file) => folderOf(file) === folderOf(path));
    return { isRead: own.some((path) => loaded.includes(path)), notes: own.some(isBeside) ? head.notes : undefined };
  }

  /** The files that the compiler may load, if the code that the API depends on is the same. */
  async #loadedIfHarmless(edit: Edit, { base, head }: Sides): Promise<string[] | undefined> {
    const edited = new Set(edit.paths);
    const [old, next] = [importGraph(base), importGraph(head)];
    if (!old || !next || !loadAlike(old, next, edited)) return this.#loadedByEqualCode(edit, { base, head });
    const hasSameCode = (path: string) => isDeepStrictEqual(old.get(path)?.module.code, next.get(path)?.module.code);
    if (edit.paths.every(hasSameCode)) return [...next.keys()];
    const bystanders = bystandersIn(next, edited);
    return this.#loadedByEqualCode(edit, { base: { ...base, bystanders }, head: { ...head, bystanders } });
  }

  /** Follows names from the exports, and asks the compiler where that leads to code that differs. */
  async #loadedByEqualCode(edit: Edit, sides: Sides): Promise<string[] | undefined> {
    const next = describeSide(edit, sides.head);
    const loaded = [...next.modules.keys()];
    if (isGoverned(edit, loaded)) return undefined;
    const old = describeSide(edit, sides.base);
    return isSame(old, next) || (await this.#compilesAlike(edit, sides, old, next)) ? loaded : undefined;
  }

  async #side(edit: Edit, tree: Tree, root: string, disk: Disk): Promise<OpenedSide> {
    const targets = edit.project.settings?.targets ?? [];
    const packageTrees = this.#packageTreesOf(tree);
    const key = JSON.stringify([root, targets, disk === this.#disk || edit.paths]);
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
    return openSide(edit, { tree, packages, parse: (path, text) => this.#versionsOf(path)(text) }, this.context);
  }

  /** Asks the compiler for the declarations of the edited files, and then for the API of the other edited packages. */
  async #compilesAlike(edit: Edit, { base, head }: Sides, old: DescribedSide, next: DescribedSide) {
    const paths = filesToEmit(edit, old, next);
    if (!paths) return false;
    const key = JSON.stringify([head.packages.root, edit.project.settings?.targets, paths]);
    const compiled =
      this.#compiled.get(key) ??
      new CompiledEdit(base.packages, head.packages, await edit.checkOutWorkspace(), this.context);
    this.#compiled.set(key, compiled);

    const homeOf = (path: string) => head.packages.workspace.ownerOf(path)?.folder ?? "";
    const homes = unique(paths.map(homeOf));
    const globals = [...next.modules].flatMap(([path, { hasGlobalEffects }]) =>
      hasGlobalEffects && homes.includes(homeOf(path)) ? path : [],
    );
    const emitted = await compiled.declarationsOf(paths, globals);
    const isSameWith = (unchanged?: string[]) =>
      isSame(
        describeSide(edit, base, { emitted: emitted.old, unchanged }),
        describeSide(edit, head, { emitted: emitted.next, unchanged }),
      );
    if (isSameWith()) return true;
    const others = homes.filter((folder) => folder !== folderOf(edit.project.path));
    if (others.length === 0 || !isSameWith(others)) return false;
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

async function undone({ paths, base }: Edit, root: string, disk: Disk): Promise<Disk> {
  const undo = async (path: string) => {
    const isRead = !isAsset(path) || /\.jsonc?$/.test(path);
    return isRead ? [[forwardSlashes(join(root, path)), await base.read(path)] as const] : [];
  };
  return diskWith(disk, new Map((await Promise.all(paths.map(undo))).flat()));
}

const isGoverned = ({ paths }: Edit, loaded: readonly string[]) =>
  paths.some((path) => loaded.some((file) => governs(path, file)));

const hasSameGlobals = (old: DescribedSide, next: DescribedSide) => isDeepStrictEqual(old.globals, next.globals);
const isSame = (old: DescribedSide, next: DescribedSide) =>
  hasSameGlobals(old, next) && isDeepStrictEqual(old.code, next.code);

/** The edited files whose emitted declarations may show that the API is the same. Undefined if none can. */
function filesToEmit({ paths }: Edit, old: DescribedSide, next: DescribedSide): string[] | undefined {
  if (!hasSameGlobals(old, next)) return undefined;
  const differing = paths.filter(
    (path) => old.code.has(path) && next.code.has(path) && !isDeepStrictEqual(old.code.get(path), next.code.get(path)),
  );
  const texts = unique([...old.modules.values(), ...next.modules.values()]).map(({ text }) => text);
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
