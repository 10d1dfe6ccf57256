import type { ProjectSettings } from "../../../model/project.js";
import { memoize } from "../../../support/collections.js";
import { evaluateProject } from "./evaluation/evaluate.js";
import type { TreeFiles } from "./evaluation/files.js";
import { inputsOf } from "./project-inputs.js";

/** A tree's projects under one set of properties, each evaluated once. */
export class ProjectGraph {
  constructor(
    readonly files: TreeFiles,
    private readonly properties?: ProjectSettings["properties"],
  ) {}

  readonly evaluation = memoize((path: string) => evaluateProject(path, this.files, this.properties));
  readonly inputs = memoize(async (path: string) => inputsOf(await this.evaluation(path), this.files));

  /** The projects, and all that they refer to, directly or not. */
  async withReferences(starts: readonly string[]): Promise<string[]> {
    const paths = new Set(starts);
    for (const path of paths) for (const reference of (await this.inputs(path)).references) paths.add(reference);
    return [...paths];
  }
}
