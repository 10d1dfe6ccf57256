import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import type { Context } from "../../../../model/language.js";
import { assetPath } from "../../../../support/assets.js";
import type { RunResult } from "../../../../support/process.js";
import { escapeForMsbuild, propertySwitches, runMsbuild } from "../sdk.js";
import type { Conditions } from "./conditions.js";
import { buildEnvironment, buildProperties } from "./properties.js";
import type { BuildRequest } from "./request.js";
import type { SharedFolder } from "./shared-compilation.js";

/** `find` only asks where an earlier build has put its output. */
export type Phase = "restore" | "build" | "find";

/** What Breakwater changes in the projects of a run. All are keyed by project file. */
export interface Adjustments {
  /** Replaces `TargetFrameworks`. */
  frameworks: ReadonlyMap<string, readonly string[]>;
  referenceOnly?: ReadonlySet<string>;
  shared?: ReadonlyMap<string, SharedFolder>;
}

export interface BatchRun {
  result: RunResult;
  /** The folder of the reports that Breakwater.targets wrote on a request. */
  reportsOf(request: BuildRequest): string;
  /** The folder of the reports on each project that a restore reached. */
  restoreReports: string;
}

const titles: Record<Phase, string> = { restore: "Restore", build: "Build", find: "Find the output of" };

/** One run of MSBuild for several projects. */
export async function runBatch(
  phase: Phase,
  batch: readonly BuildRequest[],
  conditions: Conditions,
  adjustments: Adjustments,
  context: Context,
): Promise<BatchRun> {
  const folder = await context.temporaryFolder();
  const reportsOf = (request: BuildRequest) => join(folder, String(batch.indexOf(request))) + sep;
  const restoreReports = join(folder, "restored") + sep;
  await Promise.all([...batch.map(reportsOf), restoreReports].map((path) => mkdir(path)));
  const requestsFile = join(folder, "requests.props");
  const settingsFile = join(folder, "settings.props");
  const requests = batch.map((request) => requestXml(request, reportsOf(request)));
  await writeFile(requestsFile, projectXml([...requests, ...frameworksXml(adjustments), ...sharingXml(adjustments)]));
  await writeFile(settingsFile, projectXml(referenceOnlyXml(adjustments)));

  const hook = assetPath("languages", "dotnet", "snapshot", "build", "Breakwater.targets");
  const args = [
    join(dirname(hook), "Breakwater.proj"),
    "-maxCpuCount",
    "-noAutoResponse",
    // "dotnet restore" sets this too, and projects test for it.
    ...(phase === "restore" ? ["-target:Restore", "-property:MSBuildIsRestoring=true"] : []),
    ...(phase === "find" ? ["-property:BuildProjectReferences=false"] : []),
    ...conditions.inheritedSwitches,
    ...propertySwitches(buildProperties(conditions.properties)),
  ];
  // From the environment a property is only a default, so a project that uses one of these hooks keeps its own.
  const env = {
    ...buildEnvironment,
    BreakwaterRequests: escapeForMsbuild(requestsFile),
    BreakwaterRestoreReports: escapeForMsbuild(restoreReports),
    BreakwaterPhase: phase,
    BreakwaterNode: process.execPath,
    BreakwaterWaitScript: join(dirname(hook), "wait-for-compilation.js"),
    CustomBeforeMicrosoftCommonTargets: escapeForMsbuild(settingsFile),
    CustomAfterDirectoryBuildTargets: escapeForMsbuild(hook),
    CustomAfterMicrosoftCommonCrossTargetingTargets: escapeForMsbuild(hook),
    SolutionDir: conditions.solutionFolder && escapeForMsbuild(conditions.solutionFolder),
  };
  const result = await context.step(`${titles[phase]} ${batch.map(({ path }) => path).join(", ")}`, (log) =>
    runMsbuild(args, { cwd: conditions.cwd, env, log, needsLogin: phase === "restore" }),
  );
  return { result, reportsOf, restoreReports };
}

function projectXml(parts: readonly string[]): string {
  return `<Project>\n${parts.join("\n")}\n</Project>\n`;
}

function propertiesXml(file: string, properties: Record<string, string>): string {
  const elements = Object.entries(properties).map(([name, value]) => `<${name}>${value}</${name}>`);
  return `<PropertyGroup Condition="'$(MSBuildProjectFullPath)' == '${escapeForMsbuild(file)}'">${elements.join("")}</PropertyGroup>`;
}

function requestXml({ file, settings, required }: BuildRequest, reports: string): string {
  const item = `<BreakwaterRequest Include="${escapeForMsbuild(file)}" Reports="${escapeForMsbuild(reports)}" />`;
  const properties = propertiesXml(file, {
    BreakwaterReports: escapeForMsbuild(reports),
    BreakwaterTargets: settings?.targets?.map(escapeForMsbuild).join(";") ?? "",
    BreakwaterRequired: String(required),
  });
  return `<ItemGroup>${item}</ItemGroup>${properties}`;
}

function frameworksXml({ frameworks }: Adjustments): string[] {
  return [...frameworks].map(([file, names]) =>
    propertiesXml(file, { TargetFrameworks: names.map(escapeForMsbuild).join(";") }),
  );
}

function sharingXml({ shared }: Adjustments): string[] {
  return [...(shared ?? [])].map(([file, { path, role }]) =>
    propertiesXml(file, { BreakwaterSharedFolder: escapeForMsbuild(path), BreakwaterSharedRole: role }),
  );
}

/** A reference assembly has no PDB, and the compiler refuses the settings that ask for one. */
function referenceOnlyXml({ referenceOnly }: Adjustments): string[] {
  return [...(referenceOnly ?? [])].map((file) =>
    propertiesXml(file, {
      ProduceOnlyReferenceAssembly: "true",
      ProduceReferenceAssembly: "false",
      DebugType: "none",
      DebugSymbols: "false",
      EmbedAllSources: "false",
      EmbedUntrackedSources: "false",
    }),
  );
}
