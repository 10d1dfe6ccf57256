import { printable } from "./wording.js";

const longestLine = 1000;
const zeroWidthSpace = "&#8203;";

function clipped(text: string): string {
  const line = printable(text);
  // The cut must not split a surrogate pair.
  return line.length > longestLine ? `${line.slice(0, longestLine).replace(/\p{Cs}$/u, "")}…` : line;
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Text that stays text: no markup, HTML, mention, reference, link or emoji. */
export function prose(text: string): string {
  return escaped(clipped(text).trim());
}

/** Like `prose`, but what is between backticks is shown as code. */
export function proseWithCode(text: string): string {
  const parts = clipped(text)
    .trim()
    .split(/(?<!`)`([^`]+)`(?!`)/);
  if (parts.some((part) => part.includes("`"))) return prose(text);
  return parts.map((part, index) => (index % 2 === 0 ? escaped(part) : code(part))).join("");
}

function escaped(text: string): string {
  return text
    .replace(
      /[\\`*_[\]<>&|~$]|^[-+=#]|(?<=^\d+)[.)]/g,
      (mark) => ({ "<": "&lt;", ">": "&gt;", "&": "&amp;" })[mark] ?? `\\${mark}`,
    )
    .replace(/@(?=[\w\\])|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+\\-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`);
}

export function code(text: string): string {
  const line = clipped(text);
  const fence = "`".repeat(longestBacktickRun(line) + 1);
  const padding = fence.length > 1 || line === "" ? " " : "";
  return `${fence}${padding}${line}${padding}${fence}`;
}

export function codeBlock(language: string, lines: readonly string[]): string {
  return fenced(language, lines.map(clipped).join("\n"));
}

export function fenced(language: string, body: string): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(body) + 1));
  return `${fence}${language}\n${body}\n${fence}`;
}

/** Code for a fold's summary or a table's cell, where backticks and backslashes mean nothing or too much. */
export function htmlCode(text: string): string {
  return `<code>${clipped(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `&#${character.codePointAt(0)};`)}</code>`;
}

/** `summary` must be our own words or `htmlCode`: Markdown escapes mean nothing there. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
