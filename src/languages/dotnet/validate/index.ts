import type { Comparison, Context, ValidateOptions } from "../../../model/language.js";
import type { DotnetApi } from "../model/api.js";
import { compatiblePairs } from "../model/frameworks.js";
import { type Assets, hasAssemblies, type Layout } from "../model/package-layout.js";
import { Package } from "../registry/package.js";
import { ruleSet } from "../rules/index.js";
import { checkAgreement } from "./agreement.js";
import { assemblySetOf, compareAssets, type Judge, namesake } from "./compare-assets.js";
import { layoutComparison, loneAssembly } from "./findings.js";
import { checkAgainstRelease } from "./release.js";

/** The first versions that implement each .NET Standard. A package may send them down a path that no folder's name shows. */
const firstImplementers = ["net45", "net451", "net46", "net461", "netcoreapp1.0", "netcoreapp2.0", "netcoreapp3.0"];

export async function validatePackage(
  input: string,
  baseline: string | undefined,
  options: ValidateOptions,
  context: Context,
): Promise<Comparison<DotnetApi>[]> {
  const opened = await Package.open(input, context);
  const { layout, manifest } = opened;
  const comparisons = layout.frameworks.flatMap((framework) =>
    ruleSet
      .all("packageFramework", { layout, framework })
      .map((match) => layoutComparison(match, manifest.id, framework)),
  );
  const pairs = { frameworks: frameworkPairs(layout), runtimes: runtimePairs(layout) };
  for (const between of ["frameworks", "runtimes"] as const) {
    const judge: Judge = (built, running) => checkAgreement(built, running, between, options);
    for (const pair of pairs[between]) comparisons.push(...(await checkPair(opened, pair, judge, options)));
  }
  return baseline ? [...comparisons, ...(await checkAgainstRelease(opened, baseline, context))] : comparisons;
}

async function checkPair(
  owner: Package,
  [built, running]: [Assets, Assets],
  judge: Judge,
  { strict }: ValidateOptions,
): Promise<Comparison<DotnetApi>[]> {
  const promised = await owner.snapshots(built);
  const served = await assemblySetOf(owner, running, running.framework);
  const extras = strict ? served.snapshots.filter((snapshot) => !namesake(promised, snapshot)) : [];
  return [
    ...(await compareAssets(promised, served, judge)),
    ...extras.map((extra) => loneAssembly("new", extra, built.folder)),
  ];
}

/** A folder with only `_._` promises nothing, or leaves the API to the framework itself. */
function holdAssemblies(pair: [Assets | undefined, Assets | undefined]): pair is [Assets, Assets] {
  return pair[0] !== pair[1] && pair.every(hasAssemblies);
}

function distinct(pairs: [Assets | undefined, Assets | undefined][]): [Assets, Assets][] {
  return [
    ...new Map(pairs.filter(holdAssemblies).map((pair) => [`${pair[0].folder} ${pair[1].folder}`, pair])).values(),
  ];
}

function frameworkPairs(layout: Layout): [Assets, Assets][] {
  const compiled = layout.frameworks.filter((framework) => hasAssemblies(layout.toCompile(framework)));
  return distinct(
    compatiblePairs(compiled).map(([lower, higher]) => [layout.toCompile(lower), layout.toCompile(higher)]),
  );
}

function runtimePairs(layout: Layout): [Assets, Assets][] {
  return distinct(
    [...layout.frameworks, ...firstImplementers].flatMap((framework) =>
      [undefined, ...layout.runtimesOf(framework)].map((runtime): [Assets | undefined, Assets | undefined] => [
        layout.toCompile(framework),
        layout.toRun(framework, runtime),
      ]),
    ),
  );
}
