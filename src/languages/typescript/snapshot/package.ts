import { posix } from "node:path";
import ts from "typescript";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy, unique } from "../../../support/collections.js";
import { BreakwaterError } from "../../../support/errors.js";
import { inFolder } from "../discover/manifest.js";
import { linesOf } from "../listing/lines.js";
import type { Api, View } from "../model/api.js";
import { flag, keyword } from "../model/types.js";
import { readSource } from "./configs.js";
import { type Entry, publishedFields } from "./entries/entry-points.js";
import { type Job, readWithWhatItNeeds } from "./job.js";
import { scopeMatcher } from "./surface.js";

/** Conditions that lead to the same API share a view, so a package has one snapshot. */
export async function takeSnapshot(job: Job): Promise<Snapshot<Api>> {
  const { packages, manifest } = job;
  const entries = entriesOf(job);
  const conditions = unique(["import", "require", ...entries.flatMap(({ files }) => [...files.keys()])]);
  const filesFor = (condition: string) =>
    entries.flatMap(({ subpath, files }): [string, string][] => {
      const file = files.get(condition) ?? files.get("import");
      return file ? [[subpath, packages.absolute(manifest.folder, file)]] : [];
    });
  const views: View[] = [];
  let trouble: string | undefined;
  for (const group of groupBy(conditions, (condition) => JSON.stringify(filesFor(condition))).values()) {
    const result = await readWithWhatItNeeds(job, new Map(filesFor(group[0])), group);
    views.push(withoutVersionStamps(result.view, manifest.version));
    trouble ??= result.trouble;
  }
  const text = readSource(packages.absolute(manifest.folder, "package.json")) ?? "";
  const path = posix.relative(`/${job.base}`, `/${inFolder(manifest.folder, "package.json")}`);
  const entryPoints = entries.map(({ subpath, conditions, pattern }) => {
    const before = text.slice(0, Math.max(text.indexOf(`"${pattern ?? subpath}":`), 0));
    return { subpath, conditions, pattern, at: { path, line: before.split("\n").length, column: 1 } };
  });
  const name = manifest.name ?? posix.basename(packages.absolute(manifest.folder));
  const api: Api = { entryPoints, open: flag(!publishedFields(manifest).exports), views: mergeEqual(views), trouble };
  const release = manifest.name === undefined ? undefined : { name, version: manifest.version };
  return { language: "typescript", project: name, target: "default", release, api };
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
  const listingOf = (view: View) =>
    views.length > 1
      ? linesOf(view)
          .map(({ text }) => text)
          .join("\n")
      : "";
  const [first, ...rest] = [...groupBy(views, listingOf).values()].map((group) => ({
    ...group[0],
    conditions: group.flatMap((view) => view.conditions),
  }));
  if (!first) throw new Error("There is always a view for import.");
  return [first, ...rest];
}

function entriesOf({ packages, manifest, entryPoints = {}, context, shownAs }: Job): Entry[] {
  const entries = new Map(packages.packageOf(manifest).entries.map((entry) => [entry.subpath, entry]));
  for (const [key, path] of Object.entries(entryPoints)) {
    const subpath = inFolder("", key) ? `./${inFolder("", key)}` : ".";
    const file = [path, posix.relative(`/${manifest.folder}`, `/${path}`)].find((it) =>
      ts.sys.fileExists(packages.absolute(manifest.folder, it)),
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
  if (!lost) return kept;
  throw new BreakwaterError(
    `${shownAs}: the entry point "${lost.subpath}" leads to ${lost.lost.slice(0, 3).join(", ")}, but no such file or source for it was found. ` +
      `Fix the manifest, name the source under "entry-points" in the config, or give a "build" command there.`,
  );
}
