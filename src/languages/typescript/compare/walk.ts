import type { Table } from "../model/table.js";
import { Printer } from "../listing/printer.js";
import type { Rule } from "../rules/rule.js";
import { Equivalence } from "./equivalence.js";
import type { Pairing } from "./pairing.js";
import { type Hit, judge, type Site } from "./context.js";
import { Subtyping } from "./subtyping.js";
import { Usage } from "./usage.js";

/** Two unexported declarations that are yet to be compared, and the site that led to them. */
export interface Namesakes {
  old: string;
  next: string;
  user: Site;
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
  readonly hits: Hit[] = [];
  readonly namesakes = new Map<string, Namesakes>();
  /** The pairs of named types that were gone into already. */
  readonly entered = new Set<string>();

  constructor(readonly pairing: Pairing) {
    this.table = pairing.table;
    this.usage = new Usage(this.table, pairing.old);
    this.printer = new Printer(this.table);
    this.strict = new Equivalence(pairing);
    this.byName = new Equivalence(pairing, { namesakes: true });
    this.bySpelling = new Equivalence(pairing, { namesakes: true, spelling: true });
    this.subtyping = new Subtyping(pairing, this.byName, this.usage);
  }

  judge<Pair>(rules: readonly Rule<Pair>[], pair: Pair, site: Site): void {
    this.hits.push(...judge(rules, pair, site));
  }
}
