import { readFileSync } from "node:fs";
import ts from "typescript";
import { memoize } from "../../../support/collections.js";
import { decodeText } from "../../../support/text.js";

/** Where a side's files are read from, by absolute path. */
export interface Disk {
  fileExists: (path: string) => boolean;
  directoryExists: (path: string) => boolean;
  readFile: (path: string) => string | undefined;
}

export const realDisk: Disk = {
  fileExists: (path) => ts.sys.fileExists(path),
  directoryExists: (path) => ts.sys.directoryExists(path),
  readFile(path) {
    try {
      return decodeText(readFileSync(path));
    } catch {
      return undefined;
    }
  },
};

/** The real disk, which is asked about each path only once. */
export function rememberingDisk(): Disk {
  const { fileExists, directoryExists, readFile } = realDisk;
  return { fileExists: memoize(fileExists), directoryExists: memoize(directoryExists), readFile: memoize(readFile) };
}

/** A disk with other texts for some files. A file whose text is undefined does not exist. */
export function diskWith(disk: Disk, texts: ReadonlyMap<string, string | undefined>): Disk {
  const paths = [...texts.keys()];
  return {
    fileExists: (path) => (texts.has(path) ? texts.get(path) !== undefined : disk.fileExists(path)),
    directoryExists: (path) =>
      disk.directoryExists(path) || paths.some((file) => file.startsWith(path.replace(/\/?$/, "/"))),
    readFile: (path) => (texts.has(path) ? texts.get(path) : disk.readFile(path)),
  };
}
