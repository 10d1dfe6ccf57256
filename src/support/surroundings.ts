import { copyFile, mkdir, readdir, stat, symlink } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";

/** Files that build tools look for in every folder above a project. */
const inheritedFile = /^(nuget\.config|global\.json|Directory\.\w+\.(props|targets|rsp)|go\.work)$/i;
/** A folder with more entries is no workspace of checkouts, and only its settings are linked. */
const mostNeighbours = 200;

/**
 * Gives a copy of the checkout what the checkout has around it: sibling checkouts, and settings in the folders above,
 * such as the nuget.config of actions/setup-dotnet. Returns the copy's path below `target`. It keeps the checkout's name,
 * since a project at the root may take its own from it.
 */
export async function mirrorSurroundings(checkout: string, target: string): Promise<string> {
  const levels: { folder: string; child: string; names: string[] }[] = [];
  for (let child = checkout; dirname(child) !== child; child = dirname(child)) {
    const folder = dirname(child);
    // From here on up, the copy has the same folders above it.
    if (levels.length > 0 && contains(folder, target)) break;
    levels.push({ folder, child: basename(child), names: await readdir(folder).catch(() => []) });
  }
  const highest = levels.findLastIndex(({ names }) => names.some((name) => inheritedFile.test(name)));

  let copy = target;
  for (const { folder, child, names } of levels.slice(0, Math.max(0, highest) + 1).reverse()) {
    const linked = names
      .filter((name) => name !== child && name !== ".git" && !contains(join(folder, name), target))
      .filter((name) => names.length <= mostNeighbours || inheritedFile.test(name));
    await mkdir(copy, { recursive: true });
    // A neighbour that cannot be linked matters only to a build that needs it, and that build says so.
    await Promise.allSettled(linked.map((name) => link(join(folder, name), join(copy, name))));
    copy = join(copy, child);
  }
  return copy === target ? join(target, "repository") : copy;
}

function contains(folder: string, path: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Windows lets anyone make a junction to a folder, but not a link to a file. */
async function link(original: string, path: string): Promise<void> {
  if ((await stat(original)).isDirectory()) return symlink(original, path, "junction");
  await symlink(original, path, "file").catch(async () => {
    if (inheritedFile.test(basename(path))) await copyFile(original, path);
  });
}
