import type { Member } from "../model/api.js";
import { isKeyword, variantsOf } from "../model/types.js";
import { type Answer, type Flow, gradeFor, least, maybe, no, yes } from "../model/flow.js";
import { breaking, compatible, gained, lost, review, type Rule, type Sides } from "./rule.js";

export interface MemberPair extends Sides<Member> {
  /** That of the object. */
  flow: Flow;
  inClass: boolean;
  /** Consumers have no name for the object's type, so they cannot declare a variable of it. */
  isNameless: boolean;
  /** The other side has an index signature that takes this member in, or a base that could not be resolved. */
  isCovered?: boolean;
}

/** Whether there are consumers who now lack the member. */
export function mustSupply(member: Member, flow: Flow): Answer {
  return member.abstract ? yes : (member.optional ?? member.index ?? flow.piecemeal) ? no : flow.in;
}

const allowsUndefined = (member?: Member) =>
  member?.optional && variantsOf(member.type).some((type) => isKeyword(type, "undefined"));

export const memberRules: Rule<MemberPair>[] = [
  breaking("member-removed", {
    kind: "removed",
    reason: "Code that reads the member, or writes it in an object literal, no longer compiles.",
    advice: "Keep the member and mark it `@deprecated`.",
    check: ({ next, isCovered }, what) =>
      !next && { message: `${what} was removed.`, severity: isCovered ? "review" : undefined },
  }),
  breaking("required-member-added", {
    kind: "added",
    reason: "Consumers who write values of this type, or subclasses of it, lack the member.",
    advice: "Make the member optional, or give it a default implementation.",
    check({ old, next, flow }, what) {
      const harmed = !old && next ? mustSupply(next, flow) : no;
      return (
        harmed !== no && {
          message: `${what} was added, and is ${next?.abstract ? "abstract" : "required"}.`,
          severity: gradeFor(harmed),
        }
      );
    },
  }),
  compatible("member-added", {
    kind: "added",
    reason: "The member is optional, or consumers only receive values of this type.",
    check: ({ old, next, flow }, what) => !old && next && mustSupply(next, flow) === no && `${what} was added.`,
  }),
  breaking("member-now-required", {
    reason:
      "Values that leave the member out no longer compile. Where consumers only receive the type, it is compatible.",
    advice: "Keep the member optional, and fall back to a default.",
    check: (pair, what) =>
      lost(pair, "optional") && { message: `${what} is now required.`, severity: gradeFor(pair.flow.in) },
  }),
  breaking("member-now-optional", {
    reason:
      "Code that reads the member must now allow for `undefined`. Where consumers only supply the type, it is compatible.",
    advice: "Keep the member required in what you return, and use a separate type for input.",
    check: (pair, what) =>
      gained(pair, "optional") && { message: `${what} is now optional.`, severity: gradeFor(pair.flow.out) },
  }),
  review("explicit-undefined-changed", {
    reason: "Under `exactOptionalPropertyTypes`, an optional property takes `undefined` only if its type says so.",
    advice: "Keep `| undefined` in the property's type.",
    check({ old, next, flow }, what) {
      if (!old?.optional || !next?.optional || allowsUndefined(old) === allowsUndefined(next)) return undefined;
      if (allowsUndefined(next)) return { message: `${what} now takes an explicit undefined.`, severity: "compatible" };
      return { message: `${what} no longer takes an explicit undefined.`, severity: gradeFor(least(flow.in, maybe)) };
    },
  }),
  breaking("member-now-readonly", {
    reason: "Code that assigns to the member no longer compiles.",
    advice: "Keep the member writable, or keep a deprecated setter.",
    check: (pair, what) =>
      gained(pair, "readonly") && {
        message: `${what} is now readonly.`,
        // Few assign to a method.
        severity: pair.isNameless && pair.flow.out === no ? "compatible" : pair.old?.method ? "review" : undefined,
      },
  }),
  compatible("member-now-writable", {
    reason: "Code that reads the member compiles as before.",
    check: (pair, what) => lost(pair, "readonly") && `${what} is no longer readonly.`,
  }),
  breaking("member-now-protected", {
    reason: "Only subclasses can still use it.",
    advice: "Keep it public and mark it `@deprecated`.",
    check: (pair, what) => gained(pair, "protected") && `${what} is now protected.`,
  }),
  review("member-now-public", {
    reason: "A subclass that overrides the member as protected no longer compiles.",
    advice: "Keep it protected, and add a public member that calls it.",
    check: (pair, what) => lost(pair, "protected") && `${what} is now public.`,
  }),
  breaking("member-now-abstract", {
    reason: "Subclasses that inherited the member must now implement it.",
    advice: "Keep a default implementation.",
    check: (pair, what) => gained(pair, "abstract") && `${what} is now abstract.`,
  }),
  compatible("member-now-concrete", {
    reason: "Subclasses may go on implementing the member.",
    check: (pair, what) => lost(pair, "abstract") && `${what} is no longer abstract.`,
  }),
  review("method-form-changed", {
    reason:
      "A subclass cannot override a property with a method, nor call it through `super`; a method loses `this` when passed on.",
    advice: "Keep the form that the member had.",
    check: (pair, what) =>
      pair.inClass &&
      (gained(pair, "method") || lost(pair, "method")) &&
      `${what} is now a ${pair.next?.method ? "method" : "property"}.`,
  }),
];

export const enumRules: Rule<Sides<Member>>[] = [
  breaking("enum-member-removed", {
    kind: "removed",
    reason: "Code that names the member no longer compiles.",
    advice: "Keep the member and mark it `@deprecated`.",
    check: ({ next }, what) => !next && `${what} was removed.`,
  }),
  compatible("enum-member-added", {
    kind: "added",
    reason: "Enums are expected to grow. Only a `switch` that asserts it has seen every member needs a new case.",
    check: ({ old }, what) => !old && `${what} was added.`,
  }),
  breaking("enum-value-changed", {
    breaks: ["source", "behavior"],
    reason: "Stored values, and code that uses the number or string itself, now mean something else.",
    advice: "Give members explicit values, and add new ones at the end.",
    check({ old, next }, what) {
      const [before, after] = [old, next].map((member) =>
        member?.type.kind === "literal" ? member.type.text : "a computed value",
      );
      return old && next && before !== after && `${what} changed from ${before} to ${after}.`;
    },
  }),
];

/** A base type that only one side has. */
export interface BasePair extends Sides<string> {
  /** The members that came or went with it. */
  members: Member[];
  flow: Flow;
  isClass: boolean;
  isUnresolved: boolean;
}

export const baseRules: Rule<BasePair>[] = [
  breaking("base-removed", {
    reason: "Its members are gone, and `instanceof` the old base no longer holds.",
    advice: "Keep extending the base, or declare its members.",
    check({ old, members, isClass, isUnresolved }, what) {
      const severity = members.length > 0 ? undefined : "review";
      return (
        old &&
        (members.length > 0 || isClass || isUnresolved) && { message: `${what} no longer extends ${old}.`, severity }
      );
    },
  }),
  compatible("base-added", {
    reason: "The type gains members. That is breaking only where consumers must now supply them.",
    check({ next, members, flow, isUnresolved }, what) {
      const harmed = Math.max(
        isUnresolved ? least(flow.in, maybe) : no,
        ...members.map((member) => mustSupply(member, flow)),
      ) as Answer;
      return (
        next &&
        (members.length > 0 || isUnresolved) && { message: `${what} now extends ${next}.`, severity: gradeFor(harmed) }
      );
    },
  }),
];
