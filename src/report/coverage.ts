import type { ProjectCoverage, ProjectStatus } from "../model/report.js";
import { groupBy } from "../support/collections.js";
import { andMore, numeral } from "../support/text.js";
import { code, folded, prose } from "./markdown-text.js";
import { printable } from "./wording.js";

const titles: Record<ProjectStatus, string> = {
  compared: "Compared",
  unchanged: "Unchanged",
  failed: "Failed",
  skipped: "Skipped",
};
const reasonsInTerminal = 8;

/** What was compared, in one line. */
function summary(projects: readonly ProjectCoverage[], quote: (name: string) => string): string {
  const sentences = Object.entries(titles).flatMap(([status, title]) => {
    const names = projects.filter((project) => project.status === status).map(({ name }) => quote(name));
    if (names.length === 0) return [];
    return `${title}: ${status === "skipped" ? numeral(names.length) : andMore(names)}.`;
  });
  return sentences.join(" ");
}

/** The projects that were left out in whole or in part. A failure is reported as a problem. */
function omissions(projects: readonly ProjectCoverage[]): ProjectCoverage[] {
  const of = (wanted: ProjectStatus) => projects.filter(({ status, reason }) => status === wanted && reason);
  return [...of("compared"), ...of("skipped")];
}

/** One line for each reason, since a large repository skips many projects for the same one. */
export function omissionLines(projects: readonly ProjectCoverage[]): string[] {
  const groups = [...groupBy(omissions(projects), ({ status, reason }) => `${status} ${reason}`).values()];
  const lines = groups.slice(0, reasonsInTerminal).map((group) => {
    const [{ status, reason }] = group;
    const names = andMore(group.map(({ name, path }) => (status === "skipped" && path) || name));
    return printable(`  ${status === "skipped" ? "Skipped" : "Partly compared"} ${names}: ${reason}`);
  });
  const others = groups.slice(reasonsInTerminal).flat().length;
  return others > 0 ? [...lines, `  The JSON report lists ${numeral(others)} more.`] : lines;
}

export function coverageLines(projects: readonly ProjectCoverage[]): string[] {
  return projects.length > 0 ? [summary(projects, printable), ...omissionLines(projects)] : [];
}

export function coverageMarkdown(projects: readonly ProjectCoverage[], mostRows: number): string[] {
  const omitted = omissions(projects);
  const rows = omitted
    .slice(0, mostRows)
    .map(({ name, path, reason }) => `- ${code(name)}${path ? ` (${prose(path)})` : ""}: ${prose(reason ?? "")}`);
  if (omitted.length > mostRows) rows.push(`- The JSON report lists ${numeral(omitted.length - mostRows)} more.`);
  return [summary(projects, code), rows.length > 0 ? folded("What was skipped, and why", rows.join("\n")) : ""];
}
