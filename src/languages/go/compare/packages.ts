import type { Declaration, Package } from "../api.js";
import { entriesUnder, nameEntry, namesOf, packageEntry } from "../listing.js";
import type { Module } from "../module.js";
import { Printer } from "../printer.js";
import { deprecationRules } from "../rules/deprecation.js";
import { rulesForDeclarations } from "../rules/index.js";
import { packageAdded, packageRemoved, packageRenamed } from "../rules/packages.js";
import { presenceRules } from "../rules/presence.js";
import { applyRules, type Found, type Place } from "./findings.js";
import { alignBy, type Sides } from "./sides.js";

/** Compares packages and their names. What the defined types offer is compared afterwards, pair by pair. */
export function comparePackages(sides: Sides): Found[] {
  return alignBy(sides.old.api.packages, sides.next.api.packages, ({ path }) => path).flatMap(({ item, old, next }) => {
    if (!old) return [wholePackage(sides.next, item, "added")];
    if (!next) return [wholePackage(sides.old, item, "removed")];
    const names = alignBy(old.declarations, next.declarations, ({ name }) => name);
    return [
      ...compareClauses(old, next),
      ...names.flatMap((name) =>
        name.old && name.next
          ? compareName(sides, item.path, name.old, name.next)
          : loneName(name.old ? sides.old : sides.next, item.path, name.item, name.old ? "removed" : "added"),
      ),
    ];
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
    old: [nameEntry(sides.old, id, old)],
    new: [nameEntry(sides.next, id, next)],
  };
  const side = (module: Module, declaration: Declaration) => ({
    ...declaration,
    module,
    print: new Printer(module, path, namesOf(declaration), "name"),
  });
  const change = { symbol, old: side(sides.old, old), new: side(sides.next, next), same: sides.sameAt(place) };
  return applyRules(rulesForDeclarations, change, place);
}
