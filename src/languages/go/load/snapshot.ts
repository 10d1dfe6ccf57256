import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { outputTail, run } from "../../../support/process.js";
import type { GoApi } from "../api.js";
import { type Environment, runGo, type Toolchain, toolchainIn } from "./go-command.js";
import { helperFor } from "./helper.js";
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

const fields = "ImportPath,Name,Dir,Standard,DepOnly,GoFiles,CgoFiles,InvalidGoFiles,ImportMap,Module,Error";

export async function snapshotModule(
  source: Source,
  targets: readonly Target[],
  context: Context,
): Promise<Snapshot<GoApi>[]> {
  const { module, version } = source;
  const toolchain = await toolchainIn(source.cwd, { GOWORK: source.workspace });
  const helper = await helperFor(toolchain, context);
  const snapshots: Snapshot<GoApi>[] = [];
  for (const target of targets) {
    const api = await context.step(`Read ${source.label} for ${target.name}`, async (log) => {
      const packages = await listPackages(source, target, toolchain, log);
      return describe(helper, source, target, packages, context);
    });
    snapshots.push({ language: "go", project: module, target: target.name, release: { name: module, version }, api });
  }
  return snapshots;
}

async function listPackages(
  source: Source,
  target: Target,
  toolchain: Toolchain,
  log: (text: string) => void,
): Promise<string> {
  // With cgo on, files that import "C" are listed even where there is no C compiler.
  const env: Environment = { GOWORK: source.workspace, GOOS: target.os, GOARCH: target.arch, CGO_ENABLED: "1" };
  const mayEditModule = /(^|\s)--?mod=mod\b/.test(toolchain.GOFLAGS);
  const mode = source.version ? ["-mod=mod"] : mayEditModule ? ["-mod=readonly"] : [];
  const flags = ["-e", "-deps", `-json=${fields}`, "-buildvcs=false", `-tags=${target.tags.join(",")}`, ...mode];
  const result = await runGo(["list", ...flags, source.version ? `${source.module}/...` : "./..."], {
    cwd: source.cwd,
    env,
  });
  log(result.stderr);
  if (result.status === 0) return result.stdout;
  const mend = 'Make "go list ./..." pass there, with the Go that the module asks for.';
  const cause = outputTail({ ...result, stdout: "" });
  throw new BreakwaterError(
    `The packages of ${source.label} could not be listed for ${target.name}. ${mend}\n${cause}`,
  );
}

async function describe(
  helper: string,
  source: Source,
  target: Target,
  packages: string,
  context: Context,
): Promise<GoApi> {
  const { internals, excludeScopes, excludeTypes } = context.surface;
  const { module, folder, cwd, label } = source;
  const request = { module, folder, arch: target.arch, internals, excludeScopes, excludeTypes };
  const result = await run(helper, [], { cwd, input: JSON.stringify(request) + packages, env: { GODEBUG: undefined } });
  if (result.status === 0) return JSON.parse(result.stdout) as GoApi;
  const mend = 'Make "go build ./..." pass there. If code must be generated first, set "build" in the config.';
  throw new BreakwaterError(`The code of ${label} does not compile for ${target.name}. ${mend}\n${outputTail(result)}`);
}

/** An empty listing compares as unchanged, so it is never handed on. */
export function requirePackages(snapshots: Snapshot<GoApi>[], label: string): Snapshot<GoApi>[] {
  if (snapshots.some(({ api }) => api.packages.length > 0)) return snapshots;
  const targets = snapshots.map(({ target }) => target).join(", ");
  const mend =
    'Packages named main, below internal or excluded do not count. If build constraints leave its files out, set "targets" in the config.';
  throw new BreakwaterError(`${label} has no importable package for ${targets}. ${mend}`);
}
