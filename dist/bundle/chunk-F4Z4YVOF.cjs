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
  employJanitor: () => employJanitor,
  ifInterrupted: () => ifInterrupted
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LEBEGNF6 = require("./chunk-LEBEGNF6.cjs");
var import_node_child_process = require("node:child_process");
var isWanted = false;
var input;
var tasks = /* @__PURE__ */ new Set();
function employJanitor() {
  isWanted = true;
}
function ifInterrupted(task) {
  if (!isWanted) return () => {
  };
  tasks.add(task);
  if (input) tell("+", task);
  else if (typeof task === "string") start();
  return () => {
    tasks.delete(task);
    tell("-", task);
  };
}
function tell(sign, task) {
  input?.write(`${sign}${JSON.stringify(task)}
`);
}
function start() {
  const janitor = (0, import_node_child_process.spawn)(process.execPath, [(0, import_chunk_LEBEGNF6.assetPath)("support", "janitor-process.js")], {
    detached: true,
    stdio: ["pipe", "ignore", "inherit"],
    windowsHide: true
  });
  janitor.on("error", () => {
  }).unref();
  input = janitor.stdin.on("error", () => {
  }).unref();
  for (const task of tasks) tell("+", task);
  process.once("exit", () => tasks.size === 0 && janitor.kill());
}
