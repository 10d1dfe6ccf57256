import type { InterfaceType, Term, Type } from "./api.js";

/** Takes a type of the first interface, then one of the second. */
export type Same = (left: Type, right: Type) => boolean;

export function flipped(same: Same): Same {
  return (left, right) => same(right, left);
}

/** Whether `outer` admits every type that `inner` does, methods aside. */
export function termsWithin(
  inner: InterfaceType,
  outer: InterfaceType,
  same: Same,
  comparable: (type: Type) => boolean,
): boolean {
  const { terms: outerTerms } = outer;
  if (outerTerms) return inner.terms?.every((term) => outerTerms.some((each) => covers(each, term, same))) ?? false;
  if (!outer.comparable) return true;
  return inner.terms?.every((term) => comparable(term.type)) ?? inner.comparable === true;
}

/** Whether `inner` has every method that `outer` demands. */
export function methodsWithin(inner: InterfaceType, outer: InterfaceType, same: Same): boolean {
  const { methods = [], unexported = [] } = outer;
  return (
    (unexported.every((name) => inner.unexported?.includes(name)) || holdersWithin(inner, outer)) &&
    methods.every(({ name, type }) => inner.methods?.some((own) => own.name === name && same(own.type, type)))
  );
}

/** Callers cannot write an unexported method's name, so all that counts is which types have it. */
export function holdersWithin({ holders }: InterfaceType, outer: InterfaceType): boolean {
  return holders?.every((holder) => outer.holders?.includes(holder)) ?? false;
}

export function sameTypeSet(left: InterfaceType, right: InterfaceType, same: Same): boolean {
  const never = () => false;
  return termsWithin(left, right, same, never) && termsWithin(right, left, flipped(same), never);
}

function covers(outer: Term, inner: Term, same: Same): boolean {
  return outer.tilde ? same(inner.underlying ?? inner.type, outer.type) : !inner.tilde && same(inner.type, outer.type);
}
