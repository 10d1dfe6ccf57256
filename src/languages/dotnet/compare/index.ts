import type { Differences } from "../../../model/language.js";
import type { Snapshot } from "../../../model/snapshot.js";
import type { DotnetApi } from "../api.js";
import { typeLines } from "../listing/index.js";
import { the } from "../rules/words.js";
import type { Pair, TypeIn } from "./cases.js";
import { compareMembers } from "./compare-members.js";
import { Findings } from "./findings.js";
import { compareForwarders } from "./forwarders.js";
import { judgeAnnotations, judgeTypeParameters } from "./judge-declaration.js";
import { askAll, askFirst } from "./judgements.js";
import { Library } from "./library.js";
import { matchTypes, type TypeTree } from "./match-types.js";
import { canInherit, canSee, isProtected } from "./reach.js";
import { assemblySite, declarationLines, memberSite, typeSite } from "./sites.js";

export function compare(old: Snapshot<DotnetApi>, next: Snapshot<DotnetApi>): Differences {
  const findings = new Findings();
  const apis = { old: old.api, next: next.api };
  findings.add([...askAll("assembly", apis), ...judgeAnnotations({ ...apis, place: "the assembly" })], () =>
    assemblySite(apis),
  );

  const libraries = { old: new Library(old.api, false), next: new Library(next.api, true) };
  const inLibraries = (types: Pair<TypeTree>) => ({
    old: { library: libraries.old, type: types.old[0] },
    next: { library: libraries.next, type: types.next[0] },
  });
  const match = matchTypes(libraries);
  compareForwarders(libraries, findings);
  for (const tree of match.removed) reportLone("old", tree, libraries, findings);
  for (const tree of match.added) reportLone("next", tree, libraries, findings);
  for (const trees of [
    ...match.regeneric,
    ...match.changed.map((pair): Pair<TypeTree> => ({ old: [pair.old], next: [pair.next] })),
  ]) {
    const pair = inLibraries(trees);
    if (canSee(pair.old) && !reportReplaced(pair, trees, findings)) compareType(pair, findings);
    else if (!canSee(pair.old) && !isProtected(pair.next.type) && canSee(pair.next)) reportOpened(pair, findings);
  }
  return findings.differences();
}

function reportLone(side: "old" | "next", tree: TypeTree, libraries: Pair<Library>, findings: Findings): void {
  const lone = { library: libraries[side], type: tree[0], other: libraries[side === "old" ? "next" : "old"] };
  const outer = lone.other.types.get(lone.type.declaringType ?? "");
  // Protected nested types come and go with `sealed` on the type around them.
  if (!canSee(lone) || (outer && isProtected(lone.type) && !canInherit({ library: lone.other, type: outer }))) return;
  const judgements = askFirst(side === "old" ? "typeRemoved" : "typeAdded", lone);
  findings.add(judgements, (judgement) =>
    typeSite({ [side]: lone }, lone, judgement, { old: [], next: [], [side]: tree.flatMap(typeLines) }),
  );
}

/** A nested type that consumers could not reach became public. */
function reportOpened({ old, next }: Pair<TypeIn>, findings: Findings): void {
  if (!isProtected(old.type)) return;
  const judgements = askFirst("typeAdded", { ...next, other: old.library });
  findings.add(judgements, (judgement) =>
    typeSite({ next }, next, judgement, { old: typeLines(old.type), next: typeLines(next.type) }),
  );
}

function reportReplaced(pair: Pair<TypeIn>, trees: Pair<TypeTree>, findings: Findings): boolean {
  const judgements = askFirst("typeReplaced", pair);
  findings.add(judgements, (judgement) =>
    typeSite(pair, pair.old, judgement, { old: trees.old.flatMap(typeLines), next: trees.next.flatMap(typeLines) }),
  );
  return judgements.length > 0;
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
