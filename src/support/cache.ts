import { mkdir, mkdtemp, readFile, rename, rm, utimes, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pLimit from "p-limit";
import { cacheLimitBytes, pruneCache, sealFile } from "./cache-limit.js";
import { cacheRoot } from "./cache-root.js";
import { folderCheckout, readText } from "./files.js";
import { sha256 } from "./hash.js";
import { ifInterrupted } from "./janitor.js";

/** A store that outlives the machine. Its faults are only misses. */
export interface RemoteCache {
  restore(folder: string, key: string): Promise<void>;
  save(folder: string, key: string): Promise<void>;
}

type Fill = (folder: string) => Promise<void>;

const pruneEveryMs = 30_000;
/** A file takes whole blocks of the disk, which matters for thousands of small declaration files. */
const blockBytes = 4096;
const openFiles = 64;

/** Folders kept by key. Each is sealed with a digest of its key and content, so that damage is only a miss. */
export class Cache {
  readonly #pending = new Map<string, Promise<string>>();
  readonly #limitBytes = cacheLimitBytes();
  #root: Promise<string> | undefined;
  #prunedAt = 0;

  constructor(private readonly remote?: RemoteCache) {}

  async find(key: string, { isShared = true } = {}): Promise<string | undefined> {
    const folder = await this.#folderFor(key);
    if (await isIntact(folder, key)) return folder;
    if (!this.remote || !isShared) return undefined;
    await this.remote.restore(folder, sha256(key)).catch(() => {});
    return (await isIntact(folder, key)) ? folder : undefined;
  }

  async store(key: string, fill: Fill, { isShared = true } = {}): Promise<string> {
    const folder = await this.#folderFor(key);
    const draft = await mkdtemp(`${folder}-`);
    const withdraw = ifInterrupted(draft);
    try {
      await fill(draft);
      await writeFile(join(draft, sealFile), await sealOf(draft, key));
      // Another process may have stored the same entry meanwhile, and be using it.
      if (await isIntact(folder, key)) return folder;
      await rm(folder, { recursive: true, force: true });
      await rename(draft, folder).catch(async (error: unknown) => {
        if (!(await isIntact(folder, key))) throw error;
      });
    } finally {
      await rm(draft, { recursive: true, force: true }).finally(withdraw);
    }
    if (Date.now() - this.#prunedAt > pruneEveryMs) {
      this.#prunedAt = Date.now();
      await pruneCache(dirname(folder), this.#limitBytes).catch(() => {});
    }
    if (isShared) await this.remote?.save(folder, sha256(key)).catch(() => {});
    return folder;
  }

  /** Finds the entry or stores it, once however many ask at the same time. */
  folder(key: string, fill: Fill, options: { isShared: boolean }): Promise<string> {
    const obtain = async () => (await this.find(key, options)) ?? this.store(key, fill, options);
    // In a long run, the entry may have been pruned since it was last asked for.
    const folder =
      this.#pending.get(key)?.then(async (known) => ((await markUsed(known)) ? known : obtain())) ?? obtain();
    this.#pending.set(key, folder);
    return folder;
  }

  async #folderFor(key: string): Promise<string> {
    this.#root ??= openRoot();
    return join(await this.#root, sha256(key).slice(0, 32));
  }
}

async function openRoot(): Promise<string> {
  const root = cacheRoot();
  try {
    await mkdir(root, { recursive: true });
    await rm(await mkdtemp(join(root, "probe-")), { recursive: true });
    return root;
  } catch {
    return mkdtemp(join(tmpdir(), "breakwater-cache-"));
  }
}

async function sealOf(folder: string, key: string): Promise<string> {
  const files = (await folderCheckout(folder)).files.filter((file) => file !== sealFile);
  let bytes = 0;
  const digests = await pLimit(openFiles).map(files, async (file) => {
    const content = await readFile(join(folder, file));
    bytes += Math.ceil(content.length / blockBytes) * blockBytes;
    return `${file} ${sha256(content)}`;
  });
  return `${sha256([key, ...digests].join("\n"))}\n${bytes}`;
}

async function isIntact(folder: string, key: string): Promise<boolean> {
  try {
    await markUsed(folder);
    return (await readText(join(folder, sealFile))) === (await sealOf(folder, key));
  } catch {
    return false;
  }
}

function markUsed(folder: string): Promise<boolean> {
  const now = new Date();
  return utimes(join(folder, sealFile), now, now).then(
    () => true,
    () => false,
  );
}
