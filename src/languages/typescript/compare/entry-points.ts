import type { Finding } from "../../../model/change.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import type { Api, EntryPoint } from "../model/api.js";
import { entryPointLine, type Listing, openLine } from "../listing/listing.js";
import { entryPointRules, packageRules } from "../rules/entry-points.js";
import type { Sides } from "../rules/rule.js";
import { findingOf } from "./finding.js";
import { output } from "../model/flow.js";
import { judge, type Site } from "./context.js";

export function compareEntryPoints(old: Api, next: Api, listings: Record<"old" | "next", Listing>): Finding[] {
  const siteAt = (scope: string, shown: Sides<string>, at?: EntryPoint["at"]): Site => {
    return {
      scope,
      symbol: scope,
      refs: {},
      noun: `the entry point "${scope}"`,
      steps: [],
      flow: output,
      at,
      show: () => shown,
    };
  };
  const patterns = (api: Api) => new Set(api.entryPoints.map(({ pattern }) => pattern));
  const [oldPatterns, newPatterns] = [patterns(old), patterns(next)];
  // A whole pattern that comes, goes or loses a condition is one row.
  const groups = groupBy(pairUp(old.entryPoints, next.entryPoints, [({ subpath }) => subpath]), (pair) => {
    const { pattern, subpath } = pair.old ?? pair.new;
    const isAlone = (!pair.old || !pair.new) && oldPatterns.has(pattern) && newPatterns.has(pattern);
    return JSON.stringify([isAlone ? subpath : (pattern ?? subpath), pair.old?.conditions, pair.new?.conditions]);
  });
  const rows = [...groups.values()].flatMap((group) => {
    const [{ old: before, new: after }] = group;
    const { pattern, subpath } = before ?? after;
    const scope = group.length > 1 ? (pattern ?? subpath) : subpath;
    const show = (entry?: EntryPoint) => entry && `"${scope}": ${entry.conditions.join(", ")}`;
    const linesOf = (entries: EntryPoint[], api: Api, listing: Listing) => {
      const scopes = new Set(before && after ? [] : entries.map((entry) => entry.subpath));
      const inside =
        scopes.size > 0 ? listing.linesOf(api.views[0]).filter((line) => scopes.has(line.export?.scope ?? "")) : [];
      return unique([...entries.map(entryPointLine), ...inside.map(({ text }) => text)]);
    };
    return judge(
      entryPointRules,
      { old: before, next: after },
      siteAt(scope, { old: show(before), next: show(after) }, (after ?? before)?.at),
    ).map((hit) =>
      findingOf(hit, {
        oldLines: linesOf(
          group.flatMap((pair) => pair.old ?? []),
          old,
          listings.old,
        ),
        newLines: linesOf(
          group.flatMap((pair) => pair.new ?? []),
          next,
          listings.next,
        ),
      }),
    );
  });
  const state = ({ open }: Api) => (open ? "no exports map" : "an exports map");
  const site = { ...siteAt(".", { old: state(old), next: state(next) }, next.entryPoints[0]?.at), symbol: "exports" };
  const lines = { oldLines: old.open ? [openLine] : [], newLines: next.open ? [openLine] : [] };
  return [...rows, ...judge(packageRules, { old, next }, site).map((hit) => findingOf(hit, lines))];
}
