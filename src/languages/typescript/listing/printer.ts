import { withoutMarks } from "../../../model/names.js";
import { unique } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type {
  Member,
  Named,
  Notes,
  Operation,
  Parameter,
  Shape,
  Signature,
  Type,
  TypeParameter,
} from "../model/api.js";
import type { Table } from "../model/table.js";
import { isKeyword, isValueForm, primitiveOf, variantsOf } from "../model/types.js";

/** The names of the type variables in scope. */
export type Scope = ReadonlyMap<number, string>;

/** Prints types in TypeScript's syntax, under the names that their author gave. */
export class Printer {
  constructor(protected readonly table: Table) {}

  /** What to print in a type's place. */
  simplify(type: Type): Type {
    return type.kind === "computed" ? type.written : type;
  }

  protected nameOf(ref: string): string {
    const home = this.table.home(ref)?.name;
    return home && home !== "default" && home !== "export=" ? home : this.table.get(ref).name;
  }

  protected parameterName({ name }: Parameter, index: number): string {
    return name || `arg${index + 1}`;
  }

  protected variableName(...[{ name }]: [parameter: TypeParameter, depth: number]): string {
    return name;
  }

  protected argumentsOf(type: Named): Type[] {
    return type.args;
  }

  type(written: Type, scope: Scope = new Map()): string {
    const type = this.simplify(written);
    switch (type.kind) {
      case "keyword":
        return type.name;
      case "literal":
        return type.text;
      case "variable":
        return scope.get(type.id) ?? type.name;
      case "computed":
        return this.type(type.resolved, scope);
      case "unresolved":
        return type.name + this.#arguments(type.args, scope);
      case "named": {
        const prefix = isValueForm(this.table.get(type.ref).form) ? "typeof " : "";
        return (
          prefix +
          this.nameOf(type.ref) +
          (type.member ? `.${type.member}` : this.#arguments(this.argumentsOf(type), scope))
        );
      }
      case "union":
        return this.#variants(type, scope).join(" | ");
      case "intersection":
        return type.types
          .map((part) => this.#operand(part, scope))
          .sort(compareUnmarked)
          .join(" & ");
      case "array":
        return `${type.readonly ? "readonly " : ""}${this.#operand(type.element, scope)}[]`;
      case "tuple": {
        const elements = type.elements.map(({ type: element, rest, optional }) =>
          optional ? `${this.#operand(element, scope)}?` : (rest ? "..." : "") + this.type(element, scope),
        );
        return `${type.readonly ? "readonly " : ""}[${elements.join(", ")}]`;
      }
      case "object":
        return this.#object(type, scope);
      case "operation":
        return this.#operation(type, scope);
    }
  }

  #arguments(args: readonly Type[], scope: Scope): string {
    return args.length > 0 ? `<${args.map((argument) => this.type(argument, scope)).join(", ")}>` : "";
  }

  /** In parentheses, where it would otherwise bind too loosely. */
  #operand(written: Type, scope: Scope, inUnion = false): string {
    const type = this.simplify(written);
    if (type.kind === "union") {
      const variants = this.#variants(type, scope);
      return variants.length > 1 ? `(${variants.join(" | ")})` : variants.join("");
    }
    const text = this.type(type, scope);
    const isOpenEnded =
      (type.kind === "object" && !text.startsWith("{")) ||
      (type.kind === "operation" && (type.operator === "conditional" || type.operator === "infer"));
    const isLoose = type.kind === "intersection" || /^(readonly|keyof|typeof) /.test(text);
    return isOpenEnded || (isLoose && !inUnion) ? `(${text})` : text;
  }

  #variants(union: Type, scope: Scope): string[] {
    const flatten = (type: Type): Type[] => {
      const simple = this.simplify(type);
      return simple.kind === "union" ? variantsOf(simple).flatMap(flatten) : [simple];
    };
    const variants = flatten(union).filter((variant) => !isKeyword(variant, "never"));
    const top = variants.find((it) => isKeyword(it, "any")) ?? variants.find((it) => isKeyword(it, "unknown"));
    const keywords = new Set(variants.flatMap((variant) => (variant.kind === "keyword" ? [variant.name] : [])));
    const kept = top ? [top] : variants.filter((variant) => !keywords.has(primitiveOf(variant) ?? ""));
    const printed = kept.map((variant) => this.#operand(variant, scope, true));
    let texts = [...new Map(printed.map((text) => [withoutMarks(text), text])).values()];
    if (texts.includes("true") && texts.includes("false"))
      texts = [...texts.filter((it) => !/^(true|false)$/.test(it)), "boolean"];
    const rank = (text: string) => ["null", "undefined"].indexOf(text);
    return texts.length > 0
      ? texts.sort((left, right) => rank(left) - rank(right) || compareUnmarked(left, right))
      : ["never"];
  }

  #object({ members, calls, constructs }: Shape, scope: Scope): string {
    const [only, ...more] = [...calls, ...constructs];
    const construction = (signature: Signature) =>
      calls.includes(signature) ? "" : signature.abstract ? "abstract new " : "new ";
    if (only && more.length === 0 && members.length === 0 && !tagsOf(only))
      return construction(only) + this.signature(only, scope, " => ");
    const tagged = (notes: Notes, text: string) => (tagsOf(notes) ? `/** ${tagsOf(notes)} */ ${text}` : text);
    const parts = [
      ...[...calls, ...constructs].map((signature) =>
        tagged(signature, construction(signature) + this.signature(signature, scope)),
      ),
      ...members
        .toSorted((left, right) => compareText(left.name, right.name))
        .map((member) => tagged(member, this.property(member, member.name, scope))),
    ];
    return parts.length > 0 ? `{ ${parts.join("; ")} }` : "{}";
  }

  #operation({ operator, operands, binds, texts }: Operation, outer: Scope): string {
    const scope = this.bind(binds, outer);
    const print = (index: number, tightly = false) => {
      const operand = operands[index];
      return operand ? (tightly ? this.#operand(operand, scope) : this.type(operand, scope)) : "";
    };
    const bounds = binds.flatMap(({ id, constraint }) =>
      constraint ? [[scope.get(id), this.type(constraint, scope)]] : [],
    );
    switch (operator) {
      case "keyof":
      case "infer":
        return `${operator} ${print(0, true)}`;
      case "index":
        return `${print(0, true)}[${print(1)}]`;
      case "template": {
        const parts = texts.map(
          (text, index) => JSON.stringify(text).slice(1, -1) + (operands[index] ? `\${${print(index)}}` : ""),
        );
        return `\`${parts.join("")}\``;
      }
      case "conditional": {
        const bounded = bounds.reduce(
          (text, [name, bound]) =>
            text.replace(
              new RegExp(`infer ${name?.replaceAll("$", "\\$")}(?!\\w)`),
              (match) => `${match} extends ${bound}`,
            ),
          print(1, true),
        );
        return `${print(0, true)} extends ${bounded} ? ${print(2)} : ${print(3)}`;
      }
      case "mapped":
        return `{ ${texts[0]}[${bounds[0]?.join(" in ")}${operands[1] ? ` as ${print(1)}` : ""}]${texts[1]}: ${print(0)} }`;
    }
  }

  bind(parameters: readonly TypeParameter[], outer: Scope): Scope {
    if (parameters.length === 0) return outer;
    return new Map([
      ...outer,
      ...parameters.map((it, index) => [it.id, this.variableName(it, outer.size + index)] as const),
    ]);
  }

  /** `scope` must hold the parameters already. */
  typeParameters(parameters: readonly TypeParameter[], scope: Scope): string {
    const texts = parameters.map(({ id, constraint, default: fallback }) =>
      [
        scope.get(id),
        constraint && `extends ${this.type(constraint, scope)}`,
        fallback && `= ${this.type(fallback, scope)}`,
      ]
        .filter(Boolean)
        .join(" "),
    );
    return texts.length > 0 ? `<${texts.join(", ")}>` : "";
  }

  /** Without `arrow`, the result is left out, as for a constructor. */
  signature(signature: Signature, outer: Scope, arrow: string | null = ": "): string {
    const scope = this.bind(signature.typeParameters, outer);
    const parameters = this.table.parametersOf(signature);
    const names = parameters.map((parameter, index) => this.parameterName(parameter, index));
    const texts = parameters.map(
      ({ type, optional, rest }, index) =>
        `${rest ? "..." : ""}${names[index]}${optional ? "?" : ""}: ${this.type(type, scope)}`,
    );
    if (signature.this) texts.unshift(`this: ${this.type(signature.this, scope)}`);
    if (arrow === null) return `(${texts.join(", ")})`;
    const { guard } = signature;
    const result = guard
      ? `${guard.asserts ? "asserts " : ""}${names[guard.parameter] ?? "this"}${guard.type ? ` is ${this.type(guard.type, scope)}` : ""}`
      : this.type(signature.returns, scope);
    return `${this.typeParameters(signature.typeParameters, scope)}(${texts.join(", ")})${arrow}${result}`;
  }

  property(member: Member, name: string, scope: Scope): string {
    const setter = member.accepts ? ` /* set with ${this.type(member.accepts, scope)} */` : "";
    return `${modifiersOf(member)}${name}${member.optional ? "?" : ""}: ${this.type(member.type, scope)}${setter}`;
  }
}

/** The order must not depend on the real names. */
export function compareUnmarked(left: string, right: string): number {
  return compareText(withoutMarks(left), withoutMarks(right));
}

export function modifiersOf(item: Pick<Member, "protected" | "abstract" | "readonly">): string {
  return (["protected", "abstract", "readonly"] as const).map((name) => (item[name] ? `${name} ` : "")).join("");
}

export function tagsOf(...all: Notes[]): string {
  if (!all.some(({ deprecated, unstable }) => deprecated ?? unstable)) return "";
  const tags = all.flatMap(({ deprecated, unstable }) =>
    [deprecated ? "@deprecated" : [], unstable ? `@${unstable}` : []].flat(),
  );
  return unique(tags).sort().join(" ");
}
