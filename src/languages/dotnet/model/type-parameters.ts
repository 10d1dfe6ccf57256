import type { TypeParameter } from "./api.js";
import type { MemberIn, Pair, TypeIn } from "./cases.js";
import { arityOf } from "./signatures.js";

/** Paired by position, and without those that a nested type repeats from the types around it. */
export function ownTypeParameters({ old, next }: Pair<TypeIn | MemberIn>): Pair<TypeParameter>[] {
  const [olds, nexts] = [declaredBy(old), declaredBy(next)];
  if (olds.length !== nexts.length) return [];
  return olds.map((parameter, index) => ({ old: parameter, next: nexts[index] ?? parameter }));
}

function declaredBy(side: TypeIn | MemberIn): readonly TypeParameter[] {
  if ("member" in side) return side.member.typeParameters ?? [];
  const [, outer] = side.library.nesting(side.type);
  return side.type.typeParameters?.slice(outer ? arityOf(outer) : 0) ?? [];
}
