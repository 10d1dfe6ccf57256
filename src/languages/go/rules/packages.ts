import { breaksSource, compatible } from "../../kit/rule.js";
import type { Rule } from "./rule.js";

export const packageRules: Rule[] = [
  {
    id: "go/package-removed",
    ...breaksSource,
    reason: "Code that imports the package no longer compiles.",
    advice:
      "Keep the package and mark it as deprecated. Use aliases and wrapper functions to forward to its replacement.",
    package: (pair) => !pair.new && `The package ${pair.importPath} was removed.`,
  },
  {
    id: "go/package-added",
    ...compatible,
    reason: "Existing code is unaffected, but anyone can now import the package.",
    advice: "If the package is not intended for other modules, move it under a folder named internal.",
    package: (pair) => !pair.old && `The package ${pair.importPath} was added.`,
  },
  {
    id: "go/package-renamed",
    ...breaksSource,
    reason: "Code that imports a package refers to it by the name in its package clause, not by its import path.",
    advice: "Keep the old name in the package clause.",
    package: (pair) =>
      pair.old &&
      pair.new &&
      pair.old.name !== pair.new.name &&
      `The package's name changed from ${pair.old.name} to ${pair.new.name}.`,
  },
];
