import { join } from "node:path";
import type { UnreadPart } from "../../../model/snapshot.js";
import { groupBy } from "../../../support/collections.js";
import { readText } from "../../../support/files.js";
import { isWithin } from "../../../support/paths.js";
import { parseDirectives } from "../discover/modfile.js";

/** The required modules that hold the missing packages. Each is stamped with the lines of go.mod that select its code. */
export async function missingDependencies(packages: readonly string[], root: string): Promise<UnreadPart[]> {
  if (packages.length === 0) return [];
  const directives = parseDirectives((await readText(join(root, "go.mod"))) ?? "");
  const required = directives.flatMap(({ verb, args }) => (verb === "require" ? args.slice(0, 1) : []));
  required.sort((left, right) => right.length - left.length);
  const modules = groupBy(packages, (path) => required.find((module) => isWithin(path, module))).keys();
  return [...modules]
    .filter((name) => name !== undefined)
    .map((name) => ({
      kind: "dependency",
      name,
      message: `The module ${name} is not available, so its types are compared by name only. Make sure that "go mod download" succeeds, or set "build" in the config to a command that downloads the module.`,
      stamp: directives
        .filter(({ args }) => args[0] === name)
        .map(({ verb, args }) => [verb, ...args].join(" "))
        .join("; "),
    }));
}
