import type { Acknowledgement, Finding } from "../../../model/change.js";
import type { Comparison, ExternalToolFile } from "../../../model/language.js";
import type { Project } from "../../../model/project.js";
import type { DotnetApi } from "../model/api.js";
import { breakingChangesCover } from "./apicheck/breaking-changes.js";
import { reduceToApiCheckDetail } from "./apicheck/reduce.js";
import { baselineFileCovers, suppressionFileCovers } from "./apicompat/index.js";
import { approvedFile, listingEdits, publicApiFile } from "./listings/index.js";
import { type Covers, subjectsOf } from "./symbols.js";

export function acknowledgeByExternalTools(
  comparison: Comparison<DotnetApi>,
  files: readonly ExternalToolFile[],
  project: Project | undefined,
): Map<Finding, Acknowledgement> {
  const suppressions = files.flatMap(({ path, after }) => {
    if (after === undefined || publicApiFile.test(path) || approvedFile.test(path)) return [];
    const read = /\.xml$/i.test(path)
      ? suppressionFileCovers
      : /\.json$/i.test(path)
        ? breakingChangesCover
        : baselineFileCovers;
    return [source("suppression", path, read(path, after, comparison, project))];
  });
  // A listing shows what changed between versions, never how two targets differ.
  const edits = listingEdits(files, comparison, project).map(({ path, records }) =>
    source("baseline", path, (subject) => !subject.withinPackage && records(subject)),
  );
  const sources = [...suppressions, ...edits];
  const [old, next] = reduceToApiCheckDetail(comparison.old, comparison.new);
  const acknowledged = new Map<Finding, Acknowledgement>();
  for (const subject of sources.length > 0 ? subjectsOf({ ...comparison, old, new: next }) : []) {
    const found = sources.find(({ covers }) => covers(subject));
    if (found) acknowledged.set(subject.finding, found.acknowledgement);
  }
  return acknowledged;
}

function source(by: Acknowledgement["by"], path: string, covers: Covers) {
  return { acknowledgement: { by, path }, covers };
}
