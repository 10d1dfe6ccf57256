import { beforeAll, expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { breakwater, reportOf } from "../support/programs.js";
import { exporting, typescriptPackage } from "../support/samples.js";

const library = (...names) => typescriptPackage(exporting(...names));
let root;

beforeAll(() => {
  root = repositoryWith({ "README.md": "" });
  commitFiles(root, { "README.md": "No library yet." });
  commitFiles(root, library("open", "close"));
  git(root, "tag", "v1");
  git(root, "checkout", "--quiet", "-b", "topic");
  commitFiles(root, library("open", "close", "draft"));
  commitFiles(root, library("open", "close", "flush"));
  git(root, "checkout", "--quiet", "main");
  git(root, "merge", "--quiet", "--no-ff", "--message", "Add flush | <b> \u001b[31m", "topic");
  commitFiles(root, library("open", "flush"));
  commitFiles(root, { "README.md": "Words." });
  writeFiles(root, library("uncommitted"));
});

test("replays first-parent commits, newest first, and leaves the checkout alone", async () => {
  const state = () => [git(root, "status", "--porcelain", "--ignored"), git(root, "reflog")];
  const before = state();
  const { status, commits, stderr } = await reportOf(root, ["history"]);
  expect([status, state(), stderr]).toEqual([0, before, expect.stringContaining("] 5/5")]);
  expect(commits).toMatchObject([
    { commit: git(root, "rev-parse", "HEAD"), subject: "Change 1 files", verdict: "pass", bump: "none", changes: [] },
    { verdict: "fail", bump: "major", changes: [{ symbol: "close" }], problems: [] },
    { verdict: "fail", bump: "minor", changes: [{ symbol: "flush" }] },
    { changes: [{ rule: "core/project-added" }] },
    { verdict: "incomplete", problems: [{ message: expect.stringContaining("No library project") }] },
  ]);
});

test("prints a line for each commit of a range, with subjects as text", async () => {
  const text = (await breakwater(root, ["history", "v1..main"])).stdout;
  expect(text).toMatch(
    /^\w{7} {2}pass.*\n\w{7} {2}fail +major.*1 breaking: close\n.*\\u001b.*\n\n3 commits: 1 would pass/,
  );
  const markdown = (await breakwater(root, ["history", "main~2", "--count", "1", "--format", "markdown"])).stdout;
  expect(markdown).toContain("| Add flush \\| &lt;b&gt;");
});

test("stops where a shallow clone does, and refuses a wrong range or count", async () => {
  const clone = folderWith();
  git(clone, "clone", "--quiet", "--depth=2", `file://${root}`, ".");
  expect(await reportOf(clone, ["history"])).toMatchObject({
    commits: [{ verdict: "pass" }],
    stderr: expect.stringContaining("--unshallow"),
  });
  for (const args of [["absent..main"], ["--count", "0"]]) {
    expect(await breakwater(root, ["history", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`"${args.at(-1)}"`),
    });
  }
});
