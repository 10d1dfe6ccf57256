import type { Surface } from "../../../model/project.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import { snapshotOf } from "./assemblies.js";
import { readAssembly } from "./assembly/read.js";
import type { Built } from "./build/msbuild.js";

export function snapshotOutputs({ outputs, unread }: Built, root: string, surface: Surface): Snapshot<DotnetApi>[] {
  return outputs.map(({ assembly, references, framework, release, hasStableVersion }) => {
    const { api, target } = readAssembly(assembly, { surface, references, locations: { root } });
    const { version, ...unversioned } = api.assembly;
    const snapshot = snapshotOf(hasStableVersion ? api : { ...api, assembly: unversioned }, framework ?? target);
    return { ...snapshot, ...(release && { release }), ...(unread.length > 0 && { unread }) };
  });
}
