import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../folders.js";
import { commitFiles, git, repositoryWith } from "../git.js";

export const repository = { id: 1, name: "library", owner: { login: "acme" } };
const fork = { id: 2, name: "library", owner: { login: "contributor" } };

export const users = Object.fromEntries(
  [
    ["github-actions[bot]", "read"],
    ["release-app[bot]", "read"],
    ["maintainer", "maintain"],
    ["triager", "triage"],
    ["contributor", "read"],
  ].map(([login, role], index) => [
    login,
    { role, user: { id: 100 + index, login, type: login.endsWith("]") ? "Bot" : "User" } },
  ]),
);

/** What GitHub knows of one repository. Each thing that a person does returns the event that it fires. */
export class World {
  pullRequests = [];
  runs = [];
  artifacts = [];
  checkRuns = [];
  cache = new Map();
  /** The folders of the owner's other repositories, by name. */
  otherRepositories = {};
  /** A ruleset runs the workflow, and ignores its `types`: only a new head starts a run. */
  isRequiredByRuleset = false;
  #lastId = 1000;
  #clock = Date.parse("2026-01-01T00:00:00Z");

  /** `files` start a new repository; a string is the folder of one that exists. */
  constructor(files) {
    this.origin = typeof files === "string" ? files : repositoryWith(files, folderWith());
    appendFileSync(join(this.origin, ".git/config"), "[uploadpack]\nallowAnySHA1InWant = true\nallowFilter = true\n");
  }

  nextId() {
    return ++this.#lastId;
  }

  /** Ten minutes after the last thing that happened. */
  later() {
    return new Date((this.#clock += 600_000)).toISOString().replace(".000", "");
  }

  tip(branch) {
    return readFileSync(join(this.origin, ".git/refs/heads", branch), "utf8").trim();
  }

  /** `change` is content by path, or a function that edits the folder. */
  commit(branch, change) {
    git(this.origin, "checkout", "--quiet", branch);
    if (typeof change === "function") change(this.origin);
    return commitFiles(this.origin, typeof change === "function" ? {} : change);
  }

  push(change = {}) {
    const sha = this.commit("main", change);
    return this.fire("push", { after: sha, ref: "refs/heads/main" }, sha, { head_sha: sha, head_branch: "main" });
  }

  merge(base, head) {
    const tree = git(this.origin, "merge-tree", "--write-tree", base, head);
    return git(this.origin, "commit-tree", tree, "-p", base, "-p", head, "-m", "Merge");
  }

  /** Records the workflow run that an event starts. */
  fire(name, payload, sha, runFields) {
    const run = { id: this.nextId(), event: name, created_at: this.later(), head_repository: repository, ...runFields };
    const isIgnored = this.isRequiredByRuleset && ["labeled", "unlabeled", "edited"].includes(payload.action);
    if (!isIgnored) this.runs.push(run);
    return { name, payload: structuredClone(payload), sha, run };
  }

  /** The event of a run's end. */
  completed({ run }) {
    const sha = this.tip("main");
    return this.fire("workflow_run", { action: "completed", workflow_run: run }, sha, {
      head_sha: sha,
      head_branch: "main",
    });
  }

  open(change, { isFork = false, base = "main", from = base, ...description } = {}) {
    const pullRequest = new PullRequest(this, this.pullRequests.length + 1, isFork, base, from);
    this.pullRequests.push(Object.assign(pullRequest, description));
    this.commit(pullRequest.branch, change);
    pullRequest.opened = pullRequest.event("opened");
    return pullRequest;
  }
}

class PullRequest {
  title = "Change the library";
  body = null;
  labels = [];
  history = [];
  comments = [];

  constructor(world, number, isFork, base, from) {
    Object.assign(this, { world, number, base, branch: `topic-${number}`, repository: isFork ? fork : repository });
    git(world.origin, "branch", this.branch, from);
    // As on GitHub, this lags behind the branch.
    this.baseSha = world.tip(base);
  }

  get head() {
    return this.world.tip(this.branch);
  }

  get data() {
    return {
      number: this.number,
      title: this.title,
      body: this.body,
      state: "open",
      labels: this.labels.map((name) => ({ name })),
      head: { sha: this.head, ref: this.branch, repo: this.repository },
      base: { sha: this.baseSha, ref: this.base, repo: repository },
    };
  }

  /** The text of the one comment. */
  get comment() {
    if (this.comments.length > 1) throw new Error(`There are ${this.comments.length} comments`);
    return this.comments[0]?.body;
  }

  event(action, details = {}, by = "contributor") {
    const { user } = users[by];
    if (!this.isTestMergeStale) this.testMerge = undefined;
    const run = { actor: user, head_sha: this.head, head_branch: this.branch, head_repository: this.repository };
    const event = this.world.fire(
      "pull_request",
      { action, sender: user, pull_request: this.data, ...details },
      (this.testMerge ??= this.world.merge(this.base, this.branch)),
      run,
    );
    event.payload.pull_request.updated_at = event.run.created_at;
    return event;
  }

  push(change) {
    this.world.commit(this.branch, change);
    this.isTestMergeStale = false;
    return this.event("synchronize");
  }

  edit(description) {
    Object.assign(this, description);
    return this.event("edited", { changes: { title: {} } });
  }

  label(name = "api-change-approved", by = "maintainer") {
    this.labels.push(name);
    return this.#recorded("labeled", this.event("labeled", { label: { name } }, by), name);
  }

  unlabel(name = "api-change-approved") {
    this.labels = this.labels.filter((label) => label !== name);
    return this.#recorded("unlabeled", this.event("unlabeled", { label: { name } }, "maintainer"), name);
  }

  /** With `keepsTestMerge`, the merge with the old base stays until the next push, as it can on GitHub. */
  changeBase(base, { keepsTestMerge = false, kind = "base_ref_changed" } = {}) {
    const changes = { base: { ref: { from: this.base } } };
    Object.assign(this, { base, baseSha: this.world.tip(base), isTestMergeStale: keepsTestMerge });
    return this.#recorded(kind, this.event("edited", { changes }));
  }

  /** Merges this pull request. GitHub retargets those that were stacked on it, and this returns their events. */
  merge() {
    git(this.world.origin, "checkout", "--quiet", this.base);
    git(this.world.origin, "merge", "--quiet", "--no-ff", "--message", "Merge", this.branch);
    return this.world.pullRequests
      .filter(({ base }) => base === this.branch)
      .map((upper) => upper.changeBase(this.base, { kind: "automatic_base_change_succeeded" }));
  }

  enqueue() {
    const [base_sha, head_sha] = [this.world.tip(this.base), this.world.merge(this.base, this.branch)];
    const head_branch = `gh-readonly-queue/${this.base}/pr-${this.number}-${base_sha}`;
    const merge_group = {
      base_sha,
      head_sha,
      base_ref: `refs/heads/${this.base}`,
      head_ref: `refs/heads/${head_branch}`,
    };
    return this.world.fire("merge_group", { action: "checks_requested", merge_group }, head_sha, {
      head_sha,
      head_branch,
    });
  }

  addComment(by, body) {
    const comment = { id: this.world.nextId(), user: by && users[by].user, body };
    this.comments.push(comment);
    return comment;
  }

  #recorded(kind, event, label) {
    const { actor, created_at } = event.run;
    this.history.push({ id: this.world.nextId(), event: kind, actor, created_at, label: { name: label ?? "" } });
    return event;
  }
}
