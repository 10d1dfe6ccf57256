import type { Conformance, Declaration, Shape, Term, Type } from "../model/api.js";
import { flipped, termsWithin } from "../model/type-sets.js";
import { identityOf, isSealed } from "../model/types.js";
import { isComparableIn } from "./generics.js";
import { breaking, compatible, type Rule, termDifference, type TypeChange } from "./rule.js";

/** Undefined unless both sides are interfaces, and fully known. */
function compareInterfaces({ old, new: next, same }: TypeChange) {
  const [before, after] = [old.underlying, next.underlying];
  if (before.kind !== "interface" || after.kind !== "interface" || old.partial || next.partial) return undefined;
  return {
    sealed: !isSealed(old) && isSealed(next),
    unsealed: isSealed(old) && !isSealed(next),
    narrowed: !termsWithin(before, after, same, isComparableIn(old.module)),
    widened: !termsWithin(after, before, flipped(same), isComparableIn(next.module)),
    difference: termDifference(old.print.typeSet(before) ?? "any", next.print.typeSet(after) ?? "any"),
  };
}

export const interfaceRules: Rule<TypeChange>[] = [
  {
    id: "go/interface-sealed",
    ...breaking,
    reason: "Types in other modules cannot have the unexported method, so they stop implementing the interface.",
    advice: "Leave the interface open, and add a sealed one with another name.",
    check: (change) =>
      compareInterfaces(change)?.sealed && `The interface ${change.symbol} gained an unexported method.`,
  },
  {
    id: "go/interface-unsealed",
    ...compatible,
    reason: "Other modules can now implement the interface, so adding a method to it will be a breaking change.",
    advice: "Keep an unexported method unless callers are meant to implement the interface.",
    check: (change) =>
      compareInterfaces(change)?.unsealed && `The interface ${change.symbol} no longer has an unexported method.`,
  },
  {
    id: "go/type-set-narrowed",
    ...breaking,
    reason:
      "Some type arguments no longer satisfy the constraint. An interface that starts to list types can no longer be a variable's type.",
    advice: "Keep the constraint, and add a narrower one with another name.",
    check(change) {
      const found = compareInterfaces(change);
      return found?.narrowed && `${change.symbol} admits fewer types: it ${found.difference}.`;
    },
  },
  {
    id: "go/type-set-widened",
    severity: "review",
    breaks: ["source"],
    reason: "Callers' own generic code that uses the constraint may rely on an operation that the new types lack.",
    advice: "Keep the constraint, and add a wider one with another name.",
    check(change) {
      const found = compareInterfaces(change);
      return found?.widened && !found.narrowed && `${change.symbol} admits more types: it ${found.difference}.`;
    },
  },
];

/** Whether a constraint lists the type, or its underlying type, and demands no method that it lacks. */
export function listsType({ underlying, members }: Shape, candidate: Shape & { type: Type }): boolean {
  const lists = (term: Term) =>
    identityOf(term.type) === identityOf(term.tilde ? candidate.underlying : candidate.type);
  const has = ({ name }: Declaration) => candidate.members.some((own) => own.name === name && !own.pointer);
  return underlying.kind === "interface" && underlying.terms?.some(lists) === true && members.every(has);
}

/** An old type's conformance to a sealed interface or a constraint, and what stands for that interface now. */
export interface ConformanceChange extends TypeChange {
  conformance: Conformance;
  counterpart: Type;
}

function stillImplements({ new: next, conformance, counterpart, same }: ConformanceChange): boolean {
  const suffices = (found: { pointer?: true }) => conformance.pointer === true || !found.pointer;
  const demanded = next.module.shapeOf(counterpart);
  if (demanded && (demanded.partial || demanded.underlying.kind !== "interface")) return true;
  if (demanded && !isSealed(demanded)) {
    if (demanded.underlying.kind === "interface" && demanded.underlying.terms) return listsType(demanded, next);
    return demanded.members.every(({ name }) => next.members.some((own) => own.name === name && suffices(own)));
  }
  // A type that merged with the interface is not listed as implementing itself.
  const candidates = [...(next.implements ?? []), { interface: next.type }];
  return candidates.some((found) => suffices(found) && same(conformance.interface, found.interface));
}

export const noLongerImplements: Rule<ConformanceChange> = {
  id: "go/no-longer-implements",
  ...breaking,
  reason: "Code that passes or assigns the type as the interface no longer compiles.",
  advice:
    "Give the type every method of the interface, unexported ones included, with the same kind of receiver as before.",
  check(change) {
    const { symbol, old, new: next, conformance } = change;
    const type = conformance.pointer ? `*${symbol}` : symbol;
    return (
      !next.partial &&
      !stillImplements(change) &&
      `${type} no longer implements ${old.print.type(conformance.interface)}.`
    );
  },
};
