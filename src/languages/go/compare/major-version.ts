import type { Snapshot } from "../../../model/snapshot.js";

/** What a breaking change means for the module's path; nothing where the path has changed or the module is at v0. */
export function majorVersionAdvice(oldSnapshot: Snapshot, newSnapshot: Snapshot): string | undefined {
  if (oldSnapshot.project !== newSnapshot.project) return undefined;
  const [, stem = oldSnapshot.project, separator = "/", suffix] =
    /^(gopkg\.in\/.+)(\.)v(\d+)(?:-unstable)?$/.exec(oldSnapshot.project) ??
    /^(.+)(\/)v([2-9]|[1-9]\d+)$/.exec(oldSnapshot.project) ??
    [];
  const major = suffix ?? /^v?(\d+)\./.exec(oldSnapshot.release?.version ?? "")?.[1];
  const needs = `requires a new module path: ${stem}${separator}v${Number(major ?? 1) + 1}.`;
  if (major === undefined) return `If the module has reached v1, releasing this change ${needs}`;
  return major === "0" ? undefined : `The module is at v${major}, so releasing this change ${needs}`;
}
