import { posix } from "node:path";
import type { Project, Tree } from "../../../model/project.js";
import { type Both, groupBy, unique } from "../../../support/collections.js";
import { defaultTarget, type Target } from "../model/target.js";
import type { Constraint } from "./constraints.js";
import { Layout } from "./layout.js";
import { buildsFor, targetFor } from "./platforms.js";
import { isPackageSource, readSourceFile } from "./source-file.js";

/** The most ordinary target for which the module has a package that other modules can import. */
export async function usualTarget(layout: Layout, module: string): Promise<Target | undefined> {
  const sources = layout.filesOf(module).filter((file) => {
    const path = posix.relative(module, file);
    return isPackageSource(path) && !path.split("/").includes("internal");
  });
  const others: Target[] = [];
  for (const paths of groupBy(sources, (file) => posix.dirname(file)).values()) {
    for (const path of paths) {
      const file = await readSourceFile(layout.tree, path);
      const target = file && targetFor(file.constraint);
      if (file?.isCommand && target?.name === defaultTarget.name) break;
      if (!target || file.isCommand || !file.hasDeclarations) continue;
      if (target.name === defaultTarget.name) return target;
      others.push(target);
    }
  }
  return others.find(({ tags }) => tags.length === 0) ?? others[0];
}

/** A module that has nothing to import without a custom tag is read for the default target. */
export async function targetWithoutConfig(layout: Layout, module: string): Promise<Target> {
  const target = await usualTarget(layout, module);
  return target?.tags.length === 0 ? target : defaultTarget;
}

/** Adds targets until each edited file is read on both sides. Targets in the config are taken as the whole list. */
export async function targetsForEdit(project: Project, paths: readonly string[], trees: Both<Tree>): Promise<string[]> {
  if (project.settings?.targets?.length) return [];
  const module = posix.dirname(project.path);
  const layouts = [new Layout(trees.old), new Layout(trees.new)];
  const own = new Set(layouts.flatMap((layout) => layout.filesOf(module)));
  const edited = paths.filter((path) => own.has(path) && isPackageSource(posix.relative(module, path)));
  const folders = [...groupBy(edited, (path) => posix.dirname(path)).values()];
  const demands = await Promise.all(folders.map((files) => demandsOf(files, trees)));

  const targets = await Promise.all(layouts.map((layout) => targetWithoutConfig(layout, module)));
  const usual = unique(targets.map(({ name }) => name));
  for (const demand of demands.flat()) {
    const target = targets.some((each) => buildsFor(demand, each)) ? undefined : targetFor(demand);
    if (target) targets.push(target);
  }
  return unique(targets.map(({ name }) => name)).slice(usual.length === 1 ? 1 : 0);
}

/** The conditions under which the edits of one package show. */
async function demandsOf(paths: readonly string[], trees: Both<Tree>): Promise<Constraint[]> {
  const constraintsIn = async (tree: Tree) => {
    const files = await Promise.all(paths.map((path) => readSourceFile(tree, path)));
    return files.map((file) => (file?.hasDeclarations && !file.isCommand ? file.constraint : undefined));
  };
  const [before, after] = await Promise.all([constraintsIn(trees.old), constraintsIn(trees.new)]);
  const oldConstraints = before.filter((constraint) => constraint !== undefined);
  // Declarations that come under a new constraint, in place or by a move, are lost wherever it does not hold.
  const losses = after.flatMap((constraint, index) =>
    constraint && JSON.stringify(constraint) !== JSON.stringify(before[index])
      ? (before[index] ? [before[index]] : oldConstraints).map((held) => ({ all: [held, { not: constraint }] }))
      : [],
  );
  return [...oldConstraints, ...after.filter((constraint) => constraint !== undefined), ...losses];
}
