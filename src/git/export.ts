import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../model/language.js";
import { forwardSlashes } from "../support/files.js";
import { mirrorSurroundings } from "../support/surroundings.js";
import { lfsPointers } from "./missing-content.js";
import { Repository } from "./repository.js";
import { submoduleAt } from "./submodules.js";
import { parseEntries } from "./tree-entries.js";

/** Writes a commit to a new folder outside the user's checkout, and returns that folder. */
export async function exportCommit(repository: Repository, commit: string, context: Context): Promise<string> {
  const root = await mirrorSurroundings(repository.root, await context.temporaryFolder());
  await exportInto(root, repository, commit, context);
  return root;
}

/**
 * The copy is a repository of its own that borrows the user's objects, since builds ask git about HEAD, and a linked
 * worktree would be registered in the user's repository. The user's git writes the files, with its filters and remotes.
 */
async function exportInto(root: string, source: Repository, commit: string, context: Context): Promise<void> {
  await mkdir(root, { recursive: true });
  const gitFolder = join(root, ".git");
  const [objects, pointers] = await Promise.all([
    source.gitPath("objects"),
    lfsPointers(source),
    Repository.create(root, commit),
  ]);
  await writeFile(join(gitFolder, "objects", "info", "alternates"), `${forwardSlashes(objects)}\n`);
  for (const file of ["HEAD", "shallow"]) await writeFile(join(gitFolder, file), `${commit}\n`);

  const plain = ["sparseCheckout", "splitIndex", "fsmonitor"].flatMap((setting) => ["-c", `core.${setting}=false`]);
  await source.git([...plain, `--work-tree=${root}`, "read-tree", "-u", "--reset", "--no-recurse-submodules", commit], {
    // Both sides get what the checkout has: large files, or their pointers.
    env: { GIT_INDEX_FILE: join(gitFolder, "index"), GIT_LFS_SKIP_SMUDGE: pointers[0] && "1" },
  });

  for (const [path, { kind, id }] of parseEntries(await source.git(["ls-tree", "-r", "-z", commit]))) {
    if (kind !== "submodule" || !id) continue;
    const submodule = await submoduleAt(source, commit, path, id, context);
    if (submodule) await exportInto(join(root, path), submodule, id, context);
  }
}
