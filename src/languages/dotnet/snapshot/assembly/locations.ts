/** Source locations from an assembly's PDB, relative to a checkout. */
import { realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import type { Location } from "../../../../model/change.js";
import { memoize } from "../../../../support/collections.js";
import { BreakwaterError, codeOf } from "../../../../support/errors.js";
import type { FileInput } from "../metadata/image.js";
import type { Metadata } from "../metadata/metadata.js";
import { findPdb } from "../metadata/pdb.js";

export interface SourceMap {
  ofMethod: (row: number) => Location | undefined;
  ofType: (row: number) => Location | undefined;
}

export function readSourceMap(assembly: FileInput, metadata: Metadata, root: string | string[]): SourceMap | undefined {
  const pdb = unlessUnreadable(() => findPdb(assembly));
  if (!pdb) return undefined;
  const roots = [root]
    .flat()
    .flatMap((folder) => [resolve(folder), unlessUnreadable(() => realpathSync.native(folder)) ?? resolve(folder)]);
  const relative = memoize((path: string) => relativeSourcePath(path, roots));
  const inCheckout = (location: Location | undefined): Location | undefined => {
    const path = location && relative(location.path);
    return path ? { path, line: location.line } : undefined;
  };
  let isDamaged = false;
  const ask = <Result>(read: () => Result): Result | undefined => {
    const answer = isDamaged ? undefined : unlessUnreadable(() => ({ result: read() }));
    isDamaged = !answer;
    return answer?.result;
  };
  const ofMethod = (row: number) => inCheckout(ask(() => pdb.methodLocation(row)));
  const ofType = (type: number): Location | undefined => {
    for (let { start: row, end } = metadata.methodsOf(type); row < end; row++) {
      const location = ofMethod(row);
      if (location) return location;
    }
    const path = ask(() => pdb.typeDocument(type));
    return path === undefined ? undefined : inCheckout({ path, line: 1 });
  };
  return { ofMethod, ofType };
}

/** The API does not depend on the PDB. Where that is damaged or in the Windows format, the sources are searched. */
function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BreakwaterError || codeOf(error) !== undefined) return undefined;
    throw error;
  }
}

/** Undefined for a file outside the checkout. A deterministic build writes `/_/` for the repository's root. */
export function relativeSourcePath(recorded: string, roots: readonly string[]): string | undefined {
  const path = posix.normalize(recorded.replaceAll("\\", "/"));
  const onWindows = /^[a-z]:\//i.test(path);
  for (const root of roots) {
    const prefix = posix.join(root.replaceAll("\\", "/"), "/");
    const start = path.slice(0, prefix.length);
    if (onWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix) return path.slice(prefix.length);
  }
  const mapped = /^\/_\d*\/(.+)/.exec(path)?.[1];
  return mapped ?? (onWindows || path.startsWith("/") || path.startsWith("../") ? undefined : path);
}
