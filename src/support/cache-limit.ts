import { readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import pLimit from "p-limit";
import { BreakwaterError } from "./errors.js";

/** Holds an entry's digest and size. Its modification time is the entry's last use. */
export const sealFile = ".seal";

const defaultLimitMegabytes = 1024;
const minute = 60_000;
/** Another run may still be reading an entry that was used this recently. */
const inUseFor = 10 * minute;
const draftAbandonedAfter = 120 * minute;

// The folder may hold other files too, so only these names are ever removed.
const entryName = /^[0-9a-f]{32}$/;
const compiledCodeName = /^code-[0-9a-f]+-[0-9a-f]+$/;
const draftName = /^([0-9a-f]{32}|probe)-\w{6}$|^code-[0-9a-f]+-[0-9a-f]+\.\d+$/;

export function cacheLimitBytes(): number {
  const given = process.env.BREAKWATER_CACHE_LIMIT_MB?.trim() || String(defaultLimitMegabytes);
  if (!/^\d+(\.\d+)?$/.test(given)) {
    throw new BreakwaterError(`BREAKWATER_CACHE_LIMIT_MB cannot be "${given}". Set it to a number of megabytes.`);
  }
  return Number(given) * 2 ** 20;
}

/** Removes what an interrupted run left, and then the least recently used entries until the rest fit. */
export async function pruneCache(root: string, limitBytes: number): Promise<void> {
  const limit = pLimit(16);
  const found = await Promise.all(
    (await readdir(root)).map((name) => limit(() => describe(root, name).catch(() => []))),
  );
  const entries = found.flat().sort((left, right) => right.age - left.age);
  let total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
  for (const { path, bytes, age } of entries) {
    if (total <= limitBytes || age < inUseFor) break;
    await rm(path, { recursive: true, force: true }).catch(() => {});
    total -= bytes;
  }
}

async function describe(root: string, name: string): Promise<{ path: string; bytes: number; age: number }[]> {
  const path = join(root, name);
  const ageOf = async (file: string) => Date.now() - (await stat(file)).mtimeMs;
  if (compiledCodeName.test(name)) return [{ path, bytes: (await stat(path)).size, age: await ageOf(path) }];
  if (!entryName.test(name) && !draftName.test(name)) return [];
  const seal = entryName.test(name) ? await readFile(join(path, sealFile), "utf8").catch(() => "") : "";
  const bytes = /\n(\d+)$/.exec(seal)?.[1];
  if (bytes) return [{ path, bytes: Number(bytes), age: await ageOf(join(path, sealFile)) }];
  // An entry whose seal has no size is an earlier release's, and this one never reads it.
  const isOurs = draftName.test(name) || seal !== "";
  if (isOurs && (await ageOf(path)) > draftAbandonedAfter) await rm(path, { recursive: true, force: true });
  return [];
}
