import type { Context, Edit } from "../../../model/language.js";
import type { Tree } from "../../../model/project.js";
import { filesBelow, folderOf, inFolder } from "../discover/manifest.js";
import { deepImportNote, entriesOf } from "../snapshot/package.js";
import { readPackaging } from "../snapshot/packaging.js";
import { Resolver } from "../snapshot/resolver.js";
import { Dependence, type Description, type Knowledge, type Sources, Undecided } from "./dependence.js";
import type { Module } from "./module.js";

/** One side of an edit, for one package. */
export interface EditSide extends Pick<Sources, "packages" | "parse"> {
  tree: Tree;
}

export interface DescribedSide extends Description {
  /** The package's entry points, packaging and compiler options. */
  setup: string;
  /** The files that the compiler would load, by path. */
  modules: Map<string, Module>;
  notes: string[] | undefined;
}

export async function describeSide(
  edit: Edit,
  { packages, parse, tree }: EditSide,
  context: Context,
  knowledge: Knowledge = {},
): Promise<DescribedSide> {
  const { path, name, settings: { entryPoints } = {} } = edit.project;
  const manifest = packages.workspace.byFolder.get(folderOf(path));
  if (!manifest) throw new Undecided();
  const subject = packages.packageOf(manifest);
  const source = { packages, manifest, context, entryPoints, shownAs: path };
  const entries = entriesOf(source);
  const hasLinkedFolders = subject.layout.files.size > filesBelow(manifest.folder, tree.files).length;
  if (hasLinkedFolders || entries.some(({ lost }) => lost.length > 0)) throw new Undecided();

  const components = await packages.components();
  const resolver = new Resolver(packages, manifest, new Map(), components);
  const home = packages.absolute(manifest.folder, "index.ts");
  const { types = [], jsxImportSource } = subject.options;
  const implied = [
    ...types.map((it) => resolver.types(it, home)),
    jsxImportSource ? resolver.module(`${jsxImportSource}/jsx-runtime`, home, undefined) : undefined,
  ].flatMap((it) => (it?.resolvedFileName && packages.ownPath(it.resolvedFileName) ? it.resolvedFileName : []));
  const entryFiles = entries.flatMap(({ files }) =>
    [...files.values()].map((it) => packages.absolute(inFolder(manifest.folder, it))),
  );
  const dependence = new Dependence({
    packages,
    components,
    resolver,
    files: new Set(tree.files),
    parse,
    ...knowledge,
  });
  dependence.follow([...entryFiles.map((it) => components.scriptPathOf(it)), ...subject.ambient, ...implied]);

  const setup = JSON.stringify([
    entries.map((entry) => ({ ...entry, files: [...entry.files] })),
    readPackaging(subject, entries, () => ({ path, line: 1, column: 1 })),
    [subject.options, subject.ambient, subject.layout.build.bundlesTypes],
  ]);
  const notes = deepImportNote(source, name, entries);
  return { ...dependence.describe(new Set(edit.paths)), setup, modules: dependence.modules, notes };
}
