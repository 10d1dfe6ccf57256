import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import type { DotnetApi } from "../model/api.js";
import { readAssembly } from "./assembly/read.js";
import { hasAttribute } from "../model/extensibility.js";
import { isAssemblyName } from "../model/file-names.js";
import { NotAnAssemblyError } from "./metadata/errors.js";

export type ReadOptions = NonNullable<Parameters<typeof readAssembly>[1]>;

const fsharpNote =
  "F# libraries are compared as they are compiled. Type abbreviations, units of measure, and equality, comparison and member constraints are not compared.";

/** An assembly need not say which framework it is for. */
export function snapshotOf(api: DotnetApi, target = "any"): Snapshot<DotnetApi> {
  const snapshot = { language: "dotnet", project: api.assembly.name, target: targetName(target), api };
  const isFSharp = api.types.some((type) => hasAttribute(type, "Microsoft.FSharp.Core.CompilationMappingAttribute"));
  return isFSharp ? { ...snapshot, notes: [fsharpNote] } : snapshot;
}

/** Windows 7.0 is what the SDK fills in when a project names no version, and projects rarely name it. */
export function targetName(framework: string): string {
  return framework.toLowerCase().replace(/-windows7\.0$/, "-windows");
}

/** Undefined for a native library. A damaged assembly is still an error. */
export function readIfManaged(...args: Parameters<typeof readAssembly>): ReturnType<typeof readAssembly> | undefined {
  try {
    return readAssembly(...args);
  } catch (error) {
    if (error instanceof NotAnAssemblyError) return undefined;
    throw error;
  }
}

/** One snapshot for each managed assembly among the files. Copies of one assembly count once. */
export function snapshotFiles(files: readonly string[], options: ReadOptions): Snapshot<DotnetApi>[] {
  const found = new Map<string, { file: string; snapshot: Snapshot<DotnetApi> }>();
  for (const file of files.filter(isAssemblyName)) {
    const read = readIfManaged(file, options);
    if (!read) continue;
    const snapshot = snapshotOf(read.api, read.target);
    const name = `${snapshot.project} for ${snapshot.target}`;
    const earlier = found.get(name);
    if (earlier && JSON.stringify(earlier.snapshot) !== JSON.stringify(snapshot)) {
      throw new BreakwaterError(
        `${earlier.file} and ${file} are different builds of ${name}. Specify only one of them.`,
      );
    }
    found.set(name, { file, snapshot });
  }
  return [...found.values()].map(({ snapshot }) => snapshot);
}
