/** Judges what assemblies, types and members have in common. */
import { unique } from "../../../support/collections.js";
import type { Match } from "../rules/rule.js";
import type { AnnotatedPair, Both, MemberIn, TypeIn } from "../model/cases.js";
import { same } from "../model/equality.js";
import { ownTypeParameters } from "../model/type-parameters.js";
import { ruleSet } from "../rules/index.js";
import { nullabilityAttributes } from "../rules/null-states.js";
import { about } from "./matches.js";

export function judgeAnnotations(on: AnnotatedPair): Match[] {
  const noticed = [on.old, on.new].some(({ obsolete, experimental }) => obsolete ?? experimental);
  const matches = noticed ? about(on.accessor, ruleSet.all("annotated", on)) : [];
  const [olds = [], news = []] = [on.old.attributes, on.new.attributes];
  if (same(olds, news)) return matches;
  for (const name of unique([...olds, ...news].map(({ type }) => type))) {
    const [old = [], next = []] = [olds, news].map((attributes) => attributes.filter(({ type }) => type === name));
    if (same(old, next) || nullabilityAttributes.has(name)) continue;
    matches.push(...about(name, ruleSet.first("attribute", { name, old, new: next, on })));
  }
  return matches;
}

export function judgeTypeParameters(of: Both<TypeIn | MemberIn>): Match[] {
  return ownTypeParameters(of)
    .filter(({ old, new: next }) => !same(old, next))
    .flatMap((pair) => [
      ...ruleSet.all("typeParameter", { ...pair, of }),
      ...judgeAnnotations({ ...pair, of, place: `the type parameter ${pair.old.name}` }),
    ]);
}
