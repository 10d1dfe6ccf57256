import { join, relative } from "node:path";
import { memoize } from "../../../support/collections.js";
import { forwardSlashes } from "../../../support/files.js";
import { filesBelow, type Json, type Manifest } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";
import { type Configs, readConfigs, readSource } from "./configs.js";
import { type Entry, findEntries } from "./entries/entry-points.js";
import { bundledEntries, bundlerConfig } from "./entries/sources.js";

export interface Package extends Configs {
  manifest: Manifest;
  entries: Entry[];
}

/** One side of a comparison on disk: a checkout, a folder or an unpacked archive. */
export class PackageTree {
  constructor(
    readonly root: string,
    readonly workspace: NpmWorkspace,
    /** Whether a package's sources are read in place of its built output. */
    private readonly prefersSource: (manifest: Manifest) => boolean,
  ) {}

  absolute(...paths: string[]): string {
    return forwardSlashes(join(this.root, ...paths));
  }

  /** The path within the side; undefined for a dependency's file. */
  ownPath(file: string): string | undefined {
    const path = forwardSlashes(relative(this.root, file));
    return /(^|\/)node_modules\//.test(path) || (path.startsWith("..") && file.includes("/node_modules/"))
      ? undefined
      : path;
  }

  readonly packageOf = memoize((manifest: Manifest): Package => {
    const { folder, name = "" } = manifest;
    const { tree, byFolder } = this.workspace;
    const files = new Set(filesBelow(folder, tree.files));
    const prefersSource = this.prefersSource(manifest);
    const nested = new Map<string, Json>();
    for (const inner of filesBelow(folder, [...byFolder.keys()])) {
      const stub = byFolder.get(folder ? `${folder}/${inner}` : inner);
      const isStub = stub?.name === undefined || stub.name === `${name}/${inner}`;
      if (inner && stub && isStub && !inner.includes("/")) nested.set(inner, stub.fields);
    }
    const find = (configs: Configs, bundled: [string, string][]): Package => {
      const layout = { files, prefersSource, outputs: configs.outputs, bundled: new Map(bundled), packageName: name };
      return { ...configs, manifest, entries: findEntries(manifest, layout, nested) };
    };
    const asBuilt = prefersSource ? undefined : find({ options: {}, ambient: [], outputs: [] }, []);
    if (asBuilt?.entries.every(isSettled)) return asBuilt;
    const settings = [...files].filter((file) => bundlerConfig.test(file));
    const bundled = settings.flatMap((file) => bundledEntries(readSource(this.absolute(folder, file)) ?? ""));
    return find(readConfigs(this.workspace, this.root, folder, files), bundled);
  });
}

/** Its declarations were found, so that no tsconfig is needed. */
function isSettled({ files, lost }: Entry): boolean {
  return lost.length === 0 && [...files.values()].every((file) => /\.d\.[cm]?ts$/.test(file));
}
