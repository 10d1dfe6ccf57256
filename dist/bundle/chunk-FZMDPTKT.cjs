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
  _default: () => _default,
  _enum: () => _enum,
  array: () => array,
  boolean: () => boolean,
  describe: () => describe2,
  int: () => int,
  literal: () => literal,
  nullable: () => nullable,
  number: () => number,
  object: () => object,
  optional: () => optional,
  record: () => record,
  refine: () => refine,
  strictObject: () => strictObject,
  string: () => string,
  tuple: () => tuple,
  union: () => union
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SY6P6VVD = require("./chunk-SY6P6VVD.cjs");
var ZodMiniType = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniType", (inst, def) => {
  if (!inst._zod)
    throw new Error("Uninitialized schema in ZodMiniType.");
  import_chunk_SY6P6VVD.$ZodType.init(inst, def);
  inst.def = def;
  inst.type = def.type;
}, {
  // `with` is an alias for `check`: the same function object, not a wrapper.
  get with() {
    return this.check;
  },
  set with(value) {
    (0, import_chunk_SY6P6VVD.own)(this, "with", value);
  },
  parse(data, params) {
    return (0, import_chunk_SY6P6VVD.parse)(this, data, params, { callee: this.parse });
  },
  parseAsync(data, params) {
    return (0, import_chunk_SY6P6VVD.parseAsync)(this, data, params, { callee: this.parseAsync });
  },
  safeParse(data, params) {
    return (0, import_chunk_SY6P6VVD.safeParse)(this, data, params);
  },
  safeParseAsync(data, params) {
    return (0, import_chunk_SY6P6VVD.safeParseAsync)(this, data, params);
  },
  check(...checks) {
    const def = this.def;
    return this.clone({
      ...def,
      checks: [
        ...def.checks ?? [],
        ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
      ]
    }, { parent: true });
  },
  clone(_def, params) {
    return (0, import_chunk_SY6P6VVD.clone)(this, _def, params);
  },
  brand() {
    return this;
  },
  register(reg, meta2) {
    reg.add(this, meta2);
    return this;
  },
  apply(fn, ...args) {
    return args.length === 0 ? fn(this) : fn(this, ...args);
  }
});
var ZodMiniString = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniString", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodString.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function string(params) {
  return (0, import_chunk_SY6P6VVD._string)(ZodMiniString, params);
}
var ZodMiniNumber = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniNumber", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNumber.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function number(params) {
  return (0, import_chunk_SY6P6VVD._number)(ZodMiniNumber, params);
}
var ZodMiniNumberFormat = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniNumberFormat", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNumberFormat.init(inst, def);
  ZodMiniNumber.init(inst, def);
});
function int(params) {
  return (0, import_chunk_SY6P6VVD._int)(ZodMiniNumberFormat, params);
}
var ZodMiniBoolean = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniBoolean", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodBoolean.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function boolean(params) {
  return (0, import_chunk_SY6P6VVD._boolean)(ZodMiniBoolean, params);
}
var ZodMiniNever = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniNever", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNever.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function never(params) {
  return (0, import_chunk_SY6P6VVD._never)(ZodMiniNever, params);
}
var ZodMiniArray = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniArray", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodArray.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniObject = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniObject", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodObject.init(inst, def);
  ZodMiniType.init(inst, def);
  (0, import_chunk_SY6P6VVD.installLazyProp)(inst, "shape", (self) => self._zod.def.shape, false);
});
// @__NO_SIDE_EFFECTS__
function object(shape, params) {
  const def = {
    type: "object",
    shape: shape ?? {},
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  };
  return new ZodMiniObject(def);
}
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
  return new ZodMiniObject({
    type: "object",
    shape,
    catchall: /* @__PURE__ */ never(),
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniUnion = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniUnion", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodUnion.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function union(options, params) {
  return new ZodMiniUnion({
    type: "union",
    options,
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniTuple = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniTuple", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodTuple.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function tuple(items, _paramsOrRest, _params) {
  const hasRest = _paramsOrRest instanceof import_chunk_SY6P6VVD.$ZodType;
  const params = hasRest ? _params : _paramsOrRest;
  const rest = hasRest ? _paramsOrRest : null;
  return new ZodMiniTuple({
    type: "tuple",
    items,
    rest,
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniRecord = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniRecord", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodRecord.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodMiniRecord({
      type: "record",
      keyType: /* @__PURE__ */ string(),
      valueType: keyType,
      ...(0, import_chunk_SY6P6VVD.normalizeParams)(valueType)
    });
  }
  return new ZodMiniRecord({
    type: "record",
    keyType,
    valueType,
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniEnum = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniEnum", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodEnum.init(inst, def);
  ZodMiniType.init(inst, def);
  inst.options = [...inst._zod.values];
});
// @__NO_SIDE_EFFECTS__
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniLiteral = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniLiteral", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodLiteral.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function literal(value, params) {
  return new ZodMiniLiteral({
    type: "literal",
    values: Array.isArray(value) ? value : [value],
    ...(0, import_chunk_SY6P6VVD.normalizeParams)(params)
  });
}
var ZodMiniOptional = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniOptional", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodOptional.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniNullable = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniNullable", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodNullable.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function nullable(innerType) {
  return new ZodMiniNullable({
    type: "nullable",
    innerType
  });
}
var ZodMiniDefault = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniDefault", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodDefault.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function _default(innerType, defaultValue) {
  return new ZodMiniDefault({
    type: "default",
    innerType,
    get defaultValue() {
      return typeof defaultValue === "function" ? defaultValue() : (0, import_chunk_SY6P6VVD.shallowClone)(defaultValue);
    }
  });
}
var ZodMiniCustom = /* @__PURE__ */ (0, import_chunk_SY6P6VVD.$constructor)("ZodMiniCustom", (inst, def) => {
  import_chunk_SY6P6VVD.$ZodCustom.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function refine(fn, _params = {}) {
  return (0, import_chunk_SY6P6VVD._refine)(ZodMiniCustom, fn, _params);
}
var describe2 = import_chunk_SY6P6VVD.describe;
