import type { ApiMember, Parameter } from "../model/api.js";
import type { ParameterMatch } from "../model/cases.js";
import { parametersOf, sameType } from "../model/signatures.js";

type Likeness = (old: Parameter, next: Parameter, samePlace: boolean) => boolean;

const byName: Likeness = (old, next) => old.name === next.name;
const byType: Likeness = (old, next) => sameType(old.type, next.type);
const byPlace: Likeness = (_old, _next, samePlace) => samePlace;
const byTypeAndPlace: Likeness = (old, next, samePlace) => samePlace && sameType(old.type, next.type);

export function matchParameters(oldMember: ApiMember, newMember: ApiMember): ParameterMatch {
  const [olds, news] = [parametersOf(oldMember), parametersOf(newMember)];
  // While the types stay in place, a name that turns up elsewhere was only moved if no name is new.
  const renamedOnly =
    oldMember.key === newMember.key && news.some((next) => !olds.some(({ name }) => name === next.name));
  const partners = new Map<Parameter, Parameter>();
  const added = new Set(news);
  for (const alike of renamedOnly ? [byPlace] : [byName, byTypeAndPlace, byType, byPlace]) {
    olds.forEach((old, place) => {
      if (partners.has(old)) return;
      const partner = news.find((next, index) => added.has(next) && alike(old, next, index === place));
      if (partner && added.delete(partner)) partners.set(old, partner);
    });
  }
  const kept = olds.flatMap((old) => {
    const next = partners.get(old);
    return next ? [{ old, new: next }] : [];
  });
  const newOrder = news.filter((next) => !added.has(next));
  return {
    kept,
    added: [...added],
    removed: olds.filter((old) => !partners.has(old)),
    reordered: kept.some(({ new: next }, index) => next !== newOrder[index]),
  };
}
