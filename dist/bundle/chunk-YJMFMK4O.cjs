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
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
async function snapshotInput(input, context) {
  if (input.startsWith("nuget:")) return snapshotPackage(input, context);
  const path = (0, import_node_path.resolve)(context.cwd, input);
  const kind = await (0, import_chunk_EJVVVQ6N.kindOfPath)(path);
  if (!kind) throw new import_chunk_NHTSUELF.BreakwaterError(`${input} does not exist. Check the path.`);
  if (kind === "folder") return snapshotFolder(path, context);
  if (import_chunk_CYHR74JX.projectFile.test(path)) return (await Promise.resolve().then(() => __toESM(require("./projects-OVHMBMZL.cjs")))).snapshotProjectFile(path, context);
  if (import_chunk_CYHR74JX.packageFile.test(path)) return snapshotPackage(path, context);
  if (/\.json$/i.test(path))
    return [await (await Promise.resolve().then(() => __toESM(require("./baseline-XECX6MO2.cjs")))).snapshotBaseline(path, context.surface)];
  const { api, target } = (0, import_chunk_VDLOVS54.readAssembly)(path, looseOptions((0, import_node_path.dirname)(path), context));
  return [(0, import_chunk_VDLOVS54.snapshotOf)(api, target)];
}
function looseOptions(folder, { surface, cwd }) {
  const roots = [cwd];
  for (let above = folder; above !== (0, import_node_path.dirname)(above); above = (0, import_node_path.dirname)(above)) roots.push(above);
  return { surface, locations: { root: roots } };
}
async function snapshotPackage(input, context) {
  return (await Promise.resolve().then(() => __toESM(require("./snapshot-6L7JVQBS.cjs")))).snapshotPackage(input, context);
}
async function snapshotFolder(folder, context) {
  const files = (await (0, import_promises.readdir)(folder)).sort().map((name) => (0, import_node_path.join)(folder, name));
  const projects = files.filter((file) => import_chunk_CYHR74JX.projectFile.test(file));
  const assemblies = projects.length > 0 ? [] : (0, import_chunk_VDLOVS54.snapshotFiles)(files, looseOptions(folder, context));
  if (assemblies.length > 0) return assemblies;
  const [only, ...others] = projects.length > 0 ? projects : files.filter((file) => import_chunk_CYHR74JX.packageFile.test(file));
  if (!only)
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${folder} does not contain a .NET project, assembly or package. Specify a folder that does.`
    );
  if (others.length > 0)
    throw new import_chunk_NHTSUELF.BreakwaterError(`${folder} contains several projects or packages. Specify one project or package file.`);
  return snapshotInput(only, context);
}
