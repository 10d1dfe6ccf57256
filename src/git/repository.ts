import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { BreakwaterError } from "../support/errors.js";
import { outputTail, run, type RunOptions, type RunResult } from "../support/process.js";
import { type Credentials, loginEnvironment, trustEnvironment } from "./access.js";

type GitOptions = Pick<RunOptions, "env" | "input" | "encoding">;

/** A git repository. Nothing here moves HEAD, a branch or the index. */
export class Repository {
  #login: Promise<RunOptions["env"]> | undefined;

  /** `env` is for every git command. */
  constructor(
    readonly root: string,
    readonly credentials?: Credentials,
    readonly env: RunOptions["env"] = {},
  ) {}

  static async open(folder: string, credentials?: Credentials): Promise<Repository> {
    const findRoot = (env = {}) => new Repository(folder, undefined, env).attempt(["rev-parse", "--show-toplevel"]);
    let result = existsSync(folder) ? await findRoot() : undefined;
    // In a container job the runner's checkout belongs to another user.
    const env = credentials && result?.stderr.includes("safe.directory") ? trustEnvironment() : undefined;
    if (env) result = await findRoot(env);
    if (result?.status === 0) return new Repository(resolve(result.stdout.trim()), credentials, env);
    const hint = credentials
      ? "Run actions/checkout before this step, with git installed."
      : "Run this command in a repository.";
    throw new BreakwaterError(
      `${folder} is not in a git repository. ${hint}\n${result ? outputTail(result) : ""}`.trim(),
    );
  }

  /** Makes an empty repository that can hold `commit`, with its refs in plain files whatever git's defaults are. */
  static async create(root: string, commit: string, credentials?: Credentials): Promise<Repository> {
    const format = `--object-format=${commit.length === 64 ? "sha256" : "sha1"}`;
    await new Repository(root).git(["init", "--quiet", "--template=", format], {
      env: { GIT_DEFAULT_REF_FORMAT: "files" },
    });
    return new Repository(root, credentials);
  }

  /** Every command gets the login, since in a partial clone any that reads an object may fetch it. */
  async attempt(args: readonly string[], options: GitOptions = {}): Promise<RunResult> {
    this.#login ??= this.credentials?.token
      ? loginEnvironment(this.credentials, async (query) => (await this.#run(["config", ...query])).stdout)
      : Promise.resolve({});
    return this.#run(args, { ...options, env: { ...(await this.#login), ...options.env } });
  }

  #run(args: readonly string[], options: GitOptions = {}): Promise<RunResult> {
    return run("git", ["--no-optional-locks", "-c", "core.longpaths=true", ...args], {
      ...options,
      cwd: this.root,
      env: { GIT_TERMINAL_PROMPT: "0", ...this.env, ...options.env },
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

  /** Where a file or folder of the git directory is, such as `objects`. */
  async gitPath(name: string): Promise<string> {
    return resolve(this.root, (await this.git(["rev-parse", "--git-path", name])).trim());
  }

  /** Unlike `commitOf`, this does not make a partial clone fetch the commit with its whole history. */
  async #has(commit: string): Promise<boolean> {
    const { stdout } = await this.attempt(["rev-list", "--missing=allow-any", "--no-walk", commit, "--"]);
    return stdout.trim() !== "";
  }

  /** Makes sure that a commit is here. */
  async fetch(commit: string): Promise<void> {
    if (await this.#has(commit)) return;
    // A depth would cut the history of a full clone.
    const depth = (await this.isShallow()) ? ["--depth=1"] : [];
    const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-auto-gc"];
    const args = ["fetch", ...quiet, ...depth, "--end-of-options", "origin", commit];
    let result = await this.attempt(args);
    if (result.status !== 0) result = await this.attempt(args);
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
      listings.push(await this.attempt(["ls-remote", "--tags", "origin"]));
    }
    const tags = new Map<string, string>();
    for (const { stdout } of listings) {
      // An annotated tag is listed twice, the second time with its commit.
      for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\srefs\/tags\/([^^\s]+)/gm)) tags.set(name, id);
    }
    return tags;
  }
}
