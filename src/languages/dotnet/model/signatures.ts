import type { ApiMember, Parameter, TypeRef } from "./api.js";
import { memberKey } from "./ids.js";
import { eraseType, substituteType } from "./type-ref.js";

/** `eraseType`, without parsing where nullability is all there is to erase. */
export function erased(type: TypeRef): TypeRef {
  return /[\\:]|dynamic/.test(type) ? eraseType(type) : type.replace(/[?!~]/g, "");
}

/** Whether the runtime sees one type in the two. */
export function sameType(left: TypeRef, right: TypeRef): boolean {
  return left === right || erased(left) === erased(right);
}

export function parametersOf(member: ApiMember): readonly Parameter[] {
  return member.parameters ?? [];
}

export function arityOf({ typeParameters }: Pick<ApiMember, "typeParameters">): number {
  return typeParameters?.length ?? 0;
}

/** The fewest arguments that a call can give. */
export function requiredCount(member: ApiMember): number {
  return parametersOf(member).findLastIndex(({ optional, params }) => !optional && !params) + 1;
}

/** Whether the first `count` parameters take the same arguments. */
export function startAlike(left: ApiMember, right: ApiMember, count: number): boolean {
  const others = parametersOf(right);
  if (others.length < count || parametersOf(left).length < count) return false;
  return parametersOf(left).every((parameter, index) => {
    const other = others[index];
    return (
      index >= count || (other !== undefined && other.ref === parameter.ref && sameType(other.type, parameter.type))
    );
  });
}

/** The member as a subtype sees it that gives its type these arguments. */
export function instantiate(member: ApiMember, typeArguments: readonly TypeRef[]): ApiMember {
  if (typeArguments.length === 0) return member;
  const substitute = (type: TypeRef) => substituteType(type, typeArguments);
  const instance = {
    ...member,
    type: substitute(member.type),
    parameters: member.parameters?.map((parameter) => ({ ...parameter, type: substitute(parameter.type) })),
    typeParameters: member.typeParameters?.map((each) => ({ ...each, types: each.types?.map(substitute) })),
  };
  return { ...instance, key: memberKey(instance) };
}
