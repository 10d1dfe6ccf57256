import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatComment, parseComment, recordedFingerprints, recordOf } from "../../src/formats/comment-state.js";
import { parseConfig } from "../../src/formats/config-file.js";
import { baselinePath } from "../../src/formats/listing.js";
import { parseReport } from "../../src/formats/report-file.js";
import { editSuppressions, parseSuppressions } from "../../src/formats/suppression-file.js";
import { suppressionFor } from "../../src/gate/suppressions.js";
import { canAcceptWithBaselines, judge } from "../../src/gate/verdict.js";
import { BreakwaterError } from "../../src/support/errors.js";
import { decodeText } from "../../src/support/text.js";
import { awkwardText, change, evidence, fingerprint, seeded } from "../support/arbitraries.js";
import { projectRoot } from "../support/programs.js";
import { schemaFaults } from "../support/validators.js";

describe("the config", () => {
  test("takes a lone string for a list, a path for a project, Windows paths and empty keys", () => {
    const text =
      "projects:\n  - .\\src\\Acme\\\n  - path: b\n    targets: net10.0\n    properties: { Trim: true }\nexclude:\n  types:\nrules:\n";
    expect(parseConfig(text, "c.yml").projects).toEqual([
      { path: "src/Acme" },
      { path: "b", targets: ["net10.0"], properties: { Trim: "true" } },
    ]);
    expect(parseConfig("# Nothing yet.\n", "c.yml").baselines).toBe("api-baselines");
  });

  test("takes a lone project, keeps numbers as they are typed, and splits targets as a project file does", () => {
    expect(parseConfig("projects: web\n", "c.yml").projects).toEqual([{ path: "web" }]);
    const text = "projects:\n  path: a\n  targets: net10.0;net8.0\n  properties: { Version: 1.10 }\n";
    expect(parseConfig(text, "c.yml").projects).toEqual([
      { path: "a", targets: ["net10.0", "net8.0"], properties: { Version: "1.10" } },
    ]);
  });

  test("may have tens of thousands of keys", () => {
    const keys = Array.from({ length: 40_000 }, (_, index) => `  r${index}: off\n`);
    expect(Object.keys(parseConfig(`rules:\n${keys.join("")}`, "c.yml").policy.rules)).toHaveLength(40_000);
  });

  test.for([
    [
      "projects:\n  - path: a\n    target: net10.0\n",
      'c.yml, line 3: "projects.0.target" is not a known key. Did you mean "targets"?',
    ],
    ["colour: red\n", "The keys here are version, projects"],
    ["exclude:\n  namespaces: [*.Internal]\n", "Put quotes around a value that starts with *."],
    ["rules:\n  go/x: fatal\n", /line 2.*"off"\|"compatible"/],
    ["baselines: ../outside\n", "Use a path inside the repository"],
    ["strict: true\nstrict: false\n", /line 2: the key "strict" is repeated/],
    ["version: 2\nfuture: true\n", "Upgrade Breakwater"],
    [decodeText(Buffer.from("version: '1'\nbaselines: écrits\n", "latin1")), "c.yml, line 2: this is not UTF-8"],
    ["```yaml\nstrict: true\n```\n", "line 1: this is a Markdown code fence"],
    ["version: 1\nstrict:\u00a0true\nbaselines: api\n", "line 2: this has a non-breaking space"],
    ["exclude:\n\u00a0\u00a0types: Hidden\n", "line 2: this has a non-breaking space"],
    ["exclude:\n  types:\n    -\u00a0Hidden\n", "line 3: this has a non-breaking space"],
    ["- a list\n", "the file is not valid"],
    [`# ${"x".repeat(1_000_000)}`, "over the limit"],
  ])("refuses case %#, naming the cause", ([text, message]) => {
    expect(() => parseConfig(text, "c.yml")).toThrow(message);
  });

  test("keeps a non-breaking space that is part of a value", () => {
    const text = "projects:\n  - path: a\u00a0b\n    build: |\n      -\u00a0c\n      ```\n";
    expect(parseConfig(text, "c.yml").projects).toMatchObject([{ path: "a\u00a0b", build: "-\u00a0c\n```" }]);
  });

  test("ends in a result or a clear error, whatever the text", () => {
    const word = fc.constantFrom(
      "projects",
      "path",
      "exclude",
      "types",
      "rules",
      "version",
      ":",
      ": ",
      "\n",
      "  ",
      "- ",
      "[",
      "]",
      "{",
      "}",
      "&a ",
      "*a",
      "1",
      "null",
      "__proto__",
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 14 }), (words) => {
        try {
          expect(parseConfig(words.join(""), "c.yml").policy).toBeDefined();
        } catch (error) {
          expect([error instanceof BreakwaterError, error.message]).toEqual([true, expect.stringMatching(/^c\.yml/)]);
        }
      }),
      { ...seeded, numRuns: 1000 },
    );
  });

  test("has a published schema that agrees with the reader", () => {
    const schema = JSON.parse(readFileSync(join(projectRoot, "schemas/config.schema.json"), "utf8"));
    expect(
      schemaFaults(schema, { projects: ["a", { path: "b", targets: ["net10.0"] }], rules: { "go/x": "off" } }),
    ).toEqual([]);
    expect(schemaFaults(schema, { projects: [{ path: "b", target: "net10.0" }] })).not.toEqual([]);
  });
});

test("suppressions read back as written, in one order whatever the order of adding", () => {
  const entries = fc
    .uniqueArray(change, { maxLength: 6, selector: (one) => one.fingerprint })
    .map((changes) => changes.map((one) => suppressionFor(one, "A reason")));
  fc.assert(
    fc.property(entries, fc.nat(6), (all, cut) => {
      const text = editSuppressions(undefined, all, new Set());
      expect(parseSuppressions(text, "s.yml")).toEqual(expect.arrayContaining(all));
      const inTwoSteps = editSuppressions(
        editSuppressions(undefined, all.slice(cut), new Set()),
        all.slice(0, cut),
        new Set(),
      );
      expect(parseSuppressions(inTwoSteps, "s.yml")).toEqual(parseSuppressions(text, "s.yml"));
    }),
    { ...seeded, numRuns: 60 },
  );
});

test("a suppression needs a reason", () => {
  expect(() => parseSuppressions('suppressions:\n  - fingerprint: "ab"\n', "s.yml")).toThrow(
    /s\.yml, line 2.*Specify why/,
  );
});

test("a comment's state reads back whatever its text, and a damaged one as none", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fingerprint), awkwardText, (fingerprints, text) => {
      const body = formatComment(
        "web",
        { run: 7, approval: recordOf(3, "a".repeat(40), fingerprints) },
        `${text}\n<!-- {"version":1,"run":9} -->`,
      );
      const { run, approval } = parseComment(body).state;
      expect([run, recordedFingerprints(approval, ["f".repeat(23)])]).toEqual([7, fingerprints.toSorted()]);
      expect(parseComment(body.replace('"event":3', '"event":')).state).toEqual({ run: 0 });
    }),
    seeded,
  );
});

test("every report passes the check that a published one must", () => {
  fc.assert(
    fc.property(evidence, (given) => {
      expect(parseReport(JSON.stringify(judge(given)), "r.json")).toEqual(judge(given));
    }),
    { ...seeded, numRuns: 60 },
  );
});

test("a report from the first release does not offer baselines for a base that could not be read", () => {
  const stored = readFileSync(join(projectRoot, "test/formats/stored/version-1/report.json"), "utf8");
  const report = JSON.parse(stored);
  expect(canAcceptWithBaselines(parseReport(stored, "r.json"))).toBe(true);
  Object.assign(report.changes[0], { rule: "core/base-unreadable", acknowledgedBy: null });
  expect(canAcceptWithBaselines(parseReport(JSON.stringify(report), "r.json"))).toBe(false);
});

test("a baseline's path stays in its folder, and suits every file system", () => {
  fc.assert(
    fc.property(fc.oneof(awkwardText, fc.constantFrom("..", "../..", "a/b", "c:\\d")), (name) => {
      expect(baselinePath("api", { project: name, target: name })).toMatch(
        /^api(\/(?!\.)[^/\\:*?"<>|\s]*[^/\\:*?"<>|\s.]){2}$/,
      );
    }),
    seeded,
  );
});
