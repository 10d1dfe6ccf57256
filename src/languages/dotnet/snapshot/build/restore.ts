/** NuGet restores all of a project's frameworks or none, so a framework that fails is taken out and the rest tried again. */
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../../model/language.js";
import { kindOfPath } from "../../../../support/files.js";
import { type AssetsFile, readAssetsFile } from "../assets-file.js";
import { monikerOf, parseFramework } from "../../model/frameworks.js";
import { targetName } from "../assemblies.js";
import { type BatchRun, runBatch } from "./batch.js";
import type { Conditions } from "./conditions.js";
import { type BuildError, errorsIn } from "./failure.js";
import { readReport } from "./reports.js";
import type { BuildRequest } from "./request.js";

export interface Restoration {
  /** The requests that could not be restored for any framework, with the run that says why. */
  failed: Map<BuildRequest, BatchRun>;
  /** These three are keyed by project file. The first has the frameworks that are left, where some were taken out. */
  frameworks: Map<string, string[]>;
  dropped: Map<string, Map<string, BuildError[]>>;
  assets: Map<string, AssetsFile>;
}

export async function restoreBatch(
  batch: readonly BuildRequest[],
  conditions: Conditions,
  context: Context,
): Promise<Restoration> {
  const restoration: Restoration = { failed: new Map(), frameworks: new Map(), dropped: new Map(), assets: new Map() };
  const { failed, frameworks, dropped, assets } = restoration;
  for (let pending = batch; pending.length > 0;) {
    const run = await runBatch("restore", pending, conditions, { frameworks }, context);
    const restored = await Promise.all(pending.map((request) => kindOfPath(join(run.reportsOf(request), "restored"))));
    pending = pending.filter((_request, index) => !restored[index]);

    const errors = errorsIn(run.result);
    let isWorthRetrying = false;
    for (const [file, project] of await reachedProjects(run)) {
      assets.set(file, project.assets);
      const failures = failuresByFramework(project, errors);
      const remaining = project.frameworks.filter((framework) => !failures.has(framework));
      if (failures.size === 0 || remaining.length === 0) continue;
      frameworks.set(file, remaining);
      const earlier = dropped.get(file) ?? new Map<string, BuildError[]>();
      dropped.set(file, new Map([...earlier, ...failures]));
      isWorthRetrying ||= [...failures.keys()].some((framework) => !earlier.has(framework));
    }
    if (isWorthRetrying) continue;
    for (const request of pending) failed.set(request, run);
    break;
  }
  return restoration;
}

interface ReachedProject {
  file: string;
  frameworks: string[];
  assets: AssetsFile;
}

async function reachedProjects({ restoreReports }: BatchRun): Promise<Map<string, ReachedProject>> {
  const projects = new Map<string, ReachedProject>();
  for (const name of await readdir(restoreReports)) {
    const report = await readReport(join(restoreReports, name));
    const [file] = report?.("project") ?? [];
    if (!report || !file || projects.has(file)) continue;
    const frameworks = report("frameworks").flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
    projects.set(file, { file, frameworks, assets: await readAssetsFile(report("assets")[0] ?? "") });
  }
  return projects;
}

/** MSBuild names an error's framework on the error's line. NuGet names it only in the assets file. */
function failuresByFramework(
  { file, frameworks, assets }: ReachedProject,
  errors: readonly BuildError[],
): Map<string, BuildError[]> {
  const own = errors.filter(({ project }) => project === file);
  const logged = (assets.logs ?? []).filter(
    ({ level, code }) => level === "Error" && own.some(({ text }) => text.includes(`${code}:`)),
  );
  const failures = frameworks.map((framework): [string, BuildError[]] => [
    framework,
    [
      ...own.filter((error) => error.framework === framework),
      ...logged
        .filter(({ targetGraphs = [] }) => targetGraphs.some((graph) => isGraphOf(framework, graph)))
        .map(({ code, message }) => ({ text: `${file} : error ${code}: ${message}`, project: file, framework })),
    ],
  ]);
  return new Map(failures.filter(([, found]) => found.length > 0));
}

/** A graph is named like `net8.0-windows7.0/win-x64` or `.NETStandard,Version=v2.0`. */
function isGraphOf(framework: string, graph: string): boolean {
  const [name = ""] = graph.toLowerCase().split("/");
  const parsed = parseFramework(framework.toLowerCase());
  const withoutPlatformVersion = name.replace(/(?<=-[a-z]+)[\d.]+$/, "");
  if ([targetName(name), withoutPlatformVersion].includes(targetName(framework))) return true;
  return parsed !== undefined && !parsed.platform && monikerOf(parsed).toLowerCase() === name;
}
