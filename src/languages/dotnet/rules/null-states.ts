/** Works out whom a change of nullability warns. */
import type { Attribute, TypeParameter } from "../model/api.js";
import type { Both } from "../model/cases.js";
import { same } from "../model/equality.js";
import type { Library } from "../model/library.js";
import { erased } from "../model/signatures.js";
import { type Nullability, nullabilityOf } from "../model/type-node.js";
import { partsOf, type Position } from "./positions.js";

/** `annotated`: it warns, and nothing was promised before. Most severe first. */
export const effects = ["warns", "annotated", "harmless"] as const;
export type Effect = (typeof effects)[number];

const prefix = "System.Diagnostics.CodeAnalysis.";
const stateAttributes = ["AllowNull", "DisallowNull", "MaybeNull", "NotNull", "MaybeNullWhen", "NotNullWhen"];
const promiseAttributes = [
  "NotNullIfNotNull",
  "MemberNotNull",
  "MemberNotNullWhen",
  "DoesNotReturn",
  "DoesNotReturnIf",
];
const fullNames = (names: string[]) => new Set(names.map((name) => `${prefix}${name}Attribute`));
const promises = fullNames(promiseAttributes);

export const nullabilityAttributes = fullNames([...stateAttributes, ...promiseAttributes]);

type State = Nullability | undefined;
type TypeUse = Position["old"];

/** A change in what the consumer gets, or in what the consumer may give. */
function effectOf({ old, new: next }: Both<State>, consumer: "gets" | "gives"): Effect[] {
  // A value type has no state, and a type parameter loses its own with a `struct` constraint.
  if (old === next || !old || !next) return [];
  if (next !== (consumer === "gets" ? "nullable" : "not-null")) return ["harmless"];
  return [old === "oblivious" ? "annotated" : "warns"];
}

function has({ attributes }: TypeUse, name: string, argument?: string): boolean {
  const matches = (each: Attribute) =>
    each.type === `${prefix}${name}Attribute` && (!argument || each.arguments?.[0] === argument);
  return attributes?.some(matches) ?? false;
}

function onEntry(side: TypeUse, declared: State): State {
  return has(side, "AllowNull") ? "nullable" : has(side, "DisallowNull") ? "not-null" : declared;
}

function onReturn(side: TypeUse, declared: State, result: string): State {
  if (has(side, "NotNull") || has(side, "NotNullWhen", result)) return "not-null";
  return has(side, "MaybeNull") || has(side, "MaybeNullWhen", result) ? "nullable" : declared;
}

/** `overridden`: consumers also stand on the other side of the member, and get what callers give. */
export function effectsAt(library: Library, position: Position, overridden: boolean): Effect[] {
  const { old, new: next } = position;
  const own = (side: TypeUse) => side.attributes?.filter(({ type }) => nullabilityAttributes.has(type)) ?? [];
  if (old.type === next.type && same(own(old), own(next))) return [];

  const change = (states: Both<State>, caller: "gets" | "gives") => [
    ...effectOf(states, caller),
    ...(overridden ? effectOf(states, caller === "gets" ? "gives" : "gets") : []),
  ];
  const found = partsOf(library, position, position.flow).flatMap((part, index) => {
    const states = { old: nullabilityOf(part.old), new: nullabilityOf(part.new) };
    const refined = (state: (side: TypeUse, declared: State) => State) =>
      index === 0 ? { old: state(old, states.old), new: state(next, states.new) } : states;
    const returns = ["true", "false"].map((result) => refined((side, declared) => onReturn(side, declared, result)));
    return [
      ...(part.flow.writes ? change(refined(onEntry), "gives") : []),
      ...(part.flow.reads ? returns.flatMap((each) => change(each, "gets")) : []),
    ];
  });
  if (own(old).some((attribute) => isBrokenPromise(attribute, position))) found.push("warns");
  // An override must repeat this promise.
  if (overridden && has(next, "DoesNotReturn") && !has(old, "DoesNotReturn")) found.push("warns");
  return same(own(old), own(next)) ? found : [...found, "harmless"];
}

function isBrokenPromise(attribute: Attribute, { new: next, flow }: Position): boolean {
  // On an argument that is only passed in, these tell the caller that its variable was not null.
  const aboutArgument = !flow.reads && /\.NotNull(When)?Attribute$/.test(attribute.type);
  if (!aboutArgument && !promises.has(attribute.type)) return false;
  const needless = (aboutArgument || attribute.type.includes("IfNotNull")) && !next.type.endsWith("?");
  const kept = (each: Attribute) =>
    each.type === attribute.type && (attribute.arguments ?? []).every((argument) => each.arguments?.includes(argument));
  return !needless && !next.attributes?.some(kept);
}

/** `overridden`: consumers have bodies that get the type arguments, and that repeat the constraints in an implementation. */
export function constraintEffects({ old, new: next }: Both<TypeParameter>, overridden = false): Effect[] {
  const [from, to] = [old, next].map(stateOfArguments);
  const annotations = ({ constraint, types }: TypeParameter) => [constraint, types];
  const keywordOf = ({ constraint }: TypeParameter) => constraint?.replace(/[?~]$|^notnull$/, "") || undefined;
  // Other changes of the constraints are errors, and have rules of their own.
  const comparable = keywordOf(old) === keywordOf(next) && same(old.types?.map(erased), next.types?.map(erased));
  if (!comparable || same(annotations(old), annotations(next))) return [];
  const states = { old: from, new: to };
  return [...effectOf(states, "gives"), ...(overridden ? effectOf(states, "gets") : []), "harmless"];
}

/** Whether the constraints let a type argument be nullable. */
function stateOfArguments({ constraint, types = [] }: TypeParameter): State {
  if (constraint === "class" || constraint === "notnull" || types.some((type) => type.endsWith("!"))) return "not-null";
  return constraint === "class~" || types.some((type) => type.endsWith("~")) ? "oblivious" : "nullable";
}
