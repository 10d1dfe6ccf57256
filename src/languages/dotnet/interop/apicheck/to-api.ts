/** Turns ApiCheck's entries into the model. */
import { groupBy } from "../../../../support/collections.js";
import type { ApiMember, ApiType, Constant, Parameter, TypeParameter, Visibility } from "../../model/api.js";
import { memberKey } from "../../model/ids.js";
import type { GenericParameterEntry, MemberEntry, ParameterEntry, TypeEntry } from "./schema.js";
import { readDefinition, readType } from "./type-names.js";

const kinds = { Class: "class", Struct: "struct", Interface: "interface", Enumeration: "enum" } as const;
const memberKinds = { Constructor: "constructor", Method: "method", Field: "field" } as const;

export function typeFrom(entry: TypeEntry): ApiType {
  const name = readDefinition(entry.Name);
  const kind = entry.BaseType === "System.MulticastDelegate" ? "delegate" : kinds[entry.Kind];
  const modifier = entry.Static ? "static" : entry.Abstract ? "abstract" : entry.Sealed && "sealed";
  const hasInterfaces = kind !== "enum" && kind !== "delegate" && entry.ImplementedInterfaces.length > 0;
  const isOpen = kind === "interface" || (kind === "class" && !entry.Static && !entry.Sealed);
  const members = entry.Members.filter(
    ({ Name, Visibility, ExplicitInterface }) =>
      !ExplicitInterface &&
      Name !== "Finalize" &&
      (kind !== "delegate" || Name === "Invoke") &&
      (isOpen || visibilityFrom(Visibility) === "public"),
  );
  return {
    kind,
    name,
    namespace: /^[^+]*(?=\.)/.exec(name)?.[0] ?? "",
    ...(name.includes("+") && { declaringType: name.slice(0, name.lastIndexOf("+")) }),
    visibility: visibilityFrom(entry.Visibility),
    ...(kind === "class" && modifier && { [modifier]: true }),
    ...typeParametersFrom(entry.GenericParameters, 0),
    ...(kind === "class" && entry.BaseType && { base: readType(entry.BaseType) }),
    ...(kind === "enum" && { underlying: readType(entry.BaseType ?? "System.Int32") }),
    ...(hasInterfaces && { interfaces: entry.ImplementedInterfaces.map((text) => readType(text)).sort() }),
    members: joinAccessors(members.map((member) => memberFrom(member, kind, entry.Name))),
  };
}

function memberFrom(entry: MemberEntry, owner: ApiType["kind"], ownerName: string): ApiMember {
  const arity = entry.GenericParameter.length;
  const name = entry.Name.replace(/(?<=.)<.*/, "");
  const isAbstract =
    owner === "interface" ? !entry.HasBody && entry.Kind === "Method" && !entry.Static : entry.Abstract;
  const isVirtual = owner !== "delegate" && owner !== "struct" && entry.Virtual && !entry.Sealed;
  const type = readType(owner === "enum" ? ownerName : (entry.ReturnType ?? "System.Void"), arity);
  const parameters = entry.Parameters.map((parameter, index) => ({
    ...parameterFrom(parameter, arity),
    ...(entry.Extension && index === 0 && { this: true as const }),
  }));
  return withKey({
    kind: memberKinds[entry.Kind],
    name,
    visibility: visibilityFrom(entry.Visibility),
    ...((entry.Static || owner === "enum") && { static: true }),
    ...(isAbstract && { abstract: true }),
    ...((isAbstract || isVirtual) && { virtual: true }),
    ...(entry.Override && { override: true }),
    ...(entry.Static && name.startsWith("op_") && { operator: true }),
    ...(entry.ReadOnly && { readonly: true }),
    type,
    ...typeParametersFrom(entry.GenericParameter, arity),
    ...(parameters.length > 0 && { parameters }),
    ...(entry.Literal && { value: constantFrom(entry.Literal, type) }),
  });
}

function withKey(member: Omit<ApiMember, "key">): ApiMember {
  return { ...member, key: memberKey(member) };
}

/** Members of interfaces and enums have none. */
function visibilityFrom(text: string | null | undefined): Visibility {
  return !text || text === "Public" ? "public" : "protected";
}

function parameterFrom({ Name, Type, Direction, DefaultValue, IsParams }: ParameterEntry, arity: number): Parameter {
  const type = readType(Type, arity);
  return {
    name: Name ?? "",
    type,
    ...((Direction === "Out" || Direction === "Ref") && { ref: Direction === "Out" ? "out" : "ref" }),
    ...(IsParams && { params: true }),
    ...(DefaultValue && { optional: true, default: constantFrom(DefaultValue, type) }),
  };
}

function typeParametersFrom(entries: GenericParameterEntry[], arity: number): { typeParameters?: TypeParameter[] } {
  const typeParameters = entries.map((entry, index): TypeParameter => {
    // ApiCheck lists a constraint to another type parameter only now and then.
    const types = entry.BaseTypeOrInterfaces.filter((text) => !/^T\d+$/.test(text)).map((text) =>
      readType(text, arity),
    );
    return {
      name: entry.ParameterName ?? `T${index}`,
      ...((entry.Struct || entry.Class) && { constraint: entry.Struct ? "struct" : "class~" }),
      ...(types.length > 0 && { types: types.sort() }),
      ...(entry.New && !entry.Struct && { new: true }),
    };
  });
  return typeParameters.length > 0 ? { typeParameters } : {};
}

function constantFrom(text: string, type: string): Constant {
  if (text.startsWith("default(")) return "null";
  if (/^["']/.test(text)) return text.charAt(0) + JSON.stringify(text.slice(1, -1)).slice(1, -1) + text.charAt(0);
  // These are all the digits that ApiCheck's runtime printed.
  const digits = type.includes("System.Double") ? 15 : type.includes("System.Single") ? 7 : undefined;
  return digits && text !== "null"
    ? String(Number(Number(text).toPrecision(digits))).replace(/-?Infinity/, "NaN")
    : text.toLowerCase();
}

function joinAccessors(members: ApiMember[]): ApiMember[] {
  const parts = members.map(asAccessor);
  return [...groupBy(parts, ({ kind, key, type }) => `${kind} ${key} ${type}`).values()].map((group) => ({
    ...group.reduce((whole, part) => ({ ...part, ...whole })),
    visibility: group.some(({ visibility }) => visibility === "public") ? "public" : "protected",
  }));
}

/** The property or event that a method is a part of; any other member as it is. */
function asAccessor(method: ApiMember): ApiMember {
  const [, verb, name] = /^(get|set|add|remove)_(.+)/.exec(method.name) ?? [];
  if (method.kind !== "method" || !name) return method;
  const { parameters: all = [], ...rest } = method;
  const parameters = verb === "get" ? all : all.slice(0, -1);
  const accessor = { visibility: method.visibility };
  return withKey({
    ...rest,
    kind: verb === "get" || verb === "set" ? "property" : "event",
    name,
    type: verb === "get" ? method.type : (all.at(-1)?.type ?? method.type),
    ...(parameters.length > 0 && { parameters }),
    ...(verb === "get" && { getter: accessor }),
    ...(verb === "set" && { setter: accessor }),
  });
}
