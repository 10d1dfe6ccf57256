import { posix } from "node:path";
import type { Project } from "../model/project.js";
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
  let wholeTree: Promise<string> | undefined;

  return async ({ language, path, inputs, settings }) => {
    const content =
      inputs === side.files
        ? (wholeTree ??= digestOf(inputs))
        : digestOf(await withLinked(new Set([path, ...inputs, ...submodules]), posix.dirname(path), links, side));
    return sha256(JSON.stringify([language, path, settings, await content]));
  };
}

/** Adds what the links among the inputs, or in the project's folder, lead to. */
async function withLinked(inputs: Set<string>, folder: string, links: string[], side: Side): Promise<Set<string>> {
  const followed = new Set(links.filter((link) => inputs.has(link) || isWithin(link, folder)));
  for (const link of followed) {
    inputs.add(link);
    const target = await side.linkTarget(link);
    for (const file of side.files) {
      // The second case is a link on the way to the target.
      if (!isWithin(file, target) && !isWithin(target, file)) continue;
      inputs.add(file);
      if (side.entries.get(file)?.kind === "link") followed.add(file);
    }
  }
  return inputs;
}
