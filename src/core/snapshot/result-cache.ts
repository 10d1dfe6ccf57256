import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Language, ProjectResult } from "../../model/language.js";
import type { Project } from "../../model/project.js";
import type { Cache } from "../../support/cache.js";
import type { RunContext } from "../../support/context.js";

const cacheFile = "result.json";
/** A base and a head, and the next of each. */
const resultsPerProject = 4;

/** By run and project, the latest results that must not outlive the run. A replay of history meets each twice. */
const runResults = new WeakMap<Cache, Map<string, [key: string, result: ProjectResult][]>>();

export async function findResult(
  project: Project,
  key: string,
  { cache }: RunContext,
): Promise<ProjectResult | undefined> {
  const recent = runResults.get(cache)?.get(project.path);
  const known = recent?.find(([candidate]) => candidate === key)?.[1];
  if (known || project.volatile) return known;
  try {
    const folder = await cache.find(key);
    return folder ? (JSON.parse(await readFile(join(folder, cacheFile), "utf8")) as ProjectResult) : undefined;
  } catch {
    return undefined;
  }
}

export async function storeResult(
  project: Project,
  key: string,
  result: ProjectResult,
  language: Language,
  { cache }: RunContext,
): Promise<void> {
  if (project.volatile || !isLasting(result, language)) {
    const byProject = runResults.get(cache) ?? new Map<string, [string, ProjectResult][]>();
    const recent = byProject.get(project.path)?.slice(1 - resultsPerProject) ?? [];
    runResults.set(cache, byProject.set(project.path, [...recent, [key, result]]));
    return;
  }
  // A full disk costs the next run a build, and this one nothing.
  await cache.store(key, (folder) => writeFile(join(folder, cacheFile), JSON.stringify(result))).catch(() => {});
}

/** What could not be resolved today, for want of a download, may be tomorrow. */
function isLasting(result: ProjectResult, language: Language): boolean {
  if (!("snapshots" in result)) return "skipped" in result;
  return result.snapshots.every((snapshot) => !snapshot.unread?.length && !language.uncheckedIn?.(snapshot).length);
}
