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
  snapshotBaseline: () => snapshotBaseline
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SZHZEGMU = require("./chunk-SZHZEGMU.cjs");
var import_chunk_SY6P6VVD = require("./chunk-SY6P6VVD.cjs");
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
var import_chunk_BW5Y4GD7 = require("./chunk-BW5Y4GD7.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_3HGXHKIQ = require("./chunk-3HGXHKIQ.cjs");
var import_chunk_HT423Z7D = require("./chunk-HT423Z7D.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
async function snapshotBaseline(path, surface) {
  const { AssemblyIdentity, Types } = (0, import_chunk_SZHZEGMU.parseApiCheckFile)(import_chunk_SZHZEGMU.baselineFile, await (0, import_chunk_3HGXHKIQ.readText)(path) ?? "", path);
  const filter = new import_chunk_BW5Y4GD7.SurfaceFilter(surface);
  const isExcluded = (name, namespace) => filter.excludesType(name, namespace) || name.includes("+") && isExcluded(name.replace(/\+[^+]*$/, ""), namespace);
  const types = Types.map(import_chunk_LGLP2AOP.typeFrom).filter(({ name, namespace }) => !isExcluded(name, namespace));
  const api = { assembly: identityOf(AssemblyIdentity), types, forwarders: [], inherited: [], unresolved: [] };
  return (0, import_chunk_BW5Y4GD7.snapshotOf)(
    { ...api, origin: "apicheck" },
    /^baseline\.(netcore|netframework|net\d+)\.json$/i.exec((0, import_node_path.basename)(path))?.[1]
  );
}
function identityOf(displayName) {
  const [name = "", ...parts] = displayName.split(",").map((part) => part.trim());
  const [version, culture, publicKeyToken] = ["Version=", "Culture=", "PublicKeyToken="].map(
    (key) => parts.find((part) => part.startsWith(key) && !/=(null|neutral)$/.test(part))?.slice(key.length)
  );
  return { name, ...version && { version }, ...culture && { culture }, ...publicKeyToken && { publicKeyToken } };
}
