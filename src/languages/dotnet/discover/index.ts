import { posix } from "node:path";
import type { Project, ProjectSettings, Tree } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { projectFile } from "../model/file-names.js";
import { type ProjectInputs, inputsOf } from "./project-inputs.js";
import { type Evaluation, evaluateProject } from "./evaluation/evaluate.js";
import { TreeFiles } from "./evaluation/files.js";
import { isKnown } from "./evaluation/values.js";
import { mayBeLibrary } from "./publishing.js";

export async function findProjects(tree: Tree, named?: readonly ProjectSettings[]): Promise<Project[]> {
  const files = new TreeFiles(tree);
  const paths = tree.files.filter((path) => projectFile.test(path));
  if (named) return (await Promise.all(named.map((settings) => namedProjects(settings, paths, files)))).flat();
  const graph = new Graph(files);
  const evaluations = await Promise.all(paths.map(graph.evaluation));
  return Promise.all(evaluations.filter(mayBeLibrary).map(({ path }) => graph.project(path)));
}

async function namedProjects(
  settings: ProjectSettings,
  paths: readonly string[],
  files: TreeFiles,
): Promise<Project[]> {
  const named = posix.join(settings.path.replaceAll("\\", "/"), ".");
  const matches = paths.filter((path) => named === path || named === posix.dirname(path));
  if (matches.length > 0 || !settings.assemblies) {
    const graph = new Graph(files, settings);
    return Promise.all(matches.map((path) => graph.project(path)));
  }
  // Built assemblies need no project file. With no command to make them, they may come from anywhere.
  const { name } = posix.parse(named);
  return [{ language: "dotnet", name, path: named, inputs: files.tree.files, volatile: !settings.build, settings }];
}

/** A tree's projects under one set of settings, each evaluated once. */
class Graph {
  constructor(
    private readonly files: TreeFiles,
    private readonly settings?: ProjectSettings,
  ) {}

  readonly evaluation = memoize((path: string) => evaluateProject(path, this.files, this.settings?.properties));
  private readonly inputs = memoize(async (path: string) => inputsOf(await this.evaluation(path), this.files));

  async project(path: string): Promise<Project> {
    const { settings } = this;
    const all = await this.inputsFrom(path);
    const anyFile = settings?.build || settings?.assemblies || all.some(({ files }) => !files);
    return {
      language: "dotnet",
      name: assemblyNameOf(await this.evaluation(path)),
      path,
      inputs: anyFile ? this.files.tree.files : [...new Set(all.flatMap(({ files }) => files ?? []))].sort(),
      ...(all.some(({ floats }) => floats) && { volatile: true }),
      ...(settings && { settings }),
    };
  }

  /** The inputs of a project and of all that it refers to, however indirectly. */
  private async inputsFrom(start: string): Promise<ProjectInputs[]> {
    const all: ProjectInputs[] = [];
    const paths = new Set([start]);
    for (const path of paths) {
      const inputs = await this.inputs(path);
      all.push(inputs);
      for (const reference of inputs.references) paths.add(reference);
    }
    return all;
  }
}

function assemblyNameOf({ properties, path }: Evaluation): string {
  const [name, ...others] = properties.get("assemblyname") ?? [];
  return name && isKnown(name) && others.length === 0 ? name : posix.parse(path).name;
}
