import { BreakwaterError } from "./errors.js";
import { outputTail, run } from "./process.js";

/** Runs the `build` command of a project's settings. */
export async function runShellCommand(command: string, root: string, log: (text: string) => void): Promise<void> {
  const result = await run(command, [], { cwd: root, shell: true, log });
  if (result.status !== 0) {
    throw new BreakwaterError(
      `The build command "${command}" ended with status ${result.status}. Fix the build, or "build" in the config.\n${outputTail(result)}`,
    );
  }
}
