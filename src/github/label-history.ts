import { setTimeout as pause } from "node:timers/promises";
import { ask, type GitHub } from "./client.js";
import type { PullRequest } from "./pull-request.js";

/** The latest application of the label. */
export interface Labelling {
  id: number;
  actor: { id: number; login: string };
  time: number;
  baseChangedSince: boolean;
}

/** Both records can lag a little behind what they record. */
const lagPausesMs = [1000, 2000];
const baseChanges = ["base_ref_changed", "automatic_base_change_succeeded"];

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
  return {
    id: latest.id,
    actor: { id: latest.actor.id, login: latest.actor.login },
    time: Date.parse(latest.created_at),
    baseChangedSince: events.slice(position).some(({ event }) => baseChanges.includes(event)),
  };
}

const earliestRunMs = -2000;
const latestRunMs = 5 * 60_000;
const mostUnfilteredPages = 10;

/**
 * The head at which the label was applied. No event says so, but GitHub's record of the run that the label started does.
 */
export function headWhenLabelled(
  { octokit, repo }: GitHub,
  { head }: PullRequest,
  { actor, time }: Labelling,
): Promise<string | undefined> {
  const [from, to] = [time + earliestRunMs, time + latestRunMs];
  const stamp = (milliseconds: number) => new Date(milliseconds).toISOString().replace(/\.\d+Z$/, "Z");
  const list = octokit.rest.actions.listWorkflowRunsForRepo;
  const earliestOf = (runs: Awaited<ReturnType<typeof list>>["data"]["workflow_runs"]) =>
    runs
      .filter((run) => /^pull_request(_target)?$/.test(run.event) && run.actor?.id === actor.id)
      .filter((run) => run.head_branch === head.ref && run.head_repository?.id === head.repositoryId)
      .map((run) => ({ id: run.id, sha: run.head_sha, created: Date.parse(run.created_at) }))
      .filter(({ created }) => created >= from && created <= to)
      .sort((left, right) => left.created - right.created || left.id - right.id)[0]?.sha;

  return ask("read the workflow runs, to tell which commit the label approved", "actions: read", async () => {
    const filtered = async () =>
      earliestOf(await octokit.paginate(list, { ...repo, created: `${stamp(from)}..${stamp(to)}`, per_page: 100 }));
    const found = await allowingForLag(filtered, Boolean);
    if (found) return found;

    // The filter is served from a search index, which can be stale for longer. The plain list is newest first.
    let pages = 0;
    const recent = await octokit.paginate(list, { ...repo, per_page: 100 }, ({ data }, done) => {
      if (++pages === mostUnfilteredPages || data.some((run) => Date.parse(run.created_at) < from)) done();
      return data;
    });
    return earliestOf(recent);
  });
}
