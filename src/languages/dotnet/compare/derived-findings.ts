/** One edit can change several members. These steps leave one finding for it, where the edit was made. */
import { groupBy } from "../../../support/collections.js";
import { mostSevereMatch } from "../../kit/rule.js";
import type { ApiMember } from "../model/api.js";
import type { Both, MemberIn, TypeIn } from "../model/cases.js";
import { isCopyConstructor } from "../model/extensibility.js";
import { parametersOf } from "../model/signatures.js";
import { setsRequiredMembers } from "../rules/member-modifiers.js";
import { ownMatches } from "./forced-overrides.js";
import { joined, type MemberChange } from "./matches.js";

export function mergeDerivedFindings(types: Both<TypeIn>, all: MemberChange[]): MemberChange[] {
  const [old, next] = [types.old.type, types.new.type];
  const changes = all
    .map((change) => ({ ...change, matches: ownMatches(change, types) }))
    .filter(({ matches }) => matches.length > 0);
  if (old.kind !== next.kind) return changes.filter(changesMoreThanKind);
  if (old.record && next.record) return joinRecordParameters(changes.filter((change) => !followsRequired(change)));
  return old.static ? joinExtensionAccessors(changes) : changes;
}

/** Classes and structs differ in their members' modifiers and nullability, and as records in `init`. */
function changesMoreThanKind({ old, new: next, matches }: MemberChange): boolean {
  return !old || !next || matches.some(({ rule }) => rule.signature ?? rule.parameter);
}

const memberOf = (change: MemberChange) => (change.old ?? change.new)?.member;

/** `lead` takes on the grades of `derived`, and keeps its words. */
function mergeInto(lead: MemberChange, derived: MemberChange[]): MemberChange {
  const first = mostSevereMatch(lead.matches);
  if (!first) return lead;
  const derivedMatches = derived.flatMap(({ matches }) => matches);
  const all = { ...joined(first, derivedMatches), message: first.message };
  return { ...lead, matches: lead.matches.map((each) => (each === first ? all : each)), covers: derived };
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
function followsRequired({ new: next, matches }: MemberChange): boolean {
  return (
    next !== undefined && isCopyConstructor(next) && matches.every(({ subject }) => subject === setsRequiredMembers)
  );
}

/** A positional parameter is also a property and a parameter of Deconstruct. */
function joinRecordParameters(changes: MemberChange[]): MemberChange[] {
  const lead = changes.find(
    ({ old, new: next }) => old && next && isPrimaryConstructor(old) && isPrimaryConstructor(next),
  );
  if (!lead?.old || !lead.new) return changes;
  const constructors = [lead.old.member, lead.new.member];
  const isDerived = (change: MemberChange) => {
    const member = memberOf(change);
    if (member?.name === "Deconstruct") return constructors.some((each) => sameNames(each, member));
    const [from, to] = constructors.map((each) => parametersOf(each).find(({ name }) => name === member?.name)?.type);
    const sameCourse = !change.old === !from && !change.new === !to;
    return member?.kind === "property" && from !== to && sameCourse;
  };
  const group = [lead, ...changes.filter(isDerived)];
  // What is harmless in the constructor may not be in the property, whose words then explain the grade.
  const worst = mostSevereMatch(group.flatMap(({ matches }) => matches));
  const main = group.find(({ matches }) => worst && matches.includes(worst)) ?? lead;
  return [
    mergeInto(
      main,
      group.filter((change) => change !== main),
    ),
    ...changes.filter((change) => !group.includes(change)),
  ];
}

/** An extension property is a pair of static methods. */
function joinExtensionAccessors(changes: MemberChange[]): MemberChange[] {
  const propertyOf = (change: MemberChange) => {
    const member = memberOf(change);
    if (member?.extension?.kind !== "property") return change;
    return [member.name.slice("get_".length), member.extension.receiver, !change.old, !change.new].join(" ");
  };
  const getterFirst = (change: MemberChange) => Number(memberOf(change)?.name.startsWith("set_"));
  return [...groupBy(changes, propertyOf).values()].map((accessors) => {
    const [lead, ...derived] = accessors.sort((left, right) => getterFirst(left) - getterFirst(right));
    return mergeInto(lead, derived);
  });
}
