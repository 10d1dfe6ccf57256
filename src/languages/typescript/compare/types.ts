import type { Named, Type } from "../model/api.js";
import { every, inPieces, maybe, no, yes } from "../model/flow.js";
import { isKeyword, primitiveOf, refsIn, unionOf } from "../model/types.js";
import type { TypePair } from "../rules/rule.js";
import { type ComparisonContext, judge, step } from "./context.js";
import { noteNamesakes } from "./namesakes.js";
import { compareArguments, compareShapes } from "./shapes.js";
import { difference } from "./unions.js";
import type { Walk } from "./walk.js";

const deepest = 10;
const longestQuote = 80;

/** Goes into two types as far as they are built alike, and judges the parts that differ. */
export function compareTypes(walk: Walk, oldType: Type, newType: Type, outer: ComparisonContext): void {
  if (walk.strict.same(oldType, newType)) return;
  noteNamesakes(walk, oldType, newType, outer);
  if (walk.byName.same(oldType, newType)) return;
  const follows =
    outer.follows ??
    (walk.bySpelling.same(oldType, newType) ? walk.table.reach(refsIn([oldType, newType])) : undefined);
  const context = { ...outer, follows };
  if (!compareAlike(walk, oldType, newType, context)) compareUnions(walk, oldType, newType, context);
}

/** False where the two are not built alike. */
function compareAlike(walk: Walk, oldType: Type, newType: Type, context: ComparisonContext): boolean {
  const { table } = walk;
  if (context.steps.length > deepest) return false;
  const shared = walk.byName.sharedName(oldType, newType);
  const [left, right] = [table.resolve(oldType), table.resolve(newType)];
  if (shared && (left.kind === "named" || left.kind === "operation" || !table.isHidden(shared[0].ref))) {
    compareArguments(walk, ...shared, context);
  } else if (left.kind === "array" && right.kind === "array" && left.readonly === right.readonly) {
    compareTypes(walk, left.element, right.element, step(context, "the elements"));
  } else if (left.kind === "tuple" && right.kind === "tuple" && layoutOf(left) === layoutOf(right)) {
    left.elements.forEach(({ type }, index) =>
      compareTypes(walk, type, right.elements[index]?.type ?? type, step(context, `element ${index + 1}`)),
    );
  } else if (
    left.kind === "intersection" &&
    right.kind === "intersection" &&
    !(table.shapeOf(left) && table.shapeOf(right))
  ) {
    const [ours, theirs] = [walk.byName.splitParts(left.types), walk.byName.splitParts(right.types)];
    const rest = (others: Type[]): Type => ({ kind: "intersection", types: others });
    if (!walk.byName.same(rest(ours.others), rest(theirs.others))) return false;
    compareTypes(walk, ours.object, theirs.object, context);
  } else {
    return compareObjects(walk, oldType, newType, context);
  }
  return true;
}

function layoutOf({ elements, readonly }: Type & { kind: "tuple" }): string {
  return JSON.stringify([readonly, elements.map(({ optional, rest }) => [optional, rest])]);
}

function compareObjects(walk: Walk, oldType: Type, newType: Type, context: ComparisonContext): boolean {
  const { table, pairing } = walk;
  const [oldShape, newShape] = [table.shapeOf(oldType), table.shapeOf(newType)];
  if (!oldShape || !newShape) return false;
  const names = [table.resolve(oldType), table.resolve(newType)].filter((type) => type.kind === "named");
  const isKin = (one: Named) =>
    pairing.ancestors(one).some((ancestor) => names.some((other) => pairing.correspond(ancestor.ref, other.ref))) ||
    [...oldShape.bases, ...newShape.bases].some((base) => base !== one && walk.byName.sharedName(base, one));
  if (names.some((type) => table.get(type.ref).shallow ?? (pairing.isIrreplaceable(type) || isKin(type)))) return false;
  const members = new Set(oldShape.members.map(({ name }) => name));
  const haveCommonGround =
    newShape.members.some(({ name }) => members.has(name)) || oldShape.calls.length * newShape.calls.length > 0;
  if (!haveCommonGround && names.some(({ ref }) => !table.isHidden(ref))) return false;

  const key =
    oldType.kind === "named" &&
    newType.kind === "named" &&
    JSON.stringify([oldType, newType, context.flow, context.unstable, !context.follows]);
  if (key && walk.entered.has(key)) return true;
  if (key) walk.entered.add(key);
  // Consumers may assign to the members of a field's object, but seldom write a new one.
  const flow = context.isAssigned && context.flow.in === no ? inPieces({ ...context.flow, in: maybe }) : context.flow;
  compareShapes(walk, oldShape, newShape, { ...context, flow });
  return true;
}

/** Any type counts as a union here, if only of one. */
function compareUnions(walk: Walk, oldType: Type, newType: Type, context: ComparisonContext): void {
  const [removed, added] = difference(walk.byName, oldType, newType);
  const isWhole = removed[0] === oldType && added[0] === newType;
  const isOnlyPair = removed.length === 1 && added.length === 1;
  for (const before of isWhole ? [] : [...removed]) {
    const mark = markOf(walk, before);
    const after = isOnlyPair ? added[0] : added.find((it) => mark !== undefined && markOf(walk, it) === mark);
    if (!after || !compareAlike(walk, before, after, isOnlyPair ? context : step(context, `the ${mark} case`)))
      continue;
    removed.splice(removed.indexOf(before), 1);
    added.splice(added.indexOf(after), 1);
  }
  if (removed.length + added.length === 0) return;

  const quote = (type: Type) => shorten(walk.printer.type(type));
  const [lost, gained] = [quote(unionOf(removed)), quote(unionOf(added))];
  const isLong = walk.table.variants(oldType).length > 3 || quote(oldType).endsWith("…");
  const isPartial = !isWhole && (isLong || quote(oldType) === quote(newType));
  const parts = [removed.length > 0 && `no longer includes ${lost}`, added.length > 0 && `now includes ${gained}`];
  const whole = quote(oldType) === quote(newType) ? "changed" : `changed from ${quote(oldType)} to ${quote(newType)}`;
  const change = isPartial && lost !== gained ? parts.filter(Boolean).join(" and ") : whole;
  const pair: TypePair = {
    flow: context.isAssigned ? { ...context.flow, in: yes } : context.flow,
    takesOld: every(removed, (type) => walk.subtyping.fits(type, newType, true)),
    // A `Promise<void>` is mostly awaited for nothing, but is also passed on as one.
    fitsOld:
      isKeyword(oldType, "void") && context.flow.in === no
        ? maybe
        : every(added, (type) => walk.subtyping.fits(type, oldType, false)),
    any: fateOfAny(removed, added),
    isNewValue: isConstant(walk, context) && isOtherValue(oldType, newType),
    change,
  };
  walk.drafts.push(...judge("type", pair, context).slice(0, 1));
}

function isConstant({ table }: Walk, { refs, steps }: ComparisonContext): boolean {
  return (
    refs.old !== undefined &&
    table.get(refs.old).form === "const" &&
    steps.every((label) => /^(property|element) /.test(label))
  );
}

/** A literal became another of its primitive, or that primitive; or a list of literals became another. */
function isOtherValue(oldType: Type, newType: Type): boolean {
  const isList = (type: Type) =>
    type.kind === "tuple" && type.readonly === true && type.elements.every((it) => it.type.kind === "literal");
  const primitive = primitiveOf(oldType);
  return primitive
    ? primitive === primitiveOf(newType) || isKeyword(newType, primitive)
    : isList(oldType) && isList(newType);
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
