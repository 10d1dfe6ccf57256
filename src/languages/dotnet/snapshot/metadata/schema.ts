/** The layout of the metadata tables: ECMA-335 II.22 and II.24.2.6, and the portable PDB's additions. */

/**
 * Each table's number and columns. A column is a constant of `2` or `4` bytes, an index into a heap, a row of the
 * table that it names, or one of the `codedIndexes`.
 */
// prettier-ignore
export const schema = {
  Module: [0x00, { generation: 2, name: "string", id: "guid", editId: "guid", editBaseId: "guid" }],
  TypeRef: [0x01, { scope: "ResolutionScope", name: "string", namespace: "string" }],
  TypeDef: [0x02, { flags: 4, name: "string", namespace: "string", base: "TypeDefOrRef", fields: "Field", methods: "MethodDef" }],
  FieldPtr: [0x03, { field: "Field" }],
  Field: [0x04, { flags: 2, name: "string", signature: "blob" }],
  MethodPtr: [0x05, { method: "MethodDef" }],
  MethodDef: [0x06, { address: 4, bodyFlags: 2, flags: 2, name: "string", signature: "blob", parameters: "Param" }],
  ParamPtr: [0x07, { parameter: "Param" }],
  Param: [0x08, { flags: 2, sequence: 2, name: "string" }],
  InterfaceImpl: [0x09, { owner: "TypeDef", interface: "TypeDefOrRef" }],
  MemberRef: [0x0a, { owner: "MemberRefParent", name: "string", signature: "blob" }],
  Constant: [0x0b, { type: 2, owner: "HasConstant", value: "blob" }],
  CustomAttribute: [0x0c, { owner: "HasCustomAttribute", method: "CustomAttributeType", value: "blob" }],
  FieldMarshal: [0x0d, { owner: "HasFieldMarshal", type: "blob" }],
  DeclSecurity: [0x0e, { action: 2, owner: "HasDeclSecurity", permissions: "blob" }],
  ClassLayout: [0x0f, { packing: 2, size: 4, owner: "TypeDef" }],
  FieldLayout: [0x10, { offset: 4, owner: "Field" }],
  StandAloneSig: [0x11, { signature: "blob" }],
  EventMap: [0x12, { owner: "TypeDef", events: "Event" }],
  EventPtr: [0x13, { event: "Event" }],
  Event: [0x14, { flags: 2, name: "string", type: "TypeDefOrRef" }],
  PropertyMap: [0x15, { owner: "TypeDef", properties: "Property" }],
  PropertyPtr: [0x16, { property: "Property" }],
  Property: [0x17, { flags: 2, name: "string", signature: "blob" }],
  MethodSemantics: [0x18, { role: 2, method: "MethodDef", owner: "HasSemantics" }],
  MethodImpl: [0x19, { owner: "TypeDef", body: "MethodDefOrRef", declaration: "MethodDefOrRef" }],
  ModuleRef: [0x1a, { name: "string" }],
  TypeSpec: [0x1b, { signature: "blob" }],
  ImplMap: [0x1c, { flags: 2, member: "MemberForwarded", name: "string", module: "ModuleRef" }],
  FieldRva: [0x1d, { address: 4, field: "Field" }],
  EncLog: [0x1e, { token: 4, code: 4 }],
  EncMap: [0x1f, { token: 4 }],
  Assembly: [0x20, { hashAlgorithm: 4, major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string" }],
  AssemblyProcessor: [0x21, { processor: 4 }],
  AssemblyOs: [0x22, { platform: 4, major: 4, minor: 4 }],
  AssemblyRef: [0x23, { major: 2, minor: 2, build: 2, revision: 2, flags: 4, publicKey: "blob", name: "string", culture: "string", hash: "blob" }],
  AssemblyRefProcessor: [0x24, { processor: 4, assembly: "AssemblyRef" }],
  AssemblyRefOs: [0x25, { platform: 4, major: 4, minor: 4, assembly: "AssemblyRef" }],
  File: [0x26, { flags: 4, name: "string", hash: "blob" }],
  ExportedType: [0x27, { flags: 4, hint: 4, name: "string", namespace: "string", scope: "Implementation" }],
  ManifestResource: [0x28, { offset: 4, flags: 4, name: "string", scope: "Implementation" }],
  NestedClass: [0x29, { nested: "TypeDef", enclosing: "TypeDef" }],
  GenericParam: [0x2a, { number: 2, flags: 2, owner: "TypeOrMethodDef", name: "string" }],
  MethodSpec: [0x2b, { method: "MethodDefOrRef", signature: "blob" }],
  GenericParamConstraint: [0x2c, { owner: "GenericParam", type: "TypeDefOrRef" }],
  Document: [0x30, { name: "blob", hashAlgorithm: "guid", hash: "blob", language: "guid" }],
  MethodDebugInformation: [0x31, { document: "Document", points: "blob" }],
  LocalScope: [0x32, { method: "MethodDef", imports: "ImportScope", variables: "LocalVariable", constants: "LocalConstant", start: 4, length: 4 }],
  LocalVariable: [0x33, { flags: 2, index: 2, name: "string" }],
  LocalConstant: [0x34, { name: "string", signature: "blob" }],
  ImportScope: [0x35, { parent: "ImportScope", imports: "blob" }],
  StateMachineMethod: [0x36, { moveNext: "MethodDef", kickoff: "MethodDef" }],
  CustomDebugInformation: [0x37, { owner: "HasCustomDebugInformation", kind: "guid", value: "blob" }],
} as const;

export type TableName = keyof typeof schema;

// prettier-ignore
const attributeOwners = [
  "MethodDef", "Field", "TypeRef", "TypeDef", "Param", "InterfaceImpl", "MemberRef", "Module", "DeclSecurity",
  "Property", "Event", "StandAloneSig", "ModuleRef", "TypeSpec", "Assembly", "AssemblyRef", "File", "ExportedType",
  "ManifestResource", "GenericParam", "GenericParamConstraint", "MethodSpec",
] as const;

/** A coded index is a row number above a tag, which is a position in one of these lists. */
// prettier-ignore
export const codedIndexes = {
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
  CustomAttributeType: [undefined, undefined, "MethodDef", "MemberRef", undefined],
  ResolutionScope: ["Module", "ModuleRef", "AssemblyRef", "TypeRef"],
  TypeOrMethodDef: ["TypeDef", "MethodDef"],
  HasCustomDebugInformation: [...attributeOwners, "Document", "LocalScope", "LocalVariable", "LocalConstant", "ImportScope"],
} as const;

type CodedName = keyof typeof codedIndexes;
export type ColumnKind = 2 | 4 | "string" | "guid" | "blob" | TableName | CodedName;

export function tagBits(name: CodedName): number {
  return 32 - Math.clz32(codedIndexes[name].length - 1);
}

/** Makes and takes apart the values of one kind of coded index. */
class Coding<Table extends TableName | undefined> {
  private readonly bits: number;

  constructor(private readonly tables: readonly Table[]) {
    this.bits = 32 - Math.clz32(tables.length - 1);
  }

  table(value: number): Table | undefined {
    return this.tables[value & ((1 << this.bits) - 1)];
  }

  row(value: number): number {
    return value >>> this.bits;
  }

  /** The function that codes a row of `table`. */
  of(table: Table): (row: number) => number {
    const tag = this.tables.indexOf(table);
    const { bits } = this;
    return (row) => (row << bits) | tag;
  }
}

export const typeDefOrRef = new Coding(codedIndexes.TypeDefOrRef);
export const hasConstant = new Coding(codedIndexes.HasConstant);
export const hasCustomAttribute = new Coding(codedIndexes.HasCustomAttribute);
export const memberRefParent = new Coding(codedIndexes.MemberRefParent);
export const hasSemantics = new Coding(codedIndexes.HasSemantics);
export const methodDefOrRef = new Coding(codedIndexes.MethodDefOrRef);
export const implementation = new Coding(codedIndexes.Implementation);
export const customAttributeType = new Coding(codedIndexes.CustomAttributeType);
export const resolutionScope = new Coding(codedIndexes.ResolutionScope);
export const typeOrMethodDef = new Coding(codedIndexes.TypeOrMethodDef);
export const hasCustomDebugInformation = new Coding(codedIndexes.HasCustomDebugInformation);
