/** Writes types as C# does. */
import type { TypeParameter, TypeRef } from "../model/api.js";
import { withTypeArguments } from "../model/ids.js";
import type { NamedType, Nullability, TypeNode } from "../model/type-node.js";
import { parseType } from "../model/type-ref.js";

// prettier-ignore
const keywords = new Map(Object.entries({
  Void: "void", Boolean: "bool", Char: "char", SByte: "sbyte", Byte: "byte", Int16: "short", UInt16: "ushort",
  Int32: "int", UInt32: "uint", Int64: "long", UInt64: "ulong", Single: "float", Double: "double", Decimal: "decimal",
  String: "string", Object: "object", IntPtr: "nint", UIntPtr: "nuint",
}).map(([name, keyword]) => [`System.${name}`, keyword]));

const angleBrackets = { open: "<", separator: ", ", close: ">" };
const itemsBeforeRest = 7;
const hasTypeParameter = /(?:^|[<,:])`/;

/** The kinds of reference type that a text holds, as bits. */
export const Seen = { oblivious: 1, annotated: 2 } as const;

/** The type parameters in reach. */
export interface Generics {
  type: readonly TypeParameter[] | undefined;
  method: readonly TypeParameter[] | undefined;
}

export const noGenerics: Generics = { type: undefined, method: undefined };

export interface TypeStyle {
  namespaces: boolean;
  /** Each oblivious type ends in `~`. */
  marksOblivious: boolean;
}

export class TypeWriter {
  /** Gathers `Seen` bits of all that is written, until the caller clears it. */
  seen = 0;
  /** A type with type parameters in it reads differently from place to place, so only its parse is kept. */
  private readonly known = new Map<TypeRef, { text: string; seen: number; node: TypeNode | undefined }>();

  constructor(protected readonly style: TypeStyle) {}

  text(type: TypeRef, generics: Generics): string {
    const known = this.known.get(type) ?? this.learn(type);
    this.seen |= known.seen;
    return known.node ? this.node(known.node, generics) : known.text;
  }

  private learn(type: TypeRef) {
    const node = parseType(type);
    const seenBefore = this.seen;
    this.seen = 0;
    const isOpen = hasTypeParameter.test(type);
    const known = { text: isOpen ? "" : this.node(node, noGenerics), seen: this.seen, node: isOpen ? node : undefined };
    this.seen = seenBefore;
    this.known.set(type, known);
    return known;
  }

  /** An `ApiType.name`, with the texts of its type arguments. */
  name(name: string, typeArguments: readonly string[] = []): string {
    const shown = this.style.namespaces ? name : withoutNamespace(name);
    return withTypeArguments(shown, typeArguments, angleBrackets);
  }

  mark(nullability: Nullability | undefined): string {
    if (!nullability) return "";
    this.seen |= nullability === "oblivious" ? Seen.oblivious : Seen.annotated;
    if (nullability === "nullable") return "?";
    return nullability === "oblivious" && this.style.marksOblivious ? "~" : "";
  }

  /** The name of a type parameter or of a tuple's element. */
  protected variable(name: string): string {
    return name;
  }

  protected node(node: TypeNode, generics: Generics): string {
    switch (node.kind) {
      case "named":
        return this.named(node, generics) + this.mark(node.nullability);
      case "parameter":
        return (
          this.variable(generics[node.owner]?.[node.index]?.name ?? `T${node.index}`) + this.mark(node.nullability)
        );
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
      return this.node(element, generics) + brackets + this.mark(nullability);
    }
    if (nullability === "nullable") return this.array(element, brackets, generics) + this.mark(nullability);
    return this.array(element, brackets + this.mark(nullability), generics);
  }

  private named(node: NamedType, generics: Generics): string {
    const first = node.arguments[0];
    if (!first) return keywords.get(node.name) ?? this.name(node.name);
    if (node.name === "System.Nullable`1") return `${this.node(first, generics)}?`;
    const elements = node.name.startsWith("System.ValueTuple`") ? tupleElements(node) : undefined;
    if (elements && elements.length > 1) {
      return `(${elements.map(({ type, name }) => this.node(type, generics) + (name ? ` ${this.variable(name)}` : "")).join(", ")})`;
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
