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
  escapeForMsbuild: () => escapeForMsbuild,
  installedSdks: () => installedSdks,
  propertySwitches: () => propertySwitches,
  requestedSdk: () => requestedSdk,
  runMsbuild: () => runMsbuild,
  shortRunSettings: () => shortRunSettings,
  toolchain: () => toolchain
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var installSdk = "Install the .NET SDK. In a workflow, add an actions/setup-dotnet step before this one.";
var sdksOnPath = (0, import_chunk_ZK5EV5ZG.memoize)(async () => {
  const listed = await (0, import_chunk_3E6XEU64.run)("dotnet", ["--list-sdks"], { cwd: (0, import_node_os.tmpdir)() }).catch(() => void 0);
  return [...(listed?.stdout ?? "").matchAll(/^(\d\S+) \[(.*)\]/gm)].map(([, version = "", folder = ""]) => ({
    version,
    folder: (0, import_node_path.join)(folder, version)
  }));
});
function installedSdks() {
  return sdksOnPath(process.env.PATH);
}
async function toolchain() {
  return [process.platform, ...(await installedSdks()).map(({ version }) => version)].join(" ");
}
function requestedSdk(output) {
  return /^\s*Requested SDK version: (\S+)/m.exec(output)?.[1];
}
var shortRunSettings = { DOTNET_TieredPGO: "0", DOTNET_TC_CallCountThreshold: "2000" };
async function runMsbuild(args, options) {
  const env = {
    DOTNET_CLI_UI_LANGUAGE: "en",
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_USE_MSBUILD_SERVER: "0",
    MSBUILDTERMINALLOGGER: "off",
    ...shortRunSettings,
    ...options.env
  };
  const switches = ["-nologo", "-nodeReuse:false", "-verbosity:minimal"];
  const result = await (0, import_chunk_3E6XEU64.run)("dotnet", ["msbuild", ...switches, ...args], { ...options, env, ifMissing: installSdk });
  if (result.status !== 0) await rejectMissingSdk(`${result.stdout}
${result.stderr}`);
  return result;
}
async function rejectMissingSdk(output) {
  const wanted = requestedSdk(output);
  if (wanted) {
    const installed = (await installedSdks()).map(({ version }) => version).join(", ") || "none";
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `global.json requires .NET SDK ${wanted}, which is not installed (installed: ${installed}). Install it, for example with actions/setup-dotnet, or use a less strict "rollForward" in global.json.`
    );
  }
  if (output.includes("No .NET SDKs were found")) throw new import_chunk_NHTSUELF.BreakwaterError(`No .NET SDK was found. ${installSdk}`);
}
function escapeForMsbuild(text) {
  return text.replace(
    /[%$@;,'"*?<>&()\r\n]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`
  );
}
function propertySwitches(properties) {
  return Object.entries(properties).map(([name, value]) => {
    if (/^[A-Za-z_][\w-]*$/.test(name)) return `-property:${name}=${propertyValue(value)}`;
    throw new import_chunk_NHTSUELF.BreakwaterError(`"${name}" is not the name of an MSBuild property. Fix "properties" in the config.`);
  });
}
function propertyValue(value) {
  const entries = value.split(";").map(escapeForMsbuild);
  return entries.length > 1 ? `"${entries.join(";").replaceAll("\\", "%5c")}"` : entries.join();
}
