import type { Type, View } from "./api.js";
import { literal, mapChildren } from "./types.js";

/** Gives equal types the same number, and reads each part only once. */
export class TypeIds {
  readonly #byType = new WeakMap<Type, number>();
  readonly #byText = new Map<string, number>();

  of(type: Type): number {
    let id = this.#byType.get(type);
    if (id === undefined) {
      const text = JSON.stringify(mapChildren(type, (child) => literal(String(this.of(child)))));
      id = this.#byText.get(text) ?? this.#byText.size;
      this.#byText.set(text, id);
      this.#byType.set(type, id);
    }
    return id;
  }
}

type SameRef = (left: string, right: string) => boolean;

/**
 * Compares parts of two snapshots, apart from their source positions. Without `sameRef` they are whole declarations, so
 * the numbering of their type variables is ignored too.
 */
export function isSameData(left: unknown, right: unknown, sameRef?: SameRef): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (Array.isArray(left))
    return (
      Array.isArray(right) && left.length === right.length && left.every((it, n) => isSameData(it, right[n], sameRef))
    );
  const [one, other] = [left as Record<string, unknown>, right as Record<string, unknown>];
  for (const key in one) {
    const [ours, theirs] = [one[key], other[key]];
    if (key === "at" ? !Array.isArray(ours) : key === "id" && typeof ours === "number" && !sameRef) continue;
    const isRef = sameRef && key === "ref" && typeof ours === "string" && typeof theirs === "string";
    if (!(isRef ? sameRef(ours, theirs) : isSameData(ours, theirs, sameRef))) return false;
  }
  for (const key in other) if (one[key] === undefined && other[key] !== undefined && key !== "at") return false;
  return true;
}

/** Whether two views hold the same data, whichever conditions lead to them. */
export function isSameView(one: View, other: View): boolean {
  return isSameData({ ...one, conditions: [] }, { ...other, conditions: [] });
}
