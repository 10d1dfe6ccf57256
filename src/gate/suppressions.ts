import type { Change } from "../model/change.js";
import type { Suppression } from "../model/config.js";
import { baseUnreadable } from "../model/core-rules.js";

export function applySuppressions(changes: readonly Change[], entries: readonly Suppression[], path: string): Change[] {
  const reasons = new Map(entries.map(({ fingerprint, reason }) => [fingerprint, reason]));
  return changes.map((change) => {
    const reason = reasons.get(change.fingerprint);
    if (reason === undefined || change.rule === baseUnreadable.id) return change;
    return { ...change, acknowledgedBy: "suppression", acknowledgedIn: path, reason };
  });
}

export function staleSuppressions(changes: readonly Change[], entries: readonly Suppression[]): Suppression[] {
  const current = new Set(changes.map(({ fingerprint }) => fingerprint));
  return entries.filter(({ fingerprint }) => !current.has(fingerprint));
}

export function suppressionFor(change: Change, reason: string): Suppression {
  const { project, id, rule, severity, targets, before, after, fingerprint } = change;
  return {
    project,
    id,
    rule,
    severity,
    targets,
    before: before ?? undefined,
    after: after ?? undefined,
    reason,
    fingerprint,
  };
}
