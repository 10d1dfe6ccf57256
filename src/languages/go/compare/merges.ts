import { groupBy } from "../../../support/collections.js";
import { nameEntry, paramNames, typeEntry } from "../listing/listing.js";
import { Printer } from "../listing/printer.js";
import { typesMerged } from "../rules/defined-types.js";
import { identityOf, splitId } from "../model/types.js";
import type { Found, Place } from "./findings.js";
import type { Sides } from "./module-comparison.js";

/** The declaration by which an old type's name lives on. */
export function survivingName({ old, next }: Sides, id: string): Place | undefined {
  for (const name of old.listedNames(id)) {
    const declaration = next.declarations.get(name);
    if (declaration?.kind !== "type") continue;
    const { path, name: symbol } = splitId(old.homeOf(id));
    return {
      path,
      symbol,
      location: declaration.location,
      old: [typeEntry(old, id)],
      new: [nameEntry(next, name, declaration)],
    };
  }
  return undefined;
}

/** A type that moved or was renamed behind an alias is no change. One that joined a type that callers had already is. */
export function findMerges(sides: Sides): Found[] {
  const { old, next, matcher } = sides;
  const named = [...matcher.pairs.values()].filter((pair) => !old.isNameless(pair.old.id));
  return [...groupBy(named, (pair) => identityOf(pair.new)).values()].flatMap((group) =>
    group.flatMap(({ old: { id }, new: type }) => {
      const keepsName = type.kind === "named" && next.nameOf(type.id) === old.nameOf(id);
      const joined = type.kind === "named" ? group.length > 1 && !keepsName : type.kind !== "unresolved";
      const place = joined && !old.definition(id)?.outsideNames && survivingName(sides, id);
      if (!place) return [];
      const target = new Printer(next, place.path, paramNames(old, id), "name").type(type);
      return [{ rule: typesMerged, message: `${place.symbol} is now the same type as ${target}.`, place }];
    }),
  );
}
