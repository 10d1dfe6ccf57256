import type { ApiMember } from "../../model/api.js";
import { keyWithParameters } from "../../model/ids.js";
import { FieldFlags } from "../metadata/flags.js";
import { constantOf } from "../metadata/literals.js";
import { hasConstant, hasCustomAttribute } from "../metadata/schema.js";
import { addFlagAttribute } from "./attribute-reader.js";
import { annotate } from "./decoded-attributes.js";
import type { Owner } from "./owner.js";
import { isMutableStruct } from "./type-facts.js";

const attributeOwner = hasCustomAttribute.of("Field");
const constantOwner = hasConstant.of("Field");

export function readField(owner: Owner, row: number): ApiMember | undefined {
  const { module } = owner;
  const { Field, FieldLayout } = module.tables;
  const flags = Field.flags.at(row);
  const visibility = owner.visibilities[flags & FieldFlags.access];
  if (!visibility || flags & FieldFlags.runtimeSpecialName) return undefined;
  const name = module.metadata.string(Field.name.at(row));
  const slot = module.signatures.field(Field.signature.at(row));
  const decoded = module.attributes.of(attributeOwner(row));
  const type = owner.texts.of(slot, decoded, owner.scope);
  const member: ApiMember = { kind: "field", name, key: keyWithParameters({ name, type }, ""), visibility, type };
  if (flags & FieldFlags.static) member.static = true;

  // A decimal constant is a static readonly field with an attribute.
  const value = flags & FieldFlags.literal ? constantOf(module.metadata, constantOwner(row)) : decoded.constant;
  if (value !== undefined) {
    member.value = value;
  } else if (flags & FieldFlags.initOnly) {
    member.readonly = true;
    if (isMutableStruct(module, slot.type)) member.mutableStruct = true;
  }
  if (slot.byRef) member.ref = decoded.readonly ? "ref readonly" : "ref";
  if (slot.keywordModifiers.includes("IsVolatile")) member.volatile = true;
  if (decoded.required) member.required = true;
  annotate(member, decoded);
  if (flags & FieldFlags.notSerialized) addFlagAttribute(module, member, "System.NonSerializedAttribute");
  const layout = FieldLayout.owner.find(row);
  if (layout) {
    const offset = String(FieldLayout.offset.at(layout));
    addFlagAttribute(module, member, "System.Runtime.InteropServices.FieldOffsetAttribute", [offset]);
  }
  return member;
}
