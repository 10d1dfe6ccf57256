import { breaksSource } from "../../kit/rule.js";
import type { ApiMember, TypeRef } from "../model/api.js";
import type { LoneMember, ParameterPair } from "../model/cases.js";
import { converts, isInterface } from "../model/conversions.js";
import type { Library } from "../model/library.js";
import { arityOf, parametersOf } from "../model/signatures.js";
import { type Contest, contests, type Difference, formsOf, isByValue, usesDefaults } from "./call-forms.js";
import { priorityOf, takesShortCall } from "./calls.js";
import { describeRival, rivalsOf } from "./overload-rivals.js";
import type { Result, Rule } from "./rule.js";
import { nameOf } from "./words.js";

export const overloadAmbiguous: Rule = {
  id: "dotnet/overload-ambiguous",
  ...breaksSource,
  reason: "A call that compiled now fits two overloads equally well.",
  advice: "Keep optional parameters on one overload only, or rank the two with [OverloadResolutionPriority].",
  memberAdded: (added) => ambiguityByDefaults(added, "the new overload") ?? ambiguityByArgument(added),
  parameter: ambiguityByNewDefault,
};

export function ambiguityByNewDefault({ old, new: next, of }: ParameterPair): string | undefined {
  if (old.optional || !next.optional) return undefined;
  return ambiguityByDefaults({ ...of.new, other: of.old }, `the new default of ${next.name}`);
}

function equalRivals(added: LoneMember): ApiMember[] {
  return rivalsOf(added).filter((rival) => priorityOf(rival) === priorityOf(added.member));
}

function ambiguityByDefaults(added: LoneMember, cause: string): string | undefined {
  const rival = equalRivals(added).find((each) => parametersOf(each).some((_, count) => tiesAt(added, each, count)));
  return rival && `${cause} makes some calls to ${describeRival(added, rival)} ambiguous`;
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

/** These need one kind of argument, which consumers may never pass. */
function ambiguityByArgument(added: LoneMember): Result | undefined {
  const rivals = equalRivals(added);
  for (const rival of rivals) {
    const argument = tyingArgument(added, added.member, rival);
    if (argument && !rivals.some((each) => tyingArgument(added, each, rival) === argument)) {
      const message = `the new overload makes passing ${argument} to ${describeRival(added, rival)} ambiguous`;
      return { message, severity: "review" };
    }
  }
  return undefined;
}

/** In words, an argument that suits the two equally well. */
function tyingArgument(added: LoneMember, member: ApiMember, rival: ApiMember): string | undefined {
  if (arityOf(member) !== arityOf(rival)) return undefined;
  const contest = contests(added.library, member, rival).find(
    ({ mine, theirs }) => !mine.expanded && !theirs.expanded && !usesDefaults(mine) && !usesDefaults(theirs),
  );
  const [place, ...more] = contest?.places ?? [];
  if (!contest || !place || more.length > 0) return undefined;
  if (place.mine.ref === "out" && place.theirs.ref === "out") return '"out var"';
  const [mine, theirs] = [place.mine.type, place.theirs.type];
  if (!isByValue(place) || converts(added.library, mine, theirs) || converts(added.library, theirs, mine))
    return undefined;
  // Any two reference types tie on a literal null. That counts only where the old parameter invites null.
  const invitesNull = theirs.endsWith("?") || isNullableValue(theirs);
  if (invitesNull && (/^[^`].*[?!~]$/.test(mine) || isNullableValue(mine)) && !place.theirs.this) return "null";
  const common = commonSources(added.other.library, place).find((type) => !isSettled(added, contest, place, type));
  return common && `a value of type ${nameOf(common, added)}`;
}

const isNullableValue = (type: TypeRef) => type.startsWith("System.Nullable`1<");

/** Types that convert to both: the library's own, a list, or an int. */
function commonSources(library: Library, { mine, theirs }: Difference): TypeRef[] {
  const targets = [mine.type, theirs.type];
  const [item] = library.ancestor(theirs.type).arguments;
  const candidates = targets.includes("System.Decimal") ? ["System.Int32"] : [];
  if (targets.some((type) => isInterface(library, type))) {
    if (item) candidates.push(`System.Collections.Generic.List\`1<${item}>`);
    candidates.push(
      ...library.api.types.filter((type) => !type.typeParameters && type.interfaces).map(({ name }) => name),
    );
  }
  return candidates.filter((source) => targets.every((target) => converts(library, source, target)));
}

/** Whether a third overload suits the argument better than both. */
function isSettled(
  { library, type, member }: LoneMember,
  { theirs }: Contest,
  place: Difference,
  argument: TypeRef,
): boolean {
  const index = theirs.parameters.indexOf(place.theirs);
  const isBetween = (between: TypeRef) =>
    converts(library, argument, between) &&
    [place.mine, place.theirs].every((each) => converts(library, between, each.type));
  return library
    .overloads(type, member.name)
    .flatMap((each) => formsOf(library, each, theirs.parameters.length))
    .some(({ parameters }) => isBetween(parameters[index]?.type ?? ""));
}
