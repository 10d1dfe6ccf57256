import { andMore } from "../../../support/text.js";
import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { Member } from "../model/api.js";
import { type Answer, type Flow, gradeFor, least, maybe, no, yes } from "../model/flow.js";
import { isKeyword } from "../model/types.js";
import { gained, lost, type Pairs, type TypeScriptRule } from "./rule.js";

/** Whether there are consumers who now lack the member. */
function mustSupply(member: Member, flow: Flow): Answer {
  return member.abstract ? yes : (member.optional ?? member.index ?? flow.piecemeal) ? no : flow.in;
}

/** An index signature of `any` accepts every object. */
const needsIndex = ({ old: oldMember, new: newMember, hadIndex, flow }: Pairs["member"]) =>
  !oldMember &&
  newMember?.index &&
  !hadIndex &&
  flow.in === yes &&
  !flow.piecemeal &&
  !isKeyword(newMember.type, "any");

/** Whether an implementation can declare a narrower type for one of the method's parameters. */
const hasWideParameter = ({ type }: Member) =>
  type.kind === "object" &&
  type.calls.some(({ parameters }) =>
    parameters.some(
      (it) => it.type.kind !== "literal" && (it.type.kind !== "keyword" || isKeyword(it.type, "unknown", "object")),
    ),
  );

export const memberRules: TypeScriptRule[] = [
  {
    id: "ts/member-removed",
    ...breaksSource,
    kind: "removed",
    reason: "Code that reads the member, or writes it in an object literal, no longer compiles.",
    advice: "Keep the member and mark it `@deprecated`.",
    member: ({ new: newMember, isCovered, what }) =>
      !newMember && { message: `${what} was removed.`, severity: isCovered ? "review" : undefined },
  },
  {
    id: "ts/required-member-added",
    ...breaksSource,
    kind: "added",
    harms: "in",
    reason: "Code that creates values of this type, or extends it, does not provide the new member.",
    advice: "Make the member optional, or give it a default implementation.",
    topic: "new member",
    member({ old: oldMember, new: newMember, flow, what }) {
      const harmed = !oldMember && newMember ? mustSupply(newMember, flow) : no;
      return (
        harmed !== no && {
          message: `${what} was added, and is ${newMember?.abstract ? "abstract" : "required"}.`,
          severity: gradeFor(harmed),
        }
      );
    },
  },
  {
    id: "ts/member-added",
    ...compatible,
    kind: "added",
    reason: "The member is optional, or consumers only receive values of this type.",
    advice: "If the member is not meant to be public, make it private or mark it `@internal`.",
    topic: "new member",
    member: (pair) =>
      !pair.old && pair.new && mustSupply(pair.new, pair.flow) === no && !needsIndex(pair) && `${pair.what} was added.`,
  },
  {
    id: "ts/index-signature-required",
    ...mayBreakSource,
    kind: "added",
    reason:
      "A value whose type is an interface or a class has no implicit index signature, so it is no longer accepted.",
    advice: "Accept a union of the old type and the type with the index signature.",
    topic: "new member",
    member: (pair) =>
      needsIndex(pair) &&
      `${pair.what} was added. Code that passes a value of its own interface type no longer compiles.`,
    type: ({ isIndex, any, takesOld, flow, change, what }) =>
      isIndex &&
      any === "went" &&
      takesOld === yes &&
      flow.in === yes &&
      flow.out === no &&
      `${what} ${change}. Code that passes a value of its own interface type no longer compiles.`,
  },
  {
    id: "ts/getter-removed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "A property that has only a setter is `undefined` when it is read, and the compiler does not report that.",
    advice: "Keep the getter and mark it `@deprecated`.",
    member: (pair) =>
      gained(pair, "writeonly") && {
        message: `${pair.what} no longer has a getter, so reading it returns undefined.`,
        isUnlisted: true,
      },
  },
  {
    id: "ts/member-now-required",
    ...breaksSource,
    harms: "in",
    reason:
      "Code that omits the member no longer compiles. The change is compatible if consumers only receive the type.",
    advice: "Keep the member optional, and fall back to a default.",
    member: (pair) =>
      lost(pair, "optional") && { message: `${pair.what} is now required.`, severity: gradeFor(pair.flow.in) },
  },
  {
    id: "ts/member-now-optional",
    ...breaksSource,
    harms: "out",
    reason:
      "Code that reads the member must now handle `undefined`. The change is compatible if consumers only supply the type.",
    advice: "Keep the member required in what you return, and use a separate type for input.",
    member: (pair) =>
      gained(pair, "optional") && { message: `${pair.what} is now optional.`, severity: gradeFor(pair.flow.out) },
  },
  {
    id: "ts/explicit-undefined-changed",
    ...mayBreakSource,
    reason:
      "Under `exactOptionalPropertyTypes`, an optional property accepts `undefined` only if its type includes it.",
    advice: "Keep `| undefined` in the property's type.",
    member({ takesUndefined, flow, what }) {
      if (takesUndefined.old === takesUndefined.new) return undefined;
      if (takesUndefined.new) return { message: `${what} now accepts an explicit undefined.`, severity: "compatible" };
      return { message: `${what} no longer accepts an explicit undefined.`, severity: gradeFor(least(flow.in, maybe)) };
    },
  },
  {
    id: "ts/member-now-readonly",
    ...breaksSource,
    reason: "Code that assigns to the member no longer compiles.",
    advice: "Keep the member writable, or keep a deprecated setter.",
    member: (pair) =>
      gained(pair, "readonly") && {
        message: `${pair.what} is now readonly.`,
        // Few assign to a method.
        severity: pair.isNameless && pair.flow.out === no ? "compatible" : pair.old?.method ? "review" : undefined,
      },
  },
  {
    id: "ts/member-now-writable",
    ...compatible,
    reason: "Code that reads the member compiles as before.",
    advice: "Check that the library still works when consumers assign to the member.",
    member: (pair) => lost(pair, "readonly") && `${pair.what} is no longer readonly.`,
  },
  {
    id: "ts/member-now-protected",
    ...breaksSource,
    reason: "Only subclasses can still use it.",
    advice: "Keep it public and mark it `@deprecated`.",
    member: (pair) => gained(pair, "protected") && `${pair.what} is now protected.`,
  },
  {
    id: "ts/member-now-public",
    ...mayBreakSource,
    reason: "A subclass that overrides the member as protected no longer compiles.",
    advice: "Keep it protected, and add a public member that calls it.",
    member: (pair) => lost(pair, "protected") && `${pair.what} is now public.`,
  },
  {
    id: "ts/member-now-abstract",
    ...breaksSource,
    reason: "Subclasses that inherited the member must now implement it.",
    advice: "Keep a default implementation.",
    member: (pair) => gained(pair, "abstract") && `${pair.what} is now abstract.`,
  },
  {
    id: "ts/member-now-concrete",
    ...compatible,
    reason: "Subclasses can still implement the member.",
    advice: "Check that the default implementation works for subclasses that do not override it.",
    member: (pair) => lost(pair, "abstract") && `${pair.what} is no longer abstract.`,
  },
  {
    id: "ts/method-form-changed",
    ...mayBreakSource,
    reason:
      "A subclass cannot override a property with a method or call it through `super`. A method loses `this` when it is passed as a callback.",
    advice: "Keep a method as a method, and a property as a property.",
    member(pair) {
      if (!pair.inClass || !(gained(pair, "method") || lost(pair, "method"))) return undefined;
      const isForSubclasses = lost(pair, "method") && (pair.old?.abstract ?? pair.old?.protected);
      const message = `${pair.what} is now a ${pair.new?.method ? "method" : "property"}.`;
      return isForSubclasses
        ? { message: `${message} Subclasses that implement it as a method no longer compile.`, severity: "breaking" }
        : message;
    },
  },
  {
    id: "ts/method-now-strict",
    ...mayBreakSource,
    reason:
      "An implementation of a method can declare narrower parameter types, but that of a function-typed property cannot.",
    advice: "Keep the method syntax in interfaces that consumers implement.",
    member: (pair) =>
      !pair.inClass &&
      pair.flow.in === yes &&
      pair.old &&
      lost(pair, "method") &&
      hasWideParameter(pair.old) && {
        message: `${pair.what} is now a property. Implementations that declare narrower parameter types no longer compile.`,
        isUnlisted: true,
      },
  },
  {
    id: "ts/enum-member-removed",
    ...breaksSource,
    kind: "removed",
    reason: "Code that names the member no longer compiles.",
    advice: "Keep the enum member and mark it `@deprecated`.",
    enumMember: ({ new: newMember, what }) => !newMember && `${what} was removed.`,
  },
  {
    id: "ts/enum-member-added",
    ...compatible,
    kind: "added",
    reason: "Enums are expected to grow. Only an exhaustive `switch` needs a new case.",
    advice: "Mention the member in the release notes, for consumers who handle every case.",
    enumMember: ({ old: oldMember, what }) => !oldMember && `${what} was added.`,
  },
  {
    id: "ts/enum-value-changed",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "Stored values, and code that uses the number or string itself, now mean something else.",
    advice: "Give members explicit values, and add new ones at the end.",
    enumMember({ old: oldMember, new: newMember, what }) {
      const [oldValue, newValue] = [oldMember, newMember].map((member) =>
        member?.type.kind === "literal" ? member.type.text : "a computed value",
      );
      return oldMember && newMember && oldValue !== newValue && `${what} changed from ${oldValue} to ${newValue}.`;
    },
  },
  {
    id: "ts/base-removed",
    ...breaksSource,
    reason: "The inherited members are no longer available, and an `instanceof` check for the old base is now false.",
    advice: "Keep extending the base, or declare its members.",
    base({ old: oldBase, members, isClass, isUnresolved, what }) {
      const severity = members.length > 0 ? undefined : "review";
      return (
        oldBase &&
        (members.length > 0 || isClass || isUnresolved) && {
          message: `${what} no longer extends ${oldBase}${members.length > 0 ? `, and no longer has ${andMore(members.map(({ name }) => name))}` : ""}.`,
          severity,
        }
      );
    },
  },
  {
    id: "ts/base-added",
    ...compatible,
    harms: "in",
    reason: "The type gains members. This is breaking only if consumers must now supply them.",
    advice: "Check that all of the base's members are meant to be public.",
    adviceIfHarmful: "Make the base's members optional, or extend it in a new type.",
    base({ new: newBase, members, flow, isUnresolved, what }) {
      const harmed = Math.max(
        isUnresolved ? least(flow.in, maybe) : no,
        ...members.map((member) => mustSupply(member, flow)),
      ) as Answer;
      return (
        newBase &&
        (members.length > 0 || isUnresolved) && {
          message: `${what} now extends ${newBase}.`,
          severity: gradeFor(harmed),
        }
      );
    },
  },
];
