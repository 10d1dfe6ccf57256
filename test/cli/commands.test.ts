import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { createProgram } from "../../src/cli/program.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { breakwater, projectRoot, reportOf } from "../support/programs.js";
import { dotnetProject, exporting, goModule, savedForms, typescriptPackage } from "../support/samples.js";
import { sarifFaults, schemaFaults, workflowFaults } from "../support/validators.js";

const root = folderWith({
  ...typescriptPackage(exporting("open", "close"), { folder: "old/" }),
  ...typescriptPackage(exporting("open", "flush"), { folder: "new/" }),
});
const diff = ["diff", "old.json", "new.json"];

beforeAll(() =>
  Promise.all(["old", "new"].map((side) => breakwater(root, ["snapshot", side, "--out", `${side}.json`]))),
);

describe.concurrent("diff", () => {
  test("of snapshots equals that of their folders, and fits the published schema", async () => {
    const { status, stderr, ...report } = await reportOf(root, diff);
    expect([status, stderr]).toEqual([1, ""]);
    expect(await reportOf(root, ["diff", "old", "new"])).toMatchObject(report);
    expect(schemaFaults(JSON.parse(readFileSync(join(projectRoot, "schemas/report.schema.json"))), report)).toEqual([]);
  });

  test("fails on breaking changes unless told otherwise, and can show some only", async () => {
    expect((await breakwater(root, [...diff, "--fail-on", "never"])).status).toBe(0);
    expect(await reportOf(root, [...diff, "--only", "compatible"])).toMatchObject({
      status: 1,
      changes: [{ symbol: "flush" }],
    });
    expect(await reportOf(root, ["diff", "old", "new", "--exclude-type", "cl*"])).toMatchObject({
      status: 0,
      changes: [{ symbol: "flush" }],
    });
  });

  test("writes valid SARIF", async () => {
    const log = JSON.parse((await breakwater(root, [...diff, "--format", "sarif"])).stdout);
    expect(sarifFaults(log)).toEqual([]);
    expect(sarifFaults({ ...log, version: "2" })).not.toEqual([]);
    expect(log.runs[0].results).toMatchObject([
      {
        level: "error",
        locations: [{ physicalLocation: { artifactLocation: { uri: "src/index.ts" }, region: { startLine: 2 } } }],
      },
      { level: "note" },
    ]);
  });

  test("colours only when asked, and never under NO_COLOR", async () => {
    const isColoured = async (env) => (await breakwater(root, diff, env)).stdout.includes("\u001b[");
    expect([
      await isColoured({}),
      await isColoured({ FORCE_COLOR: "1" }),
      await isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" }),
    ]).toEqual([false, true, false]);
  });

  test("reads a snapshot however it is saved, and refuses a damaged one", async () => {
    const text = readFileSync(join(root, "old.json"), "utf8");
    const folder = folderWith({ "saved.json": savedForms["UTF-16LE"](JSON.stringify(JSON.parse(text), null, 2)) });
    expect(await reportOf(root, ["diff", "old.json", join(folder, "saved.json")])).toMatchObject({
      status: 0,
      changes: [],
    });
    for (const [content, cause] of [
      [text.slice(0, 200), "is not a valid snapshot"],
      [text.replace("close", "clove"), "does not match its checksum"],
      [text.replace('"formatVersion":1', '"formatVersion":2'), "Upgrade Breakwater"],
      ["Words.", "is not a supported type of file"],
    ]) {
      writeFiles(folder, { "bad.json": content });
      expect(await breakwater(folder, ["list", "bad.json"])).toEqual({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(`^[^\n]*bad.json.*${cause}.*\n$`),
      });
    }
  });
});

describe.concurrent("help", () => {
  test.for(createProgram().commands.map((command) => command.name()))("for %s has an example", async (name) => {
    expect(await breakwater(root, [name, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  breakwater ${name}`),
    });
  });

  test("--version is the package's", async () => {
    expect((await breakwater(root, ["--version"])).stdout.trim()).toBe(
      JSON.parse(readFileSync(join(projectRoot, "package.json"))).version,
    );
  });

  test.for([
    [[...diff, "--fromat", "json"], "Did you mean --format?"],
    [["chek"], "Did you mean check?"],
    [["explain", "parameter-added"], 'Did you mean "'],
    [["list", "absent"], "absent is neither a file, a folder nor a git revision"],
    [["check"], "is not in a git repository"],
  ])("%j is rejected with a hint", async ([args, message]) => {
    expect(await breakwater(root, args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("explain gives a rule's reason, example and advice", async () => {
    expect((await breakwater(root, ["explain", "dotnet/parameter-added"])).stdout).toMatch(
      /breaking.*Why: .*Before:.*After:.*Advice: .*overload/s,
    );
  });
});

describe.concurrent("init", () => {
  test("writes valid workflows with each language's set-up", async () => {
    const repository = repositoryWith({
      ...dotnetProject(""),
      ...goModule("func Dial() {}", { folder: "go/" }),
      "global.json": "{}",
    });
    git(repository, "branch", "--move", "master");
    expect((await breakwater(repository, ["init", "--action", "acme/breakwater@v1", "--forks"])).status).toBe(0);
    const [check, comment] = ["api.yml", "api-comment.yml"].map((name) =>
      readFileSync(join(repository, ".github/workflows", name), "utf8"),
    );
    expect([await workflowFaults(check), await workflowFaults(comment)]).toEqual([[], []]);
    expect(parse(check).on.push.branches).toEqual(["master"]);
    expect(parse(check).jobs["public-api"].steps).toMatchObject([
      { uses: "actions/checkout@v7" },
      { uses: "actions/setup-dotnet@v5", with: { "global-json-file": "global.json" } },
      { uses: "actions/setup-go@v6" },
      { uses: "acme/breakwater@v1" },
    ]);
    expect(parse(comment).on.workflow_run.workflows).toEqual([parse(check).name]);
  });

  test("writes baselines on request, and overwrites nothing", async () => {
    const repository = repositoryWith({
      ...typescriptPackage(exporting("open", "close")),
      ".github/workflows/api.yml": "Mine.",
    });
    expect((await breakwater(repository, ["init", "--baselines"])).stdout).toMatch(
      /Kept \.github.*Wrote api-baselines/s,
    );
    commitFiles(repository, typescriptPackage(exporting("open")));
    await breakwater(repository, ["init", "--baselines"]);
    expect([
      git(repository, "status", "--porcelain"),
      git(repository, "show", "HEAD:.github/workflows/api.yml"),
    ]).toEqual(["", "Mine."]);
  });
});

test("the compiler loads only for TypeScript sources, and its kept code survives damage", async () => {
  const env = { BREAKWATER_CACHE_DIR: folderWith() };
  const isLarge = (name) => statSync(join(env.BREAKWATER_CACHE_DIR, name)).size > 2 ** 20;
  const kept = () => readdirSync(env.BREAKWATER_CACHE_DIR).filter((name) => name.startsWith("code-") && isLarge(name));
  await breakwater(root, diff, env);
  expect(kept()).toEqual([]);

  const listing = await breakwater(root, ["list", "old"], env);
  const file = join(env.BREAKWATER_CACHE_DIR, kept()[0]);
  const { size } = statSync(file);
  writeFileSync(file, readFileSync(file).fill(7, size >> 1));
  expect(await breakwater(root, ["list", "old"], env)).toEqual(listing);
});
