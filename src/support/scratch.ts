import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let folder: string | undefined;

/** A folder for a few small files that last as long as the process. */
export function scratchFolder(): string {
  if (folder) return folder;
  const created = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "breakwater-scratch-"));
  process.once("exit", () => {
    try {
      rmSync(created, { recursive: true, force: true });
    } catch {
      // On Windows, a process that a build left running may hold a file open.
    }
  });
  return (folder = created);
}
