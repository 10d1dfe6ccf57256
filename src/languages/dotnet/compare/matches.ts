/** Joins the matches of rules. */
import type { BreakKind } from "../../../model/change.js";
import { groupBy, unique } from "../../../support/collections.js";
import { breaksWhere, mostSevereMatch } from "../../kit/rule.js";
import type { Match } from "../rules/rule.js";
import type { Both, MemberIn } from "../model/cases.js";

/** A member that was added, removed or changed, and what the rules make of that. */
export interface MemberChange extends Partial<Both<MemberIn>> {
  matches: Match[];
  /** Other members whose changes the matches cover. */
  covers?: MemberChange[];
}

export function about(subject: string | undefined, matches: Match[]): Match[] {
  return matches.map((match) => ({ subject, ...match }));
}

/** One match under the rule of `lead`, with the highest severity and the kinds of break of the matches that have it. */
export function joined(lead: Match, others: readonly Match[]): Match {
  const { severity } = mostSevereMatch([lead, ...others]) ?? lead;
  const told = [lead, ...others.filter((other) => other.severity === severity)];
  const breaks = (kind: BreakKind) => told.some((each) => each.breaks.includes(kind));
  return {
    ...lead,
    severity,
    message: unique(told.map(({ message }) => message)).join("; "),
    breaks: breaksWhere({ source: breaks("source"), binary: breaks("binary"), behavior: breaks("behavior") }),
    missing: told.find(({ missing }) => missing)?.missing,
  };
}

/** A symbol has one finding for each rule and subject. */
export function distinct(matches: Match[]): Match[] {
  if (matches.length < 2) return matches;
  const groups = groupBy(matches, ({ rule, subject }) => `${rule.id} ${subject}`);
  return [...groups.values()].map(([first, ...others]) => joined(first, others));
}
