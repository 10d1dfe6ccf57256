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
  snapshotProjectFile: () => snapshotProjectFile,
  snapshotProjects: () => snapshotProjects
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_SJAAFQSH = require("./chunk-SJAAFQSH.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_LQAM3Q6X = require("./chunk-LQAM3Q6X.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_TPNJJZZP = require("./chunk-TPNJJZZP.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_VDLOVS54 = require("./chunk-VDLOVS54.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZJQQEWOL = require("./chunk-ZJQQEWOL.cjs");
var import_chunk_GJ7WLE2T = require("./chunk-GJ7WLE2T.cjs");
var import_chunk_6E2IDDYM = require("./chunk-6E2IDDYM.cjs");
var import_chunk_FZBEOWIR = require("./chunk-FZBEOWIR.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_promises2 = require("node:fs/promises");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs = require("node:fs");
var import_promises3 = require("node:fs/promises");
var import_node_path4 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_promises4 = require("node:fs/promises");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_promises5 = require("node:fs/promises");
var import_node_path7 = require("node:path");
var import_promises6 = require("node:fs/promises");
var import_node_path8 = require("node:path");
var import_node_path9 = require("node:path");
var import_node_path10 = require("node:path");
var import_promises7 = require("node:fs/promises");
var import_node_path11 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path12 = require("node:path");
var import_promises8 = require("node:fs/promises");
var import_node_path13 = require("node:path");
var import_promises9 = require("node:fs/promises");
var import_node_path14 = require("node:path");
var import_node_os = require("node:os");
var import_node_path15 = require("node:path");
var toolingPackage = /^Microsoft\.(CodeAnalysis(\.(Common|CSharp|VisualBasic)(\.Workspaces)?)?|Build(\.\w+)*)$/i;
var usesCompiledAssembly = /IntermediateAssembly|\$\(Target(Path|FileName)\)|TargetsTriggeredByCompilation|AfterCompile/i;
var harmlessPackage = /^(Microsoft\.(NET\.ILLink\.Tasks|DotNet\.(ILCompiler|ApiCompat)|SourceLink)|Nerdbank\.GitVersioning)\b/i;
async function referenceOnlyProjects(starts, graph, assetsOf) {
  const paths = await graph.withReferences(starts);
  const needed = [];
  for (const path of paths) {
    const [project, assets] = [await graph.evaluation(path), assetsOf(path)];
    if (!isPlainLibrary(project) || !assets || await mayRewriteAssembly(assets)) needed.push(path);
    const isRun = (item) => (0, import_chunk_ZJQQEWOL.isToolReference)(item) || item.metadata.has("outputitemtype");
    needed.push(...(0, import_chunk_ZJQQEWOL.referencedProjects)(project, graph.files, isRun));
  }
  const real = new Set(await graph.withReferences(needed));
  return paths.filter((path) => !real.has(path));
}
function reportsUnloadedGenerator(output) {
  return /\b(CS(8032|8034|8784|8785)|BC(42370|42378|42501|42502))\b/.test(output);
}
function isPlainCSharp({ path, sdks, properties }) {
  return /\.csproj$/i.test(path) && sdks.every((sdk) => /^Microsoft\.NET\.Sdk$/i.test(sdk)) && !properties.has("usewpf");
}
function isPlainLibrary(project) {
  const packages = project.items.filter(({ type }) => type.endsWith("packagereference"));
  return isPlainCSharp(project) && !project.properties.has("isroslyncomponent") && !packages.some(({ include }) => include.some((id) => toolingPackage.test(id))) && !(0, import_chunk_ZJQQEWOL.isProgram)(project) && !(0, import_chunk_ZJQQEWOL.hasUnknownSteps)(project);
}
async function mayRewriteAssembly({
  targets = {},
  libraries = {},
  packageFolders = {}
}) {
  const withTargets = Object.values(targets).flatMap((packages) => Object.entries(packages)).filter(([id, { build: build2 = {} }]) => !harmlessPackage.test(id) && Object.keys(build2).some(isBuildFile)).map(([id]) => libraries[id]);
  for (const library of new Set(withTargets)) {
    for (const file of library?.files?.filter(isBuildFile) ?? []) {
      for (const folder of Object.keys(packageFolders)) {
        const text = await (0, import_chunk_EJVVVQ6N.readText)((0, import_node_path3.join)(folder, import_node_path3.posix.join(library?.path ?? "", file)));
        if (usesCompiledAssembly.test(text ?? "")) return true;
      }
    }
  }
  return false;
}
function isBuildFile(path) {
  return /\.(targets|props)$/i.test(path);
}
async function compilationKeys(starts, graph, root, assetsOf) {
  const keys = /* @__PURE__ */ new Map();
  const paths = await graph.withReferences(starts);
  for (const path of paths) {
    if (!(await graph.inputs(path)).files || passesProperties(await graph.evaluation(path))) return keys;
  }
  const limit = (0, import_chunk_TGLT53TS.pLimit)(16);
  const fileDigest = (0, import_chunk_ZK5EV5ZG.memoize)((path) => limit(() => (0, import_promises2.readFile)((0, import_node_path2.join)(root, path)).then(import_chunk_LGX3UKHF.sha256, () => "unread")));
  const projectDigest = (0, import_chunk_ZK5EV5ZG.memoize)(async (path) => {
    const files = [.../* @__PURE__ */ new Set([path, ...(await graph.inputs(path)).files ?? []])].sort();
    return (0, import_chunk_LGX3UKHF.sha256)(JSON.stringify([files, await Promise.all(files.map(fileDigest)), assetsOf(path)?.libraries]));
  });
  for (const path of paths.filter((each) => !starts.includes(each))) {
    const assets = assetsOf(path);
    if (!assets || !isPlainCSharp(await graph.evaluation(path)) || await mayRewriteAssembly(assets)) continue;
    const involved = await graph.withReferences([path]);
    keys.set(path, (0, import_chunk_LGX3UKHF.sha256)(JSON.stringify([path, await Promise.all(involved.map(projectDigest))])));
  }
  return keys;
}
function passesProperties({ items }) {
  const onlyPicksFramework = (value) => /^TargetFramework=[\w.-]+$/i.test(value);
  return items.filter(({ type }) => type === "projectreference").flatMap(({ metadata }) => [...metadata]).some(([name, values]) => /^set|properties/.test(name) && !values.every(onlyPicksFramework));
}
var outputFolder = /^(bin|obj|\.vs|TestResults)$/i;
var downloadFolder = /(^|\/)(node_modules|\.packages|\.nuget|\.dotnet|\.venv)$|(^|\/)\.git\/(.*\/)?(objects|lfs)$/i;
var ignoredFolderLimits = { files: 2e4, bytes: 500 * 1024 ** 2 };
async function copyCheckout({ root, files }, context) {
  const target = await (0, import_chunk_U4KAA35H.mirrorSurroundings)(root, await context.temporaryFolder());
  const tracked = new Set(files.flatMap(pathAndFolders));
  const limit = (0, import_chunk_TGLT53TS.pLimit)(16);
  const copyFolder = async (folder, isIgnored) => {
    await (0, import_promises3.mkdir)((0, import_node_path4.join)(target, folder), { recursive: true });
    await Promise.all((await entriesOf((0, import_node_path4.join)(root, folder))).map((entry) => copyEntry(folder, entry, isIgnored)));
  };
  const copyEntry = async (folder, entry, isInIgnoredFolder) => {
    const path = import_node_path4.posix.join(folder, entry.name);
    const [from, to] = [(0, import_node_path4.join)(root, path), (0, import_node_path4.join)(target, path)];
    if (!entry.isDirectory()) {
      return limit(() => copyFileOrLink(entry, from, to)).catch((error) => {
        if (tracked.has(path) && (0, import_chunk_NHTSUELF.codeOf)(error) !== "ENOENT") throw error;
      });
    }
    if ((0, import_node_path4.join)(target, "/").startsWith((0, import_node_path4.join)(from, "/"))) return;
    if (tracked.has(path)) return copyFolder(path, false);
    if (downloadFolder.test(path)) return (0, import_promises3.symlink)(from, to, "junction");
    if (isInSubmodule(path) || /(^|\/)\.git(\/|$)/.test(path)) return copyFolder(path, true);
    if (/^packages$/i.test(entry.name)) return (0, import_promises3.symlink)(from, to, "junction");
    if (outputFolder.test(entry.name) || !isInIgnoredFolder && await isTooLarge(from)) return;
    return copyFolder(path, true);
  };
  const listed = new Set(files);
  const isInSubmodule = (path) => !/(^|\/)obj$/i.test(path) && pathAndFolders(path).some((it) => listed.has(it));
  await copyFolder(".", false).catch((error) => {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `The checkout could not be copied for the build (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Check the free space in the temporary folder.`
    );
  });
  return target;
}
function pathAndFolders(path) {
  return path.split("/").map((_name, index, names) => names.slice(0, index + 1).join("/"));
}
function entriesOf(folder) {
  return (0, import_promises3.readdir)(folder, { withFileTypes: true }).catch(() => []);
}
async function copyFileOrLink(entry, from, to) {
  if (entry.isSymbolicLink()) return (0, import_promises3.symlink)(await (0, import_promises3.readlink)(from), to);
  if (!entry.isFile()) return;
  await (0, import_promises3.copyFile)(from, to, import_node_fs.constants.COPYFILE_FICLONE);
  const { atime, mtime } = await (0, import_promises3.lstat)(from);
  await (0, import_promises3.utimes)(to, atime, mtime);
}
async function isTooLarge(root) {
  const folders = [root];
  let [files, bytes] = [0, 0];
  for (const folder of folders) {
    for (const entry of await entriesOf(folder)) {
      const path = (0, import_node_path4.join)(folder, entry.name);
      if (entry.isDirectory()) {
        if (!outputFolder.test(entry.name) && !downloadFolder.test(entry.name)) folders.push(path);
        continue;
      }
      bytes += (await (0, import_promises3.lstat)(path).catch(() => void 0))?.size ?? 0;
      if (++files > ignoredFolderLimits.files || bytes > ignoredFolderLimits.bytes) return true;
    }
  }
  return false;
}
async function matchImportedNames(root, projects, graph) {
  const evaluations = await Promise.all(projects.map(graph.evaluation));
  for (const path of new Set(evaluations.flatMap(({ reads }) => [...reads]))) {
    const name = import_node_path5.posix.basename(path);
    const [file, ...others] = graph.files.at(path);
    if (!file || others.length > 0 || import_node_path5.posix.basename(file) === name || !/\.(props|targets|projitems)$/i.test(name))
      continue;
    await (0, import_promises4.copyFile)((0, import_node_path5.join)(root, file), (0, import_node_path5.join)(root, import_node_path5.posix.dirname(file), name), import_node_fs2.constants.COPYFILE_EXCL).catch(() => {
    });
  }
}
var defaults = {
  Configuration: "Release",
  // These only judge the code. Source generators still run.
  RunAnalyzers: "false",
  TreatWarningsAsErrors: "false",
  WarningsAsErrors: "",
  MSBuildTreatWarningsAsErrors: "false",
  NuGetAudit: "false",
  RestoreLockedMode: "false",
  ApiCompatValidateAssemblies: "false",
  // These need git history, which a shallow or exported checkout lacks.
  EnableSourceControlManagerQueries: "false",
  EnableSourceLink: "false",
  DeterministicSourcePaths: "false",
  DisableGitVersionTask: "true",
  MinVerSkip: "true",
  // Targets that run after MinVer compute with its results.
  MinVerVersion: "1.0.0",
  MinVerMajor: "1",
  MinVerMinor: "0",
  MinVerPatch: "0",
  // The compile targets count this file among their outputs. While it is missing they never trust a timestamp.
  NonExistentFile: "breakwater-always-compiles"
};
var buildEnvironment = { NBGV_GitEngine: "Disabled", HUSKY: "0" };
var versionStampers = /^(MinVer|Nerdbank\.GitVersioning|GitVersion\.MsBuild|GitVersionTask)$/i;
function buildProperties(overrides = {}) {
  const kept = Object.entries(defaults).filter(([name]) => !setsProperty(overrides, name));
  return { ...Object.fromEntries(kept), ...overrides };
}
function setsProperty(properties, name) {
  return Object.keys(properties).some((key) => key.toLowerCase() === name.toLowerCase());
}
var titles = { restore: "Restore", build: "Build", find: "Find the output of" };
async function runBatch(phase, batch, conditions, adjustments, context) {
  const folder = await context.temporaryFolder();
  const reportsOf = (request) => (0, import_node_path7.join)(folder, String(batch.indexOf(request))) + import_node_path7.sep;
  const restoreReports = (0, import_node_path7.join)(folder, "restored") + import_node_path7.sep;
  await Promise.all([...batch.map(reportsOf), restoreReports].map((path) => (0, import_promises5.mkdir)(path)));
  const requestsFile = (0, import_node_path7.join)(folder, "requests.props");
  const settingsFile = (0, import_node_path7.join)(folder, "settings.props");
  const requests = batch.map((request) => requestXml(request, reportsOf(request)));
  await (0, import_promises5.writeFile)(requestsFile, projectXml([...requests, ...frameworksXml(adjustments), ...sharingXml(adjustments)]));
  await (0, import_promises5.writeFile)(settingsFile, projectXml(referenceOnlyXml(adjustments)));
  const hook = (0, import_chunk_LEBEGNF6.assetPath)("languages", "dotnet", "snapshot", "build", "Breakwater.targets");
  const args = [
    (0, import_node_path7.join)((0, import_node_path7.dirname)(hook), "Breakwater.proj"),
    "-maxCpuCount",
    "-noAutoResponse",
    // "dotnet restore" sets this too, and projects test for it.
    ...phase === "restore" ? ["-target:Restore", "-property:MSBuildIsRestoring=true"] : [],
    ...phase === "find" ? ["-property:BuildProjectReferences=false"] : [],
    ...conditions.inheritedSwitches,
    ...(0, import_chunk_TPNJJZZP.propertySwitches)(buildProperties(conditions.properties))
  ];
  const env = {
    ...buildEnvironment,
    BreakwaterRequests: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(requestsFile),
    BreakwaterRestoreReports: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(restoreReports),
    BreakwaterPhase: phase,
    BreakwaterNode: process.execPath,
    BreakwaterWaitScript: (0, import_node_path7.join)((0, import_node_path7.dirname)(hook), "wait-for-compilation.js"),
    CustomBeforeMicrosoftCommonTargets: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(settingsFile),
    CustomAfterDirectoryBuildTargets: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(hook),
    CustomAfterMicrosoftCommonCrossTargetingTargets: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(hook),
    SolutionDir: conditions.solutionFolder && (0, import_chunk_TPNJJZZP.escapeForMsbuild)(conditions.solutionFolder)
  };
  const result = await context.step(
    `${titles[phase]} ${batch.map(({ path }) => path).join(", ")}`,
    (log) => (0, import_chunk_TPNJJZZP.runMsbuild)(args, { cwd: conditions.cwd, env, log, needsLogin: phase === "restore" })
  );
  return { result, reportsOf, restoreReports };
}
function projectXml(parts) {
  return `<Project>
${parts.join("\n")}
</Project>
`;
}
function propertiesXml(file, properties) {
  const elements = Object.entries(properties).map(([name, value]) => `<${name}>${value}</${name}>`);
  return `<PropertyGroup Condition="'$(MSBuildProjectFullPath)' == '${(0, import_chunk_TPNJJZZP.escapeForMsbuild)(file)}'">${elements.join("")}</PropertyGroup>`;
}
function requestXml({ file, settings, required }, reports) {
  const item = `<BreakwaterRequest Include="${(0, import_chunk_TPNJJZZP.escapeForMsbuild)(file)}" Reports="${(0, import_chunk_TPNJJZZP.escapeForMsbuild)(reports)}" />`;
  const properties = propertiesXml(file, {
    BreakwaterReports: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(reports),
    BreakwaterTargets: settings?.targets?.map(import_chunk_TPNJJZZP.escapeForMsbuild).join(";") ?? "",
    BreakwaterRequired: String(required)
  });
  return `<ItemGroup>${item}</ItemGroup>${properties}`;
}
function frameworksXml({ frameworks }) {
  return [...frameworks].map(
    ([file, names]) => propertiesXml(file, { TargetFrameworks: names.map(import_chunk_TPNJJZZP.escapeForMsbuild).join(";") })
  );
}
function sharingXml({ shared }) {
  return [...shared ?? []].map(
    ([file, { path, role }]) => propertiesXml(file, { BreakwaterSharedFolder: (0, import_chunk_TPNJJZZP.escapeForMsbuild)(path), BreakwaterSharedRole: role })
  );
}
function referenceOnlyXml({ referenceOnly }) {
  return [...referenceOnly ?? []].map(
    (file) => propertiesXml(file, {
      ProduceOnlyReferenceAssembly: "true",
      ProduceReferenceAssembly: "false",
      DebugType: "none",
      DebugSymbols: "false",
      EmbedAllSources: "false",
      EmbedUntrackedSources: "false"
    })
  );
}
async function conditionsOf({ file, settings }, root) {
  const nearest = (name) => nearestFile(name, (0, import_node_path8.dirname)(file));
  const [globalJson, solution, responses] = await Promise.all([
    nearest(/^global\.json$/),
    nearest(/\.slnx?$/i),
    nearest(/^Directory\.Build\.rsp$/)
  ]);
  return {
    cwd: globalJson ? (0, import_node_path8.dirname)(globalJson) : root,
    solutionFolder: solution && (0, import_node_path8.dirname)(solution) + import_node_path8.sep,
    inheritedSwitches: responses ? await propertySwitchesIn(responses) : [],
    properties: settings?.properties ?? {},
    targets: settings?.targets ?? []
  };
}
async function nearestFile(name, folder) {
  const found = (await (0, import_promises6.readdir)(folder).catch(() => [])).find((entry) => name.test(entry));
  if (found) return (0, import_node_path8.join)(folder, found);
  return (0, import_node_path8.dirname)(folder) === folder ? void 0 : nearestFile(name, (0, import_node_path8.dirname)(folder));
}
async function propertySwitchesIn(responseFile) {
  const text = (await (0, import_chunk_EJVVVQ6N.readText)(responseFile) ?? "").replace(/^\s*#.*/gm, "");
  const valueOf = (name) => /^MSBuildThisFileDirectory$/i.test(name) ? (0, import_chunk_TPNJJZZP.escapeForMsbuild)((0, import_node_path8.dirname)(responseFile) + import_node_path8.sep).replaceAll("\\", "/") : (0, import_chunk_3E6XEU64.childEnvironment)()[name];
  return (text.match(/(?<!\S)(--?|\/)p(roperty)?:("[^"]*"|\S)+/gi) ?? []).map(
    (option) => option.replace(/%([a-z_]\w*)%/gi, (reference, name) => valueOf(name) ?? reference)
  );
}
var mostErrors = 10;
var hints = [
  [/NETSDK1045/, "Install a newer .NET SDK."],
  [/NETSDK11(39|47|78)/, `Run "dotnet workload restore" first.`],
  [/NU1301/, "Check the feeds in nuget.config, their credentials and the network."],
  [/NU110\d/, "Check the package's name and version, and the feeds in nuget.config."],
  [/MSB(3644|4019|4057)/, `If "dotnet build" cannot build it, set "build" and "assemblies" in the config.`]
];
var usualHint = `Fix the build. If it needs more than "dotnet build", set "properties" or "build" in the config.`;
function errorsIn({ stdout, stderr }) {
  const lines = `${stdout}
${stderr}`.split(/\r?\n/).filter((line) => /: error\b/.test(line));
  return lines.map((line) => {
    const [suffix = "", inBrackets, properties = ""] = / \[((?:(?! \[).)*?proj)(?:::(.*))?\]\s*$/i.exec(line) ?? [];
    const text = line.slice(0, line.length - suffix.length).trim();
    const project = /^(.*proj) ?(\(\d+,\d+\))?: error NU/i.exec(text)?.[1] ?? inBrackets ?? /^.*?proj\b/i.exec(text)?.[0];
    return { text, project, framework: /TargetFramework=([^\s;,]+)/.exec(properties)?.[1] };
  });
}
function projectFailure(request, errors, result, root) {
  const cause = describe(errorsOf(request, errors), root) || (0, import_chunk_3E6XEU64.outputTail)(result);
  return new import_chunk_NHTSUELF.BreakwaterError(`${request.path} does not build. ${hintFor(cause)}
${cause}`);
}
function unreadTarget(request, framework, errors, built, root) {
  const own = errors.filter((error) => error.framework === framework);
  const cause = describe(errorsOf(request, own.length > 0 ? own : errors), root);
  const setting = `projects: [{ path: ${request.path}, targets: [${built.join(", ")}] }]`;
  return {
    kind: "target",
    name: (0, import_chunk_VDLOVS54.targetName)(framework),
    message: `${request.path} does not build for ${framework}. ${hintFor(cause)} To exclude this framework, set "${setting}" in the config.
${cause}`
  };
}
function errorsOf({ file, involves = [] }, errors) {
  const own = errors.filter(({ project }) => project === file);
  const ofReferences = errors.filter(({ project }) => project !== void 0 && involves.includes(project));
  return [own, ofReferences].find(({ length }) => length > 0) ?? errors;
}
function describe(errors, root) {
  const lines = (0, import_chunk_ZK5EV5ZG.unique)(errors.map(({ text }) => text.replaceAll(root + import_node_path9.sep, "")));
  const more = lines.length > mostErrors ? [`... and ${lines.length - mostErrors} more`] : [];
  return [...lines.slice(0, mostErrors), ...more].join("\n");
}
function hintFor(cause) {
  return hints.find(([code]) => code.test(cause))?.[1] ?? usualHint;
}
async function readReports(folder, request) {
  const project = await readReport((0, import_node_path10.join)(folder, "project"));
  if (!project) return void 0;
  const [skipped] = project("skipped");
  if (skipped) return { skipped: skipped === "program" ? import_chunk_ZJQQEWOL.programReason : import_chunk_ZJQQEWOL.unpackableReason };
  const [declared, chosen] = [project("declared"), project("chosen")];
  if (declared.length > 0 && chosen.length === 0) {
    return new import_chunk_NHTSUELF.BreakwaterError(
      `${request.path} has none of the frameworks under "targets" in the config. Specify one or more of: ${declared.join(", ")}.`
    );
  }
  const outputs = [];
  const failed = [];
  for (const framework of chosen.length > 0 ? chosen : [""]) {
    const report = await readReport((0, import_node_path10.join)(folder, `framework-${framework}`));
    if (report) outputs.push(await outputOf(report, (0, import_node_path10.dirname)(request.file)));
    else failed.push(framework);
  }
  if (new Set(outputs.map(({ assembly }) => assembly)).size === outputs.length) return { outputs, failed };
  return new import_chunk_NHTSUELF.BreakwaterError(
    `${request.path} writes several frameworks to the same file, so they overwrite each other. Add $(TargetFramework) to its OutputPath.`
  );
}
async function readReport(path) {
  const text = await (0, import_chunk_EJVVVQ6N.readText)(path);
  if (text === void 0) return void 0;
  const lines = (0, import_chunk_ZK5EV5ZG.groupBy)(text.matchAll(/^(\w+)=(.+)$/gm), ([, name]) => name);
  return (name) => lines.get(name)?.map(([, , value = ""]) => value) ?? [];
}
async function outputOf(report, folder) {
  const versionFromGit = report("package").some((id) => versionStampers.test(id));
  const [name] = report("packageId");
  const [version] = versionFromGit ? [] : report("version");
  const baseline = name && baselineOf(report, name, folder);
  return {
    framework: report("framework")[0]?.toLowerCase(),
    assembly: (0, import_node_path10.resolve)(folder, report("assembly")[0] ?? ""),
    references: report("reference"),
    sources: report("source"),
    release: name ? { name, ...version && { version }, ...baseline && { baseline } } : void 0,
    hasStableVersion: !versionFromGit && !await takesVersionFromClock(report)
  };
}
async function takesVersionFromClock(report) {
  if (/^true$/i.test(report("deterministic")[0] ?? "")) return false;
  if (report("assemblyVersion")[0]?.includes("*")) return true;
  const sources = await Promise.all(
    report("source").filter((path) => /(Info|Version)[^\\/]*$/i.test(path)).map(import_chunk_EJVVVQ6N.readText)
  );
  return sources.some((text) => /^[^/'\r\n]*AssemblyVersion(Attribute)?\s*\(\s*"[\d.]+\*"/im.test(text ?? ""));
}
function baselineOf(report, packageId, folder) {
  const [path] = report("baselinePath");
  const [name = packageId] = report("baselineName");
  const [version] = report("baselineVersion");
  return path ? (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path10.relative)(folder, (0, import_node_path10.resolve)(folder, path.replaceAll("\\", "/")))) : version && `nuget:${name}@${version}`;
}
async function restoreBatch(batch, conditions, context) {
  const restoration = { failed: /* @__PURE__ */ new Map(), frameworks: /* @__PURE__ */ new Map(), dropped: /* @__PURE__ */ new Map(), assets: /* @__PURE__ */ new Map() };
  const { failed, frameworks, dropped, assets } = restoration;
  for (let pending = batch; pending.length > 0; ) {
    const run2 = await runBatch("restore", pending, conditions, { frameworks }, context);
    const restored = await Promise.all(pending.map((request) => (0, import_chunk_EJVVVQ6N.kindOfPath)((0, import_node_path11.join)(run2.reportsOf(request), "restored"))));
    pending = pending.filter((_request, index) => !restored[index]);
    const errors = errorsIn(run2.result);
    let isWorthRetrying = false;
    for (const [file, project] of await reachedProjects(run2)) {
      assets.set(file, project.assets);
      const failures = failuresByFramework(project, errors);
      const remaining = project.frameworks.filter((framework) => !failures.has(framework));
      if (failures.size === 0 || remaining.length === 0) continue;
      frameworks.set(file, remaining);
      const earlier = dropped.get(file) ?? /* @__PURE__ */ new Map();
      dropped.set(file, new Map([...earlier, ...failures]));
      isWorthRetrying ||= [...failures.keys()].some((framework) => !earlier.has(framework));
    }
    if (isWorthRetrying) continue;
    for (const request of pending) failed.set(request, run2);
    break;
  }
  return restoration;
}
async function reachedProjects({ restoreReports }) {
  const projects = /* @__PURE__ */ new Map();
  for (const name of await (0, import_promises7.readdir)(restoreReports)) {
    const report = await readReport((0, import_node_path11.join)(restoreReports, name));
    const [file] = report?.("project") ?? [];
    if (!report || !file || projects.has(file)) continue;
    const frameworks = report("frameworks").flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
    projects.set(file, { file, frameworks, assets: await (0, import_chunk_LQAM3Q6X.readAssetsFile)(report("assets")[0] ?? "") });
  }
  return projects;
}
function failuresByFramework({ file, frameworks, assets }, errors) {
  const own = errors.filter(({ project }) => project === file);
  const logged = (assets.logs ?? []).filter(
    ({ level, code }) => level === "Error" && own.some(({ text }) => text.includes(`${code}:`))
  );
  const failures = frameworks.map((framework) => [
    framework,
    [
      ...own.filter((error) => error.framework === framework),
      ...logged.filter(({ targetGraphs = [] }) => targetGraphs.some((graph) => isGraphOf(framework, graph))).map(({ code, message }) => ({ text: `${file} : error ${code}: ${message}`, project: file, framework }))
    ]
  ]);
  return new Map(failures.filter(([, found]) => found.length > 0));
}
function isGraphOf(framework, graph) {
  const [name = ""] = graph.toLowerCase().split("/");
  const parsed = (0, import_chunk_7QIVDS4Q.parseFramework)(framework.toLowerCase());
  const withoutPlatformVersion = name.replace(/(?<=-[a-z]+)[\d.]+$/, "");
  if ([(0, import_chunk_VDLOVS54.targetName)(name), withoutPlatformVersion].includes((0, import_chunk_VDLOVS54.targetName)(framework))) return true;
  return parsed !== void 0 && !parsed.platform && (0, import_chunk_7QIVDS4Q.monikerOf)(parsed).toLowerCase() === name;
}
var compilationsByContext = /* @__PURE__ */ new WeakMap();
async function shareCompilations(keys, context) {
  const root = keys.size > 0 ? await context.temporaryFolder() : "";
  const compilations = compilationsByContext.get(context) ?? /* @__PURE__ */ new Map();
  compilationsByContext.set(context, compilations);
  let publish;
  const output = new Promise((resolve3) => publish = resolve3);
  const folders = /* @__PURE__ */ new Map();
  const claimed = /* @__PURE__ */ new Map();
  const awaited = /* @__PURE__ */ new Set();
  for (const [file, key] of keys) {
    const earlier = compilations.get(key);
    const path = earlier?.path ?? (0, import_node_path12.join)(root, String(folders.size)) + import_node_path12.sep;
    folders.set(file, { path, role: earlier ? "take" : "give" });
    if (earlier) {
      awaited.add(earlier.output);
      continue;
    }
    (0, import_node_fs3.mkdirSync)(path);
    (0, import_node_fs3.writeFileSync)((0, import_node_path12.join)(path, "building"), "");
    claimed.set(key, { path, output });
  }
  for (const entry of claimed) compilations.set(...entry);
  return {
    folders,
    end(text) {
      publish(text);
      for (const { path } of claimed.values()) (0, import_node_fs3.rmSync)((0, import_node_path12.join)(path, "building"), { force: true });
      return Promise.all(awaited);
    }
  };
}
async function buildProjects(requests, options, context) {
  const planned = await Promise.all(
    requests.map(async (request) => ({ request, conditions: await conditionsOf(request, options.root) }))
  );
  const results = /* @__PURE__ */ new Map();
  for (const group of (0, import_chunk_ZK5EV5ZG.groupBy)(planned, ({ conditions }) => JSON.stringify(conditions)).values()) {
    const batch = group.map(({ request }) => request);
    try {
      for (const entry of await buildBatch(batch, group[0].conditions, options, context)) results.set(...entry);
    } catch (error) {
      if (!(error instanceof import_chunk_NHTSUELF.BreakwaterError)) throw error;
      for (const request of batch) {
        results.set(request, new import_chunk_NHTSUELF.BreakwaterError(`${request.path} was not built. ${error.message}`));
      }
    }
  }
  return results;
}
async function buildBatch(batch, conditions, options, context) {
  const { root, builds } = options;
  const restoration = builds ? await restoreBatch(batch, conditions, context) : void 0;
  const results = /* @__PURE__ */ new Map();
  for (const [request, { result }] of restoration?.failed ?? []) {
    results.set(request, projectFailure(request, errorsIn(result), result, root));
  }
  const attempt = async (requests, shortcuts) => {
    if (requests.length === 0) return [];
    const sharing = await shareCompilations(sharingKeys(shortcuts, conditions, root), context);
    const { referenceOnly } = shortcuts ?? {};
    const adjustments = { frameworks: restoration?.frameworks ?? /* @__PURE__ */ new Map(), referenceOnly, shared: sharing.folders };
    const run2 = await runBatch(builds ? "build" : "find", requests, conditions, adjustments, context).catch(
      async (error) => {
        await sharing.end("");
        throw error;
      }
    );
    const lacksGenerator = [run2.result.stdout, ...await sharing.end(run2.result.stdout)].some(
      reportsUnloadedGenerator
    );
    const doubtful = [];
    for (const request of requests) {
      const { result, isComplete } = await resultOf(request, run2, restoration, root);
      results.set(request, result);
      if (!isComplete || lacksGenerator) doubtful.push(request);
    }
    const takesAny = [...sharing.folders.values()].some(({ role }) => role === "take");
    return referenceOnly?.size || takesAny ? doubtful : [];
  };
  const restored = batch.filter((request) => !results.has(request));
  await attempt(await attempt(restored, restoration && await options.shortcuts?.(restored, restoration.assets)));
  return results;
}
function sharingKeys(shortcuts, conditions, root) {
  const { solutionFolder, inheritedSwitches, properties } = conditions;
  const common = [solutionFolder && (0, import_node_path6.relative)(root, solutionFolder), inheritedSwitches, properties];
  return new Map(
    [...shortcuts?.compilationKeys ?? []].map(([file, key]) => [
      file,
      JSON.stringify([key, shortcuts?.referenceOnly.has(file), common])
    ])
  );
}
async function resultOf(request, run2, restoration, root) {
  const reports = await readReports(run2.reportsOf(request), request);
  if (reports && !("outputs" in reports)) return { result: reports, isComplete: true };
  const errors = errorsIn(run2.result);
  if (!reports?.outputs[0]) return { result: projectFailure(request, errors, run2.result, root), isComplete: false };
  const failures = [
    ...restoration?.dropped.get(request.file) ?? [],
    ...reports.failed.map((framework) => [framework, errors])
  ];
  const built = reports.outputs.flatMap(({ framework }) => framework ?? []);
  const unread = failures.map(([framework, causes]) => unreadTarget(request, framework, causes, built, root));
  return { result: { outputs: reports.outputs, unread }, isComplete: reports.failed.length === 0 };
}
async function liftUnmetPins(root, files, projects) {
  const pins = files.filter((file) => import_node_path13.posix.basename(file) === "global.json").sort((a, b) => b.length - a.length);
  const pinOf = (project) => pins.find((pin) => (0, import_chunk_44RMVWSJ.isWithin)(project, import_node_path13.posix.dirname(pin)));
  const notes = /* @__PURE__ */ new Map();
  for (const pin of new Set(projects.map(pinOf))) {
    const note = pin && await liftIfUnmet(root, pin);
    if (!note) continue;
    for (const project of projects) if (pinOf(project) === pin) notes.set(project, note);
  }
  return notes;
}
async function liftIfUnmet(root, path) {
  const file = (0, import_node_path13.join)(root, path);
  const text = await (0, import_chunk_EJVVVQ6N.readText)(file) ?? "";
  const probe = () => (0, import_chunk_3E6XEU64.run)("dotnet", ["--version"], { cwd: (0, import_node_path13.dirname)(file), env: { DOTNET_CLI_UI_LANGUAGE: "en" } });
  const earlier = /"lifted-([^"]+)"/.exec(text)?.[1];
  if (!earlier && !/"sdk"\s*:/i.test(text)) return void 0;
  const wanted = earlier ?? (0, import_chunk_TPNJJZZP.requestedSdk)((await probe().catch(() => void 0))?.stderr ?? "");
  if (!wanted) return void 0;
  await (0, import_promises8.rm)(file);
  await (0, import_chunk_EJVVVQ6N.writeText)(file, text.replace(/"sdk"(?=\s*:)/i, `"lifted-${wanted}"`));
  const { status, stdout } = await probe();
  if (status !== 0) return void 0;
  return `${path} requires .NET SDK ${wanted}, which is not installed, so SDK ${stdout.trim()} was used.`;
}
async function isCommitted(patterns, checkout) {
  if (!patterns) return false;
  const files = await filesMatching(patterns, checkout.root);
  const inTree = new Set(checkout.files);
  return files.length > 0 && files.every((file) => inTree.has((0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path14.relative)(checkout.root, file))));
}
async function snapshotAssemblies({ file, path, settings }, patterns, { root, built }, context) {
  const files = await filesMatching(patterns, root);
  if (built && import_chunk_CYHR74JX.projectFile.test(file)) {
    const own = files.filter((assembly) => stem(assembly) === stem(file));
    const sources = await filesMatching(["**/*.{cs,fs,vb}", "!**/{bin,obj}/**"], (0, import_node_path14.dirname)(file));
    const lastEdit = await lastChange([file, ...sources]);
    for (const assembly of own) {
      if (await lastChange([assembly]) >= lastEdit) continue;
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `${(0, import_node_path14.relative)(root, assembly)} is older than the sources of ${path}, so it is left over from an earlier build. Delete it, or narrow "assemblies" in the config.`
      );
    }
  }
  const wanted = settings?.targets?.map((target) => target.toLowerCase());
  const snapshots = (0, import_chunk_VDLOVS54.snapshotFiles)(files, { surface: context.surface, locations: { root } }).filter(
    ({ target }) => wanted?.includes(target) ?? true
  );
  if (snapshots.length > 0) return snapshots;
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `No assembly of ${path} matches ${patterns.join(", ")}${wanted ? ` for ${wanted.join(", ")}` : ""}. Fix "assemblies", "targets" or "build" in the config.`
  );
}
async function findOutputs(request, root, context) {
  const properties = request.settings?.properties ?? {};
  const guesses = setsProperty(properties, "Configuration") ? [{}] : [{}, { Configuration: "Debug" }];
  for (const guess of guesses) {
    const settings = { ...request.settings, properties: { ...properties, ...guess } };
    const [outcome] = (await buildProjects([{ ...request, settings }], { root, builds: false }, context)).values();
    if (outcome && "outputs" in outcome && await areFresh(outcome.outputs, request.file)) return outcome;
  }
  throw new import_chunk_NHTSUELF.BreakwaterError(
    `The build command did not produce an up-to-date assembly in the output folder of ${request.path}. Specify the built files under "assemblies" in the config.`
  );
}
async function areFresh(outputs, projectFile2) {
  for (const { assembly, sources } of outputs) {
    if (await lastChange([assembly]) < await lastChange([projectFile2, ...sources])) return false;
  }
  return true;
}
async function lastChange(files) {
  const stats = await Promise.all(files.map((file) => (0, import_promises9.stat)(file).catch(() => void 0)));
  return stats.reduce((latest, entry) => Math.max(latest, entry?.mtimeMs ?? 0), 0);
}
async function filesMatching(patterns, folder) {
  const { glob } = await Promise.resolve().then(() => __toESM(require("./dist-37AAPSRD.cjs")));
  const slashed = patterns.map((pattern) => pattern.replaceAll("\\", "/"));
  return (await glob(slashed, { cwd: folder, dot: true })).sort().map((file) => (0, import_node_path14.join)(folder, file));
}
function stem(file) {
  return (0, import_node_path14.basename)(file, (0, import_node_path14.extname)(file)).toLowerCase();
}
async function sourcesAround(project) {
  const shared = [/^Directory\.Build\.props$/, /^Directory\.Build\.targets$/, /^global\.json$/];
  const found = await Promise.all(shared.map((name) => nearestFile(name, (0, import_node_path15.dirname)(project))));
  const files = /* @__PURE__ */ new Set([project, ...found.filter((file) => file !== void 0)]);
  for (const file of files) {
    if (!/proj$|\.(props|targets)$/i.test(file)) continue;
    for (const [path] of (await (0, import_chunk_EJVVVQ6N.readText)(file))?.matchAll(/(?<=["';>)])\.\.[\\/][^"';<*$]+/g) ?? []) {
      const named = (0, import_node_path15.resolve)((0, import_node_path15.dirname)(file), path.replaceAll("\\", "/"));
      if (await (0, import_chunk_EJVVVQ6N.kindOfPath)(named) === "file") files.add(named);
    }
  }
  const isTooWide = (folder) => [(0, import_node_os.homedir)(), (0, import_node_os.tmpdir)()].some((wide) => isInside(wide, folder));
  const needed = [...files].filter((file) => !isTooWide((0, import_node_path15.dirname)(file)));
  let root = (0, import_node_path15.dirname)(project);
  while (!needed.every((file) => isInside(file, root)) && !isTooWide((0, import_node_path15.dirname)(root)) && (0, import_node_path15.dirname)(root) !== root) {
    root = (0, import_node_path15.dirname)(root);
  }
  return { root, files: (await (0, import_chunk_EJVVVQ6N.folderCheckout)(root)).files.filter((file) => !/(^|\/)(obj|bin)\//i.test(file)) };
}
function isInside(path, folder) {
  return (0, import_node_path15.join)(path, import_node_path15.sep).startsWith((0, import_node_path15.join)(folder, import_node_path15.sep));
}
function snapshotOutputs({ outputs, unread }, root, surface) {
  return outputs.map(({ assembly, references, framework, release, hasStableVersion }) => {
    const { api, target } = (0, import_chunk_VDLOVS54.readAssembly)(assembly, { surface, references, locations: { root } });
    const { version, ...unversioned } = api.assembly;
    const snapshot = (0, import_chunk_VDLOVS54.snapshotOf)(hasStableVersion ? api : { ...api, assembly: unversioned }, framework ?? target);
    return { ...snapshot, ...release && { release }, ...unread.length > 0 && { unread } };
  });
}
async function snapshotProjects(projects, checkout, workspace, context) {
  const ours = [];
  for (const project of projects) if (await needsOurBuild(project, checkout)) ours.push(project);
  const checkoutRoot = await (0, import_promises.realpath)(checkout.root);
  const isUsers = checkout.root === workspace.root;
  const buildRoot = isUsers && ours.length > 0 ? await copyCheckout({ ...checkout, root: checkoutRoot }, context) : checkoutRoot;
  const inCopy = (isUsers ? ours : projects).map(({ path }) => path);
  const notes = await liftUnmetPins(buildRoot, checkout.files, inCopy);
  const results = await build(ours, checkout, buildRoot, context);
  return (0, import_chunk_SJAAFQSH.buildAndSnapshot)(projects, {
    checkout,
    context,
    async snapshot(project) {
      const result = results.get(project);
      if (result instanceof Error) throw result;
      if (result && "skipped" in result) return result;
      const root = result ? buildRoot : checkoutRoot;
      const request = requestFor(project, root);
      const { build: build2, assemblies } = project.settings ?? {};
      const snapshots = assemblies ? await snapshotAssemblies(request, assemblies, { root, built: Boolean(build2 ?? result) }, context) : snapshotOutputs(result ?? await findOutputs(request, root, context), root, context.surface);
      const packageId = project.packer?.packageId;
      return {
        snapshots: withNote(snapshots, notes.get(project.path)).map(
          (snapshot) => packageId ? { ...snapshot, release: { name: packageId } } : snapshot
        )
      };
    }
  });
}
async function snapshotProjectFile(input, context) {
  const original = await (0, import_promises.realpath)(input);
  const sources = await sourcesAround(original);
  const copy = await copyCheckout(sources, context);
  const path = (0, import_chunk_EJVVVQ6N.forwardSlashes)((0, import_node_path.relative)(sources.root, original));
  const notes = await liftUnmetPins(copy, sources.files, [path]);
  const request = { file: (0, import_node_path.join)(copy, path), path: input, required: true };
  const root = (0, import_node_path.join)(request.file, "..");
  const result = (await buildProjects([request], { root, builds: true }, context)).get(request);
  if (result instanceof Error) throw result;
  return result && "outputs" in result ? withNote(snapshotOutputs(result, root, context.surface), notes.get(path)) : [];
}
async function needsOurBuild({ path, settings }, checkout) {
  return import_chunk_CYHR74JX.projectFile.test(path) && !settings?.build && !await isCommitted(settings?.assemblies, checkout);
}
function requestFor({ path, settings, packer }, root) {
  return { file: (0, import_node_path.join)(root, path), path, settings, required: Boolean(settings ?? packer) };
}
async function build(projects, checkout, root, context) {
  if (projects.length === 0) return /* @__PURE__ */ new Map();
  const files = new import_chunk_ZJQQEWOL.TreeFiles(checkout);
  const graphFor = (0, import_chunk_ZK5EV5ZG.memoize)((key) => new import_chunk_ZJQQEWOL.ProjectGraph(files, JSON.parse(key)));
  const graphOf = (settings) => graphFor(JSON.stringify(settings?.properties ?? {}));
  const inRoot = (path) => (0, import_node_path.join)(root, path);
  const requests = await Promise.all(
    projects.map(async (project) => {
      const graph = graphOf(project.settings);
      const paths = await graph.withReferences([project.path]);
      await matchImportedNames(root, paths, graph);
      const involves = paths.map(inRoot);
      return { ...requestFor(project, root), involves };
    })
  );
  const shortcuts = async (batch, assets) => {
    const paths = batch.map(({ path }) => path);
    const graph = graphOf(batch[0]?.settings);
    const assetsOf = (path) => assets.get(inRoot(path));
    const needsRealAssemblies = context.surface.internals || batch.some(({ settings }) => settings?.assemblies);
    const referenceOnly = needsRealAssemblies ? [] : await referenceOnlyProjects(paths, graph, assetsOf);
    const keys = await compilationKeys(paths, graph, root, assetsOf);
    return {
      referenceOnly: new Set(referenceOnly.map(inRoot)),
      compilationKeys: new Map([...keys].map(([path, key]) => [inRoot(path), key]))
    };
  };
  const results = await buildProjects(requests, { root, builds: true, shortcuts }, context);
  return new Map(requests.map((request, index) => [projects[index], results.get(request)]));
}
function withNote(snapshots, note) {
  return note ? snapshots.map((snapshot) => ({ ...snapshot, notes: [...snapshot.notes ?? [], note] })) : snapshots;
}
