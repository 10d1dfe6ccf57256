import { breaksSource, compatible, mayBreakSource } from "../../kit/rule.js";
import type { Declaration, Shape, Term, Type } from "../model/api.js";
import { flipped, termsWithin } from "../model/type-sets.js";
import { identityOf, isSealed } from "../model/types.js";
import { isComparableIn } from "./generics.js";
import type { ConformanceChange, Rule, TypeChange } from "./rule.js";
import { termDifference } from "./wording.js";

/** Undefined unless both sides are interfaces, and fully known. */
function compareInterfaces({ old: oldType, new: newType, same }: TypeChange) {
  const [before, after] = [oldType.underlying, newType.underlying];
  if (before.kind !== "interface" || after.kind !== "interface" || oldType.partial || newType.partial) return undefined;
  return {
    sealed: !isSealed(oldType) && isSealed(newType),
    unsealed: isSealed(oldType) && !isSealed(newType),
    narrowed: !termsWithin(before, after, same, isComparableIn(oldType.module)),
    widened: !termsWithin(after, before, flipped(same), isComparableIn(newType.module)),
    difference: termDifference(oldType.print.typeSet(before) ?? "any", newType.print.typeSet(after) ?? "any"),
  };
}

/** Whether a constraint lists the type, or its underlying type, and demands no method that it lacks. */
export function listsType({ underlying, members }: Shape, candidate: Shape & { type: Type }): boolean {
  const lists = (term: Term) =>
    identityOf(term.type) === identityOf(term.tilde ? candidate.underlying : candidate.type);
  const has = ({ name }: Declaration) => candidate.members.some((own) => own.name === name && !own.pointer);
  return underlying.kind === "interface" && underlying.terms?.some(lists) === true && members.every(has);
}

function stillImplements({ new: newType, conformance, counterpart, same }: ConformanceChange): boolean {
  const suffices = (found: { pointer?: true }) => conformance.pointer === true || !found.pointer;
  if (conformance.inferred && !newType.module.api.infersConformances) return true;
  const demanded = newType.module.shapeOf(counterpart);
  if (demanded && (demanded.partial || demanded.underlying.kind !== "interface")) return true;
  if (demanded && !isSealed(demanded)) {
    if (demanded.underlying.kind === "interface" && demanded.underlying.terms) return listsType(demanded, newType);
    return demanded.members.every(({ name }) => newType.members.some((own) => own.name === name && suffices(own)));
  }
  // A type that merged with the interface is not listed as implementing itself.
  const candidates = [...(newType.implements ?? []), { interface: newType.type }];
  return candidates.some((found) => suffices(found) && same(conformance.interface, found.interface));
}

export const interfaceRules: Rule[] = [
  {
    id: "go/interface-sealed",
    ...breaksSource,
    reason: "Types in other modules cannot declare the unexported method, so they no longer implement the interface.",
    advice: "Keep the interface as it is, and add a new interface that has the unexported method.",
    type: (change) =>
      compareInterfaces(change)?.sealed && `The interface ${change.symbol} now has an unexported method.`,
  },
  {
    id: "go/interface-unsealed",
    ...compatible,
    reason: "Other modules can now implement the interface, so adding a method to it will be a breaking change.",
    advice: "Keep an unexported method unless you want callers to implement the interface.",
    type: (change) =>
      compareInterfaces(change)?.unsealed && `The interface ${change.symbol} no longer has an unexported method.`,
  },
  {
    id: "go/type-set-narrowed",
    ...breaksSource,
    reason:
      "Some type arguments no longer satisfy the constraint. If the interface did not list types before, it also can no longer be used as the type of a variable.",
    advice: "Keep the constraint, and add a narrower one with a different name.",
    type(change) {
      const found = compareInterfaces(change);
      return found?.narrowed && `${change.symbol} allows fewer types: it ${found.difference}.`;
    },
  },
  {
    id: "go/type-set-widened",
    ...mayBreakSource,
    reason:
      "Callers that use the constraint in their own generic code may rely on an operation that the new types do not support.",
    advice: "Keep the constraint, and add a wider one with a different name.",
    type(change) {
      const found = compareInterfaces(change);
      return found?.widened && !found.narrowed && `${change.symbol} allows more types: it ${found.difference}.`;
    },
  },
  {
    id: "go/no-longer-implements",
    ...breaksSource,
    reason: "Code that passes or assigns a value of the type to the interface no longer compiles.",
    advice:
      "Implement every method of the interface, including unexported methods, with the same kind of receiver (value or pointer) as before.",
    conformance(change) {
      const { symbol, old: oldType, new: newType, conformance } = change;
      const type = conformance.pointer ? `*${symbol}` : symbol;
      return (
        !newType.partial &&
        !stillImplements(change) &&
        `${type} no longer implements ${oldType.print.type(conformance.interface)}.`
      );
    },
  },
];
