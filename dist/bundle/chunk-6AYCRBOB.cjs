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
  embedMember: () => embedMember,
  embedType: () => embedType,
  spellArgument: () => spellArgument,
  typedLiteral: () => typedLiteral
});
module.exports = __toCommonJS(stdin_exports);
var delimiter = "\0";
function embedType(type) {
  return embed("type", type);
}
function embedMember(name) {
  return embed("name", name);
}
function embed(kind, text) {
  return delimiter + kind + text.replaceAll(delimiter, "\uFFFD") + delimiter;
}
function spellArgument(text, spell) {
  const parts = text.split(delimiter);
  return parts.map((part, index) => index % 2 ? spell[part.slice(0, 4)](part.slice(4)) : part).join("");
}
function typedLiteral(value, type) {
  const isNumber = /^-?\d/.test(value);
  const suffix = suffixes.get(type);
  if (isNumber && suffix) return value + suffix;
  const keyword = isNumber && casts.get(type);
  return keyword ? `(${keyword})${value}` : value;
}
var bySystemName = (entries) => new Map(Object.entries(entries).map(([name, text]) => [`System.${name}`, text]));
var suffixes = bySystemName({ UInt32: "U", Int64: "L", UInt64: "UL", Single: "F", Double: "D", Decimal: "M" });
var casts = bySystemName({ SByte: "sbyte", Byte: "byte", Int16: "short", UInt16: "ushort" });
