import { targetRemoved } from "../../model/core-rules.js";
import type { Comparison, ExternalToolFile } from "../../model/language.js";
import type { Tree } from "../../model/project.js";
import { memoize, unique } from "../../support/collections.js";
import type { Side } from "../../git/side.js";
import { isComparison, type TargetComparison } from "../compare/compare.js";
import { loadLanguage, registrationOf } from "../languages.js";

type FileSource = (pattern: RegExp) => Promise<ExternalToolFile[]>;

/** Marks the findings that other tools' files acknowledge. */
export async function acknowledgeByExternalTools(
  outcomes: readonly TargetComparison[],
  source: FileSource,
): Promise<void> {
  const filesFor = memoize(async (language: string) => {
    const pattern = registrationOf(language).externalToolFiles;
    return pattern ? source(pattern) : [];
  });
  for (const outcome of outcomes) {
    const comparison = comparisonIn(outcome);
    if (!comparison) continue;
    const { language: id, project } = outcome.api;
    const files = await filesFor(id);
    if (files.length === 0) continue;
    const found = await (await loadLanguage(id)).acknowledgeByExternalTools?.(comparison, files, project);
    for (const [finding, acknowledgement] of found ?? []) outcome.acknowledged.set(finding, acknowledgement);
  }
}

/** Other tools also know of a dropped target, which has no new side to show. */
function comparisonIn(outcome: TargetComparison): Comparison | undefined {
  const { old, findings, unchecked } = outcome;
  if (old && findings[0]?.rule === targetRemoved.id) return { old, new: old, findings, unchecked };
  return isComparison(outcome) ? outcome : undefined;
}

export function externalToolFilesIn(base: Tree, head: Side): FileSource {
  return async (pattern) => {
    const files: ExternalToolFile[] = [];
    for (const path of unique([...base.files, ...head.files]).filter((file) => pattern.test(file))) {
      files.push({ path, before: await base.read(path), after: await head.read(path) });
    }
    return files;
  };
}
