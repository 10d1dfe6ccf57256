import { setTimeout as pause } from "node:timers/promises";
import { defaults } from "@actions/github/lib/utils";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import Bottleneck from "bottleneck/light.js";
import { BreakwaterError, messageOf } from "../support/errors.js";

export interface GitHub {
  octokit: Octokit;
  repo: { owner: string; repo: string };
}

const requestTimeoutMs = 30_000;
/** For all the requests of one run together. */
const rateLimitBudgetSeconds = 120;
const retriesPerRequest = 3;

/** A client for the server that the runner names, which retries faults and rate limits within a bounded time. */
export function connect(token: string, repo: GitHub["repo"]): GitHub {
  let waited = 0;
  const mayWait = (seconds: number, _options: unknown, _octokit: unknown, retries: number) => {
    if (retries >= retriesPerRequest || waited + seconds > rateLimitBudgetSeconds) return false;
    waited += seconds;
    return true;
  };
  const send = defaults.request?.fetch as typeof fetch;
  // The plugin spaces writes seconds apart, for programs that make many. A run makes a few, one after the other.
  const unspaced = new Bottleneck.Group({ maxConcurrent: 1 });
  const silent = () => {};
  const octokit = new (Octokit.plugin(retry, throttling))({
    auth: token || undefined,
    baseUrl: defaults.baseUrl,
    userAgent: "breakwater",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: {
      fetch: (url: string, init: RequestInit) => send(url, { ...init, signal: AbortSignal.timeout(requestTimeoutMs) }),
    },
    retry: { retries: retriesPerRequest, retryAfterBaseValue: 500 },
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait, write: unspaced, notifications: unspaced },
  });
  return { octokit, repo };
}

/** GitHub refused or failed a request. */
export class GitHubError extends BreakwaterError {
  constructor(
    message: string,
    readonly status: number | undefined,
    /** The token lacks a permission. */
    readonly isForbidden: boolean,
  ) {
    super(message);
  }
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}

/** Runs requests, and words a failure: what could not be done, why, and the permission that it needs. */
export async function ask<T>(toDo: string, permission: string, requests: () => Promise<T>): Promise<T> {
  try {
    return await requests();
  } catch (error) {
    if (error instanceof BreakwaterError) throw error;
    const status = statusOf(error);
    const isLimited = status === 429 || /rate limit/i.test(messageOf(error));
    const isForbidden = status === 403 && !isLimited;
    let hint = "Run the job again later.";
    if (isForbidden || status === 404) hint = `The token needs the permission "${permission}".`;
    if (status === 401) hint = 'Check the "token" input.';
    const cause = `${status ?? "no answer"}: ${messageOf(error)
      .replace(/ - https?:\S+$/, "")
      .slice(0, 200)}`;
    throw new GitHubError(`Could not ${toDo} (${cause}). ${hint}`, status, isForbidden);
  }
}

/**
 * Creates something once. A POST that failed may have landed, so it is never repeated blindly: `find` looks first.
 * `post` must pass on the options that it is given.
 */
export async function createOnce<T>(
  post: (options: { request: { retries: number } }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await post({ request: { retries: 0 } });
    } catch (error) {
      const status = statusOf(error) ?? 500;
      if (status < 500 && status !== 429) throw error;
      await pause(attempt * 1000);
      const landed = await find();
      if (landed) return landed;
      if (attempt === retriesPerRequest) throw error;
    }
  }
}
