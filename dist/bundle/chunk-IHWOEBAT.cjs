"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  NoProjectError: () => NoProjectError,
  allRules: () => allRules,
  asSkipped: () => asSkipped,
  baseUnreadable: () => baseUnreadable,
  baseUnreadableRule: () => baseUnreadableRule,
  baselineUnverified: () => baselineUnverified,
  coreFinding: () => coreFinding,
  couldNotCheck: () => couldNotCheck,
  declarationAdded: () => declarationAdded,
  declarationRemoved: () => declarationRemoved,
  findRule: () => findRule,
  hasFailure: () => hasFailure,
  inputKinds: () => inputKinds,
  isUnlisted: () => isUnlisted,
  judge: () => judge,
  loadLanguage: () => loadLanguage,
  mergeCoverage: () => mergeCoverage,
  partUnread: () => partUnread,
  pendingChanges: () => pendingChanges,
  projectAdded: () => projectAdded,
  projectRemoved: () => projectRemoved,
  projectRenamed: () => projectRenamed,
  registrationOf: () => registrationOf,
  registrations: () => registrations,
  settingsChanged: () => settingsChanged,
  targetAdded: () => targetAdded,
  targetRemoved: () => targetRemoved,
  targetReplaced: () => targetReplaced,
  unknownRuleMessage: () => unknownRuleMessage,
  withLabel: () => withLabel
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HT423Z7D = require("./chunk-HT423Z7D.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var NoProjectError = class extends import_chunk_NHTSUELF.BreakwaterError {
  constructor(message, projects) {
    super(message);
    this.projects = projects;
  }
  projects;
};
function asSkipped({ name, path, language, reason }) {
  return { name, path, language, status: "skipped", reason };
}
var mostTellingFirst = ["failed", "compared", "unchanged", "skipped"];
function mergeCoverage(entries) {
  const rank = ({ status }) => mostTellingFirst.indexOf(status);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(entries, ({ language, path, name }) => `${language} ${path || name}`).values()].map((group) => group.reduce((best, other) => rank(other) < rank(best) ? other : best)).sort((left, right) => (0, import_chunk_HT423Z7D.compareText)(left.path, right.path) || (0, import_chunk_HT423Z7D.compareText)(left.name, right.name));
}
var baseUnreadableRule = "core/base-unreadable";
var unlistedRules = {
  baseUnreadable: baseUnreadableRule,
  baselineUnverified: "core/baseline-unverified",
  partUnread: "core/part-unread",
  settingsChanged: "core/settings-changed"
};
function isUnlisted({ rule, unlisted }) {
  return unlisted ?? Object.values(unlistedRules).includes(rule);
}
function needsAcknowledging(change, failOn) {
  if (change.acknowledgedBy) return false;
  if (change.rule === baseUnreadableRule) return true;
  return failOn === "any" || failOn === "breaking" && change.severity !== "compatible";
}
function pendingChanges({ changes, failOn }) {
  return changes.filter((change) => needsAcknowledging(change, failOn));
}
function hasFailure({ problems }) {
  return problems.some(({ kind }) => kind === "failed");
}
function judge(evidence) {
  const { bump = "none", changes = [], problems = [], violations = [], notes = [], projects = [], ...rest } = evidence;
  const body = { bump, changes, problems, violations, notes, projects, ...rest };
  const verdict = verdictOf(body);
  return Object.assign({ schemaVersion: 1, verdict }, body, { verdict });
}
function verdictOf(report) {
  const pending = pendingChanges(report);
  if (hasFailure(report) || pending.some(({ rule }) => rule === baseUnreadableRule)) return "incomplete";
  return pending.length > 0 || report.violations.length > 0 ? "fail" : "pass";
}
function couldNotCheck(error, failOn) {
  const projects = error instanceof NoProjectError ? error.projects : [];
  return judge({ failOn, projects, problems: [{ project: null, kind: "failed", message: (0, import_chunk_NHTSUELF.messageOf)(error) }] });
}
function withLabel(report, approval, approved) {
  const changes = report.changes.map((change) => {
    if (change.acknowledgedBy && change.acknowledgedBy !== "label") return change;
    return { ...change, acknowledgedBy: approved.has(change.fingerprint) ? "label" : null };
  });
  return judge({ ...report, changes, approval });
}
var registrations = [
  {
    id: "dotnet",
    name: ".NET",
    rulePrefix: "dotnet",
    scheme: "nuget",
    help: { project: "packable .csproj, .fsproj or .vbproj", inputs: ["a .dll", "a .nupkg", "nuget:Id@version"] },
    projectFile: /\.(cs|fs|vb)proj$/i,
    workspaceFile: /\.slnx?$/i,
    inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
    externalToolFiles: /(^|[\\/])(\w*Suppressions[^\\/]*\.xml|\w*ApiCompatBaseline[^\\/]*\.txt|breakingchanges\.[^\\/]*json|PublicAPI\.[^\\/]*\.txt|[^\\/]+\.(approved|verified)\.(txt|cs))$/i,
    setupStep: ({ files }) => ({
      uses: "actions/setup-dotnet@v5",
      // The action installs the SDK that a global.json pins, beside this one.
      with: { "dotnet-version": "10.0.x", ...files.includes("global.json") && { "global-json-file": "global.json" } }
    }),
    load: async () => (await Promise.resolve().then(() => __toESM(require("./dotnet-DN3GVVMI.cjs")))).dotnet
  },
  {
    id: "go",
    name: "Go",
    rulePrefix: "go",
    scheme: "go",
    help: { project: "go.mod with an importable package", inputs: ["go:module@version"] },
    projectFile: /(^|[\\/])go\.mod$/,
    workspaceFile: /(^|[\\/])go\.work$/,
    // The newest Go reads every module, and a pull request may raise the version that one asks for.
    setupStep: () => ({ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }),
    load: async () => (await Promise.resolve().then(() => __toESM(require("./go-ZDWGHVJH.cjs")))).go
  },
  {
    id: "typescript",
    name: "TypeScript",
    rulePrefix: "ts",
    scheme: "npm",
    help: { project: "publishable package.json", inputs: ["a .tgz", "npm:name@version"] },
    projectFile: /(^|[\\/])package\.json$/,
    inputFile: /\.(tgz|tar\.gz)$/i,
    externalToolFiles: /\.api\.md$/i,
    load: async () => (await Promise.resolve().then(() => __toESM(require("./typescript-6S5MV24F.cjs")))).typescript
  }
];
var inputKinds = `a project folder or file, ${registrations.flatMap(({ help }) => help.inputs).join(", ")}, a snapshot or a git revision`;
var projectAdded = {
  id: "core/project-added",
  kind: "added",
  severity: "compatible",
  breaks: [],
  reason: "A new library has no consumers yet, but all of its API becomes a promise once it ships.",
  advice: "Check that all of it is intended to be public."
};
var projectRemoved = {
  id: "core/project-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "Consumers of the library get no further version of it.",
  advice: "Deprecate it first, or keep it as a facade over its successor."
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
  advice: "Check that the new target offers all that the others do."
};
var targetRemoved = {
  id: "core/target-removed",
  kind: "removed",
  severity: "breaking",
  breaks: ["source"],
  reason: "No remaining target serves the consumers that were on this one.",
  advice: "Keep the target, or one that is compatible with it, until the next major version."
};
var targetReplaced = {
  id: "core/target-replaced",
  kind: "changed",
  severity: "compatible",
  breaks: [],
  reason: "Consumers on the dropped target are served by a compatible one. Any differences in its API are reported separately.",
  advice: "Test on the dropped target, whose consumers now run other code."
};
var declarationAdded = {
  id: "core/declaration-added",
  kind: "added",
  severity: "review",
  breaks: [],
  reason: "The base could not be built, and its baseline lacks this line. A baseline does not show whether an addition is safe.",
  advice: "Check that nobody has to implement it."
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
  id: unlistedRules.baseUnreadable,
  kind: "changed",
  severity: "review",
  breaks: [],
  reason: "The base could not be built and has no baseline, so anything may have changed.",
  advice: "If this pull request repairs the base, review its API yourself and apply the label."
};
var baselineUnverified = {
  id: unlistedRules.baselineUnverified,
  kind: "changed",
  severity: "review",
  breaks: [],
  reason: "The base could not be built, so nothing shows that its baseline was up to date. The removal of API that the baseline lacks would go unnoticed.",
  advice: "Check that the pull request removes no other API, and apply the label."
};
var partUnread = {
  id: unlistedRules.partUnread,
  kind: "changed",
  severity: "review",
  breaks: [],
  reason: "A part of the library could not be read, and its API may have changed.",
  advice: "Fix or exclude the part, as the report describes. Until then, review its API yourself and apply the label."
};
var settingsChanged = {
  id: unlistedRules.settingsChanged,
  kind: "changed",
  severity: "review",
  breaks: [],
  reason: "The base and the head were read with different settings, which could hide a change.",
  advice: "Check that the new settings describe the library as it is published, and apply the label."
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
function coreFinding({ id, kind }, details) {
  return { rule: id, kind, scope: "", id: details.symbol, oldLines: [], newLines: [], ...details };
}
function registrationOf(id) {
  const registration = registrations.find((candidate) => candidate.id === id);
  if (!registration)
    throw new import_chunk_NHTSUELF.BreakwaterError(`This version of Breakwater does not support the language "${id}". Upgrade Breakwater.`);
  return registration;
}
var loadLanguage = (0, import_chunk_ZK5EV5ZG.memoize)((id) => registrationOf(id).load());
async function allRules() {
  const languages = await Promise.all(registrations.map(({ id }) => loadLanguage(id)));
  return [...coreRules, ...languages.flatMap(({ rules }) => rules)];
}
var findRule = (0, import_chunk_ZK5EV5ZG.memoize)(async (id) => {
  const registration = registrations.find(({ rulePrefix }) => id.startsWith(`${rulePrefix}/`));
  const rules = registration ? (await loadLanguage(registration.id)).rules : coreRules;
  return rules.find((rule) => rule.id === id);
});
async function unknownRuleMessage(id) {
  const { didYouMean } = await Promise.resolve().then(() => __toESM(require("./suggest-KM5DU52Y.cjs")));
  const ids = (await allRules()).map((rule) => rule.id);
  return `There is no rule "${id}".${didYouMean(id, ids)} Run "breakwater explain" to list the rules.`;
}
