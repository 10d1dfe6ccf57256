import type { NamedType, Part, StructType, Type } from "../model/api.js";
import type { Module } from "../model/module.js";
import { argumentsFor, basicName, identityOf, isExported, paramsIn, selfType, substitute } from "../model/types.js";
import { holdersWithin, sameTypeSet } from "../model/type-sets.js";
import type { FindingTarget } from "./findings.js";

/** An old defined type, and the type that callers get in its place. Both are written in the old type's parameters. */
export interface TypePair {
  old: NamedType;
  new: Type;
  /** Where the two met, if they were not paired by name. */
  target?: FindingTarget;
}

/** Decides whether an old type and a new one are the same to callers, and learns on the way which types correspond. */
export class Matcher {
  /** In the order made. Comparing one pair's members may add more. */
  readonly pairs = new Map<string, TypePair>();
  /** Nameless types that were paired with another type before they met their own namesake. */
  readonly misjudged = new Set<string>();
  readonly #tentative = new Map<string, TypePair>();
  #target: FindingTarget | undefined;

  /** `namesakes` are nameless types to pair by their declared name from the start. */
  constructor(
    private readonly oldModule: Module,
    private readonly newModule: Module,
    namesakes: ReadonlySet<string>,
  ) {
    for (const id of Object.keys(oldModule.api.definitions)) {
      const counterpart =
        this.#byName(id) ?? (!oldModule.isNameless(id) || namesakes.has(id) ? this.#namesake(id) : undefined);
      if (counterpart) this.pairs.set(id, { old: this.#oldType(id), new: counterpart });
    }
  }

  /** Nameless types that meet here are paired only if the two types match as a whole. */
  same(oldType: Type, newType: Type, target: FindingTarget): boolean {
    this.#target = target;
    this.#tentative.clear();
    const matches = this.#match(oldType, newType);
    if (matches) for (const [key, pair] of this.#tentative) this.pairs.set(key, pair);
    return matches;
  }

  /** Pairs by declared name the nameless types that met no other, as when the signature that holds them changed. */
  pairLeftovers(): void {
    for (const id of Object.keys(this.oldModule.api.definitions)) {
      const namesake = this.pairs.has(id) ? undefined : this.#namesake(id);
      if (namesake) this.pairs.set(id, { old: this.#oldType(id), new: namesake });
    }
  }

  #oldType(id: string): NamedType {
    return selfType(id, this.oldModule.definition(id)?.typeParams?.length ?? 0);
  }

  #namesake(id: string): Type | undefined {
    const definition = this.newModule.definition(id);
    return definition && selfType(id, definition.typeParams?.length ?? 0);
  }

  /** A name in another module goes on meaning what it means there, whatever becomes of this module's aliases. */
  #byName(id: string): Type | undefined {
    const outsideNames = this.oldModule.definition(id)?.outsideNames;
    for (const name of outsideNames ?? this.oldModule.listedNames(id)) {
      const declaration = this.newModule.declarations.get(name);
      if (declaration?.kind === "type") return declaration.type;
      const moved = this.newModule.withOutsideName(name);
      if (moved !== undefined) return this.#namesake(moved);
    }
    return undefined;
  }

  #match(oldType: Type, newType: Type): boolean {
    // These are compared by what is written, in a rule of their own.
    if (oldType.kind === "unresolved" || newType.kind === "unresolved") return true;
    switch (oldType.kind) {
      case "named":
        return this.#matchNamed(oldType, newType);
      case "basic":
        return newType.kind === "basic" && basicName(oldType.name) === basicName(newType.name);
      case "param":
        return newType.kind === "param" && oldType.index === newType.index;
      case "text":
        return newType.kind === "text" && oldType.text === newType.text;
      case "pointer":
      case "slice":
        return newType.kind === oldType.kind && this.#match(oldType.elem, newType.elem);
      case "array":
        return newType.kind === "array" && oldType.length === newType.length && this.#match(oldType.elem, newType.elem);
      case "chan":
        return (
          newType.kind === "chan" && oldType.direction === newType.direction && this.#match(oldType.elem, newType.elem)
        );
      case "map":
        return (
          newType.kind === "map" && this.#match(oldType.key, newType.key) && this.#match(oldType.elem, newType.elem)
        );
      case "func":
        return (
          newType.kind === "func" &&
          oldType.variadic === newType.variadic &&
          this.#matchParts(oldType.params, newType.params) &&
          this.#matchParts(oldType.results, newType.results)
        );
      case "struct":
        return newType.kind === "struct" && this.#matchStruct(oldType, newType);
      case "interface":
        return (
          newType.kind === "interface" &&
          (String(oldType.unexported) === String(newType.unexported) || holdersWithin(oldType, newType)) &&
          this.#matchParts(oldType.methods, newType.methods, (left, right) => left.name === right.name) &&
          sameTypeSet(oldType, newType, (left, right) => this.#match(left, right))
        );
    }
  }

  /** Callers cannot write a struct type that has an unexported field, so it only has to keep what they can use. */
  #matchStruct(oldType: StructType, newType: StructType): boolean {
    const [oldFields = [], newFields = []] = [oldType.fields, newType.fields];
    if (this.#matchParts(oldFields, newFields, sameField)) return true;
    if (oldFields.every(({ name = "" }) => isExported(name)) || (newType.incomparable && !oldType.incomparable))
      return false;
    return oldFields
      .filter(({ name = "", embedded }) => embedded || isExported(name))
      .every((field) =>
        newFields.some((each) => sameField(field, { ...each, tag: field.tag }) && this.#match(field.type, each.type)),
      );
  }

  #matchParts(
    oldParts: Part[] = [],
    newParts: Part[] = [],
    alike?: (oldPart: Part, newPart: Part) => boolean,
  ): boolean {
    return pairwise(
      oldParts,
      newParts,
      (left, right) => (alike?.(left, right) ?? true) && this.#match(left.type, right.type),
    );
  }

  #matchNamed(oldType: NamedType, newType: Type): boolean {
    const nameless = this.oldModule.isNameless(oldType.id);
    const key = nameless && isLoneInstance(oldType, newType) ? identityOf(oldType) : oldType.id;
    const pair =
      this.pairs.get(key) ?? this.#tentative.get(key) ?? (nameless ? this.#pair(key, oldType, newType) : undefined);
    if (!pair) return false;
    if (this.#fits(pair.new, newType, key === oldType.id ? (oldType.args ?? []) : [])) return true;
    if (pair.target !== undefined && newType.kind === "named" && newType.id === key) this.misjudged.add(key);
    return false;
  }

  #pair(key: string, oldType: NamedType, newType: Type): TypePair | undefined {
    const isNamesake = newType.kind === "named" && newType.id === oldType.id;
    const [oldKind, newKind] = [this.oldModule.shapeOf(oldType), this.newModule.shapeOf(newType)].map(
      (shape) => shape?.underlying.kind,
    );
    if (!isNamesake && oldKind !== newKind) return undefined;
    const generic = key === oldType.id && newType.kind === "named" && oldType.args?.length;
    const pair = generic
      ? { old: this.#oldType(oldType.id), new: selfType(newType.id, generic), target: this.#target }
      : { old: oldType, new: newType, target: this.#target };
    this.#tentative.set(key, pair);
    return pair;
  }

  /** Whether `next` is the new type `pattern`, with the counterparts of the old `args` for its parameters. */
  #fits(pattern: Type, newType: Type, args: readonly Type[]): boolean {
    if (pattern.kind === "unresolved") return true;
    if (pattern.kind === "named" && newType.kind === "named" && !newType.args) return pattern.id === newType.id;
    const found = argumentsFor(pattern, newType);
    return (
      identityOf(substitute(pattern, found)) === identityOf(newType) &&
      found.every((type, index) => args[index] !== undefined && this.#match(args[index], type))
    );
  }
}

/** One instance of a generic type, met where a type of another arity now stands. */
function isLoneInstance(oldType: NamedType, newType: Type): boolean {
  const arity = (type: Type) => (type.kind === "named" ? (type.args?.length ?? 0) : 0);
  return arity(oldType) > 0 && arity(oldType) !== arity(newType) && paramsIn(oldType).length === 0;
}

/** The name of an embedded, unexported field follows its type. */
function sameField(oldPart: Part, newPart: Part): boolean {
  const name = ({ name = "", embedded }: Part) => (embedded && !isExported(name) ? "" : name);
  return name(oldPart) === name(newPart) && oldPart.embedded === newPart.embedded && oldPart.tag === newPart.tag;
}

function pairwise<Item>(left: Item[], right: Item[], test: (left: Item, right: Item) => boolean): boolean {
  return left.length === right.length && left.every((item, index) => test(item, right[index] as Item));
}
