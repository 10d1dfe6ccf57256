import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { Export } from "../model/api.js";
import { gained, lost, type Sides, type TypeScriptRule } from "./rule.js";

/** An unresolved export may have any meaning. */
const isKnown = ({ old: oldExport, new: newExport }: Sides<Export>) => !oldExport?.missing && !newExport?.missing;

export const exportRules: TypeScriptRule[] = [
  {
    id: "ts/export-removed",
    ...breaksSource,
    kind: "removed",
    reason: "Code that imports this name no longer compiles.",
    advice: "Keep the name as a deprecated alias of its replacement.",
    export: ({ new: newExport, mayRemain, what }) =>
      !newExport &&
      (mayRemain
        ? {
            message: `${what} was removed, unless a module that could not be resolved passes it on.`,
            severity: "review",
          }
        : `${what} was removed.`),
  },
  {
    id: "ts/export-added",
    ...compatible,
    kind: "added",
    reason: "Nobody imports a new name yet.",
    advice: "If the name is not meant to be public, stop exporting it or mark it `@internal`.",
    export: ({ old: oldExport, what }) => !oldExport && `${what} was added.`,
  },
  {
    id: "ts/meaning-removed",
    ...breaksSource,
    reason:
      "A name can stand for a value, a type and a namespace. Code that uses it as the lost one no longer compiles.",
    advice: "Export it with `export`, not `export type`, or declare the lost meaning beside the other.",
    export(pair) {
      const meaning = (["value", "type"] as const).find((key) => lost(pair, key));
      const isEmptied = lost(pair, "namespace") && !pair.old?.value && !pair.old?.type;
      return (
        isKnown(pair) && (meaning ?? isEmptied) && `${pair.what} can no longer be used as a ${meaning ?? "namespace"}.`
      );
    },
  },
  {
    id: "ts/meaning-added",
    ...mayBreakSource,
    reason: "A consumer that imports the name and declares the other meaning itself now has a conflict. Few do.",
    advice: "Give the new value or type a name of its own.",
    export(pair) {
      const meaning = (["value", "type"] as const).find((key) => gained(pair, key));
      const isSwap = lost(pair, "value") || lost(pair, "type") || lost(pair, "namespace");
      return isKnown(pair) && meaning && !isSwap && `${pair.what} can now be used as a ${meaning} too.`;
    },
  },
  {
    id: "ts/re-export-changed",
    ...mayBreakSource,
    reason: "The name comes from a module that could not be resolved, so what it stands for cannot be compared.",
    advice: "Install the dependency, or declare it in package.json.",
    export: ({ old: oldExport, new: newExport, what }) =>
      oldExport &&
      newExport &&
      oldExport.missing !== newExport.missing &&
      `${what} comes from elsewhere, and ${newExport.missing ?? oldExport.missing} could not be resolved.`,
  },
  {
    id: "ts/merging-ended",
    ...mayBreakSource,
    reason: "Consumers can add to an interface or a function with `declare module`, but not to an alias or a constant.",
    advice: "Keep the interface, extending the new type, or keep the function declaration.",
    declaration({ old: oldDeclaration, new: newDeclaration, isExported, what }) {
      if (!isExported) return undefined;
      if (oldDeclaration.form === "interface" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented.`;
      if (oldDeclaration.form === "enum" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented, and its members are no longer types.`;
      if (oldDeclaration.form !== "function" || newDeclaration.form !== "const") return undefined;
      // Keeping the old name for a renamed function is the careful way to rename.
      const severity = newDeclaration.deprecated && newDeclaration.body.kind === "named" ? "compatible" : undefined;
      return { message: `${what} is now a constant, which cannot be augmented.`, severity };
    },
  },
  {
    id: "ts/class-now-abstract",
    ...breaksSource,
    reason: "Code that calls `new` on the class no longer compiles.",
    advice: "Keep the class concrete, and move what is abstract to a new base.",
    declaration: (pair) => pair.isExported && gained(pair, "abstract") && `${pair.what} is now abstract.`,
  },
  {
    id: "ts/class-now-concrete",
    ...compatible,
    reason: "Subclasses compile as before.",
    advice: "Check that the class works when it is constructed directly.",
    declaration: (pair) =>
      pair.isExported && pair.new.form === "class" && lost(pair, "abstract") && `${pair.what} is no longer abstract.`,
  },
  {
    id: "ts/enum-now-const",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "A const enum has no object at run time, so it cannot be iterated over, indexed or passed around.",
    advice: "Keep it a plain enum.",
    declaration: (pair) => pair.isExported && gained(pair, "constEnum") && `${pair.what} is now a const enum.`,
  },
  {
    id: "ts/enum-no-longer-const",
    ...compatible,
    reason: "A plain enum allows all that a const enum does.",
    advice: "Check that the published JavaScript now contains the enum's object.",
    declaration: (pair) =>
      pair.isExported &&
      pair.new.form === "enum" &&
      lost(pair, "constEnum") &&
      `${pair.what} is no longer a const enum.`,
  },
  {
    id: "ts/deprecated",
    ...compatible,
    reason: "Editors and linters flag its uses, which still compile.",
    advice: "Name the replacement in the `@deprecated` tag.",
    tags: (pair) => gained(pair, "deprecated") && `${pair.what} is now deprecated.`,
  },
  {
    id: "ts/no-longer-deprecated",
    ...compatible,
    reason: "Its uses are no longer flagged.",
    advice: "Check that the tag was removed on purpose.",
    tags: (pair) => lost(pair, "deprecated") && `${pair.what} is no longer deprecated.`,
  },
  {
    id: "ts/now-unstable",
    ...mayBreakSource,
    reason: "Consumers took it for stable, and later changes to it will not count as breaking.",
    advice: "Leave released API stable, and mark only new API as unstable.",
    tags: (pair) => gained(pair, "unstable") && `${pair.what} is now marked @${pair.new?.unstable}.`,
  },
  {
    id: "ts/stability-changed",
    ...compatible,
    reason: "The API promised nothing before.",
    advice: "Check that the API is ready for its new level of stability.",
    tags: ({ old: oldNotes, new: newNotes, what }) =>
      oldNotes?.unstable !== undefined &&
      newNotes &&
      oldNotes.unstable !== newNotes.unstable &&
      `${what} is now ${newNotes.unstable ? `marked @${newNotes.unstable}` : "stable"}.`,
  },
];
