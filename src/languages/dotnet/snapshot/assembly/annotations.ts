/** Lays nullability, `dynamic` and tuple names, which attributes list in pre-order, over a signature's type. */
import type { TypeRef } from "../../model/api.js";
import { mapChildren, type NamedType, type Nullability, type TypeNode } from "../../model/type-node.js";
import { formatType } from "../../model/type-ref.js";
import type { Slot } from "../metadata/slot.js";
import type { DecodedAttributes } from "./decoded-attributes.js";

/** What the declarations around a type say of it. */
export interface Scope {
  /** The nullability code that holds where no attribute gives another. */
  readonly context: number;
  /** The positions of the type parameters that are constrained to be structs. */
  readonly typeStructs: readonly number[];
  readonly methodStructs: readonly number[];
}

const byCode: readonly Nullability[] = ["oblivious", "not-null", "nullable"];
const itemsBeforeRest = 7;

/** The same few types recur all over an assembly, so each is worked out once. */
export class TypeTexts {
  /** Most types have one nullability throughout, whatever other attributes come with them. */
  private readonly byCode = byCode.map(() => new Map<Slot, TypeRef>());
  private readonly byAttributes = new Map<DecodedAttributes, Map<Slot, TypeRef>>();

  of(slot: Slot, decoded: DecodedAttributes, scope: Scope): TypeRef {
    const known = this.knownFor(decoded, scope);
    let text = known?.get(slot);
    if (text !== undefined) return text;
    text = formatType(annotatedType(slot, decoded, scope));
    known?.set(slot, text);
    return text;
  }

  private knownFor(decoded: DecodedAttributes, scope: Scope): Map<Slot, TypeRef> | undefined {
    if (scope.typeStructs.length > 0 || scope.methodStructs.length > 0) return undefined;
    const { nullable = scope.context } = decoded;
    if (typeof nullable === "number") return decoded.dynamic || decoded.tupleNames ? undefined : this.byCode[nullable];
    let known = this.byAttributes.get(decoded);
    if (!known) this.byAttributes.set(decoded, (known = new Map<Slot, TypeRef>()));
    return known;
  }
}

function annotatedType(slot: Slot, decoded: DecodedAttributes, scope: Scope): TypeNode {
  return new Annotator(decoded, scope, slot.keywordModifiers.length + Number(slot.byRef)).visit(slot.type);
}

class Annotator {
  private nullableAt = 0;
  private nameAt = 0;

  constructor(
    private readonly decoded: DecodedAttributes,
    private readonly scope: Scope,
    /** `ref` and each modifier take a place in the list of `dynamic`. */
    private dynamicAt: number,
  ) {}

  visit(node: TypeNode, restNames?: string[]): TypeNode {
    const { dynamic } = this.decoded;
    const isDynamic = dynamic === "all" || (dynamic?.[this.dynamicAt++] ?? false);
    switch (node.kind) {
      case "named":
        return this.visitNamed(node, isDynamic, restNames);
      case "parameter": {
        const structs = node.owner === "type" ? this.scope.typeStructs : this.scope.methodStructs;
        const nullability = this.nextNullability();
        const { kind, owner, index } = node;
        return { kind, owner, index, nullability: structs.includes(index) ? undefined : nullability };
      }
      case "array": {
        const nullability = this.nextNullability();
        return { kind: "array", element: this.visit(node.element), rank: node.rank, nullability };
      }
      case "function": {
        this.nextNullability();
        const result = node.types.slice(-1).map((type) => this.visit(type));
        return { ...node, types: [...node.types.slice(0, -1).map((type) => this.visit(type)), ...result] };
      }
      default:
        if (node.kind === "pointer") this.nextNullability();
        return mapChildren(node, (child) => this.visit(child));
    }
  }

  private visitNamed(node: NamedType, isDynamic: boolean, restNames: string[] | undefined): TypeNode {
    const isReference = node.nullability !== undefined;
    const takesPlace = isReference || (node.arguments.length > 0 && node.name !== "System.Nullable`1");
    const nullability = takesPlace ? this.nextNullability() : undefined;
    const ownNames = this.nextNames(node);
    const names = restNames ?? ownNames;
    const result: NamedType = {
      kind: "named",
      name: isDynamic && node.name === "System.Object" ? "dynamic" : node.name,
      arguments:
        node.arguments.length === 0
          ? node.arguments
          : node.arguments.map((argument, index) =>
              this.visit(argument, index === itemsBeforeRest ? names?.slice(itemsBeforeRest) : undefined),
            ),
      nullability: isReference ? nullability : undefined,
    };
    if (names && isTuple(node)) result.elementNames = names.slice(0, itemsBeforeRest);
    return result;
  }

  private nextNullability(): Nullability {
    const { nullable = this.scope.context } = this.decoded;
    return byCode[typeof nullable === "number" ? nullable : (nullable[this.nullableAt++] ?? 0)] ?? "oblivious";
  }

  /** A long tuple lists all its names at once; the tuple that holds its rest then has places of its own, all empty. */
  private nextNames(node: NamedType): string[] | undefined {
    if (!this.decoded.tupleNames || !isTuple(node)) return undefined;
    return this.decoded.tupleNames.slice(this.nameAt, (this.nameAt += tupleLength(node)));
  }
}

function isTuple(node: TypeNode): node is NamedType {
  return node.kind === "named" && node.name.startsWith("System.ValueTuple`");
}

function tupleLength(tuple: NamedType): number {
  const rest = tuple.arguments[itemsBeforeRest];
  if (!rest) return tuple.arguments.length;
  return isTuple(rest) ? itemsBeforeRest + tupleLength(rest) : 0;
}
