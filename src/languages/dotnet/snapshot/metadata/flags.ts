/** The flags and codes of ECMA-335 II.23.1 that bear on an API. */

export const TypeFlags = {
  visibility: 0x7,
  layout: 0x18,
  sequentialLayout: 0x8,
  explicitLayout: 0x10,
  interface: 0x20,
  abstract: 0x80,
  sealed: 0x100,
  comImport: 0x1000,
  serializable: 0x2000,
} as const;

export const FieldFlags = {
  access: 0x7,
  static: 0x10,
  initOnly: 0x20,
  literal: 0x40,
  notSerialized: 0x80,
  runtimeSpecialName: 0x400,
} as const;

export const MethodFlags = {
  access: 0x7,
  static: 0x10,
  final: 0x20,
  virtual: 0x40,
  newSlot: 0x100,
  abstract: 0x400,
  specialName: 0x800,
} as const;

export const ParamFlags = { in: 0x1, out: 0x2, optional: 0x10, hasDefault: 0x1000 } as const;

export const GenericParamFlags = {
  covariant: 0x1,
  contravariant: 0x2,
  class: 0x4,
  struct: 0x8,
  new: 0x10,
  allowsRefStruct: 0x20,
} as const;

export const AccessorRole = { setter: 0x1, getter: 0x2, adder: 0x8, remover: 0x10 } as const;

export const Element = {
  boolean: 0x02,
  char: 0x03,
  int8: 0x04,
  int16: 0x06,
  int32: 0x08,
  uint32: 0x09,
  int64: 0x0a,
  uint64: 0x0b,
  float32: 0x0c,
  float64: 0x0d,
  string: 0x0e,
  pointer: 0x0f,
  byRef: 0x10,
  valueType: 0x11,
  class: 0x12,
  typeParameter: 0x13,
  array: 0x14,
  generic: 0x15,
  functionPointer: 0x1b,
  object: 0x1c,
  vector: 0x1d,
  methodParameter: 0x1e,
  requiredModifier: 0x1f,
  optionalModifier: 0x20,
} as const;

/** The built-in types by their element code. */
// prettier-ignore
export const primitiveNames: ReadonlyMap<number, string> = new Map([
  [0x01, "System.Void"], [0x02, "System.Boolean"], [0x03, "System.Char"], [0x04, "System.SByte"], [0x05, "System.Byte"],
  [0x06, "System.Int16"], [0x07, "System.UInt16"], [0x08, "System.Int32"], [0x09, "System.UInt32"],
  [0x0a, "System.Int64"], [0x0b, "System.UInt64"], [0x0c, "System.Single"], [0x0d, "System.Double"],
  [0x0e, "System.String"], [0x16, "System.TypedReference"], [0x18, "System.IntPtr"], [0x19, "System.UIntPtr"],
  [0x1c, "System.Object"],
]);
