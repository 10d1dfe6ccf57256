import { dirname, resolve } from "node:path";
import { BreakwaterError, messageOf, NotPublishedError } from "../../support/errors.js";
import { kindOfPath } from "../../support/files.js";
import type { RunContext } from "../../support/context.js";
import type { Repository } from "../../git/repository.js";
import { readInput } from "./inputs.js";
import { registrationOf } from "../languages.js";
import { pairProjects, type ProjectApi } from "../model/project-api.js";

export interface Revision {
  name: string;
  commit: string;
}

const versionPattern = /^v?\d+\.\d+(\.\d+){0,2}([-+][\w.+-]+)?$/;

/** The revision that `against` names, if it names one. A plain number such as 1.2.3 always means the published version. */
export async function revisionNamedBy(
  against: string,
  repository: Repository,
  cwd: string,
): Promise<Revision | undefined> {
  const isExplicit = against.startsWith("git:");
  const name = against.replace(/^git:/, "");
  const isOtherKind = /^(latest|release|\w+:.*)$/.test(name) || (versionPattern.test(name) && !name.startsWith("v"));
  if (!isExplicit && (isOtherKind || (await kindOfPath(resolve(cwd, name))))) return undefined;
  const commit = (await repository.commitOf(name)) ?? (await repository.tags()).get(name);
  if (commit) return { name, commit };
  if (!isExplicit && versionPattern.test(name)) return undefined;
  throw new BreakwaterError(
    `There is no tag, revision or file "${name}" to compare against. Specify latest, release, a version, a tag or a file.`,
  );
}

export interface Released {
  pairs: { old: ProjectApi; new: ProjectApi }[];
  /** The projects that have nothing to be compared with. `cause` completes the sentence "It …". */
  unreleased: { api: ProjectApi; cause: string }[];
}

/** Pairs each project with its published release, or with what an input holds of it. */
export async function pairWithReleases(
  against: string,
  apis: readonly ProjectApi[],
  root: string,
  context: RunContext,
): Promise<Released> {
  const released: Released = { pairs: [], unreleased: [] };
  const isVersion = versionPattern.test(against);
  const isPerProject = against === "latest" || against === "release" || isVersion;
  const shared = isPerProject ? undefined : await readUnlessUnpublished(against, context);
  for (const api of apis) {
    const input = isPerProject ? releaseInput(against, api, root) : against;
    const fail = (error: string) => released.pairs.push({ old: { ...api, snapshots: [], error }, new: api });
    const { path, settings } = api.project ?? {};
    const own = { ...context, targets: settings?.targets, releaseOf: path && resolve(root, path) };
    let olds: ProjectApi[] | undefined;
    try {
      olds = isPerProject ? await readUnlessUnpublished(input, own) : shared;
    } catch (error) {
      fail(messageOf(error));
      continue;
    }
    const byName = pairProjects(olds ?? [], [api], () => undefined).find((pair) => pair.new)?.old;
    const isOnlyOne = olds?.length === 1 && (isPerProject || apis.length === 1) && olds[0]?.language === api.language;
    const old = byName ?? (isOnlyOne ? olds?.[0] : undefined);
    const named = api.snapshots[0]?.release?.baseline;
    if (old) released.pairs.push({ old: restrictedToTargets(old, api), new: api });
    else if (olds && isPerProject) fail(`${input} does not contain ${api.name}. Compare against a file instead.`);
    else if (isPerProject && !isVersion && named)
      fail(
        `${path} names ${named} as its previous release, but ${input} was not found. Check its name, and ${feedHint}.`,
      );
    else
      released.unreleased.push({
        api,
        cause: olds ? `is not in ${input}` : "has never been published, or its registry needs a login",
      });
  }
  if (released.pairs.length > 0 || apis.length === 0 || (isPerProject && !isVersion)) return released;
  throw new BreakwaterError(
    shared
      ? `${against} contains none of this repository's projects. Specify a release of one of them.`
      : `There is no tag or published release "${against}" to compare against. Check its spelling, and ${feedHint}.`,
  );
}

const feedHint = "the registry's settings and login";

function releaseInput(against: string, { language, name, snapshots, project }: ProjectApi, root: string): string {
  const { scheme } = registrationOf(language);
  const release = snapshots[0]?.release;
  if (against === "release" && release?.baseline) {
    const { baseline } = release;
    return baseline.startsWith(`${scheme}:`) ? baseline : resolve(root, dirname(project?.path ?? ""), baseline);
  }
  return `${scheme}:${release?.name ?? name}@${against === "release" ? "latest" : against.replace(/^v/, "")}`;
}

function readUnlessUnpublished(input: string, context: RunContext): Promise<ProjectApi[] | undefined> {
  return readInput(input, context).catch((error: unknown) => {
    if (error instanceof NotPublishedError) return undefined;
    throw error;
  });
}

/** Where the config names some targets only, the release's others are not gone. */
function restrictedToTargets(old: ProjectApi, next: ProjectApi): ProjectApi {
  if (!next.project?.settings?.targets) return old;
  const snapshots = old.snapshots.filter(({ target }) => next.snapshots.some((snapshot) => snapshot.target === target));
  return snapshots.length > 0 ? { ...old, snapshots } : old;
}
