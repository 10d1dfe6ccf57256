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
  reason: "A new library has no consumers yet, but after it is released, removing any of its API is a breaking change.",
  advice: "Check that all of its API is intended to be public.",
};

export const projectRemoved: CoreRule = {
  id: "core/project-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "The library is deleted or no longer published, so its consumers cannot upgrade.",
  advice: "Deprecate the library first, or keep it as a thin wrapper around its replacement.",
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
  advice: "Check that the new target has the same API as the others.",
};

export const targetRemoved: CoreRule = {
  id: "core/target-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers that use this target cannot use any of the remaining targets.",
  advice: "Keep the target, or one that is compatible with it, until the next major version.",
};

export const targetReplaced: CoreRule = {
  id: "core/target-replaced",
  kind: "changed",
  severity: "compatible",
  breaks: [],
  reason:
    "Consumers of the removed target can use a compatible target instead. Any differences in its API are reported separately.",
  advice: "Test the library on the removed target, because those consumers now get a different build.",
};

export const declarationAdded: CoreRule = {
  id: "core/declaration-added",
  kind: "added",
  severity: "review",
  breaks: [],
  reason:
    "The base could not be built, and its baseline does not have this line. A baseline does not show whether an addition is safe.",
  advice:
    "Check that the addition breaks no consumer, for example one that implements an interface that gained a member.",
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
  advice: "If this pull request fixes the base, review its API yourself and add the label.",
};

export const baselineUnverified: CoreRule = {
  id: "core/baseline-unverified",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason:
    "The base could not be built, so Breakwater cannot confirm that its baseline was up to date. It cannot detect the removal of API that is missing from the baseline.",
  advice: "Check that the pull request removes no other API, and add the label.",
};

export const partUnread: CoreRule = {
  id: "core/part-unread",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "A part of the library could not be read, and its API may have changed.",
  advice: "Fix or exclude the part, as the report describes. Until then, review its API yourself and add the label.",
};

export const settingsChanged: CoreRule = {
  id: "core/settings-changed",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base and the head were read with different settings, which could hide a change.",
  advice: "Check that the new settings describe the library as it is published, and add the label.",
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
