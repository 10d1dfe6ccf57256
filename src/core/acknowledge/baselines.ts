import { canonicalLines } from "../../formats/listing-lines.js";
import { type BaselineEdit, broughtUpToDate, isRecordedIn } from "../../gate/baseline.js";
import type { Finding } from "../../model/change.js";
import type { Snapshot } from "../../model/snapshot.js";
import type { BaselineSides } from "../listing/baselines.js";
import { hasFindings, type TargetComparison } from "../compare/compare.js";
import { listingOf, type ProjectApi } from "../model/project-api.js";

/** Marks the findings that the pull request's baseline edits record. `headApis` tell what each file should hold. */
export async function acknowledgeByBaselines(
  outcomes: readonly TargetComparison[],
  headApis: readonly ProjectApi[],
  baselines: BaselineSides,
): Promise<void> {
  if (baselines.head.paths().length === 0) return;
  const snapshotsByPath = new Map(
    headApis.flatMap((api) => api.snapshots.map((snapshot) => [baselines.head.pathOf(api, snapshot.target), snapshot])),
  );
  const editOf = async (api: ProjectApi, target: string, old?: Snapshot): Promise<BaselineEdit & { path: string }> => {
    const path = baselines.head.pathOf(api, target);
    const snapshot = snapshotsByPath.get(path);
    const [current, previous] = [snapshot && (await listingOf(snapshot)), old && (await listingOf(old))];
    const before = await baselines.base.linesAt(baselines.base.pathOf(api, target));
    const after = await baselines.head.linesAt(path);
    return {
      path,
      before: before && canonicalLines(before, current, previous),
      after: after && canonicalLines(after, current, previous),
      current: new Set(current?.canonical),
    };
  };

  for (const outcome of outcomes.filter(hasFindings)) {
    const edit = await editOf(outcome.api, outcome.new?.target ?? outcome.target, outcome.old);
    const oldApi = outcome.oldApi ?? outcome.api;
    let isRecorded: (finding: Finding) => boolean;
    if (outcome.old && baselines.head.pathOf(oldApi, outcome.old.target) !== edit.path) {
      // No one file's diff shows a change that spans two.
      const upToDate = broughtUpToDate([edit, await editOf(oldApi, outcome.old.target, outcome.old)]);
      isRecorded = () => upToDate;
    } else {
      isRecorded = isRecordedIn(edit, new Set(outcome.old && (await listingOf(outcome.old)).canonical));
    }
    for (const finding of outcome.findings) {
      if (finding.unlisted || !isRecorded(finding)) continue;
      outcome.acknowledged.set(finding, { by: "baseline", path: edit.path });
    }
  }
}
