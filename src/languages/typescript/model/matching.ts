import type { Operation, Signature, Type } from "./api.js";
import type { Table } from "./table.js";
import { isKeyword, literal, primitiveOf, undefinedType, unionOf } from "./types.js";

/** The answer depends on something that a snapshot does not have, or that is not modeled here. */
export class Undecided extends Error {}

type Inferred = Map<number, Type>;
type List = Type & { kind: "array" | "tuple" };

const deepest = 12;
/** Every primitive, array or function has some of these. */
const builtInMember = /^(length|name|toString|valueOf|constructor|\[.*)$/;

export const isInfer = (type: Type) => type.kind === "operation" && type.operator === "infer";
/** A part of a template literal type that matches any text. */
export const isHole = (type: Type) => isInfer(type) || isKeyword(type, "string");

/** The `extends` of a conditional type, for types that have been evaluated. It also finds what `infer` stands for. */
export class Matcher {
  constructor(
    private readonly table: Table,
    /** Evaluates a member of a named type. */
    private readonly open: (type: Type) => Type,
  ) {}

  matches(source: Type, target: Type, inferred: Inferred, depth = 0): boolean {
    const matches = (one: Type, other: Type) => this.matches(one, other, inferred, depth + 1);
    if (depth > deepest) throw new Undecided();
    if (target.kind === "operation")
      return isInfer(target)
        ? this.#infer(source, target.operands[0], inferred)
        : this.#matchesTemplate(source, target, matches);
    if (isKeyword(target, "any", "unknown") || isKeyword(source, "never")) return true;
    if (isKeyword(source, "any")) return !isKeyword(target, "never");
    if (source.kind === "union") return source.types.every((variant) => matches(variant, target));
    if (isKeyword(source, "boolean")) return ["true", "false"].every((text) => matches(literal(text), target));
    if (target.kind === "union") return target.types.some((variant) => matches(source, variant));
    if (target.kind === "intersection") return target.types.every((part) => matches(source, part));
    if (source.kind === "operation" || this.#isNominal(source) || this.#isNominal(target))
      return this.#matchesByName(source, target, matches);
    if (target.kind === "literal") return source.kind === "literal" && source.text === target.text;
    const primitive = source.kind === "keyword" ? source.name : primitiveOf(source);
    if (target.kind === "keyword") {
      if (target.name === "object") return primitive === undefined || primitive === "object";
      return primitive === target.name || (target.name === "void" && primitive === "undefined");
    }
    if (isKeyword(source, "null", "undefined", "void", "unknown")) return false;
    if (target.kind === "array" || target.kind === "tuple") return this.#matchesList(source, target, matches);
    return this.#matchesObject(source, target, inferred, matches);
  }

  #infer(source: Type, variable: Type | undefined, inferred: Inferred): true {
    if (variable?.kind !== "variable" || inferred.has(variable.id)) throw new Undecided();
    inferred.set(variable.id, source);
    return true;
  }

  /** Each hole but the last takes the shortest text that it can, or one character if another hole follows at once. */
  #matchesTemplate(source: Type, { operands, texts }: Operation, matches: (source: Type, target: Type) => boolean) {
    if (source.kind === "union" || source.kind === "intersection" || isKeyword(source, "any", "never"))
      throw new Undecided();
    if (source.kind === "operation" || this.#isNominal(source)) throw new Undecided();
    if (source.kind !== "literal" || primitiveOf(source) !== "string") return false;
    const [text, first = "", last = ""] = [JSON.parse(source.text) as string, texts[0], texts.at(-1)];
    if (text.length < first.length + last.length || !text.startsWith(first) || !text.endsWith(last)) return false;
    let rest = text.slice(first.length, text.length - last.length);
    return operands.every((hole, index) => {
      const separator = texts[index + 1] ?? "";
      const end = index === operands.length - 1 ? rest.length : separator ? rest.indexOf(separator) : rest ? 1 : -1;
      const part = rest.slice(0, end);
      rest = rest.slice(end + separator.length);
      return end >= 0 && matches(literal(JSON.stringify(part)), hole);
    });
  }

  /** Its members do not tell what fits it, or are not known. */
  #isNominal(type: Type): boolean {
    if (type.kind !== "named") return false;
    const { shallow, nominal, form } = this.table.get(type.ref);
    return shallow ?? nominal ?? (form === "enum" || !this.table.shapeOf(type));
  }

  #matchesByName(source: Type, target: Type, matches: (source: Type, target: Type) => boolean): boolean {
    const nameOf = (type: Type) => (type.kind === "named" ? this.table.get(type.ref).name : undefined);
    if (source.kind === "named" && target.kind === "named" && nameOf(source) === nameOf(target)) {
      const isAlike = target.args.every((it, index) => source.args[index] && matches(source.args[index], it));
      if (isAlike && source.member === target.member) return true;
      throw new Undecided();
    }
    const [offered, wanted] = [this.table.shapeOf(source), this.table.shapeOf(target)];
    if (nameOf(target) === "Function")
      return offered !== undefined && offered.calls.length + offered.constructs.length > 0;
    if (offered && (target.kind === "keyword" || target.kind === "literal")) return isKeyword(target, "object");
    const names = new Set(offered?.members.map(({ name }) => name));
    const required = wanted?.members.filter(({ name, optional }) => !optional && !builtInMember.test(name)) ?? [];
    // A primitive or an array has the members of its own interface, such as `String`.
    const isOwnInterface = !offered && /^(String|Number|Boolean|Object|\w*Array\w*)$/.test(nameOf(target) ?? "");
    if (!isOwnInterface && source.kind !== "operation" && required.some(({ name }) => !names.has(name))) return false;
    if (offered && (target.kind === "array" || target.kind === "tuple") && !names.has("concat")) return false;
    throw new Undecided();
  }

  #matchesList(source: Type, target: List, matches: (source: Type, target: Type) => boolean): boolean {
    if (source.kind === "intersection" || (source.kind === "named" && this.table.get(source.ref).bases.length > 0))
      throw new Undecided();
    if ((source.kind !== "array" && source.kind !== "tuple") || (source.readonly && !target.readonly)) return false;
    if (target.kind === "array") {
      const elements =
        source.kind === "array" ? [source.element] : source.elements.map((it) => this.table.argumentType(it));
      return matches(unionOf(elements), target.element);
    }
    const wanted = target.elements;
    const [spread, ...otherSpreads] = wanted.filter(({ rest }) => rest);
    if (otherSpreads.length > 0 || wanted.some(({ optional }) => optional)) throw new Undecided();
    if (source.kind === "array") return wanted.length === 1 && spread !== undefined && matches(source, spread.type);
    const given = source.elements;
    if (given.some(({ optional, rest }) => optional ?? rest)) throw new Undecided();
    const spreadLength = given.length - wanted.length + 1;
    if (spread ? spreadLength < 0 : given.length !== wanted.length) return false;
    const start = spread ? wanted.indexOf(spread) : given.length;
    const middle: Type = { kind: "tuple", elements: given.slice(start, start + spreadLength) };
    const offered = given.map(({ type }) => type).toSpliced(start, spreadLength, middle);
    return wanted.every(({ type }, index) => offered[index] && matches(offered[index], type));
  }

  #matchesObject(
    source: Type,
    target: Type,
    inferred: Inferred,
    matches: (source: Type, target: Type) => boolean,
  ): boolean {
    const [offered, wanted] = [this.table.shapeOf(source), this.table.shapeOf(target)];
    if (!wanted) throw new Undecided();
    const partOf = (whole: Type, part: Type) => (whole.kind === "object" ? part : this.open(part));
    const hasRequired = wanted.members.some(({ optional, index }) => !optional && !index);
    const isWeak = wanted.members.length > 0 && !hasRequired;
    if (
      isWeak &&
      !(source.kind === "object" && source.calls.length === 0 && wanted.members.every(({ index }) => index))
    ) {
      if (
        source.kind === "keyword" &&
        source.name !== "object" &&
        wanted.members.some(({ name }) => name === "[key: string]")
      )
        return false;
      throw new Undecided();
    }
    const byMembers = wanted.members.every(({ name, type, optional, index }) => {
      if (index && (source.kind !== "object" || name !== "[key: string]")) throw new Undecided();
      const found = offered?.members.filter((it) => index ?? it.name === name) ?? [];
      if (
        found.length === 0 &&
        !index &&
        (!offered || offered.calls.length > 0) &&
        (builtInMember.test(name) || name in String.prototype || name in Array.prototype)
      )
        throw new Undecided();
      if (found.length === 0) return optional ?? index ?? false;
      const value = partOf(target, type);
      if (index) return matches(unionOf(found.map((it) => partOf(source, it.type))), value);
      const allowed = optional && value.kind !== "operation" ? unionOf([value, undefinedType]) : value;
      return found.every((it) => (optional ?? !it.optional) && matches(partOf(source, it.type), allowed));
    });
    return (
      byMembers &&
      (["calls", "constructs"] as const).every((key) =>
        wanted[key].every((signature) => {
          const [only, ...overloads] = offered?.[key] ?? [];
          if (only && (overloads.length > 0 || source.kind !== "object" || target.kind !== "object"))
            throw new Undecided();
          return only !== undefined && this.#matchesSignature(only, signature, inferred, matches);
        }),
      )
    );
  }

  #matchesSignature(
    source: Signature,
    target: Signature,
    inferred: Inferred,
    matches: (source: Type, target: Type) => boolean,
  ): boolean {
    const [taken, given] = [this.table.parametersOf(source), this.table.parametersOf(target)];
    if (target.guard || target.this || taken.some(({ optional, rest }) => optional ?? rest)) throw new Undecided();
    const byParameters = taken.every(({ type }, index) => {
      const argument = given[index] ?? given.find(({ rest }) => rest);
      if (!argument) return false;
      if (argument.rest && argument.type.kind === "operation")
        return (
          given[index] !== argument ||
          this.#infer({ kind: "tuple", elements: taken.slice(index) }, argument.type.operands[0], inferred)
        );
      const value = this.table.argumentType(argument);
      return value.kind === "operation" ? matches(type, value) : matches(value, type);
    });
    return byParameters && (isKeyword(target.returns, "void") || matches(source.returns, target.returns));
  }
}
