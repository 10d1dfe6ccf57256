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
  andMore: () => andMore,
  compareText: () => compareText,
  decodeText: () => decodeText,
  firstLine: () => firstLine,
  numeral: () => numeral,
  plural: () => plural,
  safeFileName: () => safeFileName,
  wildcardMatcher: () => wildcardMatcher
});
module.exports = __toCommonJS(stdin_exports);
function decodeText(bytes) {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function firstLine(text) {
  return text.split("\n", 1).join();
}
function compareText(left, right) {
  return left < right ? -1 : left > right ? 1 : 0;
}
function wildcardMatcher(patterns) {
  if (patterns.length === 0) return () => false;
  const sources = patterns.map((pattern) => pattern.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*"));
  const expression = new RegExp(`^(?:${sources.join("|")})$`);
  return (name) => expression.test(name);
}
function numeral(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun) {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function andMore(items, shown = 3) {
  const others = items.length > shown ? ` and ${numeral(items.length - shown)} more` : "";
  return items.slice(0, shown).join(", ") + others;
}
function safeFileName(name) {
  return name.normalize().replace(/[^\p{L}\p{N}.@+-]|^\.|\.$/gu, "_") || "_";
}
