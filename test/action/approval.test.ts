import { describe, expect } from "vitest";
import { writeFiles } from "../support/folders.js";
import { git } from "../support/git.js";
import { acknowledgements, exported, runAction, test } from "./setup.js";

const searches = /GET \S+\/actions\/runs\?/;

describe.concurrent("the label", () => {
  test("approves the changes that were there when it was applied, and no later ones", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const approvedHead = pull.head;
    expect((await runAction(github, pull.label("API-Change-Approved"))).verdict).toBe("pass");
    expect(pull.comment).toContain(`by \`maintainer\` at commit \`${approvedHead.slice(0, 7)}\``);

    expect((await runAction(github, pull.push({ "README.md": "Words." }))).verdict).toBe("pass");

    const later = await runAction(github, pull.push(exported("open", "flush")));
    expect(later.verdict).toBe("fail");
    expect(acknowledgements(later)).toEqual({ close: "label", flush: null });
    expect(pull.comment).toMatch(
      /add it again.*New since the approval \(1\).*flush.*1 change already approved.*close/s,
    );
    expect(github.count(searches), "the comment's record is enough").toBe(0);

    pull.unlabel("API-Change-Approved");
    expect(acknowledgements(await runAction(github, pull.label()))).toEqual({ close: "label", flush: "label" });
  });

  test("does not cover a member added later to a type that it approved", async ({ start }) => {
    const github = await start();
    const withOptions = (members) => ({
      "src/index.ts": `${exported("open", "close")["src/index.ts"]}export interface Options { ${members} }`,
    });
    const pull = github.open(withOptions("port: number"));
    expect((await runAction(github, pull.label())).verdict).toBe("pass");
    expect((await runAction(github, pull.push(withOptions("port: number; secret: string")))).verdict).toBe("fail");
  });

  test("is traced through the workflow runs when its own run was cancelled", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const approvedHead = pull.head;
    pull.label();
    const forcePush = pull.push((folder) => {
      git(folder, "reset", "--quiet", "--soft", "main");
      writeFiles(folder, { "README.md": "Words." });
    });
    expect((await runAction(github, forcePush)).report.approval).toEqual({ by: "maintainer", commit: approvedHead });

    const later = await runAction(github, pull.push(exported("open", "flush")));
    expect(acknowledgements(later)).toEqual({ close: "label", flush: null });
    expect(github.count(searches), "what was worked out is kept").toBe(1);
  });

  test("is found in the plain list of runs when the search is stale", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    pull.label();
    github.inject(/actions\/runs\?created/, {
      status: 200,
      body: { total_count: 0, workflow_runs: [] },
      times: Infinity,
    });
    expect((await runAction(github, pull.event("edited"))).verdict).toBe("pass");
  });

  test("approves nothing, and says why, when no run tells its commit", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const { run } = pull.label();
    github.runs = github.runs.filter((other) => other !== run);
    const result = await runAction(github, pull.push({ "README.md": "Words." }));
    expect(result.verdict).toBe("fail");
    expect(pull.comment).toMatch(/does not approve these changes\. No workflow run shows.*add it again/s);
  });

  test("approves nothing when the commit that it was applied at cannot be checked", async ({ start }) => {
    const github = await start();
    const pull = github.open({ "package.json": "{ broken" });
    pull.label();
    const result = await runAction(
      github,
      pull.push((folder) => {
        git(folder, "checkout", "main", "--", "package.json");
        writeFiles(folder, exported("open"));
      }),
    );
    expect(result.verdict).toBe("fail");
    expect(result.report.approval.refusal).toMatch(/could not be checked/);
  });

  test("counts in its own run while the history lags", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    await runAction(github, pull.label(undefined, "triager"));
    pull.push(exported("flush"));
    pull.unlabel();
    const event = pull.label();
    pull.history = pull.history.slice(0, 1);
    const { verdict, report } = await runAction(github, event);
    expect([verdict, report.approval]).toEqual(["pass", { by: "maintainer", commit: pull.head }]);
  });

  test("can cover the whole pull request, under another name", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    pull.label("api ok");
    const result = await runAction(github, pull.push(exported("flush")), {
      inputs: { "label-scope": "pull-request", label: "API OK" },
    });
    expect(result.verdict).toBe("pass");
    expect(pull.comment).toContain("by `maintainer` for the whole pull request");
  });

  test.for([
    ["role:write", "triager", 1],
    ["role:write", "maintainer", 0],
    ["@Triager, role:admin", "triager", 0],
    ["triager", "maintainer", 1],
  ])("with approvers %s, applied by %s, exits %i", async ([approvers, by, status], { start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    expect((await runAction(github, pull.label(undefined, by), { inputs: { approvers } })).status).toBe(status);
    expect(pull.comment.includes(`added by ${by}, who is not among the approvers`)).toBe(status === 1);
  });

  test("is not taken from a record that someone else posted", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    await runAction(github, pull.label());
    const genuine = pull.comments.pop().body;
    const approvedHead = pull.head;
    const event = pull.push(exported("flush"));
    pull.addComment("contributor", genuine.replace(approvedHead, pull.head));
    expect(acknowledgements(await runAction(github, event))).toEqual({ close: "label", open: null, flush: null });
  });
});

describe.concurrent("under a ruleset, where the label starts no run", () => {
  test("a re-run passes the head that was labelled", async ({ start }) => {
    const github = await start();
    github.isRequiredByRuleset = true;
    const pull = github.open(exported("open"));
    pull.label();
    expect((await runAction(github, pull.opened, { attempt: 2 })).verdict).toBe("pass");
    expect(acknowledgements(await runAction(github, pull.push(exported("open", "flush"))))).toEqual({
      close: "label",
      flush: null,
    });
  });

  test("a head that was put back after the label is not approved", async ({ start }) => {
    const github = await start();
    github.isRequiredByRuleset = true;
    const pull = github.open(exported("open"));
    const first = pull.head;
    pull.push(exported("open", "close", "flush"));
    pull.label();
    git(github.origin, "reset", "--quiet", "--hard", first);
    expect((await runAction(github, pull.event("synchronize"))).verdict).toBe("fail");
  });
});

test.concurrent(
  "merging the lower pull request of a stack keeps what the upper one's label approved",
  async ({ start }) => {
    const github = await start();
    const lower = github.open({ "README.md": "Words." });
    const upper = github.open(exported("open"), { base: lower.branch });
    await runAction(github, upper.label());
    const [retargeted] = lower.merge();
    expect((await runAction(github, retargeted)).verdict).toBe("pass");
    expect(acknowledgements(await runAction(github, upper.push(exported("open", "flush"))))).toEqual({
      close: "label",
      flush: null,
    });
    upper.comments = [];
    expect((await runAction(github, upper.event("edited"))).report.approval.refusal).toMatch(
      /no record of what it approved/,
    );
  },
);

describe.concurrent("red never turns green", () => {
  test("by a stale test merge with a later branch than the base", async ({ start }) => {
    const github = await start();
    git(github.origin, "branch", "release");
    github.push(exported("open"));
    const pull = github.open({ "README.md": "Words." });
    pull.changeBase("release", { keepsTestMerge: true });
    expect(acknowledgements(await runAction(github, pull.label("documentation")))).toEqual({ close: null });
  });

  test("by a stale test merge with an ancestor of the base", async ({ start }) => {
    const github = await start();
    git(github.origin, "branch", "release");
    github.push(exported("open", "close", "flush"));
    const pull = github.open(exported("open", "close"), { base: "release", from: "main" });
    pull.changeBase("main", { keepsTestMerge: true });
    expect(acknowledgements(await runAction(github, pull.label("documentation")))).toEqual({ flush: null });
  });

  test("by another label", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    expect((await runAction(github, pull.label("documentation"))).verdict).toBe("fail");
    await runAction(github, pull.label());
    pull.push(exported("flush"));
    expect((await runAction(github, pull.label("urgent"))).verdict).toBe("fail");
  });

  test("by a re-run of the label's event after the label came off", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const labelled = pull.label();
    await runAction(github, pull.unlabel());
    expect((await runAction(github, labelled, { attempt: 2 })).verdict).toBe("fail");
    expect(pull.comment).toContain("❌");
  });

  test("by a label that came off during a build", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    pull.label();
    const event = pull.push({ "README.md": "Words." });
    github.inject(/GET \S+\/compare\//, { before: () => pull.unlabel() });
    expect((await runAction(github, event)).verdict).toBe("fail");
  });

  test("by a run for a base that the pull request has left", async ({ start }) => {
    const github = await start();
    git(github.origin, "branch", "release");
    github.push(exported("open"));
    const pull = github.open({ "README.md": "Words." });
    pull.label();
    const rebased = await runAction(github, pull.changeBase("release"));
    expect(acknowledgements(rebased)).toEqual({ close: null });
    expect(rebased.report.approval.refusal).toMatch(/base branch has changed/);

    const comment = pull.comment;
    const old = await runAction(github, pull.opened, { attempt: 2 });
    expect([old.status, old.outputs.verdict, pull.comment]).toEqual([1, "incomplete", comment]);
  });

  test("and a run that ends late leaves the newer comment alone", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    const pushed = pull.push(exported("open", "close", "flush"));
    await runAction(github, pull.event("edited"), { inputs: { "fail-on": "breaking" } });
    const comment = pull.comment;
    await runAction(github, pull.opened);
    await runAction(github, pushed);
    expect(pull.comment).toBe(comment);
  });
});

describe.concurrent("a merge queue", () => {
  test("fails an unapproved pull request, and passes it once approved", async ({ start }) => {
    const github = await start();
    const pull = github.open(exported("open"));
    github.push({ "README.md": "Main moves on." });
    expect((await runAction(github, pull.enqueue())).verdict).toBe("fail");
    pull.label();
    pull.push({ "NOTES.md": "Words." });
    expect((await runAction(github, pull.enqueue())).verdict).toBe("pass");
    pull.push(exported("flush"));
    expect((await runAction(github, pull.enqueue())).verdict).toBe("fail");
    expect(pull.comments).toEqual([]);
  });

  test("cannot check a branch that names no pull request", async ({ start }) => {
    const github = await start();
    const event = github.open(exported("open")).enqueue();
    event.payload.merge_group.head_ref = "refs/heads/other";
    const { status, outputs, errors } = await runAction(github, event);
    expect([status, outputs.verdict]).toEqual([1, "incomplete"]);
    expect(errors[0]).toContain("does not name a pull request");
  });
});
