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
  accessorId: () => accessorId,
  definitionName: () => definitionName,
  eraseType: () => eraseType,
  formatType: () => formatType,
  keyWithParameters: () => keyWithParameters,
  mapChildren: () => mapChildren,
  memberId: () => memberId,
  memberKey: () => memberKey,
  nestingLevels: () => nestingLevels,
  nodeInId: () => nodeInId,
  nullabilityOf: () => nullabilityOf,
  parameterListInId: () => parameterListInId,
  parseType: () => parseType,
  quoted: () => quoted,
  splitType: () => splitType,
  substituteType: () => substituteType,
  typeId: () => typeId,
  typeInId: () => typeInId,
  withTypeArguments: () => withTypeArguments
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
function mapChildren(node, change) {
  switch (node.kind) {
    case "parameter":
      return node;
    case "named":
      return node.arguments.length === 0 ? node : { ...node, arguments: node.arguments.map(change) };
    case "function":
      return { ...node, types: node.types.map(change) };
    default:
      return { ...node, element: change(node.element) };
  }
}
function nullabilityOf(node) {
  return "nullability" in node ? node.nullability : void 0;
}
function withNullability(node, nullability) {
  const canHaveIt = node.kind === "named" || node.kind === "parameter" || node.kind === "array";
  return canHaveIt && node.nullability !== nullability ? { ...node, nullability } : node;
}
var marks = { nullable: "?", "not-null": "!", oblivious: "~" };
var nullabilities = new Map(Object.entries(marks).map(([word, mark]) => [String(mark), word]));
var punctuation = /[\\<>,:[\]*?!~()&^%]|^`/g;
var hasPunctuation = new RegExp(punctuation.source);
var nameAtCursor = /[^\\<>,:[\]*?!~()&^%]*(?:\\[^][^\\<>,:[\]*?!~()&^%]*)*/y;
function formatType(node) {
  switch (node.kind) {
    case "named":
      return escapeName(node.name) + formatArguments(node.arguments, node.elementNames) + markOf(node.nullability);
    case "parameter":
      return (node.owner === "type" ? "`" : "``") + node.index + markOf(node.nullability);
    case "array":
      return `${formatType(node.element)}[${node.rank}]${markOf(node.nullability)}`;
    case "pointer":
      return `${formatType(node.element)}*`;
    case "ref":
      return `${formatType(node.element)}&(${node.ref})`;
    case "modified":
      return `${formatType(node.element)}${node.required ? "^" : "%"}(${escapeName(node.modifier)})`;
    case "function":
      return `(${escapeName(node.convention)})${formatArguments(node.types)}`;
  }
}
function markOf(nullability) {
  return nullability ? marks[nullability] : "";
}
function escapeName(name) {
  return hasPunctuation.test(name) ? name.replace(punctuation, "\\$&") : name;
}
function formatArguments(types, names) {
  if (types.length === 0) return "";
  const texts = types.map(formatType);
  const named = names ? texts.map((text, index) => names[index] ? `${escapeName(names[index])}:${text}` : text) : texts;
  return `<${named.join(",")}>`;
}
function parseType(type) {
  return new TypeParser(type).type();
}
var TypeParser = class {
  constructor(text) {
    this.text = text;
  }
  text;
  at = 0;
  type() {
    let node = this.core();
    for (let next = this.suffixed(node); next; next = this.suffixed(node)) node = next;
    return node;
  }
  core() {
    if (this.take("(")) return { kind: "function", convention: this.nameBefore(")"), types: this.arguments(void 0) };
    if (this.take("`")) {
      const owner = this.take("`") ? "method" : "type";
      return { kind: "parameter", owner, index: Number(this.name()), nullability: this.nullability() };
    }
    const name = this.name();
    const names = name.startsWith("System.ValueTuple`") ? [] : void 0;
    const node = { kind: "named", name, arguments: this.arguments(names), nullability: this.nullability() };
    if (names?.some(Boolean)) node.elementNames = names;
    return node;
  }
  suffixed(element) {
    switch (this.text.charAt(this.at++)) {
      case "[":
        return { kind: "array", element, rank: Number(this.nameBefore("]")), nullability: this.nullability() };
      case "*":
        return { kind: "pointer", element };
      case "&":
        return { kind: "ref", element, ref: this.nameInParentheses() };
      case "^":
        return { kind: "modified", element, modifier: this.nameInParentheses(), required: true };
      case "%":
        return { kind: "modified", element, modifier: this.nameInParentheses(), required: false };
      default:
        this.at--;
        return void 0;
    }
  }
  nullability() {
    const nullability = nullabilities.get(this.text.charAt(this.at));
    if (nullability) this.at++;
    return nullability;
  }
  /** A tuple's element names go into `names`. */
  arguments(names) {
    const types = [];
    if (!this.take("<")) return types;
    do {
      names?.push(this.elementName());
      types.push(this.type());
    } while (this.take(","));
    this.expect(">");
    return types;
  }
  elementName() {
    const start = this.at;
    const name = this.name();
    if (this.take(":")) return name;
    this.at = start;
    return "";
  }
  name() {
    nameAtCursor.lastIndex = this.at;
    nameAtCursor.test(this.text);
    const name = this.text.slice(this.at, this.at = nameAtCursor.lastIndex);
    return name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name;
  }
  nameInParentheses() {
    this.expect("(");
    return this.nameBefore(")");
  }
  nameBefore(end) {
    const name = this.name();
    this.expect(end);
    return name;
  }
  take(sign) {
    if (this.text.charAt(this.at) !== sign) return false;
    this.at++;
    return true;
  }
  expect(token) {
    if (this.take(token)) return;
    throw new import_chunk_NHTSUELF.BreakwaterError(`A snapshot contains the malformed type "${this.text}". Take the snapshot again.`);
  }
};
function definitionName(type) {
  return new TypeParser(type).name();
}
function splitType(type) {
  const node = parseType(type);
  if (node.kind !== "named") return { name: type, arguments: [] };
  return { name: node.name, arguments: node.arguments.map(formatType) };
}
function eraseType(type) {
  return formatType(erase(parseType(type)));
}
function erase(node) {
  if (node.kind !== "named") return mapChildren(withNullability(node, void 0), erase);
  const name = node.name === "dynamic" ? "System.Object" : node.name;
  return { kind: "named", name, arguments: node.arguments.map(erase) };
}
function substituteType(type, typeArguments) {
  if (typeArguments.length === 0 || !type.includes("`")) return type;
  const substitute = (node) => {
    if (node.kind !== "parameter" || node.owner !== "type") return mapChildren(node, substitute);
    const text = typeArguments[node.index];
    if (text === void 0) return node;
    const argument = parseType(text);
    return node.nullability === "nullable" && nullabilityOf(argument) ? withNullability(argument, "nullable") : argument;
  };
  return formatType(substitute(parseType(type)));
}
var prefixes = { constructor: "M", method: "M", property: "P", event: "E", field: "F" };
var braces = { open: "{", separator: ",", close: "}" };
var arityAtEnd = /`(\d+)$/;
var conversions = /* @__PURE__ */ new Set(["op_Implicit", "op_Explicit", "op_CheckedExplicit"]);
function typeId(name) {
  return `T:${name.replaceAll("+", ".")}`;
}
function memberId(type, member) {
  return `${prefixes[member.kind]}:${type.name.replaceAll("+", ".")}.${member.key}`;
}
function accessorId(type, member, accessor) {
  const value = accessor === "get" ? [] : [{ name: "value", type: member.type }];
  const parameters = [...member.parameters ?? [], ...value];
  const key = memberKey({ name: `${accessor}_${member.name}`, type: member.type, parameters });
  return memberId(type, { kind: "method", key });
}
function memberKey(member) {
  const parameters = member.parameters?.map(({ type, ref }) => ({ id: typeInId(type) + (ref ? "@" : "") })) ?? [];
  return keyWithParameters(member, parameterListInId(parameters, !!member.varargs));
}
function keyWithParameters(member, parameterList) {
  const { name, typeParameters } = member;
  const head = name.includes(".") ? name.replaceAll(".", "#") : name;
  const key = (typeParameters ? `${head}\`\`${typeParameters.length}` : head) + parameterList;
  return member.operator && conversions.has(name) ? `${key}~${typeInId(member.type)}` : key;
}
function parameterListInId(parameters, varargs) {
  let list = "";
  for (let index = 0; index < parameters.length; index++) list += (index === 0 ? "(" : ",") + parameters[index].id;
  if (varargs) return list ? `${list},)` : "()";
  return list && `${list})`;
}
function typeInId(type) {
  return nodeInId(parseType(type));
}
function nodeInId(node) {
  switch (node.kind) {
    case "named":
      return namedInId(node);
    case "parameter":
      return (node.owner === "type" ? "`" : "``") + node.index;
    case "array":
      return `${nodeInId(node.element)}[${Array(node.rank).fill("0:").join(",")}]`;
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
function namedInId({ name, arguments: typeArguments }) {
  return name === "dynamic" ? "System.Object" : withTypeArguments(name, typeArguments.map(nodeInId), braces);
}
function withTypeArguments(name, texts, brackets) {
  const { open, separator, close } = brackets;
  if (texts.length === 0) return name.includes("+") ? name.replaceAll("+", ".") : name;
  if (!name.includes("+")) return name.replace(arityAtEnd, "") + open + texts.join(separator) + close;
  return nestingLevels(name, texts).map((level) => level.name + (level.arguments.length > 0 ? open + level.arguments.join(separator) + close : "")).join(".");
}
function nestingLevels(name, items) {
  let dealt = 0;
  return name.split("+").map((level, index, levels) => {
    const arity = arityAtEnd.exec(level);
    const end = index === levels.length - 1 ? items.length : dealt + Number(arity?.[1] ?? 0);
    const own = items.slice(dealt, end);
    dealt = end;
    return { name: arity ? level.slice(0, arity.index) : level, arguments: own };
  });
}
var escapes = { "\0": "\\0", "\n": "\\n", "\r": "\\r", "	": "\\t" };
var needsEscape = /["'\\]|[^ -~\u00a1-\u00ac\u00ae-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\ud7ff\ue000-\ufefe\uff00-\ufffc\u{10000}-\u{10ffff}]/gu;
function quoted(text, quote = '"') {
  const escaped = text.replace(needsEscape, (character) => {
    if (character === "\\" || character === quote) return `\\${character}`;
    if (character === '"' || character === "'") return character;
    return escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}
