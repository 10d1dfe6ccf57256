import type { Change, Severity } from "../model/change.js";
import { findCoreRule } from "../model/core-rules.js";
import { groupBy } from "../support/collections.js";

/** What a reader sees as one edit: the changes to one declaration, or a removal with the addition that replaces it. */
export interface Row {
  /** Most severe first. */
  changes: [Change, ...Change[]];
  /** The addition, where the row is a probable rename. */
  renamedTo?: Change;
}

export function changesIn(rows: readonly Row[]): Change[] {
  return rows.flatMap(({ changes, renamedTo }) => (renamedTo ? [...changes, renamedTo] : changes));
}

export function severityOf({ changes }: Row): Severity {
  return changes[0].severity;
}

/** A change to a project or a target as a whole, rather than to a declaration. */
export function isAboutProject({ rule }: Change): boolean {
  return findCoreRule(rule) !== undefined;
}

/** Keeps the order of `changes`. */
export function rowsOf(changes: readonly Change[]): Row[] {
  const renames = probableRenames(changes);
  const additions = new Set(renames.values());
  const groups = groupBy(
    changes.filter((change) => !additions.has(change)),
    ({ project, targets, id, before, after }) => JSON.stringify([project, targets, id, before, after]),
  );
  return [...groups.values()].map((group) => ({
    changes: group,
    renamedTo: group.map((change) => renames.get(change)).find(Boolean),
  }));
}

/** The addition for each removal that has the same shape, where no other has. */
function probableRenames(changes: readonly Change[]): Map<Change, Change> {
  const candidates = changes.filter(({ kind, between }) => kind !== "changed" && !between);
  const pairs = [...groupBy(candidates, shapeOf)].flatMap(([shape, group]) => {
    const [removed, added] = ["removed", "added"].map((wanted) => group.find(({ kind }) => kind === wanted));
    const isRename = shape && group.length === 2 && removed && added && removed.symbol !== added.symbol;
    return isRename ? [[removed, added] as const] : [];
  });
  return new Map(pairs);
}

/** All about a declaration but its own name. Empty where the name is all that is known. */
function shapeOf({ project, scope, targets, symbol, before, after, members = [] }: Change): string {
  const { owner, name } = splitSymbol(symbol);
  const bareName = /^[\p{ID_Continue}$]+/u.exec(name)?.[0];
  const text = before ?? after;
  if (!bareName || !text || text === symbol) return "";
  const lines = [text, ...members].map((line) =>
    line.replace(/[\p{ID_Continue}$]+/gu, (word) => (word === bareName ? "" : word)),
  );
  return JSON.stringify([project, scope, targets, owner, lines.sort()]);
}

/** `Client.connect` has the owner `Client`. A top-level name has none. */
export function splitSymbol(symbol: string): { owner: string; name: string } {
  // Dots in brackets, in quotes and after a space belong to a type argument, a key or an operator's type.
  let [depth, cut] = [0, -1];
  for (let index = 0; index < symbol.length && (depth > 0 || !' "/'.includes(symbol.charAt(index))); index++) {
    const character = symbol.charAt(index);
    if (character === "." && depth === 0 && index > 0) cut = index;
    depth += Number("<[(".includes(character)) - Number(">])".includes(character));
  }
  return { owner: symbol.slice(0, Math.max(cut, 0)), name: symbol.slice(cut + 1) };
}
