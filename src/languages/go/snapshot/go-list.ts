import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Context } from "../../../model/language.js";
import { BreakwaterError } from "../../../support/errors.js";
import { outputTail } from "../../../support/process.js";
import { runGo, type Toolchain } from "./go-command.js";
import type { Target } from "./targets.js";

/** A module, and how to ask the go command about it. */
export interface Source {
  module: string;
  /** How messages name it. */
  label: string;
  cwd: string;
  /** The module's folder as locations give it. */
  folder: string;
  /** The value for GOWORK. */
  workspace: string;
  /** Set when `cwd` is a scratch module that requires this version. */
  version?: string;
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
  source: Source,
  target: Target,
  toolchain: Toolchain,
  context: Context,
  log: (text: string) => void,
): Promise<Listed> {
  const mayEditModule = /(^|\s)--?mod=mod\b/.test(toolchain.GOFLAGS);
  const result = await goList(source, target, source.version ? ["-mod=mod"] : mayEditModule ? ["-mod=readonly"] : []);
  log(result.stderr);
  if (result.status === 0) return { packages: result.stdout };

  // One module that cannot be fetched can stop the whole listing, though most of the API may not depend on it.
  const problem = source.version ? undefined : unavailableModule.exec(result.stderr)?.[1];
  if (problem) {
    const bareModule = join(await context.temporaryFolder(), "go.mod");
    await writeFile(bareModule, `module ${JSON.stringify(source.module)}\n\ngo 1.19\n`);
    const alone = await goList({ ...source, workspace: "off" }, target, ["-mod=readonly", `-modfile=${bareModule}`]);
    if (alone.status === 0) return { packages: alone.stdout, problem: problem.replace(/\s+/g, " ") };
  }
  const hint = 'Make "go list ./..." pass there, with the Go that the module asks for.';
  const cause = outputTail({ ...result, stdout: "" });
  throw new BreakwaterError(
    `The packages of ${source.label} could not be listed for ${target.name}. ${hint}\n${cause}`,
  );
}

function goList({ module, cwd, workspace, version }: Source, { os, arch, tags }: Target, flags: string[]) {
  // With cgo on, files that import "C" are listed even where there is no C compiler.
  const env = { GOWORK: workspace, GOOS: os, GOARCH: arch, CGO_ENABLED: "1" };
  const always = ["-e", "-deps", `-json=${fields}`, "-buildvcs=false", `-tags=${tags.join(",")}`];
  return runGo(["list", ...always, ...flags, version ? `${module}/...` : "./..."], { cwd, env });
}
