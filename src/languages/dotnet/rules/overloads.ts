import type { ApiMember, Parameter } from "../api.js";
import type { LoneMember } from "../compare/cases.js";
import { converts } from "../compare/conversions.js";
import type { Library } from "../compare/library.js";
import { isProtected } from "../compare/reach.js";
import { arityOf, instantiate, parametersOf, requiredCount } from "../compare/signatures.js";
import { symbolName } from "../listing/index.js";
import { priorityAttribute, priorityOf, takesShortCall } from "./calls.js";
import { when, type Rule } from "./rule.js";
import { nameOf } from "./words.js";

// Each new overload is weighed against each old one. No written API has this many; generated ones are passed over.
const mostOverloads = 200;

/** The old overloads that are still there, as they are now, and whose callers can see the new one. */
function rivalsOf({ library, type, member, other }: LoneMember): ApiMember[] {
  const olds = other.library.overloads(other.type, member.name);
  if (olds.length === 0 || olds.length > mostOverloads || member.operator || member.override) return [];
  const keys = new Set(olds.map(({ key }) => key));
  return library
    .overloads(type, member.name)
    .filter(
      (rival) => keys.has(rival.key) && rival.static === member.static && (isProtected(rival) || !isProtected(member)),
    );
}

function describe(added: LoneMember, rival: ApiMember): string {
  const types = parametersOf(rival).map(({ type }) => nameOf(type, { ...added, member: rival }));
  return `${symbolName(added.type, rival).replace(/^.*\./, "")}(${types.join(", ")})`;
}

/** The parameters in which two overloads differ, where a call with all of the rival's arguments could fit both. */
function differences(library: Library, added: ApiMember, rival: ApiMember): { mine: Parameter; theirs: Parameter }[] {
  const count = parametersOf(rival).length;
  if (requiredCount(added) > count || parametersOf(added).length < count) return [];
  return parametersOf(rival).flatMap((theirs, index) => {
    const mine = added.parameters?.[index] ?? theirs;
    const alike = mine.ref === theirs.ref && library.ancestor(mine.type).key === library.ancestor(theirs.type).key;
    return alike ? [] : [{ mine, theirs }];
  });
}

export const overloadAmbiguous: Rule = {
  id: "dotnet/overload-ambiguous",
  severity: "breaking",
  breaks: ["source"],
  reason: "A call that compiled now fits two overloads equally well.",
  advice: "Keep optional parameters on one overload only, or rank the two with [OverloadResolutionPriority].",
  memberAdded(added) {
    const rivals = rivalsOf(added).filter((rival) => priorityOf(rival) === priorityOf(added.member));
    const byDefaults = rivals.find((rival) => tiesByDefaults(added, rival));
    if (byDefaults) {
      return {
        message: `the new overload makes calls to ${describe(added, byDefaults)} ambiguous that leave out optional arguments`,
      };
    }
    const byNull = rivals.find(
      (rival) => tiesOnNull(added, added.member, rival) && !rivals.some((each) => tiesOnNull(added, each, rival)),
    );
    return (
      byNull && {
        message: `the new overload makes calls to ${describe(added, byNull)} ambiguous that pass null`,
        severity: "review",
      }
    );
  },
};

function tiesByDefaults({ library, type, member, other }: LoneMember, rival: ApiMember): boolean {
  const olds = other.library.overloads(other.type, member.name);
  const leavesOut = (each: ApiMember, count: number) =>
    each.parameters?.[count]?.optional && !each.parameters.at(-1)?.params;
  return parametersOf(rival).some((_, count) => {
    if (![member, rival].every((each) => leavesOut(each, count) && takesShortCall(each, rival, count))) return false;
    const fits = (each: ApiMember) => takesShortCall(each, rival, count);
    const wins = (each: ApiMember) => parametersOf(each).length === count || priorityOf(each) > priorityOf(rival);
    return olds.filter(fits).length === 1 && !library.overloads(type, member.name).filter(fits).some(wins);
  });
}

function tiesOnNull({ library }: LoneMember, member: ApiMember, rival: ApiMember): boolean {
  const [only, ...more] = differences(library, member, rival);
  if (!only || more.length > 0 || arityOf(member) !== arityOf(rival)) return false;
  const { mine, theirs } = only;
  if (parametersOf(member).length !== parametersOf(rival).length || mine.ref || theirs.ref || theirs.this) return false;
  const related = converts(library, mine.type, theirs.type) || converts(library, theirs.type, mine.type);
  return theirs.type.endsWith("?") && /^[^`].*[?!~]$/.test(mine.type) && !related;
}

export const overloadTakesCalls: Rule = {
  id: "dotnet/overload-takes-calls",
  severity: "review",
  breaks: ["behavior"],
  reason: "Once recompiled, some calls to the old overload go to the new one. That is safe if the two do the same.",
  advice: "Make the new overload do what the old one did for those arguments, or give it another name.",
  memberAdded(added) {
    if (comparesInstances(added))
      return { message: "the operator was added, and takes comparisons that were by reference" };
    const eclipsed = eclipsedInBase(added);
    if (eclipsed)
      return { message: `the new overload takes the calls that went to the inherited ${describe(added, eclipsed)}` };
    // A typed twin of these is bound by contract to agree with the one that takes an object.
    if (added.member.name === "Equals" || added.member.name === "CompareTo") return undefined;
    const rival = rivalsOf(added).find((each) => outranks(added, each));
    return rival && { message: `the new overload takes some calls that went to ${describe(added, rival)}` };
  },
};

function comparesInstances({ library, type, member, other }: LoneMember): boolean {
  if (member.name !== "op_Equality" || type.kind !== "class") return false;
  const ancestors = [other.type, ...other.library.bases(other.type).map(({ definition }) => definition)];
  const isFirst = ancestors.every((each) => each && other.library.overloads(each, member.name).length === 0);
  return isFirst && parametersOf(member).every((operand) => library.ancestor(operand.type).name === type.name);
}

/** The compiler prefers any method that fits in a class to a better one in its base. */
function eclipsedInBase({ library, type, member, other }: LoneMember): ApiMember | undefined {
  if (member.kind !== "method" || member.override || member.operator) return undefined;
  if (other.library.overloads(other.type, member.name).some(({ override }) => !override)) return undefined;
  return other.library
    .bases(other.type)
    .flatMap((base) =>
      (base.definition ? other.library.overloads(base.definition, member.name) : []).map((each) =>
        instantiate(each, base.arguments),
      ),
    )
    .find((each) => {
      const places = each.static === member.static ? differences(library, member, each) : [];
      const hidden = library.overloads(type, member.name).some(({ key, override }) => key === each.key && !override);
      return (
        !hidden &&
        places.length > 0 &&
        places.every(({ mine, theirs }) => !mine.ref && !theirs.ref && converts(library, theirs.type, mine.type))
      );
    });
}

const isMethodParameter = ({ type }: Parameter) => /^``\d+\W?$/.test(type);

function outranks({ library, member }: LoneMember, rival: ApiMember): boolean {
  const places = differences(library, member, rival);
  const lead = priorityOf(member) - priorityOf(rival);
  const fitsBetter = ({ mine, theirs }: (typeof places)[number]) =>
    converts(library, mine.type, theirs.type) ||
    (isMethodParameter(theirs) && !member.typeParameters) ||
    (isMethodParameter(mine) && theirs.type.startsWith("System.Object")) ||
    // A literal is an int that also converts to the other integer types.
    (mine.type === "System.Int32" && /^System\.(UInt\d+|Int16|S?Byte)$/.test(theirs.type)) ||
    (lead > 0 && converts(library, theirs.type, mine.type));
  return (
    lead >= 0 && places.length > 0 && places.every((place) => !place.mine.ref && !place.theirs.ref && fitsBetter(place))
  );
}

export const overloadPriorityChanged: Rule = {
  id: "dotnet/overload-priority-changed",
  severity: "review",
  breaks: ["behavior"],
  reason: "Once recompiled, calls may go to another overload than before.",
  advice: "Put [OverloadResolutionPriority] on the new overload, and leave the old ones as they are.",
  attribute: ({ name, on }) => when(name === priorityAttribute, `the overload priority of ${on.place} changed`),
};
