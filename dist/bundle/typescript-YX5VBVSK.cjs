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
  typescript: () => typescript
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WT4B7WYJ = require("./chunk-WT4B7WYJ.cjs");
var import_chunk_DKAUBEME = require("./chunk-DKAUBEME.cjs");
var import_chunk_26U6SUKX = require("./chunk-26U6SUKX.cjs");
var import_chunk_YEDVGTFO = require("./chunk-YEDVGTFO.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_GVYF4W3P = require("./chunk-GVYF4W3P.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function harmlessEdit(edit, context) {
  const { project, paths, base, head } = edit;
  const isOneSided = (path) => base.files.includes(path) !== head.files.includes(path);
  if (paths.some((path) => (0, import_chunk_26U6SUKX.governs)(path, project.path) || (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(path) && isOneSided(path)))
    return void 0;
  return (await Promise.resolve().then(() => __toESM(require("./comparison-RL6CG4HZ.cjs")))).compareSides(edit, context);
}
var typescript = {
  rules: [...import_chunk_YEDVGTFO.rules, ...import_chunk_DKAUBEME.packagingRules],
  findProjects: import_chunk_WT4B7WYJ.findProjects,
  harmlessEdit,
  toolchain(folder) {
    return Promise.resolve(`typescript ${import_chunk_GVYF4W3P.compilerVersion}${hasInstalled(folder) ? " with node_modules" : ""}`);
  },
  snapshotProjects: async (...args) => (await Promise.resolve().then(() => __toESM(require("./projects-7BSY4N4E.cjs")))).snapshotProjects(...args),
  snapshotInput: async (...args) => (await Promise.resolve().then(() => __toESM(require("./inputs-TPONUCZE.cjs")))).snapshotInput(...args),
  list: ({ api }) => new import_chunk_YEDVGTFO.Listing(api).all(),
  listWithMarks: ({ api }, only) => new import_chunk_YEDVGTFO.Listing(api).marked(only),
  listsPlaceholders: true,
  sharesDeclarations: true,
  projectFileOf: ({ api }) => api.entryPoints[0]?.at?.path,
  compare: import_chunk_DKAUBEME.compare,
  uncheckedIn: ({ api }) => (0, import_chunk_YEDVGTFO.uncheckedIn)(api),
  acknowledgeByExternalTools: async (...args) => (await Promise.resolve().then(() => __toESM(require("./api-reports-JZENY3RB.cjs")))).acknowledgeByReports(...args)
};
function hasInstalled(folder) {
  const isTop = (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git")) || (0, import_node_path.dirname)(folder) === folder;
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "node_modules")) || !isTop && hasInstalled((0, import_node_path.dirname)(folder));
}
