import { posix } from "node:path";
import type { Discovered, Project, ProjectSettings, Tree } from "../../../model/project.js";
import { discovered } from "../../kit/discover.js";
import { inputsOf } from "./inputs.js";
import { Layout } from "./layout.js";
import { reasonToSkip } from "./library.js";

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovered> {
  const layout = new Layout(tree);
  if (named) {
    const modules = named.map((settings) => ({ settings, folder: folderNamedBy(settings) }));
    const own = modules.filter(({ folder }) => layout.has(posix.join(folder, "go.mod")));
    return discovered(await Promise.all(own.map(({ folder, settings }) => projectAt(layout, folder, settings))));
  }
  const candidates = layout.modules.map(async (folder) => {
    const reason = await reasonToSkip(layout, folder);
    return reason === undefined ? projectAt(layout, folder) : { ...(await identify(layout, folder)), reason };
  });
  return discovered(await Promise.all(candidates));
}

function folderNamedBy({ path }: ProjectSettings): string {
  return posix.dirname(posix.basename(path) === "go.mod" ? posix.normalize(path) : posix.join(path, "go.mod"));
}

async function identify(layout: Layout, folder: string) {
  const path = posix.join(folder, "go.mod");
  return { language: "go", name: (await layout.modulePath(folder)) ?? path, path };
}

async function projectAt(layout: Layout, folder: string, settings?: ProjectSettings): Promise<Project> {
  return {
    ...(await identify(layout, folder)),
    ...(await inputsOf(layout, folder)),
    // A build command may generate code from any file.
    ...(settings?.build && { inputs: layout.tree.files }),
    settings,
  };
}
