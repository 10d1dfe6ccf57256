import { posix } from "node:path";
import { asSkipped, mergeCoverage, NoProjectError } from "../../gate/coverage.js";
import { registrations } from "../../languages/index.js";
import { type Config, defaultConfigPath } from "../../model/config.js";
import type { Discovered, Project, ProjectSettings, SkippedProject, Tree } from "../../model/project.js";
import type { ProjectName } from "../../model/report.js";
import { BreakwaterError, messageOf } from "../../support/errors.js";
import { wildcardMatcher } from "../../support/text.js";
import { loadLanguage } from "../languages.js";

export interface Discovery extends Discovered {
  /** By language, why its projects could not be found. */
  failures: Map<string, string>;
}

export function noProjectError(skipped: readonly SkippedProject[], prefix = ""): NoProjectError {
  const kinds = registrations.map(({ help }) => `no ${help.project}`);
  return new NoProjectError(
    `${prefix}No library project was found: ${kinds.slice(0, -1).join(", ")}, and ${kinds.at(-1)}. List your library under "projects" in ${defaultConfigPath}.`,
    mergeCoverage(skipped.map(asSkipped)),
  );
}

const discoveries = new WeakMap<Tree, Map<string, Promise<Discovery>>>();

/** The tree's libraries, or exactly the `named` ones. No toolchain starts. */
export function discover(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovery> {
  const known = discoveries.get(tree) ?? new Map<string, Promise<Discovery>>();
  const key = JSON.stringify(named ?? null);
  const discovery = known.get(key) ?? findInEachLanguage(tree, named);
  discoveries.set(tree, known.set(key, discovery));
  return discovery;
}

async function findInEachLanguage(tree: Tree, named?: readonly ProjectSettings[]): Promise<Discovery> {
  const entries = named?.map((entry) => ({ ...entry, path: spelledAsIn(tree, entry.path) }));
  const discovery: Discovery = { projects: [], skipped: [], failures: new Map() };
  for (const { id, projectFile } of registrations) {
    const isPresent = tree.files.some((file) => projectFile.test(file)) || entries?.some((entry) => entry.assemblies);
    if (!isPresent) continue;
    try {
      const { projects, skipped } = await (await loadLanguage(id)).findProjects(tree, entries);
      discovery.projects.push(...projects);
      discovery.skipped.push(...skipped);
    } catch (error) {
      discovery.failures.set(id, messageOf(error));
    }
  }
  const unclaimed = entries?.find(({ path }) => !discovery.projects.some((project) => isNamedBy(project, path)));
  if (unclaimed && discovery.failures.size === 0) {
    const message = `The config lists the project "${unclaimed.path}", but there is no project file, go.mod or package.json at that path. Fix "projects" in the config.`;
    discovery.failures.set(anyLanguage, message);
  }
  return discovery;
}

/** The key of a failure that belongs to no one language. */
export const anyLanguage = "*";

/** The libraries that a config includes, for work that needs all of them or none. */
export async function librariesOf(tree: Tree, config: Config): Promise<Discovered> {
  const { projects, failures } = await discover(tree, config.projects);
  const [failure] = failures.values();
  if (failure) throw new BreakwaterError(failure);
  const isExcluded = projectMatcher(config.policy.excludeProjects);
  const included = projects.filter((project) => !isExcluded(project));
  return { projects: included, skipped: await otherProjects(tree, config, included) };
}

/** Every project file or manifest of the tree that is not among `included`, with the reason. */
export async function otherProjects(
  tree: Tree,
  { projects: named, policy }: Config,
  included: readonly Project[],
): Promise<SkippedProject[]> {
  const [listed, found] = [await discover(tree, named), await discover(tree)];
  const isExcluded = projectMatcher(policy.excludeProjects);
  const leftOut = [...listed.projects, ...found.projects].map(({ language, name, path }) => ({
    language,
    name,
    path,
    reason: isExcluded({ name, path })
      ? 'It matches "exclude.projects" in the config.'
      : 'It is not listed under "projects" in the config.',
  }));
  const seen = new Set(included.map(({ path }) => path));
  return [...leftOut, ...found.skipped, ...listed.skipped].filter(({ path }) => !seen.has(path) && seen.add(path));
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
