import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Content by path, for all the files below a folder. */
export function readFolder(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.sort().map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]));
}

/** Makes a folder hold exactly `files`; with `check`, fails unless it already does. */
export function emitFolder(folder, files, { check, command }) {
  if (check) {
    const present = readFolder(folder);
    const stale = [...new Set([...present.keys(), ...files.keys()])].filter(
      (path) => !files.has(path) || !present.get(path)?.equals(Buffer.from(files.get(path))),
    );
    if (stale.length === 0) return;
    reportStale(`${relative(root, folder)}/ is not current (${stale.slice(0, 5).join(", ")})`, command);
    return;
  }
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, {
      mode: Buffer.from(content).subarray(0, 2).toString() === "#!" ? 0o755 : 0o644,
    });
  }
}

/** Makes a file hold `text`; with `check`, fails unless it already does. */
export function emitFile(path, text, { check, command }) {
  if (!check) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) reportStale(`${relative(root, path)} is not current`, command);
}

function reportStale(what, command) {
  console.error(`${what}. Run "${command}" and commit the result.`);
  process.exitCode = 1;
}
