import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { UnreadPart } from "../../../model/snapshot.js";
import { groupBy, unique } from "../../../support/collections.js";
import { sha256 } from "../../../support/hash.js";
import { isAsset } from "../discover/assets.js";
import { packageNameOf } from "../discover/manifest.js";
import { isUnresolvedStar, moduleOf } from "../model/alignment.js";
import type { View } from "../model/api.js";
import type { Dependencies } from "./dependencies.js";
import { typesPackageOf } from "./resolver.js";

export interface Gaps {
  view: View;
  /** The imports that were not resolved, each with a file that has it. */
  missing: ReadonlyMap<string, string>;
  /** Why npm could not install a package, by its name. */
  failures: ReadonlyMap<string, string>;
  /** Some type was inferred from something that is missing, which may be any of the failed packages. */
  hasBlindInference: boolean;
}

/** The dependencies and files that the API leads to, and that could not be read. */
export async function unreadImports(
  { view, missing, failures, hasBlindInference }: Gaps,
  dependencies: Dependencies,
): Promise<UnreadPart[]> {
  const named = Object.values(view.unresolved).flatMap((causes) => causes.flatMap((cause) => moduleOf(cause) ?? []));
  const starred = view.exports.filter(isUnresolvedStar).map((item) => moduleOf(item.missing));
  const failed = [...missing.keys()].filter((it) => hasBlindInference && failures.has(packageNameOf(it) ?? ""));
  const parts: UnreadPart[] = [];
  for (const specifier of unique([...named, ...failed]).filter((it) => !isBuiltin(it) && !isAsset(it))) {
    const importer = missing.get(specifier);
    const name = packageNameOf(specifier);
    if (specifier.startsWith(".")) {
      const path = posix.join(posix.dirname(importer ?? ""), specifier);
      const message = `${path} is imported, but does not exist. If it is generated, set "build" in the config to the command that generates it.`;
      // Without an importer, the file exists and lacks the name, which is compared as it is written.
      if (importer !== undefined) parts.push({ kind: "file", name: path, message });
      continue;
    }
    const names = name && importer !== undefined ? [name, typesPackageOf(name)] : [];
    const stamps = await Promise.all(names.map((it) => dependencies.stampOf(it, importer ?? "")));
    const stamp = stamps.some(Boolean) ? stamps.join(" ") : undefined;
    // What nothing declares is a build tool's virtual module. Its types are compared as they are written.
    if (!stamp && !starred.includes(specifier)) continue;
    const cause =
      names.flatMap((it) => failures.get(it) ?? [])[0] ??
      'Install it first, or set "build" in the config to a command that installs it.';
    parts.push({
      kind: "dependency",
      name: name ?? specifier,
      message: `The types of ${name ?? specifier} could not be read. ${cause}`,
      stamp,
    });
  }
  return parts;
}

/** One part for each name, stamped with all that the parts of that name depend on. */
export function mergeUnread(parts: readonly UnreadPart[]): UnreadPart[] | undefined {
  const merged = [...groupBy(parts, ({ kind, name }) => `${kind} ${name}`).values()].map((group) => {
    const stamps = unique(group.map(({ stamp }) => stamp)).sort();
    return { ...group[0], stamp: stamps.includes(undefined) ? undefined : sha256(stamps.join("\n")) };
  });
  return merged.length > 0 ? merged : undefined;
}
