import { isBuiltin } from "node:module";
import { memoize, unique } from "../../../support/collections.js";
import { inFolder } from "../discover/manifest.js";
import { hasSyntaxErrors } from "../snapshot/extract/internals.js";
import { Module } from "./module.js";
import { everything, type Link, type Piece } from "./pieces.js";
import { type SideFiles, Undecided } from "./side-files.js";

/** What the compiler has told of an edit. */
export interface Knowledge {
  /** The emitted declarations that stand for some of the files, by path. */
  emitted?: ReadonlyMap<string, string>;
  /** The folders of the packages whose API is the same on both sides. */
  unchanged?: readonly string[];
}

/** What a package's API depends on. It is equal on two sides if their APIs are. */
export interface Description {
  /** Whatever may declare globals. */
  globals: string[];
  /** The code of each file, by path. */
  code: Map<string, string[]>;
}

interface Reached {
  /** Within the side. */
  path: string;
  module: Module;
  /** The module, or the declarations that stand for it. */
  declared: Module;
  /** The side's own files that each import leads to. */
  targetsOf: (specifier: string) => Reached[];
  /** The exports that the API depends on. */
  wanted: Set<string>;
  used: Set<string>;
  pieces: Set<Piece>;
}

const emptyModule = new Module("empty.ts", "export {};");

/** Finds the code that a package's API depends on, by following names from its entry files. It errs on the side of more. */
export class Dependence {
  /** In the order in which the compiler would meet them. */
  readonly #reached = new Map<string, Reached>();
  readonly #work = new Set<() => void>();

  constructor(
    private readonly files: SideFiles,
    /** The files that need not be parsed, by path. */
    private readonly bystanders: ReadonlyMap<string, Module>,
    private readonly knowledge: Knowledge,
  ) {}

  /** The files that the compiler may load, by path. */
  get modules(): Map<string, Module> {
    return new Map([
      ...[...this.#reached.values()].map(({ path, module }) => [path, module] as const),
      ...this.bystanders,
    ]);
  }

  /** Takes in every export of some files. */
  follow(roots: readonly string[]): void {
    for (const root of roots) this.#want(this.#reach(root), everything);
    for (const step of this.#work) step();
    this.#work.clear();
  }

  /** Files that are not `edited` must be equal on both sides. */
  describe(edited: ReadonlySet<string>): Description {
    const all = [...this.#reached.values()];
    const packagesOf = ({ module }: Reached) => module.imports.filter((it) => !it.startsWith(".") && !isBuiltin(it));
    const directivesOf = ({ module }: Reached) =>
      module.references.flatMap(({ kind, name }) => (kind === "path" ? [] : `/// ${name}`));
    const linesOf = (file: Reached) => [
      packagesOf(file).sort().join(),
      ...[...file.pieces]
        .sort((left, right) => left.position - right.position)
        .map(({ position, links, text }) => {
          const targets = links.flatMap(({ specifier }) => file.targetsOf(specifier).map(({ path }) => path));
          return `${edited.has(file.path) ? text() : position} ${targets.join()}`;
        }),
    ];
    return {
      // Any package may declare globals, and the order of declarations decides that of their overloads.
      globals: [
        ...unique(all.flatMap((file) => [...packagesOf(file), ...directivesOf(file)])).sort(),
        ...all.filter(({ module }) => module.hasGlobalEffects).map(({ path }) => path),
      ],
      code: new Map(all.filter(({ wanted }) => wanted.size > 0).map((file) => [file.path, linesOf(file)])),
    };
  }

  #reach(absolute: string): Reached {
    const known = this.#reached.get(absolute);
    if (known) return known;
    const { files, knowledge } = this;
    const path = files.pathOf(absolute);
    const module = this.bystanders.has(path) ? emptyModule : files.open(absolute).module;
    if (hasSyntaxErrors(module.syntax)) throw new Undecided();

    const targetsOf = memoize((specifier: string) =>
      files.importedBy(absolute, specifier).map((target) => this.#reach(target)),
    );
    const emitted = knowledge.emitted?.get(path);
    const declared = emitted === undefined ? module : files.sources.parse(absolute, emitted);
    const file: Reached = { path, module, declared, targetsOf, wanted: new Set(), used: new Set(), pieces: new Set() };
    this.#reached.set(absolute, file);
    for (const target of files.referencedBy(absolute, module)) this.#reach(target);
    module.imports.forEach(targetsOf);
    if (module.hasGlobalEffects) this.#want(file, "");
    return file;
  }

  #want(file: Reached, name: string): void {
    if (file.wanted.has(name) || file.wanted.has(everything)) return;
    file.wanted.add(name);
    this.#work.add(() => {
      const { exports, stars, effects } = file.declared.outline;
      const named = name === everything ? [...exports.values()].flat() : (exports.get(name) ?? []);
      for (const piece of [...named, ...effects]) this.#keep(file, piece);
      for (const star of name === "" ? [] : stars) {
        file.pieces.add(star);
        for (const { specifier } of star.links) this.#link(file, { specifier, name });
      }
    });
  }

  #keep(file: Reached, piece: Piece): void {
    if (file.pieces.has(piece)) return;
    file.pieces.add(piece);
    for (const link of piece.links) this.#link(file, link);
    for (const name of piece.names) {
      if (file.used.has(name)) continue;
      file.used.add(name);
      for (const local of file.declared.outline.locals.get(name) ?? []) this.#work.add(() => this.#keep(file, local));
    }
  }

  #link(file: Reached, { specifier, name }: Link): void {
    const targets = file.targetsOf(specifier);
    for (const target of targets) if (!this.#isUnchangedApi(target, file)) this.#want(target, name);
    if (targets.length === 0 && this.files.mayBeGenerated(specifier, file.path)) throw new Undecided();
  }

  #isUnchangedApi(target: Reached, importer: Reached): boolean {
    const { packages } = this.files.sources;
    const { unchanged } = this.knowledge;
    const owner = unchanged && packages.workspace.ownerOf(target.path);
    if (!owner || !unchanged.includes(owner.folder) || owner === packages.workspace.ownerOf(importer.path))
      return false;
    const isEntry = (file: string | undefined) => file !== undefined && inFolder(owner.folder, file) === target.path;
    return packages
      .packageOf(owner)
      .entries.some(({ files }) => isEntry(files.get("import")) || isEntry(files.get("require")));
  }
}
