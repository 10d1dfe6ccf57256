import type { Member, Named, Notes, Operation, Parameter, Signature, Type, TypeParameter } from "../model/api.js";
import { isSameData } from "../model/identity.js";
import type { FlatMember, FlatShape, Table } from "../model/table.js";
import { isKeyword, named, refsIn, substitution, withoutUndefined } from "../model/types.js";
import { type Pairing, positionsIn } from "./pairing.js";
import { tradedNames } from "./traded-names.js";
import { Recursion } from "./recursion.js";
import { haveSameMembers } from "./unions.js";

export interface Trust {
  /** Take unexported types of one name for the same, as those with one public name are. */
  namesakes?: boolean;
  /** Take computed types for the same when they are written the same. */
  spelling?: boolean;
}

type ArgumentPair = [left: Type, right: Type, leftIndex: number, rightIndex: number];

/** Tells whether two types differ in spelling alone. */
export class Equivalence {
  readonly table: Table;
  readonly #recursion: Recursion<boolean>;

  constructor(
    private readonly pairing: Pairing,
    private readonly trust: Trust = {},
  ) {
    this.table = pairing.table;
    this.#recursion = new Recursion(pairing.ids, true, false);
  }

  same(left: Type | undefined, right: Type | undefined): boolean {
    if (!left || !right) return left === right;
    this.pairing.budget.spend();
    if (left.kind === "named" && right.kind === "named" && this.#areUntouched(left, right)) return true;
    if (left.kind === "computed" || right.kind === "computed") return this.#sameComputed(left, right);
    if (left.kind !== "named" && right.kind !== "named") return this.#sameStructure(left, right);
    const shared = this.sharedName(left, right);
    if (shared && this.sameArguments(...shared)) return true;
    if (shared && !this.table.unfold(shared[0])) return false;
    if (this.#plainlyDiffer(left, right)) return false;
    if (left.kind === "named" && right.kind === "named" && this.#areTwins(left, right)) return true;
    return this.#recursion.ask(left, right, "", () => {
      const [one, other] = [this.table.unfold(left), this.table.unfold(right)];
      const isUnion = left.kind === "union" || right.kind === "union";
      return (one ?? other) && !isUnion ? this.same(one ?? left, other ?? right) : this.#sameStructure(left, right);
    });
  }

  /** They are written the same, with the same declarations. This costs no steps. */
  areIdentical(left: Type, right: Type): boolean {
    return isSameData(left, right, (one, other) => this.pairing.areUntouched(one, other));
  }

  #areUntouched(left: Named, right: Named): boolean {
    return (
      left.member === right.member && this.pairing.areUntouched(left.ref, right.ref) && this.sameArguments(left, right)
    );
  }

  /** Spares most pairs the instantiating of their members. */
  #plainlyDiffer(left: Type, right: Type): boolean {
    const [one, other] = [this.table.resolve(left), this.table.resolve(right)];
    const sortOf = ({ kind }: Type) => (kind === "named" || kind === "intersection" ? "object" : kind);
    if (one.kind === "union" || other.kind === "union" || one.kind === "intersection" || other.kind === "intersection")
      return false;
    const [ours, theirs] = [this.table.memberNames(one), this.table.memberNames(other)];
    return sortOf(one) !== sortOf(other) || (ours !== undefined && theirs !== undefined && ours !== theirs);
  }

  /** The two types under a name that both go by. */
  sharedName(left: Type, right: Type): [Named, Named] | undefined {
    const theirs = this.table.namesOf(right);
    for (const one of this.table.namesOf(left)) {
      const other = theirs.find(({ ref, member }) => member === one.member && this.isOneName(one.ref, ref));
      if (other) return [one, other];
    }
    return undefined;
  }

  isOneName(left: string, right: string): boolean {
    return (
      this.pairing.correspond(left, right) || (this.trust.namesakes === true && this.pairing.areNamesakes(left, right))
    );
  }

  /** An argument left out on both sides is the declaration's affair, and so is one that only one side can take. */
  argumentPairs(left: Named, right: Named): ArgumentPair[] {
    const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
    const positions = positionsIn(this.table.get(right.ref).typeParameters, this.table.get(left.ref).typeParameters);
    return ours.flatMap((one, index): ArgumentPair[] => {
      const position = positions[index] ?? -1;
      const other = theirs[position];
      return other && (index < left.args.length || position < right.args.length) ? [[one, other, index, position]] : [];
    });
  }

  sameArguments(left: Named, right: Named): boolean {
    return (
      left.args.length + right.args.length === 0 ||
      this.argumentPairs(left, right).every(([one, other]) => this.same(one, other))
    );
  }

  #sameComputed(left: Type, right: Type): boolean {
    if (left.kind === "computed" && right.kind === "computed") {
      // What the standard library makes of its own types depends on which of its parts were loaded.
      const isStandard = () => [...refsIn([left.written])].every((ref) => this.table.get(ref).from === "lib");
      return (
        ((this.trust.spelling ?? isStandard()) && this.same(left.written, right.written)) ||
        this.same(left.resolved, right.resolved)
      );
    }
    const forms = (type: Type) => (type.kind === "computed" ? [type.resolved, type.written] : [type]);
    return forms(left).some((one) => forms(right).some((other) => this.same(one, other)));
  }

  /** Unexported declarations that say the same, whatever their names. */
  #areTwins(left: Named, right: Named): boolean {
    const [one, other] = [this.table.get(left.ref), this.table.get(right.ref)];
    const isFree = (type: Named) => this.table.get(type.ref).from === undefined && !this.pairing.isIrreplaceable(type);
    if (!isFree(left) || !isFree(right) || left.member !== right.member) return false;
    const isEnum = one.form === "enum";
    const isOpaque = isEnum || isKeyword(one.body, "unique symbol");
    if (one.form !== other.form || one.typeParameters.length !== other.typeParameters.length) return false;
    if (!isOpaque && one.typeParameters.length === 0) return false;
    const areAlike = this.#recursion.ask(named(left.ref), named(right.ref), "declared", () => {
      const [ours, theirs] = this.pairing.align(one.typeParameters, other.typeParameters);
      const open = (ref: string, bindings: Map<number, Type>) => named(ref, [...bindings.values()]);
      if (one.form === "class" || one.form === "interface")
        return this.#sameObjects(open(left.ref, ours), open(right.ref, theirs));
      return this.same(substitution(ours)(one.body), substitution(theirs)(other.body));
    });
    const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
    return areAlike && ours.every((argument, index) => this.same(argument, theirs[index]));
  }

  #sameStructure(left: Type, right: Type): boolean {
    if (left.kind === "union" || right.kind === "union") return haveSameMembers(this, left, right);
    if (left.kind === "keyword") return right.kind === "keyword" && left.name === right.name && left.name !== "unread";
    if (left.kind === "literal") return right.kind === "literal" && left.text === right.text;
    if (left.kind === "variable") return right.kind === "variable" && left.id === right.id;
    if (left.kind === "array")
      return right.kind === "array" && left.readonly === right.readonly && this.same(left.element, right.element);
    if (left.kind === "tuple")
      return (
        right.kind === "tuple" &&
        left.readonly === right.readonly &&
        this.#sameParameters(left.elements, right.elements)
      );
    if (left.kind === "operation") return right.kind === "operation" && this.#sameOperations(left, right);
    if (left.kind === "unresolved") {
      return (
        right.kind === "unresolved" &&
        left.name === right.name &&
        pairwise(left.args, right.args, (a, b) => this.same(a, b))
      );
    }
    if (left.kind === "intersection" && right.kind === "intersection" && this.#sameParts(left.types, right.types))
      return true;
    const isNominal = (type: Type) => type.kind === "named" && this.pairing.isIrreplaceable(type);
    return !isNominal(left) && !isNominal(right) && this.#sameObjects(left, right);
  }

  #sameParts(left: Type[], right: Type[]): boolean {
    const covers = (ours: Type[], theirs: Type[]) => ours.every((one) => theirs.some((other) => this.same(one, other)));
    if (covers(left, right) && covers(right, left)) return true;
    const [ours, theirs] = [this.splitParts(left), this.splitParts(right)];
    return (
      ours.others.length > 0 &&
      covers(ours.others, theirs.others) &&
      covers(theirs.others, ours.others) &&
      this.#sameObjects(ours.object, theirs.object)
    );
  }

  /** An intersection's objects as one, and its other parts. */
  splitParts(types: Type[]): { object: Type; others: Type[] } {
    const flatten = (type: Type): Type[] => {
      const resolved = this.table.shapeOf(type) ? type : this.table.resolve(type);
      return resolved.kind === "intersection" ? resolved.types.flatMap(flatten) : [resolved];
    };
    const parts = types.flatMap(flatten);
    const others = parts.filter((part) => !this.table.shapeOf(part));
    return { object: { kind: "intersection", types: parts.filter((part) => !others.includes(part)) }, others };
  }

  #sameOperations(left: Operation, right: Operation): boolean {
    if (left.operator !== right.operator || left.texts.join("\n") !== right.texts.join("\n")) return false;
    const [ours, theirs] = this.pairing.align(left.binds, right.binds).map(substitution);
    const same = (one?: Type, other?: Type) => this.same(one && ours?.(one), other && theirs?.(other));
    return (
      pairwise(left.binds, right.binds, (one, other) => same(one.constraint, other.constraint)) &&
      pairwise(left.operands, right.operands, same)
    );
  }

  #sameObjects(left: Type, right: Type): boolean {
    const one = this.table.shapeOf(left);
    const other = one && this.table.shapeOf(right);
    return one !== undefined && other !== undefined && this.#sameShapes(one, other);
  }

  #sameShapes(left: FlatShape, right: FlatShape): boolean {
    const unknownBases = ({ bases }: FlatShape) => bases.filter((base) => !this.table.shapeOf(base));
    const [ours, theirs] = [this.ownMembers(left, right), this.ownMembers(right, left)];
    const byName = new Map(theirs.map((member) => [member.name, member]));
    return (
      ours.length === theirs.length &&
      ours.every(({ name }) => byName.has(name)) &&
      this.sharedBases(left, right).every((pair) => this.sameArguments(...pair)) &&
      ours.every((member) => this.#sameMembers(member, byName.get(member.name))) &&
      pairwise(unknownBases(left), unknownBases(right), (one, other) => this.same(one, other)) &&
      pairwise(left.calls, right.calls, (one, other) => this.sameSignatures(one, other)) &&
      pairwise(left.constructs, right.constructs, (one, other) => this.sameSignatures(one, other))
    );
  }

  sharedBases(left: FlatShape, right: FlatShape): [Named, Named][] {
    return left.bases.flatMap((base) =>
      right.bases
        .map((other) => this.sharedName(base, other))
        .filter((pair) => pair !== undefined)
        .slice(0, 1),
    );
  }

  /** The members of `shape` that do not just come from a base that `other` has too. */
  ownMembers(shape: FlatShape, other: FlatShape): FlatMember[] {
    const shared = new Set(shape.bases.filter((base) => other.bases.some((it) => this.sharedName(base, it))));
    if (shared.size === 0) return shape.members;
    const isShared = (via: Named | undefined, bases: Iterable<Type>) =>
      via && [...bases].some((base) => this.sharedName(via, base));
    const overridden = new Set(other.members.filter(({ via }) => !isShared(via, shared)).map(({ name }) => name));
    return shape.members.filter(({ via, name }) => !via || !shared.has(via) || overridden.has(name));
  }

  #sameMembers(left: Member, right: Member | undefined): boolean {
    const flags = ["optional", "readonly", "writeonly", "protected", "abstract"] as const;
    if (!right || !sameNotes(left, right) || flags.some((name) => left[name] !== right[name])) return false;
    if (!this.trust.namesakes && left.method !== right.method) return false;
    return this.same(left.type, right.type) && this.same(left.accepts, right.accepts);
  }

  sameSignatures(first: Signature, second: Signature, heedNotes = true): boolean {
    if (first.typeParameters.length !== second.typeParameters.length || (heedNotes && !sameNotes(first, second)))
      return false;
    if (first.protected !== second.protected || first.abstract !== second.abstract) return false;
    if (first.guard?.parameter !== second.guard?.parameter || first.guard?.asserts !== second.guard?.asserts)
      return false;
    if (this.table.parametersOf(first).length !== this.table.parametersOf(second).length) return false;
    if (tradedNames(this.table.parametersOf(first), this.table.parametersOf(second))) return false;
    const [left, right] = this.pairing.alignSignatures(first, second);
    const sameBounds = (one: TypeParameter, other: TypeParameter) =>
      this.same(one.constraint, other.constraint) && this.same(one.default, other.default);
    return (
      this.#sameParameters(this.table.parametersOf(left), this.table.parametersOf(right)) &&
      this.same(left.returns, right.returns) &&
      this.same(left.this, right.this) &&
      this.same(left.guard?.type, right.guard?.type) &&
      pairwise(left.typeParameters, right.typeParameters, sameBounds)
    );
  }

  #sameParameters(left: Parameter[], right: Parameter[]): boolean {
    const typeOf = ({ type, optional }: Parameter) => (optional ? withoutUndefined(type) : type);
    return pairwise(
      left,
      right,
      (one, other) =>
        one.optional === other.optional && one.rest === other.rest && this.same(typeOf(one), typeOf(other)),
    );
  }
}

function sameNotes(left: Notes, right: Notes): boolean {
  return left.deprecated === right.deprecated && left.unstable === right.unstable;
}

function pairwise<Item>(
  left: readonly Item[],
  right: readonly Item[],
  test: (one: Item, other: Item) => boolean,
): boolean {
  return (
    left.length === right.length && left.every((one, index) => right[index] !== undefined && test(one, right[index]))
  );
}
