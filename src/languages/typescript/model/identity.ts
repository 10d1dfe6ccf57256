import type { Type } from "./api.js";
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

/** Compares parts of two snapshots, apart from their source positions and the numbering of their type variables. */
export function isSameData(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((it, n) => isSameData(it, right[n]));
  const [one, other] = [left as Record<string, unknown>, right as Record<string, unknown>];
  for (const key in one) if (!isIncidental(key, one[key]) && !isSameData(one[key], other[key])) return false;
  for (const key in other) if (one[key] === undefined && other[key] !== undefined && key !== "at") return false;
  return true;
}

function isIncidental(key: string, value: unknown): boolean {
  return key === "at" ? !Array.isArray(value) : key === "id" && typeof value === "number";
}
