// Consecutive releases of popular npm packages, installed with their dependencies.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache, npm } from "../../typescript/support.js";

/** The name, the old and the new version, and the packages that a consumer installs beside it. */
export const releases = [
  // Generated SDKs and types
  ["@octokit/types", "13.10.0", "14.0.0"],
  ["openai", "4.86.2", "4.87.0"],
  ["@anthropic-ai/sdk", "0.32.1", "0.33.0"],
  ["csstype", "3.1.2", "3.1.3"],
  ["@supabase/postgrest-js", "1.16.3", "1.17.0"],
  // Schema validators
  ["zod", "3.22.5", "3.23.0"],
  ["valibot", "0.41.0", "0.42.0"],
  ["yup", "1.3.3", "1.4.0"],
  ["superstruct", "1.0.4", "2.0.0"],
  ["ajv", "8.12.0", "8.13.0"],
  ["joi", "17.12.3", "17.13.0"],
  // Databases
  ["kysely", "0.26.3", "0.27.0"],
  ["knex", "2.5.1", "3.0.0"],
  ["dexie", "3.2.7", "4.0.1"],
  ["idb", "7.1.1", "8.0.0"],
  ["sequelize", "6.36.0", "6.37.0"],
  // User interfaces and state
  ["preact", "10.24.3", "10.25.0"],
  ["@tanstack/query-core", "4.36.1", "5.0.0"],
  ["react-hook-form", "7.53.2", "7.54.0", "@types/react@18.3.12"],
  ["zustand", "4.5.5", "5.0.0", "@types/react@18.3.12"],
  ["jotai", "2.9.3", "2.10.0", "@types/react@18.3.12"],
  ["redux", "4.2.1", "5.0.0"],
  ["immer", "9.0.21", "10.0.0"],
  ["mobx", "6.12.5", "6.13.0"],
  ["@floating-ui/core", "1.5.3", "1.6.0"],
  ["@vue/reactivity", "3.4.38", "3.5.0"],
  // Type utilities
  ["type-fest", "4.26.1", "4.27.0"],
  ["ts-essentials", "9.4.2", "10.0.0"],
  ["ts-pattern", "5.4.0", "5.5.0"],
  ["neverthrow", "7.2.0", "8.0.0"],
  ["@sindresorhus/is", "6.3.1", "7.0.0"],
  // HTTP
  ["axios", "1.7.9", "1.8.0"],
  ["ky", "1.7.5", "1.8.0"],
  ["fastify", "4.28.1", "5.0.0"],
  ["hono", "4.5.11", "4.6.0"],
  // Other libraries
  ["commander", "12.1.0", "13.0.0"],
  ["chalk", "4.1.2", "5.0.0"],
  ["pino", "8.21.0", "9.0.0"],
  ["yaml", "2.5.1", "2.6.0"],
  ["lru-cache", "10.4.3", "11.0.0"],
  ["p-queue", "7.4.1", "8.0.0"],
  ["marked", "12.0.2", "13.0.0"],
  ["jose", "5.10.0", "6.0.0"],
  ["graphql", "16.8.2", "16.9.0"],
  // Added after the generator was written
  ["@tanstack/table-core", "8.9.11", "8.10.0"],
  ["undici", "5.28.4", "6.0.0"],
  ["ofetch", "1.3.4", "1.4.0"],
  ["execa", "8.0.1", "9.0.0"],
  ["swr", "2.2.5", "2.3.0", "@types/react@18.3.12"],
  ["nanostores", "0.10.3", "0.11.0"],
  ["postcss", "8.4.49", "8.5.0"],
  ["i18next", "23.16.8", "24.0.0"],
].map(([name, old, next, ...peers]) => ({ name, old, next, peers }));

/** A project that depends on the release. It is installed once. */
export function projectWith(name, version, peers) {
  const folder = join(cache, "consumers", `${name.replace("/", "+")}@${version}`);
  if (!existsSync(join(folder, "package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const flags = ["--legacy-peer-deps", "--no-audit", "--no-fund"];
    npm(["install", `${name}@${version}`, "@types/node@20.17.10", ...peers, ...flags], folder);
  }
  return folder;
}
