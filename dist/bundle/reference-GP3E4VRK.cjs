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
  writeReference: () => writeReference
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
async function writeReference(input, apis, out, surface, cwd) {
  const languages = await Promise.all(apis.map((api) => (0, import_chunk_ECMKKUT2.loadLanguage)(api.language)));
  const language = languages.find((each) => "referenceSource" in each);
  const own = apis.filter((_, index) => languages[index] === language);
  const generated = await language?.referenceSource?.(
    own.flatMap(({ snapshots }) => snapshots),
    surface
  );
  if (!generated) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${input} is not a .NET library. Specify an assembly, a NuGet package or a .NET project.`
    );
  }
  await writeNewFiles((0, import_node_path.resolve)(cwd, out), out, generated.files);
  const unread = own.flatMap((api) => [...(0, import_chunk_IHRZQ3FY.unreadParts)(api).values()].map(({ message }) => (0, import_chunk_WZGND2K7.firstLine)(message)));
  return { files: [...generated.files.keys()].sort(), warnings: [...unread, ...generated.warnings] };
}
async function writeNewFiles(folder, name, files) {
  try {
    const entries = await (0, import_promises.readdir)(folder, { recursive: true, withFileTypes: true }).catch((error) => {
      if ((0, import_chunk_NHTSUELF.codeOf)(error) === "ENOENT") return [];
      throw error;
    });
    const [same, others] = [/* @__PURE__ */ new Set(), new Array()];
    for (const entry of entries.filter((each) => !each.isDirectory())) {
      const file = (0, import_node_path.join)(entry.parentPath, entry.name);
      const path = (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.relative)(folder, file));
      const content = files.get(path);
      if (content !== void 0 && entry.isFile() && (await (0, import_promises.readFile)(file)).equals(Buffer.from(content)))
        same.add(path);
      else others.push(path);
    }
    if (others.length > 0) {
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `${name} already contains other files (${(0, import_chunk_WZGND2K7.andMore)(others.sort())}), so nothing was written. Specify an empty or new folder.`
      );
    }
    for (const [path, content] of files) {
      if (same.has(path)) continue;
      await (0, import_promises.mkdir)((0, import_node_path.dirname)((0, import_node_path.join)(folder, path)), { recursive: true });
      await (0, import_promises.writeFile)((0, import_node_path.join)(folder, path), content, { flag: "wx" });
    }
  } catch (error) {
    if (error instanceof import_chunk_NHTSUELF.BreakwaterError) throw error;
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${name} cannot be written (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Specify a folder that you can write to.`
    );
  }
}
