import { groupBy, unique } from "../../../support/collections.js";
import type { Type } from "../model/api.js";
import type { Table } from "../model/table.js";

/** A union with no more compound members than this is searched in full. */
const mostSearched = 40;

/** Identifies a literal or a keyword. */
export function textOf(type: Type): string | undefined {
  return type.kind === "literal" ? type.text : type.kind === "keyword" ? type.name : undefined;
}

/** Finds the members of a union that may match a type, without trying each one. */
export class UnionIndex {
  readonly #texts: Set<string | undefined>;
  readonly #compound: Type[];
  #groups?: { byName: Map<string | undefined, Type[]>; byKey: Map<string, Type[]> };

  constructor(
    private readonly table: Table,
    members: readonly Type[],
  ) {
    this.#texts = new Set(members.map(textOf));
    this.#compound = members.filter((type) => textOf(type) === undefined);
  }

  /** Whether the union has this literal or keyword. */
  has(type: Type): boolean {
    const text = textOf(type);
    return text !== undefined && this.#texts.has(text);
  }

  /** The members that are neither literals nor keywords. In a large union, only those with the same name or key. */
  candidatesFor(type: Type): Type[] {
    if (this.#compound.length <= mostSearched) return this.#compound;
    const { byName, byKey } = (this.#groups ??= {
      byName: groupBy(this.#compound, (it) => this.#nameOf(it)),
      byKey: groupBy(this.#compound, (it) => this.#keyOf(it)),
    });
    const name = this.#nameOf(type);
    return unique([...((name !== undefined && byName.get(name)) || []), ...(byKey.get(this.#keyOf(type)) ?? [])]);
  }

  #nameOf(type: Type): string | undefined {
    if (type.kind !== "named") return undefined;
    const name = this.table.home(type.ref)?.name ?? this.table.get(type.ref).name;
    return [name, type.member, ...type.args.map(textOf)].join();
  }

  /** What equal types have in common, however they are written: their kind, property names and discriminants. */
  #keyOf(type: Type): string {
    const { table } = this;
    const valueOf = (part: Type) => {
      const resolved = table.resolve(part);
      return resolved.kind === "literal" ? resolved.text : resolved.kind === "named" ? resolved.member : undefined;
    };
    const members = table.shapeOf(type)?.members.map(({ name, type: part }) => `${name}:${valueOf(part) ?? ""}`);
    if (members) return members.sort().join();
    const resolved = table.resolve(type);
    if (resolved.kind === "tuple") return `[${resolved.elements.map((it) => valueOf(it.type)).join()}]`;
    return resolved.kind === "operation" ? resolved.texts.join() : (valueOf(resolved) ?? resolved.kind);
  }
}

/** Whether two object types require different literals in one property, so that neither fits the other. */
export function haveOtherTags(left: Type, right: Type): boolean {
  if (left.kind !== "object" || right.kind !== "object") return false;
  return left.members.some(({ name, type, optional }) => {
    const other = type.kind === "literal" && !optional && right.members.find((member) => member.name === name)?.type;
    return other && other.kind === "literal" && other.text !== textOf(type);
  });
}
