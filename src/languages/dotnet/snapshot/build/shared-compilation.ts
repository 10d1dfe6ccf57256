/**
 * A referenced project that is the same on both sides is compiled once. The first run of MSBuild that needs it gives the
 * compiler's output to a folder, and later runs take it from there. A run waits only for earlier runs, so never in a circle.
 */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Context } from "../../../../model/language.js";

export interface SharedFolder {
  path: string;
  role: "give" | "take";
}

/** One run's part in the sharing. */
export interface Sharing {
  /** By project file. */
  folders: Map<string, SharedFolder>;
  /** Releases the runs that wait for this one. Gives the output of the runs that compiled for it. */
  end(output: string): Promise<string[]>;
}

interface Compilation {
  path: string;
  output: Promise<string>;
}

const compilationsByContext = new WeakMap<Context, Map<string, Compilation>>();

/** `keys` has, by project file, a text that is equal only where the project compiles to the same API. */
export async function shareCompilations(keys: ReadonlyMap<string, string>, context: Context): Promise<Sharing> {
  const root = keys.size > 0 ? await context.temporaryFolder() : "";
  const compilations = compilationsByContext.get(context) ?? new Map<string, Compilation>();
  compilationsByContext.set(context, compilations);

  // Nothing is awaited from here on, so that a run makes all of its claims before the next one makes any.
  let publish: (output: string) => void;
  const output = new Promise<string>((resolve) => (publish = resolve));
  const folders = new Map<string, SharedFolder>();
  const claimed = new Map<string, Compilation>();
  const awaited = new Set<Promise<string>>();
  for (const [file, key] of keys) {
    const earlier = compilations.get(key);
    const path = earlier?.path ?? join(root, String(folders.size)) + sep;
    folders.set(file, { path, role: earlier ? "take" : "give" });
    if (earlier) {
      awaited.add(earlier.output);
      continue;
    }
    mkdirSync(path);
    writeFileSync(join(path, "building"), "");
    claimed.set(key, { path, output });
  }
  for (const entry of claimed) compilations.set(...entry);

  return {
    folders,
    end(text) {
      publish(text);
      for (const { path } of claimed.values()) rmSync(join(path, "building"), { force: true });
      return Promise.all(awaited);
    },
  };
}
