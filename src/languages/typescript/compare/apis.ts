import type { Finding } from "../../../model/change.js";
import type { Differences } from "../../../model/language.js";
import type { Unchecked } from "../../../model/snapshot.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import type { Api, View } from "../model/api.js";
import { Listing } from "../listing/listing.js";
import { compareEntryPoints } from "./entry-points.js";
import { Evidence, type Shown } from "./evidence.js";
import { findingOf } from "./finding.js";
import { mergeHits } from "./merging.js";
import { compareViews } from "./views.js";

export function compareApis(old: Api, next: Api): Differences {
  const unchecked = uncheckedIn(old, next);
  if (JSON.stringify(old, withoutPlaces) === JSON.stringify(next, withoutPlaces)) return { findings: [], unchecked };
  const listings = { old: new Listing(old), next: new Listing(next) };
  const shared = new Set(
    pairUp(old.entryPoints, next.entryPoints, [({ subpath }) => subpath]).flatMap((it) =>
      it.old && it.new ? it.old.subpath : [],
    ),
  );
  const isOneSided = (scope: string) => scope.startsWith(".") && !shared.has(scope);

  const viewOf = ({ views }: Api, condition: string) =>
    views.find(({ conditions }) => conditions.includes(condition)) ?? views[0];
  const isServed = (condition: string) =>
    condition !== "require" ||
    [old, next].every((api) => api.entryPoints.some((it) => it.conditions.includes(condition)));
  const conditions = unique([...old.views, ...next.views].flatMap((view) => view.conditions)).filter(isServed);
  const groups = groupBy(
    conditions,
    (it) => `${old.views.indexOf(viewOf(old, it))} ${next.views.indexOf(viewOf(next, it))}`,
  );
  const found = [...groups.values()].flatMap((group) => {
    const shown = {
      old: { listing: listings.old, view: viewOf(old, group[0]) },
      next: { listing: listings.next, view: viewOf(next, group[0]) },
    };
    return findingsIn(shown, isOneSided).map((finding) => ({ finding, conditions: group }));
  });
  const findings = [
    ...groupBy(found, ({ finding }) => `${finding.rule} ${finding.id} ${finding.subject}`).values(),
  ].map((group) => {
    const { finding } = group.find((it) => it.finding.severity === undefined) ?? group[0];
    const under = unique(group.flatMap((it) => it.conditions));
    return {
      ...finding,
      message:
        under.length < conditions.length
          ? `${finding.message} This is under the ${under.join(" and ")} condition.`
          : finding.message,
      oldLines: unique(group.flatMap((it) => it.finding.oldLines)),
      newLines: unique(group.flatMap((it) => it.finding.newLines)),
    };
  });
  return { findings: [...compareEntryPoints(old, next, listings), ...findings], unchecked };
}

function withoutPlaces(key: string, value: unknown): unknown {
  return key === "at" ? undefined : value;
}

function findingsIn(shown: Record<"old" | "next", Shown>, isOneSided: (scope: string) => boolean): Finding[] {
  const walk = compareViews(shown.old.view, shown.next.view, isOneSided);
  if (walk.hits.length === 0) return [];
  const evidence = new Evidence(walk.table, shown);
  return mergeHits(walk.hits).map((row) =>
    findingOf(row, evidence.linesFor([row, ...row.others].map(({ site }) => site))),
  );
}

export function uncheckedIn(...apis: Api[]): Unchecked[] {
  const entries = apis.flatMap(({ views }) => views.flatMap((view: View) => Object.entries(view.unresolved)));
  if (entries.length === 0) return [];
  const causes = unique(
    entries.flatMap(([, names]) => names.map((name) => /import\(("[^"]+")\)/.exec(name)?.[1] ?? name)),
  ).sort();
  const listed = causes.slice(0, 5).join(", ") + (causes.length > 5 ? ` and ${causes.length - 5} more` : "");
  const trouble = unique(apis.flatMap((api) => api.trouble ?? []));
  const mend =
    'Install the dependencies first, declare what is missing in package.json, or give a "build" command that generates it.';
  return [
    {
      symbols: unique(entries.map(([symbol]) => symbol)).sort(),
      message: [`Could not resolve ${listed}.`, ...trouble, mend].join(" "),
    },
  ];
}
