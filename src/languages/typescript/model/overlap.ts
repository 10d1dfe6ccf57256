import type { Signature, Type } from "./api.js";
import type { Table } from "./table.js";
import { primitiveOf, undefinedType } from "./types.js";

/** Whether one call may suit both overloads, so that their order matters. In doubt it may. */
export function overlap(table: Table, first: Signature, second: Signature): boolean {
  const [left, right] = [table.parametersOf(first), table.parametersOf(second)];
  const required = Math.max(...[left, right].map((list) => list.filter((it) => !it.optional && !it.rest).length));
  for (let index = 0; index < required; index++) {
    const [ours, theirs] = [left, right].map((list) => {
      const parameter = list[index] ?? list.find(({ rest }) => rest);
      return parameter
        ? [...table.variants(table.argumentType(parameter)), ...(parameter.optional ? [undefinedType] : [])]
        : [];
    });
    if (!ours?.some((one) => theirs?.some((other) => mayShareValue(table, one, other)))) return false;
  }
  return true;
}

const primitives = new Set(["string", "number", "bigint", "boolean", "symbol", "null", "undefined"]);

function mayShareValue(table: Table, left: Type, right: Type): boolean {
  if (left.kind === "literal" && right.kind === "literal") return left.text === right.text;
  if (left.kind === "named" && right.kind === "named" && left.member && right.member)
    return left.member === right.member;
  const [one, other] = [sortOf(table, left), sortOf(table, right)];
  return one === undefined || other === undefined || one === other;
}

/** A primitive's name, `object`, or undefined where it may be either. */
function sortOf(table: Table, type: Type): string | undefined {
  if (type.kind === "keyword") return primitives.has(type.name) || type.name === "object" ? type.name : undefined;
  if (type.kind === "array" || type.kind === "tuple") return "object";
  const shape = table.shapeOf(type);
  if (!shape) return primitiveOf(type);
  // A string has a length and can be iterated over.
  const suitsPrimitive = shape.members.every(({ name }) => /^(length|toString|valueOf|\[.*)$/.test(name));
  return suitsPrimitive && shape.calls.length + shape.constructs.length === 0 ? undefined : "object";
}
