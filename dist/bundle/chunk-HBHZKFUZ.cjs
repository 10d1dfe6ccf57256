"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  baseUnreadable: () => baseUnreadable,
  baselineUnverified: () => baselineUnverified,
  coreFinding: () => coreFinding,
  coreRules: () => coreRules,
  declarationAdded: () => declarationAdded,
  declarationRemoved: () => declarationRemoved,
  findCoreRule: () => findCoreRule,
  partUnread: () => partUnread,
  projectAdded: () => projectAdded,
  projectRemoved: () => projectRemoved,
  projectRenamed: () => projectRenamed,
  settingsChanged: () => settingsChanged,
  targetAdded: () => targetAdded,
  targetRemoved: () => targetRemoved,
  targetReplaced: () => targetReplaced
});
module.exports = __toCommonJS(stdin_exports);
var projectAdded = {
  id: "core/project-added",
  kind: "added",
  severity: "compatible",
  breaks: [],
  reason: "A new library has no consumers yet, but after it is released, removing any of its API is a breaking change.",
  advice: "Check that all of its API is intended to be public."
};
var projectRemoved = {
  id: "core/project-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "The library is deleted or no longer published, so its consumers cannot upgrade.",
  advice: "Deprecate the library first, or keep it as a thin wrapper around its replacement."
};
var projectRenamed = {
  id: "core/project-renamed",
  kind: "changed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers refer to a library by its name, so each of them must change that reference.",
  advice: "Keep the old name, unless this starts a new major version."
};
var targetAdded = {
  id: "core/target-added",
  kind: "added",
  severity: "compatible",
  breaks: [],
  reason: "More consumers can use the library.",
  advice: "Check that the new target has the same API as the others."
};
var targetRemoved = {
  id: "core/target-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers that use this target cannot use any of the remaining targets.",
  advice: "Keep the target, or one that is compatible with it, until the next major version."
};
var targetReplaced = {
  id: "core/target-replaced",
  kind: "changed",
  severity: "compatible",
  breaks: [],
  reason: "Consumers of the removed target can use a compatible target instead. Any differences in its API are reported separately.",
  advice: "Test the library on the removed target, because those consumers now get a different build."
};
var declarationAdded = {
  id: "core/declaration-added",
  kind: "added",
  severity: "review",
  breaks: [],
  reason: "The base could not be built, and its baseline does not have this line. A baseline does not show whether an addition is safe.",
  advice: "Check that the addition breaks no consumer, for example one that implements an interface that gained a member."
};
var declarationRemoved = {
  id: "core/declaration-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "The base could not be built, and its baseline has a line that the head no longer has.",
  advice: "Restore the declaration as it was."
};
var baseUnreadable = {
  id: "core/base-unreadable",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base could not be built and has no baseline, so anything may have changed.",
  advice: "If this pull request fixes the base, review its API yourself and add the label."
};
var baselineUnverified = {
  id: "core/baseline-unverified",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base could not be built, so Breakwater cannot confirm that its baseline was up to date. It cannot detect the removal of API that is missing from the baseline.",
  advice: "Check that the pull request removes no other API, and add the label."
};
var partUnread = {
  id: "core/part-unread",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "A part of the library could not be read, and its API may have changed.",
  advice: "Fix or exclude the part, as the report describes. Until then, review its API yourself and add the label."
};
var settingsChanged = {
  id: "core/settings-changed",
  kind: "changed",
  unlisted: true,
  severity: "review",
  breaks: [],
  reason: "The base and the head were read with different settings, which could hide a change.",
  advice: "Check that the new settings describe the library as it is published, and add the label."
};
var coreRules = [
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
  settingsChanged
];
function findCoreRule(id) {
  return coreRules.find((rule) => rule.id === id);
}
function coreFinding({ id, kind, unlisted }, details) {
  return { rule: id, kind, unlisted, scope: "", id: details.symbol, oldLines: [], newLines: [], ...details };
}
