import { memoize } from "../../../support/collections.js";
import type { Export, Named, Signature, Type, TypeParameter, Variable, View } from "../model/api.js";
import { ExportIndex } from "../model/export-index.js";
import { isSameData, TypeIds } from "../model/identity.js";
import { Table } from "../model/table.js";
import { childrenOf, isValueForm, mapSignature, substitution, variable } from "../model/types.js";
import { Budget } from "./budget.js";

const newMark = "new ";

/** The same view under refs that the old side does not use, so that one table can hold both. */
function asNewSide(view: View): View {
  const text = JSON.stringify(view.declarations).replaceAll('"ref":"', `"ref":"${newMark}`);
  const declarations = Object.entries(JSON.parse(text) as View["declarations"]).map(
    ([ref, declaration]) => [newMark + ref, declaration] as const,
  );
  const mark = memoize((ref: string) => ({ ref: newMark + ref }));
  const exports = view.exports.map((item) => ({
    ...item,
    type: item.type && mark(item.type.ref),
    value: item.value && mark(item.value.ref),
  }));
  return { ...view, exports, declarations: Object.fromEntries(declarations) };
}

export const unmarked = (ref: string) => (ref.startsWith(newMark) ? ref.slice(newMark.length) : ref);
export const exportKey = ({ scope, name }: Export) => `${scope} ${name}`;

/** Both sides' declarations, and which of them are one and the same to consumers. */
export class Pairing {
  readonly table: Table;
  /** The constraints of the variables that `fresh` made. */
  readonly constraints = new Map<number, Type>();
  readonly #counterparts = new Map<string, Set<string>>();
  readonly next: View;
  readonly newExports: ExportIndex;
  readonly ids = new TypeIds();
  readonly budget = new Budget();
  readonly #touched: Set<string>;
  /** The old declarations whose own text changed. */
  readonly #edited: Set<string>;
  #variables = 0;

  constructor(
    readonly old: View,
    newView: View,
  ) {
    const next = (this.next = asNewSide(newView));
    this.table = new Table(old, next);
    this.newExports = new ExportIndex(next.exports);
    for (const oldExport of old.exports) {
      const newExport = this.newExports.get(oldExport);
      for (const meaning of ["type", "value"] as const) {
        const [left, right] = [oldExport[meaning]?.ref, newExport?.[meaning]?.ref];
        if (left && right) this.#link(left, right).#link(right, left);
      }
    }
    this.#linkRenamedClasses();
    const isEdited = (ref: string) => !isSameData(old.declarations[ref], newView.declarations[ref]);
    this.#edited = new Set(Object.keys(old.declarations).filter(isEdited));
    this.#touched = this.#findTouched(newView);
  }

  /** The old declarations that were edited, and those that contain an edited one that has no public name. */
  #findTouched(newView: View): Set<string> {
    const refs = Object.keys(this.old.declarations);
    const touched = new Set(this.#edited);
    const users = new Map(refs.map((ref): [string, string[]] => [ref, []]));
    for (const ref of refs) for (const used of this.table.mentions(ref)) users.get(used)?.push(ref);
    const keepsName = (ref: string) => ref in newView.declarations && this.correspond(ref, newMark + ref);
    for (const ref of refs)
      if (!touched.has(ref) && !keepsName(ref) && !(this.isUnpaired(ref) && this.isUnpaired(newMark + ref)))
        touched.add(ref);
    for (const ref of touched) if (!keepsName(ref)) for (const user of users.get(ref) ?? []) touched.add(user);
    return touched;
  }

  /** For an old type such as `Fallback<Style>`: the edited generic alias that computes it. */
  editedAliasOf(type: Type): string | undefined {
    const written = type.kind === "computed" ? type.written : undefined;
    if (written?.kind !== "named" || !this.#edited.has(written.ref)) return undefined;
    return this.table.get(written.ref).body.kind === "operation" ? written.ref : undefined;
  }

  /** The edited, unexported declarations that an old type is written with. */
  editedSourcesOf(type: Type): string[] {
    if (type.kind === "computed") return this.editedSourcesOf(type.written);
    const isSource = type.kind === "named" && this.#edited.has(type.ref) && this.table.isHidden(type.ref);
    return [...(isSource ? [type.ref] : []), ...childrenOf(type).flatMap((child) => this.editedSourcesOf(child))];
  }

  /** They are one declaration, and nothing in it needs to be compared. */
  areUntouched(left: string, right: string): boolean {
    const ref = unmarked(left);
    return left !== right && ref === unmarked(right) && !this.#touched.has(ref);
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
    if (!this.#counterparts.get(from)?.add(to)) this.#counterparts.set(from, new Set([to]));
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
    const positions = positionsIn(right, left);
    left.forEach((parameter, index) => {
      const partner = right[positions[index] ?? index];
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

/**
 * Where each of `own` is in `list`, or -1. Type parameters are matched by position, unless their names show that they
 * have moved. Two that only trade names may have been renamed.
 */
export function positionsIn(list: readonly TypeParameter[], own: readonly TypeParameter[]): number[] {
  const byName = own.map(({ name }) => list.findIndex((it) => it.name === name));
  const kept = byName.filter((position) => position >= 0);
  const isRearranged =
    list.length === own.length ? kept.length > 2 : kept.length > Math.min(list.length, own.length) / 2;
  return own.map((_, index) => {
    const position = byName[index] ?? -1;
    if (isRearranged && position >= 0) return position;
    return index < list.length && !(isRearranged && byName.includes(index)) ? index : -1;
  });
}
