import { compatible } from "../../kit/rule.js";
import type { EntryPoint } from "../model/api.js";
import { gained, lost, type TypeScriptRule } from "./rule.js";

const only = (ours: EntryPoint | undefined, theirs: EntryPoint | undefined) =>
  (ours && theirs ? ours.conditions.filter((condition) => !theirs.conditions.includes(condition)) : []).join(" or ");

export const entryPointRules: TypeScriptRule[] = [
  {
    id: "ts/entry-point-removed",
    severity: "breaking",
    kind: "removed",
    breaks: ["source", "behavior"],
    reason: "Imports of this subpath no longer resolve.",
    advice: "Keep the subpath in `exports`, and have it re-export from the new place.",
    entryPoint: ({ new: newEntry, what }) => !newEntry && `${what} was removed.`,
  },
  {
    id: "ts/entry-point-added",
    ...compatible,
    kind: "added",
    reason: "Existing code does not import the new subpath.",
    advice: "Check that the subpath is meant to be public. Removing it later is a breaking change.",
    entryPoint: ({ old: oldEntry, what }) => !oldEntry && `${what} was added.`,
  },
  {
    id: "ts/condition-removed",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "Consumers in that module format can no longer load it. Older runtimes cannot `require` an ES module.",
    advice: "Keep a target for the condition in `exports`.",
    entryPoint: ({ old: oldEntry, new: newEntry, what }) =>
      only(oldEntry, newEntry) !== "" && `${what} can no longer be loaded with ${only(oldEntry, newEntry)}.`,
  },
  {
    id: "ts/condition-added",
    ...compatible,
    reason: "Consumers that use the other module format are not affected.",
    advice: "Test the package in the new module format, since consumers will start to depend on it.",
    entryPoint: ({ old: oldEntry, new: newEntry, what }) =>
      only(newEntry, oldEntry) !== "" && `${what} can now be loaded with ${only(newEntry, oldEntry)}.`,
  },
  {
    id: "ts/deep-imports-closed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason: "Consumers can no longer import files that the `exports` map does not list.",
    advice: "Add the files that consumers are known to import to `exports`.",
    package: (pair) =>
      lost(pair, "open") && "The package now has an exports map, so its other files can no longer be imported.",
  },
  {
    id: "ts/deep-imports-opened",
    ...compatible,
    reason: "Without an `exports` map, consumers can import any file.",
    advice: "Restore the `exports` map unless every file is meant to be public.",
    package: (pair) =>
      gained(pair, "open") && "The package no longer has an exports map, so any of its files can be imported.",
  },
];
