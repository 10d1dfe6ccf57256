import { groupBy, memoize } from "../../../support/collections.js";
import { isWithin } from "../../../support/paths.js";
import { exportedAssets } from "./assets.js";
import { folderOf, inFolder, isCode, isComponent, objectAt, packageNameOf, textsAt, upwardsFrom } from "./manifest.js";
import { mappedPaths, parseJsonWithComments } from "./tsconfig-text.js";
import type { NpmWorkspace } from "./workspace.js";

/** Files that the compiler or a package manager may read. One without an extension may be a link. */
const readable =
  /\.([cm]?[jt]s|[jt]sx|vue|svelte|jsonc?|lockb?|patch)$|(^|\/)(pnpm-[\w-]+\.yaml|\.npmrc|\.yarnrc\.yml|[^./]+)$/;
const governing =
  /(^|\/)(package\.json|[jt]sconfig[^/]*\.json|lerna\.json|npm-shrinkwrap\.json|pnpm-[\w-]+\.yaml|\.npmrc|\.yarnrc\.yml)$|lock(b|\.json|\.yaml)?$|\.patch$/;
/** Finds what code imports, and some things that only look like it. */
export const importPattern =
  /(?:\bfrom|\bimport|\brequire|\bmodule|\bpath\s*=|\btypes\s*=)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const linkTarget = /^\.\.?\/\S+$/;

/** Whether `path` is a manifest, a config, a lockfile or a patch that applies to `file`. */
export function governs(path: string, file: string): boolean {
  return governing.test(path) && (path.endsWith(".patch") || upwardsFrom(folderOf(file)).includes(folderOf(path)));
}

/** What the code of one package leads to. */
interface ProjectInputs {
  folders: Set<string>;
  files: Set<string>;
}

interface Config {
  files: string[];
  /** Paths that it takes in, whatever is imported. */
  included: string[];
  /** Where it may send a bare import. */
  redirect: (specifier: string) => string[];
}

/**
 * Finds the files that can affect a package's API, without the compiler. It works by whole packages: one import of a
 * file takes in the package that owns it, and the files outside all others count as the root's.
 */
export class InputFinder {
  readonly #owned: Map<string, string[]>;

  constructor(private readonly workspace: NpmWorkspace) {
    const files = workspace.tree.files.filter((file) => readable.test(file) && !file.startsWith(".github/workflows/"));
    this.#owned = groupBy(files, (file) => this.#ownerOf(folderOf(file)));
  }

  async of(folder: string, entryPoints: readonly string[]): Promise<readonly string[]> {
    const { tree } = this.workspace;
    const nested = [...this.#owned.keys()].filter((it) => isWithin(it, folder) && !this.workspace.membership(it));
    const named = entryPoints.flatMap((path) => [inFolder(folder, path), inFolder("", path)]);
    const folders = new Set([
      folder,
      ...nested,
      ...named.filter((path) => tree.files.includes(path)).map((path) => this.#ownerOf(path)),
    ]);
    const files = new Set(exportedAssets(this.workspace, folder));
    for (const next of folders) {
      const reach = await this.#reachOf(next);
      if (!reach) return tree.files;
      for (const file of [...(this.#owned.get(next) ?? []), ...reach.files]) files.add(file);
      for (const reached of reach.folders) folders.add(reached);
    }
    return tree.files.filter((file) => files.has(file));
  }

  #ownerOf(path: string): string {
    const { byFolder, faults } = this.workspace;
    return upwardsFrom(path).find((folder) => byFolder.get(folder)?.name !== undefined || faults.has(folder)) ?? "";
  }

  /** The owner of a path and, since it may be a folder, the packages below it. */
  #ownersAt(path: string): string[] {
    return [this.#ownerOf(path), ...[...this.#owned.keys()].filter((folder) => isWithin(folder, path))];
  }

  /** Undefined when that cannot be told. */
  readonly #reachOf = memoize(async (folder: string): Promise<ProjectInputs | undefined> => {
    if (this.#owned.size === 1) return { folders: new Set(), files: new Set() };
    const { byName, byFolder } = this.workspace;
    const above = upwardsFrom(folder);
    const shared = above
      .flatMap((owner) => this.#owned.get(owner) ?? [])
      .filter((file) => governs(file, inFolder(folder, "package.json")));
    const configs = await Promise.all(
      this.#configPathsFor(folder, shared).map((path) => this.#readConfig(path, folder, [])),
    );
    if (!configs.every((config) => config !== undefined)) return undefined;

    const paths = configs.flatMap((config) => config.included).flatMap((path) => this.#ownersAt(path));
    const names = new Set(byFolder.get(folder)?.dependencies.keys());
    const files = new Set([...shared, ...configs.flatMap((config) => config.files)]);
    for (const [from, imported] of await this.#importsOf(folder)) {
      const targets = imported.startsWith(".")
        ? [inFolder(from, imported)]
        : configs.flatMap((it) => it.redirect(imported));
      for (const target of targets) {
        // A script often imports the version of another package, which leads to none of its code.
        if (byFolder.has(folderOf(target)) && /(^|\/)package\.json$/.test(target)) files.add(target);
        else paths.push(this.#ownerOf(target));
      }
      names.add(packageNameOf(imported) ?? "");
    }
    for (const range of byFolder.get(folder)?.dependencies.values() ?? []) {
      const [, protocol, target = ""] = /^(file|link|portal|workspace|npm):(.+)/.exec(range) ?? [];
      if (protocol && target.startsWith(".")) paths.push(this.#ownerOf(inFolder(folder, target)));
      else if (protocol) names.add(target.replace(/(?!^)@.*/, ""));
    }
    return {
      folders: new Set([...paths, ...[...names].flatMap((name) => byName.get(name)?.folder ?? [])]),
      files,
    };
  });

  /** Its own configs, or else the nearest above it. */
  #configPathsFor(folder: string, shared: readonly string[]): string[] {
    const configs = groupBy(
      shared.filter((file) => /[jt]sconfig[^/]*\.json$/.test(file)),
      folderOf,
    );
    const nearest = upwardsFrom(folder).flatMap((above) => configs.get(above)?.[0] ?? [])[0];
    const inSources = (this.#owned.get(folder) ?? []).filter((file) =>
      /(^|\/)(src|source|lib)\/tsconfig[^/]*\.json$/.test(file),
    );
    return [...(nearest === undefined ? [] : (configs.get(folderOf(nearest)) ?? [])), ...inSources];
  }

  async #importsOf(folder: string): Promise<[from: string, imported: string][]> {
    const files = (this.#owned.get(folder) ?? []).filter(
      (file) => isCode(file) || isComponent(file) || !/\.[^/]*$/.test(file),
    );
    const texts = await Promise.all(files.map((file) => this.workspace.tree.read(file)));
    const imports = files.flatMap((file, index) => {
      const text = texts[index] ?? "";
      const found = linkTarget.test(text) ? [text] : [...text.matchAll(importPattern)].map(([, name = ""]) => name);
      return found.map((name): [string, string] => [name.startsWith(".") ? folderOf(file) : "", name]);
    });
    // A manifest, too, may point out of its folder.
    const fields = JSON.stringify(this.workspace.byFolder.get(folder)?.fields ?? {});
    imports.push(...[...fields.matchAll(/"(\.\.\/[^"]*)"/g)].map(([, path = ""]): [string, string] => [folder, path]));
    return [...new Map(imports.map((pair) => [pair.join(" "), pair])).values()];
  }

  async #readConfig(path: string, user: string, children: readonly string[]): Promise<Config | undefined> {
    const text = children.includes(path) ? undefined : await this.workspace.tree.read(path);
    if (text === undefined) return { files: [], included: [], redirect: () => [] };
    const fields = parseJsonWithComments(text);
    if (!fields) return undefined;
    const folder = folderOf(path);
    const options = objectAt(fields.compilerOptions);
    const extended = textsAt(fields.extends).flatMap((name) => this.#configCandidates(folder, name));
    const parents = await Promise.all(extended.map((parent) => this.#readConfig(parent, user, [...children, path])));
    if (!parents.every((parent) => parent !== undefined)) return undefined;

    const locate = (base: string, target: string) =>
      target.startsWith("${configDir}") ? inFolder(user, `.${target.slice(12)}`) : inFolder(base, target);
    const lists = [fields.include, fields.files, options.rootDirs, options.typeRoots];
    const relativeTypes = textsAt(options.types).filter((name) => name.startsWith("."));
    const isOverridden = children.length > 0 || folder !== user;
    const included = [...lists.flatMap(textsAt), ...relativeTypes]
      .map((glob) => locate(folder, glob.replace(/[^/]*\*.*/, "")))
      // A shared config's wide globs only add declaration files that lie outside the packages.
      .map((target) => (isOverridden ? inFolder(target, "*") : target))
      .filter((target) => !target.includes("node_modules"));
    // Paths start from `baseUrl`, which any config of the chain may set.
    const bases = textsAt(options.baseUrl).map((url) => locate(folder, url));
    const starts = [...bases, folder, user, ...extended.map(folderOf)].slice(0, bases.length || undefined);
    const redirect = (name: string) => [
      ...mappedPaths(objectAt(options.paths), name).flatMap((target) => starts.map((start) => locate(start, target))),
      ...bases
        .map((base) => inFolder(base, name))
        .filter((target) => this.#stems().has(target.replace(/\.[cm]?js$/, ""))),
      ...parents.flatMap((parent) => parent.redirect(name)),
    ];
    return {
      files: [path, ...parents.flatMap((parent) => parent.files)],
      included: [...included, ...parents.flatMap((parent) => parent.included)],
      redirect,
    };
  }

  #knownStems: Set<string> | undefined;

  /** Every file as an import would name it. */
  #stems(): Set<string> {
    const stemsOf = (file: string) => [file, file.replace(/(\.d)?\.\w+$/, ""), folderOf(file)];
    return (this.#knownStems ??= new Set([...this.#owned.values()].flat().flatMap(stemsOf)));
  }

  #configCandidates(folder: string, name: string): string[] {
    const sibling = name.startsWith(".") ? undefined : this.workspace.byName.get(packageNameOf(name) ?? "");
    if (sibling) return (this.#owned.get(sibling.folder) ?? []).filter((file) => file.endsWith(".json"));
    const path = inFolder(folder, name);
    return name.startsWith(".") ? [path, `${path}.json`, inFolder(path, "tsconfig.json")] : [];
  }
}
