import type { Comparison } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { type FindingTarget, toFinding } from "../../kit/finding.js";
import { assemblyLine } from "../listing/index.js";
import type { Match } from "../rules/rule.js";
import type { DotnetApi } from "../model/api.js";
import { ruleSet } from "../rules/index.js";

/** Stands for the side of a comparison that has no assembly. */
function emptySnapshot(project: string, target: string): Snapshot<DotnetApi> {
  const api = { assembly: { name: project }, types: [], forwarders: [], inherited: [], unresolved: [] };
  return { language: "dotnet", project, target, api };
}

/** A finding about the package's layout. Its id is the framework, and its subject is the runtime. */
export function layoutComparison(match: Match, packageId: string, framework: string): Comparison<DotnetApi> {
  const side = emptySnapshot(packageId, framework);
  const symbol = match.subject ? `${framework} on ${match.subject}` : framework;
  const finding = toFinding(match, { kind: "removed", scope: "", symbol, id: framework, oldLines: [], newLines: [] });
  return { old: side, new: side, findings: [finding], unchecked: [] };
}

/** `target` names the assets that lack the assembly. */
export function loneAssembly(
  side: "old" | "new",
  assembly: Snapshot<DotnetApi>,
  target: string,
): Comparison<DotnetApi> {
  const [line, empty] = [assemblyLine(assembly.api), emptySnapshot(assembly.project, target)];
  const named = { scope: "", symbol: assembly.project, id: assembly.project };
  const shown: FindingTarget =
    side === "old"
      ? { ...named, kind: "removed", before: line, oldLines: [line], newLines: [] }
      : { ...named, kind: "added", after: line, oldLines: [], newLines: [line] };
  const findings = ruleSet.all("assemblyOnlyIn", { side, assembly, target }).map((match) => toFinding(match, shown));
  return { old: empty, new: empty, [side]: assembly, findings, unchecked: [] };
}
