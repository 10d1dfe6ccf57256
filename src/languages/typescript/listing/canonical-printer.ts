import { memoize } from "../../../support/collections.js";
import type { Named, Parameter, Type, TypeParameter } from "../model/api.js";
import type { Table } from "../model/table.js";
import { childrenOf, isKeyword, refsIn, typesIn } from "../model/types.js";
import { Printer } from "./printer.js";

/** An unexported type with more parts than this gets lines of its own. */
const largestInlined = 40;

/**
 * Prints without the names that consumers cannot see, so that respelling leaves the text alone. Parameters go by
 * position, and an unexported type is written out in place or named after its first user.
 */
export class CanonicalPrinter extends Printer {
  /** The export being printed. */
  user = "";
  #inlined = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(
    table: Table,
    /** The unexported types that need lines of their own, with the names they were given. */
    readonly hoisted = new Map<string, string>(),
  ) {
    super(table);
  }

  /** The unexported types written out since the last call. */
  takeInlined(): Set<string> {
    const inlined = this.#inlined;
    this.#inlined = new Set();
    return inlined;
  }

  override simplify(type: Type): Type {
    if (type.kind === "computed") {
      const isPublic = () => ![...refsIn([type.written])].some((ref) => this.table.isHidden(ref));
      return this.#sizeOf(type.resolved) > largestInlined && isPublic() ? type.written : this.simplify(type.resolved);
    }
    if (type.kind === "intersection") return this.#mergeObjects(type.types.map((part) => this.simplify(part)));
    if (type.kind !== "named" || !this.#isInlined(type.ref)) return type;
    this.#inlined.add(type.ref);
    const unfolded = this.table.unfold(type);
    if (unfolded) return this.simplify(unfolded);
    const shape = this.table.shapeOf(type);
    if (!shape) return this.table.get(type.ref).body;
    for (const ref of shape.absorbed) this.#inlined.add(ref);
    const own: Type = { ...shape, kind: "object", members: shape.members.filter(({ via }) => !via) };
    return this.#mergeObjects([...shape.bases, own]);
  }

  #mergeObjects(written: Type[]): Type {
    const parts = written.flatMap((part) => (part.kind === "intersection" ? part.types : [part]));
    const objects = parts.filter((part) => part.kind === "object");
    const merged = objects.length > 1 ? this.table.shapeOf({ kind: "intersection", types: objects }) : undefined;
    const others = parts.filter((part) => part.kind !== "object" && !isKeyword(part, "unknown"));
    const [first, ...rest] = [...others, ...(merged ? [{ ...merged, kind: "object" } as const] : objects)];
    return first && rest.length === 0 ? first : { kind: "intersection", types: first ? [first, ...rest] : parts };
  }

  readonly #isInlined = memoize((ref: string): boolean => {
    const { table } = this;
    if (!table.isHidden(ref) || table.get(ref).form === "enum") return false;
    const isRecursive = table.reach(table.mentions(ref), (next) => table.isHidden(next)).has(ref);
    return !isRecursive && this.#sizeOfDeclaration(ref) <= largestInlined;
  });

  readonly #sizeOfDeclaration = memoize((ref: string): number =>
    typesIn(this.table.get(ref)).reduce((size, type) => size + this.#sizeOf(type), 0),
  );

  #sizeOf(type: Type): number {
    if (type.kind === "computed") return this.#sizeOf(type.resolved);
    const own = type.kind === "named" && this.#isInlined(type.ref) ? this.#sizeOfDeclaration(type.ref) : 1;
    return childrenOf(type).reduce((size, child) => size + this.#sizeOf(child), own);
  }

  protected override nameOf(ref: string): string {
    const { from, name } = this.table.get(ref);
    if (from !== undefined) return from === "lib" ? name : `import("${from}").${name}`;
    const home = this.table.home(ref);
    if (home)
      return home.scope === "." || home.scope === "global"
        ? home.name
        : `import("${home.scope.replace(/^module "|"$/g, "")}").${home.name}`;
    if (!this.hoisted.has(ref)) {
      const count = (this.#counts.get(this.user) ?? 0) + 1;
      this.#counts.set(this.user, count);
      this.hoisted.set(ref, `${this.user}$${count}`);
    }
    return this.hoisted.get(ref) ?? name;
  }

  protected override parameterName(_parameter: Parameter, index: number): string {
    return "abcdefghijklmnopqrstuvwxyz"[index] ?? `p${index + 1}`;
  }

  protected override variableName(_parameter: TypeParameter, depth: number): string {
    return "TUVWXYZ"[depth] ?? `T${depth + 1}`;
  }

  /** Without the last arguments that only repeat their defaults. */
  protected override argumentsOf(type: Named): Type[] {
    const { typeParameters } = this.table.get(type.ref);
    const isDefault = (argument: Type, index: number) =>
      JSON.stringify(argument) === JSON.stringify(typeParameters[index]?.default);
    return type.args.slice(0, type.args.findLastIndex((argument, index) => !isDefault(argument, index)) + 1);
  }
}
