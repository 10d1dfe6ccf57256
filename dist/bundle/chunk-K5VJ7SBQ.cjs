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
  bareNameOf: () => bareNameOf,
  filesBelow: () => filesBelow,
  folderOf: () => folderOf,
  inFolder: () => inFolder,
  isCode: () => isCode,
  isComponent: () => isComponent,
  isDeclarationFile: () => isDeclarationFile,
  isObject: () => isObject,
  isTyped: () => isTyped,
  objectAt: () => objectAt,
  packageNameOf: () => packageNameOf,
  parseManifest: () => parseManifest,
  stemOf: () => stemOf,
  textAt: () => textAt,
  textsAt: () => textsAt,
  textsIn: () => textsIn,
  upwardsFrom: () => upwardsFrom
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
var deepestNesting = 100;
var dependencyKinds = ["peerDependencies", "optionalDependencies", "devDependencies", "dependencies"];
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var objectAt = (value) => isObject(value) ? value : {};
var textAt = (value) => typeof value === "string" && value ? value : void 0;
var textsAt = (value) => [value].flat().filter((item) => typeof item === "string");
function parseManifest(text, path, shownAs = path) {
  let fields;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`${shownAs} is not valid JSON (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Fix the file.`);
  }
  if (!isObject(fields)) throw new import_chunk_NHTSUELF.BreakwaterError(`${shownAs} does not contain a JSON object. Fix the file.`);
  if (isDeeperThan(fields, deepestNesting))
    throw new import_chunk_NHTSUELF.BreakwaterError(`${shownAs} is nested more than ${deepestNesting} levels deep. Flatten it.`);
  const ranges = dependencyKinds.flatMap((kind) => Object.entries(objectAt(fields[kind])));
  return {
    folder: folderOf(path),
    name: textAt(fields.name),
    version: textAt(fields.version),
    dependencies: new Map(ranges.filter((entry) => typeof entry[1] === "string")),
    fields
  };
}
function isDeeperThan(value, limit) {
  if (typeof value !== "object" || value === null) return false;
  return limit === 0 || Object.values(value).some((item) => isDeeperThan(item, limit - 1));
}
function textsIn(value) {
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : textsAt(value);
}
function folderOf(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function inFolder(folder, path) {
  return import_node_path.posix.join(folder, path).replace(/^\.$|\/$/, "");
}
function upwardsFrom(folder) {
  return (0, import_chunk_44RMVWSJ.parentFolders)(folder).map((parent) => parent === "." ? "" : parent);
}
function filesBelow(folder, files) {
  const prefix = folder && `${folder}/`;
  return files.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length));
}
function packageNameOf(specifier) {
  return /^(@[\w~-][\w.~-]*\/)?[\w~][\w.~-]*(?=\/|$)/.exec(specifier)?.[0];
}
var isCode = (path) => /\.([cm]?[jt]s|[jt]sx)$/.test(path);
var isDeclarationFile = (path) => /\.d\.[cm]?ts$/.test(path);
var isTyped = (path) => /\.([cm]?ts|tsx)$/.test(path);
var isComponent = (path) => /\.(vue|svelte)$/.test(path);
var bareNameOf = (path) => import_node_path.posix.basename(path).replace(/(?!^)\..*/, "");
var stemOf = (path) => path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, "");
