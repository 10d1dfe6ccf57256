import { dirname, join } from "node:path";
import type { ProjectResult } from "../../model/language.js";
import type { Project, SkippedProject } from "../../model/project.js";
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
import { findResult, storeResult } from "./result-cache.js";

export interface SnapshotRequest {
  side: Side;
  /** The user's checkout. */
  working: Side;
  /** Every project of the side. */
  all: readonly Project[];
  wanted: readonly Project[];
}

export interface SideApis {
  apis: ProjectApi[];
  /** The projects that turned out not to be libraries. */
  skipped: SkippedProject[];
}

/** The wanted projects' APIs, from the cache where it has them. */
export async function snapshotSide(request: SnapshotRequest, context: RunContext): Promise<SideApis> {
  const digestOf = inputDigests(request.side);
  const digests = new Map<Project, string>();
  for (const project of request.wanted) digests.set(project, await digestOf(project));
  const namesakes = groupBy(request.all, ({ language, name }) => `${language} ${name}`);
  const byLanguage = [...groupBy(request.wanted, ({ language }) => language)];
  const results = await Promise.all(
    byLanguage.map(([id, projects]) => snapshotLanguage(id, projects, digests, request, context)),
  );
  const skipped = results
    .flat()
    .flatMap(([project, result]) => ("skipped" in result ? [{ ...project, reason: result.skipped }] : []));
  const apis = results.flat().flatMap(([project, result]): ProjectApi[] => {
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
      inputsDigest: digests.get(project),
    });
    if ("error" in result) return [{ ...api(project.name), snapshots, error: messageOf(result.error) }];
    // Globs of built files can give one project several names.
    return [...groupBy(snapshots, (snapshot) => snapshot.project)].map(([name, own]) => ({
      ...api(name),
      snapshots: own,
    }));
  });
  return { apis, skipped };
}

async function snapshotLanguage(
  id: string,
  projects: readonly Project[],
  digests: ReadonlyMap<Project, string>,
  { side, working }: SnapshotRequest,
  context: RunContext,
): Promise<[Project, ProjectResult][]> {
  const results = new Map<Project, ProjectResult>();
  let error = new Error("The project produced no result.");
  try {
    const language = await loadLanguage(id);
    const workspace = await working.checkout();
    // The same commit has another API where part of it is not checked out.
    const absent = absentSubmodules(workspace.root, side.entries);
    const keys = new Map<Project, string>();
    await Promise.all(
      projects.map(async (project) => {
        const folder = dirname(join(workspace.root, project.path));
        const toolchain = await language.toolchain((await kindOfPath(folder)) ? folder : workspace.root);
        const machine = [currentBuild().id, process.platform, toolchain];
        const key = JSON.stringify([machine, context.surface, absent, digests.get(project), project.extraTargets]);
        const result = await findResult(project, key, context);
        if (result) results.set(project, result);
        else keys.set(project, key);
      }),
    );

    const missing = projects.filter((project) => !results.has(project));
    const built = missing[0] ? await language.snapshotProjects(missing, await side.checkout(), workspace, context) : [];
    await Promise.all(
      missing.map(async (project, index) => {
        const [result, key] = [built[index], keys.get(project)];
        if (!result || !key) return;
        results.set(project, result);
        await storeResult(project, key, result, language, context);
      }),
    );
  } catch (cause) {
    error = new Error(messageOf(cause));
  }
  return projects.map((project) => [project, results.get(project) ?? { error }]);
}
