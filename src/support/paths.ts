import { posix } from "node:path";

// These take relative paths with forward slashes. The root is "." or "".

/** Whether `path` is `folder` or is inside it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "." || folder === "" || (path.startsWith(folder) && (path[folder.length] ?? "/") === "/");
}

/** The folder and each folder above it, nearest first. The last is ".". */
export function parentFolders(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder || folder === "" ? [parent] : [folder, ...parentFolders(parent)];
}
