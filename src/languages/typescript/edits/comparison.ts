import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Context, Edit, HarmlessEdit } from "../../../model/language.js";
import type { Checkout, Tree } from "../../../model/project.js";
import { memoize, unique } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { isWithin } from "../../../support/paths.js";
import { isAsset } from "../discover/assets.js";
import { governs } from "../discover/inputs.js";
import { folderOf, isComponent } from "../discover/manifest.js";
import { NpmWorkspace } from "../discover/workspace.js";
import { Dependencies } from "../snapshot/dependencies.js";
import { type Disk, diskWith, realDisk } from "../snapshot/disk.js";
import { PackageTree } from "../snapshot/package-tree.js";
import { parsedFilesOf } from "../snapshot/parsed-files.js";
import { emitDeclarations } from "./emit.js";
import { Module } from "./module.js";
import { hasGlobalEffects } from "./outline.js";
import { type DescribedSide, describeSide, type EditSide } from "./side.js";

type Declarations = Record<"old" | "next", Map<string, string>>;

/** Compares the code that an API depends on. The base is the head's folder with the edits undone. */
class EditComparison {
  readonly #versionsOf = memoize((path: string) => memoize((text: string) => new Module(path, text)));
  readonly #workspaceOf = memoize((tree: Tree) => NpmWorkspace.read(tree));
  /** A side's packages, by all else that they depend on. */
  readonly #packageTreesOf = memoize<Tree, Map<string, PackageTree>>(() => new Map());
  /** The dependents of an edited package ask for the same files. */
  readonly #emitted = new Map<string, Promise<Declarations>>();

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

    if (!isSame(old, next)) {
      const paths = filesToEmit(edit, old, next);
      if (!paths) return undefined;
      const emitted = await this.#emit(paths, old, next, await edit.checkOutWorkspace());
      const oldDeclared = await describeSide(edit, base, context, emitted.old);
      if (!isSame(oldDeclared, await describeSide(edit, head, context, emitted.next))) return undefined;
    }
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

  #emit(paths: string[], old: DescribedSide, next: DescribedSide, workspace: Checkout): Promise<Declarations> {
    const { packages } = next;
    const ownerOf = (path: string) => packages.workspace.above(path).find(({ name }) => name);
    const owners = new Set(paths.map(ownerOf));
    const globals = [...next.modules].flatMap(([path, { syntax }]) =>
      owners.has(ownerOf(path)) && hasGlobalEffects(syntax) ? path : [],
    );
    const emit = async () => {
      const dependencies = new Dependencies(packages.workspace, workspace, this.context);
      const parsed = parsedFilesOf(this.context);
      const atHead = await emitDeclarations({ packages, dependencies, parsed }, paths, globals);
      const { read } = await old.packages.components();
      const unedited = [...parsed].filter(([path, file]) => !packages.ownPath(path) || file?.text === read(path));
      const base = { packages: old.packages, dependencies, parsed: new Map(unedited) };
      return { old: await emitDeclarations(base, paths, globals), next: atHead };
    };
    const key = JSON.stringify([packages.root, paths, globals]);
    const emitted = this.#emitted.get(key) ?? emit();
    this.#emitted.set(key, emitted);
    return emitted;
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
  const isLookedUp = (name: string) => texts.some((text) => [`"${name}"]`, `'${name}']`].some((it) => text.includes(it)));
  const isCandidate = (path: string) => {
    const [before, after] = [old.modules.get(path), next.modules.get(path)];
    if (isComponent(path) || !before?.isEmittable || !after?.isEmittable) return false;
    // An edit of an exported type is likely to change the API, so the emit would only cost time.
    if (!isDeepStrictEqual(before.exportedTypes, after.exportedTypes)) return false;
    return isDeepStrictEqual(before.tags, after.tags) && !after.privateNames.some(isLookedUp);
  };
  return differing.length > 0 && differing.every(isCandidate) ? differing : undefined;
}
