import type { OutdatedBaseline } from "../core/listing/baselines.js";
import { projectMatcher } from "../core/discover/discovery.js";
import { latestShares, mergeShares } from "../gate/merge.js";
import { couldNotCheck } from "../gate/verdict.js";
import type { PullRequest } from "../github/pull-request.js";
import type { Changesets } from "../model/declaration.js";
import type { Report, Share } from "../model/report.js";
import { withheldLogins } from "../support/child-environment.js";
import { unique } from "../support/collections.js";
import { BreakwaterError } from "../support/errors.js";
import { patchFor } from "../git/patch.js";
import type { Event } from "./event.js";
import type { Job } from "./job.js";
import { receiveReports } from "./transfer.js";
import { Workspace } from "./workspace.js";

/** The API changes of a run, before the label. */
export interface Assessment {
  report: Report;
  title?: string;
  share?: Pick<Share, "checked" | "all">;
  /** The fingerprints of the pull request's changes at another of its heads. */
  changesAt?: (commit: string, pullRequest: PullRequest) => Promise<string[]>;
  changesets?: () => Promise<Changesets>;
  /** Brings the baselines up to date; empty when they are. */
  patch?: () => Promise<string>;
}

export async function assess(job: Job, event: Event): Promise<Assessment> {
  try {
    if (job.inputs.mode === "merge") return await assessShares(job);
    const assessment = await assessCheckout(job, event);
    assessment.report.notes.push(...withheldNotes(assessment.report));
    return assessment;
  } catch (error) {
    return { report: couldNotCheck(error, job.inputs.failOn) };
  }
}

/** A build that failed may have needed one of the variables that it did not get. */
function withheldNotes({ problems }: Report): string[] {
  const names = withheldLogins();
  if (problems.length === 0 || names.length === 0) return [];
  return [
    `Breakwater passes ${names.join(", ")} only to its own package downloads, and does not pass a GitHub token to builds. If a build needs credentials, use a different token in a different variable.`,
  ];
}

async function assessCheckout(job: Job, event: Event): Promise<Assessment> {
  if (event.kind === "workflow-run") {
    throw new BreakwaterError(
      'Breakwater does not build code under workflow_run, because that event has access to secrets. Run the check on pull_request, and use "mode: publish" here.',
    );
  }
  if (event.kind === "pull-request" && event.isPrivileged && event.pullRequest.isFork) {
    throw new BreakwaterError(
      "Under pull_request_target, building a fork's code would give it access to this repository's secrets. Run on pull_request instead.",
    );
  }
  const workspace = await Workspace.open(job);
  const { repository, checkedOut } = workspace;
  const patchOf = (commit: string, files: OutdatedBaseline[]) =>
    patchFor(
      repository,
      commit,
      files.filter(({ isValid }) => !isValid),
      job.context,
    );

  if (event.kind === "branch" && !job.inputs.against) {
    const { report, share, outdated } = await workspace.verify();
    const titles = { pass: "No baseline is out of date", fail: "The baselines are out of date", incomplete: undefined };
    return { report, share, title: titles[report.verdict], patch: () => patchOf(checkedOut, outdated) };
  }

  let commits = { base: checkedOut, head: checkedOut };
  if (event.kind === "merge-queue") commits = event;
  if (event.kind === "pull-request") commits = await workspace.commitsOf(event);
  const result = await workspace.check(commits);
  return {
    report: result.report,
    share: result.share,
    changesets: result.changesets,
    patch: async () => patchOf(commits.head, await result.outdatedBaselines()),
    changesAt: (commit, pullRequest) => changesAt(workspace, commit, pullRequest),
  };
}

async function changesAt(workspace: Workspace, commit: string, pullRequest: PullRequest): Promise<string[]> {
  const { report } = await workspace.check(await workspace.commitsAt(commit, pullRequest));
  const failure = report.problems.find(({ kind }) => kind === "failed");
  if (failure) throw new BreakwaterError(failure.message);
  return report.changes.map(({ fingerprint }) => fingerprint);
}

async function assessShares(job: Job): Promise<Assessment> {
  const { projects, failOn } = job.inputs;
  const shares = latestShares(await receiveReports(job, "share", job.runId));
  const isExpected = projects.length > 0 ? projectMatcher(projects) : () => true;
  const changesets = shares.flatMap(({ share }) => share?.changesets ?? []);
  return {
    report: mergeShares(shares, failOn, isExpected),
    changesets: () =>
      Promise.resolve({
        projects: changesets.flatMap((each) => each.projects),
        errors: unique(changesets.flatMap(({ errors }) => errors)),
      }),
    // This machine may be unable to build the projects, and each share has done that work for its own.
    changesAt: (commit) => Promise.resolve(approvedIn(shares, commit)),
  };
}

/** What reports say that the label approved at a commit. */
export function approvedIn(reports: readonly Report[], commit: string): string[] {
  return reports
    .filter(({ approval }) => approval?.commit === commit)
    .flatMap(({ changes }) => changes.filter(({ acknowledgedBy }) => acknowledgedBy === "label"))
    .map(({ fingerprint }) => fingerprint);
}
