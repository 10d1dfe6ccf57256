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
  readDeclarations: () => readDeclarations
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PEO6BOQC = require("./chunk-PEO6BOQC.cjs");
var import_chunk_4KTMRQI3 = require("./chunk-4KTMRQI3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var path = "/report.d.ts";
function readDeclarations(text) {
  const file = import_chunk_H4ZS6WEX.shipped_compiler_default.createSourceFile(path, `${text}
export {};`, import_chunk_H4ZS6WEX.shipped_compiler_default.ScriptTarget.ESNext);
  const resolver = { module: () => void 0, types: () => void 0 };
  const program = (0, import_chunk_4KTMRQI3.createProgram)({
    roots: [path],
    folder: "/",
    options: {},
    dom: false,
    types: [],
    resolver,
    parsed: /* @__PURE__ */ new Map([[path, file]]),
    read: import_chunk_PEO6BOQC.realDisk.readFile
  });
  if (program.getSyntacticDiagnostics(file).length > 0) return void 0;
  const { view } = (0, import_chunk_4KTMRQI3.readView)(program, {
    packageName: "",
    conditions: ["import"],
    files: /* @__PURE__ */ new Map([[".", path]]),
    internals: false,
    packageOf: (source) => source === file ? void 0 : "lib",
    placeOf(source, position) {
      const { line, character } = source.getLineAndCharacterOfPosition(position);
      return { path, line: line + 1, column: character + 1 };
    },
    isComponent: () => false,
    isShipped: () => false,
    isPinned: () => false,
    isExcluded: () => false
  });
  return { entryPoints: [{ subpath: ".", conditions: ["import"] }], views: [view] };
}
