import type { Api, EntryPoint } from "../model/api.js";
import { breaking, compatible, gained, lost, review, type Rule, type Sides } from "./rule.js";

const only = (ours: EntryPoint | undefined, theirs: EntryPoint | undefined) =>
  (ours && theirs ? ours.conditions.filter((condition) => !theirs.conditions.includes(condition)) : []).join(" or ");

export const entryPointRules: Rule<Sides<EntryPoint>>[] = [
  breaking("entry-point-removed", {
    kind: "removed",
    breaks: ["source", "behavior"],
    reason: "Imports of this subpath no longer resolve.",
    advice: "Keep the subpath in `exports`, and have it re-export from the new place.",
    check: ({ next }, what) => !next && `${what} was removed.`,
  }),
  compatible("entry-point-added", {
    kind: "added",
    reason: "Nobody imports a new subpath yet.",
    check: ({ old }, what) => !old && `${what} was added.`,
  }),
  breaking("condition-removed", {
    breaks: ["source", "behavior"],
    reason: "Consumers in that module format can no longer load it. Older runtimes cannot `require` an ES module.",
    advice: "Keep a target for the condition in `exports`.",
    check: ({ old, next }, what) =>
      only(old, next) !== "" && `${what} can no longer be loaded with ${only(old, next)}.`,
  }),
  compatible("condition-added", {
    reason: "Consumers in the other module format are served as before.",
    check: ({ old, next }, what) => only(next, old) !== "" && `${what} can now be loaded with ${only(next, old)}.`,
  }),
];

export const packageRules: Rule<Sides<Api>>[] = [
  review("deep-imports-closed", {
    breaks: ["source", "behavior"],
    reason: "An `exports` map hides every file that it does not name, from consumers who imported such files.",
    advice: "Name the files that consumers are known to import in `exports`.",
    check: (pair) =>
      lost(pair, "open") && "The package now has an exports map, so its other files can no longer be imported.",
  }),
  compatible("deep-imports-opened", {
    reason: "Without an `exports` map, consumers can import any file.",
    check: (pair) =>
      gained(pair, "open") && "The package no longer has an exports map, so any of its files can be imported.",
  }),
];
