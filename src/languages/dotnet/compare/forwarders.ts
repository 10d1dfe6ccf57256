import type { Unchecked } from "../../../model/snapshot.js";
import { groupBy, memoize, unique } from "../../../support/collections.js";
import type { DotnetApi } from "../model/api.js";
import type { Both, Home } from "../model/cases.js";
import type { Library } from "../model/library.js";
import { ruleSet } from "../rules/index.js";
import { forwarderTarget } from "./finding-targets.js";
import { type Findings, hintFor } from "./findings.js";

/** Reports types that changed assembly. Their members are compared as any type's, where both sides could be read. */
export function compareForwarders(libraries: Both<Library>, findings: Findings): void {
  const [olds, news] = [homesIn(libraries.old), homesIn(libraries.new)];
  const forwarders = [...libraries.old.api.forwarders, ...libraries.new.api.forwarders];
  for (const name of unique(forwarders.map(({ type }) => type))) {
    const [old, next] = [olds(name), news(name)];
    if (old && next ? old.forwarder?.assembly === next.forwarder?.assembly : isRead(old ?? next)) continue;
    const target = forwarderTarget(name, { old, new: next });
    findings.add(ruleSet.first("typeHome", { old, new: next }), () => target);
    const unread = old && next && [old, next].find((home) => !isRead(home))?.forwarder;
    if (unread) findings.limit(target, unread.assembly);
  }
}

/** One that could be read is added or removed as any other type. */
const isRead = (home: Home | undefined) => home !== undefined && home.types.length > 0;

function homesIn(library: Library): (name: string) => Home | undefined {
  const forwarders = new Map(library.api.forwarders.map((forwarder) => [forwarder.type, forwarder]));
  const trees = memoize(({ api }: Library) => groupBy(api.types, (type) => library.nesting(type).at(-1)?.name));
  return (name) => {
    const home = { forwarder: forwarders.get(name), types: trees(library).get(name) ?? [] };
    return home.forwarder || isRead(home) ? home : undefined;
  };
}

/** The forwarded types of which a listing shows only the name. */
export function unreadForwarders({ forwarders, unresolved }: DotnetApi): Unchecked[] {
  const forwarded = new Set(forwarders.map(({ type }) => type));
  const unread = unresolved.filter(({ type }) => forwarded.has(type));
  return [...groupBy(unread, ({ assembly }) => assembly)].map(([assembly, types]) => ({
    symbols: types.map(({ type }) => type).sort(),
    message: `The assembly ${assembly} was not found, so the types forwarded to it could not be read. ${hintFor(assembly)}`,
  }));
}
