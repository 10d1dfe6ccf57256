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
  ApiMismatchError: () => ApiMismatchError,
  BreakwaterError: () => import_chunk_NHTSUELF.BreakwaterError,
  compare: () => compare,
  list: () => list,
  reference: () => reference,
  render: () => render,
  runAction: () => runAction,
  runCli: () => runCli,
  snapshot: () => snapshot,
  verifyApi: () => verifyApi
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OBMLY5PK = require("./chunk-OBMLY5PK.cjs");
var import_chunk_ZPQORMXB = require("./chunk-ZPQORMXB.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
async function snapshot(input, options = {}) {
  return (await apisIn(input, options)).flatMap(({ snapshots }) => snapshots);
}
async function list(input, options = {}) {
  return (0, import_chunk_OBMLY5PK.listSnapshots)(typeof input === "string" ? await snapshot(input, options) : input);
}
async function compare(old, next, options = {}) {
  const { cwd = process.cwd(), failOn = "breaking", rules = {}, suppressions = [] } = options;
  await (0, import_chunk_7TR6RK4Z.checkRuleIds)(rules, "The option rules");
  const [olds, news] = await Promise.all([apisIn(old, options), apisIn(next, options)]);
  return (0, import_chunk_OBMLY5PK.diffApis)(olds, news, { policy: { ...import_chunk_GZWKAWJI.defaultConfig.policy, rules }, failOn, suppressions, cwd });
}
async function reference(input, options) {
  const { cwd = process.cwd(), out } = options;
  if (!out) throw new import_chunk_NHTSUELF.BreakwaterError('The option "out" is missing. Set it to the folder to write to.');
  const surface = { ...surfaceOf(options), forSource: true };
  const { writeReference } = await Promise.resolve().then(() => __toESM(require("./reference-GP3E4VRK.cjs")));
  return writeReference(
    typeof input === "string" ? input : "The input",
    await apisIn(input, options, surface),
    out,
    surface,
    cwd
  );
}
function render(report, options = {}) {
  return (0, import_chunk_XPPNQGNP.renderReport)({ ...report, projects: report.projects ?? [] }, options);
}
function surfaceOf(options) {
  return {
    excludeScopes: [...options.excludeNamespaces ?? []],
    excludeTypes: [...options.excludeTypes ?? []],
    excludeAttributes: [...options.excludeAttributes ?? []],
    internals: options.includeInternals ?? false
  };
}
async function apisIn(input, options, surface = surfaceOf(options)) {
  if (typeof input !== "string") return (0, import_chunk_IHRZQ3FY.apisOf)(input);
  return (0, import_chunk_XPPNQGNP.withContext)({ cwd: options.cwd ?? process.cwd(), surface }, (context) => (0, import_chunk_XPPNQGNP.readInput)(input, context));
}
var ApiMismatchError = class extends Error {
  name = "ApiMismatchError";
};
var receivedEnding = ".received.txt";
var shownLines = 60;
async function verifyApi(input, options = {}) {
  const { cwd = process.cwd(), accept = /^(1|true)$/i.test(process.env.BREAKWATER_ACCEPT ?? "") } = options;
  const folder = (0, import_node_path.resolve)(cwd, options.baselines ?? import_chunk_GZWKAWJI.defaultConfig.baselines);
  const onDisk = (path) => (0, import_node_path.resolve)(folder, path);
  const files = await (0, import_chunk_EJVVVQ6N.kindOfPath)(folder) ? (await (0, import_chunk_EJVVVQ6N.folderCheckout)(folder)).files.map((file) => `./${file}`) : [];
  const baselines = new import_chunk_ZPQORMXB.Baselines({ files, read: (path) => (0, import_chunk_EJVVVQ6N.readText)(onDisk(path)) }, ".");
  const apis = (0, import_chunk_IHRZQ3FY.apisOf)(typeof input === "string" ? await snapshot(input, options) : input);
  const received = (path) => onDisk(path.replace(/\.txt$/i, receivedEnding));
  for (const api of apis) {
    for (const path of baselines.paths(api)) await (0, import_promises.rm)(received(path), { force: true });
    for (const { target } of api.snapshots) await (0, import_promises.rm)(received(baselines.pathOf(api, target)), { force: true });
  }
  const outdated = (await baselines.outdated(apis, false)).filter(({ isValid }) => accept || !isValid);
  for (const { path, text } of outdated) await (0, import_chunk_EJVVVQ6N.writeText)(accept ? onDisk(path) : received(path), text);
  if (accept || outdated.length === 0) return;
  const faults = outdated.map(({ path, exists, diff }) => {
    const more = diff.length > shownLines ? [`\u2026 and ${diff.length - shownLines} more`] : [];
    const title = `${(0, import_node_path.relative)(cwd, onDisk(path))} ${exists ? "differs from the public API" : "does not exist yet"}.`;
    return [`${title} Received: ${(0, import_node_path.relative)(cwd, received(path))}`, ...diff.slice(0, shownLines), ...more].join("\n");
  });
  throw new ApiMismatchError(
    `${faults.join("\n\n")}

If these changes are intended, run the test with BREAKWATER_ACCEPT=1 and commit the baseline.`
  );
}
var runCli = async () => (await Promise.resolve().then(() => __toESM(require("./main-LGWGHQJM.cjs")))).runCli();
var runAction = async () => (await Promise.resolve().then(() => __toESM(require("./main-22XOZPSD.cjs")))).runAction();
