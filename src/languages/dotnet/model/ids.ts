/** Documentation-comment IDs, which also name symbols in other tools' files. */
import type { ApiMember, ApiType, TypeRef } from "./api.js";
import type { NamedType, TypeNode } from "./type-node.js";
import { parseType } from "./type-ref.js";

const prefixes = { constructor: "M", method: "M", property: "P", event: "E", field: "F" } as const;
const braces = { open: "{", separator: ",", close: "}" };
const arityAtEnd = /`(\d+)$/;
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
  const parameters = member.parameters?.map(({ type, ref }) => ({ id: typeInId(type) + (ref ? "@" : "") })) ?? [];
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

export function parameterListInId(parameters: readonly { id: string }[], varargs: boolean): string {
  let list = "";
  for (let index = 0; index < parameters.length; index++) list += (index === 0 ? "(" : ",") + parameters[index]!.id;
  if (varargs) return list ? `${list},)` : "()";
  return list && `${list})`;
}

/** A type as a parameter list of an ID spells it. */
export function typeInId(type: TypeRef): string {
  return nodeInId(parseType(type));
}

export function nodeInId(node: TypeNode): string {
  switch (node.kind) {
    case "named":
      return namedInId(node);
    case "parameter":
      return (node.owner === "type" ? "`" : "``") + node.index;
    case "array":
      return `${nodeInId(node.element)}[${Array<string>(node.rank).fill("0:").join(",")}]`;
    case "pointer":
      return `${nodeInId(node.element)}*`;
    case "ref":
      return `${nodeInId(node.element)}@`;
    case "modified":
      return nodeInId(node.element);
    case "function": {
      const types = node.types.map(nodeInId);
      const result = types.pop() ?? "";
      return `=FUNC:${result}${types.length > 0 ? `(${types.join(",")})` : ""}`;
    }
  }
}

function namedInId({ name, arguments: typeArguments }: NamedType): string {
  return name === "dynamic" ? "System.Object" : withTypeArguments(name, typeArguments.map(nodeInId), braces);
}

/** A type's name with dots for nesting, and each level's arguments in brackets where its arity was. */
export function withTypeArguments(name: string, texts: readonly string[], brackets: typeof braces): string {
  const { open, separator, close } = brackets;
  if (texts.length === 0) return name.includes("+") ? name.replaceAll("+", ".") : name;
  if (!name.includes("+")) return name.replace(arityAtEnd, "") + open + texts.join(separator) + close;
  return nestingLevels(name, texts)
    .map((level) => level.name + (level.arguments.length > 0 ? open + level.arguments.join(separator) + close : ""))
    .join(".");
}

/** Deals a type's arguments out to it and the types around it, outermost first. The names lose their arity. */
export function nestingLevels<Item>(name: string, items: readonly Item[]): { name: string; arguments: Item[] }[] {
  let dealt = 0;
  return name.split("+").map((level, index, levels) => {
    const arity = arityAtEnd.exec(level);
    const end = index === levels.length - 1 ? items.length : dealt + Number(arity?.[1] ?? 0);
    const own = items.slice(dealt, end);
    dealt = end;
    return { name: arity ? level.slice(0, arity.index) : level, arguments: own };
  });
}
