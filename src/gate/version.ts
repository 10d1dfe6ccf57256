import type { Change } from "../model/change.js";
import type { Bump } from "../model/report.js";

const bumps: readonly Bump[] = ["major", "minor", "none"];

export function greatestBump(candidates: readonly Bump[]): Bump {
  return bumps.find((bump) => candidates.includes(bump)) ?? "none";
}

export function isHigher(left: Bump, right: Bump): boolean {
  return bumps.indexOf(left) < bumps.indexOf(right);
}

/** The version that some changes call for together. */
export function bumpOf(changes: readonly Change[]): Bump {
  return greatestBump(changes.map((change) => change.bump ?? bumpFor(change, undefined)));
}

/** The step that a change calls for from `version`. */
export function bumpFor({ severity }: Pick<Change, "severity">, version: string | undefined): "major" | "minor" {
  // 0.0.0 is what tools that stamp the version at release leave in the source; it says nothing.
  const isBelowOne = version !== undefined && /^v?0\.(?!0\.0(\D|$))/.test(version);
  return severity === "breaking" && !isBelowOne ? "major" : "minor";
}

/** The lowest version that may follow `released` when `next` is too low for the bump; otherwise undefined. */
export async function missedVersion(released: string, next: string, bump: Bump): Promise<string | undefined> {
  const { default: coerce } = await import("semver/functions/coerce.js");
  const from = coerce(released, { includePrerelease: true });
  // A prerelease of a version counts as that version.
  const to = coerce(next);
  if (!from || !to || bump === "none") return undefined;
  const lowest = from.inc(bump);
  return to.compare(lowest) < 0 ? lowest.version : undefined;
}
