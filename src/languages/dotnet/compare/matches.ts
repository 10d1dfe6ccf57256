/** Asks the rules, and joins their answers. */
import { severities, type BreakKind, type Severity } from "../../../model/change.js";
import { groupBy, memoize, unique } from "../../../support/collections.js";
import { rules } from "../rules/index.js";
import { breaking, type Answer, type Cases, type Rule, type Verdict } from "../rules/rule.js";

export interface Judgement extends Verdict {
  rule: Rule;
  severity: Severity;
  breaks: BreakKind[];
}

type Checks = { [Name in keyof Cases]?: (subject: Cases[Name]) => Answer };

const none: Judgement[] = [];
const rulesFor = memoize((name: keyof Cases) => rules.filter((rule) => rule[name]));

function answer<Name extends keyof Cases>(rule: Rule, name: Name, subject: Cases[Name]): Judgement[] {
  const checks: Checks = rule;
  const verdicts = checks[name]?.(subject);
  if (!verdicts) return none;
  return (Array.isArray(verdicts) ? verdicts : [verdicts]).map((verdict) => ({
    ...verdict,
    rule,
    severity: verdict.severity ?? rule.severity,
    breaks: verdict.breaks ?? rule.breaks,
  }));
}

export function askAll<Name extends keyof Cases>(name: Name, subject: Cases[Name]): Judgement[] {
  const judgements = [];
  for (const rule of rulesFor(name)) judgements.push(...answer(rule, name, subject));
  return judgements;
}

export function askFirst<Name extends keyof Cases>(name: Name, subject: Cases[Name]): Judgement[] {
  for (const rule of rulesFor(name)) {
    const judgements = answer(rule, name, subject);
    if (judgements.length > 0) return judgements;
  }
  return [];
}

export function about(subject: string | undefined, judgements: Judgement[]): Judgement[] {
  return judgements.map((judgement) => ({ subject, ...judgement }));
}

export function gravest(judgements: readonly Judgement[]): Judgement | undefined {
  const rank = ({ severity }: Judgement) => severities.indexOf(severity);
  return judgements.toSorted((left, right) => rank(left) - rank(right))[0];
}

/** One judgement under the rule of `lead`, as grave as the gravest and breaking all that those as grave break. */
export function joined(lead: Judgement, others: readonly Judgement[]): Judgement {
  const { severity } = gravest([lead, ...others]) ?? lead;
  const told = [lead, ...others.filter((other) => other.severity === severity)];
  const breaks = (kind: BreakKind) => told.some((each) => each.breaks.includes(kind));
  return {
    ...lead,
    severity,
    message: unique(told.map(({ message }) => message)).join("; "),
    breaks: breaking({ source: breaks("source"), binary: breaks("binary"), behavior: breaks("behavior") }),
    missing: told.find(({ missing }) => missing)?.missing,
  };
}

/** A symbol has one finding for each rule and subject. */
export function distinct(judgements: Judgement[]): Judgement[] {
  if (judgements.length < 2) return judgements;
  const groups = groupBy(judgements, ({ rule, subject }) => `${rule.id} ${subject}`);
  return [...groups.values()].map(([first, ...others]) => joined(first, others));
}
