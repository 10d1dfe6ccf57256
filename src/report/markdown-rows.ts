import { type Change, mostMembers } from "../model/change.js";
import { unique } from "../support/collections.js";
import { plural } from "../support/text.js";
import { code, codeBlock, folded, prose, proseWithCode } from "./markdown-text.js";
import { isAboutProject, type Row, severityOf } from "./rows.js";
import { acknowledgementPhrase, breaksPhrase, explanation, targetNames } from "./wording.js";

export interface RowStyle {
  /** The address of a change's source line. */
  linkTo?: (change: Change) => string | undefined;
  /** The address of a rule's documentation. */
  linkToRule?: (rule: string) => string;
  /** For a library's users: no severity icons, source lines or advice. */
  isReleaseNote?: boolean;
  /** The targets that a heading has named already. */
  targets?: string;
  /** The advice that earlier rows gave. Each row adds its own. */
  advised?: Set<string>;
}

export const severityIcons = { breaking: "🔴", review: "🟡", compatible: "🟢" } as const;
const longestInline = 100;

/** One item of a list. */
export function rowMarkdown(row: Row, style: RowStyle): string {
  const { changes, renamedTo } = row;
  const [first] = changes;
  const { before, after, symbol } = first;
  const targets = targetNames(first);
  const remarks = [
    targets && targets !== style.targets && targets !== symbol && !first.between ? `Affects ${prose(targets)}.` : "",
    ...unique(changes.map((it) => (it.acknowledgedBy === "suppression" ? prose(acknowledgementPhrase(it)) : ""))),
  ];
  const icon = style.isReleaseNote ? "" : `${severityIcons[severityOf(row)]} `;
  const saysItAll = isShortAddition(first) || (isAboutProject(first) && (before ?? after) === symbol);
  const diff = saysItAll ? [] : diffLines(before, renamedTo?.after ?? after);
  const blocks = [
    icon + [...sentences(row, style), ...remarks].filter(Boolean).join(" "),
    diff.length > 0 ? codeBlock("diff", diff) : "",
    renamedTo ? "" : membersFold(first),
    style.isReleaseNote ? "" : adviceFold(changes, style),
  ];
  const text = blocks.filter(Boolean).join("\n\n");
  return `- ${text.replace(/\n(?=.)/g, "\n  ")}`;
}

/** An added declaration speaks for itself. */
function isPlainAddition(change: Change): boolean {
  return change.kind === "added" && change.severity === "compatible" && !isAboutProject(change) && !change.between;
}

function isShortAddition(change: Change): boolean {
  return isPlainAddition(change) && (change.after?.length ?? Infinity) <= longestInline;
}

function sentences({ changes, renamedTo }: Row, style: RowStyle): string[] {
  const [first] = changes;
  const own = name(first, style);
  if (renamedTo) return [`${own} was probably renamed to ${name(renamedTo, style)}.`, whoBreaks(changes)];
  if (isShortAddition(first)) {
    const text = declaration(first.after ?? "");
    return [
      text.includes(first.symbol) ? `Added ${name({ ...first, symbol: text }, style)}` : `Added ${own}: ${code(text)}`,
    ];
  }
  if (isPlainAddition(first)) return [`Added ${own}:`];
  const [start = "", ...others] = unique(changes.map(explanation));
  const subject = `${first.symbol} `;
  const opening = start.startsWith(subject)
    ? `${own} ${prose(start.slice(subject.length))}`
    : `${own}: ${prose(start)}`;
  return [opening, ...others.map(prose), whoBreaks(changes)];
}

function name(change: Change, { linkTo, isReleaseNote }: RowStyle): string {
  const { symbol, location, severity } = change;
  const text = severity === "compatible" ? code(symbol) : `**${code(symbol)}**`;
  if (isReleaseNote || !location) return text;
  const link = linkTo?.(change);
  return link ? `[${text}](${link})` : `${text} (${prose(`${location.path}:${location.line}`)})`;
}

function whoBreaks(changes: Row["changes"]): string {
  const { severity, kind } = changes[0];
  const worst = changes.filter((change) => change.severity === severity);
  const message = worst.map((change) => change.message).join(" ");
  return breaksPhrase({ severity, kind, message, breaks: worst.flatMap((change) => change.breaks) });
}

/** The members follow in a fold. */
function declaration(text: string): string {
  return text.replace(/(?: =| &|:)? \{ \.\.\. \}/, "");
}

function diffLines(before: string | null, after: string | null): string[] {
  if (before === after) return before === null ? [] : [`  ${before}`];
  if (before !== null && after !== null) return [`- ${before}`, `+ ${after}`];
  return [before === null ? `+ ${declaration(after ?? "")}` : `- ${declaration(before)}`];
}

function membersFold({ members, kind }: Change): string {
  if (!members) return "";
  const lines = members.map((line) => `${kind === "added" ? "+" : "-"} ${declaration(line)}`);
  const count = `${members.length < mostMembers ? "" : "the first "}${plural(members.length, "line")}`;
  return folded(`What was ${kind} (${count})`, codeBlock("diff", lines));
}

function adviceFold(changes: readonly Change[], { linkToRule, advised = new Set() }: RowStyle): string {
  const open = changes.filter(({ severity, acknowledgedBy }) => severity !== "compatible" && !acknowledgedBy);
  const paragraphs = open.map(({ advice, rule }) => {
    const link = /^[a-z]+\/[a-z\d-]+$/.test(rule) && linkToRule?.(rule);
    return `${proseWithCode(advice)} Rule: ${link ? `[${code(rule)}](${link})` : code(rule)}`;
  });
  const summary = open[0]?.severity === "breaking" ? "How to avoid the break" : "What to consider";
  const news = unique(paragraphs).filter((paragraph) => !advised.has(paragraph));
  for (const paragraph of news) advised.add(paragraph);
  return news.length > 0 ? folded(summary, news.join("\n\n")) : "";
}

/** A list with no blank lines where every item is one line. */
export function listOf(items: readonly string[]): string {
  return items.join(items.some((item) => item.includes("\n")) ? "\n\n" : "\n");
}
