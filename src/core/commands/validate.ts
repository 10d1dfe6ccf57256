import { resolve } from "node:path";
import type { Report } from "../../model/report.js";
import type { RunContext } from "../../support/context.js";
import { BreakwaterError } from "../../support/errors.js";
import { betweenTargets, targetComparison } from "../compare/compare.js";
import { loadLanguage } from "../languages.js";
import { registrationFor } from "../snapshot/inputs.js";
import { conclude, type DiffOptions } from "./diff.js";

/** Checks a package's assets against each other and against an earlier release. */
export async function validatePackage(
  input: string,
  baseline: string | undefined,
  options: DiffOptions,
  context: RunContext,
): Promise<Report> {
  const registration = registrationFor(input);
  const language = registration && (await loadLanguage(registration.id));
  if (!registration || !language?.validatePackage) {
    throw new BreakwaterError(
      `${input} is not a package with several targets. Specify a .nupkg or nuget:Id@version, or use "breakwater diff".`,
    );
  }
  const located = (name: string) => (name.startsWith(`${registration.scheme}:`) ? name : resolve(options.cwd, name));
  const { strict } = options.policy;
  const comparisons = await language.validatePackage(
    located(input),
    baseline && located(baseline),
    { strict },
    context,
  );
  const outcomes = comparisons.map((comparison) => {
    const { project: name, target } = comparison.new;
    const api = { language: registration.id, name, label: name, snapshots: [comparison.new] };
    return comparison.old.target === target
      ? targetComparison({ ...comparison, api, target })
      : betweenTargets(api, comparison);
  });
  return conclude(
    outcomes,
    outcomes.map(({ api }) => ({ new: api })),
    options,
  );
}
