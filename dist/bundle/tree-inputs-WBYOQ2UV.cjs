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
  readProjectsBelow: () => readProjectsBelow,
  readRevision: () => readRevision
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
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
async function readProjectsBelow(root, context) {
  const repository = await import_chunk_HPOV26QA.Repository.open(root).catch(() => void 0);
  if (repository?.root === root) await repository.refuseSparse();
  const checkout = await (repository?.root === root ? (await (0, import_chunk_HPOV26QA.workingSide)(repository)).checkout() : (0, import_chunk_EJVVVQ6N.folderCheckout)(root));
  const apis = [];
  const libraries = await (0, import_chunk_HPOV26QA.librariesOf)(checkout, await (0, import_chunk_7TR6RK4Z.readConfig)(checkout));
  for (const [id, projects] of (0, import_chunk_ZK5EV5ZG.groupBy)(libraries.projects, ({ language }) => language)) {
    const results = await (await (0, import_chunk_ECMKKUT2.loadLanguage)(id)).snapshotProjects(projects, checkout, checkout, context);
    for (const [index, project] of projects.entries()) {
      const result = results[index] ?? { snapshots: [] };
      if ("error" in result) throw result.error;
      if ("skipped" in result) continue;
      const sources = () => Promise.resolve({ tree: checkout, project });
      apis.push(...(0, import_chunk_IHRZQ3FY.apisOf)(result.snapshots).map((api) => ({ ...api, project, sources })));
    }
  }
  return apis;
}
async function readRevision(ref, context) {
  const repository = await import_chunk_HPOV26QA.Repository.open(context.cwd).catch(() => void 0);
  const commit = await repository?.commitOf(ref);
  if (!repository || !commit) return void 0;
  const working = await (0, import_chunk_HPOV26QA.workingSide)(repository);
  const side = await (0, import_chunk_HPOV26QA.commitSide)(repository, commit, working, context);
  const { projects: all, skipped: others } = await (0, import_chunk_HPOV26QA.librariesOf)(side, await (0, import_chunk_7TR6RK4Z.readConfig)(side));
  const { apis, skipped } = await (0, import_chunk_HPOV26QA.snapshotSide)({ side, working, all, wanted: all }, context);
  const failure = apis.find(({ error }) => error)?.error;
  if (failure) throw new import_chunk_NHTSUELF.BreakwaterError(`At ${ref}: ${failure}`);
  if (apis.length === 0) throw (0, import_chunk_HPOV26QA.noProjectError)([...others, ...skipped], `At ${ref}: `);
  return apis;
}
