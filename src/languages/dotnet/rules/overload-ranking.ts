/** Which of two overloads the compiler prefers. */
import type { ApiMember, TypeParameter, TypeRef } from "../model/api.js";
import type { LoneMember } from "../model/cases.js";
import { converts, formsOfType, isInterface, isReferenceType, isSubtype } from "../model/conversions.js";
import type { Library } from "../model/library.js";
import { arityOf, parametersOf, sameType } from "../model/signatures.js";
import {
  contests,
  differences,
  formsOf,
  isByValue,
  usesDefaults,
  type Contest,
  type Difference,
  type Form,
} from "./call-forms.js";
import { isMethodTypeParameter, priorityOf } from "./calls.js";
import { rivalsOf } from "./overload-rivals.js";

/** The old overload from which a new one takes calls. */
export function outranked(added: LoneMember): ApiMember | undefined {
  const { library, member } = added;
  const rivals = rivalsOf(added);
  // Calls that suit the new overload best may have had an exact match all along.
  const wentElsewhere = ({ mine, theirs }: Contest) =>
    rivals.some(
      (each) =>
        each !== theirs.member &&
        priorityOf(each) >= priorityOf(member) &&
        formsOf(library, each, mine.parameters.length).some((form) => takesAlike(form, mine) && !winsTie(mine, form)),
    );
  const losers = rivals.filter((rival) =>
    contests(library, member, rival).some((contest) => wins(library, contest) && !wentElsewhere(contest)),
  );
  // The calls went to the narrowest of them.
  return losers.find((loser) => !losers.some((each) => isWider(library, loser, each))) ?? losers[0];
}

const takesAlike = (left: Form, right: Form) => differences(left, right).length === 0;

function wins(library: Library, { mine, theirs, places }: Contest): boolean {
  const lead = priorityOf(mine.member) - priorityOf(theirs.member);
  if (lead < 0) return false;
  if (places.length === 0) return lead > 0 || winsTie(mine, theirs);
  const fitsBetter = (place: Difference) => {
    const [ours, rivals] = [place.mine.type, place.theirs.type];
    if (!isByValue(place)) return !place.mine.ref && place.theirs.ref === "in" && sameType(ours, rivals);
    return (
      isCloser(library, ours, rivals, [mine.member, theirs.member]) || (lead > 0 && converts(library, rivals, ours))
    );
  };
  return places.every(fitsBetter);
}

/** Between overloads that take the arguments as the same types. */
function winsTie(mine: Form, theirs: Form): boolean {
  if (arityOf(mine.member) !== arityOf(theirs.member)) return arityOf(mine.member) === 0;
  if (mine.expanded !== theirs.expanded) return theirs.expanded;
  if (usesDefaults(mine) !== usesDefaults(theirs)) return usesDefaults(theirs);
  if (!mine.expanded) return false;
  const [ours, rivals] = [parametersOf(mine.member), parametersOf(theirs.member)];
  return ours.length === rivals.length ? span.test(ours.at(-1)?.type ?? "") : ours.length > rivals.length;
}

const span = /^System\.(ReadOnly)?Span`1</;

/** Whether some argument fits both types, and `mine` better. */
function isCloser(library: Library, mine: TypeRef, theirs: TypeRef, [member, rival]: [ApiMember, ApiMember]): boolean {
  const [myParameter, theirParameter] = [typeParameterOf(member, mine), typeParameterOf(rival, theirs)];
  if (theirParameter) return !myParameter && admits(library, theirParameter, mine);
  if (converts(library, mine, theirs) || infersFrom(library, mine, theirs, rival)) return true;
  // An inferred type argument is the very type of the argument, which may derive from `theirs`.
  if (myParameter?.types) return myParameter.types.some((constraint) => isSubtype(library, constraint, theirs));
  if (myParameter) return hasSubtypes(library, theirs) && admits(library, myParameter, theirs);
  // A literal is an int that also converts to the other integer types.
  if (mine === "System.Int32") return /^System\.(UInt\d+|Int16|S?Byte)$/.test(theirs);
  const [ours, rivals] = [library.ancestor(mine), library.ancestor(theirs)];
  // An array prefers a span to an interface, and a lambda with a result prefers a delegate with one.
  if (span.test(mine)) return isInterface(library, theirs) && converts(library, `${ours.arguments[0]}[0]`, theirs);
  const isCallback = ours.name.startsWith("System.Func`") && /^System\.Action(`|$)/.test(rivals.name);
  return isCallback && sameType(ours.arguments.slice(0, -1).join(), rivals.arguments.join());
}

/** Whether an argument of the plain type `mine` fits a type such as `IEnumerable<T>`, once the rival's `T` is inferred. */
function infersFrom(library: Library, mine: TypeRef, theirs: TypeRef, rival: ApiMember): boolean {
  if (mine.includes("``") || !theirs.includes("``")) return false;
  const pattern = library.ancestor(theirs);
  const fits = (wanted: TypeRef, given = "") => {
    const parameter = typeParameterOf(rival, wanted);
    return parameter ? admits(library, parameter, given) : sameType(wanted, given);
  };
  return formsOfType(library, mine).some(
    (form) => form.name === pattern.name && pattern.arguments.every((each, index) => fits(each, form.arguments[index])),
  );
}

function typeParameterOf({ typeParameters }: ApiMember, type: TypeRef): TypeParameter | undefined {
  return isMethodTypeParameter(type) ? typeParameters?.[Number(/\d+/.exec(type))] : undefined;
}

function admits(library: Library, { constraint, types = [], allowsRefStruct }: TypeParameter, type: TypeRef): boolean {
  const wantsStruct = constraint === "struct" || constraint === "unmanaged";
  if (isReferenceType(library, type) ? wantsStruct : constraint?.startsWith("class")) return false;
  if (!allowsRefStruct && !converts(library, type, "System.Object")) return false;
  return types.every((each) => each.startsWith("System.ValueType") || isSubtype(library, type, each));
}

function hasSubtypes(library: Library, type: TypeRef): boolean {
  const { definition } = library.ancestor(type);
  return isInterface(library, type) || (definition?.kind === "class" && !definition.sealed);
}

/** Whether `wide` takes the calls of `narrow`, though it has another signature. */
export function isWider(library: Library, wide: ApiMember, narrow: ApiMember): boolean {
  const takes = (place: Difference) => isByValue(place) && converts(library, place.theirs.type, place.mine.type);
  return (
    wide.static === narrow.static &&
    wide.key !== narrow.key &&
    contests(library, wide, narrow).some(({ places }) => places.every(takes))
  );
}
