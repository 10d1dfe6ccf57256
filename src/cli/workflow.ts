import { readFile } from "node:fs/promises";
import { isMap, isSeq, parseDocument } from "yaml";
import type { Project, Tree } from "../model/project.js";
import { assetPath } from "../support/assets.js";
import { unique } from "../support/collections.js";
import { registrationOf } from "../core/languages.js";

/** No account can have this name, so a workflow that keeps it runs no stranger's code. */
export const placeholderAction = "YOUR_ORG/breakwater@v1";

export interface WorkflowPlan {
  action: string;
  branch: string;
  config?: string;
  tree: Tree;
  projects: readonly Project[];
}

async function template(name: string, action: string): Promise<string> {
  return (await readFile(assetPath("cli", "workflows", name), "utf8")).replace(placeholderAction, action);
}

export function commentWorkflow({ action }: WorkflowPlan): Promise<string> {
  return template("api-comment.yml", action);
}

/** The usual workflow, with the steps that set up each language's toolchain. */
export async function checkWorkflow({ action, branch, config, tree, projects }: WorkflowPlan): Promise<string> {
  const document = parseDocument(await template("api.yml", action));
  document.setIn(["on", "push", "branches", 0], branch);
  const steps = document.getIn(["jobs", "public-api", "steps"]);
  if (isSeq(steps)) {
    const [checkout, breakwater] = steps.items.filter((step) => isMap(step));
    if (tree.files.includes(".gitmodules")) checkout?.set("with", { submodules: "recursive" });
    if (config) breakwater?.set("with", { config });
    const setups = unique(projects.map(({ language }) => language)).flatMap(
      (id) => registrationOf(id).setupStep?.(tree) ?? [],
    );
    steps.items.splice(1, 0, ...setups.map((step) => document.createNode(step)));
  }
  return document.toString({ flowCollectionPadding: false, nullStr: "" });
}
