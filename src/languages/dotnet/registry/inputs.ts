import { readdir } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { kindOfPath } from "../../../support/files.js";
import type { DotnetApi } from "../model/api.js";
import { readAssembly } from "../snapshot/assembly/read.js";
import { packageFile, projectFile } from "../model/file-names.js";
import { type ReadOptions, snapshotFiles, snapshotOf } from "../snapshot/assemblies.js";

export async function snapshotInput(input: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  if (input.startsWith("nuget:")) return snapshotPackage(input, context);
  const path = resolve(context.cwd, input);
  const kind = await kindOfPath(path);
  if (!kind) throw new BreakwaterError(`${input} does not exist. Check the path.`);
  if (kind === "folder") return snapshotFolder(path, context);
  if (projectFile.test(path)) return (await import("../snapshot/projects.js")).snapshotProjectFile(path, context);
  if (packageFile.test(path)) return snapshotPackage(path, context);
  if (/\.json$/i.test(path))
    return [await (await import("../interop/apicheck/baseline.js")).snapshotBaseline(path, context.surface)];
  const { api, target } = readAssembly(path, looseOptions(dirname(path), context));
  return [snapshotOf(api, target)];
}

/** A loose assembly's sources are named from where the user stands, or else from the nearest folder that holds both. */
function looseOptions(folder: string, { surface, cwd }: Context): ReadOptions {
  const roots = [cwd];
  for (let above = folder; above !== dirname(above); above = dirname(above)) roots.push(above);
  return { surface, locations: { root: roots } };
}

async function snapshotPackage(input: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  return (await import("./snapshot.js")).snapshotPackage(input, context);
}

/** A folder stands for its project, else for its assemblies, else for its package. */
async function snapshotFolder(folder: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  const files = (await readdir(folder)).sort().map((name) => join(folder, name));
  const projects = files.filter((file) => projectFile.test(file));
  const assemblies = projects.length > 0 ? [] : snapshotFiles(files, looseOptions(folder, context));
  if (assemblies.length > 0) return assemblies;
  const [only, ...others] = projects.length > 0 ? projects : files.filter((file) => packageFile.test(file));
  if (!only)
    throw new BreakwaterError(
      `${folder} does not contain a .NET project, assembly or package. Specify a folder that does.`,
    );
  if (others.length > 0)
    throw new BreakwaterError(`${folder} contains several projects or packages. Specify one project or package file.`);
  return snapshotInput(only, context);
}
