import type { Differences } from "../../../model/language.js";
import type { Unchecked } from "../../../model/snapshot.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import { andMore } from "../../../support/text.js";
import { Listing } from "../listing/listing.js";
import type { Api, View } from "../model/api.js";
import { isSameData, isSameView } from "../model/identity.js";
import { type ConditionalFinding, mergeConditions } from "./conditions.js";
import { compareEntryPoints } from "./entry-points.js";
import { Evidence, type Shown } from "./evidence.js";
import { findingOf } from "./finding.js";
import { mergeDrafts } from "./merging.js";
import { compareViews, type Reach } from "./views.js";

export function compareApis(oldApi: Api, newApi: Api): Differences {
  const unchecked = uncheckedIn(oldApi, newApi);
  if (isSameData(oldApi, newApi)) return { findings: [], unchecked };
  const listings = { old: new Listing(oldApi), new: new Listing(newApi) };
  const shared = new Set(
    pairUp(oldApi.entryPoints, newApi.entryPoints, [({ subpath }) => subpath]).flatMap((it) =>
      it.old && it.new ? it.old.subpath : [],
    ),
  );
  const isOneSided = (scope: string) => scope.startsWith(".") && !shared.has(scope);

  const viewOf = ({ views }: Api, condition: string) =>
    views.find(({ conditions }) => conditions.includes(condition)) ?? views[0];
  const isServed = (condition: string) =>
    condition !== "require" ||
    [oldApi, newApi].every((api) => api.entryPoints.some((it) => it.conditions.includes(condition)));
  const conditions = unique([...oldApi.views, ...newApi.views].flatMap((view) => view.conditions)).filter(isServed);
  const groups = groupBy(
    conditions,
    (it) => `${oldApi.views.indexOf(viewOf(oldApi, it))} ${newApi.views.indexOf(viewOf(newApi, it))}`,
  );
  const found = [...groups.values()].flatMap((group) => {
    const shown = {
      old: { listing: listings.old, view: viewOf(oldApi, group[0]) },
      new: { listing: listings.new, view: viewOf(newApi, group[0]) },
    };
    return findingsIn(shown, { isOneSided, isOpen: newApi.open === true }).map((it) => ({ ...it, conditions: group }));
  });
  return { findings: [...compareEntryPoints(oldApi, newApi), ...mergeConditions(found, conditions)], unchecked };
}

function findingsIn(shown: Record<"old" | "new", Shown>, reach: Reach): Omit<ConditionalFinding, "conditions">[] {
  if (isSameView(shown.old.view, shown.new.view)) return [];
  const walk = compareViews(shown.old.view, shown.new.view, reach);
  if (walk.drafts.length === 0) return [];
  const evidence = new Evidence(walk.table, shown);
  return mergeDrafts(walk.drafts).map(({ draft, others, followers = [] }) => {
    const listed = [draft, ...others].filter(({ isUnlisted }) => !isUnlisted).map(({ target }) => target);
    return { draft, finding: findingOf(draft, evidence.linesFor(listed), [...others, ...followers]) };
  });
}

export function uncheckedIn(...apis: Api[]): Unchecked[] {
  const entries = apis.flatMap(({ views }) => views.flatMap((view: View) => Object.entries(view.unresolved)));
  if (entries.length === 0) return [];
  const causes = unique(
    entries.flatMap(([, names]) => names.map((name) => /import\(("[^"]+")\)/.exec(name)?.[1] ?? name)),
  ).sort();
  const trouble = unique(apis.flatMap((api) => api.trouble ?? []));
  const hint =
    'Install the dependencies first, declare what is missing in package.json, or set "build" in the config to a command that generates it.';
  return [
    {
      symbols: unique(entries.map(([symbol]) => symbol)).sort(),
      message: [`Could not resolve ${andMore(causes, 5)}.`, ...trouble, hint].join(" "),
    },
  ];
}
