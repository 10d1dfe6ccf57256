import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { BreakwaterError } from "./errors.js";
import { outputTail, run } from "./process.js";

/** Runs the `build` command of a project's settings. */
export async function runShellCommand(command: string, root: string, log: (text: string) => void): Promise<void> {
  const result = await run(command, [], { cwd: root, shell: await shellFor(command, root), log });
  if (result.status !== 0) {
    throw new BreakwaterError(
      `The build command "${command}" failed with exit code ${result.status}. Fix the build, or the "build" setting in the config.\n${outputTail(result)}`,
    );
  }
}

/** The system's shell. On Windows, a command that starts with a script that cmd.exe cannot run goes to Git's Bash. */
async function shellFor(command: string, cwd: string): Promise<string | true> {
  if (process.platform !== "win32" || !/^\s*(\.\.?\/|\S+\.sh(\s|$))/.test(command)) return true;
  // The bash.exe on PATH may be that of WSL.
  const bash = resolve((await run("git", ["--exec-path"], { cwd })).stdout.trim(), "../../../bin/bash.exe");
  return existsSync(bash) ? bash : true;
}
