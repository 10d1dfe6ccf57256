import type { Both } from "../../../support/collections.js";
import { compatible } from "../../kit/rule.js";
import type { Part, Type } from "../model/api.js";
import { counterparts, identityOf, isExported } from "../model/types.js";
import { hasSameForm } from "./declarations.js";
import type { Change, ModuleView, Rule } from "./rule.js";

// These rules look for differences between two types that callers' code cannot tell apart when it compiles.

type Finder = (types: Both<Type>) => string[];

/** Checks a declaration's type and a defined type's underlying type. */
function checks(find: Finder, sentence: (symbol: string, names: string) => string): Pick<Rule, "declaration" | "type"> {
  const check = ({ symbol, same }: Change<ModuleView>, oldType: Type, newType: Type) => {
    const names = [...new Set(counterparts(oldType, newType).flatMap(find))];
    return names.length > 0 && same(oldType, newType) && sentence(symbol, new Intl.ListFormat("en").format(names));
  };
  return {
    declaration: (change) => hasSameForm(change) && check(change, change.old.type, change.new.type),
    type: (change) => check(change, change.old.underlying, change.new.underlying),
  };
}

function addedFields({ old: before, new: after }: Both<Type>): string[] {
  if (before.kind !== "struct" || after.kind !== "struct") return [];
  const names = (after.fields ?? []).map(({ name = "" }) => name);
  return names.filter((name) => isExported(name) && !before.fields?.some((field) => field.name === name));
}

/** The names that took the place of another parameter of their type, while that one lives on elsewhere. */
function reordered(before: Part[] = [], after: Part[] = []): string[] {
  const moved = before.flatMap(({ name, type }, index) => {
    const position = name && name !== "_" ? after.findIndex((part) => part.name === name) : -1;
    const displaced = position === index ? undefined : before[position];
    return name && displaced && identityOf(displaced.type) === identityOf(type) ? [{ name, displaced }] : [];
  });
  const swaps = moved.filter(({ displaced }) => moved.some(({ name }) => name === displaced.name));
  return moved
    .filter((each) => swaps.some((swap) => swap === each || swap.displaced.name === each.name))
    .map(({ name }) => name);
}

function swappedNames({ old: before, new: after }: Both<Type>): string[] {
  if (before.kind !== "func" || after.kind !== "func") return [];
  return [...reordered(before.params, after.params), ...reordered(before.results, after.results)];
}

export const withinTypeRules: Rule[] = [
  {
    id: "go/parameters-swapped",
    severity: "review",
    breaks: ["behavior"],
    reason:
      "Calls still compile because the parameters or results have the same type, but each value now has a different meaning.",
    advice:
      "Keep the original order. If you only corrected the names and the behavior is the same, acknowledge the change.",
    ...checks(swappedNames, (symbol, names) => `In ${symbol}, ${names} have the same type and swapped positions.`),
  },
  {
    id: "go/unnamed-struct-field-added",
    ...compatible,
    reason:
      "The struct has an unexported field, so other packages cannot write out its type. Code that uses its existing fields works as before.",
    advice: "Keep an unexported field in the struct. Without one, adding a field is a breaking change.",
    ...checks(addedFields, (symbol, names) => `The unnamed struct in ${symbol} now also has ${names}.`),
  },
];
