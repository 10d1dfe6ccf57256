import { groupBy, pairUp } from "../../../support/collections.js";
import type { Export, Notes, View } from "../model/api.js";
import { isValueForm } from "../model/types.js";
import { exportRules, noteRules } from "../rules/exports.js";
import type { Sides } from "../rules/rule.js";
import { compareDeclarations, nounOf, summaryOf } from "./declarations.js";
import { output } from "../model/flow.js";
import { asNewSide, exportKey, Pairing } from "./pairing.js";
import type { Site } from "./context.js";
import { Walk } from "./walk.js";

/** Compares what two views export. `isOneSided` tells the subpaths that are reported as a whole. */
export function compareViews(old: View, marked: View, isOneSided: (scope: string) => boolean): Walk {
  const next = asNewSide(marked);
  const walk = new Walk(new Pairing(old, next));
  const pairs = pairUp(old.exports, next.exports, [exportKey]).filter(
    (pair) => !isOneSided((pair.old ?? pair.new).scope),
  );
  const compared = new Set<string>();
  const alone = new Set(
    pairs.flatMap((pair) =>
      pair.old && pair.new && Boolean(pair.old.namespace) === Boolean(pair.new.namespace)
        ? []
        : exportKey(pair.old ?? pair.new),
    ),
  );
  const openScopes = new Set(next.exports.filter(({ name }) => name.includes("* from ")).map(({ scope }) => scope));
  const byKey = new Map(pairs.map((pair) => [exportKey(pair.old ?? pair.new), pair]));
  for (const { old: before, new: after } of pairs) {
    const item = before ?? after;
    const exports = { old: before, next: after };
    const parent = item.name.includes(".")
      ? byKey.get(exportKey({ ...item, name: item.name.replace(/\.[^.]*$/, "") }))
      : undefined;
    // A namespace that comes or goes is one row.
    if (
      parent &&
      alone.has(exportKey(parent.old ?? parent.new)) &&
      isToldByParent(walk, { old: parent.old, next: parent.new }, item)
    )
      continue;
    const site = exportSite(walk, exports, item);
    walk.judge(
      noteRules,
      { old: before && notesOf(walk, before), next: after && notesOf(walk, after) },
      { ...site, unstable: undefined },
    );
    walk.judge(exportRules, { ...exports, mayRemain: openScopes.has(item.scope) && !item.missing }, site);
    for (const meaning of ["type", "value"] as const) {
      const [oldRef, nextRef] = [before?.[meaning]?.ref, after?.[meaning]?.ref];
      const areOfOneSort =
        oldRef && nextRef && isValueForm(walk.table.get(oldRef).form) === isValueForm(walk.table.get(nextRef).form);
      if (!areOfOneSort || compared.has(`${oldRef}\n${nextRef}`)) continue;
      compared.add(`${oldRef}\n${nextRef}`);
      compareDeclarations(walk, oldRef, nextRef, {
        scope: item.scope,
        symbol: item.name,
        exports,
        unstable: site.unstable,
      });
    }
  }
  compareDependencies(walk, old, next);
  for (const { old: oldRef, next: nextRef, user } of walk.namesakes.values()) {
    compareDeclarations(walk, oldRef, nextRef, {
      scope: user.scope,
      symbol: walk.table.get(oldRef).name,
      unstable: user.unstable,
    });
  }
  return walk;
}

function isToldByParent({ table }: Walk, { old, next }: Sides<Export>, item: Export): boolean {
  if (!old || !next) return true;
  // The namespace became an object, or an object a namespace, and the name moved along.
  const value = (old.namespace ? next : old).value;
  const shape = value && table.shapeOf({ kind: "named", ref: value.ref, args: [] });
  return shape?.members.some(({ name }) => item.name.endsWith(`.${name}`)) ?? false;
}

function notesOf({ table }: Walk, item: Export): Notes {
  const all = [item, ...[item.type ?? [], item.value ?? []].flat().map(({ ref }) => table.get(ref))];
  return { deprecated: all.find((it) => it.deprecated)?.deprecated, unstable: all.find((it) => it.unstable)?.unstable };
}

function exportSite(walk: Walk, exports: Sides<Export>, item: Export): Site {
  const refOf = (side?: Export) => (side?.type ?? side?.value)?.ref;
  const refs = { old: refOf(exports.old), next: refOf(exports.next) };
  const show = (side: Export | undefined) => {
    const ref = refOf(side);
    const isErased = ref && !side?.value && !/^(alias|interface)$/.test(walk.table.get(ref).form);
    if (isErased && exports.old && exports.next) return `export type { ${item.name} }`;
    return (
      side &&
      (ref ? summaryOf(walk, ref, side.name) : side.namespace ? `namespace ${side.name}` : `export ${side.name}`)
    );
  };
  const ref = refs.old ?? refs.next;
  return {
    scope: item.scope,
    symbol: item.name,
    exports,
    refs,
    noun: ref ? nounOf(walk.table.get(ref)) : item.namespace ? "the namespace" : "the export",
    steps: [],
    flow: output,
    unstable: exports.old && notesOf(walk, exports.old).unstable,
    at: exports.next?.at ?? exports.old?.at,
    origin: ref ? { key: JSON.stringify(refs), depth: 0 } : undefined,
    isWhole: true,
    show: () => ({ old: show(exports.old), next: show(exports.next) }),
  };
}

/** The dependencies' types that the API uses. Only harm is reported: a dependency's additions are not this package's. */
function compareDependencies(walk: Walk, old: View, next: View): void {
  const read = ({ declarations }: View) =>
    groupBy(
      Object.entries(declarations).filter(([, { from, shallow }]) => from !== undefined && !shallow),
      ([, { from, name, form }]) => `${from} ${name} ${isValueForm(form)}`,
    );
  const successors = read(next);
  const start = walk.hits.length;
  for (const [key, [[oldRef, { from, name }], ...others]] of read(old)) {
    const [successor, ...rivals] = successors.get(key) ?? [];
    if (!successor || others.length + rivals.length > 0 || !walk.usage.of(oldRef)) continue;
    compareDeclarations(walk, oldRef, successor[0], { scope: ".", symbol: `import("${from}").${name}` });
  }
  walk.hits.push(...walk.hits.splice(start).filter(({ severity }) => severity !== "compatible"));
}
