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
  checkCommand: () => import_chunk_TL32Z7CP.checkCommand,
  openRepository: () => import_chunk_TL32Z7CP.openRepository,
  outdatedBaselines: () => import_chunk_TL32Z7CP.outdatedBaselines,
  suppress: () => import_chunk_TL32Z7CP.suppress,
  update: () => import_chunk_TL32Z7CP.update,
  verify: () => import_chunk_TL32Z7CP.verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TL32Z7CP = require("./chunk-TL32Z7CP.cjs");
var import_chunk_RBPZKEDE = require("./chunk-RBPZKEDE.cjs");
var import_chunk_NJQTZ3D6 = require("./chunk-NJQTZ3D6.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_3E4CTGI4 = require("./chunk-3E4CTGI4.cjs");
var import_chunk_X7XXQFYK = require("./chunk-X7XXQFYK.cjs");
var import_chunk_BSXLOKM6 = require("./chunk-BSXLOKM6.cjs");
var import_chunk_XTGK6VK2 = require("./chunk-XTGK6VK2.cjs");
var import_chunk_PWP3HON7 = require("./chunk-PWP3HON7.cjs");
var import_chunk_IHWOEBAT = require("./chunk-IHWOEBAT.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_4TV3YWWJ = require("./chunk-4TV3YWWJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_3HGXHKIQ = require("./chunk-3HGXHKIQ.cjs");
var import_chunk_HT423Z7D = require("./chunk-HT423Z7D.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
