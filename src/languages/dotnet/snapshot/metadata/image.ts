/** The PE file around the metadata (ECMA-335 II.25). Only the parts that are asked for are read from disk. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { BreakwaterError, codeOf, messageOf } from "../../../../support/errors.js";
import { Cursor } from "./cursor.js";
import { DamagedFileError, NotAnAssemblyError } from "./errors.js";

/** A path, or bytes with the name under which to speak of them. */
export type FileInput = string | { path: string; bytes: Uint8Array };

export interface DebugEntry {
  type: number;
  stamp: number;
  data: Buffer;
}

interface ByteSource {
  path: string;
  size: number;
  read(offset: number, length: number): Buffer;
}

interface Section {
  address: number;
  size: number;
  offset: number;
}

const directories = { debug: 6, runtime: 14 };
const debugEntrySize = 28;
const mostDebugEntries = 16;
const largestPart = 500 * 2 ** 20;

export function pathOf(input: FileInput): string {
  return typeof input === "string" ? input : input.path;
}

export function readMetadataBytes(input: FileInput): Buffer {
  return withSource(input, (source) => new Image(source).metadata());
}

export function readDebugEntries(input: FileInput): DebugEntry[] {
  return withSource(input, (source) => new Image(source).debugEntries());
}

function withSource<Result>(input: FileInput, use: (source: ByteSource) => Result): Result {
  if (typeof input !== "string") {
    const bytes = Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.bytes.length);
    return use({ path: input.path, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) });
  }
  let file: number | undefined;
  try {
    file = openSync(input, "r");
    return use(fileSource(input, file));
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    throw new BreakwaterError(`${input} cannot be read (${messageOf(error)}). Check the path and its permissions.`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function fileSource(path: string, file: number): ByteSource {
  const read = (offset: number, length: number): Buffer => {
    const bytes = Buffer.allocUnsafeSlow(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
  };
  return { path, size: fstatSync(file).size, read };
}

class Image {
  private readonly sections: Section[] = [];
  private readonly optionalHeader: Buffer;

  constructor(private readonly source: ByteSource) {
    const start = source.read(0, Math.min(source.size, 64)).toString("latin1");
    if (!start.startsWith("MZ")) throw new NotAnAssemblyError(source.path, describeForeignFile(start));
    const headerAt = this.part(0x3c, 4).readUInt32LE(0);
    const header = this.part(headerAt, 24);
    if (header.readUInt32LE(0) !== 0x4550) throw new NotAnAssemblyError(source.path, "it has no PE header");
    this.optionalHeader = this.part(headerAt + 24, header.readUInt16LE(20));
    const table = this.part(headerAt + 24 + this.optionalHeader.length, header.readUInt16LE(6) * 40);
    for (let at = 0; at < table.length; at += 40) {
      const [address, size, offset] = [12, 16, 20].map((field) => table.readUInt32LE(at + field));
      this.sections.push({ address: address ?? 0, size: size ?? 0, offset: offset ?? 0 });
    }
    for (const { offset, size } of this.sections) if (size > 0) this.requireSize(offset + size);
  }

  metadata(): Buffer {
    const header = this.directory(directories.runtime);
    if (!header) throw new NotAnAssemblyError(this.source.path, "it is a native library, with no .NET metadata");
    header.skip(8);
    return this.mapped(header.uint32(), header.uint32());
  }

  debugEntries(): DebugEntry[] {
    const table = this.directory(directories.debug);
    const entries: DebugEntry[] = [];
    while (table && table.end - table.at >= debugEntrySize && entries.length < mostDebugEntries) {
      const entry = table.take(debugEntrySize);
      const data = this.part(entry.readUInt32LE(24), entry.readUInt32LE(16));
      entries.push({ type: entry.readUInt32LE(12), stamp: entry.readUInt32LE(4), data });
    }
    return entries;
  }

  private directory(index: number): Cursor | undefined {
    const header = new Cursor(this.source.path, this.optionalHeader);
    const is64Bit = header.uint16() === 0x20b;
    header.at = is64Bit ? 108 : 92;
    if (header.uint32() <= index) return undefined;
    header.skip(index * 8);
    const address = header.uint32();
    return address === 0 ? undefined : new Cursor(this.source.path, this.mapped(address, header.uint32()));
  }

  private mapped(address: number, length: number): Buffer {
    const section = this.sections.find((it) => address >= it.address && address + length <= it.address + it.size);
    if (!section) throw new DamagedFileError(this.source.path, "a header points outside the file's sections");
    return this.part(section.offset + address - section.address, length);
  }

  private part(offset: number, length: number): Buffer {
    this.requireSize(offset + length);
    if (length > largestPart)
      throw new DamagedFileError(this.source.path, "its metadata has a declared size of more than 500 MB");
    return this.source.read(offset, length);
  }

  private requireSize(needed: number): void {
    const { path, size } = this.source;
    if (needed > size) throw new DamagedFileError(path, `it is truncated, at ${size} of at least ${needed} bytes`);
  }
}

function describeForeignFile(start: string): string {
  if (start === "") return "it is empty";
  if (start.startsWith("version https://git-lfs")) return "it is a Git LFS pointer whose content was not fetched";
  if (start.startsWith("\x7fELF") || start.startsWith("\xcf\xfa\xed\xfe")) return "it is a native library";
  return "it does not start with a DLL header";
}
