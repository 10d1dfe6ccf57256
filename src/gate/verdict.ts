import type { Change } from "../model/change.js";
import { baseUnreadable } from "../model/core-rules.js";
import type { Approval, FailOn, Report, Verdict } from "../model/report.js";
import { messageOf } from "../support/errors.js";
import { NoProjectError } from "./coverage.js";

function needsAcknowledging(change: Change, failOn: FailOn): boolean {
  if (change.acknowledgedBy) return false;
  if (change.rule === baseUnreadable.id) return true;
  return failOn === "any" || (failOn === "breaking" && change.severity !== "compatible");
}

export function pendingChanges({ changes, failOn }: Pick<Report, "changes" | "failOn">): Change[] {
  return changes.filter((change) => needsAcknowledging(change, failOn));
}

export function canAcceptWithBaselines(report: Pick<Report, "changes" | "failOn">): boolean {
  return !pendingChanges(report).some(({ unlisted }) => unlisted);
}

export function hasFailure({ problems }: Pick<Report, "problems">): boolean {
  return problems.some(({ kind }) => kind === "failed");
}

export type Evidence = Pick<Report, "failOn"> & Partial<Omit<Report, "schemaVersion" | "verdict">>;

/** The report that the evidence amounts to. */
export function judge(evidence: Evidence): Report {
  const { bump = "none", changes = [], problems = [], violations = [], notes = [], projects = [], ...rest } = evidence;
  const body = { bump, changes, problems, violations, notes, projects, ...rest };
  const verdict = verdictOf(body);
  // The verdict leads the JSON, and replaces one that came with the evidence.
  return Object.assign({ schemaVersion: 1 as const, verdict }, body, { verdict });
}

function verdictOf(report: Omit<Report, "schemaVersion" | "verdict">): Verdict {
  const pending = pendingChanges(report);
  if (hasFailure(report) || pending.some(({ rule }) => rule === baseUnreadable.id)) return "incomplete";
  return pending.length > 0 || report.violations.length > 0 ? "fail" : "pass";
}

/** The report of a run that ended with an error. */
export function couldNotCheck(error: unknown, failOn: FailOn): Report {
  const projects = error instanceof NoProjectError ? error.projects : [];
  return judge({ failOn, projects, problems: [{ project: null, kind: "failed", message: messageOf(error) }] });
}

/** Judges anew with the label covering `approved`, whatever it was said to cover before. */
export function withLabel(report: Report, approval: Approval | undefined, approved: ReadonlySet<string>): Report {
  const changes = report.changes.map((change): Change => {
    if (change.acknowledgedBy && change.acknowledgedBy !== "label") return change;
    return { ...change, acknowledgedBy: approved.has(change.fingerprint) ? "label" : null };
  });
  return judge({ ...report, changes, approval });
}
