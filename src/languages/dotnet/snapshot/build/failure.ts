import { sep } from "node:path";
import type { UnreadPart } from "../../../../model/snapshot.js";
import { unique } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { outputTail, type RunResult } from "../../../../support/process.js";
import { targetName } from "../assemblies.js";
import type { BuildRequest } from "./request.js";

export interface BuildError {
  text: string;
  /** The project file and the framework that MSBuild was working on. */
  project?: string;
  framework?: string;
}

const mostErrors = 10;

const hints: [RegExp, string][] = [
  [/NETSDK1045/, "Install a newer .NET SDK."],
  [/NETSDK11(39|47|78)/, `Run "dotnet workload restore" first.`],
  [/NU1301/, "Check the feeds in nuget.config, their credentials and the network."],
  [/NU110\d/, "Check the package's name and version, and the feeds in nuget.config."],
  [/MSB(3644|4019|4057)/, `If "dotnet build" cannot build it, set "build" and "assemblies" in the config.`],
];
const usualHint = `Fix the build. If it needs more than "dotnet build", set "properties" or "build" in the config.`;

export function errorsIn({ stdout, stderr }: RunResult): BuildError[] {
  const lines = `${stdout}\n${stderr}`.split(/\r?\n/).filter((line) => /: error\b/.test(line));
  return lines.map((line) => {
    const [suffix = "", inBrackets, properties = ""] = / \[((?:(?! \[).)*?proj)(?:::(.*))?\]\s*$/i.exec(line) ?? [];
    const text = line.slice(0, line.length - suffix.length).trim();
    // NuGet starts the line with the project at fault, and ends it with the project that was being restored.
    const project =
      /^(.*proj) ?(\(\d+,\d+\))?: error NU/i.exec(text)?.[1] ?? inBrackets ?? /^.*?proj\b/i.exec(text)?.[0];
    return { text, project, framework: /TargetFramework=([^\s;,]+)/.exec(properties)?.[1] };
  });
}

export function projectFailure(
  request: BuildRequest,
  errors: readonly BuildError[],
  result: RunResult,
  root: string,
): BreakwaterError {
  const cause = describe(errorsOf(request, errors), root) || outputTail(result);
  return new BreakwaterError(`${request.path} does not build. ${hintFor(cause)}\n${cause}`);
}

/** `built` are the project's frameworks that did build. */
export function unreadTarget(
  request: BuildRequest,
  framework: string,
  errors: readonly BuildError[],
  built: readonly string[],
  root: string,
): UnreadPart {
  const own = errors.filter((error) => error.framework === framework);
  const cause = describe(errorsOf(request, own.length > 0 ? own : errors), root);
  const setting = `projects: [{ path: ${request.path}, targets: [${built.join(", ")}] }]`;
  return {
    kind: "target",
    name: targetName(framework),
    message: `${request.path} does not build for ${framework}. ${hintFor(cause)} To exclude this framework, set "${setting}" in the config.\n${cause}`,
  };
}

/** Where a project has no errors of its own, a project that it refers to failed. */
function errorsOf({ file, involves = [] }: BuildRequest, errors: readonly BuildError[]): readonly BuildError[] {
  const own = errors.filter(({ project }) => project === file);
  const ofReferences = errors.filter(({ project }) => project !== undefined && involves.includes(project));
  return [own, ofReferences].find(({ length }) => length > 0) ?? errors;
}

/** The same error in each framework is one line. */
function describe(errors: readonly BuildError[], root: string): string {
  const lines = unique(errors.map(({ text }) => text.replaceAll(root + sep, "")));
  const more = lines.length > mostErrors ? [`... and ${lines.length - mostErrors} more`] : [];
  return [...lines.slice(0, mostErrors), ...more].join("\n");
}

function hintFor(cause: string): string {
  return hints.find(([code]) => code.test(cause))?.[1] ?? usualHint;
}
