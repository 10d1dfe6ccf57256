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
import type { RefKind, TypeRef } from "../api.js";
import { mapChildren, nullabilityOf, withNullability, type Nullability, type TypeNode } from "./type-node.js";

const marks = { nullable: "?", "not-null": "!", oblivious: "~" } as const;
const nullabilities: Record<string, Nullability | undefined> = { "?": "nullable", "!": "not-null", "~": "oblivious" };
const punctuation = /[\\<>,:[\]*?!~()&^%]|^`/g;
const nameAtCursor = /(?:[^\\<>,:[\]*?!~()&^%]|\\[^])*/y;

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
  return name.search(punctuation) < 0 ? name : name.replace(punctuation, "\\$&");
}

function formatArguments(types: readonly TypeNode[], names?: readonly string[]): string {
  if (types.length === 0) return "";
  const texts = types.map((type, index) => (names?.[index] ? `${escapeName(names[index])}:` : "") + formatType(type));
  return `<${texts.join(",")}>`;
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
    if (this.take("``")) return { kind: "parameter", owner: "method", index: Number(this.name()) };
    if (this.take("`")) return { kind: "parameter", owner: "type", index: Number(this.name()) };
    if (this.take("(")) return { kind: "function", convention: this.nameBefore(")"), types: this.arguments().types };
    const name = this.name();
    const { types, names } = this.arguments();
    return { kind: "named", name, arguments: types, ...(names.some(Boolean) && { elementNames: names }) };
  }

  private suffixed(element: TypeNode): TypeNode | undefined {
    const nullability = nullabilities[this.text.charAt(this.at)];
    if (nullability && this.take(marks[nullability])) return withNullability(element, nullability);
    if (this.take("[")) return { kind: "array", element, rank: Number(this.nameBefore("]")) };
    if (this.take("*")) return { kind: "pointer", element };
    if (this.take("&(")) return { kind: "ref", element, ref: this.nameBefore(")") as RefKind };
    if (this.take("^(")) return { kind: "modified", element, modifier: this.nameBefore(")"), required: true };
    if (this.take("%(")) return { kind: "modified", element, modifier: this.nameBefore(")"), required: false };
    return undefined;
  }

  private arguments(): { types: TypeNode[]; names: string[] } {
    const types: TypeNode[] = [];
    const names: string[] = [];
    if (this.take("<")) {
      do {
        names.push(this.elementName());
        types.push(this.type());
      } while (this.take(","));
      this.expect(">");
    }
    return { types, names };
  }

  private elementName(): string {
    const start = this.at;
    const name = this.name();
    if (this.take(":")) return name;
    this.at = start;
    return "";
  }

  private name(): string {
    nameAtCursor.lastIndex = this.at;
    const name = nameAtCursor.exec(this.text)?.[0] ?? "";
    this.at += name.length;
    return name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name;
  }

  private nameBefore(end: string): string {
    const name = this.name();
    this.expect(end);
    return name;
  }

  private take(token: string): boolean {
    if (!this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  private expect(token: string): void {
    if (this.take(token)) return;
    throw new BreakwaterError(`A snapshot holds the malformed type "${this.text}". Take the snapshot again.`);
  }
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
