import { breaksSource } from "../../kit/rule.js";
import type { ApiMember } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { canDerive, canOverride, mustOverride } from "../model/extensibility.js";
import type { Ancestor } from "../model/library.js";
import { instantiate } from "../model/signatures.js";
import { leavesRequiredToCallers } from "./member-modifiers.js";
import { breaksSourceAndBinary, needsReview, type Rule } from "./rule.js";
import { nameOf, the } from "./words.js";

/** Bases further up are the business of the type that names them. */
function baseChanged({ old, new: next }: Both<TypeIn>): boolean {
  const comparable = old.type.kind === next.type.kind && !next.type.static;
  return comparable && old.library.bases(old.type)[0]?.key !== next.library.bases(next.type)[0]?.key;
}

function lostBase({ old, new: next }: Both<TypeIn>): Ancestor | undefined {
  const [base] = old.library.bases(old.type);
  return next.library.bases(next.type).some(({ key }) => key === base?.key) ? undefined : base;
}

export const baseClassRemoved: Rule = {
  id: "dotnet/base-class-removed",
  ...breaksSourceAndBinary,
  reason:
    "Conversions to the old base class fail, and the members and interfaces that were inherited from it are no longer available.",
  advice: "Keep the old base class in the inheritance chain.",
  apiCompat: ["CP0007", "CannotRemoveBaseTypeOrInterface"],
  listingPart: "bases",
  type({ old, new: next }) {
    const lost = baseChanged({ old, new: next }) && lostBase({ old, new: next });
    if (!lost) return undefined;
    const missing = next.library.missingAmong(next.library.bases(next.type));
    return { message: `${the(old)} no longer derives from ${nameOf(lost.ref, old)}`, missing };
  },
};

export const baseClassAdded: Rule = {
  id: "dotnet/base-class-added",
  ...needsReview,
  reason:
    "A new base class is safe unless it has abstract, sealed or required members, or changes what inherited members do.",
  advice: "Check what the new base class overrides. Implement its abstract members in this class.",
  apiCompat: ["CP0007"],
  listingPart: "bases",
  type(pair) {
    const { old, new: next } = pair;
    if (!baseChanged(pair) || lostBase(pair) || !next.type.base) return undefined;
    const message = `${the(old)} now derives from ${nameOf(next.type.base, next)}`;
    const known = new Set(old.library.bases(old.type).map(({ key }) => key));
    const gained = next.library.bases(next.type).filter(({ key }) => !known.has(key));
    const members = gained.flatMap(membersOf);
    const required = members.find((member) => member.required && !wasRequired(old, member));
    const harmful = members.find((member) =>
      member.abstract ? isNewBurden(pair, member) : isNewlySealed(pair, member),
    );
    if (!harmful && required && leavesRequiredToCallers(old, next)) {
      return { message: `${message}, whose ${required.name} is required`, ...breaksSource };
    }
    if (!harmful) {
      return { message, missing: next.type.abstract && canDerive(old) ? next.library.missingAmong(gained) : undefined };
    }
    const harm = `whose ${harmful.name} is ${harmful.abstract ? "abstract" : "sealed"}`;
    return { message: `${message}, ${harm}`, ...breaksSourceAndBinary };
  },
};

export function membersOf({ definition, arguments: typeArguments }: Ancestor): ApiMember[] {
  return (definition?.members ?? []).map((member) => instantiate(member, typeArguments));
}

function wasRequired({ library, type }: TypeIn, like: ApiMember): boolean {
  const [own] = library.overloads(type, like.name);
  return (own ?? library.inheritedMember(type, like)?.member)?.required === true;
}

function isNewlySealed({ old, new: next }: Both<TypeIn>, member: ApiMember): boolean {
  if (!member.override || member.virtual || !canDerive(next)) return false;
  const declared = old.library.overloads(old.type, member.name).some(({ key }) => key === member.key);
  const inherited = declared ? undefined : old.library.inheritedMember(old.type, member);
  return inherited !== undefined && canOverride(inherited);
}

function isNewBurden({ old, new: next }: Both<TypeIn>, like: ApiMember): boolean {
  const declares = ({ library, type }: TypeIn) =>
    library.overloads(type, like.name).some(({ key }) => key === like.key);
  if (declares(old) || declares(next) || old.library.inheritedMember(old.type, like)?.member.abstract) return false;
  const inherited = next.library.inheritedMember(next.type, like);
  return inherited !== undefined && mustOverride(inherited, old);
}
