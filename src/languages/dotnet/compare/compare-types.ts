import { typeLines } from "../listing/index.js";
import { the } from "../rules/words.js";
import type { Pair, TypeIn } from "../model/cases.js";
import { compareMembers } from "./compare-members.js";
import type { Findings } from "./findings.js";
import { judgeAnnotations, judgeTypeParameters } from "./judge-declaration.js";
import { askAll, askFirst } from "./matches.js";
import type { Library } from "../model/library.js";
import { matchTypes, type TypeTree } from "./match-types.js";
import { canInherit, canSee, isProtected } from "../model/extensibility.js";
import { declarationLines, memberSite, typeSite } from "./finding-targets.js";

export function compareTypes(libraries: Pair<Library>, findings: Findings): void {
  const { removed, added, changed } = matchTypes(libraries);
  for (const tree of removed) reportLone("old", tree, libraries, findings);
  for (const tree of added) reportLone("next", tree, libraries, findings);
  for (const trees of changed) reportChanged(trees, libraries, findings);
}

function reportLone(side: "old" | "next", tree: TypeTree, libraries: Pair<Library>, findings: Findings): void {
  const lone = { library: libraries[side], type: tree[0], other: libraries[side === "old" ? "next" : "old"] };
  const outer = lone.other.types.get(lone.type.declaringType ?? "");
  // Protected nested types come and go with `sealed` on the type around them.
  const followsOuter = outer && isProtected(lone.type) && !canInherit({ library: lone.other, type: outer });
  if (followsOuter || !canSee(lone)) return;
  const lines = { old: [], next: [], [side]: tree.flatMap(typeLines) };
  const judgements = askFirst(side === "old" ? "typeRemoved" : "typeAdded", lone);
  findings.add(judgements, (judgement) => typeSite({ [side]: lone }, lone, judgement, lines));
}

function reportChanged(trees: Pair<TypeTree>, libraries: Pair<Library>, findings: Findings): void {
  const pair = {
    old: { library: libraries.old, type: trees.old[0] },
    next: { library: libraries.next, type: trees.next[0] },
  };
  if (!canSee(pair.old)) {
    // It was out of consumers' reach, so for them it is new.
    if (isProtected(pair.old.type) && !isProtected(pair.next.type)) reportLone("next", trees.next, libraries, findings);
    return;
  }
  const replaced = askFirst("typeReplaced", pair);
  if (replaced.length === 0) return compareType(pair, findings);
  const lines = { old: trees.old.flatMap(typeLines), next: trees.next.flatMap(typeLines) };
  findings.add(replaced, (judgement) => typeSite(pair, pair.old, judgement, lines));
}

function compareType(pair: Pair<TypeIn>, findings: Findings): void {
  const { old, next } = pair;
  const judgements = [
    ...askAll("type", pair),
    ...judgeTypeParameters(pair),
    ...judgeAnnotations({ old: old.type, next: next.type, place: the(old), of: pair }),
  ];
  findings.add(judgements, (judgement) =>
    typeSite(pair, old, judgement, { old: declarationLines(old, next), next: declarationLines(next, old) }),
  );
  for (const change of compareMembers(pair)) {
    const named = change.old && !change.old.inheritedFrom ? change.old : change.next;
    if (named) findings.add(change.judgements, (judgement) => memberSite(pair, change, named, judgement));
  }
}
