import type { Named, Type } from "../model/api.js";
import { childrenOf, isKeyword, named, primitiveOf, refsIn, unionOf, variable } from "../model/types.js";
import { type TypePair, typeRules } from "../rules/types.js";
import { every, inPieces, maybe, no, through, yes } from "../model/flow.js";
import { compareShapes } from "./shapes.js";
import { judge, type Site, step } from "./context.js";
import { difference } from "./unions.js";
import type { Walk } from "./walk.js";

const deepest = 10;
const longestQuote = 80;

/** Goes into two types as far as they are built alike, and judges the parts that differ. */
export function compareTypes(walk: Walk, old: Type, next: Type, outer: Site): void {
  if (walk.strict.same(old, next)) return;
  noteNamesakes(walk, old, next, outer);
  if (walk.byName.same(old, next)) return;
  const follows =
    outer.follows ?? (walk.bySpelling.same(old, next) ? walk.table.reach(refsIn([old, next])) : undefined);
  const site = { ...outer, follows };
  if (!compareAlike(walk, old, next, site)) compareUnions(walk, old, next, site);
}

/** Queues the unexported types that both mention under one name. */
export function noteNamesakes({ table, pairing, namesakes, strict }: Walk, old: Type, next: Type, user: Site): void {
  const mentioned = (type: Type): string[] =>
    type.kind === "computed"
      ? mentioned(type.resolved)
      : [...(type.kind === "named" ? [type.ref] : []), ...childrenOf(type).flatMap(mentioned)];
  const [ours, theirs] = [new Set(mentioned(old)), new Set(mentioned(next))];
  const partnersOf = (ref: string, others: Set<string>) =>
    [...others].filter((other) => pairing.areNamesakes(ref, other));
  // One without a partner was renamed or written out, and may hold others that have one.
  for (const [refs, others] of [
    [ours, theirs],
    [theirs, ours],
  ] as const) {
    for (const ref of refs) {
      const { body, bases } = table.get(ref);
      if (pairing.isUnpaired(ref) && partnersOf(ref, others).length === 0)
        for (const inner of [body, ...bases].flatMap(mentioned)) refs.add(inner);
    }
  }
  for (const ref of ours) {
    const partners = partnersOf(ref, theirs);
    const open = (it: string) => named(it, table.get(ref).typeParameters.map(variable));
    const partner = partners.find((it) => it.endsWith(ref)) ?? partners[0];
    if (!partner || partners.some((it) => strict.same(open(ref), open(it)))) continue;
    const key = `${ref}\n${partner}\n${user.unstable === undefined}`;
    if (!namesakes.has(key)) namesakes.set(key, { old: ref, next: partner, user });
  }
}

export function compareArguments(walk: Walk, old: Named, next: Named, site: Site): void {
  const { name, typeParameters } = walk.table.get(old.ref);
  const pairs = walk.byName.argumentPairs(old, next);
  pairs.forEach(([before, after], index) => {
    const label =
      pairs.length > 1 ? `the ${name}'s type argument ${typeParameters[index]?.name}` : `the ${name}'s type argument`;
    const flow = through(site.flow, walk.usage.variance(old.ref, index));
    // No value could have had an argument beyond the constraint, so `any` took no more than that does.
    const constraint = typeParameters[index]?.constraint;
    const isBounded = constraint && isKeyword(before, "any") && site.flow.out === no;
    if (!isBounded || !walk.byName.same(walk.table.instantiate(old)(constraint), after))
      compareTypes(walk, before, after, step(site, label, flow));
  });
}

/** False where the two are not built alike. */
function compareAlike(walk: Walk, old: Type, next: Type, site: Site): boolean {
  const { table } = walk;
  if (site.steps.length > deepest) return false;
  const shared = walk.byName.sharedName(old, next);
  const [left, right] = [table.resolve(old), table.resolve(next)];
  if (shared && (left.kind === "named" || left.kind === "operation" || !table.isHidden(shared[0].ref))) {
    compareArguments(walk, ...shared, site);
  } else if (left.kind === "array" && right.kind === "array" && left.readonly === right.readonly) {
    compareTypes(walk, left.element, right.element, step(site, "the elements"));
  } else if (left.kind === "tuple" && right.kind === "tuple" && layoutOf(left) === layoutOf(right)) {
    left.elements.forEach(({ type }, index) =>
      compareTypes(walk, type, right.elements[index]?.type ?? type, step(site, `element ${index + 1}`)),
    );
  } else if (
    left.kind === "intersection" &&
    right.kind === "intersection" &&
    !(table.shapeOf(left) && table.shapeOf(right))
  ) {
    const [ours, theirs] = [walk.byName.splitParts(left.types), walk.byName.splitParts(right.types)];
    const rest = (others: Type[]): Type => ({ kind: "intersection", types: others });
    if (!walk.byName.same(rest(ours.others), rest(theirs.others))) return false;
    compareTypes(walk, ours.object, theirs.object, site);
  } else {
    return compareObjects(walk, old, next, site);
  }
  return true;
}

function layoutOf({ elements, readonly }: Type & { kind: "tuple" }): string {
  return JSON.stringify([readonly, elements.map(({ optional, rest }) => [optional, rest])]);
}

function compareObjects(walk: Walk, old: Type, next: Type, site: Site): boolean {
  const { table, pairing } = walk;
  const [before, after] = [table.shapeOf(old), table.shapeOf(next)];
  if (!before || !after) return false;
  const names = [table.resolve(old), table.resolve(next)].filter((type) => type.kind === "named");
  const isKin = (one: Named) =>
    pairing.ancestors(one).some((ancestor) => names.some((other) => pairing.correspond(ancestor.ref, other.ref))) ||
    [...before.bases, ...after.bases].some((base) => base !== one && walk.byName.sharedName(base, one));
  if (names.some((type) => table.get(type.ref).shallow ?? (pairing.isIrreplaceable(type) || isKin(type)))) return false;
  const members = new Set(before.members.map(({ name }) => name));
  const haveCommonGround =
    after.members.some(({ name }) => members.has(name)) || before.calls.length * after.calls.length > 0;
  if (!haveCommonGround && names.some(({ ref }) => !table.isHidden(ref))) return false;

  const key =
    old.kind === "named" &&
    next.kind === "named" &&
    JSON.stringify([old, next, site.flow, site.unstable, !site.follows]);
  if (key && walk.entered.has(key)) return true;
  if (key) walk.entered.add(key);
  // Consumers may assign to the members of a field's object, but seldom write a new one.
  const flow = site.isAssigned && site.flow.in === no ? inPieces({ ...site.flow, in: maybe }) : site.flow;
  compareShapes(walk, before, after, { ...site, flow });
  return true;
}

/** Any type counts as a union here, if only of one. */
function compareUnions(walk: Walk, old: Type, next: Type, site: Site): void {
  const [removed, added] = difference(walk.byName, old, next);
  const isWhole = removed[0] === old && added[0] === next;
  const isOnlyPair = removed.length === 1 && added.length === 1;
  for (const before of isWhole ? [] : [...removed]) {
    const mark = markOf(walk, before);
    const after = isOnlyPair ? added[0] : added.find((it) => mark !== undefined && markOf(walk, it) === mark);
    if (!after || !compareAlike(walk, before, after, isOnlyPair ? site : step(site, `the ${mark} case`))) continue;
    removed.splice(removed.indexOf(before), 1);
    added.splice(added.indexOf(after), 1);
  }
  if (removed.length + added.length === 0) return;

  const quote = (type: Type) => shorten(walk.printer.type(type));
  const [lost, gained] = [quote(unionOf(removed)), quote(unionOf(added))];
  const isLong = walk.table.variants(old).length > 3 || quote(old).endsWith("…");
  const isPartial = !isWhole && (isLong || quote(old) === quote(next));
  const parts = [removed.length > 0 && `no longer includes ${lost}`, added.length > 0 && `now includes ${gained}`];
  const whole = quote(old) === quote(next) ? "changed" : `changed from ${quote(old)} to ${quote(next)}`;
  const change = isPartial && lost !== gained ? parts.filter(Boolean).join(" and ") : whole;
  const pair: TypePair = {
    flow: site.isAssigned ? { ...site.flow, in: yes } : site.flow,
    takesOld: every(removed, (type) => walk.subtyping.fits(type, next, true)),
    // A `Promise<void>` is mostly awaited for nothing, but is also passed on as one.
    fitsOld:
      isKeyword(old, "void") && site.flow.in === no
        ? maybe
        : every(added, (type) => walk.subtyping.fits(type, old, false)),
    any: fateOfAny(removed, added),
    isNewValue: isConstant(walk, site) && isOtherValue(old, next),
    change,
  };
  walk.hits.push(...judge(typeRules, pair, site).slice(0, 1));
}

function isConstant({ table }: Walk, { refs, steps }: Site): boolean {
  return (
    refs.old !== undefined &&
    table.get(refs.old).form === "const" &&
    steps.every((label) => /^(property|element) /.test(label))
  );
}

/** A literal became another of its primitive, or that primitive; or a list of literals became another. */
function isOtherValue(old: Type, next: Type): boolean {
  const isList = (type: Type) =>
    type.kind === "tuple" && type.readonly === true && type.elements.every((it) => it.type.kind === "literal");
  const primitive = primitiveOf(old);
  return primitive ? primitive === primitiveOf(next) || isKeyword(next, primitive) : isList(old) && isList(next);
}

function fateOfAny(removed: Type[], added: Type[]): TypePair["any"] {
  const has = (types: Type[], name: string) => types.some((type) => isKeyword(type, name));
  if (has(added, "any")) return has(removed, "unknown") ? "replaced unknown" : "came";
  return has(removed, "any") ? "went" : undefined;
}

/** What tells a union's member from the others: the value of its first literal property, or its sort. */
function markOf({ table, printer }: Walk, type: Type): string | undefined {
  const resolved = table.resolve(type);
  if (resolved.kind === "array") return "array";
  const shape = table.shapeOf(type);
  const isUnit = (it: Type) => it.kind === "literal" || (it.kind === "named" && it.member !== undefined);
  const tag = shape?.members.find((member) => !member.optional && isUnit(table.resolve(member.type)));
  if (tag) return printer.type(table.resolve(tag.type));
  if (shape?.calls.length) return "function";
  return resolved.kind === "named" ? table.get(resolved.ref).name : undefined;
}

function shorten(text: string): string {
  return text.length > longestQuote ? `${text.slice(0, longestQuote - 1)}…` : text;
}
