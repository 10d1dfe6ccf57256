import type { Tree } from "../../model/project.js";
import { hasFindings, isComparison, type TargetComparison } from "./compare.js";
import { loadLanguage } from "../languages.js";

const noSources: Tree = { files: [], read: () => Promise.resolve(undefined) };

/** Lets each language look in the sources, where there are any, for the places that its snapshots lack. */
export async function locate(outcomes: readonly TargetComparison[]): Promise<void> {
  for (const outcome of outcomes.filter(hasFindings).filter(isComparison)) {
    const { api, oldApi = api } = outcome;
    const language = await loadLanguage(api.language);
    if (!language.locate || !api.sources) continue;
    const [old, { tree, project }] = await Promise.all([oldApi.sources?.(), api.sources()]);
    await language.locate(outcome, { old: old?.tree ?? noSources, new: tree }, project);
  }
}
