import type { BreakKind, Finding } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import { andMore } from "../../../support/text.js";
import { toFinding } from "../../kit/finding.js";
import type { Sides } from "../rules/rule.js";
import type { ComparisonContext, Draft } from "./context.js";

export function findingOf(draft: Draft, lines: Pick<Finding, "oldLines" | "newLines">, others: Draft[] = []): Finding {
  const { rule, severity, target } = draft;
  const { scope, symbol, at, steps } = target;
  const shown = target.show();
  const nameOf = (other: ComparisonContext) =>
    other.scope === scope || other.scope === other.symbol ? other.symbol : `${other.symbol} in ${other.scope}`;
  const places = groupBy(others, (other) => nameOf(other.target));
  places.delete(symbol);
  const also = [...places.keys()];
  const alsoAffects = [...places.values()].map(([other]) => ({
    scope: other.target.scope,
    symbol: other.target.symbol,
  }));
  const who = severity !== "compatible" && draft.who;
  const message = [draft.message, who, also.length > 0 && `This also applies to ${andMore(also)}.`]
    .filter(Boolean)
    .join(" ");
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
      alsoAffects: also.length > 0 ? alsoAffects : undefined,
      before: shown.old,
      after: shown.new,
      shown: differenceIn(target, shown),
      unlisted: lines.oldLines.length + lines.newLines.length === 0 ? true : undefined,
      location: at && { path: at.path, line: at.line },
      ...lines,
    },
  );
}

/** A declaration that is longer than this hides the few members that its union gained or lost. */
const longestShown = 160;

function differenceIn({ difference }: ComparisonContext, whole: Sides<string>): Finding["shown"] {
  const isLong = Math.max(whole.old?.length ?? 0, whole.new?.length ?? 0) > longestShown;
  const isHidden = whole.old === whole.new || (isLong && difference?.isOfLongUnion);
  return difference && isHidden ? { before: difference.old, after: difference.new } : undefined;
}
