import type { Visibility } from "../../model/api.js";
import type { Metadata } from "../metadata/metadata.js";
import type { Signatures } from "../metadata/signatures.js";
import type { Tables } from "../metadata/tables.js";
import type { TypeNames } from "../metadata/type-names.js";
import type { DecodedAttributes } from "./decoded-attributes.js";
import type { SurfaceFilter } from "./surface.js";

/** A row of an assembly's TypeDef table. */
export interface Definition {
  module: Module;
  row: number;
}

/** A type's definition, or else the name of the assembly that should have held it. */
export type Resolution = Definition | string;

/** An open assembly, as one reading sees it: with that reading's surface and references. */
export interface Module {
  readonly name: string;
  readonly metadata: Metadata;
  readonly tables: Tables;
  readonly names: TypeNames;
  readonly signatures: Signatures;
  readonly surface: SurfaceFilter;
  /** `owner` is a HasCustomAttribute index, and `row` is a TypeDef row. */
  readonly attributes: { of(owner: number): DecodedAttributes; ofType(row: number): DecodedAttributes };
  /** Undefined for a type that consumers cannot reach. */
  visibilityOf(type: number): Visibility | undefined;
  /** The TypeDef row of a type that a signature of this assembly has named, or 0 if it is another assembly's. */
  ownRow(name: string): number;
  /** Finds a type that a signature of this assembly has named. */
  resolve(name: string): Resolution;
  findIn(assembly: string, name: string, hops?: number): Resolution;
  /** Finds a type that this assembly defines or forwards. */
  find(name: string, hops?: number): Resolution;
  /** The name of the definition of a type's base; undefined for `object` itself and for interfaces. */
  baseName(type: number): string | undefined;
  /** Where the type is a class whose base is not `object`. */
  resolveBase(type: number): Resolution | undefined;
}

export function isFound(resolution: Resolution | undefined): resolution is Definition {
  return typeof resolution === "object";
}

/** Remembers a result for each module, for as long as that is open. */
export function perModule<Value>(create: (module: Module) => Value): (module: Module) => Value {
  const known = new WeakMap<Module, Value>();
  return (module) => {
    if (!known.has(module)) known.set(module, create(module));
    return known.get(module) as Value;
  };
}
