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
  findProjects: () => findProjects
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_26U6SUKX = require("./chunk-26U6SUKX.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_node_path = require("node:path");
async function findProjects(tree, named) {
  const workspace = await import_chunk_GGFCVN2Q.NpmWorkspace.read(tree);
  const inputs = new import_chunk_26U6SUKX.InputFinder(workspace);
  const reasons = (0, import_chunk_GGFCVN2Q.reasonsToSkip)(workspace);
  const folders = [...reasons.keys()].sort();
  const chosen = named ? namedFolders(workspace, named) : new Map(folders.filter((folder) => !reasons.get(folder)).map((folder) => [folder, void 0]));
  const describe = (folder) => ({
    language: "typescript",
    name: workspace.byFolder.get(folder)?.name ?? (import_node_path.posix.basename(folder) || "package"),
    path: (0, import_chunk_K5VJ7SBQ.inFolder)(folder, "package.json")
  });
  const projects = await Promise.all(
    [...chosen].map(async ([folder, settings]) => ({
      ...describe(folder),
      inputs: settings?.build ? tree.files : await inputs.of(folder, Object.values(settings?.entryPoints ?? {})),
      settings
    }))
  );
  const skipped = folders.filter((folder) => !chosen.has(folder)).map((folder) => ({
    ...describe(folder),
    reason: reasons.get(folder) ?? 'It is not listed under "projects" in the config.'
  }));
  return { projects, skipped };
}
function namedFolders({ byFolder, faults }, named) {
  const entries = named.map((settings) => {
    const path = (0, import_chunk_K5VJ7SBQ.inFolder)("", settings.path);
    return [import_node_path.posix.basename(path) === "package.json" ? (0, import_chunk_K5VJ7SBQ.folderOf)(path) : path, settings];
  });
  return new Map(entries.filter(([folder]) => byFolder.has(folder) || faults.has(folder)));
}
