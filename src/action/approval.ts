import { type ApprovalRecord, recordedFingerprints, recordOf } from "../formats/comment-state.js";
import { hasFailure, pendingChanges, withLabel } from "../gate/verdict.js";
import { mayApprove } from "../github/approvers.js";
import { headWhenLabelled, type Labelling, latestLabelling } from "../github/label-history.js";
import type { PullRequest } from "../github/pull-request.js";
import type { Approval, Report } from "../model/report.js";
import { BreakwaterError, messageOf } from "../support/errors.js";
import type { OwnLabelling } from "./event.js";
import type { Job } from "./job.js";

export interface ApprovalRequest {
  report: Report;
  /** As it is now. */
  pullRequest: PullRequest;
  /** The pull request's head that the report is about. */
  head: string;
  /** From our own comment. */
  record?: ApprovalRecord;
  ownLabelling?: OwnLabelling;
  /** The fingerprints of the changes at an earlier head. */
  changesAt(commit: string): Promise<string[]>;
}

export interface Approved {
  report: Report;
  /** For the comment to keep. */
  record?: ApprovalRecord;
}

interface Decision {
  approval?: Approval;
  fingerprints: readonly string[];
  record?: ApprovalRecord;
}

/** An event's time and that of its entry in the history differ by this at most. */
const clockSlackMs = 5000;

/** Applies the label to a report. Whatever goes wrong here approves nothing, and says why. */
export async function applyLabel(job: Job, request: ApprovalRequest): Promise<Approved> {
  const { report, pullRequest } = request;
  if (!pullRequest.labels.includes(job.inputs.label.toLowerCase()))
    return { report: withLabel(report, undefined, new Set()) };
  const { approval, fingerprints, record } = await decide(job, request).catch((error: unknown): Decision => ({
    approval: { refusal: messageOf(error) },
    fingerprints: [],
    record: request.record,
  }));
  return { report: withLabel(report, approval, new Set(fingerprints)), record };
}

async function decide({ inputs, github }: Job, request: ApprovalRequest): Promise<Decision> {
  const { report, pullRequest, head } = request;
  const current = report.changes.map(({ fingerprint }) => fingerprint);
  const own =
    request.ownLabelling?.label.toLowerCase() === inputs.label.toLowerCase() ? request.ownLabelling : undefined;
  const isWhole = inputs.labelScope === "pull-request";
  const labelling = await latestLabelling(
    github,
    pullRequest.number,
    inputs.label,
    own?.time && own.time - clockSlackMs,
  ).catch((error: unknown) => {
    if (isWhole && inputs.approvers.length === 0) return undefined;
    throw error;
  });

  const by = labelling?.actor.login ?? own?.sender;
  if (!by && !(isWhole && inputs.approvers.length === 0))
    throw new BreakwaterError("The pull request's history does not show who applied it, or when.");
  if (by && !(await mayApprove(github, by, inputs.approvers))) {
    throw new BreakwaterError(
      `It was applied by ${by}, who is not among the approvers (${inputs.approvers.join(", ")}).`,
    );
  }
  if (isWhole) return { approval: { by }, fingerprints: current };
  // The history lags, but the event that started this run is proof enough of itself.
  if (!labelling) return { approval: { by, commit: head }, fingerprints: current };
  if (labelling.baseChangedSince) throw new BreakwaterError("The base branch has changed since it was applied.");

  const record = request.record?.event === labelling.id ? request.record : undefined;
  const known = record?.commit ?? (own?.sender === by ? head : undefined);
  // Nothing waits for the label, so it is not worth a search or a build.
  const isNeeded = pendingChanges(report).length > 0;
  if (!isNeeded && !record && !known) return { fingerprints: [] };

  const commit = known ?? (await searchForHead(github, pullRequest, labelling));
  const approval = { by, commit };
  if (commit === head) {
    // A failed build hides changes that the label covers, so such a run leaves no record.
    return {
      approval,
      fingerprints: current,
      record: hasFailure(report) ? record : recordOf(labelling.id, commit, current),
    };
  }
  const recorded = record && recordedFingerprints(record, current);
  if (recorded || !isNeeded) return { approval, fingerprints: recorded ?? [], record };

  const fingerprints = await request.changesAt(commit).catch((error: unknown) => {
    throw new BreakwaterError(
      `It was applied at commit ${commit.slice(0, 7)}, which could not be checked. ${messageOf(error).split("\n", 1)[0]}`,
    );
  });
  return { approval, fingerprints, record: recordOf(labelling.id, commit, fingerprints) };
}

async function searchForHead(github: Job["github"], pullRequest: PullRequest, labelling: Labelling): Promise<string> {
  const commit = await headWhenLabelled(github, pullRequest, labelling);
  if (commit) return commit;
  throw new BreakwaterError(
    "No workflow run shows which commit it was applied at. That happens when a workflow applied it, when the pull request had a conflict then, or when the run was deleted.",
  );
}
