import type { Surface } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import { readAssembly } from "./assembly/read.js";
import { snapshotOf } from "./assemblies.js";
import type { Output } from "./build/reports.js";

export function snapshotOutputs(outputs: readonly Output[], root: string, surface: Surface): Snapshot<DotnetApi>[] {
  return outputs.map(({ assembly, references, framework, release, versionFromGit }) => {
    const { api, target } = readAssembly(assembly, { surface, references, locations: { root } });
    const { version, ...unversioned } = api.assembly;
    const snapshot = snapshotOf(versionFromGit ? { ...api, assembly: unversioned } : api, framework ?? target);
    return release ? { ...snapshot, release } : snapshot;
  });
}
