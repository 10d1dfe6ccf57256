import { breaksSource, breaksWhere, compatible } from "../../kit/rule.js";
import type { ApiMember } from "../model/api.js";
import type { LoneMember, MemberIn, MemberPair } from "../model/cases.js";
import { canDerive, canInherit, canOverride, hasAttribute, isProtected, mustOverride } from "../model/extensibility.js";
import { parametersOf, sameType } from "../model/signatures.js";
import { mostOverloads, takesAllCalls } from "./calls.js";
import { breaksSourceAndBinary, needsReview, type Rule } from "./rule.js";
import { nameOf, the } from "./words.js";

type AccessorName = "get" | "set";

/** The accessors that `side` has, that consumers can reach, and that `other` does not declare. */
export function accessorsOnlyOn(side: MemberIn, other: MemberIn): AccessorName[] {
  if (side.member.kind !== other.member.kind) return [];
  return (["get", "set"] as const).filter((name) => {
    const accessor = side.member[`${name}ter`];
    return (
      accessor && !other.member[`${name}ter`] && (!isProtected(accessor) || (canInherit(side) && canInherit(other)))
    );
  });
}

/** An override may leave out an accessor and still have it. */
export function inheritsAccessor({ library, type, member }: MemberIn, name: AccessorName): boolean {
  if (!member.override) return false;
  const bases = library.bases(type);
  return (
    bases.some((base) => library.memberOf(base, member)?.[`${name}ter`]) || library.missingAmong(bases) !== undefined
  );
}

function gainedAccessors({ old, new: next }: MemberPair): AccessorName[] {
  return accessorsOnlyOn(next, old).filter((name) => !inheritsAccessor(old, name));
}

/** A new member or accessor without a body, in one kind of type. */
function burdens(kind: "class" | "interface", words: string): Pick<Rule, "memberAdded" | "member"> {
  return {
    memberAdded: (added) =>
      added.type.kind === kind && mustOverride(added, added.other) && `${the(added)} was added, and ${words}`,
    member: (pair) =>
      gainedAccessors(pair)
        .filter(() => pair.new.type.kind === kind && mustOverride(pair.new, pair.old))
        .map((name) => ({ message: `a ${name}ter was added, and ${words}`, subject: name })),
  };
}

export const abstractMemberAdded: Rule = {
  id: "dotnet/abstract-member-added",
  ...breaksSourceAndBinary,
  reason: "Consumers' subclasses do not implement the member, so they no longer compile or load.",
  advice: "Make the member virtual, with a default implementation.",
  apiCompat: ["CP0002", "CP0005"],
  ...burdens("class", "subclasses must override it"),
};

export const interfaceMemberAdded: Rule = {
  id: "dotnet/interface-member-added",
  ...breaksSourceAndBinary,
  reason: "Consumers' implementations do not have the member, so they no longer compile or load.",
  advice: "Add a default implementation, or put the member in a new interface or an extension method.",
  apiCompat: ["CP0002", "CP0006", "InterfacesShouldHaveSameMembers"],
  ...burdens("interface", "implementations must provide it"),
};

const needsEveryAccessor = ({ old, new: next }: MemberPair) =>
  next.type.kind === "interface" && !next.member.abstract && canOverride(old);

export const defaultInterfaceMemberAdded: Rule = {
  id: "dotnet/default-interface-member-added",
  ...needsReview,
  reason:
    "Classes and structs inherit the default implementation. Ref structs, and types in languages that do not support default interface members, must implement the member.",
  advice: "Use an extension method if ref structs may implement the interface.",
  apiCompat: ["CP0002"],
  memberAdded: (added) =>
    added.type.kind === "interface" &&
    added.member.virtual &&
    !added.member.abstract &&
    canDerive(added.other) &&
    `${the(added)} was added with a default implementation`,
  member: (pair) =>
    gainedAccessors(pair)
      .filter(() => needsEveryAccessor(pair))
      .map((name) => ({
        message: `a ${name}ter was added with a default implementation, and explicit implementations do not have it`,
        subject: name,
        ...breaksSource,
      })),
};

export const instanceFieldAdded: Rule = {
  id: "dotnet/instance-field-added",
  ...needsReview,
  reason: "Serializers write the field, and data that was serialized from the old type has no value for it.",
  advice: "Check how the type is serialized, or mark the field [OptionalField] or [NonSerialized].",
  memberAdded({ type, member }) {
    const excused = ["System.NonSerializedAttribute", "System.Runtime.Serialization.OptionalFieldAttribute"];
    // A struct's fields have a rule of their own, which knows when a new one is harmless.
    const canBeSerialized = type.kind === "class" || hasAttribute(type, "System.SerializableAttribute");
    const serialized = member.kind === "field" && !member.static && member.value === undefined && canBeSerialized;
    return serialized && !excused.some((name) => hasAttribute(member, name)) && "the instance field was added";
  },
};

export const unionCaseAdded: Rule = {
  id: "dotnet/union-case-added",
  severity: "breaking",
  breaks: ["source", "behavior"],
  reason: "A switch over the union's cases is no longer exhaustive, and does not handle the new case.",
  advice: "Keep the cases as they are, and add a new union.",
  memberAdded: (added) => (isCSharpCase(added) || isFSharpCase(added)) && "the union gained a case",
};

function isCSharpCase({ member, other }: LoneMember): boolean {
  const isUnion = hasAttribute(other.type, "System.Runtime.CompilerServices.UnionAttribute");
  return isUnion && member.kind === "constructor" && parametersOf(member).length === 1;
}

/** F# numbers a union's cases in a nested class. */
function isFSharpCase({ library, type, member }: LoneMember): boolean {
  if (member.value === undefined || !type.name.endsWith("+Tags")) return false;
  const [, union] = library.nesting(type);
  return union !== undefined && hasAttribute(union, "Microsoft.FSharp.Core.CompilationMappingAttribute");
}

export const memberAdded: Rule = {
  id: "dotnet/member-added",
  ...compatible,
  reason:
    "No existing consumer uses the member or has to implement it. After you release it, removing it is a breaking change.",
  advice: "Make the member internal unless consumers are meant to use it.",
  apiCompat: ["CP0002"],
  strictOnly: true,
  memberAdded: (added) => `${the(added)} was added`,
};

export const accessorAdded: Rule = {
  id: "dotnet/accessor-added",
  ...compatible,
  reason: "No existing consumer uses the accessor or has to implement it.",
  advice: "Make it private unless consumers are meant to use it.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  strictOnly: true,
  member: (pair) =>
    gainedAccessors(pair)
      .filter(() => !mustOverride(pair.new, pair.old) && !needsEveryAccessor(pair))
      .map((name) => ({ message: `a ${name}ter was added`, subject: name })),
};

export const memberRemoved: Rule = {
  id: "dotnet/member-removed",
  ...breaksSourceAndBinary,
  reason: "Code that uses the member no longer compiles or runs, whether it was deleted, renamed or hidden.",
  advice: "Keep the member and mark it [Obsolete]. It can call its replacement.",
  apiCompat: ["CP0002", "InterfacesShouldHaveSameMembers"],
  memberRemoved(removed) {
    const { type, member, other } = removed;
    const message = `${the(removed)} was removed or is no longer visible`;
    if (member.kind === "constructor" && type.kind === "struct" && !member.parameters) {
      return { message, breaks: ["binary", "behavior"] };
    }
    const home = baseInterfaceWith(removed);
    if (home) return `${the(removed)} is now only in ${home}, where already compiled code does not find it`;
    // A constant's value is copied into built code. An enum member's too, but its name is looked up at run time.
    const breaks = breaksWhere({
      source: !hasStandIn(removed),
      binary: member.value === undefined || type.kind === "enum",
    });
    const bases = member.kind === "constructor" ? [] : other.library.bases(other.type);
    return { message, breaks, missing: other.library.missingAmong(bases) };
  },
};

function baseInterfaceWith({ member, other }: LoneMember): string | undefined {
  const bases = other.type.kind === "interface" ? [...other.library.interfaces(other.type).values()] : [];
  const base = bases.find((each) => other.library.memberOf(each, member));
  return base && nameOf(base.ref, other);
}

function hasStandIn(removed: LoneMember): boolean {
  const { member, other } = removed;
  const fits = (overload: ApiMember) =>
    overload.static === member.static &&
    overload.visibility === member.visibility &&
    sameType(overload.type, member.type) &&
    takesAllCalls(other.library, member, overload);
  const overloads = other.library.overloads(other.type, member.name);
  return !member.operator && overloads.length <= mostOverloads && overloads.some(fits) && !canOverride(removed);
}

export const accessorRemoved: Rule = {
  id: "dotnet/accessor-removed",
  ...breaksSourceAndBinary,
  reason: "Code that reads or sets the property no longer compiles or runs.",
  advice: "Keep the accessor and mark it [Obsolete].",
  apiCompat: ["CP0002", "InterfacesShouldHaveSameMembers"],
  listingPart: "accessors",
  member: ({ old, new: next }) =>
    accessorsOnlyOn(old, next)
      .filter((name) => !inheritsAccessor(next, name))
      .map((name) => ({ message: `the ${name}ter was removed or is no longer visible`, subject: name })),
};
