import type { Comparison, PeerFile } from "../../model/language.js";
import type { Tree } from "../../model/project.js";
import { memoize, unique } from "../../support/collections.js";
import type { Side } from "../../git/side.js";
import { isComparison, type Outcome } from "../compare/compare.js";
import { loadLanguage, registrationOf } from "../languages.js";

import { targetRemoved } from "../rules/projects.js";

type PeerSource = (pattern: RegExp) => Promise<PeerFile[]>;

/** Marks the findings that other tools' files acknowledge. */
export async function acknowledgeByPeers(outcomes: readonly Outcome[], source: PeerSource): Promise<void> {
  const filesFor = memoize(async (language: string) => {
    const pattern = registrationOf(language).peerFiles;
    return pattern ? source(pattern) : [];
  });
  for (const outcome of outcomes) {
    const comparison = comparisonIn(outcome);
    if (!comparison) continue;
    const { language: id, project } = outcome.api;
    const files = await filesFor(id);
    if (files.length === 0) continue;
    const found = await (await loadLanguage(id)).acknowledgeByPeers?.(comparison, files, project);
    for (const [finding, acknowledgement] of found ?? []) outcome.acknowledged.set(finding, acknowledgement);
  }
}

/** Other tools also know of a dropped target, which has no new side to show. */
function comparisonIn(outcome: Outcome): Comparison | undefined {
  const { old, findings, unchecked } = outcome;
  if (old && findings[0]?.rule === targetRemoved.id) return { old, new: old, findings, unchecked };
  return isComparison(outcome) ? outcome : undefined;
}

export function peersInRepository(base: Tree, head: Side): PeerSource {
  return async (pattern) => {
    const files: PeerFile[] = [];
    for (const path of unique([...base.files, ...head.files]).filter((file) => pattern.test(file))) {
      files.push({ path, before: await base.read(path), after: await head.read(path) });
    }
    return files;
  };
}
