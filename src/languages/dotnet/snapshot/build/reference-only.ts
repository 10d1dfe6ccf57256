/**
 * A reference assembly compiles faster, since it has no method bodies. It will not do for a project that the build runs,
 * such as a source generator or a task, or for one whose assembly a tool rewrites.
 */
import { join, posix } from "node:path";
import { readText } from "../../../../support/files.js";
import type { Evaluation } from "../../discover/evaluation/evaluate.js";
import type { ProjectGraph } from "../../discover/project-graph.js";
import { hasUnknownSteps, isToolReference, referencedProjects } from "../../discover/project-inputs.js";
import { isProgram } from "../../discover/publishing.js";
import type { AssetsFile } from "../assets-file.js";

/** The packages that analyzers, source generators and tasks compile against. */
const toolingPackage = /^Microsoft\.(CodeAnalysis(\.(Common|CSharp|VisualBasic)(\.Workspaces)?)?|Build(\.\w+)*)$/i;
const usesCompiledAssembly =
  /IntermediateAssembly|\$\(Target(Path|FileName)\)|TargetsTriggeredByCompilation|AfterCompile/i;
/** Their targets read the assembly only when a program is published, or only to judge it. */
const harmlessPackage =
  /^(Microsoft\.(NET\.ILLink\.Tasks|DotNet\.(ILCompiler|ApiCompat)|SourceLink)|Nerdbank\.GitVersioning)\b/i;

/** The projects, among `starts` and all that they refer to, for which a reference assembly is enough. */
export async function referenceOnlyProjects(
  starts: readonly string[],
  graph: ProjectGraph,
  assetsOf: (path: string) => AssetsFile | undefined,
): Promise<string[]> {
  const paths = await graph.withReferences(starts);
  const needed: string[] = [];
  for (const path of paths) {
    const [project, assets] = [await graph.evaluation(path), assetsOf(path)];
    if (!isPlainLibrary(project) || !assets || (await mayRewriteAssembly(assets))) needed.push(path);
    const isRun = (item: Evaluation["items"][number]) => isToolReference(item) || item.metadata.has("outputitemtype");
    needed.push(...referencedProjects(project, graph.files, isRun));
  }
  const real = new Set(await graph.withReferences(needed));
  return paths.filter((path) => !real.has(path));
}

/** The compiler only warns about a generator that it cannot load, and then leaves out the generated API. */
export function reportsUnloadedGenerator(output: string): boolean {
  return /\b(CS(8032|8034|8784|8785)|BC(42370|42378|42501|42502))\b/.test(output);
}

/** The SDK runs the C# compiler once for each framework. */
export function isPlainCSharp({ path, sdks, properties }: Evaluation): boolean {
  return (
    /\.csproj$/i.test(path) && sdks.every((sdk) => /^Microsoft\.NET\.Sdk$/i.test(sdk)) && !properties.has("usewpf")
  );
}

function isPlainLibrary(project: Evaluation): boolean {
  const packages = project.items.filter(({ type }) => type.endsWith("packagereference"));
  return (
    isPlainCSharp(project) &&
    !project.properties.has("isroslyncomponent") &&
    !packages.some(({ include }) => include.some((id) => toolingPackage.test(id))) &&
    !isProgram(project) &&
    !hasUnknownSteps(project)
  );
}

/** A weaver, such as Fody, comes as a package whose targets take the compiler's output. */
export async function mayRewriteAssembly({
  targets = {},
  libraries = {},
  packageFolders = {},
}: AssetsFile): Promise<boolean> {
  const withTargets = Object.values(targets)
    .flatMap((packages) => Object.entries(packages))
    .filter(([id, { build = {} }]) => !harmlessPackage.test(id) && Object.keys(build).some(isBuildFile))
    .map(([id]) => libraries[id]);
  for (const library of new Set(withTargets)) {
    for (const file of library?.files?.filter(isBuildFile) ?? []) {
      for (const folder of Object.keys(packageFolders)) {
        const text = await readText(join(folder, posix.join(library?.path ?? "", file)));
        if (usesCompiledAssembly.test(text ?? "")) return true;
      }
    }
  }
  return false;
}

function isBuildFile(path: string): boolean {
  return /\.(targets|props)$/i.test(path);
}
