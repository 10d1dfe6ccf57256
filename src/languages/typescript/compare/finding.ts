import type { Finding } from "../../../model/change.js";
import { unique } from "../../../support/collections.js";
import { rules } from "../rules/index.js";
import type { Row } from "./merging.js";
import type { Hit, Site } from "./context.js";

export function findingOf(row: Hit & Partial<Row>, lines: Pick<Finding, "oldLines" | "newLines">): Finding {
  const { rule, kind, severity, site, others = [] } = row;
  const { scope, symbol, at } = site;
  const shown = site.show();
  const info = rules.find(({ id }) => id === rule);
  const isRegraded = severity !== info?.severity;
  const nameOf = (other: Site) => (other.scope === scope ? other.symbol : `${other.symbol} in ${other.scope}`);
  const also = unique(others.map((hit) => nameOf(hit.site))).filter((name) => name !== symbol);
  const more = also.length > 3 ? ` and ${also.length - 3} more` : "";
  return {
    rule,
    kind,
    scope,
    symbol,
    id: `${scope}:${symbol}`,
    subject: [site.subject ?? [], ...site.steps].flat().join(", ") || undefined,
    message: also.length > 0 ? `${row.message} The same goes for ${also.slice(0, 3).join(", ")}${more}.` : row.message,
    before: shown.old,
    after: shown.next,
    location: at && { path: at.path, line: at.line },
    ...(isRegraded && {
      severity,
      breaks: severity === "compatible" ? [] : info?.breaks.length ? info.breaks : ["source"],
    }),
    ...(isRegraded &&
      info?.severity === "compatible" && {
        advice: "Consumers supply values of this type. Leave it as it was, and add a new type beside it.",
      }),
    ...lines,
  };
}
