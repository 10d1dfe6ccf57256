import type { Export, Named, Signature, Type, TypeParameter, Variable, View } from "../model/api.js";
import { Table } from "../model/table.js";
import { isValueForm, mapSignature, substitution, variable } from "../model/types.js";

const newMark = "new ";

/** The same view under refs that the old side does not use, so that one table can hold both. */
export function asNewSide(view: View): View {
  const marked = JSON.parse(JSON.stringify(view).replaceAll('"ref":"', `"ref":"${newMark}`)) as View;
  const declarations = Object.entries(marked.declarations).map(
    ([ref, declaration]) => [newMark + ref, declaration] as const,
  );
  return { ...marked, declarations: Object.fromEntries(declarations) };
}

export const unmarked = (ref: string) => (ref.startsWith(newMark) ? ref.slice(newMark.length) : ref);
export const exportKey = ({ scope, name }: Export) => `${scope} ${name}`;

/** Both sides' declarations, and which of them are one and the same to consumers. */
export class Pairing {
  readonly table: Table;
  /** The constraints of the variables that `fresh` made. */
  readonly constraints = new Map<number, Type>();
  readonly #counterparts = new Map<string, Set<string>>();
  #variables = 0;

  constructor(
    readonly old: View,
    readonly next: View,
  ) {
    this.table = new Table(old, next);
    const exports = new Map(next.exports.map((item) => [exportKey(item), item]));
    for (const oldExport of old.exports) {
      const newExport = exports.get(exportKey(oldExport));
      for (const meaning of ["type", "value"] as const) {
        const [left, right] = [oldExport[meaning]?.ref, newExport?.[meaning]?.ref];
        if (left && right) this.#link(left, right).#link(right, left);
      }
    }
    this.#linkRenamedClasses();
  }

  /** A class lives on under a new name where its old one is kept as an alias. */
  #linkRenamedClasses(): void {
    for (const [ref, counterparts] of [...this.#counterparts]) {
      if (ref.startsWith(newMark) || this.table.get(ref).form !== "class") continue;
      for (const { form, body } of [...counterparts].map((it) => this.table.get(it))) {
        const isRenamed = form === "alias" && body.kind === "named" && this.isUnpaired(body.ref);
        if (isRenamed && this.table.get(body.ref).form === "class") this.#link(ref, body.ref).#link(body.ref, ref);
      }
    }
  }

  /** An old enum whose name now stands for its plain values. */
  isDissolved(ref: string): boolean {
    const isEnum = (it: string) => this.table.get(it).form === "enum";
    const successors = ref.startsWith(newMark) ? [] : [...(this.#counterparts.get(ref) ?? [])];
    return isEnum(ref) && successors.length > 0 && !successors.some(isEnum);
  }

  #link(from: string, to: string): this {
    this.#counterparts.set(from, (this.#counterparts.get(from) ?? new Set<string>()).add(to));
    return this;
  }

  /** They have one public name, so whatever changed between them is reported there and not at their users. */
  correspond(left: string, right: string): boolean {
    if (left === right || this.#counterparts.get(left)?.has(right)) return true;
    const [one, other] = [this.table.get(left), this.table.get(right)];
    return one.from !== undefined && one.from === other.from && this.#sameName(left, right);
  }

  /** The package's own, and not exported on both sides. */
  isUnpaired(ref: string): boolean {
    return this.table.get(ref).from === undefined && !this.#counterparts.has(ref);
  }

  /** They are likely one unexported type before and after. */
  areNamesakes(left: string, right: string): boolean {
    return (
      this.#sameName(left, right) &&
      this.isUnpaired(left) &&
      this.isUnpaired(right) &&
      left.startsWith(newMark) !== right.startsWith(newMark) &&
      this.table.get(left).typeParameters.length === this.table.get(right).typeParameters.length
    );
  }

  #sameName(left: string, right: string): boolean {
    const [one, other] = [this.table.get(left), this.table.get(right)];
    return one.name === other.name && isValueForm(one.form) === isValueForm(other.form);
  }

  /** Only its own values fit it, and it still has its name on the other side, so no other type takes its place. */
  isIrreplaceable({ ref }: Named): boolean {
    const { nominal, form, body, from } = this.table.get(ref);
    const isNominal = nominal ?? (form === "enum" || (body.kind === "keyword" && body.name === "unique symbol"));
    return isNominal && (this.#counterparts.has(ref) || from !== undefined);
  }

  /** What the type extends on either side, since a base may be made out of members that the type had all along. */
  ancestors(type: Named): Named[] {
    const refs = [type.ref, ...(this.#counterparts.get(type.ref) ?? [])];
    return refs.flatMap((ref) => this.table.ancestors({ ...type, ref }));
  }

  /** A variable that neither side uses. */
  fresh(parameter: TypeParameter): Variable {
    return variable({ ...parameter, id: --this.#variables });
  }

  /** Puts the same fresh variables in place of two lists of type parameters. The first list's constraints hold. */
  align(left: readonly TypeParameter[], right: readonly TypeParameter[]): [Map<number, Type>, Map<number, Type>] {
    const bindings: [Map<number, Type>, Map<number, Type>] = [new Map<number, Type>(), new Map<number, Type>()];
    left.forEach((parameter, index) => {
      const partner = right[index];
      const shared = this.fresh(parameter);
      bindings[0].set(parameter.id, shared);
      if (partner) bindings[1].set(partner.id, { ...shared, name: partner.name });
    });
    for (const { id, constraint } of left) {
      const shared = bindings[0].get(id);
      if (constraint && shared?.kind === "variable")
        this.constraints.set(shared.id, substitution(bindings[0])(constraint));
    }
    return bindings;
  }

  alignSignatures(left: Signature, right: Signature): [Signature, Signature] {
    if (left.typeParameters.length === 0) return [left, right];
    const [ours, theirs] = this.align(left.typeParameters, right.typeParameters);
    return [mapSignature(left, substitution(ours)), mapSignature(right, substitution(theirs))];
  }
}
