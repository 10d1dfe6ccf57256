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
  checkCommand: () => import_chunk_UMLIWM6O.checkCommand,
  openRepository: () => import_chunk_UMLIWM6O.openRepository,
  outdatedBaselines: () => import_chunk_UMLIWM6O.outdatedBaselines,
  suppress: () => import_chunk_UMLIWM6O.suppress,
  update: () => import_chunk_UMLIWM6O.update,
  verify: () => import_chunk_UMLIWM6O.verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UMLIWM6O = require("./chunk-UMLIWM6O.cjs");
var import_chunk_47KV7LUW = require("./chunk-47KV7LUW.cjs");
var import_chunk_A7F5MN2A = require("./chunk-A7F5MN2A.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_ZQYHWIIN = require("./chunk-ZQYHWIIN.cjs");
var import_chunk_MDDRH2HE = require("./chunk-MDDRH2HE.cjs");
var import_chunk_D7DDR5WY = require("./chunk-D7DDR5WY.cjs");
var import_chunk_X3NEVEX2 = require("./chunk-X3NEVEX2.cjs");
var import_chunk_MVSK3CTN = require("./chunk-MVSK3CTN.cjs");
var import_chunk_W74PG34R = require("./chunk-W74PG34R.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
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
