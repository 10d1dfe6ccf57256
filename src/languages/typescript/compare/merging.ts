import { isMoreSevere, mostSevere, type Severity } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import type { Draft } from "./context.js";

/** The upgrade of a dependency is one edit. With more changes than this, they are reported as one. */
const mostFromDependency = 2;

/** One edit of the source: its draft, and the drafts on other symbols that show the same edit. */
interface Edit {
  draft: Draft;
  others: Draft[];
}

export function mergeDrafts(drafts: readonly Draft[]): Edit[] {
  const reported = new Map<string, Severity | undefined>();
  for (const { target, ifStable, severity } of drafts.filter(({ target }) => !target.follows)) {
    const told = (target.exports && ifStable) ?? severity;
    for (const ref of [target.refs.old ?? [], target.refs.new ?? []].flat())
      reported.set(ref, mostSevere([reported.get(ref) ?? told, told]));
  }
  // A computed type follows its sources without a finding of its own, unless the change is more severe there.
  const isOwnChange = ({ target, severity }: Draft) =>
    target.hiddenSources?.some((ref) => !reported.has(ref)) === true ||
    [...(target.follows ?? [])].map((ref) => reported.get(ref)).every((told) => !told || isMoreSevere(severity, told));
  const own = drafts.filter(isOwnChange).map((draft) => ({ draft, others: [] }));
  const edits = mergeCopies([editOf, aliasEditOf].reduce<Edit[]>(mergeBy, own));
  return [...groupBy(edits, (edit) => edit.draft.target.dependency ?? edit).values()].flatMap((group) =>
    group.length > mostFromDependency ? asOneEdit(group) : group,
  );
}

function mergeBy(edits: Edit[], keyOf: (draft: Draft) => string | undefined): Edit[] {
  return [...groupBy(edits, (edit) => keyOf(edit.draft) ?? edit).values()].map((group) =>
    group.length > 1 ? asOneEdit(group) : group[0],
  );
}

/** The draft that is nearest to the edit speaks for the group, with the most severe grade. */
function asOneEdit(group: Edit[]): Edit {
  const drafts = group.map(({ draft }) => draft);
  const worst = drafts.reduce((left, right) => (isMoreSevere(right.severity, left.severity) ? right : left));
  const distance = ({ target }: Draft) =>
    (target.steps.length + (target.follows ? 100 : 0)) * 1e7 + (target.linesFromOwner ?? 0);
  const nearest = drafts.reduce((left, right) => (distance(right) < distance(left) ? right : left));
  const who = nearest.severity === worst.severity ? nearest.who : worst.who;
  const draft = nearest.rule === worst.rule ? { ...nearest, severity: worst.severity, who } : worst;
  const all = group.flatMap((edit) => [edit.draft, ...edit.others]);
  return { draft, others: all.filter(({ target }) => target !== draft.target) };
}

/** An edit of a mapped or conditional type changes every member that it computes. */
function aliasEditOf({ rule, severity, target: { computedBy } }: Draft): string | undefined {
  return computedBy && `${computedBy} ${rule.id} ${severity}`;
}

/** A package may ship a copy of its declarations for each entry point or module format. */
function mergeCopies(edits: Edit[]): Edit[] {
  const wordingOf = ({ rule, severity, message, target }: Draft) =>
    JSON.stringify([rule.id, severity, message, target.symbol, target.subject, target.steps]);
  const alike = groupBy(edits, ({ draft }) => wordingOf(draft));
  // Printing a large type is slow, so it is the last test.
  return mergeBy(edits, (draft) =>
    alike.get(wordingOf(draft))?.[1] ? wordingOf(draft) + JSON.stringify(draft.target.show()) : undefined,
  );
}

function editOf({ rule, target: { origin, steps } }: Draft): string | undefined {
  const below = steps.slice(origin?.depth).slice(0, rule.coversWholeStep ? 1 : undefined);
  return origin && [rule.topic ?? rule.id, origin.key, ...below].join("\n");
}
