import type { Change } from "../../model/change.js";
import { groupBy, unique } from "../../support/collections.js";
import { andMore } from "../../support/text.js";
import { loadLanguage } from "../languages.js";
import { hasFindings, type TargetComparison } from "./compare.js";

/** Reports an edit that several projects expose once, for the project that has the edited file. */
export async function mergeSharedEdits(
  changes: readonly Change[],
  outcomes: readonly TargetComparison[],
): Promise<Change[]> {
  const folders = new Map<string, string>();
  const sharing = new Set<string>();
  for (const { api, old, new: snapshot = old } of outcomes.filter(hasFindings)) {
    const language = await loadLanguage(api.language);
    if (language.sharesDeclarations) sharing.add(api.language);
    const path = api.project?.path ?? (snapshot && language.projectFileOf?.(snapshot));
    if (path !== undefined) folders.set(api.label, path.replace(/[^/]*$/, ""));
  }
  const closeness = ({ project, location }: Change) => {
    const folder = folders.get(project);
    return folder !== undefined && location?.path.startsWith(folder) ? folder.length : -1;
  };
  const groups = groupBy(changes, (change) => (sharing.has(change.language) && editOf(change)) || change);
  return [...groups.values()].flatMap((group) => {
    const owner = group.reduce((closest, other) => (closeness(other) > closeness(closest) ? other : closest));
    const alsoIn = unique(group.map(({ project }) => project)).filter((project) => project !== owner.project);
    if (alsoIn.length === 0) return group;
    const message = `${owner.message} It is also in the API of ${andMore(alsoIn, 5)}.`;
    return group.flatMap((change) =>
      change === owner ? { ...owner, message, alsoIn } : change.project === owner.project ? change : [],
    );
  });
}

/** A project whose baseline has not acknowledged the edit keeps a change apart from those whose baselines have. */
function editOf({ location, rule, symbol, subject, severity, bump, acknowledgedBy }: Change): string | null {
  return (
    location && JSON.stringify([location, rule, symbol.split(".").at(-1), subject, severity, bump, acknowledgedBy])
  );
}
