import type { RefKind } from "./api.js";

/** Absent on a value type, and on a base or an interface itself. */
export type Nullability = "nullable" | "not-null" | "oblivious";

/** A `TypeRef`, parsed. `int?` is the named type ``System.Nullable`1``, and `nint` is `System.IntPtr`. */
export type TypeNode =
  | NamedType
  | { kind: "parameter"; owner: "type" | "method"; index: number; nullability?: Nullability }
  /** `rank` is 0 for the usual array, which is another type than a multi-dimensional one of rank 1. */
  | { kind: "array"; element: TypeNode; rank: number; nullability?: Nullability }
  | { kind: "pointer"; element: TypeNode }
  /** Only inside a function pointer: members and parameters have their own `ref`. */
  | { kind: "ref"; element: TypeNode; ref: RefKind }
  /** A custom modifier that no C# keyword stands for. It is part of the binary signature. */
  | { kind: "modified"; element: TypeNode; modifier: string; required: boolean }
  /** `convention` is empty or as C# writes it, `unmanaged[Cdecl]`. The return type is the last of `types`. */
  | { kind: "function"; convention: string; types: TypeNode[] };

export interface NamedType {
  kind: "named";
  /** As `ApiType.name`, or `dynamic`. */
  name: string;
  /** Those of the types around it come first. */
  arguments: TypeNode[];
  /** A tuple's element names, one for each of `arguments`; empty text where an element has none. */
  elementNames?: string[];
  nullability?: Nullability;
}

/** The node with `change` applied to each type directly inside it. */
export function mapChildren(node: TypeNode, change: (child: TypeNode) => TypeNode): TypeNode {
  switch (node.kind) {
    case "parameter":
      return node;
    case "named":
      return node.arguments.length === 0 ? node : { ...node, arguments: node.arguments.map(change) };
    case "function":
      return { ...node, types: node.types.map(change) };
    default:
      return { ...node, element: change(node.element) };
  }
}

export function nullabilityOf(node: TypeNode): Nullability | undefined {
  return "nullability" in node ? node.nullability : undefined;
}

export function withNullability(node: TypeNode, nullability: Nullability | undefined): TypeNode {
  const canHaveIt = node.kind === "named" || node.kind === "parameter" || node.kind === "array";
  return canHaveIt && node.nullability !== nullability ? { ...node, nullability } : node;
}
