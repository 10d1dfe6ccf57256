import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../test/support/folders.js";
import { checkOut, prepareStep } from "../../test/support/github/runner.js";
import { StandIn } from "../../test/support/github/stand-in.js";
import { mustRun } from "../../test/support/programs.js";
import { dotnetProject } from "../../test/support/samples.js";
import { sources } from "./generated.js";
import { inSequence, measure } from "./measure.js";

export async function* rows() {
  const github = await StandIn.start(dotnetProject(sources.dotnet(2000, 0)));
  const machine = folderWith();

  /** Each run has a new machine: an empty disk and no compiler server. Only the Actions cache lives on. */
  async function newMachine(sha) {
    await mustRun("dotnet", ["build-server", "shutdown"]);
    rmSync(machine, { recursive: true });
    mkdirSync(join(machine, "work"), { recursive: true });
    return checkOut(github, sha, { folder: join(machine, "work") });
  }
  async function action(event, expected) {
    const workspace = await newMachine(event.sha);
    const { script, ...options } = prepareStep(github, event, {
      workspace,
      hasCacheService: true,
      env: { BREAKWATER_CACHE_DIR: join(machine, "cache") },
    });
    return measure([process.execPath, script], expected, options);
  }
  const build = (cwd) => () =>
    measure(["dotnet", "build", "src/Acme", "--configuration", "Release"], /Build succeeded/, { cwd });

  const words = github.open({ "README.md": "Words." });
  yield {
    work: "the action, no project's inputs changed",
    ours: () => action(words.opened, /^(?!.*Build src).*No public API changes/s),
  };

  const pull = github.open(dotnetProject(sources.dotnet(2000, 10)));
  yield {
    work: "the action, cold, one .NET project changed",
    beside: "its two bare builds",
    ours() {
      github.cache.clear();
      return action(pull.opened, /Build src.*need acknowledging/s);
    },
    theirs: async () =>
      inSequence(build(await newMachine(pull.opened.sha)), build(checkOut(github, github.tip("main")))),
  };

  const labelled = pull.label();
  yield {
    work: "the action on a label event, cache warm",
    ours: () => action(labelled, /^(?!.*Build src).*changes, acknowledged/s),
  };
  github.stop();
}
