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
  discovered: () => discovered,
  testOrSampleFolderIn: () => testOrSampleFolderIn,
  testOrSampleReason: () => testOrSampleReason
});
module.exports = __toCommonJS(stdin_exports);
var testOrSampleFolder = /^_*((unit|integration|functional|e2e)?[-_]?tests?|test[-_]?(assets|data|apps|projects|cases|fixtures)|specs?|e2e|fixtures?|samples?|examples?|demos?|templates?|perf|bench(marks?)?|sandbox|playgrounds?|vendor|third[-_]party)_*$/i;
function testOrSampleFolderIn(folder) {
  return folder.split("/").find((name) => testOrSampleFolder.test(name));
}
function testOrSampleReason(folderName) {
  return `It is in the folder "${folderName}", and it does not appear to be published.`;
}
function discovered(candidates) {
  return {
    projects: candidates.filter((candidate) => !("reason" in candidate)),
    skipped: candidates.filter((candidate) => "reason" in candidate)
  };
}
