import type { Finding } from "../../../model/change.js";
import type { Comparison, ValidateOptions } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import { toFinding } from "../../kit/finding.js";
import { compare } from "../compare/index.js";
import type { DotnetApi } from "../model/api.js";
import { compatiblePairs } from "../model/frameworks.js";
import { rulesById, ruleSet } from "../rules/index.js";
import type { Cases } from "../rules/rule.js";

/** Whether code that is already built fails. A difference that only a new compile would meet does not count. */
export function stopsBuiltCode(finding: Finding): boolean {
  const rule = rulesById.get(finding.rule);
  const isBreaking = !rule?.builtCodeRuns && (finding.severity ?? rule?.severity) === "breaking";
  return isBreaking && ((finding.breaks ?? rule?.breaks)?.includes("binary") ?? false);
}

/** Checks that code built against one assembly runs on another. Each finding's subject starts with the rule behind it. */
export function checkAgreement(
  built: Snapshot<DotnetApi>,
  running: Snapshot<DotnetApi>,
  between: Cases["assetDifference"]["between"],
  { strict }: ValidateOptions,
): Comparison<DotnetApi> {
  const { findings, unchecked } = compare(built, running);
  const restate = (finding: Finding): Finding[] => {
    const subject = [finding.rule, ...(finding.subject === undefined ? [] : [finding.subject])].join(" ");
    return ruleSet
      .first("assetDifference", { between, stopsBuiltCode: stopsBuiltCode(finding), message: finding.message })
      .map((match) => toFinding(match, { ...finding, subject }));
  };
  // An addition is what would stop built code if the two changed places.
  const additions = new Set(
    strict
      ? compare(running, built)
          .findings.filter(stopsBuiltCode)
          .map(({ id }) => id)
      : [],
  );
  const reported = findings.filter((finding) => stopsBuiltCode(finding) || additions.has(finding.id));
  return { old: built, new: running, findings: reported.flatMap(restate), unchecked };
}

export function compareTargets(
  snapshots: readonly Snapshot<DotnetApi>[],
  options: ValidateOptions,
): Comparison<DotnetApi>[] {
  return [...groupBy(snapshots, ({ project }) => project).values()].flatMap((own) =>
    compatiblePairs(own.map(({ target }) => target)).flatMap((pair) => {
      const [built, running] = pair.map((name) => own.find(({ target }) => target === name));
      return built && running ? [checkAgreement(built, running, "frameworks", options)] : [];
    }),
  );
}
