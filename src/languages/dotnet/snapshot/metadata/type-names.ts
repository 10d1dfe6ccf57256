/** Full names of the types that an assembly defines, refers to and forwards, and the way back from a name. */
import { groupBy } from "../../../../support/collections.js";
import { longestName, type Metadata } from "./metadata.js";
import { implementation, resolutionScope } from "./schema.js";
import type { Column } from "./tables.js";

const deepestNesting = 64;

interface NamedTable {
  rows: number;
  name: Column;
  namespace: Column;
}

/** The rows of one simple name form a chain, from the last to the first. */
interface SimpleNames {
  last: Map<string, number>;
  earlier: Uint32Array;
}

/** The names in one table, whose rows may nest in each other. */
class NameTable {
  private readonly known: (string | undefined)[];
  private bySimpleName: SimpleNames | undefined;

  constructor(
    private readonly metadata: Metadata,
    private readonly table: NamedTable,
    /** The row of the type around the given one, or 0. */
    readonly enclosing: (row: number) => number,
  ) {
    this.known = new Array<undefined>(table.rows + 1);
  }

  /** As `ApiType.name`. */
  fullName(row: number, depth = 0): string {
    let name = this.known[row];
    if (name !== undefined) return name;
    if (depth > deepestNesting) this.metadata.fail("its types are nested in a cycle");
    const namespace = this.metadata.string(this.table.namespace.at(row));
    name = namespace ? `${namespace}.${this.simpleName(row)}` : this.simpleName(row);
    const outer = this.enclosing(row);
    if (outer) name = `${this.fullName(outer, depth + 1)}+${name}`;
    if (name.length > longestName) this.metadata.fail(`a type's name is longer than ${longestName} characters`);
    this.known[row] = name;
    return name;
  }

  simpleName(row: number): string {
    return this.metadata.string(this.table.name.at(row));
  }

  outermost(row: number): number {
    for (let depth = 0; depth <= deepestNesting; depth++) {
      const outer = this.enclosing(row);
      if (!outer) return row;
      row = outer;
    }
    return this.metadata.fail("its types are nested in a cycle");
  }

  namespace(row: number): string {
    return this.metadata.string(this.table.namespace.at(this.outermost(row)));
  }

  /** The row of that name, or 0. */
  find(fullName: string): number {
    const { last, earlier } = (this.bySimpleName ??= this.indexSimpleNames());
    // The simple name follows a dot or a plus, and may hold more of them.
    for (let start = fullName.length - 1; start >= 0; start--) {
      if (start > 0 && fullName[start - 1] !== "." && fullName[start - 1] !== "+") continue;
      for (let row = last.get(fullName.slice(start)) ?? 0; row !== 0; row = earlier[row] ?? 0) {
        if (this.fullName(row) === fullName) return row;
      }
    }
    return 0;
  }

  private indexSimpleNames(): SimpleNames {
    const index = { last: new Map<string, number>(), earlier: new Uint32Array(this.table.rows + 1) };
    for (let row = 1; row <= this.table.rows; row++) {
      const name = this.simpleName(row);
      index.earlier[row] = index.last.get(name) ?? 0;
      index.last.set(name, row);
    }
    return index;
  }
}

export class TypeNames {
  readonly defined: NameTable;
  readonly referenced: NameTable;
  readonly exported: NameTable;
  private nestedRows: Map<number, number[]> | undefined;

  constructor(private readonly metadata: Metadata) {
    const { TypeDef, TypeRef, ExportedType, NestedClass } = metadata.tables;
    this.defined = new NameTable(metadata, TypeDef, (row) => {
      const nesting = NestedClass.nested.find(row);
      return nesting && NestedClass.enclosing.at(nesting);
    });
    this.referenced = new NameTable(metadata, TypeRef, (row) => {
      const scope = TypeRef.scope.at(row);
      return resolutionScope.table(scope) === "TypeRef" ? resolutionScope.row(scope) : 0;
    });
    this.exported = new NameTable(metadata, ExportedType, (row) => {
      const scope = ExportedType.scope.at(row);
      return implementation.table(scope) === "ExportedType" ? implementation.row(scope) : 0;
    });
  }

  /** The TypeDef rows directly inside a type. */
  nestedIn(type: number): readonly number[] {
    if (!this.nestedRows) {
      const { NestedClass } = this.metadata.tables;
      const nested = new Set(Array.from({ length: NestedClass.rows }, (_, index) => NestedClass.nested.at(index + 1)));
      this.nestedRows = groupBy(nested, this.defined.enclosing);
    }
    return this.nestedRows.get(type) ?? [];
  }

  /** The assembly that a TypeRef row points into; undefined for this one. */
  assemblyOfReference(row: number): string | undefined {
    const scope = this.metadata.tables.TypeRef.scope.at(this.referenced.outermost(row));
    return resolutionScope.table(scope) === "AssemblyRef" ? this.assemblyName(resolutionScope.row(scope)) : undefined;
  }

  /** The assembly that an ExportedType row forwards to, or the file of this assembly's other module that holds it. */
  homeOfExport(row: number): string {
    const { ExportedType, File } = this.metadata.tables;
    const scope = ExportedType.scope.at(this.exported.outermost(row));
    const target = implementation.row(scope);
    return implementation.table(scope) === "File"
      ? this.metadata.string(File.name.at(target))
      : this.assemblyName(target);
  }

  /** The major version in which this assembly refers to another; undefined if it does not. */
  majorVersionOf(assembly: string): number | undefined {
    const { rows, major } = this.metadata.tables.AssemblyRef;
    for (let row = 1; row <= rows; row++) if (this.assemblyName(row) === assembly) return major.at(row);
    return undefined;
  }

  private assemblyName(reference: number): string {
    return this.metadata.string(this.metadata.tables.AssemblyRef.name.at(reference));
  }
}
