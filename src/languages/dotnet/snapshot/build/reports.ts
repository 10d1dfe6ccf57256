import { dirname, join, relative, resolve } from "node:path";
import type { Release } from "../../../../model/snapshot.js";
import { groupBy } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { forwardSlashes, readText } from "../../../../support/files.js";
import { programReason, unpackableReason } from "../../discover/publishing.js";
import { versionStampers } from "./properties.js";
import type { BuildRequest } from "./request.js";

/** What MSBuild made for one framework. Paths are absolute. */
export interface Output {
  /** Undefined for a project that predates `TargetFramework`. */
  framework: string | undefined;
  assembly: string;
  references: string[];
  sources: string[];
  release: Release | undefined;
  /** False where the assembly's version comes from git history or the clock, and so is not compared. */
  hasStableVersion: boolean;
}

export type Reports = { outputs: Output[]; failed: string[] } | { skipped: string } | BreakwaterError;

/** The lines of `name=value` that Breakwater.targets writes: all the values of a name. */
type Report = (name: string) => string[];

/** Undefined when the build did not reach the project. A framework without a report failed to build. */
export async function readReports(folder: string, request: BuildRequest): Promise<Reports | undefined> {
  const project = await readReport(join(folder, "project"));
  if (!project) return undefined;
  const [skipped] = project("skipped");
  if (skipped) return { skipped: skipped === "program" ? programReason : unpackableReason };
  const [declared, chosen] = [project("declared"), project("chosen")];
  if (declared.length > 0 && chosen.length === 0) {
    return new BreakwaterError(
      `${request.path} has none of the frameworks under "targets" in the config. Specify one or more of: ${declared.join(", ")}.`,
    );
  }
  const outputs: Output[] = [];
  const failed: string[] = [];
  for (const framework of chosen.length > 0 ? chosen : [""]) {
    const report = await readReport(join(folder, `framework-${framework}`));
    if (report) outputs.push(await outputOf(report, dirname(request.file)));
    else failed.push(framework);
  }
  if (new Set(outputs.map(({ assembly }) => assembly)).size === outputs.length) return { outputs, failed };
  return new BreakwaterError(
    `${request.path} writes several frameworks to the same file, so they overwrite each other. Add $(TargetFramework) to its OutputPath.`,
  );
}

export async function readReport(path: string): Promise<Report | undefined> {
  const text = await readText(path);
  if (text === undefined) return undefined;
  const lines = groupBy(text.matchAll(/^(\w+)=(.+)$/gm), ([, name]) => name);
  return (name) => lines.get(name)?.map(([, , value = ""]) => value) ?? [];
}

async function outputOf(report: Report, folder: string): Promise<Output> {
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
    hasStableVersion: !versionFromGit && !(await takesVersionFromClock(report)),
  };
}

/** The compiler fills in the `*` of a version such as `1.0.*`, which it allows only in a build that is not deterministic. */
async function takesVersionFromClock(report: Report): Promise<boolean> {
  if (/^true$/i.test(report("deterministic")[0] ?? "")) return false;
  if (report("assemblyVersion")[0]?.includes("*")) return true;
  const sources = await Promise.all(
    report("source")
      .filter((path) => /(Info|Version)[^\\/]*$/i.test(path))
      .map(readText),
  );
  return sources.some((text) => /^[^/'\r\n]*AssemblyVersion(Attribute)?\s*\(\s*"[\d.]+\*"/im.test(text ?? ""));
}

function baselineOf(report: Report, packageId: string, folder: string): string | undefined {
  const [path] = report("baselinePath");
  const [name = packageId] = report("baselineName");
  const [version] = report("baselineVersion");
  return path
    ? forwardSlashes(relative(folder, resolve(folder, path.replaceAll("\\", "/"))))
    : version && `nuget:${name}@${version}`;
}
