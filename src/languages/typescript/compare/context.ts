import type { Severity } from "../../../model/change.js";
import { downgradeExperimental, type DraftFinding } from "../../kit/finding.js";
import { type RuleMatch, RuleSet } from "../../kit/rule.js";
import type { Export, Place, Signature, Type } from "../model/api.js";
import { asWhole, flip, type Flow } from "../model/flow.js";
import { rules } from "../rules/index.js";
import type { Cases, Pairs, Result, RuleData, Sides, TypeScriptRule } from "../rules/rule.js";
import type { Users } from "./usage.js";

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
  /** Who supplies and who receives the values here, by way of the declaration that has them. */
  users?: Users;
  /** The type arguments of the new signature were inferred, so an instance of it proves nothing. */
  isInferred?: boolean;
  /** Consumers assign to what is here, as they do to a class's field. */
  isAssigned?: boolean;
  isMethod?: boolean;
  /** It is part of a value that consumers wrote, and that the library hands back. */
  isEcho?: boolean;
  /** It is the type of an index signature. */
  isIndex?: boolean;
  /** At a class's constructor: the defaults of the type parameters that the class gained. */
  classArguments?: ReadonlyMap<number, Type>;
  unstable?: string;
  /** The dependency that declares the symbol. */
  dependency?: string;
  at?: Place;
  /** Where the symbol's declaration starts. */
  owners?: Sides<Place>;
  /** The innermost member or signature, which other symbols may share, and how many steps led to it. */
  origin?: { key: string; depth: number };
  /** How far the member is from the symbol's declaration: the nearest of the symbols that share it declares it. */
  linesFromOwner?: number;
  /** The declarations that a computed type here follows. */
  follows?: ReadonlySet<string>;
  /** Those among them that it names, that were edited, and that are not exported. */
  hiddenSources?: string[];
  /** The edited generic alias that computes the type here. */
  computedBy?: string;
  /** The pairs of named object types that the steps went through. */
  within?: string[];
  show: () => Sides<string>;
  /** The part that differs, for when `show` is too long or is the same on both sides. */
  difference?: Sides<string> & { isOfLongUnion: boolean };
  showSignatures?: (signatures: Sides<Signature>) => Sides<string>;
}

/** `ifStable` is the severity that it would have if its API were not marked as unstable. `who` says whose code breaks. */
export type Draft = DraftFinding<ComparisonContext, RuleMatch<TypeScriptRule, Result>> & {
  ifStable?: Severity;
  who?: string;
};

export function step(context: ComparisonContext, label: string, flow = asWhole(context.flow)): ComparisonContext {
  return {
    ...context,
    steps: [...context.steps, label],
    flow,
    isAssigned: false,
    isMethod: false,
    isIndex: false,
    classArguments: undefined,
    showSignatures: undefined,
  };
}

/** Moves to a place, such as a parameter, where values pass the other way. */
export function stepAgainst(context: ComparisonContext, label: string): ComparisonContext {
  const { flow, users } = context;
  return { ...step(context, label, flip(flow)), users: users && { in: users.out, out: users.in } };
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

export const excuseFor = ({ unstable }: ComparisonContext) =>
  `It is marked @${unstable}, so it has no compatibility guarantee.`;

const ruleSet = new RuleSet<Cases, RuleData, Result>(rules);

/** A component is read as a function whose parameters are its props, events and slots. */
function inComponentTerms(steps: string[]): string[] {
  const start = steps.findIndex((label) => /^parameter (props|events|slots)$/.test(label));
  const [group, member, ...rest] = start < 0 ? [] : steps.slice(start);
  if (!group || !member || member.startsWith("index")) return steps;
  // A slot is a function of what the component passes to it.
  return [
    `the ${group.slice("parameter ".length, -1)} ${member.replace(/^\w+ /, "")}`,
    ...rest.filter((label) => label !== "parameter props"),
  ];
}

export function judge<Name extends keyof Pairs>(name: Name, pair: Pairs[Name], context: ComparisonContext): Draft[] {
  const steps = context.exports?.old?.component ? inComponentTerms(context.steps) : context.steps;
  // A step is also part of the finding's subject, so only its words can be made singular.
  const path = steps.map((label) => (label === "the elements" ? "the element type" : label));
  const words = path.length > 0 ? path.toReversed().join(" of ") : context.noun;
  const what = words.charAt(0).toUpperCase() + words.slice(1);
  return ruleSet.all(name, { ...pair, what } as Cases[Name]).map((match) => {
    const draft = { ...match, target: context };
    if (draft.severity === "compatible") return draft;
    if (!context.unstable) {
      const harmed = match.harms ?? match.rule.harms;
      const who = harmed && context.users?.[harmed];
      return who?.isUnusual === (draft.severity === "review") ? { ...draft, who: who.sentence } : draft;
    }
    return {
      ...downgradeExperimental(draft, (message) => `${message} ${excuseFor(context)}`),
      ifStable: draft.severity,
    };
  });
}
