import { posix } from "node:path";
import { registrations } from "../../languages/index.js";
import type { Config } from "../../model/config.js";
import type { Project, ProjectSettings, Tree } from "../../model/project.js";
import type { ProjectName } from "../../model/report.js";
import { BreakwaterError, messageOf } from "../../support/errors.js";
import { wildcardMatcher } from "../../support/text.js";
import { loadLanguage } from "../languages.js";

export interface Discovery {
  projects: Project[];
  /** By language, why its projects could not be told. */
  failures: Map<string, string>;
}

export const noProjectMessage =
  'No library project was found: no packable .csproj, .fsproj or .vbproj, no go.mod with an importable package, and no publishable package.json. Name one under "projects" in .github/breakwater.yml.';

/** The tree's libraries, or exactly the `named` ones. No toolchain starts. */
export async function discover(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovery> {
  const entries = named?.map((entry) => ({ ...entry, path: spelledAsIn(tree, entry.path) }));
  const discovery: Discovery = { projects: [], failures: new Map() };
  for (const { id, projectFile } of registrations) {
    const isPresent = tree.files.some((file) => projectFile.test(file)) || entries?.some((entry) => entry.assemblies);
    if (!isPresent) continue;
    try {
      discovery.projects.push(...(await (await loadLanguage(id)).findProjects(tree, entries)).projects);
    } catch (error) {
      discovery.failures.set(id, messageOf(error));
    }
  }
  const unclaimed = entries?.find(({ path }) => !discovery.projects.some((project) => isNamedBy(project, path)));
  if (unclaimed && discovery.failures.size === 0) {
    const message = `The config names the project "${unclaimed.path}", but no project file, go.mod or package.json is there. Correct "projects".`;
    discovery.failures.set(anyLanguage, message);
  }
  return discovery;
}

/** The key of a failure that belongs to no one language. */
export const anyLanguage = "*";

/** The libraries that a config takes in, for work that needs all of them or none. */
export async function librariesOf(tree: Tree, config: Config): Promise<Project[]> {
  const { projects, failures } = await discover(tree, config.projects);
  const [failure] = failures.values();
  if (failure) throw new BreakwaterError(failure);
  const isExcluded = projectMatcher(config.policy.excludeProjects);
  return projects.filter((project) => !isExcluded(project));
}

function isNamedBy(project: Project, path: string): boolean {
  return [project.settings?.path, project.path, posix.dirname(project.path)].includes(path);
}

/** A config written on Windows or macOS may have a path in the wrong letter case. */
function spelledAsIn({ files }: Tree, path: string): string {
  const isAt = (file: string, wanted: string) => file === wanted || file.startsWith(`${wanted}/`);
  if (files.some((file) => isAt(file, path))) return path;
  return files.find((file) => isAt(file.toLowerCase(), path.toLowerCase()))?.slice(0, path.length) ?? path;
}

/** Tests projects against patterns for their name, their path or a folder above them. */
export function projectMatcher(patterns: readonly string[]): (project: ProjectName) => boolean {
  const plain = patterns.map((pattern) => pattern.toLowerCase().replace(/^\.\/|\/$/g, ""));
  const matches = wildcardMatcher(plain.flatMap((pattern) => [pattern, pattern.replace(/^\*\*\//, "")]));
  return ({ name, path }) => {
    const segments = path.split("/");
    const places = segments.map((_, index) => segments.slice(0, index + 1).join("/"));
    return [name, posix.dirname(path), ...places].some((text) => matches(text.toLowerCase()));
  };
}
