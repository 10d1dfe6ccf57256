import type { AnnotatedPair } from "../model/cases.js";
import { same } from "../model/equality.js";
import { isExperimental } from "../model/extensibility.js";
import { when, type Rule } from "./rule.js";

function obsoleteStep({ old: { obsolete: old }, next: { obsolete: next }, of }: AnnotatedPair) {
  if (same(old, next)) return undefined;
  // The compiler heeds only the attribute of the member that is overridden.
  if (of && "member" in of.next && of.next.member.override) return "other";
  if (next?.error && !old?.error) return "error";
  // Consumers silence a warning by its ID, so another ID warns them anew.
  return next && !old?.error && (!old || old.diagnosticId !== next.diagnosticId) ? "warning" : "other";
}

function quoted({ next: { obsolete } }: AnnotatedPair): string {
  return obsolete?.message ? ` (${JSON.stringify(obsolete.message)})` : "";
}

export const obsoleteAdded: Rule = {
  id: "dotnet/obsolete-added",
  severity: "review",
  breaks: ["source"],
  reason: "Consumers get a new warning, which fails builds that treat warnings as errors.",
  advice: "Name the replacement in the message. A DiagnosticId lets consumers silence this warning alone.",
  annotated: (pair) =>
    when(
      obsoleteStep(pair) === "warning",
      pair.old.obsolete
        ? `the obsolete warning of ${pair.place} has another ID`
        : `${pair.place} is now obsolete${quoted(pair)}`,
    ),
};

export const obsoleteError: Rule = {
  id: "dotnet/obsolete-error",
  severity: "breaking",
  breaks: ["source"],
  reason: "Code that uses the declaration no longer compiles. Built code still runs.",
  advice: "Leave it a warning until the next major version.",
  annotated: (pair) => when(obsoleteStep(pair) === "error", `${pair.place} is now obsolete as an error${quoted(pair)}`),
};

export const obsoleteChanged: Rule = {
  id: "dotnet/obsolete-changed",
  severity: "compatible",
  breaks: [],
  reason: "Consumers get no warning or error that they did not get before.",
  advice: "Nothing needs doing.",
  annotated: (pair) =>
    when(
      obsoleteStep(pair) === "other",
      pair.next.obsolete
        ? `the [Obsolete] on ${pair.place} ${pair.old.obsolete ? "changed" : "is new, but calls do not heed that of an override"}`
        : `${pair.place} is no longer obsolete`,
    ),
};

/** By its own attribute, or by one around it. */
function marked(pair: AnnotatedPair, side: "old" | "next"): boolean {
  return pair[side].experimental !== undefined || (pair.of !== undefined && isExperimental(pair.of[side]));
}

export const experimentalAdded: Rule = {
  id: "dotnet/experimental-added",
  severity: "breaking",
  breaks: ["source"],
  reason: "Using experimental API is an error until the consumer silences its diagnostic ID.",
  advice: "Mark only new API [Experimental]. Use [Obsolete] to withdraw what was stable.",
  annotated(pair) {
    const [from, to] = [pair.old.experimental, pair.next.experimental];
    if (to === undefined || from === to) return undefined;
    if (from !== undefined)
      return { message: `the experimental ID of ${pair.place} changed from ${from} to ${to}`, severity: "review" };
    return when(!marked(pair, "old"), `${pair.place} is now experimental (${to})`);
  },
};

export const experimentalRemoved: Rule = {
  id: "dotnet/experimental-removed",
  severity: "compatible",
  breaks: [],
  reason: "Consumers need no longer opt in. From now on, changes to the declaration count as breaking.",
  advice: "Make any last changes to it before this is released.",
  annotated: (pair) =>
    when(pair.old.experimental !== undefined && !marked(pair, "next"), `${pair.place} is no longer experimental`),
};
