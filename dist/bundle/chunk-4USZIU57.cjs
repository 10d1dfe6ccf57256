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
  exportedAssets: () => exportedAssets,
  isAsset: () => isAsset
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
function isAsset(path) {
  return /\.(jsonc?|[sp]?css|sass|less|styl|wasm|node|svg|png|jpe?g|gif|webp|html|md|txt|ya?ml|astro|woff2?|ttf|map|graphql|proto)$/.test(
    path
  );
}
function exportedAssets({ byFolder, tree }, folder) {
  const fields = byFolder.get(folder)?.fields ?? {};
  const targets = (0, import_chunk_K5VJ7SBQ.textsIn)([fields.exports, (0, import_chunk_K5VJ7SBQ.objectAt)(fields.publishConfig).exports]).map((path) => (0, import_chunk_K5VJ7SBQ.inFolder)("", path));
  const names = new Set(targets.filter(isAsset).map(import_chunk_K5VJ7SBQ.bareNameOf));
  const folders = targets.flatMap((path) => path.includes("*") && (0, import_chunk_K5VJ7SBQ.folderOf)(path.replace(/\*.*/, "")) || []);
  return (0, import_chunk_K5VJ7SBQ.filesBelow)(folder, tree.files).filter((file) => isAsset(file) && (names.has((0, import_chunk_K5VJ7SBQ.bareNameOf)(file)) || folders.some((it) => file.startsWith(`${it}/`)))).map((file) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, file));
}
