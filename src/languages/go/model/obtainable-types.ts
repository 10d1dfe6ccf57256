import type { Type } from "./api.js";
import type { Module } from "./module.js";
import { partsOf } from "./types.js";

/**
 * The defined types of which callers can get a value. A nameless struct that is only ever a parameter, such as the
 * target of functional options, is not among them: callers can neither make one nor write a function that takes one.
 */
export function obtainableTypes(module: Module): Set<string> {
  const isNamelessStruct = (type: Type): boolean =>
    type.kind === "pointer"
      ? isNamelessStruct(type.elem)
      : type.kind === "named" && module.isNameless(type.id) && module.shapeOf(type)?.underlying.kind === "struct";

  const found = new Set<string>();
  const pending = [...module.declarations.values()].flatMap(({ type, typeParams = [] }) => [
    type,
    ...typeParams.map((param) => param.written ?? param.constraint),
  ]);
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (type.kind === "func") {
      const params = (type.params ?? []).filter((param) => !isNamelessStruct(param.type));
      pending.push(...[...params, ...(type.results ?? [])].map((part) => part.type));
      continue;
    }
    pending.push(...partsOf(type));
    if (type.kind !== "named" || found.has(type.id)) continue;
    found.add(type.id);
    const shape = module.definition(type.id)?.shape;
    if (shape) pending.push(shape.underlying, ...shape.members.map((member) => member.type));
  }
  return found;
}
