import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A new folder holding `files` (content by path). The test run removes it at its end. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(process.env.BREAKWATER_TEST_TEMP ?? tmpdir(), "case-")));
  writeFiles(root, files);
  return root;
}

/** Writes content by path; null deletes. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    if (content === null) {
      rmSync(file, { recursive: true });
    } else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
}
