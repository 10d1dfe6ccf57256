import { relative } from "node:path";
import type { Context } from "../../../../model/language.js";
import { groupBy } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import type { AssetsFile } from "../assets-file.js";
import { type BatchRun, runBatch } from "./batch.js";
import { type Conditions, conditionsOf } from "./conditions.js";
import { errorsIn, projectFailure, unreadTarget } from "./failure.js";
import { reportsUnloadedGenerator } from "./reference-only.js";
import { type Output, readReports } from "./reports.js";
import type { BuildRequest } from "./request.js";
import { type Restoration, restoreBatch } from "./restore.js";
import { shareCompilations } from "./shared-compilation.js";
import type { UnreadPart } from "../../../../model/snapshot.js";

export interface BuildOptions {
  /** Errors give paths relative to this folder. */
  root: string;
  /** False only asks where an earlier build has put its output. */
  builds: boolean;
  /** Finds the work that a batch can skip, given what restore found. Default: none. */
  shortcuts?(batch: readonly BuildRequest[], assets: ReadonlyMap<string, AssetsFile>): Promise<Shortcuts>;
}

export interface Shortcuts {
  /** The project files for which a reference assembly is enough. */
  referenceOnly: ReadonlySet<string>;
  /** By project file: what tells that the other side has the same referenced project. */
  compilationKeys: ReadonlyMap<string, string>;
}

export interface Built {
  outputs: Output[];
  /** The frameworks that did not build. */
  unread: UnreadPart[];
}

export type BuildResult = Built | { skipped: string } | BreakwaterError;

/** Builds every framework of each project, in as few runs of MSBuild as possible. */
export async function buildProjects(
  requests: readonly BuildRequest[],
  options: BuildOptions,
  context: Context,
): Promise<Map<BuildRequest, BuildResult>> {
  const planned = await Promise.all(
    requests.map(async (request) => ({ request, conditions: await conditionsOf(request, options.root) })),
  );
  const results = new Map<BuildRequest, BuildResult>();
  // One run after another, since two may build the same referenced project.
  for (const group of groupBy(planned, ({ conditions }) => JSON.stringify(conditions)).values()) {
    const batch = group.map(({ request }) => request);
    try {
      for (const entry of await buildBatch(batch, group[0].conditions, options, context)) results.set(...entry);
    } catch (error) {
      if (!(error instanceof BreakwaterError)) throw error;
      for (const request of batch) {
        results.set(request, new BreakwaterError(`${request.path} was not built. ${error.message}`));
      }
    }
  }
  return results;
}

async function buildBatch(
  batch: readonly BuildRequest[],
  conditions: Conditions,
  options: BuildOptions,
  context: Context,
): Promise<Map<BuildRequest, BuildResult>> {
  const { root, builds } = options;
  const restoration = builds ? await restoreBatch(batch, conditions, context) : undefined;
  const results = new Map<BuildRequest, BuildResult>();
  for (const [request, { result }] of restoration?.failed ?? []) {
    results.set(request, projectFailure(request, errorsIn(result), result, root));
  }

  /** Returns the requests that may do better without the shortcuts. */
  const attempt = async (requests: readonly BuildRequest[], shortcuts?: Shortcuts) => {
    if (requests.length === 0) return [];
    const sharing = await shareCompilations(sharingKeys(shortcuts, conditions, root), context);
    const { referenceOnly } = shortcuts ?? {};
    const adjustments = { frameworks: restoration?.frameworks ?? new Map(), referenceOnly, shared: sharing.folders };
    const run = await runBatch(builds ? "build" : "find", requests, conditions, adjustments, context).catch(
      async (error: unknown) => {
        await sharing.end("");
        throw error;
      },
    );
    const lacksGenerator = [run.result.stdout, ...(await sharing.end(run.result.stdout))].some(
      reportsUnloadedGenerator,
    );
    const doubtful: BuildRequest[] = [];
    for (const request of requests) {
      const { result, isComplete } = await resultOf(request, run, restoration, root);
      results.set(request, result);
      if (!isComplete || lacksGenerator) doubtful.push(request);
    }
    const takesAny = [...sharing.folders.values()].some(({ role }) => role === "take");
    return referenceOnly?.size || takesAny ? doubtful : [];
  };
  const restored = batch.filter((request) => !results.has(request));
  await attempt(await attempt(restored, restoration && (await options.shortcuts?.(restored, restoration.assets))));
  return results;
}

/** Equal projects are compiled alike only under equal conditions. */
function sharingKeys(shortcuts: Shortcuts | undefined, conditions: Conditions, root: string): Map<string, string> {
  const { solutionFolder, inheritedSwitches, properties } = conditions;
  const common = [solutionFolder && relative(root, solutionFolder), inheritedSwitches, properties];
  return new Map(
    [...(shortcuts?.compilationKeys ?? [])].map(([file, key]) => [
      file,
      JSON.stringify([key, shortcuts?.referenceOnly.has(file), common]),
    ]),
  );
}

/** `isComplete` says that every framework that was restored was also built. */
async function resultOf(
  request: BuildRequest,
  run: BatchRun,
  restoration: Restoration | undefined,
  root: string,
): Promise<{ result: BuildResult; isComplete: boolean }> {
  const reports = await readReports(run.reportsOf(request), request);
  if (reports && !("outputs" in reports)) return { result: reports, isComplete: true };
  const errors = errorsIn(run.result);
  if (!reports?.outputs[0]) return { result: projectFailure(request, errors, run.result, root), isComplete: false };

  const failures = [
    ...(restoration?.dropped.get(request.file) ?? []),
    ...reports.failed.map((framework) => [framework, errors] as const),
  ];
  const built = reports.outputs.flatMap(({ framework }) => framework ?? []);
  const unread = failures.map(([framework, causes]) => unreadTarget(request, framework, causes, built, root));
  return { result: { outputs: reports.outputs, unread }, isComplete: reports.failed.length === 0 };
}
