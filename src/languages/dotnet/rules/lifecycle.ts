import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { AnnotatedPair } from "../model/cases.js";
import { same } from "../model/equality.js";
import { isExperimental } from "../model/extensibility.js";
import { aboutAttributes, type Rule } from "./rule.js";

function obsoleteStep({ old: { obsolete: old }, new: { obsolete: next }, of }: AnnotatedPair) {
  if (same(old, next)) return undefined;
  // The compiler uses only the attribute of the member that is overridden.
  if (of && "member" in of.new && of.new.member.override) return "other";
  if (next?.error && !old?.error) return "error";
  // Consumers silence a warning by its ID, so another ID warns them anew.
  return next && !old?.error && (!old || old.diagnosticId !== next.diagnosticId) ? "warning" : "other";
}

function quoted({ new: { obsolete } }: AnnotatedPair): string {
  return obsolete?.message ? ` (${JSON.stringify(obsolete.message)})` : "";
}

export const obsoleteAdded: Rule = {
  id: "dotnet/obsolete-added",
  ...mayBreakSource,
  reason: "Consumers get a new warning, which fails builds that treat warnings as errors.",
  advice: "Name the replacement in the message. A DiagnosticId lets consumers suppress only this warning.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) =>
    obsoleteStep(pair) === "warning" &&
    (pair.old.obsolete
      ? `the obsolete warning of ${pair.place} has a different diagnostic ID`
      : `${pair.place} is now obsolete${quoted(pair)}`),
};

export const obsoleteError: Rule = {
  id: "dotnet/obsolete-error",
  ...breaksSource,
  reason: "Code that uses the declaration no longer compiles. Already compiled code still runs.",
  advice: "Keep it as a warning until the next major version.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) => obsoleteStep(pair) === "error" && `${pair.place} is now obsolete as an error${quoted(pair)}`,
};

export const obsoleteChanged: Rule = {
  id: "dotnet/obsolete-changed",
  ...compatible,
  reason: "Consumers get no new warnings or errors.",
  advice: "Check that the message still names the replacement, if there is one.",
  ...aboutAttributes,
  attributeName: "Obsolete",
  annotated: (pair) =>
    obsoleteStep(pair) === "other" &&
    (pair.new.obsolete
      ? `the [Obsolete] on ${pair.place} ${pair.old.obsolete ? "changed" : "is new, but the compiler ignores it on an override"}`
      : `${pair.place} is no longer obsolete`),
};

/** By its own attribute, or by one around it. */
function marked(pair: AnnotatedPair, side: "old" | "new"): boolean {
  return pair[side].experimental !== undefined || (pair.of !== undefined && isExperimental(pair.of[side]));
}

export const experimentalAdded: Rule = {
  id: "dotnet/experimental-added",
  ...breaksSource,
  reason: "Using experimental API is an error until the consumer suppresses its diagnostic ID.",
  advice: "Mark only new API as [Experimental]. Use [Obsolete] to deprecate stable API.",
  apiCompat: ["CP0014", "CP0015", "CP0016", "CP0023"],
  listingPart: "attributes",
  attributeName: "Experimental",
  annotated(pair) {
    const [from, to] = [pair.old.experimental, pair.new.experimental];
    if (to === undefined || from === to) return undefined;
    if (from !== undefined)
      return { message: `the experimental ID of ${pair.place} changed from ${from} to ${to}`, severity: "review" };
    return !marked(pair, "old") && `${pair.place} is now experimental (${to})`;
  },
};

export const experimentalRemoved: Rule = {
  id: "dotnet/experimental-removed",
  ...compatible,
  reason: "Consumers no longer need to opt in. From now on, changes to the declaration count as breaking.",
  advice: "Make any remaining changes to the declaration before you release it.",
  apiCompat: ["CP0014", "CP0015", "CP0016", "CP0022"],
  listingPart: "attributes",
  attributeName: "Experimental",
  annotated: (pair) =>
    pair.old.experimental !== undefined && !marked(pair, "new") && `${pair.place} is no longer experimental`,
};
