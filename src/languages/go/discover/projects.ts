import { posix } from "node:path";
import type { Project, ProjectSettings, Tree } from "../../../model/project.js";
import { groupBy } from "../../../support/collections.js";
import { inputsOf } from "./inputs.js";
import { Layout } from "./layout.js";
import { modulePathOf } from "./modfile.js";

/** Folders that the go command passes over, or whose packages other modules cannot import. */
const closedFolder = /(^|\/)(testdata|vendor|internal|[._][^/]+)(\/|$)/;
const exampleFolder = /(^|\/)examples?(\/|$)/;

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Project[]> {
  const layout = new Layout(tree);
  if (named) {
    const modules = named.map((settings) => ({ settings, folder: folderNamedBy(settings) }));
    const own = modules.filter(({ folder }) => layout.has(posix.join(folder, "go.mod")));
    return Promise.all(own.map(({ folder, settings }) => projectAt(layout, folder, settings)));
  }
  const candidates = layout.modules.filter((folder) => !closedFolder.test(folder) && !exampleFolder.test(folder));
  const projects = await Promise.all(
    candidates.map(async (folder) => ((await isLibrary(layout, folder)) ? [await projectAt(layout, folder)] : [])),
  );
  return projects.flat();
}

function folderNamedBy({ path }: ProjectSettings): string {
  return posix.dirname(posix.basename(path) === "go.mod" ? posix.normalize(path) : posix.join(path, "go.mod"));
}

async function projectAt(layout: Layout, folder: string, settings?: ProjectSettings): Promise<Project> {
  const path = posix.join(folder, "go.mod");
  const name = modulePathOf(await layout.directives(path)) ?? path;
  const inputs = await inputsOf(layout, folder);
  // A build command may generate code from any file.
  return { language: "go", name, path, ...inputs, ...(settings?.build && { inputs: layout.tree.files }), settings };
}

async function isLibrary(layout: Layout, module: string): Promise<boolean> {
  const path = modulePathOf(await layout.directives(posix.join(module, "go.mod")));
  if (path?.split("/").includes("internal")) return false;
  const sources = layout.filesOf(module).filter((file) => /(?<!_test)\.go$/.test(file) && !closedFolder.test(file));
  for (const files of groupBy(sources, (file) => posix.dirname(file)).values()) {
    if (await isImportable(layout.tree, files)) return true;
  }
  return false;
}

/** Whether a folder's files make a package other than main, with more in it than the imports of a tools.go. */
async function isImportable(tree: Tree, files: readonly string[]): Promise<boolean> {
  for (const file of files) {
    const text = (await tree.read(file)) ?? "";
    const [, header = "", name] = /^((?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*)package\s+([^\s;/]+)/.exec(text) ?? [];
    if (name === "main" && !/^\/\/(go:build| \+build) /m.test(header)) return false;
    const isIgnored = name === "main" || /^\/\/(go:build| \+build) ignore$/m.test(header);
    if (!isIgnored && (name === undefined || /(^|;)\s*(func|type|var|const)\b/m.test(text))) return true;
  }
  return false;
}
