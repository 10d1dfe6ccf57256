import { canonicalLines, type ListingLines, type StoredLines } from "../../formats/listing-lines.js";
import {
  baselineUnverified,
  baseUnreadable,
  coreFinding,
  declarationAdded,
  declarationRemoved,
} from "../../model/core-rules.js";
import type { Problem } from "../../model/report.js";
import type { Baselines } from "../listing/baselines.js";
import { type TargetComparison, targetComparison } from "./compare.js";
import { listingOf, type ProjectApi, unreadTargets, usualSnapshots } from "../model/project-api.js";

/** Where only the base cannot be built, its baselines stand in for it. They may be out of date, so a person must still approve. */
export async function compareWithBrokenBase(
  api: ProjectApi,
  failure: string,
  baselines: Baselines,
): Promise<{ outcomes: TargetComparison[]; problem: Problem }> {
  const outcomes: TargetComparison[] = [];
  const unvisited = new Set(baselines.paths(api));
  let standsIn = true;
  for (const target of unreadTargets(api)) unvisited.delete(baselines.pathOf(api, target));
  for (const snapshot of usualSnapshots(api)) {
    const path = baselines.pathOf(api, snapshot.target);
    unvisited.delete(path);
    const [before, listing] = [await baselines.linesAt(path), await listingOf(snapshot)];
    const lines = [...listing.canonical];
    const message = `The API of ${api.name} at the base is not known.`;
    const findings = before
      ? [...lineFindings(before, listing), unverified(api, lines)]
      : [coreFinding(baseUnreadable, { symbol: api.name, message, newLines: lines })];
    standsIn &&= before !== undefined;
    outcomes.push(targetComparison({ api, target: snapshot.target, new: snapshot, findings }));
  }
  // The baselines that are left belong to targets that the head no longer has.
  for (const path of unvisited) {
    const target = path.replace(/^.*\/|\.txt$/gi, "");
    const before = await baselines.linesAt(path);
    if (before) outcomes.push(targetComparison({ api, target, findings: lineFindings(before) }));
  }
  const consequence = standsIn
    ? "so the head was compared with its baseline"
    : "and has no baseline, so only the label can pass this check";
  const message = `The base could not be built, ${consequence}. ${failure}`;
  return { outcomes, problem: { project: api.label, kind: "base", message } };
}

function unverified({ name }: ProjectApi, lines: string[]) {
  const message = `${name} was compared with a baseline that may be out of date.`;
  return coreFinding(baselineUnverified, { symbol: name, message, newLines: lines });
}

function lineFindings(file: StoredLines, listing?: ListingLines) {
  const [before, after] = [canonicalLines(file, listing), listing?.canonical ?? []];
  const current = new Set(after);
  const removed = [...before].filter((line) => !current.has(line));
  const added = after.filter((line) => !before.has(line));
  return [
    ...removed.map((line) =>
      coreFinding(declarationRemoved, {
        symbol: line,
        message: "This line of the baseline is not in the API at the head.",
        before: line,
        oldLines: [line],
      }),
    ),
    ...added.map((line) =>
      coreFinding(declarationAdded, {
        symbol: line,
        message: "This line of the API is not in the baseline.",
        after: line,
        newLines: [line],
      }),
    ),
  ];
}
