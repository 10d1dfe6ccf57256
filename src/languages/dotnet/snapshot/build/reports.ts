import { dirname, join, relative, resolve } from "node:path";
import type { Release } from "../../../../model/snapshot.js";
import { groupBy } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { forwardSlashes, readText } from "../../../../support/files.js";
import { versionStampers } from "./properties.js";
import type { BuildRequest } from "./request.js";

/** What MSBuild made for one framework. Paths are absolute. */
export interface Output {
  /** Undefined for a project that predates `TargetFramework`. */
  framework: string | undefined;
  assembly: string;
  references: string[];
  /** Only where Breakwater did not build it. */
  sources: string[];
  release: Release | undefined;
  versionFromGit: boolean;
}

/** No outputs: the project is no library. */
export type BuildResult = Output[] | BreakwaterError;

/** The lines of `name=value` that Breakwater.targets writes: all the values of a name. */
type Report = (name: string) => string[];

/** Undefined when a report is missing, which means that the build failed. */
export async function readReports(folder: string, request: BuildRequest): Promise<BuildResult | undefined> {
  const project = await readReport(join(folder, "project"));
  if (!project) return undefined;
  if (project("skipped").includes("true")) return [];
  const [declared, chosen] = [project("declared"), project("chosen")];
  if (declared.length > 0 && chosen.length === 0) {
    return new BreakwaterError(
      `${request.path} has none of the frameworks under "targets" in the config. Name some of: ${declared.join(", ")}.`,
    );
  }
  const outputs: Output[] = [];
  for (const framework of chosen.length > 0 ? chosen : [""]) {
    const report = await readReport(join(folder, `framework-${framework}`));
    if (!report) return undefined;
    outputs.push(outputOf(report, dirname(request.file)));
  }
  if (new Set(outputs.map(({ assembly }) => assembly)).size === outputs.length) return outputs;
  return new BreakwaterError(
    `${request.path} writes several frameworks to one file, each over the last. Add $(TargetFramework) to its OutputPath.`,
  );
}

async function readReport(path: string): Promise<Report | undefined> {
  const text = await readText(path);
  if (text === undefined) return undefined;
  const lines = groupBy(text.matchAll(/^(\w+)=(.+)$/gm), ([, name]) => name);
  return (name) => lines.get(name)?.map(([, , value = ""]) => value) ?? [];
}

function outputOf(report: Report, folder: string): Output {
  const versionFromGit = report("package").some((id) => versionStampers.test(id));
  const [name] = report("packageId");
  const [version] = versionFromGit ? [] : report("version");
  const baseline = name && baselineOf(report, name, folder);
  return {
    framework: report("framework")[0]?.toLowerCase(),
    assembly: resolve(folder, report("assembly")[0] ?? ""),
    references: report("reference"),
    sources: report("source"),
    release: name ? { name, ...(version && { version }), ...(baseline && { baseline }) } : undefined,
    versionFromGit,
  };
}

function baselineOf(report: Report, packageId: string, folder: string): string | undefined {
  const [path] = report("baselinePath");
  const [name = packageId] = report("baselineName");
  const [version] = report("baselineVersion");
  return path
    ? forwardSlashes(relative(folder, resolve(folder, path.replaceAll("\\", "/"))))
    : version && `nuget:${name}@${version}`;
}
