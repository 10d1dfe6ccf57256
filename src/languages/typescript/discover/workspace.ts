import picomatch from "picomatch";
import type { Tree } from "../../../model/project.js";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { testOrSampleFolderIn } from "../../kit/discover.js";
import { BuildTools } from "./build-tools.js";
import { folderOf, inFolder, type Manifest, objectAt, parseManifest, textsAt, upwardsFrom } from "./manifest.js";
import { parseYaml } from "./yaml-text.js";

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
      const isImportable = this.membership(manifest.folder) ?? !sideFolderIn(manifest.folder);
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
    const tools = new BuildTools(tree, manifests);
    for (const manifest of manifests.values()) manifest.generated = await tools.entriesOf(manifest);
    return new NpmWorkspace(tree, manifests, faults, await readWorkspaces(tree, manifests));
  }

  /** Whether the nearest workspace above the folder takes it in; undefined where there is none. */
  membership(folder: string): boolean | undefined {
    const root = upwardsFrom(folder)
      .slice(1)
      .find((above) => this.workspaces.has(above));
    if (root === undefined) return undefined;
    return this.workspaces.get(root)?.(folder.slice(root ? root.length + 1 : 0)) && !sideFolderIn(root);
  }

  /** The nearest package with a name above a path. */
  ownerOf(path: string): Manifest | undefined {
    return this.above(path).find(({ name }) => name);
  }

  /** The manifests above a path, nearest first. */
  above(path: string): Manifest[] {
    return upwardsFrom(folderOf(path)).flatMap((folder) => this.byFolder.get(folder) ?? []);
  }
}

/** The folder in a path whose name suggests tests, samples or build output. In a folder of packages, no name does. */
export function sideFolderIn(folder: string): string | undefined {
  return folder
    .split("/")
    .filter((name) => !name.startsWith("@"))
    .filter((_name, index, names) => !/^(packages|libs)$/.test(names[index - 1] ?? ""))
    .find((name) => testOrSampleFolderIn(name) ?? /^(dist|wwwroot|\..+)$/i.test(name));
}

async function readWorkspaces(tree: Tree, manifests: ReadonlyMap<string, Manifest>) {
  const matchers = new Map<string, ((folder: string) => boolean)[]>();
  const add = (folder: string, globs: string[], isOrdered: boolean) => {
    if (globs.length > 0) matchers.set(folder, [...(matchers.get(folder) ?? []), matcherOf(globs, isOrdered)]);
  };
  for (const { folder, fields } of manifests.values()) {
    add(folder, [...textsAt(fields.workspaces), ...textsAt(objectAt(fields.workspaces).packages)], true);
  }
  for (const path of tree.files.filter((file) => /(^|\/)(pnpm-workspace\.yaml|lerna\.json)$/.test(file))) {
    const fields = await parseYaml((await tree.read(path)) ?? "");
    add(folderOf(path), fields ? textsAt(fields.packages) : ["**"], false);
  }
  return new Map([...matchers].map(([root, list]) => [root, (folder: string) => list.some((test) => test(folder))]));
}

/** For npm, a later pattern takes back what a `!` pattern left out. For pnpm, a `!` pattern holds wherever it stands. */
function matcherOf(globs: string[], isOrdered: boolean): (folder: string) => boolean {
  const patterns = globs.map((glob) => {
    const path = glob
      .replace(/^!/, "")
      .replaceAll("\\", "/")
      .replace(/^\/|\/package\.json$/g, "");
    return { excludes: glob.startsWith("!"), matches: picomatch(inFolder("", path) || ".", { dot: true }) };
  });
  return (folder) => {
    const matching = patterns.filter(({ matches }) => matches(folder));
    return matching.length > 0 && !matching.slice(isOrdered ? -1 : 0).some(({ excludes }) => excludes);
  };
}
