import { rm } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { readText, writeText } from "../../../../support/files.js";
import { isWithin } from "../../../../support/paths.js";
import { run } from "../../../../support/process.js";
import { requestedSdk } from "../sdk.js";

/**
 * Removes each SDK version that global.json pins and the machine lacks, so that the newest installed SDK builds the
 * projects. `root` must be a disposable copy. Returns the note that the report needs for each project.
 */
export async function liftUnmetPins(
  root: string,
  files: readonly string[],
  projects: readonly string[],
): Promise<Map<string, string>> {
  const pins = files.filter((file) => posix.basename(file) === "global.json").sort((a, b) => b.length - a.length);
  const pinOf = (project: string) => pins.find((pin) => isWithin(project, posix.dirname(pin)));
  const notes = new Map<string, string>();
  for (const pin of new Set(projects.map(pinOf))) {
    const note = pin && (await liftIfUnmet(root, pin));
    if (!note) continue;
    for (const project of projects) if (pinOf(project) === pin) notes.set(project, note);
  }
  return notes;
}

async function liftIfUnmet(root: string, path: string): Promise<string | undefined> {
  const file = join(root, path);
  const text = (await readText(file)) ?? "";
  const probe = () => run("dotnet", ["--version"], { cwd: dirname(file), env: { DOTNET_CLI_UI_LANGUAGE: "en" } });
  const earlier = /"lifted-([^"]+)"/.exec(text)?.[1];
  if (!earlier && !/"sdk"\s*:/i.test(text)) return undefined;
  const wanted = earlier ?? requestedSdk((await probe().catch(() => undefined))?.stderr ?? "");
  if (!wanted) return undefined;
  // It may be a link that leads out of the copy. It may also hold comments, and its other sections must stay.
  await rm(file);
  await writeText(file, text.replace(/"sdk"(?=\s*:)/i, `"lifted-${wanted}"`));
  const { status, stdout } = await probe();
  if (status !== 0) return undefined;
  return `${path} requires .NET SDK ${wanted}, which is not installed, so SDK ${stdout.trim()} was used.`;
}
