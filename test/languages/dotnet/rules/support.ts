import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { compare } from "../../../../src/languages/dotnet/compare/index.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { rules } from "../../../../src/languages/dotnet/rules/index.js";

/** As much of the language as comparing needs. */
export const language = { rules, compare, list: ({ api }) => listApi(api) };

export function snapshotOf(api) {
  return { language: "dotnet", project: api.assembly.name, target: "net10.0", api };
}

export function readSnapshot(input) {
  return snapshotOf(readAssembly(input).api);
}

/** "member-removed: breaking source binary". */
export function summary(finding) {
  const rule = rules.find(({ id }) => id === finding.rule);
  const grade = [finding.severity ?? rule.severity, ...(finding.breaks ?? rule.breaks)];
  return `${finding.rule.replace("dotnet/", "")}: ${grade.join(" ")}`;
}
