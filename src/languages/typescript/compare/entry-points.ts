import type { Finding } from "../../../model/change.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import { entryPointLine, openLine } from "../listing/listing.js";
import { ViewLines } from "../listing/view-lines.js";
import type { Api, EntryPoint } from "../model/api.js";
import { output } from "../model/flow.js";
import type { Sides } from "../rules/rule.js";
import { type ComparisonContext, judge } from "./context.js";
import { findingOf } from "./finding.js";

export function compareEntryPoints(oldApi: Api, newApi: Api): Finding[] {
  const patterns = (api: Api) => new Set(api.entryPoints.map(({ pattern }) => pattern));
  const [oldPatterns, newPatterns] = [patterns(oldApi), patterns(newApi)];
  const linesIn = ({ views }: Api, scope: string) => {
    const lines = ViewLines.of(views[0]);
    return lines.ofExports(lines.exports.inScope(scope));
  };
  // A whole pattern that comes, goes or loses a condition is one finding.
  const groups = groupBy(pairUp(oldApi.entryPoints, newApi.entryPoints, [({ subpath }) => subpath]), (pair) => {
    const { pattern, subpath } = pair.old ?? pair.new;
    const isAlone = (!pair.old || !pair.new) && oldPatterns.has(pattern) && newPatterns.has(pattern);
    return JSON.stringify([isAlone ? subpath : (pattern ?? subpath), pair.old?.conditions, pair.new?.conditions]);
  });
  const found = [...groups.values()].flatMap((group) => {
    const [{ old: oldEntry, new: newEntry }] = group;
    const { pattern, subpath } = oldEntry ?? newEntry;
    const scope = group.length > 1 ? (pattern ?? subpath) : subpath;
    const show = (entry?: EntryPoint) => entry && `"${scope}": ${entry.conditions.join(", ")}`;
    const linesOf = (side: "old" | "new") => {
      const entries = group.flatMap((pair) => pair[side] ?? []);
      const inside =
        oldEntry && newEntry
          ? []
          : entries.flatMap((entry) => linesIn(side === "old" ? oldApi : newApi, entry.subpath));
      return unique([...entries.map(entryPointLine), ...inside.map(({ text }) => text)]);
    };
    const context = contextAt(scope, { old: show(oldEntry), new: show(newEntry) }, (newEntry ?? oldEntry)?.at);
    const edit =
      oldEntry && newEntry
        ? `${oldEntry.conditions.join()} ${newEntry.conditions.join()}`
        : pattern
          ? fileOf(scope)
          : scope;
    return judge("entryPoint", { old: oldEntry, new: newEntry }, context).map((draft) => ({
      draft,
      edit: `${draft.rule.id} ${edit}`,
      oldLines: linesOf("old"),
      newLines: linesOf("new"),
    }));
  });
  // Adding or dropping a module format is one edit for all entry points, as is adding or removing a file.
  const findings = [...groupBy(found, ({ edit }) => edit).values()].map((group) =>
    findingOf(
      group[0].draft,
      { oldLines: group.flatMap((it) => it.oldLines), newLines: group.flatMap((it) => it.newLines) },
      group.slice(1).map(({ draft }) => draft),
    ),
  );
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

/** Patterns may export one file under several subpaths. */
function fileOf(subpath: string): string {
  return subpath.replace(/\.[cm]?js$/, "").replace(/\/index$/, "");
}

function contextAt(scope: string, shown: Sides<string>, at: EntryPoint["at"]): ComparisonContext {
  const noun = `the entry point "${scope}"`;
  return { scope, symbol: scope, refs: {}, noun, steps: [], flow: output, at, show: () => shown };
}
