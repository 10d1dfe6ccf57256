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
  Dependencies: () => Dependencies,
  download: () => download,
  joinProvisions: () => joinProvisions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HNQ6DDDB = require("./chunk-HNQ6DDDB.cjs");
var import_chunk_GGFCVN2Q = require("./chunk-GGFCVN2Q.cjs");
var import_chunk_ABQ3SOFC = require("./chunk-ABQ3SOFC.cjs");
var import_chunk_K5VJ7SBQ = require("./chunk-K5VJ7SBQ.cjs");
var import_chunk_2CZKXAMF = require("./chunk-2CZKXAMF.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_max_satisfying = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_2CZKXAMF.require_max_satisfying)(), 1);
var import_valid = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_HNQ6DDDB.require_valid)(), 1);
async function registrySettings(folder) {
  const lines = [];
  for (const above of foldersDownTo(folder)) {
    const [npm2 = "", yarn, pnpm] = await Promise.all(
      [".npmrc", ".yarnrc.yml", "pnpm-workspace.yaml"].map((name) => (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path2.join)(above, name)))
    );
    if (yarn) lines.push(...yarnSettings(await (0, import_chunk_GGFCVN2Q.parseYaml)(yarn) ?? {}));
    lines.push(...npm2.split("\n").flatMap((line) => portable(line, above)));
    if (pnpm?.includes("registr")) lines.push(...pnpmSettings(await (0, import_chunk_GGFCVN2Q.parseYaml)(pnpm) ?? {}));
  }
  return lines.filter(Boolean).join("\n");
}
function ownRegistryScope(name, settings2) {
  const scope = /^@[^/]+/.exec(name)?.[0];
  return scope && settings2.includes(`${scope}:registry`) ? scope : void 0;
}
function foldersDownTo(folder) {
  const folders = [folder];
  for (let above = folder; (0, import_node_path2.dirname)(above) !== above; above = (0, import_node_path2.dirname)(above)) folders.unshift((0, import_node_path2.dirname)(above));
  const root = folders.findLastIndex((above) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(above, ".git")));
  return folders.slice(root >= 0 ? root : folders.findIndex((above) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(above, "package.json"))));
}
function portable(line, folder) {
  if (/^\s*(workspaces?|include-workspace-root|prefix|global|location|dry-run|package-lock-only)\s*(\[\])?\s*(=|$)/.test(
    line
  ))
    return [];
  const [, key, path] = /^\s*(\S*(?:cafile|certfile|keyfile))\s*=\s*"?([^"~$\s][^"]*?)"?\s*$/.exec(line) ?? [];
  return [key && path ? `${key}=${JSON.stringify((0, import_node_path2.resolve)(folder, path))}` : line];
}
function customRegistry(value) {
  const text = withoutFallbacks((0, import_chunk_K5VJ7SBQ.textAt)(value) ?? "");
  const isPublic = /^https?:\/\/registry\.(npmjs\.(org|com)|yarnpkg\.com)\/*$/.test(text);
  return /^(https?:\/\/|\$\{)\S+$/.test(text) && !isPublic ? text.replace(/\/*$/, "/") : void 0;
}
function withoutFallbacks(text) {
  return text.replace(
    /\$\{(\w+):?-([^}]*)\}/g,
    (_match, name, fallback) => process.env[name] ? `\${${name}}` : fallback
  );
}
function registryLine(scope, value) {
  const registry = customRegistry(value);
  if (!registry || scope !== void 0 && !/^@?[\w.~-]+$/.test(scope)) return [];
  return [`${scope === void 0 ? "" : `${scope.replace(/^@?/, "@")}:`}registry=${JSON.stringify(registry)}`];
}
function yarnSettings(fields) {
  const login = (server2, { npmAuthToken }) => {
    const address = /^(?:https?:)?(\/\/[^\s=]+?)\/*$/.exec(withoutFallbacks((0, import_chunk_K5VJ7SBQ.textAt)(server2) ?? ""))?.[1];
    const token = withoutFallbacks((0, import_chunk_K5VJ7SBQ.textAt)(npmAuthToken) ?? "");
    return address && token ? [`${address}/:_authToken=${JSON.stringify(token)}`] : [];
  };
  const server = (scope, settings2) => [
    ...registryLine(scope, settings2.npmRegistryServer),
    ...login(
      customRegistry(settings2.npmRegistryServer ?? fields.npmRegistryServer) ?? "//registry.npmjs.org",
      settings2
    )
  ];
  return [
    ...server(void 0, fields),
    ...Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(fields.npmRegistries)).flatMap(([url, settings2]) => login(url, (0, import_chunk_K5VJ7SBQ.objectAt)(settings2))),
    ...Object.entries((0, import_chunk_K5VJ7SBQ.objectAt)(fields.npmScopes)).flatMap(([scope, settings2]) => server(scope, (0, import_chunk_K5VJ7SBQ.objectAt)(settings2)))
  ];
}
function pnpmSettings({ registry, registries }) {
  return Object.entries({ default: registry, ...(0, import_chunk_K5VJ7SBQ.objectAt)(registries) }).flatMap(
    ([scope, url]) => registryLine(scope === "default" ? void 0 : scope, url)
  );
}
var RefusedError = class extends import_chunk_NHTSUELF.BreakwaterError {
};
async function npm(args, cwd, settings2, log) {
  const env = {
    npm_config_update_notifier: "false",
    // npm waits over a minute, by default, before it gives up on a registry.
    npm_config_fetch_retry_mintimeout: "300",
    npm_config_fetch_retry_maxtimeout: "1500"
  };
  const flags = ["--ignore-scripts", "--workspaces=false", "--global=false", "--loglevel=error"];
  await (0, import_promises.writeFile)((0, import_node_path.join)(cwd, ".npmrc"), settings2, { mode: 384 });
  try {
    const options = { cwd, env, log, needsLogin: true, ifMissing: "Install Node.js with npm." };
    return await (0, import_chunk_3E6XEU64.run)("npm", [...args, ...flags], options);
  } finally {
    await (0, import_promises.rm)((0, import_node_path.join)(cwd, ".npmrc"), { force: true });
  }
}
var codeOf = ({ stderr }) => /npm (?:error|ERR!) code (\w+)/.exec(stderr)?.[1];
var isTag = (text) => /^\w[\w.-]*$/.test(text) && !/\.(tgz|tar|tar\.gz)$/i.test(text);
async function download(spec, context) {
  const [, name = "", version = "latest"] = /^(.[^@]*)(?:@(.+))?$/.exec(spec) ?? [];
  if ((0, import_chunk_K5VJ7SBQ.packageNameOf)(name) !== name || !((0, import_valid.default)(version) ?? isTag(version))) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`"npm:${spec}" does not name a release. Write it as npm:name@1.2.3 or npm:name@latest.`);
  }
  const home = context.releaseOf ? (0, import_node_path.dirname)(context.releaseOf) : context.cwd;
  const [settings2, publishConfig] = await Promise.all([registrySettings(home), publishConfigOf(name, home)]);
  const ask = async (...args) => {
    const folder = await context.temporaryFolder();
    await (0, import_promises.writeFile)((0, import_node_path.join)(folder, "package.json"), "{}");
    const all = [...args, ...registryFlags(name, publishConfig)];
    const result2 = await context.step(`Running npm ${args.join(" ")}`, (log) => npm(all, folder, settings2, log));
    const archive = (await (0, import_promises.readdir)(folder)).find((file) => file.endsWith(".tgz"));
    return { ...result2, archive: archive && (0, import_node_path.join)(folder, archive) };
  };
  let result = await ask("pack", `${name}@${version}`);
  if (version === "latest" && /\d+\.\d+\.\d+-[\w.+-]+\.tgz$/.test(result.archive ?? "")) {
    const listed = await ask("view", name, "versions", "--json");
    const stable = (0, import_max_satisfying.default)((0, import_chunk_K5VJ7SBQ.textsAt)((0, import_chunk_GGFCVN2Q.parseJsonWithComments)(`{"all":${listed.stdout}}`)?.all), "*");
    result = listed.status !== 0 ? listed : stable ? await ask("pack", `${name}@${stable}`) : result;
  }
  if (result.status === 0 && result.archive) return result.archive;
  const code = codeOf(result);
  if (code === "ETARGET")
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${name} has no version ${version}. Run "npm view ${name} versions" to list its versions.`
    );
  if (code === "ENOVERSIONS" || code === "E404" && !/\.tgz\b/.test(result.stderr)) {
    const scope = name.startsWith("@") ? [`--scope=${(0, import_node_path.dirname)(name)}`] : [];
    if (code === "E404" && publishConfig.access === "restricted" && (await ask("whoami", ...scope)).status !== 0) {
      throw new import_chunk_NHTSUELF.BreakwaterError(`${name} is a restricted package, and npm has no login for its registry. ${loginHint}`);
    }
    throw new import_chunk_NHTSUELF.NotPublishedError(
      `The registry has no package ${name}. Check the name, and npm's login if it is private.`
    );
  }
  const hint = /^E(40[13]|NEEDAUTH)$/.test(code ?? "") ? `The registry refused the login (${code}). ${loginHint}` : "Check the network, and the registry and login in npm's settings.";
  throw new import_chunk_NHTSUELF.BreakwaterError(`npm could not download ${name}@${version}. ${hint}
${(0, import_chunk_3E6XEU64.outputTail)(result, 5)}`);
}
var loginHint = "Log in with npm, or set the token that .npmrc names, such as NODE_AUTH_TOKEN.";
async function publishConfigOf(name, folder) {
  const fields = (0, import_chunk_GGFCVN2Q.parseJsonWithComments)(await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path.join)(folder, "package.json")) ?? "");
  return fields?.name === name ? (0, import_chunk_K5VJ7SBQ.objectAt)(fields.publishConfig) : {};
}
function registryFlags(name, publishConfig) {
  const scoped = name.startsWith("@") ? `${(0, import_node_path.dirname)(name)}:registry` : void 0;
  const registry = customRegistry((scoped && publishConfig[scoped]) ?? publishConfig.registry);
  return registry ? [`--registry=${registry}`, ...scoped ? [`--${scoped}=${registry}`] : []] : [];
}
function isInstallable(name, version) {
  const [, alias = name, range = version] = /^npm:(.[^@]*)@(.+)$/.exec(version) ?? [];
  return (0, import_chunk_K5VJ7SBQ.packageNameOf)(name) === name && (0, import_chunk_K5VJ7SBQ.packageNameOf)(alias) === alias && ((0, import_valid.default)(range) !== null || isTag(range));
}
var inTurn = (0, import_chunk_TGLT53TS.pLimit)(4);
function install(versions, settings2, context) {
  const dependencies = Object.fromEntries([...versions].sort());
  const names = Object.keys(dependencies).join(", ");
  const fill = async (folder) => {
    await (0, import_promises.writeFile)((0, import_node_path.join)(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
    const args = [
      "install",
      "--legacy-peer-deps",
      "--omit=optional",
      "--no-bin-links",
      "--no-audit",
      "--no-fund",
      "--no-package-lock",
      "--engine-strict=false",
      "--git=breakwater-runs-no-git"
    ];
    const result = await inTurn(() => context.step(`Installing ${names}`, (log) => npm(args, folder, settings2, log)));
    if (result.status === 0) return;
    const code = codeOf(result) ?? `status ${result.status}`;
    const isRefusal = /^E(40[134]|NEEDAUTH|TARGET|NOVERSIONS|UNSUPPORTEDPROTOCOL|BADPLATFORM|NOENT|NOGIT)$/.test(code);
    const hint = /^E(40[134]|NEEDAUTH)$/.test(code) ? ` If it is private, npm needs a login. ${loginHint}` : "";
    const message = `npm could not install ${names} (${code}).${isRefusal ? hint : " Check the network and npm's settings."}`;
    throw new (isRefusal ? RefusedError : import_chunk_NHTSUELF.BreakwaterError)(message);
  };
  const registries = [
    ...settings2.split("\n").filter((line) => /^[^/]*registry\s*=/.test(line)),
    process.env.npm_config_registry
  ];
  return context.keptFolder(`npm ${JSON.stringify([dependencies, registries])}`, fill);
}
var import_satisfies = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_ABQ3SOFC.require_satisfies)(), 1);
var readers = {
  "pnpm-lock.yaml": readPnpm,
  "yarn.lock": readYarn,
  "npm-shrinkwrap.json": readNpm,
  "package-lock.json": readNpm,
  "bun.lock": readBun
};
function lockfilePath(tree, folder) {
  return (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).flatMap((above) => Object.keys(readers).map((name) => (0, import_chunk_K5VJ7SBQ.inFolder)(above, name))).find((path) => tree.files.includes(path));
}
async function readLockfile(tree, path) {
  const text = await tree.read(path) ?? "";
  const rootLength = path.lastIndexOf("/") + 1;
  try {
    const lookup = await readers[path.slice(rootLength)]?.(text);
    return { path, text, versionOf: (folder, name, range) => lookup?.(folder.slice(rootLength), name, range) };
  } catch (error) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} cannot be read (${(0, import_chunk_WZGND2K7.firstLine)((0, import_chunk_NHTSUELF.messageOf)(error))}). Regenerate it with the package manager.`
    );
  }
}
function readNpm(text) {
  const { packages, dependencies } = (0, import_chunk_K5VJ7SBQ.objectAt)(JSON.parse(text));
  return (folder, name) => {
    const places = (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder).map((above) => (0, import_chunk_K5VJ7SBQ.objectAt)(packages)[(0, import_chunk_K5VJ7SBQ.inFolder)(above, `node_modules/${name}`)]);
    const entry = (0, import_chunk_K5VJ7SBQ.objectAt)(places.find(Boolean) ?? (0, import_chunk_K5VJ7SBQ.objectAt)(dependencies)[name]);
    const [version, realName] = [(0, import_chunk_K5VJ7SBQ.textAt)(entry.version), (0, import_chunk_K5VJ7SBQ.textAt)(entry.name)];
    return version && realName ? `npm:${realName}@${version}` : version;
  };
}
async function readPnpm(text) {
  const { default: yaml } = await Promise.resolve().then(() => __toESM(require("./dist-RNDGWCXB.cjs")));
  const head = text.split(/^---$/m).at(-1)?.split(/^packages:/m)[0] ?? "";
  const lock = (0, import_chunk_K5VJ7SBQ.objectAt)(yaml.parse(head, { logLevel: "error" }));
  return (folder, name) => {
    const importer = (0, import_chunk_K5VJ7SBQ.objectAt)((0, import_chunk_K5VJ7SBQ.objectAt)(lock.importers)[folder || "."] ?? lock);
    const kinds = [importer.dependencies, importer.devDependencies, importer.optionalDependencies];
    const entry = kinds.map((kind) => (0, import_chunk_K5VJ7SBQ.objectAt)(kind)[name]).find(Boolean);
    const version = ((0, import_chunk_K5VJ7SBQ.textAt)(entry) ?? (0, import_chunk_K5VJ7SBQ.textAt)((0, import_chunk_K5VJ7SBQ.objectAt)(entry).version))?.replace(/\(.*|(?<=^\d.*)_.*/, "");
    return version && /^\/?[^:]+@\d/.test(version) ? `npm:${version.replace(/^\//, "")}` : version;
  };
}
async function readYarn(text) {
  const { parseSyml } = await Promise.resolve().then(() => __toESM(require("./yarn-parser-DMEWF3N7.cjs")));
  const versions = new Map(
    Object.entries(parseSyml(text)).flatMap(
      ([keys, entry]) => keys.split(", ").map((key) => [key, (0, import_chunk_K5VJ7SBQ.textAt)((0, import_chunk_K5VJ7SBQ.objectAt)(entry).version)])
    )
  );
  return (_folder, name, range) => {
    const version = versions.get(`${name}@${range}`) ?? versions.get(`${name}@npm:${range}`);
    return version && range.startsWith("npm:") ? `${range.replace(/(?<!:)@[^@]*$/, "")}@${version}` : version;
  };
}
function readBun(text) {
  const lock = (0, import_chunk_GGFCVN2Q.parseJsonWithComments)(text);
  if (!lock) throw new Error("it is not valid JSON");
  const packages = (0, import_chunk_K5VJ7SBQ.objectAt)(lock.packages);
  return (folder, name) => {
    const member = folder && (0, import_chunk_K5VJ7SBQ.textAt)((0, import_chunk_K5VJ7SBQ.objectAt)((0, import_chunk_K5VJ7SBQ.objectAt)(lock.workspaces)[folder]).name);
    const [spec] = (0, import_chunk_K5VJ7SBQ.textsAt)((member ? packages[`${member}/${name}`] : void 0) ?? packages[name]);
    if (spec?.startsWith(`${name}@`)) return spec.slice(name.length + 1);
    return spec && /.@\d/.test(spec) ? `npm:${spec}` : void 0;
  };
}
async function rangeInCatalog(tree, folder, name, range) {
  const catalog = /^catalog:(.*)$/.exec(range)?.[1];
  if (catalog === void 0) return range;
  for (const above of (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder)) {
    for (const file of ["pnpm-workspace.yaml", ".yarnrc.yml", "package.json"]) {
      const fields = await settingsIn(tree)((0, import_chunk_K5VJ7SBQ.inFolder)(above, file));
      const { catalog: main, catalogs } = { ...fields, ...(0, import_chunk_K5VJ7SBQ.objectAt)(fields.workspaces) };
      const isMain = catalog === "" || catalog === "default";
      const found = (0, import_chunk_K5VJ7SBQ.objectAt)((isMain ? main : void 0) ?? (0, import_chunk_K5VJ7SBQ.objectAt)(catalogs)[catalog || "default"])[name];
      if (typeof found === "string" || typeof found === "number") return String(found);
    }
  }
  return range;
}
var settings = /* @__PURE__ */ new WeakMap();
function settingsIn(tree) {
  const read = settings.get(tree) ?? (0, import_chunk_ZK5EV5ZG.memoize)(async (path) => {
    const text = await tree.read(path) ?? "";
    return (text.includes("catalog") ? await (0, import_chunk_GGFCVN2Q.parseYaml)(text) : void 0) ?? {};
  });
  settings.set(tree, read);
  return read;
}
var impliedRanges = /* @__PURE__ */ new Map([["@types/node", "^22"]]);
function joinProvisions(provisions) {
  return {
    folders: new Map(provisions.flatMap(({ folders }) => [...folders])),
    failures: new Map(provisions.flatMap(({ failures }) => [...failures]))
  };
}
var Dependencies = class {
  constructor(workspace, userCheckout, context) {
    this.workspace = workspace;
    this.userCheckout = userCheckout;
    this.context = context;
  }
  workspace;
  userCheckout;
  context;
  /** `wanted` gives, for each package, a file that imports it. Those that are not worth installing are only borrowed. */
  async provide(wanted, isWorthInstalling) {
    const folders = /* @__PURE__ */ new Map();
    const toInstall = [];
    for (const [name, importer] of wanted) {
      const folder = this.workspace.above(importer)[0]?.folder ?? "";
      const version = await this.#versionOf(name, importer);
      const borrowed = await this.#borrow(name, folder, version);
      if (borrowed) folders.set(name, borrowed);
      else if (version && isWorthInstalling(name) && isInstallable(name, version))
        toInstall.push({ name, version, settings: await this.#settingsFor(folder) });
    }
    const batchOf = ({ name, settings: settings2 }) => `${name === "@types/node" ? name : ownRegistryScope(name, settings2)} ${settings2}`;
    const installs = [...(0, import_chunk_ZK5EV5ZG.groupBy)(toInstall, batchOf).values()].map(
      (batch) => this.#install(new Map(batch.map(({ name, version }) => [name, version])), batch[0].settings)
    );
    return joinProvisions([{ folders, failures: /* @__PURE__ */ new Map() }, ...await Promise.all(installs)]);
  }
  /** Names the release of a dependency that this side has. Undefined if it is not declared, or is in the repository. */
  async stampOf(name, importer) {
    const { tree } = this.workspace;
    const version = await this.#versionOf(name, importer);
    if (version === void 0 || isInstallable(name, version)) return version;
    if (/^(workspace|link|file|portal):/.test(version)) return void 0;
    const path = lockfilePath(tree, (0, import_chunk_K5VJ7SBQ.folderOf)(importer));
    const lines = path ? (await this.#lockfile(path)).text.split("\n") : [];
    return (0, import_chunk_LGX3UKHF.sha256)([version, ...lines.filter((line) => /\b[\da-f]{40}\b/.test(line) && /git/.test(line))].join("\n"));
  }
  #settingsFor = (0, import_chunk_ZK5EV5ZG.memoize)(
    (folder) => registrySettings(this.userCheckout ? (0, import_node_path3.join)(this.userCheckout.root, folder) : this.context.cwd)
  );
  async #install(versions, settings2) {
    const forEach = (text) => new Map([...versions.keys()].map((name) => [name, text]));
    try {
      const folder = await this.#installOnce(JSON.stringify([[...versions].sort(), settings2]));
      return { folders: forEach(folder), failures: /* @__PURE__ */ new Map() };
    } catch (error) {
      if (!(error instanceof RefusedError) || versions.size === 1)
        return { folders: /* @__PURE__ */ new Map(), failures: forEach((0, import_chunk_NHTSUELF.messageOf)(error)) };
      return joinProvisions(await Promise.all([...versions].map((entry) => this.#install(new Map([entry]), settings2))));
    }
  }
  /** The cache keeps what succeeded. This also keeps what failed, which is slow to find out. */
  #installOnce = (0, import_chunk_ZK5EV5ZG.memoize)((request) => {
    const [versions, settings2] = JSON.parse(request);
    return install(new Map(versions), settings2, this.context);
  });
  #lockfile = (0, import_chunk_ZK5EV5ZG.memoize)((path) => readLockfile(this.workspace.tree, path));
  async #versionOf(name, importer) {
    const { tree } = this.workspace;
    const manifests = this.workspace.above(importer);
    const declaring = manifests.find(({ dependencies }) => dependencies.has(name));
    const folder = (declaring ?? manifests[0])?.folder ?? "";
    const written = declaring?.dependencies.get(name);
    const range = written && await rangeInCatalog(tree, folder, name, written);
    const path = lockfilePath(tree, folder);
    const lockfile = path ? await this.#lockfile(path) : void 0;
    const lockedFor = (manifest) => lockfile?.versionOf(manifest.folder, name, manifest.dependencies.get(name) ?? "");
    const locked = lockfile?.versionOf(folder, name, range ?? "") ?? manifests.filter((it) => it.dependencies.has(name)).map(lockedFor).find(Boolean);
    return locked ?? range ?? impliedRanges.get(name);
  }
  async #borrow(name, folder, version) {
    const { userCheckout } = this;
    if (!userCheckout) return void 0;
    const lockfile = lockfilePath(this.workspace.tree, folder);
    for (const above of (0, import_chunk_K5VJ7SBQ.upwardsFrom)(folder)) {
      const path = (0, import_chunk_K5VJ7SBQ.inFolder)(above, `node_modules/${name}/package.json`);
      const text = await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path3.join)(userCheckout.root, path));
      if (text === void 0) continue;
      const isRight = version === void 0 || (0, import_satisfies.default)((0, import_chunk_K5VJ7SBQ.parseManifest)(text, path).version ?? "", version.replace(/^npm:.+@/, "")) || (lockfile ? await this.#isUnchanged(lockfile) : !isInstallable(name, version));
      return isRight ? (0, import_node_path3.join)(userCheckout.root, above) : void 0;
    }
    return void 0;
  }
  #isUnchanged = (0, import_chunk_ZK5EV5ZG.memoize)(
    async (path) => (await this.#lockfile(path)).text === await this.userCheckout?.read(path)
  );
};
