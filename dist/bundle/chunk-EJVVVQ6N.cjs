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
  folderCheckout: () => folderCheckout,
  forwardSlashes: () => forwardSlashes,
  kindOfPath: () => kindOfPath,
  readText: () => readText,
  writeText: () => writeText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_crypto = require("node:crypto");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var absent = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "EISDIR"]);
async function readText(path) {
  try {
    return (0, import_chunk_WZGND2K7.decodeText)(await (0, import_promises.readFile)(path));
  } catch (error) {
    if (absent.has((0, import_chunk_NHTSUELF.codeOf)(error))) return void 0;
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} cannot be read (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Check its permissions and size.`);
  }
}
async function writeText(path, text) {
  const target = await (0, import_promises.realpath)(path).catch(() => path);
  const draft = `${target}.${(0, import_node_crypto.randomUUID)()}.tmp`;
  try {
    await (0, import_promises.mkdir)((0, import_node_path.dirname)(path), { recursive: true });
    await (0, import_promises.writeFile)(draft, text, { flush: true });
    await (0, import_promises.rename)(draft, target);
  } catch (error) {
    await (0, import_promises.rm)(draft, { force: true }).catch(() => {
    });
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} cannot be written (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Check the path and its permissions.`);
  }
}
async function kindOfPath(path) {
  const stats = await (0, import_promises.stat)(path).catch(() => void 0);
  return stats && (stats.isDirectory() ? "folder" : "file");
}
function forwardSlashes(path) {
  return path.replaceAll(import_node_path.sep, "/");
}
async function folderCheckout(root) {
  const files = [];
  const walk = async (prefix) => {
    for (const entry of await (0, import_promises.readdir)((0, import_node_path.join)(root, prefix), { withFileTypes: true })) {
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (entry.isDirectory()) await walk(`${prefix}${entry.name}/`);
      else files.push(prefix + entry.name);
    }
  };
  await walk("");
  return { root, files: files.sort(), read: (path) => readText((0, import_node_path.join)(root, path)) };
}
