import { stat } from "node:fs/promises";
import { basename, dirname, extname, join, relative } from "node:path";
import type { Context } from "../../../model/language.js";
import type { Checkout } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { forwardSlashes } from "../../../support/files.js";
import type { DotnetApi } from "../model/api.js";
import { projectFile } from "../model/file-names.js";
import { snapshotFiles } from "./assemblies.js";
import { buildProjects, type Built } from "./build/msbuild.js";
import { setsProperty } from "./build/properties.js";
import type { Output } from "./build/reports.js";
import type { BuildRequest } from "./build/request.js";

/** Assemblies that are part of the commit need no build. */
export async function isCommitted(patterns: readonly string[] | undefined, checkout: Checkout): Promise<boolean> {
  if (!patterns) return false;
  const files = await filesMatching(patterns, checkout.root);
  const inTree = new Set(checkout.files);
  return files.length > 0 && files.every((file) => inTree.has(forwardSlashes(relative(checkout.root, file))));
}

/** Reads the files that `assemblies` in the config names. */
export async function snapshotAssemblies(
  { file, path, settings }: BuildRequest,
  patterns: readonly string[],
  { root, built }: { root: string; built: boolean },
  context: Context,
): Promise<Snapshot<DotnetApi>[]> {
  const files = await filesMatching(patterns, root);
  if (built && projectFile.test(file)) {
    // Other assemblies that match may rightly be older than this project's sources.
    const own = files.filter((assembly) => stem(assembly) === stem(file));
    const sources = await filesMatching(["**/*.{cs,fs,vb}", "!**/{bin,obj}/**"], dirname(file));
    const lastEdit = await lastChange([file, ...sources]);
    for (const assembly of own) {
      if ((await lastChange([assembly])) >= lastEdit) continue;
      throw new BreakwaterError(
        `${relative(root, assembly)} is older than the sources of ${path}, so it is left over from an earlier build. Delete it, or narrow "assemblies" in the config.`,
      );
    }
  }
  const wanted = settings?.targets?.map((target) => target.toLowerCase());
  const snapshots = snapshotFiles(files, { surface: context.surface, locations: { root } }).filter(
    ({ target }) => wanted?.includes(target) ?? true,
  );
  if (snapshots.length > 0) return snapshots;
  throw new BreakwaterError(
    `No assembly of ${path} matches ${patterns.join(", ")}${wanted ? ` for ${wanted.join(", ")}` : ""}. Fix "assemblies", "targets" or "build" in the config.`,
  );
}

/** Where the user's own build command has put a project's assemblies. It may have built either usual configuration. */
export async function findOutputs(request: BuildRequest, root: string, context: Context): Promise<Built> {
  const properties = request.settings?.properties ?? {};
  const guesses: Record<string, string>[] = setsProperty(properties, "Configuration")
    ? [{}]
    : [{}, { Configuration: "Debug" }];
  for (const guess of guesses) {
    const settings = { ...request.settings, properties: { ...properties, ...guess } };
    const [outcome] = (await buildProjects([{ ...request, settings }], { root, builds: false }, context)).values();
    if (outcome && "outputs" in outcome && (await areFresh(outcome.outputs, request.file))) return outcome;
  }
  throw new BreakwaterError(
    `The build command did not produce an up-to-date assembly in the output folder of ${request.path}. Specify the built files under "assemblies" in the config.`,
  );
}

async function areFresh(outputs: readonly Output[], projectFile: string): Promise<boolean> {
  for (const { assembly, sources } of outputs) {
    if ((await lastChange([assembly])) < (await lastChange([projectFile, ...sources]))) return false;
  }
  return true;
}

/** Zero when none of the files exists. */
async function lastChange(files: readonly string[]): Promise<number> {
  const stats = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  return stats.reduce((latest, entry) => Math.max(latest, entry?.mtimeMs ?? 0), 0);
}

async function filesMatching(patterns: readonly string[], folder: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const slashed = patterns.map((pattern) => pattern.replaceAll("\\", "/"));
  return (await glob(slashed, { cwd: folder, dot: true })).sort().map((file) => join(folder, file));
}

function stem(file: string): string {
  return basename(file, extname(file)).toLowerCase();
}
