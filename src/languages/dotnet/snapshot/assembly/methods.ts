import type { ApiMember, Visibility } from "../../model/api.js";
import { keyWithParameters } from "../../model/ids.js";
import { MethodFlags } from "../metadata/flags.js";
import { hasCustomAttribute, typeOrMethodDef } from "../metadata/schema.js";
import { varargsConvention } from "../metadata/signatures.js";
import type { Slot } from "../metadata/slot.js";
import type { Scope } from "./annotations.js";
import { annotate, type DecodedAttributes } from "./decoded-attributes.js";
import type { Module } from "./module.js";
import { reusesBaseSlot } from "./overrides.js";
import type { Owner } from "./owner.js";
import { attributesOfParameter, parameterRows, readParameter } from "./parameters.js";
import { readTypeParameters, structPositions } from "./type-parameters.js";

const attributeOwner = hasCustomAttribute.of("MethodDef");
const genericOwner = typeOrMethodDef.of("MethodDef");

export function attributesOfMethod(module: Module, row: number): DecodedAttributes {
  return module.attributes.of(attributeOwner(row));
}

export function scopeWithin(scope: Scope, { nullableContext: context }: DecodedAttributes): Scope {
  return context === undefined
    ? scope
    : { context, typeStructs: scope.typeStructs, methodStructs: scope.methodStructs };
}

export function readMethod(owner: Owner, row: number, name: string, visibility: Visibility): ApiMember {
  const { module } = owner;
  const { MethodDef, GenericParam } = module.tables;
  const signature = module.signatures.method(MethodDef.signature.at(row));
  const decoded = attributesOfMethod(module, row);
  const generics = signature.typeParameterCount > 0 ? GenericParam.owner.findAll(genericOwner(row)) : undefined;
  let scope = scopeWithin(owner.scope, decoded);
  if (generics) scope = { ...scope, methodStructs: structPositions(module, generics) };

  const rows = parameterRows(module, row, signature.parameters.length);
  const resultAttributes = attributesOfParameter(module, rows[0]);
  const type = owner.texts.of(signature.result, resultAttributes, scope);
  const member: ApiMember = { kind: name === ".ctor" ? "constructor" : "method", name, key: name, visibility, type };
  if (signature.parameters.length > 0) {
    member.parameters = signature.parameters.map((slot, index) => readParameter(owner, slot, rows[index + 1], scope));
    if (decoded.extension && member.parameters[0]) member.parameters[0].this = true;
  }
  setInheritance(owner, member, row, decoded);
  setRefKind(member, signature.result, resultAttributes);
  if (generics) member.typeParameters = readTypeParameters(module, generics, scope);
  if (MethodDef.flags.at(row) & MethodFlags.specialName && name.startsWith("op_")) member.operator = true;
  if (decoded.readonly) member.readonly = true;
  if (signature.convention === varargsConvention) member.varargs = true;
  if (resultAttributes.attributes) member.returnAttributes = resultAttributes.attributes;
  annotate(member, decoded);
  setLocation(owner, member, row);
  member.key = keyWithParameters(member, signature.parameterList);
  return member;
}

/** Sets `static`, `abstract`, `virtual` and `override` from a method or an accessor. */
export function setInheritance(owner: Owner, member: ApiMember, method: number, decoded: DecodedAttributes): void {
  const flags = owner.module.tables.MethodDef.flags.at(method);
  if (flags & MethodFlags.static) member.static = true;
  if (flags & MethodFlags.abstract) member.abstract = true;
  if (!(flags & MethodFlags.virtual)) return;
  const mayOverride = owner.type.kind !== "interface" && !(flags & MethodFlags.newSlot);
  const overrides = decoded.covariant || (mayOverride && reusesBaseSlot(owner, method));
  if (overrides) member.override = true;
  if (!(flags & MethodFlags.final)) member.virtual = true;
}

export function setRefKind(member: ApiMember, slot: Slot, decoded: DecodedAttributes): void {
  if (slot.byRef)
    member.ref = decoded.readonly || slot.keywordModifiers.includes("InAttribute") ? "ref readonly" : "ref";
}

export function setLocation({ locate }: Owner, member: ApiMember, method: number): void {
  const location = locate?.(method);
  if (location) member.location ??= location;
}
