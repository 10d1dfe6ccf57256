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
  align: () => align,
  componentsOnOneSide: () => componentsOnOneSide,
  isUnresolvedStar: () => isUnresolvedStar,
  moduleOf: () => moduleOf,
  withoutNode: () => withoutNode
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var withoutNode = "default";
var isUnresolvedStar = ({ name, missing }) => missing !== void 0 && name.includes("* from ");
var keyOf = ({ scope, name }) => `${scope} ${name}`;
var exportsOf = ({ views }, test = () => true) => views.flatMap((view) => view.exports.filter(test));
function align(apis) {
  const isCurrent = Boolean(apis.old.packaging && apis.new.packaging);
  const both = [apis.old, apis.new];
  const unread = new Set(both.flatMap((api) => api.packaging?.unread ?? []));
  const components = new Set(componentsOnOneSide(apis).map((pair) => keyOf(pair.new)));
  const stillMissing = new Set(apis.new.views.flatMap((view) => Object.values(view.unresolved).flat().map(moduleOf)));
  const isUnknown = (item) => isCurrent && isUnresolvedStar(item) && !stillMissing.has(moduleOf(item.missing));
  const mayBeOld = mayHavePassedOn(apis.old, exportsOf(apis.old, isUnknown));
  const reduce = (api, other) => {
    const unbuilt = new Set(isCurrent ? [] : other.packaging?.unbuilt);
    const entryPoints = collapsePatterns(api, other).filter(({ subpath }) => !unbuilt.has(subpath));
    const kept = new Set(entryPoints.map(({ subpath }) => subpath));
    const isCompared = (item) => (kept.has(item.scope) || !item.scope.startsWith(".")) && !unread.has(item.scope) && (components.size === 0 || !components.has(keyOf(item))) && !isUnknown(item) && !(api === apis.new && mayBeOld(item)) && (isCurrent || !item.component);
    const reduceView = (view) => {
      const conditions = view.conditions.filter((condition) => isCurrent || condition !== withoutNode);
      const declarations = isCurrent ? view.declarations : withoutWriteonly(view.declarations);
      const exports = view.exports.every(isCompared) ? view.exports : view.exports.filter(isCompared);
      return { ...view, conditions, declarations, exports };
    };
    const [first, ...rest] = api.views;
    return { ...api, packaging: void 0, entryPoints, views: [reduceView(first), ...rest.map(reduceView)] };
  };
  return { old: reduce(apis.old, apis.new), new: reduce(apis.new, apis.old) };
}
function withoutWriteonly(declarations) {
  return JSON.parse(
    JSON.stringify(declarations).replaceAll('"writeonly":true,', "").replaceAll(',"writeonly":true', "")
  );
}
function mayHavePassedOn(api, stars) {
  if (stars.length === 0) return () => false;
  const scopes = new Set(stars.map(({ scope }) => scope));
  const names = new Set(exportsOf(api).map(keyOf));
  const files = new Set(exportsOf(api).flatMap(({ at }) => at?.path ?? []));
  return (item) => scopes.has(item.scope) && !names.has(keyOf(item)) && !files.has(item.at?.path ?? "");
}
function moduleOf(cause) {
  return /import\("([^"]+)"\)/.exec(cause ?? "")?.[1];
}
function componentsOnOneSide(apis) {
  if (![apis.old, apis.new].some((api) => exportsOf(api, ({ component }) => component).length > 0)) return [];
  const olds = (0, import_chunk_ZK5EV5ZG.groupBy)(exportsOf(apis.old), keyOf);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(exportsOf(apis.new), keyOf)].flatMap(([key, [newExport]]) => {
    const oldExport = olds.get(key)?.[0];
    return oldExport && oldExport.component !== newExport.component ? [{ old: oldExport, new: newExport }] : [];
  });
}
function collapsePatterns({ entryPoints }, other) {
  const whole = other.entryPoints.filter(({ subpath }) => subpath.includes("*"));
  const expanded = whole.filter(({ subpath }) => entryPoints.some(({ pattern }) => pattern === subpath));
  return [...entryPoints.filter(({ pattern }) => !expanded.some(({ subpath }) => subpath === pattern)), ...expanded];
}
