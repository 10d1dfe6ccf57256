import { breaksWhere, compatible } from "../../kit/rule.js";
import type { ApiType } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { canConstruct, canDerive, constructorsOf, isProtected } from "../model/extensibility.js";
import { breaksSourceAndBinary, mayBreakBehavior, type Rule } from "./rule.js";
import { flips, inWords, nameOf, the } from "./words.js";

const isClassOrStruct = ({ kind }: ApiType) => kind === "class" || kind === "struct";
const sameKind = ({ old, new: next }: Both<TypeIn>) => old.type.kind === next.type.kind;

function kindChange({ old, new: next }: Both<TypeIn>) {
  const article = /^[ei]/.test(next.type.kind) ? "an" : "a";
  return !sameKind({ old, new: next }) && `the ${old.type.kind} became ${article} ${next.type.kind}`;
}

export const typeKindChanged: Rule = {
  id: "dotnet/type-kind-changed",
  ...breaksSourceAndBinary,
  reason: "The compiler and the runtime handle classes, structs, interfaces, enums and delegates differently.",
  advice: "Add the new kind of type under another name, and mark the old one [Obsolete].",
  apiCompat: ["CP0007", "TypeCannotChangeClassification"],
  // The members of a class and a struct are still worth comparing.
  typeReplaced: (pair) =>
    isClassOrStruct(pair.old.type) && isClassOrStruct(pair.new.type) ? undefined : kindChange(pair),
  type: kindChange,
};

export const typeSealed: Rule = {
  id: "dotnet/type-sealed",
  ...breaksSourceAndBinary,
  reason: "Consumers' subtypes no longer compile or load.",
  advice: "Keep the type inheritable, and seal only the members that must not be overridden.",
  apiCompat: ["CP0009"],
  type(pair) {
    const { old, new: next } = pair;
    if (!sameKind(pair) || next.type.static || !canDerive(old) || canDerive(next)) return undefined;
    if (next.type.sealed) return `${the(old)} is now sealed`;
    if (next.type.hiddenAbstract) {
      return !baseWasClosedToo(pair) && `${the(old)} now has an abstract member that consumers cannot see or implement`;
    }
    // The loss of a public constructor is a finding of its own, and says as much.
    const explained = constructorsOf(next).length === 0 && !constructorsOf(old).every(isProtected);
    return !explained && `${the(old)} no longer has a constructor that a subclass can call`;
  },
};

function baseWasClosedToo({ old, new: next }: Both<TypeIn>): boolean {
  return [...next.library.bases(next.type), ...next.library.interfaces(next.type).values()].some(({ name }) => {
    const type = old.library.types.get(name);
    return type && canDerive({ ...old, type }) && next.library.types.get(name)?.hiddenAbstract;
  });
}

export const typeMadeAbstract: Rule = {
  id: "dotnet/type-made-abstract",
  ...breaksSourceAndBinary,
  reason: "Consumers can no longer create an instance.",
  advice: "Keep the class concrete, and add an abstract base class.",
  apiCompat: ["CP0002", "CannotMakeTypeAbstract", "CP0019"],
  reportedOnConstructors: true,
  type: (pair) =>
    sameKind(pair) && pair.new.type.abstract && canConstruct(pair.old) && `${the(pair.old)} is now abstract`,
};

export const typeMadeStatic: Rule = {
  id: "dotnet/type-made-static",
  ...breaksSourceAndBinary,
  reason: "A static class has no instances, and cannot be a type argument, a base class or the type of a variable.",
  advice: "Keep the class as it is, and mark its constructors [Obsolete].",
  apiCompat: ["CP0002", "CP0009", "CannotMakeTypeAbstract"],
  reportedOnConstructors: true,
  type({ old, new: next }) {
    if (!sameKind({ old, new: next }) || old.type.static || !next.type.static) return undefined;
    const hadInstances = old.type.members.some((member) => !member.static);
    const message = `${the(old)} is now static`;
    // Nobody had a reason to use a class without instances as a type.
    return hadInstances ? message : { message, severity: "review", breaks: ["source"] };
  },
};

export const typeModifiersChanged: Rule = {
  id: "dotnet/type-modifiers-changed",
  ...compatible,
  reason: "The modifier allows more than before, or restricts only uses that were not possible for consumers.",
  advice: "Check that you want to support what the type now allows. Restricting it again is a breaking change.",
  apiCompat: ["CP0009"],
  type(pair) {
    const { old, new: next } = pair;
    const harmless = { sealed: !canDerive(old), abstract: !canConstruct(old) };
    const traits = (["sealed", "abstract"] as const).filter((trait) => harmless[trait] || !next.type[trait]);
    const restricted = (["sealed", "abstract"] as const).some((trait) => !traits.includes(trait) && !old.type[trait]);
    if (!sameKind(pair) || next.type.static || restricted) return undefined;
    const changes = flips(old.type, next.type, [...traits, "static"]);
    if (next.type.readonly && !old.type.readonly) changes.push("is now readonly");
    if (old.type.hiddenAbstract && canDerive(next)) changes.push("can now be derived from");
    return changes.length > 0 && `${the(old)} ${inWords(changes)}`;
  },
};

export const recordChanged: Rule = {
  id: "dotnet/record-changed",
  severity: "breaking",
  breaks: ["source", "binary", "behavior"],
  reason: "Records compare by value and support `with`. Records and ordinary classes cannot derive from each other.",
  advice: "Keep the kind of type. A class can get value equality by overriding Equals and GetHashCode.",
  type({ old, new: next }) {
    if (!sameKind({ old, new: next }) || old.type.record === next.type.record) return undefined;
    if (old.type.record) return `the record became a plain ${next.type.kind}`;
    const message = `the ${old.type.kind} became a record`;
    const comparedByValue = old.type.kind === "struct" || old.library.overloads(old.type, "Equals").length > 0;
    if (comparedByValue && !canDerive(old)) return { message, ...mayBreakBehavior };
    return { message, breaks: breaksWhere({ source: canDerive(old), behavior: true }) };
  },
};

export const enumUnderlyingTypeChanged: Rule = {
  id: "dotnet/enum-underlying-type-changed",
  ...breaksSourceAndBinary,
  reason:
    "Already compiled code, attribute arguments and stored data depend on the size and sign of the enum's values.",
  advice: "Keep the underlying type, or add a second enum.",
  apiCompat: ["CP0010"],
  listingPart: "bases",
  type({ old, new: next }) {
    const [from, to] = [old.type.underlying, next.type.underlying];
    if (!from || !to || from === to) return undefined;
    return `the underlying type changed from ${nameOf(from, old)} to ${nameOf(to, next)}`;
  },
};
