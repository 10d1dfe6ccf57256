// Each folder under stored/ holds what one version of the formats wrote. Later releases must open it, so it is never edited.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseComment, recordedFingerprints } from "../../src/formats/comment-state.js";
import { parseReport } from "../../src/formats/report-file.js";
import { writeFiles } from "../support/folders.js";
import { commitFiles, git, repositoryWith } from "../support/git.js";
import { breakwater, projectRoot, reportOf } from "../support/programs.js";

const stored = join(projectRoot, "test/formats/stored");

describe.concurrent.for(readdirSync(stored))("what %s stored", (version) => {
  const folder = join(stored, version);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const report = parseReport(read("report.json"), "report.json");
  const fingerprints = report.changes.map(({ fingerprint }) => fingerprint).sort();

  test("snapshots give the same changes, which its config grades and its suppressions match", async () => {
    const flags = ["--config", "config.yml", "--suppressions", "suppressions.yml"];
    const { status, changes, notes } = await reportOf(folder, ["diff", "old.json", "new.json", ...flags]);
    expect([status, notes]).toEqual([0, []]);
    expect(changes).toMatchObject(
      report.changes.map(({ fingerprint, severity }) => ({ fingerprint, severity, acknowledgedBy: "suppression" })),
    );
    expect(new Set(changes.map(({ language }) => language)).size).toBe(3);
  });

  test("baselines and snapshots still agree with the sources that they were taken from", async () => {
    const root = repositoryWith(JSON.parse(read("repository.json")));
    expect(await breakwater(root, ["verify"])).toMatchObject({ status: 0 });
    expect(await reportOf(root, ["check", "--against", join(folder, "new.json")])).toMatchObject({
      status: 0,
      changes: [],
      notes: [],
    });
  });

  test("comment state still tells what was approved", () => {
    expect(recordedFingerprints(parseComment(read("comment.txt")).state.approval, [])).toEqual(fingerprints);
  });
});

describe.concurrent("a version 1 baseline", () => {
  const files = JSON.parse(readFileSync(join(stored, "version-1/repository.json"), "utf8"));
  const [source, baseline] = ["js/src/index.ts", "api-baselines/@acme_web/default.txt"];
  const web = ["--project", "js"];
  const acknowledgements = async (root) =>
    (await reportOf(root, ["check", "--base", "main", ...web])).changes.map(({ acknowledgedBy }) => acknowledgedBy);
  const withParameter = files[source].replace("options: Options", "$&, retries: number");

  test("acknowledges by the lines that version 1 prints, and by those that update writes", async () => {
    const root = repositoryWith(files);
    writeFiles(root, { [source]: withParameter });
    expect(await acknowledgements(root)).toEqual([null]);
    writeFiles(root, { [baseline]: files[baseline].replace("b: Options", "$&, c: number") });
    expect(await acknowledgements(root)).toEqual(["baseline"]);
    await breakwater(root, ["update", ...web]);
    expect(readFileSync(join(root, baseline), "utf8")).toMatch(
      /^# Breakwater listing 2[^]*connect\(url: string, options: Options, retries: number\)[^]*\[K in keyof T\]/,
    );
    expect(await acknowledgements(root)).toEqual(["baseline"]);
  });

  test("that is only rewritten acknowledges nothing", async () => {
    const root = repositoryWith(files);
    await breakwater(root, ["update", ...web]);
    expect(git(root, "status", "--short")).toBe(`M ${baseline}`);
    writeFiles(root, { [source]: withParameter });
    expect(await acknowledgements(root)).toEqual([null]);
  });

  test("and its successor stay valid after a rename that is no change", async () => {
    const root = repositoryWith(files);
    await breakwater(root, ["update", ...web]);
    commitFiles(root, {
      [source]: files[source].replace(/\burl\b/g, "address").replace(/\bT\b/g, "Source"),
      "go/acme.go": files["go/acme.go"].replace(/\burl\b/g, "address").replace(/\bK\b/g, "Key"),
    });
    expect(await breakwater(root, ["verify"])).toMatchObject({ status: 0 });
  });
});
