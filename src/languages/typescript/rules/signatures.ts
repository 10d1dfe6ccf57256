import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { Parameter } from "../model/api.js";
import { gradeFor, least, maybe, no, yes } from "../model/flow.js";
import { gained, lost, type TypeScriptRule } from "./rule.js";

const isRequired = (parameter?: Parameter) => parameter !== undefined && !parameter.optional && !parameter.rest;

export const signatureRules: TypeScriptRule[] = [
  {
    id: "ts/signature-removed",
    ...breaksSource,
    kind: "removed",
    reason: "No remaining signature accepts the calls that this one accepted.",
    advice: "Keep it as a deprecated overload.",
    overload: ({ new: newSignature, isServed, isSplit, flow, what }) =>
      !newSignature &&
      !isSplit &&
      isServed !== yes && {
        message:
          isServed === maybe
            ? `${what} was removed. Check that another overload accepts its calls.`
            : `${what} was removed.`,
        severity: gradeFor(least(isServed === maybe ? maybe : yes, flow.out === no ? maybe : yes)),
      },
  },
  {
    id: "ts/signature-split",
    ...mayBreakSource,
    reason:
      "Overloads are tried one at a time, so an argument whose type spans several of them, or can be undefined, matches none.",
    advice: "Keep the old signature as the last overload.",
    overload: ({ isSplit, refused, what }) =>
      isSplit &&
      (refused
        ? { message: `${what} was split into several overloads, and none accepts ${refused}.`, severity: "breaking" }
        : `${what} was split into several overloads.`),
  },
  {
    id: "ts/overload-merged",
    ...compatible,
    reason: "Another signature accepts the same calls and returns the same results.",
    advice: "Check that the remaining signature documents the calls that it now accepts.",
    overload: ({ new: newSignature, isServed, what }) =>
      !newSignature && isServed === yes && `${what} was replaced by another that accepts the same calls.`,
  },
  {
    id: "ts/overload-added",
    ...compatible,
    kind: "added",
    harms: "in",
    reason: "Existing calls resolve as before. The change needs review if consumers implement the function.",
    advice: "Check that the implementation handles the new overload's arguments.",
    adviceIfHarmful: "Consumers implement this function. Add a new optional member instead of an overload.",
    overload({ old: oldSignature, shadows, flow, isServed, isFirst, what }) {
      const harmed = isServed === yes ? no : least(flow.in, isFirst ? yes : maybe);
      return !oldSignature && !shadows && { message: `${what} was added.`, severity: gradeFor(harmed) };
    },
  },
  {
    id: "ts/overload-shadows",
    ...mayBreakSource,
    reason: "A call uses the first overload that matches it, so some calls now get another result type.",
    advice: "Keep overloads in their order, and add new ones after those that they overlap.",
    overload({ old: oldSignature, shadows, captured, flow, what }) {
      if (!captured || flow.out !== yes)
        return (
          shadows &&
          `${what} ${oldSignature ? "moved" : "was added"} ahead of another that accepts some of the same calls.`
        );
      const message = `${what} moved ahead of ${captured} and now receives its calls. Code that uses their result no longer compiles.`;
      return { message, severity: "breaking" };
    },
  },
  {
    id: "ts/guard-removed",
    ...breaksSource,
    reason: "Code that relied on the call to narrow a type no longer compiles.",
    advice: "Keep the `is` or `asserts` clause.",
    signature({ old: oldSignature, new: newSignature, flow, what }) {
      const isKept =
        oldSignature?.guard?.parameter === newSignature?.guard?.parameter &&
        oldSignature?.guard?.asserts === newSignature?.guard?.asserts;
      const isLost = oldSignature?.guard && (!isKept || (oldSignature.guard.type && !newSignature?.guard?.type));
      return isLost && { message: `${what} no longer narrows the same value.`, severity: gradeFor(flow.out) };
    },
  },
  {
    id: "ts/guard-added",
    ...compatible,
    harms: "in",
    reason:
      "Callers get more type information. For a callback, the change is breaking because the callback must now be a type guard.",
    advice: "Check that the function returns true for exactly the values of the guarded type.",
    adviceIfHarmful: "Keep accepting callbacks that return a plain `boolean`, for example with an overload.",
    signature: (pair) =>
      gained(pair, "guard") && { message: `${pair.what} now narrows a type.`, severity: gradeFor(pair.flow.in) },
  },
  {
    id: "ts/constructor-restricted",
    ...breaksSource,
    reason: "Code that calls `new` on it no longer compiles.",
    advice: "Keep the constructor public and mark it `@deprecated`.",
    signature: (pair) =>
      (gained(pair, "protected") && `${pair.what} is now protected.`) ||
      (gained(pair, "abstract") && { message: `${pair.what} is now abstract.`, severity: gradeFor(pair.flow.out) }),
  },
  {
    id: "ts/constructor-opened",
    ...compatible,
    reason: "Subclasses compile as before, and other code can now construct the class.",
    advice: "Check that consumers are meant to call the constructor directly.",
    adviceIfHarmful: "Keep accepting abstract constructors.",
    signature: (pair) =>
      (lost(pair, "protected") && `${pair.what} is now public.`) ||
      (lost(pair, "abstract") && { message: `${pair.what} is no longer abstract.`, severity: gradeFor(pair.flow.in) }),
  },
  {
    id: "ts/parameter-removed",
    ...breaksSource,
    reason: "Calls that pass the argument, and callbacks that declare it, no longer compile.",
    advice: "Keep the parameter and ignore it, or keep the old signature as a deprecated overload.",
    changesParameterCount: true,
    parameter: ({ new: newParameter, what }) => !newParameter && `${what} was removed.`,
  },
  {
    id: "ts/required-parameter-added",
    ...breaksSource,
    harms: "in",
    reason: "Existing calls do not pass the argument.",
    advice: "Make the parameter optional, or keep the old signature as an overload.",
    topic: "new parameter",
    changesParameterCount: true,
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) =>
      !oldParameter &&
      isRequired(newParameter) &&
      flow.out !== no && { message: `${what} was added, and is required.`, severity: gradeFor(flow.out) },
  },
  {
    id: "ts/parameter-added",
    ...compatible,
    reason: "Calls can omit the argument, and callbacks can ignore it.",
    advice: "Check that calls that omit the argument behave as they did before.",
    topic: "new parameter",
    changesParameterCount: true,
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) =>
      !oldParameter && (!isRequired(newParameter) || flow.out === no) && `${what} was added.`,
  },
  {
    id: "ts/parameter-now-required",
    ...breaksSource,
    harms: "in",
    reason: "Calls that omit this argument no longer compile. For a callback, the change is compatible.",
    advice: "Keep the parameter optional, or keep the old signature as an overload.",
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) =>
      oldParameter &&
      !isRequired(oldParameter) &&
      isRequired(newParameter) && { message: `${what} is now required.`, severity: gradeFor(flow.out) },
  },
  {
    id: "ts/parameter-now-optional",
    ...compatible,
    harms: "out",
    reason:
      "Existing calls pass the argument. For a callback, the change is breaking because the callback must now handle `undefined`.",
    advice: "Check that the function works when the argument is omitted.",
    adviceIfHarmful: "Keep the parameter required, since consumers' callbacks rely on receiving it.",
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) =>
      isRequired(oldParameter) &&
      newParameter &&
      !isRequired(newParameter) && {
        message: `${what} is now optional.`,
        severity: gradeFor(newParameter.rest ? no : flow.in),
      },
  },
  {
    id: "ts/parameters-reordered",
    severity: "review",
    breaks: ["behavior"],
    reason:
      "Parameters of the same type changed places. Calls still compile, but their arguments may have another meaning.",
    advice: "Keep the order of the parameters. If you only corrected their names, acknowledge the change.",
    parameterOrder: ({ old, new: next, what }) => ({
      message: `${what} now takes (${next?.join(", ")}) instead of (${old?.join(", ")}). Existing calls compile, but may pass their arguments in the wrong order.`,
      isUnlisted: true,
    }),
  },
  {
    id: "ts/type-parameters-moved",
    ...breaksSource,
    reason: "Type arguments are passed by position, so existing ones now go to other type parameters.",
    advice: "Add new type parameters at the end, with a default, and keep those that are no longer used.",
    typeParameterOrder: ({ old, new: next, what }) =>
      `${what} now has the type parameters <${next?.join(", ")}> instead of <${old?.join(", ")}>. Code that passes the type arguments that moved no longer compiles.`,
  },
  {
    id: "ts/type-parameter-removed",
    ...breaksSource,
    reason: "Code that passes the type argument no longer compiles.",
    advice: "Keep the type parameter, with a default.",
    changesParameterCount: true,
    typeParameter: ({ new: newTypeParameter, what }) => !newTypeParameter && `${what} was removed.`,
  },
  {
    id: "ts/required-type-parameter-added",
    ...breaksSource,
    reason: "Code that passes explicit type arguments now passes too few.",
    advice: "Give the type parameter a default.",
    topic: "new type parameter",
    changesParameterCount: true,
    typeParameter({ old: oldTypeParameter, new: newTypeParameter, isInferred, isSeldomWritten, what }) {
      if (oldTypeParameter || newTypeParameter?.default || isInferred) return undefined;
      const message = `${what} was added, and has no default.`;
      return isSeldomWritten
        ? {
            message: `${message} Only calls that write out their type arguments no longer compile.`,
            severity: "review",
          }
        : message;
    },
  },
  {
    id: "ts/type-parameter-added",
    ...compatible,
    reason: "The new type parameter has a default or is inferred, so existing code does not need to pass it.",
    advice: "Check that the default or inferred type argument gives existing code the types that it had.",
    topic: "new type parameter",
    changesParameterCount: true,
    typeParameter: ({ old: oldTypeParameter, new: newTypeParameter, isInferred, what }) =>
      !oldTypeParameter && (newTypeParameter?.default !== undefined || isInferred) && `${what} was added.`,
  },
  {
    id: "ts/type-default-removed",
    ...breaksSource,
    reason: "Code that omits the type argument no longer compiles, or gets another type.",
    advice: "Keep the default.",
    typeParameter: (pair) => lost(pair, "default") && `${pair.what} no longer has a default.`,
  },
  {
    id: "ts/type-default-added",
    ...compatible,
    reason: "Existing code passes the type argument, or has it inferred.",
    advice: "Choose the default with care. Changing it later can break consumers.",
    typeParameter: (pair) => gained(pair, "default") && `${pair.what} now has a default.`,
  },
];
