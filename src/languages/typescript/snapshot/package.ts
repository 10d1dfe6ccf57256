import { posix } from "node:path";
import type { Snapshot, UnreadPart } from "../../../model/snapshot.js";
import { groupBy, unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { andMore } from "../../../support/text.js";
import { folderOf, inFolder, isCode, stemOf } from "../discover/manifest.js";
import { ViewLines } from "../listing/view-lines.js";
import { withoutNode } from "../model/alignment.js";
import type { Api, Defect, View } from "../model/api.js";
import { isSameView } from "../model/identity.js";
import { flag, keyword } from "../model/types.js";
import { type Entry, formats, publishedFields } from "./entries/entry-points.js";
import { conditionsIn } from "./entries/exports-map.js";
import { type Job, readWithWhatItNeeds } from "./job.js";
import { readPackaging, uniqueDefects } from "./packaging.js";
import { scopeMatcher } from "./surface.js";
import { mergeUnread } from "./unread.js";

type EntrySource = Pick<Job, "packages" | "manifest" | "context" | "entryPoints" | "shownAs">;

/** Conditions that lead to the same API share a view, so a package has one snapshot. */
export async function takeSnapshot(job: Job): Promise<Snapshot<Api>> {
  const { packages, manifest } = job;
  const entries = entriesOf(job);
  const filesFor = (condition: string) =>
    entries.flatMap(({ subpath, files }): [string, string][] => {
      const file = files.get(condition) ?? files.get("import");
      return file ? [[subpath, packages.absolute(manifest.folder, file)]] : [];
    });
  const views: View[] = [];
  const defects: Defect[] = [];
  const unread = entries.filter(({ lost }) => lost.length > 0).map((entry) => unreadEntry(job, entry));
  let trouble: string | undefined;
  for (const group of groupBy(conditionsOf(job, entries), (it) => JSON.stringify(filesFor(it))).values()) {
    const result = await readWithWhatItNeeds(job, new Map(filesFor(group[0])), group);
    views.push(withoutVersionStamps(result.view, manifest.version));
    defects.push(...result.defects);
    unread.push(...result.unread);
    trouble ??= result.trouble;
  }
  const text = packages.disk.readFile(packages.absolute(manifest.folder, "package.json")) ?? "";
  const path = posix.relative(`/${job.base}`, `/${inFolder(manifest.folder, "package.json")}`);
  const placeOf = (key: string) => {
    const before = text.slice(0, Math.max(text.indexOf(`"${key}":`), 0));
    return { path, line: before.split("\n").length, column: 1 };
  };
  const packaging = readPackaging(packages.packageOf(manifest), entries, placeOf);
  const name = manifest.name ?? posix.basename(packages.absolute(manifest.folder));
  const api: Api = {
    entryPoints: entries.map(({ subpath, conditions, pattern }) => ({
      subpath,
      conditions,
      pattern,
      at: placeOf(pattern ?? subpath),
    })),
    open: flag(!publishedFields(manifest).exports),
    views: mergeEqual(views),
    trouble,
    packaging: { ...packaging, defects: uniqueDefects([...packaging.defects, ...defects]) },
  };
  const release = manifest.name === undefined ? undefined : { name, version: manifest.version };
  const notes = deepImportNote(job, name, entries);
  return { language: "typescript", project: name, target: "default", release, unread: mergeUnread(unread), notes, api };
}

/** The conditions to read: those that the config names, or else the usual ones. `default` stands for the usual ones. */
function conditionsOf({ manifest, targets, refusesUnknownTargets, shownAs }: Job, entries: readonly Entry[]): string[] {
  const found = unique([...formats, ...entries.flatMap(({ files }) => [...files.keys()])]);
  const usual = [...found.filter((it) => it !== withoutNode), ...found.filter((it) => it === withoutNode)];
  const present = conditionsIn(publishedFields(manifest).exports).filter((it) => !it.startsWith("."));
  const known = unique([...formats, "default", ...present]);
  const unknown = targets?.find((target) => !known.includes(target));
  if (unknown !== undefined && refusesUnknownTargets) {
    throw new BreakwaterError(
      `${shownAs} has no condition "${unknown}". Under "targets" in the config, specify one or more of: ${known.join(", ")}.`,
    );
  }
  const named = targets?.filter((target) => known.includes(target)) ?? [];
  return named.length === 0 || named.includes("default") ? usual : named;
}

function unreadEntry({ shownAs }: EntrySource, { subpath, lost }: Entry): UnreadPart {
  const message =
    `${shownAs}: the entry point "${subpath}" leads to ${lost.slice(0, 3).join(", ")}, but no such file or source for it was found. ` +
    `Fix package.json, set "entry-points" or "build" in the config, or exclude "${subpath}".`;
  return { kind: "entry point", name: subpath, message };
}

/** Without `exports`, the files beside the entry point can be imported by path, unless a bundler joins them. */
export function deepImportNote(
  { packages, manifest }: EntrySource,
  name: string,
  entries: readonly Entry[],
): string[] | undefined {
  const { files, build, prefersSource } = packages.packageOf(manifest).layout;
  const read = entries.flatMap((entry) => [...entry.files.values()]);
  if (publishedFields(manifest).exports || build.isBundled || !prefersSource || read[0] === undefined) return undefined;
  const home = folderOf(read[0]);
  const isOther = (file: string) =>
    isCode(file) &&
    folderOf(file) === home &&
    !read.map(stemOf).includes(stemOf(file)) &&
    !/(^|\/)\.|\b(test|spec|config)\b/.test(file);
  const others = [...files].filter(isOther);
  if (others.length === 0) return undefined;
  return [
    `${name} has no exports map, so other files can be imported by path, such as ${andMore(others, 2)}. They are compared only if "entry-points" in the config names them.`,
  ];
}

/** A constant that holds the package's own version changes with every release, and is no API change. */
function withoutVersionStamps(view: View, version: string | undefined): View {
  const entries = Object.entries(view.declarations).map(([ref, declaration]) => {
    const { form, body } = declaration;
    const isStamp = form === "const" && body.kind === "literal" && body.text === JSON.stringify(version);
    return [ref, isStamp ? { ...declaration, body: keyword("string") } : declaration] as const;
  });
  return { ...view, declarations: Object.fromEntries(entries) };
}

function mergeEqual(views: View[]): Api["views"] {
  const areEqual = (one: View, other: View) =>
    isSameView(one, other) || ViewLines.of(one).isSameAs(ViewLines.of(other));
  const merged: View[] = [];
  for (const view of views) {
    const equal = merged.find((other) => areEqual(other, view));
    if (equal) equal.conditions = [...equal.conditions, ...view.conditions];
    else merged.push({ ...view });
  }
  const [first, ...rest] = merged;
  if (!first) throw new Error("There is always a view for import.");
  return [first, ...rest];
}

/** The entry points, with those that the config names and without those that it excludes. */
export function entriesOf(job: EntrySource): Entry[] {
  const { packages, manifest, entryPoints = {}, context } = job;
  const entries = new Map(packages.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
  for (const [key, path] of Object.entries(entryPoints)) {
    const subpath = inFolder("", key) ? `./${inFolder("", key)}` : ".";
    const file = [path, posix.relative(`/${manifest.folder}`, `/${path}`)].find((it) =>
      packages.disk.fileExists(packages.absolute(manifest.folder, it)),
    );
    const known = entries.get(subpath);
    // The config may be ahead of this side, or behind it.
    if (!file && known?.lost.length)
      throw new BreakwaterError(
        `${path}, the entry point for "${key}", does not exist. Fix "entry-points" in the config.`,
      );
    if (file)
      entries.set(subpath, {
        subpath,
        conditions: known?.conditions ?? ["import", "require"],
        files: new Map([["import", file]]),
        lost: [],
      });
  }
  const isExcluded = scopeMatcher(context.surface);
  const kept = [...entries.values()].filter(({ subpath }) => !isExcluded(subpath));
  const lost = kept.find((entry) => entry.lost.length > 0);
  if (lost && kept.every(({ files }) => files.size === 0)) throw new BreakwaterError(unreadEntry(job, lost).message);
  return kept;
}
