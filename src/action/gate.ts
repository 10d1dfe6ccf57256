import type { ApprovalRecord } from "../formats/comment-state.js";
import { judge, pendingChanges, withLabel } from "../gate/verdict.js";
import { StickyComment } from "../github/comment.js";
import { type PullRequest, readPullRequest } from "../github/pull-request.js";
import type { Report } from "../model/report.js";
import { memoize } from "../support/collections.js";
import { messageOf } from "../support/errors.js";
import { applyLabel } from "./approval.js";
import type { Assessment } from "./assess.js";
import type { PullRequestEvent } from "./event.js";
import type { Job } from "./job.js";
import { orWarn } from "./log.js";

export interface GateResult {
  report: Report;
  record?: ApprovalRecord;
  /** As it is now, where it could be read. */
  pullRequest?: PullRequest;
  /** Nothing shows that the pull request has moved on, so the run may speak for it. */
  isCurrent: boolean;
}

/** The verdict of a pull request, by its labels as they are now. `event` is absent in a merge queue. */
export async function gatePullRequest(
  job: Job,
  number: number,
  assessment: Assessment,
  event?: PullRequestEvent,
): Promise<GateResult> {
  const seen = event?.pullRequest;
  const identity = seen && { number, head: seen.head.sha, base: seen.base.ref };
  const report = withLabel({ ...assessment.report, pullRequest: identity }, undefined, new Set());
  const failed = (message: string) =>
    judge({ ...report, problems: [{ project: null, kind: "failed", message }, ...report.problems] });

  const comment = new StickyComment(job.github, number, job.inputs.name);
  let pullRequest: PullRequest;
  let hasBuilt = false;
  const changesAt = memoize((commit: string) => {
    hasBuilt = true;
    return assessment.changesAt?.(commit, pullRequest) ?? Promise.resolve([]);
  });
  const decide = async (workedOut?: ApprovalRecord): Promise<GateResult> => {
    pullRequest = await readPullRequest(job.github, number);
    if (seen && seen.base.ref !== pullRequest.base.ref) {
      // This run is on the same commit as the one for the new base, so a pass here would hide a failure there.
      return {
        report: failed(
          `The base branch is no longer ${seen.base.ref}, for which this run was started. See the newer run, or push again.`,
        ),
        isCurrent: false,
      };
    }
    const head = (seen ?? pullRequest).head.sha;
    const isLabelled = pullRequest.labels.includes(job.inputs.label.toLowerCase());
    const record = workedOut ?? (isLabelled ? (await orWarn(() => comment.readState()))?.approval : undefined);
    const request = { report, pullRequest, head, record, ownLabelling: event?.labelling, changesAt };
    return { ...(await applyLabel(job, request)), pullRequest, isCurrent: head === pullRequest.head.sha };
  };

  try {
    const gated = await decide();
    // A build takes long enough for the label to have come off meanwhile.
    return hasBuilt ? await decide(gated.record) : gated;
  } catch (error) {
    const isNeeded = pendingChanges(report).length > 0;
    // The comment must not go on showing an earlier verdict, nor lose the approval that it remembers.
    const remembered = await comment.readState().catch(() => undefined);
    return {
      report: isNeeded ? failed(messageOf(error)) : { ...report, notes: [...report.notes, messageOf(error)] },
      record: remembered?.approval,
      isCurrent: true,
    };
  }
}
