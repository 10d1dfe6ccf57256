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
var import_chunk_OM7KXVXL = require("./chunk-OM7KXVXL.cjs");
var import_chunk_DHDYYYSW = require("./chunk-DHDYYYSW.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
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
var import_node_path = require("node:path");
async function snapshotBaseline(path, surface) {
  const { AssemblyIdentity, Types } = (0, import_chunk_OM7KXVXL.parseApiCheckFile)(import_chunk_OM7KXVXL.baselineFile, await (0, import_chunk_EJVVVQ6N.readText)(path) ?? "", path);
  const filter = new import_chunk_VDLOVS54.SurfaceFilter(surface);
  const isExcluded = (name, namespace) => filter.excludesType(name, namespace) || name.includes("+") && isExcluded(name.replace(/\+[^+]*$/, ""), namespace);
  const types = Types.map(import_chunk_LGLP2AOP.typeFrom).filter(({ name, namespace }) => !isExcluded(name, namespace));
  const api = { assembly: identityOf(AssemblyIdentity), types, forwarders: [], inherited: [], unresolved: [] };
  return (0, import_chunk_VDLOVS54.snapshotOf)(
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
