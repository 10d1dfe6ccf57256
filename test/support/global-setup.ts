import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), "breakwater-test-"));
  process.env.BREAKWATER_TEST_TEMP = folder;
  process.env.BREAKWATER_CACHE_DIR = join(folder, "cache");
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
