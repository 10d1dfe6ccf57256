import { isUnlisted, pendingChanges } from "../gate/verdict.js";
import type { Change } from "../model/change.js";
import type { Problem, Report } from "../model/report.js";
import { unique } from "../support/collections.js";
import { numeral, plural } from "../support/text.js";
import { coverageMarkdown } from "./coverage.js";
import { changeSections, type ChangeStyle } from "./markdown-changes.js";
import { code, codeBlock, folded, prose } from "./markdown-text.js";
import { headline, printable, severityCounts, splitMessage, verdictIcons } from "./wording.js";

/** How a reader acknowledges changes. */
export interface Guidance {
  label: string;
  updateCommand: string;
  /** Applies the baselines that the run attached. */
  patchCommand?: string;
}

export interface MarkdownOptions {
  /** Without it the text reads as release notes. */
  guidance?: Guidance;
  /** Tells this use of the action from others in the repository. */
  name?: string;
  title?: string;
  linkTo?: ChangeStyle["linkTo"];
  maxBytes?: number;
}

const shownOutputLines = 30;
const shownFiles = 3;

/** Where all of it does not fit `maxBytes`, the most severe part does, with true totals. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = Infinity } = options;
  const fits = (room: Room) => Buffer.byteLength(compose(report, options, room)) <= maxBytes;
  const all = { changes: Infinity, remarks: Infinity, lines: Infinity, projects: Infinity };
  if (maxBytes === Infinity) return compose(report, options, all);

  const room: Room = { changes: 0, remarks: 1, lines: shownOutputLines, projects: 0 };
  if (!fits(room)) room.lines = 0;
  const remarks = Math.max(report.problems.length, report.violations.length, report.notes.length);
  // Remarks may crowd out all but the first changes.
  room.remarks = mostThatFit(remarks, (count) => fits({ ...room, changes: count > 1 ? 10 : 0, remarks: count }));
  room.changes = mostThatFit(report.changes.length, (changes) => fits({ ...room, changes }));
  room.projects = mostThatFit(report.projects.length, (projects) => fits({ ...room, projects }));
  return compose(report, options, room);
}

/** How many changes, remarks of each kind, lines of each tool's output, and skipped projects to show. */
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

function compose(report: Report, options: MarkdownOptions, room: Room): string {
  const { guidance, name, title } = options;
  const heading = guidance ? `${verdictIcons[report.verdict]} ${title ?? headline(report)}` : (title ?? "API changes");
  const counts = [
    ...severityCounts(report.changes).map((count) => `**${count}**`),
    `calls for a **${report.bump}** version`,
  ];
  const problemsOf = (isUnchecked: boolean) =>
    report.problems.filter(({ kind }) => (kind === "unchecked") === isUnchecked);
  const unchecked = problemsOf(true);
  // A quotation cannot hold a code block that is not quoted line by line, so a note is one line.
  const notes = report.notes.map((note) => ({ project: null, message: printable(note) }));
  const blocks = [
    `## ${heading}${name ? ` (${prose(name)})` : ""}`,
    report.changes.length > 0 ? counts.join(" · ") : guidance || title ? "" : `${headline(report)}.`,
    approvalLine(report, guidance),
    guidance ? filesLine(report) : "",
    ...remarkBlocks(problemsOf(false), "", room),
    ...remarkBlocks(report.violations, "diff", room),
    ...changeBlocks(report, options, room.changes),
    unchecked[0] ? folded("⚠️ Some of the API is unchecked", remarkBlocks(unchecked, "", room).join("\n\n")) : "",
    ...remarkBlocks(notes, "", room).map((note) => `> ${note}`),
    ...(guidance ? howToAcknowledge(report, guidance) : []),
    ...(guidance || title ? coverageMarkdown(report.projects, room.projects) : []),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function changeBlocks(report: Report, { guidance, linkTo }: MarkdownOptions, count: number): string[] {
  const style = { linkTo, fold: guidance !== undefined, heading: "###" };
  const open = report.changes.filter((change) => !change.acknowledgedBy);
  const settled = report.changes.filter((change) => change.acknowledgedBy);
  if (!guidance || open.length === 0 || settled.length === 0)
    return changeSections(report.changes, report.changes.slice(0, count), style);

  const sections = (changes: Change[], room: number) =>
    changeSections(changes, changes.slice(0, room), { ...style, heading: "####" });
  const byLabel = settled.every(({ acknowledgedBy }) => acknowledgedBy === "label");
  return [
    `### ${report.approval?.commit && !report.approval.refusal ? "New since the approval" : "Not acknowledged"} (${numeral(open.length)})`,
    ...sections(open, count),
    folded(
      `✅ ${plural(settled.length, "change")} already ${byLabel ? "approved" : "acknowledged"}`,
      sections(settled, Math.max(0, count - open.length))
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
  if (approval.refusal) return `The label ${code(guidance.label)} approves nothing. ${prose(approval.refusal)}`;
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
  const byLabel = report.approval
    ? `Remove the label ${code(label)} and apply it again.`
    : `Add the label ${code(label)}.`;
  if (pending.some(isUnlisted)) return ["### How to acknowledge", byLabel];
  const patch = patchCommand ? ` Or take them ready-made from this run: ${code(patchCommand)}` : "";
  return [
    "### How to acknowledge",
    "If these changes are meant, do one of the following.",
    `- ${byLabel} It approves the changes that are here now.\n- Update the baselines with ${code(updateCommand)} and commit them.${patch}`,
  ];
}
