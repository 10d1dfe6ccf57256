import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../../../support/collections.js";
import { hasSyntaxErrors } from "../snapshot/extract/internals.js";
import type { Module } from "./module.js";
import { type SideFiles, Undecided } from "./side-files.js";

/** A possible import, between two paths within a side. A `/// <reference>` has no specifier. */
interface Link {
  importer: string;
  specifier?: string;
  target: string;
}

interface GraphFile {
  module: Module;
  links: Link[];
  /** The first link that led to it. The files that the compiler starts from have none. */
  foundBy: Link | undefined;
}

/** The files that the compiler may load, by path. */
export type ImportGraph = ReadonlyMap<string, GraphFile>;

/** Follows imports without parsing. Undefined if that cannot tell which files are loaded. */
export function importGraph({ files, roots }: { files: SideFiles; roots: readonly string[] }): ImportGraph | undefined {
  const graph = new Map<string, GraphFile>();
  const reached = new Map<string, Link | undefined>(roots.map((root) => [root, undefined]));
  try {
    for (const [absolute, foundBy] of reached) {
      const { path, module } = files.open(absolute);
      if (!module.possibleImports) return undefined;
      const linkTo = (target: string, specifier?: string) => {
        const link = { importer: path, specifier, target: files.pathOf(target) };
        if (!reached.has(target)) reached.set(target, link);
        return link;
      };
      const links = files.referencedBy(absolute, module).map((target) => linkTo(target));
      for (const { specifier, isLikely } of module.possibleImports) {
        const targets = files.importedBy(absolute, specifier);
        if (targets.length === 0 && isLikely && files.mayBeGenerated(specifier, path)) return undefined;
        links.push(...targets.map((target) => linkTo(target, specifier)));
      }
      graph.set(path, { module, links, foundBy });
    }
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
  return graph;
}

/** Whether the compiler loads the same files on both sides. Only the edited ones are parsed. */
export function loadAlike(old: ImportGraph, next: ImportGraph, edited: ReadonlySet<string>): boolean {
  const describe = (graph: ImportGraph) =>
    [...graph].map(([path, { module, links }]) => [path, links, edited.has(path) && module.setup]);
  const isBroken = (path: string) =>
    [old.get(path), next.get(path)].some((file) => file && hasSyntaxErrors(file.module.syntax));
  return isDeepStrictEqual(describe(old), describe(next)) && ![...edited].some(isBroken);
}

/**
 * The files through which no edit can reach the API, because they do not lead to an edited file. Those that declare
 * globals are not among them, nor is one chain of imports to each.
 */
export function bystandersIn(graph: ImportGraph, edited: ReadonlySet<string>): Map<string, Module> {
  const files = [...graph];
  const linksTo = groupBy(
    files.flatMap(([, { links }]) => links),
    ({ target }) => target,
  );
  const involved = new Set(edited);
  for (const path of involved) for (const { importer } of linksTo.get(path) ?? []) involved.add(importer);

  const towardGlobals = new Set(files.filter(([, { module }]) => module.hasGlobalEffects).map(([path]) => path));
  for (const path of towardGlobals) {
    const { importer, specifier } = graph.get(path)?.foundBy ?? {};
    if (importer === undefined) continue;
    // Only parsing every file can tell whether another import leads there.
    if (specifier !== undefined && !graph.get(importer)?.module.imports.includes(specifier)) return new Map();
    towardGlobals.add(importer);
  }
  const bystanders = files.filter(([path]) => !involved.has(path) && !towardGlobals.has(path));
  return new Map(bystanders.map(([path, { module }]) => [path, module]));
}
