import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distFolder } from "./programs.js";

export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), "breakwater-test-"));
  // Away from node_modules, the bundle cannot lean on anything that it does not ship.
  if (existsSync(distFolder)) cpSync(distFolder, join(folder, "dist"), { recursive: true });
  Object.assign(process.env, {
    BREAKWATER_TEST_TEMP: folder,
    BREAKWATER_DIST: join(folder, "dist"),
    BREAKWATER_CACHE_DIR: join(folder, "cache"),
    NODE_COMPILE_CACHE: join(folder, "compiled"),
  });
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
