import { breaksSource, breaksWhere, compatible } from "../../kit/rule.js";
import { symbolName } from "../listing/index.js";
import type { LoneMember, MemberIn, MemberPair } from "../model/cases.js";
import { converts } from "../model/conversions.js";
import { canDerive, canInherit, canOverride, isProtected, mustOverride } from "../model/extensibility.js";
import { sameType } from "../model/signatures.js";
import { nullabilityOf } from "../model/type-node.js";
import { accessorsOnlyOn, inheritsAccessor } from "./member-presence.js";
import { breaksBehavior, breaksBinary, breaksSourceAndBinary, type Rule } from "./rule.js";
import { the } from "./words.js";

/** Not where the whole type was closed: that is one finding. */
function losesOverrides({ old, new: next }: MemberPair): boolean {
  return !next.member.virtual && next.type.kind !== "delegate" && canInherit(next) && canOverride(old);
}

const saysSealed = ({ new: next }: MemberPair) => next.type.kind === "interface" || next.member.override;

export const virtualRemoved: Rule = {
  id: "dotnet/virtual-removed",
  ...breaksSourceAndBinary,
  reason: "Consumers' overrides no longer compile, and already compiled overrides are no longer called.",
  advice: "Keep the member virtual.",
  apiCompat: ["CP0012", "CP0018"],
  slot: (pair) => losesOverrides(pair) && !saysSealed(pair) && `${the(pair.old)} can no longer be overridden`,
};

export const memberSealed: Rule = {
  id: "dotnet/member-sealed",
  ...breaksSourceAndBinary,
  reason: "Consumers' overrides and implementations of the member no longer compile or load.",
  advice: "Leave the member unsealed.",
  apiCompat: ["CP0012", "CP0018"],
  slot: (pair) => losesOverrides(pair) && saysSealed(pair) && `${the(pair.old)} is now sealed`,
  // An override whose base cannot be read still shows that the member could be overridden.
  memberAdded(added) {
    const { member, other } = added;
    const seals = member.override && !member.virtual && canDerive(added) && canDerive(other);
    return seals && other.library.missingAmong(other.library.bases(other.type)) && "a sealed override was added";
  },
};

export const virtualAdded: Rule = {
  id: "dotnet/virtual-added",
  ...breaksBinary,
  reason:
    "Compilers may call a non-virtual member directly, as C# does after `?.`. Calls that were compiled that way skip overrides.",
  advice: "Keep the member as it is, and have it call a new protected virtual one.",
  apiCompat: ["CP0013"],
  builtCodeRuns: true,
  member({ old, new: next }) {
    if (old.member.virtual || old.member.override || !next.member.virtual || mustOverride(next, old)) return undefined;
    const message = `${the(old)} is now virtual`;
    if (next.member.static)
      return { message: `${message}, and can be used only on a type parameter`, breaks: ["source"] };
    // A class that has such a member comes to implement the interface's with it.
    const breaks = next.type.kind === "interface" ? breaksWhere({ behavior: true }) : undefined;
    return canInherit(old) && canOverride(next) && { message, breaks };
  },
};

export const memberMadeAbstract: Rule = {
  id: "dotnet/member-made-abstract",
  ...breaksSourceAndBinary,
  reason: "Subtypes that relied on the member's implementation no longer compile or load.",
  advice: "Keep an implementation, even one that only throws NotSupportedException.",
  apiCompat: ["CP0005", "CP0006"],
  slot: ({ old, new: next }) =>
    !old.member.abstract &&
    mustOverride(next, old) &&
    (next.inheritedFrom ? `${the(old)} was removed, and the inherited one is abstract` : `${the(old)} is now abstract`),
};

export const overrideMadeNew: Rule = {
  id: "dotnet/override-made-new",
  ...breaksBehavior,
  reason: "Calls through the base class no longer reach the member.",
  advice: "Keep `override`.",
  member: ({ old, new: next }) =>
    old.member.override &&
    !next.member.override &&
    next.library.inheritedMember(next.type, next.member)?.member.virtual &&
    `${the(old)} now hides the inherited member that it overrode`,
};

/** A method hides one of its own signature, and any other kind of member of its name. */
function hiddenBy({ member, other: { library, type } }: LoneMember): MemberIn | undefined {
  const same = library.inheritedMember(type, member);
  if (same ?? (member.kind !== "method" || library.overloads(type, member.name).length > 0)) return same;
  const byName = library.inheritedMember(type, { ...member, key: member.name });
  return byName?.member.kind === "method" ? undefined : byName;
}

export const inheritedMemberHidden: Rule = {
  id: "dotnet/inherited-member-hidden",
  ...breaksSource,
  reason:
    "After consumers recompile, code that used the inherited member through this type gets the new member, which is not a compatible replacement.",
  advice:
    "Override the inherited member, rename the new one, or use a type that converts to the inherited member's type.",
  memberAdded(added) {
    const { library, member } = added;
    const hidden = member.override ? undefined : hiddenBy(added);
    if (!hidden?.inheritedFrom || (isProtected(member) && !isProtected(hidden.member))) return undefined;
    // One that left the base, or went with it, is reported there.
    if (!library.inheritedMember(added.type, hidden.member)) return undefined;
    const message = `${the(added)} was added, and hides the member inherited from ${symbolName(hidden.inheritedFrom)}`;
    if (!member.virtual && canOverride(hidden) && canDerive(added)) return `${message}, which could be overridden`;
    // A call passes over a property, but nothing passes over a method.
    if (member.kind === "method" && hidden.member.kind !== "method") return message;
    const lost = (["getter", "setter"] as const).find(
      (name) => hidden.member[name]?.visibility === "public" && !member[name],
    );
    if (lost && member.kind === "property") return `${message}, which has a ${lost}`;
    const fits = hidden.member.type === "System.Void" || converts(library, member.type, hidden.member.type);
    if (fits && member.static === hidden.member.static) return undefined;
    // A type from another assembly may convert in ways that its name does not show.
    const unsure = !fits && nullabilityOf(library.parse(member.type)) && !library.ancestor(member.type).definition;
    return unsure ? { message, severity: "review" } : message;
  },
};

export const overrideAdded: Rule = {
  id: "dotnet/override-added",
  ...compatible,
  reason: "The type already inherited the member.",
  advice:
    "Check whether subclasses depend on the override. Already compiled subclasses that call `base` may skip it until they are recompiled.",
  memberAdded: ({ member }) => member.override && "an override was added",
  member: ({ old, new: next }) =>
    accessorsOnlyOn(next, old)
      .filter((name) => inheritsAccessor(old, name))
      .map((name) => ({ message: `the ${name}ter is now overridden`, subject: name })),
  memberOtherwise({ old, new: next }) {
    if (old.inheritedFrom) return "an override was added";
    const covariant = !next.inheritedFrom && !sameType(old.member.type, next.member.type);
    return covariant && "the override now has a more specific type";
  },
};

export const overrideRemoved: Rule = {
  id: "dotnet/override-removed",
  ...compatible,
  reason: "The type still inherits the member.",
  advice: "Check that the inherited member does what consumers expect.",
  memberRemoved({ member, other }) {
    const missing = other.library.missingAmong(other.library.bases(other.type));
    // Even unseen, the inherited member can only hurt by being abstract.
    return (
      member.override &&
      missing && {
        message: "the override was removed",
        missing: other.type.abstract && canDerive(other) ? missing : undefined,
      }
    );
  },
  member: ({ old, new: next }) =>
    accessorsOnlyOn(old, next)
      .filter((name) => inheritsAccessor(next, name))
      .map((name) => ({ message: `the ${name}ter is no longer overridden`, subject: name })),
  memberOtherwise: ({ old, new: next }) => old.member.override && next.inheritedFrom && "the override was removed",
};

export const memberMovedToBase: Rule = {
  id: "dotnet/member-moved-to-base",
  ...compatible,
  reason:
    "The compiler and the runtime find members in base classes. Fields are the exception: the runtime does not look for them there.",
  advice: "Leave fields in the class that declared them.",
  apiCompat: ["CP0002"],
  member({ old, new: next }) {
    if (!next.inheritedFrom || old.member.kind !== "field" || old.member.value !== undefined) return undefined;
    const message = `the field moved to ${symbolName(next.inheritedFrom)}, where already compiled code does not find it`;
    return { message, ...breaksBinary };
  },
  memberOtherwise: ({ old, new: next }) =>
    next.inheritedFrom && `${the(old)} is now inherited from ${symbolName(next.inheritedFrom)}`,
};
