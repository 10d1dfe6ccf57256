import { pairUp, type Pair } from "../../../support/collections.js";
import type { Declaration } from "../model/api.js";
import { type Entry, memberEntry, paramNames, typeEntry } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import { Printer } from "../listing/printer.js";
import type { TypeChange } from "../rules/rule.js";
import { areOwnParams, paramsIn, splitId } from "../model/types.js";
import { applyRules, type Draft, type FindingTarget } from "./findings.js";
import type { TypePair } from "./matcher.js";
import { survivingName } from "./merges.js";
import type { ModuleComparison } from "./module-comparison.js";

/** A defined type beside its counterpart. */
export interface PairedTypes {
  modules: ModuleComparison;
  target: FindingTarget;
  change: TypeChange;
}

/** Undefined for a type that another module answers for, and where a change of arity says it all. */
export function pairTypes(modules: ModuleComparison, pair: TypePair): PairedTypes | undefined {
  const { old: oldModule, new: newModule } = modules;
  const [oldShape, newShape] = [oldModule.shapeOf(pair.old), newModule.shapeOf(pair.new)];
  if (!oldShape || !newShape || changesArity(modules, pair)) return undefined;

  const target = targetOf(modules, pair);
  const print = (module: Module) => new Printer(module, target.path, paramNames(oldModule, pair.old.id), "name");
  const change = {
    symbol: target.symbol,
    old: { ...oldShape, type: pair.old, module: oldModule, print: print(oldModule) },
    new: { ...newShape, type: pair.new, module: newModule, print: print(newModule) },
    same: modules.sameAt(target),
    wasUnobtainable: (id: string) => modules.wasUnobtainable(id),
  };
  return { modules, change, target: { ...target, location: target.location ?? newShape.location } };
}

function changesArity({ old: oldModule, new: newModule }: ModuleComparison, pair: TypePair): boolean {
  const home = oldModule.homeOf(pair.old.id);
  const [before, after] = [oldModule.declarations.get(home), newModule.declarations.get(home)];
  if (before && after) return before.typeParams?.length !== after.typeParams?.length;
  return paramsIn(pair.new).some((index) => index >= (pair.old.args?.length ?? 0));
}

/** Compares the types themselves and their members. This may pair further types. */
export function compareShapes(types: PairedTypes): Draft[] {
  const { modules, change, target } = types;
  const { old: oldType, new: newType } = change;
  const areAlike = (oldType.underlying.kind === "interface") === (newType.underlying.kind === "interface");
  const members = areAlike ? pairUp(oldType.members, newType.members, [({ name }) => name]) : [];
  const found = [...applyRules("type", change, target), ...members.flatMap((pair) => compareMember(types, pair))];
  if (found.length === 0 || !modules.wasUnobtainable(oldType.type.id)) return found;
  return found.filter(({ rule, severity }) => severity !== "compatible" && !rule.needsValue).map(asUnobtainable);
}

function asUnobtainable(found: Draft): Draft {
  const note = found.severity === "breaking" ? " Callers can reach this type only by type inference." : "";
  return { ...found, unobtainable: true, severity: "review", message: found.message + note };
}

function compareMember(types: PairedTypes, members: Pair<Declaration>): Draft[] {
  const { change } = types;
  const { name, location, promoted } = members.new ?? members.old;
  const target: FindingTarget = {
    ...types.target,
    symbol: `${change.symbol}.${name}`,
    location: location ?? types.target.location,
    old: members.old ? memberEntries(types, change.old, members.old) : [],
    new: members.new ? memberEntries(types, change.new, members.new) : [],
  };
  const origin = location && `${location.path}:${location.line} ${name}`;
  return judgeMember(types, members, target).map((found) => ({ ...found, origin, promoted }));
}

function judgeMember({ modules, change }: PairedTypes, members: Pair<Declaration>, target: FindingTarget): Draft[] {
  const { symbol } = target;
  if (members.old && members.new) {
    const oldSymbol = { ...members.old, module: modules.old, print: change.old.print };
    const newSymbol = { ...members.new, module: modules.new, print: change.new.print };
    return applyRules("declaration", { symbol, old: oldSymbol, new: newSymbol, same: modules.sameAt(target) }, target);
  }
  const kind = members.old ? "removed" : "added";
  const declaration = members.old ?? members.new;
  const found = applyRules("presence", { kind, symbol, declaration, owner: change.old }, target);
  const [present, absent] = members.old ? [change.old, change.new] : [change.new, change.old];
  if (!absent.partial) return found;
  // An unresolved embedded type may supply the member that seems to be missing.
  if (declaration.promoted && !present.partial) return [];
  const note = " An embedded type could not be resolved, and it may provide a member with this name.";
  return found.map((each) =>
    each.severity === "breaking" ? { ...each, severity: "review", message: each.message + note } : each,
  );
}

/** The member as its own definition lists it, which for an instance is the generic type. */
function memberEntries({ target }: PairedTypes, { module, type }: TypeChange["new"], member: Declaration): Entry[] {
  if (type.kind !== "named") return target.new;
  const members = areOwnParams(type.args ?? []) ? [] : module.definition(type.id)?.shape?.members;
  return [memberEntry(module, type.id, members?.find(({ name }) => name === member.name) ?? member)];
}

function targetOf(modules: ModuleComparison, pair: TypePair): FindingTarget {
  const { old: oldModule, new: newModule } = modules;
  const { path, name: symbol } = splitId(oldModule.homeOf(pair.old.id));
  const cause = pair.target ?? survivingName(modules, pair.old.id);
  const target = { path, symbol, old: [typeEntry(oldModule, pair.old.id)], cause };
  if (pair.new.kind !== "named") return { ...target, new: cause?.new ?? [], location: cause?.location };
  const isInstance = !areOwnParams(pair.old.args ?? []);
  const keepsName = newModule.nameOf(pair.new.id) === oldModule.nameOf(pair.old.id) && !isInstance;
  return {
    ...target,
    subject: isInstance ? new Printer(oldModule, path, [], "path").type(pair.old) : undefined,
    new: [typeEntry(newModule, pair.new.id)],
    cause: keepsName ? undefined : cause,
  };
}
