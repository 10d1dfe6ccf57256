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
  snapshotPackage: () => snapshotPackage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2MDPGTL2 = require("./chunk-2MDPGTL2.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_LQAM3Q6X = require("./chunk-LQAM3Q6X.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_TPNJJZZP = require("./chunk-TPNJJZZP.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_RHK7W3IN = require("./chunk-RHK7W3IN.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
async function snapshotPackage(input, context) {
  const opened = await import_chunk_2MDPGTL2.Package.open(input, context);
  const snapshots = [];
  for (const framework of opened.layout.frameworks) {
    const assets = opened.layout.toCompile(framework);
    if (assets?.framework !== framework) continue;
    for (const snapshot of await opened.snapshots(assets))
      snapshots.push({ ...snapshot, target: (0, import_chunk_VDLOVS54.targetName)(framework) });
  }
  if (snapshots.length > 0) return snapshots;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `${input} has no assembly under lib/ or ref/, so it has no API. Specify a package that contains a library.`
  );
}
