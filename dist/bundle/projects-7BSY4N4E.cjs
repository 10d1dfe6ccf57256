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
  snapshotProjects: () => snapshotProjects
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JJ3ZUZXG = require("./chunk-JJ3ZUZXG.cjs");
var import_chunk_AYUFPCAT = require("./chunk-AYUFPCAT.cjs");
var import_chunk_PEO6BOQC = require("./chunk-PEO6BOQC.cjs");
var import_chunk_XQZK7YNZ = require("./chunk-XQZK7YNZ.cjs");
var import_chunk_GQDDY5MX = require("./chunk-GQDDY5MX.cjs");
var import_chunk_HNQ6DDDB = require("./chunk-HNQ6DDDB.cjs");
var import_chunk_4KTMRQI3 = require("./chunk-4KTMRQI3.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_GS7FDTON = require("./chunk-GS7FDTON.cjs");
var import_chunk_ABQ3SOFC = require("./chunk-ABQ3SOFC.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_GVYF4W3P = require("./chunk-GVYF4W3P.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_2CZKXAMF = require("./chunk-2CZKXAMF.cjs");
var import_chunk_NEZN4M2J = require("./chunk-NEZN4M2J.cjs");
var import_chunk_F7ULAN63 = require("./chunk-F7ULAN63.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
var import_chunk_SJAAFQSH = require("./chunk-SJAAFQSH.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var packagesAtOnce = 3;
async function snapshotProjects(projects, checkout, userCheckout, context) {
  const root = await (0, import_promises.realpath)(checkout.root);
  const open = (0, import_chunk_ZK5EV5ZG.memoize)(async (isBuilt) => {
    const workspace = await import_chunk_GGFCVN2Q.NpmWorkspace.read(isBuilt ? await (0, import_chunk_EJVVVQ6N.folderCheckout)(root) : checkout);
    const targetsOf = ({ folder }) => projects.find(({ path }) => (0, import_chunk_K5VJ7SBQ.folderOf)(path) === folder)?.settings?.targets ?? [];
    const packages = new import_chunk_AYUFPCAT.PackageTree(root, workspace, () => !isBuilt, targetsOf);
    return { packages, dependencies: new import_chunk_GQDDY5MX.Dependencies(workspace, userCheckout, context) };
  });
  const snapshot = async ({ name, path, settings }, parsed) => {
    const { packages, dependencies } = await open(Boolean(settings?.build));
    const { byFolder, faults } = packages.workspace;
    const manifest = byFolder.get((0, import_chunk_K5VJ7SBQ.folderOf)(path));
    if (!manifest)
      throw faults.get((0, import_chunk_K5VJ7SBQ.folderOf)(path)) ?? new import_chunk_NHTSUELF.BreakwaterError(`${path} does not exist. Fix "projects" in the config.`);
    const { entryPoints, targets } = settings ?? {};
    const config = { entryPoints, targets, refusesUnknownTargets: checkout.root === userCheckout.root };
    const job = { packages, manifest, dependencies, parsed, context, base: "", shownAs: path, ...config };
    return { snapshots: [await context.step(`Reading ${name}`, () => (0, import_chunk_XQZK7YNZ.takeSnapshot)(job))] };
  };
  return (0, import_chunk_JJ3ZUZXG.withParsedFiles)(
    context,
    (parsed) => (0, import_chunk_SJAAFQSH.buildAndSnapshot)(projects, {
      checkout,
      context,
      concurrency: packagesAtOnce,
      snapshot: (project) => snapshot(project, parsed)
    })
  );
}
