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

// src/loader.ts
var loader_exports = {};
__export(loader_exports, {
  load: () => load
});
module.exports = __toCommonJS(loader_exports);
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path2 = require("node:path");
var import_node_url = require("node:url");
var import_node_v8 = require("node:v8");
var import_node_vm = require("node:vm");
var import_node_zlib = require("node:zlib");

// src/support/cache-root.ts
var import_node_os = require("node:os");
var import_node_path = require("node:path");
function cacheRoot() {
  const { BREAKWATER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return BREAKWATER_CACHE_DIR || (0, import_node_path.join)(XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path.join)((0, import_node_os.homedir)(), ".cache"), "breakwater");
}

// src/loader.ts
var checksumBytes = 4;
var modules = /* @__PURE__ */ new Map();
var unsaved = /* @__PURE__ */ new Map();
var hasNextRun = process.env.RUNNER_ENVIRONMENT !== "github-hosted";
function load(path) {
  const known = modules.get(path);
  if (known) return known.exports;
  const module2 = { exports: {} };
  modules.set(path, module2);
  const folder = (0, import_node_path2.dirname)(path);
  const requireBuiltIn = (0, import_node_module.createRequire)(path);
  const require2 = (id) => id.endsWith(".cjs") ? load((0, import_node_path2.resolve)(folder, id)) : requireBuiltIn(id);
  const run = compile(path).runInThisContext();
  run(module2.exports, Object.assign(require2, requireBuiltIn), module2, path, folder, (0, import_node_url.pathToFileURL)(path).href);
  return module2.exports;
}
function compile(path) {
  const source = (0, import_node_fs.readFileSync)(path);
  const file = (0, import_node_path2.join)(cacheRoot(), `code-${(0, import_node_v8.cachedDataVersionTag)().toString(16)}-${(0, import_node_zlib.crc32)(source).toString(16)}`);
  const cachedData = readIntact(file);
  const wrapped = `(function (exports, require, module, __filename, __dirname, __moduleUrl) {${source.toString()}
})`;
  const script = new import_node_vm.Script(wrapped, { filename: path, cachedData });
  if (hasNextRun && (!cachedData || script.cachedDataRejected)) {
    if (unsaved.size === 0) process.once("exit", () => unsaved.forEach(store));
    unsaved.set(file, script);
  }
  return script;
}
function readIntact(file) {
  try {
    const content = (0, import_node_fs.readFileSync)(file);
    const data = content.subarray(checksumBytes);
    return content.readUInt32BE() === (0, import_node_zlib.crc32)(data) ? data : void 0;
  } catch {
    return void 0;
  }
}
function store(script, file) {
  try {
    const data = script.createCachedData();
    const checksum = Buffer.alloc(checksumBytes);
    checksum.writeUInt32BE((0, import_node_zlib.crc32)(data));
    (0, import_node_fs.mkdirSync)((0, import_node_path2.dirname)(file), { recursive: true });
    (0, import_node_fs.writeFileSync)(`${file}.${process.pid}`, Buffer.concat([checksum, data]));
    (0, import_node_fs.renameSync)(`${file}.${process.pid}`, file);
  } catch {
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  load
});
