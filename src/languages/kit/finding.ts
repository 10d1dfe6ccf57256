import type { Finding, Severity } from "../../model/change.js";
import type { RuleMatch } from "./rule.js";

/** The symbol that a finding is about, and how the two listings show it. */
export type FindingTarget = Omit<Finding, "rule" | "message" | "severity" | "breaks" | "advice">;

/** A rule's match before it is merged with others and rendered. `Target` is the language's own handle on the symbol. */
export type DraftFinding<Target, Match = RuleMatch> = Match & { target: Target };

/** A finding states a grade or advice only where it differs from its rule's. */
export function toFinding(
  { rule, message, subject, severity, breaks, advice }: RuleMatch,
  target: FindingTarget,
): Finding {
  return {
    ...target,
    rule: rule.id,
    subject: subject ?? target.subject,
    message,
    severity: severity === rule.severity ? undefined : severity,
    breaks: breaks.join() === rule.breaks.join() ? undefined : breaks,
    advice,
  };
}

/** API that is marked as experimental promises nothing, so no change to it is more than `compatible`. */
export function downgradeExperimental<Match extends { severity: Severity; message: string }>(
  match: Match,
  explain: (message: string) => string,
): Match {
  return match.severity === "compatible"
    ? match
    : { ...match, severity: "compatible", message: explain(match.message) };
}
