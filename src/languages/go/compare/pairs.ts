import { pairUp, type Pair as Versions } from "../../../support/collections.js";
import type { Declaration } from "../model/api.js";
import { type Entry, memberEntry, paramNames, typeEntry } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import { Printer } from "../listing/printer.js";
import { noLongerComparable } from "../rules/defined-types.js";
import { rulesForDeclarations, rulesForTypes } from "../rules/index.js";
import { presenceRules } from "../rules/presence.js";
import type { TypeChange } from "../rules/rule.js";
import { areOwnParams, paramsIn, splitId } from "../model/types.js";
import { applyRules, type Found, type Place } from "./findings.js";
import type { Pair } from "./matcher.js";
import { survivingName } from "./merges.js";
import type { Sides } from "./module-comparison.js";

/** A defined type beside its counterpart. */
export interface PairedTypes {
  sides: Sides;
  place: Place;
  change: TypeChange;
}

/** Undefined for a type that another module answers for, and where a change of arity says it all. */
export function setSideBySide(sides: Sides, pair: Pair<Place>): PairedTypes | undefined {
  const { old, next } = sides;
  const [oldShape, newShape] = [old.shapeOf(pair.old), next.shapeOf(pair.new)];
  if (!oldShape || !newShape || changesArity(sides, pair)) return undefined;

  const place = placeOf(sides, pair);
  const print = (module: Module) => new Printer(module, place.path, paramNames(old, pair.old.id), "name");
  const change = {
    symbol: place.symbol,
    old: { ...oldShape, type: pair.old, module: old, print: print(old) },
    new: { ...newShape, type: pair.new, module: next, print: print(next) },
    same: sides.sameAt(place),
  };
  return { sides, change, place: { ...place, location: place.location ?? newShape.location } };
}

function changesArity({ old, next }: Sides, pair: Pair<Place>): boolean {
  const home = old.homeOf(pair.old.id);
  const [before, after] = [old.declarations.get(home), next.declarations.get(home)];
  if (before && after) return before.typeParams?.length !== after.typeParams?.length;
  return paramsIn(pair.new).some((index) => index >= (pair.old.args?.length ?? 0));
}

/** Compares the types themselves and their members. This may pair further types. */
export function compareShapes(types: PairedTypes): Found[] {
  const { sides, change, place } = types;
  const { old, new: next } = change;
  const areAlike = (old.underlying.kind === "interface") === (next.underlying.kind === "interface");
  const members = areAlike ? pairUp(old.members, next.members, [({ name }) => name]) : [];
  const found = [...applyRules(rulesForTypes, change, place), ...members.flatMap((pair) => compareMember(types, pair))];
  if (found.length === 0 || !sides.wasOutOfReach(old.type.id)) return found;
  const matters = ({ rule }: Found) => rule.severity !== "compatible" && rule !== noLongerComparable;
  return found.filter(matters).map((each) => ({ ...each, outOfReach: true }));
}

function compareMember(types: PairedTypes, members: Versions<Declaration>): Found[] {
  const { change } = types;
  const { name, location, promoted } = members.new ?? members.old;
  const place: Place = {
    ...types.place,
    symbol: `${change.symbol}.${name}`,
    location: location ?? types.place.location,
    old: members.old ? memberEntries(types, change.old, members.old) : [],
    new: members.new ? memberEntries(types, change.new, members.new) : [],
  };
  const origin = location && `${location.path}:${location.line} ${name}`;
  return judgeMember(types, members, place).map((found) => ({ ...found, origin, promoted }));
}

function judgeMember({ sides, change }: PairedTypes, members: Versions<Declaration>, place: Place): Found[] {
  const { symbol } = place;
  if (members.old && members.new) {
    const old = { ...members.old, module: sides.old, print: change.old.print };
    const next = { ...members.new, module: sides.next, print: change.new.print };
    return applyRules(rulesForDeclarations, { symbol, old, new: next, same: sides.sameAt(place) }, place);
  }
  // An unresolved embedded type may supply the member that seems to be missing.
  if ((members.old ? change.new : change.old).partial) return [];
  const kind = members.old ? "removed" : "added";
  return applyRules(presenceRules, { kind, symbol, declaration: members.old ?? members.new, owner: change.old }, place);
}

/** The member as its own definition lists it, which for an instance is the generic type. */
function memberEntries({ place }: PairedTypes, { module, type }: TypeChange["new"], member: Declaration): Entry[] {
  if (type.kind !== "named") return place.new;
  const members = areOwnParams(type.args ?? []) ? [] : module.definition(type.id)?.shape?.members;
  return [memberEntry(module, type.id, members?.find(({ name }) => name === member.name) ?? member)];
}

function placeOf(sides: Sides, pair: Pair<Place>): Place {
  const { old, next } = sides;
  const { path, name: symbol } = splitId(old.homeOf(pair.old.id));
  const cause = pair.place ?? survivingName(sides, pair.old.id);
  const place = { path, symbol, old: [typeEntry(old, pair.old.id)], cause };
  if (pair.new.kind !== "named") return { ...place, new: cause?.new ?? [], location: cause?.location };
  const isInstance = !areOwnParams(pair.old.args ?? []);
  const keepsName = next.nameOf(pair.new.id) === old.nameOf(pair.old.id) && !isInstance;
  return {
    ...place,
    subject: isInstance ? new Printer(old, path, [], "path").type(pair.old) : undefined,
    new: [typeEntry(next, pair.new.id)],
    cause: keepsName ? undefined : cause,
  };
}
