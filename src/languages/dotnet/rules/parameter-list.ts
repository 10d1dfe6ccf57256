import { breaksWhere, mayBreakSource } from "../../kit/rule.js";
import type { Parameter } from "../model/api.js";
import type { MemberPair } from "../model/cases.js";
import { canOverride } from "../model/extensibility.js";
import { arityOf, parametersOf, sameType } from "../model/signatures.js";
import { isMethodTypeParameter, takesArgument } from "./calls.js";
import { breaksSourceAndBinary, type Rule } from "./rule.js";
import { fromTo, inWords, the } from "./words.js";

function were(parameters: readonly Parameter[], adjective = ""): string {
  const names = inWords(parameters.map(({ name }) => name));
  return parameters.length === 1
    ? `the ${adjective}parameter ${names} was`
    : `the ${adjective}parameters ${names} were`;
}

export const parameterAdded: Rule = {
  id: "dotnet/parameter-added",
  ...breaksSourceAndBinary,
  reason:
    "Already compiled code looks for the old signature, even if the new parameter is optional and the source still compiles.",
  advice:
    "Add an overload with the new parameter, and keep the old signature. In an interface, add a default implementation to the overload.",
  apiCompat: ["CP0002"],
  listingPart: "parameterTypes",
  signature({ old, new: next, parameters: { added, kept } }) {
    if (next.member.varargs && !old.member.varargs)
      return { message: `${the(old)} now takes __arglist`, breaks: ["binary"] };
    if (added.length === 0) return undefined;
    const optional = added.every((parameter) => parameter.optional ?? parameter.params);
    const atEnd = added.every((parameter) => parametersOf(next.member).indexOf(parameter) >= kept.length);
    return {
      message: `${were(added, optional ? "optional " : "")} added`,
      subject: added[0]?.name,
      breaks: breaksWhere({ source: !optional || !atEnd || canOverride(old), binary: true }),
    };
  },
};

export const parameterRemoved: Rule = {
  id: "dotnet/parameter-removed",
  ...breaksSourceAndBinary,
  reason: "Calls that pass the argument no longer compile, and already compiled code looks for the old signature.",
  advice: "Add an overload without the parameter, and mark the old one [Obsolete].",
  apiCompat: ["CP0002"],
  listingPart: "parameterTypes",
  signature({ old, new: next, parameters: { removed } }) {
    if (old.member.varargs && !next.member.varargs) return `${the(old)} no longer takes __arglist`;
    return removed.length > 0 && { message: `${were(removed)} removed`, subject: removed[0]?.name };
  },
};

export const parametersReordered: Rule = {
  id: "dotnet/parameters-reordered",
  ...breaksSourceAndBinary,
  reason:
    "Arguments are passed by position, so calls fail or, where the types match, pass values to the wrong parameters.",
  advice: "Keep the order of the parameters.",
  apiCompat: ["CP0017"],
  listingPart: "parameterNames",
  signature: ({ old, new: next, parameters }) =>
    parameters.reordered && {
      message: "the parameters changed order",
      breaks: old.member.key === next.member.key ? ["behavior"] : undefined,
    },
};

export const parameterTypeChanged: Rule = {
  id: "dotnet/parameter-type-changed",
  ...breaksSourceAndBinary,
  reason: "Already compiled code looks for the old signature, even if its arguments would convert to the new type.",
  advice: "Add an overload with the new type, and keep the old one.",
  apiCompat: ["CP0002", "DelegateParamTypeMustMatch", "DelegateReturnTypesMustMatch"],
  listingPart: "parameterTypes",
  signature: (pair) =>
    pair.parameters.kept
      .filter(({ old, new: next }) => !sameType(old.type, next.type))
      .map(({ old, new: next }) => ({
        message: `the type of ${old.name} changed ${fromTo({ old: old.type, new: next.type }, pair)}`,
        subject: old.name,
        breaks: breaksWhere({ source: canOverride(pair.old) || !stillTakes(pair, old, next), binary: true }),
      })),
};

function stillTakes(pair: MemberPair, old: Parameter, next: Parameter): boolean {
  const inferred = arityOf(pair.old.member) === 0 && isMethodTypeParameter(next.type);
  return inferred || takesArgument(pair.new.library, old, next);
}

/** Changes that every old call survives, at least where the member is not virtual. */
export function isHarmlessRefChange({ old, new: next }: { old: Parameter; new: Parameter }, of: MemberPair): boolean {
  return old.ref === "ref" && next.ref === "ref readonly" && !hasModifier(of);
}

/** A virtual member's `in` and `ref readonly` are marked in its signature. */
function hasModifier({ new: next }: MemberPair): boolean {
  return next.member.virtual ?? next.member.override ?? next.type.kind === "delegate";
}

export const refKindChanged: Rule = {
  id: "dotnet/ref-kind-changed",
  ...breaksSourceAndBinary,
  reason:
    "Calls specify `ref`, `out` or `in`, and passing by reference has a different signature from passing by value.",
  advice: "Keep the member, and add the other form as an overload or under another name.",
  apiCompat: ["CP0002", "ParameterModifiersCannotChange"],
  listingPart: "passing",
  signature: (pair) =>
    pair.parameters.kept
      .filter((each) => each.old.ref !== each.new.ref && !isHarmlessRefChange(each, pair))
      .map(({ old, new: next }) => {
        const message = `the parameter ${old.name} is now passed by ${passing(next)}, not by ${passing(old)}`;
        if (old.ref === "ref readonly" && next.ref === "in") return { message, subject: old.name, ...mayBreakSource };
        const binary = !old.ref || !next.ref || (hasModifier(pair) && isReadonly(old) !== isReadonly(next));
        const source = old.ref !== undefined || next.ref !== "in" || canOverride(pair.old);
        return { message, subject: old.name, breaks: breaksWhere({ source, binary }) };
      }),
};

const passing = ({ ref }: Parameter) => (ref ? `"${ref}"` : "value");
const isReadonly = ({ ref }: Parameter) => ref === "in" || ref === "ref readonly";
