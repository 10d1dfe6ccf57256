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
  canConstruct: () => canConstruct,
  canDerive: () => canDerive,
  canInherit: () => canInherit,
  canOverride: () => canOverride,
  canSee: () => canSee,
  constructorsOf: () => constructorsOf,
  hasAttribute: () => hasAttribute,
  isCopyConstructor: () => isCopyConstructor,
  isExperimental: () => isExperimental,
  isProtected: () => isProtected,
  isReshaped: () => isReshaped,
  mustOverride: () => mustOverride
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
function hasAttribute({ attributes }, name) {
  return attributes?.some(({ type }) => type === name) ?? false;
}
function isProtected({ visibility }) {
  return visibility === "protected" || visibility === "protected internal";
}
function constructorsOf({ library, type }) {
  return library.overloads(type, ".ctor");
}
function isCopyConstructor({ library, type, member }) {
  const [only, ...more] = member.kind === "constructor" ? member.parameters ?? [] : [];
  return only !== void 0 && more.length === 0 && library.ancestor(only.type).name === type.name;
}
function canConstruct(side) {
  return !side.type.abstract && constructorsOf(side).some((constructor) => !isProtected(constructor));
}
function canDerive(side) {
  const { type } = side;
  if (type.hiddenAbstract || hasAttribute(type, "System.Runtime.CompilerServices.IsClosedTypeAttribute")) return false;
  if (type.kind === "interface") return true;
  return type.kind === "class" && !type.sealed && !type.static && constructorsOf(side).length > 0;
}
var knownOpenSubclasses = /* @__PURE__ */ new WeakMap();
function openSubclasses({ library, type }) {
  if (type.kind !== "class" || type.sealed) return [];
  const all = library.descendants(type);
  const open = knownOpenSubclasses.get(all) ?? all.filter((each) => canDerive({ library, type: each }));
  knownOpenSubclasses.set(all, open);
  return open;
}
function canInherit(side) {
  return canDerive(side) || openSubclasses(side).length > 0;
}
function canSee({ library, type }) {
  const nesting = library.nesting(type);
  return nesting.every((inner, index) => {
    const outer = nesting[index + 1];
    return !outer || !isProtected(inner) || canInherit({ library, type: outer });
  });
}
function someHeir({ library, type, member }, test) {
  if (canDerive({ library, type }) && test(member, type)) return true;
  return openSubclasses({ library, type }).some((heir) => {
    const base = library.bases(heir).find(({ name }) => name === type.name);
    const like = (0, import_chunk_TYVCK45N.instantiate)(member, base?.arguments ?? []);
    const own = library.overloads(heir, like.name).find(({ key }) => key === like.key);
    return test(own ?? library.inheritedMember(heir, like)?.member ?? like, heir);
  });
}
function canOverride(side) {
  if (side.type.kind === "delegate") return true;
  return side.member.virtual === true && someHeir(side, ({ virtual }) => virtual === true);
}
function mustOverride(side, old) {
  const isNewBurden = ({ abstract, name, key }, heir) => {
    const type = old.library.types.get(heir.name);
    if (!abstract || !type || !canDerive({ library: old.library, type })) return false;
    return heir === side.type || !old.library.overloads(type, name).some((each) => each.key === key && each.abstract);
  };
  return side.member.abstract === true && someHeir(side, isNewBurden);
}
function isReshaped({ old, new: next }) {
  const traits = ["kind", "static", "abstract", "sealed", "record", "readonly"];
  return traits.some((trait) => old.type[trait] !== next.type[trait]);
}
function isExperimental({ library, type, member }) {
  return [library.api, ...library.nesting(type), member].some((each) => each?.experimental !== void 0);
}
