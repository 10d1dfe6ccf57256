import { isDeepStrictEqual } from "node:util";
import { inputDigests } from "../../git/digest.js";
import type { Side } from "../../git/side.js";
import type { Project } from "../../model/project.js";
import { type Both, type Pair, unique } from "../../support/collections.js";
import { loadLanguage } from "../languages.js";
import type { BaselineSides } from "../listing/baselines.js";
import type { Sides } from "../model/request.js";

type Commits = Pick<Sides, "base" | "head">;

/** The projects that differ in an input or a baseline. The others cannot have changed, and are not built. */
export async function affectedProjects(
  pairs: readonly Pair<Project>[],
  { base, head }: Sides,
  baselines: BaselineSides,
): Promise<Pair<Project>[]> {
  const [oldDigest, newDigest] = [inputDigests(base), inputDigests(head)];
  const affected: Pair<Project>[] = [];
  for (const pair of pairs) {
    const isSame =
      pair.old &&
      pair.new &&
      (await oldDigest(pair.old)) === (await newDigest(pair.new)) &&
      (await hasSameBaselines(pair, { base, head }, baselines));
    if (!isSame) affected.push(pair);
  }
  return affected;
}

export async function hasSameBaselines(
  pair: Pair<Project>,
  { base, head }: Commits,
  baselines: BaselineSides,
): Promise<boolean> {
  const api = { label: (pair.new ?? pair.old).name };
  const idsOf = (side: Side, paths: string[]) => Promise.all(paths.map((path) => side.contentId(path)));
  return isDeepStrictEqual(await idsOf(base, baselines.base.paths(api)), await idsOf(head, baselines.head.paths(api)));
}

export async function editedInputs(pair: Both<Project>, { base, head }: Commits): Promise<string[]> {
  const edited: string[] = [];
  for (const path of unique([...pair.old.inputs, ...pair.new.inputs])) {
    if ((await base.contentId(path)) !== (await head.contentId(path))) edited.push(path);
  }
  return edited;
}

/** Adds to both sides the targets that only the edited files call for, such as another platform. */
export async function withExtraTargets(pair: Pair<Project>, { base, head }: Sides): Promise<Pair<Project>> {
  if (!pair.old || !pair.new) return pair;
  const language = await loadLanguage(pair.new.language);
  if (!language.targetsForEdit) return pair;
  const edited = await editedInputs({ old: pair.old, new: pair.new }, { base, head });
  const extraTargets = await language.targetsForEdit(pair.new, edited, { old: base, new: head });
  return extraTargets.length > 0 ? { old: { ...pair.old, extraTargets }, new: { ...pair.new, extraTargets } } : pair;
}
