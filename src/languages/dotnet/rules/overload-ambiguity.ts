import { breaksSource } from "../../kit/rule.js";
import type { ApiMember, TypeRef } from "../model/api.js";
import type { LoneMember, ParameterPair } from "../model/cases.js";
import { converts, isInterface } from "../model/conversions.js";
import type { Library } from "../model/library.js";
import { arityOf, parametersOf, sameType } from "../model/signatures.js";
import { substituteType } from "../model/type-ref.js";
import { type Contest, contests, type Difference, formsOf, isByValue, usesDefaults } from "./call-forms.js";
import { priorityOf, takesShortCall } from "./calls.js";
import { describeRival, rivalsOf } from "./overload-rivals.js";
import type { Result, Rule } from "./rule.js";
import { nameOf } from "./words.js";

export const overloadAmbiguous: Rule = {
  id: "dotnet/overload-ambiguous",
  ...breaksSource,
  reason: "A call that used to compile now matches two overloads equally well, so it is ambiguous.",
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
  if (!contest || !place) return undefined;
  if (contest.places.every((each) => each.mine.ref === "out" && each.theirs.ref === "out")) return '"out var"';
  if (more.length > 0) return undefined;
  const [mine, theirs] = [place.mine.type, place.theirs.type];
  if (!isByValue(place) || converts(added.library, mine, theirs) || converts(added.library, theirs, mine))
    return undefined;
  // Any two reference types tie on a literal null. That counts only where the old parameter invites null.
  const invitesNull = theirs.endsWith("?") || isNullableValue(theirs);
  if (invitesNull && (/^[^`].*[?!~]$/.test(mine) || isNullableValue(mine)) && !place.theirs.this) return "null";
  if (!place.theirs.this && takeSameLambdas(added.library, mine, theirs)) return "a lambda";
  const common = commonSources(added.other.library, place).find((type) => !isSettled(added, contest, place, type));
  return common && `a value of type ${nameOf(common, added)}`;
}

const isNullableValue = (type: TypeRef) => type.startsWith("System.Nullable`1<");

/** A lambda need not declare the types of its parameters, so only their number and its result tell delegates apart. */
function takeSameLambdas(library: Library, ...types: [TypeRef, TypeRef]): boolean {
  const [mine, theirs] = types.map((type) => delegateShape(library, type));
  return mine !== undefined && mine.count === theirs?.count && sameType(mine.result, theirs.result);
}

function delegateShape(library: Library, type: TypeRef): { count: number; result: TypeRef } | undefined {
  const { name, definition, arguments: typeArguments } = library.ancestor(type);
  const last = typeArguments.at(-1) ?? "";
  if (name === "System.Linq.Expressions.Expression`1") return delegateShape(library, last);
  if (/^System\.Action(`|$)/.test(name)) return { count: typeArguments.length, result: "System.Void" };
  if (name.startsWith("System.Func`")) return { count: typeArguments.length - 1, result: last };
  const invoke = definition?.kind === "delegate" ? definition.members[0] : undefined;
  if (!invoke || parametersOf(invoke).some(({ ref }) => ref)) return undefined;
  return { count: parametersOf(invoke).length, result: substituteType(invoke.type, typeArguments) };
}

/** Types that convert to both: the library's own, those that it mentions, the usual collections, or an int. */
function commonSources(library: Library, { mine, theirs }: Difference): TypeRef[] {
  const targets = [mine.type, theirs.type];
  const candidates = targets.includes("System.Decimal") ? ["System.Int32"] : [];
  if (targets.some((type) => isInterface(library, type))) {
    candidates.push(
      ...targets.flatMap((type) => collectionsOf(library.ancestor(type).arguments)),
      ...[...library.api.types, ...(library.api.mentioned ?? [])]
        .filter((type) => !type.typeParameters && type.interfaces)
        .map(({ name }) => name),
    );
  }
  return candidates.filter((source) => targets.every((target) => converts(library, source, target)));
}

function collectionsOf(typeArguments: readonly TypeRef[]): TypeRef[] {
  const names = [[], ["List`1", "HashSet`1"], ["Dictionary`2"]][typeArguments.length] ?? [];
  return names.map((name) => `System.Collections.Generic.${name}<${typeArguments.join()}>`);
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
