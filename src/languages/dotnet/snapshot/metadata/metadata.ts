/** The metadata of an assembly or a portable PDB: its tables and heaps (ECMA-335 II.24). */
import { isAscii } from "node:buffer";
import { Cursor } from "./cursor.js";
import { DamagedFileError } from "./errors.js";
import { noRows, readRowCounts, readTables, type Column, type Rows, type Tables } from "./tables.js";

const signature = 0x424a5342;
export const longestName = 4096;
const beyondAscii = /[\x80-\xff]/;
const empty = Buffer.alloc(0);

export class Metadata {
  readonly tables: Tables;
  /** Of a PDB: the 20 bytes that tie it to its assembly. */
  readonly pdbId: Buffer | undefined;
  /** The string heap, a character a byte. One conversion costs less than one for each name. */
  private readonly names: string;
  private readonly namesAreAscii: boolean;
  private readonly blobs: Buffer;
  private readonly guids: Buffer;
  private propertyMaps: Map<number, number> | undefined;
  private eventMaps: Map<number, number> | undefined;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    const streams = readStreams(new Cursor(path, bytes));
    const names = streams.get("#Strings") ?? empty;
    this.names = names.toString("latin1");
    this.namesAreAscii = isAscii(names);
    this.blobs = streams.get("#Blob") ?? empty;
    this.guids = streams.get("#GUID") ?? empty;
    const pdbStream = streams.get("#Pdb");
    const pdb = pdbStream && new Cursor(path, pdbStream);
    this.pdbId = pdb?.take(20);
    pdb?.skip(4);
    const tables = streams.get("#~") ?? streams.get("#-") ?? this.fail("it has no metadata tables");
    this.tables = readTables(new Cursor(path, tables), pdb ? readRowCounts(pdb, 0) : []);
  }

  fail(cause: string): never {
    throw new DamagedFileError(this.path, cause);
  }

  string(index: number): string {
    if (index === 0) return "";
    const end = this.names.indexOf("\0", index);
    if (end < 0) this.fail("a name is outside its string heap");
    if (end - index > longestName) this.fail(`a name is longer than ${longestName} bytes`);
    const text = this.names.slice(index, end);
    return this.namesAreAscii || !beyondAscii.test(text) ? text : Buffer.from(text, "latin1").toString("utf8");
  }

  blob(index: number): Cursor {
    if (index === 0) return new Cursor(this.path, empty);
    const header = new Cursor(this.path, this.blobs, index);
    const start = header.skip(header.compressed());
    return new Cursor(this.path, this.blobs, start, header.at);
  }

  /** As hex digits in the order of the file. */
  guid(index: number): string {
    return index === 0 ? "" : this.guids.toString("hex", (index - 1) * 16, index * 16);
  }

  fieldsOf(type: number): Rows {
    return this.tables.TypeDef.fields.requireRising().run(type, this.tables.Field.rows);
  }

  methodsOf(type: number): Rows {
    return this.tables.TypeDef.methods.requireRising().run(type, this.tables.MethodDef.rows);
  }

  parametersOf(method: number): Rows {
    return this.tables.MethodDef.parameters.run(method, this.tables.Param.rows);
  }

  propertiesOf(type: number): Rows {
    const { PropertyMap, Property } = this.tables;
    const row = (this.propertyMaps ??= rowsByValue(PropertyMap.owner, PropertyMap.rows)).get(type);
    return row ? PropertyMap.properties.requireRising().run(row, Property.rows) : noRows;
  }

  eventsOf(type: number): Rows {
    const { EventMap, Event } = this.tables;
    const row = (this.eventMaps ??= rowsByValue(EventMap.owner, EventMap.rows)).get(type);
    return row ? EventMap.events.requireRising().run(row, Event.rows) : noRows;
  }

  /** The type that declares a method. */
  ownerOf(method: number): number {
    const { TypeDef } = this.tables;
    let low = 1;
    let high = TypeDef.rows;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (TypeDef.methods.at(middle) <= method) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** For the tables that need not be sorted. */
function rowsByValue(column: Column, rows: number): Map<number, number> {
  const index = new Map<number, number>();
  for (let row = 1; row <= rows; row++) index.set(column.at(row), row);
  return index;
}

function readStreams(root: Cursor): Map<string, Buffer> {
  const whole = root.take();
  root.at = 0;
  if (root.uint32() !== signature) root.fail("its metadata has an invalid header");
  root.skip(8);
  root.skip(root.uint32() + 2);
  const streams = new Map<string, Buffer>();
  for (let left = root.uint16(); left > 0; left--) {
    const offset = root.uint32();
    const end = offset + root.uint32();
    const name = readPaddedName(root);
    if (end > whole.length) root.fail("a stream runs past the end of its metadata");
    streams.set(name, whole.subarray(offset, end));
  }
  return streams;
}

function readPaddedName(cursor: Cursor): string {
  let name = "";
  while (!name.includes("\0")) {
    if (name.length >= 32) cursor.fail("a stream's name is not terminated");
    name += cursor.text(4, "latin1");
  }
  return name.slice(0, name.indexOf("\0"));
}
