import { pairUp } from "../../../support/collections.js";
import { callKey, constructKey } from "../listing/declarations.js";
import type { Member, Named, Type } from "../model/api.js";
import { asWhole, bothWays, type Flow, least, maybe, no, through, yes } from "../model/flow.js";
import type { FlatMember, FlatShape } from "../model/table.js";
import { isKeyword, withoutUndefined } from "../model/types.js";
import type { Sides } from "../rules/rule.js";
import { type ComparisonContext, declaredAt, step, stepAgainst } from "./context.js";
import { compareOverloads } from "./overloads.js";
import { isCallbackField } from "./positions.js";
import { isImplied } from "./standard-types.js";
import { includesUndefined, withEqualUndefined } from "./unions.js";
import type { Walk } from "./walk.js";

/** Where a shape's parts are reported. Those of a declaration are symbols; those of any other object are steps. */
export interface Parts {
  inClass: boolean;
  areSymbols?: boolean;
  member(members: Sides<Member>, name: string): ComparisonContext;
  signatures(key: string): ComparisonContext;
}

export function nounFor(member: Member | undefined): string {
  return member?.index ? "index signature" : member?.method ? "method" : "property";
}

function stepsFrom(context: ComparisonContext): Parts {
  return {
    inClass: false,
    member: ({ old: oldMember, new: newMember }, name) => step(context, `${nounFor(oldMember ?? newMember)} ${name}`),
    signatures: (key) => (key === callKey ? { ...context, isAssigned: false } : step(context, "the constructor")),
  };
}

export function compareShapes(
  walk: Walk,
  oldShape: FlatShape,
  newShape: FlatShape,
  context: ComparisonContext,
  parts = stepsFrom(context),
): void {
  for (const pair of walk.byName.sharedBases(oldShape, newShape)) compareArguments(walk, ...pair, context);
  const pairs = pairUp(walk.byName.ownMembers(oldShape, newShape), walk.byName.ownMembers(newShape, oldShape), [
    ({ name }) => name,
  ]);
  const removed = pairs.flatMap((pair) => (pair.new ? [] : pair.old));
  const added = pairs.flatMap((pair) => (pair.old ? [] : pair.new));
  const gone = compareBases(walk, oldShape, newShape, removed, "old", context);
  const come = compareBases(walk, newShape, oldShape, added, "new", context);
  const isOpen = newShape.bases.some((base) => !walk.table.shapeOf(base));
  const isIndexed = newShape.members.some(({ name }) => name === "[key: string]");
  const hadIndex = oldShape.members.some(({ index }) => index);
  const isNameless = !context.exports || context.steps.some((label) => label.startsWith("parameter "));
  for (const { old: oldMember, new: newMember } of pairs) {
    const member = oldMember ?? newMember;
    if (gone.has(member) || come.has(member)) continue;
    const members = { old: oldMember, new: newMember };
    const here = declaredAt(parts.member(members, member.name), member.name, oldMember?.at, newMember?.at);
    walk.judge("tags", members, here);
    const inner = { ...here, unstable: here.unstable ?? (oldMember ?? newMember).unstable };
    if (oldMember && newMember && (isKeyword(oldMember.type, "unread") || isKeyword(newMember.type, "unread")))
      continue;
    const isCovered = isOpen || (isIndexed && !member.index);
    walk.judge(
      "member",
      {
        ...members,
        flow: !oldMember && isImplied(member, oldShape) ? { ...context.flow, in: no } : context.flow,
        inClass: parts.inClass,
        isNameless,
        isCovered,
        hadIndex,
        takesUndefined: explicitUndefined(walk, members),
      },
      oldMember ? inner : { ...inner, unstable: here.unstable },
    );
    if (!oldMember || !newMember) continue;
    const compare = () => compareMemberTypes(walk, oldMember, newMember, inner, parts.inClass);
    if (parts.areSymbols) walk.withinBudget(inner, compare);
    else compare();
  }
  for (const [key, list] of [
    [callKey, "calls"],
    [constructKey, "constructs"],
  ] as const) {
    if (oldShape[list].length + newShape[list].length > 0)
      compareOverloads(walk, oldShape[list], newShape[list], parts.signatures(key));
  }
}

/** Whether each side of an optional property takes `undefined` by its type. An alias that both use answers for itself. */
function explicitUndefined({ table, byName }: Walk, { old: oldMember, new: newMember }: Sides<Member>): Sides<boolean> {
  if (!oldMember?.optional || !newMember?.optional) return {};
  const [old, next] = [oldMember, newMember].map(({ type }) => includesUndefined(table, type));
  return old === next || byName.same(oldMember.type, newMember.type) ? {} : { old, new: next };
}

/** Reports the bases that only `shape` has, and gives the members that those findings stand for. */
function compareBases(
  walk: Walk,
  shape: FlatShape,
  other: FlatShape,
  unmatched: FlatMember[],
  side: "old" | "new",
  context: ComparisonContext,
): Set<FlatMember> {
  const { table, byName } = walk;
  const lineage = other.bases.flatMap((base) => [
    base,
    ...table.namesOf(base).flatMap((name) => table.ancestors(name)),
  ]);
  const told = new Set<FlatMember>();
  for (const base of shape.bases) {
    const isKept = lineage.some(
      (it) => byName.sharedName(base, it) ?? (base.kind !== "named" && byName.same(base, it)),
    );
    if (isKept) continue;
    const members = unmatched.filter(({ via }) => via === base);
    const resolved = table.resolve(base);
    const isClass =
      resolved.kind === "named" &&
      table.get(resolved.ref).form === "class" &&
      !walk.pairing.isUnpaired(resolved.ref) &&
      context.steps.length === 0;
    const name = walk.printer.type(base);
    const pair = { [side]: name, members, flow: context.flow, isClass, isUnresolved: !table.shapeOf(base) };
    walk.judge("base", pair, { ...context, subject: name });
    for (const member of members) told.add(member);
  }
  return told;
}

function compareMemberTypes(
  walk: Walk,
  oldMember: Member,
  newMember: Member,
  context: ComparisonContext,
  inClass: boolean,
): void {
  const typeOf = ({ type, optional }: Member): Type => (optional ? withoutUndefined(type) : type);
  const isMethod = oldMember.method === true;
  const isCallback = inClass && isCallbackField(walk.table, oldMember);
  const isField = inClass && !isCallback && !isMethod && !oldMember.readonly && !newMember.readonly;
  const hasSetter = oldMember.accepts ?? newMember.accepts;
  const own = asWhole(isMethod && !context.isEcho ? flowOfMethod(context.flow) : context.flow);
  const flow = oldMember.abstract ? bothWays : isCallback ? assignedCallback : own;
  // Turning optional is reported by itself, so `undefined` moving between the type and the mark is no change here.
  const [oldType, newType] =
    oldMember.optional === newMember.optional
      ? [typeOf(oldMember), typeOf(newMember)]
      : [withoutUndefined(oldMember.type), withoutUndefined(newMember.type)];
  const types =
    (oldMember.optional ?? newMember.optional)
      ? withEqualUndefined(walk.table, oldType, newType)
      : ([oldType, newType] as const);
  walk.compareTypes(...types, {
    ...context,
    flow,
    isMethod,
    isIndex: oldMember.index,
    isAssigned: isField && !hasSetter,
  });
  if (hasSetter && !oldMember.readonly && !newMember.readonly) {
    walk.compareTypes(
      oldMember.accepts ?? oldMember.type,
      newMember.accepts ?? newMember.type,
      stepAgainst(context, "the setter's parameter"),
    );
  }
}

/** Few call a callback that they have assigned. */
const assignedCallback: Flow = { in: yes, out: maybe };

/** Whoever may hold the object calls its methods, unless they wrote it themselves. */
function flowOfMethod(flow: Flow): Flow {
  return flow.out === maybe && flow.in !== yes ? { ...flow, out: yes } : flow;
}

export function compareArguments(walk: Walk, oldType: Named, newType: Named, context: ComparisonContext): void {
  const { name, typeParameters } = walk.table.get(oldType.ref);
  const pairs = walk.byName.argumentPairs(oldType, newType);
  pairs.forEach(([before, after, index]) => {
    const label =
      pairs.length > 1 ? `the ${name}'s type argument ${typeParameters[index]?.name}` : `the ${name}'s type argument`;
    const variance = walk.usage.variance(oldType.ref, index);
    // The compiler compares the parameters of methods leniently, so an input that held `any` likely takes as much now.
    const isLoosened =
      context.flow.out === no && variance.out === yes && isKeyword(before, "any") && isKeyword(after, "unknown");
    const flow = through(context.flow, isLoosened ? { ...variance, in: least(variance.in, maybe) } : variance);
    const users = variance.in === no ? context.users : undefined;
    // No value could have had an argument beyond the constraint, so `any` took no more than that does.
    const constraint = typeParameters[index]?.constraint;
    const isBounded = constraint && isKeyword(before, "any") && context.flow.out === no;
    if (!isBounded || !walk.byName.same(walk.table.instantiate(oldType)(constraint), after))
      walk.compareTypes(before, after, { ...step(context, label, flow), users });
  });
}
