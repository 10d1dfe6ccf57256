import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { readText } from "../support/files.js";
import { andMore } from "../support/text.js";
import type { Repository } from "./repository.js";
import { type Entry, pathsOfKind } from "./tree-entries.js";

const largestPointer = 1024;

export const submoduleHint = 'Set "submodules: recursive" on actions/checkout, or run "git submodule update --init".';

export function isSubmodulePresent(root: string, path: string): boolean {
  return existsSync(join(root, path, ".git"));
}

export function absentSubmodules(root: string, entries: ReadonlyMap<string, Entry>): string[] {
  return pathsOfKind(entries, "submodule").filter((path) => !isSubmodulePresent(root, path));
}

/** The files that Git LFS has left as pointers. */
export async function lfsPointers(repository: Repository): Promise<string[]> {
  const { stdout } = await repository.attempt(["ls-files", "-z", ":(attr:filter=lfs)"]);
  const pointers: string[] = [];
  for (const path of stdout.split("\0").filter(Boolean)) {
    const file = join(repository.root, path);
    const size = (await stat(file).catch(() => undefined))?.size ?? Infinity;
    if (size <= largestPointer && (await readText(file))?.startsWith("version https://git-lfs")) pointers.push(path);
  }
  return pointers;
}

/** What the checkout lacks that may explain a failed build, each with its hint. */
export async function missingContent(repository: Repository, entries: ReadonlyMap<string, Entry>): Promise<string[]> {
  const submodules = absentSubmodules(repository.root, entries);
  const pointers = await lfsPointers(repository);
  const hints: string[] = [];
  if (submodules.length > 0) hints.push(`Submodules are not checked out (${andMore(submodules)}). ${submoduleHint}`);
  if (pointers.length > 0) {
    hints.push(
      `Files are Git LFS pointers (${andMore(pointers)}). Set "lfs: true" on actions/checkout, or run "git lfs pull".`,
    );
  }
  return hints;
}
