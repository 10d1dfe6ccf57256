import { readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import type ts from "typescript";
import { memoize } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { filesBelow, inFolder, isCode, isDeclarationFile, type Json, type Manifest } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";
import { Components } from "./components/components.js";
import { type Configs, noConfigs, readConfigs } from "./configs.js";
import { type Disk, realDisk } from "./disk.js";
import { type Build, noBuild, readBuild } from "./entries/build.js";
import { type Entry, findEntries } from "./entries/entry-points.js";
import type { Layout } from "./entries/sources.js";
import { resolutionWith } from "./resolution.js";

export interface Package extends Configs {
  manifest: Manifest;
  layout: Layout;
  entries: Entry[];
  /** The subpaths that a pattern matches but that cannot be imported, because only their sources were published. */
  unbuilt: string[];
}

/** One side of a comparison on disk: a checkout, a folder or an unpacked archive. */
export class PackageTree {
  constructor(
    readonly root: string,
    readonly workspace: NpmWorkspace,
    /** Whether a package's sources are read in place of its built output. */
    private readonly prefersSource: (manifest: Manifest) => boolean,
    /** The conditions that the config names for a package. */
    private readonly namedConditions: (manifest: Manifest) => readonly string[],
    readonly disk: Disk = realDisk,
  ) {}

  absolute(...paths: string[]): string {
    return forwardSlashes(join(this.root, ...paths));
  }

  /** The path within the side; undefined for a dependency's file. */
  readonly ownPath = memoize((file: string): string | undefined => {
    const path = forwardSlashes(relative(this.root, file));
    return /(^|\/)node_modules\//.test(path) || (path.startsWith("..") && file.includes("/node_modules/"))
      ? undefined
      : path;
  });

  #components: Promise<Components> | undefined;

  components(): Promise<Components> {
    return (this.#components ??= Components.load(
      this.workspace.tree.files,
      (file) => this.ownPath(file) !== undefined,
      this.disk,
    ));
  }

  readonly packageOf = memoize((manifest: Manifest): Package => {
    const { folder, name = "" } = manifest;
    const { byFolder } = this.workspace;
    const files = this.#filesOf(folder);
    const prefersSource = this.prefersSource(manifest);
    const nested = new Map<string, Json>();
    for (const inner of filesBelow(folder, [...byFolder.keys()])) {
      const stub = byFolder.get(folder ? `${folder}/${inner}` : inner);
      const isStub = stub?.name === undefined || stub.name === `${name}/${inner}`;
      if (inner && stub && isStub && !inner.includes("/")) nested.set(inner, stub.fields);
    }
    const find = (configs: Configs, build: Build): Package => {
      const outputs = [...build.outputs, ...configs.outputs];
      const layout = {
        files,
        prefersSource,
        outputs,
        build,
        allowsJs: configs.options.allowJs ?? configs.options.checkJs ?? false,
        packageName: name,
      };
      const options = this.#withAliases(configs.options, folder, build);
      const all = findEntries(manifest, layout, nested, this.namedConditions(manifest));
      // A package without any declarations is read from its sources.
      const isDeclared = all.some((entry) => [...entry.files.values()].some(isDeclarationFile));
      const unbuilt = new Set(all.filter(({ isUnbuilt }) => isDeclared && isUnbuilt));
      const entries = all.filter((entry) => !unbuilt.has(entry));
      return { ...configs, options, manifest, layout, entries, unbuilt: [...unbuilt].map(({ subpath }) => subpath) };
    };
    const asBuilt = prefersSource ? undefined : find(noConfigs, noBuild);
    if (asBuilt?.entries.every(isSettled)) return asBuilt;
    const read = (file: string) => this.disk.readFile(this.absolute(folder, file)) ?? "";
    const above = folder ? this.workspace.above(folder) : [];
    const build = readBuild([manifest, ...above], files, read);
    const configs = readConfigs(this, folder, files);
    const found = find(configs, prefersSource ? build : { ...build, isBundled: false });
    const entryFile = found.entries.flatMap((entry) => [...entry.files.values()]).find(isCode);
    if (!entryFile || configs.includes(entryFile)) return found;
    return find(readConfigs(this, folder, files, entryFile), found.layout.build);
  });

  /** For a package's imports or, without a manifest, for a dependency's. Every program of the side shares it. */
  readonly resolutionFor = memoize((manifest: Manifest | undefined) =>
    resolutionWith(manifest ? this.packageOf(manifest).options : {}, this.root),
  );

  /** With the files inside links to folders and inside submodules, which a tree lists as one entry. */
  #filesOf(folder: string): Set<string> {
    const files = new Set(filesBelow(folder, this.workspace.tree.files));
    const kindOf = (path: string) => {
      try {
        return statSync(this.absolute(folder, path)).isDirectory() ? "folder" : "file";
      } catch {
        return undefined;
      }
    };
    const addBelow = (inner: string) => {
      for (const entry of readdirSync(this.absolute(folder, inner), { withFileTypes: true })) {
        if (entry.name === ".git" || entry.name === "node_modules") continue;
        if (entry.isDirectory()) addBelow(inFolder(inner, entry.name));
        else files.add(inFolder(inner, entry.name));
      }
    };
    const mayBeFolder = (file: string) => /^([^/]+\/)?[^./]+$/.test(file) && !file.endsWith("node_modules");
    for (const file of [...files].filter(mayBeFolder)) if (kindOf(file) === "folder") addBelow(file);
    return files;
  }

  #withAliases(options: ts.CompilerOptions, folder: string, { aliases }: Build): ts.CompilerOptions {
    const added = Object.entries(aliases).flatMap(([alias, target]): [string, string[]][] => [
      [alias, [this.absolute(folder, target)]],
      [`${alias}/*`, [this.absolute(folder, target, "*")]],
    ]);
    if (added.length === 0) return options;
    return {
      pathsBasePath: this.absolute(folder),
      ...options,
      paths: { ...Object.fromEntries(added), ...options.paths },
    };
  }
}

/** Its declarations were found, so that no tsconfig is needed. */
function isSettled({ files, lost }: Entry): boolean {
  return lost.length === 0 && [...files.values()].every((file) => /\.d\.[cm]?ts$/.test(file));
}
