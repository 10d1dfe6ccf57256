import type { Comparison, Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import { compare } from "../compare/index.js";
import { reduceToApiCheckDetail } from "../interop/apicheck/reduce.js";
import type { DotnetApi } from "../model/api.js";
import { packageFile } from "../model/file-names.js";
import { servingTarget } from "../model/frameworks.js";
import { snapshotInput } from "../registry/inputs.js";
import { Package } from "../registry/package.js";
import { ruleSet } from "../rules/index.js";
import { stopsBuiltCode } from "./agreement.js";
import { type AssemblySet, assemblySetOf, compareAssets, type Judge, namesake } from "./compare-assets.js";
import { layoutComparison } from "./findings.js";

type Snapshots = readonly Snapshot<DotnetApi>[];

/** What the earlier release gave its consumers on one framework, to compile against or to run. */
interface Served {
  framework: string;
  runtime?: string;
  use: "compile" | "run";
  snapshots: Snapshots;
  judge: Judge;
}

/** Checks that every consumer of `baseline` is still served, and compares what each gets. */
export async function checkAgainstRelease(
  next: Package,
  baseline: string,
  context: Context,
): Promise<Comparison<DotnetApi>[]> {
  const all =
    baseline.startsWith("nuget:") || packageFile.test(baseline)
      ? await servedByPackage(await Package.open(baseline, context))
      : servedByTargets(await snapshotInput(baseline, context), next.layout.frameworks);
  const comparisons: Comparison<DotnetApi>[] = [];
  const [compared, dropped] = [new Set<string>(), new Set<string>()];
  for (const { framework, runtime, use, snapshots, judge } of all) {
    const assets = use === "compile" ? next.layout.toCompile(framework) : next.layout.toRun(framework, runtime);
    const current = await assemblySetOf(next, assets, framework);
    const pair = `${snapshots[0]?.target} ${current.target}`;
    if (compared.has(pair) || dropped.has(framework)) continue;
    if (await serves(current, snapshots)) {
      compared.add(pair);
      comparisons.push(...(await compareAssets(snapshots, current, judge)));
    } else {
      // A framework that is gone takes its runtimes with it.
      if (!runtime) dropped.add(framework);
      const matches = ruleSet.all("unserved", { framework, runtime, folder: snapshots[0]?.target });
      comparisons.push(...matches.map((match) => layoutComparison(match, next.manifest.id, framework)));
    }
  }
  return comparisons;
}

/** The assemblies may have moved to a package that this one now depends on. */
async function serves(current: AssemblySet, olds: Snapshots): Promise<boolean> {
  return (
    current.snapshots.length > 0 ||
    (await Promise.all(olds.map(({ project }) => current.elsewhere(project)))).some(Boolean)
  );
}

function servedByTargets(all: Snapshots, frameworks: readonly string[]): Served[] {
  return [...groupBy(all, ({ target }) => target)].map(([target, snapshots]) => ({
    framework: servingTarget(target, frameworks) ?? target,
    use: "compile",
    snapshots,
    judge: judgeCompiling,
  }));
}

/** Compiling comes first, so that a folder with both uses gets the fuller comparison. */
async function servedByPackage(old: Package): Promise<Served[]> {
  const { layout } = old;
  const [compiling, running]: [Served[], Served[]] = [[], []];
  for (const framework of layout.frameworks) {
    const { snapshots: promised } = await assemblySetOf(old, layout.toCompile(framework), framework);
    const { snapshots } = await assemblySetOf(old, layout.toRun(framework), framework);
    compiling.push({ framework, use: "compile", snapshots: promised, judge: judgeCompiling });
    running.push({ framework, use: "run", snapshots, judge: judgeRunning });
    for (const runtime of layout.runtimesOf(framework)) {
      const assets = layout.toRun(framework, runtime);
      if (!assets?.runtime) continue;
      running.push({
        framework,
        runtime,
        use: "run",
        snapshots: await old.snapshots(assets),
        judge: judgeKeeping(promised),
      });
    }
  }
  return [...compiling, ...running].filter(({ snapshots }) => snapshots.length > 0);
}

const judgeCompiling: Judge = (old, next) => ({ old, new: next, ...compare(...reduceToApiCheckDetail(old, next)) });

/** Nobody compiles against these, so only what stops code that is already built counts. */
const judgeRunning: Judge = (old, next) => {
  const { findings, unchecked } = compare(old, next);
  return { old, new: next, findings: findings.filter(stopsBuiltCode), unchecked };
};

/** What one runtime's assembly had beyond the promised API, no consumer could use. */
function judgeKeeping(promised: Snapshots): Judge {
  return (old, next) => {
    const comparison = judgeRunning(old, next);
    const promise = comparison.findings.length > 0 ? namesake(promised, old) : undefined;
    const broken = new Set(promise && judgeRunning(promise, next).findings.map(({ id }) => id));
    return { ...comparison, findings: comparison.findings.filter(({ id }) => broken.has(id)) };
  };
}
