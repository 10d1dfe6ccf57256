import { groupBy } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type { ApiMember } from "../model/api.js";
import type { Both, MemberIn, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import { typeInId } from "../model/ids.js";
import { arityOf, parametersOf } from "../model/signatures.js";

export interface MemberMatch {
  /** Those that differ. One side is inherited where a member moved to a base, or an override came or went. */
  changed: Both<MemberIn>[];
  added: ApiMember[];
  removed: ApiMember[];
}

// Weighing every overload against every other is quadratic. Past this many pairs, they must start alike.
const mostCandidates = 10_000;

/** Pairs members by signature, then with inherited members, then with the likeliest overload that is left. */
export function matchMembers(types: Both<TypeIn>, members: Both<readonly ApiMember[]>): MemberMatch {
  const [removed, added] = [new Set(members.old), new Set(members.new)];
  const changed: Both<MemberIn>[] = [];
  const pair = (old: ApiMember, next: ApiMember) => {
    if (!removed.has(old) || !added.has(next)) return;
    removed.delete(old);
    added.delete(next);
    if (!same(old, next)) changed.push({ old: { ...types.old, member: old }, new: { ...types.new, member: next } });
  };

  const byKey = groupBy(added, ({ key }) => key);
  // IL allows overloads that differ in what a key leaves out, so those that are the same go first.
  for (const old of removed) byKey.get(old.key)?.forEach((next) => same(old, next) && pair(old, next));
  for (const old of removed) byKey.get(old.key)?.forEach((next) => pair(old, next));

  for (const member of removed) {
    const next = types.new.library.inheritedMember(types.new.type, member);
    if (next && removed.delete(member)) changed.push({ old: { ...types.old, member }, new: next });
  }
  for (const member of added) {
    const old = member.override && types.old.library.inheritedMember(types.old.type, member);
    if (old && added.delete(member)) changed.push({ old, new: { ...types.new, member } });
  }

  for (const { old, new: next } of candidates([...removed], [...added])) pair(old, next);
  return { changed, added: [...added], removed: [...removed] };
}

function familyOf({ name, type, parameters }: ApiMember): string {
  if (name !== "op_Implicit" && name !== "op_Explicit") return name;
  return `${parameters?.map((parameter) => typeInId(parameter.type)).join()} to ${typeInId(type)}`;
}

/** Pairs that may be one member with a changed signature, the likeliest first. */
function candidates(olds: ApiMember[], news: ApiMember[], depth = 0): Both<ApiMember>[] {
  const keyOf = (member: ApiMember) => (depth === 0 ? familyOf(member) : member.parameters?.[depth - 1]?.type);
  const families = groupBy(news, keyOf);
  return [...groupBy(olds, keyOf)].flatMap(([key, family]) => {
    const others = families.get(key) ?? [];
    if (family.length * others.length <= mostCandidates) return ranked(family, others);
    return key === undefined ? [] : candidates(family, others, depth + 1);
  });
}

function ranked(olds: ApiMember[], news: ApiMember[]): Both<ApiMember>[] {
  const onlyChoice = olds.length === 1 && news.length === 1;
  return olds
    .flatMap((old) => news.map((next) => ({ old, new: next, ...likeness(old, next) })))
    .filter(({ old, new: next, shared }) => onlyChoice || shared > 0 || !old.parameters || !next.parameters)
    .sort((a, b) => b.score - a.score || compareText(a.old.key, b.old.key) || compareText(a.new.key, b.new.key));
}

function likeness(old: ApiMember, next: ApiMember): { shared: number; score: number } {
  const [olds, news] = [parametersOf(old), parametersOf(next)];
  let shared = 0;
  olds.forEach(({ name, type }, index) => {
    if (news.some((other) => other.name === name)) shared += 2;
    if (news.some((other) => other.type === type)) shared += 2;
    if (news[index]?.type === type) shared += 1;
  });
  const traits = [old.type === next.type, old.static === next.static, arityOf(old) === arityOf(next)];
  return { shared, score: 2 * shared - olds.length - news.length + 2 * traits.filter(Boolean).length };
}
