/** Writes one declaration as C#. */
import type {
  Accessor,
  ApiMember,
  ApiType,
  Attribute,
  Constant,
  Parameter,
  TypeParameter,
  TypeRef,
} from "../model/api.js";
import { fieldOrder } from "../model/struct-layout.js";
import { annotationsText, attributesText } from "./attributes.js";
import { conversionKeyword, identifier, memberName, simpleName } from "./names.js";
import { noGenerics, TypeWriter, type Generics, type TypeStyle } from "./type-text.js";

export interface Style extends TypeStyle {
  /** A declaration's name starts with those of its namespace and types. */
  standalone: boolean;
  attributes: boolean;
  /** Comments tell what C# cannot. */
  notes: boolean;
}

const fixedBuffer = "System.Runtime.CompilerServices.FixedBufferAttribute";
const nullableStruct = "System.Nullable`1<";
const classConstraints = { class: "not-null", "class?": "nullable", "class~": "oblivious" } as const;
const builtInValue = /^System\.(Boolean|Char|S?Byte|U?Int(16|32|64|Ptr)|Single|Double|Decimal|DateTime)$/;

export class DeclarationWriter {
  /** A type's members are written one after another. */
  private lastOwner: { type: ApiType; prefix: string } | undefined;

  constructor(
    private readonly style: Style,
    readonly types = new TypeWriter(style),
  ) {}

  declaration(type: ApiType, member: ApiMember | undefined): string {
    return member && type.kind !== "delegate" ? this.member(type, member) : this.type(type);
  }

  protected type(type: ApiType): string {
    const generics = { type: type.typeParameters, method: undefined };
    const invoke = type.kind === "delegate" ? type.members[0] : undefined;
    let text = this.annotations(type) + (invoke ? this.attributes(invoke.returnAttributes, "return: ") : "");
    text += `${type.visibility} ${this.typeKeywords(type)} `;
    if (invoke) text += `${this.result(invoke, generics)} `;
    const parameters = type.typeParameters?.map((parameter) => this.typeParameter(parameter));
    text += this.typeName(type, parameters);
    if (invoke) text += `(${this.parameters(invoke, generics)})`;
    const supertypes = [
      type.base,
      ...(type.interfaces ?? []),
      type.underlying === "System.Int32" ? "" : type.underlying,
    ];
    const supertypeTexts = supertypes.flatMap((supertype) => (supertype ? this.types.text(supertype, generics) : []));
    if (supertypeTexts.length > 0) text += ` : ${supertypeTexts.join(", ")}`;
    return text + this.constraints(type.typeParameters, generics) + (this.style.notes ? typeNotes(type) : "");
  }

  protected member(type: ApiType, member: ApiMember): string {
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

  protected typeName(type: ApiType, parameters: string[] | undefined): string {
    const fullName = this.types.name(type.name, parameters);
    return this.style.standalone ? fullName : fullName.slice(fullName.lastIndexOf(`.${simpleName(type)}`) + 1);
  }

  protected typeKeywords(type: ApiType): string {
    return typeKeywords(type);
  }

  protected memberName(type: ApiType, member: ApiMember): string {
    return memberName(type, member);
  }

  protected modifiers(type: ApiType, member: ApiMember): string {
    return memberModifiers(type, member);
  }

  protected methodConstraints(member: ApiMember, generics: Generics): string {
    return this.constraints(member.typeParameters, generics);
  }

  protected prefix(type: ApiType, member: ApiMember): string {
    const implemented =
      member.implements && `${this.types.text(member.implements, { type: type.typeParameters, method: undefined })}.`;
    if (!this.style.standalone) return implemented ?? "";
    if (this.lastOwner?.type !== type) {
      const names = type.typeParameters?.map(({ name }) => name);
      this.lastOwner = { type, prefix: `${this.types.name(type.name, names)}.` };
    }
    return implemented ? this.lastOwner.prefix + implemented : this.lastOwner.prefix;
  }

  protected fixedBuffer(field: ApiMember, name: string, buffer: Attribute): string {
    const [element = "", length] = buffer.arguments ?? [];
    const attributes = field.attributes?.filter((attribute) => attribute !== buffer);
    const type = this.types.text(/^typeof\(([\w.]+)\)$/.exec(element)?.[1] ?? "System.Byte", noGenerics);
    return `${this.annotations({ ...field, attributes })}${field.visibility} fixed ${type} ${name}[${length}]`;
  }

  protected result({ ref, type, kind, readonly }: ApiMember, generics: Generics): string {
    const text = this.types.text(type, generics);
    if (kind === "field" && readonly) return ref ? `readonly ${ref} ${text}` : `readonly ${text}`;
    return ref ? `${ref} ${text}` : text;
  }

  protected accessor(property: ApiMember, accessor: Accessor | undefined, keyword: string): string {
    if (!accessor) return "";
    const visibility = accessor.visibility === property.visibility ? "" : `${accessor.visibility} `;
    return `${this.annotations(accessor)}${visibility}${accessor.init ? "init" : keyword}; `;
  }

  protected parameters({ parameters, varargs }: ApiMember, generics: Generics): string {
    const text = parameters?.map((parameter) => this.parameter(parameter, generics)).join(", ") ?? "";
    return varargs ? `${text}${text && ", "}__arglist` : text;
  }

  protected parameter(parameter: Parameter, generics: Generics): string {
    let text = this.attributes(parameter.attributes);
    if (parameter.optional && parameter.default === undefined) text += "[Optional] ";
    if (parameter.this) text += "this ";
    if (parameter.params) text += "params ";
    else if (parameter.scoped) text += "scoped ";
    if (parameter.ref) text += `${parameter.ref} `;
    text += this.types.text(parameter.type, generics);
    if (parameter.name) text += ` ${identifier(parameter.name)}`;
    if (parameter.default === undefined) return text;
    return `${text} = ${this.constant(parameter.default, parameter.type, generics, parameter.defaultName)}`;
  }

  protected constant(value: Constant, declared: TypeRef, generics: Generics, enumMember?: string): string {
    const type = declared.startsWith(nullableStruct) ? declared.slice(nullableStruct.length, -1) : declared;
    const isValueType = !"?!~".includes(type.charAt(type.length - 1));
    if (value === "null") return type === declared && (isValueType || /^`+\d+.?$/.test(type)) ? "default" : value;
    if (!isValueType || builtInValue.test(type) || !/^-?\d+$/.test(value)) return value;
    const name = this.types.text(type, generics);
    if (!enumMember) return value.startsWith("-") ? `(${name})(${value})` : `(${name})${value}`;
    return `${name}.${enumMember}${this.style.notes ? ` /* ${value} */` : ""}`;
  }

  protected typeParameter({ attributes, variance, name }: TypeParameter): string {
    return this.attributes(attributes) + (variance ? `${variance} ${name}` : name);
  }

  protected constraints(parameters: readonly TypeParameter[] | undefined, generics: Generics): string {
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

  private primaryConstraint(constraint: NonNullable<TypeParameter["constraint"]>): string {
    const isClass = constraint === "class" || constraint === "class?" || constraint === "class~";
    return isClass ? `class${this.types.mark(classConstraints[constraint])}` : constraint;
  }

  protected annotations(target: ApiType | ApiMember | Accessor): string {
    return this.style.attributes ? annotationsText(this.types, target) : "";
  }

  protected attributes(attributes: readonly Attribute[] | undefined, target?: string): string {
    return attributes && this.style.attributes ? attributesText(this.types, attributes, target) : "";
  }
}

function typeKeywords(type: ApiType): string {
  const modifiers = (["static", "abstract", "sealed", "readonly", "ref", "record"] as const).filter((it) => type[it]);
  return [...modifiers, ...(type.record && type.kind === "class" ? [] : [type.kind])].join(" ");
}

/** What consumers depend on, though the lines of the members do not show it. */
function typeNotes(type: ApiType): string {
  const { hiddenAbstract, hiddenFields, holdsReferences } = type;
  const fields = fieldOrder(type);
  const notes = [];
  if (hiddenAbstract) notes.push("has non-public abstract members");
  if (hiddenFields) notes.push("has non-public fields");
  if (holdsReferences) notes.push("holds references");
  if (fields.length > 1) notes.push(`laid out as ${fields.join(", ")}`);
  return notes.length > 0 ? ` // ${notes.join(", ")}` : "";
}

/** Each is followed by a space. */
function memberModifiers(type: ApiType, member: ApiMember): string {
  let text = member.implements ? "" : `${member.visibility} `;
  if (member.value !== undefined) return `${text}const `;
  if (member.static) text += "static ";
  text += type.kind === "interface" ? interfaceInheritance(member) : classInheritance(member);
  if (member.required) text += "required ";
  if (member.volatile) text += "volatile ";
  return member.readonly && member.kind !== "field" ? `${text}readonly ` : text;
}

function classInheritance({ abstract, virtual, override }: ApiMember): string {
  if (override) return abstract ? "abstract override " : virtual ? "override " : "sealed override ";
  return abstract ? "abstract " : virtual ? "virtual " : "";
}

/** An instance member without a body is the usual case, and needs no word. One with a body is `virtual`. */
function interfaceInheritance(member: ApiMember): string {
  if (member.abstract) return member.static || member.implements ? "abstract " : "";
  if (member.virtual) return "virtual ";
  return member.static || member.implements ? "" : "sealed ";
}
