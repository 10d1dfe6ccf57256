import { readFile, stat } from "node:fs/promises";
import { crc32 } from "node:zlib";
import { unzipSync } from "fflate";
import { BreakwaterError, messageOf } from "../../../support/errors.js";

export interface Archive {
  /** Unescaped, with forward slashes. */
  readonly files: readonly string[];
  read(file: string): Uint8Array;
}

const gibibyte = 1024 ** 3;
const limits = { packedBytes: gibibyte, unpackedBytes: 2 * gibibyte, entries: 100_000 };

/** Opens a .nupkg. Files are unpacked in memory, when they are read. */
export async function openArchive(path: string): Promise<Archive> {
  const bytes = await readPacked(path);
  const storedNames = listEntries(bytes, path);
  return {
    files: [...storedNames.keys()].sort(),
    read(file) {
      const stored = storedNames.get(file) ?? file;
      const content = unzip(bytes, path, ({ name }) => name === stored)[stored];
      if (content && crc32(content) === storedChecksum(bytes, stored)) return content;
      throw damaged(path, `${file} has an incorrect checksum`);
    },
  };
}

async function readPacked(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size <= limits.packedBytes) return await readFile(path);
  } catch (error) {
    throw new BreakwaterError(`${path} cannot be read (${messageOf(error)}). Check the path and its permissions.`);
  }
  throw tooLarge(path, "is larger than 1 GiB");
}

function listEntries(bytes: Buffer, path: string): Map<string, string> {
  const storedNames = new Map<string, string>();
  let [entries, unpackedBytes] = [0, 0];
  unzip(bytes, path, ({ name, originalSize }) => {
    if (++entries > limits.entries) throw tooLarge(path, "has more than 100,000 entries");
    if ((unpackedBytes += originalSize) > limits.unpackedBytes) throw tooLarge(path, "unpacks to more than 2 GiB");
    const file = unescaped(name).replaceAll("\\", "/");
    if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(file)) {
      throw new BreakwaterError(
        `${path} contains ${file}, a path outside the package. Pack it again with "dotnet pack".`,
      );
    }
    storedNames.set(file, name);
    return false;
  });
  return storedNames;
}

function unzip(bytes: Buffer, path: string, filter: (entry: { name: string; originalSize: number }) => boolean) {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof BreakwaterError ? error : damaged(path, messageOf(error));
  }
}

/** NuGet writes `+` as `%2B`, and so on. */
function unescaped(name: string): string {
  return name.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

/** fflate neither checks nor tells an entry's CRC-32. It is in the directory record that ends in the entry's name. */
function storedChecksum(bytes: Buffer, name: string): number | undefined {
  const record = { signature: 0x02014b50, checksum: 16, nameLength: 28, name: 46 };
  for (const encoded of [Buffer.from(name), Buffer.from(name, "latin1")]) {
    for (let at = bytes.lastIndexOf(encoded); at >= record.name; at = bytes.lastIndexOf(encoded, at - 1)) {
      const start = at - record.name;
      if (bytes.readUInt32LE(start) !== record.signature) continue;
      if (bytes.readUInt16LE(start + record.nameLength) === encoded.length)
        return bytes.readUInt32LE(start + record.checksum);
    }
  }
  return undefined;
}

function damaged(path: string, cause: string): BreakwaterError {
  return new BreakwaterError(`${path} is damaged or is not a NuGet package (${cause}). Pack or download it again.`);
}

function tooLarge(path: string, how: string): BreakwaterError {
  return new BreakwaterError(`${path} ${how}, which is the limit. Extract it and specify its assemblies instead.`);
}
