import { missedVersion } from "../../gate/version.js";
import type { Bump, Report } from "../../model/report.js";
import type { Pair } from "../../support/collections.js";
import type { ProjectApi } from "../model/project-api.js";

function versionOf(api: ProjectApi): string | undefined {
  return api.snapshots.find(({ release }) => release?.version)?.release?.version;
}

/** The projects whose version number rises less than their changes call for. */
export async function versionViolations(
  pairs: readonly Pair<ProjectApi>[],
  bumps: ReadonlyMap<string, Bump>,
): Promise<Pick<Report, "violations" | "notes">> {
  const result: Pick<Report, "violations" | "notes"> = { violations: [], notes: [] };
  for (const { old, new: next } of pairs) {
    const bump = next && bumps.get(next.label);
    if (!old || !next || !bump) continue;
    const [from, to] = [versionOf(old), versionOf(next)];
    if (!from || !to) {
      result.notes.push(
        `The version of ${next.label} was not checked, because the ${from ? "new" : "old"} side has no version.`,
      );
      continue;
    }
    const lowest = await missedVersion(from, to, bump);
    if (!lowest) continue;
    const message = `The changes since ${from} call for a ${bump} version, but the version is ${to}. Increase it to ${lowest} or later.`;
    result.violations.push({ project: next.label, message });
  }
  return result;
}
