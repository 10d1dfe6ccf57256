import { join, posix } from "node:path";
import { unique } from "../../../support/collections.js";
import { folderCheckout, readText } from "../../../support/files.js";
import { Layout } from "../discover/layout.js";
import { ignoreMatcher, parseDirectives } from "../discover/modfile.js";
import { isPackageSource } from "../discover/source-file.js";

/** The package folders below the `ignore` lines of a module. Patterns leave them out, but they can still be imported. */
export async function ignoredPackagesIn(root: string): Promise<string[]> {
  const directives = parseDirectives((await readText(join(root, "go.mod"))) ?? "");
  if (!directives.some(({ verb }) => verb === "ignore")) return [];
  const sources = new Layout(await folderCheckout(root)).filesOf(".").filter(isPackageSource);
  const folders = unique(sources.map((file) => posix.dirname(file)));
  return folders.filter(ignoreMatcher(directives)).filter((folder) => /^[\w.~+/-]+$/.test(folder));
}
