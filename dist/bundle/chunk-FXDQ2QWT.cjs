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
  DeclarationWriter: () => DeclarationWriter,
  Seen: () => Seen,
  TypeWriter: () => TypeWriter,
  assemblyAttributeLines: () => assemblyAttributeLines,
  assemblyLine: () => assemblyLine,
  conversionKeyword: () => conversionKeyword,
  fieldOrder: () => fieldOrder,
  forwarderLine: () => forwarderLine,
  identifier: () => identifier,
  listApi: () => listApi,
  memberLine: () => memberLine,
  memberSignature: () => memberSignature,
  noGenerics: () => noGenerics,
  operatorToken: () => operatorToken,
  simpleName: () => simpleName,
  symbolName: () => symbolName,
  typeLine: () => typeLine,
  typeLines: () => typeLines,
  typeName: () => typeName,
  typeSignature: () => typeSignature
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZNGJ6ESA = require("./chunk-ZNGJ6ESA.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var keywords = new Map(Object.entries({
  Void: "void",
  Boolean: "bool",
  Char: "char",
  SByte: "sbyte",
  Byte: "byte",
  Int16: "short",
  UInt16: "ushort",
  Int32: "int",
  UInt32: "uint",
  Int64: "long",
  UInt64: "ulong",
  Single: "float",
  Double: "double",
  Decimal: "decimal",
  String: "string",
  Object: "object",
  IntPtr: "nint",
  UIntPtr: "nuint"
}).map(([name, keyword]) => [`System.${name}`, keyword]));
var angleBrackets = { open: "<", separator: ", ", close: ">" };
var itemsBeforeRest = 7;
var hasTypeParameter = /(?:^|[<,:])`/;
var Seen = { oblivious: 1, annotated: 2 };
var noGenerics = { type: void 0, method: void 0 };
var TypeWriter = class {
  constructor(style) {
    this.style = style;
  }
  style;
  /** Gathers `Seen` bits of all that is written, until the caller clears it. */
  seen = 0;
  /** A type with type parameters in it reads differently from place to place, so only its parse is kept. */
  known = /* @__PURE__ */ new Map();
  text(type, generics) {
    const known = this.known.get(type) ?? this.learn(type);
    this.seen |= known.seen;
    return known.node ? this.node(known.node, generics) : known.text;
  }
  learn(type) {
    const node = (0, import_chunk_ZNGJ6ESA.parseType)(type);
    const seenBefore = this.seen;
    this.seen = 0;
    const isOpen = hasTypeParameter.test(type);
    const known = { text: isOpen ? "" : this.node(node, noGenerics), seen: this.seen, node: isOpen ? node : void 0 };
    this.seen = seenBefore;
    this.known.set(type, known);
    return known;
  }
  /** An `ApiType.name`, with the texts of its type arguments. */
  name(name, typeArguments = []) {
    const shown = this.style.namespaces ? name : withoutNamespace(name);
    return (0, import_chunk_ZNGJ6ESA.withTypeArguments)(shown, typeArguments, angleBrackets);
  }
  mark(nullability) {
    if (!nullability) return "";
    this.seen |= nullability === "oblivious" ? Seen.oblivious : Seen.annotated;
    if (nullability === "nullable") return "?";
    return nullability === "oblivious" && this.style.marksOblivious ? "~" : "";
  }
  /** The name of a type parameter or of a tuple's element. */
  variable(name) {
    return name;
  }
  node(node, generics) {
    switch (node.kind) {
      case "named":
        return this.named(node, generics) + this.mark(node.nullability);
      case "parameter":
        return this.variable(generics[node.owner]?.[node.index]?.name ?? `T${node.index}`) + this.mark(node.nullability);
      case "array":
        return this.array(node, "", generics);
      case "pointer":
        return `${this.node(node.element, generics)}*`;
      case "ref":
        return `${node.ref} ${this.node(node.element, generics)}`;
      case "modified":
        return `${this.node(node.element, generics)} ${node.required ? "modreq" : "modopt"}(${this.name(node.modifier)})`;
      case "function": {
        const types = node.types.map((type) => this.node(type, generics));
        return `delegate*${node.convention && ` ${node.convention}`}<${types.join(", ")}>`;
      }
    }
  }
  /** C# writes the outer array's brackets first, unless a `?` on the element parts them. */
  array(array, outer, generics) {
    const { element, rank, nullability } = array;
    const brackets = `${outer}[${rank === 1 ? "*" : ",".repeat(Math.max(rank - 1, 0))}]`;
    if (element.kind !== "array" || element.nullability === "nullable") {
      return this.node(element, generics) + brackets + this.mark(nullability);
    }
    if (nullability === "nullable") return this.array(element, brackets, generics) + this.mark(nullability);
    return this.array(element, brackets + this.mark(nullability), generics);
  }
  named(node, generics) {
    const first = node.arguments[0];
    if (!first) return keywords.get(node.name) ?? this.name(node.name);
    if (node.name === "System.Nullable`1") return `${this.node(first, generics)}?`;
    const elements = node.name.startsWith("System.ValueTuple`") ? tupleElements(node) : void 0;
    if (elements && elements.length > 1) {
      return `(${elements.map(({ type, name }) => this.node(type, generics) + (name ? ` ${this.variable(name)}` : "")).join(", ")})`;
    }
    const typeArguments = node.arguments.map((argument) => this.node(argument, generics));
    return this.name(node.name, typeArguments);
  }
};
function tupleElements(node) {
  if (node.kind !== "named" || !node.name.startsWith("System.ValueTuple`")) return [];
  const elements = node.arguments.map((type, index) => ({ type, name: node.elementNames?.[index] }));
  const rest = node.arguments[itemsBeforeRest];
  if (!rest) return elements;
  const more = tupleElements(rest);
  return more.length > 0 ? [...elements.slice(0, itemsBeforeRest), ...more] : [];
}
function withoutNamespace(name) {
  const nesting = name.indexOf("+");
  return name.slice(name.lastIndexOf(".", nesting < 0 ? name.length : nesting) + 1);
}
function annotationsText(types, { attributes, obsolete, experimental }) {
  let text = obsolete ? `[${obsoleteText(obsolete)}] ` : "";
  if (experimental) text += `[Experimental(${(0, import_chunk_ZNGJ6ESA.quoted)(experimental)})] `;
  return attributes ? text + attributesText(types, attributes) : text;
}
function attributesText(types, attributes, target = "") {
  return attributes.map((attribute) => `[${target}${attributeText(types, attribute)}] `).join("");
}
function attributeText(types, { type, arguments: values }) {
  const name = type.endsWith(">") ? types.text(type, noGenerics) : types.name(type.replace(/^(System|Microsoft\.(FSharp|VisualBasic))\.(\w+\.)*/, ""));
  return name.replace(/(?<=\w)Attribute(?=<|$)/, "") + (values ? `(${values.join(", ")})` : "");
}
function obsoleteText({ message, error, diagnosticId }) {
  const values = message === void 0 ? error ? ["null"] : [] : [(0, import_chunk_ZNGJ6ESA.quoted)(message)];
  if (error) values.push("true");
  if (diagnosticId) values.push(`DiagnosticId = ${(0, import_chunk_ZNGJ6ESA.quoted)(diagnosticId)}`);
  return values.length > 0 ? `Obsolete(${values.join(", ")})` : "Obsolete";
}
function fieldOrder({ kind, ref, hiddenFields, holdsReferences, attributes, members }) {
  if (kind !== "struct" || ref || hiddenFields || holdsReferences) return [];
  const layout = attributes?.find(({ type }) => type === "System.Runtime.InteropServices.StructLayoutAttribute");
  if (layout && !layout.arguments?.[0]?.endsWith("Sequential")) return [];
  return members.filter((member) => member.kind === "field" && !member.static).map(({ name }) => name);
}
var operators = new Map(Object.entries({
  Addition: "+",
  Subtraction: "-",
  Multiply: "*",
  Multiplication: "*",
  Division: "/",
  Modulus: "%",
  BitwiseAnd: "&",
  BitwiseOr: "|",
  ExclusiveOr: "^",
  LeftShift: "<<",
  RightShift: ">>",
  UnsignedRightShift: ">>>",
  Equality: "==",
  Inequality: "!=",
  LessThan: "<",
  GreaterThan: ">",
  LessThanOrEqual: "<=",
  GreaterThanOrEqual: ">=",
  UnaryPlus: "+",
  UnaryNegation: "-",
  LogicalNot: "!",
  OnesComplement: "~",
  Increment: "++",
  Decrement: "--",
  True: "true",
  False: "false"
}));
var conversions = /* @__PURE__ */ new Map([
  ["op_Implicit", "implicit"],
  ["op_Explicit", "explicit"],
  ["op_CheckedExplicit", "explicit"]
]);
var reserved = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
  enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock
  long namespace new null object operator out override params private protected public readonly ref return sbyte sealed
  short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using
  virtual void volatile while`.split(/\s+/)
);
function identifier(name) {
  return reserved.has(name) ? `@${name}` : name;
}
function simpleName({ name, namespace, declaringType }) {
  const outer = declaringType ?? namespace;
  return name.slice(outer ? outer.length + 1 : 0).replace(/`\d+$/, "");
}
function conversionKeyword(member) {
  return member.operator && conversions.get(member.name);
}
function operatorToken(name) {
  const [, checked, core = "", assignment] = /^op_(Checked)?(\w+?)(Assignment)?$/.exec(name) ?? [];
  const token = operators.get(core);
  if (!token) return void 0;
  return (checked ? "checked " : "") + token + (assignment && token !== "++" && token !== "--" ? "=" : "");
}
function isIndexer({ kind, name, parameters }) {
  return kind === "property" && name === "Item" && parameters !== void 0;
}
function memberName(type, member) {
  if (member.kind === "constructor") return simpleName(type);
  if (isIndexer(member)) return "this";
  if (!member.operator) return identifier(member.name);
  if (conversions.has(member.name)) return member.name === "op_CheckedExplicit" ? "operator checked" : "operator";
  const token = operatorToken(member.name);
  return token ? `operator ${token}` : member.name;
}
var fixedBuffer = "System.Runtime.CompilerServices.FixedBufferAttribute";
var nullableStruct = "System.Nullable`1<";
var classConstraints = { class: "not-null", "class?": "nullable", "class~": "oblivious" };
var builtInValue = /^System\.(Boolean|Char|S?Byte|U?Int(16|32|64|Ptr)|Single|Double|Decimal|DateTime)$/;
var DeclarationWriter = class {
  constructor(style, types = new TypeWriter(style)) {
    this.style = style;
    this.types = types;
  }
  style;
  types;
  /** A type's members are written one after another. */
  lastOwner;
  declaration(type, member) {
    return member && type.kind !== "delegate" ? this.member(type, member) : this.type(type);
  }
  type(type) {
    const generics = { type: type.typeParameters, method: void 0 };
    const invoke = type.kind === "delegate" ? type.members[0] : void 0;
    let text = this.annotations(type) + (invoke ? this.attributes(invoke.returnAttributes, "return: ") : "");
    text += `${type.visibility} ${this.typeKeywords(type)} `;
    if (invoke) text += `${this.result(invoke, generics)} `;
    const parameters = type.typeParameters?.map((parameter) => this.typeParameter(parameter));
    text += this.typeName(type, parameters);
    if (invoke) text += `(${this.parameters(invoke, generics)})`;
    const supertypes = [
      type.base,
      ...type.interfaces ?? [],
      type.underlying === "System.Int32" ? "" : type.underlying
    ];
    const supertypeTexts = supertypes.flatMap((supertype) => supertype ? this.types.text(supertype, generics) : []);
    if (supertypeTexts.length > 0) text += ` : ${supertypeTexts.join(", ")}`;
    return text + this.constraints(type.typeParameters, generics) + (this.style.notes ? typeNotes(type) : "");
  }
  member(type, member) {
    const generics = { type: type.typeParameters, method: member.typeParameters };
    const name = this.prefix(type, member) + this.memberName(type, member);
    if (type.kind === "enum" && member.value) return `${this.annotations(member)}${name} = ${member.value}`;
    const buffer = member.attributes?.find((attribute) => attribute.type === fixedBuffer);
    if (buffer) return this.fixedBuffer(member, name, buffer);
    let head = this.annotations(member) + this.attributes(member.returnAttributes, "return: ");
    if (member.extension) head += `extension(${this.types.text(member.extension.receiver, generics)}) `;
    head += this.modifiers(type, member);
    const result = this.result(member, generics);
    switch (member.kind) {
      case "constructor":
        return `${head}${name}(${this.parameters(member, generics)})`;
      case "event":
        return `${head}event ${result} ${name}`;
      case "field":
        return `${head}${result} ${name}${member.value ? ` = ${this.constant(member.value, member.type, generics)}` : ""}`;
      case "property": {
        const parameters = member.parameters ? `[${this.parameters(member, generics)}]` : "";
        const accessors = this.accessor(member, member.getter, "get") + this.accessor(member, member.setter, "set");
        return `${head}${result} ${name}${parameters} { ${accessors}}`;
      }
      case "method": {
        const conversion = conversionKeyword(member);
        const typeParameters = member.typeParameters?.map((parameter) => this.typeParameter(parameter)).join(", ");
        head += conversion ? `${conversion} ${name} ${result}` : `${result} ${name}`;
        if (typeParameters) head += `<${typeParameters}>`;
        return `${head}(${this.parameters(member, generics)})${this.methodConstraints(member, generics)}`;
      }
    }
  }
  typeName(type, parameters) {
    const fullName = this.types.name(type.name, parameters);
    return this.style.standalone ? fullName : fullName.slice(fullName.lastIndexOf(`.${simpleName(type)}`) + 1);
  }
  typeKeywords(type) {
    return typeKeywords(type);
  }
  memberName(type, member) {
    return memberName(type, member);
  }
  modifiers(type, member) {
    return memberModifiers(type, member);
  }
  methodConstraints(member, generics) {
    return this.constraints(member.typeParameters, generics);
  }
  prefix(type, member) {
    const implemented = member.implements && `${this.types.text(member.implements, { type: type.typeParameters, method: void 0 })}.`;
    if (!this.style.standalone) return implemented ?? "";
    if (this.lastOwner?.type !== type) {
      const names = type.typeParameters?.map(({ name }) => name);
      this.lastOwner = { type, prefix: `${this.types.name(type.name, names)}.` };
    }
    return implemented ? this.lastOwner.prefix + implemented : this.lastOwner.prefix;
  }
  fixedBuffer(field, name, buffer) {
    const [element = "", length] = buffer.arguments ?? [];
    const attributes = field.attributes?.filter((attribute) => attribute !== buffer);
    const type = this.types.text(/^typeof\(([\w.]+)\)$/.exec(element)?.[1] ?? "System.Byte", noGenerics);
    return `${this.annotations({ ...field, attributes })}${field.visibility} fixed ${type} ${name}[${length}]`;
  }
  result({ ref, type, kind, readonly }, generics) {
    const text = this.types.text(type, generics);
    if (kind === "field" && readonly) return ref ? `readonly ${ref} ${text}` : `readonly ${text}`;
    return ref ? `${ref} ${text}` : text;
  }
  accessor(property, accessor, keyword) {
    if (!accessor) return "";
    const visibility = accessor.visibility === property.visibility ? "" : `${accessor.visibility} `;
    return `${this.annotations(accessor)}${visibility}${accessor.init ? "init" : keyword}; `;
  }
  parameters({ parameters, varargs }, generics) {
    const text = parameters?.map((parameter) => this.parameter(parameter, generics)).join(", ") ?? "";
    return varargs ? `${text}${text && ", "}__arglist` : text;
  }
  parameter(parameter, generics) {
    let text = this.attributes(parameter.attributes);
    if (parameter.optional && parameter.default === void 0) text += "[Optional] ";
    if (parameter.this) text += "this ";
    if (parameter.params) text += "params ";
    else if (parameter.scoped) text += "scoped ";
    if (parameter.ref) text += `${parameter.ref} `;
    text += this.types.text(parameter.type, generics);
    if (parameter.name) text += ` ${identifier(parameter.name)}`;
    if (parameter.default === void 0) return text;
    return `${text} = ${this.constant(parameter.default, parameter.type, generics, parameter.defaultName)}`;
  }
  constant(value, declared, generics, enumMember) {
    const type = declared.startsWith(nullableStruct) ? declared.slice(nullableStruct.length, -1) : declared;
    const isValueType = !"?!~".includes(type.charAt(type.length - 1));
    if (value === "null") return type === declared && (isValueType || /^`+\d+.?$/.test(type)) ? "default" : value;
    if (!isValueType || builtInValue.test(type) || !/^-?\d+$/.test(value)) return value;
    const name = this.types.text(type, generics);
    if (!enumMember) return value.startsWith("-") ? `(${name})(${value})` : `(${name})${value}`;
    return `${name}.${enumMember}${this.style.notes ? ` /* ${value} */` : ""}`;
  }
  typeParameter({ attributes, variance, name }) {
    return this.attributes(attributes) + (variance ? `${variance} ${name}` : name);
  }
  constraints(parameters, generics) {
    if (!parameters) return "";
    let text = "";
    for (const { name, constraint, types = [], new: hasNew, allowsRefStruct } of parameters) {
      const parts = types.map((type) => this.types.text(type, generics));
      if (constraint) parts.unshift(this.primaryConstraint(constraint));
      if (hasNew) parts.push("new()");
      if (allowsRefStruct) parts.push("allows ref struct");
      if (parts.length > 0) text += ` where ${name} : ${parts.join(", ")}`;
    }
    return text;
  }
  primaryConstraint(constraint) {
    const isClass = constraint === "class" || constraint === "class?" || constraint === "class~";
    return isClass ? `class${this.types.mark(classConstraints[constraint])}` : constraint;
  }
  annotations(target) {
    return this.style.attributes ? annotationsText(this.types, target) : "";
  }
  attributes(attributes, target) {
    return attributes && this.style.attributes ? attributesText(this.types, attributes, target) : "";
  }
};
function typeKeywords(type) {
  const modifiers = ["static", "abstract", "sealed", "readonly", "ref", "record"].filter((it) => type[it]);
  return [...modifiers, ...type.record && type.kind === "class" ? [] : [type.kind]].join(" ");
}
function typeNotes(type) {
  const { hiddenAbstract, hiddenFields, holdsReferences } = type;
  const fields = fieldOrder(type);
  const notes = [];
  if (hiddenAbstract) notes.push("has non-public abstract members");
  if (hiddenFields) notes.push("has non-public fields");
  if (holdsReferences) notes.push("holds references");
  if (fields.length > 1) notes.push(`laid out as ${fields.join(", ")}`);
  return notes.length > 0 ? ` // ${notes.join(", ")}` : "";
}
function memberModifiers(type, member) {
  let text = member.implements ? "" : `${member.visibility} `;
  if (member.value !== void 0) return `${text}const `;
  if (member.static) text += "static ";
  text += type.kind === "interface" ? interfaceInheritance(member) : classInheritance(member);
  if (member.required) text += "required ";
  if (member.volatile) text += "volatile ";
  return member.readonly && member.kind !== "field" ? `${text}readonly ` : text;
}
function classInheritance({ abstract, virtual, override }) {
  if (override) return abstract ? "abstract override " : virtual ? "override " : "sealed override ";
  return abstract ? "abstract " : virtual ? "virtual " : "";
}
function interfaceInheritance(member) {
  if (member.abstract) return member.static || member.implements ? "abstract " : "";
  if (member.virtual) return "virtual ";
  return member.static || member.implements ? "" : "sealed ";
}
var shortStyle = { namespaces: false, standalone: false, attributes: false, notes: false, marksOblivious: false };
var lineStyle = { namespaces: true, standalone: true, attributes: true, notes: true, marksOblivious: false };
var printLine = printer(lineStyle);
var printShort = printer(shortStyle);
var fullTypes = new TypeWriter(lineStyle);
var shortTypes = new TypeWriter(shortStyle);
var lineBreaker = /[^ -\u2027\u202a-\uffff]/g;
var memberOrder = { constructor: 0, field: 1, property: 2, event: 3, method: 4 };
function listApi(api) {
  const lines = [assemblyLine(api), ...assemblyAttributeLines(api), ...api.forwarders.map(forwarderLine).sort()];
  const sorted = api.types.toSorted((a, b) => (0, import_chunk_WZGND2K7.compareText)(a.namespace, b.namespace) || (0, import_chunk_WZGND2K7.compareText)(a.name, b.name));
  for (const type of sorted) for (const line of typeLines(type)) lines.push(line);
  return lines;
}
function assemblyLine({ assembly: { name, culture, publicKeyToken } }) {
  const parts = [name, culture && `Culture=${culture}`, publicKeyToken && `PublicKeyToken=${publicKeyToken}`];
  return oneLine(`assembly ${parts.filter(Boolean).join(", ")}`);
}
function assemblyAttributeLines({ attributes = [], experimental }) {
  const texts = attributes.map((attribute) => attributeText(fullTypes, attribute));
  if (experimental) texts.push(`Experimental(${(0, import_chunk_ZNGJ6ESA.quoted)(experimental)})`);
  return texts.map((text) => oneLine(`[assembly: ${text}]`));
}
function forwarderLine({ type, assembly }) {
  const unbound = type.replace(/`(\d{1,2})$/, (_, arity) => `<${",".repeat(Math.max(Number(arity) - 1, 0))}>`);
  return oneLine(`[assembly: TypeForwardedTo(typeof(${unbound}))] // ${assembly}`);
}
function typeLine(type) {
  return printLine(type);
}
function memberLine(type, member) {
  return printLine(type, member);
}
function typeLines(type) {
  const lines = [typeLine(type)];
  if (type.kind === "delegate") return lines;
  const members = type.explicitMembers ? [...type.members, ...type.explicitMembers] : type.members;
  for (const member of members.toSorted(compareMembers)) {
    const line = printLine(type, member);
    if (line !== lines[lines.length - 1]) lines.push(line);
  }
  return lines;
}
function compareMembers(a, b) {
  return memberOrder[a.kind] - memberOrder[b.kind] || (0, import_chunk_WZGND2K7.compareText)(a.name, b.name) || (0, import_chunk_WZGND2K7.compareText)(a.key, b.key) || (0, import_chunk_WZGND2K7.compareText)(tieBreaker(a), tieBreaker(b));
}
function tieBreaker(member) {
  return [member.implements, member.type, member.parameters?.map(({ type }) => type)].join();
}
function typeSignature(type, options) {
  return signaturePrinter(options)(type);
}
function memberSignature(type, member, options) {
  return signaturePrinter(options)(type, member);
}
function signaturePrinter({ attributes = false, exact = false } = {}) {
  return attributes || exact ? printer({ ...shortStyle, attributes, namespaces: exact, notes: exact }) : printShort;
}
function symbolName(type, member) {
  const parameters = type.typeParameters?.map(({ name: name2 }) => name2);
  const owner = shortTypes.name(type.name, parameters);
  if (!member || type.kind === "delegate") return owner;
  const name = memberName(type, member);
  if (conversionKeyword(member)) return `${owner}.${name} ${typeName(member.type, type, member)}`;
  return `${owner}.${name}${isIndexer(member) ? "[]" : ""}`;
}
function typeName(ref, type, member) {
  return shortTypes.text(ref, { type: type?.typeParameters, method: member?.typeParameters });
}
function printer(style) {
  const plain = new DeclarationWriter(style);
  const marking = new DeclarationWriter({ ...style, marksOblivious: true });
  return (type, member) => {
    plain.types.seen = 0;
    const text = plain.declaration(type, member);
    const { seen } = plain.types;
    if (!style.notes || !(seen & Seen.oblivious)) return oneLine(text);
    return oneLine(seen & Seen.annotated ? marking.declaration(type, member) : `~${text}`);
  };
}
function oneLine(text) {
  const line = text.replace(lineBreaker, "\uFFFD");
  return line.endsWith(" ") ? `${line.slice(0, -1)}\uFFFD` : line;
}
