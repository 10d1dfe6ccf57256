import { withoutMarks } from "../../../model/names.js";
import type { Declaration, Member, Notes, Signature } from "../model/api.js";
import { overlap } from "../model/overlap.js";
import type { FlatShape, Table } from "../model/table.js";
import { named, variable } from "../model/types.js";
import { compareUnmarked, modifiersOf, type Printer, type Scope, tagsOf } from "./printer.js";

/** Stand for a shape's signatures where a member's name is expected. */
export const callKey = "()";
export const constructKey = "new()";

export function withTags(text: string, ...notes: Notes[]): string {
  const tags = tagsOf(...notes);
  return tags ? `${text} // ${tags}` : text;
}

export function memberPath(owner: string, member: string): string {
  return member.startsWith("[")
    ? owner + member
    : member.startsWith('"')
      ? `${owner}[${member}]`
      : `${owner}.${member}`;
}

/** The members of a declaration that get a line each; undefined where it is no object, or is only another's name. */
export function listedShape(table: Table, ref: string): FlatShape | undefined {
  const { form, body, typeParameters } = table.get(ref);
  if (form === "enum") return table.shapeOf(body);
  if (table.namesOf(body).find(({ ref: name }) => !table.isHidden(name))) return undefined;
  const shape = table.shapeOf(named(ref, typeParameters.map(variable)));
  const isLoneSignature =
    shape?.members.length === 0 && shape.bases.length === 0 && shape.calls.length + shape.constructs.length === 1;
  return isLoneSignature && (form === "alias" || form === "const") ? undefined : shape;
}

/** Writes the lines of one declaration. */
export class DeclarationWriter {
  readonly shape: FlatShape | undefined;
  readonly #declaration: Declaration;
  readonly #scope: Scope;

  constructor(
    private readonly table: Table,
    private readonly printer: Printer,
    ref: string,
    private readonly name: string,
  ) {
    this.#declaration = table.get(ref);
    this.#scope = printer.bind(this.#declaration.typeParameters, new Map());
    this.shape = listedShape(table, ref);
  }

  /** Undefined where the members say it all. */
  header(): string | undefined {
    const { printer, name, shape } = this;
    const { form, body, typeParameters, abstract, constEnum } = this.#declaration;
    if (form === "statics" || form === "function" || form === "members") return undefined;
    if (form === "enum") return `${constEnum ? "const " : ""}enum ${name}`;
    const title = name + printer.typeParameters(typeParameters, this.#scope);
    const bases = (shape?.bases ?? []).map((base) => printer.type(base, this.#scope)).sort(compareUnmarked);
    if (form === "class" || form === "interface") {
      return `${abstract ? "abstract " : ""}${form} ${title}${bases.length > 0 ? ` extends ${bases.join(", ")}` : ""}`;
    }
    const content = shape ? [...bases, "{ ... }"].join(" & ") : printer.type(body, this.#scope);
    return form === "alias" ? `type ${title} = ${content}` : `const ${title}: ${content}`;
  }

  /** One line, or one for each overload. */
  member(member: Member): string[] {
    const { form } = this.#declaration;
    const path = this.#prefix() + memberPath(this.name, member.name);
    if (form === "enum") return [withTags(`${path} = ${this.printer.type(member.type)}`, member)];
    const overloads = this.#overloadsOf(member);
    if (overloads) return this.#ordered(path, overloads, (signature) => this.overload(member, signature));
    return [withTags(this.printer.property(member, path, this.#scope), member)];
  }

  /** Only in a class does a method differ from a property that holds a function. */
  #overloadsOf({ type, method, index }: Member): Signature[] | undefined {
    const isInClass = this.#declaration.form === "class" || this.#declaration.form === "statics";
    const simple = this.printer.simplify(type);
    if (simple.kind !== "object" || index || (isInClass && !method)) return undefined;
    return simple.calls.length > 0 && simple.members.length + simple.constructs.length === 0 ? simple.calls : undefined;
  }

  overload(member: Member, signature: Signature): string {
    const path =
      modifiersOf(member) + this.#prefix() + memberPath(this.name, member.name) + (member.optional ? "?" : "");
    return withTags(path + this.printer.signature(signature, this.#scope), member, signature);
  }

  signatures(key: string, signatures: Signature[]): string[] {
    return this.#ordered(`${key === callKey ? "" : "new "}${this.#prefix()}${this.name}`, signatures, (it) =>
      this.signature(key, it),
    );
  }

  signature(key: string, signature: Signature): string {
    const { form } = this.#declaration;
    if (form === "statics" && key === constructKey) {
      return withTags(
        `${modifiersOf(signature)}new ${this.name}${this.printer.signature(signature, this.#scope, null)}`,
        signature,
      );
    }
    const start =
      form === "function" ? "function " : `${modifiersOf(signature)}${this.#prefix()}${key === callKey ? "" : "new "}`;
    const notes = form === "function" ? [this.#declaration, signature] : [signature];
    return withTags(start + this.name + this.printer.signature(signature, this.#scope), ...notes);
  }

  #prefix(): string {
    const { form } = this.#declaration;
    return form === "statics"
      ? "static "
      : form === "const" || form === "function" || form === "members"
        ? "const "
        : "";
  }

  /** Sorted, and followed by their true order where a call may suit more than one. */
  #ordered(path: string, signatures: Signature[], print: (signature: Signature) => string): string[] {
    const texts = signatures.map(print);
    const sorted = texts.toSorted(compareUnmarked);
    const competing = signatures.map((one) =>
      signatures.some((other) => other !== one && overlap(this.table, one, other)),
    );
    const unmarked = sorted.map(withoutMarks);
    const order = texts
      .filter((_text, index) => competing[index])
      .map((text) => unmarked.indexOf(withoutMarks(text)) + 1);
    return order.length > 0 ? [...sorted, `// ${path} tries its overloads in the order ${order.join(", ")}`] : sorted;
  }
}
