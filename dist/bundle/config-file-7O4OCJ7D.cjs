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
  configSchema: () => configSchema,
  parseConfig: () => parseConfig
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WN6W6A3Y = require("./chunk-WN6W6A3Y.cjs");
var import_chunk_ES3TZGYT = require("./chunk-ES3TZGYT.cjs");
var import_chunk_FDBMKL3M = require("./chunk-FDBMKL3M.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_DHDYYYSW = require("./chunk-DHDYYYSW.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var described = (description, schema) => (0, import_chunk_MQUYVZR5.optional)(schema).check((0, import_chunk_MQUYVZR5.describe)(description));
var text = (0, import_chunk_MQUYVZR5.string)().check((0, import_chunk_MQUYVZR5._trim)(), (0, import_chunk_MQUYVZR5._minLength)(1));
var texts = (0, import_chunk_MQUYVZR5.union)([(0, import_chunk_MQUYVZR5.array)(text), text], "Use a list of strings");
var path = text.check(
  (0, import_chunk_MQUYVZR5.refine)(
    (value) => !/^(\/|[a-z]:|\.\.(\/|$))/i.test(normalise(value)),
    "Use a path inside the repository, relative to its root"
  )
);
var projectSchema = (0, import_chunk_MQUYVZR5.strictObject)({
  path,
  targets: described("The frameworks, platforms or conditions to check.", texts),
  build: described("A shell command to run instead of the build, in the root of the base and of the head.", text),
  assemblies: described(".NET: globs of built assemblies to read.", texts),
  properties: described(".NET: MSBuild properties.", (0, import_chunk_MQUYVZR5.record)(text, (0, import_chunk_MQUYVZR5.union)([(0, import_chunk_MQUYVZR5.string)(), (0, import_chunk_MQUYVZR5.number2)(), (0, import_chunk_MQUYVZR5.boolean)()]))),
  "entry-points": described("TypeScript: the source file of each export subpath.", (0, import_chunk_MQUYVZR5.record)(text, path))
});
var configSchema = (0, import_chunk_MQUYVZR5.strictObject)({
  version: described("The version of this file's format.", (0, import_chunk_MQUYVZR5.literal)([1, "1"])),
  projects: described(
    "The projects to check, instead of those that Breakwater finds.",
    (0, import_chunk_MQUYVZR5.union)([(0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.union)([path, projectSchema])), path, projectSchema], "Use a list of paths or projects")
  ),
  exclude: described(
    "What to exclude from the API. In a pattern, * matches any text.",
    (0, import_chunk_MQUYVZR5.strictObject)({
      projects: described("Projects, by name, path or folder.", texts),
      namespaces: described("Namespaces, import paths or export subpaths, with everything below them.", texts),
      types: described("Types and other top-level names.", texts),
      attributes: described(".NET attributes.", texts)
    })
  ),
  "include-internals": described("Include internal API.", (0, import_chunk_MQUYVZR5.boolean)()),
  strict: described("Also report API that one target has and a compatible target lacks.", (0, import_chunk_MQUYVZR5.boolean)()),
  rules: described(
    "A severity, or off, by rule id.",
    (0, import_chunk_MQUYVZR5.record)(text, (0, import_chunk_MQUYVZR5._enum)(["off", "compatible", "review", "breaking"]))
  ),
  baselines: described(
    "The folder of the baselines.",
    path.check((0, import_chunk_MQUYVZR5.refine)((value) => normalise(value) !== ".", "Use a folder below the repository's root"))
  ),
  suppressions: described("The suppression file.", path)
});
function parseConfig(source, file) {
  const raw = (0, import_chunk_WN6W6A3Y.parseYamlFile)(source, file, { schema: configSchema, version: 1, maxCharacters: 1e6 });
  return {
    projects: raw.projects === void 0 ? void 0 : [raw.projects].flat().map((entry) => toSettings(typeof entry === "string" ? { path: entry } : entry)),
    baselines: normalise(raw.baselines ?? import_chunk_GZWKAWJI.defaultConfig.baselines),
    suppressions: normalise(raw.suppressions ?? import_chunk_GZWKAWJI.defaultConfig.suppressions),
    policy: {
      excludeProjects: listOf(raw.exclude?.projects).map(normalise),
      surface: {
        excludeScopes: listOf(raw.exclude?.namespaces),
        excludeTypes: listOf(raw.exclude?.types),
        excludeAttributes: listOf(raw.exclude?.attributes),
        internals: raw["include-internals"] ?? false
      },
      strict: raw.strict ?? false,
      rules: raw.rules ?? {}
    }
  };
}
function toSettings(entry) {
  return {
    path: normalise(entry.path),
    targets: entry.targets ? listOf(entry.targets).flatMap(splitAtSemicolons) : void 0,
    build: entry.build,
    assemblies: entry.assemblies ? listOf(entry.assemblies).map(normalise) : void 0,
    properties: mapValues(entry.properties, String),
    entryPoints: mapValues(entry["entry-points"], normalise)
  };
}
function listOf(value = []) {
  return [value].flat();
}
function splitAtSemicolons(value) {
  return value.split(/\s*;\s*/).filter(Boolean);
}
function mapValues(record2, map) {
  return record2 && Object.fromEntries(Object.entries(record2).map(([key, value]) => [key, map(value)]));
}
function normalise(value) {
  return import_node_path.posix.normalize(value.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
}
