import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect } from "vitest";
import { folderWith } from "../support/folders.js";
import { git } from "../support/git.js";
import { exporting, typescriptPackage } from "../support/samples.js";
import { acknowledgements, exported, runAction, runOnBranch, runWithArtifacts, test } from "./setup.js";

async function withBaselines(github) {
  await runOnBranch(github, "main", "update");
  github.push();
  return github;
}

describe.concurrent("baselines", () => {
  test.for([
    ["exist", withBaselines],
    ["do not exist yet", (github) => github],
  ])("that %s come as a patch, which turns the check green", async ([, prepare], { start }) => {
    const github = await prepare(await start());
    const pull = github.open(exported("open", "flush"));
    await runWithArtifacts(github, pull.opened);
    expect(pull.comment).toContain(
      `gh run download ${pull.opened.run.id} -n breakwater-baselines && git apply breakwater-baselines.patch`,
    );

    const patch = join(folderWith(), "baselines.patch");
    writeFileSync(
      patch,
      unzipSync(github.artifacts.find(({ name }) => name === "breakwater-baselines").zip)["breakwater-baselines.patch"],
    );
    const result = await runAction(
      github,
      pull.push((folder) => git(folder, "apply", patch)),
    );
    expect([result.status, acknowledgements(result), result.report.notes]).toEqual([
      0,
      { close: "baseline", flush: "baseline" },
      [],
    ]);
  });

  test("are verified on a push", async ({ start }) => {
    const github = await withBaselines(await start());
    expect((await runAction(github, github.push())).verdict).toBe("pass");
    const drifted = await runAction(github, github.push(exported("open")));
    expect(drifted.verdict).toBe("fail");
    expect(drifted.summary).toMatch(/is out of date.*```diff\n- .*close/s);
  });
});

describe.concurrent("a base that cannot be built", () => {
  const breakMain = (github) => github.push({ "package.json": "{ broken" });
  const repair = (...names) => typescriptPackage(exporting(...names));

  test("is compared with its baseline, which a person must vouch for", async ({ start }) => {
    const github = await withBaselines(await start());
    breakMain(github);
    const pull = github.open(repair("open", "close"));
    const repaired = await runAction(github, pull.opened);
    expect([repaired.report.changes.map(({ rule }) => rule), repaired.summary]).toEqual([
      ["core/baseline-unverified"],
      expect.stringContaining("the head was compared with its baseline"),
    ]);
    expect((await runAction(github, pull.label())).status).toBe(0);
    const removed = await runAction(github, pull.push(repair("open")));
    expect([removed.status, removed.report.changes]).toMatchObject([
      1,
      [{ rule: "core/declaration-removed", severity: "breaking" }, { rule: "core/baseline-unverified" }],
    ]);
  });

  test("and has no baseline is passed by the label alone", async ({ start }) => {
    const github = await start();
    breakMain(github);
    const pull = github.open(repair("open", "close"));
    expect((await runAction(github, pull.opened, { inputs: { "fail-on": "never" } })).outputs.verdict).toBe(
      "incomplete",
    );
    const labelled = await runAction(github, pull.label());
    expect([labelled.status, pull.comment]).toEqual([0, expect.stringContaining("only the label can pass this")]);
  });
});
