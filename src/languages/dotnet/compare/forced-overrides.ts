/** An override has to follow the member that it overrides. What it is forced to change is reported on that member. */
import type { Match } from "../rules/rule.js";
import type { Both, MemberIn, TypeIn } from "../model/cases.js";
import type { Rule } from "../rules/rule.js";
import { judgeMember } from "./judge-member.js";
import type { MemberChange } from "./matches.js";

/** The change's matches, less those that its base member's change accounts for. */
export function ownMatches({ old, new: next, matches }: MemberChange, types: Both<TypeIn>): Match[] {
  const oldBase = old && overridden(old);
  const owner = oldBase?.inheritedFrom?.name;
  if (!oldBase || owner === undefined) return matches;
  const isListed = types.old.library.types.has(owner);
  const isStillBase = types.new.library.bases(types.new.type).some(({ name }) => name === owner);
  if (!next) return isListed || !isStillBase ? [] : matches;

  const newBase = next.inheritedFrom ? next : overridden(next);
  if (!newBase || !isListed || !isStillBase) return matches;
  if (oldBase.member.key !== newBase.member.key) return [];
  const ofBase = judgeMember({
    old: { ...types.old, member: oldBase.member },
    new: { ...types.new, member: newBase.member },
  });
  // While the override is there, it says for itself whether it is sealed or abstract.
  const forced = ofBase
    .map(({ rule }) => rule)
    .filter((rule) => !isOverridesChoice(rule) && (next.inheritedFrom ?? !rule.slot));
  return matches.filter(({ rule }) => !forced.includes(rule));
}

function overridden({ library, type, member, inheritedFrom }: MemberIn): MemberIn | undefined {
  return member.override && !inheritedFrom ? library.inheritedMember(type, member) : undefined;
}

/** Parameter names, defaults and attributes are an override's own. */
function isOverridesChoice({ parameter, attribute, annotated, memberOtherwise }: Rule): boolean {
  return [parameter, attribute, annotated, memberOtherwise].some(Boolean);
}
