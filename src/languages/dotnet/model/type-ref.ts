/**
 * The text form of a type. A backslash escapes punctuation in names.
 *
 *     Name  Name<T,U>  Name<first:T,second:U>    named, generic, with tuple names
 *     `0  ``0                                    a parameter of the type, of the method
 *     T[0]  T[2]  T*                             array, array of rank 2, pointer
 *     T?  T!  T~                                 nullable, not null, oblivious
 *     (convention)<T,Return>  T&(out)            function pointer, and a by-reference type in one
 *     T^(Name)  T%(Name)                         required and optional modifier
 */
import { BreakwaterError } from "../../../support/errors.js";
import type { RefKind, TypeRef } from "./api.js";
import {
  mapChildren,
  nullabilityOf,
  withNullability,
  type NamedType,
  type Nullability,
  type TypeNode,
} from "./type-node.js";

const marks = { nullable: "?", "not-null": "!", oblivious: "~" } as const;
const nullabilities = new Map(Object.entries(marks).map(([word, mark]) => [String(mark), word as Nullability]));
const punctuation = /[\\<>,:[\]*?!~()&^%]|^`/g;
const hasPunctuation = new RegExp(punctuation.source);
const nameAtCursor = /[^\\<>,:[\]*?!~()&^%]*(?:\\[^][^\\<>,:[\]*?!~()&^%]*)*/y;

export function formatType(node: TypeNode): TypeRef {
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

function markOf(nullability: Nullability | undefined): string {
  return nullability ? marks[nullability] : "";
}

function escapeName(name: string): string {
  return hasPunctuation.test(name) ? name.replace(punctuation, "\\$&") : name;
}

function formatArguments(types: readonly TypeNode[], names?: readonly string[]): string {
  if (types.length === 0) return "";
  const texts = types.map(formatType);
  const named = names
    ? texts.map((text, index) => (names[index] ? `${escapeName(names[index])}:${text}` : text))
    : texts;
  return `<${named.join(",")}>`;
}

export function parseType(type: TypeRef): TypeNode {
  return new TypeParser(type).type();
}

class TypeParser {
  private at = 0;

  constructor(private readonly text: string) {}

  type(): TypeNode {
    let node = this.core();
    for (let next = this.suffixed(node); next; next = this.suffixed(node)) node = next;
    return node;
  }

  private core(): TypeNode {
    if (this.take("(")) return { kind: "function", convention: this.nameBefore(")"), types: this.arguments(undefined) };
    if (this.take("`")) {
      const owner = this.take("`") ? "method" : "type";
      return { kind: "parameter", owner, index: Number(this.name()), nullability: this.nullability() };
    }
    const name = this.name();
    const names = name.startsWith("System.ValueTuple`") ? [] : undefined;
    const node: NamedType = { kind: "named", name, arguments: this.arguments(names), nullability: this.nullability() };
    if (names?.some(Boolean)) node.elementNames = names;
    return node;
  }

  private suffixed(element: TypeNode): TypeNode | undefined {
    switch (this.text.charAt(this.at++)) {
      case "[":
        return { kind: "array", element, rank: Number(this.nameBefore("]")), nullability: this.nullability() };
      case "*":
        return { kind: "pointer", element };
      case "&":
        return { kind: "ref", element, ref: this.nameInParentheses() as RefKind };
      case "^":
        return { kind: "modified", element, modifier: this.nameInParentheses(), required: true };
      case "%":
        return { kind: "modified", element, modifier: this.nameInParentheses(), required: false };
      default:
        this.at--;
        return undefined;
    }
  }

  private nullability(): Nullability | undefined {
    const nullability = nullabilities.get(this.text.charAt(this.at));
    if (nullability) this.at++;
    return nullability;
  }

  /** A tuple's element names go into `names`. */
  private arguments(names: string[] | undefined): TypeNode[] {
    const types: TypeNode[] = [];
    if (!this.take("<")) return types;
    do {
      names?.push(this.elementName());
      types.push(this.type());
    } while (this.take(","));
    this.expect(">");
    return types;
  }

  private elementName(): string {
    const start = this.at;
    const name = this.name();
    if (this.take(":")) return name;
    this.at = start;
    return "";
  }

  name(): string {
    nameAtCursor.lastIndex = this.at;
    nameAtCursor.test(this.text);
    const name = this.text.slice(this.at, (this.at = nameAtCursor.lastIndex));
    return name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name;
  }

  private nameInParentheses(): string {
    this.expect("(");
    return this.nameBefore(")");
  }

  private nameBefore(end: string): string {
    const name = this.name();
    this.expect(end);
    return name;
  }

  private take(sign: string): boolean {
    if (this.text.charAt(this.at) !== sign) return false;
    this.at++;
    return true;
  }

  private expect(token: string): void {
    if (this.take(token)) return;
    throw new BreakwaterError(`A snapshot contains the malformed type "${this.text}". Take the snapshot again.`);
  }
}

/** The `name` of a named type's definition. */
export function definitionName(type: TypeRef): string {
  return new TypeParser(type).name();
}

/** The `name` of the type's definition, and its type arguments. For a base, an interface or a constraint. */
export function splitType(type: TypeRef): { name: string; arguments: TypeRef[] } {
  const node = parseType(type);
  if (node.kind !== "named") return { name: type, arguments: [] };
  return { name: node.name, arguments: node.arguments.map(formatType) };
}

/** The type as the runtime sees it: without nullability, tuple names and `dynamic`. */
export function eraseType(type: TypeRef): TypeRef {
  return formatType(erase(parseType(type)));
}

function erase(node: TypeNode): TypeNode {
  if (node.kind !== "named") return mapChildren(withNullability(node, undefined), erase);
  const name = node.name === "dynamic" ? "System.Object" : node.name;
  return { kind: "named", name, arguments: node.arguments.map(erase) };
}

/** Puts `typeArguments` in the place of the type's parameters. Those of a method stay. */
export function substituteType(type: TypeRef, typeArguments: readonly TypeRef[]): TypeRef {
  if (typeArguments.length === 0 || !type.includes("`")) return type;
  const substitute = (node: TypeNode): TypeNode => {
    if (node.kind !== "parameter" || node.owner !== "type") return mapChildren(node, substitute);
    const text = typeArguments[node.index];
    if (text === undefined) return node;
    const argument = parseType(text);
    // `T?` makes a reference type nullable, and leaves a value type as it is.
    return node.nullability === "nullable" && nullabilityOf(argument)
      ? withNullability(argument, "nullable")
      : argument;
  };
  return formatType(substitute(parseType(type)));
}
