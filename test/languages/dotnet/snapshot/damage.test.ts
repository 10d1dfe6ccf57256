import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { NotAnAssemblyError } from "../../../../src/languages/dotnet/snapshot/metadata/errors.js";
import { readMetadataBytes } from "../../../../src/languages/dotnet/snapshot/metadata/image.js";
import { Metadata } from "../../../../src/languages/dotnet/snapshot/metadata/metadata.js";
import { BreakwaterError } from "../../../../src/support/errors.js";
import { folderWith } from "../../../support/folders.js";
import { source } from "../listing/csharp-cases.js";
import { compile, frameworkReferences } from "../support/compile.js";

let sample;
beforeAll(async () => {
  sample = readFileSync((await compile(source, { flags: ["-debug:embedded"] })).path);
});

const read = (bytes) => listApi(readAssembly({ path: "Broken.dll", bytes }, { locations: { root: "/" } }).api);

/** Whether it was read. Any failure must be one that names the file. */
function survives(bytes) {
  try {
    return read(bytes).length > 0;
  } catch (error) {
    if (!(error instanceof BreakwaterError) || !error.message.startsWith("Broken.dll ")) throw error;
    return false;
  }
}

/** A copy of the sample with its metadata, whose cells `set` overwrites. */
function editable() {
  const bytes = Buffer.from(sample);
  const metadata = new Metadata("sample", readMetadataBytes({ path: "sample", bytes }));
  const { tables } = metadata;
  const set = (column, row, value) => column.bytes.writeUInt16LE(value, column.origin + row * column.rowSize);
  const rowOf = (table, name) =>
    Array.from({ length: table.rows }, (_, index) => index + 1).find(
      (row) => metadata.string(table.name.at(row)) === name,
    );
  return { bytes, metadata, tables, set, rowOf };
}

describe("a file that is no assembly", () => {
  test.each([
    ["it is empty", ""],
    ["it does not start with a DLL header", "<html>Not found</html>"],
    ["it is a native library", "\x7fELF\x02\x01\x01"],
    ["it is a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n"],
  ])("is refused because %s", (cause, content) => {
    const path = join(folderWith({ "Odd.dll": content }), "Odd.dll");
    expect(() => readAssembly(path)).toThrow(NotAnAssemblyError);
    expect(() => readAssembly(path)).toThrow(`${path} is not a .NET assembly: ${cause}`);
  });

  test("is refused when it is a native Windows library", () => {
    const bytes = Buffer.from(sample);
    const runtimeDirectory = bytes.readUInt32LE(0x3c) + 24 + 96 + 14 * 8;
    bytes.fill(0, runtimeDirectory, runtimeDirectory + 8);
    expect(() => read(bytes)).toThrow(/not a \.NET assembly: it is a native library/);
  });

  test("is named when it is absent or a folder", () => {
    const folder = folderWith();
    expect(() => readAssembly(join(folder, "Gone.dll"))).toThrow(/Gone\.dll cannot be read/);
    expect(() => readAssembly(folder)).toThrow(BreakwaterError);
  });
});

test("an assembly that is cut short anywhere is refused", () => {
  const cutAt = (length) =>
    expect(() => read(sample.subarray(0, length))).toThrow(/^Broken\.dll is damaged: it is truncated/);
  fc.assert(
    fc.property(fc.integer({ min: 2, max: sample.length - 1 }), (length) => void cutAt(length)),
    { seed: 1 },
  );
});

describe("circles and oversized tables", () => {
  test("a class that derives from itself", () => {
    const { bytes, tables, set, rowOf } = editable();
    set(tables.TypeDef.base, rowOf(tables.TypeDef, "Open"), rowOf(tables.TypeDef, "Shut") << 2);
    expect(() => read(bytes)).toThrow(/damaged: .* derives from itself/);
  });

  test("an interface that extends itself", () => {
    const { bytes, tables, set, rowOf } = editable();
    const pipe = rowOf(tables.TypeDef, "IPipe`2");
    set(tables.InterfaceImpl.interface, tables.InterfaceImpl.owner.find(pipe), pipe << 2);
    expect(() => read(bytes)).toThrow(/damaged: .* derives from itself/);
  });

  test("a type that is nested in itself", () => {
    const { bytes, tables, set, rowOf } = editable();
    const part = rowOf(tables.TypeDef, "Part");
    set(tables.NestedClass.enclosing, tables.NestedClass.nested.find(part), part);
    expect(() => read(bytes)).toThrow(/nested in a cycle/);
  });

  test("a reference whose scope is itself", () => {
    const { bytes, tables, set, rowOf } = editable();
    const row = rowOf(tables.TypeRef, "IDisposable");
    set(tables.TypeRef.scope, row, (row << 2) | 3);
    expect(() => read(bytes)).toThrow(/nested in a cycle/);
  });

  test("member lists that overlap", () => {
    const { bytes, tables, set } = editable();
    set(tables.TypeDef.methods, tables.TypeDef.rows, 1);
    expect(() => read(bytes)).toThrow(/TypeDef table is out of order/);
  });

  test("attributes that are out of order, which a search would miss", () => {
    const { bytes, tables, set } = editable();
    set(tables.CustomAttribute.owner, 2, 0xffff);
    expect(() => read(bytes)).toThrow(/CustomAttribute table is out of order/);
  });

  test("a table that claims billions of rows", () => {
    const { bytes, tables } = editable();
    const counts = Buffer.from(new Uint32Array([1, tables.TypeRef.rows, tables.TypeDef.rows]).buffer);
    bytes.writeUInt32LE(0xfffffff0, bytes.indexOf(counts) + 8);
    expect(() => read(bytes)).toThrow(/TypeDef table declares 4294967280 rows/);
  });
});

test.each([
  ["the sample", () => sample, 400],
  ["a framework assembly", () => readFileSync(join(frameworkReferences, "System.Threading.Channels.dll")), 200],
])("flipped bytes in %s end in a listing or a clear error", (_, original, numRuns) => {
  const whole = original();
  const outcomes = new Set();
  // Raw numbers spread over the file, where fast-check's own integers would gather at its ends.
  const flips = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 12,
  });
  const property = fc.property(flips, (changes) => {
    const bytes = Buffer.from(whole);
    for (const [at, mask] of changes) bytes[at % bytes.length] ^= mask;
    outcomes.add(survives(bytes));
  });
  fc.assert(property, { seed: 2, numRuns });
  expect(outcomes).toEqual(new Set([true, false]));
});
