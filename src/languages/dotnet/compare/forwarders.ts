import { groupBy, memoize, unique } from "../../../support/collections.js";
import { absent } from "../rules/type-presence.js";
import type { Pair } from "./cases.js";
import type { Findings } from "./findings.js";
import { askFirst } from "./judgements.js";
import type { Library } from "./library.js";
import { forwarderSite } from "./sites.js";

/** Reports types that changed assembly. Their members are compared as any type's, where both sides could be read. */
export function compareForwarders({ old, next }: Pair<Library>, findings: Findings): void {
  const [olds, nexts] = [forwardersOf(old), forwardersOf(next)];
  const treesOf = memoize((library: Library) =>
    groupBy(library.api.types, (type) => library.nesting(type).at(-1)?.name),
  );
  for (const name of unique([...olds.keys(), ...nexts.keys()])) {
    const forwarders = { old: olds.get(name), next: nexts.get(name) };
    const known = { old: old.types.has(name), next: next.types.has(name) };
    const homes = {
      old: forwarders.old?.assembly ?? (known.old ? undefined : absent),
      next: forwarders.next?.assembly ?? (known.next ? undefined : absent),
    };
    const cameOrWent = homes.old === absent || homes.next === absent;
    // A type that could be read is added or removed as a type.
    if (homes.old === homes.next || (cameOrWent && (known.old || known.next))) continue;

    const compared = known.old && known.next;
    const treeIn = (library: Library) => (compared ? [] : (treesOf(library).get(name) ?? []));
    const site = forwarderSite(name, forwarders, { old: treeIn(old), next: treeIn(next) });
    const type = old.types.get(name) ?? next.types.get(name);
    findings.add(askFirst("typeHome", homes), () => ({
      ...site,
      kind: cameOrWent ? site.kind : "changed",
      location: type?.location,
    }));
    const unread = known.next ? homes.old : homes.next;
    if (!compared && !cameOrWent && unread) findings.limit(site, unread);
  }
}

function forwardersOf({ api }: Library) {
  return new Map(api.forwarders.map((forwarder) => [forwarder.type, forwarder]));
}
