import { defineConfig } from "vitest/config";

// A `.unit.test.ts` file needs no .NET SDK, no Go and no bundle.
const unitTests = "test/**/*.unit.test.ts";

const shared = {
  // Tests start real compilers. These limits only end a hang; they measure nothing.
  testTimeout: 300_000,
  hookTimeout: 600_000,
  // Its JSON imports lack the attribute that Node asks for.
  server: { deps: { inline: ["@actions/workflow-parser"] } },
};

// Loading the TypeScript compiler anew for each of those files would take a third of their time.
const unit = { name: "unit", include: [unitTests], isolate: false };
const integration = { name: "integration", include: ["test/**/*.test.ts"], exclude: [unitTests] };

export default defineConfig(({ mode }) => ({
  test: {
    projects: (mode === "fast" ? [unit] : [unit, integration]).map((project) => ({
      // The workflow parser names source maps that it does not ship, and Vite would warn of each.
      logLevel: "error",
      test: { ...shared, ...project },
    })),
    globalSetup: "test/support/global-setup.ts",
    maxWorkers: 2,
  },
}));
