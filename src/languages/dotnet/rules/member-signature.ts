import { breaksWhere } from "../../kit/rule.js";
import type { ApiMember } from "../model/api.js";
import type { MemberIn, MemberPair } from "../model/cases.js";
import { converts } from "../model/conversions.js";
import { canOverride } from "../model/extensibility.js";
import { sameType } from "../model/signatures.js";
import { breaksSourceAndBinary, type Rule } from "./rule.js";
import { fromTo, the } from "./words.js";

const isConstant = (member: ApiMember) => member.value !== undefined;
const isValue = (member: ApiMember) => member.kind === "field" || (member.kind === "property" && !member.parameters);

export function isWritable(member: ApiMember): boolean {
  if (member.kind === "field") return !member.readonly && !isConstant(member);
  return member.setter !== undefined || member.ref === "ref";
}

function formOf(side: MemberIn): string {
  if (side.member.name === "op_Implicit") return "implicit conversion";
  if (side.member.name === "op_Explicit") return "explicit conversion";
  return the(side).slice("the ".length);
}

export const memberKindChanged: Rule = {
  id: "dotnet/member-kind-changed",
  ...breaksSourceAndBinary,
  reason: "Compiled code uses different instructions to access fields, constants, properties, methods and conversions.",
  advice: "Keep the member, mark it [Obsolete], and add the new form under another name.",
  apiCompat: ["CP0002"],
  listingPart: "accessors",
  signature(pair) {
    const [old, next] = [pair.old.member, pair.new.member];
    if (
      old.kind === next.kind &&
      old.name === next.name &&
      isConstant(old) === isConstant(next) &&
      old.operator === next.operator
    ) {
      return undefined;
    }
    const form = formOf(pair.new);
    return {
      message: `the ${formOf(pair.old)} became ${/^[aeiou]/.test(form) ? "an" : "a"} ${form}`,
      breaks: breaksWhere({ source: canOverride(pair.old) || !readsAlike(old, next), binary: !isConstant(old) }),
    };
  },
};

function readsAlike(old: ApiMember, next: ApiMember): boolean {
  if (next.name === "op_Implicit") return true;
  if (!isValue(old) || !isValue(next) || isConstant(old)) return false;
  // A field that can be written can also be passed by reference, which a property cannot.
  return !isWritable(old) || (next.kind === "field" && isWritable(next));
}

export const staticChanged: Rule = {
  id: "dotnet/static-changed",
  ...breaksSourceAndBinary,
  reason: "Static and instance members are called in different ways.",
  advice: "Keep the member, and add the static or instance form under another name.",
  apiCompat: ["CP0002"],
  signature: ({ old, new: next }) =>
    old.member.static !== next.member.static && `${the(old)} is ${next.member.static ? "now" : "no longer"} static`,
};

/** A covariant override: callers stay bound to the inherited member, which has the old type. */
function narrowsInherited({ old, new: next }: MemberPair): boolean {
  const inherited = next.member.override && next.library.inheritedMember(next.type, next.member);
  return inherited ? !next.inheritedFrom && sameType(inherited.member.type, old.member.type) : false;
}

export const memberTypeChanged: Rule = {
  id: "dotnet/member-type-changed",
  ...breaksSourceAndBinary,
  reason:
    "The type is part of the signature, so already compiled code does not find the member, even if its source would still compile.",
  advice: "Keep the member, and add one with the new type under another name.",
  apiCompat: ["CP0002", "DelegateParamTypeMustMatch", "DelegateReturnTypesMustMatch"],
  listingPart: "type",
  signature(pair) {
    const { old, new: next } = pair;
    const [from, to] = [old.member.type, next.member.type];
    if (sameType(from, to) || (narrowsInherited(pair) && !canOverride(old))) return undefined;
    const readable = from === "System.Void" || converts(next.library, to, from);
    const source = !readable || isWritable(old.member) || old.member.kind === "event" || canOverride(old);
    const what = old.member.kind === "method" ? "return type" : "type";
    return {
      message: `the ${what} changed ${fromTo({ old: from, new: to }, pair)}`,
      breaks: breaksWhere({ source, binary: !isConstant(old.member) || !source }),
    };
  },
};

export const refReturnChanged: Rule = {
  id: "dotnet/ref-return-changed",
  ...breaksSourceAndBinary,
  reason: "Returning by value, by `ref` and by `ref readonly` produces three different signatures at run time.",
  advice: "Keep the member, and add one with a different name for the new kind of return.",
  apiCompat: ["CP0002"],
  signature: ({ old, new: next }) =>
    old.member.ref === next.member.ref
      ? undefined
      : {
          message: `${the(old)} now returns by ${next.member.ref ?? "value"}, not by ${old.member.ref ?? "value"}`,
          breaks: breaksWhere({
            source: canOverride(old) || (old.member.ref && next.member.ref !== "ref"),
            binary: true,
          }),
        },
};
