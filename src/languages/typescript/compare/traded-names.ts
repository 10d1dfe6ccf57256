import type { Parameter } from "../model/api.js";

/** The positions of two parameters where the first one's name has moved to the second, whose name has also moved. */
export function tradedNames(left: readonly Parameter[], right: readonly Parameter[]): [number, number] | undefined {
  for (const [index, { name }] of left.entries()) {
    if (!name || name === right[index]?.name) continue;
    const position = right.findIndex((it) => it.name === name);
    const isKept = left[position]?.name !== name && right.some((it) => it.name === left[position]?.name);
    if (position >= 0 && isKept) return [index, position];
  }
  return undefined;
}
