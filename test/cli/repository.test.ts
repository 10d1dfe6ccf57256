import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { breakwater, reportOf } from "../support/programs.js";
import { exporting, savedForms, typescriptPackage } from "../support/samples.js";

const config = ".github/breakwater.yml";
const suppressions = ".github/breakwater-suppressions.yml";
const library = (...names) => typescriptPackage(exporting(...names));
const read = (root, path) => readFileSync(join(root, path), "utf8");
const baselineIn = (root) => git(root, "ls-files", "--cached", "--others", "api-baselines");
const acknowledgements = ({ changes }) =>
  Object.fromEntries(changes.map(({ symbol, acknowledgedBy }) => [symbol, acknowledgedBy]));

/** A repository on a branch that has just left main. */
async function branchOff(files = {}, { baselines = false } = {}) {
  const root = repositoryWith({ ...library("open", "close"), ...files });
  if (baselines) {
    await breakwater(root, ["update"]);
    commitFiles(root);
  }
  git(root, "checkout", "--quiet", "-b", "topic");
  return root;
}

describe.concurrent("check", () => {
  test("compares the working tree with its merge base, from any folder", async () => {
    const root = await branchOff();
    git(root, "checkout", "--quiet", "main");
    commitFiles(root, library("open", "close", "fromMain"));
    git(root, "checkout", "--quiet", "topic");
    expect(await reportOf(root, ["check"])).toMatchObject({ status: 0, verdict: "pass", bump: "none", changes: [] });

    writeFiles(root, library("open", "close", "flush"));
    expect(await reportOf(join(root, "src"), ["check", "--base", "main"])).toMatchObject({
      status: 1,
      bump: "minor",
      changes: [{ symbol: "flush" }],
    });
    expect((await breakwater(root, ["check", "--fail-on", "breaking"])).status).toBe(0);
    expect(await reportOf(root, ["check", "--base", "absent"])).toMatchObject({
      status: 2,
      verdict: "incomplete",
      stderr: expect.stringContaining('no revision "absent"'),
    });
  });

  test("and diff name a sparse checkout as the cause of missing files", async () => {
    const root = repositoryWith(typescriptPackage(exporting("open"), { folder: "web/" }));
    git(root, "sparse-checkout", "set", "docs");
    for (const args of [["check"], ["diff", "main", "."]]) {
      expect((await breakwater(root, args)).stderr).toContain("is a sparse checkout");
    }
  });

  test("calls for a minor version below 1.0", async () => {
    const root = await branchOff(typescriptPackage(exporting("open", "close"), { version: "0.4.0" }));
    writeFiles(root, { "src/index.ts": exporting("open") });
    expect(await reportOf(root, ["check"])).toMatchObject({ bump: "minor", changes: [{ severity: "breaking" }] });
  });

  test("takes what hides or regrades from the base, and says when it is edited", async () => {
    const root = await branchOff();
    writeFiles(root, library("open", "flush"));
    const [removal, addition] = (await reportOf(root, ["check"])).changes.map(({ rule }) => rule);
    const rules = `rules:\n  ${removal}: review\n  ${addition}: off\n`;
    for (const text of [
      rules,
      "exclude:\n  types: [close, flush]\n",
      "exclude:\n  projects: acme\n",
      "projects: []\n",
    ]) {
      writeFiles(root, { [config]: text });
      const { changes, notes } = await reportOf(root, ["check"]);
      expect(
        changes.map(({ severity }) => severity),
        text,
      ).toEqual(["breaking", "compatible"]);
      if (!text.startsWith("projects")) expect(notes).toEqual([expect.stringContaining("edits settings")]);
    }

    const merged = await branchOff({ [config]: rules });
    writeFiles(merged, library("open", "flush"));
    expect(await reportOf(merged, ["check"])).toMatchObject({
      bump: "minor",
      notes: [],
      changes: [{ symbol: "close", severity: "review" }],
    });
  });

  test("lets a change repair an invalid config, and cannot check with one", async () => {
    const root = await branchOff({ [config]: "exlude:\n  types: [close]\n" });
    const { status, stderr } = await breakwater(root, ["check"]);
    expect([status, stderr]).toEqual([
      2,
      `Could not check. ${config}, line 2: "exlude" is not a known key. Did you mean "exclude"?\n`,
    ]);
    writeFiles(root, { [config]: "version: 1\n" });
    expect(await reportOf(root, ["check"])).toMatchObject({
      status: 0,
      notes: [expect.stringContaining("config at the base is invalid")],
    });
  });
});

describe.concurrent("baselines", () => {
  test("are written by update, checked by verify, and the same bytes as list", async () => {
    const root = await branchOff();
    expect(await breakwater(root, ["verify"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("does not exist"),
    });
    await breakwater(root, ["update"]);
    expect(read(root, baselineIn(root))).toBe((await breakwater(root, ["list", "."])).stdout);
    expect((await breakwater(root, ["verify"])).status).toBe(0);
    writeFiles(root, library("open", "flush"));
    expect(await breakwater(root, ["verify"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/- .*close.*\n.*\+ .*flush/),
    });
  });

  test("acknowledge only what their diff shows", async () => {
    const root = await branchOff({}, { baselines: true });
    const baseline = baselineIn(root);
    writeFiles(root, library("open"));
    await breakwater(root, ["update"]);
    writeFiles(root, library("open", "flush"));
    expect(acknowledgements(await reportOf(root, ["check"]))).toEqual({ close: "baseline", flush: null });
    for (const content of ["", null]) {
      writeFiles(root, { [baseline]: content });
      expect(acknowledgements(await reportOf(root, ["check"]))).toEqual({ close: null, flush: null });
    }
  });

  test("that were out of date in the right way acknowledge nothing, and other drift fails nothing", async () => {
    const root = repositoryWith(library("open"));
    await breakwater(root, ["update"]);
    commitFiles(root, library("open", "close"));
    writeFiles(root, library("open"));
    expect(acknowledgements(await reportOf(root, ["check"]))).toEqual({ close: null });
    writeFiles(root, { "src/index.ts": exporting("close", "open") });
    expect(await reportOf(root, ["check"])).toMatchObject({
      status: 0,
      notes: [expect.stringContaining("does not match")],
    });
  });

  test("acknowledge a renamed and a deleted project after update", async () => {
    const inFolder = (folder, name) => typescriptPackage(exporting("open"), { name, folder: `${folder}/` });
    const root = await branchOff({ ...inFolder("a", "old-name"), ...inFolder("b", "gone") }, { baselines: true });
    writeFiles(root, { ...inFolder("a", "new-name"), b: null });
    expect(acknowledgements(await reportOf(root, ["check"]))).toEqual({ gone: null, "old-name": null });
    await breakwater(root, ["update"]);
    expect(acknowledgements(await reportOf(root, ["check"]))).toEqual({ gone: "baseline", "old-name": "baseline" });
    expect((await breakwater(root, ["verify"])).status).toBe(0);
  });

  test("are left alone when a project cannot be read", async () => {
    const root = await branchOff({}, { baselines: true });
    writeFiles(root, { "package.json": "{ broken" });
    expect(await breakwater(root, ["update"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Nothing was written"),
    });
    expect(git(root, "status", "--porcelain", "api-baselines")).toBe("");
  });
});

describe.concurrent("suppress", () => {
  test("records a change with its reason, and hides no other on that symbol", async () => {
    const connect = (parameters) => ({ "src/index.ts": `export function connect(${parameters}): void {}\n` });
    const root = await branchOff(connect(""));
    writeFiles(root, connect("port: number"));
    expect((await breakwater(root, ["suppress"])).status).toBe(2);
    await breakwater(root, ["suppress", "--reason", "Ports: now required"]);
    expect(await reportOf(root, ["check"])).toMatchObject({
      status: 0,
      changes: [{ acknowledgedBy: "suppression", reason: "Ports: now required" }],
    });
    expect((await breakwater(root, ["check", "--format", "markdown"])).stdout).toContain(
      "Suppressed: Ports: now required",
    );
    writeFiles(root, connect("port: string"));
    expect((await breakwater(root, ["check"])).status).toBe(1);
  });

  test("reports and prunes stale entries against a release, keeping comments", async () => {
    const root = await branchOff();
    git(root, "tag", "v1.0.0");
    writeFiles(root, library("flush"));
    await breakwater(root, ["suppress", "--against", "v1.0.0", "--reason", "Planned"]);
    writeFiles(root, { ...library("open"), [suppressions]: `# Our record.\n${read(root, suppressions)}` });
    expect(await reportOf(root, ["check", "--against", "v1.0.0"])).toMatchObject({
      status: 0,
      notes: [expect.stringMatching(/open.*matches no change/)],
    });
    await breakwater(root, ["suppress", "--against", "v1.0.0", "--prune"]);
    expect(read(root, suppressions)).toMatch(/^# Our record\.\n.*close/s);
    expect(read(root, suppressions)).not.toContain("open");
  });
});

describe.concurrent("against a release", () => {
  test("a tag or a file is compared, and the version must rise enough", async () => {
    const root = await branchOff();
    const file = join(folderWith(), "released.json");
    await breakwater(root, ["snapshot", ".", "--out", file]);
    git(root, "tag", "--annotate", "--message", "Release", "v1.0.0");
    for (const [version, status] of [
      ["1.1.0", 1],
      ["2.0.0-beta.1", 0],
    ]) {
      commitFiles(root, typescriptPackage(exporting("open"), { version }));
      for (const against of ["v1.0.0", file]) {
        const report = await reportOf(root, ["check", "--against", against, "--check-version", "--fail-on", "never"]);
        expect(report).toMatchObject({
          status,
          changes: [{ symbol: "close" }],
          violations: status ? [{ message: expect.stringContaining("Increase it to 2.0.0") }] : [],
        });
      }
    }
    expect((await breakwater(root, ["check", "--against", "absent"])).stderr).toContain(
      'no tag, revision or file "absent"',
    );
  });

  test("diff between two tags reads as release notes", async () => {
    const root = await branchOff();
    git(root, "tag", "v1.0.0");
    commitFiles(root, library("open", "flush", "drain"));
    git(root, "tag", "v2.0.0");
    const notes = (...flags) => breakwater(root, ["diff", "v1.0.0", "git:v2.0.0", "--format", "markdown", ...flags]);
    const { status, stdout } = await notes();
    expect((await notes("--only", "compatible")).stdout).toMatch(/^## API changes\n\n\*\*2 compatible\*\*\n/);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^## API changes\n.*Breaking changes.*close.*Compatible changes.*flush/s),
    ]);
    expect(stdout).not.toMatch(/acknowledg|label/);
  });
});

test.concurrent("config, baselines and suppressions read the same however they are saved", async () => {
  const root = await branchOff({ [config]: "baselines: écrits/api\n" }, { baselines: true });
  writeFiles(root, library("open"));
  await breakwater(root, ["suppress", "--reason", "Décidé"]);
  writeFiles(root, library("open", "flush"));
  await breakwater(root, ["update"]);
  const clean = await reportOf(root, ["check"]);
  expect(acknowledgements(clean)).toEqual({ close: "suppression", flush: "baseline" });

  const paths = [config, suppressions, git(root, "-c", "core.quotePath=false", "ls-files", "écrits")];
  const texts = paths.map((path) => read(root, path));
  for (const [name, save] of Object.entries(savedForms)) {
    writeFiles(root, Object.fromEntries(paths.map((path, index) => [path, save(texts[index])])));
    expect(await reportOf(root, ["check"]), name).toEqual(clean);
  }
  renameSync(join(root, config), join(root, ".github/Breakwater.YAML"));
  expect(await reportOf(root, ["check"])).toEqual(clean);
  expect(existsSync(join(root, "api-baselines"))).toBe(false);
});
