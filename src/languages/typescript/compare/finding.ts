import type { BreakKind, Finding } from "../../../model/change.js";
import { unique } from "../../../support/collections.js";
import { andMore } from "../../../support/text.js";
import { toFinding } from "../../kit/finding.js";
import type { ComparisonContext, Draft } from "./context.js";

export function findingOf(draft: Draft, lines: Pick<Finding, "oldLines" | "newLines">, others: Draft[] = []): Finding {
  const { rule, severity, target } = draft;
  const { scope, symbol, at, steps } = target;
  const shown = target.show();
  const nameOf = (other: ComparisonContext) =>
    other.scope === scope ? other.symbol : `${other.symbol} in ${other.scope}`;
  const also = unique(others.map((other) => nameOf(other.target))).filter((name) => name !== symbol);
  const message = also.length > 0 ? `${draft.message} The same goes for ${andMore(also)}.` : draft.message;
  const breaks: BreakKind[] = severity === "compatible" ? [] : rule.breaks.length > 0 ? rule.breaks : ["source"];
  const advice = severity === "compatible" ? undefined : rule.adviceIfHarmful;
  return toFinding(
    { ...draft, message, breaks, advice },
    {
      kind: (steps.length === 0 && rule.kind) || "changed",
      scope,
      symbol,
      id: `${scope}:${symbol}`,
      subject: [target.subject ?? [], ...steps].flat().join(", ") || undefined,
      before: shown.old,
      after: shown.new,
      location: at && { path: at.path, line: at.line },
      ...lines,
    },
  );
}
