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
var import_chunk_ZJQQEWOL = require("./chunk-ZJQQEWOL.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
async function findPackers(all, published, graph) {
  const packers = /* @__PURE__ */ new Map();
  const libraries = all.filter((project) => !(0, import_chunk_ZJQQEWOL.isProgram)(project) && !(0, import_chunk_ZJQQEWOL.isTest)(project));
  const add = (packer, isPacked) => {
    for (const { path } of libraries.filter(isPacked)) if (!packers.has(path)) packers.set(path, packer);
  };
  for (const project of published) {
    const packed = project.items.filter(goesToLibraryFolder).flatMap(({ include }) => include);
    const takesReferences = packed.some(mayBeAnyAssembly) || usesPackingPackage(project);
    if (packed.length === 0 && !takesReferences) continue;
    const references = takesReferences ? await libraryReferences(project, graph) : /* @__PURE__ */ new Set();
    const packageId = (0, import_chunk_ZJQQEWOL.knownProperty)(project, "packageid") ?? (0, import_chunk_ZJQQEWOL.assemblyNameOf)(project);
    add(
      { path: project.path, packageId },
      (other) => references.has(other.path) || packed.some((files) => namesAssembly(files, other))
    );
  }
  for (const path of graph.files.tree.files.filter((file) => /\.nuspec$/i.test(file))) {
    const manifest = await graph.files.xml(path);
    const id = (0, import_chunk_6E2IDDYM.childText)((0, import_chunk_6E2IDDYM.childrenNamed)(manifest, "metadata")[0], "id");
    const sources = (0, import_chunk_6E2IDDYM.childrenNamed)((0, import_chunk_6E2IDDYM.childrenNamed)(manifest, "files")[0], "file").filter(({ attributes }) => (0, import_chunk_ZJQQEWOL.isLibraryFolder)(attributes.target ?? "")).map(({ attributes }) => attributes.src ?? "");
    const packageId = id && !id.includes("$") ? id : void 0;
    add({ path, packageId }, (project) => sources.some((source) => namesAssembly(source, project)));
  }
  return packers;
}
function goesToLibraryFolder({ type, metadata }) {
  return type === "buildoutputinpackage" || (metadata.get("packagepath") ?? []).some(import_chunk_ZJQQEWOL.isLibraryFolder);
}
function mayBeAnyAssembly(files) {
  const name = files.split(/[\\/]/).at(-1) ?? "";
  if (/[@%]\(/.test(files)) return /Reference|Dependenc|Assembl/i.test(files);
  return /^\*+(\.(dll|\*))?$/i.test(name);
}
function usesPackingPackage({ items }) {
  return items.some(
    ({ type, include }) => type.endsWith("packagereference") && include.some((id) => /ProjectBuildInPackage$|^NuGetizer$/i.test(id))
  );
}
function namesAssembly(files, project) {
  const name = (0, import_chunk_ZJQQEWOL.assemblyNameOf)(project).toLowerCase();
  return files.toLowerCase().split(";").map(
    (file) => file.trim().replaceAll(import_chunk_ZJQQEWOL.anyText, "/").replace(/.*[\\/]/, "")
  ).some((file) => [".dll", ".*", ".???"].some((ending) => file === name + ending));
}
async function libraryReferences(start, graph) {
  const paths = /* @__PURE__ */ new Set([start.path]);
  for (const path of paths) {
    const project = await graph.evaluation(path);
    for (const reference of (0, import_chunk_ZJQQEWOL.referencedProjects)(project, graph.files, (item) => !(0, import_chunk_ZJQQEWOL.isToolReference)(item))) {
      paths.add(reference);
    }
  }
  return paths;
}
async function findProjects(tree, named) {
  const files = new import_chunk_ZJQQEWOL.TreeFiles(tree);
  const paths = tree.files.filter((path) => import_chunk_CYHR74JX.projectFile.test(path));
  if (named) {
    return (0, import_chunk_GJ7WLE2T.discovered)((await Promise.all(named.map((settings) => namedProjects(settings, paths, files)))).flat());
  }
  const graph = new import_chunk_ZJQQEWOL.ProjectGraph(files);
  const evaluations = await Promise.all(paths.map(graph.evaluation));
  const packable = evaluations.filter((project) => !(0, import_chunk_ZJQQEWOL.reasonToSkip)(project, files));
  const published = packable.filter((project) => !(0, import_chunk_ZJQQEWOL.reasonToSkipByName)(project, files));
  const required = new Set(await graph.withReferences(published.map(({ path }) => path)));
  const packers = await findPackers(evaluations, published, graph);
  const candidates = evaluations.map(async (evaluation) => {
    const { path } = evaluation;
    const reason = (0, import_chunk_ZJQQEWOL.reasonToSkip)(evaluation, files) ?? (required.has(path) ? void 0 : (0, import_chunk_ZJQQEWOL.reasonToSkipByName)(evaluation, files));
    const packer = packers.get(path);
    if (reason && !packer) return { language: "dotnet", name: (0, import_chunk_ZJQQEWOL.assemblyNameOf)(evaluation), path, reason };
    const project = await projectAt(path, graph);
    if (!reason || !packer) return project;
    return { ...project, packer, inputs: [.../* @__PURE__ */ new Set([...project.inputs, packer.path])].sort() };
  });
  return (0, import_chunk_GJ7WLE2T.discovered)(await Promise.all(candidates));
}
async function namedProjects(settings, paths, files) {
  const named = import_node_path.posix.join(settings.path.replaceAll("\\", "/"), ".");
  const matches = paths.filter((path) => named === path || named === import_node_path.posix.dirname(path));
  if (matches.length > 0 || !settings.assemblies) {
    const graph = new import_chunk_ZJQQEWOL.ProjectGraph(files, settings.properties);
    return Promise.all(matches.map((path) => projectAt(path, graph, settings)));
  }
  const { name } = import_node_path.posix.parse(named);
  return [{ language: "dotnet", name, path: named, inputs: files.tree.files, volatile: !settings.build, settings }];
}
async function projectAt(path, graph, settings) {
  const all = await Promise.all((await graph.withReferences([path])).map(graph.inputs));
  const anyFile = settings?.build || settings?.assemblies || all.some(({ files }) => !files);
  return {
    language: "dotnet",
    name: (0, import_chunk_ZJQQEWOL.assemblyNameOf)(await graph.evaluation(path)),
    path,
    inputs: anyFile ? graph.files.tree.files : [...new Set(all.flatMap(({ files }) => files ?? []))].sort(),
    ...all.some(({ floats }) => floats) && { volatile: true },
    ...settings && { settings }
  };
}
