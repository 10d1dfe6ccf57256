import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { context } from "@actions/github";
import { connect, type GitHub } from "../github/client.js";
import { actionsCache } from "../github/remote-cache.js";
import { createContext, type RunContext } from "../support/context.js";
import { type Inputs, readInputs } from "./inputs.js";
import { logLine, logStep } from "./log.js";
import { withoutSecretEntries } from "./outgoing.js";

/** What every mode of the action works with. */
export interface Job {
  inputs: Inputs;
  github: GitHub;
  context: RunContext;
  runId: number;
  serverUrl: string;
}

export function startJob(): Job {
  const inputs = readInputs();
  const cache = inputs.cache ? actionsCache(logLine) : undefined;
  return {
    inputs,
    github: connect(inputs.token, context.repo),
    context: createContext({
      cwd: resolve(process.env.GITHUB_WORKSPACE ?? ".", inputs.workingDirectory),
      temporaryRoot: process.env.RUNNER_TEMP,
      remoteCache: cache && withoutSecretEntries(cache),
      step: logStep,
    }),
    runId: context.runId || 0,
    serverUrl: context.serverUrl,
  };
}

/** A path for a file that later steps may read. The runner removes it with the job. */
export function outputPath(name: string): string {
  return join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "breakwater-output-")), name);
}
