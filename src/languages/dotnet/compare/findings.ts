/** Turns matches into findings: names the symbol, and shows it before and after. */
import type { Finding } from "../../../model/change.js";
import type { Differences } from "../../../model/language.js";
import { groupBy, unique } from "../../../support/collections.js";
import { downgradeExperimental, type FindingTarget, toFinding } from "../../kit/finding.js";
import { same } from "../model/equality.js";
import type { Match } from "../rules/rule.js";
import { distinct } from "./matches.js";

export type SymbolTarget = FindingTarget & { experimental?: boolean };

export function hintFor(assembly: string): string {
  return `Put ${assembly}.dll in the same folder as the assembly that references it, or specify a project or a package instead.`;
}

export class Findings {
  private readonly findings: Finding[] = [];
  private readonly limits: { symbol: string; assembly: string }[] = [];

  /** `describe` is called only when there is something to report: rendering costs more than judging. */
  add(matches: Match[], describe: (match: Match) => SymbolTarget): void {
    for (const match of distinct(matches)) {
      const { experimental, ...target } = describe(match);
      const graded = experimental
        ? downgradeExperimental(match, (text) => `${text}, in API marked [Experimental]`)
        : match;
      const message = `${graded.message.charAt(0).toUpperCase()}${graded.message.slice(1)}.`;
      const isUnlisted = match.rule.mayBeUnlisted && same(target.oldLines, target.newLines);
      this.findings.push(toFinding({ ...graded, message }, isUnlisted ? { ...target, unlisted: true } : target));
      if (match.missing) this.limit(target, match.missing.assembly);
    }
  }

  limit({ scope, symbol }: Pick<SymbolTarget, "scope" | "symbol">, assembly: string): void {
    this.limits.push({ symbol: scope ? `${scope}.${symbol}` : symbol, assembly });
  }

  differences(): Differences {
    const unchecked = [...groupBy(this.limits, ({ assembly }) => assembly)].map(([assembly, limits]) => ({
      symbols: unique(limits.map(({ symbol }) => symbol)).sort(),
      message:
        `The assembly ${assembly} was not found, so the base types, constraints and forwarded types in it could not be compared. ` +
        hintFor(assembly),
    }));
    return { findings: this.findings, unchecked };
  }
}
