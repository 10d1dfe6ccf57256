// Checks verdicts against generated consumers: runs <language>/run.js for each language named, or for all.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const scriptOf = (language) => fileURLToPath(new URL(`${language}/run.js`, import.meta.url));
const available = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(scriptOf(name)));
const named = process.argv.slice(2);

const unknown = named.find((language) => !available.includes(language));
if (unknown) {
  console.error(`There is no consumer check for "${unknown}". Name any of: ${available.join(", ")}.`);
  process.exit(2);
}
for (const language of named.length > 0 ? named : available) {
  const { status } = spawnSync(process.execPath, [...process.execArgv, scriptOf(language)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
