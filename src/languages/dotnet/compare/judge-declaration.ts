/** Judges what assemblies, types and members have in common. */
import { unique } from "../../../support/collections.js";
import { nullabilityAttributes } from "../rules/null-states.js";
import type { AnnotatedPair, MemberIn, Pair, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import { about, askAll, askFirst, type Judgement } from "./matches.js";
import { ownTypeParameters } from "../model/type-parameters.js";

export function judgeAnnotations(on: AnnotatedPair): Judgement[] {
  const noticed = [on.old, on.next].some(({ obsolete, experimental }) => obsolete ?? experimental);
  const judgements = noticed ? about(on.accessor, askAll("annotated", on)) : [];
  const [olds = [], nexts = []] = [on.old.attributes, on.next.attributes];
  if (same(olds, nexts)) return judgements;
  for (const name of unique([...olds, ...nexts].map(({ type }) => type))) {
    const [old = [], next = []] = [olds, nexts].map((attributes) => attributes.filter(({ type }) => type === name));
    if (same(old, next) || nullabilityAttributes.has(name)) continue;
    judgements.push(...about(name, askFirst("attribute", { name, old, next, on })));
  }
  return judgements;
}

export function judgeTypeParameters(of: Pair<TypeIn | MemberIn>): Judgement[] {
  return ownTypeParameters(of)
    .filter(({ old, next }) => !same(old, next))
    .flatMap((pair) => [
      ...askAll("typeParameter", { ...pair, of }),
      ...judgeAnnotations({ ...pair, of, place: `the type parameter ${pair.old.name}` }),
    ]);
}
