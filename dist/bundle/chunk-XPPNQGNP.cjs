"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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
  aboutCompared: () => aboutCompared,
  acknowledgeByExternalTools: () => acknowledgeByExternalTools,
  applySuppressions: () => applySuppressions,
  baselinePath: () => baselinePath,
  betweenTargets: () => betweenTargets,
  breaksPhrase: () => breaksPhrase,
  bumpOf: () => bumpOf,
  canAcceptWithBaselines: () => canAcceptWithBaselines,
  code: () => code,
  compareProjects: () => compareProjects,
  couldNotCheck: () => couldNotCheck,
  coverageOf: () => coverageOf,
  createContext: () => createContext,
  editedSettings: () => editedSettings,
  emptyListing: () => emptyListing,
  explanation: () => explanation,
  externalToolFilesIn: () => externalToolFilesIn,
  fenced: () => fenced,
  formatListing: () => formatListing,
  formatSnapshots: () => formatSnapshots,
  gapsIn: () => gapsIn,
  grade: () => grade,
  greatestBump: () => greatestBump,
  hasFailure: () => hasFailure,
  hasFindings: () => hasFindings,
  headline: () => headline,
  isListing: () => isListing,
  judge: () => judge,
  locate: () => locate,
  mergeSharedEdits: () => mergeSharedEdits,
  mostSevereFirst: () => mostSevereFirst,
  newDisagreements: () => newDisagreements,
  omissionLines: () => omissionLines,
  parseListing: () => parseListing,
  pendingChanges: () => pendingChanges,
  printable: () => printable,
  prose: () => prose,
  readInput: () => readInput,
  readingNotes: () => readingNotes,
  registrationFor: () => registrationFor,
  renderMarkdown: () => renderMarkdown,
  renderReport: () => renderReport,
  renderText: () => renderText,
  require_picocolors: () => require_picocolors,
  severityCounts: () => severityCounts,
  severityTitles: () => severityTitles,
  staleNote: () => staleNote,
  staleSuppressions: () => staleSuppressions,
  suppressionFor: () => suppressionFor,
  targetComparison: () => targetComparison,
  unreadIn: () => unreadIn,
  unreadSubmodules: () => unreadSubmodules,
  verdictIcons: () => verdictIcons,
  versionViolations: () => versionViolations,
  withContext: () => withContext,
  withLabel: () => withLabel
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_util = require("node:util");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_promises2 = require("node:fs/promises");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_promises3 = require("node:fs/promises");
var import_node_os2 = require("node:os");
var import_node_path3 = require("node:path");
var import_promises4 = require("node:fs/promises");
var import_node_path4 = require("node:path");
var import_node_os3 = require("node:os");
var import_node_path5 = require("node:path");
var require_picocolors = (0, import_chunk_I3UVOPCV.__commonJS)({
  "node_modules/picocolors/picocolors.js"(exports, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});
function applySuppressions(changes, entries, path) {
  const reasons = new Map(entries.map(({ fingerprint, reason }) => [fingerprint, reason]));
  return changes.map((change) => {
    const reason = reasons.get(change.fingerprint);
    if (reason === void 0 || change.rule === import_chunk_HBHZKFUZ.baseUnreadable.id) return change;
    return { ...change, acknowledgedBy: "suppression", acknowledgedIn: path, reason };
  });
}
function staleSuppressions(changes, entries) {
  const current = new Set(changes.map(({ fingerprint }) => fingerprint));
  return entries.filter(({ fingerprint }) => !current.has(fingerprint));
}
function suppressionFor(change, reason) {
  const { project, id, rule, severity, targets, before, after, fingerprint } = change;
  return {
    project,
    id,
    rule,
    severity,
    targets,
    before: before ?? void 0,
    after: after ?? void 0,
    reason,
    fingerprint
  };
}
function needsAcknowledging(change, failOn) {
  if (change.acknowledgedBy) return false;
  if (change.rule === import_chunk_HBHZKFUZ.baseUnreadable.id) return true;
  return failOn === "any" || failOn === "breaking" && change.severity !== "compatible";
}
function pendingChanges({ changes, failOn }) {
  return changes.filter((change) => needsAcknowledging(change, failOn));
}
function canAcceptWithBaselines(report) {
  return !pendingChanges(report).some(({ unlisted }) => unlisted);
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
  if (hasFailure(report) || pending.some(({ rule }) => rule === import_chunk_HBHZKFUZ.baseUnreadable.id)) return "incomplete";
  return pending.length > 0 || report.violations.length > 0 ? "fail" : "pass";
}
function couldNotCheck(error, failOn) {
  const projects = error instanceof import_chunk_7TR6RK4Z.NoProjectError ? error.projects : [];
  return judge({ failOn, projects, problems: [{ project: null, kind: "failed", message: (0, import_chunk_NHTSUELF.messageOf)(error) }] });
}
function withLabel(report, approval, approved) {
  const changes = report.changes.map((change) => {
    if (change.acknowledgedBy && change.acknowledgedBy !== "label") return change;
    return { ...change, acknowledgedBy: approved.has(change.fingerprint) ? "label" : null };
  });
  return judge({ ...report, changes, approval });
}
var bumps = ["major", "minor", "none"];
function greatestBump(candidates) {
  return bumps.find((bump) => candidates.includes(bump)) ?? "none";
}
function isHigher(left, right) {
  return bumps.indexOf(left) < bumps.indexOf(right);
}
function bumpOf(changes) {
  return greatestBump(changes.map((change) => change.bump ?? bumpFor(change, void 0)));
}
function bumpFor({ severity }, version) {
  const isBelowOne = version !== void 0 && /^v?0\.(?!0\.0(\D|$))/.test(version);
  return severity === "breaking" && !isBelowOne ? "major" : "minor";
}
async function missedVersion(released, next, bump) {
  const { default: coerce } = await Promise.resolve().then(() => __toESM(require("./coerce-72TYYR2M.cjs")));
  const from = coerce(released, { includePrerelease: true });
  const to = coerce(next);
  if (!from || !to || bump === "none") return void 0;
  const lowest = from.inc(bump);
  return to.compare(lowest) < 0 ? lowest.version : void 0;
}
var verdictIcons = { pass: "\u2705", fail: "\u274C", incomplete: "\u26A0\uFE0F" };
var severityTitles = { breaking: "Breaking", review: "To review", compatible: "Compatible" };
function headline(report) {
  const { verdict, changes, violations, problems } = report;
  const pending = pendingChanges(report).length;
  if (verdict === "incomplete") return "Could not check the public API";
  if (pending > 0) return `${(0, import_chunk_WZGND2K7.plural)(pending, "public API change")} ${pending === 1 ? "needs" : "need"} acknowledging`;
  if (violations.length > 0) return "The public API check failed";
  if (changes.length === 0)
    return problems.length > 0 ? "No public API changes in what could be checked" : "No public API changes";
  const state = changes.every((change) => change.acknowledgedBy) ? "acknowledged" : "none blocking";
  return `${(0, import_chunk_WZGND2K7.plural)(changes.length, "public API change")}, ${state}`;
}
function severityCounts(changes) {
  return import_chunk_NE4ZHWKH.severities.flatMap((severity) => {
    const count = changes.filter((change) => change.severity === severity).length;
    return count > 0 ? [`${(0, import_chunk_WZGND2K7.numeral)(count)} ${severityTitles[severity].toLowerCase()}`] : [];
  });
}
function explanation({ between, message }) {
  return between ? `From ${between[0]} to ${between[1]}: ${message}` : message;
}
function breaksPhrase({
  breaks,
  severity,
  kind,
  message = ""
}) {
  if (severity === "compatible") return "";
  const isSure = severity === "breaking";
  const [source, binary, behavior] = import_chunk_NE4ZHWKH.breakKinds.map((each) => breaks.includes(each));
  if (!binary && !behavior && /no longer compiles?\b|\bwarnings?\b/.test(message)) return "";
  const affected = kind === "removed" ? "Code that uses it" : "Affected code";
  const atBuild = isSure ? `${affected} no longer compiles` : "Some existing code may no longer compile";
  const atLoad = isSure ? "existing binaries fail" : "existing binaries may fail";
  return [
    source && `${atBuild}${binary ? `, and ${atLoad}` : ""}.`,
    binary && !source && (isSure ? "Callers must be recompiled." : "Callers may need to be recompiled."),
    behavior && `Existing code ${isSure ? "behaves" : "may behave"} differently.`
  ].filter(Boolean).join(" ");
}
function bumpPhrase({ changes, bump }, emphasis = "") {
  return isHigher(bump, bumpOf(changes)) ? [] : [`calls for a ${emphasis}${bump}${emphasis} version`];
}
function targetNames({ targets }) {
  return targets.join() === "default" ? "" : targets.join(", ");
}
function acknowledgementPhrase({ acknowledgedBy, acknowledgedIn, reason }) {
  if (acknowledgedBy === "suppression") return reason ? `Suppressed: ${reason}` : `Suppressed in ${acknowledgedIn}.`;
  if (acknowledgedBy === "baseline") return `Acknowledged in ${acknowledgedIn}.`;
  return acknowledgedBy ? "Approved by the label." : "";
}
function splitMessage({ message, symbols = [] }) {
  const [first = "", ...rest] = message.split("\n");
  return [first, [...rest, ...symbols]];
}
function printable(text) {
  return text.replace(/\s*[\t\r\n]\s*/g, " ").replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
var longestLine = 1e3;
var zeroWidthSpace = "&#8203;";
function clipped(text) {
  const line = printable(text);
  return line.length > longestLine ? `${line.slice(0, longestLine).replace(new RegExp("\\p{Cs}$", "u"), "")}\u2026` : line;
}
function longestBacktickRun(text) {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function prose(text) {
  return escaped(clipped(text).trim());
}
function proseWithCode(text) {
  const parts = clipped(text).trim().split(/(?<!`)`([^`]+)`(?!`)/);
  if (parts.some((part) => part.includes("`"))) return prose(text);
  return parts.map((part, index) => index % 2 === 0 ? escaped(part) : code(part)).join("");
}
function escaped(text) {
  return text.replace(
    /[\\`*_[\]<>&|~$]|^[-+=#]|(?<=^\d+)[.)]/g,
    (mark) => ({ "<": "&lt;", ">": "&gt;", "&": "&amp;" })[mark] ?? `\\${mark}`
  ).replace(/@(?=[\w\\])|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+\\-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`);
}
function code(text) {
  const line = clipped(text);
  const fence = "`".repeat(longestBacktickRun(line) + 1);
  const padding = fence.length > 1 || line === "" ? " " : "";
  return `${fence}${padding}${line}${padding}${fence}`;
}
function codeBlock(language, lines) {
  return fenced(language, lines.map(clipped).join("\n"));
}
function fenced(language, body) {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(body) + 1));
  return `${fence}${language}
${body}
${fence}`;
}
function htmlCode(text) {
  return `<code>${clipped(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `&#${character.codePointAt(0)};`)}</code>`;
}
function folded(summary2, body) {
  return `<details><summary>${summary2}</summary>

${body}

</details>`;
}
var titles = {
  compared: "Compared",
  unchanged: "Unchanged",
  failed: "Failed",
  skipped: "Skipped"
};
var reasonsInTerminal = 8;
function summary(projects, quote) {
  const sentences2 = Object.entries(titles).flatMap(([status, title]) => {
    const names = projects.filter((project) => project.status === status).map(({ name: name2 }) => quote(name2));
    if (names.length === 0) return [];
    return `${title}: ${status === "skipped" ? (0, import_chunk_WZGND2K7.numeral)(names.length) : (0, import_chunk_WZGND2K7.andMore)(names)}.`;
  });
  return sentences2.join(" ");
}
function omissions(projects) {
  const of = (wanted) => projects.filter(({ status, reason }) => status === wanted && reason);
  return [...of("compared"), ...of("skipped")];
}
function omissionLines(projects) {
  const groups = [...(0, import_chunk_ZK5EV5ZG.groupBy)(omissions(projects), ({ status, reason }) => `${status} ${reason}`).values()];
  const lines = groups.slice(0, reasonsInTerminal).map((group) => {
    const [{ status, reason }] = group;
    const names = (0, import_chunk_WZGND2K7.andMore)(group.map(({ name: name2, path }) => status === "skipped" && path || name2));
    return printable(`  ${status === "skipped" ? "Skipped" : "Partly compared"} ${names}: ${reason}`);
  });
  const others = groups.slice(reasonsInTerminal).flat().length;
  return others > 0 ? [...lines, `  The JSON report lists ${(0, import_chunk_WZGND2K7.numeral)(others)} more.`] : lines;
}
function coverageLines(projects) {
  return projects.length > 0 ? [summary(projects, printable), ...omissionLines(projects)] : [];
}
function coverageMarkdown(projects, mostRows) {
  const omitted = omissions(projects);
  const rows = omitted.slice(0, mostRows).map(({ name: name2, path, reason }) => `- ${code(name2)}${path ? ` (${prose(path)})` : ""}: ${prose(reason ?? "")}`);
  if (omitted.length > mostRows) rows.push(`- The JSON report lists ${(0, import_chunk_WZGND2K7.numeral)(omitted.length - mostRows)} more.`);
  return [summary(projects, code), rows.length > 0 ? folded("What was skipped, and why", rows.join("\n")) : ""];
}
function changesIn(rows) {
  return rows.flatMap(({ changes, renamedTo }) => renamedTo ? [...changes, renamedTo] : changes);
}
function severityOf({ changes }) {
  return changes[0].severity;
}
function isAboutProject({ rule }) {
  return (0, import_chunk_HBHZKFUZ.findCoreRule)(rule) !== void 0;
}
function rowsOf(changes) {
  const renames = probableRenames(changes);
  const additions = new Set(renames.values());
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(
    changes.filter((change) => !additions.has(change)),
    ({ project, targets, id, before, after }) => JSON.stringify([project, targets, id, before, after])
  );
  return [...groups.values()].map((group) => ({
    changes: group,
    renamedTo: group.map((change) => renames.get(change)).find(Boolean)
  }));
}
function probableRenames(changes) {
  const candidates = changes.filter(({ kind, between }) => kind !== "changed" && !between);
  const pairs = [...(0, import_chunk_ZK5EV5ZG.groupBy)(candidates, shapeOf)].flatMap(([shape, group]) => {
    const [removed, added] = ["removed", "added"].map((wanted) => group.find(({ kind }) => kind === wanted));
    const isRename = shape && group.length === 2 && removed && added && removed.symbol !== added.symbol;
    return isRename ? [[removed, added]] : [];
  });
  return new Map(pairs);
}
function shapeOf({ project, scope, targets, symbol, before, after, members = [] }) {
  const { owner, name: name2 } = splitSymbol(symbol);
  const bareName = /^[\p{ID_Continue}$]+/u.exec(name2)?.[0];
  const text = before ?? after;
  if (!bareName || !text || text === symbol) return "";
  const lines = [text, ...members].map(
    (line) => line.replace(/[\p{ID_Continue}$]+/gu, (word) => word === bareName ? "" : word)
  );
  return JSON.stringify([project, scope, targets, owner, lines.sort()]);
}
function splitSymbol(symbol) {
  let [depth, cut] = [0, -1];
  for (let index = 0; index < symbol.length && (depth > 0 || !' "/'.includes(symbol.charAt(index))); index++) {
    const character = symbol.charAt(index);
    if (character === "." && depth === 0 && index > 0) cut = index;
    depth += Number("<[(".includes(character)) - Number(">])".includes(character));
  }
  return { owner: symbol.slice(0, Math.max(cut, 0)), name: symbol.slice(cut + 1) };
}
var severityIcons = { breaking: "\u{1F534}", review: "\u{1F7E1}", compatible: "\u{1F7E2}" };
var longestInline = 100;
function rowMarkdown(row, style) {
  const { changes, renamedTo } = row;
  const [first] = changes;
  const { before, after, symbol } = first;
  const targets = targetNames(first);
  const remarks = [
    targets && targets !== style.targets && targets !== symbol && !first.between ? `Affects ${prose(targets)}.` : "",
    ...(0, import_chunk_ZK5EV5ZG.unique)(changes.map((it) => it.acknowledgedBy === "suppression" ? prose(acknowledgementPhrase(it)) : ""))
  ];
  const icon = style.isReleaseNote ? "" : `${severityIcons[severityOf(row)]} `;
  const saysItAll = isShortAddition(first) || isAboutProject(first) && (before ?? after) === symbol;
  const diff = saysItAll ? [] : diffLines(before, renamedTo?.after ?? after);
  const blocks = [
    icon + [...sentences(row, style), ...remarks].filter(Boolean).join(" "),
    diff.length > 0 ? codeBlock("diff", diff) : "",
    renamedTo ? "" : membersFold(first),
    style.isReleaseNote ? "" : adviceFold(changes, style)
  ];
  const text = blocks.filter(Boolean).join("\n\n");
  return `- ${text.replace(/\n(?=.)/g, "\n  ")}`;
}
function isPlainAddition(change) {
  return change.kind === "added" && change.severity === "compatible" && !isAboutProject(change) && !change.between;
}
function isShortAddition(change) {
  return isPlainAddition(change) && (change.after?.length ?? Infinity) <= longestInline;
}
function sentences({ changes, renamedTo }, style) {
  const [first] = changes;
  const own = name(first, style);
  if (renamedTo) return [`${own} was probably renamed to ${name(renamedTo, style)}.`, whoBreaks(changes)];
  if (isShortAddition(first)) {
    const text = declaration(first.after ?? "");
    return [
      text.includes(first.symbol) ? `Added ${name({ ...first, symbol: text }, style)}` : `Added ${own}: ${code(text)}`
    ];
  }
  if (isPlainAddition(first)) return [`Added ${own}:`];
  const [start = "", ...others] = (0, import_chunk_ZK5EV5ZG.unique)(changes.map(explanation));
  const subject = `${first.symbol} `;
  const opening = start.startsWith(subject) ? `${own} ${prose(start.slice(subject.length))}` : `${own}: ${prose(start)}`;
  return [opening, ...others.map(prose), whoBreaks(changes)];
}
function name(change, { linkTo, isReleaseNote }) {
  const { symbol, location, severity } = change;
  const text = severity === "compatible" ? code(symbol) : `**${code(symbol)}**`;
  if (isReleaseNote || !location) return text;
  const link = linkTo?.(change);
  return link ? `[${text}](${link})` : `${text} (${prose(`${location.path}:${location.line}`)})`;
}
function whoBreaks(changes) {
  const { severity, kind } = changes[0];
  const worst = changes.filter((change) => change.severity === severity);
  const message = worst.map((change) => change.message).join(" ");
  return breaksPhrase({ severity, kind, message, breaks: worst.flatMap((change) => change.breaks) });
}
function declaration(text) {
  return text.replace(/(?: =| &|:)? \{ \.\.\. \}/, "");
}
function diffLines(before, after) {
  if (before === after) return before === null ? [] : [`  ${before}`];
  if (before !== null && after !== null) return [`- ${before}`, `+ ${after}`];
  return [before === null ? `+ ${declaration(after ?? "")}` : `- ${declaration(before)}`];
}
function membersFold({ members, kind }) {
  if (!members) return "";
  const lines = members.map((line) => `${kind === "added" ? "+" : "-"} ${declaration(line)}`);
  const count = `${members.length < import_chunk_NE4ZHWKH.mostMembers ? "" : "the first "}${(0, import_chunk_WZGND2K7.plural)(members.length, "line")}`;
  return folded(`What was ${kind} (${count})`, codeBlock("diff", lines));
}
function adviceFold(changes, { linkToRule, advised = /* @__PURE__ */ new Set() }) {
  const open = changes.filter(({ severity, acknowledgedBy }) => severity !== "compatible" && !acknowledgedBy);
  const paragraphs = open.map(({ advice, rule }) => {
    const link = /^[a-z]+\/[a-z\d-]+$/.test(rule) && linkToRule?.(rule);
    return `${proseWithCode(advice)} Rule: ${link ? `[${code(rule)}](${link})` : code(rule)}`;
  });
  const summary2 = open[0]?.severity === "breaking" ? "How to avoid the break" : "What to consider";
  const news = (0, import_chunk_ZK5EV5ZG.unique)(paragraphs).filter((paragraph) => !advised.has(paragraph));
  for (const paragraph of news) advised.add(paragraph);
  return news.length > 0 ? folded(summary2, news.join("\n\n")) : "";
}
function listOf(items) {
  return items.join(items.some((item) => item.includes("\n")) ? "\n\n" : "\n");
}
var unfoldedRows = 10;
var tableRows = 30;
var releaseTitles = {
  breaking: "Breaking changes",
  review: "Possibly breaking changes",
  compatible: "Compatible changes"
};
function projectTable(changes) {
  const projects = [...(0, import_chunk_ZK5EV5ZG.groupBy)(changes.flatMap(import_chunk_NE4ZHWKH.forEachProject), ({ project }) => project)];
  const header2 = import_chunk_NE4ZHWKH.severities.map((severity) => `${severityIcons[severity]} ${severityTitles[severity]}`);
  const rows = projects.slice(0, tableRows).map(([project, own]) => {
    const counts = import_chunk_NE4ZHWKH.severities.map((wanted) => own.filter(({ severity }) => severity === wanted).length);
    return [htmlCode(project.slice(0, 100)), ...counts.map((count) => count > 0 ? (0, import_chunk_WZGND2K7.numeral)(count) : ""), bumpOf(own)];
  });
  if (projects.length > tableRows) rows.push([`and ${(0, import_chunk_WZGND2K7.numeral)(projects.length - tableRows)} more`, "", "", "", ""]);
  const table = [["Project", ...header2, "Version"], ["---", "--:", "--:", "--:", "---"], ...rows];
  return table.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function reviewSections(rows, room, layout) {
  const listed = rows.slice(0, room);
  const cut = listed.length > unfoldedRows + 2 ? unfoldedRows : listed.length;
  const unfolded = byProject(listed.slice(0, cut));
  return [
    ...[...unfolded].flatMap(([project, own]) => projectSection(project, own, layout)),
    ...[...byProject(listed.slice(cut))].map(([project, own]) => {
      const count = (0, import_chunk_WZGND2K7.plural)(changesIn(own).length, unfolded.has(project) ? "more change" : "change");
      const summary2 = `${severityIcons[severityOf(own[0])]} ${count}`;
      return folded(
        layout.hasSeveralProjects ? `${summary2} in ${htmlCode(project)}` : summary2,
        projectSection(project, own, { ...layout, hasSeveralProjects: false }).filter(Boolean).join("\n\n")
      );
    }),
    omission(rows.slice(room))
  ];
}
function releaseSections(rows, room, layout) {
  const targets = new Map([...byProject(rows)].map(([project, own]) => [project, widestTargets(own)]));
  const sections = [...(0, import_chunk_ZK5EV5ZG.groupBy)(rows.slice(0, room), severityOf)].flatMap(([severity, own]) => [
    `### ${releaseTitles[severity]}`,
    ...[...byProject(own)].flatMap(([project, inProject]) => {
      const style = { ...layout, targets: targets.get(project) };
      return [...(0, import_chunk_ZK5EV5ZG.groupBy)(inProject, ({ changes }) => scopeOf(changes[0]))].flatMap(([scope, group]) => {
        const place = (0, import_chunk_ZK5EV5ZG.unique)([layout.hasSeveralProjects ? project : "", scope]).filter(Boolean);
        const needsHeading = place.length > 0 || group.length < inProject.length;
        return [
          needsHeading ? `#### ${(place.length > 0 ? place : [project]).map(code).join(" \xB7 ")}` : "",
          listOf(group.map((row) => rowMarkdown(row, style)))
        ];
      });
    })
  ]);
  return [...sections, omission(rows.slice(room))];
}
function omission(rows) {
  const changes = changesIn(rows);
  if (changes.length === 0) return "";
  const counts = severityCounts(changes).join(", ");
  return `_${(0, import_chunk_WZGND2K7.plural)(changes.length, "more change")} did not fit here (${counts}). The job summary shows up to 1 MB, and the JSON report (the step's \`report\` output) has every change._`;
}
function byProject(rows) {
  return (0, import_chunk_ZK5EV5ZG.groupBy)(rows, ({ changes }) => changes[0].project);
}
function projectSection(project, rows, layout) {
  const targets = widestTargets(rows);
  const style = { ...layout, targets, advised: /* @__PURE__ */ new Set() };
  const owners = new Set(rows.map(({ changes }) => splitSymbol(changes[0].symbol).owner));
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(rows, ({ changes: [change] }) => {
    if (isAboutProject(change)) return "The project";
    const type = owners.has(change.symbol) ? change.symbol : splitSymbol(change.symbol).owner;
    return [type, scopeOf(change)].filter(Boolean).map(code).join(" in ");
  });
  return [
    layout.hasSeveralProjects ? `### ${code(project)}` : "",
    ...[...groups].flatMap(([heading, group]) => [
      groups.size > 1 || heading.startsWith("`") ? `#### ${heading || "Top level"}` : "",
      listOf(group.map((row) => rowMarkdown(row, style)))
    ]),
    targets.includes(",") ? `<sub>Unless noted, these affect ${prose(targets)}.</sub>` : ""
  ];
}
function scopeOf({ scope, project }) {
  return scope === "." || scope === project ? "" : scope;
}
function widestTargets(rows) {
  const changes = rows.map((row) => row.changes[0]).filter(({ between }) => !between);
  const count = (0, import_chunk_ZK5EV5ZG.unique)(changes.flatMap(({ targets }) => targets)).length;
  const widest = changes.find(({ targets }) => targets.length === count);
  return widest ? targetNames(widest) : "";
}
var shownOutputLines = 30;
var shownFiles = 3;
var unfoldedNotes = 3;
function renderMarkdown(report, options = {}) {
  const { maxBytes = Infinity } = options;
  const rows = splitRows(report, options);
  const fits = (room2) => Buffer.byteLength(compose(report, rows, options, room2)) <= maxBytes;
  const all = { changes: Infinity, remarks: Infinity, lines: Infinity, projects: Infinity };
  if (maxBytes === Infinity) return compose(report, rows, options, all);
  const room = { changes: 0, remarks: 1, lines: shownOutputLines, projects: 0 };
  if (!fits(room)) room.lines = 0;
  const remarks = Math.max(report.problems.length, report.violations.length, report.notes.length);
  room.remarks = mostThatFit(remarks, (count) => fits({ ...room, changes: count > 1 ? 10 : 0, remarks: count }));
  room.changes = mostThatFit(report.changes.length, (changes) => fits({ ...room, changes }));
  room.projects = mostThatFit(report.projects.length, (projects) => fits({ ...room, projects }));
  return compose(report, rows, options, room);
}
function mostThatFit(total, fits) {
  let [low, high] = [0, Math.min(total, 16)];
  while (fits(high)) {
    if (high === total) return total;
    [low, high] = [high, Math.min(total, high * 2)];
  }
  while (high - low > 1) {
    const middle = low + high >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
function splitRows({ changes }, { guidance }) {
  const open = changes.filter(({ acknowledgedBy }) => !acknowledgedBy);
  return guidance && open.length > 0 ? { main: rowsOf(open), settled: rowsOf(changes.filter(({ acknowledgedBy }) => acknowledgedBy)) } : { main: rowsOf(changes), settled: [] };
}
function compose(report, rows, options, room) {
  const { guidance, name: name2, title } = options;
  const heading = guidance ? `${verdictIcons[report.verdict]} ${title ?? headline(report)}` : title ?? "API changes";
  const counts = [...severityCounts(report.changes).map((count) => `**${count}**`), ...bumpPhrase(report, "**")];
  const problemsOf = (isUnchecked) => report.problems.filter(({ kind }) => kind === "unchecked" === isUnchecked);
  const unchecked = problemsOf(true);
  const blocks = [
    `## ${heading}${name2 ? ` (${prose(name2)})` : ""}`,
    report.changes.length > 0 ? counts.join(" \xB7 ") : guidance || title ? "" : `${headline(report)}.`,
    changesSeveralProjects(report) ? projectTable(report.changes) : "",
    approvalLine(report, guidance),
    guidance ? filesLine(report) : "",
    ...remarkBlocks(problemsOf(false), "", room),
    ...remarkBlocks(report.violations, "diff", room),
    ...guidance ? howToAcknowledge(report, guidance) : [],
    ...noteBlocks(report, room),
    ...changeBlocks(report, rows, options, room.changes),
    unchecked[0] ? folded("\u26A0\uFE0F Some of the API was not checked", remarkBlocks(unchecked, "", room).join("\n\n")) : "",
    ...guidance || title ? coverageMarkdown(report.projects, room.projects) : []
  ];
  return `${blocks.filter(Boolean).join("\n\n")}
`;
}
function changesSeveralProjects({ changes }) {
  return changes.some(({ project, alsoIn }) => alsoIn ?? project !== changes[0]?.project);
}
function noteBlocks({ notes }, room) {
  const lines = notes.map((note) => ({ project: null, message: printable(note) }));
  const quotes = remarkBlocks(lines, "", room).map((note) => `> ${note}`);
  const others = quotes.slice(unfoldedNotes);
  return [...quotes.slice(0, unfoldedNotes), others[0] ? folded("More notes", others.join("\n\n")) : ""];
}
function changeBlocks(report, { main, settled }, options, room) {
  const { guidance, linkTo, linkToRule } = options;
  const libraries = report.projects.filter(({ status }) => status !== "skipped");
  const layout = { linkTo, linkToRule, hasSeveralProjects: libraries.length > 1 || changesSeveralProjects(report) };
  if (!guidance) return releaseSections(main, room, { ...layout, isReleaseNote: true });
  if (settled.length === 0) return reviewSections(main, room, layout);
  const [open, accepted] = [changesIn(main), changesIn(settled)];
  const byLabel = accepted.every(({ acknowledgedBy }) => acknowledgedBy === "label");
  const isNew = report.approval?.commit && !report.approval.refusal;
  return [
    `### ${isNew ? "New since the approval" : "Not acknowledged"} (${(0, import_chunk_WZGND2K7.numeral)(open.length)})`,
    ...reviewSections(main, room, layout),
    folded(
      `\u2705 ${(0, import_chunk_WZGND2K7.plural)(accepted.length, "change")} already ${byLabel ? "approved" : "acknowledged"}`,
      reviewSections(settled, Math.max(0, room - main.length), layout).filter(Boolean).join("\n\n")
    )
  ];
}
function remarkBlocks(items, language, room) {
  const blocks = items.slice(0, room.remarks).flatMap((item) => {
    const [first, rest] = splitMessage(item);
    const lines = rest.length > room.lines ? [...rest.slice(0, room.lines), `\u2026 and ${rest.length - room.lines} more`] : rest;
    return [
      `${item.project ? `**${code(item.project)}**: ` : ""}${prose(first)}`,
      ...rest[0] ? [codeBlock(language, lines)] : []
    ];
  });
  return items.length > room.remarks ? [...blocks, `_${(0, import_chunk_WZGND2K7.numeral)(items.length - room.remarks)} more like this are in the JSON report._`] : blocks;
}
function approvalLine({ approval, changes }, guidance) {
  if (!approval || !guidance || changes.length === 0) return "";
  if (approval.refusal)
    return `The label ${code(guidance.label)} does not approve these changes. ${prose(approval.refusal)}`;
  const scope = approval.commit ? `at commit ${code(approval.commit.slice(0, 7))}` : "for the whole pull request";
  return `Approved with the label ${code(guidance.label)}${approval.by ? ` by ${code(approval.by)}` : ""} ${scope}.`;
}
function filesLine({ changes }) {
  const files = (0, import_chunk_ZK5EV5ZG.unique)(
    changes.flatMap(({ acknowledgedBy, acknowledgedIn }) => acknowledgedBy && acknowledgedIn || [])
  );
  const more = files.length > shownFiles ? ` and ${(0, import_chunk_WZGND2K7.plural)(files.length - shownFiles, "more file")}` : "";
  return files.length > 0 ? `Acknowledged in ${files.slice(0, shownFiles).map(code).join(", ")}${more}.` : "";
}
function howToAcknowledge(report, { label, updateCommand, patchCommand }) {
  const pending = pendingChanges(report);
  if (pending.length === 0) return [];
  const byLabel = report.approval ? `remove the label ${code(label)} and add it again` : `add the label ${code(label)}`;
  const start = `**To accept ${pending.length === 1 ? "this change" : "these changes"},** ${byLabel}`;
  if (!canAcceptWithBaselines(report)) return [`${start}.`];
  const steps = [
    "Run this command, and commit the files that it writes:",
    codeBlock("sh", [updateCommand]),
    ...patchCommand ? ["Or apply the files that this run prepared:", codeBlock("sh", [patchCommand])] : []
  ];
  return [`${start}, or update the baselines.`, folded("How to update the baselines", steps.join("\n\n"))];
}
function targetComparison(fields) {
  return { unchecked: [], acknowledged: /* @__PURE__ */ new Map(), ...fields };
}
function isComparison(outcome) {
  return Boolean(outcome.old && outcome.new && !(0, import_chunk_HBHZKFUZ.findCoreRule)(outcome.findings[0]?.rule));
}
function hasFindings({ findings }) {
  return findings.length > 0;
}
async function compareProjects({ old, new: next }, isPartial = false) {
  if (!old)
    return wholeTargets(next, next.snapshots, "new", import_chunk_HBHZKFUZ.projectAdded, () => ["is a new library.", next.name]);
  if (!next && old.error) {
    const finding = (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.projectRemoved, {
      symbol: old.name,
      message: `${old.name} was removed.`,
      before: old.name
    });
    return [targetComparison({ api: old, target: "unknown", findings: [finding] })];
  }
  if (!next)
    return wholeTargets(old, old.snapshots, "old", import_chunk_HBHZKFUZ.projectRemoved, () => ["is no longer a library.", old.name]);
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(next.language);
  const outcomes = [];
  const named = (api, target) => api.snapshots.find((item) => item.target === target);
  const hasUnknownTarget = ({ target }) => language.isUnknownTarget?.(target) ?? false;
  const knowsTargets = !isPartial && ![...old.snapshots, ...next.snapshots].some(hasUnknownTarget);
  const unread = [...(0, import_chunk_IHRZQ3FY.unreadTargets)(old), ...(0, import_chunk_IHRZQ3FY.unreadTargets)(next)];
  const isRead = ({ target }) => !unread.includes(target);
  const added = next.snapshots.filter(isRead).filter(({ target }) => !named(old, target));
  const dropped = [];
  for (const before of old.snapshots.filter(isRead)) {
    const { target } = before;
    const served = named(next, target) ?? named(next, servingTarget(language, target, next));
    if (!served) dropped.push(before);
    const after = served ?? added[0] ?? (knowsTargets ? void 0 : next.snapshots[0]);
    if (!after) continue;
    const sides = { api: next, oldApi: old, target, old: before, new: after };
    const { findings, unchecked } = language.compare(before, after);
    outcomes.push(targetComparison({ ...sides, findings, unchecked }));
    const renamed = renamings(old, next, target, knowsTargets ? served?.target : void 0);
    if (renamed.length > 0) outcomes.push(targetComparison({ ...sides, findings: renamed }));
  }
  if (!knowsTargets) return outcomes;
  return [
    ...outcomes,
    ...await wholeTargets(old, dropped, "old", import_chunk_HBHZKFUZ.targetRemoved, (target) => ["is no longer a target.", target]),
    ...await wholeTargets(next, added, "new", import_chunk_HBHZKFUZ.targetAdded, (target) => ["is a new target.", target])
  ];
}
function servingTarget(language, target, { snapshots }) {
  const available = snapshots.map((snapshot) => snapshot.target);
  return language.servingTarget?.(target, available);
}
function renamings(old, next, target, serving) {
  const changed = (rule, before, after, verb) => after === void 0 || after === before ? [] : [(0, import_chunk_HBHZKFUZ.coreFinding)(rule, { symbol: before, message: `${before} is now ${verb} ${after}.`, before, after })];
  return [
    ...changed(import_chunk_HBHZKFUZ.projectRenamed, old.name, next.name, "named"),
    ...changed(import_chunk_HBHZKFUZ.targetReplaced, target, serving, "served by")
  ];
}
function wholeTargets(api, snapshots, side, rule, describe2) {
  return Promise.all(
    snapshots.map(async (snapshot) => {
      const [predicate, symbol] = describe2(snapshot.target);
      const lines = [...(await (0, import_chunk_IHRZQ3FY.listingOf)(snapshot)).canonical];
      const finding = (0, import_chunk_HBHZKFUZ.coreFinding)(rule, {
        symbol,
        message: `${symbol} ${predicate}`,
        location: api.project && { path: api.project.path, line: 1 },
        ...side === "old" ? { before: symbol, oldLines: lines } : { after: symbol, newLines: lines }
      });
      return targetComparison({ api, target: snapshot.target, [side]: snapshot, findings: [finding] });
    })
  );
}
function betweenTargets(api, comparison) {
  return targetComparison({ ...comparison, api, target: comparison.new.target, builtFor: comparison.old.target });
}
async function newDisagreements(old, next, strict) {
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(next.language);
  const disagreements = async (api) => api && api.snapshots.length > 1 ? await language.compareTargets?.(api.snapshots, { strict }) ?? [] : [];
  const unread = (0, import_chunk_IHRZQ3FY.unreadTargets)(old);
  const current = (await disagreements(next)).filter(
    (found) => found.findings.length > 0 && !unread.includes(found.old.target) && !unread.includes(found.new.target)
  );
  if (current.length === 0) return [];
  const isKnownTarget = (target) => old?.snapshots.some((snapshot) => snapshot.target === target);
  const keyOf = (pair, { rule, id, subject }) => JSON.stringify([pair, rule, id, subject]);
  const known = /* @__PURE__ */ new Set();
  for (const comparison of await disagreements(old)) {
    const pair = `${comparison.old.target} ${comparison.new.target}`;
    for (const finding of comparison.findings) known.add(keyOf(pair, finding)).add(keyOf("", finding));
  }
  return current.map((comparison) => {
    const targets = [comparison.old.target, comparison.new.target];
    const pair = targets.every(isKnownTarget) ? targets.join(" ") : "";
    const findings = comparison.findings.filter((finding) => !known.has(keyOf(pair, finding)));
    return betweenTargets(next, { ...comparison, findings });
  });
}
async function acknowledgeByExternalTools(outcomes, source) {
  const filesFor = (0, import_chunk_ZK5EV5ZG.memoize)(async (language) => {
    const pattern = (0, import_chunk_ECMKKUT2.registrationOf)(language).externalToolFiles;
    return pattern ? source(pattern) : [];
  });
  for (const outcome of outcomes) {
    const comparison = comparisonIn(outcome);
    if (!comparison) continue;
    const { language: id, project } = outcome.api;
    const files = await filesFor(id);
    if (files.length === 0) continue;
    const found = await (await (0, import_chunk_ECMKKUT2.loadLanguage)(id)).acknowledgeByExternalTools?.(comparison, files, project);
    for (const [finding, acknowledgement] of found ?? []) outcome.acknowledged.set(finding, acknowledgement);
  }
}
function comparisonIn(outcome) {
  const { old, findings, unchecked } = outcome;
  if (old && findings[0]?.rule === import_chunk_HBHZKFUZ.targetRemoved.id) return { old, new: old, findings, unchecked };
  return isComparison(outcome) ? outcome : void 0;
}
function externalToolFilesIn(base, head) {
  return async (pattern) => {
    const files = [];
    for (const path of (0, import_chunk_ZK5EV5ZG.unique)([...base.files, ...head.files]).filter((file) => pattern.test(file))) {
      files.push({ path, before: await base.read(path), after: await head.read(path) });
    }
    return files;
  };
}
function aboutCompared(entries, outcomes) {
  const compared = new Set(outcomes.map(({ api }) => api.label));
  return entries.filter(({ project }) => compared.has(project));
}
function staleNote({ id, rule, fingerprint }, path) {
  const name2 = id && rule ? `${id} (${rule})` : fingerprint;
  return `The suppression of ${name2} in ${path} matches no change. To remove it, run "breakwater suppress --prune --against RELEASE".`;
}
function unreadIn({ old, new: next }) {
  const spots = { outcomes: [], problems: [] };
  if (!next) return spots;
  const [before, after] = [(0, import_chunk_IHRZQ3FY.unreadParts)(old), (0, import_chunk_IHRZQ3FY.unreadParts)(next)];
  for (const [key, part] of new Map([...before, ...after])) {
    const wasBuilt = part.kind === "target" && old?.snapshots.some(({ target }) => target === part.name);
    const message = after.has(key) ? part.message : `At the base: ${part.message}`;
    spots.problems.push({ project: next.label, kind: wasBuilt ? "failed" : "unchecked", message });
    if (!old || wasBuilt) continue;
    const stamps = [before.get(key)?.stamp, after.get(key)?.stamp];
    const isSame = ([left, right]) => left !== void 0 && left === right;
    if (isSame(stamps) || isSame([old.inputsDigest, next.inputsDigest])) continue;
    spots.outcomes.push(outcomeOf(next, part.kind === "target" ? part.name : void 0, unreadFinding(part, stamps)));
  }
  return spots;
}
function unreadSubmodules(paths, [api]) {
  return {
    outcomes: paths.flatMap(
      (name2) => api ? outcomeOf(api, void 0, unreadFinding({ kind: "submodule", name: name2 }, [])) : []
    ),
    problems: paths.map((path) => ({
      project: null,
      kind: "unchecked",
      message: `The submodule ${path} changed but is not checked out, so API that comes from it was not compared. ${import_chunk_7TR6RK4Z.submoduleHint}`
    }))
  };
}
function unreadFinding({ kind, name: name2 }, stamps) {
  return (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.partUnread, {
    symbol: name2,
    id: `${kind} ${name2}`,
    // An approval of one upgrade of a dependency does not cover the next.
    subject: stamps.some(Boolean) ? (0, import_chunk_LGX3UKHF.sha256)(stamps.join("\0")).slice(0, 12) : void 0,
    message: `The ${kind} ${name2} could not be read, and its API may have changed.`
  });
}
var settingKeys = {
  targets: "targets",
  build: "build",
  assemblies: "assemblies",
  properties: "properties",
  entryPoints: "entry-points"
};
function editedSettings(old, next) {
  return Object.entries(settingKeys).flatMap(([field, key]) => {
    const [before, after] = [old, next].map(({ project }) => project?.settings?.[field]);
    if ((0, import_node_util.isDeepStrictEqual)(before, after)) return [];
    if (field === "targets" && Array.isArray(before) && Array.isArray(after)) {
      if (before.every((target) => after.includes(target))) return [];
    }
    const shown = (value) => value === void 0 ? void 0 : `${key}: ${JSON.stringify(value)}`;
    const finding = (0, import_chunk_HBHZKFUZ.coreFinding)(import_chunk_HBHZKFUZ.settingsChanged, {
      symbol: next.name,
      subject: key,
      message: `The setting "${key}" of ${next.name} changed in the config.`,
      before: shown(before),
      after: shown(after)
    });
    return [outcomeOf(next, void 0, finding)];
  });
}
function outcomeOf(api, target, finding) {
  const location = api.project && { path: api.project.path, line: 1 };
  const findings = [{ ...finding, location }];
  return targetComparison({ api, target: target ?? api.snapshots[0]?.target ?? "unknown", findings });
}
function coverageOf(pair, problems, surface) {
  const { name: name2, label, language, project } = pair.new ?? pair.old;
  const entry = { name: name2, path: project?.path ?? "", language };
  const failure = problems.find((problem) => problem.project === label && problem.kind !== "unchecked");
  if (failure) return { ...entry, status: "failed", reason: (0, import_chunk_WZGND2K7.firstLine)(failure.message) };
  const { targets, entryPoints } = project?.settings ?? {};
  const unread = (0, import_chunk_ZK5EV5ZG.unique)([pair.old, pair.new].flatMap((api) => [...(0, import_chunk_IHRZQ3FY.unreadParts)(api).keys()]));
  const excluded = [...surface.excludeScopes, ...surface.excludeTypes];
  const omissions2 = [
    unread.length > 0 && `Could not read the ${(0, import_chunk_WZGND2K7.andMore)(unread)}.`,
    targets && `The config limits it to ${(0, import_chunk_WZGND2K7.andMore)(targets, 10)}.`,
    entryPoints && `The config limits it to the entry points ${(0, import_chunk_WZGND2K7.andMore)(
      Object.keys(entryPoints).map((subpath) => `"${subpath}"`),
      10
    )}.`,
    excluded.length > 0 && `The settings exclude ${(0, import_chunk_WZGND2K7.andMore)(excluded, 10)}.`
  ];
  return { ...entry, status: "compared", reason: omissions2.filter(Boolean).join(" ") || null };
}
function readingNotes(pairs) {
  const snapshots = pairs.flatMap((pair) => [pair.new, pair.old].flatMap((api) => api?.snapshots ?? []));
  return (0, import_chunk_ZK5EV5ZG.unique)(snapshots.flatMap(({ notes = [] }) => notes));
}
function mostSevereFirst(left, right) {
  return import_chunk_NE4ZHWKH.severities.indexOf(left.severity) - import_chunk_NE4ZHWKH.severities.indexOf(right.severity) || (0, import_chunk_WZGND2K7.compareText)(left.project, right.project) || (0, import_chunk_WZGND2K7.compareText)(left.scope, right.scope) || (0, import_chunk_WZGND2K7.compareText)(left.symbol, right.symbol) || (0, import_chunk_WZGND2K7.compareText)(left.id, right.id) || (0, import_chunk_WZGND2K7.compareText)(left.rule, right.rule) || (0, import_chunk_WZGND2K7.compareText)(left.fingerprint, right.fingerprint);
}
function uncheckedProblems(outcomes) {
  const all = outcomes.flatMap(({ api, unchecked }) => unchecked.map((item) => ({ project: api.label, ...item })));
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(all, ({ project, message }) => `${project}\0${message}`).values()].map((group) => {
    const [{ project, message }] = group;
    const symbols = (0, import_chunk_ZK5EV5ZG.unique)(group.flatMap((item) => item.symbols ?? [])).sort();
    return { project, kind: "unchecked", message, symbols: symbols.length > 0 ? symbols : void 0 };
  });
}
async function gapsIn(apis) {
  const gaps = apis.map(async (api) => {
    const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(api.language);
    const unresolved = api.snapshots.flatMap((snapshot) => language.uncheckedIn?.(snapshot) ?? []);
    const unread = [...(0, import_chunk_IHRZQ3FY.unreadParts)(api).values()].map(({ message }) => ({ message }));
    return { api, unchecked: [...unread, ...unresolved] };
  });
  return uncheckedProblems(await Promise.all(gaps));
}
async function grade(outcomes, overrides) {
  const targetFindings = outcomes.flatMap((outcome) => outcome.findings.map((finding) => ({ outcome, finding })));
  const changes = [];
  for (const [identity, group] of (0, import_chunk_ZK5EV5ZG.groupBy)(targetFindings, identify)) {
    const [{ outcome, finding }] = group;
    const rule = await (0, import_chunk_ECMKKUT2.findRule)(finding.rule);
    if (!rule) throw new Error(`The rule ${finding.rule} is not registered.`);
    const override = rule.id === import_chunk_HBHZKFUZ.baseUnreadable.id ? void 0 : overrides[rule.id];
    if (override === "off") continue;
    const change = toChange(identity, group, rule);
    const isSpared = (0, import_chunk_NE4ZHWKH.isMoreSevere)(rule.severity, change.severity) && override && (0, import_chunk_NE4ZHWKH.isMoreSevere)(override, change.severity);
    if (override && !isSpared) change.severity = override;
    change.bump = bumpFor(change, (outcome.old ?? outcome.new)?.release?.version);
    change.members = await membersOf(group[0]);
    changes.push(change);
  }
  const bumpByProject = new Map(
    [...(0, import_chunk_ZK5EV5ZG.groupBy)(changes, ({ project }) => project)].map(([name2, own]) => [name2, bumpOf(own)])
  );
  changes.sort(mostSevereFirst);
  return { changes, problems: uncheckedProblems(outcomes), bump: bumpOf(changes), bumpByProject };
}
async function membersOf({ outcome, finding }) {
  const [snapshot, lines] = finding.kind === "added" ? [outcome.new, finding.newLines] : [outcome.old, finding.oldLines];
  if (finding.kind === "changed" || lines.length < 2 || !snapshot || !isComparison(outcome)) return void 0;
  const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(snapshot.language);
  const shown = lines.slice(0, import_chunk_NE4ZHWKH.mostMembers);
  const listing = new import_chunk_IHRZQ3FY.ListingLines(shown, language.listsPlaceholders ? language.listWithMarks?.(snapshot, shown) : []);
  return shown.map((line) => listing.readable(line));
}
function identify({ outcome: { api, builtFor, target }, finding }) {
  const { rule, id, subject, before, after } = finding;
  return JSON.stringify([api.language, api.label, builtFor && [builtFor, target], rule, id, subject, before, after]);
}
function toChange(identity, group, rule) {
  const severityOf2 = ({ finding: finding2 }) => finding2.severity ?? rule.severity;
  const { outcome, finding } = group.reduce(
    (mostSevere, other) => (0, import_chunk_NE4ZHWKH.isMoreSevere)(severityOf2(other), severityOf2(mostSevere)) ? other : mostSevere
  );
  const { api, builtFor, target } = outcome;
  const usual = group.filter((each) => !(0, import_chunk_IHRZQ3FY.isExtraTarget)(each.outcome.api, each.outcome.target));
  const deciding = usual.length > 0 ? usual : group;
  const acknowledgements = deciding.map((each) => each.outcome.acknowledged.get(each.finding));
  const acknowledgement = acknowledgements.every(Boolean) ? acknowledgements[0] : void 0;
  const content = deciding.map(
    (one) => JSON.stringify([one.outcome.target, one.finding.oldLines, one.finding.newLines])
  );
  return {
    project: api.label,
    language: api.language,
    targets: builtFor === void 0 ? (0, import_chunk_ZK5EV5ZG.unique)(group.map((one) => one.outcome.target)).sort() : (0, import_chunk_ZK5EV5ZG.unique)([builtFor, target]),
    between: builtFor === void 0 ? void 0 : [builtFor, target],
    scope: finding.scope,
    symbol: finding.symbol,
    id: finding.id,
    subject: finding.subject,
    alsoAffects: finding.alsoAffects,
    kind: finding.kind,
    severity: finding.severity ?? rule.severity,
    breaks: finding.breaks ?? rule.breaks,
    rule: rule.id,
    message: finding.message,
    advice: finding.advice ?? rule.advice,
    before: finding.shown?.before ?? finding.before ?? null,
    after: finding.shown?.after ?? finding.after ?? null,
    location: group.find((one) => one.finding.location)?.finding.location ?? null,
    fingerprint: (0, import_chunk_LGX3UKHF.sha256)(identity + (0, import_chunk_ZK5EV5ZG.unique)(content).sort().join()).slice(0, 24),
    unlisted: finding.unlisted,
    acknowledgedBy: acknowledgement?.by ?? null,
    acknowledgedIn: acknowledgement?.path,
    reason: acknowledgement?.reason
  };
}
var noSources = { files: [], read: () => Promise.resolve(void 0) };
async function locate(outcomes) {
  for (const outcome of outcomes.filter(hasFindings).filter(isComparison)) {
    const { api, oldApi = api } = outcome;
    const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(api.language);
    if (!language.locate || !api.sources) continue;
    const [old, { tree, project }] = await Promise.all([oldApi.sources?.(), api.sources()]);
    await language.locate(outcome, { old: old?.tree ?? noSources, new: tree }, project);
  }
}
async function mergeSharedEdits(changes, outcomes) {
  const folders = /* @__PURE__ */ new Map();
  const sharing = /* @__PURE__ */ new Set();
  for (const { api, old, new: snapshot = old } of outcomes.filter(hasFindings)) {
    const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(api.language);
    if (language.sharesDeclarations) sharing.add(api.language);
    const path = api.project?.path ?? (snapshot && language.projectFileOf?.(snapshot));
    if (path !== void 0) folders.set(api.label, path.replace(/[^/]*$/, ""));
  }
  const closeness = ({ project, location }) => {
    const folder = folders.get(project);
    return folder !== void 0 && location?.path.startsWith(folder) ? folder.length : -1;
  };
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(changes, (change) => sharing.has(change.language) && editOf(change) || change);
  return [...groups.values()].flatMap((group) => {
    const owner = group.reduce((closest, other) => closeness(other) > closeness(closest) ? other : closest);
    const alsoIn = (0, import_chunk_ZK5EV5ZG.unique)(group.map(({ project }) => project)).filter((project) => project !== owner.project);
    if (alsoIn.length === 0) return group;
    const message = `${owner.message} It is also in the API of ${(0, import_chunk_WZGND2K7.andMore)(alsoIn, 5)}.`;
    return group.flatMap(
      (change) => change === owner ? { ...owner, message, alsoIn } : change.project === owner.project ? change : []
    );
  });
}
function editOf({ location, rule, symbol, subject, severity, bump, acknowledgedBy }) {
  return location && JSON.stringify([location, rule, symbol.split(".").at(-1), subject, severity, bump, acknowledgedBy]);
}
function versionOf(api) {
  return api.snapshots.find(({ release }) => release?.version)?.release?.version;
}
async function versionViolations(pairs, bumps2) {
  const result = { violations: [], notes: [] };
  for (const { old, new: next } of pairs) {
    const bump = next && bumps2.get(next.label);
    if (!old || !next || !bump) continue;
    const [from, to] = [versionOf(old), versionOf(next)];
    if (!from || !to) {
      result.notes.push(
        `The version of ${next.label} was not checked, because the ${from ? "new" : "old"} side has no version.`
      );
      continue;
    }
    const lowest = await missedVersion(from, to, bump);
    if (!lowest) continue;
    const message = `The changes since ${from} call for a ${bump} version, but the version is ${to}. Increase it to ${lowest} or later.`;
    result.violations.push({ project: next.label, message });
  }
  return result;
}
var formatVersion = 2;
var header = /^\s*# Breakwater listing (\d+)/;
function formatListing({ project, target }, lines) {
  return `# Breakwater listing ${formatVersion}: ${project} (${target})
${lines.map((line) => `${line}
`).join("")}`;
}
function emptyListing(text) {
  return `${(0, import_chunk_WZGND2K7.firstLine)(text.trimStart())}
`;
}
function isListing(text) {
  return header.test(text);
}
function parseListing(text, path) {
  const version = Number(header.exec(text)?.[1] ?? 1);
  if (version > formatVersion) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} is a listing in format ${version}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`
    );
  }
  const lines = text.split("\n").map((line) => line.trimEnd());
  return { version, lines: new Set(lines.filter((line) => line && !line.startsWith("#"))) };
}
function baselinePath(folder, { project, target }) {
  return `${folder}/${(0, import_chunk_WZGND2K7.safeFileName)(project)}/${(0, import_chunk_WZGND2K7.safeFileName)(target)}.txt`;
}
var format = "breakwater-snapshot";
var formatVersion2 = 1;
function formatSnapshots(snapshots) {
  const body = JSON.stringify(snapshots);
  return `{"format":"${format}","formatVersion":${formatVersion2},"sha256":"${(0, import_chunk_LGX3UKHF.sha256)(body)}","snapshots":${body}}
`;
}
function isSnapshotFile(text) {
  return text.includes(`"${format}"`);
}
function parseSnapshots(text, path) {
  const damaged = (cause) => new import_chunk_NHTSUELF.BreakwaterError(`${path} is not a valid snapshot (${cause}). Write it again with "breakwater snapshot".`);
  let file;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw damaged((0, import_chunk_NHTSUELF.messageOf)(error));
  }
  if (file?.format !== format || typeof file.formatVersion !== "number") throw damaged("it does not name its format");
  if (file.formatVersion > formatVersion2) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} is a snapshot in format ${file.formatVersion}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`
    );
  }
  if (!Array.isArray(file.snapshots) || (0, import_chunk_LGX3UKHF.sha256)(JSON.stringify(file.snapshots)) !== file.sha256) {
    throw damaged("its content does not match its checksum");
  }
  return file.snapshots;
}
var kinds = `Specify ${import_chunk_ECMKKUT2.inputKinds}.`;
async function readInput(input, context) {
  const registry = import_chunk_ECMKKUT2.registrations.find(({ scheme }) => input.startsWith(`${scheme}:`));
  if (registry) return readWith([registry], input, context);
  const path = (0, import_node_path.resolve)(context.cwd, input);
  const kind = input.startsWith("git:") ? void 0 : await (0, import_chunk_EJVVVQ6N.kindOfPath)(path);
  if (kind === "file") return readFile(path, input, context);
  if (kind === "folder") return readFolder(path, input, context);
  const apis = await (await Promise.resolve().then(() => __toESM(require("./tree-inputs-WBYOQ2UV.cjs")))).readRevision(input.replace(/^git:/, ""), context);
  if (!apis) throw new import_chunk_NHTSUELF.BreakwaterError(`${input} is neither a file, a folder nor a git revision. ${kinds}`);
  return apis;
}
function registrationFor(input) {
  return import_chunk_ECMKKUT2.registrations.find(
    ({ scheme, projectFile, inputFile }) => input.startsWith(`${scheme}:`) || projectFile.test(input) || inputFile?.test(input)
  );
}
async function readFile(path, input, context) {
  if (import_chunk_ECMKKUT2.registrations.some(({ workspaceFile }) => workspaceFile?.test(path))) {
    return readFolder((0, import_node_path.dirname)(path), input, context);
  }
  const registration = registrationFor(path);
  const text = !registration || /\.json$/i.test(path) ? await (0, import_chunk_EJVVVQ6N.readText)(path) ?? "" : "";
  if (isSnapshotFile(text)) return (0, import_chunk_IHRZQ3FY.apisOf)(parseSnapshots(text, input));
  if (registration) {
    const apis = await readWith([registration], path, context);
    return withSources(apis, (0, import_node_path.dirname)(path), [(0, import_node_path.basename)(path)]);
  }
  if (isListing(text)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${input} is a listing, which does not have enough information for a comparison. Use "breakwater snapshot" to save an API, or "breakwater verify" to check baselines.`
    );
  }
  throw new import_chunk_NHTSUELF.BreakwaterError(`${input} is not a supported type of file. ${kinds}`);
}
async function readFolder(path, input, context) {
  const names = await (0, import_promises.readdir)(path);
  const holding = (pattern) => names.some((name2) => pattern?.test((0, import_node_path.join)(path, name2)));
  const withProject = import_chunk_ECMKKUT2.registrations.filter(({ projectFile }) => holding(projectFile));
  const claimants = withProject[0] ? withProject : import_chunk_ECMKKUT2.registrations.filter(({ inputFile }) => holding(inputFile));
  const readOwn = async () => withSources(await readWith(claimants, path, context), path, names);
  if (claimants.length === 1 && !names.includes(".git")) return readOwn();
  const found = await (await Promise.resolve().then(() => __toESM(require("./tree-inputs-WBYOQ2UV.cjs")))).readProjectsBelow(path, context);
  if (found.length > 0) return found;
  if (claimants.length > 0) return readOwn();
  throw new import_chunk_NHTSUELF.BreakwaterError(`${input} contains no library project. ${kinds}`);
}
function withSources(apis, folder, names) {
  let listed;
  return apis.map((api) => {
    const { language, name: name2 } = api;
    const path = names.find((file) => (0, import_chunk_ECMKKUT2.registrationOf)(language).projectFile.test(file));
    if (!path) return api;
    const sources = async () => {
      const tree = await (listed ??= (0, import_chunk_EJVVVQ6N.folderCheckout)(folder));
      return { tree, project: { language, name: name2, path, inputs: tree.files } };
    };
    return { ...api, sources };
  });
}
async function readWith(claimants, input, context) {
  const snapshots = await Promise.all(
    claimants.map(async ({ id }) => (await (0, import_chunk_ECMKKUT2.loadLanguage)(id)).snapshotInput(input, context))
  );
  const apis = (0, import_chunk_IHRZQ3FY.apisOf)(snapshots.flat());
  if (apis.length === 0) throw new import_chunk_NHTSUELF.BreakwaterError(`${input} contains no library. ${kinds}`);
  return apis;
}
var import_picocolors = (0, import_chunk_I3UVOPCV.__toESM)(require_picocolors(), 1);
var severityColours = { breaking: "red", review: "yellow", compatible: "green" };
var problemTitles = {
  failed: "Could not check",
  unchecked: "Unchecked",
  base: "Base"
};
var shownSymbols = 20;
function renderText(report, options = {}) {
  const { colour = false, title = headline(report), mostChanges = Infinity } = options;
  const paint = import_picocolors.default.createColors(colour);
  const blocks = [];
  for (const [severity, changes] of (0, import_chunk_ZK5EV5ZG.groupBy)(report.changes, (change) => change.severity)) {
    blocks.push([paint.bold(paint[severityColours[severity]](`${severityTitles[severity]} (${changes.length})`))]);
    for (const change of changes.slice(0, mostChanges)) blocks.push(changeLines(change, paint));
    if (changes.length > mostChanges) blocks.push([`  and ${changes.length - mostChanges} more, in the JSON report`]);
  }
  for (const violation of report.violations) blocks.push(messageLines(paint.red("Failed"), violation, paint));
  for (const problem of report.problems) {
    const { symbols = [] } = problem;
    const more = symbols.length > shownSymbols ? [`and ${symbols.length - shownSymbols} more`] : [];
    const shortened = { ...problem, symbols: [...symbols.slice(0, shownSymbols), ...more] };
    blocks.push(
      messageLines(paint[problem.kind === "failed" ? "red" : "yellow"](problemTitles[problem.kind]), shortened, paint)
    );
  }
  for (const note of [report.approval?.refusal ?? [], report.notes].flat()) blocks.push([`Note: ${printable(note)}`]);
  if (report.projects.length > 0) blocks.push(coverageLines(report.projects).map(paint.dim));
  const counts = report.changes.length > 0 ? ` ${[severityCounts(report.changes).join(", "), ...bumpPhrase(report)].join("; ")}.` : "";
  blocks.push([paint.bold(paint[report.verdict === "pass" ? "green" : "red"](`${title}.`)) + counts]);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}
`;
}
function changeLines(change, paint) {
  const { symbol, scope, project, location, before, after, severity } = change;
  const targets = targetNames(change);
  const place = [
    scope !== "." && scope,
    project + (targets && ` (${targets})`),
    location && `${location.path}:${location.line}`
  ];
  const details = [
    printable(`${explanation(change)} ${breaksPhrase(change)}`.trim()) + paint.dim(` [${printable(change.rule)}]`),
    before !== null && before !== after && paint.red(`- ${printable(before)}`),
    after !== null && (before === after ? `  ${printable(after)}` : paint.green(`+ ${printable(after)}`)),
    severity !== "compatible" && !change.acknowledgedBy && printable(change.advice),
    printable(acknowledgementPhrase(change))
  ];
  return [
    `  ${paint.bold(printable(symbol))}  ${paint.dim(printable(place.filter(Boolean).join("  ")))}`,
    ...details.filter(Boolean).map((line) => `    ${line}`)
  ];
}
function messageLines(title, item, paint) {
  const [first, rest] = splitMessage(item);
  const coloured = (line) => line.startsWith("- ") ? paint.red(line) : line.startsWith("+ ") ? paint.green(line) : line;
  const subject = item.project ? ` (${printable(item.project)})` : "";
  return [`${title}${subject}: ${printable(first)}`, ...rest.map((line) => `    ${coloured(printable(line))}`)];
}
var levels = { breaking: "error", review: "warning", compatible: "note" };
function renderSarif(report, version) {
  const notifications = [
    ...report.problems.map(({ kind, message }) => ({
      level: kind === "failed" ? "error" : "warning",
      message: sarifMessage(message)
    })),
    ...report.violations.map(({ message }) => ({ level: "error", message: sarifMessage(message) }))
  ];
  const run = {
    tool: {
      driver: {
        name: "Breakwater",
        version,
        rules: (0, import_chunk_ZK5EV5ZG.unique)(report.changes.map(({ rule }) => rule)).map((id) => ({ id }))
      }
    },
    invocations: [{ executionSuccessful: report.verdict !== "incomplete", toolExecutionNotifications: notifications }],
    results: report.changes.map(resultOf)
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2)}
`;
}
function resultOf(change) {
  const { location, project, targets, severity, breaks, before, after } = change;
  const words = [
    `${change.symbol}:`,
    explanation(change),
    breaksPhrase(change),
    severity === "compatible" ? "" : change.advice
  ];
  const physicalLocation = location && {
    artifactLocation: { uri: location.path.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: Math.max(1, location.line) }
  };
  return {
    ruleId: change.rule,
    level: levels[severity],
    message: sarifMessage(words.filter(Boolean).join(" ")),
    locations: [
      {
        physicalLocation: physicalLocation ?? void 0,
        logicalLocations: [{ name: change.symbol, fullyQualifiedName: change.id }]
      }
    ],
    partialFingerprints: { "breakwater/v1": change.fingerprint },
    suppressions: change.acknowledgedBy ? [{ kind: "external", justification: acknowledgementPhrase(change) }] : [],
    properties: { project, targets, severity, breaks, before, after }
  };
}
function sarifMessage(text) {
  return { text: text.replace(/[[\]]/g, "\\$&") };
}
function renderReport(whole, { format: format2 = "text", only, colour, title, guidance }) {
  const changes = whole.changes.filter(
    ({ severity }) => !only || severity === "compatible" === (only === "compatible")
  );
  const report = { ...whole, changes };
  if (only && changes.length === 0 && whole.changes.length > 0) title = `No ${only} changes`;
  switch (format2) {
    case "text":
      return renderText(report, { colour, title: title ?? (guidance ? void 0 : plainTitle(report)) });
    case "markdown":
      return renderMarkdown(report, { title, guidance });
    case "json":
      return `${JSON.stringify(report, null, 2)}
`;
    case "sarif":
      return renderSarif(report, (0, import_chunk_7TR6RK4Z.currentBuild)().version);
  }
}
function plainTitle({ verdict, changes }) {
  return verdict === "incomplete" || changes.length === 0 ? void 0 : (0, import_chunk_WZGND2K7.plural)(changes.length, "public API change");
}
var sealFile = ".seal";
var defaultLimitMegabytes = 1024;
var minute = 6e4;
var inUseFor = 10 * minute;
var draftAbandonedAfter = 120 * minute;
var entryName = /^[0-9a-f]{32}$/;
var compiledCodeName = /^code-[0-9a-f]+-[0-9a-f]+$/;
var draftName = /^([0-9a-f]{32}|probe)-\w{6}$|^code-[0-9a-f]+-[0-9a-f]+\.\d+$/;
function cacheLimitBytes() {
  const given = process.env.BREAKWATER_CACHE_LIMIT_MB?.trim() || String(defaultLimitMegabytes);
  if (!/^\d+(\.\d+)?$/.test(given)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`BREAKWATER_CACHE_LIMIT_MB cannot be "${given}". Set it to a number of megabytes.`);
  }
  return Number(given) * 2 ** 20;
}
async function pruneCache(root, limitBytes) {
  const limit = (0, import_chunk_TGLT53TS.pLimit)(16);
  const found = await Promise.all(
    (await (0, import_promises4.readdir)(root)).map((name2) => limit(() => describe(root, name2).catch(() => [])))
  );
  const entries = found.flat().sort((left, right) => right.age - left.age);
  let total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
  for (const { path, bytes, age } of entries) {
    if (total <= limitBytes || age < inUseFor) break;
    await (0, import_promises4.rm)(path, { recursive: true, force: true }).catch(() => {
    });
    total -= bytes;
  }
}
async function describe(root, name2) {
  const path = (0, import_node_path4.join)(root, name2);
  const ageOf = async (file) => Date.now() - (await (0, import_promises4.stat)(file)).mtimeMs;
  if (compiledCodeName.test(name2)) return [{ path, bytes: (await (0, import_promises4.stat)(path)).size, age: await ageOf(path) }];
  if (!entryName.test(name2) && !draftName.test(name2)) return [];
  const seal = entryName.test(name2) ? await (0, import_promises4.readFile)((0, import_node_path4.join)(path, sealFile), "utf8").catch(() => "") : "";
  const bytes = /\n(\d+)$/.exec(seal)?.[1];
  if (bytes) return [{ path, bytes: Number(bytes), age: await ageOf((0, import_node_path4.join)(path, sealFile)) }];
  const isOurs = draftName.test(name2) || seal !== "";
  if (isOurs && await ageOf(path) > draftAbandonedAfter) await (0, import_promises4.rm)(path, { recursive: true, force: true });
  return [];
}
function cacheRoot() {
  const { BREAKWATER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return BREAKWATER_CACHE_DIR || (0, import_node_path5.join)(XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path5.join)((0, import_node_os3.homedir)(), ".cache"), "breakwater");
}
var pruneEveryMs = 3e4;
var blockBytes = 4096;
var openFiles = 64;
var Cache = class {
  constructor(remote) {
    this.remote = remote;
  }
  remote;
  #pending = /* @__PURE__ */ new Map();
  #limitBytes = cacheLimitBytes();
  #root;
  #prunedAt = 0;
  async find(key, { isShared = true } = {}) {
    const folder = await this.#folderFor(key);
    if (await isIntact(folder, key)) return folder;
    if (!this.remote || !isShared) return void 0;
    await this.remote.restore(folder, (0, import_chunk_LGX3UKHF.sha256)(key)).catch(() => {
    });
    return await isIntact(folder, key) ? folder : void 0;
  }
  async store(key, fill, { isShared = true } = {}) {
    const folder = await this.#folderFor(key);
    const draft = await (0, import_promises3.mkdtemp)(`${folder}-`);
    const withdraw = (0, import_chunk_F4Z4YVOF.ifInterrupted)(draft);
    try {
      await fill(draft);
      await (0, import_promises3.writeFile)((0, import_node_path3.join)(draft, sealFile), await sealOf(draft, key));
      if (await isIntact(folder, key)) return folder;
      await (0, import_promises3.rm)(folder, { recursive: true, force: true });
      await (0, import_promises3.rename)(draft, folder).catch(async (error) => {
        if (!await isIntact(folder, key)) throw error;
      });
    } finally {
      await (0, import_promises3.rm)(draft, { recursive: true, force: true }).finally(withdraw);
    }
    if (Date.now() - this.#prunedAt > pruneEveryMs) {
      this.#prunedAt = Date.now();
      await pruneCache((0, import_node_path3.dirname)(folder), this.#limitBytes).catch(() => {
      });
    }
    if (isShared) await this.remote?.save(folder, (0, import_chunk_LGX3UKHF.sha256)(key)).catch(() => {
    });
    return folder;
  }
  /** Finds the entry or stores it, once however many ask at the same time. */
  folder(key, fill, options) {
    const obtain = async () => await this.find(key, options) ?? this.store(key, fill, options);
    const folder = this.#pending.get(key)?.then(async (known) => await markUsed(known) ? known : obtain()) ?? obtain();
    this.#pending.set(key, folder);
    return folder;
  }
  async #folderFor(key) {
    this.#root ??= openRoot();
    return (0, import_node_path3.join)(await this.#root, (0, import_chunk_LGX3UKHF.sha256)(key).slice(0, 32));
  }
};
async function openRoot() {
  const root = cacheRoot();
  try {
    await (0, import_promises3.mkdir)(root, { recursive: true });
    await (0, import_promises3.rm)(await (0, import_promises3.mkdtemp)((0, import_node_path3.join)(root, "probe-")), { recursive: true });
    return root;
  } catch {
    return (0, import_promises3.mkdtemp)((0, import_node_path3.join)((0, import_node_os2.tmpdir)(), "breakwater-cache-"));
  }
}
async function sealOf(folder, key) {
  const files = (await (0, import_chunk_EJVVVQ6N.folderCheckout)(folder)).files.filter((file) => file !== sealFile);
  let bytes = 0;
  const digests = await (0, import_chunk_TGLT53TS.pLimit)(openFiles).map(files, async (file) => {
    const content = await (0, import_promises3.readFile)((0, import_node_path3.join)(folder, file));
    bytes += Math.ceil(content.length / blockBytes) * blockBytes;
    return `${file} ${(0, import_chunk_LGX3UKHF.sha256)(content)}`;
  });
  return `${(0, import_chunk_LGX3UKHF.sha256)([key, ...digests].join("\n"))}
${bytes}`;
}
async function isIntact(folder, key) {
  try {
    await markUsed(folder);
    return await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path3.join)(folder, sealFile)) === await sealOf(folder, key);
  } catch {
    return false;
  }
}
function markUsed(folder) {
  const now = /* @__PURE__ */ new Date();
  return (0, import_promises3.utimes)((0, import_node_path3.join)(folder, sealFile), now, now).then(
    () => true,
    () => false
  );
}
function createContext(options, cache = new Cache(options.remoteCache)) {
  const folders = [];
  const scopes = [];
  return {
    cwd: options.cwd,
    surface: options.surface ?? import_chunk_4UH26WB2.wholeSurface,
    cache,
    step: options.step ?? ((_title, work) => work(() => {
    })),
    keptFolder: (key, fill, options2 = { isShared: false }) => cache.folder(key, fill, options2),
    async temporaryFolder() {
      const folder = await (0, import_promises2.realpath)(await (0, import_promises2.mkdtemp)((0, import_node_path2.join)(options.temporaryRoot ?? (0, import_node_os.tmpdir)(), "breakwater-")));
      folders.push({ path: folder, withdraw: (0, import_chunk_F4Z4YVOF.ifInterrupted)(folder) });
      return folder;
    },
    scope() {
      const scope = createContext(options, cache);
      scopes.push(scope);
      return scope;
    },
    async dispose() {
      await Promise.allSettled([
        ...scopes.map((scope) => scope.dispose()),
        ...folders.map(
          ({ path, withdraw }) => (0, import_promises2.rm)(path, { recursive: true, force: true, maxRetries: 2 }).finally(withdraw)
        )
      ]);
    }
  };
}
async function withContext(options, work) {
  const context = createContext(options);
  try {
    return await work(context);
  } finally {
    await context.dispose();
  }
}
