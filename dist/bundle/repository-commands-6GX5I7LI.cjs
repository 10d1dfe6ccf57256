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
  checkCommand: () => import_chunk_Y3OZZOUT.checkCommand,
  openRepository: () => import_chunk_Y3OZZOUT.openRepository,
  outdatedBaselines: () => import_chunk_Y3OZZOUT.outdatedBaselines,
  suppress: () => import_chunk_Y3OZZOUT.suppress,
  update: () => import_chunk_Y3OZZOUT.update,
  verify: () => import_chunk_Y3OZZOUT.verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Y3OZZOUT = require("./chunk-Y3OZZOUT.cjs");
var import_chunk_SXZBUYQ3 = require("./chunk-SXZBUYQ3.cjs");
var import_chunk_AHRWHLWI = require("./chunk-AHRWHLWI.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_GX4ANLGZ = require("./chunk-GX4ANLGZ.cjs");
var import_chunk_GJDH7WDE = require("./chunk-GJDH7WDE.cjs");
var import_chunk_O5BIFY5Z = require("./chunk-O5BIFY5Z.cjs");
var import_chunk_5DOQXFAU = require("./chunk-5DOQXFAU.cjs");
var import_chunk_LW54UUW2 = require("./chunk-LW54UUW2.cjs");
var import_chunk_7WRZI2DH = require("./chunk-7WRZI2DH.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_4TV3YWWJ = require("./chunk-4TV3YWWJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
