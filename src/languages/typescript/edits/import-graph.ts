import { hasSyntaxErrors } from "../snapshot/extract/internals.js";
import { type SideFiles, Undecided } from "./side-files.js";

/**
 * Describes the files that the compiler may load, by path, and parses only the edited ones. Two sides with equal graphs
 * have the same API.
 */
export function importGraph(
  files: SideFiles,
  roots: readonly string[],
  edited: ReadonlySet<string>,
): [path: string, lines: string[]][] {
  const graph: [string, string[]][] = [];
  const reached = new Set(roots);
  for (const absolute of reached) {
    const { path, module } = files.open(absolute);
    if (!module.possibleImports) throw new Undecided();
    const imported = module.possibleImports.flatMap(({ specifier, isLikely }) => {
      const targets = files.importedBy(absolute, specifier);
      if (targets.length === 0 && isLikely && files.mayBeGenerated(specifier, path)) throw new Undecided();
      return targets.map((target) => ({ specifier, target }));
    });
    const referenced = files.referencedBy(absolute, module);
    for (const file of [...referenced, ...imported.map(({ target }) => target)]) reached.add(file);

    if (edited.has(path) && hasSyntaxErrors(module.syntax)) throw new Undecided();
    const links = [...referenced, ...imported.map(({ specifier, target }) => `${specifier} ${target}`)];
    graph.push([path, [...links, ...(edited.has(path) ? module.code : [])]]);
  }
  return graph;
}
