import type { Both } from "../../../support/collections.js";
import { mayBreakSource, type Rule } from "../../kit/rule.js";
import type { Defect, Export, Typing } from "../model/api.js";

export interface PackagingCases {
  /** One that the old side did not have. `isUsed`: the old side had its entry point, so consumers may import it. */
  defect: Defect & { isUsed: boolean };
  typing: Both<Typing>;
  /** An export that only one side has in a Vue or Svelte file. */
  component: Both<Export>;
}

/** Rules for a package whose declarations are as they were, but do not reach those who install it. */
export const packagingRules: Rule<PackagingCases>[] = [
  {
    id: "ts/entry-point-file-missing",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "The manifest names a file that the published package does not have, so imports of the subpath fail.",
    advice: "Correct the path in package.json, restore the file, or add it to `files`.",
    defect({ kind, scope, subject, isCertain, isUsed }) {
      const cause =
        kind === "unpacked file"
          ? '"files" in package.json leaves out'
          : isCertain
            ? "neither exists nor is built"
            : "does not exist and has no source of that name";
      return (
        (kind === "missing file" || kind === "unpacked file") && {
          message: `The entry point "${scope}" leads to ${subject}, which ${cause}.`,
          severity: isCertain && isUsed ? "breaking" : "review",
        }
      );
    },
  },
  {
    id: "ts/entry-point-types-lost",
    severity: "breaking",
    breaks: ["source"],
    reason: "The compiler no longer finds declarations for the subpath, so importing it is an error under `strict`.",
    advice: "Name the declaration file under a `types` condition, or emit it beside the JavaScript file.",
    typing({ old: oldTyping, new: { scope, format, target, place } }) {
      const subject = `The entry point "${scope}"`;
      if (place === "none" && (oldTyping.place === "apart" || oldTyping.place === "beside"))
        return `${subject} no longer has types for ${format}: none are named, and none are beside ${target}.`;
      return (
        place === "unnamed" &&
        oldTyping.place === "apart" &&
        oldTyping.target === target && {
          message: `${subject} no longer names its types for ${format}, and they were not beside ${target}.`,
          severity: "review",
        }
      );
    },
  },
  {
    id: "ts/type-dependency-undeclared",
    ...mayBreakSource,
    reason:
      "The declarations import a package that is not installed with this one. Its types become `any`, or an error where library checks are on.",
    advice: "List the package under `dependencies` or `peerDependencies`, or bundle its declarations.",
    defect: ({ kind, subject }) =>
      kind === "undeclared dependency" &&
      `The API uses types from ${subject}, which is not among the package's dependencies or peer dependencies.`,
  },
  {
    id: "ts/internal-type-exposed",
    ...mayBreakSource,
    reason:
      "`stripInternal` removes the declaration, and the declarations that use it still name it. It becomes `any`, or an error where library checks are on.",
    advice: "Remove the `@internal` tag, or stop using the type in the public API.",
    defect: ({ kind, subject }) =>
      kind === "stripped declaration" && `The API uses ${subject}, which stripInternal removes from the declarations.`,
  },
  {
    id: "ts/component-form-changed",
    ...mayBreakSource,
    reason:
      "A Vue or Svelte file is read as props, events and slots, which cannot be compared with an ordinary declaration.",
    advice: "Compare the component's props, events and slots manually.",
    component: ({ old: oldExport }) =>
      `The export ${oldExport.component ? "is no longer" : "is now"} a Vue or Svelte file, so it was not compared.`,
  },
];
