/** What a type's rows say of it without reading its whole API. */
import type { TypeKind } from "../../model/api.js";
import type { TypeNode } from "../../model/type-node.js";
import { FieldFlags, TypeFlags } from "../metadata/flags.js";
import type { Slot } from "../metadata/slot.js";
import type { Definition, Module, Resolution } from "./module.js";

export function kindOf(module: Module, type: number): TypeKind {
  if (module.tables.TypeDef.flags.at(type) & TypeFlags.interface) return "interface";
  switch (module.baseName(type)) {
    case "System.Enum":
      return "enum";
    case "System.MulticastDelegate":
      return "delegate";
    case "System.ValueType":
      return module.names.defined.fullName(type) === "System.Enum" ? "class" : "struct";
    default:
      return "class";
  }
}

export function instanceFields({ module, row: type }: Definition): { slot: Slot; access: number }[] {
  const { Field } = module.tables;
  const fields = [];
  for (let { start: row, end } = module.metadata.fieldsOf(type); row < end; row++) {
    const flags = Field.flags.at(row);
    if (flags & FieldFlags.static) continue;
    fields.push({ slot: module.signatures.field(Field.signature.at(row)), access: flags & FieldFlags.access });
  }
  return fields;
}

export function underlyingTypeName(enumeration: Resolution): string | undefined {
  const type = typeof enumeration === "string" ? undefined : instanceFields(enumeration)[0]?.slot.type;
  return type?.kind === "named" ? type.name : undefined;
}

/** The struct that a type names, if it is no built-in one and can be found. */
function structOf(module: Module, type: TypeNode): Definition | undefined {
  if (type.kind !== "named" || type.nullability || !module.signatures.tokens.has(type.name)) return undefined;
  const found = module.resolve(type.name);
  return typeof found !== "string" && kindOf(found.module, found.row) === "struct" ? found : undefined;
}

export function isMutableStruct(module: Module, type: TypeNode): boolean {
  const struct = structOf(module, type);
  if (!struct || struct.module.attributes.ofType(struct.row).readonly) return false;
  // `Nullable<T>` cannot be changed in place, though it is not marked so.
  return struct.module.names.defined.fullName(struct.row) !== "System.Nullable`1";
}

/** `areReferences` says which of its type arguments are references. A struct that cannot be found counts as holding none. */
export function holdsReferences(struct: Definition, areReferences: boolean[] = []): boolean {
  const known = new Map<string, boolean>();

  const inStruct = (definition: Definition, inArguments: boolean[], depth: number): boolean => {
    const key = `${definition.module.names.defined.fullName(definition.row)} ${inArguments.join()}`;
    let result = known.get(key);
    if (result !== undefined) return result;
    if (depth > 200 || known.size > 10_000)
      definition.module.metadata.fail("its structs contain each other in a cycle");
    known.set(key, false);
    result = instanceFields(definition).some(
      ({ slot }) => slot.byRef || inType(definition.module, slot.type, inArguments, depth + 1),
    );
    known.set(key, result);
    return result;
  };

  const inType = (module: Module, type: TypeNode, inArguments: boolean[], depth: number): boolean => {
    if (type.kind === "parameter") return inArguments[type.index] ?? false;
    if (type.kind === "modified") return inType(module, type.element, inArguments, depth);
    if (type.kind !== "named") return type.kind === "array";
    if (type.nullability) return true;
    const inner = structOf(module, type);
    const inInnerArguments = type.arguments.map((argument) => inType(module, argument, inArguments, depth + 1));
    return inner ? inStruct(inner, inInnerArguments, depth) : false;
  };

  return inStruct(struct, areReferences, 0);
}
