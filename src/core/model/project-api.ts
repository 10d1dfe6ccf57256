import { ListingLines } from "../../formats/listing-lines.js";
import type { Project, Tree } from "../../model/project.js";
import type { Snapshot, UnreadPart } from "../../model/snapshot.js";
import { groupBy, type Pair, pairUp } from "../../support/collections.js";
import { loadLanguage } from "../languages.js";

/** One project's snapshots on one side, or why there are none. */
export interface ProjectApi {
  language: string;
  name: string;
  /** What reports and baselines call it: its name, and its path too where another project has that name. */
  label: string;
  snapshots: Snapshot[];
  /** Undefined for an input that was named, not found. */
  project?: Project;
  /** The files that locations are relative to, and the project among them. Undefined for an input that is built. */
  sources?: () => Promise<{ tree: Tree; project: Project }>;
  /** Equal for equal inputs. Undefined outside a repository. */
  inputsDigest?: string;
  error?: string;
}

/** The parts that could not be read, by kind and name. */
export function unreadParts(api: ProjectApi | undefined): Map<string, UnreadPart> {
  const parts = api?.snapshots.flatMap(({ unread = [] }) => unread) ?? [];
  return new Map(parts.map((part) => [`${part.kind} ${part.name}`, part]));
}

export function unreadTargets(api: ProjectApi | undefined): string[] {
  return [...unreadParts(api).values()].filter(({ kind }) => kind === "target").map(({ name }) => name);
}

/** Whether a target was read only for the sake of one edit. Such a target has no baseline. */
export function isExtraTarget({ project }: ProjectApi, target: string): boolean {
  return project?.extraTargets?.includes(target) ?? false;
}

/** The snapshots that baselines record. */
export function usualSnapshots(api: ProjectApi): Snapshot[] {
  return api.snapshots.filter(({ target }) => !isExtraTarget(api, target));
}

export function apisOf(snapshots: readonly Snapshot[]): ProjectApi[] {
  return [...groupBy(snapshots, ({ language, project }) => `${language} ${project}`).values()].map((group) => {
    const [{ language, project }] = group;
    return { language, name: project, label: project, snapshots: group };
  });
}

/** A moved project keeps its name, and a renamed one its path. */
export function pairProjects<Item extends { language: string; name: string }>(
  olds: readonly Item[],
  news: readonly Item[],
  pathOf: (item: Item) => string | undefined,
): Pair<Item>[] {
  return pairUp(olds, news, [
    (item) => `${item.language} ${item.name} ${pathOf(item)}`,
    (item) => `${item.language} ${item.name}`,
    (item) => pathOf(item) && `${item.language} ${pathOf(item)}`,
  ]);
}

const listings = new WeakMap<Snapshot, ListingLines>();

export async function listingOf(snapshot: Snapshot): Promise<ListingLines> {
  const language = await loadLanguage(snapshot.language);
  const listing =
    listings.get(snapshot) ?? new ListingLines(language.list(snapshot), language.listWithMarks?.(snapshot));
  listings.set(snapshot, listing);
  return listing;
}
