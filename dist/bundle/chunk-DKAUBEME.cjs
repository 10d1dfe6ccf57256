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
  compare: () => compare,
  packagingRules: () => packagingRules
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YEDVGTFO = require("./chunk-YEDVGTFO.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var packagingRules = [
  {
    id: "ts/entry-point-file-missing",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "The manifest names a file that the published package does not have, so imports of the subpath fail.",
    advice: "Correct the path in package.json, restore the file, or add it to `files`.",
    defect({ kind, scope, subject, isCertain, isUsed }) {
      const cause = kind === "unpacked file" ? '"files" in package.json leaves out' : isCertain ? "neither exists nor is built" : "does not exist and has no source of that name";
      return (kind === "missing file" || kind === "unpacked file") && {
        message: `The entry point "${scope}" leads to ${subject}, which ${cause}.`,
        severity: isCertain && isUsed ? "breaking" : "review"
      };
    }
  },
  {
    id: "ts/entry-point-types-lost",
    severity: "breaking",
    breaks: ["source"],
    reason: "The compiler no longer finds declarations for the subpath, so importing it is an error under `strict`.",
    advice: "Name the declaration file under a `types` condition, or emit it beside the JavaScript file.",
    typing({ old: oldTyping, new: { scope, format, target, place } }) {
      const subject = `The entry point "${scope}"`;
      if (place === "none" && (oldTyping.place === "apart" || oldTyping.place === "beside"))
        return `${subject} no longer has types for ${format}: none are named, and none are beside ${target}.`;
      return place === "unnamed" && oldTyping.place === "apart" && oldTyping.target === target && {
        message: `${subject} no longer names its types for ${format}, and they were not beside ${target}.`,
        severity: "review"
      };
    }
  },
  {
    id: "ts/type-dependency-undeclared",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "The declarations import a package that is not installed with this one. Its types become `any`, or an error where library checks are on.",
    advice: "List the package under `dependencies` or `peerDependencies`, or bundle its declarations.",
    defect: ({ kind, subject }) => kind === "undeclared dependency" && `The API uses types from ${subject}, which is not among the package's dependencies or peer dependencies.`
  },
  {
    id: "ts/internal-type-exposed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "`stripInternal` removes the declaration, and the declarations that use it still name it. It becomes `any`, or an error where library checks are on.",
    advice: "Remove the `@internal` tag, or stop using the type in the public API.",
    defect: ({ kind, subject }) => kind === "stripped declaration" && `The API uses ${subject}, which stripInternal removes from the declarations.`
  },
  {
    id: "ts/component-form-changed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A Vue or Svelte file is read as props, events and slots, which cannot be compared with an ordinary declaration.",
    advice: "Compare the component's props, events and slots manually.",
    component: ({ old: oldExport }) => `The export ${oldExport.component ? "is no longer" : "is now"} a Vue or Svelte file, so it was not compared.`
  }
];
var rules = new import_chunk_PPNFFNQ5.RuleSet(packagingRules);
function comparePackaging(apis) {
  const [oldPackaging, newPackaging] = [apis.old.packaging, apis.new.packaging];
  const components = (0, import_chunk_JVIGJGL4.componentsOnOneSide)(apis);
  const isSameKind = oldPackaging !== void 0 && oldPackaging.isBuilt === newPackaging?.isBuilt;
  const symbols = isSameKind ? [] : components.map((pair) => pair.new.name);
  const message = "Vue and Svelte components are compared only between sources. Compare against a tag instead.";
  const unchecked = symbols.length > 0 ? [{ symbols, message }] : [];
  if (!oldPackaging || !newPackaging) return { findings: [], unchecked };
  const oldScopes = new Set(apis.old.entryPoints.map(({ pattern, subpath }) => pattern ?? subpath));
  const defects = [...newDefects(oldPackaging, newPackaging), ...lostAssets(oldPackaging, newPackaging, apis.new)].map((defect) => ({ ...defect, isUsed: oldScopes.has(defect.scope) })).filter(
    ({ kind, scope, isUsed, isCertain }) => kind !== "missing file" || isUsed || isCertain && !newPackaging.unread.includes(scope)
  );
  const isAboutFile = ({ kind }) => kind.endsWith("file");
  const typings = (0, import_chunk_ZK5EV5ZG.pairUp)(oldPackaging.typings, newPackaging.typings, [({ scope, format }) => `${scope} ${format}`]);
  const findings = [
    ...defects.flatMap(
      (defect) => findingsAt(rules.all("defect", defect), defect, isAboutFile(defect) ? defect.scope : defect.subject)
    ),
    ...typings.flatMap(
      (pair) => pair.old && pair.new && !defects.some(({ subject }) => subject === pair.new?.target) ? findingsAt(rules.all("typing", { old: pair.old, new: pair.new }), pair.new, pair.new.scope) : []
    ),
    ...(isSameKind ? components : []).flatMap(
      (pair) => findingsAt(rules.all("component", pair), pair.new, pair.new.name)
    )
  ];
  return {
    findings: [...(0, import_chunk_ZK5EV5ZG.groupBy)(findings, ({ rule, id }) => `${rule} ${id}`).values()].map(([first]) => first),
    unchecked
  };
}
function newDefects(oldPackaging, newPackaging) {
  const keyOf = ({ kind, scope, subject }) => `${kind} ${scope} ${subject}`;
  const known = new Set(oldPackaging.defects.map(keyOf));
  const untraced = new Set(oldPackaging.defects.flatMap(({ kind, scope }) => kind === "missing file" ? scope : []));
  const isGuess = ({ isCertain, kind, scope }) => !isCertain && (oldPackaging.isBuilt !== newPackaging.isBuilt || kind === "missing file" && untraced.has(scope));
  const lackedCode = oldPackaging.defects.some(({ isDeclared }) => isDeclared);
  return newPackaging.defects.filter(
    (defect) => !known.has(keyOf(defect)) && !isGuess(defect) && !(lackedCode && defect.isDeclared)
  );
}
function lostAssets(oldPackaging, newPackaging, { entryPoints }) {
  if (oldPackaging.isBuilt !== newPackaging.isBuilt) return [];
  const kept = new Set(newPackaging.assets.map(({ subpath }) => subpath));
  return oldPackaging.assets.flatMap(({ subpath, pattern }) => {
    const entry = kept.has(subpath) ? void 0 : entryPoints.find((it) => (it.pattern ?? it.subpath) === pattern);
    return entry ? [{ kind: "missing file", scope: pattern, subject: subpath, isCertain: true, at: entry.at }] : [];
  });
}
function findingsAt(matches, { scope, at, subject }, symbol) {
  const location = at && { path: at.path, line: at.line };
  const target = { scope, symbol, id: `${scope}:${symbol}`, location, oldLines: [], newLines: [] };
  return matches.map(
    (match) => (0, import_chunk_NBZY3SOO.toFinding)(match, { ...target, kind: "changed", unlisted: true, subject: subject === symbol ? void 0 : subject })
  );
}
function compare(old, next) {
  const apis = { old: old.api, new: next.api };
  const aligned = (0, import_chunk_JVIGJGL4.align)(apis);
  const parts = [comparePackaging(apis), (0, import_chunk_YEDVGTFO.compareApis)(aligned.old, aligned.new)];
  return { findings: parts.flatMap((it) => it.findings), unchecked: parts.flatMap((it) => it.unchecked) };
}
