import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import type { Checkout } from "../../../model/project.js";
import { folderCheckout, kindOfPath, readText } from "../../../support/files.js";
import { nearestFile } from "./build/conditions.js";

/**
 * The smallest folder that holds what the build of a lone project file reads and writes: the projects and files that it
 * names above its own folder, and the shared build files there.
 */
export async function sourcesAround(project: string): Promise<Pick<Checkout, "root" | "files">> {
  const shared = [/^Directory\.Build\.props$/, /^Directory\.Build\.targets$/, /^global\.json$/];
  const found = await Promise.all(shared.map((name) => nearestFile(name, dirname(project))));
  const files = new Set([project, ...found.filter((file) => file !== undefined)]);
  for (const file of files) {
    if (!/proj$|\.(props|targets)$/i.test(file)) continue;
    for (const [path] of (await readText(file))?.matchAll(/(?<=["';>)])\.\.[\\/][^"';<*$]+/g) ?? []) {
      const named = resolve(dirname(file), path.replaceAll("\\", "/"));
      if ((await kindOfPath(named)) === "file") files.add(named);
    }
  }
  // The copy gets the settings in these folders too, without all else that is in them.
  const isTooWide = (folder: string) => [homedir(), tmpdir()].some((wide) => isInside(wide, folder));
  const needed = [...files].filter((file) => !isTooWide(dirname(file)));
  let root = dirname(project);
  while (!needed.every((file) => isInside(file, root)) && !isTooWide(dirname(root)) && dirname(root) !== root) {
    root = dirname(root);
  }
  return { root, files: (await folderCheckout(root)).files.filter((file) => !/(^|\/)(obj|bin)\//i.test(file)) };
}

function isInside(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}
