import { isDeepStrictEqual } from "node:util";
import type { Project, SkippedProject } from "../../model/project.js";
import type { Problem, ProjectName, Share } from "../../model/report.js";
import type { Pair } from "../../support/collections.js";
import { BreakwaterError } from "../../support/errors.js";
import { compareText } from "../../support/text.js";
import type { Side } from "../../git/side.js";
import { anyLanguage, discover, type Discovery, noProjectError, otherProjects, projectMatcher } from "./discovery.js";
import { pairProjects } from "../model/project-api.js";
import type { Selection } from "../model/request.js";
import type { Settings } from "../config/settings.js";

export interface Plan {
  base: Project[];
  head: Project[];
  /** The projects of this run. */
  selected: Pair<Project>[];
  /** The projects that this run does not check. */
  skipped: SkippedProject[];
  share: Pick<Share, "checked" | "all">;
  /** Why the base's projects in a language could not be found. */
  baseFailure(language: string): string | undefined;
  problems: Problem[];
}

/** Finds both sides' projects and pairs them, without starting a toolchain. */
export async function planProjects(base: Side, head: Side, settings: Settings, selection: Selection): Promise<Plan> {
  let atHead = await discover(head, settings.head.projects);
  let atBase = await discover(base, settings.base.projects);
  if (!isDeepStrictEqual(settings.base.projects, settings.head.projects)) {
    atBase = await withUnlisted(atBase, base, atHead);
    atHead = await withUnlisted(atHead, head, atBase);
  }

  const failureIn = ({ failures }: Discovery, language: string) => failures.get(language) ?? failures.get(anyLanguage);
  const isExcluded = projectMatcher(settings.base.policy.excludeProjects);
  const pairs = pairProjects(atBase.projects, atHead.projects, ({ path }) => path)
    // Moving a project to an excluded place removes it from the API, and moving it out adds it.
    .flatMap((pair) => without(pair, isExcluded))
    .filter((pair) => pair.new ?? !failureIn(atHead, pair.old.language))
    .sort((left, right) => compareText(nameOf(left).path, nameOf(right).path));
  const problems = [...atHead.failures.values()].map((message): Problem => ({
    project: null,
    kind: "failed",
    message,
  }));
  const included = pairs.map((pair) => pair.new ?? pair.old);
  const others = await otherProjects(head, { ...settings.head, policy: settings.base.policy }, included);
  if (pairs.length === 0 && problems.length === 0) throw noProjectError(others);

  const selected = select(pairs, selection);
  const unselected = pairs
    .filter((pair) => !selected.includes(pair))
    .map((pair) => ({ ...(pair.new ?? pair.old), reason: "This run checks only some of the projects." }));
  return {
    base: atBase.projects,
    head: atHead.projects,
    selected,
    skipped: [...others, ...unselected],
    share: { checked: selected.map(nameOf), all: pairs.map(nameOf) },
    baseFailure: (language) => failureIn(atBase, language),
    problems,
  };
}

/** A project that both sides hold is neither new nor gone just because only one side's config lists it. */
async function withUnlisted(own: Discovery, side: Side, other: Discovery): Promise<Discovery> {
  const unlisted = other.projects.filter(
    ({ path }) => side.entries.has(path) && !own.projects.some((project) => project.path === path),
  );
  if (unlisted.length === 0) return own;
  const entries = unlisted.map(({ path, settings }) => settings ?? { path });
  return { ...own, projects: [...own.projects, ...(await discover(side, entries)).projects] };
}

function without(pair: Pair<Project>, isExcluded: (project: Project) => boolean): Pair<Project>[] {
  const [old, next] = [pair.old, pair.new].map((project) => (project && !isExcluded(project) ? project : undefined));
  if (old) return [{ old, new: next }];
  return next ? [{ new: next }] : [];
}

function nameOf(pair: Pair<Project>): ProjectName {
  const { name, path } = pair.new ?? pair.old;
  return { name, path };
}

function select(pairs: Pair<Project>[], { projects = [], shard }: Selection): Pair<Project>[] {
  const matching = (patterns: readonly string[]) => {
    const matches = projectMatcher(patterns);
    return pairs.filter((pair) => [pair.old, pair.new].some((project) => project && matches(project)));
  };
  const unknown = projects.find((pattern) => matching([pattern]).length === 0);
  if (unknown !== undefined) {
    const names = pairs.map((pair) => nameOf(pair).name);
    throw new BreakwaterError(
      `No project matches "${unknown}". Use the name, path or folder of one of these: ${names.join(", ")}.`,
    );
  }
  const chosen = projects.length > 0 ? matching(projects) : pairs;
  return shard ? chosen.filter((_, position) => position % shard.count === shard.index - 1) : chosen;
}
