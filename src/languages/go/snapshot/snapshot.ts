import type { Context } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { outputTail, run } from "../../../support/process.js";
import type { GoApi } from "../model/api.js";
import { toolchainIn } from "./go-command.js";
import { helperFor } from "./helper.js";
import { listPackages, type Source } from "./go-list.js";
import { requireSupported, type Target } from "./targets.js";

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
    await requireSupported(target, source.cwd, source.workspace);
    const api = await context.step(`Read ${source.label} for ${target.name}`, async (log) => {
      const { packages, problem } = await listPackages(source, target, toolchain, context, log);
      const api = await describe(helper, source, target, packages, context);
      return problem && api.problems ? { ...api, problems: [problem] } : api;
    });
    snapshots.push({ language: "go", project: module, target: target.name, release: { name: module, version }, api });
  }
  return snapshots;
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
  const hint = 'Make "go build ./..." pass there. If code must be generated first, set "build" in the config.';
  throw new BreakwaterError(`The code of ${label} does not compile for ${target.name}. ${hint}\n${outputTail(result)}`);
}

/** An empty listing compares as unchanged, so it is never handed on. */
export function requirePackages(snapshots: Snapshot<GoApi>[], label: string): Snapshot<GoApi>[] {
  if (snapshots.some(({ api }) => api.packages.length > 0)) return snapshots;
  const targets = snapshots.map(({ target }) => target).join(", ");
  const hint =
    'Packages named main, below internal or excluded do not count. If build constraints leave its files out, set "targets" in the config.';
  throw new BreakwaterError(`${label} has no importable package for ${targets}. ${hint}`);
}
