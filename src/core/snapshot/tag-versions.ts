import { posix } from "node:path";
import type { ProjectApi } from "../model/project-api.js";

/**
 * Gives the projects that state no version the highest that a tag does: `<folder>/v1.2.3`, or else `v1.2.3`.
 * `tagNames` is asked only when there is such a project.
 */
export async function fillVersionsFromTags(
  apis: readonly ProjectApi[],
  tagNames: () => Promise<string[]>,
): Promise<void> {
  const unversioned = apis.filter(({ snapshots }) => snapshots.some(({ release }) => release && !release.version));
  const tags = unversioned.length > 0 ? await tagNames() : [];
  if (tags.length === 0) return;
  const { default: maxSatisfying } = await import("semver/ranges/max-satisfying.js");
  const highest = (names: string[]) => maxSatisfying(names, "*", { includePrerelease: true }) ?? undefined;
  for (const { project, snapshots } of unversioned) {
    const prefix = `${posix.dirname(project?.path ?? "")}/`;
    const own = tags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length));
    const version = highest(own) ?? highest(tags);
    for (const { release } of snapshots) if (release) release.version ??= version;
  }
}
