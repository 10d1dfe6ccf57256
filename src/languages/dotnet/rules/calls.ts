/** Which calls bind to a member. */
import type { ApiMember, Parameter, TypeRef } from "../model/api.js";
import { converts } from "../model/conversions.js";
import type { Library } from "../model/library.js";
import { arityOf, parametersOf, requiredCount, sameType, startAlike } from "../model/signatures.js";

/** Weighing overloads against each other is quadratic. No written API has this many; generated ones are ignored. */
export const mostOverloads = 200;

/** Whether `next` takes every argument that `old` took. */
export function takesArgument(library: Library, old: Parameter, next: Parameter): boolean {
  // A receiver is never converted to another number or struct.
  const exact = old.ref ?? (next.ref === "ref" || next.ref === "out" || (old.this && /^System\.\w+$/.test(next.type)));
  return exact ? sameType(old.type, next.type) : converts(library, old.type, next.type);
}

/** Whether every call to `old`, with named arguments or without, also compiles as a call to `next`. */
export function takesAllCalls(library: Library, old: ApiMember, next: ApiMember): boolean {
  if (arityOf(old) !== arityOf(next) || requiredCount(next) > requiredCount(old)) return false;
  return parametersOf(old).every((parameter, index) => {
    const other = next.parameters?.[index];
    const alike = other?.name === parameter.name && other.ref === parameter.ref && (other.params || !parameter.params);
    return alike && (other.this || !parameter.this) && takesArgument(library, parameter, other);
  });
}

/** Whether a call that gives `like` its first `count` arguments fits `member`. */
export function takesShortCall(member: ApiMember, like: ApiMember, count: number): boolean {
  const comparable = member.static === like.static && arityOf(member) === arityOf(like);
  return comparable && requiredCount(member) <= count && startAlike(member, like, count);
}

export function isMethodTypeParameter(type: TypeRef): boolean {
  return /^``\d+[?!~]?$/.test(type);
}

export const priorityAttribute = "System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute";

export function priorityOf({ attributes }: ApiMember): number {
  return Number(attributes?.find(({ type }) => type === priorityAttribute)?.arguments?.[0] ?? 0);
}

/** What a `params` parameter of this type collects. */
export function itemType(library: Library, type: TypeRef): TypeRef {
  return /^(.*)\[0\]\W?$/.exec(type)?.[1] ?? library.ancestor(type).arguments[0] ?? type;
}
