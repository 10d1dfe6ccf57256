import { Printer } from "../listing/printer.js";
import type { Type } from "../model/api.js";
import type { Table } from "../model/table.js";
import type { Pairs } from "../rules/rule.js";
import { type ComparisonContext, type Draft, judge } from "./context.js";
import { Equivalence } from "./equivalence.js";
import type { Pairing } from "./pairing.js";
import { Subtyping } from "./subtyping.js";
import { Usage } from "./usage.js";

/** Two unexported declarations that are yet to be compared, and the context that led to them. */
export interface Namesakes {
  old: string;
  new: string;
  user: ComparisonContext;
}

/** What the parts of one comparison share. */
export class Walk {
  readonly table: Table;
  readonly usage: Usage;
  readonly printer: Printer;
  /** Sees through every unexported type. */
  readonly strict: Equivalence;
  /** Leaves unexported types of one name to be compared once, on their own. */
  readonly byName: Equivalence;
  /** Also leaves a computed type to those that it is computed from. */
  readonly bySpelling: Equivalence;
  readonly subtyping: Subtyping;
  readonly drafts: Draft[] = [];
  readonly namesakes = new Map<string, Namesakes>();
  /** The pairs of named types that were gone into already. */
  readonly entered = new Set<string>();

  constructor(
    readonly pairing: Pairing,
    /** Types contain members and signatures, which contain types. The comparison of those recurses through here. */
    private readonly compare: (walk: Walk, oldType: Type, newType: Type, context: ComparisonContext) => void,
    /** Consumers can import any file, so a type that no entry point exports may still have a name. */
    readonly isOpen: boolean,
  ) {
    this.table = pairing.table;
    this.usage = new Usage(this.table, pairing.old);
    this.printer = new Printer(this.table);
    this.strict = new Equivalence(pairing);
    this.byName = new Equivalence(pairing, { namesakes: true });
    this.bySpelling = new Equivalence(pairing, { namesakes: true, spelling: true });
    this.subtyping = new Subtyping(pairing, this.byName, this.usage);
  }

  compareTypes(oldType: Type, newType: Type, context: ComparisonContext): void {
    this.compare(this, oldType, newType, context);
  }

  /** Compares one symbol. If that takes too many steps, the symbol is left for a person to review. */
  withinBudget(context: ComparisonContext, compare: () => void): void {
    if (!this.pairing.budget.allows(compare)) this.judge("abandoned", {}, context);
  }

  judge<Name extends keyof Pairs>(name: Name, pair: Pairs[Name], context: ComparisonContext): void {
    this.drafts.push(...judge(name, pair, context));
  }
}
