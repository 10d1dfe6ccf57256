import { check, type CheckResult } from "../core/commands/check.js";
import { verifyBaselines, type VerifyResult } from "../core/commands/verify.js";
import { isAncestor, type PullRequest, readMergeBase } from "../github/pull-request.js";
import { BreakwaterError } from "../support/errors.js";
import { Repository } from "../git/repository.js";
import { commitSide, type Side, workingSide } from "../git/side.js";
import type { PullRequestEvent } from "./event.js";
import type { Job } from "./job.js";

export interface Commits {
  base: string;
  head: string;
}

/** The job's checkout, and checks of commits from it. */
export class Workspace {
  private constructor(
    private readonly job: Job,
    readonly repository: Repository,
    private readonly working: Side,
    readonly checkedOut: string,
    private readonly isSparse: boolean,
  ) {}

  static async open(job: Job): Promise<Workspace> {
    const repository = await Repository.open(job.context.cwd, { server: job.serverUrl, token: job.inputs.token });
    const [working, checkedOut, isSparse] = await Promise.all([
      workingSide(repository),
      repository.commitOf("HEAD"),
      repository.isSparse(),
    ]);
    if (!checkedOut)
      throw new BreakwaterError(`${repository.root} has no commit. Run actions/checkout before this step.`);
    return new Workspace(job, repository, working, checkedOut, isSparse);
  }

  /**
   * Two commits that differ by the pull request's own changes alone: GitHub's test merge and its first parent, where
   * that is what was checked out, and otherwise the head and its merge base.
   */
  async commitsOf({ pullRequest, baseChanged }: PullRequestEvent): Promise<Commits> {
    const [first, second] = await this.repository.parentsOf(this.checkedOut);
    const isTestMerge =
      first && second === pullRequest.head.sha && !baseChanged && (await this.#isOnBase(first, pullRequest));
    return isTestMerge ? { base: first, head: this.checkedOut } : this.commitsAt(pullRequest.head.sha, pullRequest);
  }

  /** After a change of base, GitHub may keep the test merge with the old base for hours. */
  async #isOnBase(commit: string, pullRequest: PullRequest): Promise<boolean> {
    const { github } = this.job;
    if (commit === pullRequest.base.sha) return true;
    if ((await readMergeBase(github, pullRequest, commit)) !== commit) return false;
    // The old base may be an ancestor of the new one, from before the pull request branched off.
    const branchPoint = await readMergeBase(github, pullRequest, pullRequest.head.sha);
    return branchPoint === commit || isAncestor(github, branchPoint, commit);
  }

  async commitsAt(head: string, pullRequest: PullRequest): Promise<Commits> {
    return { base: await readMergeBase(this.job.github, pullRequest, head), head };
  }

  async check(commits: Commits): Promise<CheckResult> {
    const { repository, working, job } = this;
    // One after the other: two fetches would fight over the repository's lock.
    const [base, head] = [await this.#side(commits.base), await this.#side(commits.head)];
    return check({ ...job.inputs, repository, working, base, head }, job.context);
  }

  async verify(): Promise<VerifyResult> {
    const { repository, working, job } = this;
    const head = await this.#side(this.checkedOut);
    return verifyBaselines({ ...job.inputs, repository, working, head, requireAll: false }, job.context);
  }

  async #side(commit: string): Promise<Side> {
    return commit === this.checkedOut && !this.isSparse
      ? this.working
      : commitSide(this.repository, commit, this.working, this.job.context);
  }
}
