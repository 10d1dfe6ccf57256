import { posix } from "node:path";
import type { Tree } from "../../../model/project.js";
import {
  bareNameOf,
  filesBelow,
  folderOf,
  type GeneratedEntries,
  inFolder,
  isObject,
  type Json,
  type Manifest,
  objectAt,
  textAt,
  textsAt,
  upwardsFrom,
} from "./manifest.js";
import { parseJsonWithComments } from "./tsconfig-text.js";

/** Reads the entry files of packages whose build tool writes `main`, `types` and `exports` for them. */
export class BuildTools {
  readonly #files: ReadonlySet<string>;

  constructor(
    private readonly tree: Tree,
    private readonly manifests: ReadonlyMap<string, Manifest>,
  ) {
    this.#files = new Set(tree.files);
  }

  async entriesOf(manifest: Manifest): Promise<GeneratedEntries | undefined> {
    return manifest.name ? ((await this.#angular(manifest)) ?? (await this.#nx(manifest))) : undefined;
  }

  async #json(folder: string, name: string): Promise<Json | undefined> {
    const path = inFolder(folder, name);
    return this.#files.has(path) ? (parseJsonWithComments((await this.tree.read(path)) ?? "") ?? {}) : undefined;
  }

  async #angular({ folder }: Manifest): Promise<GeneratedEntries | undefined> {
    const entryIn = async (inner: string) => {
      const home = inFolder(folder, inner);
      const settings = (await this.#json(home, "ng-package.json")) ?? this.manifests.get(home)?.fields.ngPackage;
      return isObject(settings) && inFolder(inner, textAt(objectAt(settings.lib).entryFile) ?? "src/public_api.ts");
    };
    const main = await entryIn("");
    if (!main) return undefined;
    const sources: Record<string, string> = { ".": main };
    for (const file of filesBelow(folder, this.tree.files).filter((it) => /\/(ng-)?package\.json$/.test(it))) {
      const secondary = await entryIn(folderOf(file));
      if (secondary) sources[`./${folderOf(file)}`] = secondary;
    }
    return { tool: "ng-packagr", sources, hasExports: true };
  }

  async #nx({ folder, fields }: Manifest): Promise<GeneratedEntries | undefined> {
    const project = (await this.#json(folder, "project.json")) ?? objectAt(fields.nx);
    if (project.projectType === "application") return undefined;
    const root = upwardsFrom(folder).find((above) => this.#files.has(inFolder(above, "nx.json"))) ?? "";
    const inPackage = (path: string) => {
      const filled = path.replace("{projectRoot}", `/${folder}`).replace("{workspaceRoot}", `/${root}`);
      return posix.relative(`/${folder}`, posix.resolve(`/${root}`, filled));
    };
    const entryOf = (options: Json) => textAt(options.entryFile) ?? textAt(options.main);
    const options = Object.entries(objectAt(project.targets))
      .filter(([name]) => /^(build|package|bundle|compile)/.test(name))
      .map(([, target]) => objectAt(objectAt(target).options))
      .find(entryOf);
    const named = options && entryOf(options);
    // Plugins infer the build target, and Nx's generators put the entry file here.
    const isUsual = project.projectType === "library" && this.#files.has(inFolder(folder, "src/index.ts"));
    const hasOwnFields = Boolean(fields.exports ?? fields.types ?? fields.typings ?? fields.main);
    const main = named ? inPackage(named) : isUsual && !hasOwnFields && "src/index.ts";
    if (!main) return undefined;
    const others = textsAt(options?.additionalEntryPoints)
      .filter((path) => !path.includes("*"))
      .map(
        (path) =>
          [
            `./${bareNameOf(path) === "index" ? posix.basename(folderOf(path)) : bareNameOf(path)}`,
            inPackage(path),
          ] as const,
      );
    const sources = { ...Object.fromEntries(others), ".": main };
    return { tool: "Nx", sources, hasExports: options?.generateExportsField === true };
  }
}
