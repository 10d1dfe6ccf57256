import type { Conformance } from "../model/api.js";
import { conformanceEntry, type Entry } from "../listing/listing.js";
import { Printer } from "../listing/printer.js";
import { isRelaxed } from "../rules/defined-types.js";
import { listsType } from "../rules/interfaces.js";
import { isSealed } from "../model/types.js";
import { applyRules, type Draft } from "./findings.js";
import type { PairedTypes } from "./pairs.js";

/**
 * Finds the interfaces that a type stops satisfying although no other finding need be breaking: sealed ones, and
 * constraints that list its old underlying type. All pairs must be known.
 */
export function compareConformances(pair: PairedTypes): Draft[] {
  const { modules, change, target } = pair;
  const { id } = change.old.type;
  const listed = modules.old.definition(id)?.shape?.implements ?? [];
  const sealed = (change.old.implements ?? []).flatMap((conformance, index) =>
    check(pair, conformance, [conformanceEntry(modules.old, id, listed[index] ?? conformance)]),
  );
  if (!isRelaxed(change)) return sealed;
  const constraints = [...modules.matcher.pairs.values()].filter(({ old: oldType }) => {
    const shape = modules.old.shapeOf(oldType);
    return shape && !isSealed(shape) && listsType(shape, change.old);
  });
  return [...sealed, ...constraints.flatMap(({ old: oldType }) => check(pair, { interface: oldType }, target.old))];
}

function check({ modules, change, target }: PairedTypes, conformance: Conformance, oldEntries: Entry[]): Draft[] {
  const counterpart = conformance.interface.kind === "named" && modules.matcher.pairs.get(conformance.interface.id);
  if (!counterpart) return [];
  const written = new Printer(modules.old, target.path, [], "path").type(conformance.interface);
  const subject = [target.subject, written].filter(Boolean).join(" ");
  return applyRules(
    "conformance",
    { ...change, conformance, counterpart: counterpart.new },
    { ...target, subject, old: oldEntries },
  );
}
