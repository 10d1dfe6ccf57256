import { groupBy, unique } from "../../../support/collections.js";
import type { View } from "../model/api.js";
import type { Table } from "../model/table.js";
import type { Line } from "../listing/lines.js";
import type { Listing } from "../listing/listing.js";
import { exportKey, unmarked } from "./pairing.js";
import type { Site } from "./context.js";

type Side = "old" | "next";

export interface Shown {
  listing: Listing;
  view: View;
}

/** The lines of one side that the other lacks, by what they show. */
class ChangedLines {
  readonly all: Line[];
  readonly byRef: Map<string | undefined, Line[]>;
  readonly byExport: Map<string | undefined, Line[]>;
  readonly byIncluded = new Map<string, Line[]>();

  constructor(own: Shown, other: Shown) {
    this.all = own.listing.linesOf(own.view).filter(({ text }) => !other.listing.has(other.view, text));
    this.byRef = groupBy(this.all, ({ ref }) => ref);
    this.byExport = groupBy(this.all, (line) => line.export && exportKey(line.export));
    const included = this.all.flatMap((line) => [...line.includes].map((ref) => ({ ref, line })));
    for (const [ref, group] of groupBy(included, (it) => it.ref))
      this.byIncluded.set(
        ref,
        group.map(({ line }) => line),
      );
  }
}

/** Finds the listings' lines that show a change. */
export class Evidence {
  readonly #changed: Record<Side, ChangedLines>;

  constructor(
    private readonly table: Table,
    private readonly shown: Record<Side, Shown>,
  ) {
    this.#changed = { old: new ChangedLines(shown.old, shown.next), next: new ChangedLines(shown.next, shown.old) };
  }

  /** The nearest changed lines: those of the member, or else of its declaration, or else of what that is built from. */
  linesFor(sites: readonly Site[]): { oldLines: string[]; newLines: string[] } {
    const texts = sites.flatMap((site) => {
      for (const find of [this.#atSite, this.#atDeclaration, this.#beneath]) {
        const found = (["old", "next"] as const).flatMap((side) => find(site, side, this.#changed[side]));
        if (found.length > 0) return found.map(({ text }) => text);
      }
      return [];
    });
    const show = ({ listing, view }: Shown) => unique(texts.flatMap((text) => listing.show(view, text)));
    return { oldLines: show(this.shown.old), newLines: show(this.shown.next) };
  }

  readonly #atSite = (site: Site, side: Side, changed: ChangedLines): Line[] => {
    const item = site.exports?.[side];
    if (site.isWhole && item) {
      const isOneSided = !site.exports?.old || !site.exports.next;
      const own = changed.byExport.get(exportKey(item)) ?? [];
      const isInside = ({ export: other }: Line) =>
        other?.scope === item.scope && other.name.startsWith(`${item.name}.`);
      if (isOneSided) return [...own, ...(item.namespace ? changed.all.filter(isInside) : [])];
      return own.filter(({ member }) => member === undefined || member.endsWith("()"));
    }
    const ref = unmarked(site.refs[side] ?? "");
    const including = changed.byIncluded.get(ref) ?? [];
    const own = (changed.byRef.get(ref) ?? []).filter(({ member }) => member === site.member);
    const inherited = including.filter(({ member }) => member === site.member);
    return own.length > 0 ? own : inherited.length > 0 ? inherited : including;
  };

  readonly #atDeclaration = (site: Site, side: Side, changed: ChangedLines): Line[] => {
    const item = site.exports?.[side];
    return [
      ...(changed.byRef.get(unmarked(site.refs[side] ?? "")) ?? []),
      ...((item && changed.byExport.get(exportKey(item))) ?? []),
    ];
  };

  readonly #beneath = (site: Site, side: Side, changed: ChangedLines): Line[] => {
    const refs = [...this.table.reach([site.refs[side] ?? []].flat())].map(unmarked);
    return refs.flatMap((ref) => [...(changed.byRef.get(ref) ?? []), ...(changed.byIncluded.get(ref) ?? [])]);
  };
}
