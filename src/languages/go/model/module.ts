import type { Snapshot } from "../../../model/snapshot.js";
import type { Declaration, Definition, GoApi, Shape, Type } from "./api.js";
import { definitionNamedBy, instantiate, partsOf, shapeOfUnnamed, splitId } from "./types.js";

/** False, or the type parameters that must be comparable for a type to be; undefined when that is unknown. */
export type Comparability = false | number[] | undefined;

/** A snapshot, indexed. */
export class Module {
  readonly path: string;
  readonly api: GoApi;
  /** Package-level names, by id. */
  readonly declarations = new Map<string, Declaration>();
  readonly #listedNames = new Map<string, string[]>();
  readonly #byOutsideName = new Map<string, string>();
  readonly #packageNames = new Map<string, string>();

  constructor({ project, api }: Snapshot<GoApi>) {
    this.path = project;
    this.api = api;
    for (const { path, name, declarations } of api.packages) {
      this.#packageNames.set(path, name);
      for (const declaration of declarations) this.#add(`${path}.${declaration.name}`, declaration);
    }
    for (const [id, { outsideNames = [], packageName }] of Object.entries(api.definitions)) {
      this.#packageNames.set(splitId(id).path, packageName);
      for (const name of outsideNames) this.#byOutsideName.set(name, id);
    }
  }

  #add(id: string, declaration: Declaration): void {
    this.declarations.set(id, declaration);
    const named = definitionNamedBy(declaration);
    if (named === undefined) return;
    const others = this.listedNames(named);
    this.#listedNames.set(named, id === named ? [id, ...others] : [...others, id]);
  }

  definition(id: string): Definition | undefined {
    return this.api.definitions[id];
  }

  /** The API's names for a defined type, its declared name first. */
  listedNames(id: string): string[] {
    return this.#listedNames.get(id) ?? [];
  }

  /** Callers can obtain the type, but have no name to write it by. */
  isNameless(id: string): boolean {
    return !this.#listedNames.has(id) && !this.definition(id)?.outsideNames;
  }

  withOutsideName(name: string): string | undefined {
    return this.#byOutsideName.get(name);
  }

  /** The name under which a type's members are listed. */
  homeOf(id: string): string {
    return this.listedNames(id)[0] ?? id;
  }

  /** The name by which signatures show a type. */
  nameOf(id: string): string {
    return this.definition(id)?.outsideNames?.[0] ?? this.homeOf(id);
  }

  importPath(path: string): string {
    return path.startsWith(".") ? this.path + path.slice(1) : path;
  }

  packageName(path: string): string {
    return this.#packageNames.get(path) ?? path;
  }

  shapeOf(type: Type): Shape | undefined {
    if (type.kind !== "named") return shapeOfUnnamed(type);
    const shape = this.definition(type.id)?.shape;
    return shape && instantiate(shape, type.args ?? []);
  }

  comparability(type: Type): Comparability {
    switch (type.kind) {
      case "slice":
      case "map":
      case "func":
        return false;
      case "unresolved":
        return undefined;
      case "param":
        return [type.index];
      case "struct":
        return type.incomparable ? false : this.#allComparable(partsOf(type));
      case "array":
        return this.#allComparable(partsOf(type));
      case "named": {
        const { comparable, comparableIf = [] } = this.definition(type.id) ?? {};
        if (comparable !== "yes") return comparable === "no" ? false : undefined;
        return this.#allComparable(comparableIf.flatMap((index) => type.args?.[index] ?? []));
      }
      default:
        return [];
    }
  }

  #allComparable(types: Type[]): Comparability {
    const each = types.map((type) => this.comparability(type));
    if (each.includes(false)) return false;
    return each.includes(undefined) ? undefined : each.flatMap((params) => params || []);
  }
}
