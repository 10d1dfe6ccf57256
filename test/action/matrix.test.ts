import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { folderWith } from "../support/folders.js";
import { exporting, typescriptPackage } from "../support/samples.js";
import { runWithArtifacts, test } from "./setup.js";

const packages = (...functions) =>
  Object.assign(
    {},
    ...["a", "b", "c"].map((name) => typescriptPackage(exporting(...functions), { name, folder: `packages/${name}/` })),
  );
const projectsOf = ({ report }) => report.changes.map(({ project }) => project);
const merge = (github, event, inputs = {}) =>
  runWithArtifacts(github, event, { inputs: { mode: "merge", ...inputs }, workspace: folderWith() });

describe.concurrent("a matrix", () => {
  test("of shards gives one comment and one verdict, and approval outlives a push", async ({ start }) => {
    const github = await start(packages("open", "close"));
    const pull = github.open(packages("open"));
    const runMatrix = async (event) => {
      const shares = [
        await runWithArtifacts(github, event, { inputs: { shard: "1/2" } }),
        await runWithArtifacts(github, event, { inputs: { shard: "2/2" } }),
      ];
      expect(shares.map(projectsOf)).toEqual([["a", "c"], ["b"]]);
      return merge(github, event);
    };
    const merged = await runMatrix(pull.opened);
    expect([merged.status, projectsOf(merged), github.checkRuns.length]).toEqual([1, ["a", "b", "c"], 1]);
    expect(pull.comment).toContain("3 public API changes need acknowledging");

    // The label's own run never happens, so the shares work out what it approved.
    pull.label();
    expect((await runMatrix(pull.push({ "README.md": "Words." }))).verdict).toBe("pass");
    expect(pull.comment).toContain("3 public API changes, acknowledged");
  });

  test("with a missing share could not check, label or not", async ({ start }) => {
    const github = await start(packages("open", "close"));
    const event = github.open(packages("open")).label();
    expect((await merge(github, event)).errors[0]).toContain("No share has reported");
    await runWithArtifacts(github, event, { inputs: { shard: "1/2" } });
    const { status, report } = await merge(github, event);
    expect([status, report.verdict]).toEqual([1, "incomplete"]);
    expect(report.problems).toMatchObject([{ message: expect.stringContaining("Shard 2/2") }, { project: "b" }]);
  });

  test("of named projects takes a share's last attempt, and can pass reports as files", async ({ start }) => {
    const github = await start(packages("open", "close"));
    const { opened } = github.open(packages("open"));
    const first = await runWithArtifacts(github, opened, { inputs: { projects: "a, packages/b" } });
    const failed = await runWithArtifacts(github, opened, { inputs: { projects: "c" }, workspace: folderWith() });
    expect((await merge(github, opened)).outputs.verdict).toBe("incomplete");
    const second = await runWithArtifacts(github, opened, { inputs: { projects: "c" }, attempt: 2 });
    expect((await merge(github, opened)).outputs.verdict).toBe("fail");

    const reports = folderWith();
    [first, second, failed].forEach(({ outputs }, index) =>
      cpSync(outputs.report, join(reports, `${index}/report.json`)),
    );
    github.artifacts = [];
    expect(projectsOf(await merge(github, opened, { reports }))).toEqual(["a", "b", "c"]);
  });
});

test.concurrent("separate uses keep separate comments", async ({ start }) => {
  const github = await start(packages("open", "close"));
  const pull = github.open(packages("open"));
  for (const inputs of [
    { name: "web", projects: "a" },
    { name: "web tools", projects: "b" },
    { name: "web", projects: "a" },
  ]) {
    await runWithArtifacts(github, pull.opened, { inputs });
  }
  expect(pull.comments.map(({ body }) => /\((web.*?)\).*Compared: `(\w)`/s.exec(body).slice(1))).toEqual([
    ["web", "a"],
    ["web tools", "b"],
  ]);
});

test.concurrent.for([
  [{ shard: "3/2" }, 'The input "shard" cannot be "3/2"'],
  [{ "fail-on": "braking" }, 'Did you mean "breaking"?'],
  [{ name: "a --> b" }, 'The input "name" cannot be'],
  [{ projects: "absent" }, 'No project matches "absent"'],
  [{ config: "absent.yml" }, "absent.yml does not exist"],
  [{ mode: "publish" }, "workflow_run event only"],
])("the inputs %j are refused", async ([inputs, message], { start }) => {
  const github = await start();
  const { status, outputs, errors } = await runWithArtifacts(github, github.open({ "README.md": "Words." }).opened, {
    inputs,
  });
  expect([status, outputs.verdict, errors[0]]).toEqual([1, "incomplete", expect.stringContaining(message)]);
});
