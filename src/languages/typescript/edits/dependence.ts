import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import ts from "typescript";
import { memoize, unique } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { isAsset } from "../discover/assets.js";
import { inFolder, packageNameOf } from "../discover/manifest.js";
import type { Components } from "../snapshot/components/components.js";
import { hasSyntaxErrors } from "../snapshot/extract/internals.js";
import type { PackageTree } from "../snapshot/package-tree.js";
import { type Resolver, typesPackageOf } from "../snapshot/resolver.js";
import type { Module } from "./module.js";
import { hasGlobalEffects } from "./outline.js";
import { everything, type Link, type Piece } from "./pieces.js";

/** Only the compiler can tell whether the API changed. */
export class Undecided extends Error {}

/** What the compiler has told of an edit. */
export interface Knowledge {
  /** The emitted declarations that stand for some of the files, by path. */
  emitted?: ReadonlyMap<string, string>;
  /** The folders of the packages whose API is the same on both sides. */
  unchanged?: readonly string[];
}

export interface Sources extends Knowledge {
  packages: PackageTree;
  components: Components;
  resolver: Resolver;
  /** The side's paths. */
  files: ReadonlySet<string>;
  parse: (path: string, text: string) => Module;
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

/** Finds the code that a package's API depends on, by following names from its entry files. It errs on the side of more. */
export class Dependence {
  /** In the order in which the compiler would meet them. */
  readonly #reached = new Map<string, Reached>();
  readonly #work = new Set<() => void>();

  constructor(private readonly sources: Sources) {}

  /** The files that the compiler would load, by path. */
  get modules(): Map<string, Module> {
    return new Map([...this.#reached.values()].map(({ path, module }) => [path, module]));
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
    const directivesOf = ({ module: { syntax } }: Reached) =>
      [...syntax.typeReferenceDirectives, ...syntax.libReferenceDirectives].map(({ fileName }) => `/// ${fileName}`);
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
        ...all.filter(({ module }) => hasGlobalEffects(module.syntax)).map(({ path }) => path),
      ],
      code: new Map(all.filter(({ wanted }) => wanted.size > 0).map((file) => [file.path, linesOf(file)])),
    };
  }

  #reach(absolute: string): Reached {
    const known = this.#reached.get(absolute);
    if (known) return known;
    const { packages, components, resolver, files, parse, emitted } = this.sources;
    const component = components.at(absolute);
    const real = component?.path ?? absolute;
    const path = packages.ownPath(real) ?? "";
    const text = components.read(absolute);
    // A generated file, or one behind a link, may change without being among the edited ones.
    if (text === undefined || !files.has(path) || isLink(real) || component?.gaps.length) throw new Undecided();
    const module = parse(absolute, text);
    if (hasSyntaxErrors(module.syntax)) throw new Undecided();

    const targetsOf = memoize((specifier: string) => {
      const modes = specifier.startsWith(".") ? [undefined] : ([ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const);
      return this.#own(modes.map((mode) => resolver.module(specifier, absolute, mode)?.resolvedFileName));
    });
    const declared = parse(absolute, emitted?.get(path) ?? text);
    const file: Reached = { path, module, declared, targetsOf, wanted: new Set(), used: new Set(), pieces: new Set() };
    this.#reached.set(absolute, file);
    const { referencedFiles, typeReferenceDirectives } = module.syntax;
    this.#own(referencedFiles.map(({ fileName }) => ts.resolveTripleslashReference(fileName, absolute)));
    this.#own(typeReferenceDirectives.map(({ fileName }) => resolver.types(fileName, absolute)?.resolvedFileName));
    module.imports.forEach(targetsOf);
    if (hasGlobalEffects(module.syntax)) this.#want(file, "");
    return file;
  }

  #own(paths: readonly (string | undefined)[]): Reached[] {
    return unique(paths).flatMap((path) =>
      path !== undefined && this.sources.packages.ownPath(path) !== undefined ? [this.#reach(path)] : [],
    );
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
    // What is missing may be generated from any file.
    if (targets.length === 0 && !isBuiltin(specifier) && !isAsset(specifier) && !this.#isReleased(specifier, file.path))
      throw new Undecided();
  }

  #isUnchangedApi(target: Reached, importer: Reached): boolean {
    const { packages, unchanged } = this.sources;
    const owner = unchanged && packages.workspace.ownerOf(target.path);
    if (!owner || !unchanged.includes(owner.folder) || owner === packages.workspace.ownerOf(importer.path))
      return false;
    const isEntry = (file: string | undefined) => file !== undefined && inFolder(owner.folder, file) === target.path;
    return packages
      .packageOf(owner)
      .entries.some(({ files }) => isEntry(files.get("import")) || isEntry(files.get("require")));
  }

  #isReleased(specifier: string, importer: string): boolean {
    const name = packageNameOf(specifier);
    const ranges = this.sources.packages.workspace
      .above(importer)
      .flatMap(({ dependencies }) =>
        name ? (dependencies.get(name) ?? dependencies.get(typesPackageOf(name)) ?? []) : [],
      );
    return ranges.length > 0 && !ranges.some((range) => /^(workspace|link|file|portal):/.test(range));
  }
}

function isLink(path: string): boolean {
  try {
    return forwardSlashes(realpathSync.native(path)) !== path;
  } catch {
    // Only the other side has the file.
    return false;
  }
}
