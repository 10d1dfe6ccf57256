"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  spellDefinition: () => spellDefinition,
  spellType: () => spellType,
  typeFrom: () => typeFrom
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
function spellType(type) {
  return spell((0, import_chunk_ZNGJ6ESA.parseType)(type));
}
function spellDefinition(name, arity) {
  return spellNamed(
    name,
    Array.from({ length: arity }, (_unused, index) => `T${index}`)
  );
}
function spell(node) {
  switch (node.kind) {
    case "named":
      return node.name === "dynamic" ? "System.Object" : spellNamed(node.name, node.arguments.map(spell));
    case "parameter":
      return `T${node.index}`;
    case "array":
      return `${spell(node.element)}[]`;
    case "pointer":
      return `${spell(node.element)}*`;
    case "function":
      return "System.IntPtr";
    default:
      return spell(node.element);
  }
}
function spellNamed(name, typeArguments) {
  const levels = (0, import_chunk_ZNGJ6ESA.nestingLevels)(name, [...typeArguments.entries()]).map((level, depth, { length }) => {
    const shown = level.arguments.map(([index, text]) => depth === length - 1 ? text : `T${index}`);
    return shown.length > 0 ? `${level.name}<${shown.join(", ")}>` : level.name;
  });
  return levels.join("+");
}
function readType(text, methodArity = 0) {
  return (0, import_chunk_ZNGJ6ESA.formatType)(readNode(text.match(/\[,*\]|[<>,+*?]|[^<>,+*?[\]\s]+/g) ?? [], methodArity));
}
function readDefinition(text) {
  const node = (0, import_chunk_ZNGJ6ESA.parseType)(readType(text));
  return node.kind === "named" ? node.name : text;
}
function readNode(tokens, methodArity) {
  const take = (token) => tokens[0] === token && Boolean(tokens.shift());
  const levels = [];
  const typeArguments = [];
  do {
    const name2 = tokens.shift() ?? "";
    const before = typeArguments.length;
    if (take("<")) {
      do
        typeArguments.push(readNode(tokens, methodArity));
      while (take(","));
      take(">");
    }
    levels.push(typeArguments.length > before ? `${name2}\`${typeArguments.length - before}` : name2);
  } while (take("+"));
  const name = levels.join("+");
  const index = Number(/^T(\d+)$/.exec(name)?.[1]);
  let node = Number.isNaN(index) ? { kind: "named", name, arguments: typeArguments } : { kind: "parameter", owner: index < methodArity ? "method" : "type", index };
  for (; ; ) {
    if (take("*")) node = { kind: "pointer", element: node };
    else if (take("?")) node = { kind: "named", name: "System.Nullable`1", arguments: [node] };
    else if (take("[]")) node = { kind: "array", element: node, rank: 0 };
    else return node;
  }
}
var kinds = { Class: "class", Struct: "struct", Interface: "interface", Enumeration: "enum" };
var memberKinds = { Constructor: "constructor", Method: "method", Field: "field" };
function typeFrom(entry) {
  const name = readDefinition(entry.Name);
  const kind = entry.BaseType === "System.MulticastDelegate" ? "delegate" : kinds[entry.Kind];
  const modifier = entry.Static ? "static" : entry.Abstract ? "abstract" : entry.Sealed && "sealed";
  const hasInterfaces = kind !== "enum" && kind !== "delegate" && entry.ImplementedInterfaces.length > 0;
  const isOpen = kind === "interface" || kind === "class" && !entry.Static && !entry.Sealed;
  const members = entry.Members.filter(
    ({ Name, Visibility, ExplicitInterface }) => !ExplicitInterface && Name !== "Finalize" && (kind !== "delegate" || Name === "Invoke") && (isOpen || visibilityFrom(Visibility) === "public")
  );
  return {
    kind,
    name,
    namespace: /^[^+]*(?=\.)/.exec(name)?.[0] ?? "",
    ...name.includes("+") && { declaringType: name.slice(0, name.lastIndexOf("+")) },
    visibility: visibilityFrom(entry.Visibility),
    ...kind === "class" && modifier && { [modifier]: true },
    ...typeParametersFrom(entry.GenericParameters, 0),
    ...kind === "class" && entry.BaseType && { base: readType(entry.BaseType) },
    ...kind === "enum" && { underlying: readType(entry.BaseType ?? "System.Int32") },
    ...hasInterfaces && { interfaces: entry.ImplementedInterfaces.map((text) => readType(text)).sort() },
    members: joinAccessors(members.map((member) => memberFrom(member, kind, entry.Name)))
  };
}
function memberFrom(entry, owner, ownerName) {
  const arity = entry.GenericParameter.length;
  const name = entry.Name.replace(/(?<=.)<.*/, "");
  const isAbstract = owner === "interface" ? !entry.HasBody && entry.Kind === "Method" && !entry.Static : entry.Abstract;
  const isVirtual = owner !== "delegate" && owner !== "struct" && entry.Virtual && !entry.Sealed;
  const type = readType(owner === "enum" ? ownerName : entry.ReturnType ?? "System.Void", arity);
  const parameters = entry.Parameters.map((parameter, index) => ({
    ...parameterFrom(parameter, arity),
    ...entry.Extension && index === 0 && { this: true }
  }));
  return withKey({
    kind: memberKinds[entry.Kind],
    name,
    visibility: visibilityFrom(entry.Visibility),
    ...(entry.Static || owner === "enum") && { static: true },
    ...isAbstract && { abstract: true },
    ...(isAbstract || isVirtual) && { virtual: true },
    ...entry.Override && { override: true },
    ...entry.Static && name.startsWith("op_") && { operator: true },
    ...entry.ReadOnly && { readonly: true },
    type,
    ...typeParametersFrom(entry.GenericParameter, arity),
    ...parameters.length > 0 && { parameters },
    ...entry.Literal && { value: constantFrom(entry.Literal, type) }
  });
}
function withKey(member) {
  return { ...member, key: (0, import_chunk_ZNGJ6ESA.memberKey)(member) };
}
function visibilityFrom(text) {
  return !text || text === "Public" ? "public" : "protected";
}
function parameterFrom({ Name, Type, Direction, DefaultValue, IsParams }, arity) {
  const type = readType(Type, arity);
  return {
    name: Name ?? "",
    type,
    ...(Direction === "Out" || Direction === "Ref") && { ref: Direction === "Out" ? "out" : "ref" },
    ...IsParams && { params: true },
    ...DefaultValue && { optional: true, default: constantFrom(DefaultValue, type) }
  };
}
function typeParametersFrom(entries, arity) {
  const typeParameters = entries.map((entry, index) => {
    const types = entry.BaseTypeOrInterfaces.filter((text) => !/^T\d+$/.test(text)).map(
      (text) => readType(text, arity)
    );
    return {
      name: entry.ParameterName ?? `T${index}`,
      ...(entry.Struct || entry.Class) && { constraint: entry.Struct ? "struct" : "class~" },
      ...types.length > 0 && { types: types.sort() },
      ...entry.New && !entry.Struct && { new: true }
    };
  });
  return typeParameters.length > 0 ? { typeParameters } : {};
}
function constantFrom(text, type) {
  if (text.startsWith("default(")) return "null";
  if (/^["']/.test(text)) return text.charAt(0) + JSON.stringify(text.slice(1, -1)).slice(1, -1) + text.charAt(0);
  const digits = type.includes("System.Double") ? 15 : type.includes("System.Single") ? 7 : void 0;
  return digits && text !== "null" ? String(Number(Number(text).toPrecision(digits))).replace(/-?Infinity/, "NaN") : text.toLowerCase();
}
function joinAccessors(members) {
  const parts = members.map(asAccessor);
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(parts, ({ kind, key, type }) => `${kind} ${key} ${type}`).values()].map((group) => ({
    ...group.reduce((whole, part) => ({ ...part, ...whole })),
    visibility: group.some(({ visibility }) => visibility === "public") ? "public" : "protected"
  }));
}
function asAccessor(method) {
  const [, verb, name] = /^(get|set|add|remove)_(.+)/.exec(method.name) ?? [];
  if (method.kind !== "method" || !name) return method;
  const { parameters: all = [], ...rest } = method;
  const parameters = verb === "get" ? all : all.slice(0, -1);
  const accessor = { visibility: method.visibility };
  return withKey({
    ...rest,
    kind: verb === "get" || verb === "set" ? "property" : "event",
    name,
    type: verb === "get" ? method.type : all.at(-1)?.type ?? method.type,
    ...parameters.length > 0 && { parameters },
    ...verb === "get" && { getter: accessor },
    ...verb === "set" && { setter: accessor }
  });
}
