import { posix } from "node:path";
import type { Project } from "../../../model/project.js";
import type { Layout } from "./layout.js";

const moduleFile = /(^|\/)(go\.mod|go\.sum|vendor\/modules\.txt)$/;
const sourceFile = /(?<!_test)\.go$|\.(c|cc|cpp|cxx|h|hh|hpp|hxx|m)$/;

/** The files that can change a module's API: its own, and those of the local modules that it is built with. */
export async function inputsOf(layout: Layout, module: string): Promise<Pick<Project, "inputs" | "volatile">> {
  const workFile = await layout.workFileOf(module);
  const members = workFile === undefined ? [module] : await layout.foldersIn(workFile, "use");
  // Only the replacements of the main modules count, not those of their dependencies.
  const mainFiles = [...members.map((folder) => posix.join(folder, "go.mod")), ...(workFile ? [workFile] : [])];
  const replacements = await Promise.all(
    mainFiles.filter((file) => layout.has(file)).map((file) => layout.foldersIn(file, "replace")),
  );
  const modules = [...members, ...replacements.flat()];
  // A folder outside the tree, a submodule, a link or a generated module: the tree does not tell what is in it.
  if (!modules.every((folder) => layout.has(posix.join(folder, "go.mod")))) {
    return { inputs: layout.tree.files, volatile: true };
  }
  const files = [...modules.flatMap((folder) => layout.filesOf(folder)), ...vendoredFiles(layout, workFile)];
  const inputs = files.filter((file) => sourceFile.test(file) || moduleFile.test(file));
  const workFiles = workFile === undefined ? [] : [workFile, `${workFile}.sum`].filter((file) => layout.has(file));
  return { inputs: [...new Set([...inputs, ...workFiles])].sort() };
}

function vendoredFiles(layout: Layout, workFile: string | undefined): string[] {
  if (workFile === undefined) return [];
  const vendor = posix.join(posix.dirname(workFile), "vendor/");
  return layout.tree.files.filter((file) => file.startsWith(vendor));
}
