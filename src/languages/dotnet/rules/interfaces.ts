import type { ApiMember } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { isSubtype } from "../model/conversions.js";
import { canDerive } from "../model/extensibility.js";
import type { Ancestor } from "../model/library.js";
import { sameType } from "../model/signatures.js";
import { eraseType, substituteType } from "../model/type-ref.js";
import { membersOf } from "./inheritance.js";
import { breaksSourceAndBinary, needsReview, type Result, type Rule } from "./rule.js";
import { inWords, nameOf, the } from "./words.js";

/**
 * The interfaces that `side` names and `other` does not have in any way. Left out are those that only follow from
 * another change: from an interface that came or went with them, or one of this library whose own bases changed.
 */
function interfacesOnlyOn(side: TypeIn, other: TypeIn): Ancestor[] {
  const { library, type } = side;
  const others = other.library.interfaces(other.type);
  const declared = (type.interfaces ?? []).map(library.ancestor);
  const sources = declared.filter(({ key, name }) => !others.has(key) || library.types.has(name));
  const recordOnly = (name: string) => name === "System.IEquatable`1" && type.record && !other.type.record;
  return declared.filter(
    ({ key, name }) =>
      !others.has(key) && !recordOnly(name) && !sources.some((source) => library.supertypes(source.key).has(key)),
  );
}

/** Variance counts: an `IEnumerable<string>` is an `IEnumerable<object>`. */
function convertsTo({ library, type }: TypeIn, target: Ancestor): boolean {
  return [...library.interfaces(type).values()].some(
    ({ name, ref }) => name === target.name && isSubtype(library, ref, target.ref),
  );
}

function replacement({ old, new: next }: Both<TypeIn>, name: string): string {
  const successors = interfacesOnlyOn(next, old).filter((each) => each.name === name);
  return successors.length > 0 ? `, but ${inWords(successors.map(({ ref }) => nameOf(ref, next)))}` : "";
}

export const interfaceRemoved: Rule = {
  id: "dotnet/interface-removed",
  ...breaksSourceAndBinary,
  reason: "Conversions to the interface no longer compile, and casts to it fail.",
  advice: "Keep implementing the interface, explicitly if its members should be hidden.",
  apiCompat: ["CP0008", "CannotRemoveBaseTypeOrInterface"],
  listingPart: "bases",
  type({ old, new: next }) {
    if (next.type.static) return undefined;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    const goneItself = ({ name }: Ancestor) => old.library.types.has(name) && !next.library.definition(name);
    const lost = interfacesOnlyOn(old, next);
    // What an interface extended is lost with it, and its own removal does not say so.
    const implied = lost
      .filter(goneItself)
      .flatMap(({ key }) => [...old.library.supertypes(key)].map(old.library.ancestor));
    return [...lost, ...implied]
      .filter((each) => !goneItself(each) && !convertsTo(next, each))
      .map(({ ref, name }) => ({
        message: `${the(old)} no longer ${verb} ${nameOf(ref, old)}${replacement({ old, new: next }, name)}`,
        subject: name,
        missing: next.library.missingAmong(next.library.bases(next.type)),
      }));
  },
};

const isOpenInterface = (side: TypeIn) => side.type.kind === "interface" && canDerive(side);

export const interfaceAdded: Rule = {
  id: "dotnet/interface-added",
  ...needsReview,
  reason: "Consumers still compile, but overloads, serializers and containers that look for the interface now find it.",
  advice: "Check interfaces that change how the type is treated, such as IDisposable, IEnumerable and ISerializable.",
  apiCompat: ["CP0008"],
  listingPart: "bases",
  type({ old, new: next }) {
    if (isOpenInterface(old)) return undefined;
    const verb = old.type.kind === "interface" ? "extends" : "implements";
    const lost = interfacesOnlyOn(old, next).filter((each) => !convertsTo(next, each));
    // Other type arguments are told with the loss of the old ones.
    return interfacesOnlyOn(next, old)
      .filter(({ name }) => !lost.some((each) => each.name === name))
      .map(({ ref, name }) => ({
        message: `${the(old)} now ${verb} ${nameOf(ref, next)}`,
        subject: name,
      }));
  },
};

export const baseInterfaceAdded: Rule = {
  id: "dotnet/base-interface-added",
  ...breaksSourceAndBinary,
  reason: "Every type that implements the interface must now implement the new base interface too.",
  advice:
    "Declare a new interface that extends both, or add default implementations of the base interface's members to this one.",
  apiCompat: ["CP0008"],
  listingPart: "bases",
  type: (pair) =>
    isOpenInterface(pair.old) ? interfacesOnlyOn(pair.new, pair.old).map((base) => judgeBase(pair, base)) : undefined,
};

function judgeBase({ old, new: next }: Both<TypeIn>, base: Ancestor): Result {
  const { library } = next;
  const result = { message: `the interface now extends ${nameOf(base.ref, next)}`, subject: base.name };
  const gained = [base.key, ...library.supertypes(base.key)]
    .filter((key) => !old.library.interfaces(old.type).has(key))
    .map(library.ancestor);
  // A member that moved up from the interface has its own finding, and implementations have it already.
  const movedUp = ({ name, key, type }: ApiMember) =>
    old.library
      .overloads(old.type, name)
      .some((each) => each.key === key && each.abstract && sameType(each.type, type)) &&
    !library.overloads(next.type, name).some((each) => each.key === key);
  const isBurden = (owner: Ancestor, member: ApiMember) =>
    member.abstract && !movedUp(member) && !hasDefaultBody(next, owner, member);
  if (gained.some((each) => membersOf(each).some((member) => isBurden(each, member)))) return result;
  const missing = library.missingAmong(gained);
  if (missing) return { ...result, missing };
  return {
    ...result,
    message: `${result.message}, which leaves nothing to implement`,
    ...needsReview,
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
  ...breaksSourceAndBinary,
  reason: "Types that implement the interface relied on its default implementation of a member of a base interface.",
  advice: "Keep the default implementation.",
  type({ old, new: next }) {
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
        const message = `the interface no longer has a default implementation of ${nameOf(base.ref, next)}.${member.name}`;
        return lost ? { message, subject: base.name } : [];
      });
    });
  },
};

export const defaultImplementationAdded: Rule = {
  id: "dotnet/default-implementation-added",
  severity: "review",
  breaks: ["source", "binary"],
  reason:
    "A type that also inherits a default implementation of the member from another interface now has two, and neither is the most specific.",
  advice:
    "Check that types are not likely to implement both this interface and another one that has a default implementation of the member.",
  type({ old, new: next }) {
    if (!isOpenInterface(old) || !next.type.explicitMembers) return undefined;
    return [...old.library.interfaces(old.type).values()].flatMap((base) =>
      (base.definition?.members ?? [])
        .filter((member) => hasDefaultBody(next, base, member) && !hasDefaultBody(old, base, member))
        .filter(({ name }) => next.type.explicitMembers?.some((own) => own.name === name))
        .map(({ name }) => ({
          message: `the interface now has a default implementation of ${nameOf(base.ref, old)}.${name}`,
          subject: base.name,
        })),
    );
  },
};
