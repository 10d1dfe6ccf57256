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
  snapshotInput: () => snapshotInput
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WT4B7WYJ = require("./chunk-WT4B7WYJ.cjs");
var import_chunk_26U6SUKX = require("./chunk-26U6SUKX.cjs");
var import_chunk_JJ3ZUZXG = require("./chunk-JJ3ZUZXG.cjs");
var import_chunk_GQDDY5MX = require("./chunk-GQDDY5MX.cjs");
var import_chunk_HNQ6DDDB = require("./chunk-HNQ6DDDB.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_ABQ3SOFC = require("./chunk-ABQ3SOFC.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_2CZKXAMF = require("./chunk-2CZKXAMF.cjs");
var import_chunk_NEZN4M2J = require("./chunk-NEZN4M2J.cjs");
var import_chunk_F7ULAN63 = require("./chunk-F7ULAN63.cjs");
var import_chunk_6SHMXXV7 = require("./chunk-6SHMXXV7.cjs");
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
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
function snapshotInput(input, context) {
  return (0, import_chunk_JJ3ZUZXG.withParsedFiles)(context, (parsed) => readInput(input, context, parsed));
}
async function readInput(input, context, parsed) {
  const opening = open(input, context);
  const [{ tree, folder, isWorkInProgress }, { PackageTree }, { takeSnapshot }] = await Promise.all([
    opening,
    Promise.resolve().then(() => __toESM(require("./package-tree-IJMB77YT.cjs"))),
    Promise.resolve().then(() => __toESM(require("./package-72O3L4ZE.cjs")))
  ]);
  const shownAs = (0, import_node_path.basename)(input) === "package.json" ? input : `package.json of ${input}`;
  const path = folder ? `${folder}/package.json` : "package.json";
  const text = await tree.read(path);
  if (text === void 0)
    throw new import_chunk_NHTSUELF.BreakwaterError(`${input} has no package.json. Specify a package's folder, or a file from "npm pack".`);
  (0, import_chunk_K5VJ7SBQ.parseManifest)(text, path, shownAs);
  const workspace = await import_chunk_GGFCVN2Q.NpmWorkspace.read(tree);
  const packages = new PackageTree(
    tree.root,
    workspace,
    (manifest) => isWorkInProgress && !isFreshlyUnpacked(tree, manifest),
    () => context.targets ?? []
  );
  const dependencies = new import_chunk_GQDDY5MX.Dependencies(workspace, isWorkInProgress ? tree : void 0, context);
  const snapshots = [];
  for (const manifest of await packagesAt(workspace, folder)) {
    snapshots.push(
      await takeSnapshot({
        packages,
        manifest,
        dependencies,
        parsed,
        context,
        base: folder,
        shownAs,
        targets: context.targets
      })
    );
  }
  return snapshots;
}
async function packagesAt(workspace, folder) {
  const { byFolder, tree } = workspace;
  const own = byFolder.get(folder);
  const isRoot = own?.fields.private && !own.fields.exports && [...byFolder.keys()].some((it) => workspace.membership(it));
  const paths = isRoot && !folder ? (await (0, import_chunk_WT4B7WYJ.findProjects)(tree)).projects.map(({ path }) => path) : [];
  const members = paths.flatMap((path) => workspace.above(path)[0] ?? []);
  return members.length > 0 ? members : own ? [own] : [];
}
async function open(input, context) {
  if (input.startsWith("npm:")) return openArchive(await (0, import_chunk_GQDDY5MX.download)(input.slice(4), context), input, context);
  const path = (0, import_node_path.resolve)(context.cwd, input);
  const kind = await (0, import_chunk_EJVVVQ6N.kindOfPath)(path);
  if (!kind) throw new import_chunk_NHTSUELF.BreakwaterError(`${input} does not exist. Check the path.`);
  if (kind === "file" && (0, import_node_path.basename)(path) !== "package.json") return openArchive(path, input, context);
  const folder = await (0, import_promises.realpath)(kind === "file" ? (0, import_node_path.dirname)(path) : path);
  if (!(0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "package.json"))) {
    const archives = (await (0, import_chunk_EJVVVQ6N.folderCheckout)(folder)).files.filter((file) => /^[^/]+\.(tgz|tar\.gz)$/i.test(file));
    if (archives.length === 1) return openArchive((0, import_node_path.join)(folder, ...archives), input, context);
  }
  const isInstalled = (0, import_chunk_EJVVVQ6N.forwardSlashes)(folder).includes("/node_modules/");
  const root = !isInstalled && await workspaceAround(folder) || folder;
  return {
    tree: await (0, import_chunk_EJVVVQ6N.folderCheckout)(root),
    folder: (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.relative)(root, folder)),
    isWorkInProgress: !isInstalled
  };
}
async function openArchive(path, shownAs, context) {
  const { unpack } = await Promise.resolve().then(() => __toESM(require("./archive-U4LR7HDM.cjs")));
  const root = await context.temporaryFolder();
  const files = await unpack(path, root, shownAs);
  return { tree: { root, files, read: (file) => (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path.join)(root, file)) }, folder: "", isWorkInProgress: false };
}
async function workspaceAround(folder) {
  const above = (0, import_node_path.dirname)(folder);
  if (above === folder || (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git"))) return void 0;
  const isRoot = (0, import_node_fs.existsSync)((0, import_node_path.join)(above, "pnpm-workspace.yaml")) || /"workspaces"\s*:/.test(await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path.join)(above, "package.json")) ?? "");
  return isRoot ? above : workspaceAround(above);
}
function isFreshlyUnpacked({ root, files }, { folder }) {
  for (let above = (0, import_node_path.join)(root, folder); above !== (0, import_node_path.dirname)(above); above = (0, import_node_path.dirname)(above)) {
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(above, ".git"))) return false;
  }
  const typed = (0, import_chunk_K5VJ7SBQ.filesBelow)(folder, files).filter((file) => (0, import_chunk_K5VJ7SBQ.isTyped)(file) || (0, import_chunk_K5VJ7SBQ.isComponent)(file));
  const newest = (paths) => paths.reduce(
    (time, path) => Math.max(time, (0, import_node_fs.statSync)((0, import_node_path.join)(root, folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0),
    0
  );
  const sources = typed.filter((path) => !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(path));
  const copyingTime = 2e3;
  return sources.length === 0 || newest(sources) <= newest(typed.filter(import_chunk_K5VJ7SBQ.isDeclarationFile)) + copyingTime;
}
