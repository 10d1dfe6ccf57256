import { isMoreSevere, mostSevere, type Severity } from "../../../model/change.js";
import { groupBy } from "../../../support/collections.js";
import { plural } from "../../../support/text.js";
import type { Draft } from "./context.js";

/** The upgrade of a dependency is one edit. With more changes than this in re-exports, they are reported as one. */
const mostFromDependency = 2;

/** Each change includes its whole declaration, so more changes than this of one kind inside one are reported as one. */
const mostInDeclaration = 50;

/** One edit of the source: its draft, and the drafts on other symbols that show the same edit. */
interface Edit {
  draft: Draft;
  others: Draft[];
  /** The drafts on computed types that changed only because of this edit. */
  followers?: Draft[];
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
  const byOwnership = groupBy(drafts, isOwnChange);
  const own = (byOwnership.get(true) ?? []).map((draft) => ({ draft, others: [] }));
  const edits = mergeCopies(mergeRepeats([editOf, aliasEditOf].reduce<Edit[]>(mergeBy, own)));
  const merged = [...groupBy(edits, (edit) => edit.draft.target.dependency ?? edit).values()].flatMap((group) =>
    group.length > (group.some(({ draft }) => draft.target.exports) ? mostFromDependency : 1)
      ? asOneEdit(group)
      : group,
  );
  addFollowers(merged, byOwnership.get(false) ?? []);
  return merged;
}

/** Gives each follower to an edit of the nearest type that it is computed from, preferring one of the same member. */
function addFollowers(edits: Edit[], followers: Draft[]): void {
  const sources = edits.flatMap((edit) =>
    [edit.draft, ...edit.others].flatMap(({ target }) => (target.follows ? [] : { edit, target })),
  );
  const byRef = groupBy(sources, ({ target }) => target.refs.old ?? target.refs.new);
  for (const follower of followers) {
    const { follows = [], member, steps } = follower.target;
    const candidates = [...follows]
      .flatMap((ref) => byRef.get(ref) ?? [])
      .filter(({ edit }) => !isMoreSevere(follower.severity, edit.draft.severity));
    const isSameMember = ({ target }: { target: Draft["target"] }) =>
      target.member !== undefined && (target.member === member || steps.some((it) => it.endsWith(` ${target.member}`)));
    const source = candidates.find(isSameMember) ?? candidates[0];
    if (source) (source.edit.followers ??= []).push(follower);
  }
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

function mergeRepeats(edits: Edit[]): Edit[] {
  const kindOf = ({ draft: { rule, severity, target } }: Edit) =>
    JSON.stringify([rule.id, severity, target.scope, target.symbol, target.subject]);
  const groups = groupBy(edits, kindOf);
  return edits.flatMap((edit) => {
    const group = groups.get(kindOf(edit)) ?? [];
    if (group.length <= mostInDeclaration) return edit;
    if (edit !== group[0]) return [];
    const { draft, others } = asOneEdit(group);
    const message = `${draft.message} The declaration has ${plural(group.length - 1, "more change")} of this kind.`;
    return { draft: { ...draft, message }, others };
  });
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

/** Equal for the drafts that show one edit of a member or a signature. */
export function editOf({ rule, target: { origin, steps } }: Draft): string | undefined {
  const below = steps.slice(origin?.depth).slice(0, rule.coversWholeStep ? 1 : undefined);
  return origin && [rule.topic ?? rule.id, origin.key, ...below].join("\n");
}
