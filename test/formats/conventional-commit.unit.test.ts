import fc from "fast-check";
import { expect, test } from "vitest";
import { levelOfDescription, titleDeclaring } from "../../src/formats/conventional-commit.js";
import { awkwardText, seeded } from "../support/arbitraries.js";

test.for([
  ["feat!: drop close", "", "major"],
  ["Refactor(core, cli)!: drop close", "", "major"],
  ["fix: drop close", "Words.\r\n\r\nBREAKING CHANGE: close is gone", "major"],
  ["Drop close", "BREAKING-CHANGE: close is gone", "major"],
  ["feat(@acme/web): add flush", "", "minor"],
  ["fix: close twice", "<!--\nBREAKING CHANGE: describe it\n-->\n* Breaking change (tick one)", "patch"],
  ["fix: close twice", "```\nBREAKING CHANGE: an example\n```", "patch"],
  ["docs: explain close", "", "none"],
  ["http: retry", "", undefined],
  ["", "feat: in the body", undefined],
])("%j with the body %j declares %s", ([title, body, level]) => {
  expect(levelOfDescription(title, body)).toBe(level);
});

test.for([
  ["major", "fix(web): drop close", "fix(web)!: drop close"],
  ["minor", "chore(web): add flush", "feat(web): add flush"],
  ["major", "http: drop close", "feat!: http: drop close"],
])("to declare %s, %j becomes %j", ([level, title, wanted]) => {
  expect(titleDeclaring(level, title)).toBe(wanted);
});

test("the suggested title always passes", () => {
  const title = fc
    .tuple(fc.constantFrom("", "fix: ", "docs(a): "), awkwardText)
    .map(([start, text]) => `${start}a${text}`.replace(/[\r\n]/g, ""));
  fc.assert(
    fc.property(title, fc.constantFrom("major", "minor"), (given, level) => {
      expect(levelOfDescription(titleDeclaring(level, given), "")).toBe(level);
    }),
    seeded,
  );
});

test("the body can only raise what the title declares to a major version", () => {
  const lines = fc.array(fc.oneof(awkwardText, fc.constantFrom("", "feat: a", "fix: a", "BREAKING CHANGE: a", "<!--")));
  fc.assert(
    fc.property(fc.constantFrom("", "Words", "docs: a", "fix: a", "feat: a"), lines, (title, body) => {
      expect([levelOfDescription(title, ""), "major"]).toContain(levelOfDescription(title, body.join("\n")));
    }),
    seeded,
  );
});
