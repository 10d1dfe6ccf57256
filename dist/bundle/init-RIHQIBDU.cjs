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
  init: () => init
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_35VABDTB = require("./chunk-35VABDTB.cjs");
var import_chunk_PHNZK62O = require("./chunk-PHNZK62O.cjs");
var import_chunk_BLXG5OWJ = require("./chunk-BLXG5OWJ.cjs");
var import_chunk_ASDLLZKY = require("./chunk-ASDLLZKY.cjs");
var import_chunk_HPOV26QA = require("./chunk-HPOV26QA.cjs");
var import_chunk_FDBMKL3M = require("./chunk-FDBMKL3M.cjs");
var import_chunk_ZPQORMXB = require("./chunk-ZPQORMXB.cjs");
var import_chunk_XPPNQGNP = require("./chunk-XPPNQGNP.cjs");
var import_chunk_7TR6RK4Z = require("./chunk-7TR6RK4Z.cjs");
var import_chunk_IHRZQ3FY = require("./chunk-IHRZQ3FY.cjs");
var import_chunk_ECMKKUT2 = require("./chunk-ECMKKUT2.cjs");
var import_chunk_HBHZKFUZ = require("./chunk-HBHZKFUZ.cjs");
var import_chunk_GZWKAWJI = require("./chunk-GZWKAWJI.cjs");
var import_chunk_EFH2TNST = require("./chunk-EFH2TNST.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_U4KAA35H = require("./chunk-U4KAA35H.cjs");
var import_chunk_44RMVWSJ = require("./chunk-44RMVWSJ.cjs");
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_LGX3UKHF = require("./chunk-LGX3UKHF.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_F4Z4YVOF = require("./chunk-F4Z4YVOF.cjs");
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_EJVVVQ6N = require("./chunk-EJVVVQ6N.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var import_node_path = require("node:path");
var import_promises = require("node:fs/promises");
var import_yaml = (0, import_chunk_I3UVOPCV.__toESM)((0, import_chunk_FDBMKL3M.require_dist)(), 1);
var placeholderAction = "YOUR_ORG/breakwater@v1";
async function template(name, action) {
  return (await (0, import_promises.readFile)((0, import_chunk_LEBEGNF6.assetPath)("cli", "workflows", name), "utf8")).replace(placeholderAction, action);
}
function commentWorkflow({ action }) {
  return template("api-comment.yml", action);
}
async function checkWorkflow({ action, branch, config, tree, projects }) {
  const document = (0, import_yaml.parseDocument)(await template("api.yml", action));
  document.setIn(["on", "push", "branches", 0], branch);
  const steps = document.getIn(["jobs", "public-api", "steps"]);
  if ((0, import_yaml.isSeq)(steps)) {
    const [checkout, breakwater] = steps.items.filter((step) => (0, import_yaml.isMap)(step));
    if (tree.files.includes(".gitmodules")) checkout?.set("with", { submodules: "recursive" });
    if (config) breakwater?.set("with", { config });
    const setups = (0, import_chunk_ZK5EV5ZG.unique)(projects.map(({ language }) => language)).flatMap(
      (id) => (0, import_chunk_ECMKKUT2.registrationOf)(id).setupStep?.(tree) ?? []
    );
    steps.items.splice(1, 0, ...setups.map((step) => document.createNode(step)));
  }
  return document.toString({ flowCollectionPadding: false, nullStr: "" });
}
async function init(flags) {
  if (flags.action && !/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(flags.action)) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `--action cannot be "${flags.action}". Use owner/repository@ref, or a path that starts with ./`
    );
  }
  const { repository, working, config } = await (0, import_chunk_35VABDTB.openRepository)(flags);
  const { projects, skipped } = await (0, import_chunk_HPOV26QA.librariesOf)(working, await (0, import_chunk_7TR6RK4Z.readConfig)(working, config));
  if (projects.length === 0) throw (0, import_chunk_HPOV26QA.noProjectError)(skipped);
  const action = flags.action ?? await ownOrigin() ?? placeholderAction;
  const plan = {
    action,
    branch: await mainBranch(repository),
    config: config && (0, import_chunk_EJVVVQ6N.forwardSlashes)(config),
    tree: working,
    projects
  };
  const files = [
    { path: ".github/workflows/api.yml", text: await checkWorkflow(plan) },
    ...flags.forks ? [{ path: ".github/workflows/api-comment.yml", text: await commentWorkflow(plan) }] : [],
    ...flags.baselines ? await (0, import_chunk_35VABDTB.outdatedBaselines)(flags) : []
  ];
  const say = (line) => process.stdout.write(`${(0, import_chunk_XPPNQGNP.printable)(line)}
`);
  for (const { name, path } of projects) say(`Found ${name} (${path})`);
  for (const line of (0, import_chunk_XPPNQGNP.omissionLines)(skipped.map(import_chunk_7TR6RK4Z.asSkipped))) say(line.trim());
  for (const { path, text } of files) {
    const exists = await (0, import_chunk_EJVVVQ6N.kindOfPath)((0, import_node_path.join)(repository.root, path));
    if (!exists) await (0, import_chunk_EJVVVQ6N.writeText)((0, import_node_path.join)(repository.root, path), text);
    say(exists ? `Kept ${path}, which already exists` : `Wrote ${path}`);
  }
  if (action === placeholderAction)
    say("In the workflow, replace YOUR_ORG with the account that owns your copy of Breakwater.");
  say(`Next: commit these files, create the label "${import_chunk_GZWKAWJI.defaultLabel}", and make the job "public-api" a required check.`);
}
async function mainBranch(repository) {
  const remote = await repository.attempt(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
  if (remote.status === 0) return remote.stdout.trim().replace(/^origin\//, "");
  for (const name of ["main", "master"]) if (await repository.commitOf(name)) return name;
  return (await repository.attempt(["symbolic-ref", "--short", "HEAD"])).stdout.trim() || "main";
}
async function ownOrigin() {
  const lock = await (0, import_chunk_EJVVVQ6N.readText)((0, import_chunk_LEBEGNF6.assetPath)("..", "..", ".package-lock.json")) ?? "";
  const installedFrom = /"node_modules\/breakwater": \{[^}]*?"resolved": "(git[^"]+)"/.exec(lock)?.[1];
  const clonedFrom = async () => await (0, import_chunk_EJVVVQ6N.kindOfPath)((0, import_chunk_LEBEGNF6.assetPath)("..", ".git")) && (await new import_chunk_HPOV26QA.Repository((0, import_chunk_LEBEGNF6.assetPath)("..")).attempt(["remote", "get-url", "origin"])).stdout;
  const name = /github\.com[:/]([\w.-]+\/[\w.-]+?)(\.git)?(#\w+)?$/.exec(
    (installedFrom ?? await clonedFrom() ?? "").trim()
  )?.[1];
  return name && `${name}@v${(0, import_chunk_7TR6RK4Z.currentBuild)().version.split(".")[0]}`;
}
