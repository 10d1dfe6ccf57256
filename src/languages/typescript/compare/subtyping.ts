import { memoize } from "../../../support/collections.js";
import type { Named, Operation, Parameter, Signature, Type } from "../model/api.js";
import { type Answer, answer, every, least, maybe, most, no, some, yes } from "../model/flow.js";
import type { FlatShape, Table } from "../model/table.js";
import * as types from "../model/types.js";
import type { Equivalence } from "./equivalence.js";
import { inferArguments, infersThroughMapping } from "./inference.js";
import type { Pairing } from "./pairing.js";
import { Recursion } from "./recursion.js";
import { fitsStandardType, isImplied, isOpenPrimitive, matchesTemplate } from "./standard-types.js";
import { haveOtherTags, UnionIndex } from "./union-index.js";
import type { Usage } from "./usage.js";
import { fitsUtilityType } from "./utility-types.js";

const { isKeyword, keyword, primitiveOf, unionOf, variantsOf } = types;

/**
 * Tells whether every value of one type is a value of another. Unlike the compiler's relation it knows which side is
 * the old one: code written against an old `any`, or an old optional member, may depend on it.
 */
export class Subtyping {
  readonly #table: Table;
  readonly #recursion: Recursion<Answer>;

  constructor(
    private readonly pairing: Pairing,
    private readonly equivalence: Equivalence,
    private readonly usage: Usage,
  ) {
    this.#table = pairing.table;
    this.#recursion = new Recursion<Answer>(pairing.ids, yes, maybe);
  }

  fits(source: Type, target: Type, fromOld: boolean): Answer {
    if (isKeyword(source, "never") || isKeyword(target, "unknown")) return yes;
    this.pairing.budget.spend();
    const offered = variantsOf(source);
    if (offered.length > 1) return every(offered, (variant) => this.fits(variant, target, fromOld));
    if (this.#includes(target, source)) return yes;
    return this.#recursion.ask(source, target, String(fromOld), () => this.#fitsUnlike(source, target, fromOld));
  }

  #includes(whole: Type, type: Type): boolean {
    if (whole.kind !== "union") return this.equivalence.same(type, whole);
    const { index } = this.#unionOf(whole);
    return index.has(type) || index.candidatesFor(type).some((variant) => this.equivalence.same(type, variant));
  }

  readonly #unionOf = memoize((union: Type) => {
    const variants = variantsOf(union);
    const isLiteral = (type: Type) => type.kind === "literal";
    return { index: new UnionIndex(this.#table, variants), wide: variants.filter((it) => !isLiteral(it)) };
  });

  #fitsUnlike(source: Type, target: Type, fromOld: boolean): Answer {
    const table = this.#table;
    const bound = source.kind === "variable" && this.pairing.constraints.get(source.id);
    if (bound && this.fits(bound, target, fromOld) === yes) return yes;
    const shared = this.equivalence.sharedName(source, target);
    const byArguments = shared ? this.#fitsByArguments(...shared, fromOld) : no;
    if (shared && (byArguments === yes || !table.unfold(shared[0]))) return byArguments;
    const [opened, openedTarget] = [table.unfold(source), table.unfold(target)];
    if (opened ?? openedTarget) return this.fits(opened ?? source, openedTarget ?? target, fromOld);

    const present = this.#withoutNullish(source);
    if (present) return this.fits(present, target, fromOld);
    if (target.kind === "union") return this.#fitsUnion(source, target, fromOld);
    if (isKeyword(target, "any")) return answer(fromOld);
    if (isKeyword(source, "any")) return answer(!fromOld);
    if (isUnread(source) || isUnread(target)) return maybe;
    const byUtility = fitsUtilityType(table, source, target, (one, other) => this.fits(one, other, fromOld));
    if (byUtility !== undefined) return byUtility;
    const plain = target.kind === "named" && this.pairing.isDissolved(target.ref) && this.#enumValues(target);
    if (plain) return this.fits(source, unionOf(plain), fromOld);
    if (target.kind === "intersection") return this.#fitsIntersection(source, target.types, fromOld);
    // A literal that consumers wrote for the whole intersection has excess properties for each of its parts.
    if (source.kind === "intersection" && (target.kind !== "object" || !fromOld || !table.shapeOf(source))) {
      const byPart = some(source.types, (part) => this.fits(part, target, fromOld));
      return byPart === yes
        ? yes
        : most(byPart, this.#fitsObject(this.equivalence.splitParts(source.types).object, target, fromOld));
    }
    if (source.kind === "variable")
      return this.fits(this.pairing.constraints.get(source.id) ?? types.unknown, target, fromOld);
    if (source.kind === "operation" || target.kind === "operation") return this.#fitsOperation(source, target, fromOld);
    if (target.kind === "array" || target.kind === "tuple") return this.#fitsList(source, target, fromOld);
    const values = this.#enumValues(source);
    if (values && target.kind === "named" && source.kind === "named" && this.#enumValues(target)) {
      return answer(!target.member && this.equivalence.same(types.named(source.ref), target));
    }
    if (values) return every(values, (value) => this.fits(value, target, fromOld));
    if (target.kind === "keyword") return answer(this.#fitsKeyword(source, target.name));
    // The members that an interface inherits from an array are not part of its shape.
    const lists = table.shapeOf(target)?.bases.filter((base) => /^(array|tuple)$/.test(table.resolve(base).kind)) ?? [];
    const byElements = every(lists, (list) => this.fits(source, list, fromOld));
    return byElements === no ? no : least(byElements, this.#fitsObject(source, target, fromOld));
  }

  /** What `NonNullable` leaves of a union. */
  #withoutNullish(type: Type): Type | undefined {
    if (type.kind !== "intersection") return undefined;
    const [part, ...others] = type.types.filter((it) => it.kind !== "object" || types.childrenOf(it).length > 0);
    const variants = part && others.length === 0 ? this.#table.variants(part) : [];
    if (variants.length < 2 || variants.some(isGeneric)) return undefined;
    return unionOf(variants.filter((variant) => !isKeyword(variant, "null", "undefined")));
  }

  #fitsByArguments(source: Named, target: Named, fromOld: boolean): Answer {
    return every(this.equivalence.argumentPairs(source, target), ([offered, wanted, index, position]) => {
      const variance = fromOld ? this.usage.variance(source.ref, index) : this.usage.variance(target.ref, position);
      const needs = (certainty: Answer, test: () => Answer) =>
        certainty === no ? yes : most(test(), certainty === yes ? no : maybe);
      return least(
        needs(variance.out, () => this.fits(offered, wanted, fromOld)),
        needs(variance.in, () => this.fits(wanted, offered, !fromOld)),
      );
    });
  }

  #fitsUnion(source: Type, target: Type, fromOld: boolean): Answer {
    // `#includes` has looked for the same literal, and a literal fits no other one.
    const variants = source.kind === "literal" ? this.#unionOf(target).wide : variantsOf(target);
    const byVariant = some(variants, (variant) =>
      haveOtherTags(source, variant) ? no : this.fits(source, variant, fromOld),
    );
    const parts = byVariant === yes ? undefined : this.#cases(source);
    return parts
      ? most(
          byVariant,
          every(parts, (part) => this.fits(part, target, fromOld)),
        )
      : byVariant;
  }

  /** The type split into narrower ones, each of which may fit another member of a union. */
  #cases(type: Type): Type[] | undefined {
    if (isKeyword(type, "boolean")) return [types.literal("true"), types.literal("false")];
    if (type.kind === "variable") return [this.pairing.constraints.get(type.id) ?? types.unknown];
    if (type.kind === "operation" && type.operator === "conditional") return type.operands.slice(2);
    if (type.kind === "intersection") {
      const index = type.types.findIndex((part) => this.#table.resolve(part).kind === "union");
      const union = type.types[index];
      return (
        union && this.#table.variants(union).map((variant) => ({ ...type, types: type.types.with(index, variant) }))
      );
    }
    if (type.kind !== "named" || type.member) return undefined;
    const { form, body } = this.#table.get(type.ref);
    return form === "enum" && body.kind === "object"
      ? body.members.map(({ name }) => ({ ...type, member: name }))
      : undefined;
  }

  #fitsIntersection(source: Type, parts: Type[], fromOld: boolean): Answer {
    const { object, others } = this.equivalence.splitParts(parts);
    const own = source.kind === "intersection" ? this.equivalence.splitParts(source.types) : undefined;
    const fitsOthers = every(others, (part) => this.fits(source, part, fromOld));
    const hasObject = object.kind === "intersection" && object.types.length > 0;
    if (!hasObject || fitsOthers === no) return fitsOthers;
    if (isOpenPrimitive(this.#table, { kind: "intersection", types: parts }) && primitiveOf(source)) return fitsOthers;
    if (source.kind === "variable")
      return least(fitsOthers, this.fits(this.pairing.constraints.get(source.id) ?? types.unknown, object, fromOld));
    const byObject = this.#fitsObject(own?.object ?? source, object, fromOld);
    return least(fitsOthers, byObject === no && (own?.others ?? [source]).some(isGeneric) ? maybe : byObject);
  }

  #enumValues(type: Type): Type[] | undefined {
    if (type.kind !== "named") return undefined;
    const { form, body } = this.#table.get(type.ref);
    if (form !== "enum" || body.kind !== "object") return undefined;
    return body.members.filter(({ name }) => !type.member || name === type.member).map((member) => member.type);
  }

  #fitsKeyword(source: Type, name: string): boolean {
    if (name === "void") return isKeyword(source, "undefined");
    if (name === "symbol")
      return source.kind === "named" && isKeyword(this.#table.get(source.ref).body, "unique symbol");
    if (name !== "object") return primitiveOf(source) === name;
    // `{}` takes primitives too.
    if (source.kind === "object") return source.members.length + source.calls.length + source.constructs.length > 0;
    return source.kind === "array" || source.kind === "tuple" || this.#table.shapeOf(source) !== undefined;
  }

  #fitsOperation(source: Type, target: Type, fromOld: boolean): Answer {
    if (source.kind === "operation" && target.kind === "operation" && this.#fitsByBranch(source, target, fromOld))
      return yes;
    if (target.kind === "operation" && target.operator === "template") {
      return source.kind === "literal"
        ? matchesTemplate(this.#table, source.text, target)
        : isGeneric(source)
          ? maybe
          : no;
    }
    if (source.kind !== "operation") return isBeyond(source, target) ? no : maybe;
    if (source.operator === "template")
      return isGeneric(target) ? maybe : this.fits(keyword("string"), target, fromOld);
    const bounds = source.operator === "keyof" ? ["string", "number", "symbol"].map(keyword) : this.#cases(source);
    return bounds && every(bounds, (bound) => this.fits(bound, target, fromOld)) === yes ? yes : maybe;
  }

  /** Conditional types with one test, or mapped types over the same keys, are related as their results are. */
  #fitsByBranch(source: Operation, target: Operation, fromOld: boolean): boolean {
    const results = { conditional: [2, 3], mapped: [0] }[String(source.operator)];
    const frame = (type: Operation) => ({
      ...type,
      operands: type.operands.map((it, index) => (results?.includes(index) ? types.unknown : it)),
    });
    if (!results || !this.equivalence.same(frame(source), frame(target))) return false;
    const [ours, theirs] = this.pairing.align(source.binds, target.binds);
    return results.every((index) => {
      const [offered = types.unknown, wanted = types.unknown] = [source.operands[index], target.operands[index]];
      return this.fits(types.substitution(ours)(offered), types.substitution(theirs)(wanted), fromOld) === yes;
    });
  }

  #fitsList(source: Type, target: Type & { kind: "array" | "tuple" }, fromOld: boolean): Answer {
    if (source.kind === "named") {
      const bases = this.#table.get(source.ref).bases.map(this.#table.instantiate(source));
      return some(bases, (base) => this.fits(base, target, fromOld));
    }
    if ((source.kind !== "array" && source.kind !== "tuple") || (source.readonly && !target.readonly)) return no;
    const elementsOf = (list: typeof target): Parameter[] =>
      list.kind === "tuple" ? list.elements : [{ name: "", type: list, rest: true }];
    return this.#fitsPositions(elementsOf(source), elementsOf(target), fromOld, false);
  }

  /** Whether any list of values for `given` suits `taken`. A function ignores arguments that it has no parameter for. */
  #fitsPositions(offers: Parameter[], wants: Parameter[], fromOld: boolean, ignoresExtra: boolean): Answer {
    const [given, taken] = [this.#table.spreadOver(offers, wants), this.#table.spreadOver(wants, offers)];
    const at = (list: Parameter[], index: number) => list[index] ?? list.find(({ rest }) => rest);
    return every([...(given.length > taken.length ? given : taken).keys()], (index) => {
      const [offered, wanted] = [at(given, index), at(taken, index)];
      if (!wanted) return answer(ignoresExtra);
      if ((!offered || (offered.optional ?? offered.rest)) && !wanted.optional && !wanted.rest)
        return answer(ignoresExtra && offered?.rest === true);
      if (!offered) return yes;
      if (offered.rest && wanted.rest && this.equivalence.same(offered.type, wanted.type)) return yes;
      const type = this.#table.argumentType(wanted);
      return this.fits(
        this.#table.argumentType(offered),
        wanted.optional ? unionOf([type, types.undefinedType]) : type,
        fromOld,
      );
    });
  }

  #fitsObject(source: Type, target: Type, fromOld: boolean): Answer {
    const table = this.#table;
    const wanted = table.shapeOf(target);
    if (!wanted || isKeyword(source, "null", "undefined", "void", "unknown")) return no;
    if (target.kind === "named") {
      const ancestor =
        source.kind === "named" && this.pairing.ancestors(source).find((it) => this.equivalence.sharedName(it, target));
      if (ancestor) return fromOld && this.#losesMembers(source, wanted) ? no : this.fits(ancestor, target, fromOld);
      const standard = fitsStandardType(table, source, target, (one, other) => this.fits(one, other, fromOld));
      if (standard !== undefined) return standard;
      if (this.pairing.isIrreplaceable(target)) return no;
    }
    const offered = table.shapeOf(source);
    if (offered && source.kind === "named" && lacksIndex(offered, wanted)) return no;
    if (offered) return this.#fitsShape(offered, wanted, fromOld, this.#isWrittenOut(source));
    const isEmpty = wanted.members.length + wanted.calls.length + wanted.constructs.length === 0;
    const isOfPrimitive =
      wanted.members.length > 0 &&
      wanted.members.every(({ name }) => /^(length|toString|valueOf|\[key: number\]|\[Symbol.iterator\])$/.test(name));
    return isEmpty ? yes : isOfPrimitive ? maybe : no;
  }

  /** Only consumers make its values, and their literals have members that the base type refuses. */
  #losesMembers(source: Named, base: FlatShape): boolean {
    const flow = this.usage.of(source.ref);
    if (!this.#isWrittenOut(source) || flow?.in !== yes || flow.out === yes) return false;
    const names = new Set(base.members.map(({ name }) => name));
    const isClosed = names.size > 0 && !base.members.some(({ index }) => index);
    const { members = [] } = this.#table.shapeOf(source) ?? {};
    return isClosed && members.some(({ name, method }) => !method && !names.has(name));
  }

  /** Consumers write values of it as literals, in which the compiler refuses unknown properties. */
  #isWrittenOut(type: Type): boolean {
    if (type.kind !== "named") return true;
    if (this.usage.isHandle(type.ref) || this.#table.get(type.ref).from !== undefined) return false;
    return !this.#table.ancestors(type).some(({ ref }) => this.#table.get(ref).name === "Error");
  }

  #fitsShape(source: FlatShape, target: FlatShape, fromOld: boolean, isWrittenOut: boolean): Answer {
    const offered = new Map(source.members.map((member) => [member.name, member]));
    const wanted = this.equivalence.ownMembers(target, source);
    const isPartlyKnown = [...source.bases, ...target.bases].some((base) => !this.#table.shapeOf(base));
    const lacks = wanted.some(
      (it) => !offered.has(it.name) && !it.index && (!it.optional || !fromOld) && !isImplied(it, source),
    );
    const names = new Set(target.members.map(({ name }) => name));
    const isClosed = target.members.length > 0 && !target.members.some(({ index }) => index);
    const hasExcess = fromOld && isClosed && source.members.some(({ name }) => !names.has(name));
    if (lacks || (hasExcess && isWrittenOut)) return isPartlyKnown ? maybe : no;
    // Almost any object fits a type whose members are all optional, without being meant for it.
    const byPurpose = hasExcess && target.members.every(({ optional }) => optional) ? maybe : yes;
    const byMembers = every(wanted, (member) => {
      const matches = member.index
        ? source.members.filter((it) => it.index ?? !names.has(it.name))
        : [offered.get(member.name) ?? []].flat();
      return every(matches, ({ type, optional }) => {
        if (optional && !member.optional && !member.index) return no;
        return this.fits(type, member.optional ? unionOf([member.type, types.undefinedType]) : member.type, fromOld);
      });
    });
    if (byMembers === no) return no;
    const byBases = every(this.equivalence.sharedBases(source, target), (pair) =>
      this.#fitsByArguments(...pair, fromOld),
    );
    const bySignatures = every(["calls", "constructs"] as const, (key) =>
      every(target[key], (signature) => some(source[key], (candidate) => this.serves(candidate, signature, fromOld))),
    );
    return least(least(byMembers, byBases), least(bySignatures, byPurpose));
  }

  /** Whether a function with one signature takes every call of another, and gives what that one gives. */
  serves(offered: Signature, wanted: Signature, fromOld: boolean): Answer {
    const { length } = offered.typeParameters;
    const ways = length > 0 && length === wanted.typeParameters.length ? [true, false] : [false];
    return some(ways, (byPosition) => this.#servesWith(offered, wanted, fromOld, byPosition));
  }

  /** A signature keeps its variables for every candidate, so that answers about its types are found again. */
  readonly #opened = memoize((signature: Signature) => {
    const [bindings] = this.pairing.align(signature.typeParameters, []);
    return { target: types.mapSignature(signature, types.substitution(bindings)), variables: [...bindings.values()] };
  });

  #servesWith(offered: Signature, wanted: Signature, fromOld: boolean, byPosition: boolean): Answer {
    const { target, variables } = this.#opened(wanted);
    const shared = byPosition ? variables : [];
    const bindings = new Map(
      offered.typeParameters.flatMap(({ id }, index) => (shared[index] ? [[id, shared[index]] as const] : [])),
    );
    inferArguments(this.#table, offered, target, bindings, (type, bound) => this.fits(type, bound, !fromOld) !== no);
    const source = types.mapSignature(offered, types.substitution(bindings));
    if ((source.abstract && !target.abstract) || (source.protected && !target.protected)) return no;
    const byParameters = this.#fitsPositions(
      this.#table.parametersOf(target),
      this.#table.parametersOf(source),
      !fromOld,
      true,
    );
    if (byParameters === no) return no;
    const byBounds = every(source.typeParameters, ({ id, constraint }) =>
      constraint ? this.fits(bindings.get(id) ?? types.unknown, constraint, !fromOld) : yes,
    );
    const byResult = this.#servesResult(source, target, fromOld);
    // Where the arguments only may fit, the type arguments that shape the result are a guess.
    const isGuess = byParameters === maybe && infersThroughMapping(this.#table, offered);
    return least(least(byParameters, byBounds), isGuess ? maybe : byResult);
  }

  #servesResult(source: Signature, { guard, returns }: Signature, fromOld: boolean): Answer {
    if (!guard) return isKeyword(returns, "void") ? yes : this.fits(source.returns, returns, fromOld);
    if (source.guard?.parameter !== guard.parameter || source.guard.asserts !== guard.asserts) return no;
    return guard.type ? this.fits(source.guard.type ?? types.unknown, guard.type, fromOld) : yes;
  }
}

function isUnread(type: Type): boolean {
  return type.kind === "unresolved" || isKeyword(type, "unread", "circular");
}

/** Whether some type arguments are sure to leave the value out of a `T[K]` or a `keyof T`. */
function isBeyond(value: Type, target: Type): boolean {
  if (target.kind !== "operation" || target.operands[0]?.kind !== "variable") return false;
  const isList = value.kind === "array" || value.kind === "tuple";
  return (
    /^(index|keyof)$/.test(target.operator) &&
    (isKeyword(value, "null", "undefined") || (isList && target.operator === "keyof"))
  );
}

function isGeneric(type: Type): boolean {
  return type.kind === "variable" || type.kind === "operation" || isUnread(type);
}

/** Unlike an object literal type, a class or an interface has no index signature that it does not declare. */
function lacksIndex(source: FlatShape, target: FlatShape): boolean {
  const isStrict = target.members.some(({ index, type }) => index && !isKeyword(type, "any"));
  return isStrict && !source.members.some(({ index }) => index);
}
