import picocolors from "picocolors";
import type { CommitReport, Verdict } from "../model/report.js";
import { unique } from "../support/collections.js";
import { andMore, firstLine, plural } from "../support/text.js";
import { code, prose } from "./markdown-text.js";
import { printable, severityCounts, verdictIcons } from "./wording.js";

export type HistoryFormat = "text" | "markdown" | "json";

const verdictColours = { pass: "green", fail: "red", incomplete: "yellow" } as const;
const longestSubject = 50;

/** One line for each commit, and the totals. */
export function renderHistory(commits: readonly CommitReport[], format: HistoryFormat, colour = false): string {
  if (format === "json") return `${JSON.stringify({ schemaVersion: 1, commits }, null, 2)}\n`;
  const lines = format === "markdown" ? tableRows(commits) : textRows(commits, colour);
  return `${[...lines, ...(lines.length > 0 ? [""] : []), totals(commits)].join("\n")}\n`;
}

function textRows(commits: readonly CommitReport[], colour: boolean): string[] {
  const paint = picocolors.createColors(colour);
  const subjects = commits.map(({ subject }) => {
    const characters = [...printable(subject)];
    return characters.length > longestSubject
      ? `${characters.slice(0, longestSubject - 1).join("")}…`
      : characters.join("");
  });
  const width = subjects.reduce((widest, { length }) => Math.max(widest, length), 0);
  return commits.map((report, index) => {
    const verdict = paint[verdictColours[report.verdict]](report.verdict.padEnd("incomplete".length));
    const cells = [report.commit.slice(0, 7), verdict, report.bump.padEnd(5), subjects[index]?.padEnd(width)];
    return [...cells, paint.dim(printable(outcomeOf(report)))].join("  ");
  });
}

function tableRows(commits: readonly CommitReport[]): string[] {
  const rows = commits.map((report) => [
    code(report.commit.slice(0, 7)),
    prose(report.subject),
    `${verdictIcons[report.verdict]} ${report.verdict}`,
    report.bump,
    prose(outcomeOf(report)),
  ]);
  const header = ["Commit", "Subject", "Verdict", "Version", "Changes"];
  return rows.length > 0 ? [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`) : [];
}

function outcomeOf({ verdict, changes, problems, projects }: CommitReport): string {
  const failure = problems.find(({ kind }) => kind !== "unchecked");
  if (verdict === "incomplete" && failure) return firstLine(failure.message);
  if (changes.length === 0)
    return projects.some(({ status }) => status === "compared") ? "no API changes" : "no library changed";
  return `${severityCounts(changes).join(", ")}: ${andMore(unique(changes.map(({ symbol }) => symbol)))}`;
}

function totals(commits: readonly CommitReport[]): string {
  if (commits.length === 0) return "There is no commit with a parent to compare it with.";
  const count = (wanted: Verdict) => commits.filter(({ verdict }) => verdict === wanted).length;
  const breaking = commits.filter(({ changes }) => changes.some(({ severity }) => severity === "breaking")).length;
  return `${plural(commits.length, "commit")}: ${count("pass")} would pass, ${count("fail")} would need acknowledging, and ${count("incomplete")} could not be checked. ${breaking} had breaking changes.`;
}
