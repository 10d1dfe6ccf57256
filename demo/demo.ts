// Runs the bundled action on a sample repository, against a loopback stand-in for GitHub.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import colours from "picocolors";
import { runAction } from "../test/support/github/runner.js";
import { StandIn } from "../test/support/github/stand-in.js";
import { dotnetSample, typescriptSample } from "./samples.js";

const scratch = mkdtempSync(join(tmpdir(), "breakwater-demo-"));
Object.assign(process.env, { BREAKWATER_TEST_TEMP: scratch, BREAKWATER_CACHE_DIR: join(scratch, "cache") });

const hasDotnet = /^1\d\./m.test(spawnSync("dotnet", ["--list-sdks"], { encoding: "utf8" }).stdout ?? "");
const sample = hasDotnet ? dotnetSample : typescriptSample;
const github = await StandIn.start(sample.before);

async function show(story, event, expected) {
  console.log(colours.bold(`\n${story}`));
  const { status, verdict, log } = await runAction(github, event);
  if (verdict !== expected) throw new Error(`The verdict is ${verdict}, not ${expected}:\n${log}`);
  const [, ...lines] = github.pullRequests[0].comment.trimEnd().split("\n");
  // The second comment differs from the first in its opening only.
  console.log((status === 0 ? lines.slice(0, 5) : lines).map((line) => `  ${colours.dim("│")} ${line}`).join("\n"));
  console.log(
    status === 0 ? colours.green("The check passes (exit 0).") : colours.red(`The check fails (exit ${status}).`),
  );
}

try {
  const pull = github.open(sample.after);
  await show(`A pull request changes a ${sample.language} library. Breakwater comments:`, pull.opened, "fail");
  await show("A maintainer adds the label api-change-approved. The same comment now starts:", pull.label(), "pass");
} finally {
  github.stop();
  rmSync(scratch, { recursive: true, force: true });
}
