import { groupBy } from "../../../support/collections.js";
import type { Signature } from "../model/api.js";
import { no, some, yes } from "../model/flow.js";
import { overlap } from "../model/overlap.js";
import { keyword, objectOf } from "../model/types.js";
import type { OverloadPair, Sides } from "../rules/rule.js";
import { type ComparisonContext, declaredAt, type Draft, judge } from "./context.js";
import { noteNamesakes } from "./namesakes.js";
import { OverloadMatcher } from "./overload-matching.js";
import { compareSignatures } from "./signatures.js";
import type { Walk } from "./walk.js";

/** Matches each old signature with a new one, then judges the pairs, those left over, and the order. */
export function compareOverloads(
  walk: Walk,
  oldSignatures: Signature[],
  newSignatures: Signature[],
  context: ComparisonContext,
): void {
  const contextFor = (signatures: Sides<Signature>) =>
    overloadContext(context, oldSignatures, newSignatures, signatures);
  const matcher = new OverloadMatcher(walk, oldSignatures, newSignatures);
  const leftOver: OverloadPair[] = [];
  const start = walk.drafts.length;
  for (const oldSignature of oldSignatures) {
    const newSignature = matcher.partners.get(oldSignature);
    if (newSignature) {
      compareSignatures(walk, oldSignature, newSignature, contextFor({ old: oldSignature, new: newSignature }));
    } else {
      noteNamesakes(walk, objectOf({ calls: [oldSignature] }), objectOf({ calls: newSignatures }), context);
      leftOver.push({ old: oldSignature, flow: context.flow, ...matcher.fateOf(oldSignature) });
    }
  }
  const origins = new Map([...matcher.partners].map(([oldSignature, newSignature]) => [newSignature, oldSignature]));
  newSignatures.forEach((newSignature, index) => {
    const oldSignature = origins.get(newSignature);
    const shadowed = newSignatures.slice(index + 1).filter((later) => {
      const rival = origins.get(later);
      const wasAhead = rival && (!oldSignature || oldSignatures.indexOf(rival) < oldSignatures.indexOf(oldSignature));
      return (
        wasAhead &&
        overlap(walk.table, newSignature, later) &&
        answersOtherwise(walk, newSignature, later, oldSignature !== undefined)
      );
    });
    const shadows = shadowed.length > 0;
    if (oldSignature && !shadows) return;
    const captured = oldSignature && shadowed.find((later) => captures(walk, newSignature, later));
    const isServed =
      oldSignature || !context.flow.in
        ? yes
        : some(oldSignatures, (candidate) => walk.subtyping.serves(candidate, newSignature, true));
    leftOver.push({
      old: oldSignature,
      new: newSignature,
      flow: context.flow,
      isServed,
      shadows,
      captured: captured && walk.printer.signature(captured, new Map()),
      isFirst: oldSignatures.length === 0,
    });
  });
  const drafts = leftOver.flatMap((pair) =>
    judge("overload", pair, { ...contextFor(pair), unstable: context.unstable ?? pair.old?.unstable }),
  );
  walk.drafts.push(...oneForEachResult([...walk.drafts.splice(start), ...drafts]));
}

function overloadContext(
  context: ComparisonContext,
  oldSignatures: Signature[],
  newSignatures: Signature[],
  signatures: Sides<Signature>,
): ComparisonContext {
  const { showSignatures } = context;
  const position = signatures.old
    ? `overload ${oldSignatures.indexOf(signatures.old) + 1}`
    : `new overload ${newSignatures.findIndex((it) => it === signatures.new) + 1}`;
  const shown = showSignatures ? { ...context, show: () => showSignatures(signatures) } : context;
  const subject = [context.subject ?? [], position].flat().join(", ");
  const named =
    oldSignatures.length > 1 || newSignatures.length > 1 ? { ...shown, subject, noun: "the overload" } : shown;
  return declaredAt(named, "signature", signatures.old?.at, signatures.new?.at);
}

/** What is said of many overloads alike is one finding. */
function oneForEachResult(drafts: Draft[]): Draft[] {
  return [
    ...groupBy(
      drafts,
      ({ rule, severity, message, target }) => `${rule.id} ${severity} ${target.symbol} ${message}`,
    ).values(),
  ].flatMap((group) => {
    const [first] = group;
    const others = group.length > 2 ? `${group.length - 1} more overloads` : "one more overload";
    // Two whole overloads are worth showing; one edit made to two is not.
    const isRepeat =
      group.length > (first.target.steps.length > 0 ? 1 : 2) &&
      new Set(group.map(({ target }) => target.subject)).size > 1;
    return isRepeat ? { ...first, message: `${first.message} This also applies to ${others}.` } : group;
  });
}

/** Whether calls that `first` takes from `second` may get a result that their code is not ready for. */
function answersOtherwise(
  { subtyping, table, pairing }: Walk,
  first: Signature,
  second: Signature,
  hasMoved: boolean,
): boolean {
  const [theirs, ours] = pairing.alignSignatures(second, first);
  if (subtyping.fits(ours.returns, theirs.returns, false) === yes && !(theirs.guard && !ours.guard)) return false;
  if (hasMoved) return true;
  // Object types overlap in theory all the time, so a new overload counts only where one's arguments suit the other.
  const [left, right] = [table.parametersOf(ours), table.parametersOf(theirs)];
  return left.every((parameter, index) => {
    const rival = right[index];
    if (!rival || parameter.optional) return true;
    const [one, other] = [table.argumentType(parameter), table.argumentType(rival)];
    return table
      .variants(one)
      .some((a) =>
        table.variants(other).some((b) => subtyping.fits(a, b, true) !== 0 || subtyping.fits(b, a, true) !== 0),
      );
  });
}

/** Whether `first` surely takes every call of `second`, and gives a result that does not fit. */
function captures({ subtyping, table }: Walk, first: Signature, second: Signature): boolean {
  // The compiler tries overloads that have a parameter of a literal type before the others.
  const isSpecialized = ({ parameters }: Signature) => parameters.some(({ type }) => type.kind === "literal");
  const [taken, given] = [table.parametersOf(first), table.parametersOf(second)];
  if (isSpecialized(second) && !isSpecialized(first)) return false;
  if (taken.length < given.length && !taken.at(-1)?.rest) return false;
  const call = { ...second, returns: keyword("void"), guard: undefined };
  return subtyping.serves(first, call, false) === yes && subtyping.serves(first, second, false) === no;
}
