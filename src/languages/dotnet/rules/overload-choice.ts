import type { ApiMember } from "../api.js";
import type { LoneMember } from "../compare/cases.js";
import { converts } from "../compare/conversions.js";
import { instantiate, parametersOf } from "../compare/signatures.js";
import { isMethodTypeParameter, priorityAttribute, priorityOf } from "./calls.js";
import { describeRival, differences, rivalsOf, type Difference } from "./overload-rivals.js";
import { when, type Rule } from "./rule.js";

export const overloadTakesCalls: Rule = {
  id: "dotnet/overload-takes-calls",
  severity: "review",
  breaks: ["behavior"],
  reason: "Once recompiled, some calls to the old overload go to the new one. That is safe if the two do the same.",
  advice: "Make the new overload do what the old one did for those arguments, or give it another name.",
  memberAdded(added) {
    if (isFirstEquality(added)) return { message: "the new operator takes comparisons that were by reference" };
    // A typed twin of these is bound by contract to agree with the one that takes an object.
    if (added.member.name === "Equals" || added.member.name === "CompareTo") return undefined;
    const rival = rivalsOf(added).find((each) => outranks(added, each)) ?? eclipsedInBase(added);
    return rival && { message: `the new overload takes some calls that went to ${describeRival(added, rival)}` };
  },
};

function isFirstEquality({ library, type, member, other }: LoneMember): boolean {
  if (member.name !== "op_Equality" || type.kind !== "class") return false;
  const ancestors = [other.type, ...other.library.bases(other.type).map(({ definition }) => definition)];
  const isFirst = ancestors.every((each) => each && other.library.overloads(each, member.name).length === 0);
  return isFirst && parametersOf(member).every((operand) => library.ancestor(operand.type).name === type.name);
}

function differOnlySo(member: ApiMember, rival: ApiMember, test: (place: Difference) => boolean): boolean {
  const places = differences(member, rival);
  return places.length > 0 && places.every(test);
}

function outranks({ library, member }: LoneMember, rival: ApiMember): boolean {
  const lead = priorityOf(member) - priorityOf(rival);
  const fitsBetter = ({ mine: { type: mine }, theirs: { type: theirs } }: Difference) =>
    converts(library, mine, theirs) ||
    (isMethodTypeParameter(theirs) && !member.typeParameters) ||
    // A literal is an int that also converts to the other integer types.
    (mine === "System.Int32" && /^System\.(UInt\d+|Int16|S?Byte)$/.test(theirs)) ||
    (lead > 0 && converts(library, theirs, mine));
  return lead >= 0 && differOnlySo(member, rival, fitsBetter);
}

/** The compiler prefers any method that fits in a class to a better one in its base. */
function eclipsedInBase({ library, type, member, other }: LoneMember): ApiMember | undefined {
  if (member.kind !== "method" || member.override || member.operator) return undefined;
  if (other.library.overloads(other.type, member.name).some(({ override }) => !override)) return undefined;
  const inherited = other.library
    .bases(other.type)
    .flatMap(({ definition, arguments: typeArguments }) =>
      (definition ? other.library.overloads(definition, member.name) : []).map((each) =>
        instantiate(each, typeArguments),
      ),
    );
  const isWider = ({ mine, theirs }: Difference) => converts(library, theirs.type, mine.type);
  const isRedeclared = ({ key }: ApiMember) =>
    library.overloads(type, member.name).some((each) => each.key === key && !each.override);
  return inherited.find(
    (each) => each.static === member.static && differOnlySo(member, each, isWider) && !isRedeclared(each),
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
