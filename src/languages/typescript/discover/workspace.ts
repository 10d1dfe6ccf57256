import picomatch from "picomatch";
import type { Tree } from "../../../model/project.js";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { folderOf, inFolder, type Manifest, objectAt, parseManifest, textsAt, upwardsFrom } from "./manifest.js";

const sideFolder =
  /^(_*tests?_*|specs?|e2e|_*fixtures?_*|test-?(data|cases|fixtures|projects)|examples?|samples?|demos?|templates?|bench(marks?)?|playgrounds?|vendor|third[-_]party|dist|wwwroot|\..+)$/i;

/** The npm packages of a tree. */
export class NpmWorkspace {
  /** Those that other packages can import. */
  readonly byName = new Map<string, Manifest>();

  private constructor(
    readonly tree: Tree,
    readonly byFolder: ReadonlyMap<string, Manifest>,
    /** What is wrong with each manifest that could not be read, by folder. */
    readonly faults: ReadonlyMap<string, Error>,
    private readonly workspaces: ReadonlyMap<string, (folder: string) => boolean>,
  ) {
    for (const manifest of byFolder.values()) {
      const isImportable = this.membership(manifest.folder) ?? !isTestOrSample(manifest.folder);
      if (manifest.name && isImportable) this.byName.set(manifest.name, manifest);
    }
  }

  static async read(tree: Tree): Promise<NpmWorkspace> {
    const paths = tree.files.filter((path) => /(^|\/)package\.json$/.test(path) && !/(^|\/)node_modules\//.test(path));
    const texts = await Promise.all(paths.map((path) => tree.read(path)));
    const manifests = new Map<string, Manifest>();
    const faults = new Map<string, Error>();
    paths.forEach((path, index) => {
      try {
        manifests.set(folderOf(path), parseManifest(texts[index] ?? "", path));
      } catch (error) {
        faults.set(folderOf(path), new BreakwaterError(messageOf(error)));
      }
    });
    return new NpmWorkspace(tree, manifests, faults, await readWorkspaces(tree, manifests));
  }

  /** Whether the nearest workspace above the folder takes it in; undefined where there is none. */
  membership(folder: string): boolean | undefined {
    const root = upwardsFrom(folder)
      .slice(1)
      .find((above) => this.workspaces.has(above));
    if (root === undefined) return undefined;
    return this.workspaces.get(root)?.(folder.slice(root ? root.length + 1 : 0)) && !isTestOrSample(root);
  }

  /** The manifests above a path, nearest first. */
  above(path: string): Manifest[] {
    return upwardsFrom(folderOf(path)).flatMap((folder) => this.byFolder.get(folder) ?? []);
  }
}

/** Lies among tests, examples or the like. */
export function isTestOrSample(folder: string): boolean {
  return folder.split("/").some((name, index, names) => sideFolder.test(name) && names[index - 1] !== "packages");
}

async function readWorkspaces(tree: Tree, manifests: ReadonlyMap<string, Manifest>) {
  const globs = new Map<string, string[]>();
  for (const { folder, fields } of manifests.values()) {
    globs.set(folder, [...textsAt(fields.workspaces), ...textsAt(objectAt(fields.workspaces).packages)]);
  }
  for (const path of tree.files.filter((file) => /(^|\/)(pnpm-workspace\.yaml|lerna\.json)$/.test(file))) {
    const { default: yaml } = await import("yaml");
    const document = yaml.parseDocument((await tree.read(path)) ?? "");
    const packages = document.errors.length > 0 ? ["**"] : textsAt(objectAt(document.toJS()).packages);
    globs.set(folderOf(path), [...(globs.get(folderOf(path)) ?? []), ...packages]);
  }
  return new Map([...globs].flatMap(([folder, list]) => (list.length > 0 ? [[folder, matcherOf(list)] as const] : [])));
}

function matcherOf(globs: string[]): (folder: string) => boolean {
  const tidy = (glob: string) => inFolder("", glob.replace(/^!/, "").replace(/\/package\.json$/, "")) || ".";
  const ignore = globs.filter((glob) => glob.startsWith("!")).map(tidy);
  return picomatch(globs.filter((glob) => !glob.startsWith("!")).map(tidy), { ignore, dot: true });
}
