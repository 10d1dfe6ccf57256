import { ask, type GitHub, statusOf } from "./client.js";

export interface PullRequest {
  number: number;
  title: string;
  body: string;
  isMerged: boolean;
  head: { sha: string; ref: string; repositoryId: number | undefined };
  base: { sha: string; ref: string };
  /** From another repository, or from one that is gone. */
  isFork: boolean;
  /** In lower case, since GitHub ignores their case. */
  labels: string[];
}

interface Branch {
  sha: string;
  ref: string;
  repo?: { id: number } | null;
}

/** A pull request as events and the API both give it. */
export interface PullRequestData {
  number: number;
  title?: string;
  body?: string | null;
  merged_at?: string | null;
  updated_at?: string;
  head: Branch;
  base: Branch;
  labels?: { name: string }[];
}

export function toPullRequest(data: PullRequestData): PullRequest {
  const { number, title = "", body, merged_at, head, base, labels = [] } = data;
  return {
    number,
    title,
    body: body ?? "",
    isMerged: Boolean(merged_at),
    head: { sha: head.sha, ref: head.ref, repositoryId: head.repo?.id },
    base: { sha: base.sha, ref: base.ref },
    isFork: head.repo === null || head.repo?.id !== base.repo?.id,
    labels: labels.map(({ name }) => name.toLowerCase()),
  };
}

/** The pull request as it is now. An event shows it as it was, however late the run. */
export function readPullRequest({ octokit, repo }: GitHub, number: number): Promise<PullRequest> {
  return ask("read the pull request and its labels", "pull-requests: read", async () =>
    toPullRequest((await octokit.rest.pulls.get({ ...repo, pull_number: number })).data),
  );
}

/** GitHub lists the first 250 commits. */
export async function readCommitMessages({ octokit, repo }: GitHub, number: number): Promise<string[]> {
  const commits = await ask("list the pull request's commits", "pull-requests: read", () =>
    octokit.paginate(octokit.rest.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 }),
  );
  return commits.map(({ commit }) => commit.message);
}

async function mergeBaseOf({ octokit, repo }: GitHub, start: string, end: string): Promise<string> {
  const { data } = await octokit.rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${start}...${end}`,
    per_page: 1,
  });
  return data.merge_base_commit.sha;
}

export async function isAncestor(github: GitHub, ancestor: string, commit: string): Promise<boolean> {
  return (await ask("find the merge base", "contents: read", () => mergeBaseOf(github, ancestor, commit))) === ancestor;
}

/** Where `head` left the pull request's base branch. */
export function readMergeBase(github: GitHub, { base, isMerged }: PullRequest, head: string): Promise<string> {
  const from = (start: string) => mergeBaseOf(github, start, head);
  // `base.sha` can lag behind the branch, so it serves only once the branch is gone or holds the head itself.
  return ask("find the merge base", "contents: read", () =>
    from(isMerged ? base.sha : base.ref).catch((error: unknown) => {
      if (statusOf(error) === 404) return from(base.sha);
      throw error;
    }),
  );
}

export interface RunHead {
  head_sha: string;
  head_branch: string | null;
  head_repository: { id: number; owner: { login: string } | null } | null;
}

/** The open pull requests whose head is the one that a workflow ran on. */
export async function pullRequestsAt({ octokit, repo }: GitHub, run: RunHead): Promise<PullRequest[]> {
  const head = `${run.head_repository?.owner?.login}:${run.head_branch}`;
  const open = await ask("list the pull requests", "pull-requests: read", () =>
    octokit.paginate(octokit.rest.pulls.list, { ...repo, state: "open", head, per_page: 100 }),
  );
  return open
    .map(toPullRequest)
    .filter(
      ({ head }) =>
        head.sha === run.head_sha && head.ref === run.head_branch && head.repositoryId === run.head_repository?.id,
    );
}
