import { compatible, type Rule } from "./rule.js";

/** A package, a name or a member. */
export interface DeprecationChange {
  symbol: string;
  old: { deprecated?: true };
  new: { deprecated?: true };
}

export const deprecationRules: Rule<DeprecationChange>[] = [
  {
    id: "go/deprecated",
    ...compatible,
    reason: "The compiler ignores a deprecation. Linters and editors warn of it.",
    advice: "Say in the comment what to use instead.",
    check: ({ symbol, old, new: next }) => !old.deprecated && next.deprecated && `${symbol} is now deprecated.`,
  },
  {
    id: "go/no-longer-deprecated",
    ...compatible,
    reason: "Callers are no longer warned away from it.",
    advice: 'If it is still deprecated, start a paragraph of its comment with "Deprecated:".',
    check: ({ symbol, old, new: next }) => old.deprecated && !next.deprecated && `${symbol} is no longer deprecated.`,
  },
];
