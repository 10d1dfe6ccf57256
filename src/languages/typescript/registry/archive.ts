import { createReadStream, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Parser, type ReadEntry } from "tar";
import { BreakwaterError, messageOf } from "../../../support/errors.js";
import { isCode, isComponent } from "../discover/manifest.js";

const archiveLimits = { bytes: 1024 ** 3, files: 200_000 };

/** Files wait in memory up to this size, so that an archive over the limits is refused before much is written. */
const mostWaitingBytes = 128 * 1024 ** 2;

/** Unpacks the code and JSON of an npm archive into `folder`, without its top folder, and gives all its files' paths. */
export function unpack(archive: string, folder: string, shownAs: string, limits = archiveLimits): Promise<string[]> {
  const files = new Set<string>();
  const used = { bytes: 0, files: 0 };
  const fault = (cause: string) => new BreakwaterError(`${shownAs} ${cause}. Create it again with "npm pack".`);

  const waiting = new Map<string, Buffer[]>();
  let waitingBytes = 0;
  const flush = (fail: (error: unknown) => void) => {
    try {
      for (const [path, chunks] of waiting) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), Buffer.concat(chunks));
      }
    } catch (error) {
      fail(error);
    }
    waiting.clear();
    waitingBytes = 0;
  };

  const take = (entry: ReadEntry, fail: (error: unknown) => void) => {
    const names = entry.path.split(/[\\/]/).filter((name) => name !== ".");
    if (names.includes("..") || /^([\\/]|[a-z]:)/i.test(entry.path))
      throw fault(`has a path outside its root (${entry.path})`);
    used.bytes += entry.size;
    if (used.bytes > limits.bytes) throw fault(`unpacks to more than the limit of ${limits.bytes / 1024 ** 2} MiB`);
    if (++used.files > limits.files) throw fault(`has more than the limit of ${limits.files} files`);
    const path = names.slice(1).join("/");
    // Links are left out, as npm leaves them out.
    if (!/File$/.test(entry.type)) return void entry.resume();
    files.add(path);
    if (!isCode(path) && !isComponent(path) && !path.endsWith(".json")) return void entry.resume();
    const chunks: Buffer[] = [];
    entry.on("data", (chunk: Buffer) => chunks.push(chunk));
    entry.on("end", () => {
      waiting.set(path, chunks);
      waitingBytes += entry.size;
      if (waitingBytes > mostWaitingBytes) flush(fail);
    });
  };

  return new Promise((resolve, reject) => {
    const input = createReadStream(archive);
    const parser = new Parser({ strict: true });
    const fail = (error: unknown) => {
      input.destroy();
      waiting.clear();
      parser.removeAllListeners("entry");
      reject(error instanceof BreakwaterError ? error : fault(`is not a valid .tgz archive (${messageOf(error)})`));
    };
    parser.on("entry", (entry: ReadEntry) => {
      try {
        take(entry, fail);
      } catch (error) {
        fail(error);
      }
    });
    parser.on("error", fail).on("end", () => {
      flush(fail);
      resolve([...files].sort());
    });
    input
      .on("error", fail)
      .on("data", (chunk) => parser.write(Buffer.from(chunk)))
      .on("end", () => parser.end());
  });
}
