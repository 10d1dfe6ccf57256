/** An override has to follow the member that it overrides. What it is forced to change is reported on that member. */
import type { Rule } from "../rules/rule.js";
import type { MemberIn, Pair, TypeIn } from "../model/cases.js";
import type { MemberChange } from "./compare-members.js";
import { judgeMember } from "./judge-member.js";
import type { Judgement } from "./matches.js";

/** The change's judgements, less those that its base member's change accounts for. */
export function ownJudgements({ old, next, judgements }: MemberChange, types: Pair<TypeIn>): Judgement[] {
  const oldBase = old && overridden(old);
  const owner = oldBase?.inheritedFrom?.name;
  if (!oldBase || owner === undefined) return judgements;
  const isListed = types.old.library.types.has(owner);
  const isStillBase = types.next.library.bases(types.next.type).some(({ name }) => name === owner);
  if (!next) return isListed || !isStillBase ? [] : judgements;

  const nextBase = next.inheritedFrom ? next : overridden(next);
  if (!nextBase || !isListed || !isStillBase) return judgements;
  if (oldBase.member.key !== nextBase.member.key) return [];
  const ofBase = judgeMember({
    old: { ...types.old, member: oldBase.member },
    next: { ...types.next, member: nextBase.member },
  });
  // While the override is there, it says for itself whether it is sealed or abstract.
  const forced = ofBase
    .map(({ rule }) => rule)
    .filter((rule) => !isOverridesChoice(rule) && (next.inheritedFrom ?? !rule.slot));
  return judgements.filter(({ rule }) => !forced.includes(rule));
}

function overridden({ library, type, member, inheritedFrom }: MemberIn): MemberIn | undefined {
  return member.override && !inheritedFrom ? library.inheritedMember(type, member) : undefined;
}

/** Parameter names, defaults and attributes are an override's own. */
function isOverridesChoice({ parameter, attribute, annotated, memberOtherwise }: Rule): boolean {
  return [parameter, attribute, annotated, memberOtherwise].some(Boolean);
}
