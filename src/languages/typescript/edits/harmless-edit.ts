import type { Context, Edit, HarmlessEdit } from "../../../model/language.js";
import { governs } from "../discover/inputs.js";
import { isDeclarationFile } from "../discover/manifest.js";

/** Tells, without reading a package in full, that an edit leaves its API as it was. */
export async function harmlessEdit(edit: Edit, context: Context): Promise<HarmlessEdit | undefined> {
  const { project, paths, base, head } = edit;
  // A tsconfig may include a declaration file that nothing imports, and only the head's are on disk to be found.
  const isOneSided = (path: string) => base.files.includes(path) !== head.files.includes(path);
  if (paths.some((path) => governs(path, project.path) || (isDeclarationFile(path) && isOneSided(path))))
    return undefined;
  return (await import("./comparison.js")).compareSides(edit, context);
}
