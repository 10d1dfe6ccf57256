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
  parsedFilesOf: () => parsedFilesOf,
  withParsedFiles: () => withParsedFiles
});
module.exports = __toCommonJS(stdin_exports);
var inUse = /* @__PURE__ */ new WeakMap();
function sharedIn(context) {
  const shared = inUse.get(context) ?? { files: /* @__PURE__ */ new Map(), users: 0 };
  inUse.set(context, shared);
  return shared;
}
var parsedFilesOf = (context) => sharedIn(context).files;
async function withParsedFiles(context, work) {
  const shared = sharedIn(context);
  shared.users++;
  try {
    return await work(shared.files);
  } finally {
    if (--shared.users === 0) shared.files.clear();
  }
}
