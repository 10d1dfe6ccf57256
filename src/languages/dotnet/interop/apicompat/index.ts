import type { Comparison } from "../../../../model/language.js";
import type { Project } from "../../../../model/project.js";
import { groupBy, memoize } from "../../../../support/collections.js";
import type { DotnetApi } from "../../model/api.js";
import { canUse } from "../../model/frameworks.js";
import { frameworkIn, frameworkOf, holdsFor } from "../places.js";
import type { Covers } from "../symbols.js";
import { asBaselineFileSpells, parseBaselineFile } from "./baseline-file.js";
import { type Entry, isSuppressed } from "./diagnostics.js";
import { fitsSides, namesAssembly, parseSuppressionFile } from "./suppression-file.js";

export function suppressionFileCovers(
  path: string,
  text: string,
  comparison: Comparison<DotnetApi>,
  project: Project | undefined,
): Covers {
  const isOwn = holdsFor(path, project);
  // Other tools call their files suppressions too, and another project's file is not this one's to judge.
  const isRelevant = isOwn || text.toLowerCase().includes(`${comparison.new.project.toLowerCase()}.dll`);
  if (project && !(isRelevant && /<(ArrayOf)?Suppression/.test(text))) return () => false;
  const entries = parseSuppressionFile(text, path).filter((entry) => isOwn || namesAssembly(entry, comparison));
  const lookUp = memoize((withinPackage: boolean) =>
    indexed(
      entries.filter((entry) => fitsSides(entry, comparison, withinPackage)),
      (id) => id.toLowerCase(),
    ),
  );
  return (subject) => isSuppressed(subject, lookUp(subject.withinPackage));
}

export function baselineFileCovers(
  path: string,
  text: string,
  comparison: Comparison<DotnetApi>,
  project: Project | undefined,
): Covers {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [framework, target] = [frameworkIn(name), frameworkOf(comparison.new.target)];
  const isForTarget = !framework || target === "any" || (canUse(target, framework) && canUse(framework, target));
  if (!isForTarget || !holdsFor(path, project)) return () => false;
  const lookUp = indexed(parseBaselineFile(text), asBaselineFileSpells);
  // This one holds what an assembly has beyond its reference assembly.
  const onlyWithinPackage = /^MatchingRef/i.test(name);
  return (subject) => (subject.withinPackage || !onlyWithinPackage) && isSuppressed(subject, lookUp);
}

function indexed(entries: readonly Entry[], spell: (id: string) => string): (symbol: string) => Entry[] {
  const bySymbol = groupBy(entries, ({ symbol }) => (symbol === undefined ? undefined : spell(symbol)));
  return (symbol) => [...(bySymbol.get(spell(symbol)) ?? []), ...(bySymbol.get(undefined) ?? [])];
}
