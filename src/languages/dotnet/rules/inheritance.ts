import type { ApiMember } from "../api.js";
import { eraseType, substituteType } from "../api/type-ref.js";
import type { Pair, TypeIn } from "../compare/cases.js";
import type { Ancestor } from "../compare/library.js";
import { canDerive, canOverride, mustOverride } from "../compare/reach.js";
import { instantiate } from "../compare/signatures.js";
import { when, type Rule, type Verdict } from "./rule.js";
import { nameOf, the } from "./words.js";

/** Bases further up are the business of the type that names them. */
function baseChanged({ old, next }: Pair<TypeIn>): boolean {
  const comparable = old.type.kind === next.type.kind && !next.type.static;
  return comparable && old.library.bases(old.type)[0]?.key !== next.library.bases(next.type)[0]?.key;
}

function lostBase({ old, next }: Pair<TypeIn>): Ancestor | undefined {
  const [base] = old.library.bases(old.type);
  return next.library.bases(next.type).some(({ key }) => key === base?.key) ? undefined : base;
}

export const baseClassRemoved: Rule = {
  id: "dotnet/base-class-removed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Conversions to the old base fail, and the members and interfaces that came from it are gone.",
  advice: "Keep the old base among the class's ancestors.",
  type({ old, next }) {
    const lost = baseChanged({ old, next }) && lostBase({ old, next });
    if (!lost) return undefined;
    const missing = next.library.missingAmong(next.library.bases(next.type));
    return { message: `${the(old)} no longer derives from ${nameOf(lost.ref, old)}`, missing };
  },
};

export const baseClassAdded: Rule = {
  id: "dotnet/base-class-added",
  severity: "review",
  breaks: [],
  reason: "A new base class is safe unless it brings abstract or sealed members, or changes what inherited members do.",
  advice: "Check what the new base overrides. Give its abstract members a body in this class.",
  type(pair) {
    const { old, next } = pair;
    if (!baseChanged(pair) || lostBase(pair) || !next.type.base) return undefined;
    const message = `${the(old)} now derives from ${nameOf(next.type.base, next)}`;
    const known = new Set(old.library.bases(old.type).map(({ key }) => key));
    const gained = next.library.bases(next.type).filter(({ key }) => !known.has(key));
    const members = gained.flatMap(membersOf);
    const harmful = members.find((member) =>
      member.abstract ? isNewBurden(pair, member) : isNewlySealed(pair, member),
    );
    if (!harmful) {
      return { message, missing: next.type.abstract && canDerive(old) ? next.library.missingAmong(gained) : undefined };
    }
    const harm = `whose ${harmful.name} is ${harmful.abstract ? "abstract" : "sealed"}`;
    return { message: `${message}, ${harm}`, severity: "breaking", breaks: ["source", "binary"] };
  },
};

function membersOf({ definition, arguments: typeArguments }: Ancestor): ApiMember[] {
  return (definition?.members ?? []).map((member) => instantiate(member, typeArguments));
}

function isNewlySealed({ old, next }: Pair<TypeIn>, member: ApiMember): boolean {
  if (!member.override || member.virtual || !canDerive(next)) return false;
  const declared = old.library.overloads(old.type, member.name).some(({ key }) => key === member.key);
  const inherited = declared ? undefined : old.library.inheritedMember(old.type, member);
  return inherited !== undefined && canOverride(inherited);
}

function isNewBurden({ old, next }: Pair<TypeIn>, like: ApiMember): boolean {
  const declares = ({ library, type }: TypeIn) =>
    library.overloads(type, like.name).some(({ key }) => key === like.key);
  if (declares(old) || declares(next) || old.library.inheritedMember(old.type, like)?.member.abstract) return false;
  const inherited = next.library.inheritedMember(next.type, like);
  return inherited !== undefined && mustOverride(inherited, old);
}

/**
 * The interfaces that `side` names and `other` does not have in any way. Left out are those that only follow from
 * another change: from an interface that came or went with them, or one of this library whose own bases changed.
 */
function interfacesOnlyOn(side: TypeIn, other: TypeIn): Ancestor[] {
  const { library, type } = side;
  const others = other.library.interfaces(other.type);
  const declared = (type.interfaces ?? []).map(library.ancestor);
  const carriers = declared.filter(({ key, name }) => !others.has(key) || library.types.has(name));
  const recordOnly = (name: string) => name === "System.IEquatable`1" && type.record && !other.type.record;
  return declared.filter(
    ({ key, name }) =>
      !others.has(key) && !recordOnly(name) && !carriers.some((carrier) => library.supertypes(carrier.key).has(key)),
  );
}

export const interfaceRemoved: Rule = {
  id: "dotnet/interface-removed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Conversions to the interface no longer compile, and casts to it fail.",
  advice: "Keep implementing the interface, explicitly if its members should be out of sight.",
  type({ old, next }) {
    if (next.type.static) return undefined;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    const goneItself = ({ name }: Ancestor) => old.library.types.has(name) && !next.library.definition(name);
    const lost = interfacesOnlyOn(old, next);
    // What an interface extended is lost with it, and its own removal does not say so.
    const implied = lost
      .filter(goneItself)
      .flatMap(({ key }) => [...old.library.supertypes(key)].map(old.library.ancestor));
    return [...lost, ...implied]
      .filter((each) => !goneItself(each) && !next.library.interfaces(next.type).has(each.key))
      .map(({ ref, name }) => ({
        message: `${the(old)} no longer ${verb} ${nameOf(ref, old)}`,
        subject: name,
        missing: next.library.missingAmong(next.library.bases(next.type)),
      }));
  },
};

const isOpenInterface = (side: TypeIn) => side.type.kind === "interface" && canDerive(side);

export const interfaceAdded: Rule = {
  id: "dotnet/interface-added",
  severity: "review",
  breaks: [],
  reason: "Consumers still compile, but overloads, serializers and containers that look for the interface now find it.",
  advice: "Check interfaces that change how the type is treated, such as IDisposable, IEnumerable and ISerializable.",
  type({ old, next }) {
    if (isOpenInterface(old)) return undefined;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    return interfacesOnlyOn(next, old).map(({ ref, name }) => ({
      message: `${the(old)} now ${verb} ${nameOf(ref, next)}`,
      subject: name,
    }));
  },
};

export const baseInterfaceAdded: Rule = {
  id: "dotnet/base-interface-added",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Every type that implements the interface must now implement the new base too.",
  advice: "Declare a new interface that extends both, or give the base's members default bodies here.",
  type: (pair) =>
    isOpenInterface(pair.old) ? interfacesOnlyOn(pair.next, pair.old).map((base) => judgeBase(pair, base)) : undefined,
};

function judgeBase({ old, next }: Pair<TypeIn>, base: Ancestor): Verdict {
  const { library } = next;
  const verdict = { message: `the interface now extends ${nameOf(base.ref, next)}`, subject: base.name };
  const gained = [base.key, ...library.supertypes(base.key)]
    .filter((key) => !old.library.interfaces(old.type).has(key))
    .map(library.ancestor);
  if (gained.some((each) => membersOf(each).some((member) => member.abstract && !hasDefaultBody(next, each, member))))
    return verdict;
  const missing = library.missingAmong(gained);
  if (missing) return { ...verdict, missing };
  return {
    ...verdict,
    message: `${verdict.message}, which leaves nothing to implement`,
    severity: "review",
    breaks: [],
  };
}

/** Whether the interface, or one that it extends, gives a body to a member of its ancestor `owner`. */
function hasDefaultBody({ library, type }: TypeIn, owner: Ancestor, { name, parameters }: ApiMember): boolean {
  return [{ definition: type, arguments: [] }, ...library.interfaces(type).values()].some((provider) =>
    provider.definition?.explicitMembers?.some(
      (body) =>
        !body.abstract &&
        body.name === name &&
        body.parameters?.length === parameters?.length &&
        eraseType(substituteType(body.implements ?? "", provider.arguments)) === owner.key,
    ),
  );
}

export const defaultImplementationRemoved: Rule = {
  id: "dotnet/default-implementation-removed",
  severity: "breaking",
  breaks: ["source", "binary"],
  reason: "Types that implement the interface relied on its body for a member of a base interface.",
  advice: "Keep the body.",
  type({ old, next }) {
    if (!isOpenInterface(old) || (!old.type.explicitMembers && !next.type.explicitMembers)) return undefined;
    return [...next.library.interfaces(next.type).values()].flatMap((base) => {
      const before = old.library.interfaces(old.type).get(base.key);
      if (!before) return [];
      const reabstracts = ({ type }: TypeIn, { name }: ApiMember) =>
        type.explicitMembers?.some(
          (each) => each.abstract && each.name === name && eraseType(each.implements ?? "") === base.key,
        );
      return (base.definition?.members ?? []).flatMap((member) => {
        const lostBody = member.abstract && hasDefaultBody(old, before, member) && !hasDefaultBody(next, base, member);
        const lost = lostBody || (!member.abstract && reabstracts(next, member) && !reabstracts(old, member));
        const message = `the interface no longer has a body for ${nameOf(base.ref, next)}.${member.name}`;
        return when(lost, message, { subject: base.name }) ?? [];
      });
    });
  },
};
