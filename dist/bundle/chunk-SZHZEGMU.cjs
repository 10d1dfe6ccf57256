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
var import_chunk_SY6P6VVD = require("./chunk-SY6P6VVD.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var external_exports = {};
(0, import_chunk_I3UVOPCV.__export)(external_exports, {
  $brand: () => import_chunk_SY6P6VVD.$brand,
  $input: () => import_chunk_SY6P6VVD.$input,
  $output: () => import_chunk_SY6P6VVD.$output,
  INVALID: () => import_chunk_SY6P6VVD.INVALID,
  NEVER: () => import_chunk_SY6P6VVD.NEVER,
  TimePrecision: () => import_chunk_SY6P6VVD.TimePrecision,
  ZodAny: () => ZodAny,
  ZodArray: () => ZodArray,
  ZodBase64: () => ZodBase64,
  ZodBase64URL: () => ZodBase64URL,
  ZodBigInt: () => ZodBigInt,
  ZodBigIntFormat: () => ZodBigIntFormat,
  ZodBoolean: () => ZodBoolean,
  ZodCIDRv4: () => ZodCIDRv4,
  ZodCIDRv6: () => ZodCIDRv6,
  ZodCUID: () => ZodCUID,
  ZodCUID2: () => ZodCUID2,
  ZodCatch: () => ZodCatch,
  ZodCodec: () => ZodCodec,
  ZodCompileAsyncError: () => import_chunk_SY6P6VVD.ZodCompileAsyncError,
  ZodCompileUnsupportedError: () => import_chunk_SY6P6VVD.ZodCompileUnsupportedError,
  ZodCreditCard: () => ZodCreditCard,
  ZodCustom: () => ZodCustom,
  ZodCustomStringFormat: () => ZodCustomStringFormat,
  ZodDate: () => ZodDate,
  ZodDefault: () => ZodDefault,
  ZodDiscriminatedUnion: () => ZodDiscriminatedUnion,
  ZodE164: () => ZodE164,
  ZodEmail: () => ZodEmail,
  ZodEmoji: () => ZodEmoji,
  ZodEnum: () => ZodEnum,
  ZodError: () => ZodError,
  ZodExactOptional: () => ZodExactOptional,
  ZodFile: () => ZodFile,
  ZodFirstPartyTypeKind: () => ZodFirstPartyTypeKind,
  ZodFunction: () => ZodFunction,
  ZodGUID: () => ZodGUID,
  ZodIBAN: () => ZodIBAN,
  ZodIPv4: () => ZodIPv4,
  ZodIPv6: () => ZodIPv6,
  ZodISODate: () => ZodISODate,
  ZodISODateTime: () => ZodISODateTime,
  ZodISODuration: () => ZodISODuration,
  ZodISOTime: () => ZodISOTime,
  ZodInstanceOf: () => ZodInstanceOf,
  ZodIntersection: () => ZodIntersection,
  ZodIssueCode: () => ZodIssueCode,
  ZodJWT: () => ZodJWT,
  ZodKSUID: () => ZodKSUID,
  ZodLazy: () => ZodLazy,
  ZodLiteral: () => ZodLiteral,
  ZodMAC: () => ZodMAC,
  ZodMap: () => ZodMap,
  ZodNaN: () => ZodNaN,
  ZodNanoID: () => ZodNanoID,
  ZodNever: () => ZodNever,
  ZodNonOptional: () => ZodNonOptional,
  ZodNull: () => ZodNull,
  ZodNullable: () => ZodNullable,
  ZodNumber: () => ZodNumber,
  ZodNumberFormat: () => ZodNumberFormat,
  ZodObject: () => ZodObject,
  ZodOptional: () => ZodOptional,
  ZodPipe: () => ZodPipe,
  ZodPrefault: () => ZodPrefault,
  ZodPreprocess: () => ZodPreprocess,
  ZodPromise: () => ZodPromise,
  ZodReadonly: () => ZodReadonly,
  ZodRealError: () => ZodRealError,
  ZodRecord: () => ZodRecord,
  ZodSet: () => ZodSet,
  ZodString: () => ZodString,
  ZodStringFormat: () => ZodStringFormat,
  ZodSuccess: () => ZodSuccess,
  ZodSymbol: () => ZodSymbol,
  ZodTemplateLiteral: () => ZodTemplateLiteral,
  ZodTransform: () => ZodTransform,
  ZodTuple: () => ZodTuple,
  ZodType: () => ZodType,
  ZodULID: () => ZodULID,
  ZodURL: () => ZodURL,
  ZodUUID: () => ZodUUID,
  ZodUndefined: () => ZodUndefined,
  ZodUnion: () => ZodUnion,
  ZodUnknown: () => ZodUnknown,
  ZodVoid: () => ZodVoid,
  ZodXID: () => ZodXID,
  ZodXor: () => ZodXor,
  _ZodString: () => _ZodString,
  _default: () => _default,
  _function: () => _function,
  any: () => any,
  array: () => array,
  base64: () => base64,
  base64url: () => base64url,
  bigint: () => bigint,
  boolean: () => boolean,
  catch: () => _catch,
  check: () => check,
  cidrv4: () => cidrv4,
  cidrv6: () => cidrv6,
  clone: () => import_chunk_SY6P6VVD.clone,
  codec: () => codec,
  coerce: () => coerce_exports,
  compile: () => import_chunk_SY6P6VVD.compile,
  config: () => import_chunk_SY6P6VVD.config,
  core: () => import_chunk_SY6P6VVD.core_exports,
  creditCard: () => creditCard,
  cuid: () => cuid,
  cuid2: () => cuid2,
  currencyCode: () => currencyCode2,
  custom: () => custom,
  date: () => date,
  decode: () => decode,
  decodeAsync: () => decodeAsync,
  deepPartial: () => deepPartial,
  describe: () => describe2,
  discriminatedUnion: () => discriminatedUnion,
  e164: () => e164,
  email: () => email,
  emoji: () => emoji,
  encode: () => encode,
  encodeAsync: () => encodeAsync,
  endsWith: () => import_chunk_SY6P6VVD._endsWith,
  enum: () => _enum,
  exactOptional: () => exactOptional,
  file: () => file,
  flattenError: () => import_chunk_SY6P6VVD.flattenError,
  float32: () => float32,
  float64: () => float64,
  formatError: () => import_chunk_SY6P6VVD.formatError,
  fromJSONSchema: () => fromJSONSchema,
  function: () => _function,
  getDiscriminatedOption: () => import_chunk_SY6P6VVD.getDiscriminatedOption,
  getErrorMap: () => getErrorMap,
  globalRegistry: () => import_chunk_SY6P6VVD.globalRegistry,
  gt: () => import_chunk_SY6P6VVD._gt,
  gte: () => import_chunk_SY6P6VVD._gte,
  guid: () => guid,
  hash: () => hash,
  hex: () => hex2,
  hostname: () => hostname2,
  httpUrl: () => httpUrl,
  iban: () => iban,
  includes: () => import_chunk_SY6P6VVD._includes,
  input: () => input,
  instanceof: () => _instanceof,
  int: () => int,
  int32: () => int32,
  int64: () => int64,
  intersection: () => intersection,
  invertCodec: () => invertCodec,
  ipv4: () => ipv4,
  ipv6: () => ipv6,
  iso: () => iso_exports,
  json: () => json,
  jwt: () => jwt,
  keyof: () => keyof,
  ksuid: () => ksuid,
  lazy: () => lazy,
  length: () => import_chunk_SY6P6VVD._length,
  literal: () => literal,
  locales: () => import_chunk_SY6P6VVD.locales_exports,
  looseObject: () => looseObject,
  looseRecord: () => looseRecord,
  lowercase: () => import_chunk_SY6P6VVD._lowercase,
  lt: () => import_chunk_SY6P6VVD._lt,
  lte: () => import_chunk_SY6P6VVD._lte,
  mac: () => mac,
  map: () => map,
  maxLength: () => import_chunk_SY6P6VVD._maxLength,
  maxSize: () => import_chunk_SY6P6VVD._maxSize,
  memoizer: () => import_chunk_SY6P6VVD.memoizer,
  meta: () => meta2,
  mime: () => import_chunk_SY6P6VVD._mime,
  minLength: () => import_chunk_SY6P6VVD._minLength,
  minSize: () => import_chunk_SY6P6VVD._minSize,
  multipleOf: () => import_chunk_SY6P6VVD._multipleOf,
  nan: () => nan,
  nanoid: () => nanoid,
  nativeEnum: () => nativeEnum,
  negative: () => import_chunk_SY6P6VVD._negative,
  never: () => never,
  nonnegative: () => import_chunk_SY6P6VVD._nonnegative,
  nonoptional: () => nonoptional,
  nonpositive: () => import_chunk_SY6P6VVD._nonpositive,
  normalize: () => import_chunk_SY6P6VVD._normalize,
  null: () => _null2,
  nullable: () => nullable,
  nullish: () => nullish,
  number: () => number,
  object: () => object,
  optional: () => optional,
  output: () => output,
  overwrite: () => import_chunk_SY6P6VVD._overwrite,
  parse: () => parse,
  parseAsync: () => parseAsync,
  partialRecord: () => partialRecord,
  pipe: () => pipe,
  positive: () => import_chunk_SY6P6VVD._positive,
  prefault: () => prefault,
  preprocess: () => preprocess,
  prettifyError: () => import_chunk_SY6P6VVD.prettifyError,
  promise: () => promise,
  properties: () => import_chunk_SY6P6VVD._properties,
  property: () => import_chunk_SY6P6VVD._property,
  readonly: () => readonly,
  record: () => record,
  refine: () => refine,
  regex: () => import_chunk_SY6P6VVD._regex,
  regexes: () => import_chunk_SY6P6VVD.regexes_exports,
  registry: () => import_chunk_SY6P6VVD.registry,
  safeDecode: () => safeDecode,
  safeDecodeAsync: () => safeDecodeAsync,
  safeEncode: () => safeEncode,
  safeEncodeAsync: () => safeEncodeAsync,
  safeParse: () => safeParse,
  safeParseAsync: () => safeParseAsync,
  set: () => set,
  setErrorMap: () => setErrorMap,
  size: () => import_chunk_SY6P6VVD._size,
  slugify: () => import_chunk_SY6P6VVD._slugify,
  startsWith: () => import_chunk_SY6P6VVD._startsWith,
  strictObject: () => strictObject,
  string: () => string,
  stringFormat: () => stringFormat,
  stringbool: () => stringbool,
  success: () => success,
  superRefine: () => superRefine,
  symbol: () => symbol,
  templateLiteral: () => templateLiteral,
  toJSONSchema: () => import_chunk_SY6P6VVD.toJSONSchema,
  toLowerCase: () => import_chunk_SY6P6VVD._toLowerCase,
  toUpperCase: () => import_chunk_SY6P6VVD._toUpperCase,
  toZod: () => import_chunk_SY6P6VVD.toZod,
  transform: () => transform,
  treeifyError: () => import_chunk_SY6P6VVD.treeifyError,
  trim: () => import_chunk_SY6P6VVD._trim,
  tuple: () => tuple,
  uint32: () => uint32,
  uint64: () => uint64,
  ulid: () => ulid,
  undefined: () => _undefined2,
  union: () => union,
  unknown: () => unknown,
  uppercase: () => import_chunk_SY6P6VVD._uppercase,
  url: () => url,
  util: () => import_chunk_SY6P6VVD.util_exports,
  uuid: () => uuid,
  uuidv4: () => uuidv4,
  uuidv6: () => uuidv6,
  uuidv7: () => uuidv7,
  validate: () => import_chunk_SY6P6VVD.validate,
  validateAsync: () => import_chunk_SY6P6VVD.validateAsync,
  void: () => _void2,
  withParser: () => import_chunk_SY6P6VVD.withParser,
  xid: () => xid,
  xor: () => xor
});
var schemas_exports = {};
(0, import_chunk_I3UVOPCV.__export)(schemas_exports, {
  ZodAny: () => ZodAny,
  ZodArray: () => ZodArray,
  ZodBase64: () => ZodBase64,
  ZodBase64URL: () => ZodBase64URL,
  ZodBigInt: () => ZodBigInt,
  ZodBigIntFormat: () => ZodBigIntFormat,
  ZodBoolean: () => ZodBoolean,
  ZodCIDRv4: () => ZodCIDRv4,
  ZodCIDRv6: () => ZodCIDRv6,
  ZodCUID: () => ZodCUID,
  ZodCUID2: () => ZodCUID2,
  ZodCatch: () => ZodCatch,
  ZodCodec: () => ZodCodec,
  ZodCreditCard: () => ZodCreditCard,
  ZodCustom: () => ZodCustom,
  ZodCustomStringFormat: () => ZodCustomStringFormat,
  ZodDate: () => ZodDate,
  ZodDefault: () => ZodDefault,
  ZodDiscriminatedUnion: () => ZodDiscriminatedUnion,
  ZodE164: () => ZodE164,
  ZodEmail: () => ZodEmail,
  ZodEmoji: () => ZodEmoji,
  ZodEnum: () => ZodEnum,
  ZodExactOptional: () => ZodExactOptional,
  ZodFile: () => ZodFile,
  ZodFunction: () => ZodFunction,
  ZodGUID: () => ZodGUID,
  ZodIBAN: () => ZodIBAN,
  ZodIPv4: () => ZodIPv4,
  ZodIPv6: () => ZodIPv6,
  ZodISODate: () => ZodISODate,
  ZodISODateTime: () => ZodISODateTime,
  ZodISODuration: () => ZodISODuration,
  ZodISOTime: () => ZodISOTime,
  ZodInstanceOf: () => ZodInstanceOf,
  ZodIntersection: () => ZodIntersection,
  ZodJWT: () => ZodJWT,
  ZodKSUID: () => ZodKSUID,
  ZodLazy: () => ZodLazy,
  ZodLiteral: () => ZodLiteral,
  ZodMAC: () => ZodMAC,
  ZodMap: () => ZodMap,
  ZodNaN: () => ZodNaN,
  ZodNanoID: () => ZodNanoID,
  ZodNever: () => ZodNever,
  ZodNonOptional: () => ZodNonOptional,
  ZodNull: () => ZodNull,
  ZodNullable: () => ZodNullable,
  ZodNumber: () => ZodNumber,
  ZodNumberFormat: () => ZodNumberFormat,
  ZodObject: () => ZodObject,
  ZodOptional: () => ZodOptional,
  ZodPipe: () => ZodPipe,
  ZodPrefault: () => ZodPrefault,
  ZodPreprocess: () => ZodPreprocess,
  ZodPromise: () => ZodPromise,
  ZodReadonly: () => ZodReadonly,
  ZodRecord: () => ZodRecord,
  ZodSet: () => ZodSet,
  ZodString: () => ZodString,
  ZodStringFormat: () => ZodStringFormat,
  ZodSuccess: () => ZodSuccess,
  ZodSymbol: () => ZodSymbol,
  ZodTemplateLiteral: () => ZodTemplateLiteral,
  ZodTransform: () => ZodTransform,
  ZodTuple: () => ZodTuple,
  ZodType: () => ZodType,
  ZodULID: () => ZodULID,
  ZodURL: () => ZodURL,
  ZodUUID: () => ZodUUID,
  ZodUndefined: () => ZodUndefined,
  ZodUnion: () => ZodUnion,
  ZodUnknown: () => ZodUnknown,
  ZodVoid: () => ZodVoid,
  ZodXID: () => ZodXID,
  ZodXor: () => ZodXor,
  _ZodString: () => _ZodString,
  _default: () => _default,
  _function: () => _function,
  any: () => any,
  array: () => array,
  base64: () => base64,
  base64url: () => base64url,
  bigint: () => bigint,
  boolean: () => boolean,
  catch: () => _catch,
  check: () => check,
  cidrv4: () => cidrv4,
  cidrv6: () => cidrv6,
  codec: () => codec,
  creditCard: () => creditCard,
  cuid: () => cuid,
  cuid2: () => cuid2,
  currencyCode: () => currencyCode2,
  custom: () => custom,
  date: () => date,
  describe: () => describe2,
  discriminatedUnion: () => discriminatedUnion,
  e164: () => e164,
  email: () => email,
  emoji: () => emoji,
  enum: () => _enum,
  exactOptional: () => exactOptional,
  file: () => file,
  float32: () => float32,
  float64: () => float64,
  function: () => _function,
  guid: () => guid,
  hash: () => hash,
  hex: () => hex2,
  hostname: () => hostname2,
  httpUrl: () => httpUrl,
  iban: () => iban,
  instanceof: () => _instanceof,
  int: () => int,
  int32: () => int32,
  int64: () => int64,
  intersection: () => intersection,
  invertCodec: () => invertCodec,
  ipv4: () => ipv4,
  ipv6: () => ipv6,
  json: () => json,
  jwt: () => jwt,
  keyof: () => keyof,
  ksuid: () => ksuid,
  lazy: () => lazy,
  literal: () => literal,
  looseObject: () => looseObject,
  looseRecord: () => looseRecord,
  mac: () => mac,
  map: () => map,
  meta: () => meta2,
  nan: () => nan,
  nanoid: () => nanoid,
  nativeEnum: () => nativeEnum,
  never: () => never,
  nonoptional: () => nonoptional,
  null: () => _null2,
  nullable: () => nullable,
  nullish: () => nullish,
  number: () => number,
  object: () => object,
  optional: () => optional,
  partialRecord: () => partialRecord,
  pipe: () => pipe,
  prefault: () => prefault,
  preprocess: () => preprocess,
  promise: () => promise,
  readonly: () => readonly,
  record: () => record,
  refine: () => refine,
  set: () => set,
  strictObject: () => strictObject,
  string: () => string,
  stringFormat: () => stringFormat,
  stringbool: () => stringbool,
  success: () => success,
  superRefine: () => superRefine,
  symbol: () => symbol,
  templateLiteral: () => templateLiteral,
  transform: () => transform,
  tuple: () => tuple,
  uint32: () => uint32,
  uint64: () => uint64,
  ulid: () => ulid,
  undefined: () => _undefined2,
  union: () => union,
  unknown: () => unknown,
  url: () => url,
  uuid: () => uuid,
  uuidv4: () => uuidv4,
  uuidv6: () => uuidv6,
  uuidv7: () => uuidv7,
  void: () => _void2,
  xid: () => xid,
  xor: () => xor
});
var checks_exports = {};
(0, import_chunk_I3UVOPCV.__export)(checks_exports, {
  endsWith: () => import_chunk_SY6P6VVD._endsWith,
  gt: () => import_chunk_SY6P6VVD._gt,
  gte: () => import_chunk_SY6P6VVD._gte,
  includes: () => import_chunk_SY6P6VVD._includes,
  length: () => import_chunk_SY6P6VVD._length,
  lowercase: () => import_chunk_SY6P6VVD._lowercase,
  lt: () => import_chunk_SY6P6VVD._lt,
  lte: () => import_chunk_SY6P6VVD._lte,
  maxLength: () => import_chunk_SY6P6VVD._maxLength,
  maxSize: () => import_chunk_SY6P6VVD._maxSize,
  mime: () => import_chunk_SY6P6VVD._mime,
  minLength: () => import_chunk_SY6P6VVD._minLength,
  minSize: () => import_chunk_SY6P6VVD._minSize,
  multipleOf: () => import_chunk_SY6P6VVD._multipleOf,
  negative: () => import_chunk_SY6P6VVD._negative,
  nonnegative: () => import_chunk_SY6P6VVD._nonnegative,
  nonpositive: () => import_chunk_SY6P6VVD._nonpositive,
  normalize: () => import_chunk_SY6P6VVD._normalize,
  overwrite: () => import_chunk_SY6P6VVD._overwrite,
  positive: () => import_chunk_SY6P6VVD._positive,
  properties: () => import_chunk_SY6P6VVD._properties,
  property: () => import_chunk_SY6P6VVD._property,
  regex: () => import_chunk_SY6P6VVD._regex,
  size: () => import_chunk_SY6P6VVD._size,
  slugify: () => import_chunk_SY6P6VVD._slugify,
  startsWith: () => import_chunk_SY6P6VVD._startsWith,
  toLowerCase: () => import_chunk_SY6P6VVD._toLowerCase,
  toUpperCase: () => import_chunk_SY6P6VVD._toUpperCase,
  trim: () => import_chunk_SY6P6VVD._trim,
  uppercase: () => import_chunk_SY6P6VVD._uppercase
});
var _installedErrorProtos = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
function _lazyMethod(proto, key, make) {
  Object.defineProperty(proto, key, {
    configurable: true,
    enumerable: false,
    get() {
      const value = make(this);
      Object.defineProperty(this, key, { value, configurable: true, writable: true });
      return value;
    },
    set(value) {
      Object.defineProperty(this, key, { value, configurable: true, writable: true });
    }
  });
}
var initializer = (inst, issues) => {
  import_chunk_SY6P6VVD.$ZodError.init(inst, issues);
  inst.name = "ZodError";
  const proto = Object.getPrototypeOf(inst);
  if (_installedErrorProtos.has(proto))
    return;
  _installedErrorProtos.add(proto);
  _lazyMethod(proto, "format", (self) => (mapper) => (0, import_chunk_SY6P6VVD.formatError)(self, mapper));
  _lazyMethod(proto, "flatten", (self) => (mapper) => (0, import_chunk_SY6P6VVD.flattenError)(self, mapper));
  _lazyMethod(proto, "addIssue", (self) => (issue) => {
    self.issues.push(issue);
    self.message = JSON.stringify(self.issues, import_chunk_SY6P6VVD.jsonStringifyReplacer, 2);
  });
  _lazyMethod(proto, "addIssues", (self) => (issues2) => {
    self.issues.push(...issues2);
    self.message = JSON.stringify(self.issues, import_chunk_SY6P6VVD.jsonStringifyReplacer, 2);
  });
  Object.defineProperty(proto, "isEmpty", {
    configurable: true,
    enumerable: false,
    get() {
      return this.issues.length === 0;
    }
  });
};
var ZodError = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodError", initializer);
var ZodRealError = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodError", initializer, void 0, {
  Parent: Error
});
var parse = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._parse)(ZodRealError);
var parseAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._parseAsync)(ZodRealError);
var safeParse = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeParse)(ZodRealError);
var safeParseAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeParseAsync)(ZodRealError);
var encode = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._encode)(ZodRealError);
var decode = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._decode)(ZodRealError);
var encodeAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._encodeAsync)(ZodRealError);
var decodeAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._decodeAsync)(ZodRealError);
var safeEncode = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeEncode)(ZodRealError);
var safeDecode = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeDecode)(ZodRealError);
var safeEncodeAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeEncodeAsync)(ZodRealError);
var safeDecodeAsync = /* @__PURE__ */ (0, import_chunk_SY6P6VVD._safeDecodeAsync)(ZodRealError);
function _ensureDefaultLocale() {
  if (!import_chunk_SY6P6VVD.globalConfig.localeError)
    (0, import_chunk_SY6P6VVD.config)((0, import_chunk_SY6P6VVD.en_default)());
}
function _ensureDefaultMemoizer() {
  if (!import_chunk_SY6P6VVD.globalConfig.memoizer)
    (0, import_chunk_SY6P6VVD.config)({ memoizer: (0, import_chunk_SY6P6VVD.memoizer)() });
}
var ZodType = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodType", (inst, def) => {
  _ensureDefaultLocale();
  import_chunk_SY6P6VVD.$ZodType.init(inst, def);
  inst.def = def;
  inst.type = def.type;
  return inst;
}, {
  check(...chks) {
    const def = this.def;
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(def, {
      checks: [
        ...def.checks ?? [],
        ...chks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
      ]
    }), { parent: true });
  },
  with(...chks) {
    return this.check(...chks);
  },
  clone(def, params) {
    return (0, import_chunk_SY6P6VVD.clone)(this, def, params);
  },
  brand() {
    return this;
  },
  register(reg, meta3) {
    reg.add(this, meta3);
    return this;
  },
  refine(check2, params) {
    return this.check(refine(check2, params));
  },
  superRefine(refinement, params) {
    return this.check(superRefine(refinement, params));
  },
  overwrite(fn) {
    return this.check((0, import_chunk_SY6P6VVD._overwrite)(fn));
  },
  optional() {
    return optional(this);
  },
  exactOptional() {
    return exactOptional(this);
  },
  nullable() {
    return nullable(this);
  },
  nullish() {
    return optional(nullable(this));
  },
  nonoptional(params) {
    return nonoptional(this, params);
  },
  array() {
    return array(this);
  },
  or(arg) {
    return union([this, arg]);
  },
  and(arg) {
    return intersection(this, arg);
  },
  transform(tx) {
    return pipe(this, transform(tx));
  },
  default(d) {
    return _default(this, d);
  },
  prefault(d) {
    return prefault(this, d);
  },
  catch(params) {
    return _catch(this, params);
  },
  pipe(target) {
    return pipe(this, target);
  },
  readonly() {
    return readonly(this);
  },
  describe(description) {
    const cl = this.clone();
    import_chunk_SY6P6VVD.globalRegistry.add(cl, { description });
    return cl;
  },
  meta(...args) {
    if (args.length === 0)
      return import_chunk_SY6P6VVD.globalRegistry.get(this);
    const cl = this.clone();
    import_chunk_SY6P6VVD.globalRegistry.add(cl, args[0]);
    return cl;
  },
  isOptional() {
    return this.safeParse(void 0).success;
  },
  isNullable() {
    return this.safeParse(null).success;
  },
  apply(fn, ...args) {
    return args.length === 0 ? fn(this) : fn(this, ...args);
  },
  // Overrides core's `~standard` to add `jsonSchema`. Must stay a prototype entry: redefining it per instance demotes instances to dictionary mode.
  get "~standard"() {
    return import_chunk_SY6P6VVD.util_exports.hide(this, "~standard", {
      ...(0, import_chunk_SY6P6VVD.standardProps)(this),
      jsonSchema: {
        input: (0, import_chunk_SY6P6VVD.createStandardJSONSchemaMethod)(this, "input"),
        output: (0, import_chunk_SY6P6VVD.createStandardJSONSchemaMethod)(this, "output")
      }
    });
  },
  set "~standard"(value) {
    import_chunk_SY6P6VVD.util_exports.own(this, "~standard", value);
  },
  parse: function _parse2(data, params) {
    return parse(this, data, params, { callee: _parse2 });
  },
  parseAsync: async function _parseAsync2(data, params) {
    return await parseAsync(this, data, params, { callee: _parseAsync2 });
  },
  safeParse(data, params) {
    return safeParse(this, data, params);
  },
  async safeParseAsync(data, params) {
    return safeParseAsync(this, data, params);
  },
  // `spa` is an alias: same function object as `safeParseAsync`, as before.
  get spa() {
    return this?.safeParseAsync;
  },
  set spa(value) {
    import_chunk_SY6P6VVD.util_exports.own(this, "spa", value);
  },
  validate(data, params) {
    return (0, import_chunk_SY6P6VVD.validate)(this, data, params);
  },
  validateAsync(data, params) {
    return (0, import_chunk_SY6P6VVD.validateAsync)(this, data, params);
  },
  encode: function _encode2(data, params) {
    return encode(this, data, params, { callee: _encode2 });
  },
  decode: function _decode2(data, params) {
    return decode(this, data, params, { callee: _decode2 });
  },
  encodeAsync: async function _encodeAsync2(data, params) {
    return await encodeAsync(this, data, params, { callee: _encodeAsync2 });
  },
  decodeAsync: async function _decodeAsync2(data, params) {
    return await decodeAsync(this, data, params, { callee: _decodeAsync2 });
  },
  safeEncode(data, params) {
    return safeEncode(this, data, params);
  },
  safeDecode(data, params) {
    return safeDecode(this, data, params);
  },
  async safeEncodeAsync(data, params) {
    return safeEncodeAsync(this, data, params);
  },
  async safeDecodeAsync(data, params) {
    return safeDecodeAsync(this, data, params);
  },
  toJSONSchema(params) {
    return (0, import_chunk_SY6P6VVD.createToJSONSchemaMethod)(this, {})(params);
  },
  // Reads through to the registry on every access, so it must not cache.
  get description() {
    return import_chunk_SY6P6VVD.globalRegistry.get(this)?.description;
  },
  // No setter: `schema._def = x` throws, as it did when `_def` was a non-writable own property.
  get _def() {
    return this._zod.def;
  }
});
var _ZodString = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)(
  "_ZodString",
  (inst, def) => {
    import_chunk_SY6P6VVD.$ZodString.init(inst, def);
    ZodType.init(inst, def);
    inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.stringProcessor)(inst, ctx, json2, params);
  },
  /* @__PURE__ */ import_chunk_SY6P6VVD.util_exports.derived({
    format: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).format ?? null,
    minLength: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).minimum ?? null,
    maxLength: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).maximum ?? null
  }, {
    regex(...args) {
      return this.check((0, import_chunk_SY6P6VVD._regex)(...args));
    },
    includes(...args) {
      return this.check((0, import_chunk_SY6P6VVD._includes)(...args));
    },
    startsWith(...args) {
      return this.check((0, import_chunk_SY6P6VVD._startsWith)(...args));
    },
    endsWith(...args) {
      return this.check((0, import_chunk_SY6P6VVD._endsWith)(...args));
    },
    min(...args) {
      return this.check((0, import_chunk_SY6P6VVD._minLength)(...args));
    },
    max(...args) {
      return this.check((0, import_chunk_SY6P6VVD._maxLength)(...args));
    },
    length(...args) {
      return this.check((0, import_chunk_SY6P6VVD._length)(...args));
    },
    nonempty(...args) {
      return this.check((0, import_chunk_SY6P6VVD._minLength)(1, ...args));
    },
    lowercase(params) {
      return this.check((0, import_chunk_SY6P6VVD._lowercase)(params));
    },
    uppercase(params) {
      return this.check((0, import_chunk_SY6P6VVD._uppercase)(params));
    },
    trim() {
      return this.check((0, import_chunk_SY6P6VVD._trim)());
    },
    normalize(...args) {
      return this.check((0, import_chunk_SY6P6VVD._normalize)(...args));
    },
    toLowerCase() {
      return this.check((0, import_chunk_SY6P6VVD._toLowerCase)());
    },
    toUpperCase() {
      return this.check((0, import_chunk_SY6P6VVD._toUpperCase)());
    },
    slugify() {
      return this.check((0, import_chunk_SY6P6VVD._slugify)());
    }
  })
);
var ZodString = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodString", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodString.init(inst, def);
  _ZodString.init(inst, def);
}, {
  email(params) {
    return this.check((0, import_chunk_SY6P6VVD._email)(ZodEmail, params));
  },
  url(params) {
    return this.check((0, import_chunk_SY6P6VVD._url)(ZodURL, params));
  },
  jwt(params) {
    return this.check((0, import_chunk_SY6P6VVD._jwt)(ZodJWT, params));
  },
  emoji(params) {
    return this.check((0, import_chunk_SY6P6VVD._emoji)(ZodEmoji, params));
  },
  guid(params) {
    return this.check((0, import_chunk_SY6P6VVD._guid)(ZodGUID, params));
  },
  uuid(params) {
    return this.check((0, import_chunk_SY6P6VVD._uuid)(ZodUUID, params));
  },
  uuidv4(params) {
    return this.check((0, import_chunk_SY6P6VVD._uuidv4)(ZodUUID, params));
  },
  uuidv6(params) {
    return this.check((0, import_chunk_SY6P6VVD._uuidv6)(ZodUUID, params));
  },
  uuidv7(params) {
    return this.check((0, import_chunk_SY6P6VVD._uuidv7)(ZodUUID, params));
  },
  nanoid(params) {
    return this.check((0, import_chunk_SY6P6VVD._nanoid)(ZodNanoID, params));
  },
  cuid(params) {
    return this.check((0, import_chunk_SY6P6VVD._cuid)(ZodCUID, params));
  },
  cuid2(params) {
    return this.check((0, import_chunk_SY6P6VVD._cuid2)(ZodCUID2, params));
  },
  ulid(params) {
    return this.check((0, import_chunk_SY6P6VVD._ulid)(ZodULID, params));
  },
  base64(params) {
    return this.check((0, import_chunk_SY6P6VVD._base64)(ZodBase64, params));
  },
  base64url(params) {
    return this.check((0, import_chunk_SY6P6VVD._base64url)(ZodBase64URL, params));
  },
  xid(params) {
    return this.check((0, import_chunk_SY6P6VVD._xid)(ZodXID, params));
  },
  ksuid(params) {
    return this.check((0, import_chunk_SY6P6VVD._ksuid)(ZodKSUID, params));
  },
  ipv4(params) {
    return this.check((0, import_chunk_SY6P6VVD._ipv4)(ZodIPv4, params));
  },
  ipv6(params) {
    return this.check((0, import_chunk_SY6P6VVD._ipv6)(ZodIPv6, params));
  },
  cidrv4(params) {
    return this.check((0, import_chunk_SY6P6VVD._cidrv4)(ZodCIDRv4, params));
  },
  cidrv6(params) {
    return this.check((0, import_chunk_SY6P6VVD._cidrv6)(ZodCIDRv6, params));
  },
  e164(params) {
    return this.check((0, import_chunk_SY6P6VVD._e164)(ZodE164, params));
  },
  datetime(params) {
    return this.check((0, import_chunk_SY6P6VVD._isoDateTime)(ZodISODateTime, params));
  },
  date(params) {
    return this.check((0, import_chunk_SY6P6VVD._isoDate)(ZodISODate, params));
  },
  time(params) {
    return this.check((0, import_chunk_SY6P6VVD._isoTime)(ZodISOTime, params));
  },
  duration(params) {
    return this.check((0, import_chunk_SY6P6VVD._isoDuration)(ZodISODuration, params));
  }
});
function string(params) {
  return (0, import_chunk_SY6P6VVD._string)(ZodString, params);
}
var ZodStringFormat = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodStringFormat", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodStringFormat.init(inst, def);
  _ZodString.init(inst, def);
});
var ZodISODateTime = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodISODateTime", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodISODateTime.init(inst, def);
  ZodStringFormat.init(inst, def);
});
var ZodISODate = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodISODate", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodISODate.init(inst, def);
  ZodStringFormat.init(inst, def);
});
var ZodISOTime = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodISOTime", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodISOTime.init(inst, def);
  ZodStringFormat.init(inst, def);
});
var ZodISODuration = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodISODuration", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodISODuration.init(inst, def);
  ZodStringFormat.init(inst, def);
});
var ZodEmail = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodEmail", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodEmail.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function email(params) {
  return (0, import_chunk_SY6P6VVD._email)(ZodEmail, params);
}
var ZodGUID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodGUID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodGUID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function guid(params) {
  return (0, import_chunk_SY6P6VVD._guid)(ZodGUID, params);
}
var ZodUUID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodUUID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodUUID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function uuid(params) {
  return (0, import_chunk_SY6P6VVD._uuid)(ZodUUID, params);
}
function uuidv4(params) {
  return (0, import_chunk_SY6P6VVD._uuidv4)(ZodUUID, params);
}
function uuidv6(params) {
  return (0, import_chunk_SY6P6VVD._uuidv6)(ZodUUID, params);
}
function uuidv7(params) {
  return (0, import_chunk_SY6P6VVD._uuidv7)(ZodUUID, params);
}
var ZodURL = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodURL", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodURL.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function url(params) {
  return (0, import_chunk_SY6P6VVD._url)(ZodURL, params);
}
function httpUrl(params) {
  return (0, import_chunk_SY6P6VVD._url)(ZodURL, {
    protocol: import_chunk_SY6P6VVD.httpProtocol,
    hostname: import_chunk_SY6P6VVD.domain,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodEmoji = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodEmoji", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodEmoji.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function emoji(params) {
  return (0, import_chunk_SY6P6VVD._emoji)(ZodEmoji, params);
}
var ZodNanoID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNanoID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNanoID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function nanoid(params) {
  return (0, import_chunk_SY6P6VVD._nanoid)(ZodNanoID, params);
}
var ZodCUID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCUID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCUID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function cuid(params) {
  return (0, import_chunk_SY6P6VVD._cuid)(ZodCUID, params);
}
var ZodCUID2 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCUID2", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCUID2.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function cuid2(params) {
  return (0, import_chunk_SY6P6VVD._cuid2)(ZodCUID2, params);
}
var ZodULID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodULID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodULID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function ulid(params) {
  return (0, import_chunk_SY6P6VVD._ulid)(ZodULID, params);
}
var ZodXID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodXID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodXID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function xid(params) {
  return (0, import_chunk_SY6P6VVD._xid)(ZodXID, params);
}
var ZodKSUID = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodKSUID", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodKSUID.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function ksuid(params) {
  return (0, import_chunk_SY6P6VVD._ksuid)(ZodKSUID, params);
}
var ZodIPv4 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodIPv4", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodIPv4.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function ipv4(params) {
  return (0, import_chunk_SY6P6VVD._ipv4)(ZodIPv4, params);
}
var ZodMAC = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMAC", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodMAC.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function mac(params) {
  return (0, import_chunk_SY6P6VVD._mac)(ZodMAC, params);
}
var ZodIPv6 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodIPv6", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodIPv6.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function ipv6(params) {
  return (0, import_chunk_SY6P6VVD._ipv6)(ZodIPv6, params);
}
var ZodCIDRv4 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCIDRv4", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCIDRv4.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function cidrv4(params) {
  return (0, import_chunk_SY6P6VVD._cidrv4)(ZodCIDRv4, params);
}
var ZodCIDRv6 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCIDRv6", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCIDRv6.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function cidrv6(params) {
  return (0, import_chunk_SY6P6VVD._cidrv6)(ZodCIDRv6, params);
}
var ZodBase64 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodBase64", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodBase64.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function base64(params) {
  return (0, import_chunk_SY6P6VVD._base64)(ZodBase64, params);
}
var ZodBase64URL = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodBase64URL", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodBase64URL.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function base64url(params) {
  return (0, import_chunk_SY6P6VVD._base64url)(ZodBase64URL, params);
}
var ZodE164 = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodE164", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodE164.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function e164(params) {
  return (0, import_chunk_SY6P6VVD._e164)(ZodE164, params);
}
var ZodCreditCard = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCreditCard", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCreditCard.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function creditCard(params) {
  return (0, import_chunk_SY6P6VVD._creditCard)(ZodCreditCard, params);
}
var ZodIBAN = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodIBAN", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodIBAN.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function iban(params) {
  return (0, import_chunk_SY6P6VVD._iban)(ZodIBAN, params);
}
var ZodJWT = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodJWT", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodJWT.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function jwt(params) {
  return (0, import_chunk_SY6P6VVD._jwt)(ZodJWT, params);
}
var ZodCustomStringFormat = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCustomStringFormat", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCustomStringFormat.init(inst, def);
  ZodStringFormat.init(inst, def);
});
function stringFormat(format, fnOrRegex, _params = {}) {
  return (0, import_chunk_SY6P6VVD._stringFormat)(ZodCustomStringFormat, format, fnOrRegex, _params);
}
function hostname2(_params) {
  return (0, import_chunk_SY6P6VVD._stringFormat)(ZodCustomStringFormat, "hostname", import_chunk_SY6P6VVD.hostname, _params);
}
function hex2(_params) {
  return (0, import_chunk_SY6P6VVD._stringFormat)(ZodCustomStringFormat, "hex", import_chunk_SY6P6VVD.hex, _params);
}
function currencyCode2(_params) {
  return (0, import_chunk_SY6P6VVD._stringFormat)(ZodCustomStringFormat, "currency_code", import_chunk_SY6P6VVD.currencyCode, _params);
}
function hash(alg, params) {
  const enc = params?.enc ?? "hex";
  const format = `${alg}_${enc}`;
  const regex = import_chunk_SY6P6VVD.regexes_exports[format];
  if (!regex)
    throw new Error(`Unrecognized hash format: ${format}`);
  return (0, import_chunk_SY6P6VVD._stringFormat)(ZodCustomStringFormat, format, regex, params);
}
var ZodNumber = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)(
  "ZodNumber",
  (inst, def) => {
    import_chunk_SY6P6VVD.$ZodNumber.init(inst, def);
    ZodType.init(inst, def);
    inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.numberProcessor)(inst, ctx, json2, params);
    inst.isFinite = true;
  },
  /* @__PURE__ */ import_chunk_SY6P6VVD.util_exports.derived({
    minValue: (inst) => {
      const { minimum, exclusiveMinimum } = (0, import_chunk_SY6P6VVD.aggregateChecks)(inst);
      return Math.max(minimum ?? Number.NEGATIVE_INFINITY, exclusiveMinimum ?? Number.NEGATIVE_INFINITY);
    },
    maxValue: (inst) => {
      const { maximum, exclusiveMaximum } = (0, import_chunk_SY6P6VVD.aggregateChecks)(inst);
      return Math.min(maximum ?? Number.POSITIVE_INFINITY, exclusiveMaximum ?? Number.POSITIVE_INFINITY);
    },
    isInt: (inst) => {
      const { isInt, multipleOf } = (0, import_chunk_SY6P6VVD.aggregateChecks)(inst);
      return !!isInt || !!multipleOf?.some(Number.isSafeInteger);
    },
    format: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).format ?? null
  }, {
    gt(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gt)(value, params));
    },
    gte(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(value, params));
    },
    min(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(value, params));
    },
    lt(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lt)(value, params));
    },
    lte(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(value, params));
    },
    max(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(value, params));
    },
    int(params) {
      return this.check(int(params));
    },
    safe(params) {
      return this.check(int(params));
    },
    positive(params) {
      return this.check((0, import_chunk_SY6P6VVD._gt)(0, params));
    },
    nonnegative(params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(0, params));
    },
    negative(params) {
      return this.check((0, import_chunk_SY6P6VVD._lt)(0, params));
    },
    nonpositive(params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(0, params));
    },
    multipleOf(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._multipleOf)(value, params));
    },
    step(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._multipleOf)(value, params));
    },
    finite() {
      return this;
    }
  })
);
function number(params) {
  return (0, import_chunk_SY6P6VVD._number)(ZodNumber, params);
}
var ZodNumberFormat = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNumberFormat", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNumberFormat.init(inst, def);
  ZodNumber.init(inst, def);
});
function int(params) {
  return (0, import_chunk_SY6P6VVD._int)(ZodNumberFormat, params);
}
function float32(params) {
  return (0, import_chunk_SY6P6VVD._float32)(ZodNumberFormat, params);
}
function float64(params) {
  return (0, import_chunk_SY6P6VVD._float64)(ZodNumberFormat, params);
}
function int32(params) {
  return (0, import_chunk_SY6P6VVD._int32)(ZodNumberFormat, params);
}
function uint32(params) {
  return (0, import_chunk_SY6P6VVD._uint32)(ZodNumberFormat, params);
}
var ZodBoolean = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodBoolean", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodBoolean.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.booleanProcessor)(inst, ctx, json2, params);
});
function boolean(params) {
  return (0, import_chunk_SY6P6VVD._boolean)(ZodBoolean, params);
}
var ZodBigInt = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)(
  "ZodBigInt",
  (inst, def) => {
    import_chunk_SY6P6VVD.$ZodBigInt.init(inst, def);
    ZodType.init(inst, def);
    inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.bigintProcessor)(inst, ctx, json2, params);
  },
  /* @__PURE__ */ import_chunk_SY6P6VVD.util_exports.derived({
    minValue: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).minimum ?? null,
    maxValue: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).maximum ?? null,
    format: (inst) => (0, import_chunk_SY6P6VVD.aggregateChecks)(inst).format ?? null
  }, {
    gte(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(value, params));
    },
    min(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(value, params));
    },
    gt(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._gt)(value, params));
    },
    lt(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lt)(value, params));
    },
    lte(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(value, params));
    },
    max(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(value, params));
    },
    positive(params) {
      return this.check((0, import_chunk_SY6P6VVD._gt)(BigInt(0), params));
    },
    negative(params) {
      return this.check((0, import_chunk_SY6P6VVD._lt)(BigInt(0), params));
    },
    nonpositive(params) {
      return this.check((0, import_chunk_SY6P6VVD._lte)(BigInt(0), params));
    },
    nonnegative(params) {
      return this.check((0, import_chunk_SY6P6VVD._gte)(BigInt(0), params));
    },
    multipleOf(value, params) {
      return this.check((0, import_chunk_SY6P6VVD._multipleOf)(value, params));
    }
  })
);
function bigint(params) {
  return (0, import_chunk_SY6P6VVD._bigint)(ZodBigInt, params);
}
var ZodBigIntFormat = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodBigIntFormat", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodBigIntFormat.init(inst, def);
  ZodBigInt.init(inst, def);
});
function int64(params) {
  return (0, import_chunk_SY6P6VVD._int64)(ZodBigIntFormat, params);
}
function uint64(params) {
  return (0, import_chunk_SY6P6VVD._uint64)(ZodBigIntFormat, params);
}
var ZodSymbol = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodSymbol", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodSymbol.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.symbolProcessor)(inst, ctx, json2, params);
});
function symbol(params) {
  return (0, import_chunk_SY6P6VVD._symbol)(ZodSymbol, params);
}
var ZodUndefined = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodUndefined", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodUndefined.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.undefinedProcessor)(inst, ctx, json2, params);
});
function _undefined2(params) {
  return (0, import_chunk_SY6P6VVD._undefined)(ZodUndefined, params);
}
var ZodNull = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNull", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNull.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.nullProcessor)(inst, ctx, json2, params);
});
function _null2(params) {
  return (0, import_chunk_SY6P6VVD._null)(ZodNull, params);
}
var ZodAny = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodAny", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodAny.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.anyProcessor)(inst, ctx, json2, params);
});
function any() {
  return (0, import_chunk_SY6P6VVD._any)(ZodAny);
}
var ZodUnknown = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodUnknown", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodUnknown.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.unknownProcessor)(inst, ctx, json2, params);
});
function unknown() {
  return (0, import_chunk_SY6P6VVD._unknown)(ZodUnknown);
}
var ZodNever = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNever", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNever.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.neverProcessor)(inst, ctx, json2, params);
});
function never(params) {
  return (0, import_chunk_SY6P6VVD._never)(ZodNever, params);
}
var ZodVoid = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodVoid", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodVoid.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.voidProcessor)(inst, ctx, json2, params);
});
function _void2(params) {
  return (0, import_chunk_SY6P6VVD._void)(ZodVoid, params);
}
var ZodDate = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)(
  "ZodDate",
  (inst, def) => {
    import_chunk_SY6P6VVD.$ZodDate.init(inst, def);
    ZodType.init(inst, def);
    inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.dateProcessor)(inst, ctx, json2, params);
    inst.min = (value, params) => inst.check((0, import_chunk_SY6P6VVD._gte)(value, params));
    inst.max = (value, params) => inst.check((0, import_chunk_SY6P6VVD._lte)(value, params));
  },
  /* @__PURE__ */ import_chunk_SY6P6VVD.util_exports.derived({
    minDate: (inst) => {
      const { minimum } = (0, import_chunk_SY6P6VVD.aggregateChecks)(inst);
      return minimum ? new Date(minimum) : null;
    },
    maxDate: (inst) => {
      const { maximum } = (0, import_chunk_SY6P6VVD.aggregateChecks)(inst);
      return maximum ? new Date(maximum) : null;
    }
  }, {})
);
function date(params) {
  return (0, import_chunk_SY6P6VVD._date)(ZodDate, params);
}
var ZodArray = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodArray", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodArray.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.arrayProcessor)(inst, ctx, json2, params);
  inst.element = def.element;
}, {
  min(n, params) {
    return this.check((0, import_chunk_SY6P6VVD._minLength)(n, params));
  },
  nonempty(params) {
    return this.check((0, import_chunk_SY6P6VVD._minLength)(1, params));
  },
  max(n, params) {
    return this.check((0, import_chunk_SY6P6VVD._maxLength)(n, params));
  },
  length(n, params) {
    return this.check((0, import_chunk_SY6P6VVD._length)(n, params));
  },
  unwrap() {
    return this.element;
  }
});
function array(element, params) {
  return (0, import_chunk_SY6P6VVD._array)(ZodArray, element, params);
}
function keyof(schema) {
  const shape = schema._zod.def.shape;
  return _enum(Object.keys(shape));
}
var ZodObject = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodObject", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodObjectJIT.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.objectProcessor)(inst, ctx, json2, params);
  import_chunk_SY6P6VVD.util_exports.installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
}, {
  keyof() {
    return _enum(Object.keys(this._zod.def.shape));
  },
  catchall(catchall) {
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(this._zod.def, { catchall }));
  },
  passthrough() {
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(this._zod.def, { catchall: unknown() }));
  },
  loose() {
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(this._zod.def, { catchall: unknown() }));
  },
  strict() {
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(this._zod.def, { catchall: never() }));
  },
  strip() {
    return this.clone(import_chunk_SY6P6VVD.util_exports.mergeDefs(this._zod.def, { catchall: void 0 }));
  },
  extend(incoming) {
    return import_chunk_SY6P6VVD.util_exports.extend(this, incoming);
  },
  safeExtend(incoming) {
    return import_chunk_SY6P6VVD.util_exports.safeExtend(this, incoming);
  },
  merge(other) {
    return import_chunk_SY6P6VVD.util_exports.merge(this, other);
  },
  pick(mask) {
    return import_chunk_SY6P6VVD.util_exports.pick(this, mask);
  },
  omit(mask) {
    return import_chunk_SY6P6VVD.util_exports.omit(this, mask);
  },
  partial(...args) {
    return import_chunk_SY6P6VVD.util_exports.partial(ZodOptional, this, args[0]);
  },
  exactPartial(...args) {
    return import_chunk_SY6P6VVD.util_exports.partial(ZodExactOptional, this, args[0], "exactPartial");
  },
  required(...args) {
    return import_chunk_SY6P6VVD.util_exports.required(ZodNonOptional, this, args[0]);
  }
});
function object(shape, params) {
  const def = {
    type: "object",
    shape: shape ?? {},
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  };
  return new ZodObject(def);
}
function strictObject(shape, params) {
  return new ZodObject({
    type: "object",
    shape,
    catchall: never(),
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
function looseObject(shape, params) {
  return new ZodObject({
    type: "object",
    shape,
    catchall: unknown(),
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodUnion = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodUnion", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodUnion.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.unionProcessor)(inst, ctx, json2, params);
  inst.options = def.options;
});
function union(options, params) {
  return new ZodUnion({
    type: "union",
    options,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodXor = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodXor", (inst, def) => {
  ZodUnion.init(inst, def);
  import_chunk_SY6P6VVD.$ZodXor.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.unionProcessor)(inst, ctx, json2, params);
  inst.options = def.options;
});
function xor(options, params) {
  return new ZodXor({
    type: "union",
    options,
    inclusive: false,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodDiscriminatedUnion = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodDiscriminatedUnion", (inst, def) => {
  ZodUnion.init(inst, def);
  import_chunk_SY6P6VVD.$ZodDiscriminatedUnion.init(inst, def);
});
function discriminatedUnion(discriminator, options, params) {
  return new ZodDiscriminatedUnion({
    type: "union",
    options,
    discriminator,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodIntersection = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodIntersection", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodIntersection.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.intersectionProcessor)(inst, ctx, json2, params);
});
function intersection(left, right) {
  return new ZodIntersection({
    type: "intersection",
    left,
    right
  });
}
var ZodTuple = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodTuple", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodTuple.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.tupleProcessor)(inst, ctx, json2, params);
}, {
  rest(rest) {
    return this.clone({
      ...this._zod.def,
      rest
    });
  },
  partial() {
    const def = this._zod.def;
    if (def.checks?.length)
      throw new Error(".partial() cannot be used on tuple schemas containing refinements");
    return this.clone({
      ...def,
      items: def.items.map((item) => new ZodOptional({ type: "optional", innerType: item }))
    });
  }
});
function tuple(items, _paramsOrRest, _params) {
  const hasRest = _paramsOrRest instanceof import_chunk_SY6P6VVD.$ZodType;
  const params = hasRest ? _params : _paramsOrRest;
  const rest = hasRest ? _paramsOrRest : null;
  return new ZodTuple({
    type: "tuple",
    items,
    rest,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodRecord = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodRecord", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodRecord.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.recordProcessor)(inst, ctx, json2, params);
  inst.keyType = def.keyType;
  inst.valueType = def.valueType;
});
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodRecord({
      type: "record",
      keyType: string(),
      valueType: keyType,
      ...import_chunk_SY6P6VVD.util_exports.normalizeParams(valueType)
    });
  }
  return new ZodRecord({
    type: "record",
    keyType,
    valueType,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
function partialRecord(keyType, valueType, params) {
  return new ZodRecord({
    type: "record",
    keyType,
    valueType,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params),
    partial: true
  });
}
function looseRecord(keyType, valueType, params) {
  return new ZodRecord({
    type: "record",
    keyType,
    valueType,
    mode: "loose",
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodMap = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMap", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodMap.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.mapProcessor)(inst, ctx, json2, params);
  inst.keyType = def.keyType;
  inst.valueType = def.valueType;
  inst.min = (...args) => inst.check((0, import_chunk_SY6P6VVD._minSize)(...args));
  inst.nonempty = (params) => inst.check((0, import_chunk_SY6P6VVD._minSize)(1, params));
  inst.max = (...args) => inst.check((0, import_chunk_SY6P6VVD._maxSize)(...args));
  inst.size = (...args) => inst.check((0, import_chunk_SY6P6VVD._size)(...args));
});
function map(keyType, valueType, params) {
  return new ZodMap({
    type: "map",
    keyType,
    valueType,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodSet = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodSet", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodSet.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.setProcessor)(inst, ctx, json2, params);
  inst.min = (...args) => inst.check((0, import_chunk_SY6P6VVD._minSize)(...args));
  inst.nonempty = (params) => inst.check((0, import_chunk_SY6P6VVD._minSize)(1, params));
  inst.max = (...args) => inst.check((0, import_chunk_SY6P6VVD._maxSize)(...args));
  inst.size = (...args) => inst.check((0, import_chunk_SY6P6VVD._size)(...args));
});
function set(valueType, params) {
  return new ZodSet({
    type: "set",
    valueType,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodEnum = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodEnum", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodEnum.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.enumProcessor)(inst, ctx, json2, params);
  inst.enum = def.entries;
  inst.options = [...inst._zod.values];
  const keys = new Set(Object.keys(def.entries));
  inst.extract = (values, params) => {
    const newEntries = {};
    for (const value of values) {
      if (keys.has(value)) {
        newEntries[value] = def.entries[value];
      } else
        throw new Error(`Key ${value} not found in enum`);
    }
    return new ZodEnum({
      ...def,
      checks: [],
      ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params),
      entries: newEntries
    });
  };
  inst.exclude = (values, params) => {
    const newEntries = { ...def.entries };
    for (const value of values) {
      if (keys.has(value)) {
        delete newEntries[value];
      } else
        throw new Error(`Key ${value} not found in enum`);
    }
    return new ZodEnum({
      ...def,
      checks: [],
      ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params),
      entries: newEntries
    });
  };
});
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodEnum({
    type: "enum",
    entries,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
function nativeEnum(entries, params) {
  return new ZodEnum({
    type: "enum",
    entries,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodLiteral = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodLiteral", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodLiteral.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.literalProcessor)(inst, ctx, json2, params);
  inst.values = new Set(def.values);
  Object.defineProperty(inst, "value", {
    get() {
      if (def.values.length > 1) {
        throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");
      }
      return def.values[0];
    }
  });
});
function literal(value, params) {
  return new ZodLiteral({
    type: "literal",
    values: Array.isArray(value) ? value : [value],
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodFile = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodFile", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodFile.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.fileProcessor)(inst, ctx, json2, params);
  inst.min = (size, params) => inst.check((0, import_chunk_SY6P6VVD._minSize)(size, params));
  inst.max = (size, params) => inst.check((0, import_chunk_SY6P6VVD._maxSize)(size, params));
  inst.mime = (types, params) => inst.check((0, import_chunk_SY6P6VVD._mime)(Array.isArray(types) ? types : [types], params));
});
function file(params) {
  return (0, import_chunk_SY6P6VVD._file)(ZodFile, params);
}
var ZodTransform = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodTransform", (inst, def) => {
  _ensureDefaultMemoizer();
  import_chunk_SY6P6VVD.$ZodTransform.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.transformProcessor)(inst, ctx, json2, params);
  inst._zod.parse = (payload, _ctx) => {
    if (_ctx.direction === "backward") {
      throw new import_chunk_SY6P6VVD.$ZodEncodeError(inst.constructor.name);
    }
    payload.addIssue = (issue) => {
      if (typeof issue === "string") {
        payload.issues.push(import_chunk_SY6P6VVD.util_exports.issue(issue, payload.value, def));
      } else {
        const _issue = issue;
        if (_issue.fatal)
          _issue.continue = false;
        _issue.code ?? (_issue.code = "custom");
        if (!("input" in _issue))
          _issue.input = payload.value;
        _issue.inst ?? (_issue.inst = inst);
        payload.issues.push(import_chunk_SY6P6VVD.util_exports.issue(_issue));
      }
    };
    const output2 = def.transform(payload.value, payload);
    if (output2 instanceof Promise) {
      return output2.then((output3) => {
        payload.value = output3;
        return payload;
      });
    }
    payload.value = output2;
    return payload;
  };
});
function transform(fn) {
  return new ZodTransform({
    type: "transform",
    transform: fn
  });
}
var ZodOptional = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodOptional", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodOptional.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.optionalProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function optional(innerType) {
  return new ZodOptional({
    type: "optional",
    innerType
  });
}
var ZodExactOptional = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodExactOptional", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodExactOptional.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.optionalProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function exactOptional(innerType) {
  return new ZodExactOptional({
    type: "optional",
    innerType
  });
}
var ZodNullable = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNullable", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNullable.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.nullableProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function nullable(innerType) {
  return new ZodNullable({
    type: "nullable",
    innerType
  });
}
function nullish(innerType) {
  return optional(nullable(innerType));
}
var ZodDefault = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodDefault", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodDefault.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.defaultProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
  inst.removeDefault = inst.unwrap;
});
function _default(innerType, defaultValue) {
  return new ZodDefault({
    type: "default",
    innerType,
    get defaultValue() {
      return typeof defaultValue === "function" ? defaultValue() : import_chunk_SY6P6VVD.util_exports.shallowClone(defaultValue);
    }
  });
}
var ZodPrefault = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodPrefault", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodPrefault.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.prefaultProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function prefault(innerType, defaultValue) {
  return new ZodPrefault({
    type: "prefault",
    innerType,
    get defaultValue() {
      return typeof defaultValue === "function" ? defaultValue() : import_chunk_SY6P6VVD.util_exports.shallowClone(defaultValue);
    }
  });
}
var ZodNonOptional = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNonOptional", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNonOptional.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.nonoptionalProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function nonoptional(innerType, params) {
  return new ZodNonOptional({
    type: "nonoptional",
    innerType,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodSuccess = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodSuccess", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodSuccess.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.successProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function success(innerType) {
  return new ZodSuccess({
    type: "success",
    innerType
  });
}
var ZodCatch = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCatch", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCatch.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.catchProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
  inst.removeCatch = inst.unwrap;
});
function _catch(innerType, catchValue) {
  return new ZodCatch({
    type: "catch",
    innerType,
    catchValue: typeof catchValue === "function" ? catchValue : import_chunk_SY6P6VVD.util_exports.constantCatch(catchValue)
  });
}
var ZodNaN = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodNaN", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNaN.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.nanProcessor)(inst, ctx, json2, params);
});
function nan(params) {
  return (0, import_chunk_SY6P6VVD._nan)(ZodNaN, params);
}
var ZodPipe = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodPipe", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodPipe.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.pipeProcessor)(inst, ctx, json2, params);
  inst.in = def.in;
  inst.out = def.out;
});
function pipe(in_, out) {
  return new ZodPipe({
    type: "pipe",
    in: in_,
    out
    // ...util.normalizeParams(params),
  });
}
var ZodCodec = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCodec", (inst, def) => {
  ZodPipe.init(inst, def);
  import_chunk_SY6P6VVD.$ZodCodec.init(inst, def);
});
function codec(in_, out, params) {
  return new ZodCodec({
    type: "pipe",
    in: in_,
    out,
    transform: params.decode,
    reverseTransform: params.encode
  });
}
function invertCodec(codec2) {
  const def = codec2._zod.def;
  return new ZodCodec({
    type: "pipe",
    in: def.out,
    out: def.in,
    transform: def.reverseTransform,
    reverseTransform: def.transform
  });
}
var ZodPreprocess = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodPreprocess", (inst, def) => {
  ZodPipe.init(inst, def);
  import_chunk_SY6P6VVD.$ZodPreprocess.init(inst, def);
});
var ZodReadonly = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodReadonly", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodReadonly.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.readonlyProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function readonly(innerType) {
  return new ZodReadonly({
    type: "readonly",
    innerType
  });
}
var ZodTemplateLiteral = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodTemplateLiteral", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodTemplateLiteral.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.templateLiteralProcessor)(inst, ctx, json2, params);
});
function templateLiteral(parts, params) {
  return new ZodTemplateLiteral({
    type: "template_literal",
    parts,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
}
var ZodLazy = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodLazy", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodLazy.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.lazyProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.getter();
});
function lazy(getter) {
  return new ZodLazy({
    type: "lazy",
    getter
  });
}
var ZodPromise = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodPromise", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodPromise.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.promiseProcessor)(inst, ctx, json2, params);
  inst.unwrap = () => inst._zod.def.innerType;
});
function promise(innerType) {
  return new ZodPromise({
    type: "promise",
    innerType
  });
}
var ZodFunction = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodFunction", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodFunction.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.functionProcessor)(inst, ctx, json2, params);
});
function _function(params) {
  return new ZodFunction({
    type: "function",
    input: Array.isArray(params?.input) ? tuple(params?.input) : params?.input ?? array(unknown()),
    output: params?.output ?? unknown()
  });
}
var ZodCustom = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodCustom", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCustom.init(inst, def);
  ZodType.init(inst, def);
  inst._zod.processJSONSchema = (ctx, json2, params) => (0, import_chunk_SY6P6VVD.customProcessor)(inst, ctx, json2, params);
});
function check(fn) {
  const ch = new import_chunk_SY6P6VVD.$ZodCheck({
    check: "custom"
    // ...util.normalizeParams(params),
  });
  ch._zod.check = fn;
  return ch;
}
function custom(fn, _params) {
  return (0, import_chunk_SY6P6VVD._custom)(ZodCustom, fn ?? (() => true), _params);
}
function refine(fn, _params = {}) {
  return (0, import_chunk_SY6P6VVD._refine)(ZodCustom, fn, _params);
}
function superRefine(fn, params) {
  return (0, import_chunk_SY6P6VVD._superRefine)(fn, params);
}
var describe2 = import_chunk_SY6P6VVD.describe;
var meta2 = import_chunk_SY6P6VVD.meta;
var ZodInstanceOf = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodInstanceOf", (inst, def) => {
  ZodCustom.init(inst, def);
}, {
  properties(shape, params) {
    return this.check((0, import_chunk_SY6P6VVD._properties)(shape, params));
  }
});
function _instanceof(cls, params = {}) {
  const inst = new ZodInstanceOf({
    type: "custom",
    check: "custom",
    fn: (data) => data instanceof cls,
    abort: true,
    ...import_chunk_SY6P6VVD.util_exports.normalizeParams(params)
  });
  inst._zod.bag.Class = cls;
  inst._zod.check = (payload) => {
    if (!(payload.value instanceof cls)) {
      payload.issues.push({
        code: "invalid_type",
        expected: cls.name,
        input: payload.value,
        inst,
        path: [...inst._zod.def.path ?? []]
      });
    }
  };
  return inst;
}
var stringbool = (...args) => (0, import_chunk_SY6P6VVD._stringbool)({
  Codec: ZodCodec,
  Boolean: ZodBoolean,
  String: ZodString
}, ...args);
function json(params) {
  const jsonSchema = lazy(() => {
    return union([string(params), number(), boolean(), _null2(), array(jsonSchema), record(string(), jsonSchema)]);
  });
  return jsonSchema;
}
function preprocess(fn, schema) {
  return new ZodPreprocess({
    type: "pipe",
    in: transform(fn),
    out: schema
  });
}
var ZodIssueCode = {
  invalid_type: "invalid_type",
  too_big: "too_big",
  too_small: "too_small",
  invalid_format: "invalid_format",
  not_multiple_of: "not_multiple_of",
  unrecognized_keys: "unrecognized_keys",
  invalid_union: "invalid_union",
  invalid_key: "invalid_key",
  invalid_element: "invalid_element",
  invalid_value: "invalid_value",
  custom: "custom"
};
function setErrorMap(map2) {
  (0, import_chunk_SY6P6VVD.config)({
    customError: map2
  });
}
function getErrorMap() {
  return (0, import_chunk_SY6P6VVD.config)().customError;
}
var ZodFirstPartyTypeKind;
/* @__PURE__ */ (function(ZodFirstPartyTypeKind2) {
})(ZodFirstPartyTypeKind || (ZodFirstPartyTypeKind = {}));
var iso_exports = {};
(0, import_chunk_I3UVOPCV.__export)(iso_exports, {
  ZodISODate: () => ZodISODate,
  ZodISODateTime: () => ZodISODateTime,
  ZodISODuration: () => ZodISODuration,
  ZodISOTime: () => ZodISOTime,
  date: () => date2,
  datetime: () => datetime,
  duration: () => duration,
  time: () => time
});
function datetime(params) {
  return (0, import_chunk_SY6P6VVD._isoDateTime)(ZodISODateTime, params);
}
function date2(params) {
  return (0, import_chunk_SY6P6VVD._isoDate)(ZodISODate, params);
}
function time(params) {
  return (0, import_chunk_SY6P6VVD._isoTime)(ZodISOTime, params);
}
function duration(params) {
  return (0, import_chunk_SY6P6VVD._isoDuration)(ZodISODuration, params);
}
var z = {
  ...schemas_exports,
  ...checks_exports,
  iso: iso_exports
};
var RECOGNIZED_KEYS = /* @__PURE__ */ new Set([
  // Schema identification
  "$schema",
  "$ref",
  "$defs",
  "definitions",
  // Core schema keywords
  "$id",
  "id",
  "$comment",
  "$anchor",
  "$vocabulary",
  "$dynamicRef",
  "$dynamicAnchor",
  // Type
  "type",
  "enum",
  "const",
  // Composition
  "anyOf",
  "oneOf",
  "allOf",
  "not",
  // Object
  "properties",
  "required",
  "additionalProperties",
  "patternProperties",
  "propertyNames",
  "minProperties",
  "maxProperties",
  // Array
  "items",
  "prefixItems",
  "additionalItems",
  "minItems",
  "maxItems",
  "uniqueItems",
  "contains",
  "minContains",
  "maxContains",
  // String
  "minLength",
  "maxLength",
  "pattern",
  "format",
  // Number
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  // Already handled metadata
  "description",
  "default",
  // Content
  "contentEncoding",
  "contentMediaType",
  "contentSchema",
  // Unsupported (error-throwing)
  "unevaluatedItems",
  "unevaluatedProperties",
  "if",
  "then",
  "else",
  "dependentSchemas",
  "dependentRequired",
  // OpenAPI
  "nullable",
  "readOnly"
]);
function detectVersion(schema, defaultTarget) {
  const $schema = schema.$schema;
  if ($schema === "https://json-schema.org/draft/2020-12/schema") {
    return "draft-2020-12";
  }
  if ($schema === "http://json-schema.org/draft-07/schema#") {
    return "draft-7";
  }
  if ($schema === "http://json-schema.org/draft-04/schema#") {
    return "draft-4";
  }
  return defaultTarget ?? "draft-2020-12";
}
function applyMinItems(items, minItems) {
  return items.map((item, index) => index < minItems ? item : item.optional());
}
function decodeJSONPointerSegment(segment) {
  return segment.replace(/~1/g, "/").replace(/~0/g, "~");
}
function resolveRef(ref, ctx) {
  if (!ref.startsWith("#")) {
    throw new Error("External $ref is not supported, only local refs (#/...) are allowed");
  }
  const path = ref.slice(1).split("/").filter(Boolean);
  if (path.length === 0) {
    return ctx.rootSchema;
  }
  const defsKey = ctx.version === "draft-2020-12" ? "$defs" : "definitions";
  if (path[0] === defsKey) {
    const key = path[1] === void 0 ? void 0 : decodeJSONPointerSegment(path[1]);
    if (!key || !ctx.defs[key]) {
      throw new Error(`Reference not found: ${ref}`);
    }
    return ctx.defs[key];
  }
  throw new Error(`Reference not found: ${ref}`);
}
function checkObjectGuards(objectSchema, guards) {
  const guard = z.transform((value) => value).check((payload) => {
    const value = payload.value;
    if (typeof value !== "object" || value === null || Array.isArray(value))
      return;
    const keys = Object.getOwnPropertyNames(value);
    if (guards.minProperties !== void 0 && keys.length < guards.minProperties) {
      payload.issues.push({
        origin: "object",
        code: "too_small",
        minimum: guards.minProperties,
        inclusive: true,
        message: `Too small: expected object to have >=${guards.minProperties} properties`,
        input: value,
        inst: objectSchema,
        continue: true
      });
    }
    if (guards.maxProperties !== void 0 && keys.length > guards.maxProperties) {
      payload.issues.push({
        origin: "object",
        code: "too_big",
        maximum: guards.maxProperties,
        inclusive: true,
        message: `Too big: expected object to have <=${guards.maxProperties} properties`,
        input: value,
        inst: objectSchema,
        continue: true
      });
    }
    if (guards.keySchema) {
      for (const key of keys) {
        const result = guards.keySchema.safeParse(key);
        if (result.success)
          continue;
        payload.issues.push({
          code: "invalid_key",
          origin: "record",
          issues: result.error.issues,
          input: key,
          path: [key],
          continue: true
        });
      }
    }
  });
  return guard.pipe(objectSchema);
}
function canonicalKey(value, seen) {
  if (value === null)
    return "z";
  const type2 = typeof value;
  if (type2 !== "object") {
    if (type2 === "number" && Number.isNaN(value))
      return null;
    const raw = String(value);
    return `${type2[0]}${raw.length}:${raw}`;
  }
  if (seen.has(value))
    return null;
  seen.add(value);
  try {
    if (Array.isArray(value)) {
      const parts2 = [];
      for (const item of value) {
        const key = canonicalKey(item, seen);
        if (key === null)
          return null;
        parts2.push(key);
      }
      return `a${parts2.length}:[${parts2.join(",")}]`;
    }
    const keys = Object.keys(value).sort();
    const parts = [];
    for (const k of keys) {
      const key = canonicalKey(value[k], seen);
      if (key === null)
        return null;
      parts.push(`${k.length}:${k}=${key}`);
    }
    return `o${parts.length}:{${parts.join(",")}}`;
  } finally {
    seen.delete(value);
  }
}
var SCHEMA_KEYWORDS = /* @__PURE__ */ new Set([
  "items",
  "prefixItems",
  "additionalItems",
  "additionalProperties",
  "contains",
  "propertyNames",
  "not",
  "if",
  "then",
  "else",
  "allOf",
  "anyOf",
  "oneOf",
  "unevaluatedItems",
  "unevaluatedProperties",
  "contentSchema"
]);
var SCHEMA_MAP_KEYWORDS = /* @__PURE__ */ new Set([
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
  "$defs",
  "definitions"
]);
function containsRef(value) {
  if (typeof value !== "object" || value === null)
    return false;
  if (Array.isArray(value))
    return value.some(containsRef);
  if (typeof value.$ref === "string")
    return true;
  return Object.entries(value).some(([key, sub]) => {
    if (SCHEMA_KEYWORDS.has(key))
      return containsRef(sub);
    if (!SCHEMA_MAP_KEYWORDS.has(key) || typeof sub !== "object" || sub === null)
      return false;
    return Object.values(sub).some(containsRef);
  });
}
function plural(n) {
  return n === 1 ? "element" : "elements";
}
function checkArrayGuards(arraySchema, guards) {
  const guard = z.transform((value) => value).check((payload) => {
    const items = payload.value;
    if (!Array.isArray(items))
      return;
    if (guards.uniqueItems === true) {
      const firstSeen = /* @__PURE__ */ new Map();
      for (let i = 0; i < items.length; i++) {
        const key = canonicalKey(items[i], /* @__PURE__ */ new Set());
        if (key === null)
          continue;
        const first = firstSeen.get(key);
        if (first === void 0) {
          firstSeen.set(key, i);
          continue;
        }
        payload.issues.push({
          code: "custom",
          message: `Array items must be unique: element at index ${i} duplicates the one at index ${first}`,
          input: items,
          path: [i],
          continue: true
        });
      }
    }
    if (guards.containsSchema) {
      const minContains = guards.minContains ?? 1;
      const ceiling = guards.maxContains !== void 0 ? guards.maxContains + 1 : Number.POSITIVE_INFINITY;
      let matches = 0;
      for (const item of items) {
        if (guards.containsSchema.safeParse(item).success && ++matches >= ceiling)
          break;
      }
      if (matches < minContains) {
        payload.issues.push({
          code: "custom",
          message: `Array must contain at least ${minContains} matching ${plural(minContains)}; found ${matches}`,
          input: items,
          continue: true
        });
      }
      if (guards.maxContains !== void 0 && matches > guards.maxContains) {
        payload.issues.push({
          code: "custom",
          message: `Array must contain at most ${guards.maxContains} matching ${plural(guards.maxContains)}`,
          input: items,
          continue: true
        });
      }
    }
  });
  return guard.pipe(arraySchema);
}
function getTupleRest(restSchema, ctx) {
  if (restSchema === false) {
    return void 0;
  }
  if (restSchema === void 0 || restSchema === true) {
    return z.any();
  }
  return convertSchema(restSchema, ctx);
}
var fullTime = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
function convertBaseSchema(schema, ctx) {
  if (schema.not !== void 0) {
    if (typeof schema.not === "object" && Object.keys(schema.not).length === 0) {
      return z.never();
    }
    throw new Error("not is not supported in Zod (except { not: {} } for never)");
  }
  if (schema.unevaluatedItems !== void 0) {
    throw new Error("unevaluatedItems is not supported");
  }
  if (schema.unevaluatedProperties !== void 0) {
    throw new Error("unevaluatedProperties is not supported");
  }
  if (schema.if !== void 0 || schema.then !== void 0 || schema.else !== void 0) {
    throw new Error("Conditional schemas (if/then/else) are not supported");
  }
  if (schema.dependentSchemas !== void 0 || schema.dependentRequired !== void 0) {
    throw new Error("dependentSchemas and dependentRequired are not supported");
  }
  if (schema.$ref) {
    const refPath = schema.$ref;
    if (ctx.refs.has(refPath)) {
      return ctx.refs.get(refPath);
    }
    if (ctx.processing.has(refPath)) {
      return z.lazy(() => {
        if (!ctx.refs.has(refPath)) {
          throw new Error(`Circular reference not resolved: ${refPath}`);
        }
        return ctx.refs.get(refPath);
      });
    }
    ctx.processing.add(refPath);
    const resolved = resolveRef(refPath, ctx);
    const zodSchema2 = convertSchema(resolved, ctx);
    ctx.refs.set(refPath, zodSchema2);
    ctx.processing.delete(refPath);
    return zodSchema2;
  }
  if (schema.enum !== void 0) {
    const enumValues = schema.enum;
    if (ctx.version === "openapi-3.0" && schema.nullable === true && enumValues.length === 1 && enumValues[0] === null) {
      return z.null();
    }
    if (enumValues.length === 0) {
      return z.never();
    }
    if (enumValues.length === 1) {
      return z.literal(enumValues[0]);
    }
    if (enumValues.every((v) => typeof v === "string")) {
      return z.enum(enumValues);
    }
    const literalSchemas = enumValues.map((v) => z.literal(v));
    if (literalSchemas.length < 2) {
      return literalSchemas[0];
    }
    return z.union([literalSchemas[0], literalSchemas[1], ...literalSchemas.slice(2)]);
  }
  if (schema.const !== void 0) {
    return z.literal(schema.const);
  }
  const type2 = schema.type;
  if (Array.isArray(type2)) {
    const typeSchemas = type2.map((t) => {
      const typeSchema = { ...schema, type: t };
      return convertBaseSchema(typeSchema, ctx);
    });
    if (typeSchemas.length === 0) {
      return z.never();
    }
    if (typeSchemas.length === 1) {
      return typeSchemas[0];
    }
    return z.union(typeSchemas);
  }
  if (!type2) {
    return z.any();
  }
  let zodSchema;
  switch (type2) {
    case "string": {
      let stringSchema = z.string();
      if (schema.format) {
        const format = schema.format;
        if (format === "email") {
          stringSchema = stringSchema.check(z.email());
        } else if (format === "uri" || format === "uri-reference") {
          stringSchema = stringSchema.check(z.url());
        } else if (format === "uuid" || format === "guid") {
          stringSchema = stringSchema.check(z.uuid());
        } else if (format === "date-time") {
          stringSchema = stringSchema.check(z.iso.datetime({ offset: true }));
        } else if (format === "date") {
          stringSchema = stringSchema.check(z.iso.date());
        } else if (format === "time") {
          stringSchema = stringSchema.check(z.regex(fullTime));
        } else if (format === "duration") {
          stringSchema = stringSchema.check(z.iso.duration());
        } else if (format === "hostname") {
          stringSchema = stringSchema.check(z.hostname());
        } else if (format === "ipv4") {
          stringSchema = stringSchema.check(z.ipv4());
        } else if (format === "ipv6") {
          stringSchema = stringSchema.check(z.ipv6());
        } else if (format === "mac") {
          stringSchema = stringSchema.check(z.mac());
        } else if (format === "cidr") {
          stringSchema = stringSchema.check(z.cidrv4());
        } else if (format === "cidr-v6") {
          stringSchema = stringSchema.check(z.cidrv6());
        } else if (format === "base64") {
          stringSchema = stringSchema.check(z.base64());
        } else if (format === "base64url") {
          stringSchema = stringSchema.check(z.base64url());
        } else if (format === "e164") {
          stringSchema = stringSchema.check(z.e164());
        } else if (format === "credit_card") {
          stringSchema = stringSchema.check(z.creditCard());
        } else if (format === "iban") {
          stringSchema = stringSchema.check(z.iban());
        } else if (format === "jwt") {
          stringSchema = stringSchema.check(z.jwt());
        } else if (format === "emoji") {
          stringSchema = stringSchema.check(z.emoji());
        } else if (format === "nanoid") {
          stringSchema = stringSchema.check(z.nanoid());
        } else if (format === "cuid") {
          stringSchema = stringSchema.check(z.cuid());
        } else if (format === "cuid2") {
          stringSchema = stringSchema.check(z.cuid2());
        } else if (format === "ulid") {
          stringSchema = stringSchema.check(z.ulid());
        } else if (format === "xid") {
          stringSchema = stringSchema.check(z.xid());
        } else if (format === "ksuid") {
          stringSchema = stringSchema.check(z.ksuid());
        }
      }
      if (typeof schema.minLength === "number") {
        stringSchema = stringSchema.min(schema.minLength);
      }
      if (typeof schema.maxLength === "number") {
        stringSchema = stringSchema.max(schema.maxLength);
      }
      if (schema.pattern) {
        stringSchema = stringSchema.regex(new RegExp(schema.pattern));
      }
      zodSchema = stringSchema;
      break;
    }
    case "number":
    case "integer": {
      let numberSchema = type2 === "integer" ? z.number().int() : z.number();
      if (typeof schema.minimum === "number" && schema.exclusiveMinimum !== true) {
        numberSchema = numberSchema.min(schema.minimum);
      }
      if (typeof schema.maximum === "number" && schema.exclusiveMaximum !== true) {
        numberSchema = numberSchema.max(schema.maximum);
      }
      if (typeof schema.exclusiveMinimum === "number") {
        numberSchema = numberSchema.gt(schema.exclusiveMinimum);
      } else if (schema.exclusiveMinimum === true && typeof schema.minimum === "number") {
        numberSchema = numberSchema.gt(schema.minimum);
      }
      if (typeof schema.exclusiveMaximum === "number") {
        numberSchema = numberSchema.lt(schema.exclusiveMaximum);
      } else if (schema.exclusiveMaximum === true && typeof schema.maximum === "number") {
        numberSchema = numberSchema.lt(schema.maximum);
      }
      if (typeof schema.multipleOf === "number") {
        numberSchema = numberSchema.multipleOf(schema.multipleOf);
      }
      zodSchema = numberSchema;
      break;
    }
    case "boolean": {
      zodSchema = z.boolean();
      break;
    }
    case "null": {
      zodSchema = z.null();
      break;
    }
    case "object": {
      const shape = {};
      const properties = schema.properties || {};
      const requiredSet = new Set(schema.required || []);
      const additionalSchema = typeof schema.additionalProperties === "object" ? convertSchema(schema.additionalProperties, ctx) : void 0;
      for (const [key, propSchema] of Object.entries(properties)) {
        const propZodSchema = convertSchema(propSchema, ctx);
        (0, import_chunk_SY6P6VVD.assignProp)(shape, key, requiredSet.has(key) ? propZodSchema : propZodSchema.optional());
      }
      if (schema.patternProperties) {
        const patternProps = schema.patternProperties;
        const patternKeys = Object.keys(patternProps);
        const looseRecords = [];
        for (const pattern of patternKeys) {
          const patternValue = convertSchema(patternProps[pattern], ctx);
          const keySchema = z.string().regex(new RegExp(pattern));
          looseRecords.push(z.looseRecord(keySchema, patternValue));
        }
        const schemasToIntersect = [];
        if (Object.keys(shape).length > 0) {
          schemasToIntersect.push(z.object(shape).passthrough());
        }
        schemasToIntersect.push(...looseRecords);
        if (schemasToIntersect.length === 0) {
          zodSchema = z.object({}).passthrough();
        } else if (schemasToIntersect.length === 1) {
          zodSchema = schemasToIntersect[0];
        } else {
          let result = z.intersection(schemasToIntersect[0], schemasToIntersect[1]);
          for (let i = 2; i < schemasToIntersect.length; i++) {
            result = z.intersection(result, schemasToIntersect[i]);
          }
          zodSchema = result;
        }
        if (schema.additionalProperties === false) {
          const propertyKeys = Object.keys(shape);
          const patterns = patternKeys.map((p) => new RegExp(p));
          const basePatternSchema = zodSchema;
          zodSchema = zodSchema.check((payload) => {
            if (!(0, import_chunk_SY6P6VVD.isPlainObject)(payload.value))
              return;
            const unrecognized = [];
            for (const key of Object.keys(payload.value)) {
              if (propertyKeys.includes(key))
                continue;
              if (patterns.some((regex) => regex.test(key)))
                continue;
              unrecognized.push(key);
            }
            if (unrecognized.length) {
              payload.issues.push({
                code: "unrecognized_keys",
                keys: unrecognized,
                input: payload.value,
                inst: basePatternSchema
              });
            }
          });
        }
      } else {
        const objectSchema = z.object(shape);
        if (schema.additionalProperties === false) {
          zodSchema = objectSchema.strict();
        } else if (additionalSchema) {
          zodSchema = objectSchema.catchall(additionalSchema);
        } else {
          zodSchema = objectSchema.passthrough();
        }
      }
      const hasKeyGuard = schema.propertyNames !== void 0 && schema.propertyNames !== true;
      const minProperties = typeof schema.minProperties === "number" ? schema.minProperties : void 0;
      const maxProperties = typeof schema.maxProperties === "number" ? schema.maxProperties : void 0;
      if (hasKeyGuard || minProperties !== void 0 || maxProperties !== void 0) {
        let keySchema;
        if (hasKeyGuard) {
          const keyJSONSchema = typeof schema.propertyNames === "object" && schema.propertyNames.type === void 0 ? { type: "string", ...schema.propertyNames } : schema.propertyNames;
          keySchema = convertSchema(keyJSONSchema, ctx);
        }
        zodSchema = checkObjectGuards(zodSchema, { keySchema, minProperties, maxProperties });
      }
      break;
    }
    case "array": {
      const prefixItems = schema.prefixItems;
      const items = schema.items;
      if (prefixItems && Array.isArray(prefixItems)) {
        const minItems = typeof schema.minItems === "number" ? schema.minItems : 0;
        const tupleItems = prefixItems.map((item) => convertSchema(item, ctx));
        const positionalItems = applyMinItems(tupleItems, minItems);
        const rest = !Array.isArray(items) ? getTupleRest(items, ctx) : void 0;
        const tupleSchema = z.tuple(positionalItems);
        zodSchema = rest ? tupleSchema.rest(rest) : tupleSchema;
        if (typeof schema.minItems === "number") {
          zodSchema = zodSchema.check(z.minLength(schema.minItems));
        }
        if (typeof schema.maxItems === "number") {
          zodSchema = zodSchema.check(z.maxLength(schema.maxItems));
        }
      } else if (Array.isArray(items)) {
        const minItems = typeof schema.minItems === "number" ? schema.minItems : 0;
        const tupleItems = items.map((item) => convertSchema(item, ctx));
        const positionalItems = applyMinItems(tupleItems, minItems);
        const rest = getTupleRest(schema.additionalItems, ctx);
        const tupleSchema = z.tuple(positionalItems);
        zodSchema = rest ? tupleSchema.rest(rest) : tupleSchema;
        if (typeof schema.minItems === "number") {
          zodSchema = zodSchema.check(z.minLength(schema.minItems));
        }
        if (typeof schema.maxItems === "number") {
          zodSchema = zodSchema.check(z.maxLength(schema.maxItems));
        }
      } else if (items !== void 0) {
        const element = convertSchema(items, ctx);
        let arraySchema = z.array(element);
        if (typeof schema.minItems === "number") {
          arraySchema = arraySchema.min(schema.minItems);
        }
        if (typeof schema.maxItems === "number") {
          arraySchema = arraySchema.max(schema.maxItems);
        }
        zodSchema = arraySchema;
      } else {
        zodSchema = z.array(z.any());
      }
      if (schema.uniqueItems === true || schema.contains !== void 0) {
        zodSchema = checkArrayGuards(zodSchema, {
          uniqueItems: schema.uniqueItems === true,
          containsSchema: schema.contains !== void 0 ? convertSchema(schema.contains, ctx) : void 0,
          minContains: typeof schema.minContains === "number" ? schema.minContains : void 0,
          maxContains: typeof schema.maxContains === "number" ? schema.maxContains : void 0
        });
      }
      break;
    }
    default:
      throw new Error(`Unsupported type: ${type2}`);
  }
  return zodSchema;
}
function convertSchema(schema, ctx) {
  if (typeof schema === "boolean") {
    return schema ? z.any() : z.never();
  }
  let baseSchema = convertBaseSchema(schema, ctx);
  const hasExplicitType = schema.type || schema.enum !== void 0 || schema.const !== void 0;
  if (schema.anyOf && Array.isArray(schema.anyOf)) {
    const options = schema.anyOf.map((s) => convertSchema(s, ctx));
    const anyOfUnion = z.union(options);
    baseSchema = hasExplicitType ? z.intersection(baseSchema, anyOfUnion) : anyOfUnion;
  }
  if (schema.oneOf && Array.isArray(schema.oneOf)) {
    const options = schema.oneOf.map((s) => convertSchema(s, ctx));
    const oneOfUnion = z.xor(options);
    baseSchema = hasExplicitType ? z.intersection(baseSchema, oneOfUnion) : oneOfUnion;
  }
  if (schema.allOf && Array.isArray(schema.allOf)) {
    if (schema.allOf.length === 0) {
      baseSchema = hasExplicitType ? baseSchema : z.any();
    } else {
      let result = hasExplicitType ? baseSchema : convertSchema(schema.allOf[0], ctx);
      const startIdx = hasExplicitType ? 0 : 1;
      for (let i = startIdx; i < schema.allOf.length; i++) {
        result = z.intersection(result, convertSchema(schema.allOf[i], ctx));
      }
      baseSchema = result;
    }
  }
  if (schema.nullable === true && ctx.version === "openapi-3.0") {
    baseSchema = z.nullable(baseSchema);
  }
  if (schema.readOnly === true) {
    baseSchema = z.readonly(baseSchema);
  }
  if (schema.default !== void 0) {
    baseSchema = baseSchema.default(schema.default);
  }
  const extraMeta = {};
  const coreMetadataKeys = ["$id", "id", "$comment", "$anchor", "$vocabulary", "$dynamicRef", "$dynamicAnchor"];
  for (const key of coreMetadataKeys) {
    if (key in schema) {
      extraMeta[key] = schema[key];
    }
  }
  const contentMetadataKeys = ["contentEncoding", "contentMediaType", "contentSchema"];
  for (const key of contentMetadataKeys) {
    if (key in schema) {
      extraMeta[key] = schema[key];
    }
  }
  if (schema.type === "object" && schema.$ref === void 0) {
    if (schema.propertyNames !== void 0 && !containsRef(schema.propertyNames)) {
      extraMeta.propertyNames = schema.propertyNames;
    }
    for (const key of ["minProperties", "maxProperties"]) {
      if (schema[key] !== void 0)
        extraMeta[key] = schema[key];
    }
  }
  if (schema.type === "array" && schema.$ref === void 0) {
    if (schema.contains !== void 0 && !containsRef(schema.contains)) {
      extraMeta.contains = schema.contains;
    }
    for (const key of ["uniqueItems", "minContains", "maxContains"]) {
      if (schema[key] !== void 0)
        extraMeta[key] = schema[key];
    }
  }
  for (const key of Object.keys(schema)) {
    if (!RECOGNIZED_KEYS.has(key)) {
      (0, import_chunk_SY6P6VVD.assignProp)(extraMeta, key, schema[key]);
    }
  }
  if (Object.keys(extraMeta).length > 0) {
    ctx.registry.add(baseSchema, extraMeta);
  }
  if (schema.description) {
    baseSchema = baseSchema.describe(schema.description);
  }
  return baseSchema;
}
function fromJSONSchema(schema, params) {
  if (typeof schema === "boolean") {
    return schema ? z.any() : z.never();
  }
  let normalized;
  try {
    normalized = JSON.parse(JSON.stringify(schema));
  } catch {
    throw new Error("fromJSONSchema input is not valid JSON (possibly cyclic); use $defs/$ref for recursive schemas");
  }
  const version = detectVersion(normalized, params?.defaultTarget);
  const defs = normalized.$defs || normalized.definitions || {};
  const ctx = {
    version,
    defs,
    refs: /* @__PURE__ */ new Map(),
    processing: /* @__PURE__ */ new Set(),
    rootSchema: normalized,
    registry: params?.registry ?? import_chunk_SY6P6VVD.globalRegistry
  };
  return convertSchema(normalized, ctx);
}
var RESOLVING = /* @__PURE__ */ Symbol("z.visit/resolving");
function visit(schema, fnOrHandlers) {
  const fn = typeof fnOrHandlers === "function" ? fnOrHandlers : (node, rewritten) => {
    const h = fnOrHandlers[node._zod.def.type];
    return h ? h(node, rewritten) : node;
  };
  const cache = /* @__PURE__ */ new Map();
  function run(s) {
    const cached = cache.get(s);
    if (cached === RESOLVING) {
      return new import_chunk_SY6P6VVD.$ZodLazy({
        type: "lazy",
        getter: () => cache.get(s)
      });
    }
    if (cached !== void 0)
      return cached;
    cache.set(s, RESOLVING);
    const inner = mapInner(s);
    const mapped = fn(inner, inner !== s);
    cache.set(s, mapped);
    return mapped;
  }
  function mapInner(s) {
    const def = s._zod.def;
    const kind = def.type;
    switch (kind) {
      case "object": {
        const oldShape = def.shape;
        const keys = Object.keys(oldShape);
        let changed = false;
        const newShape = {};
        for (const k of keys) {
          const mapped = run(oldShape[k]);
          if (mapped !== oldShape[k])
            changed = true;
          newShape[k] = mapped;
        }
        let newCatchall = def.catchall;
        if (def.catchall) {
          newCatchall = run(def.catchall);
          if (newCatchall !== def.catchall)
            changed = true;
        }
        return changed ? (0, import_chunk_SY6P6VVD.clone)(s, { ...def, shape: newShape, catchall: newCatchall }) : s;
      }
      case "array": {
        const mapped = run(def.element);
        return mapped === def.element ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, element: mapped });
      }
      case "tuple": {
        const oldItems = def.items;
        let changed = false;
        const newItems = [];
        for (const item of oldItems) {
          const mapped = run(item);
          if (mapped !== item)
            changed = true;
          newItems.push(mapped);
        }
        let newRest = def.rest;
        if (def.rest) {
          newRest = run(def.rest);
          if (newRest !== def.rest)
            changed = true;
        }
        return changed ? (0, import_chunk_SY6P6VVD.clone)(s, { ...def, items: newItems, rest: newRest }) : s;
      }
      case "record":
      case "map": {
        const newKey = run(def.keyType);
        const newVal = run(def.valueType);
        return newKey === def.keyType && newVal === def.valueType ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, keyType: newKey, valueType: newVal });
      }
      case "set": {
        const newVal = run(def.valueType);
        return newVal === def.valueType ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, valueType: newVal });
      }
      case "union": {
        const oldOptions = def.options;
        let changed = false;
        const newOptions = [];
        for (const opt of oldOptions) {
          const mapped = run(opt);
          if (mapped !== opt)
            changed = true;
          newOptions.push(mapped);
        }
        return changed ? (0, import_chunk_SY6P6VVD.clone)(s, { ...def, options: newOptions }) : s;
      }
      case "intersection": {
        const newLeft = run(def.left);
        const newRight = run(def.right);
        return newLeft === def.left && newRight === def.right ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, left: newLeft, right: newRight });
      }
      case "optional":
      case "nullable":
      case "default":
      case "prefault":
      case "catch":
      case "readonly":
      case "nonoptional":
      case "promise":
      case "success": {
        const newInner = run(def.innerType);
        return newInner === def.innerType ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, innerType: newInner });
      }
      case "pipe": {
        const newIn = run(def.in);
        const newOut = run(def.out);
        return newIn === def.in && newOut === def.out ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, in: newIn, out: newOut });
      }
      case "function": {
        const newInput = run(def.input);
        const newOutput = run(def.output);
        return newInput === def.input && newOutput === def.output ? s : (0, import_chunk_SY6P6VVD.clone)(s, { ...def, input: newInput, output: newOutput });
      }
      case "lazy": {
        const original = def.getter;
        const { _cachedInner, ...rest } = def;
        return (0, import_chunk_SY6P6VVD.clone)(s, { ...rest, getter: () => run(original()) });
      }
      // A leaf by choice: `parts` are regex fragments, not data positions.
      case "template_literal":
      // Leaves.
      case "string":
      case "number":
      case "int":
      case "boolean":
      case "bigint":
      case "symbol":
      case "undefined":
      case "null":
      case "void":
      case "never":
      case "any":
      case "unknown":
      case "date":
      case "nan":
      case "enum":
      case "literal":
      case "file":
      case "transform":
      case "custom":
        return s;
      default: {
        kind;
        return s;
      }
    }
  }
  return run(schema);
}
function deepPartial(schema) {
  return visit(schema, {
    object: (s) => s.partial(),
    // Every partialed option now admits `undefined`, which the constructor rejects as a duplicate.
    union: (s) => {
      const def = s._zod.def;
      return def.discriminator === void 0 ? s : union(def.options);
    }
  });
}
function withChecks(side, checks) {
  if (!checks?.length)
    return side;
  const def = side._zod.def;
  return (0, import_chunk_SY6P6VVD.clone)(side, (0, import_chunk_SY6P6VVD.mergeDefs)(def, { checks: [...def.checks ?? [], ...checks] }), { parent: true });
}
function outSide(def) {
  return withChecks(def.out, def.checks);
}
function inSide(def) {
  return def.in._zod.traits.has("$ZodTransform") ? outSide(def) : def.in;
}
function input(schema) {
  return visit(schema, {
    pipe: (s) => inSide(s._zod.def),
    // A default value belongs to the output side, so a rewritten inner type leaves it stranded. `.default()` widens the declared input type with `undefined`, and `optional` is what carries that across.
    default: (s, rewritten) => rewritten ? optional(s._zod.def.innerType) : s,
    // A catch value is output-side too, but `.catch()` leaves the declared input type alone, so the inner schema stands on its own.
    catch: (s, rewritten) => rewritten ? s._zod.def.innerType : s
  });
}
function output(schema) {
  return visit(schema, {
    pipe: (s) => outSide(s._zod.def),
    // A prefault value is fed through the schema, which makes it input-side, so a rewritten inner type leaves it stranded.
    prefault: (s, rewritten) => rewritten ? s._zod.def.innerType : s
  });
}
var coerce_exports = {};
(0, import_chunk_I3UVOPCV.__export)(coerce_exports, {
  bigint: () => bigint2,
  boolean: () => boolean2,
  date: () => date3,
  number: () => number2,
  string: () => string2
});
function string2(params) {
  return (0, import_chunk_SY6P6VVD._coercedString)(ZodString, params);
}
function number2(params) {
  return (0, import_chunk_SY6P6VVD._coercedNumber)(ZodNumber, params);
}
function boolean2(params) {
  return (0, import_chunk_SY6P6VVD._coercedBoolean)(ZodBoolean, params);
}
function bigint2(params) {
  return (0, import_chunk_SY6P6VVD._coercedBigint)(ZodBigInt, params);
}
function date3(params) {
  return (0, import_chunk_SY6P6VVD._coercedDate)(ZodDate, params);
}
var list = (item) => external_exports.array(item).default([]);
var flag = external_exports.boolean().optional();
var text = external_exports.string().nullish();
var genericParameter = external_exports.object({
  ParameterName: text,
  New: flag,
  Class: flag,
  Struct: flag,
  BaseTypeOrInterfaces: list(external_exports.string())
});
var parameter = external_exports.object({ Name: text, Type: external_exports.string(), Direction: text, DefaultValue: text, IsParams: flag });
var member = external_exports.object({
  Kind: external_exports.enum(["Constructor", "Method", "Field"]),
  Name: external_exports.string(),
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
var type = external_exports.object({
  Name: external_exports.string(),
  Kind: external_exports.enum(["Class", "Struct", "Interface", "Enumeration"]),
  Visibility: text,
  Abstract: flag,
  Static: flag,
  Sealed: flag,
  BaseType: text,
  ImplementedInterfaces: list(external_exports.string()),
  GenericParameters: list(genericParameter),
  Members: list(member)
});
var baselineFile = external_exports.object({ AssemblyIdentity: external_exports.string().min(1), Types: external_exports.array(type) });
var breakingChangesFile = external_exports.array(external_exports.object({ TypeId: external_exports.string(), MemberId: text, Kind: external_exports.string() }));
function parseApiCheckFile(schema, source, path) {
  let json2;
  try {
    json2 = JSON.parse(source);
  } catch (error2) {
    throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is not valid JSON (${(0, import_chunk_NHTSUELF.messageOf)(error2)}). Fix the file.`);
  }
  const { data, error } = schema.safeParse(json2);
  if (!error) return data;
  const faults = error.issues.slice(0, 3).map((issue) => `${issue.path.join(".") || "top level"}: ${issue.message}`);
  throw new import_chunk_NHTSUELF.BreakwaterError(`${path} is not in ApiCheck's format (${faults.join("; ")}). Fix the file.`);
}
