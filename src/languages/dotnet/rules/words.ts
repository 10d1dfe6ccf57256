import { typeName } from "../listing/index.js";
import type { ApiMember, TypeRef } from "../model/api.js";
import type { Both, TypeIn } from "../model/cases.js";
import { typeInId } from "../model/ids.js";

type TypeOrMember = TypeIn & { member?: ApiMember };

/** "the method", "the enum member", "the struct". */
export function the({ type, member }: TypeOrMember): string {
  if (!member || type.kind === "delegate") return `the ${type.record ? "record" : type.kind}`;
  if (type.kind === "enum") return "the enum member";
  if (member.extension) return `the extension ${member.extension.kind}`;
  if (member.operator) return "the operator";
  if (member.value !== undefined) return "the constant";
  return member.kind === "property" && member.parameters ? "the indexer" : `the ${member.kind}`;
}

export function nameOf(ref: TypeRef, { type, member }: TypeOrMember): string {
  return typeName(ref, type, member);
}

/** "from int to long", in full where the short names are the same. */
export function fromTo(types: Both<TypeRef>, { old, new: next }: Both<TypeOrMember>): string {
  const [from, to] = [nameOf(types.old, old), nameOf(types.new, next)];
  if (from !== to) return `from ${from} to ${to}`;
  const [fullFrom, fullTo] = [typeInId(types.old), typeInId(types.new)];
  // In full, a type parameter is only a number, and `S?` of a struct is hard to recognise.
  return /`|Nullable\{/.test(fullFrom + fullTo)
    ? `to another type that is also written ${to}`
    : `from ${fullFrom} to ${fullTo}`;
}

/** "[Obsolete]" for `System.ObsoleteAttribute`. */
export function attributeName(name: string): string {
  return `[${name.replace(/^.*[.+]|Attribute$/g, "")}]`;
}

export function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "is now sealed" or "is no longer sealed", for each trait that differs. */
export function flips<Trait extends string>(
  old: Partial<Record<Trait, unknown>>,
  next: Partial<Record<Trait, unknown>>,
  traits: readonly Trait[],
): string[] {
  return traits
    .filter((trait) => !old[trait] !== !next[trait])
    .map((trait) => `is ${next[trait] ? "now" : "no longer"} ${trait}`);
}
