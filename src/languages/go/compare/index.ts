import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { Both } from "../../../support/collections.js";
import type { GoApi } from "../model/api.js";
import { Module } from "../model/module.js";
import { compareConformances } from "./conformances.js";
import { type Draft, mergeDerivedFindings, render } from "./findings.js";
import { majorVersionAdvice } from "./major-version.js";
import { findMerges } from "./merges.js";
import { comparePackages } from "./packages.js";
import { compareShapes, type PairedTypes, pairTypes } from "./pairs.js";
import { ModuleComparison } from "./module-comparison.js";
import { findUnchecked } from "./unchecked.js";

export function compare(oldSnapshot: Snapshot<GoApi>, newSnapshot: Snapshot<GoApi>): Differences {
  const modules = { old: new Module(oldSnapshot), new: new Module(newSnapshot) };
  const pathAdvice = majorVersionAdvice(oldSnapshot, newSnapshot);
  const findings = mergeDerivedFindings(findDifferences(modules, new Set())).map((found) => {
    const advice = found.severity === "breaking" && pathAdvice ? `${found.rule.advice} ${pathAdvice}` : undefined;
    return render({ ...found, advice }, modules);
  });
  return { findings, unchecked: findUnchecked([modules.old, modules.new]) };
}

function findDifferences(both: Both<Module>, namesakes: ReadonlySet<string>): Draft[] {
  const modules = new ModuleComparison(both, namesakes);
  const found = [comparePackages(modules), comparePairs(modules), findMerges(modules)].flat();
  // When a nameless type splits in two, the blame belongs where its name changed, whichever place was met first.
  const { misjudged } = modules.matcher;
  return misjudged.size === 0 ? found : findDifferences(both, new Set([...namesakes, ...misjudged]));
}

function comparePairs(modules: ModuleComparison): Draft[] {
  const compared = new Map<string, PairedTypes | undefined>();
  const found: Draft[][] = [];
  const compareNewPairs = () => {
    // The loop also visits the pairs that it adds.
    for (const [key, pair] of modules.matcher.pairs) {
      if (compared.has(key)) continue;
      const types = pairTypes(modules, pair);
      compared.set(key, types);
      if (types) found.push(compareShapes(types));
    }
  };
  compareNewPairs();
  modules.matcher.pairLeftovers();
  compareNewPairs();
  return [...found.flat(), ...[...compared.values()].flatMap((types) => (types ? compareConformances(types) : []))];
}
