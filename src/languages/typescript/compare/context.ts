import type { Severity } from "../../../model/change.js";
import { downgradeExperimental, type DraftFinding } from "../../kit/finding.js";
import { type RuleMatch, RuleSet } from "../../kit/rule.js";
import type { Export, Place, Signature, Type } from "../model/api.js";
import { asWhole, type Flow } from "../model/flow.js";
import { rules } from "../rules/index.js";
import type { Cases, Pairs, RuleData, Sides, TypeScriptRule } from "../rules/rule.js";

/** Where in the API a comparison stands. */
export interface ComparisonContext {
  scope: string;
  symbol: string;
  /** The exports, declarations and member whose lines show it. */
  exports?: Sides<Export>;
  refs: Sides<string>;
  member?: string;
  /** It is about the exports as a whole, with all their lines. */
  isWhole?: boolean;
  /** The symbol in words, as in "the method". */
  noun: string;
  /** The way down from the symbol, as in "parameter options", "property port". */
  steps: string[];
  /** Tells apart what the steps do not, such as overloads. */
  subject?: string;
  flow: Flow;
  /** Consumers assign to what is here, as they do to a class's field. */
  isAssigned?: boolean;
  isMethod?: boolean;
  /** At a class's constructor: the defaults of the type parameters that the class gained. */
  classArguments?: ReadonlyMap<number, Type>;
  unstable?: string;
  at?: Place;
  /** Where the symbol's declaration starts. */
  owners?: Sides<Place>;
  /** The innermost member or signature, which other symbols may share, and how many steps led to it. */
  origin?: { key: string; depth: number };
  /** How far the member is from the symbol's declaration: the nearest of the symbols that share it declares it. */
  linesFromOwner?: number;
  /** The declarations that a computed type here follows. */
  follows?: ReadonlySet<string>;
  show: () => Sides<string>;
  showSignatures?: (signatures: Sides<Signature>) => Sides<string>;
}

/** `ifStable` is the severity that it would have if its API were not marked as unstable. */
export type Draft = DraftFinding<ComparisonContext, RuleMatch<TypeScriptRule>> & { ifStable?: Severity };

export function step(context: ComparisonContext, label: string, flow = asWhole(context.flow)): ComparisonContext {
  return {
    ...context,
    steps: [...context.steps, label],
    flow,
    isAssigned: false,
    isMethod: false,
    classArguments: undefined,
    showSignatures: undefined,
  };
}

/** Moves to a member or signature that is declared at these places. */
export function declaredAt(
  context: ComparisonContext,
  name: string,
  oldPlace: Place | undefined,
  newPlace: Place | undefined,
): ComparisonContext {
  const key = (oldPlace ?? newPlace) && `${name} ${JSON.stringify([oldPlace, newPlace])}`;
  const [owner, place] = newPlace ? [context.owners?.new, newPlace] : [context.owners?.old, oldPlace];
  const isBelow = owner && place?.path === owner.path && place.line >= owner.line;
  const linesFromOwner = context.linesFromOwner ?? (isBelow ? place.line - owner.line : 1e6);
  return {
    ...context,
    linesFromOwner,
    at: newPlace ?? oldPlace ?? context.at,
    origin: key ? { key, depth: context.steps.length } : context.origin,
  };
}

export const excuseFor = ({ unstable }: ComparisonContext) => `It is marked @${unstable}, so it promises nothing.`;

const ruleSet = new RuleSet<Cases, RuleData>(rules);

export function judge<Name extends keyof Pairs>(name: Name, pair: Pairs[Name], context: ComparisonContext): Draft[] {
  const words = context.steps.length > 0 ? context.steps.toReversed().join(" of ") : context.noun;
  const what = words.charAt(0).toUpperCase() + words.slice(1);
  return ruleSet.all(name, { ...pair, what } as Cases[Name]).map((match) => {
    const draft = { ...match, target: context };
    if (!context.unstable || draft.severity === "compatible") return draft;
    return {
      ...downgradeExperimental(draft, (message) => `${message} ${excuseFor(context)}`),
      ifStable: draft.severity,
    };
  });
}
