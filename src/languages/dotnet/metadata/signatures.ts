/** Decodes signatures (ECMA-335 II.23.2). Reference types come out oblivious: attributes tell the rest. */
import type { RefKind } from "../api.js";
import type { NamedType, TypeNode } from "../api/type-node.js";
import type { Cursor } from "./cursor.js";
import { Element, primitiveNames } from "./flags.js";
import type { Metadata } from "./metadata.js";
import { typeDefOrRef } from "./schema.js";
import type { TypeNames } from "./type-names.js";

/** The type of a field, parameter or result, less the modifiers that stand for C# keywords. */
export interface Slot {
  readonly type: TypeNode;
  readonly byRef: boolean;
  /** Simple names, such as `IsVolatile`. */
  readonly keywordModifiers: readonly string[];
}

export interface MethodSignature {
  readonly convention: number;
  readonly typeParameterCount: number;
  readonly result: Slot;
  readonly parameters: readonly Slot[];
}

export const varargsConvention = 5;
const genericFlag = 0x10;
const unmanagedConventions = [undefined, "Cdecl", "Stdcall", "Thiscall", "Fastcall"];
const keywordModifier =
  /^System\.Runtime\.(?:CompilerServices\.(IsVolatile|IsExternalInit|RequiresLocationAttribute|CallConv\w+)|InteropServices\.(InAttribute|OutAttribute|UnmanagedType))$/;
const deepestType = 100;
const largestSignature = 10_000;
const noModifiers: readonly string[] = [];

const primitives = new Map<number, NamedType>();
for (const [code, name] of primitiveNames) {
  primitives.set(code, named(name, code === Element.string || code === Element.object));
}

function named(name: string, isReference: boolean, typeArguments: TypeNode[] = []): NamedType {
  return { kind: "named", name, arguments: typeArguments, nullability: isReference ? "oblivious" : undefined };
}

/** Equal signatures give the same object, and so do equal slots of a simple type. */
export class Signatures {
  private readonly methods = new Map<number, MethodSignature>();
  private readonly fields = new Map<number, Slot>();
  private readonly plainSlots = new Map<TypeNode, Slot>();
  private readonly simpleTypes = new Map<number, TypeNode>();
  private readonly tokenTypes = new Map<number, Slot>();
  /** The TypeDefOrRef by which each name was met. */
  readonly tokens = new Map<string, number>();
  private typesLeft = 0;

  constructor(
    private readonly metadata: Metadata,
    private readonly names: TypeNames,
  ) {}

  /** Also reads the signature of a property. */
  method(blob: number): MethodSignature {
    let signature = this.methods.get(blob);
    if (!signature) this.methods.set(blob, (signature = this.readMethod(this.start(blob), 0)));
    return signature;
  }

  field(blob: number): Slot {
    let slot = this.fields.get(blob);
    if (!slot) {
      const cursor = this.start(blob);
      cursor.skip(1);
      this.fields.set(blob, (slot = this.readSlot(cursor, 0)));
    }
    return slot;
  }

  /** The type that a TypeDefOrRef stands for, taken to be a class where the token does not tell. */
  typeOf(token: number): Slot {
    let slot = this.tokenTypes.get(token);
    if (!slot) {
      slot =
        typeDefOrRef.table(token) === "TypeSpec"
          ? this.readSlot(this.start(this.metadata.tables.TypeSpec.signature.at(typeDefOrRef.row(token))), 0)
          : this.plainSlot(this.simpleType(Element.class, token));
      this.tokenTypes.set(token, slot);
    }
    return slot;
  }

  /** The name of a TypeDef or TypeRef. */
  nameOf(token: number): string {
    const table = typeDefOrRef.table(token);
    if (table !== "TypeDef" && table !== "TypeRef") this.metadata.fail("a signature names something that is no type");
    const name = (table === "TypeDef" ? this.names.defined : this.names.referenced).fullName(typeDefOrRef.row(token));
    this.tokens.set(name, token);
    return name;
  }

  private start(blob: number): Cursor {
    this.typesLeft = largestSignature;
    return this.metadata.blob(blob);
  }

  private readMethod(cursor: Cursor, depth: number): MethodSignature {
    const header = cursor.byte();
    const typeParameterCount = header & genericFlag ? cursor.compressed() : 0;
    const count = cursor.count();
    const result = this.readSlot(cursor, depth);
    const parameters: Slot[] = [];
    while (parameters.length < count) parameters.push(this.readSlot(cursor, depth));
    return { convention: header & 0xf, typeParameterCount, result, parameters };
  }

  private readSlot(cursor: Cursor, depth: number): Slot {
    const code = cursor.peek();
    if (code !== Element.byRef && code !== Element.requiredModifier && code !== Element.optionalModifier) {
      return this.plainSlot(this.readType(cursor, depth));
    }
    cursor.skip(1);
    this.spend(cursor, depth);
    if (code === Element.byRef) return { ...this.readSlot(cursor, depth + 1), byRef: true };
    const modifier = this.readModifier(cursor);
    const slot = this.readSlot(cursor, depth + 1);
    const keyword = keywordModifier.exec(modifier);
    if (keyword) return { ...slot, keywordModifiers: [keyword[1] ?? keyword[2] ?? "", ...slot.keywordModifiers] };
    const required = code === Element.requiredModifier;
    return { ...slot, type: { kind: "modified", element: slot.type, modifier, required } };
  }

  private plainSlot(type: TypeNode): Slot {
    let slot = this.plainSlots.get(type);
    if (slot) return slot;
    slot = { type, byRef: false, keywordModifiers: noModifiers };
    if (type.kind === "parameter" || (type.kind === "named" && type.arguments.length === 0)) {
      this.plainSlots.set(type, slot);
    }
    return slot;
  }

  private readType(cursor: Cursor, depth: number): TypeNode {
    this.spend(cursor, depth);
    const code = cursor.byte();
    switch (code) {
      case Element.class:
      case Element.valueType:
      case Element.typeParameter:
      case Element.methodParameter:
        return this.simpleType(code, cursor.compressed());
      case Element.generic:
        return this.readGeneric(cursor, depth + 1);
      case Element.vector:
        return { kind: "array", element: this.readType(cursor, depth + 1), rank: 0, nullability: "oblivious" };
      case Element.array:
        return {
          kind: "array",
          element: this.readType(cursor, depth + 1),
          rank: readRank(cursor),
          nullability: "oblivious",
        };
      case Element.pointer:
        return { kind: "pointer", element: this.readType(cursor, depth + 1) };
      case Element.byRef:
        return { kind: "ref", element: this.readType(cursor, depth + 1), ref: "ref" };
      case Element.functionPointer:
        return functionPointer(this.readMethod(cursor, depth + 1));
      case Element.requiredModifier:
      case Element.optionalModifier: {
        const modifier = this.readModifier(cursor);
        const required = code === Element.requiredModifier;
        return { kind: "modified", element: this.readType(cursor, depth + 1), modifier, required };
      }
      default:
        return primitives.get(code) ?? cursor.fail(`a signature holds the unknown type code ${code}`);
    }
  }

  private simpleType(code: number, operand: number): TypeNode {
    const key = operand * 32 + code;
    let type = this.simpleTypes.get(key);
    if (type) return type;
    if (code === Element.class || code === Element.valueType) {
      type = named(this.nameOf(operand), code === Element.class);
    } else {
      const owner = code === Element.typeParameter ? "type" : "method";
      type = { kind: "parameter", owner, index: operand, nullability: "oblivious" };
    }
    this.simpleTypes.set(key, type);
    return type;
  }

  private readGeneric(cursor: Cursor, depth: number): TypeNode {
    const definition = this.readType(cursor, depth);
    if (definition.kind !== "named")
      return cursor.fail("a signature gives type arguments to something that takes none");
    const typeArguments: TypeNode[] = [];
    for (let left = cursor.count(); left > 0; left--) typeArguments.push(this.readType(cursor, depth));
    return named(definition.name, definition.nullability !== undefined, typeArguments);
  }

  /** A modifier may be any type, though no compiler of ours makes it other than a plain name. */
  private readModifier(cursor: Cursor): string {
    const token = cursor.compressed();
    return typeDefOrRef.table(token) === "TypeSpec" ? "constructed type" : this.nameOf(token);
  }

  private spend(cursor: Cursor, depth: number): void {
    if (depth > deepestType) cursor.fail(`a signature nests types more than ${deepestType} deep`);
    if (--this.typesLeft < 0) cursor.fail(`a signature holds more than ${largestSignature} types`);
  }
}

/** Sizes and lower bounds follow the rank; no language lets a consumer see them. */
function readRank(cursor: Cursor): number {
  const rank = cursor.compressed();
  if (rank < 1 || rank > 32) cursor.fail(`an array has ${rank} dimensions`);
  for (let sizes = cursor.count(); sizes > 0; sizes--) cursor.compressed();
  for (let bounds = cursor.count(); bounds > 0; bounds--) cursor.compressed();
  return rank;
}

function functionPointer({ convention, result, parameters }: MethodSignature): TypeNode {
  const extras = result.keywordModifiers.filter((name) => name.startsWith("CallConv"));
  const builtIn = unmanagedConventions[convention];
  const names = builtIn ? [builtIn] : extras.map((name) => name.slice("CallConv".length));
  const withRef = (slot: Slot, isResult: boolean): TypeNode =>
    slot.byRef ? { kind: "ref", element: slot.type, ref: refKindByModifiers(slot, isResult) } : slot.type;
  return {
    kind: "function",
    convention: convention === 0 ? "" : names.length > 0 ? `unmanaged[${names.join(", ")}]` : "unmanaged",
    types: [...parameters.map((slot) => withRef(slot, false)), withRef(result, true)],
  };
}

function refKindByModifiers({ keywordModifiers }: Slot, isResult: boolean): RefKind {
  if (keywordModifiers.includes("OutAttribute")) return "out";
  if (keywordModifiers.includes("RequiresLocationAttribute")) return "ref readonly";
  if (keywordModifiers.includes("InAttribute")) return isResult ? "ref readonly" : "in";
  return "ref";
}
