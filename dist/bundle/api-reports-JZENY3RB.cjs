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
  acknowledgeByReports: () => acknowledgeByReports
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YEDVGTFO = require("./chunk-YEDVGTFO.cjs");
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var title = /^## (?:\w+ )?API Report File for "([^"]+)"/m;
async function acknowledgeByReports({ findings, new: snapshot }, files, project) {
  const acknowledged = /* @__PURE__ */ new Map();
  const subpaths = snapshot.api.entryPoints.map(({ subpath }) => subpath);
  for (const { path, before, after } of findings.length > 0 ? files : []) {
    const name = title.exec(after ?? "")?.[1];
    if (!name || before === after || !isFor(snapshot.project, name, path, project)) continue;
    const [oldText, newText] = [codeOf(before ?? ""), codeOf(after ?? "")];
    if (newText === void 0 || before !== void 0 && oldText === void 0) continue;
    const { readDeclarations } = await Promise.resolve().then(() => __toESM(require("./declaration-text-YG22BRDC.cjs")));
    const [oldApi, newApi] = [readDeclarations(oldText ?? ""), readDeclarations(newText)];
    if (!oldApi || !newApi || newApi.views[0].exports.length === 0) continue;
    const recorded = new Set((0, import_chunk_YEDVGTFO.compareApis)(oldApi, newApi).findings.map(keyOf));
    const scope = scopeOf(path, name, subpaths);
    for (const finding of findings) {
      if (finding.scope === scope && recorded.has(keyOf(finding))) acknowledged.set(finding, { by: "baseline", path });
    }
  }
  return acknowledged;
}
function isFor(packageName, reported, path, project) {
  if (reported === packageName) return true;
  const folder = project && import_node_path.posix.dirname(project.path);
  return reported.startsWith(`${packageName}/`) || reported.startsWith(`${packageName}_`) && path.startsWith(`${folder}/`);
}
function scopeOf(path, reported, subpaths) {
  const words = (text) => `-${text.replace(/[^a-z\d]+/gi, "-").replace(/^-|-$/g, "")}`;
  const packageWords = words(import_node_path.posix.basename(reported.replace(/^@[^/]+\//, "").split(/[/_]/)[0] ?? ""));
  const names = [
    import_node_path.posix.basename(path).replace(/(\.(public|beta|alpha))?\.api\.md$/i, ""),
    reported.replace(/^@[^/]+\//, "")
  ].map(words);
  const rests = names.map((name) => name.startsWith(packageWords) ? name.slice(packageWords.length) : name);
  const named = subpaths.filter((subpath) => subpath !== "." && rests.some((rest) => rest.endsWith(words(subpath))));
  return named.sort((left, right) => right.length - left.length)[0] ?? ".";
}
function codeOf(report) {
  return /^```ts\n([^]*?)^```/m.exec(report)?.[1];
}
function keyOf({ symbol, subject, kind, before, after }) {
  const plain = (text = "") => text.replace(/import\("[^"]+"\)\.|\bNodeJS\.|_\d+\b| \/\/.*(?<!@deprecated)$/g, "");
  return JSON.stringify([symbol, subject, kind, plain(before), plain(after)]);
}
