import type { Finding, RuleInfo, Severity } from "../../../model/change.js";
import type { Comparison } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../model/api.js";
import { assemblyLine } from "../listing/index.js";
import { assemblyMissing, targetDiffers } from "../rules/packages.js";

/** The consumers of a package on one framework, and perhaps on one runtime. */
export interface Place {
  package: string;
  framework: string;
  runtime?: string | undefined;
}

/** Stands for the side of a comparison that has no assembly. */
function emptySnapshot(project: string, target: string): Snapshot<DotnetApi> {
  const api = { assembly: { name: project }, types: [], forwarders: [], inherited: [], unresolved: [] };
  return { language: "dotnet", project, target, api };
}

/** A finding about the package's layout. Its id is the framework, and its subject the runtime. */
export function missingAsset(
  rule: RuleInfo,
  place: Place,
  message: string,
  severity?: Severity,
): Comparison<DotnetApi> {
  const { framework, runtime } = place;
  const side = emptySnapshot(place.package, framework);
  const finding: Finding = {
    rule: rule.id,
    kind: "removed",
    scope: "",
    symbol: runtime ? `${framework} on ${runtime}` : framework,
    id: framework,
    ...(runtime && { subject: runtime }),
    ...(severity && { severity }),
    message,
    oldLines: [],
    newLines: [],
  };
  return { old: side, new: side, findings: [finding], unchecked: [] };
}

export function missingAssembly(old: Snapshot<DotnetApi>, target: string): Comparison<DotnetApi> {
  const line = assemblyLine(old.api);
  const message = `${old.project}.dll of ${old.target} has no counterpart in ${target}.`;
  const finding = { ...aboutAssembly(old, message), rule: assemblyMissing.id, before: line, oldLines: [line] };
  return { old, new: emptySnapshot(old.project, target), findings: [{ ...finding, kind: "removed" }], unchecked: [] };
}

export function extraAssembly(next: Snapshot<DotnetApi>, target: string): Comparison<DotnetApi> {
  const line = assemblyLine(next.api);
  const message = `${next.project}.dll of ${next.target} has no counterpart in ${target}.`;
  const finding = {
    ...aboutAssembly(next, message),
    rule: targetDiffers.id,
    subject: assemblyMissing.id,
    after: line,
    newLines: [line],
  };
  return {
    old: emptySnapshot(next.project, target),
    new: next,
    findings: [{ ...finding, kind: "added" }],
    unchecked: [],
  };
}

function aboutAssembly({ project }: Snapshot<DotnetApi>, message: string) {
  return { scope: "", symbol: project, id: project, message, oldLines: [], newLines: [] };
}
