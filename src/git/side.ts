import { randomUUID } from "node:crypto";
import { lstat, readFile, readlink } from "node:fs/promises";
import { join, posix } from "node:path";
import pLimit from "p-limit";
import type { Context } from "../model/language.js";
import type { Checkout, Tree } from "../model/project.js";
import { memoize } from "../support/collections.js";
import { forwardSlashes, readText } from "../support/files.js";
import { sha256 } from "../support/hash.js";
import { decodeText } from "../support/text.js";
import { exportCommit } from "./export.js";
import type { Repository } from "./repository.js";
import { type Entry, parseEntries } from "./tree-entries.js";

/** One side of a comparison: a commit, or the working tree. It can be read without being on disk. */
export interface Side extends Tree {
  readonly entries: ReadonlyMap<string, Entry>;
  /** Equal for equal content. */
  contentId(path: string): Promise<string | undefined>;
  /** Where a symbolic link leads, relative to the root. */
  linkTarget(path: string): Promise<string>;
  /** Puts the side on disk, the first time that it is asked. */
  checkout(): Promise<Checkout>;
}

/** The user's checkout as it stands: tracked files, and untracked ones that are not ignored. */
export async function workingSide(repository: Repository): Promise<Side> {
  const { root } = repository;
  const [staged, status] = await Promise.all([
    repository.git(["ls-files", "-z", "--stage"]),
    repository.git(["status", "-z", "--porcelain", "--no-renames", "--untracked-files=all"]),
  ]);
  const entries = parseEntries(staged);
  const edited = status
    .split("\0")
    .filter((line) => line && line[1] !== " " && !/^\?\? (.*\/)?node_modules\//.test(line));
  await Promise.all(
    edited.map(async (line) => {
      const path = line.slice(3);
      const stats = await lstat(join(root, path)).catch(() => undefined);
      if (stats?.isFile()) entries.set(path, { kind: "file" });
      else if (stats?.isSymbolicLink()) entries.set(path, { kind: "link" });
      else if (stats && entries.get(path)?.kind === "submodule")
        entries.set(path, { kind: "submodule", id: randomUUID() });
      else entries.delete(path);
    }),
  );

  const linkTarget = async (path: string) =>
    // Where git cannot make links it writes the target as the file's text.
    resolveLink(path, await readlink(join(root, path)).catch(() => readFile(join(root, path), "utf8")));
  const checkout: Checkout = {
    root,
    files: [...entries.keys()].sort(),
    read: memoize((path) => readText(join(root, path))),
  };
  return {
    ...checkout,
    entries,
    linkTarget,
    contentId: memoize(async (path) => {
      const entry = entries.get(path);
      if (!entry || entry.id) return entry?.id;
      return sha256(entry.kind === "link" ? await linkTarget(path) : await readFile(join(root, path)));
    }),
    checkout: () => Promise.resolve(checkout),
  };
}

const linkDepthLimit = 8;

/** A commit, fetched if need be. Files that it shares with `working` are read from disk, which spares a process each. */
export async function commitSide(
  repository: Repository,
  commit: string,
  working: Side,
  context: Context,
): Promise<Side> {
  await repository.fetch(commit);
  const entries = parseEntries(await repository.git(["ls-tree", "-r", "-z", "--full-tree", commit]));
  const limit = pLimit(8);
  const readBlob = memoize((id: string) =>
    limit(async () =>
      decodeText(Buffer.from(await repository.git(["cat-file", "blob", id], { encoding: "latin1" }), "latin1")),
    ),
  );
  const linkTarget = async (path: string) => resolveLink(path, await readBlob(entries.get(path)?.id ?? ""));
  const read = async (path: string, depth = 0): Promise<string | undefined> => {
    const { kind, id } = entries.get(posix.normalize(path)) ?? {};
    if (kind === "link" && depth < linkDepthLimit) return read(await linkTarget(path), depth + 1);
    if (kind !== "file" || !id) return undefined;
    return (working.entries.get(path)?.id === id ? await working.read(path) : undefined) ?? readBlob(id);
  };

  const tree: Tree = { files: [...entries.keys()].sort(), read: (path) => read(path) };
  let checkout: Promise<Checkout> | undefined;
  return {
    ...tree,
    entries,
    linkTarget,
    contentId: (path) => Promise.resolve(entries.get(path)?.id),
    checkout: () =>
      (checkout ??= context.step(`Check out ${commit.slice(0, 7)}`, async () => {
        const root = await exportCommit(repository, commit, context);
        return { root, files: tree.files, read: memoize((path: string) => readText(join(root, path))) };
      })),
  };
}

function resolveLink(path: string, target: string): string {
  return posix.join(posix.dirname(path), forwardSlashes(target)).replace(/\/$/, "");
}
