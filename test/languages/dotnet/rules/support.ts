import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { compare } from "../../../../src/languages/dotnet/compare/index.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { rulesById, ruleSet } from "../../../../src/languages/dotnet/rules/index.js";

/** As much of the language as comparing needs. */
export const language = { rules: ruleSet.rules, compare, list: ({ api }) => listApi(api) };

export function snapshotOf(api) {
  return { language: "dotnet", project: api.assembly.name, target: "net10.0", api };
}

export function readSnapshot(input) {
  return snapshotOf(readAssembly(input).api);
}

/** Compares without the checks of `checkedCompare`, and grades the findings. */
export function gradedCompare(old, next) {
  const { findings, unchecked } = compare(old, next);
  const graded = findings.map((finding) => {
    const { severity, breaks } = rulesById.get(finding.rule);
    return { ...finding, severity: finding.severity ?? severity, breaks: finding.breaks ?? breaks };
  });
  return { findings: graded, unchecked };
}
