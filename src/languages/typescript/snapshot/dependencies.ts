import { join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import type { Context } from "../../../model/language.js";
import type { Checkout } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { messageOf } from "../../../support/errors.js";
import { readText } from "../../../support/files.js";
import { inFolder, type Manifest, parseManifest, upwardsFrom } from "../discover/manifest.js";
import type { NpmWorkspace } from "../discover/workspace.js";
import { install, isInstallable, RefusedError } from "../registry/npm.js";
import { lockfilePath, readLockfile } from "./lockfiles.js";

/** Packages use Node's types without saying so. */
const impliedRanges = new Map([["@types/node", "^22"]]);

export interface Provision {
  /** The folder to look each package up from. */
  folders: Map<string, string>;
  trouble?: string;
  /** Another try may go better, so that the result must not be kept. */
  isPassing?: boolean;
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
    const versions = new Map<string, string>();
    for (const [name, importer] of wanted) {
      const manifests = this.workspace.above(importer);
      const folder = manifests[0]?.folder ?? "";
      const version = await this.#versionOf(name, manifests);
      const borrowed = await this.#borrow(name, folder, version);
      if (borrowed) folders.set(name, borrowed);
      else if (version && isWorthInstalling(name) && isInstallable(name, version)) versions.set(name, version);
    }
    return versions.size > 0 ? this.#install(versions, folders) : { folders };
  }

  async #install(versions: ReadonlyMap<string, string>, folders: Map<string, string>): Promise<Provision> {
    try {
      const folder = await install(versions, join(this.userCheckout?.root ?? this.context.cwd, ".npmrc"), this.context);
      for (const name of versions.keys()) folders.set(name, folder);
      return { folders };
    } catch (error) {
      const isPassing = !(error instanceof RefusedError);
      if (isPassing || versions.size === 1) return { folders, trouble: messageOf(error), isPassing };
      // One private package should not cost the others.
      const results: Provision[] = [];
      for (const entry of versions) results.push(await this.#install(new Map([entry]), folders));
      const trouble = results.flatMap((result) => result.trouble ?? []).join(" ");
      return { folders, trouble: trouble || undefined, isPassing: results.some((result) => result.isPassing) };
    }
  }

  readonly #lockfile = memoize((path: string) => readLockfile(this.workspace.tree, path));

  async #versionOf(name: string, manifests: readonly Manifest[]): Promise<string | undefined> {
    const declaring = manifests.find(({ dependencies }) => dependencies.has(name));
    const folder = (declaring ?? manifests[0])?.folder ?? "";
    const range = declaring?.dependencies.get(name);
    const path = lockfilePath(this.workspace.tree, folder);
    const locked = path && (await this.#lockfile(path)).versionOf(folder, name, range ?? "");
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
