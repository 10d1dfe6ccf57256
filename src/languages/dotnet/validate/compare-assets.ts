import type { Comparison } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import type { Assets } from "../model/package-layout.js";
import type { Package } from "../registry/package.js";
import { loneAssembly } from "./findings.js";

/** The assemblies that a consumer gets together. */
export interface AssemblySet {
  target: string;
  snapshots: readonly Snapshot<DotnetApi>[];
  /** An assembly that comes with them from another package. */
  elsewhere(name: string): Promise<Snapshot<DotnetApi> | undefined>;
}

export type Judge = (old: Snapshot<DotnetApi>, next: Snapshot<DotnetApi>) => Comparison<DotnetApi>;

export async function assemblySetOf(
  owner: Package,
  assets: Assets | undefined,
  framework: string,
): Promise<AssemblySet> {
  const target = assets?.folder ?? framework;
  return {
    target,
    snapshots: assets ? await owner.snapshots(assets) : [],
    elsewhere: (name) => owner.snapshotFromDependencies(name, framework, target),
  };
}

export function namesake(snapshots: readonly Snapshot<DotnetApi>[], { project }: Snapshot<DotnetApi>) {
  return snapshots.find((snapshot) => snapshot.project.toLowerCase() === project.toLowerCase());
}

/** Judges each of the old assemblies against the one that the runtime would load in its place. */
export async function compareAssets(
  olds: readonly Snapshot<DotnetApi>[],
  next: AssemblySet,
  judge: Judge,
): Promise<Comparison<DotnetApi>[]> {
  const comparisons: Comparison<DotnetApi>[] = [];
  for (const old of olds) {
    const counterpart = namesake(next.snapshots, old) ?? (await next.elsewhere(old.project));
    comparisons.push(counterpart ? judge(old, counterpart) : loneAssembly("old", old, next.target));
  }
  return comparisons;
}
