import type { Finding, Location, RuleInfo } from "../../../model/change.js";
import { groupBy, unique } from "../../../support/collections.js";
import { type Entry, lineOf } from "../listing/listing.js";
import type { Module } from "../model/module.js";
import type { Rule } from "../rules/rule.js";

/** What a finding is about, and where the two listings show it. */
export interface Place {
  /** The package's path within the module. */
  path: string;
  symbol: string;
  subject?: string;
  location?: Location;
  /** Each side's own entry comes first. A side has none where the symbol is absent. */
  old: Entry[];
  new: Entry[];
  /** For a type paired with one of another name: the place whose lines show that. */
  cause?: Place;
}

export interface Found {
  rule: RuleInfo;
  message: string;
  place: Place;
  /** Names the declaration that the finding is about, where embedding can repeat it on other types. */
  origin?: string;
  promoted?: true;
  /** Callers cannot get hold of the type in ordinary code. */
  outOfReach?: boolean;
}

export function applyRules<Case>(rules: readonly Rule<Case>[], found: Case, place: Place): Found[] {
  return rules.flatMap((rule) => {
    const message = rule.check(found);
    return message ? [{ rule, message, place }] : [];
  });
}

/** A finding on an embedded type's member speaks for those that repeat it on the types that embed it. */
export function withoutEchoes(all: Found[]): Found[] {
  const keyOf = ({ rule, origin }: Found) => `${rule.id} ${origin}`;
  const isSource = ({ origin, promoted, outOfReach }: Found) => origin !== undefined && !promoted && !outOfReach;
  const sources = new Set(all.filter(isSource).map(keyOf));
  const isEcho = (found: Found) => found.promoted && sources.has(keyOf(found));
  const echoes = groupBy(all.filter(isEcho), keyOf);
  return all
    .filter((found) => !isEcho(found))
    .map((found) => (isSource(found) ? speakingFor(found, echoes.get(keyOf(found)) ?? []) : found));
}

const mostEchoesNamed = 3;

function speakingFor(source: Found, echoes: Found[]): Found {
  if (echoes.length === 0 || source.rule.severity === "compatible") return source;
  const { place } = source;
  const named = echoes.slice(0, mostEchoesNamed).map((echo) => echo.place.symbol);
  const rest = echoes.length > named.length ? ` and ${echoes.length - named.length} more` : "";
  const entries = (side: "old" | "new") => [...place[side], ...echoes.flatMap((echo) => echo.place[side])];
  return {
    ...source,
    message: `${source.message} Through embedding, this also affects ${named.join(", ")}${rest}.`,
    place: { ...place, old: entries("old"), new: entries("new") },
  };
}

export function toFinding({ rule, message, place, outOfReach }: Found, old: Module, next: Module): Finding {
  const [oldEntry, newEntry] = [place.old[0], place.new[0]];
  const qualifier = oldEntry?.text("name") === newEntry?.text("name") ? "path" : "name";
  const importPath = (oldEntry ? old : next).importPath(place.path);
  const isPackage = place.symbol === "";
  const finding: Finding = {
    rule: rule.id,
    kind: !oldEntry ? "added" : !newEntry ? "removed" : "changed",
    scope: isPackage ? importPath : next.importPath(place.path),
    symbol: isPackage ? importPath : place.symbol,
    id: isPackage ? importPath : `${importPath}.${place.symbol}`,
    subject: place.subject,
    message,
    before: oldEntry?.text(qualifier),
    after: newEntry?.text(qualifier),
    location: place.location,
    oldLines: linesOf(old, place, "old"),
    newLines: linesOf(next, place, "new"),
  };
  if (!outOfReach || rule.severity !== "breaking") return finding;
  return { ...finding, severity: "review", message: `${message} Callers can reach this type only by type inference.` };
}

function linesOf(module: Module, place: Place, side: "old" | "new"): string[] {
  const own = place[side].map((entry) => lineOf(module, entry));
  return place.cause ? unique([...own, ...linesOf(module, place.cause, side)]) : own;
}
