import { listingDiff, type StoredLines } from "../../formats/listing-lines.js";
import { baselinePath, emptyListing, formatListing, isListing, parseListing } from "../../formats/listing.js";
import { sameLines } from "../../gate/baseline.js";
import type { Tree } from "../../model/project.js";
import { groupBy } from "../../support/collections.js";
import { BreakwaterError } from "../../support/errors.js";
import { listingOf, type ProjectApi, unreadTargets, usualSnapshots } from "../model/project-api.js";

export interface BaselineSides {
  base: Baselines;
  head: Baselines;
}

/** The baselines of one side. */
export class Baselines {
  constructor(
    private readonly tree: Tree,
    readonly folder: string,
  ) {}

  pathOf({ label }: Pick<ProjectApi, "label">, target: string): string {
    const path = baselinePath(this.folder, { project: label, target });
    // Git on Windows and macOS keeps the old letter case of a name that changed in nothing else.
    return this.#byLowerCase().get(path.toLowerCase())?.[0] ?? path;
  }

  async linesAt(path: string): Promise<StoredLines | undefined> {
    const text = await this.tree.read(path);
    return text === undefined ? undefined : parseListing(text, path);
  }

  /** The files of one project, or of all. */
  paths(api?: Pick<ProjectApi, "label">): string[] {
    const paths = [...this.#byLowerCase().values()].flat();
    const prefix =
      api &&
      this.pathOf(api, "")
        .toLowerCase()
        .replace(/[^/]+$/, "");
    return prefix ? paths.filter((path) => path.toLowerCase().startsWith(prefix)) : paths;
  }

  /**
   * The files that differ from the API, with the text that they should have. The file of a target that is gone is
   * emptied, since deleting it would acknowledge nothing. With `isWhole`, `apis` are all of the repository's.
   */
  async outdated(apis: readonly ProjectApi[], isWhole: boolean): Promise<OutdatedBaseline[]> {
    const outdated: OutdatedBaseline[] = [];
    const owners = new Map<string, ProjectApi>();
    for (const api of apis) {
      for (const target of unreadTargets(api)) claim(owners, this.pathOf(api, target), api);
      for (const snapshot of usualSnapshots(api)) {
        const path = this.pathOf(api, snapshot.target);
        claim(owners, path, api);
        const [listing, present] = [await listingOf(snapshot), await this.linesAt(path)];
        const lines = listing.allReadable();
        if (present && sameLines(present.lines, new Set(lines))) continue;
        const diff = listingDiff(present ?? { version: 1, lines: new Set() }, listing);
        const [exists, text] = [present !== undefined, formatListing(snapshot, lines)];
        outdated.push({ project: api.label, path, exists, isValid: exists && diff.length === 0, diff, text });
      }
    }
    const others = isWhole ? this.paths() : apis.flatMap((api) => this.paths(api));
    for (const path of others.filter((other) => !owners.has(other.toLowerCase()))) {
      const text = (await this.tree.read(path)) ?? "";
      const diff = isListing(text) ? listingDiff(parseListing(text, path)) : [];
      const project = path.split("/").at(-2) ?? "";
      if (diff.length > 0)
        outdated.push({ project, path, exists: true, isValid: false, diff, text: emptyListing(text) });
    }
    return outdated;
  }

  #index: Map<string, string[]> | undefined;

  #byLowerCase(): Map<string, string[]> {
    const prefix = `${this.folder.toLowerCase()}/`;
    this.#index ??= groupBy(
      this.tree.files.filter((file) => file.toLowerCase().startsWith(prefix) && /(?<!\.received)\.txt$/i.test(file)),
      (file) => file.toLowerCase(),
    );
    return this.#index;
  }
}

export interface OutdatedBaseline {
  project: string;
  path: string;
  exists: boolean;
  /** It records the API, but in an earlier format or with earlier names. Only `update` minds that. */
  isValid: boolean;
  diff: string[];
  text: string;
}

function claim(owners: Map<string, ProjectApi>, path: string, api: ProjectApi): void {
  const owner = owners.get(path.toLowerCase());
  if (owner) {
    const [first, second] = [owner, api].map(({ project, name }) => project?.path ?? name);
    throw new BreakwaterError(
      `${first} and ${second} would share the baseline ${path}. Exclude one with "exclude.projects" in the config.`,
    );
  }
  owners.set(path.toLowerCase(), api);
}
