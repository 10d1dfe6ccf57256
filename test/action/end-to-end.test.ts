import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { node20, node24 } from "../../scripts/node-versions.js";
import { folderWith } from "../support/folders.js";
import { git } from "../support/git.js";
import { dotnetProject, exporting, goModule, typescriptPackage } from "../support/samples.js";
import { acknowledgements, runAction, runOnBranch, runWithArtifacts, test } from "./setup.js";

const client = (members) => ({
  "src/Acme/Client.cs": `namespace Acme.Http;\n\npublic class Client\n{\n    ${members}\n}\n`,
});
const original = client("public static Client Connect(string url) => new();");
const changed = client("public static Client Connect(string url, int timeout = 30) => new();");
const library = { ...dotnetProject(""), ...original };
const baseline = "api-baselines/Acme/net10.0.txt";

describe.for([
  ["20", node20],
  ["24", node24],
])("a .NET library, on Node %s", ([, node]) => {
  // Each version of Node has a cache of its own, so that each builds.
  const options = { node, env: { BREAKWATER_CACHE_DIR: folderWith() } };

  test("change, label, unlabel, revert", async ({ start }) => {
    const github = await start(library);
    const pull = github.open(changed);
    const opened = await runWithArtifacts(github, pull.opened, options);
    expect(opened.verdict).toBe("fail");
    expect(opened.outputs).toMatchObject({
      verdict: "fail",
      changed: "true",
      breaking: "true",
      acknowledged: "false",
      bump: "major",
    });
    expect(opened.report.changes).toMatchObject([
      {
        project: "Acme",
        language: "dotnet",
        targets: ["net10.0"],
        scope: "Acme.Http",
        symbol: "Client.Connect",
        id: "M:Acme.Http.Client.Connect(System.String)",
        kind: "changed",
        severity: "breaking",
        breaks: ["binary"],
        rule: "dotnet/parameter-added",
        location: { path: "src/Acme/Client.cs", line: 5 },
        acknowledgedBy: null,
      },
    ]);
    expect(pull.comment).toContain(
      "```diff\n  - public static Client Connect(string url)\n  + public static Client Connect(string url, int timeout = 30)\n  ```",
    );
    expect(pull.comment).toMatch(/add the label `api-change-approved`.*breakwater\.git#v1 update\n/s);
    expect(pull.comment).toContain(opened.summary);
    expect(opened.annotations).toMatchObject([
      { name: "error", properties: expect.stringContaining("file=src/Acme/Client.cs,line=5") },
    ]);
    expect(github.checkRuns).toMatchObject([{ name: "Breakwater", head_sha: pull.head, conclusion: "failure" }]);
    expect(github.artifacts).toMatchObject([{ name: "breakwater-baselines" }]);
    expect(git(opened.workspace, "status", "--porcelain")).toBe("");
    expect(git(opened.workspace, "rev-parse", "HEAD")).toBe(pull.opened.sha);

    const labelled = await runAction(github, pull.label(), options);
    expect([labelled.status, labelled.outputs.acknowledged, labelled.steps]).toEqual([0, "true", []]);
    expect(pull.comment).toContain("✅ 1 public API change, acknowledged");

    expect((await runAction(github, pull.unlabel(), options)).verdict).toBe("fail");
    expect(pull.comment).toContain("❌ 1 public API change needs acknowledging");

    const reverted = await runAction(github, pull.push(original), options);
    expect([reverted.status, reverted.outputs.changed, reverted.outputs.bump]).toEqual([0, "false", "none"]);
    expect(pull.comment).toMatch(/No public API changes.*no longer has the changes/s);
    expect(github.count(/POST \S+comments/)).toBe(1);
  });

  test("baseline only touched, then updated", async ({ start }) => {
    const github = await start(library);
    await runOnBranch(github, "main", "update");
    github.push();
    const pull = github.open(changed);
    const touched = pull.push((folder) => appendFileSync(join(folder, baseline), "\n# Looked at.\n"));
    expect((await runAction(github, touched, options)).verdict).toBe("fail");

    await runOnBranch(github, pull.branch, "update");
    const updated = await runAction(github, pull.push(), options);
    expect([updated.status, acknowledgements(updated)]).toEqual([0, { "Client.Connect": "baseline" }]);
    expect(pull.comment).toContain(`Acknowledged in \`${baseline}\`.`);
  });

  test("main moved on", async ({ start }) => {
    const github = await start(library);
    const pull = github.open(changed);
    github.push({ "src/Acme/Server.cs": "namespace Acme.Http;\npublic class Server { }\n" });
    expect(acknowledgements(await runAction(github, pull.event("reopened"), options))).toEqual({
      "Client.Connect": null,
    });
  });

  test("broken build, which the label does not pass", async ({ start }) => {
    const github = await start(library);
    const pull = github.open(client("public Missing Broken();"));
    const { status, outputs, log } = await runAction(github, pull.label(), options);
    expect([status, outputs.verdict]).toEqual([1, "incomplete"]);
    expect(pull.comment).toMatch(/Could not check.*CS0246/s);
    expect(log).not.toMatch(/^\s+at /m);
  });
});

test("a pull request that raises the pinned SDK is checked without the old one", async ({ start }) => {
  const pin = (version) => ({ "global.json": JSON.stringify({ sdk: { version, rollForward: "latestFeature" } }) });
  const github = await start({ ...library, ...pin("3.1.100") });
  const { report } = await runAction(github, github.open({ ...changed, ...pin("10.0.100") }).opened);
  expect(report).toMatchObject({ problems: [], changes: [{ rule: "dotnet/parameter-added" }] });
});

test("one pull request in three languages gets one comment", async ({ start }) => {
  const go = (source) => goModule(source, { folder: "go/" });
  const typescript = (source) => typescriptPackage(source, { folder: "js/" });
  const github = await start({ ...library, ...go("func Dial() {}"), ...typescript(exporting("open")) });
  const pull = github.open({ ...changed, ...go("func Dial(port int) {}"), ...typescript(exporting("open", "flush")) });
  const { status, report, workspace } = await runAction(github, pull.opened);
  expect(status).toBe(1);
  expect(report.changes.map(({ language, symbol, severity }) => [language, symbol, severity])).toEqual([
    ["dotnet", "Client.Connect", "breaking"],
    ["go", "Dial", "breaking"],
    ["typescript", "flush", "compatible"],
  ]);
  expect(pull.comment).toMatch(/Client\.Connect.*Dial.*flush/s);
  expect(readdirSync(join(workspace, "js")).sort()).toEqual(["package.json", "src"]);
});
