import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import type { GeneratedFiles } from "../../model/language.js";
import { BreakwaterError, codeOf, messageOf } from "../../support/errors.js";
import { forwardSlashes } from "../../support/files.js";
import { andMore, firstLine } from "../../support/text.js";
import { loadLanguage } from "../languages.js";
import { type ProjectApi, unreadParts } from "../model/project-api.js";
import type { Surface } from "../../model/project.js";

/** Writes the reference source of `apis`, which were read with `surface`, and returns the paths below `out`. */
export async function writeReference(
  input: string,
  apis: readonly ProjectApi[],
  out: string,
  surface: Surface,
  cwd: string,
): Promise<{ files: string[]; warnings: string[] }> {
  const languages = await Promise.all(apis.map((api) => loadLanguage(api.language)));
  const language = languages.find((each) => "referenceSource" in each);
  const own = apis.filter((_, index) => languages[index] === language);
  const generated = await language?.referenceSource?.(
    own.flatMap(({ snapshots }) => snapshots),
    surface,
  );
  if (!generated) {
    throw new BreakwaterError(
      `${input} is not a .NET library. Specify an assembly, a NuGet package or a .NET project.`,
    );
  }
  await writeNewFiles(resolve(cwd, out), out, generated.files);
  const unread = own.flatMap((api) => [...unreadParts(api).values()].map(({ message }) => firstLine(message)));
  return { files: [...generated.files.keys()].sort(), warnings: [...unread, ...generated.warnings] };
}

/** Writes nothing unless the folder holds nothing but what would be written. */
async function writeNewFiles(folder: string, name: string, files: GeneratedFiles["files"]): Promise<void> {
  try {
    const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch((error: unknown) => {
      if (codeOf(error) === "ENOENT") return [];
      throw error;
    });
    const [same, others] = [new Set<string>(), new Array<string>()];
    for (const entry of entries.filter((each) => !each.isDirectory())) {
      const file = join(entry.parentPath, entry.name);
      const path = forwardSlashes(relative(folder, file));
      const content = files.get(path);
      if (content !== undefined && entry.isFile() && (await readFile(file)).equals(Buffer.from(content)))
        same.add(path);
      else others.push(path);
    }
    if (others.length > 0) {
      throw new BreakwaterError(
        `${name} already contains other files (${andMore(others.sort())}), so nothing was written. Specify an empty or new folder.`,
      );
    }
    for (const [path, content] of files) {
      if (same.has(path)) continue;
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), content, { flag: "wx" });
    }
  } catch (error) {
    if (error instanceof BreakwaterError) throw error;
    throw new BreakwaterError(
      `${name} cannot be written (${messageOf(error)}). Specify a folder that you can write to.`,
    );
  }
}
