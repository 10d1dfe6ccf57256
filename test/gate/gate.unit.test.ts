import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isRecordedIn } from "../../src/gate/baseline.js";
import { mergeShares } from "../../src/gate/merge.js";
import { judge, withLabel } from "../../src/gate/verdict.js";
import { bumpFor, missedVersion } from "../../src/gate/version.js";
import { evidence, seeded } from "../support/arbitraries.js";

describe("the verdict", () => {
  test.for([
    ["any", ["fail", "fail", "fail"]],
    ["breaking", ["fail", "fail", "pass"]],
    ["never", ["pass", "pass", "pass"]],
  ])("with fail-on %s, for a breaking, a review and a compatible change", ([failOn, verdicts]) => {
    const verdictOf = (severity) => judge({ failOn, changes: [{ severity, acknowledgedBy: null }] }).verdict;
    expect(["breaking", "review", "compatible"].map(verdictOf)).toEqual(verdicts);
  });

  test("under a label for everything depends on failures and violations alone", () => {
    fc.assert(
      fc.property(evidence, (given) => {
        const { verdict } = withLabel(judge(given), {}, new Set(given.changes.map(({ fingerprint }) => fingerprint)));
        const hasFailed = given.problems.some(({ kind }) => kind === "failed");
        expect(verdict).toBe(hasFailed ? "incomplete" : given.violations.length > 0 ? "fail" : "pass");
      }),
      seeded,
    );
  });

  test("of merged shares is that of the whole, however it was split", () => {
    fc.assert(
      fc.property(evidence, fc.nat(16), ({ changes, ...rest }, cut) => {
        const share = (index, part) =>
          judge({
            ...rest,
            changes: part,
            share: { key: `${index}`, shard: { index, count: 2 }, checked: [], all: [] },
          });
        const shares = [share(1, changes.slice(0, cut)), share(2, changes.slice(cut))];
        const merged = mergeShares(shares, rest.failOn, () => true);
        expect([merged.verdict, merged.changes.length]).toEqual([judge({ changes, ...rest }).verdict, changes.length]);
        expect(mergeShares(shares.slice(1), rest.failOn, () => true).verdict).toBe("incomplete");
      }),
      seeded,
    );
  });
});

// Each letter is a line. The API goes from "ko" to "kn": one kept line, and an old one that becomes a new one.
test.for([
  ["drops the old line and adds the new", "ko", "kn", true],
  ["does so beside drift that it leaves", "kox", "knx", true],
  ["brings a stale line up to date", "kx", "kn", true],
  ["only adds the new line", "ko", "kon", false],
  ["only drops the old line", "ko", "k", false],
  ["touches something else", "ko", "kox", false],
  ["finds the change there already", "kn", "knx", false],
  ["deletes the file", "ko", undefined, false],
  ["creates a file that agrees with the head", undefined, "kn", true],
  ["creates one that does not", undefined, "n", false],
])("a baseline edit that %s", ([, before, after, isRecorded]) => {
  const lines = (letters) => letters && new Set(letters);
  const records = isRecordedIn({ before: lines(before), after: lines(after), current: lines("kn") }, lines("ko"));
  expect(records({ oldLines: ["k", "o"], newLines: ["k", "n"] })).toBe(isRecorded);
});

test.for([
  ["1.2.3", "major"],
  ["v0.4.1", "minor"],
  ["0.0.7", "minor"],
  ["0.0.0-development", "major"],
  [undefined, "major"],
])("a break in version %s calls for a %s version", ([version, bump]) => {
  expect(bumpFor({ severity: "breaking" }, version)).toBe(bump);
});

test.for([
  ["1.2.3", "1.3.0", "major", "2.0.0"],
  ["1.2.3", "2.0.0-rc.1", "major", undefined],
  ["1.2.3", "1.2.4", "minor", "1.3.0"],
  ["v1.2.3", "v1.3.0", "minor", undefined],
  ["2.0.0-beta.1", "2.0.0-beta.2", "major", undefined],
  ["4.1.0.0", "4.1", "minor", "4.2.0"],
])("from %s to %s with a %s bump, the version should be %s", async ([released, next, bump, lowest]) => {
  expect(await missedVersion(released, next, bump)).toBe(lowest);
});
