import type { Severity } from "../model/change.js";
import type { FailOn, ProjectCoverage, Report as FullReport } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import type { RenderOptions } from "../report/options.js";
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
export declare function snapshot(input: string, options?: SnapshotOptions): Promise<Snapshot[]>;
/** The public API as sorted text, one declaration a line. */
export declare function list(input: Input, options?: SnapshotOptions): Promise<string>;
/** Grades each difference between two inputs. */
export declare function compare(old: Input, next: Input, options?: CompareOptions): Promise<Report & Required<Pick<Report, "projects">>>;
/** Writes C# source, and a project that builds a reference assembly from it. `files` are relative to `options.out`. */
export declare function reference(input: Input, options: ReferenceOptions): Promise<ReferenceResult>;
/** A report as text, Markdown, JSON or SARIF. */
export declare function render(report: Report, options?: RenderOptions): string;
