import { compareText } from "../../../support/text.js";
import type { FuncType, InterfaceType, Part, Type, TypeParam } from "../model/api.js";
import type { Module } from "../model/module.js";
import { splitId } from "../model/types.js";

/** Other packages are named by import path in a listing, and by their short name in a report. */
export type Qualifier = "path" | "name";

const channels = { both: "chan ", send: "chan<- ", receive: "<-chan " };

/** Writes types in Go syntax, as seen from one declaration. */
export class Printer {
  constructor(
    private readonly module: Module,
    private readonly packagePath: string,
    private readonly paramNames: readonly string[],
    private readonly qualifier: Qualifier,
  ) {}

  type(type: Type): string {
    switch (type.kind) {
      case "basic":
        return type.name;
      case "named":
        return this.#name(type.id) + bracketed(type.args?.map((arg) => this.type(arg)));
      case "param":
        return this.paramNames[type.index] ?? `T${type.index + 1}`;
      case "pointer":
        return `*${this.type(type.elem)}`;
      case "slice":
        return `[]${this.type(type.elem)}`;
      case "array":
        return `[${type.length}]${this.type(type.elem)}`;
      case "map":
        return `map[${this.type(type.key)}]${this.type(type.elem)}`;
      case "chan": {
        const elem = this.type(type.elem);
        return channels[type.direction] + (elem.startsWith("<-") ? `(${elem})` : elem);
      }
      case "func":
        return `func${this.signature(type)}`;
      case "struct":
        return `struct${braced(type.fields?.map((field) => this.field(field)))}`;
      case "interface": {
        const elements = this.#elements(type);
        return elements.length === 0 ? "any" : `interface${braced(elements)}`;
      }
      default:
        return type.text;
    }
  }

  signature(type: Type): string {
    if (type.kind !== "func") return this.type(type);
    const params = `(${this.params(type).join(", ")})`;
    const results = (type.results ?? []).map((result) => named(result.name, this.type(result.type)));
    if (results.length === 0) return params;
    return results.length > 1 || type.results?.[0]?.name
      ? `${params} (${results.join(", ")})`
      : `${params} ${results[0]}`;
  }

  params({ params = [], variadic }: FuncType): string[] {
    return params.map(({ name, type }, index) => {
      const isRest = variadic && index === params.length - 1 && type.kind === "slice";
      return named(name, isRest ? `...${this.type(type.elem)}` : this.type(type));
    });
  }

  field({ name, type, embedded, tag }: Part): string {
    const text = this.type(type);
    // A type embedded through an alias has a field name that the type does not show.
    const showsName = embedded && splitId(text.replace(/^\*|\[.*$/g, "")).name === name;
    const field = showsName ? text : named(name, text) + (embedded ? " /* embedded */" : "");
    return tag ? `${field} ${JSON.stringify(tag)}` : field;
  }

  typeParams(params: readonly TypeParam[] | undefined): string {
    return bracketed(params?.map((param) => `${param.name} ${this.constraint(param)}`));
  }

  constraint({ written, constraint }: TypeParam): string {
    if (written || constraint.kind !== "interface") return this.type(written ?? constraint);
    const typeSet = this.typeSet(constraint);
    return typeSet && !constraint.methods && !constraint.unexported ? typeSet : this.type(constraint);
  }

  /** What an interface demands besides methods. */
  typeSet({ terms, comparable }: InterfaceType): string | undefined {
    if (!terms) return comparable && "comparable";
    const texts = terms.map(({ type, tilde }) => (tilde ? "~" : "") + this.type(type));
    return texts.sort(compareText).join(" | ") || "/* no type */";
  }

  #elements(type: InterfaceType): string[] {
    return [
      this.typeSet(type) ?? [],
      type.methods?.map(({ name = "", type }) => name + this.signature(type)) ?? [],
      type.unexported?.map((name) => `${name}(/* unexported */)`) ?? [],
    ].flat();
  }

  #name(id: string): string {
    const { path, name } = splitId(this.module.nameOf(id));
    if (path === "" || path === this.packagePath) return name;
    return `${this.qualifier === "path" ? this.module.importPath(path) : this.module.packageName(path)}.${name}`;
  }
}

export function bracketed(items: readonly string[] = []): string {
  return items.length === 0 ? "" : `[${items.join(", ")}]`;
}

function braced(items: readonly string[] = []): string {
  return items.length === 0 ? "{}" : `{ ${items.join("; ")} }`;
}

function named(name: string | undefined, type: string): string {
  return name ? `${name} ${type}` : type;
}
