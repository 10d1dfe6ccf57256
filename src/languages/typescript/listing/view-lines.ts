import { unique } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type { Export, View } from "../model/api.js";
import { ExportIndex } from "../model/export-index.js";
import { Table } from "../model/table.js";
import { CanonicalPrinter } from "./canonical-printer.js";
import { dependencyLines, exportLines, hoistedLines, type Line, linesOfHoisted } from "./lines.js";
import { MarkingPrinter } from "./marking-printer.js";

/** One view's lines. Those of an export that only passes on a declaration are many, so they are written on demand. */
export class ViewLines {
  /** The lines that show declarations. */
  readonly declared: Line[];
  readonly exports: ExportIndex;
  readonly #table: Table;
  readonly #printer: CanonicalPrinter;
  readonly #ofHomes: Map<Export, Line[]>;
  /** The lines of unexported types and of dependencies. */
  readonly #unnamed: Line[];
  #declaredByText?: Map<string, Line>;

  static readonly #known = new WeakMap<View["exports"], ViewLines>();

  static of(view: View): ViewLines {
    const known = ViewLines.#known.get(view.exports);
    const lines = known?.view.declarations === view.declarations ? known : new ViewLines(view);
    ViewLines.#known.set(view.exports, lines);
    return lines;
  }

  private constructor(private readonly view: View) {
    const table = (this.#table = new Table(view));
    const printer = (this.#printer = new CanonicalPrinter(table));
    this.exports = new ExportIndex(view.exports);
    this.#ofHomes = new Map(inOrder(table.homes()).map((item) => [item, exportLines(table, printer, item)]));
    this.#unnamed = [...hoistedLines(table, printer), ...dependencyLines(view, table)];
    this.declared = [...[...this.#ofHomes.values()].flat(), ...this.#unnamed];
  }

  ofExports(items: readonly Export[]): Line[] {
    return inOrder(items).flatMap((item) => this.#ofExport(item));
  }

  #ofExport(item: Export): Line[] {
    return this.#ofHomes.get(item) ?? exportLines(this.#table, this.#printer, item);
  }

  all(): Line[] {
    return [...this.ofExports(this.view.exports), ...this.#unnamed];
  }

  /** `line` may be another view's. */
  has(line: Line): boolean {
    if (this.#declaredWith(line.text)) return true;
    const item = line.export && this.exports.get(line.export);
    return (
      item !== undefined && !this.#ofHomes.has(item) && this.#ofExport(item).some(({ text }) => text === line.text)
    );
  }

  isSameAs(other: ViewLines): boolean {
    const areEqual = (ours: Line[], theirs: Line[]) =>
      ours.length === theirs.length && ours.every(({ text }, index) => text === theirs[index]?.text);
    return areEqual(this.declared, other.declared) && areEqual(this.all(), other.all());
  }

  /** The declarations' lines with their names marked: all of them, or those of the declarations that `only` shows. */
  marked(viewIndex: number, only?: readonly string[]): string[] {
    const table = this.#table;
    const printer = new MarkingPrinter(table, this.#printer.hoisted, viewIndex);
    const lines = only ? only.flatMap((text) => this.#declaredWith(text) ?? []) : this.declared;
    const owners = unique(lines.flatMap((line) => line.export ?? line.ref ?? []));
    return owners
      .flatMap((owner) =>
        typeof owner === "string" ? linesOfHoisted(table, printer, owner) : exportLines(table, printer, owner),
      )
      .map(({ text }) => text);
  }

  #declaredWith(text: string): Line | undefined {
    return (this.#declaredByText ??= new Map(this.declared.map((line) => [line.text, line]))).get(text);
  }
}

function inOrder(items: readonly Export[]): Export[] {
  const scopeRank = ({ scope }: Export) => Number(!scope.startsWith("."));
  return items.toSorted((left, right) =>
    left.scope === right.scope
      ? compareText(left.name, right.name)
      : scopeRank(left) - scopeRank(right) || compareText(left.scope, right.scope),
  );
}
