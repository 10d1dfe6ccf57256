import type { Change } from "./change.js";
import type { Changesets } from "./declaration.js";
export type Verdict = "pass" | "fail" | "incomplete";
export type Bump = "major" | "minor" | "none";
/** Which changes need acknowledging: all, those graded `breaking` or `review`, or none. */
export type FailOn = "any" | "breaking" | "never";
export declare const failOnChoices: readonly FailOn[];
export interface Problem {
    project: string | null;
    /**
     * `failed` makes the verdict `incomplete`. `unchecked` names what the result is silent about.
     * `base` is a base commit that could not be built, where its baseline or the label stands in.
     */
    kind: "failed" | "unchecked" | "base";
    /** What could not be checked, and how to fix it. Lines after the first are a tool's output. */
    message: string;
    symbols?: string[];
}
/** Fails the check although it is no change: a version that is too low, a baseline out of date. */
export interface Violation {
    project: string;
    /** Lines after the first are a diff. */
    message: string;
}
/** The label on a pull request, and what came of it. */
export interface Approval {
    by?: string;
    /** The head that was approved; absent where the label covers the whole pull request. */
    commit?: string;
    /** Why the label does not approve these changes. */
    refusal?: string;
}
export interface ProjectName {
    name: string;
    path: string;
}
export type ProjectStatus = "compared" | "unchanged" | "skipped" | "failed";
export declare const projectStatuses: readonly ProjectStatus[];
/** What a run did with one project. */
export interface ProjectCoverage extends ProjectName {
    language: string;
    /** `unchanged` means that none of its inputs differs, so it was not built. */
    status: ProjectStatus;
    /** Why it was skipped or failed, or what was left out of the comparison. */
    reason: string | null;
}
/** The part of a repository that one job of a matrix checked. */
export interface Share {
    /** The same for every attempt at one share. */
    key: string;
    /** The workflow run's attempt that wrote it. */
    attempt?: number;
    shard?: {
        index: number;
        count: number;
    };
    checked: ProjectName[];
    /** Every project of the repository. */
    all: ProjectName[];
    /** For the job that merges the shares, which has no checkout. */
    changesets?: Changesets;
}
export interface Report {
    schemaVersion: 1;
    verdict: Verdict;
    bump: Bump;
    failOn: FailOn;
    /** Most severe first. */
    changes: Change[];
    problems: Problem[];
    violations: Violation[];
    /** Worth knowing, and without effect on the verdict. */
    notes: string[];
    /** Every project that was found, whether or not it was compared. */
    projects: ProjectCoverage[];
    /** The pull request's number, head commit and base branch when it was checked. */
    pullRequest?: {
        number: number;
        head: string;
        base: string;
    };
    approval?: Approval;
    share?: Share;
}
/** What the check would have said of one past commit. */
export interface CommitReport extends Pick<Report, "verdict" | "bump" | "changes" | "problems" | "projects"> {
    commit: string;
    subject: string;
}
