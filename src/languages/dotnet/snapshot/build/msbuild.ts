import { mkdir, readdir, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import type { Context } from "../../../../model/language.js";
import { assetPath } from "../../../../support/assets.js";
import { groupBy } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { readText } from "../../../../support/files.js";
import { escapeForMsbuild, propertySwitches, runMsbuild } from "../sdk.js";
import { buildFailure } from "./failure.js";
import { buildEnvironment, buildProperties } from "./properties.js";
import { type BuildResult, readReports } from "./reports.js";
import type { BuildRequest } from "./request.js";

export interface BuildOptions {
  /** Errors give paths relative to this folder. */
  root: string;
  /** False only asks where an earlier build has put its output. */
  builds: boolean;
}

/** All that must be equal for two projects to share a run of MSBuild. */
interface Conditions {
  /** Its global.json picks the SDK. */
  cwd: string;
  solutionFolder: string | undefined;
  /** From Directory.Build.rsp, which MSBuild looks for only above the file that it is given. */
  inheritedSwitches: string[];
  properties: Record<string, string>;
  targets: string[];
}

/** Builds every framework of each project, in as few runs of MSBuild as can be. */
export async function buildProjects(
  requests: readonly BuildRequest[],
  options: BuildOptions,
  context: Context,
): Promise<Map<BuildRequest, BuildResult>> {
  const planned = await Promise.all(
    requests.map(async (request) => ({ request, conditions: await conditionsOf(request, options.root) })),
  );
  const outcomes = new Map<BuildRequest, BuildResult>();
  // One run after another, since two may build the same referenced project.
  for (const group of groupBy(planned, ({ conditions }) => JSON.stringify(conditions)).values()) {
    const batch = group.map(({ request }) => request);
    const results = await runBatch(batch, group[0].conditions, options, context).catch((error: unknown) => {
      if (!(error instanceof BreakwaterError)) throw error;
      return batch.map(
        (request) => [request, new BreakwaterError(`${request.path} was not built. ${error.message}`)] as const,
      );
    });
    for (const [request, outcome] of results) outcomes.set(request, outcome);
  }
  return outcomes;
}

async function conditionsOf({ file, settings }: BuildRequest, root: string): Promise<Conditions> {
  const nearest = (name: RegExp) => nearestFile(name, dirname(file));
  const [globalJson, solution, responses] = await Promise.all([
    nearest(/^global\.json$/),
    nearest(/\.slnx?$/i),
    nearest(/^Directory\.Build\.rsp$/),
  ]);
  const responseText = (responses && (await readText(responses))) ?? "";
  return {
    cwd: globalJson ? dirname(globalJson) : root,
    solutionFolder: solution && dirname(solution) + sep,
    inheritedSwitches: responseText.replace(/^\s*#.*/gm, "").match(/(?<!\S)(--?|\/)p(roperty)?:("[^"]*"|\S)+/gi) ?? [],
    properties: settings?.properties ?? {},
    targets: settings?.targets ?? [],
  };
}

async function nearestFile(name: RegExp, folder: string): Promise<string | undefined> {
  const found = (await readdir(folder).catch(() => [])).find((entry) => name.test(entry));
  if (found) return join(folder, found);
  return dirname(folder) === folder ? undefined : nearestFile(name, dirname(folder));
}

async function runBatch(
  batch: readonly BuildRequest[],
  conditions: Conditions,
  { root, builds }: BuildOptions,
  context: Context,
): Promise<(readonly [BuildRequest, BuildResult])[]> {
  const folder = await context.temporaryFolder();
  const jobs = batch.map((request, index) => ({ request, reports: join(folder, String(index)) + sep }));
  await Promise.all(jobs.map(({ reports }) => mkdir(reports)));
  const requestsFile = join(folder, "requests.props");
  await writeFile(requestsFile, `<Project>\n${jobs.map(requestXml).join("\n")}\n</Project>\n`);

  const hook = assetPath("languages", "dotnet", "snapshot", "build", "Breakwater.targets");
  const args = [
    join(dirname(hook), "Breakwater.proj"),
    "-maxCpuCount",
    "-noAutoResponse",
    ...(builds ? ["-restore"] : ["-property:BuildProjectReferences=false"]),
    ...conditions.inheritedSwitches,
    ...propertySwitches(buildProperties(conditions.properties)),
  ];
  // From the environment a property is only a default, so a project that uses one of these hooks keeps its own.
  const env = {
    ...buildEnvironment,
    BreakwaterRequests: escapeForMsbuild(requestsFile),
    BreakwaterBuilds: String(builds),
    CustomAfterDirectoryBuildTargets: escapeForMsbuild(hook),
    CustomAfterMicrosoftCommonCrossTargetingTargets: escapeForMsbuild(hook),
    SolutionDir: conditions.solutionFolder && escapeForMsbuild(conditions.solutionFolder),
  };
  const title = `${builds ? "Build" : "Find the output of"} ${batch.map(({ path }) => path).join(", ")}`;
  const result = await context.step(title, (log) => runMsbuild(args, { cwd: conditions.cwd, env, log }));
  return Promise.all(
    jobs.map(
      async ({ request, reports }) =>
        [request, (await readReports(reports, request)) ?? buildFailure(request, result, root)] as const,
    ),
  );
}

function requestXml({ request, reports }: { request: BuildRequest; reports: string }): string {
  const file = escapeForMsbuild(request.file);
  return `  <ItemGroup><BreakwaterRequest Include="${file}" Reports="${escapeForMsbuild(reports)}" /></ItemGroup>
  <PropertyGroup Condition="'$(MSBuildProjectFullPath)' == '${file}'">
    <BreakwaterReports>${escapeForMsbuild(reports)}</BreakwaterReports>
    <BreakwaterTargets>${request.settings?.targets?.map(escapeForMsbuild).join(";") ?? ""}</BreakwaterTargets>
    <BreakwaterNamed>${request.settings !== undefined}</BreakwaterNamed>
  </PropertyGroup>`;
}
