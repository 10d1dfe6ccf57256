import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Context } from "../model/language.js";
import { type Surface, wholeSurface } from "../model/project.js";
import { Cache, type RemoteCache } from "./cache.js";
import { ifInterrupted } from "./janitor.js";

export interface ContextOptions {
  cwd: string;
  surface?: Surface;
  temporaryRoot?: string;
  remoteCache?: RemoteCache;
  step?: Context["step"];
}

/** A language's context, with what the core alone uses. */
export interface RunContext extends Context {
  cache: Cache;
  /** The same context with temporary folders of its own, so that a long run can remove them early. */
  scope(): RunContext;
  /** Removes the temporary folders, including those of its scopes. */
  dispose(): Promise<void>;
}

export function createContext(options: ContextOptions, cache = new Cache(options.remoteCache)): RunContext {
  const folders: { path: string; withdraw: () => void }[] = [];
  const scopes: RunContext[] = [];
  return {
    cwd: options.cwd,
    surface: options.surface ?? wholeSurface,
    cache,
    step: options.step ?? ((_title, work) => work(() => {})),
    keptFolder: (key, fill, options = { isShared: false }) => cache.folder(key, fill, options),
    async temporaryFolder() {
      // Compilers report real paths, and the temporary folder is behind a link on macOS.
      const folder = await realpath(await mkdtemp(join(options.temporaryRoot ?? tmpdir(), "breakwater-")));
      folders.push({ path: folder, withdraw: ifInterrupted(folder) });
      return folder;
    },
    scope() {
      const scope = createContext(options, cache);
      scopes.push(scope);
      return scope;
    },
    async dispose() {
      await Promise.allSettled([
        ...scopes.map((scope) => scope.dispose()),
        ...folders.map(({ path, withdraw }) =>
          rm(path, { recursive: true, force: true, maxRetries: 2 }).finally(withdraw),
        ),
      ]);
    },
  };
}

export async function withContext<T>(options: ContextOptions, work: (context: RunContext) => Promise<T>): Promise<T> {
  const context = createContext(options);
  try {
    return await work(context);
  } finally {
    await context.dispose();
  }
}
