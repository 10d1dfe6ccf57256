import { groupBy } from "../../../support/collections.js";
import { nameEntry, paramNames, typeEntry } from "../listing/listing.js";
import { Printer } from "../listing/printer.js";
import { identityOf, splitId } from "../model/types.js";
import { applyRules, type Draft, type FindingTarget } from "./findings.js";
import type { ModuleComparison } from "./module-comparison.js";

/** The declaration by which an old type's name lives on. */
export function survivingName(
  { old: oldModule, new: newModule }: ModuleComparison,
  id: string,
): FindingTarget | undefined {
  for (const name of oldModule.listedNames(id)) {
    const declaration = newModule.declarations.get(name);
    if (declaration?.kind !== "type") continue;
    const { path, name: symbol } = splitId(oldModule.homeOf(id));
    return {
      path,
      symbol,
      location: declaration.location,
      old: [typeEntry(oldModule, id)],
      new: [nameEntry(newModule, name, declaration)],
    };
  }
  return undefined;
}

/** A type that moved or was renamed behind an alias is no change. One that joined a type that callers had already is. */
export function findMerges(modules: ModuleComparison): Draft[] {
  const { old: oldModule, new: newModule, matcher } = modules;
  const named = [...matcher.pairs.values()].filter((pair) => !oldModule.isNameless(pair.old.id));
  return [...groupBy(named, (pair) => identityOf(pair.new)).values()].flatMap((group) =>
    group.flatMap(({ old: { id }, new: type }) => {
      const keepsName = type.kind === "named" && newModule.nameOf(type.id) === oldModule.nameOf(id);
      const joined = type.kind === "named" ? group.length > 1 && !keepsName : type.kind !== "unresolved";
      const target = joined && !oldModule.definition(id)?.outsideNames && survivingName(modules, id);
      if (!target) return [];
      const mergedInto = new Printer(newModule, target.path, paramNames(oldModule, id), "name").type(type);
      return applyRules("merge", { symbol: target.symbol, mergedInto }, target);
    }),
  );
}
