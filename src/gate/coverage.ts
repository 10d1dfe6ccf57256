import type { SkippedProject } from "../model/project.js";
import type { ProjectCoverage, ProjectStatus } from "../model/report.js";
import { groupBy } from "../support/collections.js";
import { BreakwaterError } from "../support/errors.js";
import { compareText } from "../support/text.js";

/** The repository has no library. `projects` says why each candidate is not one. */
export class NoProjectError extends BreakwaterError {
  constructor(
    message: string,
    readonly projects: ProjectCoverage[],
  ) {
    super(message);
  }
}

export function asSkipped({ name, path, language, reason }: SkippedProject): ProjectCoverage {
  return { name, path, language, status: "skipped", reason };
}

const mostTellingFirst: readonly ProjectStatus[] = ["failed", "compared", "unchanged", "skipped"];

/** One entry for each project, in the order of their paths. A project that one share skipped, another may have compared. */
export function mergeCoverage(entries: readonly ProjectCoverage[]): ProjectCoverage[] {
  const rank = ({ status }: ProjectCoverage) => mostTellingFirst.indexOf(status);
  return [...groupBy(entries, ({ language, path, name }) => `${language} ${path || name}`).values()]
    .map((group) => group.reduce((best, other) => (rank(other) < rank(best) ? other : best)))
    .sort((left, right) => compareText(left.path, right.path) || compareText(left.name, right.name));
}
