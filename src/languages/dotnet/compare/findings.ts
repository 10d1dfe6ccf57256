/** Turns judgements into findings: names the symbol, and shows it before and after. */
import type { ChangeKind, Finding } from "../../../model/change.js";
import type { Differences } from "../../../model/language.js";
import { groupBy, unique } from "../../../support/collections.js";
import { distinct, type Judgement } from "./matches.js";

/** What findings on one symbol share. */
export type Site = Pick<
  Finding,
  "scope" | "symbol" | "id" | "before" | "after" | "location" | "oldLines" | "newLines"
> & {
  kind: ChangeKind;
  experimental?: boolean;
};

export function mendFor(assembly: string): string {
  return `Put ${assembly}.dll beside the assembly that refers to it, or use projects or packages.`;
}

export class Findings {
  private readonly findings: Finding[] = [];
  private readonly limits: { symbol: string; assembly: string }[] = [];

  /** `describe` is called only when there is something to report: rendering costs more than judging. */
  add(judgements: Judgement[], describe: (judgement: Judgement) => Site): void {
    for (const judgement of distinct(judgements)) {
      const { experimental, ...site } = describe(judgement);
      const { rule, subject, breaks, missing } = judgement;
      const softened = experimental && judgement.severity !== "compatible";
      const severity = softened ? "compatible" : judgement.severity;
      const clause = softened ? `${judgement.message}, in API marked [Experimental]` : judgement.message;
      this.findings.push({
        ...site,
        rule: rule.id,
        subject,
        message: `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`,
        severity: severity === rule.severity ? undefined : severity,
        breaks: breaks.join() === rule.breaks.join() ? undefined : breaks,
      });
      if (missing) this.limit(site, missing.assembly);
    }
  }

  limit({ scope, symbol }: Pick<Site, "scope" | "symbol">, assembly: string): void {
    this.limits.push({ symbol: scope ? `${scope}.${symbol}` : symbol, assembly });
  }

  differences(): Differences {
    const unchecked = [...groupBy(this.limits, ({ assembly }) => assembly)].map(([assembly, limits]) => ({
      symbols: unique(limits.map(({ symbol }) => symbol)).sort(),
      message:
        `The assembly ${assembly} was not found, so the base types, constraints and forwarded types in it could not be compared. ` +
        mendFor(assembly),
    }));
    return { findings: this.findings, unchecked };
  }
}
