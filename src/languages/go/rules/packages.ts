import type { RuleInfo } from "../../../model/change.js";
import { breaking, compatible } from "./rule.js";

export const packageRemoved: RuleInfo = {
  id: "go/package-removed",
  ...breaking,
  reason: "Code that imports the package no longer compiles.",
  advice: "Keep the package, deprecated, with aliases and functions that forward to its successor.",
};

export const packageAdded: RuleInfo = {
  id: "go/package-added",
  ...compatible,
  reason: "Existing code is unaffected, but anyone can now import the package.",
  advice: "If it is not meant for other modules, move it below a folder named internal.",
};

export const packageRenamed: RuleInfo = {
  id: "go/package-renamed",
  ...breaking,
  reason: "Importers refer to a package by the name in its package clause, not by its path.",
  advice: "Keep the name in the package clause.",
};
