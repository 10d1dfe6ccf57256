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
  escapeForMsbuild: () => import_chunk_TPNJJZZP.escapeForMsbuild,
  installedSdks: () => import_chunk_TPNJJZZP.installedSdks,
  propertySwitches: () => import_chunk_TPNJJZZP.propertySwitches,
  requestedSdk: () => import_chunk_TPNJJZZP.requestedSdk,
  runMsbuild: () => import_chunk_TPNJJZZP.runMsbuild,
  shortRunSettings: () => import_chunk_TPNJJZZP.shortRunSettings,
  toolchain: () => import_chunk_TPNJJZZP.toolchain
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TPNJJZZP = require("./chunk-TPNJJZZP.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
