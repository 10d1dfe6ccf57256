import { spawn } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gitEnvironment } from "./git.js";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

/** The bundle under test. The test run builds it from the source. */
export const distFolder = process.env.BREAKWATER_DIST ?? join(projectRoot, "dist");

/** Runs a program without blocking, so that a stand-in server in this process can answer it. */
export function runProgram(command, args, { cwd = undefined, env = {} } = {}) {
  // The tests may themselves be running in a workflow. They talk to loopback only, and certificates slow Node's start.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB|ACTIONS|RUNNER|INPUT)_|^(FORCE|NO)_COLOR$|^NODE_EXTRA_CA_CERTS$/.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...gitEnvironment, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (status) => resolve({ status, ...output })),
  );
}

export async function mustRun(command, args, options) {
  const result = await runProgram(command, args, options);
  if (result.status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export function breakwater(cwd, args, env = {}) {
  return runProgram(process.execPath, [join(distFolder, "cli.js"), ...args], { cwd, env });
}

/** The status and the JSON report of a command. */
export async function reportOf(cwd, args, env = {}) {
  const { status, stdout, stderr } = await breakwater(cwd, [...args, "--format", "json"], env);
  return { status, stderr, ...JSON.parse(stdout) };
}
