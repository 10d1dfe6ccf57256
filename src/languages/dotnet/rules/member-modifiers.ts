import { breaksSource, breaksWhere, compatible } from "../../kit/rule.js";
import type { MemberPair, TypeIn } from "../model/cases.js";
import { canOverride, constructorsOf, hasAttribute, isProtected, isReshaped } from "../model/extensibility.js";
import { breaksBehavior, breaksBinary, breaksSourceAndBinary, type Rule } from "./rule.js";
import { annotationChanges } from "./type-annotations.js";
import { flips, inWords, the } from "./words.js";

export const initChanged: Rule = {
  id: "dotnet/init-changed",
  ...breaksSourceAndBinary,
  reason:
    "`set` and `init` accessors have different signatures at run time, and `init` does not allow assignment after construction.",
  advice: "Keep the accessor as it is, and add a second property if the other is needed.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  member({ old, new: next }) {
    const [from, to] = [old.member.setter, next.member.setter];
    if (!from || !to || from.init === to.init) return undefined;
    return {
      message: to.init ? "the setter became init-only" : "the init accessor became a setter",
      subject: "set",
      breaks: breaksWhere({ source: to.init ?? canOverride(old), binary: true }),
    };
  },
};

export const setsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";

/** Whether a constructor that consumers called before leaves required members to them, here or in a subclass. */
export function leavesRequiredToCallers(old: TypeIn, next: TypeIn): boolean {
  return [next.type, ...(next.type.sealed ? [] : next.library.descendants(next.type))].some((type) => {
    const before = old.library.types.get(type.name);
    if (!before) return false;
    if (type.kind === "struct") return true;
    const keys = new Set(constructorsOf({ ...old, type: before }).map(({ key }) => key));
    return constructorsOf({ ...next, type }).some(
      (each) => keys.has(each.key) && !hasAttribute(each, setsRequiredMembers),
    );
  });
}

export const requiredAdded: Rule = {
  id: "dotnet/required-added",
  ...breaksSource,
  reason: "Code that creates the object without setting the member no longer compiles.",
  advice:
    "Use a default value instead of requiring the member. In a sealed class, the existing constructors can be marked [SetsRequiredMembers].",
  memberAdded: (added) =>
    added.member.required && leavesRequiredToCallers(added.other, added) && `${the(added)} was added, and is required`,
  member: ({ old, new: next }) =>
    next.member.required && !old.member.required && leavesRequiredToCallers(old, next) && `${the(old)} is now required`,
};

const areFields = ({ old, new: next }: MemberPair) =>
  [old.member, next.member].every(({ kind, value }) => kind === "field" && value === undefined);

export const fieldMadeReadonly: Rule = {
  id: "dotnet/field-made-readonly",
  ...breaksSource,
  reason: "Code that assigns the field, or passes it by reference, no longer compiles.",
  advice: "Keep the field writable, and mark it [Obsolete] in favor of a property.",
  member: (pair) =>
    areFields(pair) && !pair.old.member.readonly && pair.new.member.readonly && "the field is now readonly",
};

export const mutableFieldExposed: Rule = {
  id: "dotnet/mutable-field-exposed",
  ...breaksBehavior,
  reason:
    "Calls on a readonly field of a mutable struct type operate on a copy. After consumers recompile, those calls modify the field itself.",
  advice: "Keep the field readonly.",
  member: (pair) =>
    areFields(pair) &&
    pair.old.member.mutableStruct &&
    !pair.new.member.readonly &&
    "the field, a mutable struct, is no longer readonly",
};

export const volatileChanged: Rule = {
  id: "dotnet/volatile-changed",
  ...breaksBinary,
  reason: "`volatile` is part of the field's signature, so already compiled code no longer finds the field.",
  advice: "Leave the field as it is, and use Volatile.Read and Volatile.Write.",
  member(pair) {
    const [change] = areFields(pair) ? flips(pair.old.member, pair.new.member, ["volatile"]) : [];
    return change && `the field ${change}`;
  },
};

function valueChange({ old, new: next }: MemberPair, inEnum: boolean) {
  const [from, to] = [old.member.value, next.member.value];
  if (from === undefined || to === undefined || from === to || (old.type.kind === "enum") !== inEnum) return undefined;
  return `the value changed from ${shortened(from)} to ${shortened(to)}`;
}

function shortened(value: string): string {
  return value.length > 60 ? `${value.slice(0, 57)}...` : value;
}

export const constantChanged: Rule = {
  id: "dotnet/constant-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason:
    "The value is copied into consumers at compile time, so they keep using the old value until they are recompiled.",
  advice: "Add a new constant. Use a static property for a value that may change.",
  listingPart: "value",
  builtCodeRuns: true,
  member: (pair) => valueChange(pair, false),
};

export const enumValueChanged: Rule = {
  id: "dotnet/enum-value-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason: "Already compiled consumers and stored data keep the old number, which now means something else.",
  advice: "Assign explicit values to the members, and add new members at the end.",
  apiCompat: ["CP0011"],
  listingPart: "value",
  member: (pair) => valueChange(pair, true),
};

export const memberModifiersChanged: Rule = {
  id: "dotnet/member-modifiers-changed",
  ...compatible,
  reason: "The member allows more than before, or restricts only uses that were not possible for consumers.",
  advice: "Check that you want to support what the member now allows. Restricting it again is a breaking change.",
  memberOtherwise(pair) {
    const [old, next] = [pair.old.member, pair.new.member];
    const changes = [...flips(old, next, ["required"]), ...annotationChanges(pair)];
    if (!isReshaped(pair)) {
      changes.push(...flips(old, next, ["abstract", "virtual", "readonly"]));
      if (old.override !== next.override) changes.push(`is ${next.override ? "now" : "no longer"} an override`);
      if (isProtected(old) !== isProtected(next)) changes.push(`is now ${next.visibility}`);
    }
    return changes.length > 0 && `${the(pair.old)} ${inWords(changes)}`;
  },
};
