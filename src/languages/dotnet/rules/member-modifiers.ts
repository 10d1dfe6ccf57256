import type { MemberPair, TypeIn } from "../model/cases.js";
import { canOverride, constructorsOf, hasAttribute, isProtected, isReshaped } from "../model/extensibility.js";
import { annotationChanges } from "./type-annotations.js";
import { breaking, when, type Rule } from "./rule.js";
import { flips, inWords, the } from "./words.js";

export const initChanged: Rule = {
  id: "dotnet/init-changed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "`set` and `init` are two signatures to the runtime, and `init` allows no assignment after construction.",
  advice: "Keep the accessor as it is, and add a second property if the other is needed.",
  member({ old, next }) {
    const [from, to] = [old.member.setter, next.member.setter];
    if (!from || !to || from.init === to.init) return undefined;
    return {
      message: to.init ? "the setter became init-only" : "the init accessor became a setter",
      subject: "set",
      breaks: breaking({ source: to.init ?? canOverride(old), binary: true }),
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
  severity: "breaking",
  breaks: ["source"],
  reason: "Code that creates the object without setting the member no longer compiles.",
  advice:
    "Give the member a default. In a sealed class, the existing constructors can be marked [SetsRequiredMembers].",
  memberAdded: (added) =>
    when(
      added.member.required && leavesRequiredToCallers(added.other, added),
      `${the(added)} was added, and is required`,
    ),
  member: ({ old, next }) =>
    when(
      next.member.required && !old.member.required && leavesRequiredToCallers(old, next),
      `${the(old)} is now required`,
    ),
};

const areFields = ({ old, next }: MemberPair) =>
  [old.member, next.member].every(({ kind, value }) => kind === "field" && value === undefined);

export const fieldMadeReadonly: Rule = {
  id: "dotnet/field-made-readonly",
  severity: "breaking",
  breaks: ["source"],
  reason: "Code that assigns the field, or passes it by reference, no longer compiles.",
  advice: "Keep the field writable, and mark it [Obsolete] in favour of a property.",
  member: (pair) =>
    when(areFields(pair) && !pair.old.member.readonly && pair.next.member.readonly, "the field is now readonly"),
};

export const mutableFieldExposed: Rule = {
  id: "dotnet/mutable-field-exposed",
  severity: "breaking",
  breaks: ["behavior"],
  reason:
    "Calls on a readonly field of a mutable struct work on a copy. Once recompiled, they change the field itself.",
  advice: "Keep the field readonly.",
  member: (pair) =>
    when(
      areFields(pair) && pair.old.member.mutableStruct && !pair.next.member.readonly,
      "the field, a mutable struct, is no longer readonly",
    ),
};

export const volatileChanged: Rule = {
  id: "dotnet/volatile-changed",
  severity: "breaking",
  breaks: ["binary"],
  reason: "`volatile` is part of the field's signature, so built code no longer finds the field.",
  advice: "Leave the field as it is, and use Volatile.Read and Volatile.Write.",
  member(pair) {
    const [change] = areFields(pair) ? flips(pair.old.member, pair.next.member, ["volatile"]) : [];
    return when(change, `the field ${change}`);
  },
};

function valueChange({ old, next }: MemberPair, inEnum: boolean) {
  const [from, to] = [old.member.value, next.member.value];
  if (from === undefined || to === undefined || from === to || (old.type.kind === "enum") !== inEnum) return undefined;
  return { message: `the value changed from ${shortened(from)} to ${shortened(to)}` };
}

function shortened(value: string): string {
  return value.length > 60 ? `${value.slice(0, 57)}...` : value;
}

export const constantChanged: Rule = {
  id: "dotnet/constant-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason: "Built consumers keep the old value, which was copied into them; recompiled ones get the new.",
  advice: "Add a new constant. Use a static property for a value that may change.",
  member: (pair) => valueChange(pair, false),
};

export const enumValueChanged: Rule = {
  id: "dotnet/enum-value-changed",
  severity: "breaking",
  breaks: ["binary", "behavior"],
  reason: "Built consumers and stored data keep the old number, which now means something else.",
  advice: "Give the members explicit values, and add new ones at the end.",
  member: (pair) => valueChange(pair, true),
};

export const memberModifiersChanged: Rule = {
  id: "dotnet/member-modifiers-changed",
  severity: "compatible",
  breaks: [],
  reason: "The member allows more than before, or forbids only what no consumer could do.",
  advice: "What is allowed now cannot be taken back without a break.",
  memberOtherwise(pair) {
    const [old, next] = [pair.old.member, pair.next.member];
    const changes = [...flips(old, next, ["required"]), ...annotationChanges(pair)];
    if (!isReshaped(pair)) {
      changes.push(...flips(old, next, ["abstract", "virtual", "readonly"]));
      if (old.override !== next.override) changes.push(`is ${next.override ? "now" : "no longer"} an override`);
      if (isProtected(old) !== isProtected(next)) changes.push(`is now ${next.visibility}`);
    }
    return when(changes.length > 0, `${the(pair.old)} ${inWords(changes)}`);
  },
};
