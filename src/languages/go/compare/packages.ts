import { type Pair, pairUp, unique } from "../../../support/collections.js";
import type { Declaration, Package } from "../model/api.js";
import { entriesUnder, type Entry, nameEntry, namesOf, packageEntry, typeEntry } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import { Printer } from "../listing/printer.js";
import { applyRules, type Draft, type FindingTarget } from "./findings.js";
import type { ModuleComparison } from "./module-comparison.js";

/** Compares packages and their names. What the defined types offer is compared afterwards, pair by pair. */
export function comparePackages(modules: ModuleComparison): Draft[] {
  return pairUp(modules.old.api.packages, modules.new.api.packages, [({ path }) => path]).flatMap((pair) => [
    ...comparePackage(modules, pair),
    ...(pair.old && pair.new ? compareNames(modules, pair.old, pair.new) : []),
  ]);
}

function comparePackage(modules: ModuleComparison, pair: Pair<Package>): Draft[] {
  const { path, location } = pair.new ?? pair.old;
  const entries = (module: Module, own: Package | undefined) => {
    const names = pair.old && pair.new ? [] : (own?.declarations ?? []);
    return own
      ? [packageEntry(own), ...names.flatMap((each) => entriesUnder(module, `${path}.${each.name}`, each))]
      : [];
  };
  const target = {
    path,
    symbol: "",
    location,
    old: entries(modules.old, pair.old),
    new: entries(modules.new, pair.new),
  };
  return applyRules(
    "package",
    { ...pair, importPath: (pair.new ? modules.new : modules.old).importPath(path) },
    target,
  );
}

function compareNames(modules: ModuleComparison, { path, declarations }: Package, newPackage: Package): Draft[] {
  return pairUp(declarations, newPackage.declarations, [({ name }) => name]).flatMap((pair) => {
    if (!pair.old) return loneName(modules.new, path, pair.new, "added");
    if (!pair.new) return loneName(modules.old, path, pair.old, "removed");
    return compareName(modules, path, pair.old, pair.new);
  });
}

function loneName(module: Module, path: string, declaration: Declaration, kind: "added" | "removed"): Draft[] {
  const { name: symbol, location } = declaration;
  const entries = entriesUnder(module, `${path}.${symbol}`, declaration);
  const target = { path, symbol, location, old: [], new: [], [kind === "added" ? "new" : "old"]: entries };
  return applyRules("presence", { kind, symbol, declaration }, target);
}

function compareName(modules: ModuleComparison, path: string, oldSymbol: Declaration, newSymbol: Declaration): Draft[] {
  const { name: symbol, location } = newSymbol;
  const id = `${path}.${symbol}`;
  const target: FindingTarget = {
    path,
    symbol,
    location,
    old: [nameEntry(modules.old, id, oldSymbol), ...constraintEntries(modules.old, oldSymbol)],
    new: [nameEntry(modules.new, id, newSymbol), ...constraintEntries(modules.new, newSymbol)],
  };
  const side = (module: Module, declaration: Declaration) => ({
    ...declaration,
    module,
    print: new Printer(module, path, namesOf(declaration), "name"),
  });
  const change = {
    symbol,
    old: side(modules.old, oldSymbol),
    new: side(modules.new, newSymbol),
    same: modules.sameAt(target),
  };
  return applyRules("declaration", change, target);
}

/** A function's inference can change with a named constraint, while its own line stays as it was. */
function constraintEntries(module: Module, { kind, typeParams = [] }: Declaration): Entry[] {
  const ids = typeParams.flatMap(({ written }) => (kind === "func" && written?.kind === "named" ? [written.id] : []));
  return unique(ids)
    .filter((id) => module.definition(id)?.shape)
    .map((id) => typeEntry(module, id));
}
