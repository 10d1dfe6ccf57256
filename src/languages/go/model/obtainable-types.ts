import type { FuncType, Type } from "./api.js";
import type { Module } from "./module.js";
import { partsOf } from "./types.js";

/**
 * The defined types of which callers can get a value. A nameless struct that is only ever a parameter, such as the
 * target of functional options, is not among them: callers can neither make one nor write a function that takes one.
 * Nor is a type argument that no member of its generic type leads to.
 */
export function obtainableTypes(module: Module): Set<string> {
  const exposed = exposedParams(module);
  const found = new Set<string>();
  const pending = [...module.declarations.values()].flatMap(({ type, typeParams = [] }) => [
    type,
    ...typeParams.map((param) => param.written ?? param.constraint),
  ]);
  for (let type = pending.pop(); type; type = pending.pop()) {
    pending.push(...obtainableParts(module, exposed, type));
    if (type.kind !== "named" || found.has(type.id)) continue;
    found.add(type.id);
    pending.push(...memberTypes(module, type.id));
  }
  return found;
}

/** For each generic type whose shape is known, the type parameters that its members lead to. */
type ExposedParams = Map<string, Set<number>>;

function exposedParams(module: Module): ExposedParams {
  const generics = Object.entries(module.api.definitions).filter(([, { typeParams, shape }]) => typeParams && shape);
  const exposed: ExposedParams = new Map(generics.map(([id]) => [id, new Set()]));
  const paramsOf = (type: Type): number[] =>
    type.kind === "param" ? [type.index] : obtainableParts(module, exposed, type).flatMap(paramsOf);
  for (let grew = true; grew;) {
    grew = false;
    for (const [id, known] of exposed) {
      const params = new Set(memberTypes(module, id).flatMap(paramsOf));
      grew ||= params.size > known.size;
      exposed.set(id, params);
    }
  }
  return exposed;
}

function memberTypes(module: Module, id: string): Type[] {
  const shape = module.definition(id)?.shape;
  return shape ? [shape.underlying, ...shape.members.map((member) => member.type)] : [];
}

function obtainableParts(module: Module, exposed: ExposedParams, type: Type): Type[] {
  if (type.kind === "named") return (type.args ?? []).filter((_, index) => exposed.get(type.id)?.has(index) ?? true);
  if (type.kind !== "func") return partsOf(type);
  const params = (type.params ?? []).filter((param) => !isNamelessStruct(module, param.type));
  return [...params, ...(type.results ?? []), ...yieldedBy(module, type)].map((part) => part.type);
}

function isNamelessStruct(module: Module, type: Type): boolean {
  if (type.kind === "pointer") return isNamelessStruct(module, type.elem);
  return type.kind === "named" && module.isNameless(type.id) && module.shapeOf(type)?.underlying.kind === "struct";
}

/** A `range` loop over an iterator gets its values without naming their types. */
function yieldedBy(module: Module, { params = [], results }: FuncType) {
  const callback =
    params.length === 1 && !results && params[0] ? module.shapeOf(params[0].type)?.underlying : undefined;
  if (callback?.kind !== "func" || callback.results?.length !== 1) return [];
  const result = callback.results[0]?.type;
  return result?.kind === "basic" && result.name === "bool" ? (callback.params ?? []) : [];
}
