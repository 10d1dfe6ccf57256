import { canAcceptWithBaselines, pendingChanges } from "../gate/verdict.js";
import type { Problem, Report } from "../model/report.js";
import { unique } from "../support/collections.js";
import { numeral, plural } from "../support/text.js";
import { coverageMarkdown } from "./coverage.js";
import { projectTable, releaseSections, reviewSections } from "./markdown-changes.js";
import type { RowStyle } from "./markdown-rows.js";
import { code, codeBlock, folded, prose } from "./markdown-text.js";
import { changesIn, type Row, rowsOf } from "./rows.js";
import { bumpPhrase, headline, printable, severityCounts, splitMessage, verdictIcons } from "./wording.js";

/** How a reader acknowledges changes. */
export interface Guidance {
  label: string;
  updateCommand: string;
  /** Applies the baselines that the run attached. */
  patchCommand?: string;
}

export interface MarkdownOptions extends Pick<RowStyle, "linkTo" | "linkToRule"> {
  /** Without it the text reads as release notes. */
  guidance?: Guidance;
  /** Tells this use of the action from others in the repository. */
  name?: string;
  title?: string;
  maxBytes?: number;
}

const shownOutputLines = 30;
const shownFiles = 3;
const unfoldedNotes = 3;

/** Where all of it does not fit `maxBytes`, the most severe part does, with true totals. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = Infinity } = options;
  const rows = splitRows(report, options);
  const fits = (room: Room) => Buffer.byteLength(compose(report, rows, options, room)) <= maxBytes;
  const all = { changes: Infinity, remarks: Infinity, lines: Infinity, projects: Infinity };
  if (maxBytes === Infinity) return compose(report, rows, options, all);

  const room: Room = { changes: 0, remarks: 1, lines: shownOutputLines, projects: 0 };
  if (!fits(room)) room.lines = 0;
  const remarks = Math.max(report.problems.length, report.violations.length, report.notes.length);
  // Remarks may crowd out all but the first changes.
  room.remarks = mostThatFit(remarks, (count) => fits({ ...room, changes: count > 1 ? 10 : 0, remarks: count }));
  room.changes = mostThatFit(report.changes.length, (changes) => fits({ ...room, changes }));
  room.projects = mostThatFit(report.projects.length, (projects) => fits({ ...room, projects }));
  return compose(report, rows, options, room);
}

/** How many rows of changes, remarks of each kind, lines of each tool's output, and skipped projects to show. */
interface Room {
  changes: number;
  remarks: number;
  lines: number;
  projects: number;
}

function mostThatFit(total: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, Math.min(total, 16)];
  // Doubling first keeps the work in proportion to the limit, however long the report.
  while (fits(high)) {
    if (high === total) return total;
    [low, high] = [high, Math.min(total, high * 2)];
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

interface Rows {
  main: Row[];
  /** Folded away, where other changes are not acknowledged yet. */
  settled: Row[];
}

function splitRows({ changes }: Report, { guidance }: MarkdownOptions): Rows {
  const open = changes.filter(({ acknowledgedBy }) => !acknowledgedBy);
  return guidance && open.length > 0
    ? { main: rowsOf(open), settled: rowsOf(changes.filter(({ acknowledgedBy }) => acknowledgedBy)) }
    : { main: rowsOf(changes), settled: [] };
}

/** What changed, whether it breaks and what to do come first; the details follow. */
function compose(report: Report, rows: Rows, options: MarkdownOptions, room: Room): string {
  const { guidance, name, title } = options;
  const heading = guidance ? `${verdictIcons[report.verdict]} ${title ?? headline(report)}` : (title ?? "API changes");
  const counts = [...severityCounts(report.changes).map((count) => `**${count}**`), ...bumpPhrase(report, "**")];
  const problemsOf = (isUnchecked: boolean) =>
    report.problems.filter(({ kind }) => (kind === "unchecked") === isUnchecked);
  const unchecked = problemsOf(true);
  const blocks = [
    `## ${heading}${name ? ` (${prose(name)})` : ""}`,
    report.changes.length > 0 ? counts.join(" · ") : guidance || title ? "" : `${headline(report)}.`,
    changesSeveralProjects(report) ? projectTable(report.changes) : "",
    approvalLine(report, guidance),
    guidance ? filesLine(report) : "",
    ...remarkBlocks(problemsOf(false), "", room),
    ...remarkBlocks(report.violations, "diff", room),
    ...(guidance ? howToAcknowledge(report, guidance) : []),
    ...noteBlocks(report, room),
    ...changeBlocks(report, rows, options, room.changes),
    unchecked[0] ? folded("⚠️ Some of the API was not checked", remarkBlocks(unchecked, "", room).join("\n\n")) : "",
    ...(guidance || title ? coverageMarkdown(report.projects, room.projects) : []),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function changesSeveralProjects({ changes }: Report): boolean {
  return changes.some(({ project, alsoIn }) => alsoIn ?? project !== changes[0]?.project);
}

function noteBlocks({ notes }: Report, room: Room): string[] {
  // A quotation cannot hold a code block that is not quoted line by line, so a note is one line.
  const lines = notes.map((note) => ({ project: null, message: printable(note) }));
  const quotes = remarkBlocks(lines, "", room).map((note) => `> ${note}`);
  const others = quotes.slice(unfoldedNotes);
  return [...quotes.slice(0, unfoldedNotes), others[0] ? folded("More notes", others.join("\n\n")) : ""];
}

function changeBlocks(report: Report, { main, settled }: Rows, options: MarkdownOptions, room: number): string[] {
  const { guidance, linkTo, linkToRule } = options;
  const libraries = report.projects.filter(({ status }) => status !== "skipped");
  const layout = { linkTo, linkToRule, hasSeveralProjects: libraries.length > 1 || changesSeveralProjects(report) };
  if (!guidance) return releaseSections(main, room, { ...layout, isReleaseNote: true });
  if (settled.length === 0) return reviewSections(main, room, layout);

  const [open, accepted] = [changesIn(main), changesIn(settled)];
  const byLabel = accepted.every(({ acknowledgedBy }) => acknowledgedBy === "label");
  const isNew = report.approval?.commit && !report.approval.refusal;
  return [
    `### ${isNew ? "New since the approval" : "Not acknowledged"} (${numeral(open.length)})`,
    ...reviewSections(main, room, layout),
    folded(
      `✅ ${plural(accepted.length, "change")} already ${byLabel ? "approved" : "acknowledged"}`,
      reviewSections(settled, Math.max(0, room - main.length), layout)
        .filter(Boolean)
        .join("\n\n"),
    ),
  ];
}

function remarkBlocks(
  items: readonly Pick<Problem, "project" | "message" | "symbols">[],
  language: string,
  room: Room,
): string[] {
  const blocks = items.slice(0, room.remarks).flatMap((item) => {
    const [first, rest] = splitMessage(item);
    const lines =
      rest.length > room.lines ? [...rest.slice(0, room.lines), `… and ${rest.length - room.lines} more`] : rest;
    return [
      `${item.project ? `**${code(item.project)}**: ` : ""}${prose(first)}`,
      ...(rest[0] ? [codeBlock(language, lines)] : []),
    ];
  });
  return items.length > room.remarks
    ? [...blocks, `_${numeral(items.length - room.remarks)} more like this are in the JSON report._`]
    : blocks;
}

function approvalLine({ approval, changes }: Report, guidance: Guidance | undefined): string {
  if (!approval || !guidance || changes.length === 0) return "";
  if (approval.refusal)
    return `The label ${code(guidance.label)} does not approve these changes. ${prose(approval.refusal)}`;
  const scope = approval.commit ? `at commit ${code(approval.commit.slice(0, 7))}` : "for the whole pull request";
  return `Approved with the label ${code(guidance.label)}${approval.by ? ` by ${code(approval.by)}` : ""} ${scope}.`;
}

function filesLine({ changes }: Report): string {
  const files = unique(
    changes.flatMap(({ acknowledgedBy, acknowledgedIn }) => (acknowledgedBy && acknowledgedIn) || []),
  );
  const more = files.length > shownFiles ? ` and ${plural(files.length - shownFiles, "more file")}` : "";
  return files.length > 0 ? `Acknowledged in ${files.slice(0, shownFiles).map(code).join(", ")}${more}.` : "";
}

function howToAcknowledge(report: Report, { label, updateCommand, patchCommand }: Guidance): string[] {
  const pending = pendingChanges(report);
  if (pending.length === 0) return [];
  const byLabel = report.approval ? `remove the label ${code(label)} and add it again` : `add the label ${code(label)}`;
  const start = `**To accept ${pending.length === 1 ? "this change" : "these changes"},** ${byLabel}`;
  if (!canAcceptWithBaselines(report)) return [`${start}.`];
  const steps = [
    "Run this command, and commit the files that it writes:",
    codeBlock("sh", [updateCommand]),
    ...(patchCommand ? ["Or apply the files that this run prepared:", codeBlock("sh", [patchCommand])] : []),
  ];
  return [`${start}, or update the baselines.`, folded("How to update the baselines", steps.join("\n\n"))];
}
