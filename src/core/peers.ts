import type { PeerFile } from "../model/language.js";
import type { Tree } from "../model/project.js";
import { memoize, unique } from "../support/collections.js";
import type { Side } from "../workspace/side.js";
import { isComparison, type Outcome } from "./compare.js";
import { loadLanguage, registrationOf } from "./languages.js";

type PeerSource = (pattern: RegExp) => Promise<PeerFile[]>;

/** Marks the findings that other tools' files acknowledge. */
export async function acknowledgeByPeers(outcomes: readonly Outcome[], source: PeerSource): Promise<void> {
  const filesFor = memoize(async (language: string) => {
    const pattern = registrationOf(language).peerFiles;
    return pattern ? source(pattern) : [];
  });
  for (const outcome of outcomes.filter(isComparison)) {
    const { language: id, project } = outcome.api;
    const files = await filesFor(id);
    if (files.length === 0) continue;
    const found = await (await loadLanguage(id)).acknowledgeByPeers?.(outcome, files, project);
    for (const [finding, acknowledgement] of found ?? []) outcome.acknowledged.set(finding, acknowledgement);
  }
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
