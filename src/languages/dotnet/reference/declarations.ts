/** The listing's declarations, changed where source must differ so that it compiles. */
import { DeclarationWriter } from "../listing/declarations.js";
import { simpleName } from "../listing/names.js";
import { type Generics, noGenerics } from "../listing/type-text.js";
import type { Annotated, ApiMember, ApiType, Attribute, Parameter, TypeParameter, TypeRef } from "../model/api.js";
import { erased } from "../model/signatures.js";
import { embedType, spellArgument, typedLiteral } from "../model/source-arguments.js";
import { quoted } from "../model/string-literal.js";
import { definitionName } from "../model/type-ref.js";
import { type NameScope, SourceTypeWriter, spell, Unwritable } from "./spelling.js";

export interface DeclarationScope extends NameScope {
  /** Undefined for another assembly's type. */
  kindOf(name: string): ApiType["kind"] | undefined;
  /** An internal type to name in the place of one that the source lacks, such as a converter. */
  standInFor(type: TypeRef): TypeRef;
  /** False where the arguments need a member of the assembly's own attribute that is not in its API. */
  acceptsArguments(name: string, texts: readonly string[]): boolean;
  attributeLeftOut(name: string, cause: string): void;
  /** Attribute arguments are as the listing has them, which is not always C#. */
  isFromSnapshot: boolean;
}

/** Ends each attribute that stands on a line of its own. */
const lineEnd = "\n";
const interop = "System.Runtime.InteropServices";
const compilerServices = "System.Runtime.CompilerServices";
/** F# puts these on other members than their own usage allows. */
const allowedOnlyOn = new Map([
  ["Microsoft.FSharp.Core.CLIEventAttribute", "property"],
  ["Microsoft.FSharp.Core.CompilationArgumentCountsAttribute", "method"],
]);
const literal = String.raw`(\([A-Z][\w.]*\))?\(?-?\d+\)?|true|false|null|"([^"\\\n]|\\.)*"|typeof\([A-Z][\w.]*\)`;
const plainArgument = new RegExp(String.raw`^(\w+ = )?((${literal})|\[((${literal})(, |(?=\])))*\])$`);

export class SourceWriter extends DeclarationWriter {
  constructor(
    private readonly scope: DeclarationScope,
    marksOblivious: boolean,
  ) {
    const style = { namespaces: true, standalone: false, attributes: true, notes: false, marksOblivious };
    super(style, new SourceTypeWriter(scope, marksOblivious));
  }

  header(type: ApiType): string {
    // A nested type repeats the type parameters around it, but not their constraints.
    const outer = (type.typeParameters?.length ?? 0) - Number(/`(\d+)$/.exec(type.name)?.[1] ?? 0);
    const typeParameters = type.typeParameters?.map((each, index) => (index < outer ? { name: each.name } : each));
    return this.type({ ...type, typeParameters });
  }

  /** The declaration and its body. `initializer` follows a constructor's parameters. */
  definition(type: ApiType, member: ApiMember, initializer = ""): string {
    if (type.kind === "enum") return `${this.member(type, member)},`;
    const text = this.member(type, member);
    if (member.kind === "property") return member.abstract ? text : withAccessorBodies(text);
    if (member.kind === "field" || member.abstract) return `${text};`;
    if (member.kind === "event") return `${text} { add { } remove { } }`;
    return `${text}${initializer} => throw null;`;
  }

  /** `extension<T>(Receiver name) where ...`. */
  blockHeader(receiver: Parameter, typeParameters: TypeParameter[]): string {
    const generics = { type: typeParameters, method: undefined };
    const list = typeParameters.map((parameter) => this.typeParameter(parameter)).join(", ");
    return `extension${list && `<${list}>`}(${this.parameter(receiver, generics)})${this.constraints(typeParameters, generics)}`;
  }

  /** Arguments that pick one constructor. */
  argumentsFor(parameters: readonly Parameter[], type: ApiType): string {
    const texts = parameters.map(({ type: ref, ref: kind }) => {
      const text = this.types.text(erased(ref), { type: type.typeParameters, method: undefined });
      if (kind === "out") return `out ${text} _`;
      return kind === "ref" ? `ref (new ${text.replace(/(\[[,\]]*)*$/, "[1]$&")})[0]` : `default(${text})`;
    });
    return texts.join(", ");
  }

  assemblyAttributes(annotated: Annotated): string[] {
    return this.allAttributes(annotated).flatMap((attribute) => this.attribute(attribute, "assembly: "));
  }

  protected override typeKeywords(type: ApiType): string {
    return (usesPointers(type) ? "unsafe " : "") + super.typeKeywords(type);
  }

  protected override typeName(type: ApiType, parameters: string[] = []): string {
    const arity = Number(/`(\d+)$/.exec(type.name)?.[1] ?? 0);
    const own = parameters.slice(parameters.length - arity);
    return spell(simpleName(type)) + (arity > 0 ? `<${own.join(", ")}>` : "");
  }

  protected override memberName(type: ApiType, member: ApiMember): string {
    if (member.kind === "constructor") return spell(simpleName(type));
    if (member.kind === "property" && member.parameters) return "this";
    return member.operator ? super.memberName(type, member) : spell(member.name);
  }

  protected override fixedBuffer(field: ApiMember, name: string, buffer: Attribute): string {
    const [element = "", length = ""] = buffer.arguments ?? [];
    const plain = [spellArgument(element, { name: String, type: String }), String(parseInt(length))];
    const attributes = field.attributes?.filter((attribute) => attribute !== buffer);
    return super.fixedBuffer({ ...field, attributes }, name, { ...buffer, arguments: plain });
  }

  protected override modifiers(type: ApiType, member: ApiMember): string {
    const text = super.modifiers(type, member);
    return type.kind === "interface" && !member.operator ? text.replace(/^public /, "") : text;
  }

  /** An override or an explicit implementation inherits its constraints, and may only say what `T?` means. */
  protected override methodConstraints(member: ApiMember, generics: Generics): string {
    if (!member.override && !member.implements) return super.methodConstraints(member, generics);
    const { typeParameters = [], parameters = [] } = member;
    const signature = [member.type, ...parameters.map(({ type }) => type)].join();
    const clauses = typeParameters.map((parameter, index) => {
      const isReference = this.isReference(parameter, typeParameters);
      return signature.includes(`\`\`${index}?`)
        ? ` where ${spell(parameter.name)} : ${isReference ? "class" : "default"}`
        : "";
    });
    return clauses.join("");
  }

  private isReference({ constraint, types = [] }: TypeParameter, all: TypeParameter[], depth = 0): boolean {
    const isClass = (type: TypeRef) => {
      const other = /^``(\d+)/.exec(type)?.[1];
      const parameter = other === undefined ? undefined : all[Number(other)];
      if (parameter)
        return depth < all.length && this.isReference({ name: "", types: parameter.types }, all, depth + 1);
      const name = definitionName(type);
      const kind = this.scope.kindOf(name);
      return kind ? kind === "class" : !/^`|(^|[.+])I[A-Z][^.+]*$|^System\.(Enum|ValueType)$/.test(name);
    };
    return constraint?.startsWith("class") === true || types.some(isClass);
  }

  protected override parameters(member: ApiMember, generics: Generics): string {
    const { parameters = [] } = member;
    const lastRequired = parameters.findLastIndex(({ optional, params }) => !optional && !params);
    const lastUnwritten = parameters.findLastIndex((parameter) => parameter.optional && !hasWritableDefault(parameter));
    const shown = parameters.map((parameter, index) =>
      parameter.optional && index <= Math.max(lastRequired, lastUnwritten)
        ? withDefaultAsAttribute(parameter)
        : parameter,
    );
    return super.parameters({ ...member, parameters: shown }, generics);
  }

  protected override parameter(parameter: Parameter, generics: Generics): string {
    // The caller has made sure of the name. The listing escapes only the reserved words.
    const name = parameter.name.startsWith("__") ? `@${parameter.name}` : parameter.name;
    return super.parameter({ ...parameter, name }, generics);
  }

  protected override constant(value: string, declared: TypeRef, generics: Generics, enumMember?: string): string {
    const type = erased(declared).replace(/^System\.Nullable`1<(.*)>$/, "$1");
    if (/^System\.(Single|Double|Decimal)$/.test(type)) return typedLiteral(value, type);
    if (/^System\.U?IntPtr$/.test(type) && value !== "null")
      return `(${type === "System.IntPtr" ? "nint" : "nuint"})(${value})`;
    const name = enumMember && /^\w+$/.test(enumMember) ? spell(enumMember) : undefined;
    return super.constant(value, declared, generics, name);
  }

  protected override typeParameter(parameter: TypeParameter): string {
    return super.typeParameter({ ...parameter, name: spell(parameter.name) });
  }

  protected override constraints(parameters: readonly TypeParameter[] | undefined, generics: Generics): string {
    const shown = parameters?.map((parameter) => {
      // `notnull` is an annotation too, and a class must come before any interface.
      if (parameter.constraint === "notnull") this.types.mark("not-null");
      const isClass = (type: TypeRef) =>
        !type.startsWith("`") && (/^System\.Enum\b/.test(type) || this.isReference({ name: "", types: [type] }, []));
      const types = parameter.types?.toSorted((left, right) => Number(isClass(right)) - Number(isClass(left)));
      const isImplied =
        parameter.constraint?.startsWith("class") &&
        types?.some((type) => isClass(type) && !/^System\.Enum\b/.test(type));
      return {
        ...parameter,
        name: spell(parameter.name),
        types,
        constraint: isImplied ? undefined : parameter.constraint,
      };
    });
    return super.constraints(shown, generics);
  }

  protected override annotations(target: Annotated & { kind?: string }): string {
    const end = target.kind ? lineEnd : " ";
    const isAllowed = ({ type }: Attribute) => {
      const only = allowedOnlyOn.get(type) ?? target.kind;
      if (only !== target.kind) this.scope.attributeLeftOut(type, `C# allows it only on a ${only}`);
      return only === target.kind;
    };
    return this.allAttributes(target)
      .filter(isAllowed)
      .flatMap((attribute) => this.attribute(attribute).map((text) => text + end))
      .join("");
  }

  protected override attributes(attributes: readonly Attribute[] = [], target = ""): string {
    const end = target ? lineEnd : " ";
    return attributes.flatMap((attribute) => this.attribute(attribute, target).map((text) => text + end)).join("");
  }

  private allAttributes({ attributes = [], obsolete, experimental }: Annotated): Attribute[] {
    const notices: Attribute[] = [];
    if (obsolete) {
      const { message, error, diagnosticId } = obsolete;
      const values = [message === undefined ? error && "null" : quoted(message), error && "true"];
      const all = [...values, diagnosticId && `DiagnosticId = ${quoted(diagnosticId)}`];
      notices.push({ type: "System.ObsoleteAttribute", arguments: all.flatMap((value) => value || []) });
    }
    if (experimental) {
      notices.push({
        type: "System.Diagnostics.CodeAnalysis.ExperimentalAttribute",
        arguments: [quoted(experimental)],
      });
    }
    return [...notices, ...attributes];
  }

  /** Nothing where it cannot be written. The declaration is still worth having. */
  private attribute({ type, arguments: values = [] }: Attribute, target = ""): string[] {
    const { seen } = this.types;
    try {
      const name = type.endsWith(">") ? this.types.text(type, noGenerics) : this.types.name(type);
      const texts = values.map((value) => this.argument(value));
      if (!this.scope.acceptsArguments(type, texts)) throw new Unwritable("it uses a member that is not public");
      // With a type of the short name beside it, only the long name is unambiguous.
      const short = this.scope.kindOf(type.replace(/Attribute$/, ""))
        ? name
        : name.replace(/(?<=\.[A-Z]\w+)Attribute$/, "");
      return [`[${target}${short}${texts.length > 0 ? `(${texts.join(", ")})` : ""}]`];
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.scope.attributeLeftOut(type, error.message);
      return [];
    } finally {
      this.types.seen = seen;
    }
  }

  private argument(value: string): string {
    const isUnsure = this.scope.isFromSnapshot && !value.includes("\0") && !plainArgument.test(value);
    if (isUnsure || value.startsWith("/*")) throw new Unwritable("its arguments could not be read");
    return spellArgument(value, {
      name: spell,
      type: (type) => this.types.text(this.scope.standInFor(type), noGenerics),
    });
  }
}

function usesPointers({ members, explicitMembers = [], base = "", source }: ApiType): boolean {
  const isPointer = ({ type }: { type: TypeRef }) => /[*(]/.test(type);
  const isBuffer = ({ attributes }: ApiMember) =>
    attributes?.some(({ type }) => type.endsWith(".FixedBufferAttribute"));
  return (
    [{ type: base }, ...(source?.baseConstructor ?? [])].some(isPointer) ||
    [...members, ...explicitMembers].some((it) => isPointer(it) || it.parameters?.some(isPointer) || isBuffer(it))
  );
}

/** The accessors end the text, and each ends with a keyword and a semicolon. */
function withAccessorBodies(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|\b(get|set|init); /g, (match, keyword?: string) =>
    keyword ? `${keyword}${keyword === "get" ? " => throw null;" : " { }"} ` : match,
  );
}

function hasWritableDefault({ default: value, ref, type }: Parameter): boolean {
  const isBoxed = /^(System\.Object|dynamic)\b/.test(type) && value !== "null";
  return value !== undefined && !value.startsWith("new ") && ref !== "ref" && ref !== "out" && !isBoxed;
}

/** As other languages write an optional parameter: before a required one, or with a value that is no C# constant. */
function withDefaultAsAttribute({ default: value, defaultName, optional, ...parameter }: Parameter): Parameter {
  const attributes: Attribute[] = [{ type: `${interop}.OptionalAttribute` }];
  const ticks = value && /^new System\.DateTime\((-?\d+)\)$/.exec(value)?.[1];
  const type = erased(parameter.type).replace(/^System\.Nullable`1<(.*)>$/, "$1");
  if (ticks) attributes.push({ type: `${compilerServices}.DateTimeConstantAttribute`, arguments: [ticks] });
  else if (type === "System.Decimal" && value && value !== "null") attributes.push(decimalConstant(value));
  else if (value !== undefined && (value !== "null" || /[?!~]$|^System\.Nullable/.test(parameter.type))) {
    const isEnum = /^-?\d+$/.test(value) && !/^System\.(Object|S?Byte|U?Int\d+|Single|Double)$|^dynamic$/.test(type);
    const text = isEnum ? `(${embedType(type)})(${value})` : typedLiteral(value, type);
    attributes.push({ type: `${interop}.DefaultParameterValueAttribute`, arguments: [text] });
  }
  return { ...parameter, attributes: [...attributes, ...(parameter.attributes ?? [])] };
}

function decimalConstant(value: string): Attribute {
  const units = BigInt(value.replace(/[-.]/g, ""));
  const words = [64n, 32n, 0n].map((shift) => `${BigInt.asUintN(32, units >> shift)}U`);
  const values = [String(value.split(".")[1]?.length ?? 0), String(Number(value.startsWith("-"))), ...words];
  return { type: `${compilerServices}.DecimalConstantAttribute`, arguments: values };
}
