/** Documentation-comment IDs, which also name symbols in other tools' files. */
import type { ApiMember, ApiType, TypeRef } from "../api.js";
import type { NamedType, TypeNode } from "./type-node.js";
import { parseType } from "./type-ref.js";

const prefixes = { constructor: "M", method: "M", property: "P", event: "E", field: "F" } as const;
const conversions = new Set(["op_Implicit", "op_Explicit", "op_CheckedExplicit"]);

/** `name` is an `ApiType.name`. */
export function typeId(name: string): string {
  return `T:${name.replaceAll("+", ".")}`;
}

export function memberId(type: Pick<ApiType, "name">, member: Pick<ApiMember, "kind" | "key">): string {
  return `${prefixes[member.kind]}:${type.name.replaceAll("+", ".")}.${member.key}`;
}

/** The ID of the method behind a property or an event. */
export function accessorId(type: ApiType, member: ApiMember, accessor: "get" | "set" | "add" | "remove"): string {
  const value = accessor === "get" ? [] : [{ name: "value", type: member.type }];
  const parameters = [...(member.parameters ?? []), ...value];
  const key = memberKey({ name: `${accessor}_${member.name}`, type: member.type, parameters });
  return memberId(type, { kind: "method", key });
}

/** Computes `ApiMember.key`, as is needed again after substituting types. */
export function memberKey(
  member: Pick<ApiMember, "name" | "type" | "parameters" | "typeParameters" | "operator" | "varargs">,
): string {
  const parameters = member.parameters?.map(({ type, ref }) => ({ type: parseType(type), byRef: !!ref })) ?? [];
  return keyWithParameters(member, parameterListInId(parameters, !!member.varargs));
}

/** As `memberKey`, given the parameter list, which many members share. */
export function keyWithParameters(
  member: Pick<ApiMember, "name" | "type" | "typeParameters" | "operator">,
  parameterList: string,
): string {
  const { name, typeParameters } = member;
  const head = name.includes(".") ? name.replaceAll(".", "#") : name;
  const key = (typeParameters ? `${head}\`\`${typeParameters.length}` : head) + parameterList;
  return member.operator && conversions.has(name) ? `${key}~${typeInId(member.type)}` : key;
}

export function parameterListInId(parameters: readonly { type: TypeNode; byRef: boolean }[], varargs: boolean): string {
  const texts = parameters.map(({ type, byRef }) => (byRef ? `${spell(type)}@` : spell(type)));
  if (varargs) texts.push("");
  return texts.length > 0 ? `(${texts.join(",")})` : "";
}

/** A type as a parameter list of an ID spells it. */
export function typeInId(type: TypeRef): string {
  return spell(parseType(type));
}

function spell(node: TypeNode): string {
  switch (node.kind) {
    case "named":
      return spellNamed(node);
    case "parameter":
      return (node.owner === "type" ? "`" : "``") + node.index;
    case "array":
      return `${spell(node.element)}[${Array<string>(node.rank).fill("0:").join(",")}]`;
    case "pointer":
      return `${spell(node.element)}*`;
    case "ref":
      return `${spell(node.element)}@`;
    case "modified":
      return spell(node.element);
    case "function": {
      const types = node.types.map(spell);
      const result = types.pop() ?? "";
      return `=FUNC:${result}${types.length > 0 ? `(${types.join(",")})` : ""}`;
    }
  }
}

function spellNamed(node: NamedType): string {
  if (node.name === "dynamic") return "System.Object";
  if (node.arguments.length === 0) return node.name.replaceAll("+", ".");
  return nestingLevels(node.name, node.arguments.map(spell))
    .map((level) => (level.arguments.length > 0 ? `${level.name}{${level.arguments.join(",")}}` : level.name))
    .join(".");
}

/** Deals a type's arguments out to it and the types around it, outermost first. The names lose their arity. */
export function nestingLevels<Item>(name: string, items: readonly Item[]): { name: string; arguments: Item[] }[] {
  let dealt = 0;
  return name.split("+").map((level, index, levels) => {
    const arity = /`(\d+)$/.exec(level);
    const end = index === levels.length - 1 ? items.length : dealt + Number(arity?.[1] ?? 0);
    const own = items.slice(dealt, end);
    dealt = end;
    return { name: arity ? level.slice(0, arity.index) : level, arguments: own };
  });
}
