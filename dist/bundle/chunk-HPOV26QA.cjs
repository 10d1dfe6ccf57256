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
  Repository: () => Repository,
  anyLanguage: () => anyLanguage,
  commitSide: () => commitSide,
  discover: () => discover,
  inputDigests: () => inputDigests,
  librariesOf: () => librariesOf,
  noProjectError: () => noProjectError,
  otherProjects: () => otherProjects,
  projectMatcher: () => projectMatcher,
  snapshotSide: () => snapshotSide,
  workingSide: () => workingSide
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_crypto = require("node:crypto");
var import_promises = require("node:fs/promises");
var import_node_path3 = require("node:path");
var import_promises2 = require("node:fs/promises");
var import_node_path4 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_node_path7 = require("node:path");
var import_node_path8 = require("node:path");
var import_promises3 = require("node:fs/promises");
var import_node_path9 = require("node:path");
async function loginEnvironment({ server, token }, readConfig) {
  const { origin, hostname } = new URL(server);
  const [header, sshCommand] = await Promise.all([
    readConfig(["--get-urlmatch", "http.extraheader", `${origin}/`]),
    readConfig(["core.sshCommand"])
  ]);
  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  const settings = [
    // GitHub refuses a request with two Authorization headers.
    .../authorization/i.test(header) ? [] : [`http.${origin}/.extraheader=Authorization: basic ${basic}`],
    // Without a key, a submodule that has an SSH address is reached with the token, as actions/checkout reached it.
    ...(sshCommand ? [] : [`git@${hostname}:`, `ssh://git@${hostname}/`]).map(
      (ssh) => `url.${origin}/.insteadOf=${ssh}`
    )
  ];
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", `'\\''`)}'`);
  return {
    GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ") || void 0
  };
}
function trustEnvironment() {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME = (0, import_node_path2.join)((0, import_node_os.homedir)(), ".config") } = process.env;
  const file = (0, import_node_path2.join)((0, import_chunk_3E6XEU64.scratchFolder)(), "git", "config");
  const replaced = GIT_CONFIG_GLOBAL || (0, import_node_path2.join)(XDG_CONFIG_HOME, "git", "config");
  (0, import_node_fs2.mkdirSync)((0, import_node_path2.join)((0, import_chunk_3E6XEU64.scratchFolder)(), "git"), { recursive: true });
  (0, import_node_fs2.writeFileSync)(file, `[include]
path = ${JSON.stringify(replaced)}
[safe]
directory = *
`);
  return { XDG_CONFIG_HOME: (0, import_chunk_3E6XEU64.scratchFolder)(), GIT_CONFIG_GLOBAL: GIT_CONFIG_GLOBAL && file };
}
var Repository = class _Repository {
  /** `env` is for every git command. */
  constructor(root, credentials, env = {}) {
    this.root = root;
    this.credentials = credentials;
    this.env = env;
  }
  root;
  credentials;
  env;
  #login;
  static async open(folder, credentials) {
    const findRoot = (env2 = {}) => new _Repository(folder, void 0, env2).attempt(["rev-parse", "--show-toplevel"]);
    let result = (0, import_node_fs.existsSync)(folder) ? await findRoot() : void 0;
    const env = credentials && result?.stderr.includes("safe.directory") ? trustEnvironment() : void 0;
    if (env) result = await findRoot(env);
    if (result?.status === 0) return new _Repository((0, import_node_path.resolve)(result.stdout.trim()), credentials, env);
    const hint = credentials ? "Run actions/checkout before this step, with git installed." : "Run this command in a repository.";
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${folder} is not in a git repository. ${hint}
${result ? (0, import_chunk_3E6XEU64.outputTail)(result) : ""}`.trim()
    );
  }
  /** Makes an empty repository that can hold `commit`, with its refs in plain files whatever git's defaults are. */
  static async create(root, commit, credentials) {
    const format = `--object-format=${commit.length === 64 ? "sha256" : "sha1"}`;
    await new _Repository(root).git(["init", "--quiet", "--template=", format], {
      env: { GIT_DEFAULT_REF_FORMAT: "files" }
    });
    return new _Repository(root, credentials);
  }
  /** Every command gets the login, since in a partial clone any that reads an object may fetch it. */
  async attempt(args, options = {}) {
    this.#login ??= this.credentials?.token ? loginEnvironment(this.credentials, async (query) => (await this.#run(["config", ...query])).stdout) : Promise.resolve({});
    return this.#run(args, { ...options, env: { ...await this.#login, ...options.env } });
  }
  #run(args, options = {}) {
    return (0, import_chunk_3E6XEU64.run)("git", ["--no-optional-locks", "-c", "core.longpaths=true", ...args], {
      ...options,
      cwd: this.root,
      env: { GIT_TERMINAL_PROMPT: "0", ...this.env, ...options.env }
    });
  }
  async git(args, options) {
    const result = await this.attempt(args, options);
    if (result.status === 0) return result.stdout;
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `"git ${args.join(" ")}" failed in ${this.root}.
${(0, import_chunk_3E6XEU64.outputTail)({ ...result, stdout: "" })}`
    );
  }
  async commitOf(ref) {
    const { status, stdout } = await this.attempt([
      "rev-parse",
      "-q",
      "--verify",
      "--end-of-options",
      `${ref}^{commit}`
    ]);
    return status === 0 ? stdout.trim() : void 0;
  }
  /** Read from the commit itself, since in a shallow clone git hides them everywhere else. */
  async parentsOf(commit) {
    const [headers = ""] = (await this.git(["cat-file", "commit", commit])).split("\n\n", 1);
    return headers.match(/(?<=^parent )\w+$/gm) ?? [];
  }
  async isShallow() {
    return (await this.git(["rev-parse", "--is-shallow-repository"])).trim() === "true";
  }
  /** A sparse checkout lacks files that its commit has, so its API cannot be trusted. */
  async isSparse() {
    return (await this.attempt(["config", "--bool", "core.sparseCheckout"])).stdout.trim() === "true";
  }
  async refuseSparse() {
    if (!await this.isSparse()) return;
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${this.root} is a sparse checkout, whose missing files would look like removed API. Run "git sparse-checkout disable".`
    );
  }
  /** Where a file or folder of the git directory is, such as `objects`. */
  async gitPath(name) {
    return (0, import_node_path.resolve)(this.root, (await this.git(["rev-parse", "--git-path", name])).trim());
  }
  /** Unlike `commitOf`, this does not make a partial clone fetch the commit with its whole history. */
  async #has(commit) {
    const { stdout } = await this.attempt(["rev-list", "--missing=allow-any", "--no-walk", commit, "--"]);
    return stdout.trim() !== "";
  }
  /** Makes sure that a commit is here. */
  async fetch(commit) {
    if (await this.#has(commit)) return;
    const depth = await this.isShallow() ? ["--depth=1"] : [];
    const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-auto-gc"];
    const args = ["fetch", ...quiet, ...depth, "--end-of-options", "origin", commit];
    let result = await this.attempt(args);
    if (result.status !== 0) result = await this.attempt(args);
    if (result.status !== 0) {
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `Commit ${commit} could not be fetched from origin. Check that it still exists, and in a workflow that the token has "contents: read".
${(0, import_chunk_3E6XEU64.outputTail)(result)}`
      );
    }
  }
  /** The commit of each tag. A shallow clone has few tags or none, so there origin is asked too. */
  async tags() {
    const listings = [await this.attempt(["show-ref", "--tags", "--dereference"])];
    if (await this.isShallow()) {
      listings.push(await this.attempt(["ls-remote", "--tags", "origin"]));
    }
    const tags = /* @__PURE__ */ new Map();
    for (const { stdout } of listings) {
      for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\srefs\/tags\/([^^\s]+)/gm)) tags.set(name, id);
    }
    return tags;
  }
};
async function submoduleAt(parent, commit, path, id, context) {
  const { root, credentials, env } = parent;
  if ((0, import_chunk_7TR6RK4Z.isSubmodulePresent)(root, path)) {
    const present = new Repository((0, import_node_path5.join)(root, path), credentials, env);
    await present.fetch(id);
    return present;
  }
  const checkedOut = (0, import_chunk_7TR6RK4Z.parseEntries)(await parent.git(["--literal-pathspecs", "ls-files", "-z", "--stage", "--", path]));
  const declared = checkedOut.get(path)?.kind === "submodule" ? void 0 : await declarationOf(parent, commit, path);
  if (!declared) return void 0;
  const scratch = await context.temporaryFolder();
  const kept = await parent.gitPath(`modules/${declared.name}`);
  let former = new Repository(scratch, credentials, { ...env, GIT_DIR: kept, GIT_WORK_TREE: scratch });
  if (!(0, import_node_fs3.existsSync)(kept)) {
    former = await Repository.create(scratch, id, credentials);
    await former.git(["remote", "add", "--", "origin", await resolveUrl(parent, declared.url)]);
  }
  return former.fetch(id).then(
    () => former,
    () => void 0
  );
}
async function declarationOf(parent, commit, path) {
  const { stdout } = await parent.attempt(["config", "-z", "--blob", `${commit}:.gitmodules`, "--list"]);
  const settings = new Map(stdout.split("\0").map((entry) => entry.split("\n", 2)));
  const key = [...settings].find(([name2, value]) => name2.endsWith(".path") && value === path)?.[0];
  const name = key?.slice("submodule.".length, -".path".length);
  const url = settings.get(`submodule.${name}.url`);
  return name && url && !name.split(/[\\/]/).includes("..") ? { name, url } : void 0;
}
async function resolveUrl(parent, url) {
  if (!/^\.\.?\//.test(url)) return url;
  const origin = (await parent.attempt(["config", "remote.origin.url"])).stdout.trim() || parent.root;
  const [, server = "", path = ""] = /^(\w+:\/\/[^/]*|[^/]+:|)(.*)$/.exec(origin) ?? [];
  return server + import_node_path5.posix.join(path, url);
}
async function exportCommit(repository, commit, context) {
  const root = await (0, import_chunk_U4KAA35H.mirrorSurroundings)(repository.root, await context.temporaryFolder());
  await exportInto(root, repository, commit, context);
  return root;
}
async function exportInto(root, source, commit, context) {
  await (0, import_promises2.mkdir)(root, { recursive: true });
  const gitFolder = (0, import_node_path4.join)(root, ".git");
  const [objects, pointers] = await Promise.all([
    source.gitPath("objects"),
    (0, import_chunk_7TR6RK4Z.lfsPointers)(source),
    Repository.create(root, commit)
  ]);
  await (0, import_promises2.writeFile)((0, import_node_path4.join)(gitFolder, "objects", "info", "alternates"), `${(0, import_chunk_EJVVVQ6N.forwardSlashes)(objects)}
`);
  for (const file of ["HEAD", "shallow"]) await (0, import_promises2.writeFile)((0, import_node_path4.join)(gitFolder, file), `${commit}
`);
  const plain = ["sparseCheckout", "splitIndex", "fsmonitor"].flatMap((setting) => ["-c", `core.${setting}=false`]);
  await source.git([...plain, `--work-tree=${root}`, "read-tree", "-u", "--reset", "--no-recurse-submodules", commit], {
    // Both sides get what the checkout has: large files, or their pointers.
    env: { GIT_INDEX_FILE: (0, import_node_path4.join)(gitFolder, "index"), GIT_LFS_SKIP_SMUDGE: pointers[0] && "1" }
  });
  for (const [path, { kind, id }] of (0, import_chunk_7TR6RK4Z.parseEntries)(await source.git(["ls-tree", "-r", "-z", commit]))) {
    if (kind !== "submodule" || !id) continue;
    const submodule = await submoduleAt(source, commit, path, id, context);
    if (submodule) await exportInto((0, import_node_path4.join)(root, path), submodule, id, context);
  }
}
async function workingSide(repository) {
  const { root } = repository;
  const [staged, status] = await Promise.all([
    repository.git(["ls-files", "-z", "--stage"]),
    repository.git(["status", "-z", "--porcelain", "--no-renames", "--untracked-files=all"])
  ]);
  const entries = (0, import_chunk_7TR6RK4Z.parseEntries)(staged);
  const edited = status.split("\0").filter((line) => line && line[1] !== " " && !/^\?\? (.*\/)?node_modules\//.test(line));
  await Promise.all(
    edited.map(async (line) => {
      const path = line.slice(3);
      const stats = await (0, import_promises.lstat)((0, import_node_path3.join)(root, path)).catch(() => void 0);
      if (stats?.isFile()) entries.set(path, { kind: "file" });
      else if (stats?.isSymbolicLink()) entries.set(path, { kind: "link" });
      else if (stats && entries.get(path)?.kind === "submodule")
        entries.set(path, { kind: "submodule", id: (0, import_node_crypto.randomUUID)() });
      else entries.delete(path);
    })
  );
  const linkTarget = async (path) => (
    // Where git cannot make links it writes the target as the file's text.
    resolveLink(path, await (0, import_promises.readlink)((0, import_node_path3.join)(root, path)).catch(() => (0, import_promises.readFile)((0, import_node_path3.join)(root, path), "utf8")))
  );
  const checkout = {
    root,
    files: [...entries.keys()].sort(),
    read: (0, import_chunk_ZK5EV5ZG.memoize)((path) => (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path3.join)(root, path)))
  };
  return {
    ...checkout,
    entries,
    linkTarget,
    contentId: (0, import_chunk_ZK5EV5ZG.memoize)(async (path) => {
      const entry = entries.get(path);
      if (!entry || entry.id) return entry?.id;
      return (0, import_chunk_LGX3UKHF.sha256)(entry.kind === "link" ? await linkTarget(path) : await (0, import_promises.readFile)((0, import_node_path3.join)(root, path)));
    }),
    checkout: () => Promise.resolve(checkout)
  };
}
var linkDepthLimit = 8;
async function commitSide(repository, commit, working, context) {
  await repository.fetch(commit);
  const entries = (0, import_chunk_7TR6RK4Z.parseEntries)(await repository.git(["ls-tree", "-r", "-z", "--full-tree", commit]));
  const limit = (0, import_chunk_TGLT53TS.pLimit)(8);
  const readBlob = (0, import_chunk_ZK5EV5ZG.memoize)(
    (id) => limit(
      async () => (0, import_chunk_WZGND2K7.decodeText)(Buffer.from(await repository.git(["cat-file", "blob", id], { encoding: "latin1" }), "latin1"))
    )
  );
  const linkTarget = async (path) => resolveLink(path, await readBlob(entries.get(path)?.id ?? ""));
  const read = async (path, depth = 0) => {
    const { kind, id } = entries.get(import_node_path3.posix.normalize(path)) ?? {};
    if (kind === "link" && depth < linkDepthLimit) return read(await linkTarget(path), depth + 1);
    if (kind !== "file" || !id) return void 0;
    return (working.entries.get(path)?.id === id ? await working.read(path) : void 0) ?? readBlob(id);
  };
  const tree = { files: [...entries.keys()].sort(), read: (path) => read(path) };
  let checkout;
  return {
    ...tree,
    entries,
    linkTarget,
    contentId: (path) => Promise.resolve(entries.get(path)?.id),
    checkout: () => checkout ??= context.step(`Check out ${commit.slice(0, 7)}`, async () => {
      const root = await exportCommit(repository, commit, context);
      return { root, files: tree.files, read: (0, import_chunk_ZK5EV5ZG.memoize)((path) => (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path3.join)(root, path))) };
    })
  };
}
function resolveLink(path, target) {
  return import_node_path3.posix.join(import_node_path3.posix.dirname(path), (0, import_chunk_EJVVVQ6N.forwardSlashes)(target)).replace(/\/$/, "");
}
function noProjectError(skipped, prefix = "") {
  const kinds = import_chunk_ECMKKUT2.registrations.map(({ help }) => `no ${help.project}`);
  return new import_chunk_7TR6RK4Z.NoProjectError(
    `${prefix}No library project was found: ${kinds.slice(0, -1).join(", ")}, and ${kinds.at(-1)}. List your library under "projects" in ${import_chunk_GZWKAWJI.defaultConfigPath}.`,
    (0, import_chunk_7TR6RK4Z.mergeCoverage)(skipped.map(import_chunk_7TR6RK4Z.asSkipped))
  );
}
var discoveries = /* @__PURE__ */ new WeakMap();
function discover(tree, named) {
  const known = discoveries.get(tree) ?? /* @__PURE__ */ new Map();
  const key = JSON.stringify(named ?? null);
  const discovery = known.get(key) ?? findInEachLanguage(tree, named);
  discoveries.set(tree, known.set(key, discovery));
  return discovery;
}
async function findInEachLanguage(tree, named) {
  const entries = named?.map((entry) => ({ ...entry, path: spelledAsIn(tree, entry.path) }));
  const discovery = { projects: [], skipped: [], failures: /* @__PURE__ */ new Map() };
  for (const { id, projectFile } of import_chunk_ECMKKUT2.registrations) {
    const isPresent = tree.files.some((file) => projectFile.test(file)) || entries?.some((entry) => entry.assemblies);
    if (!isPresent) continue;
    try {
      const { projects, skipped } = await (await (0, import_chunk_ECMKKUT2.loadLanguage)(id)).findProjects(tree, entries);
      discovery.projects.push(...projects);
      discovery.skipped.push(...skipped);
    } catch (error) {
      discovery.failures.set(id, (0, import_chunk_NHTSUELF.messageOf)(error));
    }
  }
  const unclaimed = entries?.find(({ path }) => !discovery.projects.some((project) => isNamedBy(project, path)));
  if (unclaimed && discovery.failures.size === 0) {
    const message = `The config lists the project "${unclaimed.path}", but there is no project file, go.mod or package.json at that path. Fix "projects" in the config.`;
    discovery.failures.set(anyLanguage, message);
  }
  return discovery;
}
var anyLanguage = "*";
async function librariesOf(tree, config) {
  const { projects, failures } = await discover(tree, config.projects);
  const [failure] = failures.values();
  if (failure) throw new import_chunk_NHTSUELF.BreakwaterError(failure);
  const isExcluded = projectMatcher(config.policy.excludeProjects);
  const included = projects.filter((project) => !isExcluded(project));
  return { projects: included, skipped: await otherProjects(tree, config, included) };
}
async function otherProjects(tree, { projects: named, policy }, included) {
  const [listed, found] = [await discover(tree, named), await discover(tree)];
  const isExcluded = projectMatcher(policy.excludeProjects);
  const leftOut = [...listed.projects, ...found.projects].map(({ language, name, path }) => ({
    language,
    name,
    path,
    reason: isExcluded({ name, path }) ? 'It matches "exclude.projects" in the config.' : 'It is not listed under "projects" in the config.'
  }));
  const seen = new Set(included.map(({ path }) => path));
  return [...leftOut, ...found.skipped, ...listed.skipped].filter(({ path }) => !seen.has(path) && seen.add(path));
}
function isNamedBy(project, path) {
  return [project.settings?.path, project.path, import_node_path6.posix.dirname(project.path)].includes(path);
}
function spelledAsIn({ files }, path) {
  const isAt = (file, wanted) => file === wanted || file.startsWith(`${wanted}/`);
  if (files.some((file) => isAt(file, path))) return path;
  return files.find((file) => isAt(file.toLowerCase(), path.toLowerCase()))?.slice(0, path.length) ?? path;
}
function projectMatcher(patterns) {
  const plain = patterns.map((pattern) => pattern.toLowerCase().replace(/^\.\/|\/$/g, ""));
  const matches = (0, import_chunk_WZGND2K7.wildcardMatcher)(plain.flatMap((pattern) => [pattern, pattern.replace(/^\*\*\//, "")]));
  return ({ name, path }) => {
    const segments = path.split("/");
    const places = segments.map((_, index) => segments.slice(0, index + 1).join("/"));
    return [name, import_node_path6.posix.dirname(path), ...places].some((text) => matches(text.toLowerCase()));
  };
}
function inputDigests(side) {
  const links = (0, import_chunk_7TR6RK4Z.pathsOfKind)(side.entries, "link");
  const submodules = (0, import_chunk_7TR6RK4Z.pathsOfKind)(side.entries, "submodule");
  const digestOf = async (paths) => {
    const lines = [];
    for (const path of [...paths].sort()) {
      const id = side.entries.get(path)?.id ?? await side.contentId(path);
      if (id) lines.push(`${id} ${path}`);
    }
    return (0, import_chunk_LGX3UKHF.sha256)(lines.join("\0"));
  };
  const filesBehind = (0, import_chunk_ZK5EV5ZG.memoize)(async (link) => {
    const target = await side.linkTarget(link);
    return side.files.filter((file) => (0, import_chunk_44RMVWSJ.isWithin)(file, target) || (0, import_chunk_44RMVWSJ.isWithin)(target, file));
  });
  const withLinked = async (inputs, folder) => {
    const followed = new Set(links.filter((link) => inputs.has(link) || (0, import_chunk_44RMVWSJ.isWithin)(link, folder)));
    for (const link of followed) {
      inputs.add(link);
      for (const file of await filesBehind(link)) {
        inputs.add(file);
        if (side.entries.get(file)?.kind === "link") followed.add(file);
      }
    }
    return inputs;
  };
  let wholeTree;
  return async ({ language, path, inputs, settings }) => {
    const content = inputs === side.files ? wholeTree ??= digestOf(inputs) : digestOf(await withLinked(/* @__PURE__ */ new Set([path, ...inputs, ...submodules]), import_node_path8.posix.dirname(path)));
    return (0, import_chunk_LGX3UKHF.sha256)(JSON.stringify([language, path, settings, await content]));
  };
}
var cacheFile = "result.json";
var resultsPerProject = 4;
var runResults = /* @__PURE__ */ new WeakMap();
async function findResult(project, key, { cache }) {
  const recent = runResults.get(cache)?.get(project.path);
  const known = recent?.find(([candidate]) => candidate === key)?.[1];
  if (known || project.volatile) return known;
  try {
    const folder = await cache.find(key);
    return folder ? JSON.parse(await (0, import_promises3.readFile)((0, import_node_path9.join)(folder, cacheFile), "utf8")) : void 0;
  } catch {
    return void 0;
  }
}
async function storeResult(project, key, result, language, { cache }) {
  if (project.volatile || !isLasting(result, language)) {
    const byProject = runResults.get(cache) ?? /* @__PURE__ */ new Map();
    const recent = byProject.get(project.path)?.slice(1 - resultsPerProject) ?? [];
    runResults.set(cache, byProject.set(project.path, [...recent, [key, result]]));
    return;
  }
  await cache.store(key, (folder) => (0, import_promises3.writeFile)((0, import_node_path9.join)(folder, cacheFile), JSON.stringify(result))).catch(() => {
  });
}
function isLasting(result, language) {
  if (!("snapshots" in result)) return "skipped" in result;
  return result.snapshots.every((snapshot) => !snapshot.unread?.length && !language.uncheckedIn?.(snapshot).length);
}
async function snapshotSide(request, context) {
  const digestOf = inputDigests(request.side);
  const digests = /* @__PURE__ */ new Map();
  for (const project of request.wanted) digests.set(project, await digestOf(project));
  const namesakes = (0, import_chunk_ZK5EV5ZG.groupBy)(request.all, ({ language, name }) => `${language} ${name}`);
  const byLanguage = [...(0, import_chunk_ZK5EV5ZG.groupBy)(request.wanted, ({ language }) => language)];
  const results = await Promise.all(
    byLanguage.map(([id, projects]) => snapshotLanguage(id, projects, digests, request, context))
  );
  const skipped = results.flat().flatMap(([project, result]) => "skipped" in result ? [{ ...project, reason: result.skipped }] : []);
  const apis = results.flat().flatMap(([project, result]) => {
    const { language, path } = project;
    const snapshots = "snapshots" in result ? result.snapshots : [];
    const isAmbiguous = namesakes.get(`${language} ${project.name}`)?.[1] !== void 0;
    const sources = () => Promise.resolve({ tree: request.side, project });
    const api = (name) => ({
      language,
      name,
      label: isAmbiguous ? `${name} in ${path}` : name,
      project,
      sources,
      inputsDigest: digests.get(project)
    });
    if ("error" in result) return [{ ...api(project.name), snapshots, error: (0, import_chunk_NHTSUELF.messageOf)(result.error) }];
    return [...(0, import_chunk_ZK5EV5ZG.groupBy)(snapshots, (snapshot) => snapshot.project)].map(([name, own]) => ({
      ...api(name),
      snapshots: own
    }));
  });
  return { apis, skipped };
}
async function snapshotLanguage(id, projects, digests, { side, working }, context) {
  const results = /* @__PURE__ */ new Map();
  let error = new Error("The project produced no result.");
  try {
    const language = await (0, import_chunk_ECMKKUT2.loadLanguage)(id);
    const workspace = await working.checkout();
    const absent = (0, import_chunk_7TR6RK4Z.absentSubmodules)(workspace.root, side.entries);
    const keys = /* @__PURE__ */ new Map();
    await Promise.all(
      projects.map(async (project) => {
        const folder = (0, import_node_path7.dirname)((0, import_node_path7.join)(workspace.root, project.path));
        const toolchain = await language.toolchain(await (0, import_chunk_EJVVVQ6N.kindOfPath)(folder) ? folder : workspace.root);
        const machine = [(0, import_chunk_7TR6RK4Z.currentBuild)().id, process.platform, toolchain];
        const key = JSON.stringify([machine, context.surface, absent, digests.get(project), project.extraTargets]);
        const result = await findResult(project, key, context);
        if (result) results.set(project, result);
        else keys.set(project, key);
      })
    );
    const missing = projects.filter((project) => !results.has(project));
    const built = missing[0] ? await language.snapshotProjects(missing, await side.checkout(), workspace, context) : [];
    await Promise.all(
      missing.map(async (project, index) => {
        const [result, key] = [built[index], keys.get(project)];
        if (!result || !key) return;
        results.set(project, result);
        await storeResult(project, key, result, language, context);
      })
    );
  } catch (cause) {
    error = new Error((0, import_chunk_NHTSUELF.messageOf)(cause));
  }
  return projects.map((project) => [project, results.get(project) ?? { error }]);
}
