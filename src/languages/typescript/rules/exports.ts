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
    export({ new: newExport, mayRemain, isRedeclared, what }) {
      if (newExport) return undefined;
      const doubt = isRedeclared
        ? "Only consumers who do not have its original declaration are affected."
        : mayRemain && "It may still be exported by a module that could not be resolved.";
      return doubt ? { message: `${what} was removed. ${doubt}`, severity: "review" } : `${what} was removed.`;
    },
  },
  {
    id: "ts/export-added",
    ...compatible,
    kind: "added",
    reason: "Existing code does not import the new name.",
    advice: "If the name is not meant to be public, stop exporting it or mark it `@internal`.",
    export: ({ old: oldExport, what }) => !oldExport && `${what} was added.`,
  },
  {
    id: "ts/meaning-removed",
    ...breaksSource,
    reason:
      "A name can refer to a value, a type, and a namespace. Code that uses the meaning that was removed no longer compiles.",
    advice: "Export it with `export` instead of `export type`, or declare both the value and the type.",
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
    reason:
      "A consumer that imports the name and declares its own value or type with that name now has a conflict. This is rare.",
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
    reason: "The name comes from a module that could not be resolved, so its declaration cannot be compared.",
    advice: "Install the dependency, or declare it in package.json.",
    export: ({ old: oldExport, new: newExport, what }) =>
      oldExport &&
      newExport &&
      oldExport.missing !== newExport.missing &&
      `${what} now comes from another module, and ${newExport.missing ?? oldExport.missing} could not be resolved.`,
  },
  {
    id: "ts/merging-ended",
    ...mayBreakSource,
    reason: "Consumers can add to an interface or a function with `declare module`, but not to an alias or a constant.",
    advice: "Keep the interface and make it extend the new type, or keep the function declaration.",
    declaration({ old: oldDeclaration, new: newDeclaration, isExported, what }) {
      if (!isExported) return undefined;
      if (oldDeclaration.form === "interface" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented.`;
      if (oldDeclaration.form === "enum" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented, and its members are no longer types.`;
      if (oldDeclaration.form !== "function" || newDeclaration.form !== "const") return undefined;
      // Almost nobody augments a function.
      return { message: `${what} is now a constant, which cannot be augmented.`, severity: "compatible" };
    },
  },
  {
    id: "ts/implicit-index-signature-lost",
    ...mayBreakSource,
    reason: "An object type that is declared with `type` fits an index signature, but an interface does not.",
    advice: "Keep the type alias, or make the function accept the interface too.",
    declaration: ({ refuser, isExported, what }) =>
      refuser && {
        message: `${what} is now an interface, which has no implicit index signature. Code that passes it to ${refuser} no longer compiles.`,
        isUnlisted: !isExported,
      },
  },
  {
    id: "ts/class-now-nominal",
    ...mayBreakSource,
    reason: "After a class gets a private or protected member, only its own instances have its type.",
    advice: "Accept an interface instead of the class, or keep the private state outside of the class.",
    declaration: (pair) =>
      pair.acceptor !== undefined &&
      gained(pair, "nominal") && {
        message: `${pair.what} now has a private or protected member. Code that passes another object in its place to ${pair.acceptor} no longer compiles.`,
        isUnlisted: true,
      },
  },
  {
    id: "ts/class-now-abstract",
    ...breaksSource,
    reason: "Code that calls `new` on the class no longer compiles.",
    advice: "Keep the class concrete, and move the abstract members to a new base class.",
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
    reason: "A plain enum supports every use that a const enum does.",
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
    reason: "Consumers rely on it as stable API, but later changes to it will not be reported as breaking.",
    advice: "Leave released API stable, and mark only new API as unstable.",
    tags: (pair) => gained(pair, "unstable") && `${pair.what} is now marked @${pair.new?.unstable}.`,
  },
  {
    id: "ts/stability-changed",
    ...compatible,
    reason: "The API was unstable, so it had no compatibility guarantee.",
    advice: "Check that the API is ready for its new level of stability.",
    tags: ({ old: oldNotes, new: newNotes, what }) =>
      oldNotes?.unstable !== undefined &&
      newNotes &&
      oldNotes.unstable !== newNotes.unstable &&
      `${what} is now ${newNotes.unstable ? `marked @${newNotes.unstable}` : "stable"}.`,
  },
];
