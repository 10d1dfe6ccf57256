// Loads the bundle's chunks and the TypeScript compiler, and keeps what V8 compiled of them for the next process. That
// includes the functions compiled on first call, which is a third of a short run. Node's own compile cache does not
// exist in version 20, and is a setting for the whole process, which a library must not change.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { cacheRoot } from "./support/cache-root.js";

const checksumBytes = 4;
const modules = new Map<string, { exports: object }>();
const unsaved = new Map<string, Script>();
/** A hosted runner is discarded after the job. */
const hasNextRun = process.env.RUNNER_ENVIRONMENT !== "github-hosted";

/** Runs a CommonJS file once, and returns its exports. */
export function load(path: string): object {
  const known = modules.get(path);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(path, module);
  const folder = dirname(path);
  const requireBuiltIn = createRequire(path);
  const require = (id: string): unknown => (id.endsWith(".cjs") ? load(resolve(folder, id)) : requireBuiltIn(id));
  const run = compile(path).runInThisContext() as (...values: unknown[]) => void;
  run(module.exports, Object.assign(require, requireBuiltIn), module, path, folder, pathToFileURL(path).href);
  return module.exports;
}

function compile(path: string): Script {
  const source = readFileSync(path);
  const file = join(cacheRoot(), `code-${cachedDataVersionTag().toString(16)}-${crc32(source).toString(16)}`);
  const cachedData = readIntact(file);
  const wrapped = `(function (exports, require, module, __filename, __dirname, __moduleUrl) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData });
  if (hasNextRun && (!cachedData || script.cachedDataRejected)) {
    if (unsaved.size === 0) process.once("exit", () => unsaved.forEach(store));
    unsaved.set(file, script);
  }
  return script;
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

function store(script: Script, file: string): void {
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
