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
  Package: () => Package
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GSKXSOKP = require("./chunk-GSKXSOKP.cjs");
var import_chunk_LQAM3Q6X = require("./chunk-LQAM3Q6X.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_TPNJJZZP = require("./chunk-TPNJJZZP.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_RHK7W3IN = require("./chunk-RHK7W3IN.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
var import_promises = require("node:fs/promises");
var import_node_zlib = require("node:zlib");
var import_promises2 = require("node:fs/promises");
var import_node_path2 = require("node:path");
var import_promises3 = require("node:fs/promises");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var gibibyte = 1024 ** 3;
var limits = { packedBytes: gibibyte, unpackedBytes: 2 * gibibyte, entries: 1e5 };
async function openArchive(path) {
  const bytes = await readPacked(path);
  const storedNames = listEntries(bytes, path);
  return {
    files: [...storedNames.keys()].sort(),
    read(file) {
      const stored = storedNames.get(file) ?? file;
      const content = unzip(bytes, path, ({ name }) => name === stored)[stored];
      if (content && (0, import_node_zlib.crc32)(content) === storedChecksum(bytes, stored)) return content;
      throw damaged(path, `${file} has an incorrect checksum`);
    }
  };
}
async function readPacked(path) {
  try {
    if ((await (0, import_promises.stat)(path)).size <= limits.packedBytes) return await (0, import_promises.readFile)(path);
  } catch (error) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} cannot be read (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Check the path and its permissions.`);
  }
  throw tooLarge(path, "is larger than 1 GiB");
}
function listEntries(bytes, path) {
  const storedNames = /* @__PURE__ */ new Map();
  let [entries, unpackedBytes] = [0, 0];
  unzip(bytes, path, ({ name, originalSize }) => {
    if (++entries > limits.entries) throw tooLarge(path, "has more than 100,000 entries");
    if ((unpackedBytes += originalSize) > limits.unpackedBytes) throw tooLarge(path, "unpacks to more than 2 GiB");
    const file = unescaped(name).replaceAll("\\", "/");
    if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(file)) {
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `${path} contains ${file}, a path outside the package. Pack it again with "dotnet pack".`
      );
    }
    storedNames.set(file, name);
    return false;
  });
  return storedNames;
}
function unzip(bytes, path, filter) {
  try {
    return (0, import_chunk_RHK7W3IN.unzipSync)(bytes, { filter });
  } catch (error) {
    throw error instanceof import_chunk_NHTSUELF.BreakwaterError ? error : damaged(path, (0, import_chunk_NHTSUELF.messageOf)(error));
  }
}
function unescaped(name) {
  return name.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}
function storedChecksum(bytes, name) {
  const record = { signature: 33639248, checksum: 16, nameLength: 28, name: 46 };
  for (const encoded of [Buffer.from(name), Buffer.from(name, "latin1")]) {
    for (let at = bytes.lastIndexOf(encoded); at >= record.name; at = bytes.lastIndexOf(encoded, at - 1)) {
      const start = at - record.name;
      if (bytes.readUInt32LE(start) !== record.signature) continue;
      if (bytes.readUInt16LE(start + record.nameLength) === encoded.length)
        return bytes.readUInt32LE(start + record.checksum);
    }
  }
  return void 0;
}
function damaged(path, cause) {
  return new import_chunk_NHTSUELF.BreakwaterError(`${path} is damaged or is not a NuGet package (${cause}). Pack or download it again.`);
}
function tooLarge(path, how) {
  return new import_chunk_NHTSUELF.BreakwaterError(`${path} ${how}, which is the limit. Extract it and specify its assemblies instead.`);
}
var feedProperties = ["RestoreSources", "RestoreAdditionalProjectSources", "RestoreConfigFile"];
async function feedSettings({ releaseOf, cwd }) {
  if (!releaseOf) return { RestoreRootConfigDirectory: cwd };
  return { RestoreRootConfigDirectory: (0, import_node_path4.dirname)(releaseOf), ...await feedPropertiesOf(releaseOf) };
}
var feedPropertiesOf = (0, import_chunk_ZK5EV5ZG.memoize)(async (project) => {
  const folder = (0, import_node_path4.dirname)(project);
  const args = ["msbuild", project, `-getProperty:${feedProperties.join()}`, "-noAutoResponse", "-nodeReuse:false"];
  const { Properties = {} } = await askNewestSdk(args, folder) ?? {};
  const absolute = (entry) => entry.includes("://") ? entry : (0, import_node_path4.resolve)(folder, entry.replaceAll("\\", "/"));
  const lists = Object.entries(Properties).map(([name, value]) => {
    const entries = value.split(";").map((entry) => entry.trim());
    return [name, entries.filter(Boolean).map(absolute).join(";")];
  });
  return Object.fromEntries(lists.filter(([, value]) => value));
});
async function listedVersions(id, context) {
  const settings = await feedSettings(context);
  const sources = settings.RestoreSources?.split(";") ?? [];
  const options = [
    ...sources.flatMap((source) => ["--source", source]),
    ...settings.RestoreConfigFile ? ["--configfile", settings.RestoreConfigFile] : []
  ];
  const args = ["package", "search", id, "--exact-match", "--format", "json", ...options];
  const answer = await askNewestSdk(args, settings.RestoreRootConfigDirectory ?? context.cwd);
  const feeds = answer?.searchResult;
  if (!feeds || [answer, ...feeds].some(({ problems }) => problems?.length)) return void 0;
  return feeds.flatMap(({ packages = [] }) => packages.map(({ version }) => version));
}
async function askNewestSdk(args, cwd) {
  const sdk = (await (0, import_chunk_TPNJJZZP.installedSdks)()).at(-1);
  if (!sdk) return void 0;
  const env = { DOTNET_NOLOGO: "1", DOTNET_CLI_UI_LANGUAGE: "en" };
  const { stdout } = await (0, import_chunk_3E6XEU64.run)("dotnet", [(0, import_node_path4.join)(sdk.folder, "dotnet.dll"), ...args], { cwd, env, needsLogin: true });
  try {
    return JSON.parse(stdout.slice(stdout.search(/^\{/m)));
  } catch {
    return void 0;
  }
}
async function restore(request, title, context) {
  const folder = await context.temporaryFolder();
  const project = (0, import_node_path3.join)(folder, "packages.proj");
  await (0, import_promises3.writeFile)(project, projectXml(request));
  const switches = (0, import_chunk_TPNJJZZP.propertySwitches)({
    ...await feedSettings(context),
    RestoreOutputPath: folder,
    RestoreNoCache: String(request.fresh ?? false),
    NuGetAudit: "false"
  });
  const result = await context.step(
    title,
    (log) => (0, import_chunk_TPNJJZZP.runMsbuild)([project, "-target:Restore", "-noAutoResponse", ...switches], { cwd: folder, log, needsLogin: true })
  );
  const assets = await (0, import_chunk_LQAM3Q6X.readAssetsFile)((0, import_node_path3.join)(folder, "project.assets.json"));
  const errors = (0, import_chunk_ZK5EV5ZG.unique)(
    [...result.stdout.matchAll(/: error (NU\d+: .*?)(?: \[[^[\]]*\])?\r?$/gm)].map(([, error = ""]) => error)
  );
  const locate = (path) => firstExisting(Object.keys(assets.packageFolders ?? {}).map((root) => (0, import_node_path3.join)(root, path)));
  const libraries = Object.keys(assets.libraries ?? {}).map((library) => library.split("/"));
  return {
    errors: errors.length > 0 || result.status === 0 ? errors : [(0, import_chunk_3E6XEU64.outputTail)(result)],
    versionOf: (id) => libraries.find(([name]) => name?.toLowerCase() === id.toLowerCase())?.[1],
    assemblies: (await Promise.all(assembliesIn(assets).map(locate))).filter((path) => path !== void 0),
    find: (id, version, path) => locate((0, import_node_path3.join)(id.toLowerCase(), version.toLowerCase(), path))
  };
}
function projectXml({ references = [], downloads = [], framework: framework2 }) {
  const { platform } = framework2;
  const platformVersion = platform?.version.length ? [...platform.version, 0].slice(0, 4).join(".") : "7.0";
  const item = (type, { id, range }) => `<${type} Include="${(0, import_chunk_TPNJJZZP.escapeForMsbuild)(id)}" Version="${(0, import_chunk_TPNJJZZP.escapeForMsbuild)(range)}" />`;
  const items = [
    ...references.map((one) => item("PackageReference", one)),
    ...downloads.map((one) => item("PackageDownload", one))
  ];
  return `<Project>
  <PropertyGroup>
    <TargetFramework>consumer</TargetFramework>
    <TargetFrameworkMoniker>${(0, import_chunk_7QIVDS4Q.monikerOf)(framework2)}</TargetFrameworkMoniker>
    <TargetPlatformMoniker>${platform ? `${platform.name},Version=${platformVersion}` : ""}</TargetPlatformMoniker>
    <RestoreProjectStyle>PackageReference</RestoreProjectStyle>
    <NoWarn>NU1605</NoWarn>
  </PropertyGroup>
  <ItemGroup>${items.join("")}</ItemGroup>
  <Import Project="$(MSBuildToolsPath)/NuGet.targets" />
</Project>
`;
}
function assembliesIn({ targets = {}, libraries = {} }) {
  return Object.entries(Object.values(targets)[0] ?? {}).flatMap(
    ([library, { compile = {}, runtime = {} }]) => (
      // A dependency may be kept from compiling and still be where a forwarder leads.
      [...Object.keys(compile), ...Object.keys(runtime)].filter((file) => !file.endsWith("_._")).map((file) => `${libraries[library]?.path}/${file}`)
    )
  );
}
async function firstExisting(paths) {
  for (const path of paths) if (await (0, import_chunk_EJVVVQ6N.kindOfPath)(path)) return path;
  return void 0;
}
function targetingPacks({ family, version, platform }) {
  if (family === ".NETFramework" && version.length > 0) {
    const id = `Microsoft.NETFramework.ReferenceAssemblies.net${version.join("")}`;
    return [{ id, version: "1.0.3", folder: `build/.NETFramework/v${version.join(".")}` }];
  }
  if (platform?.name !== "windows") return [];
  return [{ id: "Microsoft.WindowsDesktop.App.Ref", version: `${version[0]}.0.0`, folder: `ref/net${version[0]}.0` }];
}
async function restoreDependencies(references, target, context) {
  const framework2 = (0, import_chunk_7QIVDS4Q.parseFramework)(target);
  const packs = framework2 ? targetingPacks(framework2) : [];
  if (!framework2 || references.length + packs.length === 0) return [];
  try {
    const downloads = packs.map(({ id, version }) => ({ id, range: `[${version}]` }));
    const restored = await restore({ references, downloads, framework: framework2 }, `Restore dependencies for ${target}`, context);
    const folders = await Promise.all(packs.map(({ id, version, folder }) => restored.find(id, version, folder)));
    return [...restored.assemblies, ...(await Promise.all(folders.map(filesIn))).flat()];
  } catch (error) {
    if (error instanceof import_chunk_NHTSUELF.BreakwaterError) return [];
    throw error;
  }
}
async function filesIn(folder) {
  return folder ? (await (0, import_promises2.readdir)(folder)).map((name) => (0, import_node_path2.join)(folder, name)) : [];
}
var framework = { family: ".NETStandard", version: [2, 0] };
async function download(input, context) {
  const [, id, wanted = "latest"] = /^nuget:(\w[\w.-]*)(?:@(latest|\d+(?:\.\d+){0,3}(?:[-+][\w.+-]+)?))?$/i.exec(input) ?? [];
  if (!id)
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${input} is not a valid package reference. Use the form nuget:Acme.Client@1.2.0 or nuget:Acme.Client@latest.`
    );
  const latest = wanted.toLowerCase() === "latest";
  const restored = await restore(
    latest ? { references: [{ id, range: "*" }], framework, fresh: true } : { downloads: [{ id, range: `[${wanted}]` }], framework },
    `Download ${id} ${wanted}`,
    context
  );
  const version = latest ? restored.versionOf(id) : normalized(wanted);
  const archive = version && await restored.find(id, version, `${id}.${version}.nupkg`.toLowerCase());
  if (!archive) throw downloadFailure(input, id, restored.errors);
  const listed = latest ? await listedInPlaceOf(version, id, context) : void 0;
  return listed ? download(`nuget:${id}@${listed}`, context) : archive;
}
async function listedInPlaceOf(found, id, context) {
  const listed = (await listedVersions(id, context) ?? []).map(normalized).filter((it) => !it.includes("-"));
  if (listed.includes(normalized(found))) return void 0;
  const byNumbers = (left, right) => left.localeCompare(right, "en", { numeric: true });
  return listed.filter((version) => byNumbers(version, found) < 0).sort(byNumbers).at(-1);
}
function normalized(version) {
  const [, numbers = "", prerelease = ""] = /^([\d.]+)([^+]*)/.exec(version) ?? [];
  const [major = 0, minor = 0, patch = 0, revision] = numbers.split(".").map(Number);
  return [major, minor, patch, ...revision ? [revision] : []].join(".") + prerelease;
}
function downloadFailure(input, id, errors) {
  const has = (code) => errors.some((error) => error.startsWith(code));
  const details = errors.slice(0, 5).join("\n");
  if (has("NU1301")) {
    return new import_chunk_NHTSUELF.BreakwaterError(
      `${input} was not downloaded: a feed cannot be reached. Check the feeds in nuget.config, their credentials and the network.
${details}`
    );
  }
  if (has("NU1101"))
    return new import_chunk_NHTSUELF.NotPublishedError(
      `${id} was not found on any feed. Check the package ID and the feeds in nuget.config.
${details}`
    );
  if (has("NU1103")) return new import_chunk_NHTSUELF.NotPublishedError(`${id} has no stable release. Specify a version.
${details}`);
  return new import_chunk_NHTSUELF.BreakwaterError(
    `${input} was not downloaded. Check the version, and the feeds in nuget.config.
${details}`
  );
}
function readManifest(archive, path) {
  const file = archive.files.find((name) => /^[^/]+\.nuspec$/i.test(name));
  const [metadata] = file ? (0, import_chunk_6E2IDDYM.childrenNamed)((0, import_chunk_6E2IDDYM.parseXml)((0, import_chunk_WZGND2K7.decodeText)(archive.read(file)), `${file} in ${path}`), "metadata") : [];
  const [id, version] = [(0, import_chunk_6E2IDDYM.childText)(metadata, "id"), (0, import_chunk_6E2IDDYM.childText)(metadata, "version")];
  if (!id || !version) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `${path} has no .nuspec with an ID and a version, so it is not a NuGet package. Create it with "dotnet pack".`
    );
  }
  const [list] = (0, import_chunk_6E2IDDYM.childrenNamed)(metadata, "dependencies");
  const groups = (0, import_chunk_6E2IDDYM.childrenNamed)(list, "group");
  return { id, version, groups: (groups.length > 0 || !list ? groups : [list]).map(groupOf) };
}
function groupOf(group) {
  return {
    // A manifest may spell it `.NETFramework4.6.2` or `.NETStandard,Version=v2.0`.
    framework: (group.attributes.targetFramework || "any").toLowerCase().replace(/^\.|,version=v|(?<=^\.net)framework/g, ""),
    dependencies: (0, import_chunk_6E2IDDYM.childrenNamed)(group, "dependency").flatMap(
      ({ attributes: { id, version } }) => id ? [{ id, range: version || "0.0.0" }] : []
    )
  };
}
var Package = class _Package {
  constructor(path, archive, context) {
    this.path = path;
    this.archive = archive;
    this.context = context;
    this.layout = new import_chunk_GSKXSOKP.Layout(archive.files);
    this.manifest = readManifest(archive, path);
  }
  path;
  archive;
  context;
  layout;
  manifest;
  /** Opens a file, or `nuget:Id@version`. */
  static async open(input, context) {
    const path = input.startsWith("nuget:") ? await download(input, context) : (0, import_node_path.resolve)(context.cwd, input);
    return new _Package(path, await openArchive(path), context);
  }
  /** One snapshot for each assembly of a folder. Its target is the folder. */
  snapshots = (0, import_chunk_ZK5EV5ZG.memoize)(async (assets) => {
    const files = this.filesOf(assets);
    const read = (references) => files.flatMap((file) => this.read(file, references, assets.folder));
    if (this.context.surface.forSource) {
      const { assemblies, published } = await this.splitDependencies(assets.framework);
      const snapshots = read([...files, ...assemblies]);
      for (const { api } of snapshots) if (api.source) api.source.packages = published;
      return snapshots;
    }
    const alone = read(files);
    if (alone.every(({ api }) => api.unresolved.length === 0)) return alone;
    const dependencies = await this.dependencyAssemblies(assets.framework);
    return dependencies.length > 0 ? read([...files, ...dependencies]) : alone;
  });
  /** An assembly that consumers on `framework` get from a package that this one depends on. */
  async snapshotFromDependencies(name, framework2, target) {
    const references = this.dependenciesFor(framework2).length > 0 ? await this.dependencyAssemblies(framework2) : [];
    const file = references.find(
      (input) => (0, import_node_path.basename)(typeof input === "string" ? input : input.path).toLowerCase() === `${name}.dll`.toLowerCase()
    );
    return file ? this.read(file, references, target)[0] : void 0;
  }
  read(file, references, target) {
    const read = (0, import_chunk_VDLOVS54.readIfManaged)(file, { surface: this.context.surface, references });
    const release = { name: this.manifest.id, version: this.manifest.version };
    return read ? [{ ...(0, import_chunk_VDLOVS54.snapshotOf)(read.api), target, release }] : [];
  }
  filesOf(assets) {
    return (assets?.assemblies ?? []).map((file) => ({ path: (0, import_node_path.join)(this.path, file), bytes: this.archive.read(file) }));
  }
  dependencyAssemblies = (0, import_chunk_ZK5EV5ZG.memoize)(async (framework2) => {
    const { assemblies, published } = await this.splitDependencies(framework2);
    return [...assemblies, ...await restoreDependencies(published, framework2, this.context)];
  });
  /** The assemblies of the packages beside this one, and the dependencies that only a feed has. */
  async splitDependencies(framework2) {
    const assemblies = [];
    const published = [];
    const wanted = new Map(this.dependenciesFor(framework2).map((dependency) => [dependency.id, dependency]));
    for (const dependency of wanted.values()) {
      const sibling = await this.sibling(dependency);
      if (!sibling) published.push(dependency);
      else {
        assemblies.push(...sibling.filesOf(sibling.layout.toCompile(framework2)));
        for (const next of sibling.dependenciesFor(framework2)) if (!wanted.has(next.id)) wanted.set(next.id, next);
      }
    }
    return { assemblies, published };
  }
  dependenciesFor(framework2) {
    return (0, import_chunk_GSKXSOKP.nearest)(framework2, this.manifest.groups)?.dependencies ?? [];
  }
  /** Packages that are released together are packed into one folder, and no feed has them yet. */
  async sibling({ id, range }) {
    const lowest = /^\[?\s*([\w.-]+)/.exec(range)?.[1];
    const path = (0, import_node_path.join)((0, import_node_path.dirname)(this.path), (0, import_node_path.basename)(`${id}.${lowest}.nupkg`));
    return await (0, import_chunk_EJVVVQ6N.kindOfPath)(path) === "file" ? _Package.open(path, this.context) : void 0;
  }
};
