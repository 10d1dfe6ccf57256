import type { ApiType } from "../model/api.js";
import type { Pair, TypeIn } from "../model/cases.js";
import { canConstruct, canDerive, constructorsOf, isProtected } from "../model/extensibility.js";
import { breaking, when, type Rule } from "./rule.js";
import { flips, inWords, nameOf, the } from "./words.js";

const isClassOrStruct = ({ kind }: ApiType) => kind === "class" || kind === "struct";
const sameKind = ({ old, next }: Pair<TypeIn>) => old.type.kind === next.type.kind;

function kindChange({ old, next }: Pair<TypeIn>) {
  const article = /^[ei]/.test(next.type.kind) ? "an" : "a";
  return when(!sameKind({ old, next }), `the ${old.type.kind} became ${article} ${next.type.kind}`);
}

export const typeKindChanged: Rule = {
  id: "dotnet/type-kind-changed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason:
    "Built code treats classes, structs, interfaces, enums and delegates each in its own way, as does the compiler.",
  advice: "Add the new kind of type under another name, and mark the old one [Obsolete].",
  // The members of a class and a struct are still worth comparing.
  typeReplaced: (pair) =>
    isClassOrStruct(pair.old.type) && isClassOrStruct(pair.next.type) ? undefined : kindChange(pair),
  type: kindChange,
};

export const typeSealed: Rule = {
  id: "dotnet/type-sealed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Consumers' subtypes no longer compile or load.",
  advice: "Leave the type open, or seal single members that must not be overridden.",
  type(pair) {
    const { old, next } = pair;
    if (!sameKind(pair) || next.type.static || !canDerive(old) || canDerive(next)) return undefined;
    if (next.type.sealed) return { message: `${the(old)} is now sealed` };
    if (next.type.hiddenAbstract) {
      return when(
        !baseWasClosedToo(pair),
        `${the(old)} now has an abstract member that consumers cannot see or implement`,
      );
    }
    // The loss of a public constructor is a finding of its own, and says as much.
    const explained = constructorsOf(next).length === 0 && !constructorsOf(old).every(isProtected);
    return when(!explained, `${the(old)} no longer has a constructor that a subclass can call`);
  },
};

function baseWasClosedToo({ old, next }: Pair<TypeIn>): boolean {
  return [...next.library.bases(next.type), ...next.library.interfaces(next.type).values()].some(({ name }) => {
    const type = old.library.types.get(name);
    return type && canDerive({ ...old, type }) && next.library.types.get(name)?.hiddenAbstract;
  });
}

export const typeMadeAbstract: Rule = {
  id: "dotnet/type-made-abstract",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Consumers can no longer create an instance.",
  advice: "Keep the class concrete, and put an abstract base class above it.",
  type: (pair) =>
    when(sameKind(pair) && pair.next.type.abstract && canConstruct(pair.old), `${the(pair.old)} is now abstract`),
};

export const typeMadeStatic: Rule = {
  id: "dotnet/type-made-static",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "A static class has no instances, and cannot be a type argument, a base or the type of a variable.",
  advice: "Keep the class as it is, and mark its constructors [Obsolete].",
  type({ old, next }) {
    if (!sameKind({ old, next }) || old.type.static || !next.type.static) return undefined;
    const hadInstances = old.type.members.some((member) => !member.static);
    const message = `${the(old)} is now static`;
    return hadInstances ? { message } : { message, breaks: ["source"] };
  },
};

export const typeModifiersChanged: Rule = {
  id: "dotnet/type-modifiers-changed",
  severity: "compatible",
  breaks: [],
  reason: "The modifier allows more than before, or forbids only what no consumer could do.",
  advice: "What is allowed now cannot be taken back without a break.",
  type(pair) {
    const { old, next } = pair;
    const harmless = { sealed: !canDerive(old), abstract: !canConstruct(old) };
    const traits = (["sealed", "abstract"] as const).filter((trait) => harmless[trait] || !next.type[trait]);
    const restricted = (["sealed", "abstract"] as const).some((trait) => !traits.includes(trait) && !old.type[trait]);
    if (!sameKind(pair) || next.type.static || restricted) return undefined;
    const changes = flips(old.type, next.type, [...traits, "static"]);
    if (next.type.readonly && !old.type.readonly) changes.push("is now readonly");
    if (old.type.hiddenAbstract && canDerive(next)) changes.push("can now be derived from");
    return when(changes.length > 0, `${the(old)} ${inWords(changes)}`);
  },
};

export const recordChanged: Rule = {
  id: "dotnet/record-changed",
  severity: "breaking",
  breaks: ["source", "binary", "behavior"],
  reason: "Records compare by value and support `with`. Only a record can derive from a record, and only from one.",
  advice: "Keep the kind of type. A class can get value equality by overriding Equals and GetHashCode.",
  type({ old, next }) {
    if (!sameKind({ old, next }) || old.type.record === next.type.record) return undefined;
    if (old.type.record) return { message: `the record became a plain ${next.type.kind}` };
    const message = `the ${old.type.kind} became a record`;
    const comparedByValue = old.type.kind === "struct" || old.library.overloads(old.type, "Equals").length > 0;
    if (comparedByValue && !canDerive(old)) return { message, severity: "review", breaks: ["behavior"] };
    return { message, breaks: breaking({ source: canDerive(old), behavior: true }) };
  },
};

export const enumUnderlyingTypeChanged: Rule = {
  id: "dotnet/enum-underlying-type-changed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Built code, attribute arguments and stored data depend on the size and sign of the enum's values.",
  advice: "Keep the underlying type, or add a second enum.",
  type({ old, next }) {
    const [from, to] = [old.type.underlying, next.type.underlying];
    if (!from || !to || from === to) return undefined;
    return { message: `the underlying type changed from ${nameOf(from, old)} to ${nameOf(to, next)}` };
  },
};
