import { describe, expect, test } from "vitest";
import { replayCommits } from "../../src/core/commands/history.js";
import { verifyBaselines } from "../../src/core/commands/verify.js";
import { mergeShares } from "../../src/gate/merge.js";
import { firstParentCommits } from "../../src/git/log.js";
import { renderReport } from "../../src/report/index.js";
import { writeFiles } from "../support/folders.js";
import { commitFiles, repositoryWith } from "../support/git.js";
import { builds, checkEdits, inRepository, toy } from "./toy-language.js";

const config = ".github/breakwater.yml";
const rowsOf = ({ changes }) => changes.map(({ rule, symbol }) => `${rule} ${symbol}`);
const statusesOf = ({ projects }) => Object.fromEntries(projects.map(({ name, status }) => [name, status]));
const baseline = (project, target, ...lines) => ({
  [`api-baselines/${project}/${target}.txt`]: [`# Breakwater listing 1: ${project} (${target})`, ...lines, ""].join(
    "\n",
  ),
});

function checkEdit(before, after, options = {}) {
  const root = repositoryWith(before);
  writeFiles(root, after);
  return checkEdits(root, options);
}

describe("coverage", () => {
  test("lists every project, and one that fails does not stop the others", async () => {
    const report = await checkEdit(
      {
        ...toy("edited"),
        ...toy("same"),
        ...toy("broken"),
        ...toy("deep"),
        ...toy("excluded"),
        ...toy("private", { isPrivate: true }),
        ...toy("tool", { skipped: "It is a tool." }),
        [config]: "exclude:\n  projects: excluded\n",
      },
      {
        ...toy("edited", { targets: { main: [] }, notes: ["Read with another SDK."] }),
        ...toy("broken", { error: "It does not build.\nraw output" }),
        ...toy("deep", { targets: { main: ["overflow"] } }),
        "tool/file": "",
      },
    );
    expect(report).toMatchObject({ verdict: "incomplete", notes: ["Read with another SDK."] });
    expect(rowsOf(report)).toEqual(["toy/removed open"]);
    expect(report.projects.map(({ path, status, reason }) => [path, status, reason])).toEqual([
      ["broken/toy.json", "failed", "It does not build."],
      ["deep/toy.json", "failed", expect.stringMatching(/deep\/toy\.json.*call stack/)],
      ["edited/toy.json", "compared", null],
      ["excluded/toy.json", "skipped", expect.stringContaining("exclude.projects")],
      ["private/toy.json", "skipped", "It is private."],
      ["same/toy.json", "unchanged", null],
      ["tool/toy.json", "skipped", "It is a tool."],
    ]);
    expect(renderReport(report, {})).toMatch(
      /Compared: edited\. Unchanged: same\. Failed: broken, deep\. Skipped: 3\.\n.*Skipped private\/toy\.json: It is private/s,
    );
    expect(renderReport(report, { format: "markdown", guidance: { label: "ok", updateCommand: "update" } })).toMatch(
      /Compared: `edited`\..*<details>.*`tool` \(tool\/toy\.json\): It is a tool/s,
    );
  });

  test("names the projects and targets that the config leaves out", async () => {
    const listed = "projects:\n  - path: listed\n    targets: main\n";
    const { projects } = await checkEdit(
      { ...toy("listed"), ...toy("other"), [config]: listed },
      { "listed/file": "" },
    );
    expect(projects).toMatchObject([
      { status: "compared", reason: "The config limits it to main." },
      { status: "skipped", reason: expect.stringContaining('not listed under "projects"') },
    ]);
  });

  test("says why each candidate is not a library when there is none", async () => {
    await expect(checkEdit(toy("site", { isPrivate: true }), {})).rejects.toMatchObject({
      message: expect.stringContaining("No library project"),
      projects: [{ name: "site", status: "skipped", reason: "It is private." }],
    });
  });

  test("of a matrix takes each project from the share that checked it", async () => {
    const root = repositoryWith({ ...toy("a"), ...toy("b") });
    writeFiles(root, { "a/file": "" });
    const shares = [await checkEdits(root, { projects: ["a"] }), await checkEdits(root, { projects: ["b"] })];
    expect(statusesOf(shares[0])).toEqual({ a: "compared", b: "skipped" });
    expect(statusesOf(mergeShares(shares, "any", () => true))).toEqual({ a: "compared", b: "unchanged" });
  });
});

describe("a part that cannot be read", () => {
  const part = (kind, name, stamp = undefined) => ({ unread: [{ kind, name, stamp, message: `Fix ${name}.` }] });
  const both = { targets: { main: ["open"], phone: ["open"] } };

  test("needs a review when the edit could have changed it, and the rest is compared", async () => {
    const unread = part("target", "phone");
    const report = await checkEdit(toy("a", unread), toy("a", { ...unread, targets: { main: ["open", "flush"] } }));
    expect(rowsOf(report)).toEqual(["core/part-unread phone", "toy/added flush"]);
    expect(report).toMatchObject({
      verdict: "fail",
      problems: [{ kind: "unchecked", message: "Fix phone." }],
      projects: [{ status: "compared", reason: "Could not read the target phone." }],
    });
  });

  test("is a remark when its stamp is the same, and a new change for each other stamp", async () => {
    const at = (stamp) => toy("a", part("dependency", "dep", stamp));
    const same = await checkEdit(at("1"), { "a/file": "" });
    expect(same).toMatchObject({ verdict: "pass", changes: [], problems: [{ kind: "unchecked" }] });
    const [second, third] = [await checkEdit(at("1"), at("2")), await checkEdit(at("1"), at("3"))];
    expect(rowsOf(second)).toEqual(["core/part-unread dep"]);
    expect(second.changes[0].fingerprint).not.toBe(third.changes[0].fingerprint);
  });

  test("is neither a removed nor an added target, and fails when the head broke it", async () => {
    const broken = await checkEdit(toy("a", both), toy("a", part("target", "phone")));
    expect(broken).toMatchObject({ verdict: "incomplete", changes: [] });
    const fixed = await checkEdit(toy("a", part("target", "phone")), toy("a", both));
    expect(rowsOf(fixed)).toEqual(["core/part-unread phone"]);
  });

  test("keeps its baseline", async () => {
    const files = {
      ...toy("a", part("target", "phone")),
      ...baseline("a", "main", "open"),
      ...baseline("a", "phone", "open"),
    };
    const { outdated, report } = await inRepository(repositoryWith(files), (request, context) =>
      verifyBaselines({ ...request, requireAll: true }, context),
    );
    expect([outdated, report.problems]).toMatchObject([[], [{ kind: "unchecked", message: "Fix phone." }]]);
  });
});

describe("a pull request cannot hide a change", () => {
  test("by editing how a project is read", async () => {
    const withTargets = (targets) => ({ [config]: `projects:\n  - path: a\n    targets: [${targets}]\n` });
    const narrowed = await checkEdit({ ...toy("a"), ...withTargets("main, phone") }, withTargets("main"));
    expect(narrowed.changes).toMatchObject([{ rule: "core/settings-changed", severity: "review", subject: "targets" }]);
    expect((await checkEdit({ ...toy("a"), ...withTargets("main") }, withTargets("main, phone"))).changes).toEqual([]);
    expect((await checkEdit(toy("a"), { [config]: "projects: [a]\n" })).changes).toEqual([]);
  });

  test("by making the library private", async () => {
    expect(rowsOf(await checkEdit(toy("a"), toy("a", { isPrivate: true })))).toEqual(["core/project-removed a"]);
  });

  test("behind a stale baseline, where the base does not build", async () => {
    const before = {
      ...toy("a", { targets: { main: ["open", "close"] }, error: "No." }),
      ...baseline("a", "main", "open"),
    };
    const report = await checkEdit(before, toy("a"));
    expect([report.verdict, rowsOf(report)]).toEqual(["fail", ["core/baseline-unverified a"]]);
  });
});

test("an extra target is compared, and needs no baseline", async () => {
  const at = (main, windows) => toy("a", { targets: { main }, extra: { windows } });
  const report = await checkEdit(
    { ...at(["open"], ["open", "handle"]), ...baseline("a", "main", "open") },
    { ...at(["open", "flush"], ["open", "flush"]), ...baseline("a", "main", "flush", "open") },
  );
  expect(report).toMatchObject({
    changes: [
      { symbol: "handle", targets: ["windows"], acknowledgedBy: null },
      { symbol: "flush", targets: ["main", "windows"], acknowledgedBy: "baseline" },
    ],
    notes: [expect.stringContaining("no baseline for windows")],
  });
});

test("history builds each commit once, even where the result cannot be cached", async () => {
  const at = (...main) =>
    toy("replayed", { targets: { main }, unread: [{ kind: "file", name: "x", stamp: "1", message: "No." }] });
  const root = repositoryWith(at("a"));
  for (const files of [at("a", "b"), { "README.md": "" }, at("b")]) commitFiles(root, files);
  const rows = await inRepository(root, async (request, context) => {
    const found = [];
    const commits = await firstParentCommits(request.repository, "HEAD");
    for await (const report of replayCommits(commits, request, context)) found.push(rowsOf(report));
    return found;
  });
  expect(rows).toEqual([["toy/removed a"], [], ["toy/added b"]]);
  expect(builds.filter((name) => name === "replayed")).toHaveLength(3);
});
