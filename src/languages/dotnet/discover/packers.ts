/** Finds the projects whose assemblies ship in a package that another project, or a .nuspec, makes. */
import { childrenNamed, childText } from "../model/xml.js";
import { assemblyNameOf, type Evaluation, type Item, knownProperty } from "./evaluation/evaluate.js";
import { anyText } from "./evaluation/values.js";
import type { ProjectGraph } from "./project-graph.js";
import { isToolReference, referencedProjects } from "./project-inputs.js";
import { isLibraryFolder, isProgram, isTest } from "./publishing.js";

export interface Packer {
  /** The project file or .nuspec. */
  path: string;
  packageId: string | undefined;
}

/** By project file. `published` are the projects that make a package. */
export async function findPackers(
  all: readonly Evaluation[],
  published: readonly Evaluation[],
  graph: ProjectGraph,
): Promise<Map<string, Packer>> {
  const packers = new Map<string, Packer>();
  const libraries = all.filter((project) => !isProgram(project) && !isTest(project));
  const add = (packer: Packer, isPacked: (project: Evaluation) => boolean) => {
    for (const { path } of libraries.filter(isPacked)) if (!packers.has(path)) packers.set(path, packer);
  };

  for (const project of published) {
    const packed = project.items.filter(goesToLibraryFolder).flatMap(({ include }) => include);
    const takesReferences = packed.some(mayBeAnyAssembly) || usesPackingPackage(project);
    if (packed.length === 0 && !takesReferences) continue;
    const references = takesReferences ? await libraryReferences(project, graph) : new Set();
    const packageId = knownProperty(project, "packageid") ?? assemblyNameOf(project);
    add(
      { path: project.path, packageId },
      (other) => references.has(other.path) || packed.some((files) => namesAssembly(files, other)),
    );
  }

  for (const path of graph.files.tree.files.filter((file) => /\.nuspec$/i.test(file))) {
    const manifest = await graph.files.xml(path);
    const id = childText(childrenNamed(manifest, "metadata")[0], "id");
    const sources = childrenNamed(childrenNamed(manifest, "files")[0], "file")
      .filter(({ attributes }) => isLibraryFolder(attributes.target ?? ""))
      .map(({ attributes }) => attributes.src ?? "");
    const packageId = id && !id.includes("$") ? id : undefined;
    add({ path, packageId }, (project) => sources.some((source) => namesAssembly(source, project)));
  }
  return packers;
}

function goesToLibraryFolder({ type, metadata }: Item): boolean {
  return type === "buildoutputinpackage" || (metadata.get("packagepath") ?? []).some(isLibraryFolder);
}

/** Such as `@(ReferenceCopyLocalPaths)` or `$(OutputPath)*.dll`. */
function mayBeAnyAssembly(files: string): boolean {
  const name = files.split(/[\\/]/).at(-1) ?? "";
  if (/[@%]\(/.test(files)) return /Reference|Dependenc|Assembl/i.test(files);
  return /^\*+(\.(dll|\*))?$/i.test(name);
}

function usesPackingPackage({ items }: Evaluation): boolean {
  return items.some(
    ({ type, include }) =>
      type.endsWith("packagereference") && include.some((id) => /ProjectBuildInPackage$|^NuGetizer$/i.test(id)),
  );
}

function namesAssembly(files: string, project: Evaluation): boolean {
  const name = assemblyNameOf(project).toLowerCase();
  return files
    .toLowerCase()
    .split(";")
    .map((file) =>
      file
        .trim()
        .replaceAll(anyText, "/")
        .replace(/.*[\\/]/, ""),
    )
    .some((file) => [".dll", ".*", ".???"].some((ending) => file === name + ending));
}

/** The projects that consumers compile against along with this one: not its analyzers and build tools. */
async function libraryReferences(start: Evaluation, graph: ProjectGraph): Promise<Set<string>> {
  const paths = new Set([start.path]);
  for (const path of paths) {
    const project = await graph.evaluation(path);
    for (const reference of referencedProjects(project, graph.files, (item) => !isToolReference(item))) {
      paths.add(reference);
    }
  }
  return paths;
}
