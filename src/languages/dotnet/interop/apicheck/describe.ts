/** Says of an API what ApiCheck would say of it, and no more. */
import type { ApiMember, ApiType, Constant, Parameter, TypeParameter, Visibility } from "../../model/api.js";
import type { GenericParameterEntry, MemberEntry, ParameterEntry, TypeEntry } from "./schema.js";
import { spellDefinition, spellType } from "./type-names.js";

const kinds = {
  class: "Class",
  delegate: "Class",
  struct: "Struct",
  interface: "Interface",
  enum: "Enumeration",
} as const;

export function describeType(type: ApiType): TypeEntry {
  const base = type.kind === "delegate" ? "System.MulticastDelegate" : (type.underlying ?? type.base);
  return {
    Name: spellDefinition(type.name, type.typeParameters?.length ?? 0),
    Kind: kinds[type.kind],
    Visibility: describeVisibility(type.visibility),
    Abstract: type.abstract,
    Static: type.static,
    Sealed: type.sealed,
    BaseType: base && spellType(base),
    ImplementedInterfaces: type.interfaces?.map(spellType) ?? [],
    GenericParameters: type.typeParameters?.map(describeTypeParameter) ?? [],
    Members: type.members.flatMap(describeMember),
  };
}

/** A property or an event is its accessors. */
export function describeMember(member: ApiMember): MemberEntry[] {
  const { name, type, getter, setter, parameters = [] } = member;
  const storing = {
    kind: "method" as const,
    type: "System.Void",
    parameters: [...parameters, { name: "value", type }],
  };
  if (member.kind === "event")
    return ["add", "remove"].map((verb) => entryOf({ ...member, ...storing, name: `${verb}_${name}` }));
  if (member.kind !== "property") return [entryOf(member)];
  return [
    ...(getter ? [entryOf({ ...member, kind: "method", name: `get_${name}`, visibility: getter.visibility })] : []),
    ...(setter ? [entryOf({ ...member, ...storing, name: `set_${name}`, visibility: setter.visibility })] : []),
  ];
}

function entryOf(member: ApiMember): MemberEntry {
  // In metadata a decimal constant is a read-only field.
  const isDecimalConstant = member.value !== undefined && member.type === "System.Decimal";
  return {
    Kind: member.kind === "constructor" ? "Constructor" : member.kind === "field" ? "Field" : "Method",
    Name: spellDefinition(member.name, member.typeParameters?.length ?? 0),
    Visibility: describeVisibility(member.visibility),
    Parameters: member.parameters?.map(describeParameter) ?? [],
    ReturnType: spellType(member.type),
    GenericParameter: member.typeParameters?.map(describeTypeParameter) ?? [],
    Static: member.static,
    Virtual: member.virtual,
    Override: member.override,
    Abstract: member.abstract,
    HasBody: !member.abstract,
    Extension: member.parameters?.[0]?.this,
    ReadOnly: member.kind === "field" && (member.readonly ?? isDecimalConstant),
    Literal: isDecimalConstant ? undefined : describeConstant(member.value),
  };
}

function describeVisibility(visibility: Visibility): string {
  return visibility === "public" ? "Public" : "Protected";
}

function describeParameter(parameter: Parameter): ParameterEntry {
  const Type = spellType(parameter.type);
  return {
    Name: parameter.name,
    Type,
    Direction: parameter.ref && (parameter.ref === "out" ? "Out" : "Ref"),
    DefaultValue: describeConstant(parameter.default),
    IsParams: parameter.params && Type.endsWith("[]"),
  };
}

function describeTypeParameter({ name, constraint, types = [], new: isNew }: TypeParameter): GenericParameterEntry {
  return {
    ParameterName: name,
    New: isNew,
    Class: constraint?.startsWith("class"),
    Struct: constraint === "struct" || constraint === "unmanaged",
    BaseTypeOrInterfaces: types.map(spellType),
  };
}

const escapes: Record<string, string> = { 0: "\0", a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** ApiCheck puts text between quotes as it is. */
function describeConstant(constant: Constant | undefined): string | undefined {
  return constant?.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_escape, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter),
  );
}
