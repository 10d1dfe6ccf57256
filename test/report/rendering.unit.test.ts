import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { judge } from "../../src/gate/verdict.js";
import { prose } from "../../src/report/markdown-text.js";
import { renderMarkdown } from "../../src/report/markdown.js";
import { renderText } from "../../src/report/text.js";
import { printable } from "../../src/report/wording.js";
import { awkwardText, evidence, seeded } from "../support/arbitraries.js";

const markdown = new MarkdownIt({ html: true });
const guidance = { label: "api-change-approved", updateCommand: "breakwater update" };
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

test("prose renders as the text that it was given", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const shown = markdown.render(prose(text)).replace(/^<p>|<\/p>\n$|\u200b/g, "");
      expect(shown).toBe(markdown.utils.escapeHtml(printable(text).trim()));
    }),
    seeded,
  );
});

test("no text of a report becomes markup, a mention, a reference or a link", () => {
  fc.assert(
    fc.property(evidence, (given) => {
      const html = markdown.render(renderMarkdown(judge(given), { guidance }) + renderMarkdown(judge(given)));
      const outsideCode = html.replace(/<code.*?<\/code>/gs, "");
      expect(outsideCode).not.toMatch(/<img|<a |<!--|<h1|<ol|<em>(?!\d)|@name|#12|https:\/\/|www\.|:smile:/);
      expect(count(html, /<table>/g)).toBe(new Set(given.changes.map(({ project }) => project)).size > 1 ? 2 : 0);
      expect(count(html, /<\/details>/g)).toBe(count(html, /<details>/g));
    }),
    seeded,
  );
});

test("Markdown keeps within its limit, and still says how to acknowledge", () => {
  fc.assert(
    fc.property(evidence, fc.integer({ min: 2500, max: 6000 }), (given, maxBytes) => {
      const report = judge(given);
      const text = renderMarkdown(report, { guidance, maxBytes });
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
      expect(text.includes("To accept")).toBe(renderMarkdown(report, { guidance }).includes("To accept"));
    }),
    seeded,
  );
});

test("thousands of long problems and notes fit a comment too", () => {
  const long = "<".repeat(5000);
  const many = (item) => Array.from({ length: 3000 }, () => item);
  const problems = ["failed", "unchecked"].flatMap((kind) =>
    many({ project: long, kind, message: `${long}\n`.repeat(3) }),
  );
  const text = renderMarkdown(judge({ failOn: "any", problems, notes: many(long) }), { guidance, maxBytes: 40_000 });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(40_000);
  expect(text).toMatch(/2,99\d more like this/);
});

test("terminal text holds no control character but the line feed", () => {
  fc.assert(
    fc.property(evidence, (given) => {
      expect(renderText(judge(given)).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }),
    seeded,
  );
});
