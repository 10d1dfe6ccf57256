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
  editSuppressions: () => editSuppressions,
  parseSuppressions: () => parseSuppressions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WN6W6A3Y = require("./chunk-WN6W6A3Y.cjs");
var import_chunk_ES3TZGYT = require("./chunk-ES3TZGYT.cjs");
var import_chunk_FDBMKL3M = require("./chunk-FDBMKL3M.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_DHDYYYSW = require("./chunk-DHDYYYSW.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_yaml = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_FDBMKL3M.require_dist)(), 1);
var note = (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.string)());
var schema = (0, import_chunk_MQUYVZR5.strictObject)({
  version: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.literal)([1, "1"])),
  suppressions: (0, import_chunk_MQUYVZR5.optional)(
    (0, import_chunk_MQUYVZR5.array)(
      (0, import_chunk_MQUYVZR5.strictObject)({
        project: note,
        id: note,
        rule: note,
        severity: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5._enum)(import_chunk_NE4ZHWKH.severities)),
        targets: (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.string)())),
        before: note,
        after: note,
        reason: (0, import_chunk_MQUYVZR5.string)("Specify why the change is accepted").check((0, import_chunk_MQUYVZR5._trim)(), (0, import_chunk_MQUYVZR5._minLength)(1, "Specify why the change is accepted")),
        fingerprint: (0, import_chunk_MQUYVZR5.string)("Copy it, in quotes, from the JSON report").check((0, import_chunk_MQUYVZR5._trim)(), (0, import_chunk_MQUYVZR5._toLowerCase)())
      })
    )
  )
});
function parseSuppressions(text, path) {
  return (0, import_chunk_WN6W6A3Y.parseYamlFile)(text, path, { schema, version: 1, maxCharacters: 32e6 }).suppressions ?? [];
}
function editSuppressions(text, added, dropped) {
  const document = text ? (0, import_yaml.parseDocument)(text, { uniqueKeys: false }) : new import_yaml.Document({});
  if (!(0, import_yaml.isMap)(document.contents)) document.contents = document.createNode({});
  document.set("version", 1);
  const present = document.get("suppressions");
  const list = (0, import_yaml.isSeq)(present) ? present : new import_yaml.YAMLSeq();
  if (list.items[0] && list.commentBefore)
    [list.items[0].commentBefore, list.commentBefore] = [list.commentBefore, null];
  const kept = list.items.filter((entry) => !dropped.has(String(entry.get("fingerprint")).trim().toLowerCase()));
  const created = added.map((entry) => {
    const fingerprint = Object.assign(new import_yaml.Scalar(entry.fingerprint), { type: import_yaml.Scalar.QUOTE_DOUBLE });
    return document.createNode({ ...entry, fingerprint }, { aliasDuplicateObjects: false });
  });
  list.items = [...kept, ...created].map((entry) => ({ entry, key: sortKey(entry) })).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.key, right.key)).map(({ entry }) => entry);
  list.flow = false;
  document.set("suppressions", list);
  return document.toString({ lineWidth: 0 }).replaceAll("\uFFFD", "?");
}
function sortKey(entry) {
  return ["project", "id", "rule", "fingerprint"].map((field) => String(entry.get(field))).join("\0");
}
