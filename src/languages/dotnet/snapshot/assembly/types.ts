/** Reads one type: its declaration here, its members in `members.ts`. */
import { unique } from "../../../../support/collections.js";
import type { ApiType, TypeRef } from "../../model/api.js";
import type { TypeNode } from "../../model/type-node.js";
import { TypeFlags } from "../metadata/flags.js";
import { hasCustomAttribute, typeOrMethodDef } from "../metadata/schema.js";
import { addFlagAttribute } from "./attribute-reader.js";
import { annotate, type DecodedAttributes } from "./decoded-attributes.js";
import { completeExtensionMembers } from "./extension-blocks.js";
import type { SourceMap } from "./locations.js";
import { readExplicitMembers, readMembers } from "./members.js";
import { type Definition, isFound, type Module } from "./module.js";
import { readMethod } from "./methods.js";
import { hasHiddenAbstract } from "./overrides.js";
import { type Owner, typeTextsOf } from "./owner.js";
import { addTypeDetail } from "./type-detail.js";
import { holdsReferences, instanceFields, kindOf, underlyingTypeName } from "./type-facts.js";
import { readTypeParameters, structPositions } from "./type-parameters.js";

const genericOwner = typeOrMethodDef.of("TypeDef");
const interfaceOwner = hasCustomAttribute.of("InterfaceImpl");
const interop = "System.Runtime.InteropServices";

export function readType({ module, row }: Definition, sources?: SourceMap): ApiType {
  const owner = ownerAt(module, row, sources);
  const { type } = owner;
  const decoded = module.attributes.ofType(row);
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
      type.underlying =
        underlyingTypeName(owner) ?? module.metadata.fail(`the enum ${type.name} has no underlying type`);
  }
  if (module.surface.forSource) addTypeDetail(owner, (candidate) => isVisibleInterface(module, candidate));
  const location = sources?.ofType(row);
  if (location) type.location = location;
  return type;
}

/** Only what conversions to and from the type depend on. */
export function readOutline({ module, row }: Definition): ApiType {
  const owner = ownerAt(module, row);
  const { type } = owner;
  const decoded = module.attributes.ofType(row);
  if (type.kind !== "enum" && type.kind !== "delegate") readSupertypes(owner, decoded);
  if (type.kind === "class" && module.tables.TypeDef.flags.at(row) & TypeFlags.sealed) type.sealed = true;
  if (decoded.byRefLike) type.ref = true;
  if (type.kind === "interface" || type.kind === "enum") return type;
  const wanted = type.kind === "delegate" ? "Invoke" : "op_Implicit";
  for (let { start: method, end } = module.metadata.methodsOf(row); method < end; method++) {
    if (module.metadata.string(module.tables.MethodDef.name.at(method)) !== wanted) continue;
    type.members.push(readMethod(owner, method, wanted, "public"));
  }
  return type;
}

function ownerAt(module: Module, row: number, sources?: SourceMap): Owner {
  const { defined } = module.names;
  const type: ApiType = {
    kind: kindOf(module, row),
    name: defined.fullName(row),
    namespace: defined.namespace(row),
    visibility: module.visibilityOf(row) ?? "internal",
    members: [],
  };
  const outer = defined.enclosing(row);
  if (outer) type.declaringType = defined.fullName(outer);
  const generics = module.tables.GenericParam.owner.findAll(genericOwner(row));
  const scope = { context: contextOf(module, row), typeStructs: structPositions(module, generics), methodStructs: [] };
  if (generics.start < generics.end) type.typeParameters = readTypeParameters(module, generics, scope);
  const visibilities = module.surface.visibilities((module.tables.TypeDef.flags.at(row) & TypeFlags.sealed) !== 0);
  return { module, row, type, scope, visibilities, texts: typeTextsOf(module), locate: sources?.ofMethod };
}

function contextOf(module: Module, type: number): number {
  return type === 0
    ? 0
    : (module.attributes.ofType(type).nullableContext ?? contextOf(module, module.names.defined.enclosing(type)));
}

function readSupertypes({ module, row: typeRow, type, scope, texts }: Owner, decoded: DecodedAttributes): void {
  const { TypeDef, InterfaceImpl } = module.tables;
  // A base or an interface is itself neither nullable nor not.
  const supertype = (token: number, ownAttributes: DecodedAttributes): TypeRef =>
    texts.of(module.signatures.typeOf(token), ownAttributes, scope).replace(/[?!~]$/, "");
  if (type.kind === "class" && (module.baseName(typeRow) ?? "System.Object") !== "System.Object") {
    type.base = supertype(TypeDef.base.at(typeRow), decoded);
  }
  const interfaces: TypeRef[] = [];
  for (let { start: row, end } = InterfaceImpl.owner.findAll(typeRow); row < end; row++) {
    const token = InterfaceImpl.interface.at(row);
    if (!isVisibleInterface(module, module.signatures.typeOf(token).type)) continue;
    interfaces.push(supertype(token, module.attributes.of(interfaceOwner(row))));
  }
  if (interfaces.length > 0) type.interfaces = interfaces.length > 1 ? unique(interfaces).sort() : interfaces;
}

/** The interface may be another assembly's internal one. Its arguments are checked only against this assembly. */
function isVisibleInterface(module: Module, type: TypeNode): boolean {
  if (type.kind !== "named") return module.metadata.fail("a type implements something that is not an interface");
  const found = module.resolve(type.name);
  if (isFound(found) && !found.module.visibilityOf(found.row)) return false;
  return type.arguments.every((argument) => isVisible(module, argument));
}

function isVisible(module: Module, type: TypeNode): boolean {
  if (type.kind !== "named") return !("element" in type) || isVisible(module, type.element);
  const row = module.ownRow(type.name);
  return (row === 0 || !!module.visibilityOf(row)) && type.arguments.every((argument) => isVisible(module, argument));
}

function completeClass(owner: Owner, decoded: DecodedAttributes): void {
  const { module, row, type } = owner;
  const flags = module.tables.TypeDef.flags.at(row);
  if (flags & TypeFlags.sealed) type[flags & TypeFlags.abstract ? "static" : "sealed"] = true;
  else if (flags & TypeFlags.abstract) type.abstract = true;
  // Without a constructor nobody derives from it anyway, and its internal members may change unseen.
  if (type.abstract && type.members.some(({ kind }) => kind === "constructor") && hasHiddenAbstract(owner)) {
    type.hiddenAbstract = true;
  }
  // The `IEquatable` that the compiler gives a record is oblivious, and the same written out is not.
  if (type.record && type.interfaces) {
    const equatable = `System.IEquatable\`1<${type.name}`;
    type.interfaces = type.interfaces.map((it) => (it.startsWith(equatable) ? it.replaceAll("~", "!") : it));
  }
  if (decoded.extension) completeExtensionMembers(owner, (nested) => ownerAt(module, nested));
}

function completeStruct(owner: Owner, decoded: DecodedAttributes): void {
  const { type, visibilities } = owner;
  if (decoded.readonly) type.readonly = true;
  if (decoded.byRefLike) type.ref = true;
  if (instanceFields(owner).some(({ access }) => !visibilities[access])) type.hiddenFields = true;
  if (type.ref) return;
  const positions = type.typeParameters?.map((_parameter, index) => index);
  if (holdsReferences(owner)) type.holdsReferences = true;
  else if (positions) {
    type.heldTypeParameters = positions.filter((held) =>
      holdsReferences(
        owner,
        positions.map((each) => each === held),
      ),
    );
  }
}

function completeInterface(owner: Owner): void {
  const { module, row: typeRow, type } = owner;
  const { owner: ownerColumn, interface: interfaceColumn } = module.tables.InterfaceImpl;
  let hiddenAbstract = hasHiddenAbstract(owner);
  for (let { start: row, end } = ownerColumn.findAll(typeRow); row < end; row++) {
    const extended = module.signatures.typeOf(interfaceColumn.at(row)).type;
    const found = extended.kind === "named" ? module.resolve(extended.name) : undefined;
    hiddenAbstract ||= isFound(found) && hasHiddenAbstract(found);
  }
  if (hiddenAbstract) type.hiddenAbstract = true;
  const explicitMembers = readExplicitMembers(owner);
  if (explicitMembers.length > 0) type.explicitMembers = explicitMembers;
}

function addFlagAttributes({ module, row, type }: Owner): void {
  const { TypeDef, ClassLayout } = module.tables;
  const flags = TypeDef.flags.at(row);
  // Enums and delegates are serializable with the flag or without.
  const hasFields = type.kind === "class" || type.kind === "struct";
  if (flags & TypeFlags.comImport) addFlagAttribute(module, type, `${interop}.ComImportAttribute`);
  if (!hasFields) return;
  if (flags & TypeFlags.serializable) addFlagAttribute(module, type, "System.SerializableAttribute");

  const layout = layoutNames[flags & TypeFlags.layout] ?? "Auto";
  const layoutRow = ClassLayout.owner.find(row);
  const packing = layoutRow && ClassLayout.packing.at(layoutRow);
  const size = layoutRow && ClassLayout.size.at(layoutRow);
  // The compiler gives a struct without fields the size 1.
  const details = [...(packing ? [`Pack = ${packing}`] : []), ...(size > 1 ? [`Size = ${size}`] : [])];
  if (details.length === 0 && layout === (type.kind === "struct" ? "Sequential" : "Auto")) return;
  addFlagAttribute(module, type, `${interop}.StructLayoutAttribute`, [`${interop}.LayoutKind.${layout}`, ...details]);
}

const layoutNames: Record<number, string | undefined> = {
  [TypeFlags.sequentialLayout]: "Sequential",
  [TypeFlags.explicitLayout]: "Explicit",
};
