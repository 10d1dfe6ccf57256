import { readFileSync } from "node:fs";
import ts from "typescript";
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

/** The real disk with other texts for some files. A file whose text is undefined does not exist. */
export function diskWith(texts: ReadonlyMap<string, string | undefined>): Disk {
  const paths = [...texts.keys()];
  return {
    fileExists: (path) => (texts.has(path) ? texts.get(path) !== undefined : realDisk.fileExists(path)),
    directoryExists: (path) =>
      realDisk.directoryExists(path) || paths.some((file) => file.startsWith(path.replace(/\/?$/, "/"))),
    readFile: (path) => (texts.has(path) ? texts.get(path) : realDisk.readFile(path)),
  };
}
