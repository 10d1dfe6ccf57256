/** Decodes signatures (ECMA-335 II.23.2). Reference types come out oblivious: attributes tell the rest. */
import type { RefKind } from "../../model/api.js";
import { parameterListInId } from "../../model/ids.js";
import type { NamedType, TypeNode } from "../../model/type-node.js";
import type { Cursor } from "./cursor.js";
import { Element, primitiveNames } from "./flags.js";
import type { Metadata } from "./metadata.js";
import { typeDefOrRef } from "./schema.js";
import { Slot } from "./slot.js";
import type { TypeNames } from "./type-names.js";

export interface MethodSignature {
  readonly convention: number;
  readonly typeParameterCount: number;
  readonly result: Slot;
  readonly parameters: readonly Slot[];
  /** The part of a member's key that lists its parameters. */
  readonly parameterList: string;
}

export const varargsConvention = 5;
const genericFlag = 0x10;
const unmanagedConventions = [undefined, "Cdecl", "Stdcall", "Thiscall", "Fastcall"];
const keywordModifier =
  /^System\.Runtime\.(?:CompilerServices\.(IsVolatile|IsExternalInit|RequiresLocationAttribute|CallConv\w+)|InteropServices\.(InAttribute|OutAttribute|UnmanagedType))$/;
const deepestType = 100;
const largestSignature = 2000;

export class Signatures {
  /** The TypeDefOrRef by which each name was met. */
  readonly tokens = new Map<string, number>();
  private readonly methods = new Map<number, MethodSignature>();
  private readonly simpleTypes = new Map<number, Slot>();
  private readonly specifications = new Map<number, Slot>();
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
    const cursor = this.start(blob);
    cursor.skip(1);
    return this.read(cursor, 0);
  }

  /** The type that a TypeDefOrRef stands for, taken to be a class where the token does not tell. */
  typeOf(token: number): Slot {
    if (typeDefOrRef.table(token) !== "TypeSpec") return this.simpleType(Element.class, token);
    let slot = this.specifications.get(token);
    if (!slot) {
      slot = this.read(this.start(this.metadata.tables.TypeSpec.signature.at(typeDefOrRef.row(token))), 0);
      this.specifications.set(token, slot);
    }
    return slot;
  }

  private nameOf(token: number): string {
    const table = typeDefOrRef.table(token);
    if (table !== "TypeDef" && table !== "TypeRef")
      this.metadata.fail("a signature references something that is not a type");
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
    const convention = header & 0xf;
    const typeParameterCount = header & genericFlag ? cursor.compressed() : 0;
    const parameters = new Array<Slot>(cursor.count());
    const result = this.read(cursor, depth);
    for (let index = 0; index < parameters.length; index++) parameters[index] = this.read(cursor, depth);
    const parameterList = parameterListInId(parameters, convention === varargsConvention);
    return { convention, typeParameterCount, result, parameters, parameterList };
  }

  private read(cursor: Cursor, depth: number): Slot {
    if (depth > deepestType) cursor.fail(`a signature nests types more than ${deepestType} deep`);
    if (--this.typesLeft < 0) cursor.fail(`a signature contains more than ${largestSignature} types`);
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
        return this.read(cursor, depth + 1).derive("0", arrayOf);
      case Element.array:
        return this.read(cursor, depth + 1).derive(String(readRank(cursor)), arrayOf);
      case Element.pointer:
        return this.read(cursor, depth + 1).derive("pointer", pointerTo);
      case Element.byRef:
        return this.read(cursor, depth + 1).derive("reference", referenceTo);
      case Element.functionPointer:
        return new Slot(functionPointer(this.readMethod(cursor, depth + 1)));
      case Element.requiredModifier:
      case Element.optionalModifier:
        return this.readModified(cursor, code === Element.requiredModifier, depth + 1);
      default:
        return this.simpleType(code, 0);
    }
  }

  private simpleType(code: number, operand: number): Slot {
    const key = operand * 256 + code;
    let slot = this.simpleTypes.get(key);
    if (!slot) this.simpleTypes.set(key, (slot = new Slot(this.simpleNode(code, operand))));
    return slot;
  }

  private simpleNode(code: number, operand: number): TypeNode {
    if (code === Element.class || code === Element.valueType)
      return named(this.nameOf(operand), code === Element.class);
    if (code === Element.typeParameter || code === Element.methodParameter) {
      const owner = code === Element.typeParameter ? "type" : "method";
      return { kind: "parameter", owner, index: operand, nullability: "oblivious" };
    }
    const name = primitiveNames.get(code) ?? this.metadata.fail(`a signature contains the unknown type code ${code}`);
    return named(name, code === Element.string || code === Element.object);
  }

  private readGeneric(cursor: Cursor, depth: number): Slot {
    let slot = this.read(cursor, depth);
    if (slot.type.kind !== "named") cursor.fail("a signature has type arguments for a type that is not generic");
    for (let left = cursor.count(); left > 0; left--) slot = slot.derive(this.read(cursor, depth), withArgument);
    return slot;
  }

  private readModified(cursor: Cursor, required: boolean, depth: number): Slot {
    const token = cursor.compressed();
    // A modifier may be any type, though C#, F# and VB make it a plain name.
    const modifier = typeDefOrRef.table(token) === "TypeSpec" ? "constructed type" : this.nameOf(token);
    return this.read(cursor, depth).derive(`${required} ${modifier}`, ({ type, byRef, keywordModifiers }) => {
      const keyword = keywordModifier.exec(modifier);
      if (keyword) return new Slot(type, byRef, [keyword[1] ?? keyword[2] ?? "", ...keywordModifiers]);
      return new Slot({ kind: "modified", element: type, modifier, required }, byRef, keywordModifiers);
    });
  }
}

function named(name: string, isReference: boolean, typeArguments: TypeNode[] = []): NamedType {
  return { kind: "named", name, arguments: typeArguments, nullability: isReference ? "oblivious" : undefined };
}

function withArgument(generic: Slot, argument: Slot): Slot {
  const { name, nullability, arguments: earlier } = generic.type as NamedType;
  return new Slot(named(name, nullability !== undefined, earlier.concat(argument.type)));
}

function arrayOf({ type }: Slot, rank: string): Slot {
  return new Slot({ kind: "array", element: type, rank: Number(rank), nullability: "oblivious" });
}

function pointerTo({ type }: Slot): Slot {
  return new Slot({ kind: "pointer", element: type });
}

function referenceTo({ type, keywordModifiers }: Slot): Slot {
  return new Slot(type, true, keywordModifiers);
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
