import { writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { Context } from "../../../model/language.js";
import { kindOfPath, readText } from "../../../support/files.js";
import { type Directive, folderOf, parseDirectives } from "../discover/modfile.js";

/** The value for GOWORK. The go command adds to go.work.sum even when told to change nothing, so it gets a copy. */
export async function workspaceSetting(workFile: string | undefined, context: Context): Promise<string> {
  if (workFile === undefined || process.env.GOWORK === "off") return "off";
  const home = dirname(workFile);
  // A vendored workspace needs no sums, and its vendor folder is found beside go.work.
  if ((await readText(join(home, "vendor", "modules.txt")))?.startsWith("## workspace")) return workFile;

  const lines = parseDirectives((await readText(workFile)) ?? "").map((directive) => relocated(directive, home));
  const copy = join(await context.temporaryFolder(), "go.work");
  await writeFile(copy, lines.join(""));
  await writeFile(`${copy}.sum`, (await readText(`${workFile}.sum`)) ?? "");
  return copy;
}

function relocated(directive: Directive, home: string): string {
  const { verb, args } = directive;
  const folder = folderOf(directive);
  const words = folder === undefined ? args : [...args.slice(0, -1), JSON.stringify(resolve(home, folder))];
  return `${verb} ${words.join(" ")}\n`;
}

/** The nearest go.work above a module's folder on disk, if it uses the module. */
export async function workFileAbove(module: string, folder = module): Promise<string | undefined> {
  const file = join(folder, "go.work");
  if ((await kindOfPath(file)) !== "file") {
    return dirname(folder) === folder ? undefined : workFileAbove(module, dirname(folder));
  }
  const directives = parseDirectives((await readText(file)) ?? "");
  return directives.some(({ verb, args }) => verb === "use" && resolve(folder, ...args) === module) ? file : undefined;
}
