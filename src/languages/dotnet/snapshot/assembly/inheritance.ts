/** Follows bases, interfaces and constraints out of the surface, and makes sure that they lead nowhere in a circle. */
import type { ApiType, DotnetApi, TypeInAssembly } from "../../model/api.js";
import { definitionName } from "../../model/type-ref.js";
import { isFound, type Module } from "./module.js";
import { readType } from "./types.js";

/** A type, with the assembly whose references explain the names in it. */
export interface TypeInModule {
  type: ApiType;
  module: Module;
}

const deepestHierarchy = 500;

export function readInherited(surface: readonly TypeInModule[]): Pick<DotnetApi, "inherited" | "unresolved"> {
  const known = new Map<string, TypeInModule | undefined>();
  for (const entry of surface) known.set(entry.type.name, entry);
  const inherited: ApiType[] = [];
  const unresolved: TypeInAssembly[] = [];
  const finished = new Set<TypeInModule>();

  const load = (name: string, from: Module): TypeInModule | undefined => {
    const found = from.resolve(name);
    const entry = isFound(found) ? { type: readType(found), module: found.module } : undefined;
    if (entry) inherited.push(entry.type);
    if (!isFound(found)) unresolved.push({ type: name, assembly: found });
    known.set(name, entry);
    return entry;
  };

  const visit = (entry: TypeInModule, depth: number): void => {
    const { type, module } = entry;
    if (!(type.base ?? type.interfaces) || finished.has(entry)) return;
    if (depth > deepestHierarchy) module.metadata.fail(`${type.name} derives from itself`);
    for (const supertype of type.base ? [type.base, ...(type.interfaces ?? [])] : (type.interfaces ?? [])) {
      const name = definitionName(supertype);
      const next = known.has(name) ? known.get(name) : load(name, module);
      if (next) visit(next, depth + 1);
    }
    finished.add(entry);
  };

  for (const entry of surface) visit(entry, 0);
  for (const { type, module } of surface) {
    for (const name of constraintNames(type)) {
      const entry = known.has(name) ? undefined : load(name, module);
      if (entry) visit(entry, 0);
    }
  }
  return { inherited, unresolved };
}

/** Whether a constraint was loosened depends on what its type derives from. */
function constraintNames(type: ApiType): string[] {
  const names: string[] = [];
  const add = ({ typeParameters }: Pick<ApiType, "typeParameters">): void => {
    for (const { types = [] } of typeParameters ?? []) {
      for (const ref of types) if (!ref.startsWith("`")) names.push(definitionName(ref));
    }
  };
  add(type);
  type.members.forEach(add);
  return names;
}
