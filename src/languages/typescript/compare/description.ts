import type { Type } from "../model/api.js";
import { unionOf } from "../model/types.js";
import type { ComparisonContext } from "./context.js";
import type { Walk } from "./walk.js";

const longestQuote = 80;
const longestShown = 1000;
/** How much of the text before the first difference an excerpt keeps. */
const lead = 25;

interface TypeChange {
  oldType: Type;
  newType: Type;
  /** The members of the union that only one side has. */
  removed: Type[];
  added: Type[];
  /** The two types have no member in common. */
  isWhole: boolean;
}

/** Puts a change of type into words, and picks the part of it to show. */
export function describeChange(
  { printer, table }: Walk,
  { oldType, newType, removed, added, isWhole }: TypeChange,
): { change: string } & Pick<ComparisonContext, "difference"> {
  const print = (type: Type) => printer.type(type);
  const [lost, gained] = [print(unionOf(removed)), print(unionOf(added))];
  const [before, after] = [print(oldType), print(newType)];
  const isLong = table.variants(oldType).length > 3 || before.length > longestQuote;
  if (!isWhole && (isLong || before === after) && lost !== gained) {
    const [quoted, shown] = [excerpts(lost, gained, longestQuote), excerpts(lost, gained, longestShown)];
    const parts = [
      removed.length > 0 && `no longer includes ${quoted.old}`,
      added.length > 0 && `now includes ${quoted.new}`,
    ];
    const among = (types: Type[], text: string) => (types.length > 0 ? `… | ${text}` : "…");
    return {
      change: parts.filter(Boolean).join(" and "),
      difference: { old: among(removed, shown.old), new: among(added, shown.new), isOfLongUnion: true },
    };
  }
  const [old, next] =
    before === after ? [print(table.resolve(oldType)), print(table.resolve(newType))] : [before, after];
  if (old === next) return { change: "changed" };
  const quoted = excerpts(old, next, longestQuote);
  return {
    change: `changed from ${quoted.old} to ${quoted.new}`,
    difference: { ...excerpts(old, next, longestShown), isOfLongUnion: false },
  };
}

/** Shortens two texts so that their first difference remains. */
function excerpts(old: string, next: string, longest: number): Record<"old" | "new", string> {
  let common = 0;
  while (common < old.length && old[common] === next[common]) common++;
  const isCutOff = Math.max(old.length, next.length) > longest && common > longest - lead;
  const start = isCutOff ? old.lastIndexOf(" ", common - lead) + 1 || common - lead : 0;
  const cut = (text: string) => {
    const rest = start > 0 ? `…${text.slice(Math.max(start, common - 2 * lead))}` : text;
    return rest.length > longest ? `${rest.slice(0, longest - 1)}…` : rest;
  };
  return { old: cut(old), new: cut(next) };
}
