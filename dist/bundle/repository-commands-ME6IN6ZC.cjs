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
  checkCommand: () => import_chunk_A3V5WKXY.checkCommand,
  openRepository: () => import_chunk_A3V5WKXY.openRepository,
  outdatedBaselines: () => import_chunk_A3V5WKXY.outdatedBaselines,
  suppress: () => import_chunk_A3V5WKXY.suppress,
  update: () => import_chunk_A3V5WKXY.update,
  verify: () => import_chunk_A3V5WKXY.verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_A3V5WKXY = require("./chunk-A3V5WKXY.cjs");
var import_chunk_AODXJDMR = require("./chunk-AODXJDMR.cjs");
var import_chunk_AA37XIZR = require("./chunk-AA37XIZR.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_M3WLUYJ2 = require("./chunk-M3WLUYJ2.cjs");
var import_chunk_YIOWCEWS = require("./chunk-YIOWCEWS.cjs");
var import_chunk_UNLDRHQU = require("./chunk-UNLDRHQU.cjs");
var import_chunk_XULVDF5Q = require("./chunk-XULVDF5Q.cjs");
var import_chunk_FWOZJUHW = require("./chunk-FWOZJUHW.cjs");
var import_chunk_YJ4OWF5Z = require("./chunk-YJ4OWF5Z.cjs");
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
