/** A build writes wherever its project files say, so it runs in a copy of the user's files and never among them. */
import { constants, type Dirent } from "node:fs";
import { copyFile, lstat, mkdir, readdir, readlink, symlink, utimes } from "node:fs/promises";
import { join, posix } from "node:path";
import pLimit from "p-limit";
import type { Context } from "../../../../model/language.js";
import type { Checkout } from "../../../../model/project.js";
import { BreakwaterError, codeOf, messageOf } from "../../../../support/errors.js";
import { mirrorSurroundings } from "../../../../support/surroundings.js";

const outputFolder = /^(bin|obj|\.vs|TestResults)$/i;
/** Downloads, which a build only reads or adds to. They are large, so they are linked. */
const downloadFolder = /(^|\/)(node_modules|\.packages|\.nuget|\.dotnet|\.venv)$|(^|\/)\.git\/(.*\/)?(objects|lfs)$/i;
/** An ignored folder beyond these limits is some tool's output, not generated source. */
const ignoredFolderLimits = { files: 20_000, bytes: 500 * 1024 ** 2 };

/** Copies the checkout's files, and the ignored files that a build may need, such as generated code. Returns the new root. */
export async function copyCheckout(
  { root, files }: Pick<Checkout, "root" | "files">,
  context: Context,
): Promise<string> {
  const target = await mirrorSurroundings(root, await context.temporaryFolder());
  const tracked = new Set(files.flatMap(pathAndFolders));
  const limit = pLimit(16);

  const copyFolder = async (folder: string, isIgnored: boolean): Promise<void> => {
    await mkdir(join(target, folder), { recursive: true });
    await Promise.all((await entriesOf(join(root, folder))).map((entry) => copyEntry(folder, entry, isIgnored)));
  };
  const copyEntry = async (folder: string, entry: Dirent, isInIgnoredFolder: boolean): Promise<void> => {
    const path = posix.join(folder, entry.name);
    const [from, to] = [join(root, path), join(target, path)];
    if (!entry.isDirectory()) {
      return limit(() => copyFileOrLink(entry, from, to)).catch((error: unknown) => {
        // An ignored file may be locked or private, and a build that needs it says so.
        if (tracked.has(path) && codeOf(error) !== "ENOENT") throw error;
      });
    }
    // The temporary folder may be inside the checkout.
    if (join(target, "/").startsWith(join(from, "/"))) return;
    if (tracked.has(path)) return copyFolder(path, false);
    if (downloadFolder.test(path)) return symlink(from, to, "junction");
    if (isInSubmodule(path) || /(^|\/)\.git(\/|$)/.test(path)) return copyFolder(path, true);
    // Where git ignores a folder of this name, NuGet or Paket has filled it.
    if (/^packages$/i.test(entry.name)) return symlink(from, to, "junction");
    if (outputFolder.test(entry.name) || (!isInIgnoredFolder && (await isTooLarge(from)))) return;
    return copyFolder(path, true);
  };
  // A tree lists a submodule as one file, and hides which of its files are tracked.
  const listed = new Set(files);
  const isInSubmodule = (path: string) =>
    !/(^|\/)obj$/i.test(path) && pathAndFolders(path).some((it) => listed.has(it));

  await copyFolder(".", false).catch((error: unknown) => {
    throw new BreakwaterError(
      `The checkout could not be copied for the build (${messageOf(error)}). Check the free space in the temporary folder.`,
    );
  });
  return target;
}

function pathAndFolders(path: string): string[] {
  return path.split("/").map((_name, index, names) => names.slice(0, index + 1).join("/"));
}

function entriesOf(folder: string): Promise<Dirent[]> {
  return readdir(folder, { withFileTypes: true }).catch(() => []);
}

async function copyFileOrLink(entry: Dirent, from: string, to: string): Promise<void> {
  if (entry.isSymbolicLink()) return symlink(await readlink(from), to);
  if (!entry.isFile()) return;
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  // A build decides by these times whether a generated file is current.
  const { atime, mtime } = await lstat(from);
  await utimes(to, atime, mtime);
}

async function isTooLarge(root: string): Promise<boolean> {
  const folders = [root];
  let [files, bytes] = [0, 0];
  for (const folder of folders) {
    for (const entry of await entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (!outputFolder.test(entry.name) && !downloadFolder.test(entry.name)) folders.push(path);
        continue;
      }
      bytes += (await lstat(path).catch(() => undefined))?.size ?? 0;
      if (++files > ignoredFolderLimits.files || bytes > ignoredFolderLimits.bytes) return true;
    }
  }
  return false;
}
