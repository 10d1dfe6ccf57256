import type { Comparison, Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import type { DotnetApi } from "../api.js";
import { compare } from "../compare/index.js";
import { snapshotInput } from "../inputs.js";
import { levelWithBaseline } from "../peers/apicheck/level.js";
import { stopsBuiltCode } from "./agreement.js";
import { compareAssets, type Judge, sideOf } from "./compare-assets.js";
import { missingAsset, type Place } from "./findings.js";
import { servingTarget } from "./frameworks.js";
import type { Assets } from "./layout.js";
import { Package } from "./package.js";
import { frameworkDropped, runtimeDropped } from "./rules.js";

/** What the consumers of the earlier release got in one place, to compile against or to run. */
interface Served extends Omit<Place, "package"> {
  use: "compile" | "run";
  snapshots: readonly Snapshot<DotnetApi>[];
}

const judgeCompiling: Judge = (old, next) => ({ old, new: next, ...compare(...levelWithBaseline(old, next)) });

/** Nobody compiles against these, so only what stops code that is already built counts. */
const judgeRunning: Judge = (old, next) => {
  const { findings, unchecked } = compare(old, next);
  return { old, new: next, findings: findings.filter(stopsBuiltCode), unchecked };
};

/** Checks that every consumer of `baseline` is still served, and compares what each gets. */
export async function checkAgainstRelease(
  next: Package,
  baseline: string,
  context: Context,
): Promise<Comparison<DotnetApi>[]> {
  const comparisons: Comparison<DotnetApi>[] = [];
  const done = new Set<string>();
  for (const { framework, runtime, use, snapshots } of await servedBy(baseline, next.layout.frameworks, context)) {
    const assets = use === "compile" ? next.layout.toCompile(framework) : next.layout.toRun(framework, runtime);
    const key = assets?.assemblies.length ? `${snapshots[0]?.target} ${assets.folder}` : `${framework} ${runtime}`;
    if (done.has(key)) continue;
    done.add(key);

    const side = await sideOf(next, assets, framework);
    // The assemblies may have moved to a package that this one now depends on.
    const isServed =
      side.snapshots.length > 0 ||
      (await Promise.all(snapshots.map(({ project }) => side.elsewhere(project)))).some(Boolean);
    if (isServed) {
      comparisons.push(...(await compareAssets(snapshots, side, use === "compile" ? judgeCompiling : judgeRunning)));
    } else {
      const consumers = runtime ? `${framework} on ${runtime}` : framework;
      const message = `The earlier release served ${consumers} from ${snapshots[0]?.target}, and this one has no assembly for it.`;
      const place = { package: next.manifest.id, framework, runtime };
      comparisons.push(missingAsset(runtime ? runtimeDropped : frameworkDropped, place, message));
    }
  }
  return comparisons;
}

async function servedBy(baseline: string, frameworks: readonly string[], context: Context): Promise<Served[]> {
  if (!/^nuget:|\.nupkg$/i.test(baseline)) {
    const byTarget = groupBy(await snapshotInput(baseline, context), ({ target }) => target);
    return [...byTarget].map(([target, snapshots]) => ({
      framework: servingTarget(target, frameworks) ?? target,
      use: "compile",
      snapshots,
    }));
  }
  const old = await Package.open(baseline, context);
  const { layout } = old;
  const uses: (Omit<Served, "snapshots"> & { assets: Assets | undefined })[] = [
    ...layout.frameworks.map((framework) => ({
      framework,
      use: "compile" as const,
      assets: layout.toCompile(framework),
    })),
    ...layout.frameworks.flatMap((framework) =>
      [undefined, ...layout.runtimesOf(framework)].map((runtime) => ({
        framework,
        runtime,
        use: "run" as const,
        assets: layout.toRun(framework, runtime),
      })),
    ),
  ];
  const served: Served[] = [];
  for (const { assets, ...place } of uses) {
    // A runtime that had no assembly of its own is covered by the check of lib/.
    if (!assets || (place.runtime && !assets.runtime)) continue;
    served.push({ ...place, snapshots: await old.snapshots(assets) });
  }
  return served.filter(({ snapshots }) => snapshots.length > 0);
}
