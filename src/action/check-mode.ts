import { randomUUID } from "node:crypto";
import * as core from "@actions/core";
import { withDeclaredBump } from "../core/commands/declared-bump.js";
import { hasArtifactService } from "../github/artifacts.js";
import { type Annotation, createCheckRun } from "../github/check-run.js";
import { GitHubError } from "../github/client.js";
import { readCommitMessages } from "../github/pull-request.js";
import { noChangesets } from "../model/declaration.js";
import type { Report } from "../model/report.js";
import { headline } from "../report/wording.js";
import { messageOf } from "../support/errors.js";
import { sha256 } from "../support/hash.js";
import { annotate } from "./annotations.js";
import { assess, type Assessment } from "./assess.js";
import { writeComment } from "./commenting.js";
import { type Event, type PullRequestEvent, runAttempt } from "./event.js";
import { type GateResult, gatePullRequest } from "./gate.js";
import type { Job } from "./job.js";
import { logUntrusted, orWarn } from "./log.js";
import { forPublishing, holdsSecret } from "./outgoing.js";
import { markdownOf, type Presented } from "./presentation.js";
import { failUnlessPassed, logReport, writeResults } from "./results.js";
import { attach } from "./transfer.js";

/** The modes `check`, `share` and `merge`: find the changes, apply the label, tell everyone, and pass or fail. */
export async function runCheck(job: Job, event: Event): Promise<void> {
  if (event.kind === "branch" && event.isDeletion)
    return core.info("The branch was deleted, so there is nothing to check.");
  const { mode, label } = job.inputs;
  const assessment = await assess(job, event);
  const gated = await gate(job, event, assessment);
  logReport(gated.report, assessment.title);
  const report = forPublishing(mode === "share" ? await asShare(job, gated.report, assessment) : gated.report);
  const presented = { report, title: assessment.title, patch: await attachPatch(job, report, assessment) };

  await writeResults(report, markdownOf(job, presented));
  // The shares have annotated their own changes.
  const leftOver = mode === "merge" ? [] : annotate(report);
  if (report.share) {
    const { key } = report.share;
    core.info('This job checked one share. A job with "mode: merge" writes the comment.');
    await orWarn(() => attach(job, "share", JSON.stringify(report), key));
  } else if (event.kind === "pull-request") {
    await tellPullRequest(job, event, gated, presented, leftOver);
  }
  failUnlessPassed(report, label, presented.title);
}

async function gate(job: Job, event: Event, assessment: Assessment): Promise<GateResult> {
  if (event.kind !== "pull-request" && event.kind !== "merge-queue")
    return { report: assessment.report, isCurrent: false };
  const [number, own] = event.kind === "merge-queue" ? [event.number] : [event.pullRequest.number, event];
  const gated = await gatePullRequest(job, number, assessment, own);
  const { declaredBump, mode } = job.inputs;
  // A note is for the comment, which the job that merges the shares writes.
  const report = await withDeclaredBump(
    gated.report,
    mode === "share" && declaredBump === "note" ? "off" : declaredBump,
    {
      changesets: assessment.changesets ?? (() => Promise.resolve(noChangesets)),
      description: () =>
        gated.pullRequest ? Promise.resolve(gated.pullRequest) : Promise.reject(new Error("Run the check again.")),
      commitMessages: () => readCommitMessages(job.github, number),
    },
  );
  return { ...gated, report };
}

async function asShare({ inputs }: Job, report: Report, assessment: Assessment): Promise<Report> {
  const { share = { checked: [], all: [] }, changesets } = assessment;
  const { shard, projects, config, workingDirectory } = inputs;
  const key = sha256(JSON.stringify([shard, projects, config, workingDirectory, process.platform])).slice(0, 12);
  return { ...report, share: { key, shard, attempt: runAttempt(), ...share, changesets: await changesets?.() } };
}

async function attachPatch(job: Job, report: Report, { patch }: Assessment): Promise<Presented["patch"]> {
  if (!patch || report.verdict !== "fail" || !hasArtifactService()) return undefined;
  try {
    const content = await patch();
    if (!content || holdsSecret(Buffer.from(content, "latin1"))) return undefined;
    return { run: job.runId, name: await attach(job, "baselines", content, report.share?.key) };
  } catch (error) {
    // The patch is a convenience: the comment gives a command that does the same.
    logUntrusted(messageOf(error));
    return undefined;
  }
}

async function tellPullRequest(
  job: Job,
  { pullRequest }: PullRequestEvent,
  gated: GateResult,
  presented: Presented,
  annotations: Annotation[],
) {
  const { inputs, github } = job;
  const { report } = presented;
  let isReadOnly = false;
  if (inputs.comment && gated.isCurrent) {
    try {
      await writeComment(job, pullRequest.number, { run: job.runId, approval: gated.record }, presented);
    } catch (error) {
      isReadOnly = error instanceof GitHubError && error.isForbidden;
      const forForks =
        ' A run for a fork or for Dependabot has a read-only token. Add a workflow with "mode: publish" to comment on such pull requests.';
      core.warning(messageOf(error) + (isReadOnly ? forForks : ""));
    }
    // Even without changes, the comment may have to say that they are gone.
    if (isReadOnly || pullRequest.isFork) await orWarn(() => attach(job, "report", JSON.stringify(report)));
  }
  if (!inputs.checkRun || (isReadOnly && pullRequest.isFork)) return;

  const run = {
    name: inputs.name ? `Breakwater (${inputs.name})` : "Breakwater",
    commit: pullRequest.head.sha,
    externalId: randomUUID(),
    passes: report.verdict === "pass",
    title: headline(report),
    render: markdownOf(job, presented),
    annotations,
  };
  await createCheckRun(github, run).catch((error: unknown) => {
    const isExpected = (isReadOnly || pullRequest.isFork) && error instanceof GitHubError && error.isForbidden;
    if (!isExpected) core.warning(messageOf(error));
  });
}
