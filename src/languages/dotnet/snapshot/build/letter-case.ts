import { constants } from "node:fs";
import { copyFile } from "node:fs/promises";
import { join, posix } from "node:path";
import type { ProjectGraph } from "../../discover/project-graph.js";

/**
 * A repository that is developed on Windows may have `Directory.build.props`, which MSBuild ignores on Linux. This gives
 * each build file the name by which it is imported. `root` must be a disposable copy.
 */
export async function matchImportedNames(
  root: string,
  projects: readonly string[],
  graph: ProjectGraph,
): Promise<void> {
  const evaluations = await Promise.all(projects.map(graph.evaluation));
  for (const path of new Set(evaluations.flatMap(({ reads }) => [...reads]))) {
    const name = posix.basename(path);
    const [file, ...others] = graph.files.at(path);
    if (!file || others.length > 0 || posix.basename(file) === name || !/\.(props|targets|projitems)$/i.test(name))
      continue;
    // It fails where the name exists already, as it does on a file system that ignores case.
    await copyFile(join(root, file), join(root, posix.dirname(file), name), constants.COPYFILE_EXCL).catch(() => {});
  }
}
