import { join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import type { Context } from "../../../model/language.js";
import type { Checkout } from "../../../model/project.js";
import { groupBy, memoize } from "../../../support/collections.js";
import { messageOf } from "../../../support/errors.js";
import { readText } from "../../../support/files.js";
import { sha256 } from "../../../support/hash.js";
import { folderOf, inFolder, type Manifest, parseManifest, upwardsFrom } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";
import { install, isInstallable, RefusedError } from "../registry/npm.js";
import { ownRegistryScope, registrySettings } from "../registry/settings.js";
import { lockfilePath, rangeInCatalog, readLockfile } from "./lockfiles.js";

/** Packages use Node's types without saying so. */
const impliedRanges = new Map([["@types/node", "^22"]]);

export interface Provision {
  /** The folder to look each package up from. */
  folders: Map<string, string>;
  /** Why npm could not install a package, by its name. */
  failures: Map<string, string>;
}

export function joinProvisions(provisions: readonly Provision[]): Provision {
  return {
    folders: new Map(provisions.flatMap(({ folders }) => [...folders])),
    failures: new Map(provisions.flatMap(({ failures }) => [...failures])),
  };
}

/** Gets the dependencies that a side lacks: from the user's checkout where they are the right ones, or else from npm. */
export class Dependencies {
  constructor(
    private readonly workspace: NpmWorkspace,
    private readonly userCheckout: Checkout | undefined,
    private readonly context: Context,
  ) {}

  /** `wanted` gives, for each package, a file that imports it. Those that are not worth installing are only borrowed. */
  async provide(wanted: ReadonlyMap<string, string>, isWorthInstalling: (name: string) => boolean): Promise<Provision> {
    const folders = new Map<string, string>();
    const toInstall: { name: string; version: string; settings: string }[] = [];
    for (const [name, importer] of wanted) {
      const folder = this.workspace.above(importer)[0]?.folder ?? "";
      const version = await this.#versionOf(name, importer);
      const borrowed = await this.#borrow(name, folder, version);
      if (borrowed) folders.set(name, borrowed);
      else if (version && isWorthInstalling(name) && isInstallable(name, version))
        toInstall.push({ name, version, settings: await this.#settingsFor(folder) });
    }
    // One registry that is down must not cost the packages of another. Node's types get a folder of their own, so that
    // they are parsed once for all packages.
    const batchOf = ({ name, settings }: (typeof toInstall)[number]) =>
      `${name === "@types/node" ? name : ownRegistryScope(name, settings)} ${settings}`;
    const installs = [...groupBy(toInstall, batchOf).values()].map((batch) =>
      this.#install(new Map(batch.map(({ name, version }) => [name, version])), batch[0].settings),
    );
    return joinProvisions([{ folders, failures: new Map() }, ...(await Promise.all(installs))]);
  }

  /** Names the release of a dependency that this side has. Undefined if it is not declared, or is in the repository. */
  async stampOf(name: string, importer: string): Promise<string | undefined> {
    const { tree } = this.workspace;
    const version = await this.#versionOf(name, importer);
    if (version === undefined || isInstallable(name, version)) return version;
    if (/^(workspace|link|file|portal):/.test(version)) return undefined;
    // The lockfile has the commit that a branch stood for.
    const path = lockfilePath(tree, folderOf(importer));
    const lines = path ? (await this.#lockfile(path)).text.split("\n") : [];
    return sha256([version, ...lines.filter((line) => /\b[\da-f]{40}\b/.test(line) && /git/.test(line))].join("\n"));
  }

  readonly #settingsFor = memoize((folder: string) =>
    registrySettings(this.userCheckout ? join(this.userCheckout.root, folder) : this.context.cwd),
  );

  async #install(versions: ReadonlyMap<string, string>, settings: string): Promise<Provision> {
    const forEach = (text: string) => new Map([...versions.keys()].map((name) => [name, text]));
    try {
      const folder = await this.#installOnce(JSON.stringify([[...versions].sort(), settings]));
      return { folders: forEach(folder), failures: new Map() };
    } catch (error) {
      if (!(error instanceof RefusedError) || versions.size === 1)
        return { folders: new Map(), failures: forEach(messageOf(error)) };
      // One private package should not cost the others.
      return joinProvisions(await Promise.all([...versions].map((entry) => this.#install(new Map([entry]), settings))));
    }
  }

  /** The cache keeps what succeeded. This also keeps what failed, which is slow to find out. */
  readonly #installOnce = memoize((request: string) => {
    const [versions, settings] = JSON.parse(request) as [[string, string][], string];
    return install(new Map(versions), settings, this.context);
  });

  readonly #lockfile = memoize((path: string) => readLockfile(this.workspace.tree, path));

  async #versionOf(name: string, importer: string): Promise<string | undefined> {
    const { tree } = this.workspace;
    const manifests = this.workspace.above(importer);
    const declaring = manifests.find(({ dependencies }) => dependencies.has(name));
    const folder = (declaring ?? manifests[0])?.folder ?? "";
    const written = declaring?.dependencies.get(name);
    const range = written && (await rangeInCatalog(tree, folder, name, written));
    const path = lockfilePath(tree, folder);
    const lockfile = path ? await this.#lockfile(path) : undefined;
    const lockedFor = (manifest: Manifest) =>
      lockfile?.versionOf(manifest.folder, name, manifest.dependencies.get(name) ?? "");
    // A peer is often installed only at the workspace's root.
    const locked =
      lockfile?.versionOf(folder, name, range ?? "") ??
      manifests
        .filter((it) => it.dependencies.has(name))
        .map(lockedFor)
        .find(Boolean);
    return locked ?? range ?? impliedRanges.get(name);
  }

  async #borrow(name: string, folder: string, version: string | undefined): Promise<string | undefined> {
    const { userCheckout } = this;
    if (!userCheckout) return undefined;
    const lockfile = lockfilePath(this.workspace.tree, folder);
    for (const above of upwardsFrom(folder)) {
      const path = inFolder(above, `node_modules/${name}/package.json`);
      const text = await readText(join(userCheckout.root, path));
      if (text === undefined) continue;
      const isRight =
        version === undefined ||
        satisfies(parseManifest(text, path).version ?? "", version.replace(/^npm:.+@/, "")) ||
        (lockfile ? await this.#isUnchanged(lockfile) : !isInstallable(name, version));
      return isRight ? join(userCheckout.root, above) : undefined;
    }
    return undefined;
  }

  readonly #isUnchanged = memoize(
    async (path: string) => (await this.#lockfile(path)).text === (await this.userCheckout?.read(path)),
  );
}
