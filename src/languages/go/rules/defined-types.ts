import { breaksSource, compatible } from "../../kit/rule.js";
import type { Type } from "../model/api.js";
import { basicName } from "../model/types.js";
import type { Rule, TypeChange } from "./rule.js";
import { changed } from "./wording.js";

/** Each type holds all the values of those before it, whether int has 32 bits or 64. */
const numericFamilies = [
  ["int8", "int16", "int32", "int", "int64"],
  ["uint8", "uint16", "uint32", "uint", "uint64"],
  ["float32", "float64"],
  ["complex64", "complex128"],
];

function isWidened({ old: { underlying: before }, new: { underlying: after } }: TypeChange): boolean {
  if (before.kind !== "basic" || after.kind !== "basic") return false;
  return numericFamilies.some((family) => {
    const from = family.indexOf(basicName(before.name));
    return from >= 0 && family.indexOf(basicName(after.name)) > from;
  });
}

function dropsDirection({ old: { underlying: before }, new: { underlying: after }, same }: TypeChange): boolean {
  if (before.kind !== "chan" || after.kind !== "chan") return false;
  return before.direction !== "both" && after.direction === "both" && same(before.elem, after.elem);
}

/** The underlying type is another, in a way that callers' own code can take. */
export function isRelaxed(change: TypeChange): boolean {
  return isWidened(change) || dropsDirection(change);
}

function underlyingChanged(change: TypeChange): boolean {
  const [before, after] = [change.old.underlying, change.new.underlying];
  if (before.kind === "interface" && after.kind === "interface") return false;
  return !isRelaxed(change) && !change.same(before, after);
}

function underlyingSentence(change: TypeChange): string {
  // A struct's or an interface's members are not part of `underlying`.
  const shown = (type: Type): Type =>
    /^(struct|interface)$/.test(type.kind) ? { kind: "text", text: type.kind } : type;
  const difference = changed(change, shown(change.old.underlying), shown(change.new.underlying));
  return `The underlying type of ${change.symbol} ${difference}.`;
}

/** A functional option over a nameless struct. Callers only pass it on, and compare it with nil. */
function isOpaqueFunction({
  old: { underlying: before },
  new: { underlying: after },
  wasUnobtainable,
}: TypeChange): boolean {
  if (before.kind !== "func" || (after.kind !== "func" && after.kind !== "interface")) return false;
  const targets = (before.params ?? []).map(({ type }) => (type.kind === "pointer" ? type.elem : type));
  return targets.some((type) => type.kind === "named" && wasUnobtainable(type.id));
}

/** Whether an instance that callers could compare is now one that they cannot. */
function losesComparability({ old: oldType, new: newType }: TypeChange): boolean {
  const [before, after] = [oldType.module.comparability(oldType.type), newType.module.comparability(newType.type)];
  if (!before || after === undefined) return false;
  const params = oldType.module.declarations.get(oldType.module.homeOf(oldType.type.id))?.typeParams;
  const isAssured = (index: number) => {
    const constraint = params?.[index]?.constraint;
    if (constraint?.kind !== "interface") return false;
    return (
      constraint.terms?.every((term) => oldType.module.comparability(term.type) !== false) ?? constraint.comparable
    );
  };
  return after === false || after.some((index) => !before.includes(index) && !isAssured(index));
}

export const definedTypeRules: Rule[] = [
  {
    id: "go/underlying-type-changed",
    ...breaksSource,
    reason:
      "Literals, constants, conversions, and operators that worked with the old underlying type may not compile with the new one.",
    advice: "Keep the type, and add a new type with a different name.",
    type(change) {
      if (!underlyingChanged(change)) return false;
      const message = underlyingSentence(change);
      if (!isOpaqueFunction(change)) return message;
      return {
        message: `${message} Callers cannot declare a function of this type or create its arguments, so most code is unaffected.`,
        severity: "review",
      };
    },
  },
  {
    id: "go/numeric-type-widened",
    ...compatible,
    reason:
      "Every constant and operation that worked with the old type also works with the new one, on both 32-bit and 64-bit platforms.",
    advice: "Check code that depends on the type's size, such as binary encodings.",
    type: (change) => isWidened(change) && underlyingSentence(change),
  },
  {
    id: "go/channel-direction-dropped",
    ...compatible,
    reason: "A bidirectional channel supports every operation that a send-only or receive-only channel does.",
    advice: "Keep the direction unless you want callers to both send and receive.",
    type: (change) => dropsDirection(change) && underlyingSentence(change),
  },
  {
    id: "go/no-longer-comparable",
    ...breaksSource,
    reason: "Code that compares values with ==, or uses them as map keys, no longer compiles.",
    advice: "Store a pointer to the slice, map, or function, because pointers are comparable.",
    needsValue: true,
    type: (change) =>
      losesComparability(change) &&
      !underlyingChanged(change) &&
      `Values of ${change.symbol} can no longer be compared.`,
  },
  {
    id: "go/types-merged",
    ...compatible,
    reason:
      "The only code that stops compiling is a type switch with a case for each of the two types. This is not considered a breaking change.",
    advice: "Check that no code needs to distinguish the two types at run time.",
    merge: ({ symbol, mergedInto }) => `${symbol} is now the same type as ${mergedInto}.`,
  },
];
