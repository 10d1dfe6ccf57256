import type { ChangeKind, Severity } from "../../../model/change.js";
import type { Export, Place, Signature, Type } from "../model/api.js";
import type { Rule, Sides } from "../rules/rule.js";
import { asWhole, type Flow } from "../model/flow.js";

/** Where in the API a comparison stands. */
export interface Site {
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

/** A finding before its duplicates are merged and its lines are looked up. */
export interface Hit {
  rule: string;
  kind: ChangeKind;
  severity: Severity;
  /** The grade that it would have had, were its API not marked unstable. */
  ifStable?: Severity;
  message: string;
  site: Site;
}

export function step(site: Site, label: string, flow = asWhole(site.flow)): Site {
  return {
    ...site,
    steps: [...site.steps, label],
    flow,
    isAssigned: false,
    isMethod: false,
    classArguments: undefined,
    showSignatures: undefined,
  };
}

/** Moves to a member or signature that is declared at these places. */
export function declaredAt(site: Site, name: string, old: Place | undefined, next: Place | undefined): Site {
  const key = (old ?? next) && `${name} ${JSON.stringify([old, next])}`;
  const [owner, place] = next ? [site.owners?.next, next] : [site.owners?.old, old];
  const isBelow = owner && place?.path === owner.path && place.line >= owner.line;
  const linesFromOwner = site.linesFromOwner ?? (isBelow ? place.line - owner.line : 1e6);
  return {
    ...site,
    linesFromOwner,
    at: next ?? old ?? site.at,
    origin: key ? { key, depth: site.steps.length } : site.origin,
  };
}

export const excuseFor = ({ unstable }: Site) => `It is marked @${unstable}, so it promises nothing.`;

export function judge<Pair>(rules: readonly Rule<Pair>[], pair: Pair, site: Site): Hit[] {
  const words = site.steps.length > 0 ? site.steps.toReversed().join(" of ") : site.noun;
  const what = words.charAt(0).toUpperCase() + words.slice(1);
  return rules.flatMap((rule) => {
    const verdict = rule.check(pair, what);
    if (!verdict) return [];
    const { message, severity = rule.severity } = typeof verdict === "string" ? { message: verdict } : verdict;
    const kind = site.steps.length > 0 ? "changed" : (rule.kind ?? "changed");
    const hit = { rule: rule.id, kind, severity, message, site };
    if (!site.unstable || severity === "compatible") return hit;
    return { ...hit, severity: "compatible", ifStable: severity, message: `${message} ${excuseFor(site)}` };
  });
}
