import spawn from "cross-spawn";
import { BreakwaterError, codeOf } from "./errors.js";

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
  shell?: boolean;
  /** `latin1` keeps every byte of the output. */
  encoding?: "utf8" | "latin1";
}

export interface RunResult {
  /** -1 when a signal ended the program. */
  status: number;
  stdout: string;
  stderr: string;
}

/** The runner's tokens, and the files through which a step commands the runner. */
const withheld =
  /^(INPUT_.*|ACTIONS_.*(TOKEN|URL)|(GITHUB|GH)_(ENTERPRISE_)?TOKEN|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY))$/i;

/** The environment for a child process: ours, less what a build must not have. */
export function childEnvironment(extra: RunOptions["env"] = {}): NodeJS.ProcessEnv {
  const token = process.env.INPUT_TOKEN;
  const inherited = Object.entries(process.env).filter(
    ([name, value]) => !withheld.test(name) && !(token && value === token),
  );
  return { ...Object.fromEntries(inherited), ...extra };
}

/** Runs a program to its end. A failing status is the caller's to judge; only a failure to start throws. */
export function run(command: string, args: readonly string[], options: RunOptions): Promise<RunResult> {
  const { cwd, env, input, log, shell, encoding = "utf8", ifMissing = "Install it and put it on PATH." } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: childEnvironment(env), shell, windowsHide: true });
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
    child.on("close", (status) => resolve({ status: status ?? -1, ...output }));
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
