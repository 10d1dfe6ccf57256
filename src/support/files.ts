import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import type { Checkout } from "../model/project.js";
import { BreakwaterError, codeOf, messageOf } from "./errors.js";
import { decodeText } from "./text.js";

const absent = new Set<unknown>(["ENOENT", "ENOTDIR", "EISDIR"]);

/** The file's text, or undefined when there is no such file. */
export async function readText(path: string): Promise<string | undefined> {
  try {
    return decodeText(await readFile(path));
  } catch (error) {
    if (absent.has(codeOf(error))) return undefined;
    throw new BreakwaterError(`${path} cannot be read (${messageOf(error)}). Check its permissions and size.`);
  }
}

/** Replaces the file whole or not at all. */
export async function writeText(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  // The usual library for this needs `__filename`, and hooks the process's signals.
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, text, { flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new BreakwaterError(`${path} cannot be written (${messageOf(error)}). Check the path and its permissions.`);
  }
}

export async function kindOfPath(path: string): Promise<"file" | "folder" | undefined> {
  const stats = await stat(path).catch(() => undefined);
  return stats && (stats.isDirectory() ? "folder" : "file");
}

export function forwardSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A plain folder as a checkout, without `.git` and `node_modules`. */
export async function folderCheckout(root: string): Promise<Checkout> {
  const files: string[] = [];
  const walk = async (prefix: string): Promise<void> => {
    for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (entry.isDirectory()) await walk(`${prefix}${entry.name}/`);
      else files.push(prefix + entry.name);
    }
  };
  await walk("");
  return { root, files: files.sort(), read: (path) => readText(join(root, path)) };
}
