import { type Change, severities } from "../model/change.js";
import { compareText } from "../support/text.js";

export function mostSevereFirst(left: Change, right: Change): number {
  return (
    severities.indexOf(left.severity) - severities.indexOf(right.severity) ||
    compareText(left.project, right.project) ||
    compareText(left.scope, right.scope) ||
    compareText(left.symbol, right.symbol) ||
    compareText(left.id, right.id) ||
    compareText(left.rule, right.rule) ||
    compareText(left.fingerprint, right.fingerprint)
  );
}
