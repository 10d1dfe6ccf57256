import type { NamedType, Part, Type } from "../model/api.js";
import type { Module } from "../model/module.js";
import { argumentsFor, basicName, identityOf, isExported, paramsIn, selfType, substitute } from "../model/types.js";
import { sameTypeSet } from "../model/type-sets.js";

/** An old defined type, and the type that callers get in its place. Both are written in the old type's parameters. */
export interface Pair<Place> {
  old: NamedType;
  new: Type;
  /** Where the two met, if they were not paired by name. */
  place?: Place;
}

/** Decides whether an old type and a new one are the same to callers, and learns on the way which types correspond. */
export class Matcher<Place> {
  /** In the order made. Comparing one pair's members may add more. */
  readonly pairs = new Map<string, Pair<Place>>();
  /** Nameless types that were paired with another type before they met their own namesake. */
  readonly misjudged = new Set<string>();
  readonly #tentative = new Map<string, Pair<Place>>();
  #place: Place | undefined;

  /** `namesakes` are nameless types to pair by their declared name from the start. */
  constructor(
    private readonly old: Module,
    private readonly next: Module,
    namesakes: ReadonlySet<string>,
  ) {
    for (const id of Object.keys(old.api.definitions)) {
      const counterpart =
        this.#byName(id) ?? (!old.isNameless(id) || namesakes.has(id) ? this.#namesake(id) : undefined);
      if (counterpart) this.pairs.set(id, { old: this.#oldType(id), new: counterpart });
    }
  }

  /** Nameless types that meet here are paired only if the two types match as a whole. */
  same(old: Type, next: Type, place: Place): boolean {
    this.#place = place;
    this.#tentative.clear();
    const matches = this.#match(old, next);
    if (matches) for (const [key, pair] of this.#tentative) this.pairs.set(key, pair);
    return matches;
  }

  /** Pairs by declared name the nameless types that met no other, as when the signature that holds them changed. */
  pairLeftovers(): void {
    for (const id of Object.keys(this.old.api.definitions)) {
      const namesake = this.pairs.has(id) ? undefined : this.#namesake(id);
      if (namesake) this.pairs.set(id, { old: this.#oldType(id), new: namesake });
    }
  }

  #oldType(id: string): NamedType {
    return selfType(id, this.old.definition(id)?.typeParams?.length ?? 0);
  }

  #namesake(id: string): Type | undefined {
    const definition = this.next.definition(id);
    return definition && selfType(id, definition.typeParams?.length ?? 0);
  }

  /** A name in another module goes on meaning what it means there, whatever becomes of this module's aliases. */
  #byName(id: string): Type | undefined {
    const outsideNames = this.old.definition(id)?.outsideNames;
    for (const name of outsideNames ?? this.old.listedNames(id)) {
      const declaration = this.next.declarations.get(name);
      if (declaration?.kind === "type") return declaration.type;
      const moved = this.next.withOutsideName(name);
      if (moved !== undefined) return this.#namesake(moved);
    }
    return undefined;
  }

  #match(old: Type, next: Type): boolean {
    // Nothing can be said here. The symbol is reported as unchecked.
    if (old.kind === "unresolved" || next.kind === "unresolved") return true;
    switch (old.kind) {
      case "named":
        return this.#matchNamed(old, next);
      case "basic":
        return next.kind === "basic" && basicName(old.name) === basicName(next.name);
      case "param":
        return next.kind === "param" && old.index === next.index;
      case "text":
        return next.kind === "text" && old.text === next.text;
      case "pointer":
      case "slice":
        return next.kind === old.kind && this.#match(old.elem, next.elem);
      case "array":
        return next.kind === "array" && old.length === next.length && this.#match(old.elem, next.elem);
      case "chan":
        return next.kind === "chan" && old.direction === next.direction && this.#match(old.elem, next.elem);
      case "map":
        return next.kind === "map" && this.#match(old.key, next.key) && this.#match(old.elem, next.elem);
      case "func":
        return (
          next.kind === "func" &&
          old.variadic === next.variadic &&
          this.#matchParts(old.params, next.params) &&
          this.#matchParts(old.results, next.results)
        );
      case "struct":
        return next.kind === "struct" && this.#matchParts(old.fields, next.fields, sameField);
      case "interface":
        return (
          next.kind === "interface" &&
          String(old.unexported) === String(next.unexported) &&
          this.#matchParts(old.methods, next.methods, (left, right) => left.name === right.name) &&
          sameTypeSet(old, next, (left, right) => this.#match(left, right))
        );
    }
  }

  #matchParts(old: Part[] = [], next: Part[] = [], alike?: (old: Part, next: Part) => boolean): boolean {
    return pairwise(old, next, (left, right) => (alike?.(left, right) ?? true) && this.#match(left.type, right.type));
  }

  #matchNamed(old: NamedType, next: Type): boolean {
    const nameless = this.old.isNameless(old.id);
    const key = nameless && isLoneInstance(old, next) ? identityOf(old) : old.id;
    const pair = this.pairs.get(key) ?? this.#tentative.get(key) ?? (nameless ? this.#pair(key, old, next) : undefined);
    if (!pair) return false;
    if (this.#fits(pair.new, next, key === old.id ? (old.args ?? []) : [])) return true;
    if (pair.place !== undefined && next.kind === "named" && next.id === key) this.misjudged.add(key);
    return false;
  }

  #pair(key: string, old: NamedType, next: Type): Pair<Place> | undefined {
    const isNamesake = next.kind === "named" && next.id === old.id;
    const [oldKind, newKind] = [this.old.shapeOf(old), this.next.shapeOf(next)].map((shape) => shape?.underlying.kind);
    if (!isNamesake && oldKind !== newKind) return undefined;
    const generic = key === old.id && next.kind === "named" && old.args?.length;
    const pair = generic
      ? { old: this.#oldType(old.id), new: selfType(next.id, generic), place: this.#place }
      : { old, new: next, place: this.#place };
    this.#tentative.set(key, pair);
    return pair;
  }

  /** Whether `next` is the new type `pattern`, with the counterparts of the old `args` for its parameters. */
  #fits(pattern: Type, next: Type, args: readonly Type[]): boolean {
    if (pattern.kind === "unresolved") return true;
    if (pattern.kind === "named" && next.kind === "named" && !next.args) return pattern.id === next.id;
    const found = argumentsFor(pattern, next);
    return (
      identityOf(substitute(pattern, found)) === identityOf(next) &&
      found.every((type, index) => args[index] !== undefined && this.#match(args[index], type))
    );
  }
}

/** One instance of a generic type, met where a type of another arity now stands. */
function isLoneInstance(old: NamedType, next: Type): boolean {
  const arity = (type: Type) => (type.kind === "named" ? (type.args?.length ?? 0) : 0);
  return arity(old) > 0 && arity(old) !== arity(next) && paramsIn(old).length === 0;
}

/** The name of an embedded, unexported field follows its type. */
function sameField(old: Part, next: Part): boolean {
  const name = ({ name = "", embedded }: Part) => (embedded && !isExported(name) ? "" : name);
  return name(old) === name(next) && old.embedded === next.embedded && old.tag === next.tag;
}

function pairwise<Item>(left: Item[], right: Item[], test: (left: Item, right: Item) => boolean): boolean {
  return left.length === right.length && left.every((item, index) => test(item, right[index] as Item));
}
