import type { Parameter, Signature, TypeParameter } from "../model/api.js";
import { type Answer, type Flow, gradeFor, least, maybe, no, yes } from "../model/flow.js";
import { breaking, compatible, gained, lost, review, type Rule, type Sides } from "./rule.js";

/** `flow` is that of the function: consumers call an output, and implement an input. */
type Pair<Item> = Sides<Item> & { flow: Flow };

const isRequired = (parameter?: Parameter) => parameter !== undefined && !parameter.optional && !parameter.rest;

export const parameterRules: Rule<Pair<Parameter>>[] = [
  breaking("parameter-removed", {
    reason: "Calls that pass the argument, and callbacks that declare it, no longer compile.",
    advice: "Keep the parameter and ignore it, or keep the old signature as a deprecated overload.",
    check: ({ next }, what) => !next && `${what} was removed.`,
  }),
  breaking("required-parameter-added", {
    reason: "Existing calls lack the argument.",
    advice: "Make the parameter optional, or keep the old signature as an overload.",
    check: ({ old, next, flow }, what) =>
      !old &&
      isRequired(next) &&
      flow.out !== no && { message: `${what} was added, and is required.`, severity: gradeFor(flow.out) },
  }),
  compatible("parameter-added", {
    reason: "Calls may leave the argument out, and callbacks may ignore it.",
    check: ({ old, next, flow }, what) => !old && (!isRequired(next) || flow.out === no) && `${what} was added.`,
  }),
  breaking("parameter-now-required", {
    reason: "Calls that leave this argument out no longer compile. For a callback it is compatible.",
    advice: "Keep the parameter optional, or keep the old signature as an overload.",
    check: ({ old, next, flow }, what) =>
      old &&
      !isRequired(old) &&
      isRequired(next) && { message: `${what} is now required.`, severity: gradeFor(flow.out) },
  }),
  compatible("parameter-now-optional", {
    reason:
      "Existing calls pass the argument. For a callback it is breaking, since that must now allow for `undefined`.",
    check: ({ old, next, flow }, what) =>
      isRequired(old) &&
      next &&
      !isRequired(next) && { message: `${what} is now optional.`, severity: gradeFor(next.rest ? no : flow.in) },
  }),
];

export const signatureRules: Rule<Pair<Signature>>[] = [
  breaking("guard-removed", {
    reason: "Code that relied on the call to narrow a type no longer compiles.",
    advice: "Keep the `is` or `asserts` clause.",
    check({ old, next, flow }, what) {
      const isKept = old?.guard?.parameter === next?.guard?.parameter && old?.guard?.asserts === next?.guard?.asserts;
      const isLost = old?.guard && (!isKept || (old.guard.type && !next?.guard?.type));
      return isLost && { message: `${what} no longer narrows what it did.`, severity: gradeFor(flow.out) };
    },
  }),
  compatible("guard-added", {
    reason: "Callers learn more than before. For a callback it is breaking, since that must now be a guard.",
    check: (pair, what) =>
      gained(pair, "guard") && { message: `${what} now narrows a type.`, severity: gradeFor(pair.flow.in) },
  }),
  breaking("constructor-restricted", {
    reason: "Code that calls `new` on it no longer compiles.",
    advice: "Keep the constructor public and mark it `@deprecated`.",
    check: (pair, what) =>
      (gained(pair, "protected") && `${what} is now protected.`) ||
      (gained(pair, "abstract") && { message: `${what} is now abstract.`, severity: gradeFor(pair.flow.out) }),
  }),
  compatible("constructor-opened", {
    reason: "Subclasses compile as before.",
    check: (pair, what) =>
      (lost(pair, "protected") && `${what} is now public.`) ||
      (lost(pair, "abstract") && { message: `${what} is no longer abstract.`, severity: gradeFor(pair.flow.in) }),
  }),
];

export interface OverloadPair extends Pair<Signature> {
  /** Whether a signature of the other side does this one's job. */
  isServed: Answer;
  /** Its calls now go to several signatures. */
  isSplit?: boolean;
  /** Then, a call that none of them takes. */
  refused?: string;
  /** It now takes calls that went to another overload, and may answer them differently. */
  shadows?: boolean;
  /** The type could not be called, or constructed, before. */
  isFirst?: boolean;
}

export const overloadRules: Rule<OverloadPair>[] = [
  breaking("signature-removed", {
    kind: "removed",
    reason: "No signature takes the calls that this one took.",
    advice: "Keep it as a deprecated overload.",
    check: ({ next, isServed, isSplit, flow }, what) =>
      !next &&
      !isSplit &&
      isServed !== yes && {
        message:
          isServed === maybe
            ? `${what} was removed, and another may or may not take its calls.`
            : `${what} was removed.`,
        severity: gradeFor(least(isServed === maybe ? maybe : yes, flow.out === no ? maybe : yes)),
      },
  }),
  review("signature-split", {
    reason:
      "Overloads are tried one at a time, so an argument whose type spans several of them, or may be undefined, suits none.",
    advice: "Keep the old signature as the last overload.",
    check: ({ isSplit, refused }, what) =>
      isSplit &&
      (refused
        ? { message: `${what} was split up, and no overload takes ${refused}.`, severity: "breaking" }
        : `${what} was split into several overloads.`),
  }),
  compatible("overload-merged", {
    reason: "Another signature takes the same calls and gives the same results.",
    check: ({ next, isServed }, what) =>
      !next && isServed === yes && `${what} gave way to another that takes the same calls.`,
  }),
  compatible("overload-added", {
    kind: "added",
    reason: "Existing calls resolve as before. It needs review where consumers implement the function.",
    check({ old, shadows, flow, isServed, isFirst }, what) {
      const harmed = isServed === yes ? no : least(flow.in, isFirst ? yes : maybe);
      return !old && !shadows && { message: `${what} was added.`, severity: gradeFor(harmed) };
    },
  }),
  review("overload-shadows", {
    reason: "A call takes the first overload that suits it, so some calls now get another result type.",
    advice: "Keep overloads in their order, and add new ones after those that they overlap.",
    check: ({ old, shadows }, what) =>
      shadows && `${what} ${old ? "moved" : "was added"} ahead of another that takes some of the same calls.`,
  }),
];

export interface TypeParameterPair extends Sides<TypeParameter> {
  /** Consumers can leave out all the type arguments, and so far had to. */
  isInferred: boolean;
}

export const typeParameterRules: Rule<TypeParameterPair>[] = [
  breaking("type-parameter-removed", {
    reason: "Code that passes the type argument no longer compiles.",
    advice: "Keep the type parameter, with a default.",
    check: ({ next }, what) => !next && `${what} was removed.`,
  }),
  breaking("required-type-parameter-added", {
    reason: "Code that writes the type arguments now has too few.",
    advice: "Give the type parameter a default.",
    check: ({ old, next, isInferred }, what) =>
      !old && !next?.default && !isInferred && `${what} was added, and has no default.`,
  }),
  compatible("type-parameter-added", {
    reason: "It has a default, or is inferred.",
    check: ({ old, next, isInferred }, what) =>
      !old && (next?.default !== undefined || isInferred) && `${what} was added.`,
  }),
  breaking("type-default-removed", {
    reason: "Code that leaves the type argument out no longer compiles, or gets another type.",
    advice: "Keep the default.",
    check: (pair, what) => lost(pair, "default") && `${what} no longer has a default.`,
  }),
  compatible("type-default-added", {
    reason: "Existing code passes the type argument, or has it inferred.",
    check: (pair, what) => gained(pair, "default") && `${what} now has a default.`,
  }),
];
