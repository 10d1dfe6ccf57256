import { BreakwaterError } from "../support/errors.js";
import { outputTail } from "../support/process.js";
import type { Repository } from "./repository.js";

export interface PastCommit {
  commit: string;
  parent: string;
  subject: string;
}

/** The first-parent commits of a range, newest first. A root, or the oldest commit of a shallow clone, has no base and is left out. */
export async function firstParentCommits(repository: Repository, range: string, count?: number): Promise<PastCommit[]> {
  const limit = count === undefined ? [] : [`--max-count=${count}`];
  const format = ["--first-parent", "--encoding=UTF-8", "--format=%H %P%x00%s"];
  const result = await repository.attempt(["rev-list", ...format, ...limit, "--end-of-options", range, "--"]);
  if (result.status !== 0) {
    throw new BreakwaterError(
      `There is no revision or range "${range}". Specify one such as main or v1.0.0..main.\n${outputTail(result)}`,
    );
  }
  return [...result.stdout.matchAll(/^(\w+) (\w+)[\w ]*\0([^\n]*)/gm)].map(
    ([, commit = "", parent = "", subject = ""]) => ({ commit, parent, subject }),
  );
}

/** The whole messages of the commits that `head` has and `base` lacks. */
export async function messagesBetween(repository: Repository, base: string, head: string): Promise<string[]> {
  const output = await repository.git(["rev-list", "--encoding=UTF-8", "--format=%B%x00", `${base}..${head}`, "--"]);
  return output.split("\0").map((entry) => entry.replace(/^\s*commit \w+\n/, ""));
}
