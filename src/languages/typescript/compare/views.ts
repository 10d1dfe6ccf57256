import { groupBy, type Pair } from "../../../support/collections.js";
import type { Declaration, Export, Notes, View } from "../model/api.js";
import { output } from "../model/flow.js";
import { childrenOf, isValueForm } from "../model/types.js";
import type { Sides } from "../rules/rule.js";
import type { ComparisonContext } from "./context.js";
import { compareDeclarations, nounOf, summaryOf } from "./declarations.js";
import { exportKey, Pairing } from "./pairing.js";
import { compareTypes } from "./types.js";
import { Walk } from "./walk.js";

/** What consumers can import. */
export interface Reach {
  /** Tells the subpaths that only one side has, which are reported as a whole. */
  isOneSided: (scope: string) => boolean;
  /** Any file of the package can be imported. */
  isOpen: boolean;
}

/** Compares what two views export. */
export function compareViews(oldView: View, unmarkedView: View, { isOneSided, isOpen }: Reach): Walk {
  const walk = new Walk(new Pairing(oldView, unmarkedView), compareTypes, isOpen);
  const newView = walk.pairing.next;
  const pairs = changedExports(walk).filter((pair) => !isOneSided((pair.old ?? pair.new).scope));
  const compared = new Set<string>();
  const alone = new Set(
    pairs.flatMap((pair) =>
      pair.old && pair.new && Boolean(pair.old.namespace) === Boolean(pair.new.namespace)
        ? []
        : exportKey(pair.old ?? pair.new),
    ),
  );
  const openScopes = new Set(newView.exports.filter(({ name }) => name.includes("* from ")).map(({ scope }) => scope));
  const byKey = new Map(pairs.map((pair) => [exportKey(pair.old ?? pair.new), pair]));
  for (const { old: oldExport, new: newExport } of pairs) {
    const item = oldExport ?? newExport;
    const exports = { old: oldExport, new: newExport };
    const parent = item.name.includes(".")
      ? byKey.get(exportKey({ ...item, name: item.name.replace(/\.[^.]*$/, "") }))
      : undefined;
    // A namespace that comes or goes is one finding.
    if (
      parent &&
      alone.has(exportKey(parent.old ?? parent.new)) &&
      isToldByParent(walk, { old: parent.old, new: parent.new }, item)
    )
      continue;
    const context = exportContext(walk, exports, item);
    walk.judge(
      "tags",
      { old: oldExport && notesOf(walk, oldExport), new: newExport && notesOf(walk, newExport) },
      { ...context, unstable: undefined },
    );
    const mayRemain = openScopes.has(item.scope) && !item.missing;
    walk.judge("export", { ...exports, mayRemain, isRedeclared: isRedeclared(walk, item) }, context);
    for (const meaning of ["type", "value"] as const) {
      const [oldRef, newRef] = [oldExport?.[meaning]?.ref, newExport?.[meaning]?.ref];
      const areOfOneSort =
        oldRef && newRef && isValueForm(walk.table.get(oldRef).form) === isValueForm(walk.table.get(newRef).form);
      if (!areOfOneSort || compared.has(`${oldRef}\n${newRef}`)) continue;
      compared.add(`${oldRef}\n${newRef}`);
      compareDeclarations(walk, oldRef, newRef, {
        scope: item.scope,
        symbol: item.name,
        exports,
        unstable: context.unstable,
      });
    }
  }
  compareDependencies(walk, oldView, newView);
  for (const { old: oldRef, new: newRef, user } of walk.namesakes.values()) {
    compareDeclarations(walk, oldRef, newRef, {
      scope: user.scope,
      symbol: walk.table.get(oldRef).name,
      unstable: user.unstable,
    });
  }
  return walk;
}

/** Those that both sides have come first, then the removed ones, and then the added ones. */
function changedExports(walk: Walk): Pair<Export>[] {
  const { old, next, newExports } = walk.pairing;
  const [edited, removed]: [Pair<Export>[], Pair<Export>[]] = [[], []];
  const kept = new Set<Export>();
  for (const oldExport of old.exports) {
    const newExport = newExports.get(oldExport);
    if (newExport) kept.add(newExport);
    if (!newExport) removed.push({ old: oldExport });
    else if (!isUntouched(walk, oldExport, newExport)) edited.push({ old: oldExport, new: newExport });
  }
  return [...edited, ...removed, ...next.exports.filter((item) => !kept.has(item)).map((item) => ({ new: item }))];
}

function isUntouched({ pairing }: Walk, oldExport: Export, newExport: Export): boolean {
  const isKept = (before?: { ref: string }, after?: { ref: string }) =>
    before && after ? pairing.areUntouched(before.ref, after.ref) : before === after;
  return (
    (["namespace", "missing", "deprecated", "unstable"] as const).every((key) => oldExport[key] === newExport[key]) &&
    isKept(oldExport.type, newExport.type) &&
    isKept(oldExport.value, newExport.value)
  );
}

function isRedeclared({ table }: Walk, { type, value }: Export): boolean {
  const declarations = [type ?? [], value ?? []].flat().map(({ ref }) => table.get(ref));
  const addsNothing = ({ augments, form, body, bases }: Declaration) =>
    augments && (form === "const" || childrenOf(body).length + bases.length === 0);
  return declarations.length > 0 && declarations.every(addsNothing);
}

function isToldByParent({ table }: Walk, { old: oldExport, new: newExport }: Sides<Export>, item: Export): boolean {
  if (!oldExport || !newExport) return true;
  // The namespace became an object, or an object a namespace, and the name moved along.
  const value = (oldExport.namespace ? newExport : oldExport).value;
  const shape = value && table.shapeOf({ kind: "named", ref: value.ref, args: [] });
  return shape?.members.some(({ name }) => item.name.endsWith(`.${name}`)) ?? false;
}

function notesOf({ table }: Walk, item: Export): Notes {
  const all = [item, ...[item.type ?? [], item.value ?? []].flat().map(({ ref }) => table.get(ref))];
  return { deprecated: all.find((it) => it.deprecated)?.deprecated, unstable: all.find((it) => it.unstable)?.unstable };
}

function exportContext(walk: Walk, exports: Sides<Export>, item: Export): ComparisonContext {
  const refOf = (side?: Export) => (side?.type ?? side?.value)?.ref;
  const refs = { old: refOf(exports.old), new: refOf(exports.new) };
  const show = (side: Export | undefined) => {
    const ref = refOf(side);
    const isErased = ref && !side?.value && !/^(alias|interface)$/.test(walk.table.get(ref).form);
    if (isErased && exports.old && exports.new) return `export type { ${item.name} }`;
    return (
      side &&
      (ref ? summaryOf(walk, ref, side.name) : side.namespace ? `namespace ${side.name}` : `export ${side.name}`)
    );
  };
  const ref = refs.old ?? refs.new;
  return {
    scope: item.scope,
    symbol: item.name,
    exports,
    refs,
    noun: ref ? nounOf(walk.table.get(ref)) : item.namespace ? "the namespace" : "the export",
    steps: [],
    flow: output,
    unstable: exports.old && notesOf(walk, exports.old).unstable,
    at: exports.new?.at ?? exports.old?.at,
    origin: ref ? { key: JSON.stringify(refs), depth: 0 } : undefined,
    isWhole: true,
    show: () => ({ old: show(exports.old), new: show(exports.new) }),
  };
}

/** The dependencies' types that the API uses. Only harm is reported: a dependency's additions are not this package's. */
function compareDependencies(walk: Walk, oldView: View, newView: View): void {
  const read = ({ declarations }: View) =>
    groupBy(
      Object.entries(declarations).filter(([, { from, shallow }]) => from !== undefined && !shallow),
      ([, { from, name, form }]) => `${from} ${name} ${isValueForm(form)}`,
    );
  const successors = read(newView);
  const start = walk.drafts.length;
  for (const [key, [[oldRef, { from, name }], ...others]] of read(oldView)) {
    const [successor, ...rivals] = successors.get(key) ?? [];
    if (!successor || others.length + rivals.length > 0 || walk.pairing.areUntouched(oldRef, successor[0])) continue;
    compareDeclarations(walk, oldRef, successor[0], { scope: ".", symbol: `import("${from}").${name}` });
  }
  for (const draft of walk.drafts.splice(start)) if (draft.severity !== "compatible") walk.drafts.push(draft);
}
