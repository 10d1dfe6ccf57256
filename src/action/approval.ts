import { type ApprovalRecord, recordedFingerprints, recordOf } from "../formats/comment-state.js";
import { hasFailure, pendingChanges, withLabel } from "../gate/verdict.js";
import { mayApprove } from "../github/approvers.js";
import { headWhenLabelled, type Labelling, latestLabelling } from "../github/label-history.js";
import type { PullRequest } from "../github/pull-request.js";
import type { Approval, Report } from "../model/report.js";
import { BreakwaterError, messageOf } from "../support/errors.js";
import { firstLine } from "../support/text.js";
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
  const { report, pullRequest, head, ownLabelling } = request;
  const { label, approvers, labelScope } = inputs;
  const current = fingerprintsOf(report);
  const own = ownLabelling?.label.toLowerCase() === label.toLowerCase() ? ownLabelling : undefined;
  const notBefore = own?.time ? own.time - clockSlackMs : 0;
  const history = latestLabelling(github, pullRequest.number, label, notBefore);
  if (labelScope === "pull-request" && approvers.length === 0) {
    // Only the comment wants to know who it was.
    return { approval: { by: (await history.catch(() => undefined))?.actor.login }, fingerprints: current };
  }

  const labelling = await history;
  // Where the history lags, the event that started this run is proof enough of itself.
  const proof = own && (!labelling || labelling.time < notBefore) ? own : undefined;
  const by = proof?.sender ?? labelling?.actor.login;
  if (!by) throw new BreakwaterError("The pull request's history does not show who added it, or when.");
  if (!(await mayApprove(github, by, approvers))) {
    throw new BreakwaterError(`It was added by ${by}, who is not among the approvers (${approvers.join(", ")}).`);
  }
  if (labelScope === "pull-request") return { approval: { by }, fingerprints: current };
  if (proof || !labelling) return approveHead(request, by, labelling);
  if (labelling.baseChangedSince) throw new BreakwaterError("The base branch has changed since it was added.");

  const record = request.record?.event === labelling.id ? request.record : undefined;
  if (labelling.retargetedSince) return approveRecorded(report, by, record);
  const known = record?.commit ?? (own?.sender === by ? head : undefined);
  // Where nothing waits for the label, it is not worth a search.
  if (!known && pendingChanges(report).length === 0) return { fingerprints: [] };
  const commit = known ?? (await searchForHead(github, pullRequest, labelling));
  return commit === head
    ? approveHead({ ...request, record }, by, labelling)
    : approveEarlier({ ...request, record }, labelling, commit);
}

function fingerprintsOf({ changes }: Report): string[] {
  return changes.map(({ fingerprint }) => fingerprint);
}

function approveHead(
  { report, head, record }: ApprovalRequest,
  by: string,
  labelling: Labelling | undefined,
): Decision {
  const fingerprints = fingerprintsOf(report);
  // A failed build hides changes that the label covers, so such a run adds no record.
  const isRecordable = labelling && !hasFailure(report);
  return {
    approval: { by, commit: head },
    fingerprints,
    record: isRecordable ? recordOf(labelling.id, head, fingerprints) : record,
  };
}

/** With another base, the same commit can have other changes, so only the record tells what was approved. */
function approveRecorded(report: Report, by: string, record: ApprovalRecord | undefined): Decision {
  const fingerprints = record && recordedFingerprints(record, fingerprintsOf(report));
  if (!record || !fingerprints) {
    throw new BreakwaterError(
      "The base branch has changed since it was added, and there is no record of what it approved.",
    );
  }
  return { approval: { by, commit: record.commit }, fingerprints, record };
}

async function approveEarlier(request: ApprovalRequest, labelling: Labelling, commit: string): Promise<Decision> {
  const { report, record } = request;
  const approval = { by: labelling.actor.login, commit };
  const recorded = record && recordedFingerprints(record, fingerprintsOf(report));
  if (recorded || pendingChanges(report).length === 0) return { approval, fingerprints: recorded ?? [], record };

  const fingerprints = await request.changesAt(commit).catch((error: unknown) => {
    throw new BreakwaterError(
      `It was added at commit ${commit.slice(0, 7)}, which could not be checked. ${firstLine(messageOf(error))}`,
    );
  });
  return { approval, fingerprints, record: recordOf(labelling.id, commit, fingerprints) };
}

async function searchForHead(github: Job["github"], pullRequest: PullRequest, labelling: Labelling): Promise<string> {
  const commit = await headWhenLabelled(github, pullRequest, labelling);
  if (commit) return commit;
  throw new BreakwaterError(
    "No workflow run shows which commit it was added at. This can happen after a push if the label did not start a run (because a workflow added it, or a ruleset requires this workflow), if the pull request had a merge conflict, or if the run was deleted.",
  );
}
