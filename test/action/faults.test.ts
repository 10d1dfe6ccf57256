import MarkdownIt from "markdown-it";
import { describe, expect } from "vitest";
import { exporting, typescriptPackage } from "../support/samples.js";
import { exported, runAction, test } from "./setup.js";

const posts = /POST \S+\/comments/;
const edits = /PATCH /;

async function breakingPull(start) {
  const github = await start();
  return { github, pull: github.open(exported("open")) };
}

describe.concurrent("our comment", () => {
  test.for(["workflow-token", "app-token", "personal-token"])(
    "is found past the first page with a %s, and not edited in vain",
    async (token, { start }) => {
      const { github, pull } = await breakingPull(start);
      const forged = pull.addComment("contributor", "<!-- breakwater -->\nMine.");
      for (let count = 0; count < 120; count++) pull.addComment(count ? "triager" : null, "Words.");
      await runAction(github, pull.opened, { token });
      await runAction(github, pull.opened, { token });
      expect([github.count(posts), github.count(edits)]).toEqual([1, 0]);

      if (token !== "app-token") github.inject(/graphql/, { status: 403, times: Infinity });
      await runAction(github, pull.label(), { token });
      expect([github.count(posts), github.count(edits), forged.body]).toEqual([1, 1, "<!-- breakwater -->\nMine."]);
    },
  );

  test("stays one when two runs post at the same moment", async ({ start }) => {
    const { github, pull } = await breakingPull(start);
    github.inject(posts, {
      before: () => pull.addComment("github-actions[bot]", '<!-- breakwater --><!-- {"version":1,"run":1} -->\nOlder.'),
    });
    await runAction(github, pull.opened);
    expect(pull.comment).toContain("close");
  });

  test("fits 10,000 changes, most severe first, with true totals, and so does the summary", async ({ start }) => {
    const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}Ünïcödé${index}`);
    const github = await start(typescriptPackage(exporting(...names("removed", 4000))));
    const pull = github.open(exported(...names("added", 6000)));
    const { report, summary, annotations } = await runAction(github, pull.opened);
    expect(report.changes).toHaveLength(10_000);
    for (const [text, limit] of [
      [pull.comment, 65_000],
      [summary, 2 ** 20],
      [github.checkRuns[0].output.summary, 65_000],
    ]) {
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
      expect(Buffer.byteLength(text)).toBeGreaterThan(limit * 0.9);
      expect(text).toMatch(
        /10,000 public API changes.*\*\*4,000 breaking\*\* · \*\*6,000 compatible.*To accept.*removedÜ.*did not fit/s,
      );
    }
    expect(pull.comment).not.toContain("addedÜ");
    expect([annotations.length, github.checkRuns[0].output.annotations.length]).toEqual([19, 50]);

    await runAction(github, pull.label());
    expect((await runAction(github, pull.push({ "README.md": "Words." }))).verdict).toBe("pass");
    expect(github.count(/compare|actions\/runs\?/), "the record knows the set by its digest").toBe(0);
  });

  test("keeps API text as text", async ({ start }) => {
    const github = await start(typescriptPackage("export interface Marks { plain: 1 }\n"));
    const name = "``` <img src=x> @maintainer #1 [a](b) <!-- breakwater --> </details>";
    const pull = github.open({
      "src/index.ts": `export interface Marks { ${JSON.stringify(name)}: 1 }\nexport function use(marks: Marks): void {}\n`,
    });
    await runAction(github, pull.opened);
    const html = new MarkdownIt({ html: true }).render(pull.comment.replace(/^.*\n/, ""));
    expect(html).toContain("&lt;img src=x&gt; @maintainer");
    expect(html.replace(/<code.*?<\/code>/gs, "")).not.toMatch(/<img|<!--|@maintainer|href="b"|#1\b/);
  });
});

describe.concurrent("a fault at GitHub", () => {
  test.for([
    ["a 502", { status: 502, times: 2 }],
    ["a cut connection", { drops: true }],
    ["a 429", { status: 429 }],
    [
      "a secondary rate limit",
      { status: 403, message: "You have exceeded a secondary rate limit", headers: { "retry-after": "1" } },
    ],
    [
      "the hourly limit, about to reset",
      {
        status: 403,
        message: "API rate limit exceeded",
        headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1" },
      },
    ],
  ])("such as %s is retried", async ([, fault], { start }) => {
    const { github, pull } = await breakingPull(start);
    for (const pattern of [/GET \S+\/pulls\/1/, posts]) github.inject(pattern, fault);
    const { status, warnings } = await runAction(github, pull.label());
    expect([status, warnings, pull.comments.length]).toEqual([0, [], 1]);
  });

  test.for([{ status: 502 }, { drops: true }])("after a POST landed (%j) doubles nothing", async (fault, { start }) => {
    const { github, pull } = await breakingPull(start);
    for (const pattern of [posts, /POST \S+check-runs/]) github.inject(pattern, { ...fault, lands: true });
    await runAction(github, pull.opened);
    expect([github.count(posts), github.checkRuns.length]).toEqual([1, 1]);
  });

  test("in writing is a warning that names the permission, and leaves the verdict alone", async ({ start }) => {
    const { github, pull } = await breakingPull(start);
    github.inject(posts, { status: 500, times: Infinity });
    github.inject(/POST \S+check-runs/, { status: 403, times: Infinity });
    const { status, warnings } = await runAction(github, pull.label());
    expect([status, github.count(posts)]).toEqual([0, 3]);
    expect(warnings).toEqual([
      expect.stringContaining("Could not write the comment (500"),
      expect.stringContaining('"checks: write"'),
    ]);
  });

  test.for([
    [{ status: 500 }, 4, "Run the job again"],
    [{ status: 403, message: "Resource not accessible by integration" }, 1, '"pull-requests: read"'],
    [
      {
        status: 403,
        message: "API rate limit exceeded",
        headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "2100000000" },
      },
      1,
      "Run the job again",
    ],
  ])("in reading the labels (%j) ends, and is never a pass", async ([fault, requests, hint], { start }) => {
    const { github, pull } = await breakingPull(start);
    github.inject(/GET \S+\/pulls\/1/, { ...fault, times: Infinity });
    const { status, outputs, errors } = await runAction(github, pull.label());
    expect([status, outputs.verdict, github.count(/pulls\/1/)]).toEqual([1, "incomplete", requests]);
    expect(errors.at(-1)).toContain(hint);
  });

  test("in reading the runs names the permission", async ({ start }) => {
    const { github, pull } = await breakingPull(start);
    pull.label();
    github.inject(/actions\/runs\?/, { status: 403, times: Infinity });
    expect((await runAction(github, pull.event("edited"))).verdict).toBe("fail");
    expect(pull.comment).toContain('"actions: read"');
  });
});
