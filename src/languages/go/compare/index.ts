import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { GoApi } from "../model/api.js";
import { Module } from "../model/module.js";
import { compareConformances } from "./conformances.js";
import { type Found, toFinding, withoutEchoes } from "./findings.js";
import { majorVersionAdvice } from "./major-version.js";
import { findMerges } from "./merges.js";
import { comparePackages } from "./packages.js";
import { compareShapes, type PairedTypes, setSideBySide } from "./pairs.js";
import { Sides } from "./module-comparison.js";
import { findUnchecked } from "./unchecked.js";

export function compare(oldSnapshot: Snapshot<GoApi>, newSnapshot: Snapshot<GoApi>): Differences {
  const [old, next] = [new Module(oldSnapshot), new Module(newSnapshot)];
  const pathAdvice = majorVersionAdvice(oldSnapshot, newSnapshot);
  const findings = withoutEchoes(findDifferences(old, next, new Set())).map((found) => {
    const finding = toFinding(found, old, next);
    const isBreaking = (finding.severity ?? found.rule.severity) === "breaking";
    return isBreaking && pathAdvice ? { ...finding, advice: `${found.rule.advice} ${pathAdvice}` } : finding;
  });
  return { findings, unchecked: findUnchecked([old, next]) };
}

function findDifferences(old: Module, next: Module, namesakes: ReadonlySet<string>): Found[] {
  const sides = new Sides(old, next, namesakes);
  const found = [comparePackages(sides), comparePairs(sides), findMerges(sides)].flat();
  // When a nameless type splits in two, the blame belongs where its name changed, whichever place was met first.
  const { misjudged } = sides.matcher;
  return misjudged.size === 0 ? found : findDifferences(old, next, new Set([...namesakes, ...misjudged]));
}

function comparePairs(sides: Sides): Found[] {
  const compared = new Map<string, PairedTypes | undefined>();
  const found: Found[][] = [];
  const compareNewPairs = () => {
    // The loop also visits the pairs that it adds.
    for (const [key, pair] of sides.matcher.pairs) {
      if (compared.has(key)) continue;
      const types = setSideBySide(sides, pair);
      compared.set(key, types);
      if (types) found.push(compareShapes(types));
    }
  };
  compareNewPairs();
  sides.matcher.pairLeftovers();
  compareNewPairs();
  return [...found.flat(), ...[...compared.values()].flatMap((types) => (types ? compareConformances(types) : []))];
}
