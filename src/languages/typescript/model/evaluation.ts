import type { Member, Named, Operation, Type } from "./api.js";
import { isHole, isInfer, Matcher, Undecided } from "./matching.js";
import type { Table } from "./table.js";
import * as types from "./types.js";

const { flag, isKeyword, keyword, literal, objectOf, undefinedType, unionOf } = types;

type Bindings = ReadonlyMap<number, Type>;

const mostSteps = 2000;
const deepest = 60;

const caseChanges = new Map<string, (text: string) => string>([
  ["Uppercase", (text) => text.toUpperCase()],
  ["Lowercase", (text) => text.toLowerCase()],
  ["Capitalize", (text) => text.charAt(0).toUpperCase() + text.slice(1)],
  ["Uncapitalize", (text) => text.charAt(0).toLowerCase() + text.slice(1)],
]);

/** Works out conditional, mapped and other computed types for given type arguments. It gives up instead of guessing. */
export class Evaluator {
  readonly #matcher: Matcher;
  #steps = 0;
  #depth = 0;

  constructor(private readonly table: Table) {
    this.#matcher = new Matcher(table, (type) => this.#open(type));
  }

  /** Undefined if the result is not certain. */
  evaluate(type: Type, bindings: Bindings): Type | undefined {
    return this.#attempt(() => this.#evaluate(type, bindings));
  }

  /** Undefined if the answer is not certain. */
  extends(source: Type, target: Type): boolean | undefined {
    return this.#attempt(() => this.#matcher.matches(source, target, new Map()));
  }

  /** A type that passes a test, with `string` for whatever the test leaves open. */
  exampleOf(test: Type): Type | undefined {
    const isOpen = (type: Type) => type.kind === "variable" || isKeyword(type, "any", "unknown") || isInfer(type);
    const fill = (type: Type): Type => {
      if (isOpen(type)) return keyword("string");
      if (type.kind !== "operation" || type.operator !== "template") return types.mapChildren(type, fill);
      const letter = (index: number) => literal(JSON.stringify("abcdefgh".charAt(index)));
      return { ...type, operands: type.operands.map((it, index) => (isHole(it) ? letter(index) : it)) };
    };
    return isKeyword(test, "never") ? undefined : this.evaluate(fill(test), new Map());
  }

  #attempt<Result>(work: () => Result): Result | undefined {
    [this.#steps, this.#depth] = [0, 0];
    try {
      return work();
    } catch (error) {
      if (error instanceof Undecided) return undefined;
      throw error;
    }
  }

  #evaluate(type: Type, bindings: Bindings): Type {
    if (++this.#steps > mostSteps || ++this.#depth > deepest) throw new Undecided();
    const result = this.#reduce(type, bindings);
    this.#depth--;
    return result;
  }

  #reduce(type: Type, bindings: Bindings): Type {
    const evaluate = (part: Type) => this.#evaluate(part, bindings);
    if (type.kind === "variable") return bindings.get(type.id) ?? undecided();
    if (type.kind === "unresolved" || isKeyword(type, "unread", "circular")) return undecided();
    if (type.kind === "computed") return evaluate(type.resolved);
    if (type.kind === "operation") return this.#operate(type, bindings);
    if (type.kind === "named") return this.#apply({ ...type, args: type.args.map(evaluate) });
    if (type.kind === "union") return this.#union(type.types.map(evaluate));
    if (type.kind === "intersection") return this.#intersect(type.types.map(evaluate));
    const result = types.mapChildren(type, evaluate);
    if (result.kind !== "tuple") return result;
    const elements = result.elements.flatMap((it) => (it.rest && it.type.kind === "tuple" ? it.type.elements : it));
    return elements.some((it) => it.rest && it.type.kind !== "array" && !isInfer(it.type))
      ? undecided()
      : { ...result, elements };
  }

  #union(parts: Type[]): Type {
    const variants = parts.flatMap((part) => types.variantsOf(part)).filter((part) => !isKeyword(part, "never"));
    const top = variants.find((it) => isKeyword(it, "any")) ?? variants.find((it) => isKeyword(it, "unknown"));
    const distinct = new Map(
      variants.map((it) => [it.kind === "literal" ? it.text : it.kind === "keyword" ? it.name : it, it]),
    );
    return top ?? unionOf([...distinct.values()]);
  }

  #intersect(all: Type[]): Type {
    const isEmpty = (type: Type) => type.kind === "object" && types.childrenOf(type).length === 0;
    const known = all.filter((part) => !isKeyword(part, "unknown"));
    const parts = known.filter((part) => !isEmpty(part));
    const [first = known[0] ?? types.unknown, ...rest] = parts;
    if (parts.every((part) => this.table.shapeOf(part)))
      return rest.length > 0 ? { kind: "intersection", types: parts } : first;
    // What is left is a filter, as in `keyof T & string` or `T & {}`.
    const passes = (variant: Type) =>
      known.every((part) => {
        if (this.#matcher.matches(variant, part, new Map())) return true;
        const isDisjoint =
          isKeyword(variant, "null", "undefined") || (variant.kind === "literal" && part.kind === "keyword");
        return isDisjoint ? false : undecided();
      });
    return this.#union(this.#cases(first).filter(passes));
  }

  /** Expands an alias, except one that only names an object type. */
  #apply(type: Named): Type {
    const { form, body, typeParameters, from, name } = this.table.get(type.ref);
    if (form !== "alias") return type;
    if (from === "lib" && isKeyword(body, "unread")) return this.#applyStandard(name, type.args);
    if (typeParameters.length === 0 && body.kind === "object") return type;
    const bindings = new Map<number, Type>();
    typeParameters.forEach(({ id, default: fallback = types.unknown }, index) =>
      bindings.set(id, type.args[index] ?? this.#evaluate(fallback, bindings)),
    );
    return this.#evaluate(body, bindings);
  }

  /** A snapshot has only the names of the standard library's utility types. */
  #applyStandard(name: string, [first = types.unknown, second = types.unknown]: Type[]): Type {
    const passes = (type: Type, test: Type) => this.#matcher.matches(type, test, new Map());
    const edit = (change: (member: Member) => Member | []) =>
      objectOf({ members: this.#membersOf(first).flatMap(change) });
    const isNamed = (member: Member) => passes(keyOf(member), second);
    switch (name) {
      case "NoInfer":
        return first;
      case "Exclude":
      case "Extract":
        return this.#union(this.#cases(first).filter((it) => passes(it, second) === (name === "Extract")));
      case "Partial":
      case "Required":
        return edit((member) => ({ ...member, optional: flag(name === "Partial") }));
      case "Readonly":
        return edit((member) => ({ ...member, readonly: true }));
      case "Pick":
      case "Omit":
        return edit((member) => (isNamed(member) === (name === "Pick") ? member : []));
      case "Record":
        return objectOf({ members: this.#cases(first).map((key) => memberFor(key, second)) });
      default: {
        const change = caseChanges.get(name) ?? undecided();
        const texts = this.#cases(first).map((it) => (it.kind === "literal" ? valueOf(it.text) : undecided()));
        return this.#union(texts.map((text) => literal(JSON.stringify(change(text)))));
      }
    }
  }

  #operate(type: Operation, bindings: Bindings): Type {
    const [first = types.unknown, second = types.unknown] = type.operands;
    const evaluate = (part: Type) => this.#evaluate(part, bindings);
    switch (type.operator) {
      case "conditional":
        return this.#choose(type, bindings);
      case "mapped":
        return this.#map(type, bindings);
      case "keyof":
        return this.#union(this.#membersOf(evaluate(first)).map(keyOf));
      case "index": {
        const [objects, keys] = [this.#cases(evaluate(first)), this.#cases(evaluate(second))];
        return this.#union(objects.flatMap((object) => keys.map((key) => this.#lookUp(object, key))));
      }
      case "template": {
        const operands = type.operands.map(evaluate);
        // A pattern is left for the conditional type that tests against it.
        if (operands.some(isInfer) && operands.every(isHole)) return { ...type, operands };
        const holes = operands.map((it) => (it.kind === "literal" ? valueOf(it.text) : undecided()));
        return literal(JSON.stringify(type.texts.map((text, index) => text + (holes[index] ?? "")).join("")));
      }
      case "infer":
        return first.kind === "variable" && !bindings.has(first.id) ? type : undecided();
    }
  }

  #choose({ operands, binds }: Operation, outer: Bindings): Type {
    const [checked, test, ifTrue, ifFalse] = operands;
    if (!checked || !test || !ifTrue || !ifFalse) return undecided();
    const value = this.#evaluate(checked, outer);
    const results = (checked.kind === "variable" ? this.#cases(value) : [value]).map((variant) => {
      const bindings = new Map(outer);
      if (checked.kind === "variable") bindings.set(checked.id, variant);
      const inferred = new Map<number, Type>();
      if (isKeyword(variant, "any")) return undecided();
      if (!this.#matcher.matches(variant, this.#evaluate(test, bindings), inferred))
        return this.#evaluate(ifFalse, bindings);
      for (const { id, constraint } of binds) {
        const found = inferred.get(id) ?? undecided();
        if (constraint && !this.#matcher.matches(found, this.#evaluate(constraint, bindings), new Map())) undecided();
        bindings.set(id, found);
      }
      return this.#evaluate(ifTrue, bindings);
    });
    return this.#union(results);
  }

  #map({ operands: [value, rename], binds: [key], texts: [readonly, optional] }: Operation, bindings: Bindings): Type {
    if (!value || !key?.constraint) return undecided();
    const { constraint } = key;
    const source = constraint.kind === "operation" && constraint.operator === "keyof" && constraint.operands[0];
    const originals = source ? this.#membersOf(this.#evaluate(source, bindings)) : undefined;
    // `K extends keyof T` keeps the modifiers of `T`, which are no longer known here.
    if (!originals && constraint.kind === "variable" && value.kind === "operation") return undecided();
    const keys = originals?.map(keyOf) ?? this.#cases(this.#evaluate(constraint, bindings));
    const modified = (modifier: string | undefined, was?: true) => (modifier ? flag(!modifier.startsWith("-")) : was);
    const members = keys.flatMap((name, index) => {
      const inner = new Map([...bindings, [key.id, name]]);
      const original = originals?.[index];
      const type = this.#evaluate(value, inner);
      return this.#cases(rename ? this.#evaluate(rename, inner) : name).map((newName) => ({
        ...memberFor(newName, original?.optional ? types.withoutUndefined(type) : type),
        optional: modified(optional, original?.optional),
        readonly: modified(readonly, original?.readonly),
      }));
    });
    return new Set(members.map(({ name }) => name)).size === members.length ? objectOf({ members }) : undecided();
  }

  #lookUp(object: Type, key: Type): Type {
    const name = key.kind === "literal" ? valueOf(key.text) : undefined;
    if (object.kind === "array" || object.kind === "tuple") {
      const elements = object.kind === "tuple" ? object.elements : [{ name: "", type: object, rest: true as const }];
      const isFixed = elements.every(({ optional, rest }) => !optional && !rest);
      if (name === "length" && (isFixed || object.kind === "array"))
        return isFixed ? literal(String(elements.length)) : keyword("number");
      if (isKeyword(key, "number")) return this.#union(elements.map((it) => this.table.argumentType(it)));
      return (isFixed && elements[Number(name)]?.type) || undecided();
    }
    const wanted = memberFor(key, key).name;
    const member = this.table.shapeOf(object)?.members.find((it) => it.name === wanted) ?? undecided();
    const type = this.#open(member.type);
    return member.optional ? this.#union([type, undefinedType]) : type;
  }

  /** A part of a named type, whose type parameters are already replaced. */
  #open(type: Type): Type {
    return this.#evaluate(type, new Map());
  }

  #membersOf(type: Type): Member[] {
    const shape = this.table.shapeOf(type);
    return shape && !shape.members.some((it) => it.name.startsWith("[") || it.protected) ? shape.members : undecided();
  }

  /** What a conditional type is distributed over. */
  #cases(type: Type): Type[] {
    return types.variantsOf(type).flatMap((it) => {
      return isKeyword(it, "never") ? [] : isKeyword(it, "boolean") ? [literal("true"), literal("false")] : it;
    });
  }
}

function undecided(): never {
  throw new Undecided();
}

function valueOf(text: string): string {
  return text.startsWith('"') ? (JSON.parse(text) as string) : text;
}

function keyOf({ name }: Member): Type {
  return literal(/^("|\d)/.test(name) ? name : JSON.stringify(name));
}

function memberFor(key: Type, type: Type): Member {
  if (key.kind === "keyword" && isKeyword(key, "string", "number"))
    return { name: `[key: ${key.name}]`, type, index: true };
  const name = key.kind === "literal" ? valueOf(key.text) : undecided();
  return { name: /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(name) ? name : JSON.stringify(name), type };
}
