import type { Finding, Location } from "../../../model/change.js";
import { type Both, groupBy, unique } from "../../../support/collections.js";
import { andMore } from "../../../support/text.js";
import { type DraftFinding, toFinding } from "../../kit/finding.js";
import type { RuleMatch } from "../../kit/rule.js";
import { type Entry, lineOf } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import { ruleSet } from "../rules/index.js";
import type { Cases, Rule } from "../rules/rule.js";

/** What a finding is about, and its entries in the two listings: its own first, and none where it is absent. */
export interface FindingTarget extends Both<Entry[]> {
  /** The package's path within the module. */
  path: string;
  symbol: string;
  subject?: string;
  location?: Location;
  /** For a type paired with one of another name: the declaration whose lines show that. */
  cause?: FindingTarget;
}

export interface Draft extends DraftFinding<FindingTarget, RuleMatch<Rule>> {
  /** Names the declaration that the finding is about, where embedding can repeat it on other types. */
  origin?: string;
  promoted?: true;
  /** Callers can get a value of the type only by type inference. */
  unobtainable?: true;
}

export function applyRules<Name extends keyof Cases>(name: Name, subject: Cases[Name], target: FindingTarget): Draft[] {
  return ruleSet.all(name, subject).map((match) => ({ ...match, target }));
}

/** Merges the findings on promoted members into the finding on the member that they come from. */
export function mergeDerivedFindings(all: Draft[]): Draft[] {
  const keyOf = ({ rule, origin }: Draft) => `${rule.id} ${origin}`;
  const isSource = ({ origin, promoted, unobtainable }: Draft) => origin !== undefined && !promoted && !unobtainable;
  const sources = new Set(all.filter(isSource).map(keyOf));
  const isDerived = (found: Draft) => found.promoted && sources.has(keyOf(found));
  const derived = groupBy(all.filter(isDerived), keyOf);
  return all
    .filter((found) => !isDerived(found))
    .map((found) => (isSource(found) ? withAffectedTypes(found, derived.get(keyOf(found)) ?? []) : found));
}

function withAffectedTypes(source: Draft, derived: Draft[]): Draft {
  if (derived.length === 0 || source.severity === "compatible") return source;
  const entries = (side: "old" | "new") => [source, ...derived].flatMap(({ target }) => target[side]);
  const symbols = derived.map(({ target }) => target.symbol);
  return {
    ...source,
    message: `${source.message} Through embedding, this also affects ${andMore(symbols)}.`,
    target: { ...source.target, old: entries("old"), new: entries("new") },
  };
}

export function render(found: Draft, modules: Both<Module>): Finding {
  const { target } = found;
  const [oldEntry, newEntry] = [target.old[0], target.new[0]];
  const qualifier = oldEntry?.text("name") === newEntry?.text("name") ? "path" : "name";
  const importPath = (oldEntry ? modules.old : modules.new).importPath(target.path);
  const isPackage = target.symbol === "";
  return toFinding(found, {
    kind: !oldEntry ? "added" : !newEntry ? "removed" : "changed",
    scope: isPackage ? importPath : modules.new.importPath(target.path),
    symbol: isPackage ? importPath : target.symbol,
    id: isPackage ? importPath : `${importPath}.${target.symbol}`,
    subject: target.subject,
    before: oldEntry?.text(qualifier),
    after: newEntry?.text(qualifier),
    location: target.location,
    oldLines: linesOf(modules.old, target, "old"),
    newLines: linesOf(modules.new, target, "new"),
  });
}

function linesOf(module: Module, target: FindingTarget, side: "old" | "new"): string[] {
  const own = target[side].map((entry) => lineOf(module, entry));
  return target.cause ? unique([...own, ...linesOf(module, target.cause, side)]) : own;
}
