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
  require_satisfies: () => require_satisfies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NEZN4M2J = require("./chunk-NEZN4M2J.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var require_satisfies = (0, import_chunk_I3UVOPCV.__commonJS)({
  "node_modules/semver/functions/satisfies.js"(exports, module2) {
    "use strict";
    var Range = (0, import_chunk_NEZN4M2J.require_range)();
    var satisfies = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module2.exports = satisfies;
  }
});
