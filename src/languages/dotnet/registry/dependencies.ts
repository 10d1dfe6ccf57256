import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../model/language.js";
import { BreakwaterError } from "../../../support/errors.js";
import { type Framework, parseFramework } from "../model/frameworks.js";
import type { Dependency } from "./manifest.js";
import { restore } from "./restore.js";

/** A package of reference assemblies for a part of a framework that the SDK does not install. */
interface TargetingPack {
  id: string;
  version: string;
  folder: string;
}

function targetingPacks({ family, version, platform }: Framework): TargetingPack[] {
  if (family === ".NETFramework" && version.length > 0) {
    const id = `Microsoft.NETFramework.ReferenceAssemblies.net${version.join("")}`;
    return [{ id, version: "1.0.3", folder: `build/.NETFramework/v${version.join(".")}` }];
  }
  if (platform?.name !== "windows") return [];
  return [{ id: "Microsoft.WindowsDesktop.App.Ref", version: `${version[0]}.0.0`, folder: `ref/net${version[0]}.0` }];
}

/**
 * The assemblies of a package's dependencies and of its framework. What cannot be had is left out: the snapshots name it
 * where it limits the result.
 */
export async function restoreDependencies(
  references: readonly Dependency[],
  target: string,
  context: Context,
): Promise<string[]> {
  const framework = parseFramework(target);
  const packs = framework ? targetingPacks(framework) : [];
  if (!framework || references.length + packs.length === 0) return [];
  try {
    const downloads = packs.map(({ id, version }) => ({ id, range: `[${version}]` }));
    const restored = await restore({ references, downloads, framework }, `Restore dependencies for ${target}`, context);
    const folders = await Promise.all(packs.map(({ id, version, folder }) => restored.find(id, version, folder)));
    return [...restored.assemblies, ...(await Promise.all(folders.map(filesIn))).flat()];
  } catch (error) {
    if (error instanceof BreakwaterError) return [];
    throw error;
  }
}

async function filesIn(folder: string | undefined): Promise<string[]> {
  return folder ? (await readdir(folder)).map((name) => join(folder, name)) : [];
}
