import { diffApis } from "../core/commands/diff.js";
import { readInput } from "../core/snapshot/inputs.js";
import { listSnapshots } from "../core/commands/list.js";
import { apisOf, type ProjectApi } from "../core/model/project-api.js";
import { checkRuleIds } from "../core/config/config.js";
import type { Severity } from "../model/change.js";
import { defaultConfig } from "../model/config.js";
import type { FailOn, Report } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import { renderReport } from "../report/index.js";
import type { RenderOptions } from "../report/options.js";
import { withContext } from "../support/context.js";

/** Anything that the command line takes as an input, or snapshots taken before. */
export type Input = string | readonly Snapshot[];

/** What counts as API. In a pattern, `*` stands for any text. */
export interface SnapshotOptions {
  /** Where relative paths start. The process's folder unless given. */
  cwd?: string;
  /** Namespaces, import paths or export subpaths to leave out, with all beneath them. */
  excludeNamespaces?: readonly string[];
  excludeTypes?: readonly string[];
  excludeAttributes?: readonly string[];
  includeInternals?: boolean;
}

export interface CompareOptions extends SnapshotOptions {
  /** The changes that make the verdict `fail`. `breaking` unless given. */
  failOn?: FailOn;
  /** A severity, or `off`, by rule id. */
  rules?: Readonly<Record<string, Severity | "off">>;
  /** Paths of suppression files, Breakwater's or ApiCompat's. */
  suppressions?: readonly string[];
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
export async function compare(old: Input, next: Input, options: CompareOptions = {}): Promise<Report> {
  const { cwd = process.cwd(), failOn = "breaking", rules = {}, suppressions = [] } = options;
  await checkRuleIds(rules, "The option rules");
  const [olds, news] = await Promise.all([apisIn(old, options), apisIn(next, options)]);
  return diffApis(olds, news, { policy: { ...defaultConfig.policy, rules }, failOn, suppressions, cwd });
}

/** A report as text, Markdown, JSON or SARIF. */
export function render(report: Report, options: RenderOptions = {}): string {
  return renderReport(report, options);
}

async function apisIn(input: Input, options: SnapshotOptions): Promise<ProjectApi[]> {
  if (typeof input !== "string") return apisOf(input);
  const surface = {
    excludeScopes: [...(options.excludeNamespaces ?? [])],
    excludeTypes: [...(options.excludeTypes ?? [])],
    excludeAttributes: [...(options.excludeAttributes ?? [])],
    internals: options.includeInternals ?? false,
  };
  return withContext({ cwd: options.cwd ?? process.cwd(), surface }, (context) => readInput(input, context));
}
