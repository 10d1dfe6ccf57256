import { compareText } from "../../../../support/text.js";
import type { TypeParameter, TypeRef } from "../../model/api.js";
import { GenericParamFlags } from "../metadata/flags.js";
import { hasCustomAttribute } from "../metadata/schema.js";
import type { Rows } from "../metadata/tables.js";
import type { Scope } from "./annotations.js";
import type { DecodedAttributes } from "./decoded-attributes.js";
import type { Module } from "./module.js";
import { typeTextsOf } from "./owner.js";

const parameterOwner = hasCustomAttribute.of("GenericParam");
const constraintOwner = hasCustomAttribute.of("GenericParamConstraint");

/** The positions of those of the GenericParam rows that are constrained to be structs. */
export function structPositions(module: Module, { start, end }: Rows): number[] {
  const positions: number[] = [];
  for (let row = start; row < end; row++) {
    if (module.tables.GenericParam.flags.at(row) & GenericParamFlags.struct) positions.push(row - start);
  }
  return positions;
}

export function readTypeParameters(module: Module, { start, end }: Rows, scope: Scope): TypeParameter[] {
  return Array.from({ length: end - start }, (_, index) => readTypeParameter(module, start + index, scope));
}

function readTypeParameter(module: Module, row: number, scope: Scope): TypeParameter {
  const { GenericParam } = module.tables;
  const flags = GenericParam.flags.at(row);
  const decoded = module.attributes.of(parameterOwner(row));
  const isStruct = (flags & GenericParamFlags.struct) !== 0;
  const parameter: TypeParameter = { name: module.metadata.string(GenericParam.name.at(row)) };
  if (flags & GenericParamFlags.covariant) parameter.variance = "out";
  if (flags & GenericParamFlags.contravariant) parameter.variance = "in";
  const constraint = primaryConstraint(flags, decoded, scope);
  if (constraint) parameter.constraint = constraint;
  const types = constraintTypes(module, row, scope, isStruct);
  if (types.length > 0) parameter.types = types;
  if (flags & GenericParamFlags.new && !isStruct) parameter.new = true;
  if (flags & GenericParamFlags.allowsRefStruct) parameter.allowsRefStruct = true;
  if (decoded.attributes) parameter.attributes = decoded.attributes;
  return parameter;
}

function primaryConstraint(flags: number, decoded: DecodedAttributes, scope: Scope): TypeParameter["constraint"] {
  if (decoded.unmanaged) return "unmanaged";
  if (flags & GenericParamFlags.struct) return "struct";
  const code = typeof decoded.nullable === "number" ? decoded.nullable : scope.context;
  if (flags & GenericParamFlags.class) return code === 1 ? "class" : code === 2 ? "class?" : "class~";
  return code === 1 ? "notnull" : undefined;
}

function constraintTypes(module: Module, parameter: number, scope: Scope, isStruct: boolean): TypeRef[] {
  const { owner, type: typeColumn } = module.tables.GenericParamConstraint;
  const types: TypeRef[] = [];
  for (let { start: row, end } = owner.findAll(parameter); row < end; row++) {
    const slot = module.signatures.typeOf(typeColumn.at(row));
    const name = slot.type.kind === "named" && slot.type.name;
    if (name === "System.Object" || (isStruct && name === "System.ValueType")) continue;
    types.push(typeTextsOf(module).of(slot, module.attributes.of(constraintOwner(row)), scope));
  }
  return types.sort(compareText);
}
