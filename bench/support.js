import { mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const dist = process.env.BREAKWATER_DIST ?? fileURLToPath(new URL("../dist", import.meta.url));
export const cli = join(dist, "cli.js");

/** Where a comparison keeps what it downloads and builds, from one run to the next. */
export function cacheFolder(name) {
  const folder = join(tmpdir(), "breakwater-bench", name);
  mkdirSync(folder, { recursive: true });
  return folder;
}
