import type { Finding, RuleInfo } from "../../../model/change.js";
import type { Comparison, ValidateOptions } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import type { DotnetApi } from "../model/api.js";
import { compare } from "../compare/index.js";
import { rules } from "../rules/index.js";
import { compatiblePairs } from "../model/frameworks.js";
import { targetDiffers, targetIncompatible } from "../rules/packages.js";

const rulesById = new Map(rules.map((rule) => [rule.id, rule]));

/** These count as binary breaks between versions, but built code still loads and runs. */
const survivable = new Set(["dotnet/constant-changed", "dotnet/virtual-added"]);

/** Whether code that is already built fails. A difference that only a new compile would meet does not count. */
export function stopsBuiltCode(finding: Finding): boolean {
  if (survivable.has(finding.rule)) return false;
  const rule = rulesById.get(finding.rule);
  const isGrave = (finding.severity ?? rule?.severity) === "breaking";
  return isGrave && ((finding.breaks ?? rule?.breaks)?.includes("binary") ?? false);
}

/** Checks that code built against one assembly runs on another. Each finding's subject starts with the rule behind it. */
export function checkAgreement(
  built: Snapshot<DotnetApi>,
  running: Snapshot<DotnetApi>,
  rule: RuleInfo,
  { strict }: ValidateOptions,
): Comparison<DotnetApi> {
  const { findings, unchecked } = compare(built, running);
  const restate = (finding: Finding): Finding => {
    const { severity, breaks, advice, ...facts } = finding;
    return {
      ...facts,
      rule: stopsBuiltCode(finding) ? rule.id : targetDiffers.id,
      subject: [finding.rule, ...(finding.subject === undefined ? [] : [finding.subject])].join(" "),
    };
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
  return { old: built, new: running, findings: reported.map(restate), unchecked };
}

/** The finding that `checkAgreement` restated; undefined for any other. */
export function underlying(finding: Finding): Finding | undefined {
  const [, rule, subject] = /^(dotnet\/[\w-]+)(?: (.*))?$/s.exec(finding.subject ?? "") ?? [];
  return rule ? { ...finding, rule, subject } : undefined;
}

export function compareTargets(
  snapshots: readonly Snapshot<DotnetApi>[],
  options: ValidateOptions,
): Comparison<DotnetApi>[] {
  return [...groupBy(snapshots, ({ project }) => project).values()].flatMap((own) =>
    compatiblePairs(own.map(({ target }) => target)).flatMap((pair) => {
      const [built, running] = pair.map((name) => own.find(({ target }) => target === name));
      return built && running ? [checkAgreement(built, running, targetIncompatible, options)] : [];
    }),
  );
}
