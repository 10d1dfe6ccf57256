import { pendingChanges } from "../gate/verdict.js";
import { bumpOf, isHigher } from "../gate/version.js";
import { breakKinds, type Change, severities } from "../model/change.js";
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

/** Who is affected, in words. */
export function breaksPhrase({
  breaks,
  severity,
  kind,
  message = "",
}: Pick<Change, "breaks" | "severity"> & Partial<Change>): string {
  if (severity === "compatible") return "";
  const isSure = severity === "breaking";
  const [source, binary, behavior] = breakKinds.map((each) => breaks.includes(each));
  // A message that says what no longer compiles, or that only warnings follow, is more exact than the general words.
  if (!binary && !behavior && /no longer compiles?\b|\bwarnings?\b/.test(message)) return "";
  // Only a removal breaks every use. A renamed parameter breaks named arguments, and a new member breaks implementations.
  const affected = kind === "removed" ? "Code that uses it" : "Affected code";
  const atBuild = isSure ? `${affected} no longer compiles` : "Some existing code may no longer compile";
  const atLoad = isSure ? "existing binaries fail" : "existing binaries may fail";
  return [
    source && `${atBuild}${binary ? `, and ${atLoad}` : ""}.`,
    binary && !source && (isSure ? "Callers must be recompiled." : "Callers may need to be recompiled."),
    behavior && `Existing code ${isSure ? "behaves" : "may behave"} differently.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The version line is about all changes, so it is left out where the ones that call for it are not shown. */
export function bumpPhrase({ changes, bump }: Report, emphasis = ""): string[] {
  return isHigher(bump, bumpOf(changes)) ? [] : [`calls for a ${emphasis}${bump}${emphasis} version`];
}

/** Without the name that a language gives a project's only target. */
export function targetNames({ targets }: Pick<Change, "targets">): string {
  return targets.join() === "default" ? "" : targets.join(", ");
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
