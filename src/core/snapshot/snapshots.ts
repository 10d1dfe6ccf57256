import { readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { ProjectResult } from "../../model/language.js";
import type { Project } from "../../model/project.js";
import type { Snapshot } from "../../model/snapshot.js";
import { groupBy } from "../../support/collections.js";
import { messageOf } from "../../support/errors.js";
import { kindOfPath } from "../../support/files.js";
import { currentBuild } from "../../support/version.js";
import type { RunContext } from "../../support/context.js";
import { inputDigests } from "../../git/digest.js";
import { absentSubmodules } from "../../git/missing-content.js";
import type { Side } from "../../git/side.js";
import { loadLanguage } from "../languages.js";
import type { ProjectApi } from "../model/project-api.js";

export interface SnapshotRequest {
  side: Side;
  /** The user's checkout. */
  working: Side;
  /** Every project of the side. */
  all: readonly Project[];
  wanted: readonly Project[];
}

const cacheFile = "snapshots.json";

/** The wanted projects' APIs, from the cache where it has them. Projects that prove to be no library are left out. */
export async function snapshotSide(request: SnapshotRequest, context: RunContext): Promise<ProjectApi[]> {
  const namesakes = groupBy(request.all, ({ language, name }) => `${language} ${name}`);
  const byLanguage = [...groupBy(request.wanted, ({ language }) => language)];
  const results = await Promise.all(
    byLanguage.map(([id, projects]) => snapshotLanguage(id, projects, request, context)),
  );
  return results.flat().flatMap(([project, result]): ProjectApi[] => {
    const { language, path } = project;
    const snapshots = "snapshots" in result ? result.snapshots : [];
    const isAmbiguous = namesakes.get(`${language} ${project.name}`)?.[1] !== undefined;
    const sources = () => Promise.resolve({ tree: request.side, project });
    const api = (name: string) => ({
      language,
      name,
      label: isAmbiguous ? `${name} in ${path}` : name,
      project,
      sources,
    });
    if ("error" in result) return [{ ...api(project.name), snapshots, error: messageOf(result.error) }];
    // Globs of built files can give one project several names.
    return [...groupBy(snapshots, (snapshot) => snapshot.project)].map(([name, own]) => ({
      ...api(name),
      snapshots: own,
    }));
  });
}

async function snapshotLanguage(
  id: string,
  projects: readonly Project[],
  { side, working }: SnapshotRequest,
  context: RunContext,
): Promise<[Project, ProjectResult][]> {
  const results = new Map<Project, ProjectResult>();
  try {
    const language = await loadLanguage(id);
    const workspace = await working.checkout();
    const digestOf = inputDigests(side);
    // The same commit has another API where part of it is not checked out.
    const absent = absentSubmodules(workspace.root, side.entries);
    const keys = new Map<Project, string>();
    await Promise.all(
      projects
        .filter((project) => !project.volatile)
        .map(async (project) => {
          const folder = dirname(join(workspace.root, project.path));
          const toolchain = await language.toolchain((await kindOfPath(folder)) ? folder : workspace.root);
          const content = await digestOf(project);
          const key = JSON.stringify([
            currentBuild().id,
            process.platform,
            toolchain,
            context.surface,
            absent,
            content,
          ]);
          const snapshots = await readCached(key, context);
          if (snapshots) results.set(project, { snapshots });
          else keys.set(project, key);
        }),
    );

    const missing = projects.filter((project) => !results.has(project));
    const built = missing[0] ? await language.snapshotProjects(missing, await side.checkout(), workspace, context) : [];
    await Promise.all(
      missing.map(async (project, index) => {
        const [result, key] = [built[index], keys.get(project)];
        if (result) results.set(project, result);
        if (!key || !result || !("snapshots" in result)) return;
        // What could not be resolved today, for want of a download, may be tomorrow.
        const isWhole = result.snapshots.every(
          (snapshot) => !snapshot.unread && !language.uncheckedIn?.(snapshot).length,
        );
        if (isWhole) await writeCached(key, result.snapshots, context);
      }),
    );
    return inOrder(new Error("No result came back for the project."));
  } catch (error) {
    return inOrder(new Error(messageOf(error)));
  }

  function inOrder(error: Error): [Project, ProjectResult][] {
    return projects.map((project) => [project, results.get(project) ?? { error }]);
  }
}

async function readCached(key: string, { cache }: RunContext): Promise<Snapshot[] | undefined> {
  try {
    const folder = await cache.find(key);
    return folder ? (JSON.parse(await readFile(join(folder, cacheFile), "utf8")) as Snapshot[]) : undefined;
  } catch {
    return undefined;
  }
}

async function writeCached(key: string, snapshots: Snapshot[], { cache }: RunContext): Promise<void> {
  // A full disk costs the next run a build, and this one nothing.
  await cache.store(key, (folder) => writeFile(join(folder, cacheFile), JSON.stringify(snapshots))).catch(() => {});
}
