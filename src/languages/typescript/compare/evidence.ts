import { groupBy, unique } from "../../../support/collections.js";
import type { Line } from "../listing/lines.js";
import type { Listing } from "../listing/listing.js";
import type { View } from "../model/api.js";
import type { Table } from "../model/table.js";
import type { ComparisonContext } from "./context.js";
import { exportKey, unmarked } from "./pairing.js";

export interface Shown {
  listing: Listing;
  view: View;
}

/** The lines of one side that the other lacks, by what they show. */
class ChangedLines {
  readonly all: Line[];
  readonly byRef: Map<string | undefined, Line[]>;
  readonly byExport: Map<string | undefined, Line[]>;
  readonly byScope: Map<string | undefined, Line[]>;
  readonly byIncluded = new Map<string, Line[]>();

  constructor(own: Shown, other: Shown) {
    this.all = own.listing.linesOf(own.view).filter(({ text }) => !other.listing.has(other.view, text));
    this.byRef = groupBy(this.all, ({ ref }) => ref);
    this.byScope = groupBy(this.all, (line) => line.export?.scope);
    this.byExport = groupBy(this.all, (line) => line.export && exportKey(line.export));
    for (const line of this.all) {
      for (const ref of line.includes) if (!this.byIncluded.get(ref)?.push(line)) this.byIncluded.set(ref, [line]);
    }
  }
}

/** Finds the listings' lines that show a change. */
export class Evidence {
  readonly #changed: Record<"old" | "new", ChangedLines>;

  constructor(
    private readonly table: Table,
    private readonly shown: Record<"old" | "new", Shown>,
  ) {
    this.#changed = { old: new ChangedLines(shown.old, shown.new), new: new ChangedLines(shown.new, shown.old) };
  }

  /** The nearest changed lines: those of the member, or else of its declaration, or else of what that is built from. */
  linesFor(contexts: readonly ComparisonContext[]): { oldLines: string[]; newLines: string[] } {
    const texts = contexts.flatMap((context) => {
      for (const find of [this.#atContext, this.#atDeclaration, this.#beneath]) {
        const found = (["old", "new"] as const).flatMap((side) => find(context, side, this.#changed[side]));
        if (found.length > 0) return found.map(({ text }) => text);
      }
      return [];
    });
    const show = ({ listing, view }: Shown) => unique(texts.flatMap((text) => listing.show(view, text)));
    return { oldLines: show(this.shown.old), newLines: show(this.shown.new) };
  }

  readonly #atContext = (context: ComparisonContext, side: "old" | "new", changed: ChangedLines): Line[] => {
    const item = context.exports?.[side];
    if (context.isWhole && item) {
      const isOneSided = !context.exports?.old || !context.exports.new;
      const own = changed.byExport.get(exportKey(item)) ?? [];
      const isInside = ({ export: other }: Line) => other?.name.startsWith(`${item.name}.`);
      if (isOneSided)
        return [...own, ...(item.namespace ? (changed.byScope.get(item.scope) ?? []).filter(isInside) : [])];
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
    return [
      ...(changed.byRef.get(unmarked(context.refs[side] ?? "")) ?? []),
      ...((item && changed.byExport.get(exportKey(item))) ?? []),
    ];
  };

  readonly #beneath = (context: ComparisonContext, side: "old" | "new", changed: ChangedLines): Line[] => {
    const refs = [...this.table.reach([context.refs[side] ?? []].flat())].map(unmarked);
    return refs.flatMap((ref) => [...(changed.byRef.get(ref) ?? []), ...(changed.byIncluded.get(ref) ?? [])]);
  };
}
