import { defineConfig } from "vitest/config";

export default defineConfig({
  // The workflow parser names source maps that it does not ship, and Vite would warn of each.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Tests start real compilers. These limits only end a hang; they measure nothing.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    // Its JSON imports lack the attribute that Node asks for.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
