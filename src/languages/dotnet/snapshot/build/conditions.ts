import { readdir } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { childEnvironment } from "../../../../support/child-environment.js";
import { readText } from "../../../../support/files.js";
import { escapeForMsbuild } from "../sdk.js";
import type { BuildRequest } from "./request.js";

/** All that must be equal for two projects to share a run of MSBuild. */
export interface Conditions {
  /** Its global.json picks the SDK. */
  cwd: string;
  solutionFolder: string | undefined;
  /** From Directory.Build.rsp, which MSBuild looks for only above the file that it is given. */
  inheritedSwitches: string[];
  properties: Record<string, string>;
  targets: string[];
}

export async function conditionsOf({ file, settings }: BuildRequest, root: string): Promise<Conditions> {
  const nearest = (name: RegExp) => nearestFile(name, dirname(file));
  const [globalJson, solution, responses] = await Promise.all([
    nearest(/^global\.json$/),
    nearest(/\.slnx?$/i),
    nearest(/^Directory\.Build\.rsp$/),
  ]);
  return {
    cwd: globalJson ? dirname(globalJson) : root,
    solutionFolder: solution && dirname(solution) + sep,
    inheritedSwitches: responses ? await propertySwitchesIn(responses) : [],
    properties: settings?.properties ?? {},
    targets: settings?.targets ?? [],
  };
}

export async function nearestFile(name: RegExp, folder: string): Promise<string | undefined> {
  const found = (await readdir(folder).catch(() => [])).find((entry) => name.test(entry));
  if (found) return join(folder, found);
  return dirname(folder) === folder ? undefined : nearestFile(name, dirname(folder));
}

/** MSBuild expands the file's own folder and environment variables in a response file, but not on its command line. */
async function propertySwitchesIn(responseFile: string): Promise<string[]> {
  const text = ((await readText(responseFile)) ?? "").replace(/^\s*#.*/gm, "");
  const valueOf = (name: string) =>
    /^MSBuildThisFileDirectory$/i.test(name)
      ? escapeForMsbuild(dirname(responseFile) + sep).replaceAll("\\", "/")
      : childEnvironment()[name];
  return (text.match(/(?<!\S)(--?|\/)p(roperty)?:("[^"]*"|\S)+/gi) ?? []).map((option) =>
    option.replace(/%([a-z_]\w*)%/gi, (reference, name: string) => valueOf(name) ?? reference),
  );
}
