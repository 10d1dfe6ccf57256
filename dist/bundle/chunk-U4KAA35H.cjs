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
  mirrorSurroundings: () => mirrorSurroundings
});
module.exports = __toCommonJS(stdin_exports);
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var inheritedFile = /^(nuget\.config|global\.json|Directory\.\w+\.(props|targets|rsp)|go\.work)$/i;
var mostNeighbours = 200;
async function mirrorSurroundings(checkout, target) {
  const levels = [];
  for (let child = checkout; (0, import_node_path.dirname)(child) !== child; child = (0, import_node_path.dirname)(child)) {
    const folder = (0, import_node_path.dirname)(child);
    if (levels.length > 0 && contains(folder, target)) break;
    levels.push({ folder, child: (0, import_node_path.basename)(child), names: await (0, import_promises.readdir)(folder).catch(() => []) });
  }
  const highest = levels.findLastIndex(({ names }) => names.some((name) => inheritedFile.test(name)));
  let copy = target;
  for (const { folder, child, names } of levels.slice(0, Math.max(0, highest) + 1).reverse()) {
    const linked = names.filter((name) => name !== child && name !== ".git" && !contains((0, import_node_path.join)(folder, name), target)).filter((name) => names.length <= mostNeighbours || inheritedFile.test(name));
    await (0, import_promises.mkdir)(copy, { recursive: true });
    await Promise.allSettled(linked.map((name) => link((0, import_node_path.join)(folder, name), (0, import_node_path.join)(copy, name))));
    copy = (0, import_node_path.join)(copy, child);
  }
  return copy === target ? (0, import_node_path.join)(target, "repository") : copy;
}
function contains(folder, path) {
  return (path + import_node_path.sep).startsWith(folder.endsWith(import_node_path.sep) ? folder : folder + import_node_path.sep);
}
async function link(original, path) {
  if ((await (0, import_promises.stat)(original)).isDirectory()) return (0, import_promises.symlink)(original, path, "junction");
  await (0, import_promises.symlink)(original, path, "file").catch(async () => {
    if (inheritedFile.test((0, import_node_path.basename)(path))) await (0, import_promises.copyFile)(original, path);
  });
}
