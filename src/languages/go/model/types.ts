import type { Both } from "../../../support/collections.js";
import type { Declaration, NamedType, Part, Shape, Type } from "./api.js";

const spellings = new Map([
  ["byte", "uint8"],
  ["rune", "int32"],
]);

/** The one name of a basic type that has two. */
export function basicName(name: string): string {
  return spellings.get(name) ?? name;
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

export function splitId(id: string): { path: string; name: string } {
  const dot = id.lastIndexOf(".");
  return { path: id.slice(0, Math.max(dot, 0)), name: id.slice(dot + 1) };
}

/** A generic type with its own parameters as arguments. */
export function selfType(id: string, arity: number): NamedType {
  if (arity === 0) return { kind: "named", id };
  return { kind: "named", id, args: Array.from({ length: arity }, (_, index) => ({ kind: "param", index })) };
}

/** The id of the defined type for which a type name stands, unless it stands for an instance or an unnamed type. */
export function definitionNamedBy({ kind, type, typeParams = [] }: Declaration): string | undefined {
  if (kind !== "type" || type.kind !== "named") return undefined;
  const args = type.args ?? [];
  return args.length === typeParams.length && areOwnParams(args) ? type.id : undefined;
}

export function areOwnParams(args: readonly Type[]): boolean {
  return args.every((arg, index) => arg.kind === "param" && arg.index === index);
}

/** Rebuilds a type from its direct parts, each passed through `change`. */
function mapParts(type: Type, change: (part: Type) => Type): Type {
  const each = (parts?: Part[]) => parts?.map((part) => ({ ...part, type: change(part.type) }));
  switch (type.kind) {
    case "named":
      return { ...type, args: type.args?.map(change) };
    case "pointer":
    case "slice":
    case "array":
    case "chan":
      return { ...type, elem: change(type.elem) };
    case "map":
      return { ...type, key: change(type.key), elem: change(type.elem) };
    case "func":
      return { ...type, params: each(type.params), results: each(type.results) };
    case "struct":
      return { ...type, fields: each(type.fields) };
    case "interface": {
      const terms = type.terms?.map((term) => ({ ...term, type: change(term.type) }));
      return { ...type, methods: each(type.methods), terms };
    }
    default:
      return type;
  }
}

export function partsOf(type: Type): Type[] {
  const parts: Type[] = [];
  mapParts(type, (part) => (parts.push(part), part));
  return parts;
}

/** The type and all that it is made of, without looking into defined types. */
export function typesIn(type: Type): Type[] {
  return [type, ...partsOf(type).flatMap(typesIn)];
}

export function paramsIn(type: Type): number[] {
  return typesIn(type).flatMap((part) => (part.kind === "param" ? [part.index] : []));
}

export function isUnresolved(type: Type): boolean {
  return type.kind === "unresolved" || partsOf(type).some(isUnresolved);
}

export function substitute(type: Type, args: readonly Type[]): Type {
  if (type.kind === "param") return args[type.index] ?? type;
  return args.length === 0 ? type : mapParts(type, (part) => substitute(part, args));
}

/** What stands in `type` where `pattern` has each parameter. */
export function argumentsFor(pattern: Type, type: Type, found: Type[] = []): Type[] {
  if (pattern.kind === "param") found[pattern.index] ??= type;
  const parts = partsOf(type);
  partsOf(pattern).forEach((part, index) => parts[index] && argumentsFor(part, parts[index], found));
  return found;
}

/** Equal for two types of one snapshot exactly when they are identical. */
export function identityOf(type: Type): string {
  return JSON.stringify(type, (key, value: unknown) => {
    if (key === "params" || key === "results") return (value as Part[] | undefined)?.map((part) => part.type);
    return key === "name" && typeof value === "string" ? basicName(value) : value;
  });
}

export function instantiate(shape: Shape, args: readonly Type[]): Shape {
  if (areOwnParams(args)) return shape;
  return {
    ...shape,
    underlying: substitute(shape.underlying, args),
    members: shape.members.map((member) => ({ ...member, type: substitute(member.type, args) })),
    implements: shape.implements?.map((each) => ({ ...each, interface: substitute(each.interface, args) })),
  };
}

export function shapeOfUnnamed(type: Type): Shape {
  const members = (kind: "field" | "method", parts: Part[] = []) =>
    parts.filter(({ name = "" }) => isExported(name)).map(({ name = "", type }) => ({ kind, name, type }));
  if (type.kind === "struct") return { underlying: { kind: "struct" }, members: members("field", type.fields) };
  if (type.kind !== "interface") return { underlying: type, members: [] };
  return { underlying: { ...type, methods: undefined }, members: members("method", type.methods) };
}

export function isSealed({ underlying }: Shape): boolean {
  return underlying.kind === "interface" && underlying.unexported !== undefined;
}

/** The parts of two types that stand in the same place, as far as the two are built alike. */
export function counterparts(oldType: Type, newType: Type): Both<Type>[] {
  const own = { old: oldType, new: newType };
  if (oldType.kind === "struct" && newType.kind === "struct") {
    const fields = (oldType.fields ?? []).flatMap(({ name, type }) => {
      const field = name === "_" ? undefined : newType.fields?.find((each) => each.name === name);
      return field ? counterparts(type, field.type) : [];
    });
    return [own, ...fields];
  }
  const [oldParts, newParts] = [partsOf(oldType), partsOf(newType)];
  if (oldType.kind !== newType.kind || oldParts.length !== newParts.length) return [own];
  return [own, ...oldParts.flatMap((part, index) => counterparts(part, newParts[index] ?? part))];
}
