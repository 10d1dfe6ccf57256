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
  checkCommand: () => import_chunk_ZYRBVBQH.checkCommand,
  openRepository: () => import_chunk_ZYRBVBQH.openRepository,
  outdatedBaselines: () => import_chunk_ZYRBVBQH.outdatedBaselines,
  suppress: () => import_chunk_ZYRBVBQH.suppress,
  update: () => import_chunk_ZYRBVBQH.update,
  verify: () => import_chunk_ZYRBVBQH.verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZYRBVBQH = require("./chunk-ZYRBVBQH.cjs");
var import_chunk_H7IB7D6A = require("./chunk-H7IB7D6A.cjs");
var import_chunk_656R3PTO = require("./chunk-656R3PTO.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_VGPXPEBN = require("./chunk-VGPXPEBN.cjs");
var import_chunk_BI4UDQIT = require("./chunk-BI4UDQIT.cjs");
var import_chunk_NOY2EX5V = require("./chunk-NOY2EX5V.cjs");
var import_chunk_KENDC7GB = require("./chunk-KENDC7GB.cjs");
var import_chunk_QXCPJAFX = require("./chunk-QXCPJAFX.cjs");
var import_chunk_32HGANKA = require("./chunk-32HGANKA.cjs");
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
