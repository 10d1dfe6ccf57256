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
  absentSubmodules: () => absentSubmodules,
  asSkipped: () => asSkipped,
  checkRuleIds: () => checkRuleIds,
  currentBuild: () => currentBuild,
  findConfig: () => findConfig,
  isSubmodulePresent: () => isSubmodulePresent,
  lfsPointers: () => lfsPointers,
  mergeCoverage: () => mergeCoverage,
  missingContent: () => missingContent,
  parseEntries: () => parseEntries,
  pathsOfKind: () => pathsOfKind,
  readConfig: () => readConfig,
  readSuppressions: () => readSuppressions,
  submoduleHint: () => submoduleHint
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path2 = require("node:path");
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
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(entries, ({ language, path, name }) => `${language} ${path || name}`).values()].map((group) => group.reduce((best, other) => rank(other) < rank(best) ? other : best)).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.path, right.path) || (0, import_chunk_WZGND2K7.compareText)(left.name, right.name));
}
async function findConfig(tree, path) {
  const usual = tree.files?.filter((file) => /^\.github\/breakwater\.ya?ml$/i.test(file)) ?? [];
  const candidates = path ? [import_node_path.posix.normalize((0, import_chunk_EJVVVQ6N.forwardSlashes)(path))] : [import_chunk_GZWKAWJI.defaultConfigPath, ".github/breakwater.yaml", ...usual];
  for (const file of candidates) {
    const text = await ((0, import_node_path.isAbsolute)(file) ? (0, import_chunk_EJVVVQ6N.readText)(file) : tree.read(file));
    if (text === void 0) continue;
    const config = (await Promise.resolve().then(() => __toESM(require("./config-file-7O4OCJ7D.cjs")))).parseConfig(text, file);
    await checkRuleIds(config.policy.rules, file);
    return config;
  }
  return void 0;
}
async function checkRuleIds(rules, source) {
  for (const id of Object.keys(rules)) {
    if (!await (0, import_chunk_ECMKKUT2.findRule)(id)) throw new import_chunk_NHTSUELF.BreakwaterError(`${source}: ${await (0, import_chunk_ECMKKUT2.unknownRuleMessage)(id)}`);
  }
}
async function readConfig(tree, path) {
  const config = await findConfig(tree, path);
  if (config || !path || path === import_chunk_GZWKAWJI.defaultConfigPath) return config ?? import_chunk_GZWKAWJI.defaultConfig;
  throw new import_chunk_NHTSUELF.BreakwaterError(`The config file ${path} does not exist. Fix the path, or omit it to use the defaults.`);
}
async function readSuppressions(text, path) {
  return text === void 0 ? [] : (await Promise.resolve().then(() => __toESM(require("./suppression-file-UVMJEOHT.cjs")))).parseSuppressions(text, path);
}
var build;
function currentBuild() {
  const stamp = (0, import_chunk_LEBEGNF6.assetPath)("build.json");
  build ??= (0, import_node_fs.existsSync)(stamp) ? JSON.parse((0, import_node_fs.readFileSync)(stamp, "utf8")) : { version: "0.0.0-source", id: (0, import_node_crypto.randomUUID)() };
  return build;
}
var kindsByMode = { "120000": "link", "160000": "submodule" };
function parseEntries(output) {
  const entries = /* @__PURE__ */ new Map();
  for (const [, mode = "", id, path = ""] of output.matchAll(/(\d{6}) (?:blob |commit )?(\w+)(?: \d)?\t([^\0]+)/g)) {
    entries.set(path, { kind: kindsByMode[mode] ?? "file", id });
  }
  return entries;
}
function pathsOfKind(entries, kind) {
  return [...entries].filter(([, entry]) => entry.kind === kind).map(([path]) => path);
}
var largestPointer = 1024;
var submoduleHint = 'Set "submodules: recursive" on actions/checkout, or run "git submodule update --init".';
function isSubmodulePresent(root, path) {
  return (0, import_node_fs2.existsSync)((0, import_node_path2.join)(root, path, ".git"));
}
function absentSubmodules(root, entries) {
  return pathsOfKind(entries, "submodule").filter((path) => !isSubmodulePresent(root, path));
}
async function lfsPointers(repository) {
  const { stdout } = await repository.attempt(["ls-files", "-z", ":(attr:filter=lfs)"]);
  const pointers = [];
  for (const path of stdout.split("\0").filter(Boolean)) {
    const file = (0, import_node_path2.join)(repository.root, path);
    const size = (await (0, import_promises.stat)(file).catch(() => void 0))?.size ?? Infinity;
    if (size <= largestPointer && (await (0, import_chunk_EJVVVQ6N.readText)(file))?.startsWith("version https://git-lfs")) pointers.push(path);
  }
  return pointers;
}
async function missingContent(repository, entries) {
  const submodules = absentSubmodules(repository.root, entries);
  const pointers = await lfsPointers(repository);
  const hints = [];
  if (submodules.length > 0) hints.push(`Submodules are not checked out (${(0, import_chunk_WZGND2K7.andMore)(submodules)}). ${submoduleHint}`);
  if (pointers.length > 0) {
    hints.push(
      `Files are Git LFS pointers (${(0, import_chunk_WZGND2K7.andMore)(pointers)}). Set "lfs: true" on actions/checkout, or run "git lfs pull".`
    );
  }
  return hints;
}
