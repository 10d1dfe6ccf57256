import type { RuleInfo } from "../model/change.js";

function grade({ severity, breaks }: RuleInfo): string {
  return breaks.length > 0 ? `${severity} (${breaks.join(", ")})` : severity;
}

export function explainRule(rule: RuleInfo): string {
  return `${rule.id}: ${grade(rule)}\n\nWhy: ${rule.reason}\n\nAdvice: ${rule.advice}\n`;
}

export function listRules(rules: readonly RuleInfo[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules.map((rule) => `${rule.id.padEnd(width)}  ${grade(rule)}\n`).join("");
}
