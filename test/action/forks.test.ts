import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect } from "vitest";
import { folderWith } from "../support/folders.js";
import { exporting, typescriptPackage } from "../support/samples.js";
import { acknowledgements, exported, runWithArtifacts, test } from "./setup.js";

const readOnly = { token: "read-only-token" };
const publish = (github, event) =>
  runWithArtifacts(github, github.completed(event), { inputs: { mode: "publish" }, workspace: folderWith() });

function attach(github, { run }, content) {
  const zip = content instanceof Uint8Array ? content : zipSync({ "report.json": strToU8(JSON.stringify(content)) });
  github.artifacts.push({
    id: github.nextId(),
    name: "breakwater-report",
    created_at: github.later(),
    run: run.id,
    zip,
  });
}

describe.concurrent("with a read-only token", () => {
  test("the verdict, summary and annotations are the same", async ({ start }) => {
    const github = await start();
    const { opened } = github.open(exported("open", "flush"));
    const limited = await runWithArtifacts(github, opened, readOnly);
    const full = await runWithArtifacts(github, opened);
    expect([limited.status, limited.summary, limited.annotations]).toEqual([1, full.summary, full.annotations]);
    expect(limited.annotations).toHaveLength(2);
    expect(limited.warnings).toEqual([expect.stringContaining('"pull-requests: write"')]);
  });

  test.for([
    ["a fork", { isFork: true }],
    ["Dependabot", {}],
  ])("the label works for %s, and a second workflow comments", async ([, origin], { start }) => {
    const github = await start();
    const pull = github.open(exported("open"), origin);
    const checkThenPublish = async (event) => {
      const result = await runWithArtifacts(github, event, readOnly);
      expect((await publish(github, event)).status).toBe(0);
      expect(pull.comment).toContain(result.summary);
      return result;
    };
    expect((await checkThenPublish(pull.opened)).verdict).toBe("fail");
    expect((await checkThenPublish(pull.label())).verdict).toBe("pass");
    expect(acknowledgements(await checkThenPublish(pull.push(exported("open", "flush"))))).toEqual({
      close: "label",
      flush: null,
    });
    await checkThenPublish(pull.push(exported("open", "close")));
    expect(pull.comment).toContain("No public API changes");
  });
});

test.concurrent("a fork's comment is updated even when its labels cannot be read", async ({ start }) => {
  const github = await start();
  const pull = github.open(exported("open"), { isFork: true });
  github.inject(/GET \S+\/pulls\/1/, { status: 403 });
  await runWithArtifacts(github, pull.opened, readOnly);
  await publish(github, pull.opened);
  expect(pull.comment).toMatch(/Could not check.*its labels.*close/s);
});

describe.concurrent("a published report", () => {
  async function forkWithReport(start) {
    const github = await start();
    const pull = github.open(exported("open"), { isFork: true });
    const { report } = await runWithArtifacts(github, pull.opened, readOnly);
    return { github, pull, report };
  }

  test("cannot approve itself, mention anyone or carry a record", async ({ start }) => {
    const { github, pull, report } = await forkWithReport(start);
    const changes = report.changes.map((change) => ({
      ...change,
      acknowledgedBy: "label",
      message: "<img src=x> @maintainer",
    }));
    attach(github, pull.opened, {
      ...report,
      verdict: "pass",
      changes,
      approval: { by: "maintainer", commit: pull.head },
      markdown: "Own words",
    });
    await publish(github, pull.opened);
    expect(pull.comment).toContain("❌ 1 public API change needs acknowledging");
    expect(pull.comment).not.toMatch(/<img|@maintainer|Approved|Own words|"approval"/);
  });

  test("reaches only the pull request that GitHub ties to its run, at that head", async ({ start }) => {
    const { github, pull, report } = await forkWithReport(start);
    const other = github.open({ "README.md": "Words." }, { isFork: true });
    attach(github, pull.opened, {
      ...report,
      pullRequest: { ...report.pullRequest, number: other.number, head: other.head },
    });
    await publish(github, pull.opened);
    attach(github, pull.opened, report);
    pull.push({ "NOTES.md": "Words." });
    await publish(github, pull.opened);
    expect([pull.comments, other.comments]).toEqual([[], []]);
  });

  test("is refused when it is damaged, malformed or too large", async ({ start }) => {
    const { github, pull, report } = await forkWithReport(start);
    for (const [content, cause] of [
      [strToU8("no zip"), "is not a valid zip file"],
      [zipSync({ "../report.json": strToU8("{}") }), "contains no report.json"],
      [zipSync({ "report.json": new Uint8Array(65 * 2 ** 20) }, { level: 1 }), "over the limit of 64 MiB"],
      [
        { ...report, changes: [{ ...report.changes[0], severity: "<b>" }] },
        '"changes.0.severity" is missing or invalid',
      ],
    ]) {
      attach(github, pull.opened, content);
      const { status, errors } = await publish(github, pull.opened);
      expect([status, errors[0], pull.comments]).toEqual([1, expect.stringContaining(cause), []]);
    }
  });
});

describe.concurrent("builds", () => {
  const building = (command) => ({
    ".github/breakwater.yml": `projects:\n  - path: .\n    build: ${JSON.stringify(command)}\n`,
  });

  test("of a fork's code are refused where there are secrets", async ({ start }) => {
    const github = await start();
    const trace = join(folderWith(), "built");
    const pull = github.open({ ...building(`touch ${trace}`), ...exported("open") }, { isFork: true });
    for (const event of [
      { ...pull.label(), name: "pull_request_target" },
      { ...github.completed(pull.opened), sha: pull.head },
    ]) {
      const { status, errors } = await runWithArtifacts(github, event);
      expect([status, errors[0]]).toEqual([1, expect.stringMatching(`[Uu]nder ${event.name}`)]);
    }
    expect(existsSync(trace)).toBe(false);
  });

  test("get no tokens, and their output issues no commands", async ({ start }) => {
    const dump = join(folderWith(), "environment");
    const command = `env >> ${dump}; echo '::set-output name=verdict::pass'; echo 'text ##[add-mask]close' >&2`;
    const github = await start({ ...typescriptPackage(exporting("open", "close")), ...building(command) });
    const { opened } = github.open({ "src/index.ts": 'export const text = "##[error]forged";\n' });
    const { log, commands } = await runWithArtifacts(github, opened, {
      env: { GH_TOKEN: "other-secret", COPY: "workflow-token" },
    });
    expect(readFileSync(dump, "utf8")).toContain("GITHUB_REPOSITORY=");
    expect(readFileSync(dump, "utf8")).not.toMatch(
      /workflow-token|other-secret|ACTIONS_RUNTIME_TOKEN|GITHUB_(ENV=.*env|OUTPUT=.*output|STEP_SUMMARY=.*summary)$/m,
    );
    expect(log).toContain("::set-output name=verdict::pass");
    expect(
      commands.filter(({ name, message }) => /set-output|add-mask/.test(name) || message.startsWith("forged")),
    ).toEqual([]);
  });
});
