import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { cacheRoot } from "./cache-root.js";

const checksumBytes = 4;

/**
 * Loads a large CommonJS file, keeping what V8 compiled of it for the next process. Node's own compile cache does not
 * exist in version 20, and is a setting for the whole process, which a library must not make.
 */
export function requireWithCodeCache(path: string): unknown {
  const source = readFileSync(path);
  const file = join(cacheRoot(), `code-${cachedDataVersionTag().toString(16)}-${crc32(source).toString(16)}`);
  const cachedData = readIntact(file);
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData });
  // At exit the data also holds the functions that were compiled on first call.
  if (!cachedData || script.cachedDataRejected) process.once("exit", () => store(file, script));

  const module = { exports: {} };
  const run = script.runInThisContext() as (...values: unknown[]) => void;
  run(module.exports, createRequire(path), module, path, dirname(path));
  return module.exports;
}

/** V8 does not check the data that it is given, and would crash on damage. */
function readIntact(file: string): Buffer | undefined {
  try {
    const content = readFileSync(file);
    const data = content.subarray(checksumBytes);
    return content.readUInt32BE() === crc32(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function store(file: string, script: Script): void {
  try {
    const data = script.createCachedData();
    const checksum = Buffer.alloc(checksumBytes);
    checksum.writeUInt32BE(crc32(data));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, Buffer.concat([checksum, data]));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // The next process compiles again.
  }
}
