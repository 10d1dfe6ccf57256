import { posix, win32 } from "node:path";
import type { Tree } from "../../../model/project.js";
import { groupBy, memoize } from "../../../support/collections.js";
import { isWithin, parentFolders } from "../../../support/paths.js";
import { type Directive, folderOf, modulePathOf, parseDirectives } from "./modfile.js";

/** Where a tree's modules and workspaces are. Folders are relative to it, and its root is `.`. */
export class Layout {
  /** The folder of each go.mod. */
  readonly modules: string[];
  readonly #files: Set<string>;
  readonly #filesByModule: Map<string | undefined, string[]>;
  readonly #directives = new Map<string, Promise<Directive[]>>();

  constructor(readonly tree: Tree) {
    this.#files = new Set(tree.files);
    const manifests = tree.files.filter((file) => posix.basename(file) === "go.mod");
    this.modules = manifests.map((file) => posix.dirname(file));
    const moduleOf = memoize((folder: string) => this.#moduleOf(folder));
    this.#filesByModule = groupBy(tree.files, (file) => moduleOf(posix.dirname(file)));
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  async modulePath(module: string): Promise<string | undefined> {
    return modulePathOf(await this.directives(posix.join(module, "go.mod")));
  }

  /** The module's files, vendored ones included, without those of the modules nested in it. */
  filesOf(module: string): string[] {
    return this.#filesByModule.get(module) ?? [];
  }

  directives(file: string): Promise<Directive[]> {
    const directives = this.#directives.get(file) ?? this.tree.read(file).then((text = "") => parseDirectives(text));
    this.#directives.set(file, directives);
    return directives;
  }

  /** The folders that a go.mod or go.work names under `verb`. They may lie outside the tree. */
  async foldersIn(file: string, verb: "use" | "replace"): Promise<string[]> {
    const named = (await this.directives(file)).filter((directive) => directive.verb === verb);
    return named
      .flatMap((directive) => folderOf(directive) ?? [])
      .map((folder) =>
        win32.isAbsolute(folder) ? folder : posix.join(posix.dirname(file), folder.replaceAll("\\", "/")),
      )
      .map((folder) => folder.replace(/(?<=.)\/$/, ""));
  }

  /** The nearest go.work, whether or not it uses the module. */
  nearestWorkFile(module: string): string | undefined {
    return parentFolders(module)
      .map((folder) => posix.join(folder, "go.work"))
      .find((file) => this.has(file));
  }

  /** The go.work that the module is built in. */
  async workFileOf(module: string): Promise<string | undefined> {
    const file = this.nearestWorkFile(module);
    return file !== undefined && (await this.foldersIn(file, "use")).includes(module) ? file : undefined;
  }

  #moduleOf(folder: string): string | undefined {
    const modules = parentFolders(folder).filter((each) => this.has(posix.join(each, "go.mod")));
    // Older versions of Go vendor the go.mod files of dependencies too.
    return modules.findLast((module) => isWithin(folder, posix.join(module, "vendor"))) ?? modules[0];
  }
}
