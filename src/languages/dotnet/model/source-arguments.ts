/** An attribute's argument for reference source is C# in which names, which may hold any character, are set apart. */
import type { TypeRef } from "./api.js";

// A string literal never holds this character.
const delimiter = "\0";

export function embedType(type: TypeRef): string {
  return embed("type", type);
}

export function embedMember(name: string): string {
  return embed("name", name);
}

function embed(kind: "type" | "name", text: string): string {
  return delimiter + kind + text.replaceAll(delimiter, "\ufffd") + delimiter;
}

export function spellArgument(text: string, spell: Record<"type" | "name", (name: string) => string>): string {
  const parts = text.split(delimiter);
  return parts
    .map((part, index) => (index % 2 ? spell[part.slice(0, 4) as "type" | "name"](part.slice(4)) : part))
    .join("");
}

/** A literal whose C# type is the built-in type `type`, which may be wider or narrower than the bare digits say. */
export function typedLiteral(value: string, type: string): string {
  const isNumber = /^-?\d/.test(value);
  const suffix = suffixes.get(type);
  if (isNumber && suffix) return value + suffix;
  const keyword = isNumber && casts.get(type);
  return keyword ? `(${keyword})${value}` : value;
}

const bySystemName = (entries: Record<string, string>) =>
  new Map(Object.entries(entries).map(([name, text]) => [`System.${name}`, text]));
const suffixes = bySystemName({ UInt32: "U", Int64: "L", UInt64: "UL", Single: "F", Double: "D", Decimal: "M" });
const casts = bySystemName({ SByte: "sbyte", Byte: "byte", Int16: "short", UInt16: "ushort" });
