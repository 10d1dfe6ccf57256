import * as core from "@actions/core";
import { mostSevereFirst } from "../gate/order.js";
import { withLabel } from "../gate/verdict.js";
import { pullRequestsAt } from "../github/pull-request.js";
import { BreakwaterError } from "../support/errors.js";
import { applyLabel } from "./approval.js";
import { approvedIn } from "./assess.js";
import { writeComment } from "./commenting.js";
import type { Event } from "./event.js";
import type { Job } from "./job.js";
import { forPublishing } from "./outgoing.js";
import { markdownOf } from "./presentation.js";
import { logReport, writeResults } from "./results.js";
import { attached, receiveReports } from "./transfer.js";

/** Comments for a run whose token could not. The report may come from a fork and is not trusted: it is shown as text, and decides nothing. */
export async function runPublish(job: Job, event: Event): Promise<void> {
  if (event.kind !== "workflow-run")
    throw new BreakwaterError('"mode: publish" runs on the workflow_run event only. Move it to a workflow of its own.');
  const { run } = event;
  if (run.event !== "pull_request")
    return core.info("The run was not for a pull request, so there is nothing to publish.");
  const claimed = (await receiveReports(job, "report", run.id)).at(-1);
  if (!claimed) return core.info("The run uploaded no report, probably because it wrote the comment itself.");

  // The report may only choose among the pull requests that GitHub ties to the run.
  const { number, head, base } = claimed.pullRequest ?? {};
  const pullRequest = (await pullRequestsAt(job.github, run)).find(
    (candidate) => candidate.number === number && candidate.head.sha === head && candidate.base.ref === base,
  );
  if (!pullRequest)
    return core.info(
      "No open pull request has the commit that the report describes as its head, so the report is not published.",
    );

  const approved = await applyLabel(job, {
    report: withLabel(
      { ...claimed, changes: claimed.changes.sort(mostSevereFirst), share: undefined },
      undefined,
      new Set(),
    ),
    pullRequest,
    head: pullRequest.head.sha,
    changesAt: (commit) => Promise.resolve(approvedIn([claimed], commit)),
  });
  logReport(approved.report);
  const report = forPublishing(approved.report);
  const patch = job.inputs.reports ? undefined : (await attached(job, "baselines", run.id)).at(-1);
  const presented = { report, patch: patch && { run: run.id, name: patch.name } };
  await writeResults(report, markdownOf(job, presented));
  // No record of approval is kept: later runs would trust it.
  await writeComment(job, pullRequest.number, { run: run.id }, presented);
}
