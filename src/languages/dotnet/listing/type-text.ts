/** Writes types as C# does. */
import type { TypeParameter, TypeRef } from "../api.js";
import { nestingLevels } from "../api/ids.js";
import type { NamedType, Nullability, TypeNode } from "../api/type-node.js";
import { parseType } from "../api/type-ref.js";

/** Follows each oblivious reference type, until `resolveMarks` decides how a line shows them. */
const obliviousMark = "\u0001";
/** Follows each reference type that is annotated. */
const annotatedMark = "\u0002";

// prettier-ignore
const keywords = new Map(Object.entries({
  Void: "void", Boolean: "bool", Char: "char", SByte: "sbyte", Byte: "byte", Int16: "short", UInt16: "ushort",
  Int32: "int", UInt32: "uint", Int64: "long", UInt64: "ulong", Single: "float", Double: "double", Decimal: "decimal",
  String: "string", Object: "object", IntPtr: "nint", UIntPtr: "nuint",
}).map(([name, keyword]) => [`System.${name}`, keyword]));

const marks = { nullable: `?${annotatedMark}`, "not-null": annotatedMark, oblivious: obliviousMark };
const itemsBeforeRest = 7;

/** The type parameters in reach. */
export interface Generics {
  type?: readonly TypeParameter[] | undefined;
  method?: readonly TypeParameter[] | undefined;
}

export function nullabilityMark(nullability: Nullability | undefined): string {
  return nullability ? marks[nullability] : "";
}

/** A line that is oblivious throughout starts with `~`. In a mixed one each oblivious type ends with it. */
export function resolveMarks(line: string): string {
  if (!line.includes(obliviousMark)) return line.replaceAll(annotatedMark, "");
  if (!line.includes(annotatedMark)) return `~${line.replaceAll(obliviousMark, "")}`;
  return line.replaceAll(annotatedMark, "").replaceAll(obliviousMark, "~");
}

export function dropMarks(text: string): string {
  return text.replaceAll(annotatedMark, "").replaceAll(obliviousMark, "");
}

/** Its texts hold marks, for `resolveMarks` or `dropMarks`. */
export class TypeWriter {
  private readonly known = new Map<TypeRef, string>();

  /** `qualified` keeps namespaces. */
  constructor(readonly qualified: boolean) {}

  text(type: TypeRef, generics: Generics): string {
    // Only outside generic declarations does a type read the same everywhere.
    if ((generics.type || generics.method) && type.includes("`")) return this.node(parseType(type), generics);
    let text = this.known.get(type);
    if (text === undefined) this.known.set(type, (text = this.node(parseType(type), generics)));
    return text;
  }

  /** An `ApiType.name`, with the texts of its type arguments. */
  name(name: string, typeArguments: readonly string[] = []): string {
    const shown = this.qualified ? name : withoutNamespace(name);
    if (typeArguments.length === 0 && !shown.includes("+")) return shown;
    return nestingLevels(shown, typeArguments)
      .map((level) => (level.arguments.length > 0 ? `${level.name}<${level.arguments.join(", ")}>` : level.name))
      .join(".");
  }

  private node(node: TypeNode, generics: Generics): string {
    switch (node.kind) {
      case "named":
        return this.named(node, generics) + nullabilityMark(node.nullability);
      case "parameter":
        return (generics[node.owner]?.[node.index]?.name ?? `T${node.index}`) + nullabilityMark(node.nullability);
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
  private array(array: TypeNode & { kind: "array" }, outer: string, generics: Generics): string {
    const { element, rank, nullability } = array;
    const brackets = `${outer}[${rank === 1 ? "*" : ",".repeat(Math.max(rank - 1, 0))}]`;
    if (element.kind !== "array" || element.nullability === "nullable") {
      return this.node(element, generics) + brackets + nullabilityMark(nullability);
    }
    if (nullability === "nullable") return this.array(element, brackets, generics) + nullabilityMark(nullability);
    return this.array(element, brackets + nullabilityMark(nullability), generics);
  }

  private named(node: NamedType, generics: Generics): string {
    const [first] = node.arguments;
    if (!first) return keywords.get(node.name) ?? this.name(node.name);
    if (node.name === "System.Nullable`1") return `${this.node(first, generics)}?`;
    const elements = tupleElements(node);
    if (elements.length > 1) {
      return `(${elements.map(({ type, name }) => this.node(type, generics) + (name ? ` ${name}` : "")).join(", ")})`;
    }
    const typeArguments = node.arguments.map((argument) => this.node(argument, generics));
    return this.name(node.name, typeArguments);
  }
}

/** None where the type is no tuple. */
function tupleElements(node: TypeNode): { type: TypeNode; name: string | undefined }[] {
  if (node.kind !== "named" || !node.name.startsWith("System.ValueTuple`")) return [];
  const elements = node.arguments.map((type, index) => ({ type, name: node.elementNames?.[index] }));
  const rest = node.arguments[itemsBeforeRest];
  if (!rest) return elements;
  const more = tupleElements(rest);
  return more.length > 0 ? [...elements.slice(0, itemsBeforeRest), ...more] : [];
}

function withoutNamespace(name: string): string {
  const nesting = name.indexOf("+");
  return name.slice(name.lastIndexOf(".", nesting < 0 ? name.length : nesting) + 1);
}
