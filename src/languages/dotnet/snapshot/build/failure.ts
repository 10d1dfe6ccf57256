import { sep } from "node:path";
import { unique } from "../../../../support/collections.js";
import { BreakwaterError } from "../../../../support/errors.js";
import { outputTail, type RunResult } from "../../../../support/process.js";
import type { BuildRequest } from "./request.js";

const mostErrors = 10;

const hints: [RegExp, string][] = [
  [/NETSDK1045/, `Install a newer .NET SDK, or name the frameworks to build under "targets" in the config.`],
  [
    /NETSDK11(39|47|78)/,
    `Run "dotnet workload restore" first, or name the frameworks to build under "targets" in the config.`,
  ],
  [/NU1301/, "Check the feeds in nuget.config, their credentials and the network."],
  [/NU110\d/, "Check the package's name and version, and the feeds in nuget.config."],
  [/MSB(3644|4019|4057)/, `If "dotnet build" cannot build it, give "build" and "assemblies" in the config.`],
];
const usualHint = `Fix the build; if it needs more than "dotnet build", give "properties" or "build" in the config.`;

/** The errors that belong to one project of a run. Where it has none of its own, a project that it refers to failed. */
export function buildFailure(request: BuildRequest, result: RunResult, root: string): BreakwaterError {
  const errors = `${result.stdout}\n${result.stderr}`.split(/\r?\n/).filter((line) => /: error\b/.test(line));
  const own = errors.filter((line) => line.includes(request.file));
  const shown = unique((own.length > 0 ? own : errors).map((line) => tidy(line, root)));
  const cause = shown.slice(0, mostErrors).join("\n") || outputTail(result);
  const more = shown.length > mostErrors ? `\n... and ${shown.length - mostErrors} more` : "";
  const hint = hints.find(([code]) => code.test(cause))?.[1] ?? usualHint;
  return new BreakwaterError(`${request.path} does not build. ${hint}\n${cause}${more}`);
}

/** Without the project in brackets at its end, the same error in each framework is one line. */
function tidy(line: string, root: string): string {
  return line
    .replace(/ \[[^[\]]*proj(::[^[\]]*)?\]\s*$/, "")
    .replaceAll(root + sep, "")
    .trim();
}
