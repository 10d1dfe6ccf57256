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
  baselineFile: () => baselineFile,
  breakingChangesFile: () => breakingChangesFile,
  parseApiCheckFile: () => parseApiCheckFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DHDYYYSW = require("./chunk-DHDYYYSW.cjs");
var import_chunk_MQUYVZR5 = require("./chunk-MQUYVZR5.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var list = (item) => (0, import_chunk_MQUYVZR5._default)((0, import_chunk_MQUYVZR5.array)(item), []);
var flag = (0, import_chunk_MQUYVZR5.optional)((0, import_chunk_MQUYVZR5.boolean)());
var text = (0, import_chunk_MQUYVZR5.nullish)((0, import_chunk_MQUYVZR5.string)());
var genericParameter = (0, import_chunk_MQUYVZR5.object)({
  ParameterName: text,
  New: flag,
  Class: flag,
  Struct: flag,
  BaseTypeOrInterfaces: list((0, import_chunk_MQUYVZR5.string)())
});
var parameter = (0, import_chunk_MQUYVZR5.object)({ Name: text, Type: (0, import_chunk_MQUYVZR5.string)(), Direction: text, DefaultValue: text, IsParams: flag });
var member = (0, import_chunk_MQUYVZR5.object)({
  Kind: (0, import_chunk_MQUYVZR5._enum)(["Constructor", "Method", "Field"]),
  Name: (0, import_chunk_MQUYVZR5.string)(),
  Visibility: text,
  Parameters: list(parameter),
  ReturnType: text,
  GenericParameter: list(genericParameter),
  Static: flag,
  Sealed: flag,
  Virtual: flag,
  Override: flag,
  Abstract: flag,
  Extension: flag,
  ReadOnly: flag,
  Literal: text,
  ExplicitInterface: text
});
var type = (0, import_chunk_MQUYVZR5.object)({
  Name: (0, import_chunk_MQUYVZR5.string)(),
  Kind: (0, import_chunk_MQUYVZR5._enum)(["Class", "Struct", "Interface", "Enumeration"]),
  Visibility: text,
  Abstract: flag,
  Static: flag,
  Sealed: flag,
  BaseType: text,
  ImplementedInterfaces: list((0, import_chunk_MQUYVZR5.string)()),
  GenericParameters: list(genericParameter),
  Members: list(member)
});
var baselineFile = (0, import_chunk_MQUYVZR5.object)({ AssemblyIdentity: (0, import_chunk_MQUYVZR5.string)().check((0, import_chunk_MQUYVZR5._minLength)(1)), Types: (0, import_chunk_MQUYVZR5.array)(type) });
var breakingChangesFile = (0, import_chunk_MQUYVZR5.array)((0, import_chunk_MQUYVZR5.object)({ TypeId: (0, import_chunk_MQUYVZR5.string)(), MemberId: text, Kind: (0, import_chunk_MQUYVZR5.string)() }));
function parseApiCheckFile(schema, source, path) {
  let json;
  try {
    json = JSON.parse(source);
  } catch (error2) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is not valid JSON (${(0, import_chunk_NHTSUELF.messageOf)(error2)}). Fix the file.`);
  }
  const { data, error } = (0, import_chunk_MQUYVZR5.safeParse)(schema, json, { error: (0, import_chunk_DHDYYYSW.en_default)().localeError });
  if (!error) return data;
  const faults = error.issues.slice(0, 3).map((issue) => `${issue.path.join(".") || "top level"}: ${issue.message}`);
  throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is not in ApiCheck's format (${faults.join("; ")}). Fix the file.`);
}
