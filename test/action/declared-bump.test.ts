import { describe, expect } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { git } from "../support/git.js";
import { reportOf } from "../support/programs.js";
import { exporting, savedForms, typescriptPackage } from "../support/samples.js";
import { exported, runAction, runWithArtifacts, test } from "./setup.js";

const required = { inputs: { "declared-bump": "require" } };
const messages = ({ report }) => report.violations.map(({ message }) => message.split("\n")[0]);
const changeset = (...lines) => `---\n${lines.join("\n")}\n---\n\nWords.\n`;
const monorepo = (...functions) => ({
  ".changeset/config.json": JSON.stringify({ fixed: [["a", "c"]] }),
  ".changeset/README.md": "Words.",
  ".changeset/earlier.md": changeset('"b": major'),
  ...typescriptPackage(exporting(...functions), { name: "a", folder: "a/" }),
  ...typescriptPackage(exporting(...functions), { name: "b", folder: "b/", version: "0.3.0" }),
  ...typescriptPackage(exporting(...functions), { name: "c", folder: "c/" }),
});

describe.concurrent("declared-bump", () => {
  test("by default adds a line when the title says too little, and none when it says nothing", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"), { title: "fix(io): drop close" });
    const line =
      'The title declares a patch release, but the API changes call for a major version. Change the title to "fix(io)!: drop close".';
    expect((await runAction(github, pull.label())).verdict).toBe("pass");
    expect(pull.comment).toContain(`> ${line}`);
    expect((await runAction(github, pull.opened, { inputs: { "declared-bump": "off" } })).report.notes).toEqual([]);
    await runAction(github, pull.edit({ title: "Drop close" }));
    expect(pull.comment).not.toContain("declare");
  });

  test("require fails despite the label, also in a merge queue, until the description is edited", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"), { title: "Drop close" });
    const wanted = [
      'The pull request declares no version, but the API changes call for a major version. Change the title to "feat!: Drop close".',
    ];
    for (const event of [pull.label(), pull.enqueue()]) {
      const result = await runAction(github, event, required);
      expect([result.status, messages(result)]).toEqual([1, wanted]);
    }
    for (const event of [pull.edit({ body: "BREAKING CHANGE: close is gone." }), pull.enqueue()]) {
      expect((await runAction(github, event, required)).status).toBe(0);
    }
  });

  test("reads a fork's commits where the title declares nothing, and acknowledges nothing", async ({ start }) => {
    const github = await start();
    const commit = (message) => (folder) => {
      writeFiles(folder, exported("open", "close", "flush"));
      git(folder, "commit", "--quiet", "--all", "--allow-empty", "--message", message);
    };
    const pull = github.open(commit("fix: flush"), { isFork: true });
    const fromFork = { ...required, token: "read-only-token" };
    const tooLow = await runWithArtifacts(github, pull.opened, fromFork);
    expect(messages(tooLow)).toEqual([expect.stringMatching(/^The commits declare a patch release, .* minor/)]);
    await runWithArtifacts(github, github.completed(pull.opened), { inputs: { mode: "publish" } });
    expect(pull.comment).toContain("The commits declare a patch release");

    const enough = await runAction(github, pull.push(commit("feat: flush")), fromFork);
    expect([enough.verdict, messages(enough)]).toEqual(["fail", []]);
    expect(await reportOf(github.origin, ["check", "--declared-bump", "require"])).toMatchObject({ violations: [] });
  });

  test("judges each package of a monorepo by the changesets that the pull request adds", async ({ start }) => {
    const github = await start(monorepo("open", "close"));
    const pull = github.open(monorepo("open"), { title: "fix: drop close" });
    expect(messages(await runAction(github, pull.label(), required))).toEqual([
      'The title declares a patch release, but the API changes call for a major version. Add a changeset with "a": major, "b": minor, "c": major.',
    ]);

    pull.title = "feat!: drop close";
    const event = pull.push({ ".changeset/new.md": savedForms["UTF-16LE"](changeset('"a": major', "b: patch")) });
    await runWithArtifacts(github, event, { inputs: { shard: "1/1" } });
    const merged = await runWithArtifacts(github, event, {
      inputs: { mode: "merge", ...required.inputs },
      workspace: folderWith(),
    });
    expect(messages(merged)).toEqual([
      'The changesets declare a patch release of b, but the API changes call for "b": minor.',
    ]);

    pull.push({ ".changeset/more.md": changeset("b: minor") });
    expect((await runAction(github, pull.enqueue(), required)).status).toBe(0);
  });

  test("names a malformed changeset", async ({ start }) => {
    const github = await start();
    const { opened } = github.open({ ".changeset/bad.md": changeset("acme: huge") });
    const message = expect.stringMatching(/^\.changeset\/bad\.md cannot be read: invalid version type "huge"/);
    expect((await runAction(github, opened, required)).report).toMatchObject({
      verdict: "incomplete",
      problems: [{ message }],
    });
    expect((await runAction(github, opened)).report).toMatchObject({ verdict: "pass", notes: [message] });
  });
});
