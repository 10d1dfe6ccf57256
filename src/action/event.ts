import { context } from "@actions/github";
import { type PullRequest, type PullRequestData, type RunHead, toPullRequest } from "../github/pull-request.js";
import { BreakwaterError } from "../support/errors.js";

/** The labelling that started this very run. */
export interface OwnLabelling {
  label: string;
  sender: string;
  time: number | undefined;
}

export interface PullRequestEvent {
  kind: "pull-request";
  pullRequest: PullRequest;
  /** The run has the base repository's secrets, whoever wrote the code. */
  isPrivileged: boolean;
  baseChanged: boolean;
  labelling?: OwnLabelling;
}

export interface WorkflowRunEvent {
  kind: "workflow-run";
  run: RunHead & { id: number; event: string };
}

export type Event =
  | PullRequestEvent
  | WorkflowRunEvent
  | { kind: "merge-queue"; number: number; base: string; head: string }
  /** A push, or any other event about no pull request. */
  | { kind: "branch"; isDeletion: boolean };

interface Payload {
  action?: string;
  pull_request?: PullRequestData;
  label?: { name: string };
  sender?: { login: string };
  changes?: { base?: unknown };
  merge_group?: { base_sha: string; head_sha: string; head_ref: string };
  workflow_run?: WorkflowRunEvent["run"];
  deleted?: boolean;
}

export function readEvent(): Event {
  const { pull_request, merge_group, workflow_run, action, label, sender, changes, deleted } =
    context.payload as Payload;
  if (workflow_run) return { kind: "workflow-run", run: workflow_run };
  if (merge_group) {
    const number = /\/gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/.exec(`/${merge_group.head_ref}`)?.[1];
    if (!number)
      throw new BreakwaterError(
        `The merge queue's branch ${merge_group.head_ref} does not name a pull request, so its approval cannot be read.`,
      );
    return { kind: "merge-queue", number: Number(number), base: merge_group.base_sha, head: merge_group.head_sha };
  }
  if (!pull_request) {
    if (context.eventName?.startsWith("pull_request") || context.eventName === "merge_group") {
      throw new BreakwaterError(
        `The ${context.eventName} event does not name a pull request. Check GITHUB_EVENT_PATH.`,
      );
    }
    return { kind: "branch", isDeletion: deleted === true };
  }

  // A re-run has the first attempt's event, which may be long out of date.
  const isOwnLabelling = action === "labeled" && label && sender && runAttempt() === 1;
  const time = pull_request.updated_at ? Date.parse(pull_request.updated_at) : undefined;
  return {
    kind: "pull-request",
    pullRequest: toPullRequest(pull_request),
    isPrivileged: context.eventName === "pull_request_target",
    baseChanged: changes?.base !== undefined,
    labelling: isOwnLabelling ? { label: label.name, sender: sender.login, time } : undefined,
  };
}

export function runAttempt(): number {
  return context.runAttempt || 1;
}
