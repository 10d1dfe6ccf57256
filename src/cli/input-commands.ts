import { resolve } from "node:path";
import { readConfig } from "../core/config/config.js";
import { diffApis, type DiffOptions } from "../core/commands/diff.js";
import { validatePackage } from "../core/commands/validate.js";
import { readInput } from "../core/snapshot/inputs.js";
import { listSnapshots } from "../core/commands/list.js";
import { gapsIn } from "../core/compare/unchecked.js";
import { formatSnapshots } from "../formats/snapshot-file.js";
import type { Policy } from "../model/config.js";
import type { FailOn } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import { printable } from "../report/wording.js";
import { kindOfPath, readText, writeText } from "../support/files.js";
import { plural } from "../support/text.js";
import { type CommonFlags, inContext } from "./context.js";
import { printReport, type ReportFlags, warnOf } from "./output.js";

interface SurfaceFlags extends CommonFlags {
  excludeNamespace?: string[];
  excludeType?: string[];
  excludeAttribute?: string[];
  includeInternals?: boolean;
  strict?: boolean;
}

interface DiffFlags extends SurfaceFlags, ReportFlags {
  failOn: FailOn;
  suppressions?: string[];
  checkVersion?: boolean;
  baseline?: string;
}

export async function diff(old: string, next: string, flags: DiffFlags): Promise<void> {
  const options = await diffOptions(flags);
  const report = await inContext(
    flags,
    async (context) => {
      // Both must end before their temporary folders go.
      const reads = [readInput(old, context), readInput(next, context)] as const;
      await Promise.allSettled(reads);
      return diffApis(await reads[0], await reads[1], options);
    },
    options.policy,
  );
  printReport(report, flags);
}

export async function validate(input: string, flags: DiffFlags): Promise<void> {
  const options = await diffOptions(flags);
  const report = await inContext(
    flags,
    (context) => validatePackage(input, flags.baseline, options, context),
    options.policy,
  );
  printReport(report, flags, {
    title: report.changes.length === 0 ? "No problems were found in the package" : undefined,
  });
}

export async function list(
  input: string,
  flags: SurfaceFlags & { format: "text" | "markdown" | "json" },
): Promise<void> {
  process.stdout.write(await listSnapshots(await snapshotsOf(input, flags), flags.format));
}

export async function snapshot(input: string, flags: SurfaceFlags & { out?: string }): Promise<void> {
  const text = formatSnapshots(await snapshotsOf(input, flags));
  if (flags.out) await writeText(flags.out, text);
  else process.stdout.write(text);
}

export async function reference(input: string, flags: SurfaceFlags & { out: string }): Promise<void> {
  const { policy } = await configFor(flags);
  const surface = { ...policy.surface, forSource: true as const };
  const apis = await inContext(flags, (context) => readInput(input, context), { ...policy, surface });
  const { writeReference } = await import("../core/commands/reference.js");
  const { files, warnings } = await writeReference(input, apis, flags.out, surface, process.cwd());
  for (const warning of warnings) process.stderr.write(`Warning: ${printable(warning)}\n`);
  process.stdout.write(
    `Wrote ${plural(files.length, "file")} to ${printable(flags.out)}. Build them with "dotnet build".\n`,
  );
}

async function snapshotsOf(input: string, flags: SurfaceFlags): Promise<Snapshot[]> {
  const apis = await inContext(flags, (context) => readInput(input, context), (await configFor(flags)).policy);
  warnOf(await gapsIn(apis));
  return apis.flatMap(({ snapshots }) => snapshots);
}

async function diffOptions(flags: DiffFlags): Promise<DiffOptions> {
  const { policy, suppressions: usual } = await configFor(flags);
  const suppressions = flags.suppressions ?? ((await kindOfPath(usual)) ? [usual] : []);
  return { policy, suppressions, failOn: flags.failOn, checkVersion: flags.checkVersion, cwd: process.cwd() };
}

/** The config of the folder that the user stands in, with the flags on top. */
async function configFor(flags: SurfaceFlags): Promise<{ policy: Policy; suppressions: string }> {
  const { policy, suppressions } = await readConfig({ read: (path) => readText(resolve(path)) }, flags.config);
  const surface = {
    excludeScopes: policy.surface.excludeScopes.concat(flags.excludeNamespace ?? []),
    excludeTypes: policy.surface.excludeTypes.concat(flags.excludeType ?? []),
    excludeAttributes: policy.surface.excludeAttributes.concat(flags.excludeAttribute ?? []),
    internals: flags.includeInternals ?? policy.surface.internals,
  };
  return { policy: { ...policy, surface, strict: flags.strict ?? policy.strict }, suppressions };
}
