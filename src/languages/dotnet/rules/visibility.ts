import { compatible } from "../../kit/rule.js";
import type { Visibility } from "../model/api.js";
import type { Both, MemberPair } from "../model/cases.js";
import { canOverride, isProtected } from "../model/extensibility.js";
import { breaksSourceAndBinary, type Result, type Rule } from "./rule.js";
import { the } from "./words.js";

type Visible = { visibility: Visibility };

const audiences: Record<Visibility, string[]> = {
  public: ["anyone", "subclasses", "friends", "friends' subclasses"],
  "protected internal": ["subclasses", "friends", "friends' subclasses"],
  protected: ["subclasses", "friends' subclasses"],
  internal: ["friends", "friends' subclasses"],
  "private protected": ["friends' subclasses"],
  private: [],
};

function narrows(from: Visible, to: Visible): boolean {
  if (isProtected(from) && isProtected(to)) return false;
  return audiences[from.visibility].some((audience) => !audiences[to.visibility].includes(audience));
}

const widens = (from: Visible, to: Visible) => narrows(to, from) && !narrows(from, to);

function change(place: string, { old, new: next }: Both<Visible>, test: typeof narrows, subject?: string) {
  return test(old, next) && { message: `${place} went from ${old.visibility} to ${next.visibility}`, subject };
}

/** The member's own change, or else its accessors'. */
function memberChanges({ old, new: next }: MemberPair, test: typeof narrows): Result[] {
  // Only subclasses can call the constructor of an abstract class, whatever it says.
  if (old.member.kind === "constructor" && (old.type.abstract || next.type.abstract)) return [];
  const own = change(the(old), { old: old.member, new: next.member }, test);
  if (own) return [own];
  return (["get", "set"] as const).flatMap((name) => {
    const [from, to] = [old.member[`${name}ter`], next.member[`${name}ter`]];
    return (from && to && change(`the ${name}ter`, { old: from, new: to }, test, name)) || [];
  });
}

export const visibilityReduced: Rule = {
  id: "dotnet/visibility-reduced",
  ...breaksSourceAndBinary,
  reason:
    "Code that could access the declaration no longer compiles, and already compiled code is denied access at run time.",
  advice: "Keep it visible, and mark it [Obsolete].",
  apiCompat: ["CP0001", "CP0002", "CP0019"],
  listingPart: "visibility",
  type: ({ old, new: next }) => change(the(old), { old: old.type, new: next.type }, narrows),
  member: (pair) => memberChanges(pair, narrows),
};

export const visibilityExpanded: Rule = {
  id: "dotnet/visibility-expanded",
  ...compatible,
  reason: "More code can access the declaration. That breaks only overrides, which must have the same visibility.",
  advice: "Leave a virtual member protected, and add a public one that calls it.",
  apiCompat: ["CP0020"],
  listingPart: "visibility",
  type: ({ old, new: next }) => change(the(old), { old: old.type, new: next.type }, widens),
  member: (pair) =>
    memberChanges(pair, widens).map((result) =>
      pair.old.type.kind === "class" && canOverride(pair.old) ? { ...result, ...breaksSourceAndBinary } : result,
    ),
};
