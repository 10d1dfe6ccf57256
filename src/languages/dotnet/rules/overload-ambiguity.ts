import type { ApiMember } from "../api.js";
import type { LoneMember, ParameterPair } from "../compare/cases.js";
import { converts } from "../compare/conversions.js";
import { arityOf, parametersOf } from "../compare/signatures.js";
import { priorityOf, takesShortCall } from "./calls.js";
import { describeRival, differences, rivalsOf } from "./overload-rivals.js";
import type { Rule, Verdict } from "./rule.js";

export const overloadAmbiguous: Rule = {
  id: "dotnet/overload-ambiguous",
  severity: "breaking",
  breaks: ["source"],
  reason: "A call that compiled now fits two overloads equally well.",
  advice: "Keep optional parameters on one overload only, or rank the two with [OverloadResolutionPriority].",
  memberAdded: (added) => ambiguityByDefaults(added, "the new overload") ?? ambiguityByNull(added),
  parameter: ambiguityByNewDefault,
};

export function ambiguityByNewDefault({ old, next, of }: ParameterPair): Verdict | undefined {
  if (old.optional || !next.optional) return undefined;
  return ambiguityByDefaults({ ...of.next, other: of.old }, `the new default of ${next.name}`);
}

function equalRivals(added: LoneMember): ApiMember[] {
  return rivalsOf(added).filter((rival) => priorityOf(rival) === priorityOf(added.member));
}

function ambiguityByDefaults(added: LoneMember, cause: string): Verdict | undefined {
  const rival = equalRivals(added).find((each) => parametersOf(each).some((_, count) => tiesAt(added, each, count)));
  return rival && { message: `${cause} makes some calls to ${describeRival(added, rival)} ambiguous` };
}

/** Whether a call with `count` arguments went to `rival` alone, and now needs the defaults of either. */
function tiesAt({ library, type, member, other }: LoneMember, rival: ApiMember, count: number): boolean {
  const fits = (each: ApiMember) => takesShortCall(each, rival, count);
  const needsDefaults = ({ parameters = [] }: ApiMember) => parameters[count]?.optional && !parameters.at(-1)?.params;
  if (![member, rival].every((each) => needsDefaults(each) && fits(each))) return false;
  const [only, ...others] = other.library.overloads(other.type, member.name).filter(fits);
  const wins = (each: ApiMember) => parametersOf(each).length === count || priorityOf(each) > priorityOf(rival);
  return (
    only?.key === rival.key && others.length === 0 && !library.overloads(type, member.name).filter(fits).some(wins)
  );
}

/** Any two reference types tie on a literal null. That counts only where the old parameter invites null. */
function ambiguityByNull(added: LoneMember): Verdict | undefined {
  const rivals = equalRivals(added);
  const isNewTie = (rival: ApiMember) =>
    tiesOnNull(added, added.member, rival) && !rivals.some((each) => tiesOnNull(added, each, rival));
  const rival = rivals.find(isNewTie);
  if (!rival) return undefined;
  return {
    message: `the new overload makes passing null to ${describeRival(added, rival)} ambiguous`,
    severity: "review",
  };
}

function tiesOnNull({ library }: LoneMember, member: ApiMember, rival: ApiMember): boolean {
  if (arityOf(member) !== arityOf(rival) || parametersOf(member).length !== parametersOf(rival).length) return false;
  const [only, ...more] = differences(member, rival);
  if (!only || more.length > 0 || only.theirs.this) return false;
  const [mine, theirs] = [only.mine.type, only.theirs.type];
  const takesNull = /^[^`].*[?!~]$/.test(mine);
  return theirs.endsWith("?") && takesNull && !converts(library, mine, theirs) && !converts(library, theirs, mine);
}
