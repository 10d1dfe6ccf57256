/** One edit can change several members. These steps leave one finding for it, where the edit was made. */
import { groupBy } from "../../../support/collections.js";
import type { ApiMember } from "../model/api.js";
import { setsRequiredMembers } from "../rules/member-modifiers.js";
import type { MemberIn, Pair, TypeIn } from "../model/cases.js";
import type { MemberChange } from "./compare-members.js";
import { gravest, joined } from "./matches.js";
import { ownJudgements } from "./forced-overrides.js";
import { isCopyConstructor } from "../model/extensibility.js";
import { parametersOf } from "../model/signatures.js";

export function withoutEchoes(types: Pair<TypeIn>, all: MemberChange[]): MemberChange[] {
  const [old, next] = [types.old.type, types.next.type];
  const changes = all
    .map((change) => ({ ...change, judgements: ownJudgements(change, types) }))
    .filter(({ judgements }) => judgements.length > 0);
  if (old.kind !== next.kind) return changes.filter(changesMoreThanKind);
  if (old.record && next.record) return joinRecordParameters(changes.filter((change) => !followsRequired(change)));
  return old.static ? joinExtensionAccessors(changes) : changes;
}

/** Classes and structs differ in their members' modifiers and nullability, and as records in `init`. */
function changesMoreThanKind({ old, next, judgements }: MemberChange): boolean {
  return !old || !next || judgements.some(({ rule }) => rule.signature ?? rule.parameter);
}

const memberOf = (change: MemberChange) => (change.old ?? change.next)?.member;

/** `lead` takes on the grades of `echoes`, and keeps its words. */
function absorb(lead: MemberChange, echoes: MemberChange[]): MemberChange {
  const first = gravest(lead.judgements);
  if (!first) return lead;
  const echoed = echoes.flatMap(({ judgements }) => judgements);
  const all = { ...joined(first, echoed), message: first.message };
  return { ...lead, judgements: lead.judgements.map((each) => (each === first ? all : each)), covers: echoes };
}

function sameNames(left: ApiMember, right: ApiMember): boolean {
  const [names, others] = [left, right].map((member) => parametersOf(member).map(({ name }) => name));
  return String(names) === String(others);
}

function isPrimaryConstructor({ library, type, member }: MemberIn): boolean {
  if (member.kind !== "constructor") return false;
  return !member.parameters || library.overloads(type, "Deconstruct").some((each) => sameNames(each, member));
}

/** The compiler marks the copy constructor once a member is required. */
function followsRequired({ next, judgements }: MemberChange): boolean {
  return (
    next !== undefined && isCopyConstructor(next) && judgements.every(({ subject }) => subject === setsRequiredMembers)
  );
}

/** A positional parameter is also a property and a parameter of Deconstruct. */
function joinRecordParameters(changes: MemberChange[]): MemberChange[] {
  const lead = changes.find(({ old, next }) => old && next && isPrimaryConstructor(old) && isPrimaryConstructor(next));
  if (!lead?.old || !lead.next) return changes;
  const constructors = [lead.old.member, lead.next.member];
  const isEcho = (change: MemberChange) => {
    const member = memberOf(change);
    if (member?.name === "Deconstruct") return constructors.some((each) => sameNames(each, member));
    const [from, to] = constructors.map((each) => parametersOf(each).find(({ name }) => name === member?.name)?.type);
    const sameCourse = !change.old === !from && !change.next === !to;
    return member?.kind === "property" && from !== to && sameCourse;
  };
  const group = [lead, ...changes.filter(isEcho)];
  // What is harmless in the constructor may not be in the property, whose words then explain the grade.
  const worst = gravest(group.flatMap(({ judgements }) => judgements));
  const speaker = group.find(({ judgements }) => worst && judgements.includes(worst)) ?? lead;
  return [
    absorb(
      speaker,
      group.filter((change) => change !== speaker),
    ),
    ...changes.filter((change) => !group.includes(change)),
  ];
}

/** An extension property is a pair of static methods. */
function joinExtensionAccessors(changes: MemberChange[]): MemberChange[] {
  const propertyOf = (change: MemberChange) => {
    const member = memberOf(change);
    if (member?.extension?.kind !== "property") return change;
    return [member.name.slice("get_".length), member.extension.receiver, !change.old, !change.next].join(" ");
  };
  const getterFirst = (change: MemberChange) => Number(memberOf(change)?.name.startsWith("set_"));
  return [...groupBy(changes, propertyOf).values()].map((accessors) => {
    const [lead, ...echoes] = accessors.sort((left, right) => getterFirst(left) - getterFirst(right));
    return absorb(lead, echoes);
  });
}
