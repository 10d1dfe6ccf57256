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
  referenceSource: () => referenceSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_D5FGR3WP = require("./chunk-D5FGR3WP.cjs");
var import_chunk_FXDQ2QWT = require("./chunk-FXDQ2QWT.cjs");
var import_chunk_7QIVDS4Q = require("./chunk-7QIVDS4Q.cjs");
var import_chunk_6AYCRBOB = require("./chunk-6AYCRBOB.cjs");
var import_chunk_TYVCK45N = require("./chunk-TYVCK45N.cjs");
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var import_chunk_NHTSUELF = require("./chunk-NHTSUELF.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var AssemblyScope = class {
  /** `unusable` has the cause for each type that the source cannot name. */
  constructor({ types, source }, unusable, hasNativeIntegers) {
    this.unusable = unusable;
    this.hasNativeIntegers = hasNativeIntegers;
    this.types = new Map([...types, ...source?.polyfills ?? []].map((type) => [type.name, type]));
    const hidden = source?.undeclared.filter(({ name, cause }) => cause !== "excluded" && !this.types.has(name));
    this.internal = new Map(hidden?.map(({ name, cause }) => [name, cause]));
    this.isFromSnapshot = !source;
    const names = [...this.types.keys(), ...source?.references.flatMap((reference) => reference.types) ?? []];
    const inner = (type) => [type, ...type.members].flatMap(({ typeParameters = [] }) => typeParameters);
    this.shadowing = /* @__PURE__ */ new Set([
      ...names.flatMap((name) => name.replace(/`\d+/g, "").split(/[.+]/).slice(1)),
      ...types.flatMap((type) => [...inner(type), ...type.members].map(({ name }) => name))
    ]);
  }
  unusable;
  hasNativeIntegers;
  used = /* @__PURE__ */ new Set();
  standIns = /* @__PURE__ */ new Map();
  shadowing;
  isFromSnapshot;
  /** Of the declaration that is being written: each attribute that was left out, with the cause. */
  lostAttributes = /* @__PURE__ */ new Map();
  types;
  internal;
  whyUnusable(name) {
    return this.unusable.get(name) ?? (this.internal.has(name) ? `it uses ${name}, which is not public` : void 0);
  }
  use(name) {
    this.used.add(name);
  }
  kindOf(name) {
    return this.types.get(name)?.kind;
  }
  acceptsArguments(name, texts) {
    const type = this.types.get(name);
    if (!type) return true;
    const named = texts.flatMap((text) => /^@?(\w+) = /.exec(text)?.[1] ?? []);
    const isSettable = (wanted) => type.members.some((it) => it.name === wanted && (it.setter ?? it.kind === "field"));
    const constructors = type.members.filter(({ kind }) => kind === "constructor");
    const takesThem = ({ parameters = [] }) => parameters.length === texts.length - named.length || parameters.at(-1)?.params;
    return (constructors.length === 0 || constructors.some(takesThem)) && (type.base !== "System.Attribute" || named.every(isSettable));
  }
  attributeLeftOut(name, cause) {
    this.lostAttributes.set(name, cause);
  }
  standInFor(type) {
    const replace = (node) => {
      const cause = node.kind === "named" && this.internal.get(node.name);
      if (node.kind !== "named" || !cause) return (0, import_chunk_ZNGJ6ESA.mapChildren)(node, replace);
      const kind = cause === "internal enum" ? "enum" : "class";
      const arity = node.arguments.length;
      const name = `Hidden${kind === "enum" ? "Enum" : "Type"}${arity > 0 ? `\`${arity}` : ""}`;
      const typeParameters = arity > 0 ? node.arguments.map((_, index) => ({ name: `T${index + 1}` })) : void 0;
      const standIn = {
        kind,
        name: `${standInNamespace}.${name}`,
        namespace: standInNamespace,
        visibility: "internal",
        typeParameters,
        members: []
      };
      if (!this.standIns.has(name)) this.standIns.set(name, standIn);
      return (0, import_chunk_ZNGJ6ESA.mapChildren)({ ...node, name: standIn.name }, replace);
    };
    return (0, import_chunk_ZNGJ6ESA.formatType)(replace((0, import_chunk_ZNGJ6ESA.parseType)(type)));
  }
};
var standInNamespace = "ReferenceSource";
var Unwritable = class extends Error {
};
var obliviousMark = "";
var validName = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]*$/u;
var beyondBasicPlane = /[\ud800-\udfff]/;
var contextual = /^(async|await|dynamic|extension|file|global|nint|notnull|nuint|partial|record|required|scoped|unmanaged|var|where|__\w+)$/;
function isName(name) {
  return validName.test(name) && !beyondBasicPlane.test(name);
}
function spell(name) {
  if (!isName(name)) throw new Unwritable(`"${name}" is not a valid name in C#`);
  return contextual.test(name) ? `@${name}` : (0, import_chunk_FXDQ2QWT.identifier)(name);
}
function inComment(text) {
  return text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
var SourceTypeWriter = class extends import_chunk_FXDQ2QWT.TypeWriter {
  constructor(scope, marksOblivious) {
    super({ namespaces: true, marksOblivious });
    this.scope = scope;
  }
  scope;
  name(name, typeArguments = []) {
    if (name === "dynamic") return name;
    const cause = this.scope.whyUnusable(name);
    if (cause) throw new Unwritable(cause);
    this.scope.use(name);
    const arities = name.split("+").map((level) => Number(/`(\d{1,3})$/.exec(level)?.[1] ?? 0));
    const levels = (0, import_chunk_ZNGJ6ESA.nestingLevels)(name, typeArguments).map((level, index) => {
      const arity = arities[index] ?? 0;
      if (typeArguments.length > 0 && level.arguments.length !== arity) {
        throw new Unwritable(`the name of ${name} does not show its type parameters`);
      }
      const list = typeArguments.length > 0 ? level.arguments.join(", ") : ",".repeat(Math.max(arity - 1, 0));
      return level.name.split(".").map(spell).join(".") + (arity > 0 ? `<${list}>` : "");
    });
    const root = /^[^.+`]*/.exec(name)?.[0] ?? "";
    return (this.scope.shadowing.has(root) ? "global::" : "") + levels.join(".");
  }
  mark(nullability) {
    return super.mark(nullability).replace("~", obliviousMark);
  }
  variable(name) {
    return spell(name);
  }
  node(node, generics) {
    if (node.kind === "modified") throw new Unwritable(`its signature has the custom modifier ${node.modifier}`);
    if (node.kind === "array" && node.rank === 1) throw new Unwritable("it uses an array with a lower bound");
    if (node.kind === "function" && !/^(unmanaged(\[\w+(, ?\w+)*\])?)?$/.test(node.convention)) {
      throw new Unwritable(`C# has no calling convention "${node.convention}"`);
    }
    const isNative = node.kind === "named" && /^System\.U?IntPtr$/.test(node.name);
    return isNative && !this.scope.hasNativeIntegers ? this.name(node.name) : super.node(node, generics);
  }
};
var lineEnd = "\n";
var interop = "System.Runtime.InteropServices";
var compilerServices = "System.Runtime.CompilerServices";
var allowedOnlyOn = /* @__PURE__ */ new Map([
  ["Microsoft.FSharp.Core.CLIEventAttribute", "property"],
  ["Microsoft.FSharp.Core.CompilationArgumentCountsAttribute", "method"]
]);
var literal = String.raw`(\([A-Z][\w.]*\))?\(?-?\d+\)?|true|false|null|"([^"\\\n]|\\.)*"|typeof\([A-Z][\w.]*\)`;
var plainArgument = new RegExp(String.raw`^(\w+ = )?((${literal})|\[((${literal})(, |(?=\])))*\])$`);
var SourceWriter = class extends import_chunk_FXDQ2QWT.DeclarationWriter {
  constructor(scope, marksOblivious) {
    const style = { namespaces: true, standalone: false, attributes: true, notes: false, marksOblivious };
    super(style, new SourceTypeWriter(scope, marksOblivious));
    this.scope = scope;
  }
  scope;
  header(type) {
    const outer = (type.typeParameters?.length ?? 0) - Number(/`(\d+)$/.exec(type.name)?.[1] ?? 0);
    const typeParameters = type.typeParameters?.map((each, index) => index < outer ? { name: each.name } : each);
    return this.type({ ...type, typeParameters });
  }
  /** The declaration and its body. `initializer` follows a constructor's parameters. */
  definition(type, member, initializer = "") {
    if (type.kind === "enum") return `${this.member(type, member)},`;
    const text = this.member(type, member);
    if (member.kind === "property") return member.abstract ? text : withAccessorBodies(text);
    if (member.kind === "field" || member.abstract) return `${text};`;
    if (member.kind === "event") return `${text} { add { } remove { } }`;
    return `${text}${initializer} => throw null;`;
  }
  /** `extension<T>(Receiver name) where ...`. */
  blockHeader(receiver, typeParameters) {
    const generics = { type: typeParameters, method: void 0 };
    const list = typeParameters.map((parameter) => this.typeParameter(parameter)).join(", ");
    return `extension${list && `<${list}>`}(${this.parameter(receiver, generics)})${this.constraints(typeParameters, generics)}`;
  }
  /** Arguments that pick one constructor. */
  argumentsFor(parameters, type) {
    const texts = parameters.map(({ type: ref, ref: kind }) => {
      const text = this.types.text((0, import_chunk_TYVCK45N.erased)(ref), { type: type.typeParameters, method: void 0 });
      if (kind === "out") return `out ${text} _`;
      return kind === "ref" ? `ref (new ${text.replace(/(\[[,\]]*)*$/, "[1]$&")})[0]` : `default(${text})`;
    });
    return texts.join(", ");
  }
  assemblyAttributes(annotated) {
    return this.allAttributes(annotated).flatMap((attribute) => this.attribute(attribute, "assembly: "));
  }
  typeKeywords(type) {
    return (usesPointers(type) ? "unsafe " : "") + super.typeKeywords(type);
  }
  typeName(type, parameters = []) {
    const arity = Number(/`(\d+)$/.exec(type.name)?.[1] ?? 0);
    const own = parameters.slice(parameters.length - arity);
    return spell((0, import_chunk_FXDQ2QWT.simpleName)(type)) + (arity > 0 ? `<${own.join(", ")}>` : "");
  }
  memberName(type, member) {
    if (member.kind === "constructor") return spell((0, import_chunk_FXDQ2QWT.simpleName)(type));
    if (member.kind === "property" && member.parameters) return "this";
    return member.operator ? super.memberName(type, member) : spell(member.name);
  }
  fixedBuffer(field, name, buffer) {
    const [element = "", length = ""] = buffer.arguments ?? [];
    const plain = [(0, import_chunk_6AYCRBOB.spellArgument)(element, { name: String, type: String }), String(parseInt(length))];
    const attributes = field.attributes?.filter((attribute) => attribute !== buffer);
    return super.fixedBuffer({ ...field, attributes }, name, { ...buffer, arguments: plain });
  }
  modifiers(type, member) {
    const text = super.modifiers(type, member);
    return type.kind === "interface" && !member.operator ? text.replace(/^public /, "") : text;
  }
  /** An override or an explicit implementation inherits its constraints, and may only say what `T?` means. */
  methodConstraints(member, generics) {
    if (!member.override && !member.implements) return super.methodConstraints(member, generics);
    const { typeParameters = [], parameters = [] } = member;
    const signature = [member.type, ...parameters.map(({ type }) => type)].join();
    const clauses = typeParameters.map((parameter, index) => {
      const isReference = this.isReference(parameter, typeParameters);
      return signature.includes(`\`\`${index}?`) ? ` where ${spell(parameter.name)} : ${isReference ? "class" : "default"}` : "";
    });
    return clauses.join("");
  }
  isReference({ constraint, types = [] }, all, depth = 0) {
    const isClass = (type) => {
      const other = /^``(\d+)/.exec(type)?.[1];
      const parameter = other === void 0 ? void 0 : all[Number(other)];
      if (parameter)
        return depth < all.length && this.isReference({ name: "", types: parameter.types }, all, depth + 1);
      const name = (0, import_chunk_ZNGJ6ESA.definitionName)(type);
      const kind = this.scope.kindOf(name);
      return kind ? kind === "class" : !/^`|(^|[.+])I[A-Z][^.+]*$|^System\.(Enum|ValueType)$/.test(name);
    };
    return constraint?.startsWith("class") === true || types.some(isClass);
  }
  parameters(member, generics) {
    const { parameters = [] } = member;
    const lastRequired = parameters.findLastIndex(({ optional, params }) => !optional && !params);
    const lastUnwritten = parameters.findLastIndex((parameter) => parameter.optional && !hasWritableDefault(parameter));
    const shown = parameters.map(
      (parameter, index) => parameter.optional && index <= Math.max(lastRequired, lastUnwritten) ? withDefaultAsAttribute(parameter) : parameter
    );
    return super.parameters({ ...member, parameters: shown }, generics);
  }
  parameter(parameter, generics) {
    const name = parameter.name.startsWith("__") ? `@${parameter.name}` : parameter.name;
    return super.parameter({ ...parameter, name }, generics);
  }
  constant(value, declared, generics, enumMember) {
    const type = (0, import_chunk_TYVCK45N.erased)(declared).replace(/^System\.Nullable`1<(.*)>$/, "$1");
    if (/^System\.(Single|Double|Decimal)$/.test(type)) return (0, import_chunk_6AYCRBOB.typedLiteral)(value, type);
    if (/^System\.U?IntPtr$/.test(type) && value !== "null")
      return `(${type === "System.IntPtr" ? "nint" : "nuint"})(${value})`;
    const name = enumMember && /^\w+$/.test(enumMember) ? spell(enumMember) : void 0;
    return super.constant(value, declared, generics, name);
  }
  typeParameter(parameter) {
    return super.typeParameter({ ...parameter, name: spell(parameter.name) });
  }
  constraints(parameters, generics) {
    const shown = parameters?.map((parameter) => {
      if (parameter.constraint === "notnull") this.types.mark("not-null");
      const isClass = (type) => !type.startsWith("`") && (/^System\.Enum\b/.test(type) || this.isReference({ name: "", types: [type] }, []));
      const types = parameter.types?.toSorted((left, right) => Number(isClass(right)) - Number(isClass(left)));
      const isImplied = parameter.constraint?.startsWith("class") && types?.some((type) => isClass(type) && !/^System\.Enum\b/.test(type));
      return {
        ...parameter,
        name: spell(parameter.name),
        types,
        constraint: isImplied ? void 0 : parameter.constraint
      };
    });
    return super.constraints(shown, generics);
  }
  annotations(target) {
    const end = target.kind ? lineEnd : " ";
    const isAllowed = ({ type }) => {
      const only = allowedOnlyOn.get(type) ?? target.kind;
      if (only !== target.kind) this.scope.attributeLeftOut(type, `C# allows it only on a ${only}`);
      return only === target.kind;
    };
    return this.allAttributes(target).filter(isAllowed).flatMap((attribute) => this.attribute(attribute).map((text) => text + end)).join("");
  }
  attributes(attributes = [], target = "") {
    const end = target ? lineEnd : " ";
    return attributes.flatMap((attribute) => this.attribute(attribute, target).map((text) => text + end)).join("");
  }
  allAttributes({ attributes = [], obsolete, experimental }) {
    const notices = [];
    if (obsolete) {
      const { message, error, diagnosticId } = obsolete;
      const values = [message === void 0 ? error && "null" : (0, import_chunk_ZNGJ6ESA.quoted)(message), error && "true"];
      const all = [...values, diagnosticId && `DiagnosticId = ${(0, import_chunk_ZNGJ6ESA.quoted)(diagnosticId)}`];
      notices.push({ type: "System.ObsoleteAttribute", arguments: all.flatMap((value) => value || []) });
    }
    if (experimental) {
      notices.push({
        type: "System.Diagnostics.CodeAnalysis.ExperimentalAttribute",
        arguments: [(0, import_chunk_ZNGJ6ESA.quoted)(experimental)]
      });
    }
    return [...notices, ...attributes];
  }
  /** Nothing where it cannot be written. The declaration is still worth having. */
  attribute({ type, arguments: values = [] }, target = "") {
    const { seen } = this.types;
    try {
      const name = type.endsWith(">") ? this.types.text(type, import_chunk_FXDQ2QWT.noGenerics) : this.types.name(type);
      const texts = values.map((value) => this.argument(value));
      if (!this.scope.acceptsArguments(type, texts)) throw new Unwritable("it uses a member that is not public");
      const short = this.scope.kindOf(type.replace(/Attribute$/, "")) ? name : name.replace(/(?<=\.[A-Z]\w+)Attribute$/, "");
      return [`[${target}${short}${texts.length > 0 ? `(${texts.join(", ")})` : ""}]`];
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.scope.attributeLeftOut(type, error.message);
      return [];
    } finally {
      this.types.seen = seen;
    }
  }
  argument(value) {
    const isUnsure = this.scope.isFromSnapshot && !value.includes("\0") && !plainArgument.test(value);
    if (isUnsure || value.startsWith("/*")) throw new Unwritable("its arguments could not be read");
    return (0, import_chunk_6AYCRBOB.spellArgument)(value, {
      name: spell,
      type: (type) => this.types.text(this.scope.standInFor(type), import_chunk_FXDQ2QWT.noGenerics)
    });
  }
};
function usesPointers({ members, explicitMembers = [], base = "", source }) {
  const isPointer = ({ type }) => /[*(]/.test(type);
  const isBuffer = ({ attributes }) => attributes?.some(({ type }) => type.endsWith(".FixedBufferAttribute"));
  return [{ type: base }, ...source?.baseConstructor ?? []].some(isPointer) || [...members, ...explicitMembers].some((it) => isPointer(it) || it.parameters?.some(isPointer) || isBuffer(it));
}
function withAccessorBodies(text) {
  return text.replace(
    /"(?:[^"\\]|\\.)*"|\b(get|set|init); /g,
    (match, keyword) => keyword ? `${keyword}${keyword === "get" ? " => throw null;" : " { }"} ` : match
  );
}
function hasWritableDefault({ default: value, ref, type }) {
  const isBoxed = /^(System\.Object|dynamic)\b/.test(type) && value !== "null";
  return value !== void 0 && !value.startsWith("new ") && ref !== "ref" && ref !== "out" && !isBoxed;
}
function withDefaultAsAttribute({ default: value, defaultName, optional, ...parameter }) {
  const attributes = [{ type: `${interop}.OptionalAttribute` }];
  const ticks = value && /^new System\.DateTime\((-?\d+)\)$/.exec(value)?.[1];
  const type = (0, import_chunk_TYVCK45N.erased)(parameter.type).replace(/^System\.Nullable`1<(.*)>$/, "$1");
  if (ticks) attributes.push({ type: `${compilerServices}.DateTimeConstantAttribute`, arguments: [ticks] });
  else if (type === "System.Decimal" && value && value !== "null") attributes.push(decimalConstant(value));
  else if (value !== void 0 && (value !== "null" || /[?!~]$|^System\.Nullable/.test(parameter.type))) {
    const isEnum = /^-?\d+$/.test(value) && !/^System\.(Object|S?Byte|U?Int\d+|Single|Double)$|^dynamic$/.test(type);
    const text = isEnum ? `(${(0, import_chunk_6AYCRBOB.embedType)(type)})(${value})` : (0, import_chunk_6AYCRBOB.typedLiteral)(value, type);
    attributes.push({ type: `${interop}.DefaultParameterValueAttribute`, arguments: [text] });
  }
  return { ...parameter, attributes: [...attributes, ...parameter.attributes ?? []] };
}
function decimalConstant(value) {
  const units = BigInt(value.replace(/[-.]/g, ""));
  const words = [64n, 32n, 0n].map((shift) => `${BigInt.asUintN(32, units >> shift)}U`);
  const values = [String(value.split(".")[1]?.length ?? 0), String(Number(value.startsWith("-"))), ...words];
  return { type: `${compilerServices}.DecimalConstantAttribute`, arguments: values };
}
var indentation = "    ";
var lastTokenOfOblivious = new RegExp(`(@?[\\p{ID_Continue}]+|[>\\]])${obliviousMark}`, "gu");
var Declarations = class {
  plain;
  marking;
  constructor(scope) {
    this.plain = new SourceWriter(scope, false);
    this.marking = new SourceWriter(scope, true);
  }
  write(print) {
    this.plain.types.seen = 0;
    const text = print(this.plain);
    const { seen } = this.plain.types;
    if (seen !== (import_chunk_FXDQ2QWT.Seen.annotated | import_chunk_FXDQ2QWT.Seen.oblivious))
      return { text, isAnnotated: seen ? seen === import_chunk_FXDQ2QWT.Seen.annotated : void 0 };
    const mixed = print(this.marking).replace(lastTokenOfOblivious, "\n#nullable disable\n$1\n#nullable enable\n");
    return { text: mixed, isAnnotated: true };
  }
};
var SourceText = class {
  lines = ["// <auto-generated/>"];
  depth = 0;
  isAnnotated;
  add({ text, isAnnotated = this.isAnnotated }) {
    const directive = `#nullable ${isAnnotated ? "enable" : "disable"}`;
    if (isAnnotated !== this.isAnnotated)
      this.lines.splice(this.isAnnotated === void 0 ? 1 : this.lines.length, 0, directive);
    this.isAnnotated = isAnnotated;
    for (const line of text.split("\n").map((each) => each.trim())) {
      if (line) this.lines.push(line.startsWith("#") ? line : indentation.repeat(this.depth) + line);
    }
  }
  comment(text) {
    this.add({ text: `// ${inComment(text)}` });
  }
  /** A blank line, except at the start of a block. */
  separate() {
    if (!this.lines.at(-1)?.endsWith("{")) this.lines.push("");
  }
  block(header, body) {
    this.add(header);
    this.add({ text: "{" });
    this.depth++;
    body();
    this.depth--;
    this.add({ text: "}" });
  }
  toString() {
    return `${this.lines.join("\n")}
`;
  }
};
function splitByBlock(type, all) {
  const declared = type.source?.extensionBlocks ?? all.filter(({ extension }) => extension).map(likelyBlock);
  const blockByKey = new Map(declared.flatMap((block) => block.methods.map((key) => [key, block])));
  const methodsByBlock = (0, import_chunk_ZK5EV5ZG.groupBy)(all, ({ key }) => blockByKey.get(key));
  const headerOf = ({ receiver, typeParameters }) => JSON.stringify([receiver.type, receiver, typeParameters]);
  const blocks = [...(0, import_chunk_ZK5EV5ZG.groupBy)(declared, headerOf)].sort(([left], [right]) => (0, import_chunk_WZGND2K7.compareText)(left, right)).map(([, alike]) => {
    const { receiver, typeParameters } = alike[0];
    const methods = alike.flatMap((block) => methodsByBlock.get(block) ?? []);
    const members = methods.map((original) => ({ original, member: memberOf(original, typeParameters.length) }));
    return { receiver, typeParameters, members: withAccessorsJoined(members) };
  });
  return { plain: methodsByBlock.get(void 0) ?? [], blocks };
}
function withAccessorsJoined(members) {
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(
    members,
    ({ member, original }) => member.kind === "property" ? `${member.name} ${member.static}` : original
  );
  return [...groups.values()].map(([first, second]) => {
    const { getter = first.member.getter, setter = first.member.setter } = second?.member ?? {};
    const widest = second?.member.visibility === "public" ? second : first;
    return { ...first, member: { ...first.member, visibility: widest.member.visibility, getter, setter } };
  });
}
function memberOf(method, count) {
  const { kind = "method", static: isStatic } = method.extension ?? {};
  const { typeParameters, parameters, type } = inBlock(method, count);
  if (!isStatic) parameters.shift();
  const member = {
    ...method,
    extension: void 0,
    static: isStatic,
    operator: kind === "operator" || void 0,
    type,
    parameters: parameters[0] && parameters,
    typeParameters: typeParameters[count] && typeParameters.slice(count)
  };
  if (kind !== "property") return member;
  const value = member.name.startsWith("set_") ? parameters.at(-1) : void 0;
  return {
    ...member,
    kind,
    name: member.name.slice("get_".length),
    type: value?.type ?? member.type,
    parameters: void 0,
    returnAttributes: void 0,
    [value ? "setter" : "getter"]: { visibility: member.visibility }
  };
}
function inBlock(method, count) {
  const move = (node) => {
    if (node.kind !== "parameter") return (0, import_chunk_ZNGJ6ESA.mapChildren)(node, move);
    return node.index < count ? { ...node, owner: "type" } : { ...node, index: node.index - count };
  };
  const moved = (type) => (0, import_chunk_ZNGJ6ESA.formatType)(move((0, import_chunk_ZNGJ6ESA.parseType)(type)));
  return {
    type: moved(method.type),
    receiver: method.extension && moved(method.extension.receiver),
    typeParameters: (method.typeParameters ?? []).map((each) => ({ ...each, types: each.types?.map(moved) })),
    parameters: (0, import_chunk_TYVCK45N.parametersOf)(method).map((each) => ({ ...each, this: void 0, type: moved(each.type) }))
  };
}
function likelyBlock(method) {
  const { extension, typeParameters: all = [], key } = method;
  const count = extension?.kind === "method" ? declaredByBlock(extension.receiver, all) : all.length;
  const { receiver = "", typeParameters, parameters } = inBlock(method, count);
  return {
    receiver: (extension?.static ? void 0 : parameters[0]) ?? { name: "", type: receiver },
    typeParameters: typeParameters.slice(0, count),
    methods: [key]
  };
}
function declaredByBlock(receiver, all) {
  const needed = (text) => Math.max(0, ...[...text.matchAll(/``(\d+)/g)].map(([, index]) => Number(index) + 1));
  let count = needed(receiver);
  for (let index = 0; index < count; index++) count = Math.max(count, needed(all[index]?.types?.join() ?? ""));
  return count;
}
var nothing = "System.Void";
function isCopyConstructor(type, { parameters }) {
  return type.record === true && parameters?.length === 1 && (0, import_chunk_ZNGJ6ESA.definitionName)(parameters[0]?.type ?? "") === type.name;
}
function constructorsOf(type) {
  return type.members.filter((member) => member.kind === "constructor" && !isCopyConstructor(type, member));
}
function hiddenMembers(library, type, showsInternals) {
  const members = [...hiddenFields(type), ...hiddenAbstractMembers(library, type)];
  if (type.kind === "class" && !type.static && constructorsOf(type).length === 0) {
    const isAttribute = type.name.endsWith("Attribute");
    const parameters = isAttribute ? [{ name: "arguments", type: "System.Object[0]", params: true }] : void 0;
    const visibility = showsInternals ? "private" : "internal";
    members.push({ kind: "constructor", name: ".ctor", key: "#ctor", visibility, type: nothing, parameters });
  }
  return members;
}
function hiddenFields({ hiddenFields: hiddenFields2, holdsReferences, ref, readonly, attributes, source }) {
  if (!hiddenFields2) return [];
  const held = source?.heldParameters?.map((index) => `\`${index}`) ?? [];
  const types = [...held, ...holdsReferences || ref ? ["System.Object"] : held[0] ? [] : ["System.Byte"]];
  const isExplicit = attributes?.some(
    (it) => it.type.endsWith(".StructLayoutAttribute") && it.arguments?.[0]?.endsWith("Explicit")
  );
  const offset = isExplicit ? [{ type: "System.Runtime.InteropServices.FieldOffsetAttribute", arguments: ["0"] }] : void 0;
  return types.map((type, index) => {
    const name = `_hiddenField${index + 1}`;
    return { kind: "field", name, key: name, visibility: "private", type, readonly, attributes: offset };
  });
}
function hiddenAbstractMembers(library, type) {
  const method = (owner, flags) => {
    const name = `Hidden${(0, import_chunk_FXDQ2QWT.simpleName)(owner)}Member`;
    return { kind: "method", name, key: name, visibility: "internal", type: nothing, ...flags };
  };
  const ownInterfaces = (each) => [...library.interfaces(each).values()].flatMap(({ name, ref }) => {
    const definition = library.types.get(name);
    return definition?.hiddenAbstract ? [{ definition, ref }] : [];
  });
  const declares = (each) => each.hiddenAbstract && ownInterfaces(each).length === 0;
  if (type.kind === "interface") return declares(type) ? [method(type, { abstract: true })] : [];
  const listed = ownInterfaces({ ...type, base: void 0 }).filter(({ definition }) => declares(definition));
  const members = listed.map(({ definition, ref }) => method(definition, { visibility: "private", implements: ref }));
  const settles = (each) => !each.hiddenAbstract && (!each.abstract || each.members.some((it) => it.kind === "constructor"));
  let pending;
  for (const { name } of library.bases(type).toReversed()) {
    const base = library.types.get(name);
    if (base) pending = settles(base) ? void 0 : pending ?? (base.hiddenAbstract && base);
  }
  if (pending && settles(type)) members.push(method(pending, { override: true, virtual: true }));
  if (!pending && type.hiddenAbstract) members.push(method(type, { abstract: true }));
  return members;
}
function finalizer(type) {
  return type.source?.finalizer ? [`~${spell((0, import_chunk_FXDQ2QWT.simpleName)(type))}() { }`] : [];
}
function baseConstructors(library, type, constructor) {
  const [base] = library.bases(type);
  if (!base) return [];
  if (isCopyConstructor(type, constructor)) return [[{ name: "", type: base.ref }]];
  const definition = type.source ? library.types.get(base.name) : base.definition;
  if (!definition) return type.source?.baseConstructor ? [type.source.baseConstructor] : [];
  const cost = (member) => (0, import_chunk_TYVCK45N.parametersOf)(member).length + (member.obsolete?.error ? 1e3 : 0) + (member.attributes?.some((it) => it.type.endsWith(".SetsRequiredMembersAttribute")) ? 100 : 0);
  return constructorsOf(definition).sort((left, right) => cost(left) - cost(right)).map((member) => (0, import_chunk_TYVCK45N.parametersOf)((0, import_chunk_TYVCK45N.instantiate)(member, base.arguments)));
}
var memberOrder = { field: 0, constructor: 1, property: 2, event: 3, method: 4 };
var pairs = ["Equality Inequality", "LessThan GreaterThan", "LessThanOrEqual GreaterThanOrEqual", "True False"];
var partners = new Map(
  pairs.map((pair) => pair.split(" ").map((name) => `op_${name}`)).flatMap((pair) => [pair, pair.toReversed()])
);
var compilerServices2 = "System.Runtime.CompilerServices";
function membersToWrite(type) {
  const members = [
    ...type.members.filter((member) => !isImpliedByRecord(type, member)),
    ...type.explicitMembers ?? []
  ];
  return members.sort(
    (left, right) => memberOrder[left.kind] - memberOrder[right.kind] || (0, import_chunk_WZGND2K7.compareText)(left.implements ?? "", right.implements ?? "") || (left.kind === "field" ? 0 : (0, import_chunk_WZGND2K7.compareText)(left.name, right.name) || (0, import_chunk_WZGND2K7.compareText)(left.key, right.key))
  );
}
function isImpliedByRecord(type, member) {
  if (!type.record) return false;
  const types = (0, import_chunk_TYVCK45N.parametersOf)(member).map((parameter) => (0, import_chunk_ZNGJ6ESA.definitionName)(parameter.type));
  if (/^op_(Ine|E)quality$/.test(member.name)) return types.every((name) => name === type.name);
  const overridden = ["System.Object", type.base && (0, import_chunk_ZNGJ6ESA.definitionName)(type.base)];
  return member.name === "Equals" && member.override === true && overridden.includes(types.join());
}
var MemberFitter = class {
  constructor(type, nested, onRenamedParameter) {
    this.type = type;
    this.onRenamedParameter = onRenamedParameter;
    const names = [
      ...nested.filter(({ name }) => !/`\d+$/.test(name)).map(import_chunk_FXDQ2QWT.simpleName),
      ...type.kind === "enum" ? [] : [(0, import_chunk_FXDQ2QWT.simpleName)(type)]
    ];
    this.kinds = new Map(names.map((name) => [name, "type"]));
    const indexers = type.members.filter((it) => it.kind === "property" && it.parameters && !it.static);
    this.indexerName = (indexers.find(({ name }) => name === "Item") ?? indexers[0])?.name;
  }
  type;
  onRenamedParameter;
  signatures = /* @__PURE__ */ new Set();
  kinds;
  indexerName;
  /** Throws `Unwritable` where no change would do. */
  fit(original) {
    const member = this.withParameterNames(original);
    const { type } = this;
    const isIndexer = member.kind === "property" && member.parameters !== void 0;
    if (member.implements) return member;
    if (isIndexer && (member.static || member.name !== this.indexerName)) {
      throw new Unwritable("C# allows parameters only on one instance property, the indexer");
    }
    if (type.static && !member.static) throw new Unwritable("it is an instance member of a static class");
    this.claim(member);
    const fitted = withLegalModifiers(type, member);
    if (isIndexer && member.name !== "Item") return withAttribute(fitted, "IndexerName", [(0, import_chunk_ZNGJ6ESA.quoted)(member.name)]);
    const isPlainMethod = member.operator && !this.isOperator(member);
    return isPlainMethod ? withAttribute({ ...fitted, operator: void 0 }, "SpecialName") : fitted;
  }
  claim(member) {
    const { kind, name, key } = member;
    const taken = this.kinds.get(name);
    const isOverload = taken === kind && (kind === "method" || kind === "constructor" || member.parameters);
    const isAccessor = kind === "method" && /^[gs]et_/.test(name) && this.kinds.get(name.slice(4)) === "property";
    const signature = (0, import_chunk_FXDQ2QWT.conversionKeyword)(member) && this.isOperator(member) ? key : key.replace(/~.*/, "");
    if (taken && !isOverload || this.signatures.has(signature) || isAccessor && (0, import_chunk_TYVCK45N.parametersOf)(member).length === Number(name.startsWith("s"))) {
      throw new Unwritable("C# cannot tell it from another member or type of that name");
    }
    this.kinds.set(name, kind);
    this.signatures.add(signature);
  }
  isOperator(member) {
    const { type } = this;
    const isConversion = (0, import_chunk_FXDQ2QWT.conversionKeyword)(member) !== void 0;
    if (!isConversion && !(0, import_chunk_FXDQ2QWT.operatorToken)(member.name) || member.typeParameters || type.static) return false;
    if (!member.static) return member.name.endsWith("Assignment");
    const operands = (other) => (0, import_chunk_TYVCK45N.parametersOf)(other).map((parameter) => (0, import_chunk_TYVCK45N.erased)(parameter.type));
    const types = [...operands(member), ...isConversion ? [(0, import_chunk_TYVCK45N.erased)(member.type)] : []];
    const isOwn = (text) => (0, import_chunk_ZNGJ6ESA.definitionName)(text.replace(/^System\.Nullable`1</, "")) === type.name;
    const partner = partners.get(member.name);
    const isPartner = (other) => other.name === partner && operands(other).join() === types.join();
    return (type.kind === "interface" || types.some(isOwn)) && (!partner || type.members.some(isPartner));
  }
  withParameterNames(member) {
    const taken = /* @__PURE__ */ new Set([...(member.typeParameters ?? []).map(({ name }) => name), member.setter && "value"]);
    const parameters = member.parameters?.map((parameter, index) => {
      let { name } = parameter;
      if (!isName(name) || taken.has(name)) name = `arg${index + 1}`;
      while (taken.has(name)) name += "_";
      taken.add(name);
      return name === parameter.name ? parameter : { ...parameter, name };
    });
    if (parameters?.every((parameter, index) => parameter === member.parameters?.[index]) ?? true) return member;
    if (!member.implements) this.onRenamedParameter(member);
    return { ...member, parameters };
  }
};
function withLegalModifiers(type, member) {
  if (type.kind === "interface") return member;
  const override = member.override && (type.base !== void 0 || import_chunk_D5FGR3WP.objectType.members.some(({ key }) => key === member.key));
  if (override) return type.kind === "struct" ? { ...member, virtual: true } : member;
  const isFinal = type.sealed ?? type.kind === "struct";
  return { ...member, override: void 0, virtual: isFinal ? void 0 : member.virtual };
}
function withAttribute(member, name, values) {
  const attribute = { type: `${compilerServices2}.${name}Attribute`, arguments: values };
  return { ...member, attributes: [attribute, ...member.attributes ?? []] };
}
var TypeBlocks = class {
  constructor(library, scope, showsInternals, leftOut) {
    this.library = library;
    this.scope = scope;
    this.showsInternals = showsInternals;
    this.leftOut = leftOut;
    this.declarations = new Declarations(scope);
    const sorted = library.api.types.toSorted((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.name, right.name));
    this.nested = (0, import_chunk_ZK5EV5ZG.groupBy)(sorted, ({ declaringType }) => declaringType);
  }
  library;
  scope;
  showsInternals;
  leftOut;
  warnings = /* @__PURE__ */ new Set();
  declarations;
  nested;
  /** Why the type cannot be declared; undefined where it can. An interface that it cannot name is only left out. */
  whyUnwritable(type) {
    const outer = type.declaringType === void 0 ? void 0 : this.scope.whyUnusable(type.declaringType);
    const header = this.attempt((writer) => writer.types.name(type.name) + writer.header({ ...type, interfaces: [] }));
    this.scope.lostAttributes.clear();
    return outer ?? (typeof header === "string" ? header : void 0);
  }
  write(out, type) {
    out.separate();
    const name = displayName(type);
    const cause = this.leftOut.get(type.name);
    if (cause) return this.leaveOut(out, name, cause);
    const interfaces = type.interfaces?.filter((ref) => {
      const attempt = this.attempt(
        (writer) => writer.types.text(ref, { type: type.typeParameters, method: void 0 })
      );
      if (typeof attempt === "string") this.leaveOut(out, `The interface ${(0, import_chunk_ZNGJ6ESA.definitionName)(ref)} of ${name}`, attempt);
      return typeof attempt !== "string";
    });
    const fitted = type.kind === "delegate" ? this.withFittedInvoke(type) : type;
    const header = this.declare(
      out,
      () => name,
      (writer) => writer.header({ ...fitted, interfaces })
    );
    if (!header) return;
    if (type.kind === "delegate") return out.add({ ...header, text: `${header.text};` });
    const nested = this.nested.get(type.name) ?? [];
    out.block(header, () => {
      const dropped = new Set(type.interfaces?.filter((ref) => !interfaces?.includes(ref)).map(import_chunk_TYVCK45N.erased));
      this.writeMembers(out, type, nested, dropped);
      for (const inner of nested) this.write(out, inner);
    });
  }
  withFittedInvoke(type) {
    return { ...type, members: type.members.map((member) => this.fitterFor(type, []).fit(member)) };
  }
  fitterFor(type, nested) {
    return new MemberFitter(
      type,
      nested,
      (member) => this.warnings.add(`A parameter of ${displayName(type, member)} was renamed, because C# does not allow its name.`)
    );
  }
  writeMembers(out, type, nested, dropped) {
    const fitter = this.fitterFor(type, nested);
    const members = membersToWrite(type).flatMap((member) => this.asInterfaceHasIt(member, dropped));
    const { plain, blocks } = splitByBlock(type, members);
    for (const member of [...plain, ...hiddenMembers(this.library, type, this.showsInternals)]) {
      let fitted;
      const initializer = member.kind === "constructor" ? this.initializer(type, member) : "";
      const print = (writer) => writer.definition(type, fitted ??= fitter.fit(member), initializer);
      const declaration = this.declare(out, () => displayName(type, member), print);
      if (declaration) out.add(declaration);
    }
    for (const text of finalizer(type)) out.add({ text });
    for (const block of blocks) this.writeExtensionBlock(out, type, block);
  }
  /** A block without visible members is written too, since the compiler gives it public types. */
  writeExtensionBlock(out, type, block) {
    const { receiver, typeParameters, members } = block;
    const printHeader = (writer) => writer.blockHeader(receiver, typeParameters);
    const attempt = this.attempt(printHeader);
    this.scope.lostAttributes.clear();
    if (typeof attempt === "string") {
      for (const { original } of members) this.leaveOut(out, displayName(type, original), attempt);
      return;
    }
    const header = this.declare(out, () => `an extension block of ${displayName(type)}`, printHeader);
    out.block(header ?? attempt, () => {
      for (const { member, original } of members) {
        const print = (writer) => writer.definition({ ...type, typeParameters }, member);
        const declaration = this.declare(out, () => displayName(type, original), print);
        if (declaration) out.add(declaration);
      }
    });
  }
  /** Nothing for the explicit implementation of a member that the source lacks. */
  asInterfaceHasIt(member, dropped) {
    if (!member.implements) return [member];
    if (dropped.has((0, import_chunk_TYVCK45N.erased)(member.implements))) return [];
    const owner = this.library.ancestor(member.implements);
    if (!this.library.types.has(owner.name)) return [member];
    const declared = this.library.memberOf(owner, member);
    return declared ? [{ ...member, getter: declared.getter && member.getter, setter: declared.setter && member.setter }] : [];
  }
  initializer(type, constructor) {
    for (const parameters of baseConstructors(this.library, type, constructor)) {
      const call = this.attempt((writer) => writer.argumentsFor(parameters, type));
      if (typeof call !== "string") return call.text && ` : base(${call.text})`;
    }
    return "";
  }
  /** Leaves a comment in the place of what cannot be written. */
  declare(out, name, print) {
    const attempt = this.attempt(print);
    const lost = [...this.scope.lostAttributes];
    this.scope.lostAttributes.clear();
    if (typeof attempt === "string") return void this.leaveOut(out, name(), attempt);
    for (const [attribute, cause] of lost) this.leaveOut(out, `The attribute ${attribute} on ${name()}`, cause);
    return attempt;
  }
  /** A string is the reason why it cannot be written. */
  attempt(print) {
    try {
      return this.declarations.write(print);
    } catch (error) {
      if (error instanceof Unwritable) return error.message;
      throw error;
    }
  }
  leaveOut(out, name, cause) {
    const message = `${name} was left out, because ${cause}.`;
    this.warnings.add(message);
    out.comment(message);
  }
};
function displayName(type, member) {
  return (type.namespace && `${type.namespace}.`) + (0, import_chunk_FXDQ2QWT.symbolName)(type, member);
}
var forwarderAttribute = "System.Runtime.CompilerServices.TypeForwardedToAttribute";
var compilerFeatures = /^System\.(Runtime\.CompilerServices\.(IsExternalInit|(RequiredMember|CompilerFeatureRequired|Extension)Attribute)|Diagnostics\.CodeAnalysis\.SetsRequiredMembersAttribute)$/;
function assemblySource(api, options) {
  const types = api.types.filter(({ forwardedTo }) => !forwardedTo);
  const library = new import_chunk_D5FGR3WP.Library({ ...api, types });
  const { scope, blocks } = prepare(library, options);
  const texts = /* @__PURE__ */ new Map();
  const write = (group2, fileOf) => {
    const sorted = group2.filter((type) => !type.declaringType).sort((left, right) => (0, import_chunk_WZGND2K7.compareText)(left.name, right.name));
    for (const [namespace, own] of (0, import_chunk_ZK5EV5ZG.groupBy)(sorted, (type) => type.namespace)) {
      const wanted = fileOf(namespace);
      const file = [...texts.keys()].find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? wanted;
      const out = texts.get(file) ?? new SourceText();
      texts.set(file, out);
      const body = () => own.forEach((type) => blocks.write(out, type));
      const parts = namespace.split(".");
      if (parts.every(isName)) out.block({ text: `namespace ${parts.map(spell).join(".")}` }, body);
      else body();
    }
  };
  write(
    types,
    (namespace) => namespace.split(".").every(isName) ? `${namespace.slice(0, 100)}.cs` : "global-namespace.cs"
  );
  texts.set("assembly-info.cs", assemblyInfo(api, blocks));
  const written = /* @__PURE__ */ new Set();
  for (; ; ) {
    const polyfills = api.source?.polyfills.filter(({ name }) => scope.used.has(name) || compilerFeatures.test(name)) ?? [];
    const next = [...polyfills, ...scope.standIns.values()].filter((type) => !written.has(type));
    if (next.length === 0) break;
    for (const type of next) written.add(type);
    write(next, () => "internal-types.cs");
  }
  const files = new Map([...texts].map(([name, text]) => [name, text.toString()]));
  return { files, used: scope.used, warnings: [...blocks.warnings] };
}
function prepare(library, { showsInternals, hasNativeIntegers, unavailable }) {
  const { api } = library;
  const unusable = /* @__PURE__ */ new Map();
  for (const [name, assembly] of unavailable)
    unusable.set(name, `it uses ${name}, and ${assembly}.dll was not found beside the input`);
  for (const { name, cause } of api.source?.undeclared ?? []) {
    if (cause === "excluded") unusable.set(name, `it uses ${name}, which is excluded`);
  }
  const leftOut = /* @__PURE__ */ new Map();
  for (; ; ) {
    const scope = new AssemblyScope(api, unusable, hasNativeIntegers);
    const blocks = new TypeBlocks(library, scope, showsInternals, leftOut);
    const before = leftOut.size;
    for (const type of api.types) {
      const cause = leftOut.has(type.name) ? void 0 : blocks.whyUnwritable(type);
      if (!cause) continue;
      leftOut.set(type.name, cause);
      unusable.set(type.name, `it uses ${type.name}, which is left out`);
    }
    if (leftOut.size === before) return { scope, blocks };
  }
}
function assemblyInfo(api, blocks) {
  const { assembly, attributes = [], experimental, forwarders, source } = api;
  const identity = Object.entries({ Version: source?.version ?? assembly.version, Culture: assembly.culture });
  const forwarded = forwarders.map(({ type }) => type).sort(import_chunk_WZGND2K7.compareText);
  const out = new SourceText();
  const add = (annotated, name = "the assembly") => {
    const declaration = blocks.declare(
      out,
      () => name,
      (writer) => writer.assemblyAttributes(annotated).join("\n")
    );
    if (declaration) out.add(declaration);
  };
  for (const [name, value] of identity) {
    if (value)
      add({ attributes: [{ type: `System.Reflection.Assembly${name}Attribute`, arguments: [(0, import_chunk_ZNGJ6ESA.quoted)(value)] }] });
  }
  add({ attributes, experimental });
  for (const name of forwarded) {
    const target = `typeof(${(0, import_chunk_6AYCRBOB.embedType)((0, import_chunk_ZNGJ6ESA.formatType)({ kind: "named", name, arguments: [] }))})`;
    add({ attributes: [{ type: forwarderAttribute, arguments: [target] }] }, `the assembly, for ${name},`);
  }
  return out;
}
var keyFile = "public-key.snk";
function shortFileName(name) {
  return (0, import_chunk_WZGND2K7.safeFileName)(name.slice(0, 100));
}
function referencePath(name) {
  return `references/${shortFileName(name)}.dll`;
}
function escaped(text) {
  return text.replace(
    /[\p{Cc}%$@;?*'"<>&\\]/gu,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`
  );
}
function item(reference) {
  switch (reference.kind) {
    case "package": {
      const range = /^[\w.*+,[\]() -]+$/.test(reference.range) ? reference.range : escaped(reference.range);
      return `<PackageReference Include="${escaped(reference.id)}" Version="${range}" IncludeAssets="compile" />`;
    }
    case "framework":
      return `<FrameworkReference Include="${reference.name}" />`;
    case "system":
      return `<Reference Include="${escaped(reference.name)}" />`;
    case "file":
      return `<Reference Include="${referencePath(reference.name)}" Private="false" />`;
  }
}
function group(name, lines) {
  return lines.length > 0 ? [`  <${name}>`, ...lines.map((line) => `    ${line}`), `  </${name}>`] : [];
}
function properties(values) {
  const given = Object.entries(values).filter(([, value]) => value !== void 0);
  return group(
    "PropertyGroup",
    given.map(([name, value]) => `<${name}>${escaped(String(value))}</${name}>`)
  );
}
function projectFile({ assemblyName, target, isSigned, showsInternals, references }) {
  const lines = [
    "<Project>",
    "  <!-- The settings of a repository around this folder would change the assembly. -->",
    ...properties({
      ImportDirectoryBuildProps: false,
      ImportDirectoryBuildTargets: false,
      ImportDirectoryPackagesProps: false
    }),
    '  <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />',
    ...properties({
      AssemblyName: assemblyName,
      TargetFramework: target,
      LangVersion: "latest",
      AllowUnsafeBlocks: true,
      ProduceOnlyReferenceAssembly: showsInternals ? void 0 : true,
      GenerateAssemblyInfo: false,
      GenerateDependencyFile: false,
      DebugType: "none",
      WarningLevel: "0",
      RunAnalyzers: false,
      NuGetAudit: false,
      CheckEolTargetFramework: false,
      EnableWindowsTargeting: target.includes("-windows") || void 0,
      ...isSigned && { SignAssembly: true, PublicSign: true, AssemblyOriginatorKeyFile: keyFile }
    }),
    ...group("ItemGroup", [...new Set(references.map(item))].sort(import_chunk_WZGND2K7.compareText)),
    '  <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />',
    "</Project>"
  ];
  return `${lines.join("\n")}
`;
}
function traversalProject(paths) {
  const targets = ["Restore", "Build", "Clean"].flatMap((name) => [
    `  <Target Name="${name}">`,
    `    <MSBuild Projects="@(Child)" Targets="${name}" BuildInParallel="${name === "Build"}" />`,
    "  </Target>"
  ]);
  const children = group(
    "ItemGroup",
    paths.map((path) => `<Child Include="${escaped(path)}" />`)
  );
  return `${['<Project DefaultTargets="Build">', ...children, ...targets, "</Project>"].join("\n")}
`;
}
var core = /^(mscorlib|netstandard|System\.Private\.CoreLib|System\.Runtime|Microsoft\.Windows\.SDK\.NET|WinRT\.Runtime)$/;
var desktop = /^(Presentation\w+|System\.Xaml|System\.Windows\.(Forms|Controls|Input|Presentation)[\w.]*|UIAutomation\w+|Windows(Base|FormsIntegration)|ReachFramework)$/;
var microsoftTokens = /^(b77a5c561934e089|b03f5f7f11d50a3a|31bf3856ad364e35|cc7b13ffcd2ddd51|adb9793829ddae60)$/;
var packagedToken = "cc7b13ffcd2ddd51";
function providersOf(reference, known, framework, seen = /* @__PURE__ */ new Set()) {
  const { name, origin, version, publicKeyToken = "" } = reference;
  if (seen.has(name) || core.test(name)) return [];
  seen.add(name);
  if (origin && "id" in origin) return [{ kind: "package", id: origin.id, range: origin.version }];
  if (origin && "file" in origin) {
    const needed = known.references.filter((other) => origin.needs.includes(other.name));
    const isSure = (other) => (provider) => provider.kind !== "package" || other.origin || known.packages;
    const others = needed.flatMap((other) => providersOf(other, known, framework, seen)?.filter(isSure(other)) ?? []);
    return [{ kind: "file", name, bytes: Buffer.from(origin.file, "base64") }, ...others];
  }
  const packages = known.packages?.map((dependency) => ({ kind: "package", ...dependency })) ?? [];
  if (packages.some(({ id }) => id.toLowerCase() === name.toLowerCase())) return packages;
  const isMicrosofts = microsoftTokens.test(publicKeyToken);
  const inFramework = origin || isMicrosofts ? fromFramework(reference, origin?.framework, framework) : void 0;
  if (inFramework || packages.length > 0) return [...inFramework ?? [], ...packages];
  const [major = 0] = version;
  const range = major > 4 ? `${major}.0.0` : `${major}.*`;
  return isMicrosofts && /^(System|Microsoft)\./.test(name) ? [{ kind: "package", id: name, range }] : void 0;
}
function fromFramework({ name, version: [major = 0, minor, build], publicKeyToken }, pack, { family, version: [current = 0] }) {
  if (family === ".NETFramework") {
    const isInstalled = publicKeyToken !== packagedToken && build === 0 && (major < 4 || minor === 0);
    return pack || isInstalled && (major <= 4 || name === "Microsoft.VisualBasic") ? [{ kind: "system", name }] : void 0;
  }
  if (family !== ".NETCoreApp") return pack || current < 2 && name.startsWith("System.") ? [] : void 0;
  if (pack ? pack.includes("windowsdesktop") : desktop.test(name))
    return [{ kind: "framework", name: "Microsoft.WindowsDesktop.App" }];
  const isCurrent = major <= Math.max(current, 4) || name.startsWith("Microsoft.VisualBasic");
  const isWeb = pack ? pack.includes("aspnetcore") : isCurrent && current > 2 && name.startsWith("Microsoft.AspNetCore");
  if (isWeb) return [{ kind: "framework", name: "Microsoft.AspNetCore.App" }];
  return pack || isCurrent && /^(System|Microsoft\.(CSharp|VisualBasic|Win32))(\.|$)/.test(name) ? [] : void 0;
}
var buildable = /^(net\d[\d.]*(-windows[\d.]*)?|netcoreapp[\d.]+|netstandard[\d.]+)$/;
function referenceSource(snapshots, surface) {
  const files = /* @__PURE__ */ new Map();
  const warnings = [];
  const built = [];
  for (const snapshot of snapshots) {
    const folder = snapshots.length > 1 ? `${shortFileName(snapshot.project)}/${shortFileName(snapshot.target)}/` : "";
    const project = projectFor(snapshot, surface);
    if (files.has(folder + project.path)) {
      throw new import_chunk_NHTSUELF.BreakwaterError(`Two assemblies would share the folder ${folder}. Specify one of them at a time.`);
    }
    for (const [path, content] of project.files) files.set(folder + path, content);
    warnings.push(...project.warnings.map((message) => ({ message, place: folder.slice(0, -1) })));
    if (project.isBuildable) built.push(folder + project.path);
  }
  if (snapshots.length > 1) files.set("Reference.proj", traversalProject(built));
  const merged = [...(0, import_chunk_ZK5EV5ZG.groupBy)(warnings, ({ message }) => message)].map(
    ([message, group2]) => group2[0].place ? `${(0, import_chunk_WZGND2K7.andMore)(group2.map(({ place }) => place))}: ${message}` : message
  );
  return { files, warnings: merged };
}
function projectFor({ api, target: given }, { internals: showsInternals }) {
  const { assembly, source } = api;
  const target = forItsReferences(given === "any" ? likelyTarget(api) : given.replace(/-(client|full)$/, ""), api);
  const framework = (0, import_chunk_7QIVDS4Q.parseFramework)(target) ?? { family: target, version: [] };
  const provided = (source?.references ?? []).map((reference) => ({
    ...reference,
    providers: source && providersOf(reference, source, framework)
  }));
  const polyfills = new Set(source?.polyfills.map(({ name }) => name));
  const missing = provided.flatMap(
    ({ name, types, providers }) => providers ? [] : types.filter((type) => !polyfills.has(type)).map((type) => [type, name])
  );
  const hasNativeIntegers = framework.family === ".NETCoreApp" && (framework.version[0] ?? 0) >= 7;
  const written = assemblySource(api, { showsInternals, hasNativeIntegers, unavailable: new Map(missing) });
  const references = provided.flatMap(
    ({ name, types, providers = [] }) => types.some((type) => written.used.has(type)) || name === "System.ValueTuple" ? providers : providers.filter(({ kind }) => kind === "system")
  );
  const files = new Map(written.files);
  for (const reference of references)
    if (reference.kind === "file") files.set(referencePath(reference.name), reference.bytes);
  if (source?.publicKey) files.set(keyFile, Buffer.from(source.publicKey, "base64"));
  const assemblyName = /^[\p{L}\p{N} ._+-]+$/u.test(assembly.name) && !/^[ .]|[ .]$/.test(assembly.name) ? assembly.name : shortFileName(assembly.name);
  const path = `${shortFileName(assembly.name)}.csproj`;
  files.set(
    path,
    projectFile({ assemblyName, target, isSigned: Boolean(source?.publicKey), showsInternals, references })
  );
  const isBuildable = buildable.test(target);
  const warnings = [
    !source && "A saved snapshot lacks the public key, the references and the explicit implementations, so the source may not build. Use the assembly as the input instead.",
    assemblyName !== assembly.name && `The assembly is named ${assemblyName}, because ${assembly.name} is not a valid file name everywhere.`,
    !isBuildable && `The .NET SDK cannot build ${target} without a workload or other tools.`,
    ...written.warnings
  ];
  return { path, files, isBuildable, warnings: warnings.flatMap((warning) => warning || []) };
}
function likelyTarget({ source }) {
  const versionOf = (name) => source?.references.find((reference) => reference.name === name)?.version;
  const [runtime = 0] = versionOf("System.Runtime") ?? [];
  const standard = versionOf("netstandard");
  if (runtime >= 5) return `net${runtime}.0`;
  if (standard) return `netstandard${standard[0]}.${standard[1]}`;
  return versionOf("mscorlib") ? "net48" : source ? "netstandard2.0" : "net10.0";
}
function forItsReferences(target, { source }) {
  const needed = source?.references.map(({ origin }) => origin && "runtime" in origin && origin.runtime || 0) ?? [];
  return target.replace(/(?<=^net)\d+(?=\.)/, (major) => String(Math.max(Number(major), ...needed)));
}
