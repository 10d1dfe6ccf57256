import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { shortRunSettings } from "../../src/languages/dotnet/snapshot/sdk.js";
import { projectRoot } from "./programs.js";

export default function setup({ vitest }) {
  const folder = mkdtempSync(join(tmpdir(), "breakwater-test-"));
  const dist = join(folder, "dist");
  // A new bundle cannot be stale, and away from node_modules it cannot use anything that it does not ship.
  if (vitest.config.mode !== "fast") {
    execFileSync(process.execPath, [join(projectRoot, "scripts/build.js"), "--out", dist], { stdio: "inherit" });
  }
  Object.assign(process.env, {
    BREAKWATER_TEST_TEMP: folder,
    // To see that a test fails without its fix, point this at an earlier bundle.
    BREAKWATER_DIST: process.env.BREAKWATER_DIST ?? dist,
    BREAKWATER_CACHE_DIR: join(folder, "cache"),
    NODE_COMPILE_CACHE: join(folder, "compiled"),
    // The tests' own builds are short too.
    ...shortRunSettings,
    DOTNET_gcServer: "0",
  });
  return () => rm(folder, { recursive: true, force: true, maxRetries: 3 });
}
