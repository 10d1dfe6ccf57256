import type { Finding } from "../../../model/change.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import { entryPointLine, type Listing, openLine } from "../listing/listing.js";
import type { Api, EntryPoint } from "../model/api.js";
import { output } from "../model/flow.js";
import type { Sides } from "../rules/rule.js";
import { type ComparisonContext, judge } from "./context.js";
import { findingOf } from "./finding.js";

export function compareEntryPoints(oldApi: Api, newApi: Api, listings: Record<"old" | "new", Listing>): Finding[] {
  const patterns = (api: Api) => new Set(api.entryPoints.map(({ pattern }) => pattern));
  const [oldPatterns, newPatterns] = [patterns(oldApi), patterns(newApi)];
  // A whole pattern that comes, goes or loses a condition is one finding.
  const groups = groupBy(pairUp(oldApi.entryPoints, newApi.entryPoints, [({ subpath }) => subpath]), (pair) => {
    const { pattern, subpath } = pair.old ?? pair.new;
    const isAlone = (!pair.old || !pair.new) && oldPatterns.has(pattern) && newPatterns.has(pattern);
    return JSON.stringify([isAlone ? subpath : (pattern ?? subpath), pair.old?.conditions, pair.new?.conditions]);
  });
  const findings = [...groups.values()].flatMap((group) => {
    const [{ old: oldEntry, new: newEntry }] = group;
    const { pattern, subpath } = oldEntry ?? newEntry;
    const scope = group.length > 1 ? (pattern ?? subpath) : subpath;
    const show = (entry?: EntryPoint) => entry && `"${scope}": ${entry.conditions.join(", ")}`;
    const linesOf = (side: "old" | "new", api: Api, listing: Listing) => {
      const entries = group.flatMap((pair) => pair[side] ?? []);
      const scopes = new Set(oldEntry && newEntry ? [] : entries.map((entry) => entry.subpath));
      const inside =
        scopes.size > 0 ? listing.linesOf(api.views[0]).filter((line) => scopes.has(line.export?.scope ?? "")) : [];
      return unique([...entries.map(entryPointLine), ...inside.map(({ text }) => text)]);
    };
    const context = contextAt(scope, { old: show(oldEntry), new: show(newEntry) }, (newEntry ?? oldEntry)?.at);
    return judge("entryPoint", { old: oldEntry, new: newEntry }, context).map((draft) =>
      findingOf(draft, {
        oldLines: linesOf("old", oldApi, listings.old),
        newLines: linesOf("new", newApi, listings.new),
      }),
    );
  });
  const state = ({ open }: Api) => (open ? "no exports map" : "an exports map");
  const context = {
    ...contextAt(".", { old: state(oldApi), new: state(newApi) }, newApi.entryPoints[0]?.at),
    symbol: "exports",
  };
  const lines = { oldLines: oldApi.open ? [openLine] : [], newLines: newApi.open ? [openLine] : [] };
  return [
    ...findings,
    ...judge("package", { old: oldApi, new: newApi }, context).map((draft) => findingOf(draft, lines)),
  ];
}

function contextAt(scope: string, shown: Sides<string>, at: EntryPoint["at"]): ComparisonContext {
  const noun = `the entry point "${scope}"`;
  return { scope, symbol: scope, refs: {}, noun, steps: [], flow: output, at, show: () => shown };
}
