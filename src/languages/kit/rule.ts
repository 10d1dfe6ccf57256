import { breakKinds, type BreakKind, mostSevere, type RuleInfo, type Severity } from "../../model/change.js";
import { memoize } from "../../support/collections.js";

/** What a rule says about one subject that it applies to. */
export interface RuleResult {
  message: string;
  /** Distinguishes results of one rule on one symbol, such as a parameter's name. */
  subject?: string;
  /** These three replace the rule's own values. */
  severity?: Severity;
  breaks?: BreakKind[];
  advice?: string;
}

/** A string is a result that has only a message. */
export type RuleAnswer<Result extends RuleResult = RuleResult> = Result | Result[] | string | false | undefined;

/** `Cases` maps the name of each check that a language runs to the subject of that check. */
export type RuleChecks<Cases, Result extends RuleResult = RuleResult> = {
  [Name in keyof Cases]?: (subject: Cases[Name]) => RuleAnswer<Result>;
};

/** A rule's words, its default grade, the data that only its language needs, and one or more checks. */
export type Rule<Cases, Data = unknown, Result extends RuleResult = RuleResult> = RuleInfo &
  Data &
  RuleChecks<Cases, Result>;

/** A result with its rule and its final grade. */
export type RuleMatch<Matched extends RuleInfo = RuleInfo, Result extends RuleResult = RuleResult> = RuleResult &
  Partial<Result> & { rule: Matched; severity: Severity; breaks: BreakKind[] };

/** The usual grades, for spreading into a rule. */
export const breaksSource: Pick<RuleInfo, "severity" | "breaks"> = { severity: "breaking", breaks: ["source"] };
export const mayBreakSource: Pick<RuleInfo, "severity" | "breaks"> = { severity: "review", breaks: ["source"] };
export const compatible: Pick<RuleInfo, "severity" | "breaks"> = { severity: "compatible", breaks: [] };

/** Runs a language's rules in the order of their registration. */
export class RuleSet<Cases, Data = unknown, Result extends RuleResult = RuleResult> {
  readonly #rulesWith = memoize((name: keyof Cases) => this.rules.filter((rule) => rule[name]));

  constructor(readonly rules: readonly Rule<Cases, Data, Result>[]) {}

  all<Name extends keyof Cases>(name: Name, subject: Cases[Name]): RuleMatch<Rule<Cases, Data, Result>, Result>[] {
    const matches = [];
    for (const rule of this.#rulesWith(name)) matches.push(...this.#run(rule, name, subject));
    return matches;
  }

  /** The matches of the first rule that has any. */
  first<Name extends keyof Cases>(name: Name, subject: Cases[Name]): RuleMatch<Rule<Cases, Data, Result>, Result>[] {
    for (const rule of this.#rulesWith(name)) {
      const matches = this.#run(rule, name, subject);
      if (matches.length > 0) return matches;
    }
    return [];
  }

  #run<Name extends keyof Cases>(rule: Rule<Cases, Data, Result>, name: Name, subject: Cases[Name]) {
    const checks: RuleChecks<Cases, Result> = rule;
    const answer = checks[name]?.(subject);
    if (!answer) return [];
    const results = (typeof answer === "string" ? [{ message: answer }] : [answer].flat()) as Result[];
    return results.map((result) => ({
      ...result,
      rule,
      severity: result.severity ?? rule.severity,
      breaks: result.breaks ?? rule.breaks,
    }));
  }
}

/** The first of the most severe matches. */
export function mostSevereMatch<Match extends { severity: Severity }>(matches: readonly Match[]): Match | undefined {
  const severity = mostSevere(matches.map((match) => match.severity));
  return matches.find((match) => match.severity === severity);
}

/** The kinds of break whose conditions hold. */
export function breaksWhere(conditions: Partial<Record<BreakKind, unknown>>): BreakKind[] {
  return breakKinds.filter((kind) => conditions[kind]);
}
