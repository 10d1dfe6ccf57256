/** One edit can change several members. These steps leave one finding for it, where the edit was made. */
import type { ApiMember } from "../api.js";
import type { MemberIn, Pair, TypeIn } from "./cases.js";
import type { MemberChange } from "./compare-members.js";
import { judgeMember } from "./judge-member.js";
import { gravest, joined } from "./judgements.js";
import { parametersOf } from "./signatures.js";

export function withoutEchoes(types: Pair<TypeIn>, all: MemberChange[]): MemberChange[] {
  const changes = all
    .map((change) => withoutInherited(change, types))
    .filter(({ judgements }) => judgements.length > 0);
  if (types.old.type.kind !== types.next.type.kind) return changes.filter(changesMoreThanKind);
  if (types.old.type.record && types.next.type.record) return joinRecordParameters(changes);
  return types.old.type.static ? joinExtensionAccessors(changes) : changes;
}

/** Classes and structs differ in their members' modifiers and nullability, and as records in `init`. */
function changesMoreThanKind({ old, next, judgements }: MemberChange): boolean {
  return !old || !next || judgements.some(({ rule }) => rule.signature ?? rule.parameter);
}

const memberOf = (change: MemberChange) => (change.old ?? change.next)?.member;

/** The member that this one overrides, where the library lists it and so reports its changes. */
function overridden(side: MemberIn): MemberIn | undefined {
  const base =
    side.member.override && !side.inheritedFrom ? side.library.inheritedMember(side.type, side.member) : undefined;
  return base?.inheritedFrom && side.library.types.has(base.inheritedFrom.name) ? base : undefined;
}

function wentWithBase({ library, type, member }: MemberIn, next: TypeIn): boolean {
  const base = member.override && library.inheritedMember(type, member)?.inheritedFrom;
  return base ? !next.library.bases(next.type).some(({ name }) => name === base.name) : false;
}

/** An override has to follow the member that it overrides, except in its parameters' names and defaults, and its attributes. */
function withoutInherited(change: MemberChange, types: Pair<TypeIn>): MemberChange {
  if (change.old && !change.next && wentWithBase(change.old, types.next)) return { ...change, judgements: [] };
  const old = change.old && overridden(change.old);
  if (!old) return change;
  if (!change.next) return { ...change, judgements: [] };
  const isGone = change.next.inheritedFrom !== undefined;
  const next = isGone ? change.next : overridden(change.next);
  const stillBase = types.next.library.bases(types.next.type).some(({ name }) => name === old.inheritedFrom?.name);
  if (!next || !stillBase) return change;
  if (old.member.key !== next.member.key) return { ...change, judgements: [] };
  const forced = judgeMember({
    old: { ...types.old, member: old.member },
    next: { ...types.next, member: next.member },
  })
    .map(({ rule }) => rule)
    .filter(
      (rule) =>
        !rule.parameter && !rule.attribute && !rule.annotated && !rule.memberOtherwise && (isGone || !rule.slot),
    );
  return { ...change, judgements: change.judgements.filter(({ rule }) => !forced.includes(rule)) };
}

/** `lead` takes on the grades of `echoes`, and keeps its words. */
function absorb(changes: MemberChange[], lead: MemberChange, echoes: MemberChange[]): MemberChange[] {
  const first = gravest(lead.judgements);
  if (!first || echoes.length === 0) return changes;
  const all = {
    ...joined(
      first,
      echoes.flatMap(({ judgements }) => judgements),
    ),
    message: first.message,
  };
  const merged = { ...lead, judgements: lead.judgements.map((each) => (each === first ? all : each)), covers: echoes };
  return changes.filter((change) => !echoes.includes(change)).map((change) => (change === lead ? merged : change));
}

const namesOf = (member: ApiMember) =>
  parametersOf(member)
    .map(({ name }) => name)
    .join();

/** A positional parameter is also a property and a parameter of Deconstruct. */
function joinRecordParameters(changes: MemberChange[]): MemberChange[] {
  const isPrimary = ({ library, type, member }: MemberIn) =>
    member.kind === "constructor" &&
    (!member.parameters || library.overloads(type, "Deconstruct").some((each) => namesOf(each) === namesOf(member)));
  const lead = changes.find(({ old, next }) => old && next && isPrimary(old) && isPrimary(next));
  if (!lead?.old || !lead.next) return changes;
  const [olds, nexts] = [lead.old.member, lead.next.member];
  const onlyIn = (one: ApiMember, other: ApiMember) =>
    parametersOf(one).filter(
      ({ name, type }) => !parametersOf(other).some((each) => each.name === name && each.type === type),
    );
  const touched = new Set([...onlyIn(olds, nexts), ...onlyIn(nexts, olds)].map(({ name }) => name));
  const echoes = changes.filter((change) => {
    const member = memberOf(change);
    if (member?.name === "Deconstruct") return [olds, nexts].some((each) => namesOf(each) === namesOf(member));
    const retyped = [olds, nexts].every((each) => parametersOf(each).some(({ name }) => name === member?.name));
    return member?.kind === "property" && touched.has(member.name) && (retyped || !change.old || !change.next);
  });
  return absorb(changes, lead, echoes);
}

/** An extension property is a pair of static methods. */
function joinExtensionAccessors(changes: MemberChange[]): MemberChange[] {
  const accessors = changes.filter((change) => memberOf(change)?.extension?.kind === "property");
  const signatureOf = (change: MemberChange) => {
    const member = memberOf(change);
    return `${member?.name.slice("get_".length)} ${member?.extension?.receiver} ${!change.old} ${!change.next}`;
  };
  return accessors
    .filter((change) => memberOf(change)?.name.startsWith("get_"))
    .reduce(
      (rest, getter) =>
        absorb(
          rest,
          getter,
          accessors.filter((each) => each !== getter && signatureOf(each) === signatureOf(getter)),
        ),
      changes,
    );
}
