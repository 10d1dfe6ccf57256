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
  inLine: () => inLine,
  markName: () => markName,
  splitAtMarks: () => splitAtMarks,
  withoutMarks: () => withoutMarks
});
module.exports = __toCommonJS(stdin_exports);
var inLine = "*";
var [start, separator, end] = ["\uFDD0", "\uFDD1", "\uFDD2"];
var mark = /\ufdd0([^\ufdd0\ufdd2]*)\ufdd2/;
var marks = /\ufdd0[^\ufdd0-\ufdd2]*\ufdd1([^\ufdd0-\ufdd2]*)\ufdd1[^\ufdd0-\ufdd2]*\ufdd2/g;
function markName({ name, canonical = name, variable = "" }) {
  return start + [name, canonical, variable].join(separator) + end;
}
function splitAtMarks(text) {
  return text.split(mark).map((part, index) => {
    if (index % 2 === 0) return part;
    const [name = "", canonical = "", variable] = part.split(separator);
    return { name, canonical, variable: variable || void 0 };
  });
}
function withoutMarks(text) {
  return text.includes(start) ? text.replace(marks, "$1") : text;
}
