import type { TypeParameter } from "./api.js";
import type { Both, MemberIn, TypeIn } from "./cases.js";
import { arityOf } from "./signatures.js";

/** Paired by position, and without those that a nested type repeats from the types around it. */
export function ownTypeParameters({ old, new: next }: Both<TypeIn | MemberIn>): Both<TypeParameter>[] {
  const [olds, news] = [declaredBy(old), declaredBy(next)];
  if (olds.length !== news.length) return [];
  return olds.map((parameter, index) => ({ old: parameter, new: news[index] ?? parameter }));
}

function declaredBy(side: TypeIn | MemberIn): readonly TypeParameter[] {
  if ("member" in side) return side.member.typeParameters ?? [];
  const [, outer] = side.library.nesting(side.type);
  return side.type.typeParameters?.slice(outer ? arityOf(outer) : 0) ?? [];
}
