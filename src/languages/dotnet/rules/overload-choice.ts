import { symbolName } from "../listing/index.js";
import type { ApiMember } from "../model/api.js";
import type { LoneMember, MemberPair } from "../model/cases.js";
import { isProtected } from "../model/extensibility.js";
import { instantiate, parametersOf, requiredCount, sameType, startAlike } from "../model/signatures.js";
import { mostOverloads, priorityAttribute } from "./calls.js";
import { isWider, outranked } from "./overload-ranking.js";
import { describeRival } from "./overload-rivals.js";
import { aboutAttributes, mayBreakBehavior, type Rule } from "./rule.js";
import { the } from "./words.js";

export const overloadTakesCalls: Rule = {
  id: "dotnet/overload-takes-calls",
  ...mayBreakBehavior,
  reason:
    "After consumers recompile, some calls to the old overload resolve to the new one. That is safe if both overloads behave the same way.",
  advice: "Make the new overload behave like the old one for those arguments, or rename it.",
  memberAdded(added) {
    if (isFirstEquality(added)) return "the new operator now handles comparisons that used reference equality";
    // A typed twin of these is bound by contract to agree with the one that takes an object.
    if (added.member.name === "Equals" || added.member.name === "CompareTo") return undefined;
    const rival = outranked(added) ?? eclipsedInBase(added) ?? plainOperator(added);
    if (!rival) return displacedExtension(added);
    return `the new overload captures some calls that resolved to ${describeRival(added, rival)}`;
  },
  member(pair) {
    const rival = eclipsingMoved(pair);
    return rival && `${the(pair.old)} moved to a base class, so its calls resolve to ${describeRival(pair.new, rival)}`;
  },
};

function isFirstEquality({ library, type, member, other }: LoneMember): boolean {
  if (member.name !== "op_Equality" || type.kind !== "class") return false;
  const ancestors = [other.type, ...other.library.bases(other.type).map(({ definition }) => definition)];
  const isFirst = ancestors.every((each) => each && other.library.overloads(each, member.name).length === 0);
  return isFirst && parametersOf(member).every((operand) => library.ancestor(operand.type).name === type.name);
}

/** Checked and compound operators take over from the plain one. */
function plainOperator({ member, other }: LoneMember): ApiMember | undefined {
  const name = member.name.replace(/^op_Checked/, "op_").replace(/Assignment$/, "");
  if (!member.operator || name === member.name) return undefined;
  const operand = parametersOf(member).at(-1)?.type;
  return other.library
    .overloads(other.type, name)
    .find((plain) => !operand || sameType(parametersOf(plain).at(-1)?.type ?? "", operand));
}

/** A type's own method goes before the library's extension methods for it. */
function displacedExtension(added: LoneMember): string | undefined {
  const { library, type, member, other } = added;
  if (member.kind !== "method" || member.static || member.override || isProtected(member)) return undefined;
  const displaced = other.library.extensionMethods(member.name).find(({ type: home, member: extension }) => {
    const [receiver, ...parameters] = parametersOf(extension);
    const remains = library
      .extensionMethods(member.name)
      .some((each) => each.type.name === home.name && each.member.key === extension.key);
    const extendsType = receiver && library.ancestor(receiver.type).name === type.name;
    return remains && extendsType && startAlike(member, { ...extension, parameters }, parameters.length);
  });
  if (!displaced || requiredCount(member) >= parametersOf(displaced.member).length) return undefined;
  return `the new method captures calls to the extension ${symbolName(displaced.type, displaced.member)}`;
}

function eclipsingMoved({ old, new: next }: MemberPair): ApiMember | undefined {
  if (!next.inheritedFrom || old.member.kind !== "method" || old.member.operator) return undefined;
  const overloads = next.library.overloads(next.type, old.member.name);
  const hides = (each: ApiMember) => !each.override && !isProtected(each) && isWider(next.library, each, old.member);
  return overloads.length <= mostOverloads ? overloads.find(hides) : undefined;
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
  const isRedeclared = ({ key }: ApiMember) =>
    library.overloads(type, member.name).some((each) => each.key === key && !each.override);
  return inherited.find((each) => isWider(library, member, each) && !isRedeclared(each));
}

export const overloadPriorityChanged: Rule = {
  id: "dotnet/overload-priority-changed",
  ...mayBreakBehavior,
  reason: "After consumers recompile, calls may resolve to a different overload.",
  advice: "Put [OverloadResolutionPriority] on the new overload, and leave the old ones as they are.",
  ...aboutAttributes,
  attribute: ({ name, on }) => name === priorityAttribute && `the overload priority of ${on.place} changed`,
};
