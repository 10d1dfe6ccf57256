import type { Constant, Parameter, RefKind } from "../../model/api.js";
import type { TypeNode } from "../../model/type-node.js";
import { FieldFlags, ParamFlags } from "../metadata/flags.js";
import { constantOf } from "../metadata/literals.js";
import { hasConstant, hasCustomAttribute } from "../metadata/schema.js";
import type { Slot } from "../metadata/slot.js";
import type { Scope } from "./annotations.js";
import { type DecodedAttributes, noAttributes } from "./decoded-attributes.js";
import { type Module, perModule } from "./module.js";
import type { Owner } from "./owner.js";

const attributeOwner = hasCustomAttribute.of("Param");
const constantOwner = hasConstant.of("Param");
const fieldConstantOwner = hasConstant.of("Field");

/** A method's Param rows by position. Position 0 is the result, and any position may lack a row. */
export function parameterRows({ metadata, tables }: Module, method: number, count: number): number[] {
  const rows: number[] = [];
  const { start, end } = metadata.parametersOf(method);
  for (let row = start; row < end && row <= start + count; row++) {
    const position = tables.Param.sequence.at(row);
    if (position <= count) rows[position] = row;
  }
  return rows;
}

export function attributesOfParameter(module: Module, row: number | undefined): DecodedAttributes {
  return row ? module.attributes.of(attributeOwner(row)) : noAttributes;
}

export function readParameter({ module, texts }: Owner, slot: Slot, row: number | undefined, scope: Scope): Parameter {
  const { metadata, tables } = module;
  const decoded = attributesOfParameter(module, row);
  const flags = row ? tables.Param.flags.at(row) : 0;
  const name = row ? metadata.string(tables.Param.name.at(row)) : "";
  const parameter: Parameter = { name, type: texts.of(slot, decoded, scope) };
  if (slot.byRef) parameter.ref = refKindOf(flags, decoded);
  if (decoded.params) parameter.params = true;
  if (decoded.scoped) parameter.scoped = true;
  if (row && flags & ParamFlags.optional) {
    parameter.optional = true;
    const value = flags & ParamFlags.hasDefault ? constantOf(metadata, constantOwner(row)) : decoded.constant;
    if (value !== undefined) parameter.default = value;
    const valueName = value && value !== "null" ? enumMemberName(module, slot.type, value) : undefined;
    if (valueName) parameter.defaultName = valueName;
  }
  if (decoded.attributes) parameter.attributes = decoded.attributes;
  return parameter;
}

function refKindOf(flags: number, decoded: DecodedAttributes): RefKind {
  if ((flags & (ParamFlags.in | ParamFlags.out)) === ParamFlags.out) return "out";
  return decoded.requiresLocation ? "ref readonly" : decoded.readonly ? "in" : "ref";
}

const enumNamesOf = perModule(() => new Map<number, Map<Constant | undefined, string>>());

/** Only for the assembly's own enums: the listing must not depend on which references are at hand. */
function enumMemberName(module: Module, type: TypeNode, value: Constant): string | undefined {
  const enumeration = type.kind === "named" && type.name === "System.Nullable`1" ? type.arguments[0] : type;
  const row = enumeration?.kind === "named" ? module.ownRow(enumeration.name) : 0;
  if (row === 0 || module.baseName(row) !== "System.Enum") return undefined;
  let names = enumNamesOf(module).get(row);
  if (!names) enumNamesOf(module).set(row, (names = namesByValue(module, row)));
  return names.get(value);
}

/** Of several names for a value the least is taken, so that their order does not matter. */
function namesByValue({ metadata, tables }: Module, enumeration: number): Map<Constant | undefined, string> {
  const names = new Map<Constant | undefined, string>();
  for (let { start: row, end } = metadata.fieldsOf(enumeration); row < end; row++) {
    if (!(tables.Field.flags.at(row) & FieldFlags.literal)) continue;
    const value = constantOf(metadata, fieldConstantOwner(row));
    const name = metadata.string(tables.Field.name.at(row));
    if (name <= (names.get(value) ?? name)) names.set(value, name);
  }
  return names;
}
