import { isMoreSevere, mostSevere } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import type { Named, Type } from "../model/api.js";
import { bothWays, every, inPieces, maybe, no, yes } from "../model/flow.js";
import { isKeyword, primitiveOf, refsIn } from "../model/types.js";
import type { TypePair } from "../rules/rule.js";
import { type ComparisonContext, type Draft, judge, step } from "./context.js";
import { describeChange } from "./description.js";
import { findCounterexample } from "./instances.js";
import { noteNamesakes } from "./namesakes.js";
import { compareArguments, compareShapes } from "./shapes.js";
import { withNodeTimer } from "./standard-types.js";
import { difference } from "./unions.js";
import type { Walk } from "./walk.js";

const deepest = 10;

/** Goes into two types as far as they are built alike, and judges the parts that differ. */
export function compareTypes(walk: Walk, oldType: Type, newType: Type, outer: ComparisonContext): void {
  if (walk.strict.same(oldType, newType)) return;
  noteNamesakes(walk, oldType, newType, outer);
  if (walk.byName.same(oldType, newType)) return;
  const follows =
    outer.follows ??
    (walk.bySpelling.same(oldType, newType) ? walk.table.reach(refsIn([oldType, newType])) : undefined);
  const context = {
    ...outer,
    follows,
    hiddenSources: outer.hiddenSources ?? (follows && walk.pairing.editedSourcesOf(oldType)),
    computedBy: outer.computedBy ?? walk.pairing.editedAliasOf(oldType),
  };
  if (compareAlike(walk, oldType, newType, context)) return;
  compareUnions(walk, oldType, withNodeTimer(walk.table, oldType, newType), context);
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
  // Nobody writes a handle as a literal, so a parameter that asks for less of one still accepts it.
  const [oldName] = table.namesOf(oldType);
  const isPassedBack = context.flow.out === no && oldName && walk.usage.isHandle(oldName.ref);
  if (isPassedBack && !walk.byName.sharedName(oldType, newType) && walk.subtyping.fits(oldType, newType, true) === yes)
    return false;
  const members = new Set(oldShape.members.map(({ name }) => name));
  const haveCommonGround =
    newShape.members.some(({ name }) => members.has(name)) || oldShape.calls.length * newShape.calls.length > 0;
  if (!haveCommonGround && names.some(({ ref }) => !table.isHidden(ref))) return false;

  const key =
    oldType.kind === "named" &&
    newType.kind === "named" &&
    JSON.stringify([
      pairing.ids.of(oldType),
      pairing.ids.of(newType),
      context.flow,
      context.unstable,
      !context.follows,
    ]);
  if (key && walk.entered.has(key)) return true;
  if (key) walk.entered.add(key);
  // Consumers may assign to the members of a field's object, but seldom write a new one.
  const flow = context.isAssigned && context.flow.in === no ? inPieces({ ...context.flow, in: maybe }) : context.flow;
  const isEcho = oldName && flow.out === yes && walk.usage.isEcho(oldName.ref);
  const inner: ComparisonContext = isEcho
    ? { ...context, isEcho, flow: { ...flow, out: maybe } }
    : { ...context, flow };
  withoutRepeats(walk, oldType, newType, inner, (here) => compareShapes(walk, oldShape, newShape, here));
  return true;
}

/** A type that contains itself shows each edit again at every level. Only a more severe finding is kept from those. */
function withoutRepeats(
  { table, drafts }: Walk,
  oldType: Type,
  newType: Type,
  context: ComparisonContext,
  compare: (context: ComparisonContext) => void,
): void {
  const [oldRef, newRef] = [oldType, newType].map((type) => table.namesOf(type).at(-1)?.ref);
  if (oldRef === undefined || newRef === undefined) return compare(context);
  const { within = [] } = context;
  const [key, start] = [`${oldRef} ${newRef}`, drafts.length];
  compare({ ...context, within: [...within, key] });
  const isRepeat = ({ target }: Draft) => target.within?.indexOf(key) !== target.within?.lastIndexOf(key);
  if (within.includes(key) || !drafts.slice(start).some(isRepeat)) return;
  if (!table.reach(table.mentions(oldRef)).has(oldRef)) return;
  const found = drafts.splice(start);
  const told = mostSevere(found.flatMap((draft) => (isRepeat(draft) ? [] : draft.severity)));
  drafts.push(...found.filter((draft) => !isRepeat(draft) || !told || isMoreSevere(draft.severity, told)));
}

/** Any type counts as a union here, if only of one. */
function compareUnions(walk: Walk, oldType: Type, newType: Type, context: ComparisonContext): void {
  const lacking = difference(walk.byName, oldType, newType);
  const isWhole = lacking[0][0] === oldType && lacking[1][0] === newType;
  const [removed, added] = isWhole ? lacking : compareCases(walk, ...lacking, context);
  if (removed.length + added.length === 0) return;

  const { change, difference: shown } = describeChange(walk, { oldType, newType, removed, added, isWhole });
  const pair: TypePair = {
    flow: context.isAssigned ? { ...context.flow, in: yes } : context.flow,
    takesOld: every(removed, (type) => walk.subtyping.fits(type, newType, true)),
    // A `Promise<void>` is mostly awaited for nothing, but is also passed on as one.
    fitsOld:
      isKeyword(oldType, "void") && context.flow.in === no
        ? maybe
        : every(added, (type) => walk.subtyping.fits(type, oldType, false)),
    any: fateOfAny(removed, added),
    isIndex: context.isIndex === true,
    isNewValue: isConstant(walk, context) && isOtherValue(oldType, newType),
    change,
  };
  if (!context.isInferred && !isKeyword(oldType, "void") && (pair.takesOld === maybe || pair.fitsOld === maybe))
    pair.counterexample = findCounterexample(walk, oldType, newType, isUtility(walk, context) ? bothWays : pair.flow);
  walk.drafts.push(...judge("type", pair, { ...context, difference: shown }).slice(0, 1));
}

/** Compares the members of two unions that are the same case, and returns the rest. */
function compareCases(walk: Walk, removed: Type[], added: Type[], context: ComparisonContext): [Type[], Type[]] {
  const isOnlyPair = removed.length === 1 && added.length === 1;
  const successors = groupBy(added, (type) => markOf(walk, type));
  const compared = new Set<Type>();
  for (const before of removed) {
    const mark = markOf(walk, before);
    const rivals = isOnlyPair ? added : mark === undefined ? [] : (successors.get(mark) ?? []);
    const after = rivals.find((type) => !compared.has(type));
    if (after && compareAlike(walk, before, after, isOnlyPair ? context : step(context, `the ${mark} case`)))
      compared.add(before).add(after);
  }
  return [removed.filter((type) => !compared.has(type)), added.filter((type) => !compared.has(type))];
}

/** A generic alias that is exported for its own sake. Consumers both supply and receive the types that it computes. */
function isUtility({ table, usage }: Walk, { refs, exports }: ComparisonContext): boolean {
  if (!exports || refs.old === undefined) return false;
  const { form, typeParameters } = table.get(refs.old);
  return form === "alias" && typeParameters.length > 0 && !usage.of(refs.old);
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
