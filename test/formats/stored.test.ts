// Each folder under stored/ holds what one version of the formats wrote. Later releases must open it, so it is never edited.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseComment, recordedFingerprints } from "../../src/formats/comment-state.js";
import { parseReport } from "../../src/formats/report-file.js";
import { repositoryWith } from "../support/git.js";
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
