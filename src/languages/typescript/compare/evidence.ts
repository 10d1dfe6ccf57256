import { groupBy, unique } from "../../../support/collections.js";
import type { Line } from "../listing/lines.js";
import type { Listing } from "../listing/listing.js";
import { ViewLines } from "../listing/view-lines.js";
import type { Export, View } from "../model/api.js";
import type { Table } from "../model/table.js";
import type { ComparisonContext } from "./context.js";
import { unmarked } from "./pairing.js";

export interface Shown {
  listing: Listing;
  view: View;
}

/** The lines of one side that the other lacks, by what they show. */
class ChangedLines {
  readonly byRef: Map<string | undefined, Line[]>;
  readonly byIncluded = new Map<string, Line[]>();
  readonly #own: ViewLines;
  readonly #other: ViewLines;

  constructor(own: View, other: View) {
    [this.#own, this.#other] = [ViewLines.of(own), ViewLines.of(other)];
    const declared = this.#changedIn(this.#own.declared);
    this.byRef = groupBy(declared, ({ ref }) => ref);
    for (const line of declared) {
      for (const ref of line.includes) if (!this.byIncluded.get(ref)?.push(line)) this.byIncluded.set(ref, [line]);
    }
  }

  ofExport(item: Export | undefined): Line[] {
    const own = item && this.#own.exports.get(item);
    return own ? this.#changedIn(this.#own.ofExports([own])) : [];
  }

  inside(namespace: Export): Line[] {
    return this.#changedIn(this.#own.ofExports(this.#own.exports.inside(namespace)));
  }

  #changedIn(lines: readonly Line[]): Line[] {
    return lines.filter((line) => !this.#other.has(line));
  }
}

/** Finds the listings' lines that show a change. */
export class Evidence {
  readonly #changed: Record<"old" | "new", ChangedLines>;

  constructor(
    private readonly table: Table,
    private readonly shown: Record<"old" | "new", Shown>,
  ) {
    const [oldView, newView] = [shown.old.view, shown.new.view];
    this.#changed = { old: new ChangedLines(oldView, newView), new: new ChangedLines(newView, oldView) };
  }

  /** The nearest changed lines: those of the member, or else of its declaration, or else of what that is built from. */
  linesFor(contexts: readonly ComparisonContext[]): { oldLines: string[]; newLines: string[] } {
    const lines = contexts.flatMap((context) => {
      for (const find of [this.#atContext, this.#atDeclaration, this.#beneath]) {
        const found = (["old", "new"] as const).flatMap((side) => find(context, side, this.#changed[side]));
        if (found.length > 0) return found;
      }
      return [];
    });
    const show = ({ listing, view }: Shown) => unique(unique(lines).flatMap((line) => listing.show(view, line)));
    return { oldLines: show(this.shown.old), newLines: show(this.shown.new) };
  }

  readonly #atContext = (context: ComparisonContext, side: "old" | "new", changed: ChangedLines): Line[] => {
    const item = context.exports?.[side];
    if (context.isWhole && item) {
      const isOneSided = !context.exports?.old || !context.exports.new;
      const own = changed.ofExport(item);
      if (isOneSided) return [...own, ...(item.namespace ? changed.inside(item) : [])];
      return own.filter(({ member }) => member === undefined || member.endsWith("()"));
    }
    const ref = unmarked(context.refs[side] ?? "");
    const including = changed.byIncluded.get(ref) ?? [];
    const own = (changed.byRef.get(ref) ?? []).filter(({ member }) => member === context.member);
    const inherited = including.filter(({ member }) => member === context.member);
    return own.length > 0 ? own : inherited.length > 0 ? inherited : including;
  };

  readonly #atDeclaration = (context: ComparisonContext, side: "old" | "new", changed: ChangedLines): Line[] => {
    const item = context.exports?.[side];
    return [...(changed.byRef.get(unmarked(context.refs[side] ?? "")) ?? []), ...changed.ofExport(item)];
  };

  readonly #beneath = (context: ComparisonContext, side: "old" | "new", changed: ChangedLines): Line[] => {
    const refs = [...this.table.reach([context.refs[side] ?? []].flat())].map(unmarked);
    return refs.flatMap((ref) => [...(changed.byRef.get(ref) ?? []), ...(changed.byIncluded.get(ref) ?? [])]);
  };
}
