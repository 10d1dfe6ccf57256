import { memoize } from "../../../support/collections.js";
import type { Signature, Type, View } from "../model/api.js";
import { no, yes } from "../model/flow.js";
import type { Table } from "../model/table.js";
import { named, variable } from "../model/types.js";
import { container, isFunction, type Positions } from "./positions.js";
import { type Roles, sourceOf, Spread } from "./spread.js";

/** The conventional names of types that consumers fill in. */
const optionsName = /(Options?|Opts|Config(uration)?|Settings|Props|Attributes|Init|Params?|Parameters|Hooks)$/;
/** A member whose key is one of the library's own symbols. */
const brand = /^\[(?!key: |Symbol\.)/;
/** A handle's methods make further handles, but seldom through more levels than this. */
const mostRounds = 4;

/** Decides, for each type that passes both ways, whether consumers or the library make its values. */
export function findRoles(
  table: Table,
  positions: Positions,
  view: View,
  all: Spread,
): { roles: Roles; ordinary: Spread } {
  const inputs = [...all.flows].flatMap(([ref, flow]) => (flow.in === yes ? ref : []));
  const shared = inputs.filter((ref) => all.flows.get(ref)?.out === yes);
  const candidates = new Set(shared.filter((ref) => mayBeHandle(table, ref)));
  const handedBack = handedBackIn(table, all);
  const roles = {
    shared: new Set(shared),
    handles: new Set<string>(),
    echoes: new Set(inputs.filter((ref) => isWrittenByConsumers(table, ref) || handedBack.has(ref))),
  };
  for (let round = 1; ; round++) {
    const ordinary = new Spread(table, positions, view, roles);
    if (round === mostRounds) return { roles, ordinary };
    const { returned, passed } = madeByLibrary(table, ordinary);
    const handles = [...returned, ...passed].filter(
      (ref) => candidates.has(ref) && !roles.handles.has(ref) && (returned.has(ref) || !roles.echoes.has(ref)),
    );
    const isLibraryFunction = (ref: string) =>
      (passed.has(ref) || ordinary.offered.has(ref)) && isFunction(table, declared(table, ref));
    // A type that is an input only because something is handed back is not one that consumers write.
    const results = [...roles.echoes].filter(
      (ref) => returned.has(ref) || isLibraryFunction(ref) || ordinary.flows.get(ref)?.in !== yes,
    );
    if (handles.length + results.length === 0) return { roles, ordinary };
    for (const ref of handles) roles.handles.add(ref);
    for (const ref of results) roles.echoes.delete(ref);
  }
}

const declared = (table: Table, ref: string) => named(ref, table.get(ref).typeParameters.map(variable));

/** It has methods, or a brand that consumers cannot write. */
function mayBeHandle(table: Table, ref: string): boolean {
  const members = table.shapeOf(declared(table, ref))?.members ?? [];
  return members.some(
    ({ name, optional, method, type }) => !optional && (method ?? (brand.test(name) || isFunction(table, type))),
  );
}

/** Options and callbacks. */
function isWrittenByConsumers(table: Table, ref: string): boolean {
  const type = declared(table, ref);
  const members = table.shapeOf(type)?.members;
  if (!members) return false;
  const isAllOptional = members.length > 0 && members.every(({ optional }) => optional);
  return isAllOptional || optionsName.test(table.get(ref).name) || isFunction(table, type);
}

/** The types with optional members that a function takes and then offers as a property of its result. */
function handedBackIn(table: Table, { signatures }: Spread): Set<string> {
  const membersOf = (ref: string) => table.shapeOf(declared(table, ref))?.members ?? [];
  const offeredBy = memoize(
    (ref: string) => new Set(membersOf(ref).flatMap(({ type }) => (type.kind === "named" ? type.ref : []))),
  );
  const isOptions = memoize(
    (ref: string) => membersOf(ref).some(({ optional }) => optional) && !mayBeHandle(table, ref),
  );
  const found = new Set<string>();
  for (const [{ parameters, returns }, { flow }] of signatures) {
    const given = flow.out === yes ? parameters.flatMap(({ type }) => valuesIn(table, type)).filter(isOptions) : [];
    const results = given.length > 0 ? valuesIn(table, returns) : [];
    for (const ref of given) if (results.some((result) => result !== ref && offeredBy(result).has(ref))) found.add(ref);
  }
  return found;
}

/** The types that the library's functions return, and those that it passes to callbacks, without being given one. */
function madeByLibrary(table: Table, { signatures }: Spread): Record<"returned" | "passed", Set<string>> {
  const made = { returned: new Set<string>(), passed: new Set<string>() };
  const givenTo = ({ parameters, typeParameters }: Signature) =>
    [...parameters.map(({ type }) => type), ...typeParameters.flatMap(({ constraint }) => constraint ?? [])].flatMap(
      (type) => valuesIn(table, type),
    );
  for (const [signature, { flow, name, owner }] of signatures) {
    if (flow.in === yes && flow.out === no) {
      for (const ref of givenTo(signature)) if (ref !== owner) made.passed.add(ref);
    } else if (flow.out === yes && flow.in === no && !signature.guard) {
      const given = new Set([owner, ...givenTo(signature)]);
      for (const ref of valuesIn(table, signature.returns))
        if (!given.has(ref) && !isAccessorFor(table, ref, name, signature)) made.returned.add(ref);
    }
  }
  return made;
}

/** Methods such as `getStorage()` and `listeners(event)` return what consumers have supplied. */
function isAccessorFor(table: Table, ref: string, name: string, { parameters, returns }: Signature): boolean {
  const isGetter = parameters.length === 0 && /(^|\.)get[A-Z]\w*\(\)$/.test(name);
  return isGetter || (returns.kind === "array" && isFunction(table, declared(table, ref)));
}

/** The declarations that a value of the type is an instance of, or holds as a promise or a collection does. */
function valuesIn(table: Table, type: Type, seen = new Set<string>()): string[] {
  const inside = (parts: readonly Type[]) => parts.flatMap((part) => valuesIn(table, part, seen));
  if (type.kind === "union" || type.kind === "intersection") return inside(type.types);
  if (type.kind === "array") return inside([type.element]);
  if (type.kind === "computed") return inside([type.resolved, sourceOf(type.written) ?? type.resolved]);
  if (type.kind !== "named") return [];
  const { name, from, form, body } = table.get(type.ref);
  if (from === "lib") return container.test(name) ? inside(type.args) : [];
  if (seen.has(type.ref)) return [];
  seen.add(type.ref);
  return [type.ref, ...(form === "alias" ? inside([table.unfold(type) ?? body]) : [])];
}
