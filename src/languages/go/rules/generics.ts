import { breaksSource, compatible } from "../../kit/rule.js";
import { plural } from "../../../support/text.js";
import type { Declaration, InterfaceType, Type, TypeParam } from "../model/api.js";
import type { Module } from "../model/module.js";
import { flipped, methodsWithin, type Same, termsWithin } from "../model/type-sets.js";
import { paramsIn } from "../model/types.js";
import { hasSameForm } from "./declarations.js";
import type { DeclarationChange, Rule } from "./rule.js";
import { termDifference } from "./wording.js";

export function isComparableIn(module: Module): (type: Type) => boolean {
  return (type) => module.comparability(type) !== false;
}

interface ConstraintChange {
  old: TypeParam;
  new: TypeParam;
  acceptsAllOld: boolean;
}

/** A change within a named constraint is reported on that constraint, not on each use. */
function changedConstraints(change: DeclarationChange): ConstraintChange[] {
  return allChangedConstraints(change).filter(
    ({ old: oldParam, new: newParam }) =>
      !(oldParam.written && newParam.written && change.same(oldParam.written, newParam.written)),
  );
}

function allChangedConstraints(change: DeclarationChange): ConstraintChange[] {
  const { old: oldSymbol, new: newSymbol, same } = change;
  if (!oldSymbol.typeParams || !hasSameForm(change)) return [];
  return oldSymbol.typeParams.flatMap((before, index) => {
    const after = newSymbol.typeParams?.[index];
    if (before.constraint.kind !== "interface" || after?.constraint.kind !== "interface") return [];
    const acceptsAllOld = within(before.constraint, after.constraint, same, oldSymbol.module);
    const unchanged = acceptsAllOld && within(after.constraint, before.constraint, flipped(same), newSymbol.module);
    return unchanged ? [] : [{ old: before, new: after, acceptsAllOld }];
  });
}

function within(inner: InterfaceType, outer: InterfaceType, same: Same, module: Module): boolean {
  const hasMethods =
    methodsWithin(inner, outer, same) ||
    (inner.terms?.every((term) => !term.tilde && methodsWithin(methodSetOf(module, term.type), outer, same)) ?? false);
  return hasMethods && termsWithin(inner, outer, same, isComparableIn(module));
}

function methodSetOf(module: Module, type: Type): InterfaceType {
  const members = module.shapeOf(type.kind === "pointer" ? type.elem : type)?.members ?? [];
  const methods = members.filter(({ kind, pointer }) => kind === "method" && (!pointer || type.kind === "pointer"));
  return { kind: "interface", methods };
}

function constraintSentence(change: DeclarationChange, accepts: string, changes: ConstraintChange[]): string | false {
  const details = changes.map(({ old: oldParam, new: newParam }) => {
    const difference = termDifference(change.old.print.constraint(oldParam), change.new.print.constraint(newParam));
    return `${oldParam.name} ${difference}`;
  });
  return details.length > 0 && `${change.symbol} accepts ${accepts} type arguments: ${details.join("; ")}.`;
}

/** The constraint's only term, from which the compiler infers type arguments. */
function coreTerm({ constraint }: TypeParam) {
  return constraint.kind === "interface" && constraint.terms?.length === 1 ? constraint.terms[0] : undefined;
}

/** The type parameters that a call can leave out, given those that it names. */
function inferable({ type, typeParams = [] }: Declaration, given: number): Set<number> {
  const known = new Set(type.kind === "func" ? type.params?.flatMap((param) => paramsIn(param.type)) : []);
  for (let index = 0; index < given; index++) known.add(index);
  for (let size = -1; size !== known.size;) {
    size = known.size;
    typeParams.forEach((param, index) => {
      const core = coreTerm(param);
      if (core && !core.tilde && paramsIn(core.type).every((each) => known.has(each))) known.add(index);
      if (!known.has(index) || param.constraint.kind !== "interface") return;
      const sources = [...(core ? [core] : []), ...(param.constraint.methods ?? [])];
      for (const each of sources.flatMap((source) => paramsIn(source.type))) known.add(each);
    });
  }
  return known;
}

/** The type parameters that some call could leave out before, and now must name. */
function noLongerInferred(change: DeclarationChange): string[] {
  const { old: oldSymbol, new: newSymbol } = change;
  const changes = allChangedConstraints(change);
  if (oldSymbol.kind === "type" || !oldSymbol.typeParams || !changes.every((each) => each.acceptsAllOld)) return [];
  // With the same constraints and signature, a generic alias can still have stopped using its parameter.
  if (changes.length === 0 && !(hasSameForm(change) && change.same(oldSymbol.type, newSymbol.type))) return [];
  const params = oldSymbol.typeParams ?? [];
  const lost = params.flatMap((_, given) => {
    const [before, after] = [inferable(oldSymbol, given), inferable(newSymbol, given)];
    return before.size === params.length ? params.filter((_, index) => !after.has(index)) : [];
  });
  const retyped = changes
    .filter((each) => typesConstants(each.old) && !typesConstants(each.new))
    .map((each) => each.old);
  return [...new Set([...lost, ...retyped])].map(({ name }) => name);
}

/** A constraint of one numeric type gives that type to a constant argument such as 1, which is otherwise an int. */
function typesConstants(param: TypeParam): boolean {
  const core = coreTerm(param);
  return core?.type.kind === "basic" && !core.tilde && !["int", "string", "bool"].includes(core.type.name);
}

export const genericRules: Rule[] = [
  {
    id: "go/type-parameters-changed",
    ...breaksSource,
    reason:
      "Code that specifies the type arguments no longer compiles. If a function became generic, code that uses it as a value also breaks.",
    advice:
      "Keep the declaration, and give the generic version a different name. For a type, the old name can be an alias of an instance of the new type.",
    declaration: (change) =>
      change.old.kind === change.new.kind &&
      !hasSameForm(change) &&
      `${change.symbol} now has ${plural(change.new.typeParams?.length ?? 0, "type parameter")} instead of ${change.old.typeParams?.length ?? 0}.`,
  },
  {
    id: "go/constraint-tightened",
    ...breaksSource,
    reason: "Some type arguments that were valid no longer satisfy the constraint.",
    advice: "Keep the constraint, and add a stricter declaration with a different name.",
    declaration(change) {
      const tightened = changedConstraints(change).filter((each) => !each.acceptsAllOld);
      return constraintSentence(change, "fewer", tightened);
    },
  },
  {
    id: "go/constraint-loosened",
    ...compatible,
    reason: "Every type argument that was valid is still valid, and type inference works as before.",
    advice:
      "Check that you want to support the additional types. Tightening the constraint later will be a breaking change.",
    declaration(change) {
      const loosened = changedConstraints(change).filter((each) => each.acceptsAllOld);
      return noLongerInferred(change).length === 0 && constraintSentence(change, "more", loosened);
    },
  },
  {
    id: "go/inference-lost",
    ...breaksSource,
    reason:
      "The compiler can no longer infer a type argument from the constraints and parameters, so calls that omit it no longer compile.",
    advice:
      "Keep the constraint that relates the type parameters to each other, and keep using each type parameter in a parameter's type.",
    declaration(change) {
      const lost = noLongerInferred(change);
      return lost.length > 0 && `Calls to ${change.symbol} can no longer infer ${lost.join(" or ")}.`;
    },
  },
];
