import { breaksWhere, compatible } from "../../kit/rule.js";
import type { TypeParameter, TypeRef } from "../model/api.js";
import type { MemberIn, TypeIn, TypeParameterPair } from "../model/cases.js";
import { isSubtype } from "../model/conversions.js";
import { canOverride } from "../model/extensibility.js";
import type { Ancestor, Library } from "../model/library.js";
import { breaksSourceAndBinary, type Rule } from "./rule.js";
import { inWords, nameOf } from "./words.js";

export const typeParameterRenamed: Rule = {
  id: "dotnet/type-parameter-renamed",
  ...compatible,
  reason: "Type arguments are passed by position, so the name is visible only through reflection.",
  advice: "Update any <typeparam> tags and code that reads the name through reflection.",
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) =>
    old.name !== next.name && {
      message: `the type parameter ${old.name} was renamed to ${next.name}`,
      subject: old.name,
    },
};

export const varianceRemoved: Rule = {
  id: "dotnet/variance-removed",
  ...breaksSourceAndBinary,
  reason: "Conversions that relied on `in` or `out` no longer compile, and such casts fail.",
  advice: "Keep the variance, and put members that are incompatible with it in a derived interface.",
  apiCompat: ["CannotChangeVariance"],
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) =>
    old.variance &&
    old.variance !== next.variance && {
      message: `the type parameter ${old.name} is no longer "${old.variance}"`,
      subject: old.name,
    },
};

export const varianceAdded: Rule = {
  id: "dotnet/variance-added",
  ...compatible,
  reason: "More conversions are allowed, and existing conversions still work.",
  advice: "Check that you want to keep the variance. It limits which members you can add to the type later.",
  apiCompat: ["CannotChangeVariance"],
  listingPart: "typeParameters",
  typeParameter: ({ old, new: next }) =>
    !old.variance &&
    next.variance && { message: `the type parameter ${old.name} is now "${next.variance}"`, subject: old.name },
};

const isStruct = ({ constraint }: TypeParameter) => constraint === "struct" || constraint === "unmanaged";
const saysClass = ({ constraint }: TypeParameter) => constraint?.startsWith("class") ?? false;

function isReference(library: Library, parameter: TypeParameter): boolean {
  const isClass = ({ name, definition }: Ancestor) =>
    // Where the type is not described, the naming convention for interfaces decides.
    name !== "System.Enum" &&
    !name.startsWith("`") &&
    (definition ? definition.kind === "class" : /[.+](?!I[A-Z])[^.+]+$/.test(name));
  return saysClass(parameter) || (parameter.types ?? []).map(library.ancestor).some(isClass);
}

/** With what its constraints on other type parameters imply. */
function withImplied(parameter: TypeParameter, side: TypeIn | MemberIn): TypeParameter {
  const types = new Set(parameter.types);
  for (const ref of types) {
    const node = side.library.parse(ref);
    if (node.kind !== "parameter") continue;
    const owner = node.owner === "method" && "member" in side ? side.member : side.type;
    owner.typeParameters?.[node.index]?.types?.forEach((implied) => types.add(implied));
  }
  return { ...parameter, types: [...types] };
}

/** What `strict` asks of a type argument that the other does not. Nullability is judged elsewhere. */
function demands({ of, ...parameters }: TypeParameterPair, strictSide: "old" | "new"): string[] {
  const looseSide = strictSide === "old" ? "new" : "old";
  const [strict, loose] = [parameters[strictSide], withImplied(parameters[looseSide], of[looseSide])];
  const side = of[strictSide];
  // A type of another assembly is described only on the side that names it.
  const knowing = (ref: TypeRef) => (of.new.library.ancestor(ref).definition ? of.new : of.old).library;
  const implied = (wanted: TypeRef) => loose.types?.some((given) => isSubtype(knowing(given), given, wanted));
  const keywords = {
    class: saysClass(strict) && !isReference(of[looseSide].library, loose),
    struct: strict.constraint === "struct" && !isStruct(loose),
    unmanaged: strict.constraint === "unmanaged" && loose.constraint !== "unmanaged",
    "new()": strict.new && !loose.new && !isStruct(loose),
  };
  return [
    ...Object.entries(keywords).flatMap(([keyword, holds]) => (holds ? [keyword] : [])),
    ...(strict.types ?? []).filter((ref) => !implied(ref)).map((ref) => nameOf(ref, side)),
  ];
}

function tightening(pair: TypeParameterPair): string[] {
  const { old, new: next } = pair;
  const added = demands(pair, "new");
  return [
    ...(added.length > 0 ? [`gained the constraint ${added.join(", ")}`] : []),
    ...(old.allowsRefStruct && !next.allowsRefStruct ? ["no longer allows ref structs"] : []),
  ];
}

export const constraintAdded: Rule = {
  id: "dotnet/constraint-added",
  ...breaksSourceAndBinary,
  reason: "Type arguments that do not meet the constraint are rejected by the compiler and the runtime.",
  advice: "Put the constraint on a new type or method.",
  apiCompat: ["CP0021"],
  listingPart: "typeParameters",
  typeParameter(pair) {
    const changes = tightening(pair);
    // The runtime knows `unmanaged` only as `struct`.
    const loosened = {
      ...pair.new,
      constraint: pair.new.constraint === "unmanaged" ? "struct" : pair.new.constraint,
    } as const;
    return (
      changes.length > 0 && {
        message: `the type parameter ${pair.old.name} ${inWords(changes)}`,
        subject: pair.old.name,
        missing: pair.of.old.library.missingAmong((pair.old.types ?? []).map(pair.of.old.library.ancestor)),
        breaks: breaksWhere({ source: true, binary: tightening({ ...pair, new: loosened }).length > 0 }),
      }
    );
  },
};

export const constraintRemoved: Rule = {
  id: "dotnet/constraint-removed",
  ...compatible,
  reason:
    "More type arguments are allowed. That breaks only overrides and implementations, which relied on the constraint.",
  advice: "On a method that consumers can override or implement, keep the constraint and add another method.",
  apiCompat: ["CP0021"],
  listingPart: "typeParameters",
  typeParameter(pair) {
    const { old, new: next, of } = pair;
    if (tightening(pair).length > 0) return undefined;
    const removed = demands(pair, "old");
    const changes = [
      ...(removed.length > 0 ? [`lost the constraint ${removed.join(", ")}`] : []),
      ...(next.allowsRefStruct && !old.allowsRefStruct ? ["now allows ref structs"] : []),
    ];
    const result = changes.length > 0 && {
      message: `the type parameter ${old.name} ${inWords(changes)}`,
      subject: old.name,
    };
    if (!result || !("member" in of.old && canOverride(of.old))) return result;
    return { ...result, ...breaksSourceAndBinary };
  },
};
