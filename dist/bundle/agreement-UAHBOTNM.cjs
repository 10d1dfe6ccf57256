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
  checkAgreement: () => import_chunk_THFMR4EQ.checkAgreement,
  compareTargets: () => import_chunk_THFMR4EQ.compareTargets,
  stopsBuiltCode: () => import_chunk_THFMR4EQ.stopsBuiltCode
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_THFMR4EQ = require("./chunk-THFMR4EQ.cjs");
var import_chunk_KFJT23NA = require("./chunk-KFJT23NA.cjs");
var import_chunk_D5FGR3WP = require("./chunk-D5FGR3WP.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
