/** Finds an assembly's portable PDB, and reads from it where methods and types are written. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inflateRawSync } from "node:zlib";
import type { Location } from "../../../../model/change.js";
import { DamagedFileError } from "./errors.js";
import { pathOf, readDebugEntries, type DebugEntry, type FileInput } from "./image.js";
import { Metadata } from "./metadata.js";
import { hasCustomDebugInformation } from "./schema.js";

const entryTypes = { codeView: 2, embeddedPdb: 17 };
const largestPdb = 256 * 2 ** 20;
const longestPath = 4096;
const typeDocumentsKind = "bc742e93a9db78448d460f32a7bab3d3";
const typeOwner = hasCustomDebugInformation.of("TypeDef");

/** The embedded PDB, or the one beside the assembly that belongs to this very build. */
export function findPdb(assembly: FileInput): Pdb | undefined {
  const entries = readDebugEntries(assembly);
  const embedded = entries.find(({ type }) => type === entryTypes.embeddedPdb);
  if (embedded) return new Pdb(new Metadata(pathOf(assembly), inflate(pathOf(assembly), embedded.data)));
  if (typeof assembly !== "string") return undefined;
  for (const entry of entries.filter(({ type }) => type === entryTypes.codeView)) {
    const pdb = pdbBeside(assembly, entry);
    if (pdb) return pdb;
  }
  return undefined;
}

function inflate(path: string, data: Buffer): Buffer {
  try {
    return inflateRawSync(data.subarray(8), { maxOutputLength: largestPdb });
  } catch {
    throw new DamagedFileError(path, "its embedded PDB cannot be unpacked");
  }
}

function pdbBeside(assembly: string, { data, stamp }: DebugEntry): Pdb | undefined {
  const recordedName = data.toString("utf8", 24).split("\0")[0]?.split(/[\\/]/).pop() ?? "";
  for (const path of [assembly.replace(/\.\w+$/, ".pdb"), join(dirname(assembly), recordedName)]) {
    if (!path.endsWith(".pdb") || !existsSync(path)) continue;
    const metadata = new Metadata(path, readFileSync(path));
    const id = metadata.pdbId;
    if (id?.subarray(0, 16).equals(data.subarray(4, 20)) && id.readUInt32LE(16) === stamp) return new Pdb(metadata);
  }
  return undefined;
}

/** Paths are as the compiler recorded them. */
export class Pdb {
  private readonly documents = new Map<number, string>();
  /** The lines of an async method or an iterator belong to its state machine's `MoveNext`. */
  private readonly moveNextOf = new Map<number, number>();

  constructor(private readonly metadata: Metadata) {
    const { kickoff, moveNext, rows } = metadata.tables.StateMachineMethod;
    for (let row = 1; row <= rows; row++) this.moveNextOf.set(kickoff.at(row), moveNext.at(row));
  }

  /** The first line of a method's body. */
  methodLocation(method: number): Location | undefined {
    const { MethodDebugInformation } = this.metadata.tables;
    const row = this.moveNextOf.get(method) ?? method;
    if (row > MethodDebugInformation.rows) return undefined;
    const points = this.metadata.blob(MethodDebugInformation.points.at(row));
    if (points.done) return undefined;
    points.compressed();
    let document = MethodDebugInformation.document.at(row) || points.compressed();
    for (let isFirst = true; !points.done; isFirst = false) {
      if (points.compressed() === 0 && !isFirst) {
        document = points.compressed();
        continue;
      }
      // A point that spans no lines and no columns is hidden. The first other one gives its line outright.
      const lines = points.compressed();
      const columns = points.compressed();
      if (lines !== 0 || columns !== 0) return { path: this.document(document), line: points.compressed() };
    }
    return undefined;
  }

  /** The file of a type that has no code of its own. */
  typeDocument(type: number): string | undefined {
    const { owner, kind, value } = this.metadata.tables.CustomDebugInformation;
    const { start, end } = owner.findAll(typeOwner(type));
    for (let row = start; row < end; row++) {
      if (this.metadata.guid(kind.at(row)) !== typeDocumentsKind) continue;
      return this.document(this.metadata.blob(value.at(row)).compressed());
    }
    return undefined;
  }

  private document(row: number): string {
    let path = this.documents.get(row);
    if (path !== undefined) return path;
    const name = this.metadata.blob(this.metadata.tables.Document.name.at(row));
    const separator = name.text(1).replace("\0", "");
    for (path = this.metadata.blob(name.compressed()).text(); !name.done;) {
      path += separator + this.metadata.blob(name.compressed()).text();
      if (path.length > longestPath) name.fail("a source file's path is too long");
    }
    this.documents.set(row, path);
    return path;
  }
}
