import { diffApis } from "../core/commands/diff.js";
import { readInput } from "../core/snapshot/inputs.js";
import { listSnapshots } from "../core/commands/list.js";
import { apisOf, type ProjectApi } from "../core/model/project-api.js";
import { checkRuleIds } from "../core/config/config.js";
import type { Severity } from "../model/change.js";
import { defaultConfig } from "../model/config.js";
import type { Surface } from "../model/project.js";
import type { FailOn, ProjectCoverage, Report as FullReport } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import { renderReport } from "../report/index.js";
import type { RenderOptions } from "../report/options.js";
import { withContext } from "../support/context.js";
import { BreakwaterError } from "../support/errors.js";

/** Anything that the command line takes as an input, or snapshots taken before. */
export type Input = string | readonly Snapshot[];

export interface Report extends Omit<FullReport, "projects"> {
  /** Every project that was found. Absent in a report from version 1.0. */
  projects?: ProjectCoverage[];
}

/** What counts as API. In a pattern, `*` matches any text. */
export interface SnapshotOptions {
  /** Where relative paths start. Default: the current folder. */
  cwd?: string;
  /** Namespaces, import paths or export subpaths to leave out, with everything below them. */
  excludeNamespaces?: readonly string[];
  excludeTypes?: readonly string[];
  excludeAttributes?: readonly string[];
  includeInternals?: boolean;
}

export interface CompareOptions extends SnapshotOptions {
  /** The changes that make the verdict `fail`. Default: `breaking`. */
  failOn?: FailOn;
  /** A severity, or `off`, by rule id. */
  rules?: Readonly<Record<string, Severity | "off">>;
  /** Paths of suppression files, Breakwater's or ApiCompat's. */
  suppressions?: readonly string[];
}

export interface ReferenceOptions extends SnapshotOptions {
  /** The folder to write to. It must not hold other files. */
  out: string;
}

export interface ReferenceResult {
  files: string[];
  /** What was left out, and why. */
  warnings: string[];
}

/** Reads an input's public API: one snapshot for each project and target. Rejects with a `BreakwaterError` on bad input. */
export async function snapshot(input: string, options: SnapshotOptions = {}): Promise<Snapshot[]> {
  return (await apisIn(input, options)).flatMap(({ snapshots }) => snapshots);
}

/** The public API as sorted text, one declaration a line. */
export async function list(input: Input, options: SnapshotOptions = {}): Promise<string> {
  return listSnapshots(typeof input === "string" ? await snapshot(input, options) : input);
}

/** Grades each difference between two inputs. */
export async function compare(
  old: Input,
  next: Input,
  options: CompareOptions = {},
): Promise<Report & Required<Pick<Report, "projects">>> {
  const { cwd = process.cwd(), failOn = "breaking", rules = {}, suppressions = [] } = options;
  await checkRuleIds(rules, "The option rules");
  const [olds, news] = await Promise.all([apisIn(old, options), apisIn(next, options)]);
  return diffApis(olds, news, { policy: { ...defaultConfig.policy, rules }, failOn, suppressions, cwd });
}

/** Writes C# source, and a project that builds a reference assembly from it. `files` are relative to `options.out`. */
export async function reference(input: Input, options: ReferenceOptions): Promise<ReferenceResult> {
  const { cwd = process.cwd(), out } = options;
  if (!out) throw new BreakwaterError('The option "out" is missing. Set it to the folder to write to.');
  const surface = { ...surfaceOf(options), forSource: true as const };
  const { writeReference } = await import("../core/commands/reference.js");
  return writeReference(
    typeof input === "string" ? input : "The input",
    await apisIn(input, options, surface),
    out,
    surface,
    cwd,
  );
}

/** A report as text, Markdown, JSON or SARIF. */
export function render(report: Report, options: RenderOptions = {}): string {
  return renderReport({ ...report, projects: report.projects ?? [] }, options);
}

function surfaceOf(options: SnapshotOptions): Surface {
  return {
    excludeScopes: [...(options.excludeNamespaces ?? [])],
    excludeTypes: [...(options.excludeTypes ?? [])],
    excludeAttributes: [...(options.excludeAttributes ?? [])],
    internals: options.includeInternals ?? false,
  };
}

async function apisIn(input: Input, options: SnapshotOptions, surface = surfaceOf(options)): Promise<ProjectApi[]> {
  if (typeof input !== "string") return apisOf(input);
  return withContext({ cwd: options.cwd ?? process.cwd(), surface }, (context) => readInput(input, context));
}
