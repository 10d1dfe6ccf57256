import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Context } from "../model/language.js";
import { isSubmodulePresent } from "./missing-content.js";
import { Repository } from "./repository.js";
import { parseEntries } from "./tree-entries.js";

/**
 * A repository that holds `id`, the submodule at `path` in `commit`. Undefined where the user left the submodule out of
 * the checkout, so that both sides lack it alike, or where it cannot be had any more.
 */
export async function submoduleAt(
  parent: Repository,
  commit: string,
  path: string,
  id: string,
  context: Context,
): Promise<Repository | undefined> {
  const { root, credentials, env } = parent;
  if (isSubmodulePresent(root, path)) {
    const present = new Repository(join(root, path), credentials, env);
    await present.fetch(id);
    return present;
  }
  const checkedOut = parseEntries(await parent.git(["--literal-pathspecs", "ls-files", "-z", "--stage", "--", path]));
  const declared = checkedOut.get(path)?.kind === "submodule" ? undefined : await declarationOf(parent, commit, path);
  if (!declared) return undefined;

  // The checkout has moved, inlined or deleted it. Git keeps its objects, if it ever had them.
  const scratch = await context.temporaryFolder();
  const kept = await parent.gitPath(`modules/${declared.name}`);
  let former = new Repository(scratch, credentials, { ...env, GIT_DIR: kept, GIT_WORK_TREE: scratch });
  if (!existsSync(kept)) {
    former = await Repository.create(scratch, id, credentials);
    await former.git(["remote", "add", "--", "origin", await resolveUrl(parent, declared.url)]);
  }
  return former.fetch(id).then(
    () => former,
    () => undefined,
  );
}

async function declarationOf(parent: Repository, commit: string, path: string) {
  const { stdout } = await parent.attempt(["config", "-z", "--blob", `${commit}:.gitmodules`, "--list"]);
  const settings = new Map(stdout.split("\0").map((entry) => entry.split("\n", 2) as [string, string]));
  const key = [...settings].find(([name, value]) => name.endsWith(".path") && value === path)?.[0];
  const name = key?.slice("submodule.".length, -".path".length);
  const url = settings.get(`submodule.${name}.url`);
  return name && url && !name.split(/[\\/]/).includes("..") ? { name, url } : undefined;
}

/** A submodule's address may be relative to that of its parent. */
async function resolveUrl(parent: Repository, url: string): Promise<string> {
  if (!/^\.\.?\//.test(url)) return url;
  const origin = (await parent.attempt(["config", "remote.origin.url"])).stdout.trim() || parent.root;
  const [, server = "", path = ""] = /^(\w+:\/\/[^/]*|[^/]+:|)(.*)$/.exec(origin) ?? [];
  return server + posix.join(path, url);
}
