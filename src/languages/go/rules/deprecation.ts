import { compatible } from "../../kit/rule.js";
import type { Both } from "../../../support/collections.js";
import type { Rule } from "./rule.js";

export const deprecationRules: Rule[] = [
  {
    id: "go/deprecated",
    ...compatible,
    reason: "Deprecated APIs still compile. Linters and editors show a warning where they are used.",
    advice: "In the doc comment, tell callers what to use instead.",
    ...whenDeprecated(true, "is now deprecated"),
  },
  {
    id: "go/no-longer-deprecated",
    ...compatible,
    reason: "Callers no longer get a warning when they use the API.",
    advice: 'If the API is still deprecated, start a paragraph of its doc comment with "Deprecated:".',
    ...whenDeprecated(undefined, "is no longer deprecated"),
  },
];

function whenDeprecated(now: true | undefined, words: string): Pick<Rule, "package" | "declaration"> {
  const applies = (pair: Partial<Both<{ deprecated?: true }>>) =>
    pair.old && pair.new && pair.old.deprecated !== now && pair.new.deprecated === now;
  return {
    package: (pair) => applies(pair) && `The package ${pair.old?.name} ${words}.`,
    declaration: (change) => applies(change) && `${change.symbol} ${words}.`,
  };
}
