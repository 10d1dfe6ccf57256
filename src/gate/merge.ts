import type { FailOn, Problem, ProjectName, Report } from "../model/report.js";
import { mergeCoverage } from "./coverage.js";
import { mostSevereFirst } from "./order.js";
import { judge } from "./verdict.js";
import { greatestBump } from "./version.js";

/** Of several attempts at one share, the last. */
export function latestShares(reports: readonly Report[]): Report[] {
  const attemptOf = ({ share }: Report) => share?.attempt ?? 1;
  const inOrder = reports.toSorted((left, right) => attemptOf(left) - attemptOf(right));
  return distinct(inOrder, ({ share }) => share?.key);
}

/** One report from the shares of a matrix. A project that `isExpected` and that no share checked is a failure. */
export function mergeShares(
  shares: readonly Report[],
  failOn: FailOn,
  isExpected: (project: ProjectName) => boolean,
): Report {
  const changes = shares.flatMap((report) => report.changes);
  // Where two shares saw one change, the one that has not acknowledged it wins.
  changes.sort((left, right) => Number(!left.acknowledgedBy) - Number(!right.acknowledgedBy));
  return judge({
    failOn,
    bump: greatestBump(shares.map(({ bump }) => bump)),
    changes: distinct(changes, ({ fingerprint }) => fingerprint).sort(mostSevereFirst),
    problems: distinct([...missingShares(shares, isExpected), ...shares.flatMap(({ problems }) => problems)]),
    violations: distinct(shares.flatMap(({ violations }) => violations)),
    notes: distinct(shares.flatMap(({ notes }) => notes)),
    projects: mergeCoverage(shares.flatMap(({ projects }) => projects)),
  });
}

function missingShares(reports: readonly Report[], isExpected: (project: ProjectName) => boolean): Problem[] {
  const shares = reports.flatMap(({ share }) => share ?? []);
  const missing = (project: string | null, what: string): Problem => ({
    project,
    kind: "failed",
    message: `${what} Check that every job of the matrix completed, and that this job needs all of them.`,
  });
  if (shares.length === 0) return [missing(null, "No share has reported.")];

  const checked = new Set(shares.flatMap((share) => share.checked.map(({ path }) => path)));
  const unchecked = shares
    .flatMap(({ all }) => all)
    .filter((project) => isExpected(project) && !checked.has(project.path));
  const reported = new Set(shares.map(({ shard }) => `${shard?.index}/${shard?.count}`));
  const expected = shares.flatMap(({ shard }) =>
    Array.from({ length: shard?.count ?? 0 }, (_, index) => `${index + 1}/${shard?.count}`),
  );
  return [
    ...expected
      .filter((shard) => !reported.has(shard))
      .map((shard) => missing(null, `Shard ${shard} has not reported.`)),
    ...unchecked.map(({ name }) => missing(name, "No share checked this project.")),
  ];
}

/** Keeps the last item of each key. */
function distinct<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown = (item) => JSON.stringify(item),
): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
