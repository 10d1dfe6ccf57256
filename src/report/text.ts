import picocolors from "picocolors";
import type { Change } from "../model/change.js";
import type { Problem, Report } from "../model/report.js";
import { groupBy } from "../support/collections.js";
import { coverageLines } from "./coverage.js";
import {
  acknowledgementPhrase,
  breaksPhrase,
  bumpPhrase,
  explanation,
  headline,
  printable,
  severityCounts,
  severityTitles,
  splitMessage,
  targetNames,
} from "./wording.js";

type Palette = ReturnType<typeof picocolors.createColors>;

export interface TextOptions {
  colour?: boolean;
  /** Replaces the verdict's usual words. */
  title?: string;
  /** Of each severity. */
  mostChanges?: number;
}

const severityColours = { breaking: "red", review: "yellow", compatible: "green" } as const;
const problemTitles: Record<Problem["kind"], string> = {
  failed: "Could not check",
  unchecked: "Unchecked",
  base: "Base",
};
const shownSymbols = 20;

export function renderText(report: Report, options: TextOptions = {}): string {
  const { colour = false, title = headline(report), mostChanges = Infinity } = options;
  const paint = picocolors.createColors(colour);
  const blocks: string[][] = [];
  for (const [severity, changes] of groupBy(report.changes, (change) => change.severity)) {
    blocks.push([paint.bold(paint[severityColours[severity]](`${severityTitles[severity]} (${changes.length})`))]);
    for (const change of changes.slice(0, mostChanges)) blocks.push(changeLines(change, paint));
    if (changes.length > mostChanges) blocks.push([`  and ${changes.length - mostChanges} more, in the JSON report`]);
  }
  for (const violation of report.violations) blocks.push(messageLines(paint.red("Failed"), violation, paint));
  for (const problem of report.problems) {
    const { symbols = [] } = problem;
    const more = symbols.length > shownSymbols ? [`and ${symbols.length - shownSymbols} more`] : [];
    const shortened = { ...problem, symbols: [...symbols.slice(0, shownSymbols), ...more] };
    blocks.push(
      messageLines(paint[problem.kind === "failed" ? "red" : "yellow"](problemTitles[problem.kind]), shortened, paint),
    );
  }
  for (const note of [report.approval?.refusal ?? [], report.notes].flat()) blocks.push([`Note: ${printable(note)}`]);

  if (report.projects.length > 0) blocks.push(coverageLines(report.projects).map(paint.dim));

  const counts =
    report.changes.length > 0
      ? ` ${[severityCounts(report.changes).join(", "), ...bumpPhrase(report)].join("; ")}.`
      : "";
  blocks.push([paint.bold(paint[report.verdict === "pass" ? "green" : "red"](`${title}.`)) + counts]);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function changeLines(change: Change, paint: Palette): string[] {
  const { symbol, scope, project, location, before, after, severity } = change;
  const targets = targetNames(change);
  const place = [
    scope !== "." && scope,
    project + (targets && ` (${targets})`),
    location && `${location.path}:${location.line}`,
  ];
  const details = [
    printable(`${explanation(change)} ${breaksPhrase(change)}`.trim()) + paint.dim(` [${printable(change.rule)}]`),
    before !== null && before !== after && paint.red(`- ${printable(before)}`),
    after !== null && (before === after ? `  ${printable(after)}` : paint.green(`+ ${printable(after)}`)),
    severity !== "compatible" && !change.acknowledgedBy && printable(change.advice),
    printable(acknowledgementPhrase(change)),
  ];
  return [
    `  ${paint.bold(printable(symbol))}  ${paint.dim(printable(place.filter(Boolean).join("  ")))}`,
    ...details.filter(Boolean).map((line) => `    ${line}`),
  ];
}

function messageLines(title: string, item: Pick<Problem, "project" | "message" | "symbols">, paint: Palette): string[] {
  const [first, rest] = splitMessage(item);
  const coloured = (line: string) =>
    line.startsWith("- ") ? paint.red(line) : line.startsWith("+ ") ? paint.green(line) : line;
  const subject = item.project ? ` (${printable(item.project)})` : "";
  return [`${title}${subject}: ${printable(first)}`, ...rest.map((line) => `    ${coloured(printable(line))}`)];
}
