import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  // The workflow parser names source maps that it does not ship, and Vite would warn of each.
  logLevel: "error",
  test: {
    // A `.unit.test.ts` file needs no .NET SDK, no Go and no bundle.
    include: [mode === "fast" ? "test/**/*.unit.test.ts" : "test/**/*.test.ts"],
    // Loading the TypeScript compiler anew for each of those files would take a third of their time.
    isolate: mode !== "fast",
    globalSetup: "test/support/global-setup.ts",
    // Tests start real compilers. These limits only end a hang; they measure nothing.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    // Its JSON imports lack the attribute that Node asks for.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
}));
