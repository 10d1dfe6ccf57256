import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { BreakwaterError } from "../support/errors.js";
import { outputTail, run, type RunOptions, type RunResult } from "../support/process.js";

/** What git may use to fetch from one server, where the checkout left no credentials. */
export interface Credentials {
  server: string;
  token: string;
}

type GitOptions = Pick<RunOptions, "env" | "input" | "encoding">;

/** A git repository. Nothing here moves HEAD, a branch or the index. */
export class Repository {
  #authorisation: Promise<RunOptions["env"]> | undefined;

  constructor(
    readonly root: string,
    readonly credentials?: Credentials,
  ) {}

  static async open(folder: string, credentials?: Credentials): Promise<Repository> {
    const result = existsSync(folder)
      ? await new Repository(folder, credentials).attempt(["rev-parse", "--show-toplevel"])
      : undefined;
    if (result?.status === 0) return new Repository(resolve(result.stdout.trim()), credentials);
    const hint = credentials ? "Run actions/checkout before this step, with git installed." : "Run this inside one.";
    throw new BreakwaterError(
      `${folder} is not in a git repository. ${hint}\n${result ? outputTail(result) : ""}`.trim(),
    );
  }

  attempt(args: readonly string[], options: GitOptions = {}): Promise<RunResult> {
    // In a container job the runner's checkout belongs to another user.
    const trust = this.credentials ? ["-c", `safe.directory=${this.root}`] : [];
    return run("git", ["--no-optional-locks", "-c", "core.longpaths=true", ...trust, ...args], {
      ...options,
      cwd: this.root,
      env: { GIT_TERMINAL_PROMPT: "0", ...options.env },
    });
  }

  async git(args: readonly string[], options?: GitOptions): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.status === 0) return result.stdout;
    throw new BreakwaterError(
      `"git ${args.join(" ")}" failed in ${this.root}.\n${outputTail({ ...result, stdout: "" })}`,
    );
  }

  async commitOf(ref: string): Promise<string | undefined> {
    const { status, stdout } = await this.attempt([
      "rev-parse",
      "-q",
      "--verify",
      "--end-of-options",
      `${ref}^{commit}`,
    ]);
    return status === 0 ? stdout.trim() : undefined;
  }

  /** Read from the commit itself, since in a shallow clone git hides them everywhere else. */
  async parentsOf(commit: string): Promise<string[]> {
    const [headers = ""] = (await this.git(["cat-file", "commit", commit])).split("\n\n", 1);
    return headers.match(/(?<=^parent )\w+$/gm) ?? [];
  }

  async isShallow(): Promise<boolean> {
    return (await this.git(["rev-parse", "--is-shallow-repository"])).trim() === "true";
  }

  /** A sparse checkout lacks files that its commit has, so its API cannot be trusted. */
  async isSparse(): Promise<boolean> {
    return (await this.attempt(["config", "--bool", "core.sparseCheckout"])).stdout.trim() === "true";
  }

  async refuseSparse(): Promise<void> {
    if (!(await this.isSparse())) return;
    throw new BreakwaterError(
      `${this.root} is a sparse checkout, whose missing files would look like removed API. Run "git sparse-checkout disable".`,
    );
  }

  async objectFolder(): Promise<string> {
    return resolve(this.root, (await this.git(["rev-parse", "--git-path", "objects"])).trim());
  }

  /** Makes sure that a commit is here. */
  async fetch(commit: string): Promise<void> {
    if (await this.commitOf(commit)) return;
    // A depth would cut the history of a full clone.
    const depth = (await this.isShallow()) ? ["--depth=1"] : [];
    const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-auto-gc"];
    const args = ["fetch", ...quiet, ...depth, "--end-of-options", "origin", commit];
    const env = await this.authorisation();
    let result = await this.attempt(args, { env });
    if (result.status !== 0) result = await this.attempt(args, { env });
    if (result.status !== 0) {
      throw new BreakwaterError(
        `Commit ${commit} could not be fetched from origin. Check that it still exists, and in a workflow that the token has "contents: read".\n${outputTail(result)}`,
      );
    }
  }

  /** The commit of each tag. A shallow clone has few tags or none, so there origin is asked too. */
  async tags(): Promise<Map<string, string>> {
    const listings = [await this.attempt(["show-ref", "--tags", "--dereference"])];
    if (await this.isShallow()) {
      listings.push(await this.attempt(["ls-remote", "--tags", "origin"], { env: await this.authorisation() }));
    }
    const tags = new Map<string, string>();
    for (const { stdout } of listings) {
      // An annotated tag is listed twice, the second time with its commit.
      for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\srefs\/tags\/([^^\s]+)/gm)) tags.set(name, id);
    }
    return tags;
  }

  /** The environment in which git may contact origin. */
  authorisation(): Promise<RunOptions["env"]> {
    return (this.#authorisation ??= this.#authorise());
  }

  async #authorise(): Promise<RunOptions["env"]> {
    if (!this.credentials?.token) return {};
    const server = `${new URL(this.credentials.server).origin}/`;
    // GitHub refuses a request with two Authorization headers.
    const persisted = await this.attempt(["config", "--get-urlmatch", "http.extraheader", server]);
    if (/authorization/i.test(persisted.stdout)) return {};
    const slot = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    const basic = Buffer.from(`x-access-token:${this.credentials.token}`).toString("base64");
    return {
      GIT_CONFIG_COUNT: String(slot + 1),
      [`GIT_CONFIG_KEY_${slot}`]: `http.${server}.extraheader`,
      [`GIT_CONFIG_VALUE_${slot}`]: `Authorization: basic ${basic}`,
    };
  }
}
