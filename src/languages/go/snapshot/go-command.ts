import { BreakwaterError } from "../../../support/errors.js";
import { outputTail, run, type RunOptions, type RunResult } from "../../../support/process.js";

export type Environment = NonNullable<RunOptions["env"]>;

const ifMissing = "Install Go 1.19 or later and put it on PATH; in a workflow, run actions/setup-go first.";

export function runGo(args: readonly string[], options: RunOptions): Promise<RunResult> {
  return run("go", args, { ifMissing, ...options, env: { GO111MODULE: "on", ...options.env } });
}

const variables = ["GOVERSION", "GOROOT", "GOHOSTOS", "GOHOSTARCH", "GOFLAGS", "GOEXPERIMENT"] as const;

export type Toolchain = Record<(typeof variables)[number], string>;

/** The toolchain that the go command selects in a folder. */
export async function toolchainIn(cwd: string, env: Environment): Promise<Toolchain> {
  const result = await runGo(["env", "-json", ...variables], { cwd, env });
  if (result.status !== 0) {
    const hint = "Fix go.mod, or install the Go version that it requires.";
    throw new BreakwaterError(`The go command failed to run in ${cwd}. ${hint}\n${outputTail(result)}`);
  }
  return JSON.parse(result.stdout) as Toolchain;
}

/**
 * Names the installed toolchain without fetching another. Which one it would switch to follows from GOTOOLCHAIN and
 * from go.mod and go.work, which are among a project's inputs.
 */
export async function describeToolchain(folder: string): Promise<string> {
  const { GOVERSION, GOFLAGS, GOEXPERIMENT } = await toolchainIn(folder, { GOTOOLCHAIN: "local", GOWORK: "off" });
  const { GOTOOLCHAIN, GOWORK } = process.env;
  return [GOVERSION, GOFLAGS, GOEXPERIMENT, GOTOOLCHAIN, GOWORK].join(" ").trim();
}
