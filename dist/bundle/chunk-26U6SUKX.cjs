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
  InputFinder: () => InputFinder,
  governs: () => governs,
  importPattern: () => importPattern
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_4USZIU57 = require("./chunk-4USZIU57.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var readable = /\.([cm]?[jt]s|[jt]sx|vue|svelte|jsonc?|lockb?|patch)$|(^|\/)(pnpm-[\w-]+\.yaml|\.npmrc|\.yarnrc\.yml|[^./]+)$/;
var governing = /(^|\/)(package\.json|[jt]sconfig[^/]*\.json|lerna\.json|npm-shrinkwrap\.json|pnpm-[\w-]+\.yaml|\.npmrc|\.yarnrc\.yml)$|lock(b|\.json|\.yaml)?$|\.patch$/;
var importPattern = /(?:\bfrom|\bimport|\brequire|\bmodule|\bpath\s*=|\btypes\s*=)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
var linkTarget = /^\.\.?\/\S+$/;
function governs(path, file) {
  return governing.test(path) && (path.endsWith(".patch") || (0, import_chunk_K5VJ7SBQ.upwardsFrom)((0, import_chunk_K5VJ7SBQ.folderOf)(file)).includes((0, import_chunk_K5VJ7SBQ.folderOf)(path)));
}
var InputFinder = class {
  constructor(workspace) {
    this.workspace = workspace;
    const files = workspace.tree.files.filter((file) => readable.test(file) && !file.startsWith(".github/workflows/"));
    this.#owned = (0, import_chunk_ZK5EV5ZG.groupBy)(files, (file) => this.#ownerOf((0, import_chunk_K5VJ7SBQ.folderOf)(file)));
  }
  workspace;
  #owned;
  async of(folder, entryPoints) {
    const { tree } = this.workspace;
    const nested = [...this.#owned.keys()].filter((it) => (0, import_chunk_44RMVWSJ.isWithin)(it, folder) && !this.workspace.membership(it));
    const named = entryPoints.flatMap((path) => [(0, import_chunk_K5VJ7SBQ.inFolder)(folder, path), (0, import_chunk_K5VJ7SBQ.inFolder)("", path)]);
    const folders = /* @__PURE__ */ new Set([
      folder,
      ...nested,
      ...named.filter((path) => tree.files.includes(path)).map((path) => this.#ownerOf(path))
    ]);
    const files = new Set((0, import_chunk_4USZIU57.exportedAssets)(this.workspace, folder));
    for (const next of folders) {
      const reach = await this.#reachOf(next);
      if (!reach) return tree.files;
      for (const file of [...this.#owned.get(next) ?? [], ...reach.files]) files.add(file);
      for (const reached of reach.folders) folders.add(reached);
    }
    return tree.files.filter((file) => files.has(file));
  }
  #ownerOf(path) {
    const { byFolder, faults } = this.workspace;
    return (0, import_chunk_K5VJ7SBQ.upwardsFrom)(path).find((folder) => byFolder.get(folder)?.name !== void 0 || faults.has(folder)) ?? "";
  }
  /** The owner of a path and, since it may be a folder, the packages below it. */
  #ownersAt(path) {
    return [this.#ownerOf(path), ...[...this.#owned.keys()].filter((folder) => (0, import_chunk_44RMVWSJ.isWithin)(folder, path))];
  }
  /** Undefined when that cannot be told. */
  #reachOf = (0, import_chunk_ZK5EV5ZG.memoize)(async (folder) => {
    if (this.#owned.size === 1) return { folders: /* @__PURE__ */ new Set(), files: /* @__PURE__ */ new Set() };
    const { byName, byFolder } = this.workspace;
    const above = (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder);
    const shared = above.flatMap((owner) => this.#owned.get(owner) ?? []).filter((file) => governs(file, (0, import_chunk_K5VJ7SBQ.inFolder)(folder, "package.json")));
    const configs = await Promise.all(
      this.#configPathsFor(folder, shared).map((path) => this.#readConfig(path, folder, []))
    );
    if (!configs.every((config) => config !== void 0)) return void 0;
    const paths = configs.flatMap((config) => config.included).flatMap((path) => this.#ownersAt(path));
    const names = new Set(byFolder.get(folder)?.dependencies.keys());
    const files = /* @__PURE__ */ new Set([...shared, ...configs.flatMap((config) => config.files)]);
    for (const [from, imported] of await this.#importsOf(folder)) {
      const targets = imported.startsWith(".") ? [(0, import_chunk_K5VJ7SBQ.inFolder)(from, imported)] : configs.flatMap((it) => it.redirect(imported));
      for (const target of targets) {
        if (byFolder.has((0, import_chunk_K5VJ7SBQ.folderOf)(target)) && /(^|\/)package\.json$/.test(target)) files.add(target);
        else paths.push(this.#ownerOf(target));
      }
      names.add((0, import_chunk_K5VJ7SBQ.packageNameOf)(imported) ?? "");
    }
    for (const range of byFolder.get(folder)?.dependencies.values() ?? []) {
      const [, protocol, target = ""] = /^(file|link|portal|workspace|npm):(.+)/.exec(range) ?? [];
      if (protocol && target.startsWith(".")) paths.push(this.#ownerOf((0, import_chunk_K5VJ7SBQ.inFolder)(folder, target)));
      else if (protocol) names.add(target.replace(/(?!^)@.*/, ""));
    }
    return {
      folders: /* @__PURE__ */ new Set([...paths, ...[...names].flatMap((name) => byName.get(name)?.folder ?? [])]),
      files
    };
  });
  /** Its own configs, or else the nearest above it. */
  #configPathsFor(folder, shared) {
    const configs = (0, import_chunk_ZK5EV5ZG.groupBy)(
      shared.filter((file) => /[jt]sconfig[^/]*\.json$/.test(file)),
      import_chunk_K5VJ7SBQ.folderOf
    );
    const nearest = (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).flatMap((above) => configs.get(above)?.[0] ?? [])[0];
    const inSources = (this.#owned.get(folder) ?? []).filter(
      (file) => /(^|\/)(src|source|lib)\/tsconfig[^/]*\.json$/.test(file)
    );
    return [...nearest === void 0 ? [] : configs.get((0, import_chunk_K5VJ7SBQ.folderOf)(nearest)) ?? [], ...inSources];
  }
  async #importsOf(folder) {
    const files = (this.#owned.get(folder) ?? []).filter(
      (file) => (0, import_chunk_K5VJ7SBQ.isCode)(file) || (0, import_chunk_K5VJ7SBQ.isComponent)(file) || !/\.[^/]*$/.test(file)
    );
    const texts = await Promise.all(files.map((file) => this.workspace.tree.read(file)));
    const imports = files.flatMap((file, index) => {
      const text = texts[index] ?? "";
      const found = linkTarget.test(text) ? [text] : [...text.matchAll(importPattern)].map(([, name = ""]) => name);
      return found.map((name) => [name.startsWith(".") ? (0, import_chunk_K5VJ7SBQ.folderOf)(file) : "", name]);
    });
    const fields = JSON.stringify(this.workspace.byFolder.get(folder)?.fields ?? {});
    imports.push(...[...fields.matchAll(/"(\.\.\/[^"]*)"/g)].map(([, path = ""]) => [folder, path]));
    return [...new Map(imports.map((pair) => [pair.join(" "), pair])).values()];
  }
  async #readConfig(path, user, children) {
    const text = children.includes(path) ? void 0 : await this.workspace.tree.read(path);
    if (text === void 0) return { files: [], included: [], redirect: () => [] };
    const fields = (0, import_chunk_GGFCVN2Q.parseJsonWithComments)(text);
    if (!fields) return void 0;
    const folder = (0, import_chunk_K5VJ7SBQ.folderOf)(path);
    const options = (0, import_chunk_K5VJ7SBQ.objectAt)(fields.compilerOptions);
    const extended = (0, import_chunk_K5VJ7SBQ.textsAt)(fields.extends).flatMap((name) => this.#configCandidates(folder, name));
    const parents = await Promise.all(extended.map((parent) => this.#readConfig(parent, user, [...children, path])));
    if (!parents.every((parent) => parent !== void 0)) return void 0;
    const locate = (base, target) => target.startsWith("${configDir}") ? (0, import_chunk_K5VJ7SBQ.inFolder)(user, `.${target.slice(12)}`) : (0, import_chunk_K5VJ7SBQ.inFolder)(base, target);
    const lists = [fields.include, fields.files, options.rootDirs, options.typeRoots];
    const relativeTypes = (0, import_chunk_K5VJ7SBQ.textsAt)(options.types).filter((name) => name.startsWith("."));
    const isOverridden = children.length > 0 || folder !== user;
    const included = [...lists.flatMap(import_chunk_K5VJ7SBQ.textsAt), ...relativeTypes].map((glob) => locate(folder, glob.replace(/[^/]*\*.*/, ""))).map((target) => isOverridden ? (0, import_chunk_K5VJ7SBQ.inFolder)(target, "*") : target).filter((target) => !target.includes("node_modules"));
    const bases = (0, import_chunk_K5VJ7SBQ.textsAt)(options.baseUrl).map((url) => locate(folder, url));
    const starts = [...bases, folder, user, ...extended.map(import_chunk_K5VJ7SBQ.folderOf)].slice(0, bases.length || void 0);
    const redirect = (name) => [
      ...(0, import_chunk_GGFCVN2Q.mappedPaths)((0, import_chunk_K5VJ7SBQ.objectAt)(options.paths), name).flatMap((target) => starts.map((start) => locate(start, target))),
      ...bases.map((base) => (0, import_chunk_K5VJ7SBQ.inFolder)(base, name)).filter((target) => this.#stems().has(target.replace(/\.[cm]?js$/, ""))),
      ...parents.flatMap((parent) => parent.redirect(name))
    ];
    return {
      files: [path, ...parents.flatMap((parent) => parent.files)],
      included: [...included, ...parents.flatMap((parent) => parent.included)],
      redirect
    };
  }
  #knownStems;
  /** Every file as an import would name it. */
  #stems() {
    const stemsOf = (file) => [file, file.replace(/(\.d)?\.\w+$/, ""), (0, import_chunk_K5VJ7SBQ.folderOf)(file)];
    return this.#knownStems ??= new Set([...this.#owned.values()].flat().flatMap(stemsOf));
  }
  #configCandidates(folder, name) {
    const sibling = name.startsWith(".") ? void 0 : this.workspace.byName.get((0, import_chunk_K5VJ7SBQ.packageNameOf)(name) ?? "");
    if (sibling) return (this.#owned.get(sibling.folder) ?? []).filter((file) => file.endsWith(".json"));
    const path = (0, import_chunk_K5VJ7SBQ.inFolder)(folder, name);
    return name.startsWith(".") ? [path, `${path}.json`, (0, import_chunk_K5VJ7SBQ.inFolder)(path, "tsconfig.json")] : [];
  }
};
