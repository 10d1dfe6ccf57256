import type { Declaration, Export, Notes } from "../model/api.js";
import { breaking, compatible, gained, lost, review, type Rule, type Sides } from "./rule.js";

/** An unresolved export may have any meaning. */
const isKnown = ({ old, next }: Sides<Export>) => !old?.missing && !next?.missing;

export const exportRules: Rule<Sides<Export> & { mayRemain?: boolean }>[] = [
  breaking("export-removed", {
    kind: "removed",
    reason: "Code that imports this name no longer compiles.",
    advice: "Keep the name as a deprecated alias of its replacement.",
    check: ({ next, mayRemain }, what) =>
      !next &&
      (mayRemain
        ? {
            message: `${what} was removed, unless a module that could not be resolved passes it on.`,
            severity: "review",
          }
        : `${what} was removed.`),
  }),
  compatible("export-added", {
    kind: "added",
    reason: "Nobody imports a new name yet.",
    check: ({ old }, what) => !old && `${what} was added.`,
  }),
  breaking("meaning-removed", {
    reason:
      "A name can stand for a value, a type and a namespace. Code that uses it as the lost one no longer compiles.",
    advice: "Export it with `export`, not `export type`, or declare the lost meaning beside the other.",
    check(pair, what) {
      const meaning = (["value", "type"] as const).find((key) => lost(pair, key));
      const isEmptied = lost(pair, "namespace") && !pair.old?.value && !pair.old?.type;
      return isKnown(pair) && (meaning ?? isEmptied) && `${what} can no longer be used as a ${meaning ?? "namespace"}.`;
    },
  }),
  review("meaning-added", {
    reason: "A consumer that imports the name and declares the other meaning itself now has a conflict. Few do.",
    advice: "Give the new value or type a name of its own.",
    check(pair, what) {
      const meaning = (["value", "type"] as const).find((key) => gained(pair, key));
      const isSwap = lost(pair, "value") || lost(pair, "type") || lost(pair, "namespace");
      return isKnown(pair) && meaning && !isSwap && `${what} can now be used as a ${meaning} too.`;
    },
  }),
  review("re-export-changed", {
    reason: "The name comes from a module that could not be resolved, so what it stands for cannot be compared.",
    advice: "Install the dependency, or declare it in package.json.",
    check: ({ old, next }, what) =>
      old &&
      next &&
      old.missing !== next.missing &&
      `${what} comes from elsewhere, and ${next.missing ?? old.missing} could not be resolved.`,
  }),
];

export const declarationRules: Rule<Required<Sides<Declaration>> & { isExported: boolean }>[] = [
  review("merging-ended", {
    reason: "Consumers can add to an interface or a function with `declare module`, but not to an alias or a constant.",
    advice: "Keep the interface, extending the new type, or keep the function declaration.",
    check({ old, next, isExported }, what) {
      if (!isExported) return undefined;
      if (old.form === "interface" && next.form === "alias")
        return `${what} is now a type alias, which cannot be augmented.`;
      if (old.form === "enum" && next.form === "alias")
        return `${what} is now a type alias, which cannot be augmented, and its members are no longer types.`;
      if (old.form !== "function" || next.form !== "const") return undefined;
      // Keeping the old name for a renamed function is the careful way to rename.
      const severity = next.deprecated && next.body.kind === "named" ? "compatible" : undefined;
      return { message: `${what} is now a constant, which cannot be augmented.`, severity };
    },
  }),
  breaking("class-now-abstract", {
    reason: "Code that calls `new` on the class no longer compiles.",
    advice: "Keep the class concrete, and move what is abstract to a new base.",
    check: (pair, what) => pair.isExported && gained(pair, "abstract") && `${what} is now abstract.`,
  }),
  compatible("class-now-concrete", {
    reason: "Subclasses compile as before.",
    check: (pair, what) =>
      pair.isExported && pair.next.form === "class" && lost(pair, "abstract") && `${what} is no longer abstract.`,
  }),
  breaking("enum-now-const", {
    breaks: ["source", "behavior"],
    reason: "A const enum has no object at run time, so it cannot be iterated over, indexed or passed around.",
    advice: "Keep it a plain enum.",
    check: (pair, what) => pair.isExported && gained(pair, "constEnum") && `${what} is now a const enum.`,
  }),
  compatible("enum-no-longer-const", {
    reason: "A plain enum allows all that a const enum does.",
    check: (pair, what) =>
      pair.isExported && pair.next.form === "enum" && lost(pair, "constEnum") && `${what} is no longer a const enum.`,
  }),
];

export const noteRules: Rule<Sides<Notes>>[] = [
  compatible("deprecated", {
    reason: "Editors and linters flag its uses, which still compile.",
    check: (pair, what) => gained(pair, "deprecated") && `${what} is now deprecated.`,
  }),
  compatible("no-longer-deprecated", {
    reason: "Its uses are no longer flagged.",
    check: (pair, what) => lost(pair, "deprecated") && `${what} is no longer deprecated.`,
  }),
  review("now-unstable", {
    reason: "Consumers took it for stable, and later changes to it will not count as breaking.",
    advice: "Leave released API stable, and mark only new API as unstable.",
    check: (pair, what) => gained(pair, "unstable") && `${what} is now marked @${pair.next?.unstable}.`,
  }),
  compatible("stability-changed", {
    reason: "The API promised nothing before.",
    check: ({ old, next }, what) =>
      old?.unstable !== undefined &&
      next &&
      old.unstable !== next.unstable &&
      `${what} is now ${next.unstable ? `marked @${next.unstable}` : "stable"}.`,
  }),
];
