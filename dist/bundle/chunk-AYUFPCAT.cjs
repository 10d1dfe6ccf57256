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
  PackageTree: () => PackageTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PEO6BOQC = require("./chunk-PEO6BOQC.cjs");
var import_chunk_GS7FDTON = require("./chunk-GS7FDTON.cjs");
var import_chunk_AXH3SMLP = require("./chunk-AXH3SMLP.cjs");
var import_chunk_H4ZS6WEX = require("./chunk-H4ZS6WEX.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var Components = class _Components {
  constructor(readers, isOwn, disk) {
    this.readers = readers;
    this.isOwn = isOwn;
    this.disk = disk;
  }
  readers;
  isOwn;
  disk;
  /** Loads only the parsers that `files` need. */
  static async load(files, isOwn, disk) {
    const has = (extension) => files.some((file) => file.endsWith(extension));
    const readers = {
      ".vue": has(".vue") ? (await Promise.resolve().then(() => __toESM(require("./vue-LICXPMGF.cjs")))).readVue : void 0,
      ".svelte": has(".svelte") ? (await Promise.resolve().then(() => __toESM(require("./svelte-UISLR5I6.cjs")))).readSvelte : void 0
    };
    return new _Components(readers, isOwn, disk);
  }
  #read = (0, import_chunk_ZK5EV5ZG.memoize)((path) => {
    const isDeclared = [`${path}.ts`, `${path}.d.ts`].some((file) => this.disk.fileExists(file));
    const text = isDeclared || !this.isOwn(path) ? void 0 : this.disk.readFile(path);
    return text === void 0 ? void 0 : this.readers[import_node_path2.posix.extname(path)]?.(path, text);
  });
  /** The component that a script's path stands for. */
  at(scriptPath) {
    const path = /^(.*\.(?:vue|svelte))\.[jt]sx?$/.exec(scriptPath)?.[1];
    const component = path ? this.#read(path) : void 0;
    return component && scriptPath === path + component.extension && !this.disk.fileExists(scriptPath) ? component : void 0;
  }
  /** The path under which the compiler knows a file. */
  scriptPathOf(path) {
    return (0, import_chunk_K5VJ7SBQ.isComponent)(path) ? path + (this.#read(path)?.extension ?? "") : path;
  }
  read = (path) => this.at(path)?.script ?? this.disk.readFile(path);
  host = {
    ...import_chunk_H4ZS6WEX.shipped_compiler_default.sys,
    directoryExists: (path) => this.disk.directoryExists(path),
    readFile: (path) => this.disk.readFile(path),
    fileExists: (path) => this.disk.fileExists(path) || this.at(path) !== void 0
  };
};
var noConfigs = { options: {}, ambient: [], outputs: [], emits: [], includes: () => false };
var preferred = ["tsconfig.build.json", "tsconfig.lib.json", "tsconfig.src.json", "tsconfig.json", "jsconfig.json"];
function readConfigs(side, folder, files, entryFile) {
  const { workspace, root } = side;
  const home = (0, import_node_path3.join)(root, folder);
  const own = [...files].filter((file) => /^[jt]sconfig[^/]*\.json$/.test(file)).map((file) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, file));
  const main = [...preferred.map((name) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, name)), ...own].find((path) => own.includes(path)) ?? (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).map((above) => (0, import_chunk_K5VJ7SBQ.inFolder)(above, "tsconfig.json")).find((path) => (0, import_node_fs2.existsSync)((0, import_node_path3.join)(root, path)));
  const first = main === void 0 ? void 0 : parse(side, main, true);
  const entry = entryFile && (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.join)(home, entryFile));
  const nearby = (0, import_chunk_K5VJ7SBQ.upwardsFrom)((0, import_chunk_K5VJ7SBQ.folderOf)(entryFile ?? "")).map((inner) => (0, import_chunk_K5VJ7SBQ.inFolder)(inner, "tsconfig.json")).filter((file) => files.has(file)).map((file) => (0, import_chunk_K5VJ7SBQ.inFolder)(folder, file));
  const chosen = (entry ? configIncluding(entry, [...nearby, main ?? [], ...own].flat(), side) : void 0) ?? first;
  const others = own.filter((path) => path !== main).map((path) => parse(side, path, false));
  const within = (path) => (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.relative)(home, path));
  const all = (0, import_chunk_ZK5EV5ZG.unique)([first, chosen, ...others]);
  const outputs = all.flatMap((config) => {
    const { outDir, declarationDir, rootDir } = config?.options ?? {};
    const sources = rootDir ? [within(rootDir)] : ["src", ""];
    return [declarationDir ?? [], outDir ?? []].flat().flatMap((output) => sources.map((source) => [within(output), source]));
  });
  const isOutput = (path) => /^(dist|build|out)\//.test(path) || outputs.some(([it]) => it && path.startsWith(`${it}/`));
  const isInPlace = (path) => path.startsWith("../") ? workspace.above((0, import_chunk_K5VJ7SBQ.inFolder)(folder, path))[0]?.folder === "" : files.has(path) && !isOutput(path);
  const ambient = (chosen?.fileNames ?? []).filter((path) => (0, import_chunk_K5VJ7SBQ.isDeclarationFile)(path) && isInPlace(within(path)));
  const emits = all.flatMap((config) => {
    const { outDir, declarationDir = outDir, declaration, composite, noEmit } = config?.options ?? {};
    if (!config || !outDir || !declarationDir) return [];
    const isKnown = !noEmit && (declaration !== void 0 || !config.errors.some(({ code }) => code === 6053 || code === 5083));
    return [{ code: within(outDir), types: declaration ?? composite ? within(declarationDir) : void 0, isKnown }];
  });
  const includes = (file) => chosen?.fileNames.includes((0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.join)(home, file))) ?? false;
  return { options: chosen?.options ?? {}, ambient, outputs, emits, includes };
}
function configIncluding(file, paths, side) {
  const { workspace, root } = side;
  const queue = new Set(paths);
  for (const path of queue) {
    const config = parse(side, path, false, true);
    if (config?.fileNames.includes(file)) return config;
    for (const reference of config?.projectReferences ?? []) {
      const referenced = import_chunk_H4ZS6WEX.shipped_compiler_default.resolveProjectReferencePath(reference);
      const isOther = workspace.above((0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.relative)(root, referenced)))[0] !== workspace.above(path)[0];
      if (!isOther || file.startsWith((0, import_chunk_K5VJ7SBQ.folderOf)(referenced))) queue.add((0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.relative)(root, referenced)));
    }
  }
  return void 0;
}
function parse({ workspace, root, disk }, path, isMain, listsFiles = isMain) {
  const locate = (file2) => {
    const [, name = "", rest = ""] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)$/.exec((0, import_chunk_EJVVVQ6N.forwardSlashes)(`/${(0, import_node_path3.relative)(root, file2)}`)) ?? [];
    const sibling = workspace.byName.get(name);
    return name ? sibling && (0, import_node_path3.join)(root, sibling.folder, rest) : file2;
  };
  const host = {
    useCaseSensitiveFileNames: import_chunk_H4ZS6WEX.shipped_compiler_default.sys.useCaseSensitiveFileNames,
    readDirectory: (...args) => listsFiles ? import_chunk_H4ZS6WEX.shipped_compiler_default.sys.readDirectory(...args) : [],
    fileExists: (file2) => disk.fileExists((0, import_chunk_EJVVVQ6N.forwardSlashes)(locate(file2) ?? "")),
    readFile: (file2) => disk.readFile((0, import_chunk_EJVVVQ6N.forwardSlashes)(locate(file2) ?? "")),
    realpath: (file2) => (0, import_chunk_EJVVVQ6N.forwardSlashes)(locate(file2) ?? file2)
  };
  const file = (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path3.join)(root, path));
  const json = import_chunk_H4ZS6WEX.shipped_compiler_default.parseConfigFileTextToJson(
    file,
    disk.readFile(file) ?? ""
  );
  if (!json.error) return import_chunk_H4ZS6WEX.shipped_compiler_default.parseJsonConfigFileContent(json.config, host, (0, import_node_path3.join)(file, ".."), void 0, file);
  if (!isMain) return void 0;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `${path} is not valid JSON (${import_chunk_H4ZS6WEX.shipped_compiler_default.flattenDiagnosticMessageText(json.error.messageText, " ")}) Fix the file.`
  );
}
var noBuild = {
  kind: "none",
  isBundled: false,
  bundlesTypes: false,
  bundled: /* @__PURE__ */ new Map(),
  outputs: [],
  aliases: {},
  text: ""
};
var toolConfig = /^(tsup|tsdown|rollup|rolldown|vite|build|bunup|rslib|webpack|svelte)\.config\.\w+$/;
var buildScript = /^(pre|post)?(build|compile|bundle|pack|package|prepare|publish|generate|dist|types)/i;
var writesNothing = /^(rimraf|rm|del|del-cli|premove|husky|echo|publint|attw|eslint|xo|shx rm)\b/;
var bundler = /\b(tsup|tsdown|rollup|rolldown|vite build|unbuild|obuild|bunchee|bunup|pkgroll|microbundle|webpack|rslib|parcel|tsdx|bun build)\b|--bundle\b/;
var keepsModules = /\bpreserveModules\b|\bunbundle\b|\bmkdist\b|\bbundle\s*:\s*false|--no-bundle/;
var typesBundler = /\b(tsup|tsdown|unbuild|obuild|bunchee|bunup|pkgroll|nuxt-module-build|api-extractor|dts-bundle-generator|dts-buddy|(rollup|rolldown)-plugin-dts|rollupTypes|bundleTypes)\b/;
function readBuild(manifests, files, read) {
  const [manifest] = manifests;
  const scriptsOf = ({ fields }) => Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(fields.scripts)).filter(([name]) => buildScript.test(name));
  const builder = manifests.find((it) => scriptsOf(it).length > 0) ?? manifest;
  const scripts = scriptsOf(builder).flatMap(([, script]) => (0, import_chunk_K5VJ7SBQ.textsIn)(script));
  const configs = [...files].filter((file) => toolConfig.test(file));
  const text = [...scripts, ...configs.filter((file) => !file.startsWith("vite")), ...configs.map(read)].join("\n");
  const isOwnScript = (command) => {
    const [, name = ""] = /^(?:npm|pnpm|yarn|bun)(?: run)? (\S+)$/.exec(command) ?? [];
    return buildScript.test(name) || /^(clean|lint|test)/.test(name);
  };
  const commands = scripts.flatMap((script) => script.split(/&&|\|\||;/)).map((command) => command.trim().replace(/^(npx|pnpm exec) /, "")).filter((command) => command && !writesNothing.test(command) && !isOwnScript(command));
  const hasTool = manifest.generated !== void 0 || configs.some((file) => !file.startsWith("vite"));
  const isPlain = !hasTool && commands.every((command) => /^(tsc|tsgo)\b/.test(command));
  const isSvelteKit = /\bsvelte-package\b/.test(text) || manifest.dependencies.has("@sveltejs/package");
  return {
    kind: !isPlain ? "other" : commands.length > 0 ? "tsc" : "none",
    isBundled: bundler.test(text) && !keepsModules.test(text) && !isSvelteKit,
    bundlesTypes: typesBundler.test(text) || manifest.generated?.tool === "Nx",
    bundled: new Map([...configs, "package.json"].sort().flatMap((file) => bundledEntries(read(file)))),
    outputs: [...isSvelteKit ? svelteKitOutputs(text) : [], ...nuxtOutputs(text)],
    aliases: isSvelteKit || configs.some((file) => file.startsWith("svelte")) ? { $lib: "src/lib" } : {},
    text
  };
}
function optionOf(text, command, names) {
  const value = new RegExp(`\\b${command}\\b[^&|;\\n]*? (?:${names})[ =]["']?([^\\s"']+)`).exec(text)?.[1];
  return value && (0, import_chunk_K5VJ7SBQ.inFolder)("", value);
}
function svelteKitOutputs(text) {
  const option = (names) => optionOf(text, "svelte-package", names);
  return [[option("-o|--output") ?? "dist", option("-i|--input") ?? "src/lib"]];
}
function nuxtOutputs(text) {
  if (!/\bnuxt-module-build\b/.test(text)) return [];
  const output = optionOf(text, "nuxt-module-build", "--outDir") ?? "dist";
  return [
    [`${output}/types`, "src/module"],
    [output, "src"]
  ];
}
function bundledEntries(text) {
  const entry = /(?:["']?([\w./-]+)["']?\s*:\s*(?:[\w.]+\([\w.]+,\s*)?\[?\s*)?["'`](?:\.\/)?(\w[\w./-]*\.(?:[cm]?[jt]s|[jt]sx))["'`]/g;
  return [...text.matchAll(entry)].flatMap(([, key = "", source = ""]) => {
    const isEntry = /^(entry|entries|input|entryPoints)$/.test(key);
    const isName = key !== "" && !isEntry && !/^(source|main|types|module|import|require|default|\..*)$/.test(key);
    const isSource = /^(src|source)\//.test(source) || (0, import_chunk_K5VJ7SBQ.isTyped)(source) && !(0, import_chunk_K5VJ7SBQ.isDeclarationFile)(source) && (isEntry || isName || source.startsWith("lib/"));
    return isSource ? [[isName ? key : (0, import_chunk_K5VJ7SBQ.stemOf)(source).replace(/^\w+\//, ""), source]] : [];
  });
}
var PackageTree = class {
  constructor(root, workspace, prefersSource, namedConditions, disk = import_chunk_PEO6BOQC.realDisk) {
    this.root = root;
    this.workspace = workspace;
    this.prefersSource = prefersSource;
    this.namedConditions = namedConditions;
    this.disk = disk;
  }
  root;
  workspace;
  prefersSource;
  namedConditions;
  disk;
  absolute(...paths) {
    return (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.join)(this.root, ...paths));
  }
  /** The path within the side; undefined for a dependency's file. */
  ownPath = (0, import_chunk_ZK5EV5ZG.memoize)((file) => {
    const path = (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.relative)(this.root, file));
    return /(^|\/)node_modules\//.test(path) || path.startsWith("..") && file.includes("/node_modules/") ? void 0 : path;
  });
  #components;
  components() {
    return this.#components ??= Components.load(
      this.workspace.tree.files,
      (file) => this.ownPath(file) !== void 0,
      this.disk
    );
  }
  packageOf = (0, import_chunk_ZK5EV5ZG.memoize)((manifest) => {
    const { folder, name = "" } = manifest;
    const { byFolder } = this.workspace;
    const files = this.#filesOf(folder);
    const prefersSource = this.prefersSource(manifest);
    const nested = /* @__PURE__ */ new Map();
    for (const inner of (0, import_chunk_K5VJ7SBQ.filesBelow)(folder, [...byFolder.keys()])) {
      const stub = byFolder.get(folder ? `${folder}/${inner}` : inner);
      const isStub = stub?.name === void 0 || stub.name === `${name}/${inner}`;
      if (inner && stub && isStub && !inner.includes("/")) nested.set(inner, stub.fields);
    }
    const find = (configs2, build2) => {
      const outputs = [...build2.outputs, ...configs2.outputs];
      const layout = {
        files,
        prefersSource,
        outputs,
        build: build2,
        allowsJs: configs2.options.allowJs ?? configs2.options.checkJs ?? false,
        packageName: name
      };
      const options = this.#withAliases(configs2.options, folder, build2);
      const all = (0, import_chunk_GS7FDTON.findEntries)(manifest, layout, nested, this.namedConditions(manifest));
      const isDeclared = all.some((entry) => [...entry.files.values()].some(import_chunk_K5VJ7SBQ.isDeclarationFile));
      const unbuilt = new Set(all.filter(({ isUnbuilt }) => isDeclared && isUnbuilt));
      const entries = all.filter((entry) => !unbuilt.has(entry));
      return { ...configs2, options, manifest, layout, entries, unbuilt: [...unbuilt].map(({ subpath }) => subpath) };
    };
    const asBuilt = prefersSource ? void 0 : find(noConfigs, noBuild);
    if (asBuilt?.entries.every(isSettled)) return asBuilt;
    const read = (file) => this.disk.readFile(this.absolute(folder, file)) ?? "";
    const above = folder ? this.workspace.above(folder) : [];
    const build = readBuild([manifest, ...above], files, read);
    const configs = readConfigs(this, folder, files);
    const found = find(configs, prefersSource ? build : { ...build, isBundled: false });
    const entryFile = found.entries.flatMap((entry) => [...entry.files.values()]).find(import_chunk_K5VJ7SBQ.isCode);
    if (!entryFile || configs.includes(entryFile)) return found;
    return find(readConfigs(this, folder, files, entryFile), found.layout.build);
  });
  /** For a package's imports or, without a manifest, for a dependency's. Every program of the side shares it. */
  resolutionFor = (0, import_chunk_ZK5EV5ZG.memoize)(
    (manifest) => (0, import_chunk_AXH3SMLP.resolutionWith)(manifest ? this.packageOf(manifest).options : {}, this.root)
  );
  /** With the files inside links to folders and inside submodules, which a tree lists as one entry. */
  #filesOf(folder) {
    const files = new Set((0, import_chunk_K5VJ7SBQ.filesBelow)(folder, this.workspace.tree.files));
    const kindOf = (path) => {
      try {
        return (0, import_node_fs.statSync)(this.absolute(folder, path)).isDirectory() ? "folder" : "file";
      } catch {
        return void 0;
      }
    };
    const addBelow = (inner) => {
      for (const entry of (0, import_node_fs.readdirSync)(this.absolute(folder, inner), { withFileTypes: true })) {
        if (entry.name === ".git" || entry.name === "node_modules") continue;
        if (entry.isDirectory()) addBelow((0, import_chunk_K5VJ7SBQ.inFolder)(inner, entry.name));
        else files.add((0, import_chunk_K5VJ7SBQ.inFolder)(inner, entry.name));
      }
    };
    const mayBeFolder = (file) => /^([^/]+\/)?[^./]+$/.test(file) && !file.endsWith("node_modules");
    for (const file of [...files].filter(mayBeFolder)) if (kindOf(file) === "folder") addBelow(file);
    return files;
  }
  #withAliases(options, folder, { aliases }) {
    const added = Object.entries(aliases).flatMap(([alias, target]) => [
      [alias, [this.absolute(folder, target)]],
      [`${alias}/*`, [this.absolute(folder, target, "*")]]
    ]);
    if (added.length === 0) return options;
    return {
      pathsBasePath: this.absolute(folder),
      ...options,
      paths: { ...Object.fromEntries(added), ...options.paths }
    };
  }
};
function isSettled({ files, lost }) {
  return lost.length === 0 && [...files.values()].every((file) => /\.d\.[cm]?ts$/.test(file));
}
