import type { Conformance } from "../model/api.js";
import { conformanceEntry, type Entry } from "../listing/listing.js";
import { Printer } from "../listing/printer.js";
import { isRelaxed } from "../rules/defined-types.js";
import { listsType, noLongerImplements } from "../rules/interfaces.js";
import { isSealed } from "../model/types.js";
import { applyRules, type Found } from "./findings.js";
import type { PairedTypes } from "./pairs.js";

/**
 * Finds the interfaces that a type stops satisfying although no other finding need be breaking: sealed ones, and
 * constraints that list its old underlying type. All pairs must be known.
 */
export function compareConformances(pair: PairedTypes): Found[] {
  const { sides, change, place } = pair;
  const { id } = change.old.type;
  const listed = sides.old.definition(id)?.shape?.implements ?? [];
  const sealed = (change.old.implements ?? []).flatMap((conformance, index) =>
    check(pair, conformance, [conformanceEntry(sides.old, id, listed[index] ?? conformance)]),
  );
  if (!isRelaxed(change)) return sealed;
  const constraints = [...sides.matcher.pairs.values()].filter(({ old }) => {
    const shape = sides.old.shapeOf(old);
    return shape && !isSealed(shape) && listsType(shape, change.old);
  });
  return [...sealed, ...constraints.flatMap(({ old }) => check(pair, { interface: old }, place.old))];
}

function check({ sides, change, place }: PairedTypes, conformance: Conformance, old: Entry[]): Found[] {
  const counterpart = conformance.interface.kind === "named" && sides.matcher.pairs.get(conformance.interface.id);
  if (!counterpart) return [];
  const target = new Printer(sides.old, place.path, [], "path").type(conformance.interface);
  const subject = [place.subject, target].filter(Boolean).join(" ");
  return applyRules(
    [noLongerImplements],
    { ...change, conformance, counterpart: counterpart.new },
    { ...place, subject, old },
  );
}
