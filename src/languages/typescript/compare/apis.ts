import type { Finding } from "../../../model/change.js";
import type { Differences } from "../../../model/language.js";
import type { Unchecked } from "../../../model/snapshot.js";
import { groupBy, pairUp, unique } from "../../../support/collections.js";
import type { Api, EntryPoint, View } from "../api/model.js";
import { entryPointLine, Listing, openLine } from "../listing/listing.js";
import { entryPointRules, packageRules } from "../rules/entry-points.js";
import { rules } from "../rules/index.js";
import type { Sides } from "../rules/rule.js";
import { Evidence, type Shown } from "./evidence.js";
import { output } from "./flow.js";
import { mergeHits, type Row } from "./merging.js";
import { type Hit, judge, type Site } from "./site.js";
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

function findingOf(row: Hit & Partial<Row>, lines: Pick<Finding, "oldLines" | "newLines">): Finding {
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

function compareEntryPoints(old: Api, next: Api, listings: Record<"old" | "next", Listing>): Finding[] {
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

function uncheckedIn(...apis: Api[]): Unchecked[] {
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
