import { breaksSource, compatible } from "../../kit/rule.js";
import type { ApiMember, Parameter, TypeRef } from "../model/api.js";
import type { MemberIn, ParameterPair } from "../model/cases.js";
import { isSubtype } from "../model/conversions.js";
import { same } from "../model/equality.js";
import { canOverride, isProtected } from "../model/extensibility.js";
import { instantiate, parametersOf, sameType } from "../model/signatures.js";
import { itemType, takesAllCalls, takesShortCall } from "./calls.js";
import { ambiguityByNewDefault } from "./overload-ambiguity.js";
import { isHarmlessRefChange } from "./parameter-list.js";
import { breaksBehavior, type Rule } from "./rule.js";
import { flips, inWords, nameOf, the } from "./words.js";

/** Operands, and the receiver of an extension property, cannot be passed by name. */
const canBeNamed = ({ operator, extension }: ApiMember) => !operator && (!extension || extension.kind === "method");

export const parameterRenamed: Rule = {
  id: "dotnet/parameter-renamed",
  ...breaksSource,
  reason: "Calls that pass the argument by name no longer compile.",
  advice: "Keep the old name until the next major version.",
  apiCompat: ["CP0017"],
  listingPart: "parameterNames",
  parameter: ({ old, new: next, of }) =>
    old.name !== next.name &&
    old.name &&
    canBeNamed(of.old.member) &&
    `the parameter ${old.name} was renamed to ${next.name}`,
};

export const paramsRemoved: Rule = {
  id: "dotnet/params-removed",
  ...breaksSource,
  reason: "Calls that list the items as arguments no longer compile.",
  advice: "Keep `params`.",
  apiCompat: ["ParameterModifiersCannotChange"],
  listingPart: "passing",
  parameter: (pair) =>
    pair.old.params && !pair.new.params && !paramsMoved(pair) && `the parameter ${pair.old.name} is no longer params`,
};

/** Another overload takes the same items, as when `params` goes from an array to a span. */
function paramsMoved({ old, of: { new: next } }: ParameterPair): boolean {
  const item = (type: TypeRef) => itemType(next.library, type);
  const count = parametersOf(next.member).length - 1;
  return next.library.overloads(next.type, next.member.name).some((overload) => {
    const rest = overload.parameters?.[count];
    return rest?.params && sameType(item(rest.type), item(old.type)) && takesShortCall(overload, next.member, count);
  });
}

export const extensionRemoved: Rule = {
  id: "dotnet/extension-removed",
  ...breaksSource,
  reason: "Code that uses the member on the extended type no longer compiles.",
  advice: "Keep `this`, or the extension block.",
  listingPart: "passing",
  parameter: (pair) =>
    pair.old.this && !pair.new.this && !extensionMoved(pair) && "the method is no longer an extension method",
  member({ old, new: next }) {
    const [from, to] = [old.member.extension, next.member.extension];
    if (!from || (to && sameType(from.receiver, to.receiver) && same([from.kind, from.static], [to.kind, to.static])))
      return undefined;
    return `${the(old)} no longer extends ${nameOf(from.receiver, old)} in the same way`;
  },
};

/** Another class now has the extension method, where the same using directive finds it. */
function extensionMoved({ of: { old, new: next } }: ParameterPair): boolean {
  return next.library
    .extensionMethods(old.member.name)
    .some(
      ({ type, member }) =>
        type.namespace === old.type.namespace &&
        sameType(member.type, old.member.type) &&
        takesAllCalls(next.library, old.member, member),
    );
}

/** Whether a reference could leave the member: through its result, a parameter, or the ref struct that it is on. */
function canLeakReferences({ library, type, member }: MemberIn): boolean {
  const isRefStruct = (ref: TypeRef) => {
    const { name, definition } = library.ancestor(ref);
    return definition ? definition.ref : /Span`1$|Handler$|Reader$/.test(name);
  };
  const throughParameter = parametersOf(member).some(
    (each) => (each.ref === "ref" || each.ref === "out") && isRefStruct(each.type),
  );
  return Boolean(member.ref ?? isRefStruct(member.type)) || throughParameter || (type.ref === true && !member.static);
}

function scopedBreaks({ old, new: next, of }: ParameterPair): boolean {
  return old.scoped !== next.scoped && canLeakReferences(of.new) && (old.scoped ?? canOverride(of.old));
}

export const scopedChanged: Rule = {
  id: "dotnet/scoped-changed",
  ...breaksSource,
  reason:
    "Callers may pass short-lived references to a `scoped` parameter, and overrides must also declare it `scoped`.",
  advice: "Keep the parameter as it is, and add another member.",
  listingPart: "passing",
  parameter: (pair) =>
    scopedBreaks(pair) && `the parameter ${pair.old.name} ${inWords(flips(pair.old, pair.new, ["scoped"]))}`,
};

export const parameterModifiersChanged: Rule = {
  id: "dotnet/parameter-modifiers-changed",
  ...compatible,
  reason: "Every existing call still compiles, and the signature is the same at run time.",
  advice: "Check that you want to support the new ways to call the member. Removing them again is a breaking change.",
  listingPart: "passing",
  parameter(pair) {
    const { old, new: next, of } = pair;
    const changes = scopedBreaks(pair) ? [] : flips(old, next, ["scoped"]);
    if (next.params ? !old.params : old.params && paramsMoved(pair)) changes.push(...flips(old, next, ["params"]));
    if (next.this && !old.this) changes.push("is now the receiver of an extension method");
    if (old.this && !next.this && extensionMoved(pair)) changes.push("is now extended by a method of another class");
    if (isHarmlessRefChange(pair, of)) changes.push("is now ref readonly");
    if (old.name !== next.name && !canBeNamed(of.old.member)) changes.push(`was renamed to ${next.name}`);
    return changes.length > 0 && `the parameter ${old.name} ${inWords(changes)}`;
  },
};

const defaultOf = ({ default: value, defaultName }: Parameter) => defaultName ?? value ?? "none";

/** A call that fits none of the type's own methods goes to a base class, and then to an extension method. */
function overloadsInReach({ library, type, member }: MemberIn): ApiMember[] {
  const own = library.overloads(type, member.name);
  if (member.kind !== "method") return [...own];
  const inherited = library
    .bases(type)
    .flatMap(({ definition, arguments: typeArguments }) =>
      (definition ? library.overloads(definition, member.name) : []).map((each) => instantiate(each, typeArguments)),
    );
  const extensions = library.extensionMethods(member.name).flatMap(({ type: home, member: extension }) => {
    const [receiver, ...parameters] = parametersOf(extension);
    const isInScope = home.namespace === type.namespace;
    const extendsType = receiver && !type.typeParameters && isSubtype(library, type.name, receiver.type);
    return isInScope && extendsType ? [{ ...extension, static: undefined, parameters }] : [];
  });
  return [...own, ...inherited.filter(({ key }) => key !== member.key), ...extensions];
}

/** The overload that now takes the calls which leave the parameter out. */
function heirOfDefault({ old, new: next, of }: ParameterPair): ApiMember | undefined {
  if (!old.optional || next.optional) return undefined;
  const { member } = of.new;
  const overloads = overloadsInReach(of.new);
  const count = parametersOf(member).indexOf(next);
  const standsIn = (overload: ApiMember) =>
    overload !== member && sameType(overload.type, member.type) && (isProtected(member) || !isProtected(overload));
  const fitting = overloads.filter((overload) => standsIn(overload) && takesShortCall(overload, member, count));
  // A call could skip the parameter, and name a later one.
  const later = parametersOf(of.old.member).slice(parametersOf(of.old.member).indexOf(old) + 1);
  const canSkipTo = ({ name }: Parameter) =>
    overloads.some((overload) => {
      const own = parametersOf(overload);
      const isGiven = (each: Parameter, index: number) => index < count || each.name === name || each.optional;
      return standsIn(overload) && own.some((each) => each.name === name) && own.every(isGiven);
    });
  if (!later.filter(({ optional }) => optional).every(canSkipTo)) return undefined;
  return fitting.find((overload) => parametersOf(overload).length === count) ?? fitting[0];
}

function newDefault(pair: ParameterPair): Parameter | undefined {
  if (pair.new.optional) return pair.new;
  return heirOfDefault(pair)?.parameters?.find(({ name, optional }) => optional && name === pair.old.name);
}

export const defaultChanged: Rule = {
  id: "dotnet/default-changed",
  ...breaksBehavior,
  reason: "Calls that omit the argument pass the old value until they are recompiled, and the new value after that.",
  advice: "Keep the default. Use null for a default that may change, and choose the value inside the method.",
  listingPart: "defaults",
  parameter(pair) {
    const { old } = pair;
    const next = old.optional && newDefault(pair);
    if (!next || next.default === old.default || !sameType(old.type, next.type)) return undefined;
    // The same enum member with a new value is the enum's finding.
    if (old.defaultName && old.defaultName === next.defaultName) return undefined;
    // `[Optional]` alone passes the type's default value.
    if (
      [old, next].every(({ default: value }) => /^(null|0|false)$/.test(value ?? "null")) &&
      !(old.default && next.default)
    )
      return undefined;
    return `the default of ${old.name} changed from ${defaultOf(old)} to ${defaultOf(next)}`;
  },
};

export const defaultRemoved: Rule = {
  id: "dotnet/default-removed",
  ...breaksSource,
  reason: "Calls that omit the argument no longer compile.",
  advice: "Keep the default, or move it to an overload that accepts the same calls.",
  listingPart: "defaults",
  parameter: (pair) =>
    pair.old.optional &&
    !pair.new.optional &&
    !pair.new.params &&
    !heirOfDefault(pair) &&
    `the parameter ${pair.old.name} is no longer optional`,
};

export const defaultMoved: Rule = {
  id: "dotnet/default-moved",
  ...compatible,
  reason: "Calls that omit the argument resolve to another overload.",
  advice: "Make sure that the other overload behaves as the default value did.",
  listingPart: "defaults",
  parameter: (pair) =>
    heirOfDefault(pair) &&
    !defaultChanged.parameter?.(pair) &&
    `the parameter ${pair.old.name} is no longer optional, and another overload accepts the calls that omit it`,
};

export const defaultAdded: Rule = {
  id: "dotnet/default-added",
  ...compatible,
  reason: "Existing calls already pass the argument, so they are not affected.",
  advice: "Choose the default value carefully. It is copied into callers, so changing it later is a breaking change.",
  listingPart: "defaults",
  parameter: (pair) =>
    !pair.old.optional &&
    pair.new.optional &&
    !ambiguityByNewDefault(pair) &&
    `the parameter ${pair.old.name} is now optional`,
};
