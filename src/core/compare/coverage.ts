import type { Surface } from "../../model/project.js";
import type { Problem, ProjectCoverage } from "../../model/report.js";
import { type Pair, unique } from "../../support/collections.js";
import { andMore, firstLine } from "../../support/text.js";
import { type ProjectApi, unreadParts } from "../model/project-api.js";

/** What became of a project that was read: compared, with what was left out, or failed. */
export function coverageOf(pair: Pair<ProjectApi>, problems: readonly Problem[], surface: Surface): ProjectCoverage {
  const { name, label, language, project } = pair.new ?? pair.old;
  const entry = { name, path: project?.path ?? "", language };
  const failure = problems.find((problem) => problem.project === label && problem.kind !== "unchecked");
  if (failure) return { ...entry, status: "failed", reason: firstLine(failure.message) };

  const { targets, entryPoints } = project?.settings ?? {};
  const unread = unique([pair.old, pair.new].flatMap((api) => [...unreadParts(api).keys()]));
  const excluded = [...surface.excludeScopes, ...surface.excludeTypes];
  const omissions = [
    unread.length > 0 && `Could not read the ${andMore(unread)}.`,
    targets && `The config limits it to ${andMore(targets, 10)}.`,
    entryPoints &&
      `The config limits it to the entry points ${andMore(
        Object.keys(entryPoints).map((subpath) => `"${subpath}"`),
        10,
      )}.`,
    excluded.length > 0 && `The settings exclude ${andMore(excluded, 10)}.`,
  ];
  return { ...entry, status: "compared", reason: omissions.filter(Boolean).join(" ") || null };
}

/** What the languages say about how they read the APIs. */
export function readingNotes(pairs: readonly Pair<ProjectApi>[]): string[] {
  const snapshots = pairs.flatMap((pair) => [pair.new, pair.old].flatMap((api) => api?.snapshots ?? []));
  return unique(snapshots.flatMap(({ notes = [] }) => notes));
}
