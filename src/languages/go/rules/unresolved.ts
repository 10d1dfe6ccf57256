import type { Both } from "../../../support/collections.js";
import { mayBreakSource } from "../../kit/rule.js";
import type { Shape, Type } from "../model/api.js";
import type { Module } from "../model/module.js";
import { counterparts, isUnresolved } from "../model/types.js";
import { hasSameForm } from "./declarations.js";
import type { Change, DeclarationChange, ModuleView, Rule, TypeChange } from "./rule.js";
import { changed } from "./wording.js";

function spellings(module: Module, type: Type): string[] {
  if (type.kind === "unresolved") return [type.text];
  return type.kind === "named" ? [type.id, ...(module.definition(type.id)?.outsideNames ?? [])] : [];
}

/** Says how an unresolved part is written differently, in two types that otherwise match. */
function rewritten(change: Change<ModuleView>, types: Both<Type>): string | undefined {
  if (!isUnresolved(types.old) && !isUnresolved(types.new)) return undefined;
  const part = counterparts(types.old, types.new).find(
    ({ old: before, new: after }) =>
      (before.kind === "unresolved" || after.kind === "unresolved") &&
      !spellings(change.old.module, before).some((text) => spellings(change.new.module, after).includes(text)),
  );
  return part && change.same(types.old, types.new) ? changed(change, part.old, part.new) : undefined;
}

function declarationDifference(change: DeclarationChange): string | undefined {
  const { old: before, new: after } = change;
  if (!hasSameForm(change)) return undefined;
  const constraints = (before.typeParams ?? []).map(({ constraint }, index) => ({
    old: constraint,
    new: after.typeParams?.[index]?.constraint ?? constraint,
  }));
  const types = [{ old: before.type, new: after.type }, ...constraints];
  const difference = types.map((each) => rewritten(change, each)).find(Boolean);
  const isValueRewritten = before.value !== after.value && isUnresolved(before.type) && isUnresolved(after.type);
  return difference ?? (isValueRewritten ? `changed from ${before.value} to ${after.value}` : undefined);
}

function typeDifference(change: TypeChange): string | undefined {
  // A snapshot from an earlier release does not say what a partial interface embeds.
  const embedded = ({ partial, embeds }: Shape) => (partial ? embeds?.join(", ") : "no unresolved type");
  const [before, after] = [embedded(change.old), embedded(change.new)];
  if (before !== undefined && after !== undefined && before !== after)
    return `now embeds ${after} instead of ${before}`;
  return rewritten(change, { old: change.old.underlying, new: change.new.underlying });
}

function sentence(symbol: string, difference: string | undefined): string | undefined {
  return (
    difference &&
    `${symbol} uses a type that could not be resolved, so it was compared by its source text. It ${difference}.`
  );
}

export const unresolvedRules: Rule[] = [
  {
    id: "go/unresolved-type-changed",
    ...mayBreakSource,
    reason:
      "The declaration refers to a different type than before, and at least one of the two could not be resolved. Unless one is an alias of the other, code that uses the declaration no longer compiles.",
    advice: 'Make sure that "go build ./..." succeeds where the check runs, so that the two types can be compared.',
    declaration: (change) => sentence(change.symbol, declarationDifference(change)),
    type: (change) => sentence(change.symbol, typeDifference(change)),
  },
];
