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
  buildAndSnapshot: () => buildAndSnapshot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TGLT53TS = require("./chunk-TGLT53TS.cjs");
var import_chunk_3E6XEU64 = require("./chunk-3E6XEU64.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function runShellCommand(command, root, log) {
  const result = await (0, import_chunk_3E6XEU64.run)(command, [], { cwd: root, shell: await shellFor(command, root), log });
  if (result.status !== 0) {
    throw new import_chunk_NHTSUELF.BreakwaterError(
      `The build command "${command}" failed with exit code ${result.status}. Fix the build, or the "build" setting in the config.
${(0, import_chunk_3E6XEU64.outputTail)(result)}`
    );
  }
}
async function shellFor(command, cwd) {
  if (process.platform !== "win32" || !/^\s*(\.\.?\/|\S+\.sh(\s|$))/.test(command)) return true;
  const bash = (0, import_node_path.resolve)((await (0, import_chunk_3E6XEU64.run)("git", ["--exec-path"], { cwd })).stdout.trim(), "../../../bin/bash.exe");
  return (0, import_node_fs.existsSync)(bash) ? bash : true;
}
async function buildAndSnapshot(projects, { checkout, context, concurrency = 1, snapshot }) {
  const build = builderFor(checkout, context);
  const builds = projects.map(({ settings }) => settings?.build ? build(settings.build) : Promise.resolve());
  await Promise.allSettled(builds);
  return (0, import_chunk_TGLT53TS.pLimit)(concurrency).map(projects, async (project, index) => {
    try {
      await builds[index];
      return await snapshot(project);
    } catch (error) {
      return { error: error instanceof Error ? error : new Error((0, import_chunk_NHTSUELF.messageOf)(error)) };
    }
  });
}
var builders = /* @__PURE__ */ new WeakMap();
function builderFor(checkout, context) {
  const inTurn = (0, import_chunk_TGLT53TS.pLimit)(1);
  const build = builders.get(checkout) ?? (0, import_chunk_ZK5EV5ZG.memoize)(
    (command) => inTurn(() => context.step(`Run ${command}`, (log) => runShellCommand(command, checkout.root, log)))
  );
  builders.set(checkout, build);
  return build;
}
