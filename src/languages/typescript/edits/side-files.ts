import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import { memoize, unique } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { isAsset } from "../discover/assets.js";
import { packageNameOf } from "../discover/manifest.js";
import type { Components } from "../snapshot/components/components.js";
import type { PackageTree } from "../snapshot/package-tree.js";
import { type Resolver, typesPackageOf } from "../snapshot/resolver.js";
import type { Module } from "./module.js";

/** Only a more thorough comparison can tell whether the API changed. */
export class Undecided extends Error {}

export interface Sources {
  packages: PackageTree;
  components: Components;
  resolver: Resolver;
  /** The side's paths. */
  files: ReadonlySet<string>;
  parse: (path: string, text: string) => Module;
}

/** One side's own files, as the compiler finds them for one package. They are named by their absolute paths. */
export class SideFiles {
  constructor(readonly sources: Sources) {}

  /** The file's path within the side. */
  pathOf(absolute: string): string {
    const { packages, components } = this.sources;
    return packages.ownPath(components.at(absolute)?.path ?? absolute) ?? "";
  }

  readonly open = memoize((absolute: string): { path: string; module: Module } => {
    const { components, files, parse } = this.sources;
    const component = components.at(absolute);
    const path = this.pathOf(absolute);
    const text = components.read(absolute);
    // A generated file, or one behind a link, may change without being among the edited ones.
    if (text === undefined || !files.has(path) || isLink(component?.path ?? absolute) || component?.gaps.length)
      throw new Undecided();
    return { path, module: parse(absolute, text) };
  });

  importedBy(importer: string, specifier: string): string[] {
    return this.#importedFrom(posix.dirname(importer))(specifier);
  }

  /** An import leads to the same files from every file of a folder. */
  readonly #importedFrom = memoize((folder: string) =>
    memoize((specifier: string) => {
      const modes = specifier.startsWith(".") ? [undefined] : ([ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const);
      const importer = posix.join(folder, "index.ts");
      return this.#own(modes.map((mode) => this.sources.resolver.module(specifier, importer, mode)?.resolvedFileName));
    }),
  );

  /** The files that its `/// <reference>` comments name. */
  referencedBy(importer: string, { references }: Module): string[] {
    const resolve = ({ kind, name }: Module["references"][number]) =>
      kind === "path"
        ? ts.resolveTripleslashReference(name, importer)
        : this.sources.resolver.types(name, importer)?.resolvedFileName;
    return this.#own(references.filter(({ kind }) => kind !== "lib").map(resolve));
  }

  /** For an import that leads to none of the side's files: whether a build may generate it, from any file. */
  mayBeGenerated(specifier: string, importerPath: string): boolean {
    if (isBuiltin(specifier) || isAsset(specifier)) return false;
    const name = packageNameOf(specifier);
    const ranges = this.sources.packages.workspace
      .above(importerPath)
      .flatMap(({ dependencies }) =>
        name ? (dependencies.get(name) ?? dependencies.get(typesPackageOf(name)) ?? []) : [],
      );
    return ranges.length === 0 || ranges.some((range) => /^(workspace|link|file|portal):/.test(range));
  }

  #own(paths: readonly (string | undefined)[]): string[] {
    return unique(paths).flatMap((path) =>
      path !== undefined && this.sources.packages.ownPath(path) !== undefined ? path : [],
    );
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
