import type { Finding } from "../../../model/change.js";
import type { Differences } from "../../../model/language.js";
import { type Both, groupBy, pairUp } from "../../../support/collections.js";
import { toFinding } from "../../kit/finding.js";
import { type RuleMatch, RuleSet } from "../../kit/rule.js";
import { componentsOnOneSide } from "../model/alignment.js";
import type { Api, Defect, Packaging, Place } from "../model/api.js";
import { type PackagingCases, packagingRules } from "../rules/packaging.js";

const rules = new RuleSet<PackagingCases>(packagingRules);

/** Finds what breaks a package as it is published. A defect that the old side had too is no change. */
export function comparePackaging(apis: Both<Api>): Differences {
  const [oldPackaging, newPackaging] = [apis.old.packaging, apis.new.packaging];
  const components = componentsOnOneSide(apis);
  const isSameKind = oldPackaging !== undefined && oldPackaging.isBuilt === newPackaging?.isBuilt;
  const symbols = isSameKind ? [] : components.map((pair) => pair.new.name);
  const message = "Vue and Svelte components are compared only between sources. Compare against a tag instead.";
  const unchecked = symbols.length > 0 ? [{ symbols, message }] : [];
  if (!oldPackaging || !newPackaging) return { findings: [], unchecked };

  const oldScopes = new Set(apis.old.entryPoints.map(({ pattern, subpath }) => pattern ?? subpath));
  const defects = [...newDefects(oldPackaging, newPackaging), ...lostAssets(oldPackaging, newPackaging, apis.new)]
    .map((defect) => ({ ...defect, isUsed: oldScopes.has(defect.scope) }))
    .filter(
      ({ kind, scope, isUsed, isCertain }) =>
        kind !== "missing file" || isUsed || (isCertain && !newPackaging.unread.includes(scope)),
    );
  const isAboutFile = ({ kind }: Defect) => kind.endsWith("file");
  const typings = pairUp(oldPackaging.typings, newPackaging.typings, [({ scope, format }) => `${scope} ${format}`]);
  const findings = [
    ...defects.flatMap((defect) =>
      findingsAt(rules.all("defect", defect), defect, isAboutFile(defect) ? defect.scope : defect.subject),
    ),
    ...typings.flatMap((pair) =>
      pair.old && pair.new && !defects.some(({ subject }) => subject === pair.new?.target)
        ? findingsAt(rules.all("typing", { old: pair.old, new: pair.new }), pair.new, pair.new.scope)
        : [],
    ),
    ...(isSameKind ? components : []).flatMap((pair) =>
      findingsAt(rules.all("component", pair), pair.new, pair.new.name),
    ),
  ];
  // One edit often affects each target and format of an entry point.
  return {
    findings: [...groupBy(findings, ({ rule, id }) => `${rule} ${id}`).values()].map(([first]) => first),
    unchecked,
  };
}

function newDefects(oldPackaging: Packaging, newPackaging: Packaging): Defect[] {
  const keyOf = ({ kind, scope, subject }: Defect) => `${kind} ${scope} ${subject}`;
  const known = new Set(oldPackaging.defects.map(keyOf));
  // Where the old side's files were not all traced to sources, its build does something that Breakwater cannot follow.
  const untraced = new Set(oldPackaging.defects.flatMap(({ kind, scope }) => (kind === "missing file" ? scope : [])));
  const isGuess = ({ isCertain, kind, scope }: Defect) =>
    !isCertain && (oldPackaging.isBuilt !== newPackaging.isBuilt || (kind === "missing file" && untraced.has(scope)));
  // Some trees hold only declarations, and get their JavaScript later.
  const lackedCode = oldPackaging.defects.some(({ isDeclared }) => isDeclared);
  return newPackaging.defects.filter(
    (defect) => !known.has(keyOf(defect)) && !isGuess(defect) && !(lackedCode && defect.isDeclared),
  );
}

function lostAssets(oldPackaging: Packaging, newPackaging: Packaging, { entryPoints }: Api): Defect[] {
  if (oldPackaging.isBuilt !== newPackaging.isBuilt) return [];
  const kept = new Set(newPackaging.assets.map(({ subpath }) => subpath));
  return oldPackaging.assets.flatMap(({ subpath, pattern }): Defect[] => {
    const entry = kept.has(subpath) ? undefined : entryPoints.find((it) => (it.pattern ?? it.subpath) === pattern);
    return entry ? [{ kind: "missing file", scope: pattern, subject: subpath, isCertain: true, at: entry.at }] : [];
  });
}

function findingsAt(
  matches: RuleMatch[],
  { scope, at, subject }: { scope: string; at?: Place; subject?: string },
  symbol: string,
): Finding[] {
  const location = at && { path: at.path, line: at.line };
  const target = { scope, symbol, id: `${scope}:${symbol}`, location, oldLines: [], newLines: [] };
  return matches.map((match) =>
    toFinding(match, { ...target, kind: "changed", unlisted: true, subject: subject === symbol ? undefined : subject }),
  );
}
