import { posix } from "node:path";
import type { Project } from "../model/project.js";
import { memoize } from "../support/collections.js";
import { sha256 } from "../support/hash.js";
import { isWithin } from "../support/paths.js";
import type { Side } from "./side.js";
import { pathsOfKind } from "./tree-entries.js";

/** Gives each project a digest of all that can affect its API on one side. */
export function inputDigests(side: Side): (project: Project) => Promise<string> {
  const links = pathsOfKind(side.entries, "link");
  // Languages cannot see into submodules, so any of them may hold an input.
  const submodules = pathsOfKind(side.entries, "submodule");
  const digestOf = async (paths: Iterable<string>) => {
    const lines: string[] = [];
    for (const path of [...paths].sort()) {
      const id = side.entries.get(path)?.id ?? (await side.contentId(path));
      if (id) lines.push(`${id} ${path}`);
    }
    return sha256(lines.join("\0"));
  };
  const filesBehind = memoize(async (link: string) => {
    const target = await side.linkTarget(link);
    // The second case is a link on the way to the target.
    return side.files.filter((file) => isWithin(file, target) || isWithin(target, file));
  });
  /** Adds what the links among the inputs, or in the project's folder, lead to. */
  const withLinked = async (inputs: Set<string>, folder: string) => {
    const followed = new Set(links.filter((link) => inputs.has(link) || isWithin(link, folder)));
    for (const link of followed) {
      inputs.add(link);
      for (const file of await filesBehind(link)) {
        inputs.add(file);
        if (side.entries.get(file)?.kind === "link") followed.add(file);
      }
    }
    return inputs;
  };
  let wholeTree: Promise<string> | undefined;

  return async ({ language, path, inputs, settings }) => {
    const content =
      inputs === side.files
        ? (wholeTree ??= digestOf(inputs))
        : digestOf(await withLinked(new Set([path, ...inputs, ...submodules]), posix.dirname(path)));
    return sha256(JSON.stringify([language, path, settings, await content]));
  };
}
