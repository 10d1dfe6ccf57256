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
  SurfaceFilter: () => SurfaceFilter,
  readAssembly: () => readAssembly,
  readIfManaged: () => readIfManaged,
  snapshotFiles: () => snapshotFiles,
  snapshotOf: () => snapshotOf,
  targetName: () => targetName2
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_RKCICRTJ = require("./chunk-RKCICRTJ.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_4UH26WB2 = require("./chunk-4UH26WB2.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_CYHR74JX = require("./chunk-CYHR74JX.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_zlib = require("node:zlib");
var import_node_fs3 = require("node:fs");
var import_node_buffer = require("node:buffer");
var import_node_path4 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path5 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path6 = require("node:path");
var none = void 0;
var inOpenType = [none, none, none, none, "protected", "protected", "public"];
var inSealedType = [none, none, none, none, none, none, "public"];
var withInternals = [
  none,
  none,
  "private protected",
  "internal",
  "protected",
  "protected internal",
  "public"
];
var accessOfType = [3, 6, 6, 1, 4, 3, 2, 5];
var SurfaceFilter = class {
  internals;
  forSource;
  excludesAnyType;
  isExcludedScope;
  isExcludedType;
  isExcludedAttribute;
  constructor({ internals, forSource, excludeScopes, excludeTypes, excludeAttributes }) {
    this.internals = internals;
    this.forSource = forSource ?? false;
    this.excludesAnyType = excludeScopes.length + excludeTypes.length > 0;
    this.isExcludedScope = (0, import_chunk_WZGND2K7.wildcardMatcher)(excludeScopes.flatMap((scope) => [scope, `${scope}.*`]));
    if (excludeTypes.length > 0) this.isExcludedType = (0, import_chunk_WZGND2K7.wildcardMatcher)(excludeTypes);
    if (excludeAttributes.length > 0) this.isExcludedAttribute = (0, import_chunk_WZGND2K7.wildcardMatcher)(excludeAttributes);
  }
  visibilities(ownerIsSealed) {
    return this.internals ? withInternals : ownerIsSealed && !this.forSource ? inSealedType : inOpenType;
  }
  excludesType(name, namespace) {
    if (this.isExcludedScope(namespace)) return true;
    return this.isExcludedType !== void 0 && spellings(name).some(this.isExcludedType);
  }
  excludesAttribute(name) {
    if (!this.isExcludedAttribute) return false;
    return [...spellings(name), ...spellings(name.replace(/Attribute$/, ""))].some(this.isExcludedAttribute);
  }
};
function spellings(name) {
  const inNamespace = name.slice(name.lastIndexOf(".") + 1);
  return [name, inNamespace, inNamespace.slice(inNamespace.lastIndexOf("+") + 1)].flatMap((text) => [text, text.replaceAll("+", ".")]).flatMap((text) => [text, text.replace(/`\d+/g, "")]);
}
var generatedName = /[<@$]/;
var generatedMemberName = /^[<$]|@|\$W$/;
var NotAnAssemblyError = class extends import_chunk_NHTSUELF.BreakwaterError {
  name = "NotAnAssemblyError";
  constructor(path, cause) {
    super(`${path} is not a .NET assembly: ${cause}. Specify a library that a .NET compiler produced.`);
  }
};
var DamagedFileError = class extends import_chunk_NHTSUELF.BreakwaterError {
  name = "DamagedFileError";
  constructor(path, cause) {
    super(`${path} is damaged: ${cause}. Build or download it again.`);
  }
};
var schema = {
  Module: [0, { generation: 2, name: "string", id: "guid", editId: "guid", editBaseId: "guid" }],
  TypeRef: [1, { scope: "ResolutionScope", name: "string", namespace: "string" }],
  TypeDef: [2, { flags: 4, name: "string", namespace: "string", base: "TypeDefOrRef", fields: "Field", methods: "MethodDef" }],
  FieldPtr: [3, { field: "Field" }],
  Field: [4, { flags: 2, name: "string", signature: "blob" }],
  MethodPtr: [5, { method: "MethodDef" }],
  MethodDef: [6, { address: 4, bodyFlags: 2, flags: 2, name: "string", signature: "blob", parameters: "Param" }],
  ParamPtr: [7, { parameter: "Param" }],
  Param: [8, { flags: 2, sequence: 2, name: "string" }],
  InterfaceImpl: [9, { owner: "TypeDef", interface: "TypeDefOrRef" }],
  MemberRef: [10, { owner: "MemberRefParent", name: "string", signature: "blob" }],
  Constant: [11, { type: 2, owner: "HasConstant", value: "blob" }],
  CustomAttribute: [12, { owner: "HasCustomAttribute", method: "CustomAttributeType", value: "blob" }],
  FieldMarshal: [13, { owner: "HasFieldMarshal", type: "blob" }],
  DeclSecurity: [14, { action: 2, owner: "HasDeclSecurity", permissions: "blob" }],
  ClassLayout: [15, { packing: 2, size: 4, owner: "TypeDef" }],
  FieldLayout: [16, { offset: 4, owner: "Field" }],
  StandAloneSig: [17, { signature: "blob" }],
  EventMap: [18, { owner: "TypeDef", events: "Event" }],
  EventPtr: [19, { event: "Event" }],
  Event: [20, { flags: 2, name: "string", type: "TypeDefOrRef" }],
  PropertyMap: [21, { owner: "TypeDef", properties: "Property" }],
  PropertyPtr: [22, { property: "Property" }],
  Property: [23, { flags: 2, name: "string", signature: "blob" }],
  MethodSemantics: [24, { role: 2, method: "MethodDef", owner: "HasSemantics" }],
  MethodImpl: [25, { owner: "TypeDef", body: "MethodDefOrRef", declaration: "MethodDefOrRef" }],
  ModuleRef: [26, { name: "string" }],
  TypeSpec: [27, { signature: "blob" }],
  ImplMap: [28, { flags: 2, member: "MemberForwarded", name: "string", module: "ModuleRef" }],
  FieldRva: [29, { address: 4, field: "Field" }],
  EncLog: [30, { token: 4, code: 4 }],
  EncMap: [31, { token: 4 }],
  Assembly: [32, { hashAlgorithm: 4, major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string" }],
  AssemblyProcessor: [33, { processor: 4 }],
  AssemblyOs: [34, { platform: 4, major: 4, minor: 4 }],
  AssemblyRef: [35, { major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string", hash: "blob" }],
  AssemblyRefProcessor: [36, { processor: 4, assembly: "AssemblyRef" }],
  AssemblyRefOs: [37, { platform: 4, major: 4, minor: 4, assembly: "AssemblyRef" }],
  File: [38, { flags: 4, name: "string", hash: "blob" }],
  ExportedType: [39, { flags: 4, hint: 4, name: "string", namespace: "string", scope: "Implementation" }],
  ManifestResource: [40, { offset: 4, flags: 4, name: "string", scope: "Implementation" }],
  NestedClass: [41, { nested: "TypeDef", enclosing: "TypeDef" }],
  GenericParam: [42, { number: 2, flags: 2, owner: "TypeOrMethodDef", name: "string" }],
  MethodSpec: [43, { method: "MethodDefOrRef", signature: "blob" }],
  GenericParamConstraint: [44, { owner: "GenericParam", type: "TypeDefOrRef" }],
  Document: [48, { name: "blob", hashAlgorithm: "guid", hash: "blob", language: "guid" }],
  MethodDebugInformation: [49, { document: "Document", points: "blob" }],
  LocalScope: [50, { method: "MethodDef", imports: "ImportScope", variables: "LocalVariable", constants: "LocalConstant", start: 4, length: 4 }],
  LocalVariable: [51, { flags: 2, index: 2, name: "string" }],
  LocalConstant: [52, { name: "string", signature: "blob" }],
  ImportScope: [53, { parent: "ImportScope", imports: "blob" }],
  StateMachineMethod: [54, { moveNext: "MethodDef", kickoff: "MethodDef" }],
  CustomDebugInformation: [55, { owner: "HasCustomDebugInformation", kind: "guid", value: "blob" }]
};
var attributeOwners = [
  "MethodDef",
  "Field",
  "TypeRef",
  "TypeDef",
  "Param",
  "InterfaceImpl",
  "MemberRef",
  "Module",
  "DeclSecurity",
  "Property",
  "Event",
  "StandAloneSig",
  "ModuleRef",
  "TypeSpec",
  "Assembly",
  "AssemblyRef",
  "File",
  "ExportedType",
  "ManifestResource",
  "GenericParam",
  "GenericParamConstraint",
  "MethodSpec"
];
var codedIndexes = {
  TypeDefOrRef: ["TypeDef", "TypeRef", "TypeSpec"],
  HasConstant: ["Field", "Param", "Property"],
  HasCustomAttribute: attributeOwners,
  HasFieldMarshal: ["Field", "Param"],
  HasDeclSecurity: ["TypeDef", "MethodDef", "Assembly"],
  MemberRefParent: ["TypeDef", "TypeRef", "ModuleRef", "MethodDef", "TypeSpec"],
  HasSemantics: ["Event", "Property"],
  MethodDefOrRef: ["MethodDef", "MemberRef"],
  MemberForwarded: ["Field", "MethodDef"],
  Implementation: ["File", "AssemblyRef", "ExportedType"],
  CustomAttributeType: [void 0, void 0, "MethodDef", "MemberRef", void 0],
  ResolutionScope: ["Module", "ModuleRef", "AssemblyRef", "TypeRef"],
  TypeOrMethodDef: ["TypeDef", "MethodDef"],
  HasCustomDebugInformation: [...attributeOwners, "Document", "LocalScope", "LocalVariable", "LocalConstant", "ImportScope"]
};
function tagBits(name) {
  return 32 - Math.clz32(codedIndexes[name].length - 1);
}
var Coding = class {
  constructor(tables) {
    this.tables = tables;
    this.bits = 32 - Math.clz32(tables.length - 1);
  }
  tables;
  bits;
  table(value) {
    return this.tables[value & (1 << this.bits) - 1];
  }
  row(value) {
    return value >>> this.bits;
  }
  /** The function that codes a row of `table`. */
  of(table) {
    const tag = this.tables.indexOf(table);
    const { bits } = this;
    return (row) => row << bits | tag;
  }
};
var typeDefOrRef = new Coding(codedIndexes.TypeDefOrRef);
var hasConstant = new Coding(codedIndexes.HasConstant);
var hasCustomAttribute = new Coding(codedIndexes.HasCustomAttribute);
var memberRefParent = new Coding(codedIndexes.MemberRefParent);
var hasSemantics = new Coding(codedIndexes.HasSemantics);
var methodDefOrRef = new Coding(codedIndexes.MethodDefOrRef);
var implementation = new Coding(codedIndexes.Implementation);
var customAttributeType = new Coding(codedIndexes.CustomAttributeType);
var resolutionScope = new Coding(codedIndexes.ResolutionScope);
var typeOrMethodDef = new Coding(codedIndexes.TypeOrMethodDef);
var hasCustomDebugInformation = new Coding(codedIndexes.HasCustomDebugInformation);
var consumerAttributes = /^(System\.(CLSCompliant|Runtime\.InteropServices\.ComVisible|Runtime\.Versioning\.(RequiresPreviewFeatures|(Supported|Unsupported|Obsoleted)OSPlatform))|Microsoft\.FSharp\.Core\.AutoOpen)Attribute$/;
var friendAttribute = "System.Runtime.CompilerServices.InternalsVisibleToAttribute";
var assemblyOwner = hasCustomAttribute.of("Assembly")(1);
var moduleOwner = hasCustomAttribute.of("Module")(1);
function readIdentity({ metadata, tables: { Assembly } }) {
  if (Assembly.rows === 0) throw new NotAnAssemblyError(metadata.path, "it is a module without a manifest");
  const version = [Assembly.major, Assembly.minor, Assembly.build, Assembly.revision].map((part) => part.at(1));
  const identity = { name: metadata.string(Assembly.name.at(1)), version: version.join(".") };
  const culture = metadata.string(Assembly.culture.at(1));
  if (culture) identity.culture = culture;
  const key = metadata.blob(Assembly.publicKey.at(1)).take();
  if (key.length > 0) identity.publicKeyToken = tokenOf(key);
  return identity;
}
function tokenOf(publicKey) {
  return (0, import_node_crypto.createHash)("sha1").update(publicKey).digest().reverse().toString("hex", 0, 8);
}
function readAssemblyAnnotations(module2) {
  const own = module2.attributes.of(assemblyOwner);
  const experimental = own.experimental ?? module2.attributes.of(moduleOwner).experimental;
  const attributes = own.attributes?.filter(
    ({ type }) => consumerAttributes.test(type) || module2.surface.internals && type === friendAttribute
  );
  return { ...attributes?.length && { attributes }, ...experimental && { experimental } };
}
function readFramework(module2) {
  const { framework, platform } = module2.attributes.of(assemblyOwner);
  return { framework, platform, target: framework && targetName(framework, platform) };
}
function targetName(framework, platform) {
  const [, family = framework, version = ""] = /^([^,]*),\s*Version=v([\d.]+)/i.exec(framework) ?? [];
  switch (family.toLowerCase()) {
    case ".netframework":
      return `net${version.replaceAll(".", "")}`;
    case ".netcoreapp":
      if (parseInt(version) < 5) return `netcoreapp${version}`;
      return platform ? `net${version}-${platform.toLowerCase()}` : `net${version}`;
    default:
      return family.toLowerCase().replace(/[^a-z\d]/g, "") + version;
  }
}
function isFound(resolution) {
  return typeof resolution === "object";
}
function perModule(create) {
  const known = /* @__PURE__ */ new WeakMap();
  return (module2) => {
    if (!known.has(module2)) known.set(module2, create(module2));
    return known.get(module2);
  };
}
var TypeFlags = {
  visibility: 7,
  layout: 24,
  sequentialLayout: 8,
  explicitLayout: 16,
  interface: 32,
  abstract: 128,
  sealed: 256,
  comImport: 4096,
  serializable: 8192
};
var FieldFlags = {
  access: 7,
  static: 16,
  initOnly: 32,
  literal: 64,
  notSerialized: 128,
  runtimeSpecialName: 1024
};
var MethodFlags = {
  access: 7,
  static: 16,
  final: 32,
  virtual: 64,
  newSlot: 256,
  abstract: 1024,
  specialName: 2048
};
var ParamFlags = { in: 1, out: 2, optional: 16, hasDefault: 4096 };
var GenericParamFlags = {
  covariant: 1,
  contravariant: 2,
  class: 4,
  struct: 8,
  new: 16,
  allowsRefStruct: 32
};
var AccessorRole = { setter: 1, getter: 2, adder: 8, remover: 16 };
var Element = {
  boolean: 2,
  char: 3,
  int8: 4,
  int16: 6,
  int32: 8,
  uint32: 9,
  int64: 10,
  uint64: 11,
  float32: 12,
  float64: 13,
  string: 14,
  pointer: 15,
  byRef: 16,
  valueType: 17,
  class: 18,
  typeParameter: 19,
  array: 20,
  generic: 21,
  functionPointer: 27,
  object: 28,
  vector: 29,
  methodParameter: 30,
  requiredModifier: 31,
  optionalModifier: 32
};
var primitiveNames = /* @__PURE__ */ new Map([
  [1, "System.Void"],
  [2, "System.Boolean"],
  [3, "System.Char"],
  [4, "System.SByte"],
  [5, "System.Byte"],
  [6, "System.Int16"],
  [7, "System.UInt16"],
  [8, "System.Int32"],
  [9, "System.UInt32"],
  [10, "System.Int64"],
  [11, "System.UInt64"],
  [12, "System.Single"],
  [13, "System.Double"],
  [14, "System.String"],
  [22, "System.TypedReference"],
  [24, "System.IntPtr"],
  [25, "System.UIntPtr"],
  [28, "System.Object"]
]);
function constantOf(metadata, owner) {
  const { Constant } = metadata.tables;
  const row = Constant.owner.find(owner);
  if (row === 0) return void 0;
  const code = Constant.type.at(row) & 255;
  const cursor = metadata.blob(Constant.value.at(row));
  if (code === Element.class) return "null";
  return code === Element.string ? (0, import_chunk_ZNGJ6ESA.quoted)(cursor.text(void 0, "utf16le")) : readPrimitive(cursor, code);
}
function readPrimitive(cursor, code) {
  if (code === Element.boolean) return String(cursor.byte() !== 0);
  if (code === Element.char) return (0, import_chunk_ZNGJ6ESA.quoted)(String.fromCharCode(cursor.uint16()), "'");
  if (code === Element.float32) return floatLiteral(shortestFloat32(cursor.float32()), "float");
  if (code === Element.float64) return floatLiteral(cursor.float64(), "double");
  if (code < Element.int8 || code > Element.uint64) cursor.fail(`a constant has the unknown type code ${code}`);
  return cursor.integer(1 << (code - Element.int8 >> 1), code % 2 === 0);
}
function shortestFloat32(value) {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
function floatLiteral(value, type) {
  if (Number.isNaN(value)) return `${type}.NaN`;
  if (!Number.isFinite(value)) return `${type}.${value > 0 ? "Positive" : "Negative"}Infinity`;
  return Object.is(value, -0) ? "-0.0" : String(value);
}
function readDecimal(cursor) {
  const scale = cursor.byte();
  const sign = cursor.byte() === 0 ? "" : "-";
  let units = 0n;
  for (let part = 0; part < 3; part++) units = units << 32n | BigInt(cursor.uint32());
  const digits = String(units).padStart(scale + 1, "0");
  return sign + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}
var Code = { type: 80, boxed: 81, enum: 85 };
var codesByName = new Map([...primitiveNames].map(([code, name]) => [name, code]));
codesByName.set("System.Type", Code.type).set("System.Object", Code.boxed);
var enumGuesses = [Element.int32, Element.int8 + 1, Element.int64, Element.int16];
var deepestValue = 8;
function readArguments(value, parameters, types) {
  if (value.done) return [];
  const start = value.at;
  for (const guess of enumGuesses) {
    value.at = start;
    try {
      const texts = new (types.forSource ? SourceArgumentReader : ArgumentReader)(value, types, guess).all(parameters);
      if (value.done) return texts;
    } catch (error) {
      if (!(error instanceof DamagedFileError)) throw error;
    }
  }
  value.at = start;
  return [`/* bytes ${value.text(void 0, "hex")} */`];
}
function readText(cursor) {
  if (cursor.peek() !== 255) return cursor.text(cursor.compressed());
  cursor.skip(1);
  return void 0;
}
function readList(cursor, readItem) {
  const count = cursor.uint32();
  const items = [];
  while (count !== 4294967295 && items.length < count) items.push(readItem());
  return items;
}
var ArgumentReader = class {
  constructor(cursor, types, enumGuess) {
    this.cursor = cursor;
    this.types = types;
    this.enumGuess = enumGuess;
  }
  cursor;
  types;
  enumGuess;
  all(parameters) {
    this.cursor.skip(2);
    const positional = parameters.map((type) => this.value(shapeOf(type), 0));
    const named2 = [];
    for (let left = this.cursor.uint16(); left > 0; left--) {
      this.cursor.skip(1);
      const shape = this.shape();
      named2.push(`${this.memberName(readText(this.cursor) ?? "")} = ${this.value(shape, 0)}`);
    }
    return [...positional, ...named2.sort(import_chunk_WZGND2K7.compareText)];
  }
  memberName(name) {
    return name;
  }
  shape(isElement = false) {
    const code = this.cursor.byte();
    if (code === Element.vector && !isElement) return { code, element: this.shape(true) };
    if (code !== Code.enum) return { code };
    const qualified = readText(this.cursor) ?? "";
    return { code, enumName: withoutAssemblies(qualified), assembly: /, ([^,\]]+)[^\]]*$/.exec(qualified)?.[1] };
  }
  value({ code, element, enumName, assembly }, depth) {
    const { cursor } = this;
    if (depth > deepestValue) cursor.fail("an attribute's arguments are nested too deeply");
    if (element) return `[${readList(cursor, () => this.value(element, depth + 1)).join(", ")}]`;
    if (enumName !== void 0) {
      const underlying = codesByName.get(this.types.underlyingType(enumName, assembly) ?? "") ?? this.enumGuess;
      const number = readPrimitive(cursor, underlying);
      return `(${this.shown(enumName)})${number.startsWith("-") ? `(${number})` : number}`;
    }
    if (code === Code.boxed) return this.value(this.shape(), depth + 1);
    if (code !== Element.string && code !== Code.type) return readPrimitive(cursor, code);
    const text = readText(cursor);
    if (text === void 0) return "null";
    return code === Element.string ? (0, import_chunk_ZNGJ6ESA.quoted)(text) : `typeof(${this.shown(withoutAssemblies(text))})`;
  }
  /** Renaming a hidden type is a refactoring, so its name must not show. */
  shown(name) {
    return name.replace(/[^[\],]+/g, (part) => this.types.isHidden(part) ? "internal" : part.replaceAll("+", "."));
  }
};
var SourceArgumentReader = class extends ArgumentReader {
  memberName = import_chunk_6AYCRBOB.embedMember;
  value(shape, depth) {
    const text = super.value(shape, depth);
    if (shape.code === Code.boxed) return text;
    if (shape.element) return `new ${this.typeOf(shape.element)}[] {${text === "[]" ? "" : ` ${text.slice(1, -1)}`} }`;
    return text === "null" ? `(${this.typeOf(shape)})null` : (0, import_chunk_6AYCRBOB.typedLiteral)(text, primitiveNames.get(shape.code) ?? "");
  }
  typeOf({ code, enumName }) {
    const builtIn = code === Code.type ? "System.Type" : primitiveNames.get(code) ?? "System.Object";
    return this.shown(enumName ?? builtIn);
  }
  /** From the notation of reflection: ``List`1[Item[,]]``. */
  shown(name) {
    const parts = name.replace(/\[,*\]|[[\],*]|[^[\],*]+/g, (part) => {
      if (/^\[,*\]$/.test(part)) return `[${part.length > 2 ? part.length - 1 : 0}]`;
      return { "[": "<", "]": ">", ",": ",", "*": "*" }[part] ?? (0, import_chunk_ZNGJ6ESA.formatType)({ kind: "named", name: part, arguments: [] });
    });
    return (0, import_chunk_6AYCRBOB.embedType)(parts);
  }
};
function shapeOf(type) {
  if (type.kind === "array") return { code: Element.vector, element: shapeOf(type.element) };
  if (type.kind !== "named") return { code: 0 };
  const code = codesByName.get(type.name);
  return code === void 0 ? { code: Code.enum, enumName: type.name } : { code };
}
function withoutAssemblies(name) {
  return name.replace(/, [^\]]*/g, "").replace(/\[\[|\],\[|\]\]/g, (mark) => mark.length === 3 ? "," : mark.charAt(0));
}
var noAttributes = {
  nullable: void 0,
  nullableContext: void 0,
  dynamic: void 0,
  tupleNames: void 0,
  constant: void 0,
  extensionMarker: void 0,
  framework: void 0,
  platform: void 0,
  byRefLike: void 0,
  covariant: void 0,
  embedded: void 0,
  extension: void 0,
  generated: void 0,
  params: void 0,
  readonly: void 0,
  required: void 0,
  requiresLocation: void 0,
  scoped: void 0,
  unmanaged: void 0,
  attributes: void 0,
  obsolete: void 0,
  experimental: void 0
};
function mergeAttributes(known, more) {
  if (!known || !more) return known ?? more;
  const merged = [...known];
  for (const attribute of more) {
    const before = merged.findLastIndex((other) => compareAttributes(other, attribute) <= 0);
    const neighbour = merged[before];
    if (!neighbour || compareAttributes(neighbour, attribute) !== 0) merged.splice(before + 1, 0, attribute);
  }
  return merged;
}
function compareAttributes(left, right) {
  return (0, import_chunk_WZGND2K7.compareText)(left.type, right.type) || (0, import_chunk_WZGND2K7.compareText)(String(left.arguments ?? ""), String(right.arguments ?? ""));
}
function annotate(target, { attributes, obsolete, experimental }) {
  if (attributes) target.attributes = mergeAttributes(target.attributes, attributes);
  if (obsolete) target.obsolete = obsolete;
  if (experimental) target.experimental = experimental;
}
var compilerServices = {
  CompilerGenerated: () => ({ generated: true }),
  DateTimeConstant: (value) => ({ constant: `new System.DateTime(${value.integer(8, true)})` }),
  DecimalConstant: (value) => ({ constant: readDecimal(value) }),
  Dynamic: (value, shape) => ({ dynamic: shape === "array" ? readList(value, () => value.byte() !== 0) : "all" }),
  Extension: () => ({ extension: true }),
  ExtensionMarker: (value) => ({ extensionMarker: readText(value) }),
  IsByRefLike: () => ({ byRefLike: true }),
  IsReadOnly: () => ({ readonly: true }),
  IsUnmanaged: () => ({ unmanaged: true }),
  Nullable: (value, shape) => ({ nullable: shape === "array" ? readList(value, () => value.byte()) : value.byte() }),
  NullableContext: (value) => ({ nullableContext: value.byte() }),
  ParamCollection: () => ({ params: true }),
  PreserveBaseOverrides: () => ({ covariant: true }),
  RequiredMember: () => ({ required: true }),
  RequiresLocation: () => ({ requiresLocation: true }),
  ScopedRef: () => ({ scoped: true }),
  TupleElementNames: (value) => ({ tupleNames: readList(value, () => readText(value) ?? "") })
};
var meanings = new Map([
  ...Object.entries(compilerServices).map(
    ([name, meaning]) => [`System.Runtime.CompilerServices.${name}Attribute`, meaning]
  ),
  ["Microsoft.CodeAnalysis.EmbeddedAttribute", () => ({ embedded: true })],
  ["Microsoft.VisualBasic.Embedded", () => ({ embedded: true })],
  ["System.ParamArrayAttribute", () => ({ params: true })],
  ["System.Runtime.Versioning.TargetFrameworkAttribute", (value) => ({ framework: readText(value) })],
  ["System.Runtime.Versioning.TargetPlatformAttribute", (value) => ({ platform: readText(value) })]
]);
var notices = /* @__PURE__ */ new Map([
  ["System.ObsoleteAttribute", readObsolete],
  ["System.Diagnostics.CodeAnalysis.ExperimentalAttribute", (value) => ({ experimental: readText(value) || "?" })]
]);
var featureGuard = /^(Types with embedded references|Constructors of types with required members) are not supported/;
function readObsolete(value, shape) {
  const obsolete = {};
  const message = shape === 0 ? void 0 : readText(value);
  if (message && featureGuard.test(message)) return {};
  if (message) obsolete.message = message;
  if (shape === 2 && value.byte() !== 0) obsolete.error = true;
  for (let left = value.uint16(); left > 0; left--) {
    value.skip(2);
    const name = readText(value);
    const text = readText(value);
    if (name === "DiagnosticId" && text) obsolete.diagnosticId = text;
  }
  return { obsolete };
}
var unobservable = {
  "Microsoft.VisualBasic.CompilerServices": "DesignerGenerated OptionText",
  "Microsoft.Extensions.Logging": "LoggerMessage",
  "Microsoft.FSharp.Core": "AbstractClass Class CompiledName InlineIfLambda Interface NoCompilerInlining Sealed Struct TailCall",
  "System.CodeDom.Compiler": "GeneratedCode",
  "System.Diagnostics": `Debuggable DebuggerBrowsable DebuggerDisableUserUnhandledExceptions DebuggerDisplay DebuggerHidden
    DebuggerNonUserCode DebuggerStepperBoundary DebuggerStepThrough DebuggerTypeProxy DebuggerVisualizer StackTraceHidden`,
  "System.Diagnostics.CodeAnalysis": "DynamicDependency ExcludeFromCodeCoverage SuppressMessage UnconditionalSuppressMessage",
  "System.Reflection": "DefaultMember Obfuscation",
  "System.Runtime": "BypassReadyToRun TargetedPatchingOptOut",
  "System.Runtime.CompilerServices": `AccessedThroughProperty AsyncIteratorStateMachine AsyncStateMachine
    CompExactlyDependsOn CompilerFeatureRequired EnumeratorCancellation Intrinsic IteratorStateMachine MethodImpl
    ModuleInitializer NativeInteger PreserveDependency SkipLocalsInit`,
  "System.Runtime.InteropServices": "DefaultDllImportSearchPaths LibraryImport SuppressGCTransition UnmanagedCallConv",
  "System.Runtime.Versioning": "NonVersionable",
  "System.Security": "DynamicSecurityMethod SecuritySafeCritical SecurityTreatAsSafe SuppressUnmanagedCodeSecurity",
  "System.Text.RegularExpressions": "GeneratedRegex"
};
var unobservableAttributes = new Set(
  Object.entries(unobservable).flatMap(
    ([namespace, names]) => names.split(/\s+/).map((name) => `${namespace}.${name}Attribute`)
  )
);
var typeOnlyAttributes = /* @__PURE__ */ new Set([
  "System.Runtime.CompilerServices.AsyncMethodBuilderAttribute",
  "Microsoft.FSharp.Core.CompilationMappingAttribute"
]);
function methodTarget(module2, table, row) {
  const { metadata, tables, signatures } = module2;
  if (!table) return metadata.fail("a method reference does not point to a method");
  return {
    owner: signatures.typeOf(ownerToken(module2, table, row)).type,
    name: metadata.string(tables[table].name.at(row)),
    signature: signatures.method(tables[table].signature.at(row))
  };
}
function ownerToken({ metadata, tables }, table, row) {
  if (table === "MethodDef") return typeDefOrRef.of("TypeDef")(metadata.ownerOf(row));
  const parent = tables.MemberRef.owner.at(row);
  const kind = memberRefParent.table(parent);
  if (kind !== "TypeDef" && kind !== "TypeRef" && kind !== "TypeSpec")
    return metadata.fail("a method has no declaring type");
  return typeDefOrRef.of(kind)(memberRefParent.row(parent));
}
function kindOf(module2, type) {
  if (module2.tables.TypeDef.flags.at(type) & TypeFlags.interface) return "interface";
  switch (module2.baseName(type)) {
    case "System.Enum":
      return "enum";
    case "System.MulticastDelegate":
      return "delegate";
    case "System.ValueType":
      return module2.names.defined.fullName(type) === "System.Enum" ? "class" : "struct";
    default:
      return "class";
  }
}
function instanceFields({ module: module2, row: type }) {
  const { Field } = module2.tables;
  const fields = [];
  for (let { start: row, end } = module2.metadata.fieldsOf(type); row < end; row++) {
    const flags = Field.flags.at(row);
    if (flags & FieldFlags.static) continue;
    fields.push({ slot: module2.signatures.field(Field.signature.at(row)), access: flags & FieldFlags.access });
  }
  return fields;
}
function underlyingTypeName(enumeration) {
  const type = typeof enumeration === "string" ? void 0 : instanceFields(enumeration)[0]?.slot.type;
  return type?.kind === "named" ? type.name : void 0;
}
function structOf(module2, type) {
  if (type.kind !== "named" || type.nullability || !module2.signatures.tokens.has(type.name)) return void 0;
  const found = module2.resolve(type.name);
  return typeof found !== "string" && kindOf(found.module, found.row) === "struct" ? found : void 0;
}
function isMutableStruct(module2, type) {
  const struct = structOf(module2, type);
  if (!struct || struct.module.attributes.ofType(struct.row).readonly) return false;
  return struct.module.names.defined.fullName(struct.row) !== "System.Nullable`1";
}
function holdsReferences(struct, areReferences = []) {
  const known = /* @__PURE__ */ new Map();
  const inStruct = (definition, inArguments, depth) => {
    const key = `${definition.module.names.defined.fullName(definition.row)} ${inArguments.join()}`;
    let result = known.get(key);
    if (result !== void 0) return result;
    if (depth > 200 || known.size > 1e4)
      definition.module.metadata.fail("its structs contain each other in a cycle");
    known.set(key, false);
    result = instanceFields(definition).some(
      ({ slot }) => slot.byRef || inType(definition.module, slot.type, inArguments, depth + 1)
    );
    known.set(key, result);
    return result;
  };
  const inType = (module2, type, inArguments, depth) => {
    if (type.kind === "parameter") return inArguments[type.index] ?? false;
    if (type.kind === "modified") return inType(module2, type.element, inArguments, depth);
    if (type.kind !== "named") return type.kind === "array";
    if (type.nullability) return true;
    const inner = structOf(module2, type);
    const inInnerArguments = type.arguments.map((argument) => inType(module2, argument, inArguments, depth + 1));
    return inner ? inStruct(inner, inInnerArguments, depth) : false;
  };
  return inStruct(struct, areReferences, 0);
}
var mostAttributes = 4e3;
var typeOwner = hasCustomAttribute.of("TypeDef");
var AttributeReader = class {
  constructor(module2) {
    this.module = module2;
    this.argumentTypes = {
      underlyingType: (name, assembly) => underlyingTypeName(assembly === void 0 ? module2.resolve(name) : module2.findIn(assembly, name)),
      isHidden: (name) => this.isHidden(name, module2.names.defined.find(name)),
      forSource: module2.surface.forSource
    };
  }
  module;
  constructors = /* @__PURE__ */ new Map();
  argumentTypes;
  ofType(row) {
    return this.of(typeOwner(row));
  }
  /** `owner` is a HasCustomAttribute index. */
  of(owner) {
    const table = this.module.tables.CustomAttribute;
    let decoded = noAttributes;
    for (let row = table.owner.find(owner); row !== 0 && table.owner.holds(row, owner); row++) {
      const { effect, typeOnly, results } = this.constructorAt(table.method.at(row));
      if (!effect || typeOnly && hasCustomAttribute.table(owner) !== "TypeDef") continue;
      const value = table.value.at(row);
      let byValue = results.get(decoded);
      if (!byValue) results.set(decoded, byValue = /* @__PURE__ */ new Map());
      let next = byValue.get(value);
      if (!next) byValue.set(value, next = effect(decoded, value));
      decoded = next;
    }
    return decoded;
  }
  /** `row` is 0 for a type of another assembly. */
  isHidden(name, row) {
    return row !== 0 && !this.module.surface.internals && !isPolyfill(name) && !this.module.visibilityOf(row);
  }
  constructorAt(token) {
    let known = this.constructors.get(token);
    if (known) return known;
    const { module: module2 } = this;
    const target = methodTarget(module2, customAttributeType.table(token), customAttributeType.row(token));
    if (target.owner.kind !== "named") return module2.metadata.fail("an attribute has no class");
    const parameters = target.signature.parameters.map(({ type }) => type);
    const effect = this.effectOf(target.owner.name, target.owner.arguments, parameters);
    known = { effect, typeOnly: typeOnlyAttributes.has(target.owner.name), results: /* @__PURE__ */ new Map() };
    this.constructors.set(token, known);
    return known;
  }
  effectOf(name, typeArguments, parameters) {
    const { metadata, surface } = this.module;
    if (!meanings.has(name) && (unobservableAttributes.has(name) || surface.excludesAttribute(name))) return void 0;
    const meaning = meanings.get(name) ?? notices.get(name);
    if (meaning) {
      const shape = parameters[0]?.kind === "array" ? "array" : parameters.length;
      return (decoded, value) => {
        const cursor = metadata.blob(value);
        if (!cursor.done) cursor.skip(2);
        return { ...decoded, ...meaning(cursor, shape) };
      };
    }
    if (this.isHidden(name, this.module.ownRow(name))) return void 0;
    const texts = typeArguments.map((type2) => (0, import_chunk_ZNGJ6ESA.eraseType)((0, import_chunk_ZNGJ6ESA.formatType)(type2)));
    const types = parameters.map(
      (type2) => texts.length > 0 ? (0, import_chunk_ZNGJ6ESA.parseType)((0, import_chunk_ZNGJ6ESA.substituteType)((0, import_chunk_ZNGJ6ESA.formatType)(type2), texts)) : type2
    );
    const type = texts.length > 0 ? `${name}<${texts.join(",")}>` : name;
    return (decoded, value) => {
      const values = readArguments(metadata.blob(value), types, this.argumentTypes);
      const attribute = values.length > 0 ? { type, arguments: values } : { type };
      if ((decoded.attributes?.length ?? 0) >= mostAttributes) metadata.fail("a declaration has too many attributes");
      return { ...decoded, attributes: mergeAttributes(decoded.attributes, [attribute]) };
    };
  }
};
function isPolyfill(name) {
  return /^(System\.(Diagnostics|Runtime)|Microsoft\.VisualBasic)\.[\w.]+$/.test(name);
}
function addFlagAttribute(module2, target, type, values = []) {
  if (module2.surface.excludesAttribute(type)) return;
  annotate(target, { attributes: [values.length > 0 ? { type, arguments: values } : { type }] });
}
var Slot = class {
  constructor(type, byRef = false, keywordModifiers = noModifiers) {
    this.type = type;
    this.byRef = byRef;
    this.keywordModifiers = keywordModifiers;
  }
  type;
  byRef;
  keywordModifiers;
  derived;
  knownId;
  /** As the parameter list of a documentation ID spells it. */
  get id() {
    return this.knownId ??= this.byRef ? `${(0, import_chunk_ZNGJ6ESA.nodeInId)(this.type)}@` : (0, import_chunk_ZNGJ6ESA.nodeInId)(this.type);
  }
  /** The slot that `make` makes of this one. `step` names what it does, as the next type argument or in words. */
  derive(step, make) {
    let slot = (this.derived ??= /* @__PURE__ */ new Map()).get(step);
    if (!slot) this.derived.set(step, slot = make(this, step));
    return slot;
  }
};
var noModifiers = [];
var varargsConvention = 5;
var genericFlag = 16;
var unmanagedConventions = [void 0, "Cdecl", "Stdcall", "Thiscall", "Fastcall"];
var keywordModifier = /^System\.Runtime\.(?:CompilerServices\.(IsVolatile|IsExternalInit|RequiresLocationAttribute|CallConv\w+)|InteropServices\.(InAttribute|OutAttribute|UnmanagedType))$/;
var deepestType = 100;
var largestSignature = 2e3;
var Signatures = class {
  constructor(metadata, names) {
    this.metadata = metadata;
    this.names = names;
  }
  metadata;
  names;
  /** The TypeDefOrRef by which each name was met. */
  tokens = /* @__PURE__ */ new Map();
  methods = /* @__PURE__ */ new Map();
  simpleTypes = /* @__PURE__ */ new Map();
  specifications = /* @__PURE__ */ new Map();
  typesLeft = 0;
  /** Also reads the signature of a property. */
  method(blob) {
    let signature2 = this.methods.get(blob);
    if (!signature2) this.methods.set(blob, signature2 = this.readMethod(this.start(blob), 0));
    return signature2;
  }
  field(blob) {
    const cursor = this.start(blob);
    cursor.skip(1);
    return this.read(cursor, 0);
  }
  /** The type that a TypeDefOrRef stands for, taken to be a class where the token does not tell. */
  typeOf(token) {
    if (typeDefOrRef.table(token) !== "TypeSpec") return this.simpleType(Element.class, token);
    let slot = this.specifications.get(token);
    if (!slot) {
      slot = this.read(this.start(this.metadata.tables.TypeSpec.signature.at(typeDefOrRef.row(token))), 0);
      this.specifications.set(token, slot);
    }
    return slot;
  }
  nameOf(token) {
    const table = typeDefOrRef.table(token);
    if (table !== "TypeDef" && table !== "TypeRef")
      this.metadata.fail("a signature references something that is not a type");
    const name = (table === "TypeDef" ? this.names.defined : this.names.referenced).fullName(typeDefOrRef.row(token));
    this.tokens.set(name, token);
    return name;
  }
  start(blob) {
    this.typesLeft = largestSignature;
    return this.metadata.blob(blob);
  }
  readMethod(cursor, depth) {
    const header = cursor.byte();
    const convention = header & 15;
    const typeParameterCount = header & genericFlag ? cursor.compressed() : 0;
    const parameters = new Array(cursor.count());
    const result = this.read(cursor, depth);
    for (let index = 0; index < parameters.length; index++) parameters[index] = this.read(cursor, depth);
    const parameterList = (0, import_chunk_ZNGJ6ESA.parameterListInId)(parameters, convention === varargsConvention);
    return { convention, typeParameterCount, result, parameters, parameterList };
  }
  read(cursor, depth) {
    if (depth > deepestType) cursor.fail(`a signature nests types more than ${deepestType} deep`);
    if (--this.typesLeft < 0) cursor.fail(`a signature contains more than ${largestSignature} types`);
    const code = cursor.byte();
    switch (code) {
      case Element.class:
      case Element.valueType:
      case Element.typeParameter:
      case Element.methodParameter:
        return this.simpleType(code, cursor.compressed());
      case Element.generic:
        return this.readGeneric(cursor, depth + 1);
      case Element.vector:
        return this.read(cursor, depth + 1).derive("0", arrayOf);
      case Element.array:
        return this.read(cursor, depth + 1).derive(String(readRank(cursor)), arrayOf);
      case Element.pointer:
        return this.read(cursor, depth + 1).derive("pointer", pointerTo);
      case Element.byRef:
        return this.read(cursor, depth + 1).derive("reference", referenceTo);
      case Element.functionPointer:
        return new Slot(functionPointer(this.readMethod(cursor, depth + 1)));
      case Element.requiredModifier:
      case Element.optionalModifier:
        return this.readModified(cursor, code === Element.requiredModifier, depth + 1);
      default:
        return this.simpleType(code, 0);
    }
  }
  simpleType(code, operand) {
    const key = operand * 256 + code;
    let slot = this.simpleTypes.get(key);
    if (!slot) this.simpleTypes.set(key, slot = new Slot(this.simpleNode(code, operand)));
    return slot;
  }
  simpleNode(code, operand) {
    if (code === Element.class || code === Element.valueType)
      return named(this.nameOf(operand), code === Element.class);
    if (code === Element.typeParameter || code === Element.methodParameter) {
      const owner = code === Element.typeParameter ? "type" : "method";
      return { kind: "parameter", owner, index: operand, nullability: "oblivious" };
    }
    const name = primitiveNames.get(code) ?? this.metadata.fail(`a signature contains the unknown type code ${code}`);
    return named(name, code === Element.string || code === Element.object);
  }
  readGeneric(cursor, depth) {
    let slot = this.read(cursor, depth);
    if (slot.type.kind !== "named") cursor.fail("a signature has type arguments for a type that is not generic");
    for (let left = cursor.count(); left > 0; left--) slot = slot.derive(this.read(cursor, depth), withArgument);
    return slot;
  }
  readModified(cursor, required, depth) {
    const token = cursor.compressed();
    const modifier = typeDefOrRef.table(token) === "TypeSpec" ? "constructed type" : this.nameOf(token);
    return this.read(cursor, depth).derive(`${required} ${modifier}`, ({ type, byRef, keywordModifiers }) => {
      const keyword = keywordModifier.exec(modifier);
      if (keyword) return new Slot(type, byRef, [keyword[1] ?? keyword[2] ?? "", ...keywordModifiers]);
      return new Slot({ kind: "modified", element: type, modifier, required }, byRef, keywordModifiers);
    });
  }
};
function named(name, isReference, typeArguments = []) {
  return { kind: "named", name, arguments: typeArguments, nullability: isReference ? "oblivious" : void 0 };
}
function withArgument(generic, argument) {
  const { name, nullability, arguments: earlier } = generic.type;
  return new Slot(named(name, nullability !== void 0, earlier.concat(argument.type)));
}
function arrayOf({ type }, rank) {
  return new Slot({ kind: "array", element: type, rank: Number(rank), nullability: "oblivious" });
}
function pointerTo({ type }) {
  return new Slot({ kind: "pointer", element: type });
}
function referenceTo({ type, keywordModifiers }) {
  return new Slot(type, true, keywordModifiers);
}
function readRank(cursor) {
  const rank = cursor.compressed();
  if (rank < 1 || rank > 32) cursor.fail(`an array has ${rank} dimensions`);
  for (let sizes = cursor.count(); sizes > 0; sizes--) cursor.compressed();
  for (let bounds = cursor.count(); bounds > 0; bounds--) cursor.compressed();
  return rank;
}
function functionPointer({ convention, result, parameters }) {
  const extras = result.keywordModifiers.filter((name) => name.startsWith("CallConv"));
  const builtIn = unmanagedConventions[convention];
  const names = builtIn ? [builtIn] : extras.map((name) => name.slice("CallConv".length));
  const withRef = (slot, isResult) => slot.byRef ? { kind: "ref", element: slot.type, ref: refKindByModifiers(slot, isResult) } : slot.type;
  return {
    kind: "function",
    convention: convention === 0 ? "" : names.length > 0 ? `unmanaged[${names.join(", ")}]` : "unmanaged",
    types: [...parameters.map((slot) => withRef(slot, false)), withRef(result, true)]
  };
}
function refKindByModifiers({ keywordModifiers }, isResult) {
  if (keywordModifiers.includes("OutAttribute")) return "out";
  if (keywordModifiers.includes("RequiresLocationAttribute")) return "ref readonly";
  if (keywordModifiers.includes("InAttribute")) return isResult ? "ref readonly" : "in";
  return "ref";
}
var objectMethods = /* @__PURE__ */ new Set(["ToString", "GetHashCode", "Finalize", "Equals(System.Object)"]);
var longestAncestry = 1e3;
var isFSharp = perModule(
  ({ name, names }) => name === "FSharp.Core" || names.majorVersionOf("FSharp.Core") !== void 0
);
function reusesBaseSlot(type, method) {
  const { module: module2 } = type;
  if (!isFSharp(module2)) return true;
  const { name, signature: signature2 } = module2.tables.MethodDef;
  const key = module2.metadata.string(name.at(method)) + module2.signatures.method(signature2.at(method)).parameterList;
  if (objectMethods.has(key)) return true;
  const { found, isWhole } = ancestry(type);
  const slot = slotName(module2, method);
  return !isWhole || found.slice(1).some((base) => virtualMethods(base).some((row) => slotName(base.module, row) === slot));
}
function hasHiddenAbstract(type) {
  const implemented = /* @__PURE__ */ new Set();
  for (const definition of ancestry(type).found) {
    const { tables, surface } = definition.module;
    if (!(tables.TypeDef.flags.at(definition.row) & TypeFlags.abstract)) break;
    const hidden = virtualMethods(definition).filter((row) => {
      const access = tables.MethodDef.flags.at(row) & MethodFlags.access;
      return access > 1 && !surface.visibilities(false)[access];
    });
    const isAbstract = (row) => (tables.MethodDef.flags.at(row) & MethodFlags.abstract) !== 0;
    if (hidden.some((row) => isAbstract(row) && !implemented.has(slotName(definition.module, row)))) return true;
    for (const row of hidden) implemented.add(slotName(definition.module, row));
  }
  return false;
}
function ancestry(type) {
  const found = [type];
  for (let base = type.module.resolveBase(type.row); base !== void 0; base = base.module.resolveBase(base.row)) {
    if (!isFound(base)) return { found, isWhole: false };
    if (found.push(base) > longestAncestry) type.module.metadata.fail("a class derives from itself");
  }
  return { found, isWhole: true };
}
function virtualMethods({ module: module2, row: type }) {
  const rows = [];
  for (let { start: row, end } = module2.metadata.methodsOf(type); row < end; row++) {
    if (module2.tables.MethodDef.flags.at(row) & MethodFlags.virtual) rows.push(row);
  }
  return rows;
}
function slotName({ metadata, tables, signatures }, method) {
  const { parameters, typeParameterCount } = signatures.method(tables.MethodDef.signature.at(method));
  return `${metadata.string(tables.MethodDef.name.at(method))} ${typeParameterCount} ${parameters.length}`;
}
var attributeOwner = hasCustomAttribute.of("Param");
var constantOwner = hasConstant.of("Param");
var fieldConstantOwner = hasConstant.of("Field");
function parameterRows({ metadata, tables }, method, count) {
  const rows = [];
  const { start, end } = metadata.parametersOf(method);
  for (let row = start; row < end && row <= start + count; row++) {
    const position = tables.Param.sequence.at(row);
    if (position <= count) rows[position] = row;
  }
  return rows;
}
function attributesOfParameter(module2, row) {
  return row ? module2.attributes.of(attributeOwner(row)) : noAttributes;
}
function readParameter({ module: module2, texts }, slot, row, scope) {
  const { metadata, tables } = module2;
  const decoded = attributesOfParameter(module2, row);
  const flags = row ? tables.Param.flags.at(row) : 0;
  const name = row ? metadata.string(tables.Param.name.at(row)) : "";
  const parameter = { name, type: texts.of(slot, decoded, scope) };
  if (slot.byRef) parameter.ref = refKindOf(flags, decoded);
  if (decoded.params) parameter.params = true;
  if (decoded.scoped) parameter.scoped = true;
  if (row && flags & ParamFlags.optional) {
    parameter.optional = true;
    const value = flags & ParamFlags.hasDefault ? constantOf(metadata, constantOwner(row)) : decoded.constant;
    if (value !== void 0) parameter.default = value;
    const valueName = value && value !== "null" ? enumMemberName(module2, slot.type, value) : void 0;
    if (valueName) parameter.defaultName = valueName;
  }
  if (decoded.attributes) parameter.attributes = decoded.attributes;
  return parameter;
}
function refKindOf(flags, decoded) {
  if ((flags & (ParamFlags.in | ParamFlags.out)) === ParamFlags.out) return "out";
  return decoded.requiresLocation ? "ref readonly" : decoded.readonly ? "in" : "ref";
}
var enumNamesOf = perModule(() => /* @__PURE__ */ new Map());
function enumMemberName(module2, type, value) {
  const enumeration = type.kind === "named" && type.name === "System.Nullable`1" ? type.arguments[0] : type;
  const row = enumeration?.kind === "named" ? module2.ownRow(enumeration.name) : 0;
  if (row === 0 || module2.baseName(row) !== "System.Enum") return void 0;
  let names = enumNamesOf(module2).get(row);
  if (!names) enumNamesOf(module2).set(row, names = namesByValue(module2, row));
  return names.get(value);
}
function namesByValue({ metadata, tables }, enumeration) {
  const names = /* @__PURE__ */ new Map();
  for (let { start: row, end } = metadata.fieldsOf(enumeration); row < end; row++) {
    if (!(tables.Field.flags.at(row) & FieldFlags.literal)) continue;
    const value = constantOf(metadata, fieldConstantOwner(row));
    const name = metadata.string(tables.Field.name.at(row));
    if (name <= (names.get(value) ?? name)) names.set(value, name);
  }
  return names;
}
var byCode = ["oblivious", "not-null", "nullable"];
var itemsBeforeRest = 7;
var TypeTexts = class {
  /** Most types have one nullability throughout, whatever other attributes come with them. */
  byCode = byCode.map(() => /* @__PURE__ */ new Map());
  byAttributes = /* @__PURE__ */ new Map();
  of(slot, decoded, scope) {
    const known = this.knownFor(decoded, scope);
    let text = known?.get(slot);
    if (text !== void 0) return text;
    text = (0, import_chunk_ZNGJ6ESA.formatType)(annotatedType(slot, decoded, scope));
    known?.set(slot, text);
    return text;
  }
  knownFor(decoded, scope) {
    if (scope.typeStructs.length > 0 || scope.methodStructs.length > 0) return void 0;
    const { nullable = scope.context } = decoded;
    if (typeof nullable === "number") return decoded.dynamic || decoded.tupleNames ? void 0 : this.byCode[nullable];
    let known = this.byAttributes.get(decoded);
    if (!known) this.byAttributes.set(decoded, known = /* @__PURE__ */ new Map());
    return known;
  }
};
function annotatedType(slot, decoded, scope) {
  return new Annotator(decoded, scope, slot.keywordModifiers.length + Number(slot.byRef)).visit(slot.type);
}
var Annotator = class {
  constructor(decoded, scope, dynamicAt) {
    this.decoded = decoded;
    this.scope = scope;
    this.dynamicAt = dynamicAt;
  }
  decoded;
  scope;
  dynamicAt;
  nullableAt = 0;
  nameAt = 0;
  visit(node, restNames) {
    const { dynamic } = this.decoded;
    const isDynamic = dynamic === "all" || (dynamic?.[this.dynamicAt++] ?? false);
    switch (node.kind) {
      case "named":
        return this.visitNamed(node, isDynamic, restNames);
      case "parameter": {
        const structs = node.owner === "type" ? this.scope.typeStructs : this.scope.methodStructs;
        const nullability = this.nextNullability();
        const { kind, owner, index } = node;
        return { kind, owner, index, nullability: structs.includes(index) ? void 0 : nullability };
      }
      case "array": {
        const nullability = this.nextNullability();
        return { kind: "array", element: this.visit(node.element), rank: node.rank, nullability };
      }
      case "function": {
        this.nextNullability();
        const result = node.types.slice(-1).map((type) => this.visit(type));
        return { ...node, types: [...node.types.slice(0, -1).map((type) => this.visit(type)), ...result] };
      }
      default:
        if (node.kind === "pointer") this.nextNullability();
        return (0, import_chunk_ZNGJ6ESA.mapChildren)(node, (child) => this.visit(child));
    }
  }
  visitNamed(node, isDynamic, restNames) {
    const isReference = node.nullability !== void 0;
    const takesPlace = isReference || node.arguments.length > 0 && node.name !== "System.Nullable`1";
    const nullability = takesPlace ? this.nextNullability() : void 0;
    const ownNames = this.nextNames(node);
    const names = restNames ?? ownNames;
    const result = {
      kind: "named",
      name: isDynamic && node.name === "System.Object" ? "dynamic" : node.name,
      arguments: node.arguments.length === 0 ? node.arguments : node.arguments.map(
        (argument, index) => this.visit(argument, index === itemsBeforeRest ? names?.slice(itemsBeforeRest) : void 0)
      ),
      nullability: isReference ? nullability : void 0
    };
    if (names && isTuple(node)) result.elementNames = names.slice(0, itemsBeforeRest);
    return result;
  }
  nextNullability() {
    const { nullable = this.scope.context } = this.decoded;
    return byCode[typeof nullable === "number" ? nullable : nullable[this.nullableAt++] ?? 0] ?? "oblivious";
  }
  /** A long tuple lists all its names at once; the tuple that holds its rest then has places of its own, all empty. */
  nextNames(node) {
    if (!this.decoded.tupleNames || !isTuple(node)) return void 0;
    return this.decoded.tupleNames.slice(this.nameAt, this.nameAt += tupleLength(node));
  }
};
function isTuple(node) {
  return node.kind === "named" && node.name.startsWith("System.ValueTuple`");
}
function tupleLength(tuple) {
  const rest = tuple.arguments[itemsBeforeRest];
  if (!rest) return tuple.arguments.length;
  return isTuple(rest) ? itemsBeforeRest + tupleLength(rest) : 0;
}
var typeTextsOf = perModule(() => new TypeTexts());
var parameterOwner = hasCustomAttribute.of("GenericParam");
var constraintOwner = hasCustomAttribute.of("GenericParamConstraint");
function structPositions(module2, { start, end }) {
  const positions = [];
  for (let row = start; row < end; row++) {
    if (module2.tables.GenericParam.flags.at(row) & GenericParamFlags.struct) positions.push(row - start);
  }
  return positions;
}
function readTypeParameters(module2, { start, end }, scope) {
  return Array.from({ length: end - start }, (_, index) => readTypeParameter(module2, start + index, scope));
}
function readTypeParameter(module2, row, scope) {
  const { GenericParam } = module2.tables;
  const flags = GenericParam.flags.at(row);
  const decoded = module2.attributes.of(parameterOwner(row));
  const isStruct = (flags & GenericParamFlags.struct) !== 0;
  const parameter = { name: module2.metadata.string(GenericParam.name.at(row)) };
  if (flags & GenericParamFlags.covariant) parameter.variance = "out";
  if (flags & GenericParamFlags.contravariant) parameter.variance = "in";
  const constraint = primaryConstraint(flags, decoded, scope);
  if (constraint) parameter.constraint = constraint;
  const types = constraintTypes(module2, row, scope, isStruct);
  if (types.length > 0) parameter.types = types;
  if (flags & GenericParamFlags.new && !isStruct) parameter.new = true;
  if (flags & GenericParamFlags.allowsRefStruct) parameter.allowsRefStruct = true;
  if (decoded.attributes) parameter.attributes = decoded.attributes;
  return parameter;
}
function primaryConstraint(flags, decoded, scope) {
  if (decoded.unmanaged) return "unmanaged";
  if (flags & GenericParamFlags.struct) return "struct";
  const code = typeof decoded.nullable === "number" ? decoded.nullable : scope.context;
  if (flags & GenericParamFlags.class) return code === 1 ? "class" : code === 2 ? "class?" : "class~";
  return code === 1 ? "notnull" : void 0;
}
function constraintTypes(module2, parameter, scope, isStruct) {
  const { owner, type: typeColumn } = module2.tables.GenericParamConstraint;
  const types = [];
  for (let { start: row, end } = owner.findAll(parameter); row < end; row++) {
    const slot = module2.signatures.typeOf(typeColumn.at(row));
    const name = slot.type.kind === "named" && slot.type.name;
    if (name === "System.Object" || isStruct && name === "System.ValueType") continue;
    types.push(typeTextsOf(module2).of(slot, module2.attributes.of(constraintOwner(row)), scope));
  }
  return types.sort(import_chunk_WZGND2K7.compareText);
}
var attributeOwner2 = hasCustomAttribute.of("MethodDef");
var genericOwner = typeOrMethodDef.of("MethodDef");
function attributesOfMethod(module2, row) {
  return module2.attributes.of(attributeOwner2(row));
}
function scopeWithin(scope, { nullableContext: context }) {
  return context === void 0 ? scope : { context, typeStructs: scope.typeStructs, methodStructs: scope.methodStructs };
}
function readMethod(owner, row, name, visibility) {
  const { module: module2 } = owner;
  const { MethodDef, GenericParam } = module2.tables;
  const signature2 = module2.signatures.method(MethodDef.signature.at(row));
  const decoded = attributesOfMethod(module2, row);
  const generics = signature2.typeParameterCount > 0 ? GenericParam.owner.findAll(genericOwner(row)) : void 0;
  let scope = scopeWithin(owner.scope, decoded);
  if (generics) scope = { ...scope, methodStructs: structPositions(module2, generics) };
  const rows = parameterRows(module2, row, signature2.parameters.length);
  const resultAttributes = attributesOfParameter(module2, rows[0]);
  const type = owner.texts.of(signature2.result, resultAttributes, scope);
  const member = { kind: name === ".ctor" ? "constructor" : "method", name, key: name, visibility, type };
  if (signature2.parameters.length > 0) {
    member.parameters = signature2.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
    if (decoded.extension && member.parameters[0]) member.parameters[0].this = true;
  }
  setInheritance(owner, member, row, decoded);
  setRefKind(member, signature2.result, resultAttributes);
  if (generics) member.typeParameters = readTypeParameters(module2, generics, scope);
  if (MethodDef.flags.at(row) & MethodFlags.specialName && name.startsWith("op_")) member.operator = true;
  if (decoded.readonly) member.readonly = true;
  if (signature2.convention === varargsConvention) member.varargs = true;
  if (resultAttributes.attributes) member.returnAttributes = resultAttributes.attributes;
  annotate(member, decoded);
  setLocation(owner, member, row);
  member.key = (0, import_chunk_ZNGJ6ESA.keyWithParameters)(member, signature2.parameterList);
  return member;
}
function setInheritance(owner, member, method, decoded) {
  const flags = owner.module.tables.MethodDef.flags.at(method);
  if (flags & MethodFlags.static) member.static = true;
  if (flags & MethodFlags.abstract) member.abstract = true;
  if (!(flags & MethodFlags.virtual)) return;
  const mayOverride = owner.type.kind !== "interface" && !(flags & MethodFlags.newSlot);
  const overrides = decoded.covariant || mayOverride && reusesBaseSlot(owner, method);
  if (overrides) member.override = true;
  if (!(flags & MethodFlags.final)) member.virtual = true;
}
function setRefKind(member, slot, decoded) {
  if (slot.byRef)
    member.ref = decoded.readonly || slot.keywordModifiers.includes("InAttribute") ? "ref readonly" : "ref";
}
function setLocation({ locate }, member, method) {
  const location = locate?.(method);
  if (location) member.location ??= location;
}
var propertyOwner = hasCustomAttribute.of("Property");
var eventOwner = hasCustomAttribute.of("Event");
var propertySemantics = hasSemantics.of("Property");
var eventSemantics = hasSemantics.of("Event");
function accessorRows({ tables }, member, all) {
  const { owner, role, method } = tables.MethodSemantics;
  const rows = { getter: 0, setter: 0 };
  for (let row = owner.find(member); row !== 0 && owner.holds(row, member); row++) {
    all.add(method.at(row));
    if (role.at(row) & (AccessorRole.getter | AccessorRole.adder)) rows.getter = method.at(row);
    if (role.at(row) & (AccessorRole.setter | AccessorRole.remover)) rows.setter = method.at(row);
  }
  return rows;
}
function accessOf({ module: module2 }, method) {
  return method && module2.tables.MethodDef.flags.at(method) & MethodFlags.access;
}
function mostVisible(owner, { getter, setter }) {
  return accessOf(owner, setter) > accessOf(owner, getter) ? setter : getter;
}
function readProperty(owner, row, accessors) {
  const { module: module2 } = owner;
  const main = mostVisible(owner, accessors);
  const visibility = owner.visibilities[accessOf(owner, main)];
  if (!visibility) return void 0;
  const name = module2.metadata.string(module2.tables.Property.name.at(row));
  const signature2 = module2.signatures.method(module2.tables.Property.signature.at(row));
  const decoded = module2.attributes.of(propertyOwner(row));
  const mainAttributes = attributesOfMethod(module2, main);
  const type = owner.texts.of(signature2.result, decoded, owner.scope);
  const member = { kind: "property", name, key: name, visibility, type };
  const count = signature2.parameters.length;
  if (count > 0) {
    const rows = parameterRows(module2, main, count + 1);
    const scope = scopeWithin(owner.scope, mainAttributes);
    member.parameters = signature2.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
  }
  const getter = readAccessor(owner, member, accessors.getter, 0);
  const setter = readAccessor(owner, member, accessors.setter, count + 1);
  if (getter) member.getter = getter;
  if (setter) member.setter = setter;
  setInheritance(owner, member, main, mainAttributes);
  setRefKind(member, signature2.result, decoded);
  if (decoded.required) member.required = true;
  annotate(member, decoded);
  member.key = (0, import_chunk_ZNGJ6ESA.keyWithParameters)(member, signature2.parameterList);
  return member;
}
var plainAccessor = { visibility: "public" };
function readAccessor(owner, property, method, valuePosition) {
  const { module: module2 } = owner;
  const visibility = owner.visibilities[accessOf(owner, method)];
  if (!visibility) return void 0;
  annotate(property, attributesOfParameter(module2, parameterRows(module2, method, valuePosition)[valuePosition]));
  setLocation(owner, property, method);
  const decoded = attributesOfMethod(module2, method);
  const signature2 = valuePosition > 0 && module2.signatures.method(module2.tables.MethodDef.signature.at(method));
  const isInit = signature2 && signature2.result.keywordModifiers.includes("IsExternalInit");
  if (visibility === "public" && !isInit && !decoded.attributes && !decoded.obsolete && !decoded.experimental) {
    return plainAccessor;
  }
  const accessor = isInit ? { visibility, init: true } : { visibility };
  annotate(accessor, decoded);
  return accessor;
}
function readEvent(owner, row, accessors) {
  const { module: module2 } = owner;
  const main = mostVisible(owner, accessors);
  const visibility = owner.visibilities[accessOf(owner, main)];
  if (!visibility) return void 0;
  const name = module2.metadata.string(module2.tables.Event.name.at(row));
  const decoded = module2.attributes.of(eventOwner(row));
  const type = owner.texts.of(module2.signatures.typeOf(module2.tables.Event.type.at(row)), decoded, owner.scope);
  const member = { kind: "event", name, key: (0, import_chunk_ZNGJ6ESA.keyWithParameters)({ name, type }, ""), visibility, type };
  setInheritance(owner, member, main, attributesOfMethod(module2, main));
  annotate(member, decoded);
  setLocation(owner, member, main);
  return member;
}
var propertyOwner2 = hasCustomAttribute.of("Property");
function completeExtensionMembers(owner, ownerAt2) {
  const { names } = owner.module;
  const groups = names.nestedIn(owner.row).filter((row) => names.defined.simpleName(row).startsWith("<G>$"));
  if (groups.length === 0) return;
  const methods = new Map(owner.type.members.map((member) => [member.key, member]));
  const all = groups.flatMap((row) => {
    const blocks = new Map(names.nestedIn(row).map((it) => [names.defined.simpleName(it), blockOf(ownerAt2(it))]));
    completeGroup(ownerAt2(row), blocks, methods);
    return [...blocks.values()].flatMap((block) => block ?? []);
  });
  if (owner.module.surface.forSource) owner.type.source = { extensionBlocks: all };
}
function completeGroup(group, blocks, methods) {
  const { module: module2 } = group;
  const { MethodDef } = module2.tables;
  const properties = propertyAttributesByAccessor(group);
  for (let { start: row, end } = module2.metadata.methodsOf(group.row); row < end; row++) {
    const block = blocks.get(attributesOfMethod(module2, row).extensionMarker ?? "");
    if (!block) continue;
    const stub = readMethod(group, row, module2.metadata.string(MethodDef.name.at(row)), "public");
    const signature2 = asStaticMethod(stub, block);
    const method = methods.get((0, import_chunk_ZNGJ6ESA.memberKey)(signature2));
    if (!method) continue;
    block.methods.push(method.key);
    takeAnnotations(method, signature2);
    const property = properties.get(row);
    if (property) annotate(method, property);
    const kind = property ? "property" : MethodDef.flags.at(row) & MethodFlags.specialName ? "operator" : "method";
    const extension = { kind, receiver: inMethod(block.receiver.type, block) };
    if (stub.static) method.extension = { ...extension, static: true };
    else if (kind !== "method") method.extension = extension;
  }
}
function blockOf(marker) {
  const { start, end } = marker.module.metadata.methodsOf(marker.row);
  const receiver = start < end ? readMethod(marker, start, "", "public").parameters?.[0] : void 0;
  return receiver && { receiver, typeParameters: marker.type.typeParameters ?? [], methods: [] };
}
function propertyAttributesByAccessor({ module: module2, row: type }) {
  const decoded = /* @__PURE__ */ new Map();
  for (let { start: row, end } = module2.metadata.propertiesOf(type); row < end; row++) {
    const accessors = /* @__PURE__ */ new Set();
    accessorRows(module2, propertySemantics(row), accessors);
    for (const accessor of accessors) decoded.set(accessor, module2.attributes.of(propertyOwner2(row)));
  }
  return decoded;
}
function asStaticMethod(stub, block) {
  const parameters = [...stub.static ? [] : [block.receiver], ...stub.parameters ?? []];
  const typeParameters = [...block.typeParameters, ...stub.typeParameters ?? []].map(
    (parameter) => parameter.types ? { ...parameter, types: parameter.types.map((type) => inMethod(type, block)).sort() } : parameter
  );
  return {
    name: stub.name,
    type: inMethod(stub.type, block),
    parameters: parameters.map((parameter) => ({ ...parameter, type: inMethod(parameter.type, block) })),
    typeParameters: typeParameters.length > 0 ? typeParameters : void 0
  };
}
function takeAnnotations(method, { type, parameters, typeParameters }) {
  method.type = type;
  if (typeParameters) method.typeParameters = typeParameters;
  method.parameters?.forEach((parameter, index) => parameter.type = parameters?.[index]?.type ?? parameter.type);
}
function inMethod(type, { typeParameters }) {
  const move = (node) => {
    if (node.kind !== "parameter") return (0, import_chunk_ZNGJ6ESA.mapChildren)(node, move);
    return { ...node, owner: "method", index: node.index + (node.owner === "type" ? 0 : typeParameters.length) };
  };
  return (0, import_chunk_ZNGJ6ESA.formatType)(move((0, import_chunk_ZNGJ6ESA.parseType)(type)));
}
var attributeOwner3 = hasCustomAttribute.of("Field");
var constantOwner2 = hasConstant.of("Field");
function readField(owner, row) {
  const { module: module2 } = owner;
  const { Field, FieldLayout } = module2.tables;
  const flags = Field.flags.at(row);
  const visibility = owner.visibilities[flags & FieldFlags.access];
  if (!visibility || flags & FieldFlags.runtimeSpecialName) return void 0;
  const name = module2.metadata.string(Field.name.at(row));
  const slot = module2.signatures.field(Field.signature.at(row));
  const decoded = module2.attributes.of(attributeOwner3(row));
  const type = owner.texts.of(slot, decoded, owner.scope);
  const member = { kind: "field", name, key: (0, import_chunk_ZNGJ6ESA.keyWithParameters)({ name, type }, ""), visibility, type };
  if (flags & FieldFlags.static) member.static = true;
  const value = flags & FieldFlags.literal ? constantOf(module2.metadata, constantOwner2(row)) : decoded.constant;
  if (value !== void 0) {
    member.value = value;
  } else if (flags & FieldFlags.initOnly) {
    member.readonly = true;
    if (isMutableStruct(module2, slot.type)) member.mutableStruct = true;
  }
  if (slot.byRef) member.ref = decoded.readonly ? "ref readonly" : "ref";
  if (slot.keywordModifiers.includes("IsVolatile")) member.volatile = true;
  if (decoded.required) member.required = true;
  annotate(member, decoded);
  if (flags & FieldFlags.notSerialized) addFlagAttribute(module2, member, "System.NonSerializedAttribute");
  const layout = FieldLayout.owner.find(row);
  if (layout) {
    const offset = String(FieldLayout.offset.at(layout));
    addFlagAttribute(module2, member, "System.Runtime.InteropServices.FieldOffsetAttribute", [offset]);
  }
  return member;
}
var impliedByRecord = /* @__PURE__ */ new Set(["EqualityContract", "PrintMembers"]);
var namesMembers = /^System\.Diagnostics\.CodeAnalysis\.MemberNotNull(When)?Attribute$/;
var privateAccess = 1;
function readMembers(owner) {
  const { module: module2, type } = owner;
  const members = [];
  const accept = (member, method = 0) => {
    if (!member) return;
    if (showsRecord(owner, member, method)) type.record = true;
    if (!generatedMemberName.test(member.name) && !isFinalizer(member)) members.push(member);
  };
  if (type.kind !== "delegate") {
    for (let { start: row, end } = module2.metadata.fieldsOf(owner.row); row < end; row++) accept(readField(owner, row));
  }
  readMethodsAndAccessors(owner, accept);
  if (type.kind === "delegate") return members.filter(({ name }) => name === "Invoke").map(asPlainMethod);
  dropHiddenNames(members);
  return type.record ? members.filter(({ name }) => !impliedByRecord.has(name)).map(asInAnyRecord) : members;
}
function asInAnyRecord(member) {
  if (member.name === "ToString" || member.name === "Deconstruct") delete member.readonly;
  return member;
}
function readMethodsAndAccessors(owner, accept) {
  const { module: module2, row: type } = owner;
  const { metadata } = module2;
  const accessors = /* @__PURE__ */ new Set();
  for (let { start: row, end } = metadata.propertiesOf(type); row < end; row++) {
    const rows = accessorRows(module2, propertySemantics(row), accessors);
    accept(readProperty(owner, row, rows), rows.getter || rows.setter);
  }
  for (let { start: row, end } = metadata.eventsOf(type); row < end; row++) {
    const rows = accessorRows(module2, eventSemantics(row), accessors);
    accept(readEvent(owner, row, rows), rows.getter || rows.setter);
  }
  const { flags, name } = module2.tables.MethodDef;
  for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
    const visibility = owner.visibilities[flags.at(row) & MethodFlags.access];
    if (!visibility || accessors.has(row)) continue;
    const text = metadata.string(name.at(row));
    if (text !== ".cctor") accept(readMethod(owner, row, text, visibility), row);
  }
}
function showsRecord({ module: module2, type }, { name }, method) {
  if (type.kind !== "struct") return name === "<Clone>$";
  return name === "op_Equality" && method !== 0 && attributesOfMethod(module2, method).generated === true;
}
function isFinalizer({ key, override }) {
  return override === true && key === "Finalize";
}
function asPlainMethod({ virtual, override, ...invoke }) {
  return invoke;
}
function dropHiddenNames(members) {
  const isVisible2 = (text) => !text.startsWith('"') || members.some(({ name }) => text === `"${name}"`);
  const clean = (target) => {
    if (!target?.attributes?.some(({ type }) => namesMembers.test(type))) return;
    target.attributes = target.attributes.flatMap((attribute) => {
      if (!namesMembers.test(attribute.type)) return attribute;
      const kept = attribute.arguments?.flatMap((text) => text.replace(/^(\[|new [^{]*\{ )|(\]| \})$/g, "").split(", ")).filter(isVisible2);
      return kept?.some((text) => text.startsWith('"')) ? { type: attribute.type, arguments: kept } : [];
    });
    if (target.attributes.length === 0) delete target.attributes;
  };
  for (const member of members) {
    if (!member.attributes && member.kind !== "property") continue;
    clean(member);
    clean(member.getter);
    clean(member.setter);
  }
}
function readExplicitMembers(owner) {
  const { module: module2 } = owner;
  const { owner: ownerColumn, body, declaration } = module2.tables.MethodImpl;
  const declarations = /* @__PURE__ */ new Map();
  for (let { start: row, end } = ownerColumn.findAll(owner.row); row < end; row++) {
    declarations.set(methodDefOrRef.row(body.at(row)), declaration.at(row));
  }
  if (declarations.size === 0) return [];
  const members = [];
  const visibilities = Object.assign([], { [privateAccess]: "private" });
  readMethodsAndAccessors({ ...owner, visibilities }, (member, method) => {
    const token = declarations.get(method);
    if (!member || token === void 0) return;
    const target = methodTarget(module2, methodDefOrRef.table(token), methodDefOrRef.row(token));
    const ownRow = target.owner.kind === "named" ? module2.ownRow(target.owner.name) : 0;
    if (ownRow !== 0 && !module2.visibilityOf(ownRow)) return;
    member.name = member.kind === "method" ? target.name : target.name.slice(target.name.indexOf("_") + 1);
    if (member.static && member.name.startsWith("op_")) member.operator = true;
    members.push({ ...member, key: (0, import_chunk_ZNGJ6ESA.memberKey)(member), implements: (0, import_chunk_ZNGJ6ESA.eraseType)((0, import_chunk_ZNGJ6ESA.formatType)(target.owner)) });
  });
  return members;
}
var publicAccess = 6;
function addTypeDetail(owner, isVisibleInterface2) {
  const { module: module2, type } = owner;
  if (type.kind === "enum" || type.kind === "delegate") return;
  const detail = { ...type.source, baseConstructor: baseConstructor(owner) };
  const { name, flags } = module2.tables.MethodDef;
  for (let { start: row, end } = module2.metadata.methodsOf(owner.row); row < end; row++) {
    const isOverride = (flags.at(row) & (MethodFlags.virtual | MethodFlags.newSlot)) === MethodFlags.virtual;
    if (isOverride && type.kind === "class" && module2.metadata.string(name.at(row)) === "Finalize")
      detail.finalizer = true;
  }
  if (type.kind === "struct") {
    const hidden = instanceFields(owner).filter(({ access, slot }) => !owner.visibilities[access] && !slot.byRef);
    detail.heldParameters = (0, import_chunk_ZK5EV5ZG.unique)(hidden.flatMap(({ slot }) => parametersHeldBy(slot.type))).sort();
  }
  type.source = detail;
  if (type.kind !== "interface") type.explicitMembers = explicitImplementations(owner, isVisibleInterface2);
}
function parametersHeldBy(type) {
  if (type.kind === "parameter") return [type.index];
  return type.kind === "named" && !type.nullability ? type.arguments.flatMap(parametersHeldBy) : [];
}
var calledConstructors = perModule((module2) => {
  const { rows, name, owner } = module2.tables.MemberRef;
  const constructors = Array.from({ length: rows }, (_, index) => index + 1).filter(
    (row) => module2.metadata.string(name.at(row)) === ".ctor" && memberRefParent.table(owner.at(row)) !== "MethodDef"
  ).map((row) => methodTarget(module2, "MemberRef", row));
  return (0, import_chunk_ZK5EV5ZG.groupBy)(constructors, ({ owner: owner2 }) => owner2.kind === "named" && owner2.name);
});
function baseConstructor({ module: module2, type }) {
  const base = type.base && (0, import_chunk_ZNGJ6ESA.splitType)(type.base);
  const called = base ? calledConstructors(module2).get(base.name) : void 0;
  const lists = called?.map(({ signature: signature2 }) => signature2.parameters).filter((list) => !list.some(({ byRef }) => byRef));
  const shortest = lists?.sort((left, right) => left.length - right.length)[0];
  return base && shortest ? shortest.map((slot) => ({ name: "", type: (0, import_chunk_ZNGJ6ESA.substituteType)((0, import_chunk_ZNGJ6ESA.formatType)(slot.type), base.arguments) })) : void 0;
}
function explicitImplementations(owner, isVisibleInterface2) {
  const { module: module2, type } = owner;
  const { MethodImpl, MethodDef } = module2.tables;
  const members = /* @__PURE__ */ new Map();
  for (let { start: row, end } = MethodImpl.owner.findAll(owner.row); row < end; row++) {
    const [body, declaration] = [MethodImpl.body.at(row), MethodImpl.declaration.at(row)];
    if (methodDefOrRef.table(body) !== "MethodDef") continue;
    const method = methodDefOrRef.row(body);
    const target = methodTarget(module2, methodDefOrRef.table(declaration), methodDefOrRef.row(declaration));
    const key = (0, import_chunk_ZNGJ6ESA.eraseType)((0, import_chunk_ZNGJ6ESA.formatType)(target.owner));
    const listed = type.interfaces?.find((each) => (0, import_chunk_TYVCK45N.erased)(each) === key);
    const keepsName = module2.metadata.string(MethodDef.name.at(method)) === target.name;
    const isPublic = (MethodDef.flags.at(method) & MethodFlags.access) === publicAccess;
    if (keepsName && (isPublic || !listed) || !isVisibleInterface2(target.owner)) continue;
    const read = readMethod(owner, method, target.name, "private");
    const isInit = module2.signatures.method(MethodDef.signature.at(method)).result.keywordModifiers.includes("IsExternalInit");
    const member = { ...asDeclared(read, isInit), implements: listed ?? key };
    const id = `${key} ${member.kind} ${(0, import_chunk_ZNGJ6ESA.memberKey)(member)}`;
    members.set(id, { ...members.get(id), ...member, key: (0, import_chunk_ZNGJ6ESA.memberKey)(member) });
  }
  return [...members.values()];
}
function asDeclared({ name, type, ref, typeParameters, static: isStatic, ...method }, isInit) {
  const parameters = method.parameters?.map(({ name: name2, type: type2, ref: ref2, scoped }) => ({ name: name2, type: type2, ref: ref2, scoped }));
  const common = { key: name, visibility: "private", static: isStatic };
  const [, role, property = ""] = !typeParameters && /^(get|set|add|remove)_(.+)/.exec(name) || [];
  const returnsNothing = type === "System.Void";
  const value = returnsNothing ? parameters?.at(-1) : void 0;
  const accessor = { visibility: "private" };
  if (role === "get" && !returnsNothing)
    return { ...common, kind: "property", name: property, type, ref, parameters, getter: accessor };
  if (role === "set" && value) {
    const indices = parameters?.[1] && parameters.slice(0, -1);
    const setter = isInit ? { ...accessor, init: true } : accessor;
    return { ...common, kind: "property", name: property, type: value.type, parameters: indices, setter };
  }
  if (role && role !== "get" && value) return { ...common, kind: "event", name: property, type: value.type };
  const operator = name.startsWith("op_") && (isStatic ?? name.endsWith("Assignment")) ? true : void 0;
  const attributes = method.attributes?.filter((attribute) => attribute.type.endsWith(".UnscopedRefAttribute"));
  return { ...common, kind: "method", name, type, ref, parameters, typeParameters, operator, attributes };
}
var genericOwner2 = typeOrMethodDef.of("TypeDef");
var interfaceOwner = hasCustomAttribute.of("InterfaceImpl");
var interop = "System.Runtime.InteropServices";
function readType({ module: module2, row }, sources) {
  const owner = ownerAt(module2, row, sources);
  const { type } = owner;
  const decoded = module2.attributes.ofType(row);
  annotate(type, decoded);
  addFlagAttributes(owner);
  if (type.kind !== "enum" && type.kind !== "delegate") readSupertypes(owner, decoded);
  type.members = readMembers(owner);
  switch (type.kind) {
    case "class":
      completeClass(owner, decoded);
      break;
    case "struct":
      completeStruct(owner, decoded);
      break;
    case "interface":
      completeInterface(owner);
      break;
    case "enum":
      type.underlying = underlyingTypeName(owner) ?? module2.metadata.fail(`the enum ${type.name} has no underlying type`);
  }
  if (module2.surface.forSource) addTypeDetail(owner, (candidate) => isVisibleInterface(module2, candidate));
  const location = sources?.ofType(row);
  if (location) type.location = location;
  return type;
}
function readOutline({ module: module2, row }) {
  const owner = ownerAt(module2, row);
  const { type } = owner;
  const decoded = module2.attributes.ofType(row);
  if (type.kind !== "enum" && type.kind !== "delegate") readSupertypes(owner, decoded);
  if (type.kind === "class" && module2.tables.TypeDef.flags.at(row) & TypeFlags.sealed) type.sealed = true;
  if (decoded.byRefLike) type.ref = true;
  if (type.kind === "interface" || type.kind === "enum") return type;
  const wanted = type.kind === "delegate" ? "Invoke" : "op_Implicit";
  for (let { start: method, end } = module2.metadata.methodsOf(row); method < end; method++) {
    if (module2.metadata.string(module2.tables.MethodDef.name.at(method)) !== wanted) continue;
    type.members.push(readMethod(owner, method, wanted, "public"));
  }
  return type;
}
function ownerAt(module2, row, sources) {
  const { defined } = module2.names;
  const type = {
    kind: kindOf(module2, row),
    name: defined.fullName(row),
    namespace: defined.namespace(row),
    visibility: module2.visibilityOf(row) ?? "internal",
    members: []
  };
  const outer = defined.enclosing(row);
  if (outer) type.declaringType = defined.fullName(outer);
  const generics = module2.tables.GenericParam.owner.findAll(genericOwner2(row));
  const scope = { context: contextOf(module2, row), typeStructs: structPositions(module2, generics), methodStructs: [] };
  if (generics.start < generics.end) type.typeParameters = readTypeParameters(module2, generics, scope);
  const visibilities = module2.surface.visibilities((module2.tables.TypeDef.flags.at(row) & TypeFlags.sealed) !== 0);
  return { module: module2, row, type, scope, visibilities, texts: typeTextsOf(module2), locate: sources?.ofMethod };
}
function contextOf(module2, type) {
  return type === 0 ? 0 : module2.attributes.ofType(type).nullableContext ?? contextOf(module2, module2.names.defined.enclosing(type));
}
function readSupertypes({ module: module2, row: typeRow, type, scope, texts }, decoded) {
  const { TypeDef, InterfaceImpl } = module2.tables;
  const supertype = (token, ownAttributes) => texts.of(module2.signatures.typeOf(token), ownAttributes, scope).replace(/[?!~]$/, "");
  if (type.kind === "class" && (module2.baseName(typeRow) ?? "System.Object") !== "System.Object") {
    type.base = supertype(TypeDef.base.at(typeRow), decoded);
  }
  const interfaces = [];
  for (let { start: row, end } = InterfaceImpl.owner.findAll(typeRow); row < end; row++) {
    const token = InterfaceImpl.interface.at(row);
    if (!isVisibleInterface(module2, module2.signatures.typeOf(token).type)) continue;
    interfaces.push(supertype(token, module2.attributes.of(interfaceOwner(row))));
  }
  if (interfaces.length > 0) type.interfaces = interfaces.length > 1 ? (0, import_chunk_ZK5EV5ZG.unique)(interfaces).sort() : interfaces;
}
function isVisibleInterface(module2, type) {
  if (type.kind !== "named") return module2.metadata.fail("a type implements something that is not an interface");
  const found = module2.resolve(type.name);
  if (isFound(found) && !found.module.visibilityOf(found.row)) return false;
  return type.arguments.every((argument) => isVisible(module2, argument));
}
function isVisible(module2, type) {
  if (type.kind !== "named") return !("element" in type) || isVisible(module2, type.element);
  const row = module2.ownRow(type.name);
  return (row === 0 || !!module2.visibilityOf(row)) && type.arguments.every((argument) => isVisible(module2, argument));
}
function completeClass(owner, decoded) {
  const { module: module2, row, type } = owner;
  const flags = module2.tables.TypeDef.flags.at(row);
  if (flags & TypeFlags.sealed) type[flags & TypeFlags.abstract ? "static" : "sealed"] = true;
  else if (flags & TypeFlags.abstract) type.abstract = true;
  if (type.abstract && type.members.some(({ kind }) => kind === "constructor") && hasHiddenAbstract(owner)) {
    type.hiddenAbstract = true;
  }
  if (type.record && type.interfaces) {
    const equatable = `System.IEquatable\`1<${type.name}`;
    type.interfaces = type.interfaces.map((it) => it.startsWith(equatable) ? it.replaceAll("~", "!") : it);
  }
  if (decoded.extension) completeExtensionMembers(owner, (nested) => ownerAt(module2, nested));
}
function completeStruct(owner, decoded) {
  const { type, visibilities } = owner;
  if (decoded.readonly) type.readonly = true;
  if (decoded.byRefLike) type.ref = true;
  if (instanceFields(owner).some(({ access }) => !visibilities[access])) type.hiddenFields = true;
  if (type.ref) return;
  const positions = type.typeParameters?.map((_parameter, index) => index);
  if (holdsReferences(owner)) type.holdsReferences = true;
  else if (positions) {
    type.heldTypeParameters = positions.filter(
      (held) => holdsReferences(
        owner,
        positions.map((each) => each === held)
      )
    );
  }
}
function completeInterface(owner) {
  const { module: module2, row: typeRow, type } = owner;
  const { owner: ownerColumn, interface: interfaceColumn } = module2.tables.InterfaceImpl;
  let hiddenAbstract = hasHiddenAbstract(owner);
  for (let { start: row, end } = ownerColumn.findAll(typeRow); row < end; row++) {
    const extended = module2.signatures.typeOf(interfaceColumn.at(row)).type;
    const found = extended.kind === "named" ? module2.resolve(extended.name) : void 0;
    hiddenAbstract ||= isFound(found) && hasHiddenAbstract(found);
  }
  if (hiddenAbstract) type.hiddenAbstract = true;
  const explicitMembers = readExplicitMembers(owner);
  if (explicitMembers.length > 0) type.explicitMembers = explicitMembers;
}
function addFlagAttributes({ module: module2, row, type }) {
  const { TypeDef, ClassLayout } = module2.tables;
  const flags = TypeDef.flags.at(row);
  const hasFields = type.kind === "class" || type.kind === "struct";
  if (flags & TypeFlags.comImport) addFlagAttribute(module2, type, `${interop}.ComImportAttribute`);
  if (!hasFields) return;
  if (flags & TypeFlags.serializable) addFlagAttribute(module2, type, "System.SerializableAttribute");
  const layout = layoutNames[flags & TypeFlags.layout] ?? "Auto";
  const layoutRow = ClassLayout.owner.find(row);
  const packing = layoutRow && ClassLayout.packing.at(layoutRow);
  const size = layoutRow && ClassLayout.size.at(layoutRow);
  const details = [...packing ? [`Pack = ${packing}`] : [], ...size > 1 ? [`Size = ${size}`] : []];
  if (details.length === 0 && layout === (type.kind === "struct" ? "Sequential" : "Auto")) return;
  addFlagAttribute(module2, type, `${interop}.StructLayoutAttribute`, [`${interop}.LayoutKind.${layout}`, ...details]);
}
var layoutNames = {
  [TypeFlags.sequentialLayout]: "Sequential",
  [TypeFlags.explicitLayout]: "Explicit"
};
var deepestHierarchy = 500;
function readInherited(surface) {
  const known = /* @__PURE__ */ new Map();
  for (const entry of surface) known.set(entry.type.name, entry);
  const inherited = [];
  const unresolved = [];
  const finished = /* @__PURE__ */ new Set();
  const load = (name, from) => {
    const found = from.resolve(name);
    const entry = isFound(found) ? { type: readType(found), module: found.module } : void 0;
    if (entry) inherited.push(entry.type);
    if (!isFound(found)) unresolved.push({ type: name, assembly: found });
    known.set(name, entry);
    return entry;
  };
  const visit = (entry, depth) => {
    const { type, module: module2 } = entry;
    if (!(type.base ?? type.interfaces) || finished.has(entry)) return;
    if (depth > deepestHierarchy) module2.metadata.fail(`${type.name} derives from itself`);
    for (const supertype of type.base ? [type.base, ...type.interfaces ?? []] : type.interfaces ?? []) {
      const name = (0, import_chunk_ZNGJ6ESA.definitionName)(supertype);
      const next = known.has(name) ? known.get(name) : load(name, module2);
      if (next) visit(next, depth + 1);
    }
    finished.add(entry);
  };
  for (const entry of surface) visit(entry, 0);
  for (const { type, module: module2 } of surface) {
    for (const name of constraintNames(type)) {
      const entry = known.has(name) ? void 0 : load(name, module2);
      if (entry) visit(entry, 0);
    }
  }
  return { inherited, unresolved };
}
function constraintNames(type) {
  const names = [];
  const add = ({ typeParameters }) => {
    for (const { types = [] } of typeParameters ?? []) {
      for (const ref of types) if (!ref.startsWith("`")) names.push((0, import_chunk_ZNGJ6ESA.definitionName)(ref));
    }
  };
  add(type);
  type.members.forEach(add);
  return names;
}
var Cursor = class {
  constructor(path, bytes, at = 0, end = bytes.length) {
    this.path = path;
    this.bytes = bytes;
    this.at = at;
    this.end = end;
  }
  path;
  bytes;
  at;
  end;
  get done() {
    return this.at >= this.end;
  }
  fail(cause) {
    throw new DamagedFileError(this.path, cause);
  }
  /** Steps over `length` bytes, and gives their offset. */
  skip(length) {
    const start = this.at;
    if (start + length > this.end) this.fail("a record runs past its end");
    this.at = start + length;
    return start;
  }
  peek() {
    return this.at < this.end ? this.bytes[this.at] : void 0;
  }
  byte() {
    if (this.at >= this.end) this.fail("a record runs past its end");
    return this.bytes[this.at++];
  }
  uint16() {
    return this.byte() | this.byte() << 8;
  }
  uint32() {
    return this.uint16() + this.uint16() * 65536;
  }
  /** An integer of 1, 2, 4 or 8 bytes, as decimal text. */
  integer(size, signed) {
    const at = this.skip(size);
    if (size === 8) return String(signed ? this.bytes.readBigInt64LE(at) : this.bytes.readBigUInt64LE(at));
    return String(signed ? this.bytes.readIntLE(at, size) : this.bytes.readUIntLE(at, size));
  }
  float32() {
    return this.bytes.readFloatLE(this.skip(4));
  }
  float64() {
    return this.bytes.readDoubleLE(this.skip(8));
  }
  /** ECMA-335 II.23.2: the top bits of the first byte tell the length. */
  compressed() {
    const first = this.byte();
    if (first < 128) return first;
    if (first < 192) return (first & 63) << 8 | this.byte();
    return (first & 31) << 24 | this.byte() << 16 | this.byte() << 8 | this.byte();
  }
  /** The number of items that follow, each of at least a byte. */
  count() {
    const count = this.compressed();
    if (count > this.end - this.at) this.fail("a list is longer than the record that contains it");
    return count;
  }
  take(length = this.end - this.at) {
    return this.bytes.subarray(this.skip(length), this.at);
  }
  text(length = this.end - this.at, encoding = "utf8") {
    return this.bytes.toString(encoding, this.skip(length), this.at);
  }
};
var directories = { debug: 6, runtime: 14 };
var debugEntrySize = 28;
var mostDebugEntries = 16;
var largestPart = 500 * 2 ** 20;
function pathOf(input) {
  return typeof input === "string" ? input : input.path;
}
function readMetadataBytes(input) {
  return withSource(input, (source) => new Image(source).metadata());
}
function readDebugEntries(input) {
  return withSource(input, (source) => new Image(source).debugEntries());
}
function withSource(input, use) {
  if (typeof input !== "string") {
    const bytes = Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.bytes.length);
    return use({ path: input.path, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) });
  }
  let file;
  try {
    file = (0, import_node_fs3.openSync)(input, "r");
    return use(fileSource(input, file));
  } catch (error) {
    if ((0, import_chunk_NHTSUELF.codeOf)(error) === void 0) throw error;
    throw new import_chunk_NHTSUELF.BreakwaterError(`${input} cannot be read (${(0, import_chunk_NHTSUELF.messageOf)(error)}). Check the path and its permissions.`);
  } finally {
    if (file !== void 0) (0, import_node_fs3.closeSync)(file);
  }
}
function fileSource(path, file) {
  const read = (offset, length) => {
    const bytes = Buffer.allocUnsafeSlow(length);
    return bytes.subarray(0, (0, import_node_fs3.readSync)(file, bytes, 0, length, offset));
  };
  return { path, size: (0, import_node_fs3.fstatSync)(file).size, read };
}
var Image = class {
  constructor(source) {
    this.source = source;
    const start = source.read(0, Math.min(source.size, 64)).toString("latin1");
    if (!start.startsWith("MZ")) throw new NotAnAssemblyError(source.path, describeForeignFile(start));
    const headerAt = this.part(60, 4).readUInt32LE(0);
    const header = this.part(headerAt, 24);
    if (header.readUInt32LE(0) !== 17744) throw new NotAnAssemblyError(source.path, "it has no PE header");
    this.optionalHeader = this.part(headerAt + 24, header.readUInt16LE(20));
    const table = this.part(headerAt + 24 + this.optionalHeader.length, header.readUInt16LE(6) * 40);
    for (let at = 0; at < table.length; at += 40) {
      const [address, size, offset] = [12, 16, 20].map((field) => table.readUInt32LE(at + field));
      this.sections.push({ address: address ?? 0, size: size ?? 0, offset: offset ?? 0 });
    }
    for (const { offset, size } of this.sections) if (size > 0) this.requireSize(offset + size);
  }
  source;
  sections = [];
  optionalHeader;
  metadata() {
    const header = this.directory(directories.runtime);
    if (!header) throw new NotAnAssemblyError(this.source.path, "it is a native library, with no .NET metadata");
    header.skip(8);
    return this.mapped(header.uint32(), header.uint32());
  }
  debugEntries() {
    const table = this.directory(directories.debug);
    const entries = [];
    while (table && table.end - table.at >= debugEntrySize && entries.length < mostDebugEntries) {
      const entry = table.take(debugEntrySize);
      const data = this.part(entry.readUInt32LE(24), entry.readUInt32LE(16));
      entries.push({ type: entry.readUInt32LE(12), stamp: entry.readUInt32LE(4), data });
    }
    return entries;
  }
  directory(index) {
    const header = new Cursor(this.source.path, this.optionalHeader);
    const is64Bit = header.uint16() === 523;
    header.at = is64Bit ? 108 : 92;
    if (header.uint32() <= index) return void 0;
    header.skip(index * 8);
    const address = header.uint32();
    return address === 0 ? void 0 : new Cursor(this.source.path, this.mapped(address, header.uint32()));
  }
  mapped(address, length) {
    const section = this.sections.find((it) => address >= it.address && address + length <= it.address + it.size);
    if (!section) throw new DamagedFileError(this.source.path, "a header points outside the file's sections");
    return this.part(section.offset + address - section.address, length);
  }
  part(offset, length) {
    this.requireSize(offset + length);
    if (length > largestPart)
      throw new DamagedFileError(this.source.path, "its metadata has a declared size of more than 500 MB");
    return this.source.read(offset, length);
  }
  requireSize(needed) {
    const { path, size } = this.source;
    if (needed > size) throw new DamagedFileError(path, `it is truncated, at ${size} of at least ${needed} bytes`);
  }
};
function describeForeignFile(start) {
  if (start === "") return "it is empty";
  if (start.startsWith("version https://git-lfs")) return "it is a Git LFS pointer whose content was not fetched";
  if (start.startsWith("\x7FELF") || start.startsWith("\xCF\xFA\xED\xFE")) return "it is a native library";
  return "it does not start with a DLL header";
}
var noRows = { start: 0, end: 0 };
var Column = class {
  constructor(table, offset, wide) {
    this.table = table;
    this.wide = wide;
    this.bytes = table.bytes;
    this.rows = table.rows;
    this.rowSize = table.rowSize;
    this.origin = offset - table.rowSize;
  }
  table;
  wide;
  bytes;
  rows;
  rowSize;
  /** Where row 0 would be. */
  origin;
  isKnownToRise = false;
  /** The first row of each run of values that agree but for their lowest `bucketBits`. */
  bucketStarts;
  bucketBits = 0;
  at(row) {
    if (row < 1 || row > this.rows) this.fail(`has no row ${row}`);
    const { bytes } = this;
    const at = this.origin + row * this.rowSize;
    const low = bytes[at] | bytes[at + 1] << 8;
    return this.wide ? (low | bytes[at + 2] << 16 | bytes[at + 3] << 24) >>> 0 : low;
  }
  /** For a column that the table is sorted by: the first row that holds `value`, or 0. */
  find(value) {
    const starts = this.bucketStarts ?? this.index();
    const bucket = value >>> this.bucketBits;
    if (bucket + 1 >= starts.length) return 0;
    let low = starts[bucket];
    const end = starts[bucket + 1];
    for (let high = end; low < high; ) {
      const middle = low + high >>> 1;
      if (this.at(middle) < value) low = middle + 1;
      else high = middle;
    }
    return low < end && this.at(low) === value ? low : 0;
  }
  /** Sorts the values into about as many buckets as there are rows, which leaves a search a step or two. */
  index() {
    const greatest = this.rows > 0 ? this.at(this.rows) : 0;
    while (greatest >>> this.bucketBits > 2 * this.rows) this.bucketBits++;
    const starts = new Uint32Array((greatest >>> this.bucketBits) + 2).fill(this.rows + 1);
    for (let row = 1, next = 0, previous = 0; row <= this.rows; row++) {
      const value = this.at(row);
      if (value < previous || value > greatest) this.fail("is out of order");
      previous = value;
      while (next <= value >>> this.bucketBits) starts[next++] = row;
    }
    return this.bucketStarts = starts;
  }
  /** For a column that the table is sorted by: all rows that hold `value`. */
  findAll(value) {
    const start = this.find(value);
    if (start === 0) return noRows;
    let end = start + 1;
    while (this.holds(end, value)) end++;
    return { start, end };
  }
  holds(row, value) {
    return row <= this.rows && this.at(row) === value;
  }
  /** For a column that starts a run of rows in a table of `targetRows` rows. The next row's run ends it. */
  run(row, targetRows) {
    const start = this.at(row);
    const end = row < this.rows ? this.at(row + 1) : targetRows + 1;
    if (start === 0) return noRows;
    if (end > targetRows + 1) this.fail("points past the end of another table");
    return { start, end };
  }
  /** Runs that overlap would make the work grow with the square of the file's size. */
  requireRising() {
    for (let row = 1; row < this.rows && !this.isKnownToRise; row++) {
      if (this.at(row) > this.at(row + 1)) this.fail("is out of order");
    }
    this.isKnownToRise = true;
    return this;
  }
  fail(cause) {
    throw new DamagedFileError(this.table.path, `its ${this.table.name} table ${cause}`);
  }
};
var tableNames = Object.keys(schema);
var layouts = tableNames.map((name) => {
  const columns = schema[name][1];
  return { name, number: schema[name][0], columns: Object.keys(columns), kinds: Object.values(columns) };
});
var heapFlags = { string: 1, guid: 2, blob: 4 };
var hasExtraData = 64;
function readRowCounts(cursor, gap) {
  const present = cursor.take(8);
  cursor.skip(gap);
  return Array.from(
    { length: 64 },
    (_, table) => present.readUInt8(table >> 3) & 1 << (table & 7) ? cursor.uint32() : 0
  );
}
function readTables(stream, outerCounts) {
  stream.skip(6);
  const heapSizes = stream.byte();
  stream.skip(1);
  const counts = readRowCounts(stream, 8);
  if (heapSizes & hasExtraData) stream.skip(4);
  const sizeOf = columnSizes(heapSizes, (name) => counts[schema[name][0]] || (outerCounts[schema[name][0]] ?? 0));
  const tables = {};
  for (const { name, number, columns, kinds } of layouts) {
    const rows = counts[number] ?? 0;
    const sizes = kinds.map(sizeOf);
    const rowSize = sizes.reduce((sum, size) => sum + size, 0);
    if (rows * rowSize > stream.end - stream.at)
      stream.fail(`its ${name} table declares ${rows} rows, which do not fit`);
    if (rows > 0 && name.endsWith("Ptr")) stream.fail("its tables are in the indirect form of an unfinished build");
    const shape = { path: stream.path, name, bytes: stream.bytes, rows, rowSize };
    const table = tables[name] = { rows };
    let offset = stream.skip(rows * rowSize);
    columns.forEach((column, index) => {
      table[column] = new Column(shape, offset, sizes[index] === 4);
      offset += sizes[index] ?? 0;
    });
  }
  return tables;
}
function columnSizes(heapSizes, rowsOf2) {
  const sizes = /* @__PURE__ */ new Map();
  for (const [heap, flag] of Object.entries(heapFlags)) sizes.set(heap, heapSizes & flag ? 4 : 2);
  for (const name of tableNames) sizes.set(name, rowsOf2(name) >= 65536 ? 4 : 2);
  for (const name of Object.keys(codedIndexes)) {
    const limit = 65536 >> tagBits(name);
    sizes.set(name, codedIndexes[name].some((table) => table && rowsOf2(table) >= limit) ? 4 : 2);
  }
  return (kind) => sizes.get(kind) ?? Number(kind);
}
var signature = 1112167234;
var longestName = 4096;
var beyondAscii = /[\x80-\xff]/;
var empty = Buffer.alloc(0);
var Metadata = class {
  constructor(path, bytes) {
    this.path = path;
    const streams = readStreams(new Cursor(path, bytes));
    const names = streams.get("#Strings") ?? empty;
    this.names = names.toString("latin1");
    this.namesAreAscii = (0, import_node_buffer.isAscii)(names);
    this.blobs = streams.get("#Blob") ?? empty;
    this.guids = streams.get("#GUID") ?? empty;
    const pdbStream = streams.get("#Pdb");
    const pdb = pdbStream && new Cursor(path, pdbStream);
    this.pdbId = pdb?.take(20);
    pdb?.skip(4);
    const tables = streams.get("#~") ?? streams.get("#-") ?? this.fail("it has no metadata tables");
    this.tables = readTables(new Cursor(path, tables), pdb ? readRowCounts(pdb, 0) : []);
  }
  path;
  tables;
  /** Of a PDB: the 20 bytes that tie it to its assembly. */
  pdbId;
  /** The string heap, a character a byte. One conversion costs less than one for each name. */
  names;
  namesAreAscii;
  blobs;
  guids;
  propertyMaps;
  eventMaps;
  fail(cause) {
    throw new DamagedFileError(this.path, cause);
  }
  string(index) {
    if (index === 0) return "";
    const end = this.names.indexOf("\0", index);
    if (end < 0) this.fail("a name is outside its string heap");
    if (end - index > longestName) this.fail(`a name is longer than ${longestName} bytes`);
    const text = this.names.slice(index, end);
    return this.namesAreAscii || !beyondAscii.test(text) ? text : Buffer.from(text, "latin1").toString("utf8");
  }
  blob(index) {
    if (index === 0) return new Cursor(this.path, empty);
    const header = new Cursor(this.path, this.blobs, index);
    const start = header.skip(header.compressed());
    return new Cursor(this.path, this.blobs, start, header.at);
  }
  /** As hex digits in the order of the file. */
  guid(index) {
    return index === 0 ? "" : this.guids.toString("hex", (index - 1) * 16, index * 16);
  }
  fieldsOf(type) {
    return this.tables.TypeDef.fields.requireRising().run(type, this.tables.Field.rows);
  }
  methodsOf(type) {
    return this.tables.TypeDef.methods.requireRising().run(type, this.tables.MethodDef.rows);
  }
  parametersOf(method) {
    return this.tables.MethodDef.parameters.run(method, this.tables.Param.rows);
  }
  propertiesOf(type) {
    const { PropertyMap, Property } = this.tables;
    const row = (this.propertyMaps ??= rowsByValue(PropertyMap.owner, PropertyMap.rows)).get(type);
    return row ? PropertyMap.properties.requireRising().run(row, Property.rows) : noRows;
  }
  eventsOf(type) {
    const { EventMap, Event } = this.tables;
    const row = (this.eventMaps ??= rowsByValue(EventMap.owner, EventMap.rows)).get(type);
    return row ? EventMap.events.requireRising().run(row, Event.rows) : noRows;
  }
  /** The type that declares a method. */
  ownerOf(method) {
    const { TypeDef } = this.tables;
    let low = 1;
    let high = TypeDef.rows;
    while (low < high) {
      const middle = low + high + 1 >>> 1;
      if (TypeDef.methods.at(middle) <= method) low = middle;
      else high = middle - 1;
    }
    return low;
  }
};
function rowsByValue(column, rows) {
  const index = /* @__PURE__ */ new Map();
  for (let row = 1; row <= rows; row++) index.set(column.at(row), row);
  return index;
}
function readStreams(root) {
  const whole = root.take();
  root.at = 0;
  if (root.uint32() !== signature) root.fail("its metadata has an invalid header");
  root.skip(8);
  root.skip(root.uint32() + 2);
  const streams = /* @__PURE__ */ new Map();
  for (let left = root.uint16(); left > 0; left--) {
    const offset = root.uint32();
    const end = offset + root.uint32();
    const name = readPaddedName(root);
    if (end > whole.length) root.fail("a stream runs past the end of its metadata");
    streams.set(name, whole.subarray(offset, end));
  }
  return streams;
}
function readPaddedName(cursor) {
  let name = "";
  while (!name.includes("\0")) {
    if (name.length >= 32) cursor.fail("a stream's name is not terminated");
    name += cursor.text(4, "latin1");
  }
  return name.slice(0, name.indexOf("\0"));
}
var entryTypes = { codeView: 2, embeddedPdb: 17 };
var largestPdb = 256 * 2 ** 20;
var longestPath = 4096;
var typeDocumentsKind = "bc742e93a9db78448d460f32a7bab3d3";
var typeOwner2 = hasCustomDebugInformation.of("TypeDef");
function findPdb(assembly) {
  const entries = readDebugEntries(assembly);
  const embedded = entries.find(({ type }) => type === entryTypes.embeddedPdb);
  if (embedded) return new Pdb(new Metadata(pathOf(assembly), inflate(pathOf(assembly), embedded.data)));
  if (typeof assembly !== "string") return void 0;
  for (const entry of entries.filter(({ type }) => type === entryTypes.codeView)) {
    const pdb = pdbBeside(assembly, entry);
    if (pdb) return pdb;
  }
  return void 0;
}
function inflate(path, data) {
  try {
    return (0, import_node_zlib.inflateRawSync)(data.subarray(8), { maxOutputLength: largestPdb });
  } catch {
    throw new DamagedFileError(path, "its embedded PDB cannot be unpacked");
  }
}
function pdbBeside(assembly, { data, stamp }) {
  const recordedName = data.toString("utf8", 24).split("\0")[0]?.split(/[\\/]/).pop() ?? "";
  for (const path of [assembly.replace(/\.\w+$/, ".pdb"), (0, import_node_path3.join)((0, import_node_path3.dirname)(assembly), recordedName)]) {
    if (!path.endsWith(".pdb") || !(0, import_node_fs2.existsSync)(path)) continue;
    const metadata = new Metadata(path, (0, import_node_fs2.readFileSync)(path));
    const id = metadata.pdbId;
    if (id?.subarray(0, 16).equals(data.subarray(4, 20)) && id.readUInt32LE(16) === stamp) return new Pdb(metadata);
  }
  return void 0;
}
var Pdb = class {
  constructor(metadata) {
    this.metadata = metadata;
    const { kickoff, moveNext, rows } = metadata.tables.StateMachineMethod;
    for (let row = 1; row <= rows; row++) this.moveNextOf.set(kickoff.at(row), moveNext.at(row));
  }
  metadata;
  documents = /* @__PURE__ */ new Map();
  /** The lines of an async method or an iterator belong to its state machine's `MoveNext`. */
  moveNextOf = /* @__PURE__ */ new Map();
  /** The first line of a method's body. */
  methodLocation(method) {
    const { MethodDebugInformation } = this.metadata.tables;
    const row = this.moveNextOf.get(method) ?? method;
    if (row > MethodDebugInformation.rows) return void 0;
    const points = this.metadata.blob(MethodDebugInformation.points.at(row));
    if (points.done) return void 0;
    points.compressed();
    let document = MethodDebugInformation.document.at(row) || points.compressed();
    for (let isFirst = true; !points.done; isFirst = false) {
      if (points.compressed() === 0 && !isFirst) {
        document = points.compressed();
        continue;
      }
      const lines = points.compressed();
      const columns = points.compressed();
      if (lines !== 0 || columns !== 0) return { path: this.document(document), line: points.compressed() };
    }
    return void 0;
  }
  /** The file of a type that has no code of its own. */
  typeDocument(type) {
    const { owner, kind, value } = this.metadata.tables.CustomDebugInformation;
    const { start, end } = owner.findAll(typeOwner2(type));
    for (let row = start; row < end; row++) {
      if (this.metadata.guid(kind.at(row)) !== typeDocumentsKind) continue;
      return this.document(this.metadata.blob(value.at(row)).compressed());
    }
    return void 0;
  }
  document(row) {
    let path = this.documents.get(row);
    if (path !== void 0) return path;
    const name = this.metadata.blob(this.metadata.tables.Document.name.at(row));
    const separator = name.text(1).replace("\0", "");
    for (path = this.metadata.blob(name.compressed()).text(); !name.done; ) {
      path += separator + this.metadata.blob(name.compressed()).text();
      if (path.length > longestPath) name.fail("a source file's path is too long");
    }
    this.documents.set(row, path);
    return path;
  }
};
function readSourceMap(assembly, metadata, root) {
  const pdb = unlessUnreadable(() => findPdb(assembly));
  if (!pdb) return void 0;
  const roots = [root].flat().flatMap((folder) => [(0, import_node_path2.resolve)(folder), unlessUnreadable(() => import_node_fs.realpathSync.native(folder)) ?? (0, import_node_path2.resolve)(folder)]);
  const relative = (0, import_chunk_ZK5EV5ZG.memoize)((path) => relativeSourcePath(path, roots));
  const inCheckout = (location) => {
    const path = location && relative(location.path);
    return path ? { path, line: location.line } : void 0;
  };
  let isDamaged = false;
  const ask = (read) => {
    const answer = isDamaged ? void 0 : unlessUnreadable(() => ({ result: read() }));
    isDamaged = !answer;
    return answer?.result;
  };
  const ofMethod = (row) => inCheckout(ask(() => pdb.methodLocation(row)));
  const ofType = (type) => {
    for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
      const location = ofMethod(row);
      if (location) return location;
    }
    const path = ask(() => pdb.typeDocument(type));
    return path === void 0 ? void 0 : inCheckout({ path, line: 1 });
  };
  return { ofMethod, ofType };
}
function unlessUnreadable(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof import_chunk_NHTSUELF.BreakwaterError || (0, import_chunk_NHTSUELF.codeOf)(error) !== void 0) return void 0;
    throw error;
  }
}
function relativeSourcePath(recorded, roots) {
  const path = import_node_path2.posix.normalize(recorded.replaceAll("\\", "/"));
  const onWindows = /^[a-z]:\//i.test(path);
  for (const root of roots) {
    const prefix = import_node_path2.posix.join(root.replaceAll("\\", "/"), "/");
    const start = path.slice(0, prefix.length);
    if (onWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix) return path.slice(prefix.length);
  }
  const mapped = /^\/_\d*\/(.+)/.exec(path)?.[1];
  return mapped ?? (onWindows || path.startsWith("/") || path.startsWith("../") ? void 0 : path);
}
var irrelevant = /Attribute$|^System\.(Object|ValueType|Enum|MulticastDelegate|Runtime\.CompilerServices\.Is\w+)$/;
var initMarker = "System.Runtime.CompilerServices.IsExternalInit";
var frameworkType = /^(System|Windows|Microsoft\.(AspNetCore|CSharp|Extensions|VisualBasic|Win32))\./;
var coreLibrary = /^(System\.Runtime|System\.Private\.CoreLib|netstandard|mscorlib)$/i;
function readMentioned(module2, known) {
  const wanted = new Map([...module2.signatures.tokens.keys()].map((name) => [name, module2]));
  const outlines = [];
  for (const [name, from] of wanted) {
    if (known.has(name) || irrelevant.test(name) || from === module2 && module2.ownRow(name)) continue;
    const found = from.resolve(name);
    if (!isFound(found)) continue;
    const outline = readOutline(found);
    outlines.push(outline);
    for (const supertype of [outline.base ?? [], outline.interfaces ?? []].flat().map(import_chunk_ZNGJ6ESA.definitionName)) {
      if (!wanted.has(supertype)) wanted.set(supertype, found.module);
    }
  }
  return outlines;
}
function readDependencyTypes(module2) {
  return [...module2.signatures.tokens].flatMap(([type, token]) => {
    if (irrelevant.test(type) || frameworkType.test(type) || module2.ownRow(type)) return [];
    const assembly = module2.names.assemblyOfReference(typeDefOrRef.row(token));
    return assembly ? [{ type, assembly }] : [];
  });
}
function readInitMarker(module2) {
  const token = module2.signatures.tokens.get(initMarker);
  if (token === void 0) return void 0;
  if (module2.ownRow(initMarker)) return "own";
  if (module2.names.exported.find(initMarker)) return "forwarded";
  return coreLibrary.test(module2.names.assemblyOfReference(typeDefOrRef.row(token)) ?? "") ? "runtime" : "other";
}
var deepestNesting = 64;
var NameTable = class {
  constructor(metadata, table, enclosing) {
    this.metadata = metadata;
    this.table = table;
    this.enclosing = enclosing;
    this.known = new Array(table.rows + 1);
  }
  metadata;
  table;
  enclosing;
  known;
  bySimpleName;
  /** As `ApiType.name`. */
  fullName(row, depth = 0) {
    let name = this.known[row];
    if (name !== void 0) return name;
    if (depth > deepestNesting) this.metadata.fail("its types are nested in a cycle");
    const namespace = this.metadata.string(this.table.namespace.at(row));
    name = namespace ? `${namespace}.${this.simpleName(row)}` : this.simpleName(row);
    const outer = this.enclosing(row);
    if (outer) name = `${this.fullName(outer, depth + 1)}+${name}`;
    if (name.length > longestName) this.metadata.fail(`a type's name is longer than ${longestName} characters`);
    this.known[row] = name;
    return name;
  }
  simpleName(row) {
    return this.metadata.string(this.table.name.at(row));
  }
  outermost(row) {
    for (let depth = 0; depth <= deepestNesting; depth++) {
      const outer = this.enclosing(row);
      if (!outer) return row;
      row = outer;
    }
    return this.metadata.fail("its types are nested in a cycle");
  }
  namespace(row) {
    return this.metadata.string(this.table.namespace.at(this.outermost(row)));
  }
  /** The row of that name, or 0. */
  find(fullName) {
    const { last, earlier } = this.bySimpleName ??= this.indexSimpleNames();
    for (let start = fullName.length - 1; start >= 0; start--) {
      if (start > 0 && fullName[start - 1] !== "." && fullName[start - 1] !== "+") continue;
      for (let row = last.get(fullName.slice(start)) ?? 0; row !== 0; row = earlier[row] ?? 0) {
        if (this.fullName(row) === fullName) return row;
      }
    }
    return 0;
  }
  indexSimpleNames() {
    const index = { last: /* @__PURE__ */ new Map(), earlier: new Uint32Array(this.table.rows + 1) };
    for (let row = 1; row <= this.table.rows; row++) {
      const name = this.simpleName(row);
      index.earlier[row] = index.last.get(name) ?? 0;
      index.last.set(name, row);
    }
    return index;
  }
};
var TypeNames = class {
  constructor(metadata) {
    this.metadata = metadata;
    const { TypeDef, TypeRef, ExportedType, NestedClass } = metadata.tables;
    this.defined = new NameTable(metadata, TypeDef, (row) => {
      const nesting = NestedClass.nested.find(row);
      return nesting && NestedClass.enclosing.at(nesting);
    });
    this.referenced = new NameTable(metadata, TypeRef, (row) => {
      const scope = TypeRef.scope.at(row);
      return resolutionScope.table(scope) === "TypeRef" ? resolutionScope.row(scope) : 0;
    });
    this.exported = new NameTable(metadata, ExportedType, (row) => {
      const scope = ExportedType.scope.at(row);
      return implementation.table(scope) === "ExportedType" ? implementation.row(scope) : 0;
    });
  }
  metadata;
  defined;
  referenced;
  exported;
  nestedRows;
  /** The TypeDef rows directly inside a type. */
  nestedIn(type) {
    if (!this.nestedRows) {
      const { NestedClass } = this.metadata.tables;
      const nested = new Set(Array.from({ length: NestedClass.rows }, (_, index) => NestedClass.nested.at(index + 1)));
      this.nestedRows = (0, import_chunk_ZK5EV5ZG.groupBy)(nested, this.defined.enclosing);
    }
    return this.nestedRows.get(type) ?? [];
  }
  /** The assembly that a TypeRef row points into; undefined for this one. */
  assemblyOfReference(row) {
    const scope = this.metadata.tables.TypeRef.scope.at(this.referenced.outermost(row));
    return resolutionScope.table(scope) === "AssemblyRef" ? this.assemblyName(resolutionScope.row(scope)) : void 0;
  }
  /** The assembly that an ExportedType row forwards to, or the file of this assembly's other module that holds it. */
  homeOfExport(row) {
    const { ExportedType, File } = this.metadata.tables;
    const scope = ExportedType.scope.at(this.exported.outermost(row));
    const target = implementation.row(scope);
    return implementation.table(scope) === "File" ? this.metadata.string(File.name.at(target)) : this.assemblyName(target);
  }
  /** The major version in which this assembly refers to another; undefined if it does not. */
  majorVersionOf(assembly) {
    const { rows, major } = this.metadata.tables.AssemblyRef;
    for (let row = 1; row <= rows; row++) if (this.assemblyName(row) === assembly) return major.at(row);
    return void 0;
  }
  assemblyName(reference) {
    return this.metadata.string(this.metadata.tables.AssemblyRef.name.at(reference));
  }
};
function openAssembly(input) {
  const metadata = new Metadata(pathOf(input), readMetadataBytes(input));
  return { metadata, names: new TypeNames(metadata) };
}
var longestForwarding = 16;
var OpenModule = class {
  constructor({ metadata, names }, surface, openReference) {
    this.surface = surface;
    this.openReference = openReference;
    this.metadata = metadata;
    this.tables = metadata.tables;
    this.names = names;
    this.visibilities = new Array(metadata.tables.TypeDef.rows + 1);
    this.signatures = new Signatures(metadata, names);
    this.attributes = new AttributeReader(this);
  }
  surface;
  openReference;
  metadata;
  tables;
  names;
  signatures;
  attributes;
  visibilities;
  resolutions = /* @__PURE__ */ new Map();
  get name() {
    const { Assembly, Module } = this.tables;
    return this.metadata.string(Assembly.rows > 0 ? Assembly.name.at(1) : Module.name.at(1));
  }
  visibilityOf(type) {
    return (this.visibilities[type] ??= this.findVisibility(type) ?? false) || void 0;
  }
  findVisibility(type) {
    const { flags } = this.tables.TypeDef;
    const { defined } = this.names;
    const access = accessOfType[flags.at(type) & TypeFlags.visibility] ?? 0;
    if (!this.surface.visibilities(false)[access] || generatedName.test(defined.fullName(type))) return void 0;
    const outer = defined.enclosing(type);
    if (outer && !this.visibilityOf(outer)) return void 0;
    if (this.surface.internals && this.attributes.ofType(type).embedded) return void 0;
    return this.surface.visibilities(outer !== 0 && (flags.at(outer) & TypeFlags.sealed) !== 0)[access];
  }
  ownRow(name) {
    const token = this.signatures.tokens.get(name);
    return token !== void 0 && typeDefOrRef.table(token) === "TypeDef" ? typeDefOrRef.row(token) : 0;
  }
  resolve(name) {
    let resolution = this.resolutions.get(name);
    if (!resolution) this.resolutions.set(name, resolution = this.resolveAnew(name));
    return resolution;
  }
  resolveAnew(name) {
    const token = this.signatures.tokens.get(name);
    if (token === void 0) return this.find(name);
    const row = typeDefOrRef.row(token);
    if (typeDefOrRef.table(token) === "TypeDef") return { module: this, row };
    const assembly = this.names.assemblyOfReference(row);
    return assembly === void 0 ? this.find(name) : this.findIn(assembly, name);
  }
  findIn(assembly, name, hops = 0) {
    return (hops < longestForwarding ? this.openReference(assembly)?.find(name, hops + 1) : void 0) ?? assembly;
  }
  find(name, hops = 0) {
    const row = this.names.defined.find(name);
    if (row) return { module: this, row };
    const exported = this.names.exported.find(name);
    return exported ? this.findIn(this.names.homeOfExport(exported), name, hops) : this.name;
  }
  baseName(type) {
    const token = this.tables.TypeDef.base.at(type);
    if (typeDefOrRef.row(token) === 0) return void 0;
    const base = this.signatures.typeOf(token).type;
    return base.kind === "named" ? base.name : this.metadata.fail("a base type is not a class");
  }
  resolveBase(type) {
    const name = this.baseName(type);
    return name === void 0 || name === "System.Object" ? void 0 : this.resolve(name);
  }
};
var frameworks = ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];
function findDotnetRoot() {
  const { DOTNET_ROOT, PATH = "", ProgramFiles } = process.env;
  const program = process.platform === "win32" ? "dotnet.exe" : "dotnet";
  const usual = ProgramFiles ? [(0, import_node_path5.join)(ProgramFiles, "dotnet")] : ["/usr/share/dotnet", "/usr/lib/dotnet", "/usr/local/share/dotnet"];
  for (const folder of [DOTNET_ROOT, ...PATH.split(import_node_path5.delimiter), ...usual, (0, import_node_path5.join)((0, import_node_os.homedir)(), ".dotnet")]) {
    if (!folder || !(0, import_node_fs4.existsSync)((0, import_node_path5.join)(folder, program))) continue;
    const root = (0, import_node_path5.dirname)((0, import_node_fs4.realpathSync)((0, import_node_path5.join)(folder, program)));
    if ((0, import_node_fs4.existsSync)((0, import_node_path5.join)(root, "shared"))) return root;
  }
  return void 0;
}
function frameworkFolders(major) {
  const root = findDotnetRoot();
  if (!root) return [];
  const bestIn = (folder) => {
    const versions = newestFirst(entriesOf(folder));
    const version = versions.find((name) => parseInt(name) === major) ?? versions[0];
    return version && (0, import_node_path5.join)(folder, version);
  };
  return frameworks.flatMap((framework) => {
    const pack = bestIn((0, import_node_path5.join)(root, "packs", `${framework}.Ref`));
    if (pack) return entriesOf((0, import_node_path5.join)(pack, "ref")).map((target) => (0, import_node_path5.join)(pack, "ref", target));
    return bestIn((0, import_node_path5.join)(root, "shared", framework)) ?? [];
  });
}
function newestFirst(names) {
  const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  return names.filter((name) => /^\d/.test(name)).sort((left, right) => padded(left) < padded(right) ? 1 : -1);
}
function entriesOf(folder) {
  try {
    return (0, import_node_fs4.readdirSync)(folder);
  } catch {
    return [];
  }
}
var installedFolders = (0, import_chunk_ZK5EV5ZG.memoize)(frameworkFolders);
var installedFolder = (0, import_chunk_ZK5EV5ZG.memoize)(folderLookup);
var openInstalled = (0, import_chunk_ZK5EV5ZG.memoize)(tryOpen);
function referenceOpener(places, surface) {
  const given = new Map(places.files.toReversed().map((file) => [(0, import_node_path4.basename)(pathOf(file)).toLowerCase(), file]));
  const givenFolder = (0, import_chunk_ZK5EV5ZG.memoize)(folderLookup);
  function* candidates(name) {
    const fileNames = [`${name}.dll`, `${name}.exe`];
    for (const fileName of fileNames) yield tryOpen(given.get(fileName));
    for (const folder of places.folders) for (const fileName of fileNames) yield tryOpen(givenFolder(folder)(fileName));
    for (const folder of installedFolders(places.frameworkMajor())) {
      yield openInstalled(installedFolder(folder)(`${name}.dll`));
    }
  }
  const open = (0, import_chunk_ZK5EV5ZG.memoize)((name) => {
    for (const file of candidates(name.toLowerCase())) if (file) return new OpenModule(file, surface, open);
    return void 0;
  });
  return open;
}
function tryOpen(input) {
  try {
    return input === void 0 ? void 0 : openAssembly(input);
  } catch (error) {
    if (error instanceof import_chunk_NHTSUELF.BreakwaterError) return void 0;
    throw error;
  }
}
function folderLookup(folder) {
  const entries = entriesOf(folder);
  const lowered = entries.map((entry) => entry.toLowerCase());
  return (name) => {
    const entry = entries[lowered.indexOf(name)];
    return entry && (0, import_node_path4.join)(folder, entry);
  };
}
var packagePath = /\/([^/]+)\/(\d+\.\d+\.\d+[^/]*)\/(?:lib|ref)\/[^/]+\/[^/]+$/;
var frameworkPath = /\/(microsoft\.(?:netcore|aspnetcore|windowsdesktop)\.app|netstandard\.library|microsoft\.netframework)[^/]*\//i;
function readSourceDetail(module2, api, given) {
  const { defined } = module2.names;
  const declared = new Set(api.types.map(({ name }) => name));
  const undeclared = rowsOf(module2.tables.TypeDef).map((row) => ({ row, name: defined.fullName(row) })).filter(({ name }) => !declared.has(name) && !generatedName.test(name));
  const causeOf = (row) => module2.visibilityOf(row) ? "excluded" : kindOf(module2, row) === "enum" ? "internal enum" : "internal";
  const key = module2.metadata.blob(module2.tables.Assembly.publicKey.at(1)).take();
  return {
    version: api.assembly.version ?? "0.0.0.0",
    publicKey: key.length > 0 ? key.toString("base64") : void 0,
    undeclared: undeclared.map(({ row, name }) => ({ name, cause: causeOf(row) })),
    polyfills: readPolyfills(module2, declared),
    references: readReferences(module2, given)
  };
}
function rowsOf({ rows }) {
  return Array.from({ length: rows }, (_, index) => index + 1);
}
function readPolyfills(module2, declared) {
  const { defined, referenced } = module2.names;
  const isCandidate = (name) => !declared.has(name) && (isPolyfill(name) || name === "System.ObsoleteAttribute");
  const own = rowsOf(module2.tables.TypeDef).filter((row) => isCandidate(defined.fullName(row)));
  const borrowed = rowsOf(module2.tables.TypeRef).filter((row) => isCandidate(referenced.fullName(row))).map((row) => module2.findIn(module2.names.assemblyOfReference(row) ?? module2.name, referenced.fullName(row)));
  return [...own.map((row) => ({ module: module2, row })), ...borrowed.filter(isFound)].filter((definition) => !definition.module.visibilityOf(definition.row)).map((definition) => readType(definition));
}
function readReferences(module2, given) {
  const { names, tables } = module2;
  const uses = (0, import_chunk_ZK5EV5ZG.groupBy)(
    [
      ...rowsOf(tables.TypeRef).map((row) => [names.assemblyOfReference(row), names.referenced.fullName(row)]),
      ...rowsOf(tables.ExportedType).map((row) => [names.homeOfExport(row), names.exported.fullName(row)])
    ],
    ([assembly]) => assembly
  );
  const references = new Map(referencesOf(module2).map((reference) => [reference.name, reference]));
  const installed = `${findDotnetRoot()}${import_node_path6.sep}`;
  for (const reference of references.values()) {
    reference.types = uses.get(reference.name)?.map(([, type]) => type) ?? [];
    const found = module2.openReference(reference.name);
    if (!found || found === module2) continue;
    const { path } = found.metadata;
    const input = given.find((each) => pathOf(each) === path);
    if (!input && path.startsWith(installed)) continue;
    const [framework] = frameworkPath.exec(path.replaceAll(import_node_path6.sep, "/"))?.slice(1) ?? [];
    const [id, version] = typeof input === "string" && packagePath.exec(path.replaceAll(import_node_path6.sep, "/"))?.slice(1) || [];
    if (framework) reference.origin = { framework: framework.toLowerCase() };
    else if (id && version) reference.origin = { id, version };
    else {
      const needs = referencesOf(found);
      const bytes = typeof input === "object" ? Buffer.from(input.bytes) : (0, import_node_fs5.readFileSync)(path);
      reference.origin = {
        file: bytes.toString("base64"),
        needs: needs.map(({ name }) => name),
        runtime: found.names.majorVersionOf("System.Runtime")
      };
      for (const next of needs) if (!references.has(next.name)) references.set(next.name, next);
    }
  }
  return [...references.values()];
}
function referencesOf({ metadata, tables: { AssemblyRef } }) {
  return rowsOf(AssemblyRef).map((row) => {
    const key = metadata.blob(AssemblyRef.publicKey.at(row)).take();
    return {
      name: metadata.string(AssemblyRef.name.at(row)),
      version: [AssemblyRef.major, AssemblyRef.minor, AssemblyRef.build].map((part) => part.at(row)),
      publicKeyToken: key.length > 8 ? tokenOf(key) : key.toString("hex") || void 0,
      types: []
    };
  });
}
function readAssembly(input, options = {}) {
  const module2 = openModule(input, options);
  const assembly = readIdentity(module2);
  const sources = options.locations && readSourceMap(input, module2.metadata, options.locations.root);
  const types = [];
  for (let row = 1; row <= module2.tables.TypeDef.rows; row++) {
    if (isInSurface(module2, row)) types.push({ type: readType({ module: module2, row }, sources), module: module2 });
  }
  const { forwarders, forwarded, lost } = readForwarders(module2);
  const all = withUniqueNames([...types, ...forwarded]);
  const { inherited, unresolved } = readInherited(all);
  const api = {
    assembly,
    ...readAssemblyAnnotations(module2),
    types: all.map(({ type }) => type),
    forwarders,
    inherited,
    unresolved: [...lost, ...unresolved.filter(({ type }) => !lost.some((other) => other.type === type))]
  };
  const mentioned = readMentioned(module2, new Set([...api.types, ...inherited].map(({ name }) => name)));
  if (mentioned.length > 0) api.mentioned = mentioned;
  const dependencyTypes = readDependencyTypes(module2);
  if (dependencyTypes.length > 0) api.dependencyTypes = dependencyTypes;
  const initMarker2 = readInitMarker(module2);
  if (initMarker2) api.initMarker = initMarker2;
  if (module2.surface.forSource) api.source = readSourceDetail(module2, api, options.references ?? []);
  return { api, ...readFramework(module2) };
}
function openModule(input, { surface = import_chunk_4UH26WB2.wholeSurface, references = [], folders = [] }) {
  const filter = new SurfaceFilter(surface);
  const file = openAssembly(input);
  const places = {
    files: references,
    folders: typeof input === "string" ? [...folders, (0, import_node_path.dirname)(input)] : folders,
    frameworkMajor: () => file.names.majorVersionOf("System.Runtime")
  };
  const open = referenceOpener(places, filter);
  const module2 = new OpenModule(file, filter, (name) => name === module2.name ? module2 : open(name));
  return module2;
}
function isInSurface(module2, row) {
  if (!module2.visibilityOf(row)) return false;
  if (!module2.surface.excludesAnyType) return true;
  const { defined } = module2.names;
  const outer = defined.enclosing(row);
  if (outer && !isInSurface(module2, outer)) return false;
  return !module2.surface.excludesType(defined.fullName(row), defined.namespace(row));
}
function readForwarders(module2) {
  const { names, surface } = module2;
  const forwarders = [];
  const forwarded = [];
  const lost = [];
  const add = (definition, forwardedTo) => {
    if (!isInSurface(definition.module, definition.row)) return;
    forwarded.push({ type: { ...readType(definition), forwardedTo }, module: definition.module });
    for (const row of definition.module.names.nestedIn(definition.row)) add({ ...definition, row }, forwardedTo);
  };
  const seen = /* @__PURE__ */ new Set();
  for (let row = 1; row <= module2.tables.ExportedType.rows; row++) {
    const type = names.exported.fullName(row);
    if (names.exported.enclosing(row) || seen.has(type) || generatedName.test(type)) continue;
    if (surface.excludesType(type, names.exported.namespace(row))) continue;
    seen.add(type);
    const assembly = names.homeOfExport(row);
    const found = module2.findIn(assembly, type);
    if (isFound(found) && !isInSurface(found.module, found.row)) continue;
    forwarders.push({ type, assembly });
    if (isFound(found)) add(found, assembly);
    else lost.push({ type, assembly: found });
  }
  return { forwarders, forwarded, lost };
}
function withUniqueNames(types) {
  const names = /* @__PURE__ */ new Set();
  return types.filter(({ type }) => !names.has(type.name) && names.add(type.name));
}
var fsharpNote = "F# libraries are compared as they are compiled. Type abbreviations, units of measure, and equality, comparison and member constraints are not compared.";
function snapshotOf(api, target = "any") {
  const snapshot = { language: "dotnet", project: api.assembly.name, target: targetName2(target), api };
  const isFSharp2 = api.types.some((type) => (0, import_chunk_RKCICRTJ.hasAttribute)(type, "Microsoft.FSharp.Core.CompilationMappingAttribute"));
  return isFSharp2 ? { ...snapshot, notes: [fsharpNote] } : snapshot;
}
function targetName2(framework) {
  return framework.toLowerCase().replace(/-windows7\.0$/, "-windows");
}
function readIfManaged(...args) {
  try {
    return readAssembly(...args);
  } catch (error) {
    if (error instanceof NotAnAssemblyError) return void 0;
    throw error;
  }
}
function snapshotFiles(files, options) {
  const found = /* @__PURE__ */ new Map();
  for (const file of files.filter(import_chunk_CYHR74JX.isAssemblyName)) {
    const read = readIfManaged(file, options);
    if (!read) continue;
    const snapshot = snapshotOf(read.api, read.target);
    const name = `${snapshot.project} for ${snapshot.target}`;
    const earlier = found.get(name);
    if (earlier && JSON.stringify(earlier.snapshot) !== JSON.stringify(snapshot)) {
      throw new import_chunk_NHTSUELF.BreakwaterError(
        `${earlier.file} and ${file} are different builds of ${name}. Specify only one of them.`
      );
    }
    found.set(name, { file, snapshot });
  }
  return [...found.values()].map(({ snapshot }) => snapshot);
}
