import { isDeepStrictEqual } from "node:util";
import { submoduleHint } from "../../git/missing-content.js";
import type { Finding } from "../../model/change.js";
import { coreFinding, partUnread, settingsChanged } from "../../model/core-rules.js";
import type { ProjectSettings } from "../../model/project.js";
import type { Problem } from "../../model/report.js";
import type { Pair } from "../../support/collections.js";
import { sha256 } from "../../support/hash.js";
import { type ProjectApi, unreadParts } from "../model/project-api.js";
import { type TargetComparison, targetComparison } from "./compare.js";

export interface BlindSpots {
  outcomes: TargetComparison[];
  problems: Problem[];
}

/** Names what a comparison could not see, and asks for a review of each part that may have changed. */
export function unreadIn({ old, new: next }: Pair<ProjectApi>): BlindSpots {
  const spots: BlindSpots = { outcomes: [], problems: [] };
  if (!next) return spots;
  const [before, after] = [unreadParts(old), unreadParts(next)];
  for (const [key, part] of new Map([...before, ...after])) {
    const wasBuilt = part.kind === "target" && old?.snapshots.some(({ target }) => target === part.name);
    const message = after.has(key) ? part.message : `At the base: ${part.message}`;
    spots.problems.push({ project: next.label, kind: wasBuilt ? "failed" : "unchecked", message });
    if (!old || wasBuilt) continue;
    const stamps = [before.get(key)?.stamp, after.get(key)?.stamp];
    const isSame = ([left, right]: (string | undefined)[]) => left !== undefined && left === right;
    if (isSame(stamps) || isSame([old.inputsDigest, next.inputsDigest])) continue;
    spots.outcomes.push(outcomeOf(next, part.kind === "target" ? part.name : undefined, unreadFinding(part, stamps)));
  }
  return spots;
}

/** Submodules that changed but are not checked out. Nothing shows which project uses one, so the first stands for all. */
export function unreadSubmodules(paths: readonly string[], [api]: readonly ProjectApi[]): BlindSpots {
  return {
    outcomes: paths.flatMap((name) =>
      api ? outcomeOf(api, undefined, unreadFinding({ kind: "submodule", name }, [])) : [],
    ),
    problems: paths.map((path) => ({
      project: null,
      kind: "unchecked",
      message: `The submodule ${path} changed but is not checked out, so API that comes from it was not compared. ${submoduleHint}`,
    })),
  };
}

function unreadFinding({ kind, name }: { kind: string; name: string }, stamps: (string | undefined)[]): Finding {
  return coreFinding(partUnread, {
    symbol: name,
    id: `${kind} ${name}`,
    // An approval of one upgrade of a dependency does not cover the next.
    subject: stamps.some(Boolean) ? sha256(stamps.join("\0")).slice(0, 12) : undefined,
    message: `The ${kind} ${name} could not be read, and its API may have changed.`,
  });
}

const settingKeys: Record<Exclude<keyof ProjectSettings, "path">, string> = {
  targets: "targets",
  build: "build",
  assemblies: "assemblies",
  properties: "properties",
  entryPoints: "entry-points",
};

/** A pull request that edits how a project is read could hide a change that way. */
export function editedSettings(old: ProjectApi, next: ProjectApi): TargetComparison[] {
  return Object.entries(settingKeys).flatMap(([field, key]) => {
    const [before, after] = [old, next].map(({ project }) => project?.settings?.[field as keyof ProjectSettings]);
    if (isDeepStrictEqual(before, after)) return [];
    // More targets can only show more.
    if (field === "targets" && Array.isArray(before) && Array.isArray(after)) {
      if (before.every((target) => after.includes(target))) return [];
    }
    const shown = (value: unknown) => (value === undefined ? undefined : `${key}: ${JSON.stringify(value)}`);
    const finding = coreFinding(settingsChanged, {
      symbol: next.name,
      subject: key,
      message: `The setting "${key}" of ${next.name} changed in the config.`,
      before: shown(before),
      after: shown(after),
    });
    return [outcomeOf(next, undefined, finding)];
  });
}

function outcomeOf(api: ProjectApi, target: string | undefined, finding: Finding): TargetComparison {
  const location = api.project && { path: api.project.path, line: 1 };
  const findings = [{ ...finding, location }];
  return targetComparison({ api, target: target ?? api.snapshots[0]?.target ?? "unknown", findings });
}
