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
  allRules: () => allRules,
  findRule: () => findRule,
  inputKinds: () => inputKinds,
  loadLanguage: () => loadLanguage,
  registrationOf: () => registrationOf,
  registrations: () => registrations,
  unknownRuleMessage: () => unknownRuleMessage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var registrations = [
  {
    id: "dotnet",
    name: ".NET",
    rulePrefix: "dotnet",
    scheme: "nuget",
    help: { project: "packable .csproj, .fsproj or .vbproj", inputs: ["a .dll", "a .nupkg", "nuget:Id@version"] },
    projectFile: /\.(cs|fs|vb)proj$/i,
    workspaceFile: /\.slnx?$/i,
    inputFile: /\.(dll|exe|nupkg)$|(^|[\\/])baseline\.[^\\/]+\.json$/i,
    externalToolFiles: /(^|[\\/])(\w*Suppressions[^\\/]*\.xml|\w*ApiCompatBaseline[^\\/]*\.txt|breakingchanges\.[^\\/]*json|PublicAPI\.[^\\/]*\.txt|[^\\/]+\.(approved|verified)\.(txt|cs))$/i,
    setupStep: ({ files }) => ({
      uses: "actions/setup-dotnet@v5",
      // The action installs the SDK that a global.json pins, beside this one.
      with: { "dotnet-version": "10.0.x", ...files.includes("global.json") && { "global-json-file": "global.json" } }
    }),
    load: async () => (await Promise.resolve().then(() => __toESM(require("./dotnet-EQKUXJ2V.cjs")))).dotnet
  },
  {
    id: "go",
    name: "Go",
    rulePrefix: "go",
    scheme: "go",
    help: { project: "go.mod with an importable package", inputs: ["go:module@version"] },
    projectFile: /(^|[\\/])go\.mod$/,
    workspaceFile: /(^|[\\/])go\.work$/,
    // The newest Go reads every module, and a pull request may raise the version that one asks for.
    setupStep: () => ({ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }),
    load: async () => (await Promise.resolve().then(() => __toESM(require("./go-3E72XM3N.cjs")))).go
  },
  {
    id: "typescript",
    name: "TypeScript",
    rulePrefix: "ts",
    scheme: "npm",
    help: { project: "publishable package.json", inputs: ["a .tgz", "npm:name@version"] },
    projectFile: /(^|[\\/])package\.json$/,
    inputFile: /\.(tgz|tar\.gz)$/i,
    externalToolFiles: /\.api\.md$/i,
    load: async () => (await Promise.resolve().then(() => __toESM(require("./typescript-YX5VBVSK.cjs")))).typescript
  }
];
var inputKinds = `a project folder or file, ${registrations.flatMap(({ help }) => help.inputs).join(", ")}, a snapshot or a git revision`;
function registrationOf(id) {
  const registration = registrations.find((candidate) => candidate.id === id);
  if (!registration)
    throw new import_chunk_NHTSUELF.BreakwaterError(`This version of Breakwater does not support the language "${id}". Upgrade Breakwater.`);
  return registration;
}
var loadLanguage = (0, import_chunk_ZK5EV5ZG.memoize)((id) => registrationOf(id).load());
async function allRules() {
  const languages = await Promise.all(registrations.map(({ id }) => loadLanguage(id)));
  return [...import_chunk_HBHZKFUZ.coreRules, ...languages.flatMap(({ rules }) => rules)];
}
var findRule = (0, import_chunk_ZK5EV5ZG.memoize)(async (id) => {
  const registration = registrations.find(({ rulePrefix }) => id.startsWith(`${rulePrefix}/`));
  const rules = registration ? (await loadLanguage(registration.id)).rules : import_chunk_HBHZKFUZ.coreRules;
  return rules.find((rule) => rule.id === id);
});
async function unknownRuleMessage(id) {
  const { didYouMean } = await Promise.resolve().then(() => __toESM(require("./suggest-KM5DU52Y.cjs")));
  const ids = (await allRules()).map((rule) => rule.id);
  return `There is no rule "${id}".${didYouMean(id, ids)} Run "breakwater explain" to list the rules.`;
}
