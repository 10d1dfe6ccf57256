import type { TypeParameter, TypeRef } from "../api.js";
import type { MemberIn, TypeIn, TypeParameterPair } from "../compare/cases.js";
import { isSubtype } from "../compare/conversions.js";
import type { Ancestor, Library } from "../compare/library.js";
import { canOverride } from "../compare/reach.js";
import { breaking, when, type Rule } from "./rule.js";
import { inWords, nameOf } from "./words.js";

export const typeParameterRenamed: Rule = {
  id: "dotnet/type-parameter-renamed",
  severity: "compatible",
  breaks: [],
  reason: "Type arguments are given by position; only reflection sees the name.",
  advice: "Nothing needs doing.",
  typeParameter: ({ old, next }) =>
    when(old.name !== next.name, `the type parameter ${old.name} was renamed to ${next.name}`, { subject: old.name }),
};

export const varianceRemoved: Rule = {
  id: "dotnet/variance-removed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Conversions that relied on `in` or `out` no longer compile, and such casts fail.",
  advice: "Keep the variance, and put members that do not allow it in a derived interface.",
  typeParameter: ({ old, next }) =>
    when(
      old.variance && old.variance !== next.variance,
      `the type parameter ${old.name} is no longer "${old.variance}"`,
      {
        subject: old.name,
      },
    ),
};

export const varianceAdded: Rule = {
  id: "dotnet/variance-added",
  severity: "compatible",
  breaks: [],
  reason: "More conversions are allowed, and all that were still are.",
  advice: "Variance limits the members that the type can gain later.",
  typeParameter: ({ old, next }) =>
    when(!old.variance && next.variance, `the type parameter ${old.name} is now "${next.variance}"`, {
      subject: old.name,
    }),
};

const isStruct = ({ constraint }: TypeParameter) => constraint === "struct" || constraint === "unmanaged";
const saysClass = ({ constraint }: TypeParameter) => constraint?.startsWith("class") ?? false;

function isReference(library: Library, parameter: TypeParameter): boolean {
  const isClass = ({ name, definition }: Ancestor) =>
    // Where the type is not described, the naming convention for interfaces decides.
    name !== "System.Enum" && (definition ? definition.kind === "class" : /[.+](?!I[A-Z])[^.+]+$/.test(name));
  return saysClass(parameter) || (parameter.types ?? []).map(library.ancestor).some(isClass);
}

/** What `strict` asks of a type argument that `loose` does not. Nullability is judged elsewhere. */
function demands(strict: TypeParameter, loose: TypeParameter, side: TypeIn | MemberIn, library: Library): string[] {
  const implied = (wanted: TypeRef) => loose.types?.some((given) => isSubtype(library, given, wanted));
  const keywords = {
    class: saysClass(strict) && !isReference(library, loose),
    struct: strict.constraint === "struct" && !isStruct(loose),
    unmanaged: strict.constraint === "unmanaged" && loose.constraint !== "unmanaged",
    "new()": strict.new && !loose.new && !isStruct(loose),
  };
  return [
    ...Object.entries(keywords).flatMap(([keyword, holds]) => (holds ? [keyword] : [])),
    ...(strict.types ?? []).filter((ref) => !implied(ref)).map((ref) => nameOf(ref, side)),
  ];
}

function tightening({ old, next, of }: TypeParameterPair): string[] {
  const added = demands(next, old, of.next, of.next.library);
  return [
    ...(added.length > 0 ? [`gained the constraint ${added.join(", ")}`] : []),
    ...(old.allowsRefStruct && !next.allowsRefStruct ? ["no longer allows ref structs"] : []),
  ];
}

export const constraintAdded: Rule = {
  id: "dotnet/constraint-added",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Type arguments that do not meet the constraint are refused, by the compiler and by the runtime.",
  advice: "Put the constraint on a new type or method.",
  typeParameter(pair) {
    const changes = tightening(pair);
    // The runtime knows `unmanaged` only as `struct`.
    const loosened = {
      ...pair.next,
      constraint: pair.next.constraint === "unmanaged" ? "struct" : pair.next.constraint,
    } as const;
    return when(changes.length > 0, `the type parameter ${pair.old.name} ${inWords(changes)}`, {
      subject: pair.old.name,
      breaks: breaking({ source: true, binary: tightening({ ...pair, next: loosened }).length > 0 }),
    });
  },
};

export const constraintRemoved: Rule = {
  id: "dotnet/constraint-removed",
  severity: "compatible",
  breaks: [],
  reason:
    "More type arguments are allowed. That breaks only overrides and implementations, which relied on the constraint.",
  advice: "On a method that consumers can override or implement, keep the constraint and add another method.",
  typeParameter(pair) {
    const { old, next, of } = pair;
    if (tightening(pair).length > 0) return undefined;
    const removed = demands(old, next, of.old, of.next.library);
    const changes = [
      ...(removed.length > 0 ? [`lost the constraint ${removed.join(", ")}`] : []),
      ...(next.allowsRefStruct && !old.allowsRefStruct ? ["now allows ref structs"] : []),
    ];
    const verdict = when(changes.length > 0, `the type parameter ${old.name} ${inWords(changes)}`, {
      subject: old.name,
    });
    if (!verdict || !("member" in of.old && canOverride(of.old))) return verdict;
    return { ...verdict, severity: "breaking", breaks: ["source", "binary"] };
  },
};
