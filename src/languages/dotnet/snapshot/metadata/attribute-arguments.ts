/** Decodes the arguments of a custom attribute (ECMA-335 II.23.3) into C# text. */
import { compareText } from "../../../../support/text.js";
import { embedMember, embedType, typedLiteral } from "../../model/source-arguments.js";
import { quoted } from "../../model/string-literal.js";
import type { TypeNode } from "../../model/type-node.js";
import { formatType } from "../../model/type-ref.js";
import type { Cursor } from "./cursor.js";
import { DamagedFileError } from "./errors.js";
import { Element, primitiveNames } from "./flags.js";
import { readPrimitive } from "./literals.js";

/** What the bytes alone do not tell. */
export interface ArgumentTypes {
  /** The name of an enum's underlying type, if the enum can be found. `assembly` is given where the bytes name one. */
  underlyingType(name: string, assembly: string | undefined): string | undefined;
  isHidden(name: string): boolean;
  /** Write what compiles to the same bytes, rather than what reads well. */
  forSource: boolean;
}

type Shape = { code: number; element?: Shape; enumName?: string; assembly?: string };

const Code = { type: 0x50, boxed: 0x51, enum: 0x55 } as const;
const codesByName = new Map([...primitiveNames].map(([code, name]) => [name, code]));
codesByName.set("System.Type", Code.type).set("System.Object", Code.boxed);
const enumGuesses = [Element.int32, Element.int8 + 1, Element.int64, Element.int16];
const deepestValue = 8;

/** The size of an enum from a missing assembly is found by trying which one makes the bytes come out even. */
export function readArguments(value: Cursor, parameters: readonly TypeNode[], types: ArgumentTypes): string[] {
  if (value.done) return [];
  const start = value.at;
  for (const guess of enumGuesses) {
    value.at = start;
    try {
      const texts = new (types.forSource ? SourceArgumentReader : ArgumentReader)(value, types, guess).all(parameters);
      if (value.done) return texts;
    } catch (error) {
      if (!(error instanceof DamagedFileError)) throw error;
    }
  }
  value.at = start;
  return [`/* bytes ${value.text(undefined, "hex")} */`];
}

/** A string as attributes store it; undefined for null. */
export function readText(cursor: Cursor): string | undefined {
  if (cursor.peek() !== 0xff) return cursor.text(cursor.compressed());
  cursor.skip(1);
  return undefined;
}

/** An array as attributes store it; empty for null. */
export function readList<Item>(cursor: Cursor, readItem: () => Item): Item[] {
  const count = cursor.uint32();
  const items: Item[] = [];
  while (count !== 0xffffffff && items.length < count) items.push(readItem());
  return items;
}

class ArgumentReader {
  constructor(
    protected readonly cursor: Cursor,
    private readonly types: ArgumentTypes,
    private readonly enumGuess: number,
  ) {}

  all(parameters: readonly TypeNode[]): string[] {
    this.cursor.skip(2);
    const positional = parameters.map((type) => this.value(shapeOf(type), 0));
    const named: string[] = [];
    for (let left = this.cursor.uint16(); left > 0; left--) {
      this.cursor.skip(1);
      const shape = this.shape();
      named.push(`${this.memberName(readText(this.cursor) ?? "")} = ${this.value(shape, 0)}`);
    }
    return [...positional, ...named.sort(compareText)];
  }

  protected memberName(name: string): string {
    return name;
  }

  protected shape(isElement = false): Shape {
    const code = this.cursor.byte();
    if (code === Element.vector && !isElement) return { code, element: this.shape(true) };
    if (code !== Code.enum) return { code };
    const qualified = readText(this.cursor) ?? "";
    return { code, enumName: withoutAssemblies(qualified), assembly: /, ([^,\]]+)[^\]]*$/.exec(qualified)?.[1] };
  }

  protected value({ code, element, enumName, assembly }: Shape, depth: number): string {
    const { cursor } = this;
    if (depth > deepestValue) cursor.fail("an attribute's arguments are nested too deeply");
    if (element) return `[${readList(cursor, () => this.value(element, depth + 1)).join(", ")}]`;
    if (enumName !== undefined) {
      const underlying = codesByName.get(this.types.underlyingType(enumName, assembly) ?? "") ?? this.enumGuess;
      const number = readPrimitive(cursor, underlying);
      return `(${this.shown(enumName)})${number.startsWith("-") ? `(${number})` : number}`;
    }
    if (code === Code.boxed) return this.value(this.shape(), depth + 1);
    if (code !== Element.string && code !== Code.type) return readPrimitive(cursor, code);
    const text = readText(cursor);
    if (text === undefined) return "null";
    return code === Element.string ? quoted(text) : `typeof(${this.shown(withoutAssemblies(text))})`;
  }

  /** Renaming a hidden type is a refactoring, so its name must not show. */
  protected shown(name: string): string {
    return name.replace(/[^[\],]+/g, (part) => (this.types.isHidden(part) ? "internal" : part.replaceAll("+", ".")));
  }
}

class SourceArgumentReader extends ArgumentReader {
  protected override memberName = embedMember;

  protected override value(shape: Shape, depth: number): string {
    const text = super.value(shape, depth);
    if (shape.code === Code.boxed) return text;
    if (shape.element) return `new ${this.typeOf(shape.element)}[] {${text === "[]" ? "" : ` ${text.slice(1, -1)}`} }`;
    // An attribute may have several constructors that take null.
    return text === "null" ? `(${this.typeOf(shape)})null` : typedLiteral(text, primitiveNames.get(shape.code) ?? "");
  }

  private typeOf({ code, enumName }: Shape): string {
    const builtIn = code === Code.type ? "System.Type" : (primitiveNames.get(code) ?? "System.Object");
    return this.shown(enumName ?? builtIn);
  }

  /** From the notation of reflection: ``List`1[Item[,]]``. */
  protected override shown(name: string): string {
    const parts = name.replace(/\[,*\]|[[\],*]|[^[\],*]+/g, (part) => {
      if (/^\[,*\]$/.test(part)) return `[${part.length > 2 ? part.length - 1 : 0}]`;
      return (
        { "[": "<", "]": ">", ",": ",", "*": "*" }[part] ?? formatType({ kind: "named", name: part, arguments: [] })
      );
    });
    return embedType(parts);
  }
}

function shapeOf(type: TypeNode): Shape {
  if (type.kind === "array") return { code: Element.vector, element: shapeOf(type.element) };
  if (type.kind !== "named") return { code: 0 };
  const code = codesByName.get(type.name);
  return code === undefined ? { code: Code.enum, enumName: type.name } : { code };
}

/** Drops each `, Assembly, Version=...`. The commas between type arguments have no space after them. */
function withoutAssemblies(name: string): string {
  return name
    .replace(/, [^\]]*/g, "")
    .replace(/\[\[|\],\[|\]\]/g, (mark) => (mark.length === 3 ? "," : mark.charAt(0)));
}
