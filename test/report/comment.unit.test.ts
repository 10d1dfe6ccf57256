import { expect, test } from "vitest";
import { judge } from "../../src/gate/verdict.js";
import { renderReport } from "../../src/report/index.js";
import { renderMarkdown } from "../../src/report/markdown.js";

const options = {
  guidance: { label: "approved", updateCommand: "breakwater update" },
  linkTo: ({ location }) => `https://example.com/${location.line}`,
  linkToRule: (rule) => `https://example.com/${rule}`,
};
const common = {
  project: "acme",
  language: "typescript",
  targets: ["default"],
  scope: ".",
  breaks: [],
  acknowledgedBy: null,
};
const change = (symbol, fields) => ({
  ...common,
  symbol,
  id: symbol,
  before: null,
  after: null,
  location: { path: "a.ts", line: 1 },
  ...fields,
});
const removed = (symbol, before, fields) =>
  change(symbol, {
    kind: "removed",
    severity: "breaking",
    breaks: ["source"],
    rule: "ts/removed",
    message: "It was removed.",
    advice: "Keep it.",
    before,
    ...fields,
  });
const added = (symbol, after, fields) =>
  change(symbol, { kind: "added", severity: "compatible", rule: "ts/added", after, ...fields });
const reportOf = (...changes) => judge({ failOn: "any", bump: "major", changes });
const comment = (...changes) => renderMarkdown(reportOf(...changes), options);

test("the comment says what to do first, groups by type, links each change and gives each advice once", () => {
  const text = comment(
    removed("Client.open", "Client.open(url: string): void"),
    removed("Pool.drain", "Pool.drain(): void", { breaks: ["binary"] }),
    added("Client.flush", "Client.flush(): void", { location: { path: "a.ts", line: 7 } }),
  );
  expect(text).toMatch(
    /To accept.*#### `Client`.*Client\.open.*Added \[`Client\.flush\(\): void`\]\(https:\/\/example\.com\/7\).*#### `Pool`.*Callers must be recompiled/s,
  );
  expect(text.match(/Keep it\. Rule: \[`ts\/removed`\]/g)).toHaveLength(1);
  expect(text).not.toMatch(/default|@@|\| Project/);
});

test("several projects start with a table of their counts and versions", () => {
  const text = comment(
    removed("open", "function open(): void", { project: "young", bump: "minor" }),
    removed("a", "const a: 1"),
    added("b", "const b: 2"),
  );
  expect(text).toMatch(
    /<code>young<\/code> \| 1 \| +\| +\| minor \|\n\| <code>acme<\/code> \| 1 \| +\| 1 \| major \|\n\n\*\*To accept/,
  );
});

test("a type shows its members in a fold", () => {
  const text = comment(
    removed("Options", "type Options = { ... }", { members: ["type Options = { ... }", "Options.size: number"] }),
  );
  expect(text).toMatch(/What was removed.*- Options\.size: number/s);
  expect(text).not.toContain("{ ... }");
});

test("a removal and an addition are a probable rename only where they alone have that shape", () => {
  const [close, shut] = [removed("close", "function close(): void"), added("shut", "function shut(): void")];
  expect(comment(close, shut)).toMatch(/`close`.* was probably renamed to \[`shut`\]/);
  expect(comment(close, shut, added("end", "function end(): void"))).not.toContain("renamed");
  expect(comment(close, added("shut", "function shut(): number"))).not.toContain("renamed");
});

test("release notes have no advice, and no version that only hidden changes call for", () => {
  const report = reportOf(removed("a", "const a: 1"), added("b", "const b: 2"));
  expect(renderReport(report, { format: "markdown" })).toMatch(/major.*### Breaking changes.*### Compatible changes/s);
  expect(renderReport(report, { format: "markdown" })).not.toMatch(/Keep it|ts\/removed|a\.ts/);
  expect(renderReport(report, { format: "markdown", only: "compatible" })).not.toContain("major");
});

test("only a removal is said to break all code that uses it", () => {
  expect(comment(removed("open", "function open(): void"))).toContain("Code that uses it no longer compiles");
  const required = added("Store.flush", "Store.flush(): void", { severity: "breaking", breaks: ["source"] });
  expect(comment({ ...required, message: "It was added.", advice: "" })).toContain("Affected code no longer compiles");
});

test.each(["text", "markdown", "sarif"])("%s says once what no longer compiles", (format) => {
  const change = { ...removed("open", "function open(): void"), message: "Code that calls it no longer compiles." };
  expect(renderReport(reportOf(change), { format }).match(/no longer compiles/g)).toHaveLength(1);
});

test("advice shows code as code, and all else as text", () => {
  const advised = (advice) => comment(removed("open", "function open(): void", { advice }));
  expect(advised("Mark it `@deprecated`, or use `T<U>` for *all*.")).toContain(
    "Mark it `@deprecated`, or use `T<U>` for \\*all\\*.",
  );
  expect(advised("A stray ` and `<b>`.")).toContain("A stray \\` and \\`&lt;b&gt;\\`.");
});

test("a comment that is cut short says how severe the omitted changes are", () => {
  const changes = Array.from({ length: 40 }, (_, n) =>
    n < 30 ? removed(`old${n}`, `const old${n}: 1`) : added(`new${n}`, `const new${n}: 2`),
  );
  const text = renderMarkdown(reportOf(...changes), { ...options, maxBytes: 2000 });
  const shown = text.match(/It was removed/g).length;
  expect(text).toContain(`${40 - shown} more changes did not fit here (${30 - shown} breaking, 10 compatible).`);
});
