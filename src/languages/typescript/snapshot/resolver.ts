import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { forwardSlashes } from "../../../support/files.js";
import { inFolder, isTyped, type Manifest, packageNameOf } from "../discover/manifest.js";
import type { Components } from "./components/components.js";
import type { PackageTree } from "./package-tree.js";
import { resolutionOptions } from "./resolution.js";

export const typesPackageOf = (name: string) => `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;

/** Resolves imports for one side: its workspace's packages to their own files, and others to wherever they were put. */
export class Resolver {
  /** The packages that were not found, each with a file that imports it. */
  readonly wanted = new Map<string, string>();
  /** The imports that were not resolved, each with a file that has it. */
  readonly missing = new Map<string, string>();

  constructor(
    private readonly packages: PackageTree,
    private readonly subject: Manifest,
    private readonly provided: ReadonlyMap<string, string>,
    private readonly components: Components,
  ) {}

  module(specifier: string, importer: string, mode: ts.ResolutionMode): ts.ResolvedModuleFull | undefined {
    const found = this.#module(specifier, importer, mode);
    const path = found ? undefined : this.packages.ownPath(importer);
    if (path !== undefined && !this.missing.has(specifier)) this.missing.set(specifier, path);
    return found;
  }

  #module(specifier: string, importer: string, mode: ts.ResolutionMode): ts.ResolvedModuleFull | undefined {
    const path = this.packages.ownPath(importer);
    const owner = path === undefined ? undefined : this.packages.workspace.ownerOf(path);
    const { options, cache } = this.packages.resolutionFor(path === undefined ? undefined : (owner ?? this.subject));
    const resolve = (from: string) =>
      ts.resolveModuleName(specifier, from, options, this.components.host, cache, undefined, mode).resolvedModule;
    const name = packageNameOf(specifier);
    const sibling = path !== undefined && name ? this.#sibling(name, specifier, mode, owner) : undefined;
    const direct = sibling && !options.paths ? undefined : resolve(importer);
    const isOwn = direct && this.packages.ownPath(direct.resolvedFileName) !== undefined;
    if (isOwn && !(sibling && (direct.isExternalLibraryImport || name === owner?.name)))
      return { ...direct, isExternalLibraryImport: false, packageId: undefined };
    if (sibling || !name || (direct && isTyped(direct.resolvedFileName))) return sibling ?? direct;

    const names = isBuiltin(specifier) ? [] : [name, typesPackageOf(name)];
    const found = names
      .flatMap((it) => this.#lookFrom(it) ?? [])
      .map(resolve)
      .find((it) => it && isTyped(it.resolvedFileName));
    if (!found) for (const it of direct ? names.slice(1) : names) this.#want(it, path);
    return found;
  }

  /** For `/// <reference types>` and the `types` option. */
  types(name: string, importer: string): ts.ResolvedTypeReferenceDirective | undefined {
    const resolve = (from: string) =>
      ts.resolveTypeReferenceDirective(name, from, { ...resolutionOptions, typeRoots: [] }, ts.sys)
        .resolvedTypeReferenceDirective;
    const path = this.packages.ownPath(importer);
    const owner = packageNameOf(name);
    const names = owner ? [typesPackageOf(owner), ...(owner === "node" ? [] : [owner])] : [];
    // All must get the same copy of Node's globals.
    const home = name === "node" ? [this.packages.absolute(this.subject.folder, "index.ts")] : [];
    const found = [...home, ...names.flatMap((it) => this.#lookFrom(it) ?? []), importer].map(resolve).find(Boolean);
    if (!found) for (const it of names) this.#want(it, path);
    return found;
  }

  /** What a dependency imports and lacks is a peer, which the package itself may declare. */
  #want(name: string, importer: string | undefined): void {
    if (importer !== undefined || !this.wanted.has(name))
      this.wanted.set(name, importer ?? inFolder(this.subject.folder, "index.ts"));
  }

  #lookFrom(name: string): string | undefined {
    const folder = this.provided.get(name);
    return folder && forwardSlashes(join(folder, "index.ts"));
  }

  #sibling(
    name: string,
    specifier: string,
    mode: ts.ResolutionMode,
    owner: Manifest | undefined,
  ): ts.ResolvedModuleFull | undefined {
    const range = owner?.dependencies.get(name) ?? "";
    const alias = /^workspace:(.[^@]*)@/.exec(range)?.[1];
    const manifest = name === owner?.name ? owner : this.packages.workspace.byName.get(alias ?? name);
    if (!manifest || range.startsWith("npm:")) return undefined;
    const subpath = `.${specifier.slice(name.length)}`;
    const { files } = this.packages.packageOf(manifest).entries.find((entry) => entry.subpath === subpath) ?? {};
    const file = files?.get(mode === ts.ModuleKind.CommonJS ? "require" : "import");
    const from = this.packages.absolute(manifest.folder, "package.json");
    const tries = file
      ? [`./${file}`]
      : [subpath, subpath.replace(/^\.\/(dist|lib|build)(\/(esm?|cjs|types))?\//, "./src/")];
    const found = tries
      .map((path) => ts.resolveModuleName(path, from, resolutionOptions, this.components.host).resolvedModule)
      .find(Boolean);
    return found && { ...found, isExternalLibraryImport: false, packageId: undefined, resolvedUsingTsExtension: false };
  }
}
