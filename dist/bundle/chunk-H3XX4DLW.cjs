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
  parseYamlFile: () => parseYamlFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ES3TZGYT = require("./chunk-ES3TZGYT.cjs");
var import_chunk_FDBMKL3M = require("./chunk-FDBMKL3M.cjs");
var import_chunk_SY6P6VVD = require("./chunk-SY6P6VVD.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_yaml = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_FDBMKL3M.require_dist)(), 1);
function parseYamlFile(text, path, format) {
  if (text.length > format.maxCharacters) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is over the limit of ${format.maxCharacters} characters. Shorten it.`);
  }
  const unreadable = text.split("\n").findIndex((line) => line.includes("\uFFFD"));
  if (unreadable >= 0)
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path}, line ${unreadable + 1}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`
    );
  const lineCounter = new import_yaml.LineCounter();
  const document = (0, import_yaml.parseDocument)(text, { lineCounter, merge: true, uniqueKeys: false });
  if (document.errors.length === 0) prepare(document, (offset) => `${path}, line ${lineCounter.linePos(offset).line}`);
  const value = valueOf(document, path) ?? {};
  if (typeof value === "object" && "version" in value && Number(value.version) > format.version) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} is in format ${Number(value.version)}, which is newer than this version of Breakwater supports. Upgrade Breakwater.`
    );
  }
  const result = (0, import_chunk_SY6P6VVD.safeParse)(format.schema, value, { error: (0, import_chunk_SY6P6VVD.en_default)().localeError });
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap(innermost).slice(0, 5).map((issue) => {
    const keys = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    const node = [keys, keys.slice(0, -1)].map((at) => document.getIn(at, true)).find(import_yaml.isNode);
    const line = node?.range ? `, line ${lineCounter.linePos(node.range[0]).line}` : "";
    return `${path}${line}: ${describe(issue, keys.map(String).join("."), format.schema)}`;
  });
  throw new import_chunk_NHTSUELF.BreakwaterError(faults.join(" "));
}
function prepare(document, placeOf) {
  (0, import_yaml.visit)(document, {
    Map(_key, { items }) {
      const seen = /* @__PURE__ */ new Set();
      for (const { key } of items) {
        if (!(0, import_yaml.isScalar)(key)) continue;
        if (seen.has(key.value)) {
          throw new import_chunk_NHTSUELF.BreakwaterError(`${placeOf(key.range?.[0] ?? 0)}: the key "${key.source}" is repeated. Keep one.`);
        }
        seen.add(key.value);
      }
    },
    // A version such as 1.10 is text. Only the format's own version is a number.
    Scalar(_key, node, ancestors) {
      const [, , pair, ...deeper] = ancestors;
      const isFormatVersion = deeper.length === 0 && (0, import_yaml.isPair)(pair) && String(pair.key) === "version";
      if (typeof node.value === "number" && !isFormatVersion) node.value = node.source;
    }
  });
}
function valueOf(document, path) {
  try {
    if (document.errors[0]) throw document.errors[0];
    return document.toJS({ reviver: (_key, value) => value ?? void 0 });
  } catch (error) {
    const cause = (0, import_chunk_NHTSUELF.messageOf)(error).split(/:?\n/, 1)[0];
    const hint = /alias/i.test((0, import_chunk_NHTSUELF.messageOf)(error)) ? "Put quotes around a value that starts with *." : "Correct the syntax.";
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is not valid YAML: ${cause}. ${hint}`);
  }
}
function innermost(issue) {
  if (issue.code !== "invalid_union") return [issue];
  const meant = issue.errors.find(
    (faults) => !faults.some(({ code, path }) => code === "invalid_type" && path.length === 0)
  );
  return meant?.flatMap((fault) => innermost({ ...fault, path: [...issue.path, ...fault.path] })) ?? [issue];
}
function describe(issue, key, schema) {
  if (issue.code !== "unrecognized_keys") return `"${key || "the file"}" is wrong. ${issue.message}.`;
  const known = keysAt((0, import_chunk_SY6P6VVD.toJSONSchema)(schema, { io: "input" }), issue.path);
  return `"${key}" is not a known key.${(0, import_chunk_ES3TZGYT.didYouMean)(issue.keys[0] ?? "", known) || ` The keys here are ${known.join(", ")}.`}`;
}
function keysAt(schema, path) {
  const { properties = {}, items, anyOf } = schema ?? {};
  if (anyOf) return anyOf.flatMap((choice) => keysAt(choice, path));
  const [step, ...rest] = path;
  if (step === void 0) return Object.keys(properties);
  return keysAt(typeof step === "number" ? items : properties[String(step)], rest);
}
