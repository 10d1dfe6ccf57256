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
  arityOf: () => arityOf,
  erased: () => erased,
  instantiate: () => instantiate,
  parametersOf: () => parametersOf,
  requiredCount: () => requiredCount,
  sameType: () => sameType,
  startAlike: () => startAlike
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
function erased(type) {
  return /[\\:]|dynamic/.test(type) ? (0, import_chunk_ZNGJ6ESA.eraseType)(type) : type.replace(/[?!~]/g, "");
}
function sameType(left, right) {
  return left === right || erased(left) === erased(right);
}
function parametersOf(member) {
  return member.parameters ?? [];
}
function arityOf({ typeParameters }) {
  return typeParameters?.length ?? 0;
}
function requiredCount(member) {
  return parametersOf(member).findLastIndex(({ optional, params }) => !optional && !params) + 1;
}
function startAlike(left, right, count) {
  const others = parametersOf(right);
  if (others.length < count || parametersOf(left).length < count) return false;
  return parametersOf(left).every((parameter, index) => {
    const other = others[index];
    return index >= count || other !== void 0 && other.ref === parameter.ref && sameType(other.type, parameter.type);
  });
}
function instantiate(member, typeArguments) {
  if (typeArguments.length === 0) return member;
  const substitute = (type) => (0, import_chunk_ZNGJ6ESA.substituteType)(type, typeArguments);
  const instance = {
    ...member,
    type: substitute(member.type),
    parameters: member.parameters?.map((parameter) => ({ ...parameter, type: substitute(parameter.type) })),
    typeParameters: member.typeParameters?.map((each) => ({ ...each, types: each.types?.map(substitute) }))
  };
  return { ...instance, key: (0, import_chunk_ZNGJ6ESA.memberKey)(instance) };
}
