import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { inputDigests } from "../../git/digest.js";
import type { Side } from "../../git/side.js";
import type { Context, HarmlessEdit } from "../../model/language.js";
import type { Project } from "../../model/project.js";
import type { Pair } from "../../support/collections.js";
import { currentBuild } from "../../support/version.js";
import { loadLanguage } from "../languages.js";
import type { Sides } from "../model/request.js";
import { editedInputs } from "./affected.js";

/** Asks a project's language whether its inputs were edited in a way that cannot change the API. */
export async function findHarmlessEdit(
  { old, new: project }: Pair<Project>,
  { base, head, working }: Sides,
  context: Context,
): Promise<HarmlessEdit | undefined> {
  if (!old || !project || project.settings?.build || project.volatile || differInLinks(base, head)) return undefined;
  if (old.path !== project.path || !isDeepStrictEqual(old.settings, project.settings)) return undefined;
  const language = await loadLanguage(project.language);
  if (!language.harmlessEdit) return undefined;

  // A run that only a label started finds the answer as it finds the snapshots.
  const digests = [await inputDigests(base)(old), await inputDigests(head)(project)];
  const key = JSON.stringify(["harmless edit", currentBuild().id, context.surface, digests]);
  try {
    const folder = await context.keptFolder(key, async (target) => {
      const paths = await editedInputs({ old, new: project }, { base, head });
      const checkouts = { checkOutHead: () => head.checkout(), checkOutWorkspace: () => working.checkout() };
      const edit = { project, paths, base, head, ...checkouts };
      await writeFile(
        join(target, "answer.json"),
        JSON.stringify({ answer: await language.harmlessEdit?.(edit, context) }),
      );
    });
    return (JSON.parse(await readFile(join(folder, "answer.json"), "utf8")) as { answer?: HarmlessEdit }).answer;
  } catch {
    // Reading the project reports whatever is wrong.
    return undefined;
  }
}

/** What lies behind a link or in a submodule is not among a project's inputs. */
function differInLinks(base: Side, head: Side): boolean {
  const linksOf = ({ entries }: Side) => new Map([...entries].filter(([, { kind }]) => kind !== "file"));
  return !isDeepStrictEqual(linksOf(base), linksOf(head));
}
