import type { Suppression } from "../../model/config.js";
import type { TargetComparison } from "../compare/compare.js";

/** An entry for a project that was not compared cannot be called stale. */
export function aboutCompared(entries: readonly Suppression[], outcomes: readonly TargetComparison[]): Suppression[] {
  const compared = new Set<string | undefined>(outcomes.map(({ api }) => api.label));
  return entries.filter(({ project }) => compared.has(project));
}

export function staleNote({ id, rule, fingerprint }: Suppression, path: string): string {
  const name = id && rule ? `${id} (${rule})` : fingerprint;
  return `The suppression of ${name} in ${path} matches no change. To remove it, run "breakwater suppress --prune --against RELEASE".`;
}
