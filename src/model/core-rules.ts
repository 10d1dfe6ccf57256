import type { ChangeKind, Finding, RuleInfo } from "./change.js";

/** A rule about whole projects and targets, which are the same in every language. */
export interface CoreRule extends RuleInfo {
  kind: ChangeKind;
  /** Its changes are in no listing, so no edit of a baseline acknowledges them. */
  unlisted?: true;
}

export const projectAdded: CoreRule = {
  id: "core/project-added",
  kind: "added",
  severity: "compatible",
  breaks: [],
  reason: "A new library has no consumers yet, but all of its API becomes a promise once it ships.",
  advice: "Check that all of it is intended to be public.",
};

export const projectRemoved: CoreRule = {
  id: "core/project-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers of the library get no further version of it.",
  advice: "Deprecate it first, or keep it as a facade over its successor.",
};

export const projectRenamed: CoreRule = {
  id: "core/project-renamed",
  kind: "changed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers refer to a library by its name, so each of them must change that reference.",
  advice: "Keep the old name, unless this starts a new major version.",
};

export const targetAdded: CoreRule = {
  id: "core/target-added",
  kind: "added",
  severity: "compatible",
  breaks: [],
  reason: "More consumers can use the library.",
  advice: "Check that the new target offers all that the others do.",
};

export const targetRemoved: CoreRule = {
  id: "core/target-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "No remaining target serves the consumers that were on this one.",
  advice: "Keep the target, or one that is compatible with it, until the next major version.",
};

export const targetReplaced: CoreRule = {
  id: "core/target-replaced",
  kind: "changed",
  severity: "compatible",
  breaks: [],
  reason:
    "Consumers on the dropped target are served by a compatible one. Any differences in its API are reported separately.",
  advice: "Test on the dropped target, whose consumers now run other code.",
};

export const declarationAdded: CoreRule = {
  id: "core/declaration-added",
  kind: "added",
  severity: "review",
  breaks: [],
  reason:
    "The base could not be built, and its baseline lacks this line. A baseline does not show whether an addition is safe.",
  advice: "Check that nobody has to implement it.",
};

export const declarationRemoved: CoreRule = {
  id: "core/declaration-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "The base could not be built, and its baseline has a line that the head no longer has.",
  advice: "Restore the declaration as it was.",
};

/** Stands for all that may have changed. Only the label acknowledges it, and until then the verdict is `incomplete`. */
export const baseUnreadable: CoreRule = {
  id: "core/base-unreadable",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base could not be built and has no baseline, so anything may have changed.",
  advice: "If this pull request repairs the base, review its API yourself and apply the label.",
};

export const baselineUnverified: CoreRule = {
  id: "core/baseline-unverified",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason:
    "The base could not be built, so nothing shows that its baseline was up to date. The removal of API that the baseline lacks would go unnoticed.",
  advice: "Check that the pull request removes no other API, and apply the label.",
};

export const partUnread: CoreRule = {
  id: "core/part-unread",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "A part of the library could not be read, and its API may have changed.",
  advice: "Fix or exclude the part, as the report describes. Until then, review its API yourself and apply the label.",
};

export const settingsChanged: CoreRule = {
  id: "core/settings-changed",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base and the head were read with different settings, which could hide a change.",
  advice: "Check that the new settings describe the library as it is published, and apply the label.",
};

export const coreRules: readonly CoreRule[] = [
  projectAdded,
  projectRemoved,
  projectRenamed,
  targetAdded,
  targetRemoved,
  targetReplaced,
  declarationAdded,
  declarationRemoved,
  baseUnreadable,
  baselineUnverified,
  partUnread,
  settingsChanged,
];

export function findCoreRule(id: string | undefined): CoreRule | undefined {
  return coreRules.find((rule) => rule.id === id);
}

type Details = Pick<Finding, "symbol" | "message"> & Partial<Finding>;

export function coreFinding({ id, kind, unlisted }: CoreRule, details: Details): Finding {
  return { rule: id, kind, unlisted, scope: "", id: details.symbol, oldLines: [], newLines: [], ...details };
}
