/** The table stream. Nothing is decoded ahead: a column reads its cell from the file's bytes when asked. */
import type { Cursor } from "./cursor.js";
import { DamagedFileError } from "./errors.js";
import { codedIndexes, schema, tagBits, type ColumnKind, type TableName } from "./schema.js";

export type Tables = {
  readonly [Name in TableName]: { readonly rows: number } & Readonly<Record<keyof (typeof schema)[Name][1], Column>>;
};

/** The rows from `start` up to, and without, `end`. Rows count from 1. */
export interface Rows {
  readonly start: number;
  readonly end: number;
}

export const noRows: Rows = { start: 0, end: 0 };

interface TableShape {
  path: string;
  name: string;
  bytes: Buffer;
  rows: number;
  rowSize: number;
}

export class Column {
  private readonly bytes: Buffer;
  private readonly rows: number;
  private readonly rowSize: number;
  /** Where row 0 would be. */
  private readonly origin: number;
  private isKnownToRise = false;
  /** The first row of each run of values that agree but for their lowest `bucketBits`. */
  private bucketStarts: Uint32Array | undefined;
  private bucketBits = 0;

  constructor(
    private readonly table: TableShape,
    offset: number,
    private readonly wide: boolean,
  ) {
    this.bytes = table.bytes;
    this.rows = table.rows;
    this.rowSize = table.rowSize;
    this.origin = offset - table.rowSize;
  }

  at(row: number): number {
    if (row < 1 || row > this.rows) this.fail(`has no row ${row}`);
    const { bytes } = this;
    const at = this.origin + row * this.rowSize;
    const low = bytes[at]! | (bytes[at + 1]! << 8);
    return this.wide ? (low | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)) >>> 0 : low;
  }

  /** For a column that the table is sorted by: the first row that holds `value`, or 0. */
  find(value: number): number {
    const starts = this.bucketStarts ?? this.index();
    const bucket = value >>> this.bucketBits;
    if (bucket + 1 >= starts.length) return 0;
    let low = starts[bucket]!;
    const end = starts[bucket + 1]!;
    for (let high = end; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.at(middle) < value) low = middle + 1;
      else high = middle;
    }
    return low < end && this.at(low) === value ? low : 0;
  }

  /** Sorts the values into about as many buckets as there are rows, which leaves a search a step or two. */
  private index(): Uint32Array {
    const greatest = this.rows > 0 ? this.at(this.rows) : 0;
    while (greatest >>> this.bucketBits > 2 * this.rows) this.bucketBits++;
    const starts = new Uint32Array((greatest >>> this.bucketBits) + 2).fill(this.rows + 1);
    for (let row = 1, next = 0, previous = 0; row <= this.rows; row++) {
      const value = this.at(row);
      if (value < previous || value > greatest) this.fail("is out of order");
      previous = value;
      while (next <= value >>> this.bucketBits) starts[next++] = row;
    }
    return (this.bucketStarts = starts);
  }

  /** For a column that the table is sorted by: all rows that hold `value`. */
  findAll(value: number): Rows {
    const start = this.find(value);
    if (start === 0) return noRows;
    let end = start + 1;
    while (this.holds(end, value)) end++;
    return { start, end };
  }

  holds(row: number, value: number): boolean {
    return row <= this.rows && this.at(row) === value;
  }

  /** For a column that starts a run of rows in a table of `targetRows` rows. The next row's run ends it. */
  run(row: number, targetRows: number): Rows {
    const start = this.at(row);
    const end = row < this.rows ? this.at(row + 1) : targetRows + 1;
    // Some writers put 0 where there is no run.
    if (start === 0) return noRows;
    if (end > targetRows + 1) this.fail("points past the end of another table");
    return { start, end };
  }

  /** Runs that overlap would make the work grow with the square of the file's size. */
  requireRising(): this {
    for (let row = 1; row < this.rows && !this.isKnownToRise; row++) {
      if (this.at(row) > this.at(row + 1)) this.fail("is out of order");
    }
    this.isKnownToRise = true;
    return this;
  }

  private fail(cause: string): never {
    throw new DamagedFileError(this.table.path, `its ${this.table.name} table ${cause}`);
  }
}

const tableNames = Object.keys(schema) as TableName[];
const layouts = tableNames.map((name) => {
  const columns = schema[name][1];
  return { name, number: schema[name][0], columns: Object.keys(columns), kinds: Object.values<ColumnKind>(columns) };
});
const heapFlags = { string: 0x1, guid: 0x2, blob: 0x4 };
const hasExtraData = 0x40;

/** Reads a bit set of tables and then their row counts, which follow after `gap` bytes. */
export function readRowCounts(cursor: Cursor, gap: number): number[] {
  const present = cursor.take(8);
  cursor.skip(gap);
  return Array.from({ length: 64 }, (_, table) =>
    present.readUInt8(table >> 3) & (1 << (table & 7)) ? cursor.uint32() : 0,
  );
}

/** `outerCounts` are those of the assembly, into which a PDB's tables point. */
export function readTables(stream: Cursor, outerCounts: readonly number[]): Tables {
  stream.skip(6);
  const heapSizes = stream.byte();
  stream.skip(1);
  const counts = readRowCounts(stream, 8);
  if (heapSizes & hasExtraData) stream.skip(4);
  const sizeOf = columnSizes(heapSizes, (name) => counts[schema[name][0]] || (outerCounts[schema[name][0]] ?? 0));

  const tables: Record<string, Record<string, Column | number>> = {};
  for (const { name, number, columns, kinds } of layouts) {
    const rows = counts[number] ?? 0;
    const sizes = kinds.map(sizeOf);
    const rowSize = sizes.reduce((sum, size) => sum + size, 0);
    if (rows * rowSize > stream.end - stream.at)
      stream.fail(`its ${name} table declares ${rows} rows, which do not fit`);
    if (rows > 0 && name.endsWith("Ptr")) stream.fail("its tables are in the indirect form of an unfinished build");
    const shape = { path: stream.path, name, bytes: stream.bytes, rows, rowSize };
    const table: Record<string, Column | number> = (tables[name] = { rows });
    let offset = stream.skip(rows * rowSize);
    columns.forEach((column, index) => {
      table[column] = new Column(shape, offset, sizes[index] === 4);
      offset += sizes[index] ?? 0;
    });
  }
  return tables as Tables;
}

function columnSizes(heapSizes: number, rowsOf: (table: TableName) => number): (kind: ColumnKind) => number {
  const sizes = new Map<string | number, number>();
  for (const [heap, flag] of Object.entries(heapFlags)) sizes.set(heap, heapSizes & flag ? 4 : 2);
  for (const name of tableNames) sizes.set(name, rowsOf(name) >= 0x10000 ? 4 : 2);
  for (const name of Object.keys(codedIndexes) as (keyof typeof codedIndexes)[]) {
    const limit = 0x10000 >> tagBits(name);
    sizes.set(name, codedIndexes[name].some((table) => table && rowsOf(table) >= limit) ? 4 : 2);
  }
  return (kind) => sizes.get(kind) ?? Number(kind);
}
