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
  describeMember: () => describeMember,
  reduceToApiCheckDetail: () => reduceToApiCheckDetail
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LGLP2AOP = require("./chunk-LGLP2AOP.cjs");
var kinds = {
  class: "Class",
  delegate: "Class",
  struct: "Struct",
  interface: "Interface",
  enum: "Enumeration"
};
function describeType(type) {
  const base = type.kind === "delegate" ? "System.MulticastDelegate" : type.underlying ?? type.base;
  return {
    Name: (0, import_chunk_LGLP2AOP.spellDefinition)(type.name, type.typeParameters?.length ?? 0),
    Kind: kinds[type.kind],
    Visibility: describeVisibility(type.visibility),
    Abstract: type.abstract,
    Static: type.static,
    Sealed: type.sealed,
    BaseType: base && (0, import_chunk_LGLP2AOP.spellType)(base),
    ImplementedInterfaces: type.interfaces?.map(import_chunk_LGLP2AOP.spellType) ?? [],
    GenericParameters: type.typeParameters?.map(describeTypeParameter) ?? [],
    Members: type.members.flatMap(describeMember)
  };
}
function describeMember(member) {
  const { name, type, getter, setter, parameters = [] } = member;
  const storing = {
    kind: "method",
    type: "System.Void",
    parameters: [...parameters, { name: "value", type }]
  };
  if (member.kind === "event")
    return ["add", "remove"].map((verb) => entryOf({ ...member, ...storing, name: `${verb}_${name}` }));
  if (member.kind !== "property") return [entryOf(member)];
  return [
    ...getter ? [entryOf({ ...member, kind: "method", name: `get_${name}`, visibility: getter.visibility })] : [],
    ...setter ? [entryOf({ ...member, ...storing, name: `set_${name}`, visibility: setter.visibility })] : []
  ];
}
function entryOf(member) {
  const isDecimalConstant = member.value !== void 0 && member.type === "System.Decimal";
  return {
    Kind: member.kind === "constructor" ? "Constructor" : member.kind === "field" ? "Field" : "Method",
    Name: (0, import_chunk_LGLP2AOP.spellDefinition)(member.name, member.typeParameters?.length ?? 0),
    Visibility: describeVisibility(member.visibility),
    Parameters: member.parameters?.map(describeParameter) ?? [],
    ReturnType: (0, import_chunk_LGLP2AOP.spellType)(member.type),
    GenericParameter: member.typeParameters?.map(describeTypeParameter) ?? [],
    Static: member.static,
    Virtual: member.virtual,
    Override: member.override,
    Abstract: member.abstract,
    HasBody: !member.abstract,
    Extension: member.parameters?.[0]?.this,
    ReadOnly: member.kind === "field" && (member.readonly ?? isDecimalConstant),
    Literal: isDecimalConstant ? void 0 : describeConstant(member.value)
  };
}
function describeVisibility(visibility) {
  return visibility === "public" ? "Public" : "Protected";
}
function describeParameter(parameter) {
  const Type = (0, import_chunk_LGLP2AOP.spellType)(parameter.type);
  return {
    Name: parameter.name,
    Type,
    Direction: parameter.ref && (parameter.ref === "out" ? "Out" : "Ref"),
    DefaultValue: describeConstant(parameter.default),
    IsParams: parameter.params && Type.endsWith("[]")
  };
}
function describeTypeParameter({ name, constraint, types = [], new: isNew }) {
  return {
    ParameterName: name,
    New: isNew,
    Class: constraint?.startsWith("class"),
    Struct: constraint === "struct" || constraint === "unmanaged",
    BaseTypeOrInterfaces: types.map(import_chunk_LGLP2AOP.spellType)
  };
}
var escapes = { 0: "\0", a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function describeConstant(constant) {
  return constant?.replace(
    /\\(?:u([\da-f]{4})|(.))/gi,
    (_escape, code, letter) => code ? String.fromCharCode(parseInt(code, 16)) : escapes[letter] ?? letter
  );
}
var isPubternal = ({ namespace }) => /\.Internal(\.|$)/.test(namespace);
function reduceToApiCheckDetail(...sides) {
  const [baseline, ...others] = sides.filter(({ api }) => api.origin === "apicheck");
  const full = sides.find((side) => side !== baseline);
  if (!baseline || !full || others.length > 0) return sides;
  const reduce = (types2) => types2.map((type) => (0, import_chunk_LGLP2AOP.typeFrom)(describeType(type)));
  const isUnlisted = baseline.api.types.some(isPubternal) ? () => false : isPubternal;
  const types = reduce(full.api.types.filter((type) => !isUnlisted(type)));
  const inherited = reduce([...full.api.inherited, ...full.api.types.filter(isUnlisted)]);
  const withBases = (side) => {
    const own = side === baseline ? side.api.types : types;
    const { assembly, unresolved } = side.api;
    const names = new Set(own.map(({ name }) => name));
    const bases = inherited.filter(({ name }) => !names.has(name));
    return { ...side, api: { assembly, types: own, forwarders: [], inherited: bases, unresolved } };
  };
  return [withBases(sides[0]), withBases(sides[1])];
}
