import { posix } from "node:path";
import type { Discovered, Project, ProjectSettings, Tree } from "../../../model/project.js";
import { discovered } from "../../kit/discover.js";
import { projectFile } from "../model/file-names.js";
import { assemblyNameOf } from "./evaluation/evaluate.js";
import { TreeFiles } from "./evaluation/files.js";
import { findPackers, type Packer } from "./packers.js";
import { ProjectGraph } from "./project-graph.js";
import { reasonToSkip, reasonToSkipByName } from "./publishing.js";

export interface DotnetProject extends Project {
  /** Set where the project has no package of its own, and another package holds its assembly. */
  packer?: Packer;
}

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovered> {
  const files = new TreeFiles(tree);
  const paths = tree.files.filter((path) => projectFile.test(path));
  if (named) {
    return discovered((await Promise.all(named.map((settings) => namedProjects(settings, paths, files)))).flat());
  }
  const graph = new ProjectGraph(files);
  const evaluations = await Promise.all(paths.map(graph.evaluation));
  const packable = evaluations.filter((project) => !reasonToSkip(project, files));
  const published = packable.filter((project) => !reasonToSkipByName(project, files));
  // A package depends on the packages of the projects that it refers to, wherever those are.
  const required = new Set(await graph.withReferences(published.map(({ path }) => path)));
  const packers = await findPackers(evaluations, published, graph);

  const candidates = evaluations.map(async (evaluation) => {
    const { path } = evaluation;
    const reason =
      reasonToSkip(evaluation, files) ?? (required.has(path) ? undefined : reasonToSkipByName(evaluation, files));
    const packer = packers.get(path);
    if (reason && !packer) return { language: "dotnet", name: assemblyNameOf(evaluation), path, reason };
    const project = await projectAt(path, graph);
    if (!reason || !packer) return project;
    return { ...project, packer, inputs: [...new Set([...project.inputs, packer.path])].sort() };
  });
  return discovered(await Promise.all(candidates));
}

async function namedProjects(
  settings: ProjectSettings,
  paths: readonly string[],
  files: TreeFiles,
): Promise<Project[]> {
  const named = posix.join(settings.path.replaceAll("\\", "/"), ".");
  const matches = paths.filter((path) => named === path || named === posix.dirname(path));
  if (matches.length > 0 || !settings.assemblies) {
    const graph = new ProjectGraph(files, settings.properties);
    return Promise.all(matches.map((path) => projectAt(path, graph, settings)));
  }
  // Built assemblies need no project file. With no command to make them, they may come from anywhere.
  const { name } = posix.parse(named);
  return [{ language: "dotnet", name, path: named, inputs: files.tree.files, volatile: !settings.build, settings }];
}

async function projectAt(path: string, graph: ProjectGraph, settings?: ProjectSettings): Promise<DotnetProject> {
  const all = await Promise.all((await graph.withReferences([path])).map(graph.inputs));
  const anyFile = settings?.build || settings?.assemblies || all.some(({ files }) => !files);
  return {
    language: "dotnet",
    name: assemblyNameOf(await graph.evaluation(path)),
    path,
    inputs: anyFile ? graph.files.tree.files : [...new Set(all.flatMap(({ files }) => files ?? []))].sort(),
    ...(all.some(({ floats }) => floats) && { volatile: true }),
    ...(settings && { settings }),
  };
}
