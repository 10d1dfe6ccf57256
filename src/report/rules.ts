import type { RuleInfo } from "../model/change.js";

function grade({ severity, breaks }: RuleInfo): string {
  return breaks.length > 0 ? `${severity} (${breaks.join(", ")})` : severity;
}

export interface RuleExample {
  before: string;
  after: string;
}

export function explainRule(rule: RuleInfo, example?: RuleExample): string {
  const indented = (code: string) => code.replace(/^/gm, "    ");
  const sides = example ? [`Before:\n${indented(example.before)}`, `After:\n${indented(example.after)}`] : [];
  return `${[`${rule.id}: ${grade(rule)}`, `Why: ${rule.reason}`, ...sides, `Advice: ${rule.advice}`].join("\n\n")}\n`;
}

export function listRules(rules: readonly RuleInfo[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules.map((rule) => `${rule.id.padEnd(width)}  ${grade(rule)}\n`).join("");
}
