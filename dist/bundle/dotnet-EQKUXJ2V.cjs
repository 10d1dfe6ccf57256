"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  dotnet: () => dotnet
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YJMFMK4O = require("./chunk-YJMFMK4O.cjs");
var import_chunk_KFJT23NA = require("./chunk-KFJT23NA.cjs");
var import_chunk_D5FGR3WP = require("./chunk-D5FGR3WP.cjs");
var import_chunk_KFLO7MWJ = require("./chunk-KFLO7MWJ.cjs");
var import_chunk_H4NF6SWC = require("./chunk-H4NF6SWC.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var dotnet = {
  rules: import_chunk_H4NF6SWC.ruleSet.rules,
  snapshotInput: import_chunk_YJMFMK4O.snapshotInput,
  compare: (old, next) => (0, import_chunk_KFJT23NA.compare)(...(0, import_chunk_KFLO7MWJ.reduceToApiCheckDetail)(old, next)),
  list: ({ api }) => (0, import_chunk_FXDQ2QWT.listApi)(api),
  uncheckedIn: ({ api }) => (0, import_chunk_KFJT23NA.unreadForwarders)(api),
  servingTarget: import_chunk_7QIVDS4Q.servingTarget,
  isUnknownTarget: import_chunk_7QIVDS4Q.isUnknownTarget,
  findProjects: async (...args) => (await Promise.resolve().then(() => __toESM(require("./discover-N7QTQ3ZS.cjs")))).findProjects(...args),
  toolchain: async () => (await Promise.resolve().then(() => __toESM(require("./sdk-W3ON2ZUU.cjs")))).toolchain(),
  snapshotProjects: async (...args) => (await Promise.resolve().then(() => __toESM(require("./projects-OVHMBMZL.cjs")))).snapshotProjects(...args),
  locate: async (...args) => (await Promise.resolve().then(() => __toESM(require("./locate-QWOSLURC.cjs")))).locate(...args),
  referenceSource: async (...args) => (await Promise.resolve().then(() => __toESM(require("./reference-ZBBKWKKE.cjs")))).referenceSource(...args),
  compareTargets: async (...args) => (await Promise.resolve().then(() => __toESM(require("./agreement-UAHBOTNM.cjs")))).compareTargets(...args),
  validatePackage: async (...args) => (await Promise.resolve().then(() => __toESM(require("./validate-LGO3XGSY.cjs")))).validatePackage(...args),
  acknowledgeByExternalTools: async (...args) => (await Promise.resolve().then(() => __toESM(require("./interop-QY7P5ICA.cjs")))).acknowledgeByExternalTools(...args)
};
