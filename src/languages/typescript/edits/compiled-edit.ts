import type { Context } from "../../../model/language.js";
import { type Checkout, wholeSurface } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { compare } from "../compare/index.js";
import { inFolder } from "../discover/manifest.js";
import { Dependencies } from "../snapshot/dependencies.js";
import type { PackageTree } from "../snapshot/package-tree.js";
import { takeSnapshot } from "../snapshot/package.js";
import { parsedFilesOf } from "../snapshot/parsed-files.js";
import { type CompiledSide, emitDeclarations } from "./emit.js";
import { Undecided } from "./side-files.js";

/** What the compiler tells of an edit. The dependents of an edited package ask the same, and share the answers. */
export class CompiledEdit {
  readonly #head: CompiledSide;

  constructor(
    private readonly base: PackageTree,
    head: PackageTree,
    userCheckout: Checkout,
    private readonly context: Context,
  ) {
    const dependencies = new Dependencies(head.workspace, userCheckout, context);
    this.#head = { packages: head, dependencies, parsed: parsedFilesOf(context) };
  }

  /** The declarations of some files, by path. The files in `globals` are compiled with them. */
  declarationsOf(paths: string[], globals: string[]) {
    return this.#emit(JSON.stringify([paths, globals]));
  }

  readonly #emit = memoize((request: string) =>
    this.#onBothSides((side) => emitDeclarations(side, ...(JSON.parse(request) as [string[], string[]]))),
  );

  /** Whether the package in a folder has the same API, including the internal API that other packages may use. */
  readonly keepsApi = memoize(async (folder: string): Promise<boolean> => {
    const context = { ...this.context, surface: { ...wholeSurface, internals: true } };
    const { old, next } = await this.#onBothSides((side) => {
      const manifest = side.packages.workspace.byFolder.get(folder);
      if (!manifest) throw new Undecided();
      return takeSnapshot({ ...side, manifest, context, base: "", shownAs: inFolder(folder, "package.json") });
    });
    const { findings, unchecked } = compare(old, next);
    return findings.length + unchecked.length === 0 && !old.unread && !next.unread;
  });

  /** The base goes second, and takes over the files that the head parsed and that were not edited. */
  async #onBothSides<Result>(work: (side: CompiledSide) => Promise<Result>): Promise<{ old: Result; next: Result }> {
    const next = await work(this.#head);
    const { read } = await this.base.components();
    const unedited = [...this.#head.parsed].filter(
      ([path, file]) => !this.base.ownPath(path) || file?.text === read(path),
    );
    return { old: await work({ ...this.#head, packages: this.base, parsed: new Map(unedited) }), next };
  }
}
