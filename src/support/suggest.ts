import { closest, distance } from "fastest-levenshtein";

/** ` Did you mean "…"?` for the choice nearest to a mistyped word; empty when none is near. */
export function didYouMean(word: string, choices: readonly string[]): string {
  if (choices.length === 0) return "";
  const typed = word.toLowerCase();
  const nearest = choices.find((choice) => choice.endsWith(`/${typed}`)) ?? closest(typed, choices);
  const isNear = nearest.includes(typed) || distance(typed, nearest) <= Math.max(2, typed.length / 3);
  return isNear ? ` Did you mean "${nearest}"?` : "";
}
