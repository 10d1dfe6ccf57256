import { typeLines } from "../listing/index.js";
import type { Both, TypeIn } from "../model/cases.js";
import { canInherit, canSee, isProtected } from "../model/extensibility.js";
import type { Library } from "../model/library.js";
import { ruleSet } from "../rules/index.js";
import { the } from "../rules/words.js";
import { compareMembers } from "./compare-members.js";
import { declarationLines, memberTarget, typeTarget } from "./finding-targets.js";
import type { Findings } from "./findings.js";
import { judgeAnnotations, judgeTypeParameters } from "./judge-declaration.js";
import { matchTypes, type TypeTree } from "./match-types.js";

export function compareTypes(libraries: Both<Library>, findings: Findings): void {
  const { removed, added, changed } = matchTypes(libraries);
  for (const tree of removed) reportLone("old", tree, libraries, findings);
  for (const tree of added) reportLone("new", tree, libraries, findings);
  for (const trees of changed) reportChanged(trees, libraries, findings);
}

function reportLone(side: "old" | "new", tree: TypeTree, libraries: Both<Library>, findings: Findings): void {
  const lone = { library: libraries[side], type: tree[0], other: libraries[side === "old" ? "new" : "old"] };
  const outer = lone.other.types.get(lone.type.declaringType ?? "");
  // Protected nested types come and go with `sealed` on the type around them.
  const followsOuter = outer && isProtected(lone.type) && !canInherit({ library: lone.other, type: outer });
  if (followsOuter || !canSee(lone)) return;
  const lines = { old: [], new: [], [side]: tree.flatMap(typeLines) };
  const matches = ruleSet.first(side === "old" ? "typeRemoved" : "typeAdded", lone);
  findings.add(matches, (match) => typeTarget({ [side]: lone }, lone, match, lines));
}

function reportChanged(trees: Both<TypeTree>, libraries: Both<Library>, findings: Findings): void {
  const pair = {
    old: { library: libraries.old, type: trees.old[0] },
    new: { library: libraries.new, type: trees.new[0] },
  };
  if (!canSee(pair.old)) {
    // It was out of consumers' reach, so for them it is new.
    if (isProtected(pair.old.type) && !isProtected(pair.new.type)) reportLone("new", trees.new, libraries, findings);
    return;
  }
  const replaced = ruleSet.first("typeReplaced", pair);
  if (replaced.length === 0) return compareType(pair, findings);
  const lines = { old: trees.old.flatMap(typeLines), new: trees.new.flatMap(typeLines) };
  findings.add(replaced, (match) => typeTarget(pair, pair.old, match, lines));
}

function compareType(pair: Both<TypeIn>, findings: Findings): void {
  const { old, new: next } = pair;
  const matches = [
    ...ruleSet.all("type", pair),
    ...judgeTypeParameters(pair),
    ...judgeAnnotations({ old: old.type, new: next.type, place: the(old), of: pair }),
  ];
  findings.add(matches, (match) =>
    typeTarget(pair, old, match, { old: declarationLines(old, next), new: declarationLines(next, old) }),
  );
  for (const change of compareMembers(pair)) {
    const named = change.old && !change.old.inheritedFrom ? change.old : change.new;
    if (named) findings.add(change.matches, (match) => memberTarget(pair, change, named, match));
  }
}
