import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import type { DotnetApi } from "../model/api.js";
import { targetName } from "../snapshot/assemblies.js";
import { Package } from "./package.js";

/** What consumers compile against: one snapshot for each assembly and framework. */
export async function snapshotPackage(input: string, context: Context): Promise<Snapshot<DotnetApi>[]> {
  const opened = await Package.open(input, context);
  const snapshots: Snapshot<DotnetApi>[] = [];
  for (const framework of opened.layout.frameworks) {
    const assets = opened.layout.toCompile(framework);
    if (assets?.framework !== framework) continue;
    for (const snapshot of await opened.snapshots(assets))
      snapshots.push({ ...snapshot, target: targetName(framework) });
  }
  if (snapshots.length > 0) return snapshots;
  throw new BreakwaterError(
    `${input} has no assembly under lib/ or ref/, so it has no API. Specify a package that contains a library.`,
  );
}
