import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./scratch.js";

/** What the runner gives to the action alone. */
const runnerOnly = /^(INPUT_.*|ACTIONS_.*(TOKEN|URL))$/i;
const githubToken = /^(GITHUB|GH)_(ENTERPRISE_)?TOKEN$/i;
/** The files through which a step commands the runner. */
const commandFile = /^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;

/** The variables that the user set to a GitHub token. Only a program that downloads packages gets them. */
export function withheldLogins(): string[] {
  const token = process.env.INPUT_TOKEN;
  return Object.entries(process.env)
    .filter(([name, value]) => value && !runnerOnly.test(name) && (githubToken.test(name) || value === token))
    .map(([name]) => name);
}

/** The environment for a child process: ours, less what a build must not have. */
export function childEnvironment(extra: NodeJS.ProcessEnv = {}, needsLogin = false): NodeJS.ProcessEnv {
  const withheld = needsLogin ? [] : withheldLogins();
  const inherited = Object.entries(process.env)
    .filter(([name]) => !runnerOnly.test(name) && !withheld.includes(name))
    .map(([name, value]) => [name, commandFile.test(name) ? throwawayFile(name) : value] as const);
  return { ...Object.fromEntries(inherited), ...extra };
}

/** A tool that sees GITHUB_ACTIONS expects these files to exist. The runner never reads this one. */
function throwawayFile(name: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, "", { flag: "a" });
  return path;
}
