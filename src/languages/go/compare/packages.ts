import { pairUp, unique } from "../../../support/collections.js";
import type { Declaration, Package } from "../model/api.js";
import { entriesUnder, type Entry, nameEntry, namesOf, packageEntry, typeEntry } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import { Printer } from "../listing/printer.js";
import { deprecationRules } from "../rules/deprecation.js";
import { rulesForDeclarations } from "../rules/index.js";
import { packageAdded, packageRemoved, packageRenamed } from "../rules/packages.js";
import { presenceRules } from "../rules/presence.js";
import { applyRules, type Found, type Place } from "./findings.js";
import type { Sides } from "./module-comparison.js";

/** Compares packages and their names. What the defined types offer is compared afterwards, pair by pair. */
export function comparePackages(sides: Sides): Found[] {
  return pairUp(sides.old.api.packages, sides.next.api.packages, [({ path }) => path]).flatMap((pair) => {
    if (!pair.old) return [wholePackage(sides.next, pair.new, "added")];
    if (!pair.new) return [wholePackage(sides.old, pair.old, "removed")];
    return [...compareClauses(pair.old, pair.new), ...compareNames(sides, pair.old, pair.new)];
  });
}

function compareNames(sides: Sides, { path, declarations }: Package, next: Package): Found[] {
  return pairUp(declarations, next.declarations, [({ name }) => name]).flatMap((pair) => {
    if (!pair.old) return loneName(sides.next, path, pair.new, "added");
    if (!pair.new) return loneName(sides.old, path, pair.old, "removed");
    return compareName(sides, path, pair.old, pair.new);
  });
}

function wholePackage(module: Module, found: Package, kind: "added" | "removed"): Found {
  const { path, location, declarations } = found;
  const names = declarations.flatMap((declaration) => entriesUnder(module, `${path}.${declaration.name}`, declaration));
  const entries = [packageEntry(found), ...names];
  return {
    rule: kind === "added" ? packageAdded : packageRemoved,
    message: `The package ${module.importPath(path)} was ${kind}.`,
    place: { path, symbol: "", location, old: kind === "removed" ? entries : [], new: kind === "added" ? entries : [] },
  };
}

function compareClauses(old: Package, next: Package): Found[] {
  const place = {
    path: old.path,
    symbol: "",
    location: next.location,
    old: [packageEntry(old)],
    new: [packageEntry(next)],
  };
  const message = `The package's name changed from ${old.name} to ${next.name}.`;
  return [
    ...(old.name === next.name ? [] : [{ rule: packageRenamed, message, place }]),
    ...applyRules(deprecationRules, { symbol: `The package ${old.name}`, old, new: next }, place),
  ];
}

function loneName(module: Module, path: string, declaration: Declaration, kind: "added" | "removed"): Found[] {
  const { name: symbol, location } = declaration;
  const entries = entriesUnder(module, `${path}.${symbol}`, declaration);
  const place = {
    path,
    symbol,
    location,
    old: kind === "removed" ? entries : [],
    new: kind === "added" ? entries : [],
  };
  return applyRules(presenceRules, { kind, symbol, declaration }, place);
}

function compareName(sides: Sides, path: string, old: Declaration, next: Declaration): Found[] {
  const { name: symbol, location } = next;
  const id = `${path}.${symbol}`;
  const place: Place = {
    path,
    symbol,
    location,
    old: [nameEntry(sides.old, id, old), ...constraintEntries(sides.old, old)],
    new: [nameEntry(sides.next, id, next), ...constraintEntries(sides.next, next)],
  };
  const side = (module: Module, declaration: Declaration) => ({
    ...declaration,
    module,
    print: new Printer(module, path, namesOf(declaration), "name"),
  });
  const change = { symbol, old: side(sides.old, old), new: side(sides.next, next), same: sides.sameAt(place) };
  return applyRules(rulesForDeclarations, change, place);
}

/** A function's inference can change with a named constraint, while its own line stays as it was. */
function constraintEntries(module: Module, { kind, typeParams = [] }: Declaration): Entry[] {
  const ids = typeParams.flatMap(({ written }) => (kind === "func" && written?.kind === "named" ? [written.id] : []));
  return unique(ids)
    .filter((id) => module.definition(id)?.shape)
    .map((id) => typeEntry(module, id));
}
