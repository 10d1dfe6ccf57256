import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../model/language.js";
import { BreakwaterError } from "../../../support/errors.js";
import { outputTail } from "../../../support/process.js";
import { defaultTarget, type Target } from "../model/target.js";
import { runGo, type Toolchain } from "./go-command.js";

/** A module, and how to ask the go command about it. */
export interface Source {
  module: string;
  /** How messages name it. */
  label: string;
  cwd: string;
  /** Where its files are. */
  root: string;
  /** The folders whose packages count, relative to `root`. Default: all. */
  tracked?: string[];
  /** The module's folder as locations give it. */
  folder: string;
  /** The value for GOWORK. */
  workspace: string;
  /** Set when `cwd` is a scratch module that requires this version. */
  version?: string;
}

export interface ListJob {
  source: Source;
  target: Target;
  /** Package folders that patterns leave out. */
  ignored: readonly string[];
}

export interface Listed {
  /** The output of `go list`. */
  packages: string;
  /** Why every dependency was left out. */
  problem?: string;
}

const fields = "ImportPath,Name,Dir,Standard,DepOnly,GoFiles,CgoFiles,InvalidGoFiles,ImportMap,Module,Error";
const unavailableModule = /^go: (?!downloading|finding)(\S+@v\S+ ?.*(?:\n\t.*)*)/m;

export async function listPackages(
  job: ListJob,
  toolchain: Toolchain,
  context: Context,
  log: (text: string) => void,
): Promise<Listed> {
  const { source, target } = job;
  const mayEditModule = /(^|\s)--?mod=mod\b/.test(toolchain.GOFLAGS);
  const result = await goList(job, source.version ? ["-mod=mod"] : mayEditModule ? ["-mod=readonly"] : []);
  log(result.stderr);
  if (result.status === 0) return { packages: result.stdout };

  // One module that cannot be fetched can stop the whole listing, though most of the API may not depend on it.
  const problem = source.version ? undefined : unavailableModule.exec(result.stderr)?.[1];
  if (problem) {
    const bareModule = join(await context.temporaryFolder(), "go.mod");
    await writeFile(bareModule, `module ${JSON.stringify(source.module)}\n\ngo 1.19\n`);
    const alone = await goList({ ...job, source: { ...source, workspace: "off" } }, [
      "-mod=readonly",
      `-modfile=${bareModule}`,
    ]);
    if (alone.status === 0) return { packages: alone.stdout, problem: problem.replace(/\s+/g, " ") };
  }
  const hint = 'Make sure that "go list ./..." succeeds in the module, with the Go version that go.mod requires.';
  const cause = outputTail({ ...result, stdout: "" });
  throw new BreakwaterError(
    `The packages of ${source.label} could not be listed for ${target.name}. ${hint}\n${cause}`,
  );
}

function goList({ source, target, ignored }: ListJob, flags: string[]) {
  const { module, cwd, workspace, version } = source;
  // With cgo on, files that import "C" are listed even where there is no C compiler.
  const env = { GOWORK: workspace, GOOS: target.os, GOARCH: target.arch, CGO_ENABLED: target.cgo ? "1" : "0" };
  const always = ["-e", "-deps", `-json=${fields}`, "-buildvcs=false", `-tags=${target.tags.join(",")}`];
  const patterns = ["...", ...ignored].map((folder) => `${version ? module : "."}/${folder}`);
  return runGo(["list", ...always, ...flags, ...patterns], { cwd, env });
}

/** `go list` takes any GOOS and GOARCH, and with a misspelled one would quietly leave files out. */
export async function requireSupported({ name, os, arch }: Target, { cwd, workspace }: Source): Promise<void> {
  if (`${os}/${arch}` === defaultTarget.name) return;
  const env = { GOOS: os, GOARCH: arch, GOWORK: workspace };
  const { stderr } = await runGo(["build", "-n", "unsafe"], { cwd, env });
  if (!stderr.includes("unsupported GOOS/GOARCH")) return;
  throw new BreakwaterError(
    `Go does not support "${name}", which is listed under "targets" in the config. Run "go tool dist list" to see the supported platforms.`,
  );
}
