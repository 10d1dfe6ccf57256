import spawn from "cross-spawn";
import { childEnvironment } from "./child-environment.js";
import { BreakwaterError, codeOf } from "./errors.js";
import { ifInterrupted } from "./janitor.js";

export interface RunOptions {
  cwd: string;
  /** Added to the inherited environment; undefined removes a variable. */
  env?: Record<string, string | undefined>;
  input?: string;
  /** Takes both output streams as they come. */
  log?: (text: string) => void;
  /** The hint to give when the program is not installed. */
  ifMissing?: string;
  /** The program downloads packages, so it also gets the registry logins that the user set, such as the job's token. */
  needsLogin?: boolean;
  /** Runs the command in the system's shell, or in the one at this path. */
  shell?: boolean | string;
  /** `latin1` keeps every byte of the output. */
  encoding?: "utf8" | "latin1";
}

export interface RunResult {
  /** -1 when a signal ended the program. */
  status: number;
  stdout: string;
  stderr: string;
}

/** How long to keep reading after a program has ended, in case a process that it left running holds its output open. */
const drainMs = 2000;

/** Runs a program to its end. A failing status is the caller's to judge; only a failure to start throws. */
export function run(command: string, args: readonly string[], options: RunOptions): Promise<RunResult> {
  const { cwd, env, input, log, shell, encoding = "utf8", ifMissing = "Install it and put it on PATH." } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: childEnvironment(env, options.needsLogin),
      shell,
      windowsHide: true,
    });
    if (child.pid) child.on("exit", ifInterrupted(child.pid));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.setEncoding(encoding).on("data", (text: string) => {
        output[name] += text;
        log?.(text);
      });
    }
    child.on("error", (error) => {
      const cause = codeOf(error) === "ENOENT" ? "was not found" : `could not be started (${error.message})`;
      reject(new BreakwaterError(`The program "${command}" ${cause}. ${ifMissing}`));
    });
    let drain: NodeJS.Timeout | undefined;
    child.on("exit", () => {
      // Timers run before pending reads, which must not be lost after a long computation.
      drain = setTimeout(
        () => setImmediate(() => [child.stdout, child.stderr].forEach((pipe) => pipe?.destroy())),
        drainMs,
      );
    });
    child.on("close", (status) => {
      clearTimeout(drain);
      resolve({ status: status ?? -1, ...output });
    });
    // A program may exit without reading its input; its status tells the rest.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** The end of a tool's output, where it says what went wrong. */
export function outputTail({ stdout, stderr }: RunResult, lines = 15): string {
  return `${stdout}\n${stderr}`
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .slice(-lines)
    .join("\n");
}
