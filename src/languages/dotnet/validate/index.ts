import type { Comparison, Context, ValidateOptions } from "../../../model/language.js";
import type { DotnetApi } from "../model/api.js";
import { checkAgreement } from "./agreement.js";
import { compareAssets, type Judge, namesake, sideOf } from "./compare-assets.js";
import { extraAssembly, missingAsset } from "./findings.js";
import { compatiblePairs } from "../model/frameworks.js";
import type { Assets, Layout } from "../model/package-layout.js";
import { Package } from "../registry/package.js";
import { checkAgainstRelease } from "./release.js";
import {
  compileAssetMissing,
  runtimeAssetIncompatible,
  runtimeAssetMissing,
  targetIncompatible,
} from "../rules/packages.js";

/** The first versions that implement each .NET Standard. A package may send them down a path that no folder's name shows. */
const firstImplementers = ["net45", "net451", "net46", "net461", "netcoreapp1.0", "netcoreapp2.0", "netcoreapp3.0"];

export async function validatePackage(
  input: string,
  baseline: string | undefined,
  options: ValidateOptions,
  context: Context,
): Promise<Comparison<DotnetApi>[]> {
  const opened = await Package.open(input, context);
  const comparisons = missingAssets(opened);
  const checks = [
    { rule: targetIncompatible, pairs: frameworkPairs(opened.layout) },
    { rule: runtimeAssetIncompatible, pairs: runtimePairs(opened.layout) },
  ];
  for (const { rule, pairs } of checks) {
    const judge: Judge = (built, running) => checkAgreement(built, running, rule, options);
    for (const pair of pairs) comparisons.push(...(await checkPair(opened, pair, judge, options)));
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
  const side = await sideOf(owner, running, running.framework);
  const extras = strict ? side.snapshots.filter((snapshot) => !namesake(promised, snapshot)) : [];
  return [
    ...(await compareAssets(promised, side, judge)),
    ...extras.map((extra) => extraAssembly(extra, built.folder)),
  ];
}

/** A folder with only `_._` promises nothing, or leaves the API to the framework itself. */
function holdAssemblies(pair: [Assets | undefined, Assets | undefined]): pair is [Assets, Assets] {
  return pair[0] !== pair[1] && pair.every((assets) => assets?.assemblies.length);
}

function distinct(pairs: [Assets | undefined, Assets | undefined][]): [Assets, Assets][] {
  return [
    ...new Map(pairs.filter(holdAssemblies).map((pair) => [`${pair[0].folder} ${pair[1].folder}`, pair])).values(),
  ];
}

function frameworkPairs(layout: Layout): [Assets, Assets][] {
  const compiled = layout.frameworks.filter((framework) => layout.toCompile(framework)?.assemblies.length);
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

function missingAssets({ layout, manifest }: Package): Comparison<DotnetApi>[] {
  const hasReferences = layout.ofKind("ref").some(({ assemblies }) => assemblies.length > 0);
  return layout.frameworks.flatMap((framework) => {
    const place = { package: manifest.id, framework };
    const compiled = layout.toCompile(framework);
    if (!compiled) {
      const runs = layout.all.some((assets) => assets.framework === framework && assets.assemblies.length > 0);
      return runs
        ? [missingAsset(compileAssetMissing, place, `Consumers on ${framework} have no assembly to compile against.`)]
        : [];
    }
    if (compiled.assemblies.length === 0) return [];
    const missing = [undefined, ...layout.runtimesOf(framework)]
      .filter((runtime) => !layout.toRun(framework, runtime)?.assemblies.length)
      .map((runtime) => {
        const where = runtime ? `on ${runtime}` : "from lib/";
        const message = `Consumers on ${framework} compile against ${compiled.folder}, and get no assembly to run ${where}.`;
        return missingAsset(runtimeAssetMissing, { ...place, runtime }, message);
      });
    if (!hasReferences || compiled.kind === "ref") return missing;
    const message = `Nothing under ref/ suits ${framework}, so its consumers compile against ${compiled.folder}.`;
    return [...missing, missingAsset(compileAssetMissing, place, message, "review")];
  });
}
