import { pairUp } from "../../../support/collections.js";
import type { Declaration, Type } from "../api.js";
import { type Entry, memberEntry, paramNames, typeEntry } from "../listing.js";
import type { Module } from "../module.js";
import { Printer } from "../printer.js";
import { noLongerComparable } from "../rules/defined-types.js";
import { rulesForDeclarations, rulesForTypes } from "../rules/index.js";
import { presenceRules } from "../rules/presence.js";
import type { TypeChange } from "../rules/rule.js";
import { areOwnParams, paramsIn, splitId } from "../types.js";
import { applyRules, type Found, type Place } from "./findings.js";
import type { Pair } from "./matcher.js";
import { survivingName } from "./merges.js";
import type { Sides } from "./sides.js";

/** Compares a defined type with its counterpart. */
export class PairComparison {
  /** Undefined for a type that another module answers for, and where a change of arity says it all. */
  static of(sides: Sides, pair: Pair<Place>): PairComparison | undefined {
    const [oldShape, newShape] = [sides.old.shapeOf(pair.old), sides.next.shapeOf(pair.new)];
    const home = sides.old.homeOf(pair.old.id);
    const arities = [sides.old, sides.next].map((module) => module.declarations.get(home)?.typeParams?.length);
    const keepsArity = arities[0] === arities[1] || !sides.next.declarations.has(home);
    const arity = pair.old.args?.length ?? 0;
    if (!oldShape || !newShape || !keepsArity || paramsIn(pair.new).some((index) => index >= arity)) return undefined;

    const { path, name: symbol } = splitId(home);
    const print = (module: Module) => new Printer(module, path, paramNames(sides.old, pair.old.id), "name");
    const place = placeOf(sides, pair);
    return new PairComparison(
      sides,
      { ...place, location: place.location ?? newShape.location },
      {
        symbol,
        old: { ...oldShape, type: pair.old, module: sides.old, print: print(sides.old) },
        new: { ...newShape, type: pair.new, module: sides.next, print: print(sides.next) },
        same: sides.sameAt(place),
      },
    );
  }

  private constructor(
    readonly sides: Sides,
    readonly place: Place,
    readonly change: TypeChange,
  ) {}

  /** The type itself and its members. This may pair further types. */
  compareShapes(): Found[] {
    const { old, new: next } = this.change;
    const own = applyRules(rulesForTypes, this.change, this.place);
    const areAlike = (old.underlying.kind === "interface") === (next.underlying.kind === "interface");
    const members = areAlike ? pairUp(old.members, next.members, [({ name }) => name]) : [];
    const found = [...own, ...members.flatMap((pair) => this.#compareMember(pair.old ?? pair.new, pair.old, pair.new))];
    if (found.length === 0 || !this.sides.wasOutOfReach(old.type.id)) return found;
    const matters = ({ rule }: Found) => rule.severity !== "compatible" && rule !== noLongerComparable;
    return found.filter(matters).map((each) => ({ ...each, outOfReach: true }));
  }

  #compareMember(member: Declaration, old: Declaration | undefined, next: Declaration | undefined): Found[] {
    const { change, sides } = this;
    if ((!old && change.old.partial) || (!next && change.new.partial)) return [];
    const symbol = `${change.symbol}.${member.name}`;
    const { location, promoted } = next ?? member;
    const place: Place = {
      ...this.place,
      symbol,
      location: location ?? this.place.location,
      old: old ? this.#memberEntries(sides.old, change.old.type, old) : [],
      new: next ? this.#memberEntries(sides.next, change.new.type, next) : [],
    };
    const found =
      old && next
        ? applyRules(
            rulesForDeclarations,
            {
              symbol,
              old: { ...old, module: sides.old, print: change.old.print },
              new: { ...next, module: sides.next, print: change.new.print },
              same: sides.sameAt(place),
            },
            place,
          )
        : applyRules(
            presenceRules,
            { kind: old ? "removed" : "added", symbol, declaration: member, owner: change.old },
            place,
          );
    const origin = location && `${location.path}:${location.line} ${member.name}`;
    return found.map((each) => ({ ...each, origin, promoted }));
  }

  /** The member as its own definition lists it, which for an instance is the generic type. */
  #memberEntries(module: Module, type: Type, member: Declaration): Entry[] {
    if (type.kind !== "named") return (this.place.cause ?? this.place).new;
    const members = areOwnParams(type.args ?? []) ? [] : module.definition(type.id)?.shape?.members;
    return [memberEntry(module, type.id, members?.find(({ name }) => name === member.name) ?? member)];
  }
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
