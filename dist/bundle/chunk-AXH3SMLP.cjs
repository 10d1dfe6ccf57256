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
  resolutionOptions: () => resolutionOptions,
  resolutionWith: () => resolutionWith
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var resolutionOptions = {
  module: import_chunk_H4ZS6WEX.shipped_compiler_default.ModuleKind.Preserve,
  moduleResolution: import_chunk_H4ZS6WEX.shipped_compiler_default.ModuleResolutionKind.Bundler,
  allowJs: true,
  resolveJsonModule: true,
  jsx: import_chunk_H4ZS6WEX.shipped_compiler_default.JsxEmit.Preserve
};
function resolutionWith(own, root) {
  const { paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath } = own;
  const options = {
    ...resolutionOptions,
    ...{ paths, baseUrl, pathsBasePath, rootDirs, moduleSuffixes, outDir, rootDir, declarationDir, configFilePath },
    customConditions: ["node", ...own.customConditions ?? []]
  };
  return { options, cache: import_chunk_H4ZS6WEX.shipped_compiler_default.createModuleResolutionCache(root, (file) => file, options) };
}
