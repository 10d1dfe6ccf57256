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
  diskWith: () => diskWith,
  realDisk: () => realDisk,
  rememberingDisk: () => rememberingDisk
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_node_fs = require("node:fs");
var realDisk = {
  fileExists: (path) => import_chunk_H4ZS6WEX.shipped_compiler_default.sys.fileExists(path),
  directoryExists: (path) => import_chunk_H4ZS6WEX.shipped_compiler_default.sys.directoryExists(path),
  readFile(path) {
    try {
      return (0, import_chunk_WZGND2K7.decodeText)((0, import_node_fs.readFileSync)(path));
    } catch {
      return void 0;
    }
  }
};
function rememberingDisk() {
  const { fileExists, directoryExists, readFile } = realDisk;
  return { fileExists: (0, import_chunk_ZK5EV5ZG.memoize)(fileExists), directoryExists: (0, import_chunk_ZK5EV5ZG.memoize)(directoryExists), readFile: (0, import_chunk_ZK5EV5ZG.memoize)(readFile) };
}
function diskWith(disk, texts) {
  const paths = [...texts.keys()];
  return {
    fileExists: (path) => texts.has(path) ? texts.get(path) !== void 0 : disk.fileExists(path),
    directoryExists: (path) => disk.directoryExists(path) || paths.some((file) => file.startsWith(path.replace(/\/?$/, "/"))),
    readFile: (path) => texts.has(path) ? texts.get(path) : disk.readFile(path)
  };
}
