export { compare, list, reference, render, snapshot } from "./library/api.js";
export type { CompareOptions, Input, ReferenceOptions, ReferenceResult, Report, SnapshotOptions, } from "./library/api.js";
export { ApiMismatchError, verifyApi } from "./library/verify-api.js";
export type { VerifyApiOptions } from "./library/verify-api.js";
export type { BreakKind, Change, ChangeKind, Location, Severity } from "./model/change.js";
export type { Approval, Bump, FailOn, Problem, ProjectCoverage, ProjectStatus, Verdict, Violation, } from "./model/report.js";
export type { Release, Snapshot, UnreadPart } from "./model/snapshot.js";
export type { Format, RenderOptions } from "./report/options.js";
export { BreakwaterError } from "./support/errors.js";
