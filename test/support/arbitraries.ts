import fc from "fast-check";

export const seeded = { seed: 20261221, numRuns: 200 };

const troubles = [
  "`",
  "```",
  "\n",
  "\r",
  "<img src=x>",
  "</details>",
  "<!--",
  "@name",
  "#12",
  "[a](b)",
  "*",
  "_",
  "|",
  "\\",
  "&amp;",
  "https://a.example",
  "www.a.example",
  ":smile:",
  "$x$",
  "# ",
  "- ",
  "1. ",
  "    ",
  "\u001b[2J",
  "é",
  "😀",
  " ",
  "a",
];

/** Text as a repository might hold it, rich in what means something to Markdown, HTML or a terminal. */
export const awkwardText = fc
  .array(fc.constantFrom(...troubles), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join(""));

export const fingerprint = fc
  .uint8Array({ minLength: 12, maxLength: 12 })
  .map((bytes) => Buffer.from(bytes).toString("hex"));

export const change = fc.record({
  project: awkwardText,
  language: fc.constant("go"),
  targets: fc.array(awkwardText, { minLength: 1, maxLength: 2 }),
  scope: awkwardText,
  symbol: awkwardText,
  id: awkwardText,
  kind: fc.constantFrom("added", "removed", "changed"),
  severity: fc.constantFrom("breaking", "review", "compatible"),
  breaks: fc.subarray(["source", "binary", "behavior"]),
  rule: awkwardText,
  message: awkwardText,
  advice: awkwardText,
  before: fc.option(awkwardText),
  after: fc.option(awkwardText),
  members: fc.option(fc.array(awkwardText, { maxLength: 2 }), { nil: undefined }),
  location: fc.option(fc.record({ path: awkwardText, line: fc.integer({ min: 1, max: 99 }) })),
  fingerprint,
  acknowledgedBy: fc.constantFrom(null, null, "label", "baseline", "suppression"),
  acknowledgedIn: awkwardText,
  reason: awkwardText,
});

export const evidence = fc.record({
  failOn: fc.constantFrom("any", "breaking", "never"),
  changes: fc.uniqueArray(change, { maxLength: 16, selector: (one) => one.fingerprint }),
  problems: fc.array(
    fc.record({
      project: fc.option(awkwardText),
      kind: fc.constantFrom("failed", "unchecked", "base"),
      message: awkwardText,
    }),
    { maxLength: 2 },
  ),
  violations: fc.array(fc.record({ project: awkwardText, message: awkwardText }), { maxLength: 1 }),
  notes: fc.array(awkwardText, { maxLength: 2 }),
  approval: fc.option(fc.record({ by: awkwardText, refusal: awkwardText }, { requiredKeys: [] }), { nil: undefined }),
});
