import { pendingChanges } from "../gate/verdict.js";
import { type Change, severities } from "../model/change.js";
import type { Problem, Report } from "../model/report.js";
import { numeral, plural } from "../support/text.js";

export const verdictIcons = { pass: "✅", fail: "❌", incomplete: "⚠️" } as const;
export const severityTitles = { breaking: "Breaking", review: "To review", compatible: "Compatible" } as const;

/** The verdict in a few words. */
export function headline(report: Report): string {
  const { verdict, changes, violations, problems } = report;
  const pending = pendingChanges(report).length;
  if (verdict === "incomplete") return "Could not check the public API";
  if (pending > 0) return `${plural(pending, "public API change")} ${pending === 1 ? "needs" : "need"} acknowledging`;
  if (violations.length > 0) return "The public API check failed";
  if (changes.length === 0)
    return problems.length > 0 ? "No public API changes in what could be checked" : "No public API changes";
  const state = changes.every((change) => change.acknowledgedBy) ? "acknowledged" : "none blocking";
  return `${plural(changes.length, "public API change")}, ${state}`;
}

/** Such as `2 breaking`, for each severity that occurs. */
export function severityCounts(changes: readonly Change[]): string[] {
  return severities.flatMap((severity) => {
    const count = changes.filter((change) => change.severity === severity).length;
    return count > 0 ? [`${numeral(count)} ${severityTitles[severity].toLowerCase()}`] : [];
  });
}

export function explanation({ between, message }: Change): string {
  return between ? `From ${between[0]} to ${between[1]}: ${message}` : message;
}

export function breaksPhrase({ breaks, severity }: Change): string {
  if (breaks.length === 0 || severity === "compatible") return "";
  return `${severity === "breaking" ? "Breaks" : "May break"}: ${breaks.join(", ")}.`;
}

export function acknowledgementPhrase({ acknowledgedBy, acknowledgedIn, reason }: Change): string {
  if (acknowledgedBy === "suppression") return reason ? `Suppressed: ${reason}` : `Suppressed in ${acknowledgedIn}.`;
  if (acknowledgedBy === "baseline") return `Acknowledged in ${acknowledgedIn}.`;
  return acknowledgedBy ? "Approved by the label." : "";
}

/** A problem's own words, and the tool output that follows them. */
export function splitMessage({ message, symbols = [] }: Pick<Problem, "message" | "symbols">): [string, string[]] {
  const [first = "", ...rest] = message.split("\n");
  return [first, [...rest, ...symbols]];
}

/** Makes control and direction characters visible, so that text from a repository cannot steer a terminal or a reader. */
export function printable(text: string): string {
  return text
    .replace(/\s*[\t\r\n]\s*/g, " ")
    .replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
