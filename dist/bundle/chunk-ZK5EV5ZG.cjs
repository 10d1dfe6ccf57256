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
  groupBy: () => groupBy,
  memoize: () => memoize,
  pairUp: () => pairUp,
  unique: () => unique
});
module.exports = __toCommonJS(stdin_exports);
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function unique(items) {
  return [...new Set(items)];
}
function memoize(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}
function pairUp(olds, news, keys) {
  const pairs = [];
  const [oldsLeft, newsLeft] = [new Set(olds), new Set(news)];
  for (const keyOf of keys) {
    const candidates = groupBy(newsLeft, keyOf);
    candidates.delete(void 0);
    for (const old of oldsLeft) {
      const match = candidates.get(keyOf(old))?.shift();
      if (match === void 0) continue;
      pairs.push({ old, new: match });
      oldsLeft.delete(old);
      newsLeft.delete(match);
    }
  }
  return [...pairs, ...[...oldsLeft].map((old) => ({ old })), ...[...newsLeft].map((item) => ({ new: item }))];
}
