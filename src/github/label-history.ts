import { setTimeout as pause } from "node:timers/promises";
import { ask, type GitHub } from "./client.js";
import type { PullRequest } from "./pull-request.js";

/** The latest application of the label. */
export interface Labelling {
  id: number;
  actor: { id: number; login: string };
  time: number;
  baseChangedSince: boolean;
  /** GitHub moved the pull request to another base, because the one below it in a stack was merged. */
  retargetedSince: boolean;
}

/** Both records can lag a little behind what they record. */
const lagPausesMs = [1000, 2000];

async function allowingForLag<T>(read: () => Promise<T>, isCurrent: (value: T) => boolean): Promise<T> {
  let value = await read();
  for (const milliseconds of lagPausesMs) {
    if (isCurrent(value)) break;
    await pause(milliseconds);
    value = await read();
  }
  return value;
}

/** The label is known to be on the pull request, applied no earlier than `notBefore`, so anything else is asked again. */
export function latestLabelling(
  github: GitHub,
  number: number,
  label: string,
  notBefore: number,
): Promise<Labelling | undefined> {
  const isCurrent = (labelling: Labelling | undefined) => labelling !== undefined && labelling.time >= notBefore;
  return allowingForLag(() => readLabelling(github, number, label), isCurrent);
}

async function readLabelling({ octokit, repo }: GitHub, number: number, label: string): Promise<Labelling | undefined> {
  const events = await ask("read the pull request's events", "pull-requests: read", () =>
    octokit.paginate(octokit.rest.issues.listEvents, { ...repo, issue_number: number, per_page: 100 }),
  );
  events.sort((left, right) => Date.parse(left.created_at) - Date.parse(right.created_at) || left.id - right.id);
  const position = events.findLastIndex(
    (event) => "label" in event && event.label.name.toLowerCase() === label.toLowerCase(),
  );
  const latest = events[position];
  if (latest?.event !== "labeled" || !latest.actor) return undefined;
  const since = events.slice(position).map(({ event }) => event);
  return {
    id: latest.id,
    actor: { id: latest.actor.id, login: latest.actor.login },
    time: Date.parse(latest.created_at),
    baseChangedSince: since.includes("base_ref_changed"),
    retargetedSince: since.includes("automatic_base_change_succeeded"),
  };
}

const earliestRunMs = -2000;
const latestRunMs = 5 * 60_000;
const mostUnfilteredPages = 10;

interface BranchRun {
  id: number;
  sha: string;
  actor: number | undefined;
  created: number;
}

/**
 * The head at which the label was applied. No event says so, but GitHub's record of the run that the label started does.
 * A ruleset's required workflow gets no such run. There it is the current head, if that was also the last to run before.
 */
export function headWhenLabelled(
  { octokit, repo }: GitHub,
  { head }: PullRequest,
  { actor, time }: Labelling,
): Promise<string | undefined> {
  const [from, to] = [time + earliestRunMs, time + latestRunMs];
  const stamp = (milliseconds: number) => new Date(milliseconds).toISOString().replace(/\.\d+Z$/, "Z");
  const list = octokit.rest.actions.listWorkflowRunsForRepo;
  const onBranch = (runs: Awaited<ReturnType<typeof list>>["data"]["workflow_runs"]): BranchRun[] =>
    runs
      .filter((run) => /^pull_request(_target)?$/.test(run.event))
      .filter((run) => run.head_branch === head.ref && run.head_repository?.id === head.repositoryId)
      .map((run) => ({ id: run.id, sha: run.head_sha, actor: run.actor?.id, created: Date.parse(run.created_at) }))
      .sort((left, right) => left.created - right.created || left.id - right.id);
  const startedByLabel = (runs: BranchRun[]) =>
    runs.find((run) => run.actor === actor.id && run.created >= from && run.created <= to)?.sha;
  const listUntilLabel = async (filter: { branch?: string }) => {
    let pages = 0;
    const runs = await octokit.paginate(list, { ...repo, ...filter, per_page: 100 }, ({ data }, done) => {
      if (++pages === mostUnfilteredPages || data.some((run) => Date.parse(run.created_at) < from)) done();
      return data;
    });
    return onBranch(runs);
  };

  return ask("read the workflow runs, to tell which commit the label approved", "actions: read", async () => {
    const created = `${stamp(from)}..${stamp(to)}`;
    const filtered = async () =>
      startedByLabel(onBranch(await octokit.paginate(list, { ...repo, created, per_page: 100 })));
    const found = await allowingForLag(filtered, Boolean);
    if (found) return found;

    // The filters are served from a search index, which can be stale for longer. The plain list is newest first.
    const recent = await listUntilLabel({});
    const started = startedByLabel(recent);
    if (started) return started;

    const runs = await listUntilLabel({ branch: head.ref });
    const lastBefore = [recent, runs].map((listed) => listed.findLast((run) => run.created < time)).find(Boolean);
    const since = [...recent, ...runs].filter((run) => run.created >= time);
    return lastBefore && [lastBefore, ...since].every(({ sha }) => sha === head.sha) ? head.sha : undefined;
  });
}
