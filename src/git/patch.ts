import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../model/language.js";
import type { Repository } from "./repository.js";

/** The bytes, as latin1, of a patch that gives files of a commit new text. The repository itself is only read. */
export async function patchFor(
  repository: Repository,
  commit: string,
  files: readonly { path: string; text: string }[],
  context: Context,
): Promise<string> {
  const scratch = await context.temporaryFolder();
  await mkdir(join(scratch, "objects"));
  const env = {
    GIT_INDEX_FILE: join(scratch, "index"),
    GIT_OBJECT_DIRECTORY: join(scratch, "objects"),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(await repository.gitPath("objects")),
  };
  const plain = ["-c", "core.splitIndex=false"];
  await repository.git([...plain, "read-tree", commit], { env });
  const entries: string[] = [];
  for (const { path, text } of files) {
    const id = await repository.git(["hash-object", "-w", "--stdin"], { env, input: text });
    entries.push(`100644 ${id.trim()}\t${path}\0`);
  }
  await repository.git([...plain, "update-index", "-z", "--index-info"], { env, input: entries.join("") });
  return repository.git(["diff-index", "--cached", "--patch", "--binary", commit], { env, encoding: "latin1" });
}
