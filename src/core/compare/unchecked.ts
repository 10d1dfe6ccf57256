import type { Problem } from "../../model/report.js";
import { groupBy, unique } from "../../support/collections.js";
import type { TargetComparison } from "./compare.js";
import { loadLanguage } from "../languages.js";
import { type ProjectApi, unreadParts } from "../model/project-api.js";

/** One problem for each project and cause, whatever the targets. */
export function uncheckedProblems(outcomes: readonly Pick<TargetComparison, "api" | "unchecked">[]): Problem[] {
  const all = outcomes.flatMap(({ api, unchecked }) => unchecked.map((item) => ({ project: api.label, ...item })));
  return [...groupBy(all, ({ project, message }) => `${project}\0${message}`).values()].map((group) => {
    const [{ project, message }] = group;
    const symbols = unique(group.flatMap((item) => item.symbols ?? [])).sort();
    return { project, kind: "unchecked", message, symbols: symbols.length > 0 ? symbols : undefined };
  });
}

/** What the listings of these APIs lack. */
export async function gapsIn(apis: readonly ProjectApi[]): Promise<Problem[]> {
  const gaps = apis.map(async (api) => {
    const language = await loadLanguage(api.language);
    const unresolved = api.snapshots.flatMap((snapshot) => language.uncheckedIn?.(snapshot) ?? []);
    const unread = [...unreadParts(api).values()].map(({ message }) => ({ message }));
    return { api, unchecked: [...unread, ...unresolved] };
  });
  return uncheckedProblems(await Promise.all(gaps));
}
