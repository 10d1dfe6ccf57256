import type { Context } from "../../../model/language.js";
import type { Snapshot, UnreadPart } from "../../../model/snapshot.js";
import { BreakwaterError } from "../../../support/errors.js";
import { outputTail, run } from "../../../support/process.js";
import type { GoApi } from "../model/api.js";
import { defaultTarget, parseTarget, type Target } from "../model/target.js";
import { toolchainIn } from "./go-command.js";
import { listPackages, requireSupported, type Source } from "./go-list.js";
import { helperFor } from "./helper.js";
import { ignoredPackagesIn } from "./ignored-packages.js";
import { missingDependencies } from "./missing-dependencies.js";

export function parseTargets(names: readonly string[] | undefined): Target[] {
  return names?.length ? names.map(parseTarget) : [defaultTarget];
}

/**
 * Fails only if none of `targets` can be read. The module never promised to build for `extraTargets`, so there a type
 * error leaves only its own declaration unresolved.
 */
export async function snapshotModule(
  source: Source,
  targets: readonly Target[],
  context: Context,
  extraTargets: readonly Target[] = [],
): Promise<Snapshot<GoApi>[]> {
  const { module, version } = source;
  const toolchain = await toolchainIn(source.cwd, { GOWORK: source.workspace });
  const [helper, ignored] = await Promise.all([helperFor(toolchain, context), ignoredPackagesIn(source.root)]);
  for (const target of targets) await requireSupported(target, source);

  const read = (target: Target) =>
    context.step(`Read ${source.label} for ${target.name}`, async (log): Promise<Snapshot<GoApi>> => {
      const { packages, problem } = await listPackages({ source, target, ignored }, toolchain, context, log);
      const options = { ignored, tolerant: !targets.includes(target) };
      const { missing = [], ...api } = await describe(helper, { source, target, packages, options }, context);
      const unread = await missingDependencies(missing, source.root);
      return {
        language: "go",
        project: module,
        target: target.name,
        release: { name: module, version },
        ...(unread.length > 0 && { unread }),
        api: problem && api.problems ? { ...api, problems: [problem] } : api,
      };
    });

  const snapshots: Snapshot<GoApi>[] = [];
  const failures: { target: Target; error: BreakwaterError }[] = [];
  for (const group of [targets, extraTargets]) {
    for (const target of group) {
      try {
        snapshots.push(await read(target));
      } catch (error) {
        if (!(error instanceof BreakwaterError)) throw error;
        failures.push({ target, error });
      }
    }
    if (failures[0] && snapshots.length === 0) throw failures[0].error;
  }
  if (failures.length === 0) return snapshots;
  const unread = failures.map(({ target, error }) => unreadTarget(target, error));
  return snapshots.map((snapshot) => ({ ...snapshot, unread: [...(snapshot.unread ?? []), ...unread] }));
}

function unreadTarget({ name }: Target, error: Error): UnreadPart {
  const hint = ' To skip this target, list the others under "targets" in the config.';
  return { kind: "target", name, message: error.message.replace(/$/m, hint) };
}

interface HelperJob {
  source: Source;
  target: Target;
  /** The output of `go list`. */
  packages: string;
  options: { ignored: string[]; tolerant: boolean };
}

async function describe(
  helper: string,
  { source, target, packages, options }: HelperJob,
  context: Context,
): Promise<GoApi & { missing?: string[] }> {
  const { internals, excludeScopes, excludeTypes } = context.surface;
  const { module, folder, cwd, label, tracked } = source;
  const request = { module, folder, arch: target.arch, internals, excludeScopes, excludeTypes, tracked, ...options };
  const result = await run(helper, [], { cwd, input: JSON.stringify(request) + packages, env: { GODEBUG: undefined } });
  if (result.status === 0) return JSON.parse(result.stdout) as GoApi;
  const hint =
    'Make sure that "go build ./..." succeeds in the module. If code must be generated first, set "build" in the config.';
  throw new BreakwaterError(`The code in ${label} does not compile for ${target.name}. ${hint}\n${outputTail(result)}`);
}

/** An empty listing compares as unchanged, so it is never handed on. */
export function requirePackages(snapshots: Snapshot<GoApi>[], label: string): Snapshot<GoApi>[] {
  if (snapshots.some(({ api }) => api.packages.length > 0)) return snapshots;
  const targets = snapshots.map(({ target }) => target).join(", ");
  const hint =
    'Packages that are named main, are under an internal folder, or are excluded in the config are not public API. If build constraints exclude the files, set "targets" in the config.';
  throw new BreakwaterError(`${label} has no importable package for ${targets}. ${hint}`);
}
