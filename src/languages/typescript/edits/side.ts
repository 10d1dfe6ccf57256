import type { Context, Edit } from "../../../model/language.js";
import type { Tree } from "../../../model/project.js";
import { filesBelow, folderOf, inFolder } from "../discover/manifest.js";
import { deepImportNote, entriesOf } from "../snapshot/package.js";
import { readPackaging } from "../snapshot/packaging.js";
import { Resolver } from "../snapshot/resolver.js";
import { Dependence, type Description, type Knowledge } from "./dependence.js";
import type { Module } from "./module.js";
import { SideFiles, type Sources, Undecided } from "./side-files.js";

/** One side of an edit, for one package. */
export interface EditSide extends Pick<Sources, "packages" | "parse"> {
  tree: Tree;
}

export interface OpenedSide {
  packages: Sources["packages"];
  files: SideFiles;
  /** The files that the compiler starts from. */
  roots: string[];
  /** The package's entry points, packaging and compiler options. */
  setup: string;
  notes: string[] | undefined;
  /** The files through which no edit can reach the API, by path. */
  bystanders?: ReadonlyMap<string, Module>;
}

export interface DescribedSide extends Description {
  /** The files that the compiler may load, by path. */
  modules: Map<string, Module>;
}

export function describeSide({ paths }: Edit, side: OpenedSide, knowledge: Knowledge = {}): DescribedSide {
  const { files, roots, bystanders = new Map<string, Module>() } = side;
  const dependence = new Dependence(files, bystanders, knowledge);
  dependence.follow(roots);
  return { ...dependence.describe(new Set(paths)), modules: dependence.modules };
}

export async function openSide(edit: Edit, { packages, parse, tree }: EditSide, context: Context): Promise<OpenedSide> {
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
  const files = new SideFiles({ packages, components, resolver, files: new Set(tree.files), parse });
  const roots = [...entryFiles.map((it) => components.scriptPathOf(it)), ...subject.ambient, ...implied];

  const setup = JSON.stringify([
    entries.map((entry) => ({ ...entry, files: [...entry.files] })),
    readPackaging(subject, entries, () => ({ path, line: 1, column: 1 })),
    [subject.options, subject.ambient, subject.layout.build.bundlesTypes],
  ]);
  return { packages, files, roots, setup, notes: deepImportNote(source, name, entries) };
}
