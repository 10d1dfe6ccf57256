import { join } from "node:path";
import { test as base } from "vitest";
import { node24 } from "../../scripts/node-versions.js";
import { git } from "../support/git.js";
import { runAction as runOnRunner } from "../support/github/runner.js";
import { StandIn } from "../support/github/stand-in.js";
import { mustRun, distFolder } from "../support/programs.js";
import { exporting, typescriptPackage } from "../support/samples.js";

export { checkOut } from "../support/github/runner.js";

/** On the runner's version of Node. The artifact client is slow to load, so the service is there only on request. */
export function runAction(github, event, options = {}) {
  return runOnRunner(github, event, { node: node24, hasArtifactService: false, ...options });
}

export function runWithArtifacts(github, event, options = {}) {
  return runAction(github, event, { hasArtifactService: true, ...options });
}

/** `start(files)` gives a stand-in for GitHub, by default with a library that exports `open` and `close`. */
export const test = base.extend({
  start: async ({ onTestFinished }, use) => {
    await use(async (files = typescriptPackage(exporting("open", "close"))) => {
      const github = await StandIn.start(files);
      onTestFinished(() => github.stop());
      return github;
    });
  },
});

/** A change to the default library, after which it exports these functions. */
export function exported(...names) {
  return { "src/index.ts": exporting(...names) };
}

/** Each change as `symbol: how it is acknowledged`. */
export function acknowledgements({ report }) {
  return Object.fromEntries(report.changes.map(({ symbol, acknowledgedBy }) => [symbol, acknowledgedBy]));
}

/** Runs a command of Breakwater on a branch, and leaves what it writes for the next commit. */
export async function runOnBranch(github, branch, ...args) {
  git(github.origin, "checkout", "--quiet", branch);
  await mustRun(process.execPath, [join(distFolder, "cli.js"), ...args], { cwd: github.origin });
}
